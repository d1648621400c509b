//! `andal set`

use super::output;
use crate::analysis::item::counter;
use crate::project::{Edit, Problems, Project};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Options {
    /// The project file
    project: PathBuf,
    /// Such as 'assets[K11].interval=120 d'; an empty VALUE clears the field
    #[arg(required = true, value_name = "PATH=VALUE", value_parser = assignment)]
    assignments: Vec<String>,
}

/// Text with no `=` is a wrong call; a bad path or value is bad input.
pub fn assignment(text: &str) -> Result<String, String> {
    if text.contains('=') {
        Ok(text.into())
    } else {
        Err("write PATH=VALUE, such as 'assets[K11].interval=120 d'".into())
    }
}

pub fn edits(assignments: &[String]) -> Result<Vec<Edit>, String> {
    assignments.iter().map(|text| Edit::parse_assignment(text)).collect()
}

pub fn run(options: &Options) -> Result<(), Problems> {
    let edits = edits(&options.assignments)?;
    let change = |project: &Project| {
        if let [edit] = &edits[..] {
            counter::check_entry(project, edit)?;
        }
        project.edited(&edits)
    };
    output::update_project(&options.project, change).map(drop)
}
