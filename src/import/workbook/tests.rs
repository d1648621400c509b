use super::*;
use rust_xlsxwriter::{ExcelDateTime, Format};
use std::io::Write;

fn open(bytes: &[u8]) -> Result<Workbook, String> {
    Workbook::from_bytes(bytes, &|_| ())
}

/// Rows joined by `/` and cells by `|`.
fn grid(bytes: impl AsRef<[u8]>) -> String {
    let row = |cells: &Vec<Cell>| cells.iter().map(|cell| cell.text.as_str()).collect::<Vec<_>>().join("|");
    open(bytes.as_ref()).unwrap().sheets[0].rows.iter().map(row).collect::<Vec<_>>().join("/")
}

fn archive(name: &str, content: &[u8]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    zip.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
    zip.write_all(content).unwrap();
    zip.finish().unwrap().into_inner()
}

fn ods(rows: &str) -> Vec<u8> {
    archive("content.xml", format!(r#"<o><table:table table:name="S">{rows}</table:table></o>"#).as_bytes())
}

#[test]
fn separators_quotes_and_blank_lines() {
    assert_eq!(grid("a;b\r\n\r\n1,5; \"x;\r\n\"\"y\"\"\"\r\n"), "a|b//1,5|x;\n\"y\"");
    assert_eq!(grid("sep=;\na,b;c"), "/a,b|c");
    assert_eq!(grid("a\tb\r=\"007\"\t\u{200b}x\u{a0}"), "a|b/007|x");
}

#[test]
fn a_stray_quote_costs_no_other_row() {
    assert_eq!(grid("a,\"open\nb,c\nd,\"e\"\n\"2\" pipe, bent\",f"), "a|\"open/b|c/d|e/2\" pipe, bent|f");
}

#[test]
fn encodings() {
    assert_eq!(grid(b"40\xb0;pomp\xe9"), "40°|pompé");
    assert_eq!(grid(b"\xc3\xa9;\xe9"), "é|é");
    assert_eq!(grid("e\u{301};x"), "é|x");
    assert_eq!(
        grid(encoding_rs::WINDOWS_1251.encode("Топливный насос;Течь уплотнения").0),
        "Топливный насос|Течь уплотнения"
    );
}

#[test]
fn xlsx_keeps_zeros_dates_and_merges() {
    let mut book = rust_xlsxwriter::Workbook::new();
    let sheet = book.add_worksheet();
    sheet.write_with_format(0, 0, 7, &Format::new().set_num_format("000")).unwrap();
    sheet.write_with_format(0, 1, 601.01, &Format::new().set_num_format("0.000")).unwrap();
    let day = ExcelDateTime::from_ymd(2021, 3, 4).unwrap();
    sheet.write_with_format(0, 2, day, &Format::new().set_num_format("dd/mm/yy")).unwrap();
    sheet.merge_range(1, 0, 2, 1, "m", &Format::new()).unwrap();
    sheet.write(2, 2, 0.1 + 0.2).unwrap();
    assert_eq!(grid(book.save_to_buffer().unwrap()), "007|601.010|2021-03-04/m|m/m|m|0.3");
}

#[test]
fn ods_keeps_zeros_dates_and_merges() {
    let rows = r#"<table:table-row>
        <table:table-cell table:number-rows-spanned="2"><office:annotation><text:p>no</text:p></office:annotation><text:p>a &amp; b</text:p></table:table-cell>
        <table:table-cell office:value-type="float" office:value="7"><text:p>007</text:p></table:table-cell>
        <table:table-cell table:number-columns-repeated="16000"/></table:table-row>
        <table:table-row><table:covered-table-cell/>
        <table:table-cell office:value-type="date" office:date-value="2021-03-04T10:00:00"/></table:table-row>
        <table:table-row table:number-rows-repeated="1048000"><table:table-cell/></table:table-row>"#;
    assert_eq!(grid(ods(rows)), "a & b|007/a & b|2021-03-04");
}

#[test]
fn ods_hides_a_sheet_by_its_style() {
    let content = r#"<o><style:style style:name="a"><style:table-properties table:display="false"/></style:style>
        <style:style style:name="b"><style:table-properties table:display="true"/></style:style>
        <table:table table:style-name="a"/><table:table table:style-name="b"/></o>"#;
    let sheets = open(&archive("content.xml", content.as_bytes())).unwrap().sheets;
    assert_eq!(sheets.iter().map(|sheet| sheet.hidden).collect::<Vec<_>>(), [true, false]);
}

#[test]
fn vast_sheets_are_refused_at_a_stated_limit() {
    let mut book = rust_xlsxwriter::Workbook::new();
    book.add_worksheet().write(0, 0, 1).unwrap().write(1_048_575, 16_383, 1).unwrap();
    assert!(open(&book.save_to_buffer().unwrap()).unwrap_err().contains("XFD1048576 lies beyond the limit"));
    let wide = r#"<table:table-row><table:table-cell table:number-columns-repeated="999999999"><text:p>x</text:p></table:table-cell></table:table-row>"#;
    assert!(open(&ods(wide)).unwrap_err().contains("limit"));
}

#[test]
fn an_archive_is_held_to_the_size_it_states() {
    let stating = |size: u32| {
        let mut bytes = archive("content.xml", &[b' '; 100_000]);
        let directory = bytes.windows(4).rposition(|window| window == b"PK\x01\x02").unwrap();
        bytes[directory + 24..directory + 28].copy_from_slice(&size.to_le_bytes());
        open(&bytes).unwrap_err()
    };
    assert!(stating(4_000_000_000).contains("500 MB"));
    assert!(stating(10).contains("damaged"));
}

#[test]
fn other_files_are_named_for_what_they_are() {
    let cases: [(&[u8], &str); 4] = [
        (b"%PDF-1.7", "PDF"),
        (b"<html><table>", "web page"),
        (b"PK\x03\x04cut short", "damaged"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "damaged"),
    ];
    for (bytes, cause) in cases {
        assert!(open(bytes).unwrap_err().contains(cause), "{cause}");
    }
    assert!(without_panic::<()>(|| panic!("in a reader")).unwrap_err().contains("damaged"));
}
