use super::*;

#[test]
fn children_may_come_before_parents_and_the_root_may_be_absent() {
    let imported = import(
        "Daftar peralatan;;;\n\nNo;Kode;Nama Komponen;Induk;MTBF (tahun)\n1;007;Pompa;FOS;1,55\n2;FOS;Bahan bakar;;\n3;601.010;Kipas;AIR;2",
    );
    imported.has("assets[007]", "{tag: \"007\", name: Pompa, parent: FOS, mtbf: 1.55 y, extra: {\"No\": \"1\"}}");
    imported.has("assets[FOS].level", "system").has("assets[601.010].parent", "AIR").says("`AIR`");
}

#[test]
fn level_columns_and_indented_lists_build_the_tree() {
    for table in [
        "System,Equipment ID,Description\nFuel,P-1,Pump\n,P-2,Spare\nAir,K-1,Fan",
        "Description,Equipment,System\nPump,P-1,Fuel\nSpare,P-2,Fuel\nFan,K-1,Air",
        "Level,Tag,Name\n1,Fuel,\n2,P-1,Pump\n2,P-2,Spare\n1,Air,\n2,K-1,Fan",
    ] {
        import(table)
            .has("assets[P-2]", "{tag: P-2, name: Spare, parent: Fuel}")
            .has("assets[K-1].parent", "Air")
            .has("assets[Air].level", "system");
    }
    import("Level 1,Level 2,Level 3\nFuel,,\n,Supply,\n,,Pump")
        .has("assets[Pump].parent", "Supply")
        .has("assets[Supply].parent", "Fuel");
}

#[test]
fn money_lives_and_classes() {
    let imported = import(
        "Tag;Biaya preventif;Biaya kerusakan;Beta;Eta (hari);Interval;Safety;Frequency;Critical\nK1;Rp 6.908.460;Rp 9.460;2,07;105,4;6 bulan;C3;F2;ya",
    );
    imported
        .has("currency", "IDR")
        .has("assets[K1].cost", "{planned: 6908460, failure: 9460}")
        .has("assets[K1].interval", "6 mo");
    imported.has("assets[K1].life", "{distribution: weibull, shape: 2.07, scale: 105.4, unit: d}");
    imported
        .has("assets[K1].consequence", "{safety: C3}")
        .has("assets[K1].frequency", "F2")
        .has("assets[K1].critical", "true");
}

#[test]
fn a_doubtful_unit_or_decimal_mark_names_its_flag() {
    assert!(refusal("Tag,MTBF\nA,1200").contains("--unit mtbf="));
    import_with("Tag,MTBF\nA,1200", Options { units: vec![(None, Unit::Hours)], ..Options::default() })
        .has("assets[A].mtbf", "1200 h");
    let grouped = "Tag;MTBF (h)\nA;1.200\nB;850";
    assert!(refusal(grouped).contains("--decimal"));
    import_with(grouped, Options { decimal: Some(DecimalMark::Comma), ..Options::default() })
        .has("assets[A].mtbf", "1200 h");
}

#[test]
fn a_bad_cell_costs_only_itself() {
    let imported = import("Tag,Name,Parent,MTBF (y)\nA,a,B,soon\nB,b,A,-1\nC,c,,2\nc,other,,3\nTotal,,,5");
    imported
        .has("assets[A].extra[MTBF (y)]", "soon")
        .has("assets[B].mtbf", "")
        .has("assets[C].mtbf", "2 y")
        .says("circular");
    assert_eq!((imported.rows(Outcome::Repaired), imported.rows(Outcome::Skipped)), (vec![2, 3], vec![5, 6]));
}

#[test]
fn an_update_keeps_the_other_fields() {
    let project = "format: 1\nname: T\ncurrency: IDR\nassets:\n- {tag: p1, name: Old, note: mine, consequence: C2, cost: {failure: 9}}";
    let imported = import_into("Tag,Name,Planned cost,Failure cost,Safety\nP1,New,5,€ 7,C3", project);
    imported
        .has("assets[p1].name", "New")
        .has("assets[p1].note", "mine")
        .has("assets[p1].cost", "{failure: 9, planned: 5}");
    imported
        .has("assets[p1].consequence.safety", "C3")
        .has("assets[p1].consequence.production", "C2")
        .says("is in EUR");
}

