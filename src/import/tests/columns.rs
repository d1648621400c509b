//! Columns whose names suggest the wrong field.

use super::*;

#[test]
fn an_effect_on_the_system_is_no_level_of_the_tree() {
    import("Subsystem,Component,Failure mode,Effect on System,S,O,D\nFuel,Pump,Leaks,Fire,8,7,6")
        .has("assets[Pump].parent", "Fuel")
        .has("assets[Fuel].parent", "")
        .has("assets[Pump].modes[Leaks].effect", "Fire");
}

#[test]
fn a_machines_id_outranks_the_part_beside_it() {
    import("date,pump_id,action,component\n2024-11-15,P-101,replace,seals").has("events[#1].tag", "P-101");
}

#[test]
fn modes_and_rates_belong_to_the_words_on_their_left() {
    import("Item,Description,Failure mode,S,O,D\n1.1,Pump,Leaks,5,5,5").has("assets[Pump].modes[#1].name", "Leaks");
    import("Model,AvgAnnualFailureRate\nPanel A,0.876")
        .has("classes[Panel A].failures_per_million_hours[all modes]", "100");
}

#[test]
fn the_day_of_the_work_outranks_its_plan_and_its_closing() {
    import("Asset,Type,Scheduled Date,Completed Date\nP,CM,2021-03-01,2021-03-15").has("events[#1].date", "2021-03-15");
    import("Asset,Type,closed_at,opened_at\nP,CM,2021-03-15,2021-03-01").has("events[#1].date", "2021-03-01");
    import("Asset,Type,Scheduled Date\nP,CM,2021-03-01").has("events[#1].date", "2021-03-01");
}

#[test]
fn parts_of_a_cost_add_up_unless_there_is_a_total() {
    let cost = |columns: &str, expected| {
        import(&format!("Date,Asset,Type,{columns}\n2021-03-14,P,CM,100,250,400")).has("events[#1].cost", expected);
    };
    cost("Labor cost,Material cost,Estimated cost", "350");
    cost("cost_parts,cost_labor,cost_total", "400");
    cost("Material,Labor,Parts", "");
    cost("Cost per hour,Planned cost,Hours", "");
}

#[test]
fn a_column_can_give_each_rows_unit_or_currency() {
    import("Tag,Interval,Unit\nA,6,Months\nB,500,Hours")
        .has("assets[A].interval", "6 mo")
        .has("assets[B].interval", "500 h");
    import("Date,Tag,Type,Cost,Currency\n2021-03-14,P,CM,5,COP\n2021-03-15,P,CM,7,USD")
        .has("currency", "COP")
        .has("events[#1].cost", "5")
        .has("events[#2].cost", "");
}

#[test]
fn intervals_may_be_words() {
    let imported = import("Tag,Interval\nA,6M\nB,Quarterly\nC,2 weekly");
    imported.has("assets[A].interval", "6 mo").has("assets[B].interval", "3 mo").has("assets[C].interval", "2 w");
}
