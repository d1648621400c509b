//! `andal new`

use super::output;
use crate::project::{Problems, samples};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Options {
    /// The file to write; it must not exist
    file: PathBuf,
}

pub fn run(options: &Options) -> Result<(), Problems> {
    let name = options.file.file_stem().unwrap_or_default().to_string_lossy();
    output::create_project(&options.file, &samples::starting_text(&name))
}
