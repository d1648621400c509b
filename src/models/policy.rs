//! The five ways to choose an interval, each searched over whole units of the life.

use super::advice::{Advice, Conflict, Input, Limit, Why};
use super::cycle::{Cbr, Part, PerReplacement, mean_service};
use super::{LARGEST_WHOLE, last_whole};
use crate::stats::Distribution;

/// The share of the run-to-failure cost or downtime that an interval must save.
const LEAST_SAVING: f64 = 0.001;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Policy {
    Reliability,
    Cost,
    Cbr,
    Availability,
    Margin,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Goal {
    /// The least R allowed at the interval.
    pub target: f64,
    /// How far past the location the margin policy starts, in units of the life.
    pub margin: f64,
    /// The ratio that the margin policy keeps under 1.
    pub cbr: Cbr,
}

#[cfg(test)]
impl Policy {
    pub const ALL: [Policy; 5] = [Policy::Reliability, Policy::Cost, Policy::Cbr, Policy::Availability, Policy::Margin];
}

pub fn advise(part: &Part, policy: Policy, goal: &Goal) -> Advice {
    if !part.life.ages() {
        return Advice::RunToFailure(Why::NoWearOut);
    }
    let advice = match policy {
        Policy::Reliability => longest_within(&part.life, goal.target)
            .map(|interval| Advice::Replace { interval, binds: Limit::Target(goal.target) }),
        Policy::Cost => Ok(match part.costs {
            None => Advice::Needs(Input::Costs),
            Some(costs) if costs.failure <= costs.planned => Advice::RunToFailure(Why::FailureCostsNoMore),
            Some(costs) => least_rate(&part.life, costs)
                .map_or(Advice::RunToFailure(Why::NoCostSaved), |t| optimum(&part.life, t, Limit::LeastCost)),
        }),
        Policy::Availability => Ok(match part.downtime_hours {
            None => Advice::Needs(Input::Downtime),
            Some(hours) if hours.failure <= hours.planned => Advice::RunToFailure(Why::FailureTakesNoLonger),
            Some(hours) => least_rate(&part.life, hours)
                .map_or(Advice::RunToFailure(Why::NoDowntimeSaved), |t| optimum(&part.life, t, Limit::LeastDowntime)),
        }),
        Policy::Cbr => by_cbr(part, goal),
        Policy::Margin => by_margin(part, goal),
    };
    advice.unwrap_or_else(Advice::Infeasible)
}

fn whole(t: f64) -> f64 {
    if t >= 1.0 { t.floor().min(LARGEST_WHOLE) } else { 1.0 }
}

fn longest_within(life: &Distribution, target: f64) -> Result<f64, Conflict> {
    let holds = |t: f64| life.reliability(t) >= target;
    let guess = whole(life.time_at(target.clamp(0.0, 1.0)));
    if holds(guess) && !holds(guess + 1.0) {
        Ok(guess)
    } else if holds(1.0) {
        Ok(last_whole(1.0, LARGEST_WHOLE, holds))
    } else {
        Err(Conflict::TargetOutOfReach { reliability: life.reliability(1.0), target })
    }
}

/// Whether `t` is before the hazard's peak. Every life here has one peak at most.
fn hazard_rising(life: &Distribution, t: f64) -> bool {
    match *life {
        Distribution::Weibull { shape, location, .. } => shape > 1.0 || t <= location,
        Distribution::Exponential { location, .. } => t <= location,
        Distribution::Normal { .. } => true,
        // h′ = h·(h + f′/f)
        Distribution::Lognormal { mu, sigma } => life.hazard(t) * t >= 1.0 + (t.ln() - mu) / (sigma * sigma),
    }
}

/// The whole t of least E / ∫R, if it saves enough.
///
/// The slope has the sign of (Cf − Cp)·h·∫R − E, which rises and falls with the hazard. So there is at most one
/// local minimum, no later than the hazard's peak, and bisection finds it.
fn least_rate(life: &Distribution, amounts: PerReplacement) -> Option<f64> {
    let extra = amounts.failure - amounts.planned;
    let falling = |t: f64| extra * life.hazard(t) * life.time_in_service(t) <= amounts.expected(life, t);
    let rate = |t: f64| amounts.expected(life, t) / life.time_in_service(t);
    // An interval cannot save a larger share than R.
    let before = last_whole(1.0, whole(life.time_at(LEAST_SAVING)), |t| hazard_rising(life, t) && falling(t));
    let best = if rate(before + 1.0) <= rate(before) { before + 1.0 } else { before };
    (rate(best) <= (1.0 - LEAST_SAVING) * amounts.failure / mean_service(life)).then_some(best)
}

fn optimum(life: &Distribution, interval: f64, otherwise: Limit) -> Advice {
    let binds = if interval == life.location().floor() {
        Limit::FailureFreePeriod
    } else if interval == 1.0 {
        Limit::OneUnit
    } else {
        otherwise
    };
    Advice::Replace { interval, binds }
}

/// In order, the whole numbers of `low..=high` at which the NAVAIR ratio can have a local minimum.
///
/// The ratio falls again at long intervals, so its slope is sampled on a ladder of quantiles and each upturn is bisected.
fn navair_dips(part: &Part, costs: PerReplacement, low: f64, high: f64) -> Vec<f64> {
    const RUNGS: i32 = 40;
    let life = &part.life;
    let weight = costs.failure - part.premature_factor * costs.planned;
    let falling = |t: f64| t * life.density(t) * weight <= costs.expected(life, t) * part.share_served(t);
    let in_order = |mut times: Vec<f64>| {
        times.iter_mut().for_each(|t| *t = whole(*t).clamp(low, high));
        times.sort_by(f64::total_cmp);
        times.dedup();
        times
    };
    let mut dips = vec![low, high, life.location(), life.location() + 1.0];
    let last_reliability = life.reliability(high);
    let rungs = (1..=RUNGS).map(|k| life.time_at(last_reliability.powf((-f64::from(k * k) / 60.0).exp())));
    let ladder = in_order(rungs.chain(dips.iter().copied()).collect());
    for step in ladder.windows(2) {
        if falling(step[0]) && !falling(step[1]) {
            let before = last_whole(step[0], step[1], falling);
            dips.extend([before, before + 1.0]);
        }
    }
    in_order(dips)
}

/// The time of least `value`; the longest of equals.
fn least(times: &[f64], value: impl Fn(f64) -> f64) -> f64 {
    times.iter().rev().copied().min_by(|a, b| value(*a).total_cmp(&value(*b))).unwrap_or(1.0)
}

fn by_cbr(part: &Part, goal: &Goal) -> Result<Advice, Conflict> {
    let longest = longest_within(&part.life, goal.target)?;
    let Some(costs) = part.costs else { return Ok(Advice::Needs(Input::Costs)) };
    if costs.failure <= 0.0 {
        return Ok(Advice::RunToFailure(Why::FailureCostsNoMore));
    }
    let interval = least(&navair_dips(part, costs, 1.0, longest), |t| part.cbr(Cbr::Navair, t).unwrap_or(f64::MAX));
    Ok(if interval == longest {
        Advice::Replace { interval, binds: Limit::Target(goal.target) }
    } else {
        optimum(&part.life, interval, Limit::LeastCbr)
    })
}

/// R never rises, so the highest R is at the shortest interval that meets every constraint.
fn by_margin(part: &Part, goal: &Goal) -> Result<Advice, Conflict> {
    // The factor keeps a sum that is whole on paper from being rounded up by a unit.
    let earliest = whole(((part.life.location() + goal.margin) * (1.0 - 4.0 * f64::EPSILON)).ceil());
    let mean = mean_service(&part.life);
    if earliest > mean {
        return Err(Conflict::MarginPastMean { earliest, mean });
    }
    let longest = longest_within(&part.life, goal.target)?;
    if earliest > longest {
        return Err(Conflict::MarginPastTarget { earliest, longest, target: goal.target });
    }
    let longest = longest.min(whole(mean));
    let Some(costs) = part.costs else { return Ok(Advice::Needs(Input::Costs)) };
    if costs.failure <= 0.0 {
        return Ok(Advice::RunToFailure(Why::FailureCostsNoMore));
    }
    let ratio = |t: f64| part.cbr(goal.cbr, t).unwrap_or(f64::MAX);
    if ratio(earliest) < 1.0 {
        return Ok(Advice::Replace { interval: earliest, binds: Limit::Margin });
    }
    // The other two ratios are monotonic, so the ends, which are among the dips, hold their least.
    let dips = navair_dips(part, costs, earliest, longest);
    match dips.iter().find(|t| ratio(**t) < 1.0) {
        Some(&efficient) => Ok(Advice::Replace {
            interval: last_whole(earliest, efficient, |t| ratio(t) >= 1.0) + 1.0,
            binds: Limit::CbrBelowOne,
        }),
        None => Err(Conflict::CbrNeverBelowOne { earliest, longest, least: ratio(least(&dips, ratio)) }),
    }
}
