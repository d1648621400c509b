//! `andal sample`

use super::{ScreenOptions, output};
use crate::project::Problems;
use crate::project::samples::{self, SAMPLES};
use crate::project::units::Date;
use crate::tui::{self, Source};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Options {
    /// The sample to open; leave it out for the list
    name: Option<String>,
    /// Write the sample to FILE instead of opening it
    #[arg(short, long, value_name = "FILE", requires = "name")]
    output: Option<PathBuf>,
    #[command(flatten)]
    screen: ScreenOptions,
}

pub fn run(options: Options, as_of: Option<Date>) -> Result<(), Problems> {
    let Some(name) = &options.name else {
        return output::print(
            SAMPLES.iter().map(|sample| format!("{:<18}{}\n", sample.name, sample.about)).collect::<String>(),
        );
    };
    let sample = samples::find(name)?;
    match &options.output {
        Some(file) => output::create_project(file, &sample.text_for(as_of.unwrap_or_else(tui::today))),
        None => options.screen.open(&Source::Sample(sample), as_of),
    }
}
