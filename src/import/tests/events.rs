use super::*;
use crate::project::model::{EventKind, Keyword};

const ORDERS: &str = "Order,Equipment,Order type,Basic start date,Short text,Total actual costs
1,P-1,PM01,13.04.2021,Seal leaks,\"1,250.50\"
2,P-1,PM02,01.03.2021,Grease,-20
2,P-1,PM02,01.03.2021,Grease,-20
3,K-1,ZX9,02.05.2021,Paint,0
4,K-1,PM01,00.00.0000,Open,0";

fn kinds(imported: &Imported) -> Vec<&'static str> {
    imported.project.log.events.iter().map(|event| event.kind.word()).collect()
}

#[test]
fn work_orders_become_events() {
    let imported = import(ORDERS);
    imported.has("events[#1]", "{date: 2021-04-13, tag: P-1, kind: repair, cost: 1250.5, note: Seal leaks, extra: {Order: \"1\", Order type: PM01}}");
    imported.has("observed", "{from: 2021-03-01, to: 2021-05-02}").says("`ZX9` -> work (type not known)");
    assert_eq!(kinds(&imported), ["repair", "work", "work", "work"]);
    assert_eq!((imported.rows(Outcome::Noted), imported.rows(Outcome::Skipped)), (vec![4], vec![6]));
}

#[test]
fn only_the_file_or_the_user_says_that_a_part_was_renewed() {
    let options = Options { renewed: true, kinds: vec![("zx9".into(), EventKind::Inspection)], ..Options::default() };
    assert_eq!(kinds(&import_with(ORDERS, options)), ["failure", "work", "work", "inspection"]);
    let table = "Tag,Date,Type,Replaced\nA,2021-01-01,Breakdown,yes\nA,2021-01-02,Korektif,no\nA,2021-01-03,Preventive,yes\nA,2021-01-04,failure,";
    assert_eq!(kinds(&import(table)), ["failure", "repair", "replacement", "failure"]);
    assert_eq!(kinds(&import("Mesin,Tanggal kerusakan\nA,4 Maret 2021\nA,5 Mei 2021")), ["repair"; 2]);
}

#[test]
fn the_order_of_day_and_month_is_proved_or_asked_for() {
    let table = "Tag,Date,Kind\nP,03/04/2021,failure\nP,05/06/2021,failure";
    assert!(refusal(table).contains("--dates"));
    import_with(table, Options { dates: Some(DateOrder::Mdy), ..Options::default() })
        .has("events[#1].date", "2021-03-04");
    import(&format!("{table}\nP,6/25/21,failure")).has("events[#1].date", "2021-03-04");
    assert!(refusal(&format!("{table}\nP,6/25/21,failure\nP,25/6/21,failure")).contains("row 5"));
    import("Tag,Start date,End date,Kind\nP,03/04/2021,13/04/2021,failure").has("events[#1].date", "2021-04-03");
}

#[test]
fn a_longer_export_adds_only_what_is_new() {
    let project = "format: 1\nname: T\nobserved: {from: 2021-02-01}\nassets: [{tag: P-1, name: Pump}]
events: [{date: 2021-03-01, tag: p-1, kind: failure, note: Seal}]";
    let imported = import_into(
        "Date,Asset,Type,Description\n2021-03-01,Pump,corrective,Seal\n2021-03-01,Pump,inspection,\n2021-01-05,Pump,corrective,Seal",
        project,
    );
    assert_eq!((kinds(&imported), imported.rows(Outcome::Known)), (vec!["failure", "inspection", "repair"], vec![2]));
    imported.has("observed", "{from: 2021-01-05}").has("events[#3].tag", "P-1");
}

#[test]
fn downtime_in_any_notation() {
    let imported = import("Tag,Date,Downtime (min)\nA,2021-01-01,30\nA,2021-01-02,2:30\nA,2021-01-03,2 days");
    imported.has("events[#1].downtime", "30 min").has("events[#2].downtime", "2.5 h").has("events[#3].downtime", "2 d");
}

#[test]
fn an_unquoted_comma_never_moves_a_value_into_another_field() {
    let imported = import(
        "Date,Description,Tag,Cost\n2021-01-01,Fix it,P1,5\n2021-01-02,Oil, grease,P2,6\n2021-01-03,Fix it,P1,7,50\n2021-01-04,Fix it,P2,8\n2021-01-05,Fix it,P2,8",
    );
    imported.has("events[#2]", "{date: 2021-01-02, tag: P2, kind: work, cost: 6, note: \"Oil, grease\"}");
    assert_eq!(imported.rows(Outcome::Skipped), [4]);
}

