//! What must hold on any data, tried on seeded hard sets.

use super::{between, counted, near};
use crate::stats::Distribution::{self, Competing, Exponential, Lognormal, Normal, Weibull};
use crate::stats::Outcome::{self, Failed, FailedBetween, Suspended};
use crate::stats::{Bounds, BoundsMethod, Estimator, LifeData, Mode, Model, Observation, Progress, Range, fit, rank};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64;

const ESTIMATORS: [Estimator; 3] = [Estimator::Mle, Estimator::Rrx, Estimator::Rry];

/// Few or many failures in any unit, with locations, counts, suspensions and, in every third set, intervals.
fn hard_rows(seed: u64) -> Vec<(Outcome, u64)> {
    let mut random = Pcg64::seed_from_u64(seed);
    let mut pick = |options: &[f64]| options[random.random_range(0..options.len())];
    let (shape, location) = (pick(&[0.6, 1.2, 2.0, 6.0]), pick(&[0.0, 1.0, 50.0]));
    let life = Weibull { shape, scale: 1.0, location }.scaled(pick(&[1e-4, 1.0, 1e8]));
    let (size, running) = (pick(&[3.0, 5.0, 12.0, 25.0]) as usize, pick(&[1.0, 1.0, 60.0]) as u64);
    let row = |_| {
        let reliability = random.random_range(0.01..0.99);
        let time = life.time_at(reliability);
        match random.random_range(0..if seed.is_multiple_of(3) { 8 } else { 5 }) {
            0 => (Suspended(time), running),
            1 => (Failed(time), 2),
            5 => (between(0.0, time), 1),
            6 | 7 => (between(time, life.time_at(reliability / 2.0)), 1),
            _ => (Failed(time), 1),
        }
    };
    (0..size).map(row).collect()
}

/// The same, with most units of every odd set entering late.
fn hard_data(seed: u64) -> LifeData {
    let mut random = Pcg64::seed_from_u64(seed);
    let enter = |(outcome, count): (Outcome, u64)| {
        let is_late = !seed.is_multiple_of(2) && random.random_bool(0.7);
        Observation {
            outcome,
            count,
            entry: if is_late { outcome.reached() * random.random_range(0.1..0.9) } else { 0.0 },
        }
    };
    LifeData::new(hard_rows(seed).into_iter().map(enter).collect()).unwrap()
}

/// Straight from the definition, and so independent of the solver's rescaling.
fn log_likelihood(data: &LifeData, life: &Distribution) -> f64 {
    let chance = |outcome| match outcome {
        Failed(time) => life.density(time),
        Suspended(time) => life.reliability(time),
        FailedBetween { start: 0.0, end } => life.unreliability(end),
        FailedBetween { start, end } => life.reliability(start) - life.reliability(end),
    };
    let entered = |age: f64| if age > 0.0 { life.reliability(age) } else { 1.0 };
    data.observations().iter().map(|row| row.count as f64 * (chance(row.outcome) / entered(row.entry)).ln()).sum()
}

#[test]
fn the_order_of_rows_changes_nothing() {
    for seed in 0..60 {
        let mut rows = hard_rows(seed);
        let data = counted(&rows);
        rows.reverse();
        rows.rotate_left(2);
        assert_eq!(counted(&rows), data);
    }
}

#[test]
fn the_unit_changes_nothing() {
    const FACTOR: f64 = 8760.0;
    let scale = |&(outcome, count): &(Outcome, u64)| match outcome {
        Failed(time) => (Failed(time * FACTOR), count),
        Suspended(time) => (Suspended(time * FACTOR), count),
        FailedBetween { start, end } => (between(start * FACTOR, end * FACTOR), count),
    };
    for seed in 0..60 {
        let rows = hard_rows(seed);
        let (data, scaled) = (counted(&rows), counted(&rows.iter().map(scale).collect::<Vec<_>>()));
        for estimator in ESTIMATORS.into_iter().take(if seed < 12 { 3 } else { 1 }) {
            for (before, after) in rank(&data, estimator).fits.iter().zip(rank(&scaled, estimator).fits) {
                assert_eq!((before.model, before.status), (after.model, after.status), "seed {seed}");
                if let (Some(before), Some(after)) = (before.distribution, after.distribution) {
                    near(after.time_at(0.9), before.time_at(0.9) * FACTOR, 1e-5);
                    near(after.time_at(0.3), before.time_at(0.3) * FACTOR, 1e-5);
                }
            }
        }
    }
}

