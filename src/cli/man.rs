//! `andal man`

use crate::project::Problems;
use clap::CommandFactory;
use clap_mangen::Man;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Options {
    /// Write the page, and one for each subcommand, into FOLDER
    #[arg(short, long, value_name = "FOLDER")]
    output: Option<PathBuf>,
}

pub fn run(options: &Options) -> Result<(), Problems> {
    let command = super::Cli::command().disable_help_subcommand(true);
    let Some(folder) = &options.output else {
        let mut page = Vec::new();
        Man::new(command).render(&mut page).map_err(|error| format!("the page could not be made: {error}"))?;
        return super::output::print(page);
    };
    std::fs::create_dir_all(folder).and_then(|()| clap_mangen::generate_to(command, folder)).map_err(|error| {
        format!("{}: the pages could not be written: {error}; choose another folder", folder.display()).into()
    })
}
