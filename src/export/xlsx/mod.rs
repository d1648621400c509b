//! An Excel workbook: a summary, a sheet for each table, and the project's inputs in a form that imports again.

mod fields;
mod inputs;
mod sheet;

use super::summary::{self, Fact, Masthead};
use super::{Excerpt, Scope};
use crate::tables::{self, Column, Format, Part, Results, Table, Value};
use rust_xlsxwriter::{self as excel, DocProperties, FormatAlign, Worksheet, XlsxError};
use sheet::{Book, Sheet, SheetColumn};

/// Excel allows 31 characters; the rest is room for the number of a continuation.
const LONGEST_SHEET_NAME: usize = 27;

fn sheet_name(table: &Table) -> String {
    let allowed = |c: char| if c.is_alphanumeric() || "-,()".contains(c) { c } else { ' ' };
    let title: String = table.title.chars().map(allowed).collect();
    if title.len() <= LONGEST_SHEET_NAME {
        title
    } else {
        table.name[..1].to_uppercase() + &table.name[1..].replace('_', " ")
    }
}

fn plain(Excerpt { table, rows }: Excerpt<'_>) -> Sheet<'_> {
    let is_filled = |column: &&Column| rows.is_empty() || rows.iter().any(|&row| column.value(row) != Value::Unknown);
    let columns = table.columns.iter().filter(is_filled).map(|column| SheetColumn {
        header: column.title.clone(),
        format: column.format,
        is_result: false,
        value: Box::new(|row| column.value(rows[row])),
    });
    Sheet { name: sheet_name(table), columns: columns.collect(), rows: rows.len() }
}

/// Inputs keep the order of the project file, so that importing them gives the same file.
fn in_file_order(table: &Table, rows: &[usize]) -> Vec<usize> {
    let mut rows = rows.to_vec();
    rows.sort_by_cached_key(|&row| match table.subject(row) {
        tables::Subject { part: Part::Event(event), .. } => (None, event),
        tables::Subject { asset, part: Part::Mode(mode) } => (asset, mode),
        subject => (subject.asset, 0),
    });
    rows
}

fn add_table(book: &mut Book, results: &Results, excerpt: Excerpt) -> Result<(), XlsxError> {
    let (project, Excerpt { table, rows }) = (&results.now.project, excerpt);
    book.notes.extend(table.notes.iter().map(|note| format!("{}: {note}", table.title)));
    match table.name {
        "assets" => book.add(&inputs::assets(project, table, rows)),
        "rpn" => {
            book.add(&plain(excerpt))?;
            book.add(&inputs::fmeca(project, table, &in_file_order(table, rows)))
        }
        _ => book.add(&plain(excerpt)),
    }
}

fn add_everything(book: &mut Book, results: &Results) -> Result<(), XlsxError> {
    book.notes.extend(summary::totals_note(&results.now));
    for name in Results::names() {
        let table = if name == "assets" { Some(tables::assets::tree(&results.now)) } else { results.table(name) };
        let Some(table) = table.filter(|table| table.rows > 0 || name == "assets") else { continue };
        let is_input = matches!(name, "assets" | "events");
        let rows = if is_input { in_file_order(&table, &table.all_rows()) } else { table.all_rows() };
        match name {
            "events" => book.add(&inputs::events(&results.now.project, &table, &rows))?,
            _ => add_table(book, results, Excerpt { table: &table, rows: &rows })?,
        }
    }
    book.add(&inputs::settings(&results.now.project))
}

/// Notes stand here rather than under their tables, where they would be sorted and filtered as rows.
fn summary_sheet(book: &mut Book, results: &Results, scope: Scope) -> Result<Worksheet, XlsxError> {
    let (masthead, mut sheet) = (Masthead::of(results), Worksheet::new());
    let totals = if matches!(scope, Scope::Everything) { summary::totals(&results.now) } else { Vec::new() };
    let notes = book.notes.iter().take(super::grid::MOST_ROWS).map(|note| Fact::text("Note", note.as_str())).collect();
    let blocks = [
        (masthead.title.as_str(), masthead.facts),
        ("Totals", totals),
        ("Methods and assumptions", summary::methods(&results.now)),
        ("Notes", notes),
    ];
    let (heading, mut row) = (excel::Format::new().set_bold().set_font_size(13), 0);
    for (title, facts) in blocks.into_iter().filter(|(_, facts)| !facts.is_empty()) {
        sheet.write_string_with_format(row, 0, title, &heading)?;
        for fact in &facts {
            row += 1;
            book.write(&mut sheet, (row, 0), &fact.label.as_str().into(), Format::Text)?;
            if fact.format == Format::Text {
                let prose = excel::Format::new().set_text_wrap().set_align(FormatAlign::Top);
                sheet.write_string_with_format(row, 1, fact.show(), &prose)?;
            } else {
                book.write(&mut sheet, (row, 1), &fact.value, fact.format)?;
            }
        }
        row += 2;
    }
    sheet.set_name("Summary")?.set_column_width(0, 42)?.set_column_width(1, 70)?.set_print_fit_to_pages(1, 0);
    Ok(sheet)
}

fn build(results: &Results, scope: Scope) -> Result<Vec<u8>, XlsxError> {
    let mut book = Book::new();
    match scope {
        Scope::Everything => add_everything(&mut book, results)?,
        Scope::Table(excerpt) => add_table(&mut book, results, excerpt)?,
    }
    let summary = summary_sheet(&mut book, results, scope)?;
    let sheets = book.workbook.worksheets_mut();
    sheets.insert(if matches!(scope, Scope::Everything) { 0 } else { sheets.len() }, summary);
    // With the report's date in place of the clock's, the same results give the same file.
    if let Some(date) = sheet::excel_date(results.now.today) {
        book.workbook.set_properties(&DocProperties::new().set_creation_datetime(&date));
    }
    book.workbook.save_to_buffer()
}

pub fn workbook(results: &Results, scope: Scope, sink: &mut super::Sink) -> std::io::Result<()> {
    let refusal = |error| format!("the workbook could not be made: {error}; export CSV instead");
    sink.out.write_all(&build(results, scope).map_err(refusal).map_err(std::io::Error::other)?)
}
