//! Absurd inputs still give finite answers.

use super::super::{Part, Policy, Swings, advise, demand, sensitivity};
use super::{goal, part, two_modes, weibull};
use crate::stats::Distribution::{self, Exponential, Lognormal, Normal};
use std::fmt::Debug;

fn lives() -> impl Iterator<Item = Distribution> {
    [1e-4, 30.0, 1e12].into_iter().flat_map(|scale: f64| {
        [
            weibull(0.05, scale, 0.0),
            weibull(0.05, scale, 100.0),
            weibull(1.0001, scale, 0.0),
            weibull(500.0, scale, 0.0),
            weibull(3.0, scale, 1e9),
            two_modes([0.05, scale], [20.0, 30.0]),
            Exponential { rate: 1.0 / scale, location: 5.0 },
            Normal { mu: scale, sigma: 1e-9 },
            Normal { mu: 10.0, sigma: scale },
            Normal { mu: -scale, sigma: 1.0 },
            Lognormal { mu: scale.ln(), sigma: 1e-6 },
            Lognormal { mu: scale.ln(), sigma: 40.0 },
        ]
    })
}

#[track_caller]
fn assert_finite(result: impl Debug, life: Distribution) {
    let shown = format!("{result:?}");
    assert!(!shown.contains("NaN") && !shown.contains("inf"), "{shown} for {life:?}");
}

#[test]
fn figures_and_advice() {
    let swings = Swings { life: 2.0, part: 2.0, failure: 1.0, labour: 0.0 };
    for life in lives() {
        for (planned, failure) in [(0.0, 0.0), (0.0, 1.0), (5.0, 1.0), (1.0, 1e300)] {
            let part = part(life, planned, failure);
            let part = Part { downtime_hours: part.costs, ..part };
            assert_finite(([0.0, 1e-9, 100.0, 1e18].map(|t| part.at(t)), part.run_to_failure()), life);
            for policy in Policy::ALL {
                for target in [0.0, 0.5, 0.999999, 1.0] {
                    let advice = advise(&part, policy, &goal(target));
                    assert!(advice.interval().is_none_or(|t| t >= 1.0 && t.fract() == 0.0));
                    assert_finite((advice, advice.describe("d")), life);
                }
                assert_finite(sensitivity(&part, policy, &goal(0.95), None, &swings, None), life);
            }
        }
    }
}

#[test]
fn spares() {
    for life in lives() {
        for interval in [None, Some(1e-6), Some(100.0)] {
            for age in [None, Some(0.0), Some(1e13)] {
                let got = demand(&life.into(), interval, age, 365.0);
                assert_finite((got.mean, got.failures), life);
                assert!(got.failures <= got.mean, "{got:?} for {life:?}");
                assert!(
                    got.stock(0.999999) as f64 >= (0.999 * got.mean).floor(),
                    "{got:?} for {life:?} {interval:?} {age:?}"
                );
            }
        }
    }
}
