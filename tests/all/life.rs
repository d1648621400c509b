//! `andal fit`, `andal trend` and the `life` table as a user calls them.

use crate::folder::Folder;
use serde_json::Value;

/// NIST/SEMATECH e-Handbook of Statistical Methods, 8.4.1.3: twenty units on a 500 hour test.
const NIST: &str = "time,state,count\n54,F,1\n187,F,1\n216,F,1\n240,F,1\n244,F,1\n335,F,1\n361,F,1\n373,F,1\n\
                    375,F,1\n386,F,1\n500,S,10\n";

fn run(status: i32, command: &str, file: &str) -> String {
    Folder::with(&[("times.csv", file)]).run(status, &format!("{command} times.csv"))
}

fn rows(command: &str, file: &str) -> Vec<Value> {
    serde_json::from_str(&run(0, &format!("{command} --format json"), file)).unwrap()
}

#[track_caller]
fn near(found: &Value, expected: f64) {
    assert!(found.as_f64().is_some_and(|found| (found / expected - 1.0).abs() < 1e-4), "{found} is not {expected}");
}

/// The words of a report, whatever its line breaks.
fn prose(command: &str, file: &str) -> String {
    run(0, command, file).split_whitespace().collect::<Vec<_>>().join(" ")
}

#[test]
fn the_published_weibull_is_found_and_its_bounds_hold_it() {
    let [row] = &rows("fit --dist weibull", NIST)[..] else { panic!("one row was asked for") };
    near(&row["shape"], 1.7208);
    near(&row["scale"], 606.528);
    near(&row["b10"], 606.528 * (-0.9_f64.ln()).powf(1.0 / 1.7208));
    for key in ["shape", "scale", "b10"] {
        assert!(["_lower", "", "_upper"].map(|side| row[format!("{key}{side}")].as_f64().unwrap()).is_sorted());
    }
    assert!(row["failures"] == 10 && row["suspensions"] == 10 && row["rate"].is_null());
}

#[test]
fn more_confidence_widens_the_bounds() {
    let upper =
        |options: &str| rows(&format!("fit --dist weibull2{options}"), NIST)[0]["shape_upper"].as_f64().unwrap();
    assert!(upper(" --confidence 0.99") > upper(""));
}

#[test]
fn every_model_is_a_row_and_only_the_first_is_chosen() {
    let rows = rows("fit --bounds fisher", "500\n600\n700\n800\n");
    let row = |name| rows.iter().find(|row| row["distribution"] == name).unwrap();
    assert_eq!(
        rows.iter().map(|row| row["chosen"] == true).collect::<Vec<_>>(),
        [true, false, false, false, false, false, false]
    );
    assert_eq!(rows[0]["distribution"], "weibull2");
    assert!(row("weibull3")["status"] == "no_maximum" && row("weibull3")["note"].is_string());
    let no_fisher = row("exponential2");
    assert!(no_fisher["status"] == "ok" && no_fisher["rate_lower"].is_null() && no_fisher["no_bounds"].is_string());
}

#[test]
fn csv_has_the_keys_and_numbers_of_json() {
    let (json, csv) = (rows("fit --dist lognormal", NIST), run(0, "fit --dist lognormal --format csv", NIST));
    let mut reader = csv::Reader::from_reader(csv.as_bytes());
    let keys = reader.headers().unwrap().clone();
    assert!(keys.iter().eq(json[0].as_object().unwrap().keys()));
    for (key, cell) in keys.iter().zip(&reader.records().next().unwrap().unwrap()) {
        assert_eq!(cell.parse().ok(), json[0][key].as_f64(), "{key}");
    }
    assert!(run(0, "fit --dist normal --format markdown", NIST).contains("| Normal |"));
}

#[test]
fn weibayes_needs_no_failure() {
    let row = &rows("fit --dist weibayes --shape 2", "3,S\n4,S\n")[0];
    near(&row["scale"], (25.0 / 10.0_f64.ln()).sqrt());
    assert_eq!(row["method"], "weibayes");
    assert!(prose("fit", "3,S\n4,S\n").contains("--dist weibayes"));
}

#[test]
fn the_report_says_what_the_data_can_tell() {
    let quantiles = |shape: f64, n: u32| -> String {
        (0..n).map(|i| format!("{}\n", (-(1.0 - (f64::from(i) + 0.5) / f64::from(n)).ln()).powf(1.0 / shape))).collect()
    };
    for (shape, n, words) in [
        (4.0, 12, "shows wear-out"),
        (0.4, 12, "shows early failures"),
        (1.0, 60, "shows random failures"),
        (1.2, 4, "cannot yet tell"),
    ] {
        assert!(prose("fit --dist exponential", &quantiles(shape, n)).contains(words), "{words}");
    }
}

