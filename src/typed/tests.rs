use super::*;

const TODAY: Date = jiff::civil::date(2026, 12, 21);

#[track_caller]
fn reads(path: &str, cases: &[(&str, &str)]) {
    for (text, meant) in cases {
        let values: Vec<_> = readings(&path.parse().unwrap(), text, TODAY).into_iter().map(|it| it.value).collect();
        assert_eq!(values.join(" | "), *meant, "{text}");
    }
}

#[test]
fn dates_are_read_or_asked_about_and_never_guessed() {
    let same_day =
        ["20/12/2026", "12/20/2026", "20.12.26", "20 Dec 2026", "Dec 20", "Yesterday", "kemarin", "20261220"];
    reads("events[#1].date", &same_day.map(|text| (text, "2026-12-20")));
    reads(
        "events[#1].date",
        &[
            ("03/04/2026", "2026-04-03 | 2026-03-04"),
            ("04/04/2026", "2026-04-04"),
            ("26-12-20", "2020-12-26 | 2026-12-20"),
            ("10 Jan", "2027-01-10"),
            ("3 days ago", "2026-12-18"),
            ("2 months ago", "2026-10-21"),
            ("in 2 w", "2027-01-04"),
        ],
    );
    reads(
        "events[#1].date",
        &["46000", "2026", "20/12", "31/02/2026", "March", "soon", "5 h ago"].map(|text| (text, "")),
    );
}

#[test]
fn times_are_read_or_asked_about_and_never_guessed() {
    reads(
        "assets[P].interval",
        &[
            ("weekly", "1 w"),
            ("every 2 weeks", "2 w"),
            ("4,800 hrs", "4800 h"),
            ("12 000 running hours", "12000 h"),
            ("1,5 y", "1.5 y"),
            ("1.125 y", "1.125 y"),
            ("0.125 h", "0.125 h"),
            ("4.000 h", "4 h | 4000 h"),
            ("1,500 y", "1500 y | 1.5 y"),
            ("30 m", "30 min | 30 mo"),
        ],
    );
    let refused = ["500", "d", "5000 km", "2-3 months", "1 h 30 min", "when docked", "500 h or 3 mo", "-weekly"];
    reads("assets[P].interval", &refused.map(|text| (text, "")));
    reads(
        "assets[P].jobs[Clean].every",
        &[
            ("2,000 h or 3 months", "2000 h or 3 mo"),
            ("2000 h / 3 M", "2000 h or 3 mo"),
            ("quarterly or 2000 hrs, whichever comes first", "2000 h or 3 mo"),
            ("2.000 h or 3 mo", "2 h or 3 mo | 2000 h or 3 mo"),
            ("1/2 year", "6 mo"),
        ],
    );
}

#[test]
fn numbers_are_read_by_what_their_field_holds() {
    reads(
        "assets[P].cost.planned",
        &[("6,908,460", "6908460"), ("4,800", "4800"), ("4.125", "4.125 | 4125"), ("$5", "")],
    );
    reads("assets[P].life.shape", &[("2.075", "2.075"), ("2,5", "2.5"), ("2,075", "2075 | 2.075"), ("2 h", "")]);
    reads("method.confidence", &[("95%", "0.95"), ("0.90", "0.90"), ("0,900", "0.9"), ("99.9 %", "0.999")]);
    reads("events[#1].counter", &[("12,400 h", "12400"), ("12,400 d", "")]);
}

#[test]
fn a_script_means_what_the_file_would_and_is_told_of_any_doubt() {
    let read = |path: &str, text| without_asking(&path.parse().unwrap(), text, TODAY);
    assert_eq!(read("assets[P].mtbf", "120 d"), Ok(("120 d".into(), None)));
    let told = "`4.000 h` was read as 4 hours; for 4,000 hours, write 4000 h";
    assert_eq!(read("assets[P].mtbf", "4.000 h"), Ok(("4 h".into(), Some(told.into()))));
    assert!(read("events[#1].date", "03/04/2026").unwrap_err().contains("2026-04-03 for Friday 3 April 2026"));
}

#[test]
fn only_a_day_of_the_past_is_doubted_for_being_in_the_future() {
    let is_doubted = |path: &str| future_warning(&path.parse().unwrap(), "2062-12-20", TODAY).is_some();
    let paths = ["events[#1].date", "assets[P].jobs[J].last.date", "events[#1].until", "method.sails"];
    assert_eq!(paths.map(is_doubted), [true, true, false, false]);
}
