//! When to replace an item, and what its interval gives.

use super::Context;
use super::cost::Costs;
use super::life::ItemLife;
use crate::models::{
    self, Advice, Cbr, CostShares, Figures, Goal, Part, Sensitivity, Swings, Yearly, advise, sensitivity,
};
use crate::project::model::{CbrForm, Policy, Settings};
use crate::project::units::{Duration, Unit};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IntervalChoice {
    /// An item with no interval in force runs to failure.
    InForce,
    /// Where the policy cannot advise, the interval in force stays.
    Advised,
    RunToFailure,
}

/// Times are in `unit`, the life's own.
pub struct Replacement {
    pub unit: Unit,
    pub part: Part,
    pub goal: Goal,
    pub advice: Advice,
    pub in_force: Option<f64>,
    /// At `interval()`.
    pub figures: Option<Figures>,
}

impl From<Policy> for models::Policy {
    fn from(policy: Policy) -> Self {
        match policy {
            Policy::Reliability => Self::Reliability,
            Policy::Cost => Self::Cost,
            Policy::Cbr => Self::Cbr,
            Policy::Availability => Self::Availability,
            Policy::Margin => Self::Margin,
        }
    }
}

impl Replacement {
    pub fn new(
        in_force: Option<Duration>,
        life: &ItemLife,
        costs: Option<&Costs>,
        settings: &Settings,
        context: &Context,
    ) -> Option<Self> {
        let (unit, method) = (life.unit, &settings.method);
        let part = Part {
            life: life.distribution?,
            units_per_year: context.clock.units_per_year(unit),
            costs: costs.and_then(Costs::both),
            downtime_hours: costs.and_then(|costs| costs.downtime_hours),
            premature_factor: method.premature_factor,
        };
        let cbr = match method.cbr {
            CbrForm::Navair => Cbr::Navair,
            CbrForm::Event => Cbr::Event,
            CbrForm::Simple => Cbr::Simple,
        };
        let goal = Goal { target: context.target, margin: context.clock.convert(method.margin, unit), cbr };
        let advice = advise(&part, context.policy.into(), &goal);
        let in_force = in_force.map(|interval| context.clock.convert(interval, unit));
        Some(Self {
            unit,
            part,
            goal,
            advice,
            in_force,
            figures: in_force.or(advice.interval()).map(|interval| part.at(interval)),
        })
    }

    /// The interval in force, or the advised one where none is set.
    pub fn interval(&self) -> Option<f64> {
        self.in_force.or(self.advice.interval())
    }

    /// `None` where it runs to failure.
    pub fn interval_under(&self, choice: IntervalChoice) -> Option<f64> {
        match (choice, self.advice) {
            (IntervalChoice::RunToFailure, _) | (IntervalChoice::Advised, Advice::RunToFailure(_)) => None,
            (IntervalChoice::Advised, Advice::Replace { interval, .. }) => Some(interval),
            _ => self.in_force,
        }
    }

    /// With no interval it runs to failure.
    pub fn yearly_at(&self, interval: Option<f64>) -> Yearly {
        interval.map_or_else(|| self.part.run_to_failure(), |interval| self.part.at(interval).yearly)
    }

    pub fn reliability_at(&self, age: f64) -> f64 {
        self.part.life.reliability(age)
    }

    /// The age at which R has fallen to `reliability`.
    pub fn age_at(&self, reliability: f64) -> f64 {
        self.part.life.time_at(reliability)
    }

    pub fn advice_of(&self, policy: Policy) -> Advice {
        advise(&self.part, policy.into(), &self.goal)
    }

    /// `shares` say how much of the costs is the part and how much is labour.
    pub fn sensitivity(&self, policy: Policy, settings: &Settings, shares: Option<CostShares>) -> Sensitivity {
        let method = &settings.method;
        let swings = Swings {
            life: method.swing_life,
            part: method.swing_part,
            failure: method.swing_failure,
            labour: method.swing_labour,
        };
        sensitivity(&self.part, policy.into(), &self.goal, self.in_force, &swings, shares)
    }

    pub fn advised(&self) -> Option<Duration> {
        self.advice.interval().map(|value| Duration { value, unit: self.unit })
    }

    /// The ratio that the project shows as "CBR".
    pub fn cbr(&self) -> Option<f64> {
        self.figures?.cbr(self.goal.cbr)
    }

    pub fn is_below_target(&self) -> bool {
        self.in_force.is_some() && self.figures.is_some_and(|figures| figures.reliability < self.goal.target)
    }
}
