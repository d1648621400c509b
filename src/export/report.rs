//! What a whole report holds, whichever way it is laid out.

use super::grid::{Grid, readable};
use super::{Excerpt, minutes};
use crate::analysis::Analysis;
use crate::tables::changes::TOTALS;
use crate::tables::{Format, Results, Sort, TABLES, Table};
use crate::text::number::grouped;

/// Of one table in a report for people. A ship's whole register fits.
pub const MOST_ROWS: usize = 1000;
/// Of a list whose far end nobody reads in a report.
const MOST_OF_A_LONG_LIST: usize = 200;

/// Says what a page is about.
pub struct Masthead {
    pub title: String,
    pub facts: Vec<Fact>,
}

#[derive(serde::Serialize)]
pub struct Fact {
    pub label: String,
    pub value: String,
}

/// A table that has rows, and those of them that a report shows.
pub struct Section {
    pub table: Table,
    pub rows: Vec<usize>,
}

impl Fact {
    pub fn new(label: &str, value: impl ToString) -> Self {
        Self { label: readable(label), value: readable(&value.to_string()) }
    }
}

impl Masthead {
    pub fn of(results: &Results) -> Self {
        let mut facts = vec![Fact::new("Date", results.now.today)];
        facts.extend(results.scenario.iter().map(|name| Fact::new("Scenario", name)));
        if results.scenario.is_none() && results.before.is_some() {
            facts.push(Fact::new("State", "what-if, with changes that are not in the project file"));
        }
        Self { title: readable(&results.now.settings().name), facts }
    }
}

/// The totals that the project has data for.
pub fn summary(analysis: &Analysis) -> Vec<Fact> {
    let totals = analysis.totals();
    let mut facts = vec![Fact::new("Items", grouped(totals.items as f64))];
    for total in &TOTALS {
        let has_data = match total.key {
            "high_risks" | "medium_risks" => totals.unrated < totals.items,
            "critical_modes" => totals.modes > 0,
            "below_target" => analysis.assessments.iter().any(|item| item.replacement.is_some()),
            _ => (total.of)(totals).number().is_some(),
        };
        let value = (total.of)(totals).show(total.format);
        match total.key {
            _ if !has_data => {}
            "critical_modes" => {
                facts.push(Fact::new(total.title, format!("{value} of {}", grouped(totals.modes as f64))))
            }
            "cost_per_year" if totals.costed < totals.items => {
                let costed = crate::text::count(totals.costed, "costed item");
                facts.push(Fact::new(&format!("{} ({costed})", total.heading(analysis)), value));
            }
            _ => facts.push(Fact::new(&total.heading(analysis), value)),
        }
    }
    facts.extend((totals.unrated > 0).then(|| Fact::new("Items with no risk class", grouped(totals.unrated as f64))));
    facts.push(Fact::new("Findings", grouped(analysis.findings().len() as f64)));
    facts
}

pub fn facts_grid(title: &str, heading: &str, format: Format, facts: Vec<Fact>) -> Grid {
    Grid::new(title, [(heading, Format::Text), ("Value", format)], facts.into_iter().map(|it| [it.label, it.value]))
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
pub fn has_content(table: &Table, analysis: &Analysis) -> bool {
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

/// The whole report as plain tables.
pub fn grids(results: &Results) -> Vec<Grid> {
    let mut grids = vec![facts_grid("Summary", "Total", Format::Number, summary(&results.now))];
    grids.extend(minutes::grids(results));
    grids.extend(sections(results).iter().map(|section| Grid::of(section.excerpt())));
    grids
}
