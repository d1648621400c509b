use super::*;

#[test]
fn readings_in_a_column_or_across() {
    for table in [
        "Date,Tag,Running hours\n2026-05-01,ME,1000\n2026-05-01,DG1,500\n2026-05-08,ME,1100\n2026-05-08,DG1,520",
        "Date;ME running hours;DG1 running hours\n2026-05-01;1.000;500\n2026-05-08;1.100;520",
        "Running hours,,\nDate,ME,DG1\n2026-05-01,1000,500\n2026-05-08,1100:00,520",
    ] {
        assert_eq!(
            import(table).events(),
            ["ME reading 1000", "DG1 reading 500", "ME reading 1100", "DG1 reading 520"],
            "{table}"
        );
    }
    let options = Options { kind: Some(Kind::Readings), header_row: Some(1), ..Options::default() };
    import_with("Machine,2026-05-01,2026-05-08\nME,1000,1100", options)
        .has("events[#2]", "{date: 2026-05-08, tag: ME, kind: reading, counter: 1100}");
}

#[test]
fn a_weekly_return_finds_its_machines_by_tag_or_name() {
    let project = "{format: 1, name: T, assets: [{tag: ME, name: Main engine}, {tag: DG1}]}";
    let imported = import_into(
        "Date updated:,2026-05-08\n\nMachinery,Previous hours,Running hours\nMain Engine,900,1000\nDG1 RUN HOUR,480,500\nDG9,60,70",
        project,
    );
    assert_eq!(
        imported.leads_with("`DG9`").has("observed", "").events(),
        ["ME reading 1000", "DG1 reading 500", "DG9 reading 70"]
    );
}

#[test]
fn a_slip_costs_its_own_row_and_a_fresh_start_is_a_new_meter() {
    let table = |counters: &[u32]| {
        counters
            .iter()
            .zip(1..)
            .fold("Date,Tag,Counter".to_string(), |all, (it, day)| format!("{all}\n2026-05-{day:02},ME,{it}"))
    };
    assert_eq!(
        import(&table(&[1000, 1010, 10200, 1030]))
            .says("10,200 h on 2026-05-03 against 1,010 h")
            .rows(Outcome::Skipped),
        [4]
    );
    assert_eq!(import(&table(&[9000, 1010, 1020, 1030])).rows(Outcome::Skipped), [2]);
    import(&table(&[1000, 1010, 5, 15, 25])).leads_with("new meter").has("events[#3].new_meter", "true");
}

#[test]
fn a_logs_hours_are_a_counter_only_if_they_rise() {
    let log = |hours: [u32; 3]| {
        format!(
            "Date,Tag,Type,Running hours\n2026-01-01,P,CM,{}\n2026-02-01,P,CM,{}\n2026-03-01,P,CM,{}",
            hours[0], hours[1], hours[2]
        )
    };
    import(&log([500, 900, 1200])).has("events[#2].counter", "900");
    import(&log([500, 300, 400])).has("events[#1].counter", "").has("events[#1].extra[Running hours]", "500");
}

#[test]
fn a_register_gives_counters_stock_repair_times_and_criticality() {
    let table = "Tag,Name,ABC,MTTR (min),Hour meter,Part no,Stock,Unit price,Lead time (weeks)\nP1,Pump,A,90,8400,K-7,2,120,6\nP2,Fan,C,,,,,,";
    let imported = import_with(table, in_june());
    imported
        .has("assets[P1]", "{tag: P1, name: Pump, consequence: C3, part: K-7, cost: {failure_hours: 1.5}}")
        .has("parts[K-7].stock", "2")
        .has("parts[K-7].lead_time", "6 w")
        .has("assets[P2].consequence", "C1")
        .says("consequence `A` -> C3")
        .leads_with("A is taken as the worst")
        .says("Still missing: how often each item fails, without which risk is not rated (2 of 2 items)");
    assert_eq!(imported.events(), ["P1 reading 8400"]);

    let ranked = "Tag,Criticality\nP1,1\nP2,3";
    import(ranked).has("assets[P1].consequence", "").leads_with("--worst first");
    import_with(ranked, Options { worst: Some(End::First), ..Options::default() }).has("assets[P1].consequence", "C3");
}
