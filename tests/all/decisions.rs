//! Economics, systems, allocation, the plan, the voyage and spares, against the studies and closed forms.

use crate::folder::Folder;
use serde_json::Value;

const COMPRESSED_AIR: &str = include_str!("../../sample-projects/compressed-air.yaml");
const LAYING_GEAR: &str = include_str!("../../sample-projects/laying-gear.yaml");

fn report(project: &str, arguments: &str) -> String {
    let head = if project.contains("format: 1") { "" } else { "format: 1\nname: Ship\n" };
    let folder = Folder::with(&[("p.yaml", &format!("{head}{project}"))]);
    folder.run(0, &format!("report p.yaml --as-of 2024-02-01 --table {arguments}"))
}

fn rows(project: &str, arguments: &str) -> Vec<Value> {
    serde_json::from_str(&report(project, &format!("{arguments} --format json"))).unwrap()
}

#[track_caller]
fn find<'a>(rows: &'a [Value], key: &str, value: &str) -> &'a Value {
    rows.iter().find(|row| row[key] == value).unwrap()
}

#[track_caller]
fn near(got: &Value, want: f64, share: f64) {
    assert!(got.as_f64().is_some_and(|got| (got - want).abs() <= share * want.abs()), "got {got}, want {want}");
}

#[test]
fn the_compressed_air_saving_is_set_beside_the_like_for_like_cost() {
    let rows = rows(COMPRESSED_AIR, "economics --scenario published");
    for row in [find(&rows, "tag", "CAS"), find(&rows, "scope", "ship"), find(&rows, "scope", "fleet")] {
        near(&row["observed_cost"], 339_427_200.0, 1e-12);
        near(&row["planned_cost_in_force"], 51_222_790.0, 1e-7);
        near(&row["cost_run_to_failure"], 53.7e6, 1e-3);
        near(&row["cost_in_force"], 54.0e6, 1e-3);
        assert_eq!((&row["items_costed"], &row["items"]), (&5.into(), &14.into()));
    }
}

#[test]
fn a_fleet_counts_each_plant_as_often_as_it_has_ships() {
    // Each pump is advised to run to failure, which saves its 12 planned jobs a year.
    let project = "ships: 2\ninvestment: 60\nassets:
      - {tag: A, level: plant, ships: 3, history: {failures: 6, over: 2 y}, cost: {failure: 10}}
      - {tag: B, level: plant}
      - {tag: A1, parent: A, mtbf: 0.5 y, history: {failures: 2, over: 1 y}, cost: {failure: 100}}
      - {tag: B1, parent: B, life: {distribution: weibull, shape: 1, scale: 1, unit: y}, interval: 1 mo, cost: {planned: 10, failure: 10}}";
    let rows = rows(project, "economics");
    let (fleet, planned_jobs) = (find(&rows, "scope", "fleet"), 1.0 / (1f64 / 12.0).exp_m1());
    assert_eq!(fleet["ships"], 5);
    near(&fleet["failures_in_force"], 3.0 * 2.0 + 2.0, 1e-9);
    near(&fleet["cost_advised"], 3.0 * 200.0 + 2.0 * 10.0, 1e-9);
    near(&fleet["observed_cost"], 3.0 * 30.0, 1e-9);
    near(&fleet["payback_years"], 5.0 * 60.0 / (2.0 * 10.0 * planned_jobs), 1e-9);
    near(&find(&rows, "tag", "B")["payback_years"], 60.0 / (10.0 * planned_jobs), 1e-9);
    assert!(find(&rows, "tag", "A")["payback_years"].is_null());
}

#[test]
fn a_standby_raises_availability_but_its_failures_still_count() {
    let project = "assets:
      - {tag: S, level: system, needs: 1}
      - {tag: A, parent: S, mtbf: 900 h, cost: {failure_hours: 100}}
      - {tag: B, parent: S, mtbf: 900 h, cost: {failure_hours: 100}}";
    let rows = rows(project, "economics");
    near(&find(&rows, "tag", "A")["availability_in_force"], 0.9, 1e-12);
    near(&find(&rows, "tag", "S")["availability_in_force"], 0.99, 1e-12);
    near(&find(&rows, "tag", "S")["failures_in_force"], 2.0 * 8760.0 / 900.0, 1e-12);
    assert!(find(&rows, "tag", "S")["cost_in_force"].is_null());
}

