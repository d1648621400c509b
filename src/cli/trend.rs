//! `andal trend`

use super::output;
use crate::export::PlainFormat;
use crate::import::life_file::{self, LifeRow};
use crate::project::{Problem, Problems};
use crate::stats::{self, Trend};
use crate::tables::trend;
use std::path::PathBuf;

/// Each is held in memory, and no one system fails this often.
const MOST_FAILURES: u64 = 10_000_000;

#[derive(clap::Args)]
pub struct Options {
    /// One system's cumulative times at failure; a last row with state S is the end of observation
    file: PathBuf,
    /// A report to read, or one row
    #[arg(long, default_value = "text", ignore_case = true)]
    format: PlainFormat,
}

fn test(rows: &[LifeRow]) -> Result<Trend, Problems> {
    let (mut times, mut end) = (Vec::new(), None);
    for row in rows {
        let refuse = |message| Err(Problem { subject: format!("row {}", row.row), ..Problem::new(message) }.into());
        if row.start.is_some() {
            return refuse("a trend needs the time of each failure, not a span; give one time");
        } else if row.entry > 0.0 {
            return refuse("a trend cannot take entry ages; count the times from when observation began");
        } else if !row.failed && (end.replace(row.time).is_some() || row.count > 1) {
            return refuse(
                "observation ends only once; keep one S row, or use `andal fit` for the lives of many parts",
            );
        } else if times.len() as u64 + row.count > MOST_FAILURES {
            return refuse("there are more than ten million failures; correct the count");
        } else if row.failed {
            times.extend(std::iter::repeat_n(row.time, row.count as usize));
        }
    }
    if !times.is_sorted() && !times.iter().rev().is_sorted() {
        output::tell(
            "warning: the times are not in order; they are read as cumulative, so add up any gaps between failures first",
        );
    }
    Ok(stats::trend(&times, end)?)
}

pub fn run(options: &Options) -> Result<(), Problems> {
    let trend = test(&life_file::read(&options.file)?).map_err(|problems| problems.in_file(&options.file))?;
    output::print(options.format.render(&[trend::table(trend)])?)
}
