//! Advice from thin and untidy records. The projects in tests/data/evidence are model-labelled.

use crate::folder::Folder;
use serde_json::Value;

const BEST_FIT: &str = "--set method.uncertainty=ignore";

macro_rules! case {
    ($name:literal) => {
        include_str!(concat!("../data/evidence/", $name, ".yaml"))
    };
}

fn rows(project: &str, arguments: &str) -> Vec<Value> {
    let head = if project.contains("format: 1") { "" } else { "format: 1\nname: Ship\n" };
    let folder = Folder::with(&[("p.yaml", &format!("{head}{project}"))]);
    serde_json::from_str(&folder.run(0, &format!("report p.yaml --as-of 2026-01-01 --format json --table {arguments}")))
        .unwrap()
}

#[track_caller]
fn row(project: &str, arguments: &str, tag: &str) -> Value {
    rows(project, arguments).into_iter().find(|row| row["tag"] == tag).unwrap()
}

fn findings(project: &str, tag: &str) -> Vec<String> {
    let own = rows(project, "findings").into_iter().filter(|row| row["tag"] == tag);
    own.map(|row| row["kind"].as_str().unwrap().into()).collect()
}

#[track_caller]
fn near(got: &Value, want: f64, share: f64) {
    assert!(got.as_f64().is_some_and(|got| (got - want).abs() <= share * want.abs()), "got {got}, want {want}");
}

#[test]
fn three_failures_give_the_interval_of_the_averaged_life_unless_uncertainty_is_ignored() {
    let project = "assets: [{tag: P, life: {fit: auto, failures: [5000, 8000, 13000]}}]";
    // The integral over the shape, in NumPy.
    near(&row(project, "intervals", "P")["recommended"], 847.0, 0.005);
    let (best, life) = (row(project, &format!("intervals {BEST_FIT}"), "P"), row(project, "life", "P"));
    let [shape, scale] = ["shape", "scale"].map(|key| life[key].as_f64().unwrap());
    near(&best["recommended"], (scale * (-0.95_f64.ln()).powf(1.0 / shape)).floor(), 0.0);
    assert_eq!(best["mean_life"], row(project, "intervals", "P")["mean_life"]);
}

#[test]
fn tentative_advice_is_in_no_plan_or_stock_until_it_is_adopted() {
    let project = case!("weak-shape-advice");
    let advice = row(project, "intervals", "PUMP");
    assert!(advice["evidence"] == "tentative" && advice["dearer_by"].as_f64() > Some(5.0));
    assert!(rows(project, "findings").iter().all(|finding| finding["urgency"] != "act"));
    assert!(findings(project, "PUMP").contains(&"tentative_advice".into()));
    assert_eq!(rows(project, "plan").len(), 0);
    let stock = row(project, "spares", "PUMP");
    assert_eq!((&stock["demand"], &stock["evidence"]), (&stock["failures"], &"tentative".into()));
    assert_eq!(row(project, "voyage", "PUMP")["replace"], false);
    assert!(rows(project, "plan --set assets.PUMP.interval=100d").len() > 2);
}

#[test]
fn advice_is_firm_only_with_ten_failures_wear_out_and_a_model_that_fits() {
    let evidence =
        |life: &str| row(&format!("assets: [{{tag: P, life: {life}}}]"), "intervals", "P")["evidence"].clone();
    assert_eq!(evidence("{distribution: weibull, shape: 2, scale: 90}"), "stated");
    assert_eq!(evidence("{failures: [31, 38, 48, 50, 51, 61, 66, 72, 75, 84]}"), "firm");
    assert_eq!(evidence("{failures: [31, 38, 48, 50, 51, 61, 66, 72, 75]}"), "tentative");
    assert_eq!(evidence("{failures: [8, 19, 31, 47, 62, 85, 110, 140, 190, 280]}"), "tentative");
    assert_eq!(
        evidence("{fit: weibull2, failures: [50, 51, 52, 53, 54, 55, 100, 101, 102, 103, 104, 105]}"),
        "tentative"
    );
}

#[test]
fn repairs_beside_a_life_are_a_second_stream() {
    let project = case!("repairs-ignored");
    let (repairs, days) = (project.matches("kind: repair").count() as f64, 2192.0_f64);
    let without = project.lines().filter(|line| !line.contains("kind: repair")).collect::<Vec<_>>().join("\n");
    let alone = |table, key: &str| row(&without, table, "COMP")[key].as_f64().unwrap();
    let none = (days / (days + 30.0)).powf(repairs + 0.5);
    near(&row(project, "voyage", "COMP")["chance"], alone("voyage", "chance") * none, 1e-9);
    let failures = alone("economics", "failures_in_force") + repairs * 365.0 / days;
    near(&row(project, "economics", "COMP")["failures_in_force"], failures, 1e-9);
    assert_eq!(row(project, "voyage", "COMP")["replace"], false);
    near(&row(project, "spares", "COMP")["demand"], alone("spares", "demand"), 1e-12);
}

