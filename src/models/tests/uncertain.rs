//! Decisions from a life or a rate that is not known exactly.

use super::super::advice::{Conflict, Limit};
use super::super::{Advice, Goal, Part, Policy, Rate, Why, advise, advised_range, demand, lasts_from_new};
use super::{assert_near, goal, part, two_modes, weibull};
use crate::stats::{Member, Mixture};

/// Equally likely to be either of two Weibulls.
fn either() -> Part {
    let members = [weibull(2.0, 80.0, 0.0), weibull(5.0, 200.0, 0.0)].map(|life| Member { weight: 1.0, life });
    Part { life: Mixture::new(weibull(3.0, 130.0, 0.0), members.to_vec()), ..part(members[0].life, 1.0, 6.0) }
}

#[test]
fn yearly_figures_and_demand_are_the_means_of_the_members() {
    let mean = |of: &dyn Fn(&Part) -> f64| either().life.average(|life| of(&part(*life, 1.0, 6.0)));
    let figures: [&dyn Fn(&Part) -> f64; 4] = [
        &|part| part.at(70.0).yearly.cost.unwrap(),
        &|part| part.run_to_failure().failures,
        &|part| demand(&part.life, Some(70.0), Some(10.0), 365.0).at_least(7.0),
        &|part| lasts_from_new(&part.life, Some(30.0), 100.0),
    ];
    for figure in figures {
        assert_near(figure(&either()), mean(figure), 1e-12);
    }
    assert_near(lasts_from_new(&weibull(2.0, 100.0, 0.0).into(), Some(30.0), 100.0), (-0.28_f64).exp(), 1e-12);
}

#[test]
fn the_advice_is_the_best_of_a_scan_and_its_range_is_the_members_own() {
    let either = either();
    let scan = || (1..500).map(f64::from);
    let cost = |t: f64| either.at(t).yearly.cost.unwrap();
    let advised = |part: &Part, policy| advise(part, policy, &goal(0.95)).interval();
    assert_eq!(advised(&either, Policy::Cost), scan().min_by(|a, b| cost(*a).total_cmp(&cost(*b))));
    assert_eq!(advised(&either, Policy::Reliability), scan().rfind(|t| either.life.reliability(*t) >= 0.95));
    let range = advised_range(&either, Policy::Cost, &goal(0.95), 0.9).unwrap();
    let own = either.life.members().iter().filter_map(|member| advised(&part(member.life, 1.0, 6.0), Policy::Cost));
    assert_eq!(Vec::from_iter(own), [range.lower, range.upper]);
}

#[test]
fn repairs_add_the_same_failures_and_cost_at_any_interval() {
    let (plain, patched) = (either(), Part { repairs_per_year: 4.0, ..either() });
    assert_near(patched.at(50.0).yearly.failures - plain.at(50.0).yearly.failures, 4.0, 1e-12);
    assert_near(patched.run_to_failure().cost.unwrap() - plain.run_to_failure().cost.unwrap(), 24.0, 1e-12);
}

#[test]
fn a_record_gives_negative_binomial_demand() {
    // scipy.stats.nbinom.ppf(0.95, r + 0.5, T / (T + horizon))
    let cases = [(0, 32_441.0, 270_742.0, 17), (1, 251_775.0, 270_742.0, 5), (3, 1.0, 3.0, 23), (2000, 1.0, 2.0, 4183)];
    for (failures, time, horizon, stock) in cases {
        assert_eq!(Rate::of_record(failures, time).demand(None, None, horizon).stock(0.95), stock);
    }
    assert_near(Rate::of_record(0, 1.0).demand(None, None, 1e7).stock(0.95) as f64, 19_207_295.0, 5e5);
    let rate = Rate::of_record(1, 10.0);
    assert_near(rate.chance_of_none(5.0), (10.0_f64 / 15.0).powf(1.5), 1e-12);
    assert_near(rate.life().reliability(5.0), rate.chance_of_none(5.0), 1e-8);
}

#[test]
fn advice_stops_at_half_as_long_again_as_a_record_that_was_cut_short() {
    let seen = Goal { seen_until: Some(180.0), ..goal(0.95) };
    let capped = Advice::Replace { interval: 270.0, binds: Limit::OldestSeen(180.0) };
    assert_eq!(advise(&part(weibull(0.8, 3000.0, 0.0), 1.0, 16.0), Policy::Cost, &seen), capped);
    assert_eq!(advise(&part(weibull(3.0, 3000.0, 0.0), 1.0, 16.0), Policy::Reliability, &seen), capped);
    assert_eq!(advise(&part(weibull(2.0, 1000.0, 0.0), 1.0, 16.0), Policy::Reliability, &seen).interval(), Some(226.0));
    let cheap_failure = part(weibull(3.0, 3000.0, 0.0), 2.0, 1.0);
    assert_eq!(advise(&cheap_failure, Policy::Cost, &seen), Advice::RunToFailure(Why::FailureCostsNoMore));
}

#[test]
fn a_target_that_early_failures_use_up_gives_no_interval() {
    let seal = part(two_modes([0.32, 353_000.0], [6.2, 8175.0]), 1.0, 10.0);
    assert!(matches!(
        advise(&seal, Policy::Reliability, &goal(0.95)),
        Advice::Infeasible(Conflict::EarlyFailures { .. })
    ));
}
