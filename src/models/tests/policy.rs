//! Each policy against a scan of every whole interval.

use super::super::advice::{Conflict, Input, Limit};
use super::super::{Advice, Cbr, Figures, Goal, Part, Policy, Why, advise};
use super::{assert_near, goal, part, random_life, seeded, weibull};
use rand::RngExt;

const CASES: usize = 1500;

#[test]
fn every_policy_agrees_with_a_scan() {
    let mut random = seeded();
    for _ in 0..CASES {
        let life = random_life(&mut random);
        let part = part(life, random.random_range(-5.0..0.2_f64).exp(), 1.0);
        let part = Part { downtime_hours: part.costs, premature_factor: random.random_range(0.0..1.5), ..part };
        let goal = Goal {
            target: if random.random_bool(0.5) {
                random.random_range(0.01..0.9)
            } else {
                random.random_range(0.9..1.0)
            },
            margin: random.random_range(0.0..10.0),
            cbr: [Cbr::Navair, Cbr::Event, Cbr::Simple][random.random_range(0..3)],
            seen_until: None,
            limit: None,
        };
        let advised = |policy| advise(&part, policy, &goal).interval();
        if !life.ages() {
            assert!(Policy::ALL.iter().all(|p| advise(&part, *p, &goal) == Advice::RunToFailure(Why::NoWearOut)));
            continue;
        }
        let scan: Vec<(f64, Figures)> =
            (1..life.time_at(5e-4) as u32 + 3).map(f64::from).map(|t| (t, part.at(t))).collect();
        let within = || scan.iter().filter(|(_, figures)| figures.reliability >= goal.target);
        let context = format!("{part:?} {goal:?}");
        let same = |got: Option<f64>, want: Option<f64>| {
            assert_eq!(got.is_some(), want.is_some(), "{context}");
            assert!(got.zip(want).is_none_or(|(got, want)| got <= want * (1.0 + 1e-12)), "{context}");
        };

        let by_target = advise(&part, Policy::Reliability, &goal);
        if let Advice::Infeasible(Conflict::EarlyFailures { longest, .. }) = by_target {
            assert!(part.at(longest).yearly.failures > part.run_to_failure().failures, "{context}");
            continue;
        }
        assert_eq!(by_target.interval(), within().next_back().map(|(t, _)| *t), "{context}");

        let worthwhile = 0.999 * part.run_to_failure().cost.unwrap();
        let cheapest = scan.iter().filter_map(|(_, figures)| figures.yearly.cost).reduce(f64::min);
        same(advised(Policy::Cost).and_then(|t| part.at(t).yearly.cost), cheapest.filter(|cost| *cost <= worthwhile));
        assert_eq!(advised(Policy::Availability), advised(Policy::Cost));

        let least_ratio = within().filter_map(|(_, figures)| figures.cbr_navair).reduce(f64::min);
        same(advised(Policy::Cbr).and_then(|t| part.at(t).cbr_navair), least_ratio);
        assert!(advised(Policy::Cbr) <= advised(Policy::Reliability));

        let allowed = life.location() + goal.margin..=365.0 / part.run_to_failure().failures;
        let first = within().find(|(t, figures)| allowed.contains(t) && figures.cbr(goal.cbr).unwrap() < 1.0);
        assert_eq!(advised(Policy::Margin), first.map(|(t, _)| *t), "{context}");
    }
}

#[test]
fn a_target_met_exactly_at_a_whole_unit_keeps_that_unit() {
    let part = part(weibull(2.7, 311.0, 17.0), 1.0, 5.0);
    for t in (18..600).map(f64::from) {
        let exact = part.life.reliability(t);
        assert_eq!(advise(&part, Policy::Reliability, &goal(exact)).interval(), Some(t));
        assert_eq!(advise(&part, Policy::Reliability, &goal(exact.next_up())).interval(), Some(t - 1.0));
    }
}

#[test]
fn a_failure_free_period_can_be_the_cheapest_interval_without_wear_out() {
    let part = part(weibull(0.8, 50.0, 200.0), 1.0, 10.0);
    let advice = advise(&part, Policy::Cost, &goal(0.95));
    assert_eq!(advice, Advice::Replace { interval: 200.0, binds: Limit::FailureFreePeriod });
    assert_near(part.at(200.0).yearly.cost.unwrap(), 365.0 / 200.0, 1e-12);
    assert_eq!(part.at(200.0).hazard, None);
}

#[test]
fn missing_inputs_and_conflicts_are_named() {
    let priced = part(weibull(3.0, 100.0, 0.0), 6.0, 5.0);
    let bare = Part { costs: None, ..priced.clone() };
    for policy in [Policy::Cost, Policy::Cbr, Policy::Margin] {
        assert_eq!(advise(&bare, policy, &goal(0.95)), Advice::Needs(Input::Costs));
    }
    assert_eq!(advise(&priced, Policy::Availability, &goal(0.95)), Advice::Needs(Input::Downtime));
    assert_eq!(advise(&priced, Policy::Cost, &goal(0.95)), Advice::RunToFailure(Why::FailureCostsNoMore));
    // R is 0.95 at 37.2, and 0.9999 at 4.6.
    assert!(matches!(
        advise(&priced, Policy::Margin, &goal(0.95)),
        Advice::Infeasible(Conflict::CbrNeverBelowOne { earliest: 10.0, longest: 37.0, .. })
    ));
    assert_eq!(
        advise(&priced, Policy::Margin, &goal(0.9999)),
        Advice::Infeasible(Conflict::MarginPastTarget { earliest: 10.0, longest: 4.0, target: 0.9999 })
    );
    // exp(−1/4) = 0.77880
    assert_eq!(
        advise(&part(weibull(2.0, 2.0, 0.0), 1.0, 5.0), Policy::Reliability, &goal(0.95)).describe("y"),
        "No interval is feasible: R is 0.7788 after 1 y, already under the target of 0.95."
    );
}