#[test]
fn a_part_in_service_when_the_log_began_enters_at_its_age() {
    near(&row(case!("old-parts-at-log-start"), &format!("intervals {BEST_FIT}"), "P0")["recommended"], 342.0, 0.005);
    let log = "observed: {from: 2025-01-01}\nassets: [{tag: P, life: {fit: exponential}}]\nevents:
      - {date: 2019-01-01, tag: P, kind: installed}
      - {date: 2020-01-01, tag: P, kind: failure}
      - {date: 2025-04-11, tag: P, kind: failure}";
    let life = row(log, "life", "P");
    assert_eq!((&life["failures"], &life["late_entries"]), (&1.into(), &1.into()));
    near(&life["mean_life"], 365.0, 1e-9);
}

#[test]
fn the_project_file_and_fit_take_entry_ages_alike() {
    let project = "assets: [{tag: P, life: {fit: weibull2, suspensions: [25], entered: [
      {entry: 28, age: 31, failed: true}, {entry: 35, age: 44, failed: true}, {entry: 40, age: 52, failed: true},
      {entry: 30, age: 38, failed: false}, {entry: 45, age: 60, failed: false}, {entry: 41, age: 47, failed: true}]}}]";
    let file = "time,failed,entry\n31,1,28\n44,1,35\n52,1,40\n38,0,30\n60,0,45\n47,1,41\n25,0,0";
    let fitted: Vec<Value> =
        serde_json::from_str(&Folder::with(&[("t.csv", file)]).run(0, "fit t.csv --format json")).unwrap();
    // SurPyval, with tl=.
    near(&fitted[0]["shape"], 2.679_42, 1e-5);
    assert_eq!(row(project, "life", "P")["shape"], fitted[0]["shape"]);
    let backwards = "format: 1\nname: S\nassets: [{tag: P, life: {entered: [{entry: 9, age: 9, failed: true}]}}]";
    assert!(Folder::with(&[("p.yaml", backwards)]).run(1, "check p.yaml").contains("`entry` is not before"));
}

#[test]
fn an_installation_opens_the_period_for_its_own_item_and_ends_a_running_life() {
    near(&row(case!("first-event-stretches-log"), "assets", "PUMP")["mtbf_years"], 1.0 / 3.0, 1e-9);
    let tree = "assets: [{tag: ME}, {tag: PUMP, parent: ME}, {tag: FAN}]\nevents:
      - {date: 2023-01-02, tag: ME, kind: installed}
      - {date: 2025-01-01, tag: PUMP, kind: repair}
      - {date: 2025-06-01, tag: FAN, kind: repair}";
    near(&row(tree, "assets", "PUMP")["mtbf_years"], 3.0, 1e-9);
    near(&row(tree, "assets", "FAN")["mtbf_years"], 1.0, 1e-9);
    let life = row(case!("installed-drops-survivors"), "life", "P");
    assert_eq!((&life["failures"], &life["suspensions"]), (&3.into(), &10.into()));
}

#[test]
fn no_failures_is_evidence() {
    let project = case!("zero-failures");
    near(&row(project, "assets", "CLEAN")["mtbf_years"], 40.0, 1e-12);
    near(&row(project, "assets", "CLEANCLASS")["mtbf_years"], 40.0 + 1e6 / 200.0 / 8760.0, 1e-12);
    near(&row(project, "assets --set method.evidence=blend", "UNLUCKY")["mtbf_years"], (1.0 / 6.0 + 7.5) / 1.5, 1e-3);
    for tag in ["CLEANCLASS", "UNLUCKY"] {
        assert!(findings(project, tag).contains(&"against_reference".into()), "{tag}");
    }
    // scipy.stats.nbinom.ppf(0.95, r + 0.5, T / (T + horizon))
    assert_eq!(
        Vec::from_iter(rows(case!("spares-from-few-failures"), "spares").iter().map(|row| &row["stock"])),
        [17, 5]
    );
}

#[test]
fn a_short_clean_record_or_a_silent_log_gives_a_bound_and_no_risk() {
    let project = "observed: {from: 2024-01-02}
assets: [{tag: SHORT, consequence: C2, history: {failures: 0, over: 1 y}}, {tag: SILENT, consequence: C2}]";
    for (tag, years) in [("SHORT", 3.0), ("SILENT", 2.0)] {
        let asset = row(project, "assets", tag);
        assert!(asset["risk"].is_null() && asset["mtbf_years"].is_null());
        near(&asset["mtbf_years_lower"], years / 20_f64.ln(), 1e-9);
    }
    near(&row(project, "voyage", "SHORT")["chance"], (1095.0_f64 / 1125.0).sqrt(), 1e-9);
    assert_eq!(rows(project, "spares").len(), 1);
}

