//! What is wrong with a user's input, where, and how to mend it.

use super::Path;
use crate::text::{count, printable};
use std::fmt;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Problem {
    /// Keys as written and positions, so that the line can be looked up.
    pub place: Path,
    pub line: Option<usize>,
    /// The place as a person would name it: "asset K11, life.shape".
    pub subject: String,
    /// The cause and the cure, joined by a semicolon.
    pub message: String,
}

impl Problem {
    pub fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), ..Self::default() }
    }

    pub fn on_line(line: usize, message: impl Into<String>) -> Self {
        Self { line: Some(line), ..Self::new(message) }
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        if let Some(line) = self.line {
            write!(f, "line {line}: ")?;
        }
        if !self.subject.is_empty() {
            write!(f, "{}: ", printable(&self.subject))?;
        }
        write!(f, "{}", printable(&self.message))
    }
}

/// Everything that is wrong with one file or one edit.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub struct Problems {
    pub file: Option<String>,
    pub list: Vec<Problem>,
}

impl Problems {
    pub fn in_file(self, file: &std::path::Path) -> Self {
        Self { file: Some(file.display().to_string()), ..self }
    }
}

impl From<Vec<Problem>> for Problems {
    fn from(list: Vec<Problem>) -> Self {
        Self { file: None, list }
    }
}

impl From<Problem> for Problems {
    fn from(problem: Problem) -> Self {
        vec![problem].into()
    }
}

impl From<String> for Problems {
    fn from(message: String) -> Self {
        Problem::new(message).into()
    }
}

impl fmt::Display for Problems {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        const MOST_SHOWN: usize = 200;
        let file = self.file.as_deref().map(|file| format!("{}: ", printable(file))).unwrap_or_default();
        let mut lines: Vec<_> = self.list.iter().take(MOST_SHOWN).map(|problem| format!("{file}{problem}")).collect();
        if self.list.len() > MOST_SHOWN {
            lines.push(format!("{file}and {}", count(self.list.len() - MOST_SHOWN, "more problem")));
        }
        write!(f, "{}", lines.join("\n"))
    }
}
