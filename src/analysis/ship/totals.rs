//! What a year brings, for one item and for the whole project.

use crate::analysis::{Analysis, Assessment};
use crate::models::Yearly;
use crate::project::model::Risk;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IntervalChoice {
    /// An item with no interval in force runs to failure.
    InForce,
    /// Where the policy cannot advise, the interval in force stays.
    Advised,
    RunToFailure,
}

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

impl Assessment {
    /// By its life. With a bare MTBF, failures come at a constant rate that replacing does not change.
    pub fn yearly(&self, choice: IntervalChoice) -> Option<Yearly> {
        if let Some(replacement) = &self.replacement {
            let interval = replacement.interval_under(choice);
            return Some(
                interval
                    .map_or_else(|| replacement.part.run_to_failure(), |interval| replacement.part.at(interval).yearly),
            );
        }
        let failures = 1.0 / self.criticality.mtbf.filter(|_| self.asset.is_item())?.years;
        let planned = self.asset.interval.map(|interval| 1.0 / interval.years(self.context.running));
        let replacements = planned.filter(|_| choice != IntervalChoice::RunToFailure).unwrap_or(0.0);
        // A figure is known under all three choices or under none, so that their totals cover the same items.
        let total = |per_failure: Option<f64>, per_replacement: Option<f64>| {
            Some(failures * per_failure? + replacements * planned.map_or(Some(0.0), |_| per_replacement)?)
        };
        let (costs, stated) = (self.costs.as_deref(), self.asset.cost.as_deref());
        Some(Yearly {
            failures,
            replacements,
            cost: costs.and_then(|costs| total(costs.failure, costs.planned)),
            downtime_hours: stated.and_then(|stated| total(stated.failure_hours, stated.planned_hours)),
        })
    }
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