#[test]
fn the_policies_stand_side_by_side_and_name_a_conflict() {
    let valve = rows(COMPRESSED_AIR, "policies --filter tag:K13");
    assert_eq!(valve.len(), 5);
    assert_eq!(find(&valve, "policy", "reliability")["interval"], 458);
    assert_eq!(find(&valve, "policy", "margin")["limit"], "none feasible");
    assert_eq!(find(&valve, "policy", "availability")["limit"], "needs downtime");
}

#[test]
fn a_shorter_scale_reverses_a_decision_that_only_just_meets_its_target() {
    let project = "assets: [{tag: P, life: {distribution: weibull, shape: 2, scale: 1000}, interval: 220 d}]";
    let rows = rows(project, "sensitivity");
    let scale = find(&rows, "factor", "scale");
    near(&scale["reliability_low"], (-(220f64 / 900.0).powi(2)).exp(), 1e-12);
    near(&scale["interval_high"], (1100.0 * (-(0.95f64.ln())).sqrt()).floor(), 0.0);
    assert_eq!((&scale["survives"], &scale["reversal"]), (&false.into(), &"lower: too few last the interval".into()));
}

#[test]
fn a_cheaper_failure_reverses_a_decision_that_only_just_pays() {
    // Nothing fails before day 100, so replacing then pays once Cf / 150 exceeds Cp / 100.
    let project = "method: {cbr: simple}
assets: [{tag: P, life: {distribution: exponential, mean: 150, location: 100}, interval: 100 d, cost: {planned: 10, failure: 25}}]";
    let rows = rows(project, "sensitivity");
    near(&rows[0]["break_even_failure_cost"], 15.0, 1e-9);
    assert_eq!(find(&rows, "factor", "failure cost")["reversal"], "lower: it does not pay");
}

#[test]
fn a_part_with_no_life_is_counted_and_is_no_standby() {
    let life = "life: {distribution: exponential, mean: 100}";
    let project = format!(
        "assets:
      - {{tag: S, level: system}}
      - {{tag: G, parent: S, level: function, needs: 1}}
      - {{tag: A, parent: G, {life}, interval: 100 d}}
      - {{tag: B, parent: G}}
      - {{tag: C, parent: S, {life}, interval: 10 d}}
      - {{tag: E, level: system}}
      - {{tag: F, parent: E}}"
    );
    let systems = rows(&project, "systems");
    near(&systems[0]["reliability"], (-1.1f64).exp(), 1e-12);
    near(&systems[0]["mission_reliability"], (-7.3f64).exp(), 1e-12);
    near(&systems[0]["weakest_gain"], (-3.65f64).exp() - (-7.3f64).exp(), 1e-12);
    assert_eq!((&systems[0]["left_out"], &systems[0]["mission_left_out"]), (&1.into(), &1.into()));
    assert!(systems[2]["reliability"].is_null());
}

#[test]
fn the_laying_gear_is_allocated_at_least_cost() {
    let parts = rows(LAYING_GEAR, "allocation");
    near(&parts.iter().filter_map(|part| part["cost"].as_f64()).sum::<f64>().into(), 94.638, 1e-4);
    near(&parts[0]["reliability"], 0.961467, 1e-5);
    assert_eq!(parts[0]["interval"], 45);
    near(&rows(LAYING_GEAR, "systems --scenario published")[0]["reliability"], 0.9201, 2e-4);
}

#[test]
fn a_target_out_of_reach_says_what_can_be_reached() {
    // 0.999 to the sixth is 0.9940149...
    for table in ["allocation", "findings"] {
        let text = report(LAYING_GEAR, &format!("{table} --set assets[GEAR].allocation.target=0.995"));
        assert!(text.contains("out of reach") && text.contains("0.994014"), "{text}");
    }
}

#[test]
fn an_inner_target_that_binds_lets_the_other_parts_ease_off() {
    let project = "assets:
      - {tag: S, level: system, allocation: {target: 0.9}}
      - {tag: G, parent: S, level: function, allocation: {target: 0.99}}
      - {tag: A, parent: G, allocation: {initial: 0.8}}
      - {tag: B, parent: S, allocation: {initial: 0.8}}";
    let parts = rows(project, "allocation");
    near(&parts[0]["reliability"], 0.99, 1e-8);
    near(&parts[1]["reliability"], 0.9 / 0.99, 1e-8);
}

