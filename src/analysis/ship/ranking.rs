//! Every failure mode in order of RPN.

use crate::analysis::Analysis;
use crate::project::model::AssetId;

#[derive(Clone, Copy, Debug)]
pub struct RankedMode {
    pub asset: AssetId,
    pub mode: usize,
    /// Ties share a rank. An unscored mode has none.
    pub rank: Option<usize>,
    /// The share of all RPN that this mode and those above it hold.
    pub cumulative: Option<f64>,
}

pub fn rank(analysis: &Analysis) -> Vec<RankedMode> {
    let modes_of = |&id: &AssetId| {
        analysis.of(id).priorities.iter().enumerate().map(move |(mode, priority)| (priority.rpn, id, mode))
    };
    let mut modes: Vec<_> = analysis.project.tree.order.iter().flat_map(modes_of).collect();
    modes.sort_by(|a, b| b.0.unwrap_or(0.0).total_cmp(&a.0.unwrap_or(0.0)));
    let total: f64 = modes.iter().filter_map(|mode| mode.0).sum();
    let (mut so_far, mut tie) = (0.0, (f64::MAX, 0));
    let ranked = modes.into_iter().enumerate().map(|(place, (rpn, asset, mode))| {
        so_far += rpn.unwrap_or(0.0);
        if let Some(rpn) = rpn.filter(|rpn| *rpn < tie.0 * (1.0 - 1e-12)) {
            tie = (rpn, place + 1);
        }
        RankedMode { asset, mode, rank: rpn.map(|_| tie.1), cumulative: rpn.map(|_| so_far / total) }
    });
    ranked.collect()
}
