//! The automatic choice of a model.

use super::data::LifeData;
use super::fit::{Fit, fit};
use super::model::{Estimator, Model, Status};

/// With fewer failures AICc would call clear wear-out exponential.
const FAILURES_TO_COMPARE: u64 = 10;
/// The lead in AICc that a location must earn.
const LOCATION_LEAD: f64 = 2.0;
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
    let plausible = |fit: &Fit| fit.distribution.is_some_and(|life| life.unreliability(0.0) <= MOST_BELOW_ZERO);
    let mut simple = vec![weibull.clone(), fit(Model::Exponential), fit(Model::Lognormal), fit(Model::Normal)];
    simple.retain(|fit| fit.status == Status::Ok);
    simple.sort_by(by_aicc);
    let Some(place) = simple.iter().position(plausible) else {
        return (
            weibull,
            "No model can be fitted to this data; with an assumed shape, Weibayes may still give a life.",
        );
    };
    let best = simple.swap_remove(place);
    let located = fit(Model::Weibull3);
    if data.failures() >= FAILURES_TO_COMPARE && aicc(&located) <= aicc(&best) - LOCATION_LEAD && located.aicc.is_some()
    {
        (located, "Its AICc leads every usable model with no location by 2 or more.")
    } else if place > 0 {
        (best, "It has the lowest AICc with no location, apart from the normal, which puts lives below zero.")
    } else {
        (best, "It has the lowest AICc of the models with no location.")
    }
}
