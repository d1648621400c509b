//! The automatic choice of a model.

use super::data::{LifeData, Outcome};
use super::distribution::Distribution;
use super::fit::{Fit, fit};
use super::model::{Estimator, Model, Status};

/// With fewer failures AICc would call clear wear-out exponential.
const FAILURES_TO_COMPARE: u64 = 10;
/// The lead in AICc over the Weibull that another model must earn. With none, chance picks the model, and the lower
/// bound on an interval is too long in 13% of samples rather than 5%.
const LEAD: f64 = 4.0;
const LOCATION_LEAD: f64 = 6.0;
/// A bend of the hazard, in standard errors, short of which a model that needs one cannot earn its lead.
const LEAST_BEND: f64 = 0.5;
/// The share of lives that a normal distribution may put below zero.
const MOST_BELOW_ZERO: f64 = 0.001;

#[derive(Clone, Debug, PartialEq)]
pub struct Ranking {
    /// The chosen model, then the rest by AICc, then those with no fit.
    pub fits: Vec<Fit>,
    /// Why the first was chosen.
    pub reason: String,
}

pub fn rank(data: &LifeData, estimator: Estimator) -> Ranking {
    let mut fits = Model::ALL.map(|model| fit(data, model, estimator)).to_vec();
    let fitted = |model| fits.iter().find(|fit| fit.model == model).cloned();
    let (chosen, reason) = decide(data, |model| fitted(model).unwrap_or_else(|| fit(data, model, estimator)));
    let group = |fit: &Fit| (fit.model != chosen.model, fit.status != Status::Ok);
    fits.sort_by(|a, b| group(a).cmp(&group(b)).then(by_aicc(a, b)));
    Ranking { fits, reason: reason.into() }
}

/// The first fit of [`rank`], fitting only the models that could be chosen.
pub fn choose(data: &LifeData, estimator: Estimator) -> Fit {
    decide(data, |model| fit(data, model, estimator)).0
}

fn aicc(fit: &Fit) -> f64 {
    fit.aicc.unwrap_or(f64::INFINITY)
}

/// Rounded, so that the last digits, which vary with the unit, never break a tie.
fn by_aicc(a: &Fit, b: &Fit) -> std::cmp::Ordering {
    let rounded = |value: Option<f64>| value.map_or(f64::INFINITY, |value| (value * 1e6).round() + 0.0);
    rounded(a.aicc).total_cmp(&rounded(b.aicc)).then(rounded(a.aic).total_cmp(&rounded(b.aic)))
}

fn decide(data: &LifeData, fit: impl Fn(Model) -> Fit) -> (Fit, &'static str) {
    let weibull = fit(Model::Weibull2);
    if data.failures() < FAILURES_TO_COMPARE {
        if weibull.status == Status::Ok {
            return (weibull, "Under ten failures cannot tell the models apart, so the Weibull is taken.");
        }
        let exponential = fit(Model::Exponential);
        if exponential.status == Status::Ok {
            return (exponential, "The data cannot give a Weibull shape, so a constant failure rate is assumed.");
        }
    }
    let bend = weibull.distribution.and_then(|life| bend(data, &life));
    let could_lead = |model: &Model| match model {
        // It is a Weibull itself, and can gain no more than one parameter's penalty.
        Model::Exponential => weibull.status != Status::Ok,
        Model::Weibull3 => data.failures() >= FAILURES_TO_COMPARE && bend.is_none_or(|bend| bend < -LEAST_BEND),
        Model::TwoWeibulls => bend.is_none_or(|bend| bend > LEAST_BEND),
        Model::Normal | Model::Lognormal => true,
        Model::Weibull2 | Model::Exponential2 | Model::ByMode => false,
    };
    let plausible = |fit: &Fit| fit.distribution.is_some_and(|life| life.unreliability(0.0) <= MOST_BELOW_ZERO);
    let handicapped = |fit: &Fit| aicc(fit) + if fit.model == Model::Weibull3 { LOCATION_LEAD } else { LEAD };
    let rivals = Model::ALL.into_iter().filter(could_lead).map(&fit).filter(plausible);
    match rivals.min_by(|a, b| handicapped(a).total_cmp(&handicapped(b))) {
        Some(best) if weibull.status != Status::Ok => {
            (best, "The Weibull has no fit, and this is the best of the rest.")
        }
        Some(best) if best.aicc.is_some() && handicapped(&best) <= aicc(&weibull) => match best.model {
            Model::Weibull3 => (best, "Its AICc leads the plain Weibull's by 6 or more."),
            _ => (best, "Its AICc leads the Weibull's by 4 or more."),
        },
        _ if weibull.status == Status::Ok => {
            (weibull, "The Weibull is kept, as no usable model leads it by 4 in AICc (6 with a location).")
        }
        _ => (weibull, "No model can be fitted to this data; with an assumed shape, Weibayes may still give a life."),
    }
}

/// The score statistic for a term in (ln t)² in a Weibull's log hazard. Two modes bend that up, and a location down.
/// It saves the search for either on most data. Inspections give none.
fn bend(data: &LifeData, weibull: &Distribution) -> Option<f64> {
    // With z = ln H: the sums of zᵏ over the failures, and their expected values ∫ zᵏ·eᶻ dz over the lives.
    let (mut seen, mut expected) = ([0.0; 3], [0.0; 5]);
    for row in data.observations() {
        let (z, count) = (weibull.score(row.outcome.time()), row.count as f64);
        match row.outcome {
            Outcome::Failed(_) => seen.iter_mut().zip([1.0, z, z * z]).for_each(|(sum, power)| *sum += count * power),
            Outcome::Suspended(_) => {}
            Outcome::FailedBetween { .. } => return None,
        }
        for (z, count) in [(z, count), (weibull.score(row.entry), -count)].into_iter().filter(|(z, _)| z.is_finite()) {
            let (mut integral, mut power) = (0.0, count * z.exp());
            for (k, sum) in (0..).map(f64::from).zip(&mut expected) {
                integral = power - k * integral;
                *sum += integral;
                power *= z;
            }
        }
    }
    let [total, first, second, third, fourth] = expected;
    // Less the parts that the scale and the shape can take up.
    let (mean, square) = (first / total, second / total);
    let on_shape = (third - first * square) / (second - first * mean);
    let score = seen[2] - seen[0] * square - on_shape * (seen[1] - seen[0] * mean);
    let variance = fourth - second * square - on_shape * (third - first * square);
    Some(score / variance.sqrt()).filter(|bend| bend.is_finite())
}
