//! What there is to tell of single rows, gathered while they are read.

use super::{Field, Medium};
use crate::text::{count, fold};
use compact_str::CompactString;
use foldhash::HashMap;
use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Outcome {
    Skipped,
    /// Skipped, because the project has it.
    Known,
    /// Imported, but not quite as it stood.
    Repaired,
    /// Imported as it stood, and worth a look.
    Noted,
}

/// Rows that had one outcome for one reason.
#[derive(Clone, Debug)]
pub struct Note {
    pub outcome: Outcome,
    pub reason: String,
    /// As a spreadsheet numbers them.
    pub rows: Vec<usize>,
    /// Details of the first few.
    pub examples: Vec<(usize, String)>,
}

/// How a word in the file was understood: a work type as a kind of event, a severity as a class.
#[derive(Clone, Debug)]
pub struct Mapping {
    /// The work type, the consequence or the frequency.
    pub of: Field,
    pub from: String,
    pub to: String,
    pub rows: usize,
}

#[derive(Clone, Debug, Default)]
pub struct Notes {
    pub medium: Medium,
    pub list: Vec<Note>,
    pub mappings: Vec<Mapping>,
    /// Choices made for the file as a whole.
    pub remarks: Vec<String>,
    note_places: HashMap<String, usize>,
    mapping_places: HashMap<(Field, CompactString, CompactString), usize>,
}

const MOST_EXAMPLES: usize = 5;

impl Notes {
    pub fn new(medium: Medium) -> Self {
        Self { medium, ..Self::default() }
    }

    pub fn add(&mut self, outcome: Outcome, row: usize, reason: &str) {
        self.note_of(outcome, row, reason);
    }

    fn note_of(&mut self, outcome: Outcome, row: usize, reason: &str) -> &mut Note {
        let place = self.note_places.get(reason).copied().unwrap_or_else(|| {
            self.list.push(Note { outcome, reason: reason.into(), rows: Vec::new(), examples: Vec::new() });
            self.note_places.insert(reason.into(), self.list.len() - 1);
            self.list.len() - 1
        });
        let note = &mut self.list[place];
        note.rows.push(row);
        note
    }

    pub fn add_with(&mut self, outcome: Outcome, row: usize, reason: &str, example: impl FnOnce() -> String) {
        let note = self.note_of(outcome, row, reason);
        if note.examples.len() < MOST_EXAMPLES {
            note.examples.push((row, example()));
        }
    }

    pub fn map(&mut self, of: Field, from: &str, to: &str) {
        let place = *self.mapping_places.entry((of, fold(from), to.into())).or_insert_with(|| {
            self.mappings.push(Mapping { of, from: from.into(), to: to.into(), rows: 0 });
            self.mappings.len() - 1
        });
        self.mappings[place].rows += 1;
    }

    pub fn remark(&mut self, remark: impl Into<String>) {
        let remark = remark.into();
        if !self.remarks.contains(&remark) {
            self.remarks.push(remark);
        }
    }
}

impl fmt::Display for Note {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        // Every row that lost something is listed, however many there are.
        let (verb, most) = match self.outcome {
            Outcome::Skipped => ("Skipped", usize::MAX),
            Outcome::Known => ("Skipped", 12),
            Outcome::Repaired => ("Repaired", usize::MAX),
            Outcome::Noted => ("Kept", 12),
        };
        write!(f, "{verb} {}: {} ({}).", count(self.rows.len(), "row"), self.reason, ranges(&self.rows, most))
    }
}

/// "row 4", or "rows 2-5, 9".
pub fn ranges(rows: &[usize], most: usize) -> String {
    let run = |run: &[usize]| if let [first, .., last] = run { format!("{first}-{last}") } else { run[0].to_string() };
    let runs: Vec<_> = rows.chunk_by(|a, b| a + 1 == *b).map(run).collect();
    let rest = if runs.len() > most { " and others" } else { "" };
    format!("row{} {}{rest}", if rows.len() == 1 { "" } else { "s" }, runs[..runs.len().min(most)].join(", "))
}
