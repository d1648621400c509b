//! `andal trend`

use super::fit::{Columns, print_read};
use super::output;
use crate::export::PlainFormat;
use crate::import::life_file::{LifeRow, Lives};
use crate::project::{Problem, Problems};
use crate::stats::{self, Trend};
use crate::tables::trend;
use crate::text::quoted;
use std::path::PathBuf;

/// Each is held in memory, and no one system fails this often.
const MOST_FAILURES: u64 = 10_000_000;

#[derive(clap::Args)]
pub struct Options {
    /// Cumulative times at failure, of one system or with a column that names several; a row with state S ends a system's observation
    file: PathBuf,
    /// The column that names each system of a fleet
    #[arg(long, value_name = "COLUMN")]
    by: Option<String>,
    #[command(flatten)]
    columns: Columns,
    /// A report to read, or one row
    #[arg(long, default_value = "text", ignore_case = true)]
    format: PlainFormat,
}

fn test(rows: &[LifeRow], units: usize) -> Result<Trend, Problems> {
    let (mut records, mut failures) = (vec![(Vec::new(), None); units], 0);
    for row in rows {
        let (times, end) = &mut records[row.group.min(units - 1)];
        let refuse = |message| Err(Problem { subject: format!("row {}", row.row), ..Problem::new(message) }.into());
        if row.start.is_some() {
            return refuse("a trend needs the time of each failure, not a span; give one time");
        } else if row.entry > 0.0 {
            return refuse("a trend cannot take entry ages; count the times from when observation began");
        } else if !row.failed && (end.replace(row.time).is_some() || row.count > 1) {
            return refuse(
                "observation ends only once; keep one S row for each system, or use `andal fit` for the lives of many parts",
            );
        } else if failures + row.count > MOST_FAILURES {
            return refuse("there are more than ten million failures; correct the count");
        } else if row.failed {
            failures += row.count;
            times.extend(std::iter::repeat_n(row.time, row.count as usize));
        }
    }
    if records.iter().any(|(times, _)| !times.is_sorted() && !times.iter().rev().is_sorted()) {
        output::tell(
            "warning: the times are not in order; they are read as cumulative, so add up any gaps between failures first",
        );
    }
    Ok(stats::fleet_trend(&records.iter().map(|(times, end)| (times.as_slice(), *end)).collect::<Vec<_>>())?)
}

pub fn run(options: &Options) -> Result<(), Problems> {
    let Lives { rows, split, mut notes, .. } = options.columns.read(&options.file, options.by.as_deref())?;
    let mut units = 1;
    if let Some(split) = split {
        let column = quoted(&split.column);
        if split.is_fleet || options.by.is_some() {
            units = split.labels.len();
            notes.push(format!("{column} names the units of a fleet, each with its own cumulative times."));
        } else if rows.is_sorted_by(|a, b| a.time <= b.time) {
            notes.push(format!(
                "{column} is not used, as the times rise through the whole file; --by takes it to name units."
            ));
        } else {
            let message =
                format!("{column} groups the rows; give --by with it if it names the units of a fleet, or delete it");
            return Err(Problems::from(message).in_file(&options.file));
        }
    }
    let trend = test(&rows, units).map_err(|problems| problems.in_file(&options.file))?;
    print_read(options.format, vec![trend::table(trend)], notes)
}
