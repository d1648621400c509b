//! The sample projects and the starting file, built into the program.

use super::schema::keyword;
use super::{Node, yaml};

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
    sample!("baruna-jaya", "766 items of a research vessel, by NORSOK Z-008"),
    sample!("laying-gear", "Six parts in series, with reliability allocation"),
];

pub fn find(name: &str) -> Result<&'static Sample, String> {
    keyword(&SAMPLES.map(|sample| sample.name), name.trim_end_matches(".yaml")).map(|at| &SAMPLES[at])
}

/// A short, commented project to start from.
pub fn starting_text(name: &str) -> String {
    include_str!("starting.yaml").replacen("NAME", &yaml::write_inline(&Node::text(name)), 1)
}
