//! What a sample of a column's cells looks like.

use crate::import::value::{Numeral, WrittenDate, clock_hours, is_ditto, is_nothing, period, score, truth};
use crate::import::vocabulary::WORDS;
use crate::import::workbook::Cell;
use crate::text::fold;
use foldhash::HashSet;

/// Each share is of the filled cells.
#[derive(Clone, Debug, Default)]
pub struct Content {
    pub filled: usize,
    pub distinct: usize,
    pub numbers: f64,
    /// From 1 to 10.
    pub scores: f64,
    pub dates: f64,
    /// Dates that are not bare numbers.
    pub plain_dates: f64,
    /// Short, with a digit and no space, like P-101.
    pub codes: f64,
    pub short: f64,
    pub classes: f64,
    pub work_types: f64,
    /// Such as `Monthly`.
    pub periods: f64,
    /// Yes or no, 1 or 0.
    pub truths: f64,
    /// 1, 2, 3 and so on.
    pub is_row_number: bool,
    pub samples: Vec<String>,
}

const SAMPLES: usize = 3;

impl Content {
    pub fn of<'a>(cells: impl Iterator<Item = &'a Cell>) -> Self {
        let cells: Vec<_> = cells.filter(|cell| !is_nothing(cell) && !is_ditto(cell)).collect();
        let share = |holds: &dyn Fn(&Cell) -> bool| {
            cells.iter().filter(|cell| holds(cell)).count() as f64 / cells.len().max(1) as f64
        };
        let is_number = |cell: &Cell| {
            let has_unit = |numeral: Numeral| numeral.unit.len() <= 3 || WORDS.units.best(&numeral.unit).is_some();
            score(cell).is_some() || clock_hours(cell).is_some() || Numeral::of(cell).is_some_and(has_unit)
        };
        let is_code =
            |text: &str| text.len() <= 30 && !text.contains(' ') && text.contains(|c: char| c.is_ascii_digit());
        let is_class = |text: &str| {
            matches!(text.as_bytes(), [b'C' | b'F' | b'c' | b'f', b'0'..=b'9', ..])
                || WORDS.classes.exact(text.split(['-', '(']).next().unwrap_or(text)).is_some()
        };
        let mut seen = HashSet::default();
        let distinct: Vec<_> = cells.iter().filter(|cell| seen.insert(fold(&cell.text))).collect();
        let counts_up = distinct
            .iter()
            .zip(1..)
            .filter(|(cell, place)| cell.text.trim_end_matches('.') == place.to_string())
            .count();
        Self {
            filled: cells.len(),
            distinct: distinct.len(),
            numbers: share(&is_number),
            scores: share(&|cell| score(cell).is_some_and(|score| (1.0..=10.0).contains(&score))),
            dates: share(&|cell| WrittenDate::of(cell).is_some()),
            plain_dates: share(&|cell| WrittenDate::of(cell).is_some() && !is_number(cell)),
            codes: share(&|cell| is_code(&cell.text)),
            short: share(&|cell| cell.text.len() <= 24),
            classes: share(&|cell| is_class(&cell.text)),
            work_types: share(&|cell| WORDS.work_types.exact(&cell.text).is_some()),
            periods: share(&|cell| period(cell).is_some()),
            truths: share(&|cell| truth(cell).is_some()),
            is_row_number: counts_up * 2 > cells.len(),
            samples: distinct.iter().take(SAMPLES).map(|cell| cell.text.to_string()).collect(),
        }
    }

    /// A few short words, as classes and types are.
    pub fn is_labels(&self) -> bool {
        self.numbers < 0.5 && self.short >= 0.9 && self.distinct <= 8
    }

    pub fn is_flags(&self) -> bool {
        self.distinct == 2 && self.samples.iter().all(|sample| sample == "0" || sample == "1")
    }

    pub fn repeats(&self) -> bool {
        self.distinct < self.filled
    }
}
