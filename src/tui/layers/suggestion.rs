//! The answers that a prompt lists, and which of them match what is typed.

use crate::text::fold;
use nucleo_matcher::pattern::{AtomKind, CaseMatching, Normalization, Pattern};
use nucleo_matcher::{Matcher, Utf32Str};

#[derive(Clone)]
pub struct Suggestion {
    /// What the line becomes.
    pub value: String,
    pub note: String,
}

impl Suggestion {
    pub fn new(value: impl Into<String>, note: impl Into<String>) -> Self {
        Self { value: value.into(), note: note.into() }
    }

    pub fn matching(all: &[Suggestion], typed: &str) -> Vec<Suggestion> {
        let texts = all.iter().map(|suggestion| (&*suggestion.value, &*suggestion.note));
        Self::ranked(texts, typed).into_iter().map(|at| all[at].clone()).collect()
    }

    /// Which of these values and notes `typed` matches: the same word first, then those that start with it, then by likeness.
    pub fn ranked<'a>(all: impl Iterator<Item = (&'a str, &'a str)>, typed: &str) -> Vec<usize> {
        let (mut matcher, mut buffer) = (Matcher::default(), Vec::new());
        let (pattern, lower) =
            (Pattern::new(typed, CaseMatching::Ignore, Normalization::Smart, AtomKind::Fuzzy), fold(typed));
        let mut score = |(value, note): (&str, &str)| {
            let value = fold(value);
            let by_value = pattern.score(Utf32Str::new(&value, &mut buffer), &mut matcher);
            let found = by_value.is_some() || fold(note).contains(&*lower);
            found.then(|| (value == lower, value.starts_with(&*lower), by_value))
        };
        let mut scored: Vec<_> = all.enumerate().filter_map(|(at, texts)| Some((score(texts)?, at))).collect();
        scored.sort_by_key(|(score, _)| std::cmp::Reverse(*score));
        scored.into_iter().map(|(_, at)| at).collect()
    }
}
