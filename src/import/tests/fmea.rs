use super::*;
use rust_xlsxwriter::{ExcelDateTime, Format};

#[test]
fn blanks_mean_as_above_until_a_higher_level_changes() {
    let imported = import(
        "System,Component,Sub-Component,Potential Failure Mode,Potential Effect(s) of Failure,Severity,Potential Cause(s),Occurrence,Detection,RPN
Fuel,Tank,Cap,Leaks,Fire,8,Wear,2,3,48
,,,,,,Impact,1,3,24
,,,,,,Frost,,,
,Filter,,Clogs,Stall,4,Dirt,5,2,0
Air,Filter,,Tears,Dust,3,Age,2,2,12",
    );
    imported
        .has("assets[Cap].parent", "Tank")
        .has("assets[Tank].level", "function")
        .has("assets[Fuel].level", "system");
    imported
        .has("assets[Cap].modes[#2]", "{name: Leaks, cause: Impact; Frost, effect: Fire, rating: {s: 8, o: 1, d: 3}}");
    imported
        .has("assets[Filter].level", "")
        .has("assets[Filter].parent", "Fuel")
        .has("assets[Filter (2)].parent", "Air");
    assert_eq!(imported.says("`0` for 4 x 5 x 2 = 40").rows(Outcome::Repaired), [5]);
}

#[test]
fn headers_in_six_languages() {
    for header in [
        "Item;Failure Mode;Cause;SEV;OCC;DET",
        "Nama Komponen;Mode Kegagalan;Penyebab;Keparahan (S);Kejadian (O);Deteksi (D)",
        "Élément;Mode de défaillance;Causes possibles;G;F;D",
        "Bauteil;Möglicher Fehler;Fehlerursache;B;A;E",
        "Equipo;Modo de fallo potencial;Causa;Severidad;Ocurrencia;Detección",
        "Componente;Modo de falha;Causa potencial;Severidade;Ocorrência;Detecção",
    ] {
        import(&format!("{header}\nPump;Leak;Seal;7;3;2"))
            .has("assets[Pump].modes", "[{name: Leak, cause: Seal, rating: {s: 7, o: 3, d: 2}}]");
    }
}

#[test]
fn prose_is_never_a_score_and_unknown_columns_are_kept() {
    import("No,Component,Failure mode,Detection,Severity of effect,Action owner\n1,Fan,Stops,Low airflow alarm,6,Deck")
        .has(
            "assets[Fan].modes[Stops]",
            "{name: Stops, detection: Low airflow alarm, rating: {s: 6}, extra: {\"No\": \"1\", Action owner: Deck}}",
        );
}

#[test]
fn a_second_set_of_scores_is_after_action() {
    for header in [
        "Item,Failure mode,S,O,D,RPN,Action,S,O,D,RPN",
        "Item,Failure mode,Sev,Occ,Det,RPN,Action,New Sev,New Occ,New Det,New RPN",
        ",,,,,,,Action results,,,\nItem,Failure mode,S,O,D,RPN,Action,S,O,D,RPN",
        "Item,Potential,S,O,D,R,Recommended,S,O,D,R\n,Failure,e,c,e,P,Action,e,c,e,P\n,Mode,v,c,t,N,,v,c,t,N",
    ] {
        let imported = import(&format!("{header}\nPump,Leak,7,3,4,84,Alarm,7,3,2,42"));
        imported.has(
            "assets[Pump].modes",
            "[{name: Leak, rating: {s: 7, o: 3, d: 4}, action: Alarm, after: {s: 7, o: 3, d: 2}}]",
        );
    }
}

#[test]
fn experts_side_by_side_or_row_by_row() {
    for table in [
        "Item,Failure mode,S maker,O maker,D maker,S ship,O ship,D ship\nPump,Leak,8,7,6,5,4,3",
        "Item,Failure mode,maker,,,ship,,\n,,S,O,D,S,O,D\nPump,Leak,8,7,6,5,4,3",
        "Item,Failure mode,Severity,,Occurrence,,Detection,\n,,maker,ship,maker,ship,maker,ship\nPump,Leak,8,5,7,4,6,3",
        "Item,Failure mode,Expert,S,O,D\nPump,Leak,maker,8,7,6\n,,ship,5,4,3\nFan,Stops,ship,1,1,1",
    ] {
        let imported = import(table);
        imported.has("experts", "[maker, ship]").has(
            "assets[Pump].modes",
            "[{name: Leak, ratings: {maker: {s: 8, o: 7, d: 6}, ship: {s: 5, o: 4, d: 3}}}]",
        );
    }
    import("Item,Failure mode,S1,S2,S3,Mean S,O1,O2,O3,D1,D2,D3\nPump,Leak,1,2,3,2,4,5,6,7,8,9")
        .has("assets[Pump].modes[Leak].ratings[expert 2]", "{s: 2, o: 5, d: 8}");
}

#[test]
fn classes_alone_fill_the_matrix() {
    let imported = import("Item,Failure mode,Severity,Likelihood\nPump,Leak,C2,possible\nPump,Seizes,High,F1");
    imported
        .has("assets[Pump].consequence", "C3")
        .has("assets[Pump].frequency", "F3")
        .has("assets[Pump].modes[Leak].severity", "C2");
    let imported = import("Item,Failure mode,Severity class,Probability\nPump,Leak,II,Remote\nFan,Stops,Marginal,B");
    imported
        .has("method.matrix", "hazard-index")
        .has("assets[Pump].consequence", "critical")
        .has("assets[Fan].frequency", "probable");

    let numbered = "Item,Hazard,Consequence,Likelihood\nPump,Leak,5,2";
    import(numbered)
        .has("assets[Pump].consequence", "C3")
        .has("assets[Pump].frequency", "F2")
        .says("from 1 (least) to 5");
    let worded = import("Item,Hazard,Impact,Likelihood\nPump,Leak,Minor,Almost certain\nFan,Fire,Catastrophic,Low");
    worded
        .has("assets[Pump].consequence", "C1")
        .has("assets[Pump].frequency", "F4")
        .has("assets[Fan].consequence", "C3");
    let classes = vec![("5".into(), "C1".into()), ("2".into(), "F3".into())];
    import_with(numbered, Options { classes, ..Options::default() })
        .has("assets[Pump].consequence", "C1")
        .has("assets[Pump].frequency", "F3");
}

