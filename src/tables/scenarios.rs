//! Scenarios compared: their totals, and everything that differs side by side.

use super::changes::{self, Moved, TOTALS};
use super::{Builder, Format, Part, Subject, Table, Value};
use crate::analysis::Analysis;
use foldhash::HashMap;
use std::sync::Arc;

/// The keys of the compared states' columns, which also limits how many there can be.
const KEYS: [&str; 9] = [
    "baseline",
    "scenario_1",
    "scenario_2",
    "scenario_3",
    "scenario_4",
    "scenario_5",
    "scenario_6",
    "scenario_7",
    "scenario_8",
];

/// A whole added entry would push the other scenarios off the screen.
const WIDEST_CELL: usize = 20;

pub struct Outcome {
    /// `None` for the baseline, which comes first.
    pub name: Option<String>,
    pub in_view: bool,
    pub compared: bool,
    pub analysis: Arc<Analysis>,
}

impl Outcome {
    fn title(&self) -> &str {
        self.name.as_deref().unwrap_or("baseline")
    }
}

fn nth<T>(row: &(usize, T)) -> Subject {
    Subject { asset: None, part: Part::Nth(row.0) }
}

pub fn totals(analysis: &Arc<Analysis>, outcomes: Vec<Outcome>) -> Table {
    let mut table =
        Builder::new("scenarios", "Scenarios", analysis, outcomes.into_iter().enumerate().collect::<Vec<_>>(), nth)
            .column("scenario", "Scenario", Format::Word, |_, (_, outcome)| outcome.title().into())
            .shown_as(|_, (_, outcome)| {
                format!("{}{}", crate::text::printable(outcome.title()), if outcome.in_view { " *" } else { "" })
            })
            .column("compared", "Compare", Format::Truth, |_, (_, outcome)| outcome.compared.into());
    for (total, title) in
        TOTALS.iter().zip(["High", "Medium", "Critical", "Below R", "Failures/y", "Cost/y", "Overdue"])
    {
        let explain = move |a: &Analysis, _: &(usize, Outcome)| {
            vec![format!("{}, over all items, under the intervals in force.", total.heading(a))]
        };
        table = table
            .column(total.key, title, total.format, |_, (_, outcome)| (total.of)(outcome.analysis.totals()))
            .explains(explain);
    }
    table.build()
}

/// A row for each total, and for each input or result that any scenario moves.
pub fn side_by_side(analysis: &Arc<Analysis>, outcomes: &[Outcome]) -> Table {
    let (outcomes, baseline) =
        (&outcomes[..outcomes.len().min(KEYS.len())], outcomes.first().map_or(analysis, |first| &first.analysis));
    let (mut rows, mut places): (Vec<(Moved, Vec<Value>)>, HashMap<_, usize>) = Default::default();
    for (column, Outcome { analysis, .. }) in outcomes.iter().enumerate() {
        let all = changes::totals(baseline, analysis)
            .into_iter()
            .chain(changes::inputs(&baseline.project, &analysis.project));
        for moved in all.chain(changes::results(baseline, analysis)) {
            let (after, place) = (
                moved.after.clone(),
                *places.entry((moved.tag.clone(), moved.mode.clone(), moved.field.clone())).or_insert(rows.len()),
            );
            if place == rows.len() {
                let unchanged = vec![moved.before.clone(); outcomes.len()];
                rows.push((moved, unchanged));
            }
            rows[place].1[column] = after;
        }
    }
    rows.sort_by_key(|(moved, _)| {
        [changes::ChangeKind::Total, changes::ChangeKind::Input]
            .iter()
            .position(|kind| *kind == moved.kind)
            .unwrap_or(2)
    });
    let mut table = Builder::new(
        "comparison",
        "Scenarios side by side",
        analysis,
        rows.into_iter().enumerate().collect::<Vec<_>>(),
        nth,
    )
    .column("tag", "Tag", Format::Word, |_, (_, (moved, _))| moved.tag.as_ref().into())
    .column("field", "What", Format::Text, |_, (_, (moved, _))| {
        moved.mode.as_ref().map_or(moved.title.clone(), |mode| format!("{}: {mode}", moved.title)).into()
    });
    for (column, (outcome, key)) in outcomes.iter().zip(KEYS).enumerate() {
        table = (table.column(
            key,
            &crate::text::printable(outcome.title()),
            Format::Number,
            move |_, (_, (_, values))| values[column].clone(),
        ))
        .shown_as(move |_, (_, (moved, values))| crate::text::cut(&moved.show(&values[column]), WIDEST_CELL));
    }
    table.build()
}
