//! Writing rows of values as a worksheet, within Excel's limits.

use super::cell::{Cell, Style, WIDEST_COLUMN};
use super::package::{Outline, Package, column_letters};
use crate::export::sink::{Meter, Sink};
use crate::tables::{Format, Value};
use std::io;
use std::ops::Range;
use unicode_width::UnicodeWidthStr;

/// Under the header.
const MOST_ROWS: usize = 1_048_575;
/// A column of text is as wide as this many of its rows need.
const SAMPLE: usize = 2000;

pub struct SheetColumn<'a> {
    pub header: String,
    /// `Format::Text` shows a number in full.
    pub format: Format,
    pub is_result: bool,
    pub value: Box<dyn Fn(usize) -> Value + 'a>,
}

pub struct Sheet<'a> {
    pub name: String,
    pub columns: Vec<SheetColumn<'a>>,
    pub rows: usize,
}

pub struct Book<'a> {
    pub package: Package<'a>,
    pub meter: Meter<'a>,
    /// What did not fit, for the reader.
    pub notes: Vec<String>,
    most_rows: usize,
}

impl SheetColumn<'_> {
    fn cell(&self, row: usize) -> Option<Cell> {
        Cell::of((self.value)(row), self.format)
    }

    fn header(&self) -> Cell {
        let fill = Some(if self.is_result { "E4E4E4" } else { "D9E6F2" });
        Cell::text(&self.header, Style { fill, is_header: true, is_wrapped: true, ..Style::default() })
    }

    /// Wrapped, and with its filter button.
    fn header_width(&self) -> usize {
        self.header.split(' ').map(str::width).max().unwrap_or(0).max(self.header.width().div_ceil(2)) + 2
    }
}

impl Sheet<'_> {
    fn widths(&self, rows: Range<usize>) -> Vec<usize> {
        let mut widths: Vec<_> = self.columns.iter().map(SheetColumn::header_width).collect();
        let step = rows.len().div_ceil(SAMPLE).max(1);
        // Row by row, since fetching a row from memory costs more than its cells do.
        for row in rows {
            let is_measured =
                |column: &SheetColumn| row % step == 0 || column.format.is_numeric() || column.format == Format::Date;
            for (column, width) in self.columns.iter().zip(&mut widths).filter(|(column, _)| is_measured(column)) {
                *width = column.cell(row).map_or(*width, |cell| cell.width().max(*width));
            }
        }
        widths.into_iter().map(|width| width.min(WIDEST_COLUMN) + 2).collect()
    }
}

impl<'a> Book<'a> {
    pub fn new(sink: &'a mut Sink) -> Self {
        Self { package: Package::new(sink.out), meter: sink.meter, notes: Vec::new(), most_rows: MOST_ROWS }
    }

    /// Rows beyond Excel's limit go on in further sheets.
    pub fn add(&mut self, sheet: &Sheet) -> io::Result<()> {
        let tags = sheet.columns.iter().take(2).position(|column| column.header.eq_ignore_ascii_case("tag"));
        for (part, first) in (0..sheet.rows.max(1)).step_by(self.most_rows).enumerate() {
            let name = if part == 0 { sheet.name.clone() } else { format!("{} {}", sheet.name, part + 1) };
            if part > 0 {
                self.notes.push(format!("{} has too many rows for one sheet, and goes on in {name}.", sheet.name));
            }
            let rows = first..sheet.rows.min(first + self.most_rows);
            let outline = Outline {
                name: name.clone(),
                rows: 1 + rows.len(),
                widths: sheet.widths(rows),
                is_table: true,
                frozen_columns: tags.map_or(0, |at| at + 1),
            };
            self.package.add(outline, |line, at| {
                let Some(row) = line.checked_sub(1).map(|row| first + row) else {
                    return Some(sheet.columns[at].header());
                };
                self.meter.row(row, sheet.rows);
                let cell = sheet.columns[at].cell(row)?;
                if cell.is_cut() {
                    let place = format!("{name}, cell {}{}", column_letters(at), line + 1);
                    self.notes.push(format!("{place}: cut to Excel's limit of 32,767 characters."));
                }
                Some(cell)
            })?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use calamine::Reader;
    use std::io::Cursor;

    fn written(value: impl Fn(usize) -> Value, rows: usize) -> (calamine::Xlsx<Cursor<Vec<u8>>>, Vec<String>) {
        let column =
            SheetColumn { header: "n".into(), format: Format::Count, is_result: false, value: Box::new(value) };
        let mut notes = Vec::new();
        let bytes = Sink::gather(|sink| {
            let mut book = Book { most_rows: 3, ..Book::new(sink) };
            book.add(&Sheet { name: "Log".into(), columns: vec![column], rows })?;
            notes = book.notes;
            book.package.finish()
        });
        (calamine::Xlsx::new(Cursor::new(bytes.unwrap())).unwrap(), notes)
    }

    #[test]
    fn rows_over_the_limit_go_on_in_another_sheet() {
        let (mut read, notes) = written(Value::from, 5);
        let cells: Vec<_> = read.worksheet_range("Log 2").unwrap().cells().map(|cell| cell.2.to_string()).collect();
        assert_eq!(cells, ["n", "3", "4"]);
        assert!(notes[0].contains("Log 2"));
    }

    #[test]
    fn any_text_is_read_back_as_it_was() {
        let texts = ["</t> &amp; ]]> 泵", " a\r\n\tb\x1b ", "_x0041_x0042_"];
        let (mut read, _) = written(|row| texts[row].into(), 3);
        let cells: Vec<_> = read.worksheet_range("Log").unwrap().cells().map(|cell| cell.2.to_string()).collect();
        assert_eq!(cells[1..], texts);
    }

    #[test]
    fn columns_are_lettered_as_in_excel() {
        assert_eq!([0, 25, 26, 701, 702].map(column_letters), ["A", "Z", "AA", "ZZ", "AAA"]);
    }
}
