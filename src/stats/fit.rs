//! Fitting one model.

use super::data::LifeData;
use super::distribution::Distribution;
use super::likelihood::Sample;
use super::location::Profile;
use super::model::{Estimator, Model, Parameter, Status};
use super::regression;
use super::two_weibulls::{self, Surface};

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

    /// The life of a part that can fail in each of these ways. Each is a Weibull or an exponential with no location.
    pub fn by_mode(modes: &[&Fit]) -> Option<Self> {
        let all: Option<_> = modes.iter().map(|fit| fit.distribution?.as_mode()).collect();
        Some(Self::found(Model::ByMode, modes.first()?.estimator, Distribution::Competing(all?)))
    }

    /// Weibayes with no failures: the life is at least this, and may be any amount longer.
    pub fn is_only_a_bound(&self) -> bool {
        self.assumed_shape && self.distribution.is_some() && self.reason.is_some()
    }

    /// Adds the log-likelihood and the criteria that follow from it.
    fn scored(mut self, data: &LifeData) -> Self {
        let (Some(distribution), Some(first_failure)) = (self.distribution, data.first_failure()) else { return self };
        let value = if self.model == Model::TwoWeibulls {
            let surface = Surface::new(data);
            surface.parameters(&distribution).map_or(f64::NAN, |at| surface.value(at))
        } else {
            // An exponential's location can sit on the first failure, where log time is not defined.
            let distribution = distribution.located_by(first_failure.next_down());
            let sample = Sample::new(data, self.model, distribution.location());
            sample.evaluate(sample.axis.line(&distribution)).value
        };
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
            None if data.failures() < failures_needed(self.model) => None,
            None if self.model == Model::TwoWeibulls => polished(data, &self.distribution?),
            None => estimate(data, self.model, self.estimator).ok(),
        };
        found.filter(Distribution::is_sound)
    }
}

const OUT_OF_RANGE: &str = "the parameters are too large or too small to compute; check the times";
const NO_AGEING: &str = "the inspections do not show how failure depends on age; add exact or bracketed failure times";

const NO_PEAK_AFTER_ENTRY: &str =
    "with these entry ages the likelihood has no peak; add parts that were watched from new, or assume a shape";
const ONE_MODE: &str = "the data does not show two ways to fail, with three failures or more to each; use one Weibull";

fn failures_needed(model: Model) -> u64 {
    if model == Model::TwoWeibulls { two_weibulls::FEWEST_FAILURES } else { model.parameters().len() as u64 }
}

pub fn fit(data: &LifeData, model: Model, estimator: Estimator) -> Fit {
    let needed = failures_needed(model);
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
    if model == Model::TwoWeibulls {
        return match estimator {
            Estimator::Mle => two_modes(data).ok_or(ONE_MODE),
            _ => Err("two Weibulls make no straight line to regress on; use maximum likelihood"),
        };
    }
    if estimator != Estimator::Mle {
        return regression::estimate(data, model, estimator);
    }
    if !model.has_location() {
        let sample = Sample::new(data, model, 0.0);
        let reason = match sample.failure_grows_with_age() {
            true if data.has_entries() => NO_PEAK_AFTER_ENTRY,
            true => OUT_OF_RANGE,
            false => NO_AGEING,
        };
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

fn two_modes(data: &LifeData) -> Option<Distribution> {
    let single = estimate(data, Model::Weibull2, Estimator::Mle).ok()?;
    let surface = Surface::new(&data.coarsened(&single));
    let peak = surface.maximum(single.parameter(Parameter::Shape)?)?;
    polished(data, &surface.distribution(peak.beside([0.0; 4])))
}

/// The two Weibulls at the maximum next to `near`.
fn polished(data: &LifeData, near: &Distribution) -> Option<Distribution> {
    let surface = Surface::new(data);
    Some(surface.distribution(surface.peak_near(near)?.beside([0.0; 4])))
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
    let Some(oldest) = data.oldest() else {
        return none(Status::TooFewFailures, "there are no lives; add failure or running times");
    };
    if !(shape > 0.0 && shape.is_finite()) {
        return none(Status::NoMaximum, "the assumed shape is not above zero; give one such as 2");
    }
    if data.failures() > 0 {
        return with_shape(data, shape).map_or_else(|| none(Status::NoMaximum, NO_AGEING), |d| found(d).scored(data));
    }
    // η = (Σ (tᵝ − entryᵝ) / −ln(1 − confidence))^(1/β)
    let power = |age: f64| (age / oldest).powf(shape);
    let exposure: f64 =
        data.observations().iter().map(|row| row.count as f64 * (power(row.outcome.time()) - power(row.entry))).sum();
    let scale = oldest * (exposure / -(-confidence).ln_1p()).powf(1.0 / shape);
    let mut fit = found(Distribution::Weibull { shape, scale, location: 0.0 });
    let percent = percent(confidence);
    fit.reason.get_or_insert(format!("with no failures, the scale is a lower bound at {percent} confidence"));
    fit
}
