//! What a year brings for one item.

use super::Assessment;
use super::replacement::IntervalChoice;
use crate::models::Yearly;
use crate::project::units::HOURS_PER_YEAR;

/// Failures that did happen.
#[derive(Clone, Copy, Debug)]
pub struct Experience {
    pub failures: u64,
    pub years: f64,
}

impl Assessment {
    /// By its life. With a bare MTBF, failures come at a constant rate that replacing does not change.
    pub fn yearly(&self, choice: IntervalChoice) -> Option<Yearly> {
        if choice == IntervalChoice::RunToFailure && self.owes_its_record_to_an_interval() {
            return None;
        }
        if let Some(replacement) = self.by_life() {
            return Some(replacement.yearly_at(replacement.interval_under(choice)));
        }
        let failures = 1.0 / self.criticality.mtbf.filter(|_| self.asset.is_item())?.years;
        let planned = self.interval_years(IntervalChoice::InForce).map(f64::recip);
        let replacements = planned.filter(|_| choice != IntervalChoice::RunToFailure).unwrap_or(0.0);
        // A missing price leaves the figure unknown under every choice, so that their totals cover the same items.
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

    /// Whether its failures are known only from a time under the interval in force, which says nothing of how it would
    /// do without one.
    pub fn owes_its_record_to_an_interval(&self) -> bool {
        match self.by_life() {
            Some(replacement) => replacement.without_interval().is_none(),
            None => {
                self.interval_in_force().and(self.criticality.mtbf).is_some_and(|mtbf| mtbf.evidence.is_own_record())
            }
        }
    }

    /// In years: the interval that `yearly` goes by; `None` if it runs to failure.
    pub fn interval_years(&self, choice: IntervalChoice) -> Option<f64> {
        match self.by_life() {
            Some(replacement) => Some(replacement.interval_under(choice)? / replacement.part.units_per_year),
            None => self
                .interval_in_force()
                .filter(|_| choice != IntervalChoice::RunToFailure)
                .map(|every| self.context.clock.years(every)),
        }
    }

    /// What the jobs with no model cost a year. They stay as they are under every choice.
    pub fn upkeep_cost(&self) -> Option<f64> {
        self.upkeep().filter_map(|job| job.cost_per_year()).reduce(|a, b| a + b)
    }

    /// Its failures and all its jobs; or the jobs alone, where its failures have no cost.
    pub fn cost_per_year(&self, choice: IntervalChoice) -> Option<f64> {
        let modelled = self.yearly(choice).and_then(|yearly| yearly.cost);
        modelled.map(|cost| cost + self.upkeep_cost().unwrap_or(0.0)).or_else(|| {
            let stays = self.interval_in_force().and(self.planned_cost_per_year(IntervalChoice::InForce));
            stays.or(self.upkeep_cost())
        })
    }

    /// The budget if nothing fails.
    pub fn planned_cost_per_year(&self, choice: IntervalChoice) -> Option<f64> {
        let renewing = self.planned_cost().map(|cost| self.interval_years(choice).map_or(0.0, |years| cost / years));
        renewing.into_iter().chain(self.upkeep_cost()).reduce(|a, b| a + b)
    }

    /// Time up over time up and down, by the clock.
    pub fn availability(&self, choice: IntervalChoice) -> Option<f64> {
        Some(HOURS_PER_YEAR / (HOURS_PER_YEAR + self.yearly(choice)?.downtime_hours?))
    }

    /// A grouping node's failures are logged against its parts, so a log that is silent on it adds no time to its history.
    pub fn experience(&self) -> Option<Experience> {
        let record = &self.record;
        let silent = !self.asset.is_item() && record.logged.failures == 0;
        let years = if silent { record.history.years } else { record.years() };
        let known = (self.asset.history.is_some() || record.failures() > 0) && !record.too_short && years > 0.0;
        known.then_some(Experience { failures: record.failures(), years })
    }

    pub fn observed_cost(&self) -> Option<f64> {
        let Experience { failures, years } = self.experience()?;
        Some(failures as f64 / years * self.costs.as_ref()?.failure?)
    }
}
