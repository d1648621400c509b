//! What a user can tell the importer when a file leaves it open.

use super::value::{DateOrder, DecimalMark, Unit};
use super::{Field, Kind};
use crate::project::model::EventKind;
use crate::project::{Problem, Problems};

/// Where the user makes these choices, which decides how a message words its cure.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Medium {
    #[default]
    CommandLine,
    Preview,
}

impl Medium {
    pub fn either<'a>(self, with_flags: &'a str, in_preview: &'a str) -> &'a str {
        if self == Self::CommandLine { with_flags } else { in_preview }
    }

    /// Words that a preview does without, since it shows the choice itself.
    pub fn flag(self, words: &str) -> &str {
        self.either(words, "")
    }
}

/// What a file leaves open.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Question {
    Dates,
    Decimal,
    Unit(Field),
}

/// Why a table is not imported, and the first question whose answer would help.
#[derive(Debug)]
pub struct Refusal {
    pub problems: Problems,
    pub question: Option<Question>,
}

impl Refusal {
    pub(super) fn asking(question: Question, message: String) -> Self {
        Self { problems: message.into(), question: Some(question) }
    }
}

impl From<Problems> for Refusal {
    fn from(problems: Problems) -> Self {
        Self { problems, question: None }
    }
}

impl From<String> for Refusal {
    fn from(message: String) -> Self {
        Problems::from(Problem::new(message)).into()
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Options {
    pub medium: Medium,
    /// What is dated later has not been observed.
    pub today: Option<jiff::civil::Date>,
    pub kind: Option<Kind>,
    pub sheet: Option<String>,
    /// As a spreadsheet numbers it.
    pub header_row: Option<usize>,
    /// A field, and its column by header or letter.
    pub map: Vec<(Field, String)>,
    pub dates: Option<DateOrder>,
    pub decimal: Option<DecimalMark>,
    /// With no field, for every column that names no unit.
    pub units: Vec<(Option<Field>, Unit)>,
    /// A work type, or `*` for those that are not known, and its kind of event.
    pub kinds: Vec<(String, EventKind)>,
    /// Corrective work renewed the part.
    pub renewed: bool,
    /// A severity or likelihood as the file writes it, and its class in the project's matrix.
    pub classes: Vec<(String, String)>,
    /// The item of the rows that name none.
    pub tag: Option<String>,
}
