use crate::tui::Source;
use crate::tui::tests::Driver;

const SHIP: &str =
    "format: 1\nname: Ship\nassets:\n  - {tag: P-1, name: Pump}\nscenarios:\n  - {name: other, edits: []}\n";
const LOG: &str = "Tag,Date,Type,Downtime\nP-1,03/04/2021,PM01,5\nP-2,05/06/2021,ZX9,7\nP-1,,PM01,2\n";

fn previewing(table: impl AsRef<[u8]>) -> Driver {
    let mut driver = Driver::text(SHIP);
    let file = driver.folder.as_ref().unwrap().path().join("table.csv");
    std::fs::write(&file, table).unwrap();
    driver.keys(&format!("I{}{{Enter}}", file.display()));
    driver
}

#[track_caller]
fn names_no_flag(driver: &mut Driver) {
    for keys in ["", "s", "G"] {
        let screen = driver.keys(keys).screen();
        assert!(!screen.contains(" --") && !screen.contains("(--"), "{screen}");
    }
    driver.keys("{Esc}");
}

#[test]
fn questions_are_answered_by_choosing_and_the_import_is_one_step() {
    let mut driver = previewing(LOG);
    driver.shows("could have the day or the month first").keys("y").shows("Not yet").keys("{Enter}2");
    driver.shows("`5` in row 2 has no unit").keys("{Enter}2");
    driver.shows("3 rows read: 2 imported, 0 repaired, 1 skipped").shows("1 new asset, 2 new events");
    driver
        .shows("Check (1 of 2): Types that are not known")
        .keys("sG")
        .shows("Skipped 1 row: no date (row 4)")
        .keys("{Esc}");
    driver.keys("j{Enter}zx{Enter}2").shows("ZX9 → replacement").keys("j{Enter}2").shows("PM01 → failure");
    assert!(!driver.app.session.is_unsaved());

    driver.keys("y").shows("[9 Log]").shows("what-if: 1 change");
    let values =
        ["#1].date", "#1].kind", "#1].downtime", "#2].kind"].map(|path| driver.value(&format!("events[{path}")));
    assert_eq!(values, ["2021-03-04", "failure", "5 h", "replacement"]);
    driver.keys("u");
    assert_eq!(driver.project().root(), driver.app.session.baseline().root());
}

#[test]
fn no_message_names_a_flag() {
    for table in [
        LOG,
        "Tag,Date,Cost\n,2021-04-03,1.000\nA,2021-04-03,2\nA,2021-04-03,2\nA,2021-04-03,2\nA,2021-04-03,2\n",
        "Date,Downtime (h)\n2021-04-03,1\n",
        "Tag,MTBF (h)\nA,1.234\n",
        "Failure mode,Severity,Likelihood\nLeaks,High,odd\n",
        "Class,Failure mode,Rate (FIT)\nPump,Leak,1\nPump,Leak,2\n",
        "Tag,Name\n",
    ] {
        names_no_flag(&mut previewing(table));
    }
}

#[test]
fn a_column_takes_another_field_and_those_that_share_it_stay() {
    let mut driver = previewing("Tag,Failure mode,Cause,Why else,S,O,D\nP-1,Leaks,Wear,Age,8,7,6\n");
    driver.shows("an FMEA worksheet").keys("Gkkk{Enter}").shows("Read `Why else` as").keys("cause{Enter}y");
    driver.shows("[4 RPN]").shows("336");
    let cause = driver.value("assets[P-1].modes[Leaks].cause");
    assert!(cause.contains("Wear") && cause.contains("Age"), "{cause}");
}

#[test]
fn sheet_header_row_and_kind_can_be_changed() {
    let mut book = rust_xlsxwriter::Workbook::new();
    let register = [["Tag", "Name", "Parent"], ["A", "Fan", "S"], ["B", "Motor", "S"]];
    book.add_worksheet().set_name("Register").unwrap().write_row_matrix(0, 0, register).unwrap();
    let other = [["Tag", "Name"], ["Code", "Thing"], ["C", "Valve"]];
    book.add_worksheet().set_name("Other").unwrap().write_row_matrix(0, 0, other).unwrap();
    let mut driver = previewing(book.save_to_buffer().unwrap());
    driver.shows("Register (one of 2)").keys("{Enter}oth{Enter}").shows("Other (one of 2)");
    driver.keys("j{Enter}3").shows("holds the date").keys("{Enter}2j{Enter}2{Enter}y").shows("[2 Assets]");
    assert_eq!(driver.project().assets.iter().map(|asset| &*asset.tag).collect::<Vec<_>>(), ["P-1", "C"]);
}

#[test]
fn a_class_is_chosen_for_a_value_that_has_none() {
    let mut driver = previewing("Tag,Failure mode,Severity,Likelihood\nP-1,Leaks,C2,odd\n");
    driver.shows("odd → no class").keys("jj{Enter}{Enter}1y").shows("[3 Matrix]");
    assert_eq!(driver.value("assets[P-1].frequency"), "F1");
}

#[test]
fn cancelling_or_an_unreadable_file_changes_nothing() {
    let mut driver = previewing("Tag,Name\nA,Fan\n");
    assert!(!driver.keys("{Esc}").app.session.is_unsaved());
    let mut driver = previewing("%PDF-1.4");
    assert!(!driver.shows("This is a PDF").keys("{Enter}jy{Esc}").app.session.is_unsaved());
    driver.keys(":import nowhere.csv{Enter}{Enter}").shows("there is no such file");
}

#[test]
fn an_import_goes_into_the_baseline_whichever_scenario_is_in_view() {
    let mut driver = previewing("Tag,Name\nA,Fan\n");
    driver.app.session.switch_to(Some("other")).unwrap();
    assert!(driver.keys("y").app.session.current().asset("A").is_some());
}

#[test]
fn the_opening_menu_imports_into_a_project_named_after_the_file() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("Deck machinery.csv");
    std::fs::write(&file, "Tag,Name\nW-1,Windlass\n").unwrap();
    let mut driver = Driver::open(&Source::Start, Some(folder.path()));
    driver.keys(&format!("i{}{{Enter}}y", file.display())).shows("Windlass");
    assert_eq!(driver.value("name"), "Deck machinery");
}
