//! `andal report`

use super::{output, set};
use crate::analysis::Analysis;
use crate::export::{self, Excerpt};
use crate::project::units::Date;
use crate::project::{Document, Problems};
use crate::tables::{Results, Sort};
use crate::text::printable;
use clap::builder::PossibleValuesParser;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Options {
    /// The project file
    project: PathBuf,
    /// One table instead of the whole report
    #[arg(long, value_name = "NAME", value_parser = PossibleValuesParser::new(Results::names()), ignore_case = true)]
    table: Option<String>,
    /// By default text, or what the name of the output file implies
    #[arg(long, ignore_case = true)]
    format: Option<Format>,
    /// Write to FILE instead of standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Report under this scenario
    #[arg(long, value_name = "NAME")]
    scenario: Option<String>,
    /// Try a value without changing the file; may be repeated
    #[arg(long, value_name = "PATH=VALUE", value_parser = set::assignment)]
    set: Vec<String>,
    /// Only the rows that match, such as 'risk:H system:FOS'
    #[arg(long, value_name = "FILTER", requires = "table", allow_hyphen_values = true)]
    filter: Option<String>,
    /// Sort by this column; a leading - puts the largest first
    #[arg(long, value_name = "KEY", requires = "table", allow_hyphen_values = true)]
    sort: Option<String>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    Json,
    Csv,
}

fn results(options: &Options, today: Date) -> Result<Results, Problems> {
    let baseline = Document::open(&options.project)?.project;
    let mut project = baseline.clone();
    if let Some(name) = &options.scenario {
        let applied = baseline.under_scenario(name)?;
        applied
            .skipped
            .iter()
            .for_each(|edit| output::tell(format!("warning: the scenario skips {}", printable(edit))));
        project = applied.project;
    }
    if !options.set.is_empty() {
        project = project.edited(&set::edits(&options.set)?)?;
    }
    let before = (project.root() != baseline.root()).then(|| Analysis::new(&baseline, today, None));
    Ok(Results { now: Analysis::new(&project, today, before.as_deref()), before, scenario: options.scenario.clone() })
}

pub fn run(options: &Options, today: Date) -> Result<(), Problems> {
    let results = results(options, today).map_err(|problems| problems.or_in_file(&options.project))?;
    let names = options.table.as_ref().map_or_else(
        || Results::names().iter().map(|name| name.to_string()).collect(),
        |name| vec![name.to_lowercase()],
    );
    let tables: Vec<_> = names.iter().filter_map(|name| results.table(name)).collect();
    let sort = options
        .sort
        .as_ref()
        .map(|key| Sort { key: key.trim_start_matches('-').into(), descending: key.starts_with('-') });
    let rows = tables
        .iter()
        .map(|table| table.select(options.filter.as_deref().unwrap_or_default(), sort.as_ref()))
        .collect::<Result<Vec<_>, _>>()?;
    let excerpts: Vec<_> = tables.iter().zip(&rows).map(|(table, rows)| Excerpt { table, rows }).collect();
    let bytes = match (options.format.unwrap_or(Format::Text), &excerpts[..]) {
        (Format::Text, _) => {
            excerpts.iter().map(|excerpt| export::text::table(*excerpt)).collect::<Vec<_>>().join("\n").into_bytes()
        }
        (Format::Json, [only]) => export::json::table(*only).into_bytes(),
        (Format::Json, _) => export::json::tables(&excerpts).into_bytes(),
        (Format::Csv, [only]) => export::csv::table(*only, b',')?,
        (Format::Csv, _) => output::wrong_call("CSV holds one table; name it with --table"),
    };
    output::deliver(bytes, options.output.as_deref())
}
