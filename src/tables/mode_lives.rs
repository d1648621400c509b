//! The `life_by_mode` table: a life for each failure mode that an item's log names.

use super::Format::{Count, Text, Word};
use super::fit::Estimate;
use super::{Builder, Part, Subject, Table};
use crate::analysis::Analysis;
use crate::analysis::item::life::ModeLife;
use crate::project::model::AssetId;
use std::sync::Arc;

struct Row {
    item: AssetId,
    place: usize,
    life: ModeLife,
}

pub fn estimate(analysis: &Analysis, item: AssetId, life: &ModeLife) -> Estimate {
    Estimate::of_fit(&life.fitted, Some(analysis.life_unit(item)), analysis.settings().method.bounds)
}

fn of_row(analysis: &Analysis, row: &Row) -> Estimate {
    estimate(analysis, row.item, &row.life)
}

pub fn table(analysis: &Arc<Analysis>) -> Table {
    of(analysis, &analysis.select(|item| item.life.as_ref().is_some_and(|life| life.records.names_modes())))
}

/// A row for each of `Analysis::mode_lives`, in their order.
pub fn of(analysis: &Arc<Analysis>, items: &[AssetId]) -> Table {
    let rows = |&item: &AssetId| {
        analysis.mode_lives(item).into_iter().enumerate().map(move |(place, life)| Row { item, place, life })
    };
    let apart = |_: &Analysis, _: &Row| {
        vec![
            "Each mode is fitted apart: a part that failed in another way counts as unfailed at that age. \
              With under three failures, a mode is taken to come at a constant rate."
                .into(),
        ]
    };
    Builder::new("life_by_mode", "Lives by mode", analysis, Vec::from_iter(items.iter().flat_map(rows)), |row| {
        Subject { asset: Some(row.item), part: Part::Nth(row.place) }
    })
    .tag_and_name()
    .column("mode", "Mode", Text, |_, row| row.life.name.as_ref().into())
    .shown_as(|_, row| crate::text::printable(row.life.name.as_deref().unwrap_or("(all others)")).into())
    .column("failures", "Failed", Count, |_, row| row.life.fitted.data.failures().into())
    .explains(apart)
    .column("unit", "Unit", Word, |a, row| a.life_unit(row.item).symbol().into())
    .detail()
    .estimates(of_row)
    .column("pattern", "Pattern", Text, |a, row| of_row(a, row).meaning().brief().into())
    .explains(|a, row| vec![of_row(a, row).meaning().sentence()])
    .notes(["Each life is the one that the part would have if it could fail in that way only.".into()])
    .build()
}
