//! The yearly figures and the demand for spares, against closed forms and a simulation of the renewal process.

use super::super::{Part, PerReplacement, Rate, demand};
use super::{assert_near, part, random_life, seeded, weibull};
use crate::stats::Distribution;
use rand::RngExt;
use rand_pcg::Pcg64;

/// How much longer a part stays in, and whether it then comes out failed. A spare has no age, and may fail at once.
fn draw(life: &Distribution, interval: f64, age: Option<f64>, random: &mut Pcg64) -> (f64, bool) {
    let (alive, age) = age.map_or((1.0, 0.0), |age| (life.reliability(age), age));
    let fails_at = life.time_at(alive * random.random_range(1e-300..1.0)).max(age + 1e-9);
    ((fails_at.min(interval) - age).max(0.0), fails_at < interval)
}

#[test]
fn yearly_figures_agree_with_a_simulation() {
    let mut random = seeded();
    for (life, interval) in [
        (weibull(2.068, 105.44, 95.19), Some(158.0)),
        (weibull(0.8, 100.0, 0.0), None),
        (Distribution::Lognormal { mu: 4.0, sigma: 0.6 }, Some(50.0)),
        (Distribution::Normal { mu: 100.0, sigma: 80.0 }, Some(90.0)),
        (Distribution::Normal { mu: 100.0, sigma: 80.0 }, None),
    ] {
        let part =
            Part { downtime_hours: Some(PerReplacement { planned: 2.0, failure: 9.0 }), ..part(life, 10.0, 70.0) };
        let (mut years, mut failed, mut planned) = (0.0, 0.0, 0.0);
        for _ in 0..200_000 {
            let (days, failure) = draw(&life, interval.unwrap_or(f64::INFINITY), None, &mut random);
            years += days / 365.0;
            *(if failure { &mut failed } else { &mut planned }) += 1.0;
        }
        let yearly = interval.map_or(part.run_to_failure(), |t| part.at(t).yearly);
        for (got, total) in [
            (yearly.failures, failed),
            (yearly.replacements, planned),
            (yearly.cost.unwrap(), 10.0 * planned + 70.0 * failed),
            (yearly.downtime_hours.unwrap(), 2.0 * planned + 9.0 * failed),
        ] {
            assert_near(got, total / years, 0.012 * got);
        }
    }
}

/// Checks the mean and the failures to four standard errors and 0.3%, and the stock's chance of being enough.
fn check(life: Distribution, interval: Option<f64>, age: Option<f64>, horizon: f64, runs: u32, random: &mut Pcg64) {
    const LEVEL: f64 = 0.9;
    let limit = interval.unwrap_or(f64::INFINITY);
    let mut run = || {
        // An unknown age is a long run that began well before today.
        let mut now = if age.is_none() { -life.mean().min(limit) * random.random_range(20.0..40.0) } else { 0.0 };
        let (mut age, mut used, mut failed) = (age, 0.0, 0.0);
        loop {
            let (length, failure) = draw(&life, limit, age.take(), random);
            now += length;
            if now > horizon {
                return [used, failed];
            } else if now >= 0.0 {
                used += 1.0;
                failed += f64::from(failure);
            }
        }
    };
    let outcomes: Vec<[f64; 2]> = (0..runs).map(|_| run()).collect();
    let runs = f64::from(runs);
    let mean = |of: &dyn Fn(&[f64; 2]) -> f64| outcomes.iter().map(of).sum::<f64>() / runs;
    let got = demand(&life.into(), interval, age, horizon);
    let context = format!("{got:?} for {life:?}, interval {interval:?}, age {age:?}, horizon {horizon}");
    for (index, got) in [got.mean, got.failures].into_iter().enumerate() {
        let want = mean(&|outcome| outcome[index]);
        let error = (mean(&|outcome| (outcome[index] - want).powi(2)) / runs).sqrt();
        assert!((got - want).abs() <= 4.0 * error + 0.003 * want + 5.0 / runs, "not {want}: {context}");
    }
    let enough = |stock: f64| mean(&|outcome| f64::from(outcome[0] <= stock));
    let error = 4.0 * (LEVEL * (1.0 - LEVEL) / runs).sqrt();
    assert!(
        enough(got.stock(LEVEL) as f64) >= LEVEL - error && enough(got.stock(LEVEL) as f64 - 1.0) < LEVEL + error,
        "{context}"
    );
}

#[test]
fn demand_agrees_with_a_simulation() {
    const CASES: usize = 60;
    let mut random = seeded();
    for _ in 0..CASES {
        let life = random_life(&mut random);
        let mut time = || life.time_at(random.random_range(0.02..0.99)).max(1.0).round();
        let (interval, age) = (time(), time());
        let interval = random.random_bool(0.7).then_some(interval);
        let age = [None, Some(0.0), Some(age), Some(age)][random.random_range(0..4)];
        let horizon = interval.unwrap_or(life.mean()) * [0.4, 1.0, 2.0, 3.7, 12.0][random.random_range(0..5)];
        check(life, interval, age, horizon, 4000, &mut random);
    }
}

#[test]
fn hundreds_of_renewals_agree_with_a_simulation() {
    let mut random = seeded();
    for (life, interval, horizon) in [
        (weibull(2.0, 10.0, 0.0), Some(7.0), 3650.0),
        (weibull(3.0, 100.0, 0.0), Some(7.0), 3650.0),
        (weibull(0.5, 2.0, 0.0), None, 365.0),
        (weibull(2.2, 0.7, 45.0), None, 18250.0),
    ] {
        check(life, interval, Some(1.0), horizon, 1000, &mut random);
    }
}

#[test]
fn planned_replacements_count_exactly() {
    let sound = weibull(2.0, 100.0, 500.0);
    for (interval, age, horizon, count) in [
        (100.0, 0.0, 365.0, 3),
        (100.0, 0.0, 300.0, 3),
        (100.0, 0.0, 299.99, 2),
        (100.0, 35.0, 365.0, 4),
        (100.0, 250.0, 365.0, 4),
        (100.0, 100.0, 0.0, 1),
        (0.1, 0.0, 0.3, 3),
        (0.1, 0.0, 3650.0, 36_500),
    ] {
        let got = demand(&sound.into(), Some(interval), Some(age), horizon);
        assert_eq!((got.mean, got.failures, got.stock(0.95)), (count as f64, 0.0, count));
    }
    assert_eq!(demand(&weibull(12.0, 400.0, 0.0).into(), Some(100.0), Some(0.0), 365.0).stock(0.95), 3);
}

#[test]
fn a_constant_hazard_gives_poisson_demand() {
    // scipy.stats.poisson.ppf(0.95, mean)
    for (mean, stock) in [(0.0, 0), (0.05, 0), (0.06, 1), (3.65, 7), (30.0, 39), (1000.0, 1052), (1e7, 10_005_202)] {
        let known = Rate::known(mean).demand(None, None, 1.0);
        assert_eq!((known.mean, known.failures, known.stock(0.95)), (mean, mean, stock));
        // An interval that is never reached takes the general route to the same answer.
        let general = demand(&weibull(1.0, 1.0, 0.0).into(), Some(1e9), Some(0.5), mean);
        assert_near(general.mean, mean, 2e-3 * mean);
        assert_near(general.stock(0.95) as f64, stock as f64, 1e-4 * mean);
    }
}
