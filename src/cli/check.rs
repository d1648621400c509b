//! `andal check`

use super::output;
use crate::analysis::Analysis;
use crate::project::Problems;
use crate::project::units::Date;
use crate::text::{count, printable};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Options {
    /// The project file
    project: PathBuf,
}

pub fn run(options: &Options, today: Date) -> Result<(), Problems> {
    let (project, file) = (output::open_project(&options.project, &|_| {})?, output::name_of(&options.project));
    for warning in project.stale_scenario_edits() {
        output::tell(format!("{file}: warning: {}", printable(&warning)));
    }
    let analysis = Analysis::new(&project, today, None);
    let (totals, findings) = (analysis.totals(), analysis.findings().len());
    let contents =
        [count(totals.items, "item"), count(totals.modes, "mode"), count(project.log.events.len(), "event")].join(", ");
    let more = if findings == 0 {
        String::new()
    } else {
        format!(" {}: see `andal report {file} --table findings`.", count(findings, "finding"))
    };
    output::print(format!("{file} is valid: {contents}.{more}\n"))
}
