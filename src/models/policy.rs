//! The five ways to choose an interval, each searched over whole units of the life.

use super::advice::{Advice, Conflict, Input, Limit, Why};
use super::cycle::{Cbr, Part, PerReplacement, Renewals, mean_service};
use super::{LARGEST_WHOLE, SHIP_LIFE_YEARS, last_whole};
use crate::stats::{Distribution, Member, Mixture, Range};

/// The share of the run-to-failure cost or downtime that an interval must save.
const LEAST_SAVING: f64 = 0.001;
/// How far past the oldest age on record an interval may go, where an interval cut that record short.
pub const FURTHEST_STRETCH: f64 = 1.5;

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
    /// The oldest age on record, where an interval cut the record short.
    pub seen_until: Option<f64>,
    /// The longest that the maker or class allows.
    pub limit: Option<f64>,
}

impl Goal {
    /// The longest interval that the record can speak for.
    pub fn furthest(&self) -> Option<f64> {
        self.seen_until.map(|oldest| whole(FURTHEST_STRETCH * oldest))
    }
}

#[cfg(test)]
impl Policy {
    pub const ALL: [Policy; 5] = [Policy::Reliability, Policy::Cost, Policy::Cbr, Policy::Availability, Policy::Margin];
}

/// A repaired machine is always overhauled at the least cost: its first failure is no end to be kept off.
pub fn advise(part: &Part, policy: Policy, goal: &Goal) -> Advice {
    let advice = within_the_data(part, if part.repaired.is_some() { Policy::Cost } else { policy }, goal);
    let Some(limit) = goal.limit.map(|limit| whole(limit + 1e-9)) else { return advice };
    match advice {
        Advice::Replace { interval, .. } if interval <= limit => advice,
        Advice::Replace { .. } | Advice::RunToFailure(_) => Advice::Replace { interval: limit, binds: Limit::Stated },
        Advice::Infeasible(_) | Advice::Needs(_) => advice,
    }
}

fn within_the_data(part: &Part, policy: Policy, goal: &Goal) -> Advice {
    let advice = by_policy(part, policy, goal);
    let Some((oldest, furthest)) = goal.seen_until.zip(goal.furthest()) else { return advice };
    let goes_beyond = match advice {
        Advice::Replace { interval, .. } => interval > furthest,
        Advice::RunToFailure(Why::NoWearOut) if policy == Policy::Cost => {
            part.costs.is_none_or(|costs| costs.failure > costs.planned)
        }
        // The other reasons hold whatever the life.
        Advice::RunToFailure(why) => matches!(why, Why::NoWearOut | Why::NoCostSaved | Why::NoDowntimeSaved),
        Advice::Infeasible(_) | Advice::Needs(_) => false,
    };
    if goes_beyond { Advice::Replace { interval: furthest, binds: Limit::OldestSeen(oldest) } } else { advice }
}

