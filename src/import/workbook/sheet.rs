//! A grid of cells, the same whatever the file's format.

use super::limits::{Budget, check_place};
use compact_str::{CompactString, ToCompactString, format_compact};
use jiff::civil::Date;
use std::ops::Range;
use unicode_normalization::UnicodeNormalization;

/// What a spreadsheet holds behind a cell's text.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Value {
    #[default]
    Text,
    Number(f64),
    Date(Date),
    /// A time of day or a duration.
    Hours(f64),
}

/// Every cell of a merged range holds the range's text; this says where it came from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Origin {
    #[default]
    Own,
    Above,
    Left,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Cell {
    /// Trimmed, composed, and free of invisible characters.
    pub text: CompactString,
    pub value: Value,
    pub origin: Origin,
}

static EMPTY: Cell = Cell { text: CompactString::const_new(""), value: Value::Text, origin: Origin::Own };

impl Cell {
    pub fn empty() -> &'static Self {
        &EMPTY
    }

    pub fn text(text: &str) -> Self {
        Self { text: cleaned(text), ..Self::default() }
    }

    /// Spreadsheets show 15 digits, which hides the noise of binary fractions.
    pub fn number(number: f64) -> Self {
        let written = |number: f64| {
            let is_extreme = number != 0.0 && !(1e-7..1e21).contains(&number.abs());
            if is_extreme { format_compact!("{number:e}") } else { format_compact!("{number}") }
        };
        let mut text = written(number);
        if text.len() > 16 && number.fract() != 0.0 {
            text = written(format_compact!("{number:.14e}").parse().unwrap_or(number));
        }
        Self { text, value: if number.is_finite() { Value::Number(number) } else { Value::Text }, ..Self::default() }
    }

    pub fn date(date: Date) -> Self {
        Self { text: date.to_compact_string(), value: Value::Date(date), ..Self::default() }
    }

    pub fn hours(hours: f64) -> Self {
        let minutes = (hours * 60.0).round() as i64;
        let text = format_compact!("{}:{:02}", minutes / 60, (minutes % 60).abs());
        Self { text, value: Value::Hours(hours), ..Self::default() }
    }

    pub fn is_empty(&self) -> bool {
        self.text.is_empty()
    }

    /// Whether text was typed into this very cell.
    pub fn is_typed(&self) -> bool {
        !self.is_empty() && self.origin == Origin::Own
    }
}

fn cleaned(text: &str) -> CompactString {
    if text.bytes().all(|byte| matches!(byte, b' '..=b'~' | b'\n')) {
        return text.trim().into();
    }
    let mut pieces = text.split("\x1b[");
    let mut plain = String::from(pieces.next().unwrap_or_default());
    for piece in pieces {
        let after_colour = piece.trim_start_matches(|c: char| c.is_ascii_digit() || c == ';').strip_prefix('m');
        plain.push_str(after_colour.unwrap_or(piece));
    }
    let visible = plain
        .replace("\r\n", "\n")
        .nfc()
        .filter_map(|c| match c {
            '\0' | '\u{ad}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{2060}' | '\u{feff}' => None,
            '\u{a0}' | '\u{2007}' | '\u{2009}' | '\u{202f}' => Some(' '),
            '\r' => Some('\n'),
            _ => Some(c),
        })
        .collect::<String>();
    visible.trim().into()
}

#[derive(Clone, Debug, Default)]
pub struct Sheet {
    /// Empty for a text file.
    pub name: String,
    pub hidden: bool,
    /// Row 1 first. A row ends at its last filled cell.
    pub rows: Vec<Vec<Cell>>,
    /// The row and column of each formula that was saved without its value.
    pub unsaved_formulas: foldhash::HashSet<(usize, usize)>,
}

impl Sheet {
    pub fn cell(&self, row: usize, column: usize) -> &Cell {
        self.rows.get(row).and_then(|cells| cells.get(column)).unwrap_or(&EMPTY)
    }

    pub(super) fn put(&mut self, row: usize, column: usize, cell: Cell, budget: &mut Budget) -> Result<(), String> {
        if cell.is_empty() {
            return Ok(());
        }
        check_place(row, column)?;
        if self.rows.len() <= row {
            budget.spend(row + 1 - self.rows.len(), 0)?;
            self.rows.resize_with(row + 1, Vec::new);
        }
        let cells = &mut self.rows[row];
        budget.spend((column + 1).saturating_sub(cells.len()), cell.text.len())?;
        if cells.len() <= column {
            cells.resize_with(column + 1, Cell::default);
        }
        cells[column] = cell;
        Ok(())
    }

    /// Spreads each range's first cell over the range, as far as the sheet has data.
    pub(super) fn merge(&mut self, merges: Vec<Merge>, budget: &mut Budget) -> Result<(), String> {
        let (height, width) = (self.rows.len(), self.rows.iter().map(Vec::len).max().unwrap_or(0));
        for Merge { rows, columns } in merges {
            let first = self.cell(rows.start, columns.start).clone();
            if first.is_empty() {
                continue;
            }
            for row in rows.start..rows.end.min(height) {
                for column in columns.start..columns.end.min(width) {
                    let origin = match (row == rows.start, column == columns.start) {
                        (true, true) => continue,
                        (_, false) => Origin::Left,
                        (false, true) => Origin::Above,
                    };
                    budget.spend(1, 0)?;
                    self.put(row, column, Cell { origin, ..first.clone() }, budget)?;
                }
            }
        }
        Ok(())
    }
}

pub(super) struct Merge {
    pub rows: Range<usize>,
    pub columns: Range<usize>,
}

/// A, B, ... Z, AA.
pub fn column_letter(column: usize) -> String {
    let last = char::from(b'A' + (column % 26) as u8);
    if column < 26 { last.into() } else { format!("{}{last}", column_letter(column / 26 - 1)) }
}
