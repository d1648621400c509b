//! How far a decision moves when each input is lowered and raised in turn.

use super::cycle::{Part, PerReplacement};
use super::finite;
use super::policy::{Goal, Policy, advise};
use crate::stats::Distribution::{self, Competing, Exponential, Lognormal, Normal, Weibull};
use crate::stats::Mode;

/// A life's parameters must stay positive, however wide the swing.
const LEAST_LIFE_MULTIPLE: f64 = 0.01;

/// How far each kind of input moves either way, as a share: 0.1 is ±10%.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Swings {
    pub life: f64,
    pub part: f64,
    pub failure: f64,
    pub labour: f64,
}

/// The amounts inside Cp and Cf that the part and labour swings move.
///
/// The part is bought either way, so it moves both. With plain totals (no shares, or a part equal to Cp and no labour)
/// nothing says how much of Cf is the part, and the part swing moves Cp alone.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CostShares {
    pub part: f64,
    pub planned_labour: f64,
    pub failure_labour: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Sensitivity {
    pub base: Case,
    /// The life's parameters, then the costs. An input that is zero or missing is left out.
    pub factors: Vec<Factor>,
    /// The Cf above which the interval costs less a year than running to failure; `None` if it never does.
    pub break_even_failure_cost: Option<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Factor {
    pub name: &'static str,
    pub swing: f64,
    pub low: Case,
    pub high: Case,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Case {
    pub life: Distribution,
    pub advised: Option<f64>,
    /// At the unchanged interval, as is `cbr`.
    pub reliability: Option<f64>,
    pub cbr: Option<f64>,
    /// Whether that interval costs less a year than running to failure.
    pub pays: Option<bool>,
    /// Whether its verdicts are all as in the base case.
    pub survives: bool,
}

impl Case {
    /// An interval is advised; the target is met; CBR is under 1; it pays.
    pub fn verdicts(&self, target: f64) -> [Option<bool>; 4] {
        [Some(self.advised.is_some()), self.reliability.map(|r| r >= target), self.cbr.map(|cbr| cbr < 1.0), self.pays]
    }
}

/// `interval` is the one in force; without one, the advised interval is the one held unchanged.
pub fn sensitivity(
    part: &Part,
    policy: Policy,
    goal: &Goal,
    interval: Option<f64>,
    swings: &Swings,
    shares: Option<CostShares>,
) -> Sensitivity {
    let interval = interval.or_else(|| advise(part, policy, goal).interval());
    let case = |part: &Part| Case {
        life: part.life.best,
        advised: advise(part, policy, goal).interval(),
        reliability: interval.filter(|_| part.repaired.is_none()).map(|t| part.life.reliability(t)),
        cbr: interval.and_then(|t| part.cbr(goal.cbr, t)),
        pays: interval.zip(part.costs).map(|(t, costs)| break_even(part, t).is_some_and(|even| costs.failure > even)),
        survives: true,
    };
    let base = case(part);
    let factor = |name, swing: f64, moved: &dyn Fn(f64) -> Part| {
        let [low, high] = [-swing, swing].map(|change| {
            let case = case(&moved(change));
            Case { survives: case.verdicts(goal.target) == base.verdicts(goal.target), ..case }
        });
        Factor { name, swing, low, high }
    };

    let mut factors = Vec::new();
    for (index, (name, _)) in variants(part.life.best, 1.0).into_iter().enumerate() {
        let life = |change: f64| {
            part.life
                .map(|life| variants(life, (1.0 + change).max(LEAST_LIFE_MULTIPLE)).get(index).map_or(life, |it| it.1))
        };
        factors.push(factor(name, swings.life, &|change| Part { life: life(change), ..*part }));
    }
    if let Some(costs) = part.costs {
        let [part_cost, labour] = moved_amounts(costs, shares);
        let failure_cost = PerReplacement { planned: 0.0, failure: costs.failure };
        for (name, swing, amounts) in [
            ("part cost", swings.part, part_cost),
            ("failure cost", swings.failure, failure_cost),
            ("labour", swings.labour, labour),
        ] {
            let moved = |change: f64| PerReplacement {
                planned: (costs.planned + change.max(-1.0) * amounts.planned).max(0.0),
                failure: (costs.failure + change.max(-1.0) * amounts.failure).max(0.0),
            };
            if amounts.planned > 0.0 || amounts.failure > 0.0 {
                factors.push(factor(name, swing, &|change| Part { costs: Some(moved(change)), ..part.clone() }));
            }
        }
    }
    Sensitivity { base, factors, break_even_failure_cost: interval.and_then(|t| break_even(part, t)) }
}

/// The life with each parameter in turn multiplied by `by`.
fn variants(life: Distribution, by: f64) -> Vec<(&'static str, Distribution)> {
    let mut lives = match life {
        Weibull { shape, scale, location } => vec![
            ("shape", Weibull { shape: shape * by, scale, location }),
            ("scale", Weibull { shape, scale: scale * by, location }),
            ("location", Weibull { shape, scale, location: location * by }),
        ],
        Exponential { rate, location } => vec![
            ("scale", Exponential { rate: rate / by, location }),
            ("location", Exponential { rate, location: location * by }),
        ],
        Normal { mu, sigma } => {
            vec![("mean", Normal { mu: mu * by, sigma }), ("sigma", Normal { mu, sigma: sigma * by })]
        }
        // A share of μ, which is a logarithm, would depend on the unit.
        Lognormal { mu, sigma } => vec![("median", life.scaled(by)), ("sigma", Lognormal { mu, sigma: sigma * by })],
        Competing(modes) => {
            let steeper = modes.iter().map(|mode| Mode { shape: mode.shape * by, ..mode });
            vec![("shape", Competing(steeper.collect())), ("scale", life.scaled(by))]
        }
    };
    lives.retain(|(name, _)| *name != "location" || life.location() != 0.0);
    lives
}

/// How much of Cp and Cf is the part, and how much is labour.
fn moved_amounts(costs: PerReplacement, shares: Option<CostShares>) -> [PerReplacement; 2] {
    let totals = CostShares { part: costs.planned, planned_labour: 0.0, failure_labour: 0.0 };
    let shares = shares.unwrap_or(totals);
    [
        PerReplacement { planned: shares.part, failure: if shares == totals { 0.0 } else { shares.part } },
        PerReplacement { planned: shares.planned_labour, failure: shares.failure_labour },
    ]
}

/// (R·Cp + F·Cf) / ∫R = Cf / mean, solved for Cf.
fn break_even(part: &Part, t: f64) -> Option<f64> {
    let (replacing, unplanned) = (part.renewals(Some(t)), part.renewals(None).failures);
    let prevented = unplanned - replacing.failures;
    let beyond_rounding = prevented > 1e-9 * unplanned;
    finite(replacing.planned * part.costs?.planned / prevented).filter(|_| beyond_rounding)
}
