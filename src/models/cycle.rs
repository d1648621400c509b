//! What one replacement cycle costs, and what that comes to in a year.

use super::finite;
use crate::stats::{Distribution, Mixture};

/// Rates stop here, so that adding them up over a fleet cannot overflow.
const HIGHEST_RATE: f64 = 1e100;

/// A part that is replaced when it fails or reaches its interval, whichever is first; or a machine that is repaired.
#[derive(Clone, Debug, PartialEq)]
pub struct Part {
    pub life: Mixture,
    /// Breakdowns that are patched and renew nothing. They come whatever the interval, and each costs as a failure does.
    pub repairs_per_year: f64,
    /// For a machine that a failure leaves as old as it was: how long it is taken to run if it is never overhauled.
    pub repaired: Option<f64>,
    /// How many units of the life pass in a calendar year.
    pub units_per_year: f64,
    pub costs: Option<PerReplacement>,
    pub downtime_hours: Option<PerReplacement>,
    /// K in the NAVAIR ratio: the share of the interval that a failed part lasts.
    pub premature_factor: f64,
}

/// Money or hours spent on one replacement.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PerReplacement {
    pub planned: f64,
    pub failure: f64,
}

/// A cost-benefit ratio; under 1, it calls planned replacement efficient.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cbr {
    Navair,
    Event,
    Simple,
}

/// A part at one interval. A figure is `None` where an input is missing or it has no finite value.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Figures {
    pub reliability: f64,
    pub hazard: Option<f64>,
    pub cbr_navair: Option<f64>,
    pub cbr_event: Option<f64>,
    pub cbr_simple: Option<f64>,
    /// The budget if nothing fails.
    pub planned_cost_per_year: Option<f64>,
    pub yearly: Yearly,
}

/// Long-run averages for a calendar year.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Yearly {
    pub failures: f64,
    /// Planned replacements only.
    pub replacements: f64,
    pub cost: Option<f64>,
    pub downtime_hours: Option<f64>,
}

/// How often a part is renewed in the long run, per unit of its life.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Renewals {
    pub planned: f64,
    pub failures: f64,
}

impl Renewals {
    /// R / ∫R and F / ∫R, for each member by itself and then averaged.
    pub fn at(life: &Mixture, t: f64) -> Self {
        life.members().iter().fold(Self::default(), |sum, member| {
            let cycles = member.weight / member.life.time_in_service(t).max(0.0);
            Self {
                planned: sum.planned + rate(member.life.reliability(t) * cycles),
                failures: sum.failures + rate(member.life.unreliability(t) * cycles),
            }
        })
    }

    /// 1 / T overhauls and H(T) / T failures.
    pub fn of_repaired(life: &Mixture, t: f64) -> Self {
        Self { planned: rate(1.0 / t), failures: life.average(|life| rate(life.cumulative_hazard(t) / t)) }
    }

    pub fn run_to_failure(life: &Mixture) -> Self {
        Self { planned: 0.0, failures: life.average(|life| rate(1.0 / mean_service(life))) }
    }
}

impl PerReplacement {
    /// E = R·Cp + F·Cf, arranged so that rounding never takes it below the smaller amount.
    pub(super) fn expected(&self, life: &Mixture, t: f64) -> f64 {
        if self.planned <= self.failure {
            self.planned + (self.failure - self.planned) * life.unreliability(t)
        } else {
            self.failure + (self.planned - self.failure) * life.reliability(t)
        }
    }

    pub(super) fn over(&self, renewals: Renewals) -> f64 {
        self.planned * renewals.planned + self.failure * renewals.failures
    }
}

impl Figures {
    pub fn cbr(&self, kind: Cbr) -> Option<f64> {
        match kind {
            Cbr::Navair => self.cbr_navair,
            Cbr::Event => self.cbr_event,
            Cbr::Simple => self.cbr_simple,
        }
    }
}

impl Part {
    /// The figures when the part is replaced at age `t` at the latest.
    pub fn at(&self, t: f64) -> Figures {
        Figures {
            reliability: self.life.reliability(t),
            hazard: finite(self.life.hazard(t)),
            cbr_navair: self.cbr(Cbr::Navair, t),
            cbr_event: self.cbr(Cbr::Event, t),
            cbr_simple: self.cbr(Cbr::Simple, t),
            planned_cost_per_year: self.costs.and_then(|costs| finite(costs.planned / t * self.units_per_year)),
            yearly: self.yearly_at(Some(t)),
        }
    }

    /// With no interval it runs to failure.
    pub fn yearly_at(&self, interval: Option<f64>) -> Yearly {
        self.yearly(self.renewals(interval))
    }

    pub fn run_to_failure(&self) -> Yearly {
        self.yearly_at(None)
    }

    pub(super) fn renewals(&self, interval: Option<f64>) -> Renewals {
        match (self.repaired, interval) {
            (None, Some(t)) => Renewals::at(&self.life, t),
            (None, None) => Renewals::run_to_failure(&self.life),
            (Some(_), Some(t)) => Renewals::of_repaired(&self.life, t),
            (Some(span), None) => Renewals { planned: 0.0, ..Renewals::of_repaired(&self.life, span) },
        }
    }

    /// The same part, as if its best fit were known to be its life.
    pub fn at_best_fit(&self) -> Self {
        Self { life: self.life.best.into(), ..*self }
    }

    fn yearly(&self, renewals: Renewals) -> Yearly {
        let year = Renewals {
            planned: rate(renewals.planned * self.units_per_year),
            failures: rate(renewals.failures * self.units_per_year + self.repairs_per_year),
        };
        let is_bounded = renewals.planned.max(renewals.failures) < HIGHEST_RATE;
        let per_year = |amounts: PerReplacement| finite(amounts.over(year)).filter(|_| is_bounded);
        Yearly {
            failures: year.failures,
            replacements: year.planned,
            cost: self.costs.and_then(per_year),
            downtime_hours: self.downtime_hours.and_then(per_year),
        }
    }

    pub(super) fn cbr(&self, kind: Cbr, t: f64) -> Option<f64> {
        let costs = self.costs.filter(|_| self.repaired.is_none())?;
        let event = || costs.expected(&self.life, t) / costs.failure;
        finite(match kind {
            Cbr::Navair => event() * mean_service(&self.life.best) / (t * self.share_served(t)),
            Cbr::Event => event(),
            Cbr::Simple => costs.planned / costs.failure,
        })
    }

    /// R + K·F: NAVAIR's estimate of the share of the interval that a part serves.
    pub(super) fn share_served(&self, t: f64) -> f64 {
        self.life.reliability(t) + self.premature_factor * self.life.unreliability(t)
    }
}

/// ∫₀^∞ R. This is the mean, except that a normal life's mass below zero fails at once rather than
/// serving negative time; otherwise any very long interval would seem to beat running to failure.
pub(super) fn mean_service(life: &Distribution) -> f64 {
    match *life {
        Distribution::Normal { mu, sigma } if mu < 9.0 * sigma => {
            life.time_in_service(mu.max(0.0) + 9.0 * sigma).max(0.0)
        }
        _ => life.mean(),
    }
}

fn rate(value: f64) -> f64 {
    if value > 0.0 { value.min(HIGHEST_RATE) } else { 0.0 }
}
