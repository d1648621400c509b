//! What a whole report holds, whichever way it is laid out.

use super::grid::Grid;
use super::{Excerpt, minutes, summary};
use crate::analysis::Analysis;
use crate::tables::{Format, Results, Sort, TABLES, Table};
use crate::text::number::grouped;

/// Of one table in a report for people. A ship's whole register fits.
pub const MOST_ROWS: usize = 1000;
/// Of a list whose far end nobody reads in a report.
const MOST_OF_A_LONG_LIST: usize = 200;

/// A table that has rows, and those of them that a report shows.
pub struct Section {
    pub table: Table,
    pub rows: Vec<usize>,
}

pub fn cut_note(which: &str, shown: usize, all: usize, table: &str) -> String {
    let (shown, all) = (grouped(shown as f64), grouped(all as f64));
    format!("Shown: {which} {shown} of {all} rows. For all of them, run andal report with --table {table}.")
}

impl Section {
    fn new(mut table: Table) -> Self {
        let most = if matches!(table.name, "findings" | "events" | "plan") { MOST_OF_A_LONG_LIST } else { MOST_ROWS };
        if table.rows <= most {
            return Self { rows: table.all_rows(), table };
        }
        let (which, mut rows) = match table.name {
            "events" => ("the latest", (table.rows - most..table.rows).collect()),
            "assets" => {
                let by_risk = table.select("", Some(&Sort { key: "risk".into(), descending: true }));
                ("the riskiest", by_risk.unwrap_or_else(|_| table.all_rows()))
            }
            _ => ("the first", table.all_rows()),
        };
        rows.truncate(most);
        table.notes.insert(0, cut_note(which, most, table.rows, table.name));
        Self { table, rows }
    }

    pub fn excerpt(&self) -> Excerpt<'_> {
        Excerpt { table: &self.table, rows: &self.rows }
    }
}

/// Whether a table would tell a reader anything.
fn has_content(table: &Table, analysis: &Analysis) -> bool {
    let is_rated = analysis.totals().unrated < analysis.totals().items;
    let has_groups =
        || table.columns.first().is_some_and(|group| table.rows > 1 || group.value(0) != Default::default());
    match table.name {
        _ if table.rows == 0 => false,
        "matrix" => is_rated,
        "risk_by_system" | "risk_by_type" => is_rated && has_groups(),
        _ => true,
    }
}

pub fn sections(results: &Results) -> Vec<Section> {
    let tables = TABLES.iter().map(|(_, tabulate)| tabulate(&results.now));
    tables.filter(|table| has_content(table, &results.now)).map(Section::new).collect()
}

pub fn methods(analysis: &Analysis) -> Grid {
    let headings = [("Topic", Format::Word), ("In force", Format::Text)];
    summary::grid("Methods and assumptions", headings, &summary::methods(analysis))
}

/// The whole report as plain tables.
pub fn grids(results: &Results) -> Vec<Grid> {
    let headings = [("Total", Format::Text), ("Value", Format::Number)];
    let mut grids = vec![summary::grid("Summary", headings, &summary::totals(&results.now))];
    grids[0].notes.extend(summary::totals_note(&results.now));
    grids.extend(minutes::grids(results));
    grids.extend(sections(results).iter().map(|section| Grid::of(section.excerpt())));
    grids.push(methods(&results.now));
    grids
}