#[test]
fn slid_rows_are_put_back_or_skipped() {
    let imported = import(
        "Component,Failure mode,Cause,Effect,Severity,Occurrence,Detection,RPN
Gear,Wear,Dry,Noise,5,4,4,80
Shaft,Bends,Load, and heat,Noise,4,5,7,140
Cam,Pits,Water,7,2,9,126
Fan,Stops,96,Fit a gauge,24
Belt,Slips,Oil,Stop,3,15,2,90
Part,Potential failure,Severity,Cause,Occurrence,Detection
Cog,Chips,8,Dust,2,3",
    );
    imported.has(
        "assets[Shaft].modes",
        "[{name: Bends, cause: \"Load, and heat\", effect: Noise, rating: {s: 4, o: 5, d: 7}}]",
    );
    imported
        .has("assets[Cam].modes[Pits].rating", "{s: 7, o: 2, d: 9}")
        .has("assets[Cog].modes[Chips].rating", "{s: 8, o: 2, d: 3}");
    imported
        .has("assets[Belt].modes[Slips].rating", "{s: 3, d: 2}")
        .has("assets[Belt].modes[Slips].extra[Occurrence]", "15");
    assert_eq!((imported.rows(Outcome::Repaired), imported.rows(Outcome::Skipped)), (vec![3, 4, 6], vec![5, 7]));
}

#[test]
fn a_form_with_a_template_title_merges_legend_and_signatures() {
    let mut book = rust_xlsxwriter::Workbook::new();
    let plain = Format::new();
    for name in ["Template", "Pump"] {
        let sheet = book.add_worksheet().set_name(name).unwrap();
        sheet.write_row(0, 1, ["Equipment:", "Feed pump"]).unwrap();
        for (column, name) in [(1, "Failure mode"), (2, "Cause")] {
            sheet.merge_range(2, column, 3, column, name, &plain).unwrap();
        }
        sheet.merge_range(2, 3, 2, 6, "Risk", &plain).unwrap().write_row(3, 3, ["S", "O", "D", "RPN"]).unwrap();
        sheet.write_column(4, 6, [0; 5]).unwrap();
    }
    let sheet = book.worksheet_from_index(1).unwrap();
    for (column, text) in [(1, "Leak"), (3, "7"), (4, "3"), (5, "2"), (6, "42")] {
        sheet.merge_range(4, column, 5, column, text, &plain).unwrap();
    }
    sheet
        .write_column(4, 2, ["Seal", "Gasket", "Dry"])
        .unwrap()
        .write(6, 1, "Seizes")
        .unwrap()
        .write_row(6, 4, [2, 2])
        .unwrap();
    sheet
        .write_with_format(6, 3, ExcelDateTime::from_ymd(2021, 7, 8).unwrap(), &Format::new().set_num_format("d-mmm"))
        .unwrap();
    sheet
        .write_column(4, 8, ["Severity", "1 = none"])
        .unwrap()
        .write_column(10, 1, ["Approved by:", "Chief engineer"])
        .unwrap();

    let imported = import_workbook(&open_xlsx(&mut book), &Options::default(), &Project::empty("Test"));
    imported.has("assets[Feed pump].modes[Leak]", "{name: Leak, cause: Seal; Gasket, rating: {s: 7, o: 3, d: 2}}");
    imported.has("assets[Feed pump].modes[Seizes].rating", "{o: 2, d: 2}").says("turned into a date");
    assert_eq!((imported.summary.gains.modes, imported.rows(Outcome::Skipped)), (2, vec![8, 9, 11, 12]));
}

#[test]
fn modes_are_updated_by_name_and_cause() {
    let project = "format: 1\nname: T\nassets:\n- {tag: P-1, name: Pump, modes: [{name: Leak, cause: Seal, note: mine, rating: {s: 1, o: 1, d: 1}}]}";
    let imported =
        import_into("Component,Failure mode,Cause,S,O,D\nPump,Leak,Crack,9,1,1\nPump,Leak,Seal,7,3,2", project);
    imported
        .has("assets[P-1].modes[#1].note", "mine")
        .has("assets[P-1].modes[#1].rating.s", "7")
        .has("assets[P-1].modes[#2].cause", "Crack");
}

#[test]
fn a_tag_keeps_its_parts_together() {
    let imported =
        import("Tag,Equipment,Component,Failure mode,S,O,D\nP-1,Pump,Seal,Leak,7,3,2\n,,Bearing,Noise,4,3,2");
    imported.has("assets[P-1].name", "Pump").has("assets[P-1].modes[Noise].extra[Component]", "Bearing");
}

#[test]
fn headings_name_the_items_where_no_column_does() {
    let imported = import("No,Failure mode,S,O,D\nFeed pump,,,,\n1,Leak,7,3,2\nFan,,,,\n2,Stops,7-8,3,2");
    imported
        .has("assets[Feed pump].modes[Leak].rating.s", "7")
        .has("assets[Fan].modes[Stops].extra[S]", "7-8")
        .says("is not a score");
}
