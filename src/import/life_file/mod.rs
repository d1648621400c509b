//! Tables of lives for `fit`, `trend` and pasting: `time,state[,count]`, `start,end,state[,count]` or a bare column.
//! A column named `entry` gives the age from which each unit was watched.

mod columns;
mod lines;
mod reader;
mod state;
#[cfg(test)]
mod tests;

use super::value::{DecimalMark, Numeral};
use super::workbook::{Sheet, Workbook};
use crate::project::units::Unit;
use crate::project::{Problem, Problems};
use crate::stats::{Observation, Outcome};
use crate::text::quoted;
use columns::Columns;
use lines::lines;
use reader::Reader;
use std::path::Path;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LifeRow {
    /// As a spreadsheet numbers it.
    pub row: usize,
    /// Only for a failure known to lie in (start, time]; 0 if it is only known to precede `time`.
    pub start: Option<f64>,
    /// Above zero.
    pub time: f64,
    pub failed: bool,
    /// One or more.
    pub count: u64,
    /// The age from which it was watched: 0 if from new, and always under `time`.
    pub entry: f64,
}

impl LifeRow {
    pub fn observation(&self) -> Observation {
        let outcome = match self.start {
            Some(start) => Outcome::FailedBetween { start, end: self.time },
            None if self.failed => Outcome::Failed(self.time),
            None => Outcome::Suspended(self.time),
        };
        Observation { outcome, count: self.count, entry: self.entry }
    }
}

pub fn read(path: &Path) -> Result<Vec<LifeRow>, Problems> {
    let workbook = Workbook::open(path, &|_| ())?;
    read_workbook(&workbook).map_err(|problems| workbook.blame(problems))
}

pub fn read_text(text: &str) -> Result<Vec<LifeRow>, Problems> {
    // On one typed line, spaces part the times if there are any, and commas otherwise.
    let words: Vec<_> = text.split_whitespace().map(|word| word.trim_end_matches([',', ';'])).collect();
    let is_list = text.trim().lines().count() == 1 && words.iter().all(|word| Numeral::parse(word).is_some());
    let text = if is_list && words.len() > 1 { &words.join("\t") } else { text };
    read_workbook(&Workbook::from_text(text)?)
}

/// The unit that typed or pasted times name, beside a time or in their header.
pub fn unit_named(text: &str) -> Option<Unit> {
    let without_numbers = text.replace(|c: char| !c.is_alphabetic(), " ");
    Unit::parse(&super::Unit::of_time(&without_numbers)?.symbol()).ok()
}

fn read_workbook(workbook: &Workbook) -> Result<Vec<LifeRow>, Problems> {
    let has_numbers =
        |sheet: &&Sheet| !sheet.hidden && sheet.rows.iter().flatten().any(|cell| Numeral::of(cell).is_some());
    let tables: Vec<&Sheet> = match &workbook.sheets[..] {
        [only] => vec![only],
        sheets => sheets.iter().filter(has_numbers).collect(),
    };
    let outcomes: Vec<_> = tables.iter().map(|sheet| read_sheet(sheet, workbook.separator)).collect();
    let mut named = tables.iter().zip(&outcomes).filter(|(sheet, _)| columns::find_header(&lines(sheet)).is_some());
    match (named.next(), named.next(), &outcomes[..]) {
        (Some((_, outcome)), None, _) | (None, _, [outcome]) => outcome.clone(),
        (None, _, []) => Err(no_times().into()),
        _ => {
            let names: Vec<_> = tables.iter().map(|sheet| quoted(&sheet.name)).collect();
            Err(format!("the sheets {} could each hold the lives; save the one you mean alone", names.join(", "))
                .into())
        }
    }
}

fn no_times() -> String {
    "there are no times; give a column of them, or the columns time,state with state F or S".into()
}

fn read_sheet(sheet: &Sheet, separator: Option<char>) -> Result<Vec<LifeRow>, Problems> {
    let lines = lines(sheet);
    let (columns, data) = Columns::find(&lines)?;
    let times = || data.iter().flat_map(|line| columns.times().map(|column| line.cell(column)));
    let mark = DecimalMark::proved_by(times()).or_else(|| DecimalMark::customary(times(), separator));
    let mut reader = Reader { columns: &columns, mark, unit: None };
    let (mut rows, mut problems) = (Vec::new(), Vec::new());
    for line in data {
        match reader.read(line) {
            Ok(found) => rows.extend(found.into_iter().flatten().filter(|row| row.count > 0)),
            Err(message) => problems.push(Problem { subject: format!("row {}", line.row), ..Problem::new(message) }),
        }
    }
    match (problems.is_empty(), rows.is_empty()) {
        (false, _) => Err(problems.into()),
        (true, true) => Err(no_times().into()),
        (true, false) => Ok(rows),
    }
}