#[test]
fn a_very_deep_tree_of_targets_is_reported() {
    let node =
        |at: usize| format!("- {{tag: N{at}, parent: N{}, allocation: {{target: 0.5, initial: 0.9999}}}}\n", at - 1);
    let project = format!("assets:\n- {{tag: N0}}\n{}", (1..3000).map(node).collect::<String>());
    assert_eq!(rows(&project, "allocation").len(), 2999);
    assert_eq!(rows(&project, "systems").len(), 2999);
}

const THREE_JOBS: &str = "method: {horizon: 200 d}\nassets:
  - {tag: U, interval: 30 d}
  - {tag: A, interval: 145 d, cost: {planned: 100, planned_hours: 2}}
  - {tag: B, interval: 147 d, cost: {planned: 50}}
events:
  - {date: 2024-02-01, tag: A, kind: replacement}
  - {date: 2024-02-01, tag: B, kind: replacement}";

#[test]
fn jobs_two_days_apart_share_a_stop_and_an_unknown_start_comes_last() {
    let jobs = rows(THREE_JOBS, "plan");
    let keys = ["tag", "due", "planned", "stop", "days_given_up", "status"];
    let brief: Vec<_> =
        jobs.iter().map(|job| keys.map(|key| job[key].to_string()).join(" ").replace('"', "")).collect();
    assert_eq!(
        brief,
        ["A 2024-06-25 2024-06-25 1 0 later", "B 2024-06-27 2024-06-25 1 2 later", "U null null null null no start"]
    );
}

#[test]
fn a_month_adds_up_its_jobs_and_says_what_it_lacks() {
    let months = rows(THREE_JOBS, "workload");
    let june = find(&months, "month", "2024-06");
    assert_eq!(
        ["jobs", "stops", "cost", "hours", "jobs_without_hours"].map(|key| june[key].clone()),
        [2, 1, 150, 2, 1]
    );
    assert_eq!(months.len(), 7);
    assert!(report(THREE_JOBS, "workload").contains("No start is known for 1 job"));
}

#[test]
fn a_voyage_goes_by_todays_ages() {
    let project = "assets:
      - {tag: OLD, life: {distribution: weibull, shape: 2, scale: 200}, interval: 400 d}
      - {tag: BARE, mtbf: 3000 d}
      - {tag: NONE}
events: [{date: 2023-10-24, tag: OLD, kind: installed}]";
    let rows = rows(project, "voyage");
    let (old, new, bare) = ((0.25 - 0.65f64.powi(2)).exp(), (-0.15f64.powi(2)).exp(), (-0.01f64).exp());
    near(&find(&rows, "tag", "OLD")["chance"], old, 1e-12);
    assert_eq!(find(&rows, "tag", "OLD")["action"], "replace: worn");
    near(&rows[0]["chance"], old * bare, 1e-12);
    near(&rows[0]["chance_prepared"], new * bare, 1e-12);
    assert_eq!(rows[0]["left_out"], 1);
}

#[test]
fn a_part_of_unknown_age_is_not_taken_as_new() {
    // New, it could not fail. Over a long run: ((100 - 30) + 50) / (100 + 50).
    let project = "assets: [{tag: P, life: {distribution: exponential, mean: 150, location: 100}}]";
    near(&find(&rows(project, "voyage"), "tag", "P")["chance"], 0.8, 1e-9);
    assert!(report(project, "voyage").contains("1 item of unknown age"));
}

#[test]
fn a_bare_mtbf_gives_poisson_demand() {
    // Poisson with mean 3.65: P(6 or fewer) = 0.9225, P(7 or fewer) = 0.9670.
    let spares = rows("assets: [{tag: Q, mtbf: 100 d, cost: {part: 20}}]", "spares");
    near(&spares[0]["demand"], 3.65, 1e-9);
    assert_eq!((&spares[0]["stock"], &spares[0]["cost"]), (&7.into(), &140.into()));
}

#[test]
fn spares_warn_where_grouping_adds_a_job() {
    // Due after 100 and 200 days, but a window on day 80 brings the second inside the horizon.
    let project = "method: {horizon: 190 d}\nwindows: [{name: Port, from: 2024-04-21}]
assets: [{tag: P, life: {distribution: weibull, shape: 12, scale: 400}, interval: 100 d}]
events: [{date: 2024-02-01, tag: P, kind: installed}]";
    let spares = rows(project, "spares");
    assert_eq!((&spares[0]["stock"], &spares[0]["planned_jobs"]), (&1.into(), &2.into()));
    assert!(report(project, "spares").contains("more jobs than stock for 1 part"));
}