#[test]
fn unknown_headers_are_asked_about_and_can_be_mapped() {
    let table = "Foo,Bar\nA,Pump";
    assert!(refusal(table).contains("--map tag=HEADER"));
    let map = vec![(Field::Tag, "foo".into()), (Field::Name, "B".into())];
    import_with(table, Options { map, ..Options::default() }).has("assets[A].name", "Pump");
    let map = vec![(Field::Ignore, "MTBF".into())];
    import_with("Tag,MTBF\nA,5", Options { map, ..Options::default() }).has("assets[A]", "{tag: A}");
}

#[test]
fn a_tag_that_a_spreadsheet_shortened_is_not_taken() {
    assert_eq!(import("Tag,Name\n1.00049E+11,Pump\n1E5,Fan").rows(Outcome::Skipped), [2]);
}

#[test]
fn formulas_without_values_are_reported() {
    use std::io::{Cursor, Read, Write};
    let mut book = rust_xlsxwriter::Workbook::new();
    let sheet = book.add_worksheet();
    sheet.write_row_matrix(0, 0, [["Tag", "MTBF (h)"], ["A", "5"]]).unwrap().write(2, 0, "B").unwrap();
    sheet.write_formula(2, 1, "=B2*2").unwrap();
    let mut whole = zip::ZipArchive::new(Cursor::new(book.save_to_buffer().unwrap())).unwrap();
    let file = tempfile::NamedTempFile::new().unwrap();
    let mut stripped = zip::ZipWriter::new(file.as_file());
    for at in 0..whole.len() {
        let (mut part, mut text) = (whole.by_index(at).unwrap(), String::new());
        part.read_to_string(&mut text).unwrap();
        stripped.start_file(part.name().unwrap(), zip::write::SimpleFileOptions::default()).unwrap();
        stripped.write_all(text.replace("</f><v>0</v>", "</f><v/>").as_bytes()).unwrap();
    }
    stripped.finish().unwrap();
    import_workbook(&Workbook::open(file.path(), &|_| ()).unwrap(), &Options::default(), &Project::empty("Test"))
        .says("Formulas in `MTBF (h)` have no saved values");
}

#[test]
fn the_results_in_a_report_overrule_nothing() {
    import("tag,mtbf_years,frequency,frequency_source,critical\nA,2,F3,mtbf,false\nB,,F4,stated,true")
        .has("assets[A].frequency", "")
        .has("assets[A].critical", "")
        .has("assets[B].frequency", "F4");
}

#[test]
fn a_maintenance_interval_is_a_service_and_replaces_nothing() {
    import_with(
        "Tag,MTBF (h),Maintenance interval (days),Last maintenance\nM1,312,13,2026-05-28\nM2,720,,2026-05-19",
        in_june(),
    )
    .has("assets[M1].interval", "")
    .has("assets[M1].jobs[Service].every", "13 d")
    .has("assets[M1].jobs[Service].last.date", "2026-05-28")
    .has("assets[M2].extra[Last maintenance]", "2026-05-19")
    .leads_with("taken as a service");
    import("Tag,Shape,Scale (d),PM interval (d)\nK1,2,100,60").has("assets[K1].interval", "60 d");
}

#[test]
fn the_parent_of_a_location_is_no_parent_of_the_item() {
    import("ID,Name,Parent,Location,Parent Location\n701,Fan,,Deck 2,Ship\n702,Pump,,Deck 3,Ship")
        .has("assets[701].parent", "");
}

#[test]
fn the_day_of_purchase_dates_no_reading() {
    for header in ["in_service", "Received"] {
        let text = format!(
            "equipment_id,description,{header},hour_meter\n191,Truck,2019-04-01,12453\n605,Scoop,2020-09-14,5488\n351,Drill,2018-11-26,4890"
        );
        import_with(&text, in_june()).has("assets[191].name", "Truck").has("events[#1].date", "2026-06-06");
    }
}
