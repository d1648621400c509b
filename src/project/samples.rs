//! The sample projects and the starting file, built into the program.

use super::schema::keyword;
use super::units::{Date, date_of, day_number};
use super::{Node, yaml};
use jiff::civil::date;
use std::borrow::Cow;

pub struct Sample {
    pub name: &'static str,
    pub about: &'static str,
    pub text: &'static str,
}

macro_rules! sample {
    ($name:literal, $about:literal) => {
        Sample { name: $name, about: $about, text: include_str!(concat!("../../sample-projects/", $name, ".yaml")) }
    };
}

pub const SAMPLES: [Sample; 5] = [
    sample!("compressed-air", "14 parts: four experts' RPNs, valve lives and costs"),
    sample!("coolant-pump", "19 parts, with an event log, fitted lives and a plan"),
    sample!("navigation-radar", "27 parts on the hazard-index matrix"),
    sample!("baruna-jaya", "A whole ship: 766 items, jobs, stores and a budget"),
    sample!("laying-gear", "Six parts in series, with reliability allocation"),
];

/// Stands before the day that a sample's made-up dates were written for.
const DATED: &str = "# Dated for ";
const DATE_LENGTH: usize = "2026-12-21".len();

impl Sample {
    /// Its text with every date moved along, so that the same jobs are due on whatever day it is opened.
    pub fn text_for(&self, today: Date) -> String {
        let date_at = |text: &str| text.get(..DATE_LENGTH).filter(|it| it.starts_with("20"))?.parse::<Date>().ok();
        let Some(written) = self.text.split_once(DATED).and_then(|(_, rest)| date_at(rest)) else {
            return self.text.into();
        };
        // A project's dates lie between 1900 and 2200.
        let days = day_number(today.clamp(date(1910, 1, 1), date(2190, 1, 1))) - day_number(written);
        let moved = |word: &'static str| match date_at(word) {
            Some(day) => Cow::from(format!("{}{}", date_of(day_number(day) + days), &word[DATE_LENGTH..])),
            None => word.into(),
        };
        self.text.split_inclusive(' ').map(moved).collect()
    }
}

pub fn find(name: &str) -> Result<&'static Sample, String> {
    keyword(&SAMPLES.map(|sample| sample.name), name.trim_end_matches(".yaml")).map(|at| &SAMPLES[at])
}

/// A short, commented project to start from.
pub fn starting_text(name: &str) -> String {
    include_str!("starting.yaml").replacen("NAME", &yaml::write_inline(&Node::text(name)), 1)
}
