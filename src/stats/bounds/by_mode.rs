//! Bounds on a life whose modes were fitted apart.
//!
//! The modes' cumulative hazards add, and their errors are independent. So the distances from each estimate to its
//! bounds add in squares, each side by itself (Zou and Donner's method of variance estimates recovery).

use super::{Bounds, Quantity, Range};
use crate::stats::distribution::Distribution;
use crate::stats::solve::{Probe, root};
use std::sync::Arc;

/// A bound on a time is sought within this distance of the estimate, in ln t.
const FURTHEST: f64 = 30.0;

#[derive(Clone, Debug)]
pub struct ByMode(pub Vec<Arc<Bounds>>);

impl ByMode {
    fn cumulative_hazard(&self, time: f64) -> Option<Range> {
        let (mut sum, mut below, mut above) = (0.0, 0.0_f64, 0.0_f64);
        for mode in &self.0 {
            let (own, range) = (mode.estimate.cumulative_hazard(time), mode.reliability(time)?.map(|r| -r.ln()));
            sum += own;
            below = below.hypot((own - range.lower).max(0.0));
            above = above.hypot(range.upper - own);
        }
        Some(Range { lower: (sum - below).max(0.0), upper: sum + above })
    }

    pub(super) fn range(&self, quantity: Quantity, estimate: &Distribution) -> Option<Range> {
        let reliability = match quantity {
            Quantity::Parameter(_) => return None,
            Quantity::Reliability { time } => return Some(self.cumulative_hazard(time)?.map(|hazard| (-hazard).exp())),
            Quantity::Time { reliability } => reliability,
        };
        let centre = estimate.time_at(reliability).ln();
        let side = |way: f64, of: fn(Range) -> f64| {
            let excess = |at: f64| self.cumulative_hazard(at.exp()).map_or(1.0, |it| reliability - (-of(it)).exp());
            let probe = |distance: f64| Probe { at: centre + way * distance, value: excess(centre + way * distance) };
            let outside = [1.0, 4.0, FURTHEST].into_iter().map(probe).find(|probe| probe.value * way > 0.0);
            outside.map_or(way * f64::INFINITY, |outside| root(probe(0.0), outside, 1e-6, excess)).exp()
        };
        Some(Range { lower: side(-1.0, |hazard| hazard.upper), upper: side(1.0, |hazard| hazard.lower) })
    }
}
