//! How many spares a part uses over a horizon, when it is replaced on failure or at its interval.
//!
//! At least n + 1 are used when the part now fitted and the next n all end within the horizon.

mod fitted;
mod lattice;

use super::cycle::mean_service;
use super::demand::{Count, Demand, NEGLIGIBLE, bounded};
use crate::stats::{Distribution, Mixture};
use fitted::Fitted;
use lattice::{Cycle, Sum};

/// Up to this many renewals the lattice is always used, and beyond it while the multiplications stay under the limit.
const FEW_RENEWALS: f64 = 40.0;
const WORK_LIMIT: f64 = 5e6;

/// Times are in the life's unit. A part past its interval is replaced now, and a replacement on the horizon counts.
/// With no `age`, today is taken as a random moment in a long run of replacements.
pub fn demand(life: &Mixture, interval: Option<f64>, age: Option<f64>, horizon: f64) -> Demand {
    Demand::averaged(life.members().iter().map(|member| (member.weight, of_one(&member.life, interval, age, horizon))))
}

fn of_one(life: &Distribution, interval: Option<f64>, age: Option<f64>, horizon: f64) -> Demand {
    let interval = interval.filter(|t| *t > 0.0).unwrap_or(f64::INFINITY);
    let age = age.map(|age| age.max(0.0));
    if horizon.is_nan() || horizon <= 0.0 {
        let overdue = f64::from(age.is_some_and(|age| age >= interval));
        return Demand::new(overdue, 0.0, Count::Regular(overdue));
    }
    let memoryless = matches!(life, Distribution::Exponential { .. } | Distribution::Weibull { shape: 1.0, .. });
    if memoryless && life.location() == 0.0 && interval == f64::INFINITY {
        let mean = bounded(horizon / life.mean());
        return Demand::new(mean, mean, Count::Poisson(mean));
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
    };
    let (mean, failures, count) = if process.fits_lattice() { process.by_lattice() } else { process.by_moments() };
    match age {
        Some(_) => Demand::new(mean, failures, count),
        None => Demand::new(horizon / served, horizon / served * failing, count),
    }
}

struct Process {
    fitted: Fitted,
    cycle: Cycle,
    interval: f64,
    /// The chance that a new part fails before its interval.
    failing: f64,
    horizon: f64,
}

impl Process {
    fn fits_lattice(&self) -> bool {
        let renewals = self.horizon / self.cycle.moments.mean;
        (0.0..=FEW_RENEWALS).contains(&renewals) || self.cycle.work(renewals, self.horizon) <= WORK_LIMIT
    }

    /// The mean, the failures among it, and the distribution.
    fn by_lattice(&self) -> (f64, f64, Count) {
        let mut chances = Vec::new();
        let mut sum = Sum::of_none(&self.cycle);
        let mut planned = self.fitted.planned_within(self.horizon);
        // Far more rounds than a process that fits the lattice can need.
        for _ in 0..50_000 {
            let used = self.fitted.ends_within(&sum, self.horizon);
            chances.push(used);
            // The part fitted then is a planned replacement too, if there is time and it lasts.
            planned += (1.0 - self.failing) * self.fitted.ends_within(&sum, self.horizon - self.interval);
            if used < NEGLIGIBLE {
                break;
            }
            sum.add_cycle(self.horizon);
        }
        let mean = chances.iter().sum();
        (mean, mean - planned, Count::Listed(chances))
    }

    /// For many renewals, whose total time is close to a gamma distribution.
    fn by_moments(&self) -> (f64, f64, Count) {
        let (first, cycle) = (self.fitted.moments(), self.cycle.moments);
        let count = Count::Renewals { begins: self.fitted.chance, first, cycle, horizon: self.horizon };
        let renewals = bounded((self.horizon - first.mean) / cycle.mean);
        let dispersion = cycle.variance / (cycle.mean * cycle.mean);
        let mean = if dispersion * renewals > 1.0 {
            self.fitted.chance * (renewals + (1.0 + dispersion) / 2.0)
        } else {
            // The cycles are so regular that it matters where the horizon falls between two of them.
            let certain = (renewals.floor() - 12.0).max(0.0);
            self.fitted.chance * certain + (1..=25).map(|n| count.at_least(certain + f64::from(n))).sum::<f64>()
        };
        let first_fails = self.fitted.chance - self.fitted.planned_within(self.horizon);
        (mean, first_fails + (mean - self.fitted.chance) * self.failing, count)
    }
}
