//! What one replacement cycle costs, and what that comes to in a year.

use super::finite;
use crate::stats::Distribution;

/// Rates stop here, so that adding them up over a fleet cannot overflow.
const HIGHEST_RATE: f64 = 1e100;

/// A part that is replaced when it fails or reaches its interval, whichever is first.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Part {
    pub life: Distribution,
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

impl PerReplacement {
    /// E = R·Cp + F·Cf, arranged so that rounding never takes it below the smaller amount.
    pub(super) fn expected(&self, life: &Distribution, t: f64) -> f64 {
        if self.planned <= self.failure {
            self.planned + (self.failure - self.planned) * life.unreliability(t)
        } else {
            self.failure + (self.planned - self.failure) * life.reliability(t)
        }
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
        let reliability = self.life.reliability(t);
        let cycles = self.units_per_year / self.life.time_in_service(t).max(0.0);
        let per_year = |amounts: PerReplacement| finite(amounts.expected(&self.life, t) * cycles);
        Figures {
            reliability,
            hazard: finite(self.life.hazard(t)),
            cbr_navair: self.cbr(Cbr::Navair, t),
            cbr_event: self.cbr(Cbr::Event, t),
            cbr_simple: self.cbr(Cbr::Simple, t),
            planned_cost_per_year: self.costs.and_then(|costs| finite(costs.planned / t * self.units_per_year)),
            yearly: Yearly {
                failures: rate(self.life.unreliability(t) * cycles),
                replacements: rate(reliability * cycles),
                cost: self.costs.and_then(per_year),
                downtime_hours: self.downtime_hours.and_then(per_year),
            },
        }
    }

    pub fn run_to_failure(&self) -> Yearly {
        let failures = self.units_per_year / mean_service(&self.life);
        let per_year = |amounts: PerReplacement| finite(amounts.failure * failures);
        Yearly {
            failures: rate(failures),
            replacements: 0.0,
            cost: self.costs.and_then(per_year),
            downtime_hours: self.downtime_hours.and_then(per_year),
        }
    }

    pub(super) fn cbr(&self, kind: Cbr, t: f64) -> Option<f64> {
        let costs = self.costs?;
        let event = || costs.expected(&self.life, t) / costs.failure;
        finite(match kind {
            Cbr::Navair => event() * mean_service(&self.life) / (t * self.share_served(t)),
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
