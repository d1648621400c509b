//! A table's headings and first rows, from which everything about it is guessed.

use super::{content::Content, header::is_header_like, heading::Heading};
use crate::import::vocabulary::words;
use crate::import::workbook::{Cell, Origin, Sheet, column_letter};
use crate::text::{fold, nearest, quoted, same};
use foldhash::HashSet;
use std::ops::Range;

const SAMPLED_ROWS: usize = 400;

pub struct Sample<'a> {
    sheet: &'a Sheet,
    /// The first rows under the header.
    pub rows: Vec<&'a [Cell]>,
    pub headings: Vec<Heading>,
    pub contents: Vec<Content>,
    pub names: Vec<String>,
}

impl<'a> Sample<'a> {
    pub fn read(sheet: &'a Sheet, header: Range<usize>) -> Self {
        let is_data = |cells: &&[Cell]| cells.first().is_some_and(|first| !first.text.starts_with("# "));
        let below = sheet.rows[header.end..].iter().map(Vec::as_slice).filter(is_data);
        let rows: Vec<_> = below.take(SAMPLED_ROWS).take_while(|cells| !is_header_like(cells)).collect();
        let width = sheet.rows[header.start..].iter().take(10 * SAMPLED_ROWS).map(Vec::len).max().unwrap_or(0);
        let headings: Vec<_> = (0..width).map(|column| Heading::read(sheet, &header, column)).collect();
        let content = |column: usize| {
            let cells = rows.iter().filter_map(|cells| cells.get(column)).filter(|cell| cell.origin != Origin::Left);
            let later = sheet.rows[header.end..].iter().skip(SAMPLED_ROWS).filter_map(|cells| cells.get(column));
            Some(Content::of(cells))
                .filter(|content| content.filled > 0)
                .unwrap_or_else(|| Content::of(later.filter(|cell| cell.is_typed()).take(SAMPLED_ROWS)))
        };
        let contents = (0..width).map(content).collect();
        Self { sheet, rows, names: unique_names(&headings), headings, contents }
    }

    pub fn headers(&self) -> Vec<&str> {
        self.headings.iter().map(|heading| heading.own.last().map_or("", String::as_str)).collect()
    }

    /// An empty template has rows too, but only formulas in them.
    pub fn rows_with_text(&self) -> usize {
        let has_text = |cells: &[Cell]| {
            cells.iter().any(|cell| cell.text.contains(char::is_alphabetic) && !cell.text.starts_with('#'))
        };
        let sampled = self.rows.iter().filter(|cells| has_text(cells)).count();
        if sampled == SAMPLED_ROWS { self.sheet.rows.len() } else { sampled }
    }

    /// The column with this header or letter.
    pub fn find(&self, name: &str) -> Result<usize, String> {
        let columns = || 0..self.names.len();
        let by_name = || columns().find(|&at| same(&self.names[at], name) || same(&self.headings[at].full(), name));
        let by_words = || {
            columns().find(|&at| {
                words(&self.headings[at].name()).concat() == words(name).concat() && !words(name).is_empty()
            })
        };
        let by_letter = || columns().find(|&at| same(&column_letter(at), name));
        by_name().or_else(by_words).or_else(by_letter).ok_or_else(|| {
            let names = || self.names.iter().map(String::as_str);
            let hint =
                nearest(name, names()).map(|near| format!("did you mean {}? ", quoted(near))).unwrap_or_default();
            let known: Vec<_> = names().take(60).map(quoted).collect();
            let (name, known) = (quoted(name), known.join(", "));
            format!("there is no column {name}; {hint}--map takes a column's letter or one of {known}")
        })
    }
}

fn unique_names(headings: &[Heading]) -> Vec<String> {
    let own: Vec<_> = headings.iter().map(Heading::name).collect();
    let mut taken = HashSet::default();
    let name = |(at, heading): (usize, &Heading)| {
        let is_shared = own.iter().filter(|other| same(other, &own[at])).count() > 1;
        let needs_label = is_shared || (own[at].len() < 3 && !heading.shared.is_empty());
        let name = if needs_label { heading.full() } else { own[at].clone() };
        match name {
            _ if own[at].is_empty() => format!("Column {}", column_letter(at)),
            name if taken.insert(fold(&name)) => name,
            name => format!("{name} (column {})", column_letter(at)),
        }
    };
    headings.iter().enumerate().map(name).collect()
}
