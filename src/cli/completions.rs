//! `andal completions`

use crate::project::Problems;
use clap::CommandFactory;
use clap_complete::Shell;

#[derive(clap::Args)]
pub struct Options {
    /// The shell to write the script for
    shell: Shell,
}

pub fn run(options: &Options) -> Result<(), Problems> {
    // Written to memory first, because the generator panics on a closed pipe.
    let mut script = Vec::new();
    clap_complete::generate(options.shell, &mut super::Cli::command(), "andal", &mut script);
    super::output::print(script)
}