#[test]
fn weibayes_with_no_failures_gives_an_interval_and_nothing_else() {
    let project = case!("zero-failures");
    let advice = row(project, "intervals", "WEIBAYES");
    near(&advice["recommended"], (60.0 * (0.95_f64.ln() / 0.1_f64.ln()).sqrt()).floor(), 0.0);
    assert!(["mean_life", "cost_per_year", "failures_per_year"].iter().all(|key| advice[key].is_null()));
    assert!(row(project, "assets", "WEIBAYES")["risk"].is_null());
    assert!(["spares", "voyage"].iter().flat_map(|table| rows(project, table)).all(|row| row["tag"] != "WEIBAYES"));
}

#[test]
fn two_modes_are_found_and_one_weibull_is_a_finding() {
    let project = case!("two-modes");
    let advice = row(project, "intervals", "SEAL");
    near(&advice["recommended"], 5000.0, 0.1);
    assert!(
        advice["cost_per_year"].as_f64().unwrap() < 0.65 * advice["run_to_failure_cost_per_year"].as_f64().unwrap()
    );
    assert_eq!(
        findings(&project.replace("fit: auto", "fit: weibull2"), "SEAL")
            .iter()
            .filter(|it| *it != "high_risk_unplanned")
            .collect::<Vec<_>>(),
        ["model_rejected"]
    );
}

#[test]
fn each_mode_in_the_log_is_fitted_apart() {
    let failures = [
        ("01-04", "Leak"),
        ("04-14", "wear"),
        ("04-19", "leak"),
        ("08-07", "wear"),
        ("09-06", "LEAK"),
        ("12-10", "wear"),
    ];
    let events =
        failures.map(|(day, mode)| format!("  - {{date: 2025-{day}, tag: P, kind: failure, mode: {mode}}}\n")).concat();
    let project = format!("assets: [{{tag: P}}]\nevents:\n  - {{date: 2025-01-01, tag: P, kind: installed}}\n{events}");
    let (modes, whole) = (rows(&project, "life_by_mode"), row(&project, "life", "P"));
    assert_eq!(Vec::from_iter(modes.iter().map(|row| &row["mode"])), ["Leak", "wear"]);
    let apart = "assets: [{tag: P, life: {fit: weibull2, failures: [100, 110, 95], suspensions: [3, 5, 30, 22]}}]";
    assert_eq!(modes[1]["shape"], row(apart, "life", "P")["shape"]);
    assert_eq!(whole["distribution"], "by_mode");
    let hazard = |mode: &Value| {
        (whole["b10"].as_f64().unwrap() / mode["scale"].as_f64().unwrap()).powf(mode["shape"].as_f64().unwrap())
    };
    near(&modes.iter().map(hazard).sum::<f64>().into(), -0.9_f64.ln(), 1e-9);
}

#[test]
fn the_range_beside_the_cheapest_interval_is_its_own() {
    let advice = row(case!("range-of-other-policy"), "intervals", "SEAL");
    let order = ["recommended_lower", "recommended", "recommended_upper"].map(|key| advice[key].as_f64().unwrap());
    assert!(order[0] < order[1] && order[1] < order[2], "{order:?}");
}

#[test]
fn nothing_is_claimed_beyond_the_data() {
    assert_eq!(row(case!("extrapolated"), "intervals", "BELT")["recommended"], 270);
    let with_another = format!("{}  - {{tag: FAN, mtbf: 1 y, cost: {{failure: 10}}}}\n", case!("pm-looks-wasted"));
    for row in rows(&with_another, "economics") {
        assert_eq!(row["cost_run_to_failure"].is_null(), row["tag"] != "FAN", "{row}");
    }
}

#[test]
fn a_system_is_taken_over_one_common_time() {
    let systems = rows(case!("system-mixed-intervals"), "systems --set method.mission=5y");
    let hazard = 60.0 * (30.0_f64 / 133.0).powi(2) + (25.0_f64 / 133.0).powi(2) + (1825.0_f64 / 6500.0).powi(2);
    near(&systems[0]["mission_reliability"], (-hazard).exp(), 1e-9);
    near(&systems[0]["reliability"], 0.878, 1e-3);
    assert_eq!((&systems[0]["weakest"], &systems[1]["weakest"]), (&"FILTER".into(), &"SENSOR".into()));
}
