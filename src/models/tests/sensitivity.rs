use super::super::{CostShares, Factor, Part, Policy, Sensitivity, Swings, sensitivity};
use super::{assert_near, goal, part, weibull};
use crate::stats::Distribution;

const SWINGS: Swings = Swings { life: 0.1, part: 0.25, failure: 0.5, labour: 0.2 };

fn by_event(part: &Part, interval: Option<f64>, shares: Option<CostShares>) -> Sensitivity {
    let goal = super::Goal { cbr: super::Cbr::Event, ..goal(0.95) };
    sensitivity(part, Policy::Reliability, &goal, interval, &SWINGS, shares)
}

fn factor(result: &Sensitivity, name: &str) -> Factor {
    *result.factors.iter().find(|factor| factor.name == name).unwrap()
}

#[test]
fn a_shorter_life_overturns_the_target_at_the_advised_interval() {
    let result = by_event(&part(weibull(2.0, 1000.0, 0.0), 1.0, 20.0), None, None);
    assert_eq!(
        result.factors.iter().map(|f| f.name).collect::<Vec<_>>(),
        ["shape", "scale", "part cost", "failure cost"]
    );
    // R is 0.95 at 0.22648 of the scale.
    let scale = factor(&result, "scale");
    assert_eq!([scale.low.advised, result.base.advised, scale.high.advised], [203.0, 226.0, 249.0].map(Some));
    assert_near(scale.low.reliability.unwrap(), (-(226.0_f64 / 900.0).powi(2)).exp(), 1e-12);
    assert!(!scale.low.survives && scale.high.survives);
}

#[test]
fn cost_swings_move_only_their_share() {
    // Inside the failure-free period the event ratio is Cp / Cf.
    let part = part(weibull(2.0, 100.0, 100.0), 120.0, 200.0);
    let shares = CostShares { part: 100.0, planned_labour: 20.0, failure_labour: 50.0 };
    let high = |shares, name| factor(&by_event(&part, Some(50.0), shares), name).high.cbr.unwrap();
    assert_near(high(Some(shares), "part cost"), 145.0 / 225.0, 1e-12);
    assert_near(high(Some(shares), "labour"), 124.0 / 210.0, 1e-12);
    assert_near(high(Some(shares), "failure cost"), 120.0 / 300.0, 1e-12);
    for totals in [None, Some(CostShares { part: 120.0, planned_labour: 0.0, failure_labour: 0.0 })] {
        assert_near(high(totals, "part cost"), 150.0 / 200.0, 1e-12);
    }
    assert!(!factor(&by_event(&part, Some(50.0), None), "failure cost").low.survives);
}

#[test]
fn swings_do_not_depend_on_the_unit() {
    for life in [
        weibull(2.0, 100.0, 30.0),
        Distribution::Exponential { rate: 0.01, location: 30.0 },
        Distribution::Normal { mu: 100.0, sigma: 20.0 },
        Distribution::Lognormal { mu: 4.0, sigma: 0.5 },
    ] {
        let days = by_event(&part(life, 1.0, 5.0), Some(70.0), None);
        let hours = by_event(&part(life.scaled(24.0), 1.0, 5.0), Some(70.0 * 24.0), None);
        for (days, hours) in days.factors.iter().zip(&hours.factors) {
            assert_near(days.low.reliability.unwrap(), hours.low.reliability.unwrap(), 1e-9);
        }
    }
}

#[test]
fn at_the_break_even_cost_replacing_and_running_to_failure_cost_the_same() {
    let break_even = |life| by_event(&part(life, 7.0, 50.0), Some(80.0), None).break_even_failure_cost;
    let life = weibull(2.5, 100.0, 20.0);
    let even = part(life, 7.0, break_even(life).unwrap());
    assert_near(even.at(80.0).yearly.cost.unwrap(), even.run_to_failure().cost.unwrap(), 1e-9);
    assert_eq!([1.0, 0.7].map(|shape| break_even(weibull(shape, 100.0, 0.0))), [None, None]);
}
