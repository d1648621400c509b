//! One FMEA over several sheets: the same failure modes, with further columns.

use super::{Row, Section};
use crate::import::notes::{Notes, Outcome};
use crate::import::workbook::Cell;
use crate::import::{Column, Field};
use crate::text::{fold, quoted, same};
use compact_str::CompactString;
use foldhash::HashMap;
use std::collections::VecDeque;

/// Gives each row the cells of the row in `more` that has its failure mode. Namesakes are paired in order.
pub fn widen(sections: &mut [Section], more: &[Section], notes: &mut Notes) {
    for other in more {
        let is_shared = |field: &Field| other.has(*field) && sections.iter().all(|section| section.has(*field));
        let fields: Vec<_> = [Field::Tag, Field::Name, Field::Mode].into_iter().filter(is_shared).collect();
        let mut partners = HashMap::<_, VecDeque<&Row>>::default();
        for (key, row) in keys(other, &fields).into_iter().zip(&other.rows) {
            partners.entry(key).or_default().push_back(row);
        }
        for section in sections.iter_mut() {
            let widths = section.rows.iter().map(|row| row.cells.len());
            let offset = widths.chain(section.columns.iter().map(|column| column.index + 1)).max().unwrap_or(0);
            for (key, row) in keys(section, &fields).into_iter().zip(&mut section.rows) {
                if let Some(partner) = partners.get_mut(&key).and_then(VecDeque::pop_front) {
                    row.cells.to_mut().resize(offset, Cell::default());
                    row.cells.to_mut().extend_from_slice(&partner.cells);
                }
            }
            add_columns(&mut section.columns, &other.columns, offset);
        }
        let mut unpaired: Vec<_> = partners.into_values().flatten().collect();
        unpaired.sort_by_key(|row| row.place);
        for row in unpaired {
            let mode = || quoted(other.column(Field::Mode).map_or("", |column| &row.cell(column).text));
            notes.add_with(Outcome::Skipped, row.place, "the first sheet has no such failure mode", mode);
        }
    }
}

/// Each row's values in these fields, where a blank stands for the one above.
fn keys(section: &Section, fields: &[Field]) -> Vec<Vec<CompactString>> {
    let mut key = vec![CompactString::default(); fields.len()];
    let advance = |row: &Row| {
        for (part, &field) in key.iter_mut().zip(fields) {
            if let Some(cell) = section.column(field).map(|column| row.cell(column)).filter(|cell| !cell.is_empty()) {
                *part = fold(&cell.text);
            }
        }
        key.clone()
    };
    section.rows.iter().map(advance).collect()
}

/// Of what both sheets hold, the later has the last word on scores, and the earlier on all else.
fn add_columns(columns: &mut Vec<Column>, more: &[Column], offset: usize) {
    let filled = || more.iter().filter(|column| column.field != Field::Ignore && !column.samples.is_empty());
    columns.retain(|own| {
        let yields = own.field.is_score() || own.samples.is_empty();
        !(yields && filled().any(|other| other.field == own.field))
    });
    let is_new = |other: &&Column| {
        !columns.iter().any(|own| same(&own.header, &other.header) || (own.field == other.field && own.field.is_read()))
    };
    let new: Vec<_> =
        filled().filter(is_new).map(|column| Column { index: column.index + offset, ..column.clone() }).collect();
    columns.extend(new);
}
