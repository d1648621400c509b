//! How many spares a part uses over a horizon, when it is replaced on failure or at its interval.
//!
//! At least n + 1 are used when the part now fitted and the next n all end within the horizon.

mod fitted;
mod lattice;

use super::cycle::mean_service;
use super::{LARGEST_WHOLE, last_whole};
use crate::stats::Distribution;
use fitted::Fitted;
use lattice::{Cycle, Moments, Sum};
use statrs::function::gamma::gamma_lr;

/// Chances below this are taken as nil.
const NEGLIGIBLE: f64 = 1e-10;
/// Up to this many renewals the lattice is always used, and beyond it while the multiplications stay under the limit.
const FEW_RENEWALS: f64 = 40.0;
const WORK_LIMIT: f64 = 5e6;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Demand {
    /// Planned and failure replacements together.
    pub mean: f64,
    pub failures: f64,
    /// The fewest spares that are enough, with a chance of at least the service level.
    pub stock: u64,
}

/// Times are in the life's unit. A part past its interval is replaced now, and a replacement on the horizon counts.
/// With no `age`, today is taken as a random moment in a long run of replacements.
pub fn demand(
    life: &Distribution,
    interval: Option<f64>,
    age: Option<f64>,
    horizon: f64,
    service_level: f64,
) -> Demand {
    let interval = interval.filter(|t| *t > 0.0).unwrap_or(f64::INFINITY);
    let age = age.map(|age| age.max(0.0));
    if horizon.is_nan() || horizon <= 0.0 {
        let overdue = age.is_some_and(|age| age >= interval);
        return Demand { mean: f64::from(overdue), failures: 0.0, stock: u64::from(overdue) };
    }
    let memoryless = matches!(life, Distribution::Exponential { .. } | Distribution::Weibull { shape: 1.0, .. });
    if memoryless && life.location() == 0.0 && interval == f64::INFINITY {
        return poisson_demand(horizon / life.mean(), service_level);
    }
    // A replacement that is on the horizon on paper must not be lost to rounding.
    let horizon = horizon.min(1e100) * (1.0 + 1e-12);
    let (served, failing) = match interval {
        f64::INFINITY => (mean_service(life), 1.0),
        _ => (life.time_in_service(interval).max(0.0), life.unreliability(interval)),
    };
    let process = Process {
        fitted: match age {
            Some(age) => Fitted::aged(life, interval, age, horizon),
            None => Fitted::at_random(life, interval, served, horizon),
        },
        cycle: Cycle::new(life, interval, horizon),
        interval,
        failing,
        horizon,
        risk: risk(service_level),
    };
    let mut demand = if process.fits_lattice() { process.by_lattice() } else { process.by_moments() };
    if age.is_none() {
        demand.mean = horizon / served;
        demand.failures = demand.mean * failing;
    }
    let mean = count(demand.mean);
    Demand { mean, failures: count(demand.failures).min(mean), stock: demand.stock }
}

/// Failures at a constant rate, `mean` of them expected.
pub fn poisson_demand(mean: f64, service_level: f64) -> Demand {
    let mean = count(mean);
    if mean < NEGLIGIBLE {
        return Demand { mean, failures: mean, stock: 0 };
    }
    let moments = Moments { mean, variance: mean, third: mean };
    // The incomplete gamma function takes √mean steps; by a million the three-moment fit is as good.
    let at_least = |n: f64| if mean < 1e6 { gamma_lr(n, mean) } else { 1.0 - moments.chance_within(n - 0.5) };
    let stock = last_whole(0.0, (mean + 10.0 * mean.sqrt() + 20.0).ceil(), |n| at_least(n) > risk(service_level));
    Demand { mean, failures: mean, stock: stock as u64 }
}

/// The accepted chance of running out. No stock makes it nil.
fn risk(service_level: f64) -> f64 {
    (1.0 - service_level).max(10.0 * NEGLIGIBLE)
}

fn count(value: f64) -> f64 {
    if value > 0.0 { value.min(LARGEST_WHOLE) } else { 0.0 }
}

struct Process {
    fitted: Fitted,
    cycle: Cycle,
    interval: f64,
    /// The chance that a new part fails before its interval.
    failing: f64,
    horizon: f64,
    risk: f64,
}

impl Process {
    fn fits_lattice(&self) -> bool {
        let renewals = self.horizon / self.cycle.moments.mean;
        (0.0..=FEW_RENEWALS).contains(&renewals) || self.cycle.work(renewals, self.horizon) <= WORK_LIMIT
    }

    fn by_lattice(&self) -> Demand {
        let mut demand = Demand::default();
        let mut sum = Sum::of_none(&self.cycle);
        let mut planned = self.fitted.planned_within(self.horizon);
        // Far more rounds than a process that fits the lattice can need.
        for _ in 0..50_000 {
            let used = self.fitted.ends_within(&sum, self.horizon);
            demand.mean += used;
            demand.stock += u64::from(used > self.risk);
            // The part fitted then is a planned replacement too, if there is time and it lasts.
            planned += (1.0 - self.failing) * self.fitted.ends_within(&sum, self.horizon - self.interval);
            if used < NEGLIGIBLE {
                break;
            }
            sum.add_cycle(self.horizon);
        }
        Demand { failures: demand.mean - planned, ..demand }
    }

    /// For many renewals, whose total time is close to a gamma distribution.
    fn by_moments(&self) -> Demand {
        let (first, cycle) = (self.fitted.moments(), self.cycle.moments);
        let at_least = |n: f64| self.fitted.chance * first.plus(n - 1.0, cycle).chance_within(self.horizon);
        let renewals = count((self.horizon - first.mean) / cycle.mean);
        let dispersion = cycle.variance / (cycle.mean * cycle.mean);
        let mean = if dispersion * renewals > 1.0 {
            self.fitted.chance * (renewals + (1.0 + dispersion) / 2.0)
        } else {
            // The cycles are so regular that it matters where the horizon falls between two of them.
            let certain = (renewals.floor() - 12.0).max(0.0);
            self.fitted.chance * certain + (1..=25).map(|n| at_least(certain + f64::from(n))).sum::<f64>()
        };
        let first_fails = self.fitted.chance - self.fitted.planned_within(self.horizon);
        Demand {
            mean,
            failures: first_fails + (mean - self.fitted.chance) * self.failing,
            stock: last_whole(0.0, LARGEST_WHOLE, |n| at_least(n) > self.risk) as u64,
        }
    }
}