#[test]
fn due_dates_and_cancelled_orders_are_not_events() {
    let imported = import(
        "Next due date,Nama mesin,Komponen,Maintenance date,Status\n2022-01-01,Genset,Belt,2021-01-01,Done\n2022-01-02,Genset,Filter,2021-01-02,Cancelled",
    );
    imported.has("observed", "{from: 2021-01-01, to: 2021-01-01}").has("events[#1].tag", "Genset");
    assert_eq!(imported.rows(Outcome::Skipped), [3]);
}

#[test]
fn only_the_rows_that_a_flag_marks_are_breakdowns() {
    assert_eq!(kinds(&import("date,machine_id,failure\n2021-01-01,M,0\n2021-01-02,M,1")), ["work", "repair"]);
    assert_eq!(kinds(&import("Date,Tag,Breakdown\n2021-01-01,M,\n2021-01-02,M,X")), ["work", "repair"]);
}

#[test]
fn a_word_within_a_work_type_does_not_turn_its_meaning() {
    let table = ["No failure found", "Failure finding test", "Non-routine", "Oil replacement"]
        .iter()
        .fold("Date,Tag,Work type".to_string(), |table, kind| format!("{table}\n2021-01-01,P,{kind}"));
    assert_eq!(kinds(&import(&table)), ["inspection", "inspection", "repair", "work"]);
}

#[test]
fn an_open_order_renews_nothing() {
    let table =
        "Date,Tag,Type,Status\n2021-01-01,P,Replacement,Open\n2021-01-02,P,CM,Open\n2021-01-03,P,Replacement,Done";
    assert_eq!(kinds(&import(table)), ["repair", "replacement"]);
}

#[test]
fn doubtful_years_do_not_stretch_the_period_unseen() {
    assert!(refusal("Date,Tag,Type\n21-03-14,P,CM\n21-04-02,P,CM\n22-01-30,P,CM").contains("--dates ymd"));
    let table = (1..=10).fold("Date,Tag,Type".to_string(), |table, month| format!("{table}\n2021-{month:02}-01,P,CM"));
    let options = Options { today: Some(jiff::civil::date(2022, 1, 1)), ..Options::default() };
    let imported = import_with(&format!("{table}\n2012-01-01,P,CM\n2091-01-01,P,CM\n1970-01-01,P,CM"), options);
    imported.has("observed", "{from: 2012-01-01, to: 2021-10-01}");
    assert_eq!((imported.rows(Outcome::Noted), imported.rows(Outcome::Skipped)), (vec![12, 13], vec![14]));
}

#[test]
fn the_lower_rows_of_a_merged_event_add_to_it() {
    let mut book = rust_xlsxwriter::Workbook::new();
    let sheet = book.add_worksheet();
    sheet.write_row(0, 0, ["Date", "Equipment", "Work type", "Description", "Cost"]).unwrap();
    for (column, text) in (0..).zip(["2021-03-04", "Pump", "Breakdown"]) {
        sheet.merge_range(1, column, 2, column, text, &Default::default()).unwrap();
    }
    sheet.write_row_matrix(1, 3, [["Seal", "100"], ["Bearing", "50"]]).unwrap();
    let imported = import_workbook(&open_xlsx(&mut book), &Options::default(), &Project::empty("Test"));
    assert_eq!(kinds(imported.has("events[#1].cost", "150").has("events[#1].note", "Seal; Bearing")), ["repair"]);
}

#[test]
fn a_recurring_failure_mode_is_the_events_mode() {
    import("Date,Tag,Type,Failure mode\n2021-01-01,P,CM,Leak\n2021-02-01,P,CM,Leak\n2021-03-01,P,PM,None")
        .has("events[#2].mode", "Leak")
        .has("events[#3].mode", "");
}

#[test]
fn an_order_takes_its_name_title_and_whole_cost_from_their_own_columns() {
    let log = "Title,Work Type,Started on,Asset,Asset ID,Total Parts Cost,Total Time Cost,Additional Costs,Downtime cost\n\
               Leak,REACTIVE,2025-01-03,Chiller,7741,100,20,3,9000\nNoise,REACTIVE,2025-02-03,Chiller,7741,0,5,0,0\n\
               Door,REACTIVE,2025-02-04,,,0,0,0,0\nLamp,REACTIVE,2025-02-05,,,0,0,0,0\nRoof,REACTIVE,2025-02-06,,,0,0,0,0";
    import(log)
        .has("assets[7741].name", "Chiller")
        .has("events[#1].cost", "123")
        .has("events[#1].note", "Leak")
        .leads_with("3 of 5 rows are skipped");
}
