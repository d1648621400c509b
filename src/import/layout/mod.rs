//! Finding the table in a workbook: its sheets, its header, its kind, and what each column holds.

mod assign;
mod candidate;
mod content;
mod header;
mod heading;
mod identity;
mod job_names;
mod kind;
mod names;
mod part_names;
mod preface;
mod sample;
mod scores;
mod sheets;
mod sorting;
mod stock_list;

pub use header::is_header_like;
pub use names::{FIRST_ITEM_DEPTH, depth, speaks_of_failure};
pub use preface::{Preface, labelled};

use super::workbook::{Sheet, column_letter};
use super::{Field, Kind, Options, Workbook};
use crate::project::Problems;
use sample::Sample;
use std::ops::Range;

#[derive(Clone, Debug)]
pub struct Layout {
    /// Its position in `Workbook::sheets`.
    pub sheet: usize,
    pub kind: Kind,
    /// Counted from zero.
    pub header_rows: Range<usize>,
    /// Left to right. A column with neither header nor values is left out.
    pub columns: Vec<Column>,
    /// andal wrote the sheet, so its cells are taken as they stand.
    pub native: bool,
    /// Another kind that the table fits as well.
    pub rival: Option<Kind>,
    pub preface: Preface,
    /// Sheets with more rows of the same table, as when each machine or year has its own.
    pub siblings: Vec<Layout>,
    /// Sheets with more columns for the same failure modes.
    pub continuations: Vec<Layout>,
    /// Tables of other kinds about the same items.
    pub companions: Vec<Layout>,
    /// The other sheets that hold anything, by position.
    pub left_out: Vec<(usize, LeftOut)>,
    /// Another sheet is filled in under the same header, whether or not it is read now.
    pub is_one_of_a_set: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum LeftOut {
    Hidden,
    /// The sheet at this position has the same rows, and at least as many.
    CopyOf(usize),
    /// A table of the same kind, with other columns.
    Alike,
    Unrelated,
}

/// What a column's field was guessed from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Basis {
    Header,
    Values,
    /// Its values, though another column's fit as well.
    Contested,
}

impl Layout {
    pub fn column(&self, field: Field) -> Option<&Column> {
        self.columns.iter().find(|column| column.field == field)
    }

    pub fn has(&self, field: Field) -> bool {
        self.column(field).is_some()
    }

    /// This sheet and the others that hold the same table.
    pub fn parts(&self) -> impl Iterator<Item = &Layout> {
        [self].into_iter().chain(&self.continuations).chain(&self.siblings)
    }
}

#[derive(Clone, Debug)]
pub struct Column {
    pub index: usize,
    /// Unique in the table, and never empty.
    pub header: String,
    /// With whatever stands above and below the name, such as a unit.
    pub full_header: String,
    pub field: Field,
    pub basis: Basis,
    /// Whose scores these are, where several sets stand side by side.
    pub expert: Option<String>,
    pub samples: Vec<String>,
}

impl Column {
    pub fn letter(&self) -> String {
        column_letter(self.index)
    }
}

/// Succeeds even if a needed column is not found, so that a preview can offer the choice; `convert` then refuses.
pub fn guess(workbook: &Workbook, options: &Options) -> Result<Layout, Problems> {
    sheets::choose(workbook, options).map_err(|message| workbook.blame(message))
}

/// The columns under a second header, at `row`. A name that the first header has keeps its field.
pub fn columns_under(sheet: &Sheet, row: usize, layout: &Layout, options: &Options) -> Vec<Column> {
    Sample::read(sheet, row..row + 1).columns_like(layout, options)
}
