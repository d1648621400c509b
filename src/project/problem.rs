//! What is wrong with a user's input, where, and how to mend it.

use super::{Path, Step};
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
    /// A value that is absent and needed, so that an editor can ask for it.
    pub missing: Option<Path>,
}

/// A path that costs nothing until there is a problem to report.
#[derive(Clone, Copy)]
pub enum Place<'a> {
    Top,
    Key(&'a Place<'a>, &'a str),
    Index(&'a Place<'a>, usize),
}

impl<'a> Place<'a> {
    pub fn key(&'a self, key: &'a str) -> Self {
        Self::Key(self, key)
    }

    pub fn index(&'a self, index: usize) -> Self {
        Self::Index(self, index)
    }

    pub fn is_top(&self) -> bool {
        matches!(self, Self::Top)
    }

    fn path(&self) -> Path {
        match self {
            Self::Top => Path::default(),
            Self::Key(outer, key) => outer.path().then(Step::Key((*key).into())),
            Self::Index(outer, index) => outer.path().position(*index),
        }
    }

    pub fn problem(&self, message: impl Into<String>) -> Problem {
        Problem { place: self.path(), ..Problem::new(message) }
    }

    pub fn missing(&self, key: &str, message: impl Into<String>) -> Problem {
        Problem { missing: Some(self.key(key).path()), ..self.key(key).problem(message) }
    }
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
    pub const MOST_SHOWN: usize = 200;

    /// The first problem on one line, for where there is room for no more.
    pub fn summary(&self) -> String {
        let first =
            self.list.first().map(|problem| Problem { line: None, ..problem.clone() }.to_string()).unwrap_or_default();
        match self.list.len() {
            0 | 1 => first,
            all => format!("{first} (and {} more)", all - 1),
        }
    }

    pub fn or_in_file(self, file: &std::path::Path) -> Self {
        if self.file.is_some() { self } else { self.in_file(file) }
    }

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
        let file = self.file.as_deref().map(|file| format!("{}: ", printable(file))).unwrap_or_default();
        let mut lines: Vec<_> =
            self.list.iter().take(Self::MOST_SHOWN).map(|problem| format!("{file}{problem}")).collect();
        if self.list.len() > Self::MOST_SHOWN {
            lines.push(format!("{file}and {}", count(self.list.len() - Self::MOST_SHOWN, "more problem")));
        }
        write!(f, "{}", lines.join("\n"))
    }
}
