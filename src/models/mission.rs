//! The chance of getting through a stretch of time with no failure.

use crate::stats::{Distribution, Mixture};

/// From new, and renewed at each interval: R(T)ⁿ·R(rest), for each member by itself and then averaged.
pub fn lasts_from_new(life: &Mixture, interval: Option<f64>, length: f64) -> f64 {
    let Some(interval) = interval.filter(|interval| *interval < length) else { return life.reliability(length) };
    let whole = (length / interval * (1.0 - 1e-12)).floor();
    let hazard = |life: &Distribution| {
        whole * life.cumulative_hazard(interval) + life.cumulative_hazard(length - whole * interval)
    };
    life.average(|life| (-hazard(life)).exp()).min(1.0)
}

/// The mean over the ages of a long run, whose density is R(age) up to the interval: ∫R(age + length) / ∫R(age).
pub fn lasts_from_unknown_age(life: &Mixture, interval: Option<f64>, length: f64) -> f64 {
    let of_member = |life: &Distribution| {
        let served = |t: f64| life.time_in_service(t).max(0.0);
        let whole = || life.mean().max(served(life.time_at(1e-15))).min(f64::MAX);
        let (until_end, until_interval) =
            interval.map_or_else(|| (whole(), whole()), |interval| (served(interval + length), served(interval)));
        let chance = (until_end - served(length)) / until_interval;
        if chance > 0.0 { chance.min(1.0) } else { 0.0 }
    };
    life.average(of_member).min(1.0)
}

/// For a machine that a failure leaves as old, every age up to its overhaul is as likely as any other.
pub fn lasts_from_any_age(life: &Mixture, interval: f64, length: f64) -> f64 {
    const AGES: u32 = 32;
    let ages = (0..AGES).map(|step| interval * (f64::from(step) + 0.5) / f64::from(AGES));
    ages.map(|age| life.conditional_reliability(age, length)).sum::<f64>() / f64::from(AGES)
}
