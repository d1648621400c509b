use super::*;

const ASSETS: &str = r#"tag,name,parent,level,class,consequence,consequence.safety,life.fit,life.failures,observed.to,extra[Drawing no],note,risk (computed)
007,'=A1,Total,,gear,C2,,auto,"[210, 260]",2021-10-27,0012,"two
lines",H
Total,N/A,,,,,C3,,,,,,M"#;

const FMECA: &str = "tag,name,mode,cause,ratings[maker].s,ratings[maker].o,after.d,rpn (computed)
007,'=A1,Leak,Seal,8,7.5,2,99
007,'=A1,Leak,,3,,,";

const PROJECT: &str = r#"
format: 1
name: Test
experts: [maker]
assets:
  - tag: "007"
    name: =A1
    parent: Total
    class: gear
    consequence: C2
    life: {fit: auto, failures: [210, 260]}
    observed: {to: 2021-10-27}
    extra: {Drawing no: "0012"}
    note: "two\nlines"
    modes:
      - {name: Leak, cause: Seal, ratings: {maker: {s: 8, o: 7.5}}, after: {d: 2}}
      - {name: Leak, ratings: {maker: {s: 3}}}
  - {tag: Total, name: N/A, consequence: {safety: C3}}
"#;

#[test]
fn both_sheets_of_a_workbook_come_back_whole() {
    let sheet = |text| Workbook::from_text(text).unwrap().sheets.remove(0);
    let workbook =
        Workbook { sheets: vec![sheet("Tag,Name,Risk\n007,x,H"), sheet(FMECA), sheet(ASSETS)], ..Workbook::default() };
    let imported = import_workbook(&workbook, &Options::default(), &Project::empty("Test"));
    assert_eq!(imported.project.root(), Project::parse(PROJECT).unwrap().root());
}

#[test]
fn a_value_that_the_project_refuses_is_left_out_with_a_note() {
    let imported = import("tag,mtbf,life.distribution,life.shape,life.scale\nA,5,weibull,2,9\nB,5 y,weibull,-2,9");
    imported
        .has("assets[A]", "{tag: A, life: {distribution: weibull, shape: 2, scale: 9}}")
        .has("assets[B]", "{tag: B, mtbf: 5 y}");
    assert_eq!(imported.rows(Outcome::Repaired), [2, 3]);
}