fn by_policy(part: &Part, policy: Policy, goal: &Goal) -> Advice {
    if !part.life.best.ages() {
        return Advice::RunToFailure(Why::NoWearOut);
    }
    let advice = match policy {
        Policy::Reliability => longest_within(&part.life, goal.target)
            .map(|interval| Advice::Replace { interval, binds: Limit::Target(goal.target) }),
        Policy::Cost => Ok(match part.costs {
            None => Advice::Needs(Input::Costs),
            Some(costs) if part.repaired.is_some() => cheapest_overhaul(part, costs),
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

fn longest_within(life: &Mixture, target: f64) -> Result<f64, Conflict> {
    let holds = |t: f64| life.reliability(t) >= target;
    let guess = whole(life.time_at(target.clamp(0.0, 1.0)));
    let longest = if holds(guess) && !holds(guess + 1.0) {
        guess
    } else if holds(1.0) {
        last_whole(1.0, LARGEST_WHOLE, holds)
    } else {
        return Err(Conflict::TargetOutOfReach { reliability: life.reliability(1.0), target });
    };
    let adds_failures = || Renewals::at(life, longest).failures > Renewals::run_to_failure(life).failures;
    let has_early_mode = matches!(life.best, Distribution::Competing(modes) if modes.iter().any(|it| it.shape < 1.0));
    if has_early_mode && adds_failures() { Err(Conflict::EarlyFailures { longest, target }) } else { Ok(longest) }
}

/// In order, the whole numbers of `low..=high` at which a curve can have a local minimum. Its slope is sampled on the
/// `rungs` of a ladder and on each side of a location, and each upturn is bisected.
fn dips(
    life: &Distribution,
    (low, high): (f64, f64),
    rungs: impl Iterator<Item = f64>,
    falling: impl Fn(f64) -> bool,
) -> Vec<f64> {
    let in_order = |mut times: Vec<f64>| {
        times.iter_mut().for_each(|t| *t = whole(*t).clamp(low, high));
        times.sort_by(f64::total_cmp);
        times.dedup();
        times
    };
    let mut dips = vec![low, high, life.location(), life.location() + 1.0];
    let ladder = in_order(rungs.chain(dips.iter().copied()).collect());
    let slopes: Vec<_> = ladder.into_iter().map(|t| (t, falling(t))).collect();
    for step in slopes.windows(2) {
        if let [(from, true), (to, false)] = *step {
            let before = last_whole(from, to, &falling);
            dips.extend([before, before + 1.0]);
        }
    }
    in_order(dips)
}

/// The whole t of least E / ∫R, if it saves enough. The slope of that rate is R·((Cf − Cp)·h·∫R − E) / (∫R)².
fn least_rate(life: &Mixture, amounts: PerReplacement) -> Option<f64> {
    const RUNGS: [f64; 7] = [0.999, 0.97, 0.85, 0.6, 0.35, 0.15, 0.03];
    let extra = amounts.failure - amounts.planned;
    let slope = |&Member { weight, life }: &Member, t: f64| {
        let (served, lasting) = (life.time_in_service(t), life.reliability(t));
        let expected = amounts.failure - extra * lasting;
        if lasting > 0.0 { weight * lasting * (extra * life.hazard(t) - expected / served) / served } else { 0.0 }
    };
    let falling = |t: f64| life.members().iter().map(|member| slope(member, t)).sum::<f64>() < 0.0;
    let rate = |t: f64| amounts.over(Renewals::at(life, t));
    // An interval cannot save a larger share than R.
    let longest = whole(life.best.time_at(LEAST_SAVING) + 1.0);
    let rungs = RUNGS.into_iter().map(|reliability| life.best.time_at(reliability));
    let best = least(&dips(&life.best, (1.0, longest), rungs, falling), rate);
    (rate(best) <= (1.0 - LEAST_SAVING) * amounts.over(Renewals::run_to_failure(life))).then_some(best)
}

/// The whole t of least (Cp + Cf·H(t)) / t, if that beats never overhauling. Its slope goes with Cf·(t·h − H) − Cp.
fn cheapest_overhaul(part: &Part, costs: PerReplacement) -> Advice {
    let (life, end) = (&part.life, whole(SHIP_LIFE_YEARS * part.units_per_year));
    let gain = |t: f64| life.average(|life| t * life.hazard(t) - life.cumulative_hazard(t));
    let rate = |t: f64| costs.over(Renewals::of_repaired(life, t));
    let rungs = std::iter::successors(Some(end), |t| (*t > 1.0).then_some(t / 3.0));
    let best = least(&dips(&life.best, (1.0, end), rungs, |t| costs.failure * gain(t) < costs.planned), rate);
    if rate(best) <= (1.0 - LEAST_SAVING) * costs.failure * Renewals::of_repaired(life, end).failures {
        optimum(life, best, Limit::LeastCost)
    } else {
        Advice::RunToFailure(Why::NoCostSaved)
    }
}

fn optimum(life: &Mixture, interval: f64, otherwise: Limit) -> Advice {
    let binds = if interval == life.best.location().floor() {
        Limit::FailureFreePeriod
    } else if interval == 1.0 {
        Limit::OneUnit
    } else {
        otherwise
    };
    Advice::Replace { interval, binds }
}

/// The NAVAIR ratio falls again at long intervals, so it can have several.
fn navair_dips(part: &Part, costs: PerReplacement, low: f64, high: f64) -> Vec<f64> {
    const RUNGS: i32 = 40;
    let life = &part.life;
    let weight = costs.failure - part.premature_factor * costs.planned;
    let falling = |t: f64| t * life.density(t) * weight <= costs.expected(life, t) * part.share_served(t);
    let last_reliability = life.best.reliability(high);
    // An average of lives is smoother than any one of them.
    let rungs = (1..=RUNGS).step_by(if life.is_uncertain() { 4 } else { 1 });
    let rungs = rungs.map(|k| life.best.time_at(last_reliability.powf((-f64::from(k * k) / 60.0).exp())));
    dips(&life.best, (low, high), rungs, falling)
}

/// The time of least `value`; the longest of equals.
fn least(times: &[f64], value: impl Fn(f64) -> f64) -> f64 {
    times.iter().rev().map(|&t| (t, value(t))).min_by(|a, b| a.1.total_cmp(&b.1)).map_or(1.0, |(t, _)| t)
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
    let earliest = whole(((part.life.best.location() + goal.margin) * (1.0 - 4.0 * f64::EPSILON)).ceil());
    let mean = mean_service(&part.life.best);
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

/// The middle `confidence` of what the policy would advise if each member were the true life. Running to failure
/// counts as an endless interval.
pub fn advised_range(part: &Part, policy: Policy, goal: &Goal, confidence: f64) -> Option<Range> {
    let of_member = |member: &Member| match advise(&Part { life: member.life.into(), ..*part }, policy, goal) {
        Advice::Replace { interval, .. } => Some((interval, member.weight)),
        Advice::RunToFailure(_) => Some((f64::INFINITY, member.weight)),
        Advice::Infeasible(_) | Advice::Needs(_) => None,
    };
    let mut advised: Vec<_> = part.life.members().iter().filter_map(of_member).collect();
    advised.sort_by(|a, b| a.0.total_cmp(&b.0));
    let total: f64 = advised.iter().map(|(_, weight)| weight).sum();
    let quantile = |share: f64| {
        let mut so_far = 0.0;
        let reaches = |(_, weight): &&(f64, f64)| {
            so_far += weight;
            so_far >= share * total
        };
        advised.iter().find(reaches).or(advised.last()).map(|(interval, _)| *interval)
    };
    Some(Range { lower: quantile(0.5 - confidence / 2.0)?, upper: quantile(0.5 + confidence / 2.0)? })
}
