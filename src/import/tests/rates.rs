use super::*;

#[test]
fn a_header_in_a_comment_and_a_unit_proved_by_the_mtbf() {
    let imported = import(
        "# Generic data, public
# Format: EquipmentType,EquipmentClass,FailureMode,FailureRate,MTBF_hours,DataSource

# Pumps
Pump,Gear,All modes,5e-5,20000,Handbook
Pump,Gear,Leak,2e-5,50000,Handbook
Fan,Axial,All modes,1e-6,1000000,Maker",
    );
    imported
        .has("classes[Pump, Gear].failures_per_million_hours", "{Leak: 20, other modes: 30}")
        .has("classes[Fan, Axial].source", "Maker");
}

#[test]
fn subtotals_are_not_counted_twice() {
    let imported = import(
        "Class,Failure mode,Failure rate (per 10^6 h)\nPump,Critical,30\n,Leak,10\n,Stops,20\n,Degraded,5\n,Leak,5\n,All modes,35",
    );
    imported.has(
        "classes[Pump].failures_per_million_hours",
        "{Leak (critical): 10, Stops (critical): 20, Leak (degraded): 5}",
    );
    assert_eq!(imported.rows(Outcome::Skipped), [2, 5, 7]);
}

#[test]
fn a_rate_needs_a_unit() {
    let table = "Component,Failure rate\nValve,0.876";
    assert!(refusal(table).contains("--unit rate="));
    let options = Options { units: vec![(Some(Field::Rate), Unit::PerYear)], ..Options::default() };
    import_with(table, options).has("classes[Valve].failures_per_million_hours[all modes]", "100");
}

#[test]
fn a_rate_of_the_whole_part_is_divided_by_the_modes_shares() {
    for table in [
        "Part,FPMH,Failure mode,Mode %\nValve,10,Leak,60\nValve,10,Stuck,40",
        "Part,FPMH,Failure mode,Distribution\nValve,10,Leak,0.6\n,,Stuck,0.4",
        "Part,FPMH,Failure mode,α\nValve,6,Leak,0.6\nValve,4,Stuck,0.4",
    ] {
        import(table).has("classes[Valve].failures_per_million_hours", "{Leak: 6, Stuck: 4}");
    }
    import("Part,FPMH,Failure mode\nValve,10,Leak\nValve,10,Stuck").says("has the same rate");
}