fn nudged(life: Distribution, [a, b, c]: [f64; 3], gap: f64) -> Distribution {
    let moved = |location: f64| (location + c * gap).max(0.0);
    match life {
        Weibull { shape, scale, location } => {
            Weibull { shape: shape * (1.0 + a), scale: scale * (1.0 + b / shape), location: moved(location) }
        }
        Exponential { rate, location } => Exponential { rate: rate * (1.0 + a), location: moved(location) },
        Normal { mu, sigma } => Normal { mu: mu + a * sigma, sigma: sigma * (1.0 + b) },
        Lognormal { mu, sigma } => Lognormal { mu: mu + a * sigma, sigma: sigma * (1.0 + b) },
        Competing(modes) => {
            let nudge = |(mode, by): (Mode, f64)| Mode {
                shape: mode.shape * (1.0 + by),
                scale: mode.scale * (1.0 + (a + b) / mode.shape),
            };
            Competing(modes.iter().zip([a, b]).map(nudge).collect())
        }
    }
}

#[test]
fn no_nearby_point_has_a_higher_likelihood() {
    for seed in 100..220 {
        let data = hard_data(seed);
        for found in rank(&data, Estimator::Mle).fits {
            let Some(life) = found.distribution else { continue };
            let peak = log_likelihood(&data, &life);
            assert!((found.log_likelihood.unwrap() - peak).abs() < 1e-6, "seed {seed}: {found:?} against {peak}");
            let gap = match found.model {
                Model::Weibull3 => data.first_failure().unwrap() - life.location(),
                Model::Exponential2 => life.mean() - life.location(),
                _ => 0.0,
            };
            for corner in 0..27 {
                let steps = [corner % 3, corner / 3 % 3, corner / 9].map(|step| f64::from(step - 1) * 1e-4);
                let nearby = log_likelihood(&data, &nudged(life, steps, gap));
                assert!(nearby <= peak + 1e-9, "seed {seed}: {found:?} is beaten at {steps:?}");
            }
        }
    }
}

#[test]
fn bounds_hold_the_estimate_and_widen_with_confidence() {
    for seed in 300..330 {
        let data = hard_data(seed);
        for model in Model::ALL {
            let found = fit(&data, model, ESTIMATORS[if seed < 324 { 0 } else { 1 }]);
            let Some(life) = found.distribution else { continue };
            let time = life.time_at(0.4);
            for method in [BoundsMethod::Likelihood, BoundsMethod::Fisher] {
                let at = |confidence| Bounds::new(&data, &found, method, confidence, &Progress::default());
                let (Ok(narrow), Ok(wide)) = (at(0.8), at(0.95)) else { continue };
                let check = |estimate: f64, range: &dyn Fn(&Bounds) -> Option<Range>| {
                    let (narrow, wide) = (range(&narrow).unwrap(), range(&wide).unwrap());
                    let slack = Some(0.01 * (narrow.upper - narrow.lower)).filter(|it| it.is_finite()).unwrap_or(0.0);
                    let order = [wide.lower - slack, narrow.lower, estimate, narrow.upper, wide.upper + slack];
                    assert!(order.is_sorted(), "seed {seed}, {model:?}, {method:?}: {order:?}");
                    assert!(narrow.lower < narrow.upper, "seed {seed}, {model:?}, {method:?}: {order:?}");
                };
                check(life.reliability(time), &|bounds| bounds.reliability(time));
                check(time.max(0.0), &|bounds| bounds.time_at(0.4));
                for &parameter in model.parameters() {
                    check(life.parameter(parameter).unwrap(), &|bounds| bounds.parameter(parameter));
                }
            }
        }
    }
}
