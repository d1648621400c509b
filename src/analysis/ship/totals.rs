//! What a meeting compares states of a project by.

use crate::analysis::Analysis;
use crate::analysis::IntervalChoice;
use crate::project::model::Risk;

/// For one ship's items.
#[derive(Debug, Default)]
pub struct Totals {
    pub items: usize,
    pub high: usize,
    pub medium: usize,
    pub low: usize,
    pub unrated: usize,
    pub modes: usize,
    pub critical_modes: usize,
    pub below_target: usize,
    /// Under the intervals in force, over the items that have a life or an MTBF.
    pub failures_per_year: Option<f64>,
    /// Likewise, over those of them that have costs.
    pub cost_per_year: Option<f64>,
    pub costed: usize,
}

impl Totals {
    pub fn of(analysis: &Analysis) -> Self {
        let mut totals = Self::default();
        for assessment in &analysis.assessments {
            totals.modes += assessment.priorities.len();
            totals.critical_modes += assessment.priorities.iter().filter(|mode| mode.critical).count();
            totals.below_target +=
                usize::from(assessment.replacement.as_ref().is_some_and(|replacement| replacement.is_below_target()));
            if assessment.asset.is_item() {
                totals.items += 1;
                *match assessment.criticality.risk {
                    Some(Risk::High) => &mut totals.high,
                    Some(Risk::Medium) => &mut totals.medium,
                    Some(Risk::Low) => &mut totals.low,
                    None => &mut totals.unrated,
                } += 1;
            }
            if let Some(yearly) = assessment.yearly(IntervalChoice::InForce) {
                *totals.failures_per_year.get_or_insert(0.0) += yearly.failures;
                if let Some(cost) = yearly.cost {
                    *totals.cost_per_year.get_or_insert(0.0) += cost;
                    totals.costed += 1;
                }
            }
        }
        totals
    }
}
