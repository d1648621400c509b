//! FMEA worksheets with scales, forms and sheets of their own.

use super::*;

#[test]
fn a_header_gives_the_top_of_its_scale() {
    import("Item,Failure mode,Severity (1-5),Likelihood (1-10)\nPump,Leaks,3,2")
        .has("assets[Pump].consequence", "C2")
        .has("assets[Pump].frequency", "F1");
}

#[test]
fn beside_levels_a_to_e_severity_1_is_the_worst() {
    import("Item,Failure mode,Severity,Probability\nPump,Leaks,1,A\nFan,Stops,4,E")
        .has("assets[Pump].consequence", "catastrophic")
        .has("assets[Fan].consequence", "negligible");
}

#[test]
fn scores_with_no_second_column_stay_the_same_after_action() {
    let imported = import("Item,Failure mode,S,O,D_before,D_after\nPump,Leaks,8,5,9,2");
    imported.has("assets[Pump].modes[#1].after.o", "5").has("assets[Pump].modes[#1].after.d", "2");
}

#[test]
fn a_forms_instructions_are_no_failure_mode() {
    let table = "Item,Failure mode,S,O,D\nWhich?,What fails?,How bad?,How often?,How hidden?\nPump,Leaks,8,5,9";
    assert_eq!(import(table).rows(Outcome::Skipped), [2]);
}

#[test]
fn namesakes_on_sheets_of_one_form_stay_apart() {
    let mut book = rust_xlsxwriter::Workbook::new();
    for (name, mode) in [("Fuel", "Leaks"), ("Cooling", "Seizes")] {
        let rows = [["Component", "Failure mode", "S", "O", "D"], ["Pump", mode, "5", "5", "5"]];
        book.add_worksheet().set_name(name).unwrap().write_row_matrix(0, 0, rows).unwrap();
    }
    let workbook = open_xlsx(&mut book);
    let first = import_workbook(&workbook, &Options::default(), &Project::empty("Test"));
    import_workbook(&workbook, &Options { sheet: Some("Cooling".into()), ..Options::default() }, &first.project)
        .has("assets[Pump].parent", "Fuel")
        .has("assets[Pump (2)].parent", "Cooling")
        .has("assets[Pump (2)].modes[#1].name", "Seizes");
}
