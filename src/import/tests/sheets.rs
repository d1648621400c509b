//! Workbooks whose sheets belong together, and some whose sheets do not.

use super::*;

const REGISTER: &str = "Tag,Name,Parent\nP-1,Pump,ER\nP-2,Fan,ER\nP-3,Cooler,ER";

#[test]
fn an_fmea_over_two_sheets_is_one() {
    let failures = "Component,Failure mode,Effect,Severity\nPump,Leaks,Fire,8\nFan,Stops,Heat,5\nValve,Leaks,Drip,2";
    let scores = "Failure mode,S,O,D,RPN\nStops,5,3,4,60\nLeaks,8,4,3,96\nLeaks,2,1,1,2";
    import_book(&[("Failures", failures), ("Rating", scores)])
        .has("assets[Pump].modes", "[{name: Leaks, effect: Fire, rating: {s: 8, o: 4, d: 3}}]")
        .has("assets[Valve].modes[Leaks].rating.o", "1");
}

#[test]
fn a_register_goes_with_its_log_and_a_log_may_have_a_sheet_a_year() {
    let log = |year| format!("Date,Equipment,Work type,Cost\n{year}-03-01,Pump,CM,5\n{year}-04-01,Pump,PM,6");
    let imported =
        import_book(&[("2024", &log(2024)), ("2025", &log(2025)), ("List", REGISTER), ("Crew", "Name,Rank\nAdi,2/E")]);
    assert_eq!(imported.says("not imported: `Crew`").events(), ["P-1 repair", "P-1 work", "P-1 repair", "P-1 work"]);
}

#[test]
fn a_companion_that_raises_a_question_is_left_out_and_named() {
    let register = "Tag,Name,Parent,Type,MTBF (y)\nP-1,Pump,ER,rotary,2\nP-2,Fan,ER,rotary,3";
    let imported = import_book(&[("List", register), ("Log", "Date,Tag,Type\n03/04/2025,P-1,CM")]);
    assert!(imported.leads_with("Sheet `Log`").leads_with("--dates").events().is_empty());
}

#[test]
fn of_two_copies_the_fuller_is_taken_and_a_hidden_sheet_is_not() {
    let mut workbook =
        book(&[("Extract", "Tag,Name,Parent\nP-1,Old,ER"), ("All", REGISTER), ("Sold", "Tag,Name,Parent\nX,Gone,ER")]);
    workbook.sheets[2].hidden = true;
    import_workbook(&workbook, &Options::default(), &Project::empty("Test"))
        .has("assets[P-1].name", "Pump")
        .has("assets[X]", "")
        .leads_with("`Extract` is left out, as `All` holds")
        .says("Hidden sheets are not imported: `Sold`");
}

#[test]
fn a_format_gives_the_currency_and_the_unit() {
    let mut book = rust_xlsxwriter::Workbook::new();
    let sheet = book.add_worksheet().write_row(0, 0, ["Tag", "MTBF", "Planned cost"]).unwrap();
    for (column, (number, code)) in (0..).zip([(12, r#""P-"000"#), (5000, r#"0 "h""#), (1500, "[$€-407] #,##0.00")]) {
        sheet.write_with_format(1, column, number, &rust_xlsxwriter::Format::new().set_num_format(code)).unwrap();
    }
    import_workbook(&open_xlsx(&mut book), &Options::default(), &Project::empty("Test"))
        .has("assets", "[{tag: P-012, mtbf: 5000 h, cost: {planned: 1500}}]")
        .has("currency", "EUR");
}