#[test]
fn an_outlier_is_named_and_kept() {
    let report = prose("fit --dist lognormal", "98\n99\n100\n101\n102\n103\n104\n9000\n");
    assert!(report.contains("kept in the fit: 9000") && report.contains("8 failures"), "{report}");
}

#[test]
fn a_life_of_zero_names_its_file_and_row() {
    let said = run(1, "fit", "time\n5\n0\n");
    assert!(said.contains("times.csv") && said.contains("row 3"), "{said}");
}

#[test]
fn options_that_do_not_go_together_are_a_wrong_call() {
    for options in
        ["--dist weibayes", "--dist normal --shape 2", "--shape 2 --method rrx", "--confidence 90", "--dist gamma"]
    {
        run(2, &format!("fit {options}"), NIST);
    }
}

#[test]
fn trend_follows_its_closed_forms() {
    let row = &rows("trend", "70,F\n80,F\n90,F\n95,F\n100,S\n")[0];
    near(&row["laplace"], (0.8375 - 0.5) * 48.0_f64.sqrt());
    near(&row["shape"], -4.0 / (0.7_f64 * 0.8 * 0.9 * 0.95).ln());
    assert_eq!(row["trend"], "worsening");
}

#[test]
fn trend_refuses_or_questions_what_is_not_one_systems_record() {
    assert!(run(1, "trend", "5,F\n6,S\n7,F\n9,S\n").contains("row 4"));
    assert!(run(1, "trend", "start,end,state\n1,2,F\n3,4,F\n").contains("row 2"));
    assert!(run(1, "trend", "5,F\n6,S\n7,F\n").contains("before the failure"));
    assert!(run(0, "trend", "30\n10\n25\n").contains("not in order"));
}

#[test]
fn the_life_table_has_stated_and_fitted_lives_with_their_ages() {
    let ship = "format: 1\nname: Ship\nassets:
  - {tag: A, life: {distribution: weibull, shape: 2, scale: 100, location: 5}}
  - {tag: B, life: {fit: exponential, failures: [100, 200], suspensions: [60], excluded: {failures: [1]}}}
  - {tag: C}
events: [{date: 2021-01-01, tag: B, kind: installed}]\n";
    let said =
        Folder::with(&[("ship.yaml", ship)]).run(0, "report ship.yaml --table life --format json --as-of 2021-01-31");
    let [stated, fitted]: [Value; 2] = serde_json::from_str(&said).unwrap();
    assert!(stated["distribution"] == "weibull3" && stated["source"] == "stated" && stated["location"] == 5);
    assert!(["shape_lower", "aicc", "status", "age"].iter().all(|key| stated[key].is_null()));
    assert!(fitted["failures"] == 2 && fitted["suspensions"] == 1 && fitted["age"] == 30);
    near(&fitted["remaining_life"], 180.0);
}

#[test]
fn groups_are_asked_about_and_fitted_apart() {
    let file = "time,load\n900,10\n1100,10\n1000,10\n1250,10\n9,40\n11,40\n10,40\n12.5,40\n";
    assert!(run(1, "fit", file).contains("--by load"));
    let fits = rows("fit --dist weibull2 --by load", file);
    assert_eq!([&fits[0]["group"], &fits[1]["group"]], ["10", "40"]);
    // The second group is the first at a hundredth of the scale.
    near(&fits[1]["shape"], fits[0]["shape"].as_f64().unwrap());
    near(&fits[1]["scale"], fits[0]["scale"].as_f64().unwrap() / 100.0);
    assert!(prose("fit --by load", file).contains("The groups differ"));
    assert_eq!(rows("fit --dist weibull2 --pool", file)[0]["failures"], 8);
}

#[test]
fn a_repaired_fleet_has_a_trend_and_no_lives() {
    let file = "id,time,failed\n1,100,1\n1,300,1\n1,400,0\n2,150,1\n2,200,0\n3,400,0\n";
    assert!(run(1, "fit", file).contains("andal trend"));
    let trend = &rows("trend", file)[0];
    // (Σt − Σ nT/2) / √(Σ nT²/12), and n / Σ ln(T/t).
    near(&trend["laplace"], 50.0 / (360_000.0f64 / 12.0).sqrt());
    near(&trend["shape"], 3.0 / (4.0f64 * 4.0 / 3.0 * 4.0 / 3.0).ln());
    near(&trend["mtbf"], 1000.0 / 3.0);
}
