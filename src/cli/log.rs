//! `andal log`

use super::output;
use crate::project::model::{EventKind, Keyword};
use crate::project::units::{Date, parse_date};
use crate::project::{Document, Node, Problems};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Options {
    /// The project file
    project: PathBuf,
    /// The asset's tag
    tag: String,
    /// installed, failure, replacement, repair, inspection or work
    #[arg(value_parser = EventKind::parse)]
    kind: EventKind,
    /// When it happened (YYYY-MM-DD); today if left out
    #[arg(long, value_name = "DATE", value_parser = parse_date)]
    date: Option<Date>,
    /// How long it was out of service, such as '30 min'
    #[arg(long, value_name = "DURATION")]
    downtime: Option<String>,
    /// Free text
    #[arg(long, value_name = "TEXT")]
    note: Option<String>,
}

pub fn run(options: &Options, today: Date) -> Result<(), Problems> {
    let (kind, date) = (options.kind, options.date.unwrap_or(today));
    let details = [("downtime", &options.downtime), ("note", &options.note)];
    let details: Vec<_> =
        details.into_iter().filter_map(|(key, text)| Some((key, Node::text(text.as_ref()?)))).collect();
    let saved = Document::update(&options.project, |project| {
        project.edited(&[project.log_event(&options.tag, kind, date, &details)])
    })?;
    if date > today {
        output::tell(format!("warning: {date} is in the future, so the event does not count yet"));
    } else if let Some(widen) = saved.project.widen_observed(&options.tag, date) {
        output::tell(format!(
            "warning: {date} is outside the period observed, so it does not count toward MTBF; to widen the period, set '{}={date}'",
            widen.path()
        ));
    }
    Ok(())
}
