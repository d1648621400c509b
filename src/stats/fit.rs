//! Fitting one model.

use super::data::LifeData;
use super::distribution::Distribution;
use super::likelihood::Sample;
use super::location::Profile;
use super::model::{Estimator, Model, Parameter, Status};
use super::regression;

#[derive(Clone, Debug, PartialEq)]
pub struct Fit {
    pub model: Model,
    pub estimator: Estimator,
    pub status: Status,
    /// Present exactly when the status is `Ok`.
    pub distribution: Option<Distribution>,
    pub log_likelihood: Option<f64>,
    pub aic: Option<f64>,
    pub aicc: Option<f64>,
    pub bic: Option<f64>,
    /// Why there is no fit, or a caution about the one there is.
    pub reason: Option<String>,
    /// Weibayes: the shape was given, not estimated.
    pub assumed_shape: bool,
}

impl Fit {
    fn none(model: Model, estimator: Estimator, status: Status, reason: impl Into<String>) -> Self {
        Self {
            model,
            estimator,
            status,
            distribution: None,
            log_likelihood: None,
            aic: None,
            aicc: None,
            bic: None,
            reason: Some(reason.into()),
            assumed_shape: false,
        }
    }

    fn found(model: Model, estimator: Estimator, distribution: Distribution) -> Self {
        if !distribution.is_sound() {
            return Self::none(model, estimator, Status::NoMaximum, OUT_OF_RANGE);
        }
        Self { distribution: Some(distribution), reason: None, ..Self::none(model, estimator, Status::Ok, "") }
    }

    /// Adds the log-likelihood and the criteria that follow from it.
    fn scored(mut self, data: &LifeData) -> Self {
        let (Some(distribution), Some(first_failure)) = (self.distribution, data.first_failure()) else { return self };
        // An exponential's location can sit on the first failure, where log time is not defined.
        let distribution = distribution.located_by(first_failure.next_down());
        let sample = Sample::new(data, self.model, distribution.location());
        let value = sample.evaluate(sample.axis.line(&distribution)).value;
        if value.is_finite() {
            let parameters = (self.model.parameters().len() - usize::from(self.assumed_shape)) as f64;
            let units = data.units() as f64;
            let (aic, spare) = (2.0 * (parameters - value), units - parameters - 1.0);
            self.log_likelihood = Some(value);
            self.aic = Some(aic);
            self.aicc = (spare > 0.0).then(|| aic + 2.0 * parameters * (parameters + 1.0) / spare);
            self.bic = Some(parameters * units.ln() - 2.0 * value);
        }
        self
    }

    /// The shape that was taken as given, if any.
    pub(super) fn given_shape(&self) -> Option<f64> {
        self.distribution.filter(|_| self.assumed_shape)?.parameter(Parameter::Shape)
    }

    /// The same method applied to other data.
    pub(super) fn repeat_on(&self, data: &LifeData) -> Option<Distribution> {
        let found = match self.given_shape() {
            Some(shape) => with_shape(data, shape),
            None if data.failures() < self.model.parameters().len() as u64 => None,
            None => estimate(data, self.model, self.estimator).ok(),
        };
        found.filter(Distribution::is_sound)
    }
}

const OUT_OF_RANGE: &str = "the parameters are too large or too small to compute; check the times";
const NO_AGEING: &str = "the inspections do not show how failure depends on age; add exact or bracketed failure times";

pub fn fit(data: &LifeData, model: Model, estimator: Estimator) -> Fit {
    let needed = model.parameters().len() as u64;
    if data.failures() < needed {
        let needs = if needed == 1 { "a failure".into() } else { format!("{needed} failures") };
        let has = if data.failures() == 0 { "none".into() } else { data.failures().to_string() };
        let reason = format!("the model needs {needs} and the data has {has}; add failures or assume a shape");
        return Fit::none(model, estimator, Status::TooFewFailures, reason);
    }
    match estimate(data, model, estimator) {
        Ok(distribution) => Fit::found(model, estimator, distribution).scored(data),
        Err(reason) => Fit::none(model, estimator, Status::NoMaximum, reason),
    }
}

fn estimate(data: &LifeData, model: Model, estimator: Estimator) -> Result<Distribution, &'static str> {
    if model != Model::Exponential && data.fits_one_age() {
        return Err("every failure could be at one age, which no unit outlived, so there is no spread; assume a shape");
    }
    if estimator != Estimator::Mle {
        return regression::estimate(data, model, estimator);
    }
    if !model.has_location() {
        let sample = Sample::new(data, model, 0.0);
        let reason = if sample.failure_grows_with_age() { OUT_OF_RANGE } else { NO_AGEING };
        return Ok(sample.axis.distribution(sample.maximum(None).ok_or(reason)?.line));
    }
    let profile = Profile::new(data, model).ok_or(NO_AGEING)?;
    let slice = profile.maximum().ok_or(if data.has_intervals() {
        "the likelihood has no peak at any location before the first failure; use a model with no location"
    } else {
        "the likelihood rises all the way to the first failure, with no peak; use a model with no location"
    })?;
    Ok(match slice.axis.distribution(slice.point.line) {
        Distribution::Exponential { rate, location } if location.next_up() == profile.first_failure => {
            Distribution::Exponential { rate, location: profile.first_failure }
        }
        distribution => distribution,
    })
}

fn with_shape(data: &LifeData, shape: f64) -> Option<Distribution> {
    let mut sample = Sample::new(data, Model::Weibull2, 0.0);
    sample.fixed_slope = Some(shape);
    Some(sample.axis.distribution(sample.maximum(None)?.line))
}

pub(super) fn percent(share: f64) -> String {
    format!("{}%", (share * 1e6).round() / 1e4)
}

/// A Weibull of assumed shape. With no failures, the scale is its one-sided lower bound at `confidence`.
pub fn weibayes(data: &LifeData, shape: f64, confidence: f64) -> Fit {
    let assumed = |fit| Fit { assumed_shape: true, ..fit };
    let none = |status, reason: &str| assumed(Fit::none(Model::Weibull2, Estimator::Mle, status, reason));
    let found = |distribution| assumed(Fit::found(Model::Weibull2, Estimator::Mle, distribution));
    let Some(oldest) = data.outcomes().next_back().map(|outcome| outcome.time()) else {
        return none(Status::TooFewFailures, "there are no lives; add failure or running times");
    };
    if !(shape > 0.0 && shape.is_finite()) {
        return none(Status::NoMaximum, "the assumed shape is not above zero; give one such as 2");
    }
    if data.failures() > 0 {
        return with_shape(data, shape).map_or_else(|| none(Status::NoMaximum, NO_AGEING), |d| found(d).scored(data));
    }
    // η = (Σ tᵝ / −ln(1 − confidence))^(1/β)
    let exposure: f64 =
        data.observations().iter().map(|row| row.count as f64 * (row.outcome.time() / oldest).powf(shape)).sum();
    let scale = oldest * (exposure / -(-confidence).ln_1p()).powf(1.0 / shape);
    let mut fit = found(Distribution::Weibull { shape, scale, location: 0.0 });
    let percent = percent(confidence);
    fit.reason.get_or_insert(format!("with no failures, the scale is a lower bound at {percent} confidence"));
    fit
}
