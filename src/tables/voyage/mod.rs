//! The `voyage` table: the chance of getting through the next voyage, and what to replace first.

pub mod explain;

use super::Format::{Count, Number, Probability, Truth, Word};
use super::{Builder, Table, Value, scope, uncertainty};
use crate::analysis::Analysis;
use crate::analysis::item::outlook::Basis;
use crate::analysis::ship::scope::Scope;
use crate::analysis::ship::voyage::Passage;
use crate::project::Path;
use crate::project::units::Unit;
use crate::text::count;
use std::sync::Arc;

fn passage(analysis: &Analysis, scope: Scope) -> Option<&Passage> {
    analysis.voyage().passages[scope.asset()?].as_ref()
}

/// What the chances rest on, where that is less than a life and an age.
pub fn assumptions(analysis: &Analysis) -> Vec<String> {
    let voyage = analysis.voyage();
    let resting_on =
        |basis| voyage.passages.iter().flatten().filter(|passage| passage.outlook.basis() == basis).count();
    let left_out = voyage.ships.wholes().map(|whole| voyage.as_it_is.of(&analysis.project, whole).left_out).sum();
    [
        (left_out, "left out, with no life or MTBF: the true chance may be lower"),
        (resting_on(Basis::UnknownAge), "of unknown age, averaged over all the ages possible"),
        (resting_on(Basis::Mtbf), "with only an MTBF, taken to fail at a constant rate"),
    ]
    .into_iter()
    .filter(|(items, _)| *items > 0)
    .map(|(items, how)| format!("{} {how}.", count(items, "item")))
    .collect()
}

pub fn table(analysis: &Arc<Analysis>) -> Table {
    let voyage = analysis.voyage();
    let known = |scope| voyage.as_it_is.of(&analysis.project, scope).reliability.is_some();
    let any = voyage.ships.wholes().any(known);
    over(analysis, if any { scope::rows(analysis, &voyage.ships, known) } else { Vec::new() })
}

/// The same rows with ships and systems first, then what needs doing, and the least chance first.
pub fn worst_first(analysis: &Arc<Analysis>) -> Table {
    let (project, voyage) = (&analysis.project, analysis.voyage());
    let chance = |scope| voyage.as_it_is.of(project, scope).reliability;
    let mut rows = scope::rows(analysis, &voyage.ships, |scope| chance(scope).is_some());
    rows.retain(|&scope| chance(scope).is_some());
    rows.sort_by_cached_key(|&scope| {
        let rank = match passage(analysis, scope) {
            _ if voyage.ships.is_ship(project, scope) => 0,
            Some(passage) if passage.is_replaced() => 1,
            Some(_) => 2,
            None => 3,
        };
        // Positive floats order as their bits do.
        (rank, chance(scope).map(f64::to_bits))
    });
    over(analysis, rows)
}

fn over(analysis: &Arc<Analysis>, rows: Vec<Scope>) -> Table {
    let opening = format!(
        "The chance of {} with no failure that stops it, and nothing replaced at sea.",
        analysis.settings().method.voyage
    );
    let notes = if rows.is_empty() { Vec::new() } else { [vec![opening], assumptions(analysis)].concat() };
    Builder::new("voyage", "Voyage", analysis, rows, scope::subject)
        .scope_tag_and_name(|a| &a.voyage().ships)
        .column("days", "Voyage", Number, |a, _| Value::time(Some(a.voyage().days), Unit::Day))
        .edits(|_, _| Some(Path::of("method.voyage")))
        .detail()
        .column("basis", "From", Word, |a, &scope| {
            passage(a, scope).map(|passage| passage.outlook.basis().word()).into()
        })
        .explains(|a, &scope| explain::passage(a, scope))
        .column("age_days", "Age", Number, |a, &scope| {
            Value::time(
                passage(a, scope).and_then(|passage| Some(passage.outlook.age? / passage.outlook.units_per_day)),
                Unit::Day,
            )
        })
        .explains(|a, &scope| explain::passage(a, scope))
        .column("chance", "Chance", Probability, |a, &scope| {
            a.voyage().as_it_is.of(&a.project, scope).reliability.into()
        })
        .explains(|a, &scope| explain::passage(a, scope))
        .column("chance_prepared", "Prepared", Probability, |a, &scope| {
            a.voyage().prepared.of(&a.project, scope).reliability.into()
        })
        .explains(|a, &scope| explain::prepared(a, scope))
        .column("left_out", "Left out", Count, |a, &scope| a.voyage().as_it_is.of(&a.project, scope).left_out.into())
        .explains(|a, &scope| explain::passage(a, scope))
        .detail()
        .column("replace", "Replace", Truth, |a, &scope| passage(a, scope).map(|passage| passage.is_replaced()).into())
        .explains(|a, &scope| explain::prepared(a, scope))
        .detail()
        .column("action", "Before sailing", Word, |a, &scope| {
            passage(a, scope).and_then(|passage| Some(passage.action?.words())).into()
        })
        .explains(|a, &scope| explain::prepared(a, scope))
        .column("evidence", "Evidence", Word, |a, &scope| {
            passage(a, scope).map(|passage| passage.outlook.firmness.word()).into()
        })
        .explains(|a, &scope| uncertainty::firmness(passage(a, scope).map(|passage| passage.outlook.firmness)))
        .follows("chance")
        .notes(notes)
        .build()
}
