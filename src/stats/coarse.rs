//! Large data in few rows, for work that evaluates it thousands of times.

use super::data::{LifeData, Observation, Outcome};
use super::distribution::Distribution;
use std::borrow::Cow;
use std::collections::BTreeMap;

const FEW_ROWS: usize = 1_000;
/// The earliest failures decide where a location can lie, so they are never merged.
const FAILURES_KEPT: usize = 32;
/// The width of a cell on probability paper, for rows with one age and for those with more.
const FINE: f64 = 0.02;
const ROUGH: f64 = 0.1;

/// Sums over the rows of one cell, each weighted by its count.
#[derive(Default)]
struct Cell {
    count: u64,
    entry: f64,
    reached: f64,
    time: f64,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    Failed,
    Suspended,
    FailedBetween,
}

impl LifeData {
    /// Rows of one kind are merged where `life` can hardly tell their ages apart. That moves a fit by a few parts
    /// in 100,000, or in 10,000 with inspections or entry ages.
    pub(super) fn coarsened(&self, life: &Distribution) -> Cow<'_, Self> {
        if self.observations().len() <= FEW_ROWS {
            return Cow::Borrowed(self);
        }
        let (mut rows, mut cells) = (Vec::new(), BTreeMap::<_, Cell>::new());
        for row in self.observations() {
            let kind = match row.outcome {
                Outcome::Failed(_) => Kind::Failed,
                Outcome::Suspended(_) => Kind::Suspended,
                Outcome::FailedBetween { .. } => Kind::FailedBetween,
            };
            if kind != Kind::Suspended && rows.len() < FAILURES_KEPT {
                rows.push(*row);
                continue;
            }
            let (reached, time, count) = (row.outcome.reached(), row.outcome.time(), row.count as f64);
            let step = if row.entry > 0.0 || (reached > 0.0 && reached < time) { ROUGH } else { FINE };
            let place = |age: f64| (age > 0.0).then(|| (life.score(age) / step).floor() as i64);
            let cell = cells.entry((kind, place(row.entry), place(reached), place(time))).or_default();
            cell.count += row.count;
            cell.entry += count * row.entry;
            cell.reached += count * reached;
            cell.time += count * time;
        }
        rows.extend(cells.into_iter().map(|((kind, ..), cell)| {
            let [entry, start, end] = [cell.entry, cell.reached, cell.time].map(|sum| sum / cell.count as f64);
            let outcome = match kind {
                Kind::Suspended => Outcome::Suspended(end),
                Kind::FailedBetween if start < end => Outcome::FailedBetween { start, end },
                _ => Outcome::Failed(end),
            };
            Observation { outcome, count: cell.count, entry: entry.min(end.next_down()) }
        }));
        Cow::Owned(Self::unchecked(rows))
    }
}
