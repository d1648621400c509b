//! Confidence bounds on the parameters, on R(t) and on the time at a given R.

mod by_mode;
mod covariance;
mod fisher;
mod region;
mod signed_root;
mod simulation;

use super::data::LifeData;
use super::distribution::Distribution;
use super::fit::{Fit, percent};
use super::likelihood::Sample;
use super::model::{Model, Parameter};
use super::point::Point;
use super::progress::Progress;
use by_mode::ByMode;
use fisher::Fisher;
use region::Region;
use signed_root::SignedRoot;
use simulation::Simulation;
use std::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum BoundsMethod {
    Likelihood,
    Fisher,
    Simulation,
}

impl BoundsMethod {
    pub fn key(self) -> &'static str {
        match self {
            Self::Likelihood => "likelihood",
            Self::Fisher => "fisher",
            Self::Simulation => "simulation",
        }
    }
}

/// A side that the data leaves open is 0 or infinite.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Range {
    pub lower: f64,
    pub upper: f64,
}

impl Range {
    fn between(a: f64, b: f64) -> Self {
        if a <= b { Self { lower: a, upper: b } } else { Self { lower: b, upper: a } }
    }

    fn holding(self, value: f64) -> Self {
        Self { lower: self.lower.min(value), upper: self.upper.max(value) }
    }

    /// Through a function that only rises or only falls.
    fn map(self, f: impl Fn(f64) -> f64) -> Self {
        Self::between(f(self.lower), f(self.upper))
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Quantity {
    Parameter(Parameter),
    Reliability { time: f64 },
    Time { reliability: f64 },
}

impl Quantity {
    fn of(self, life: &Distribution) -> f64 {
        match self {
            Self::Parameter(parameter) => life.parameter(parameter).unwrap_or(f64::NAN),
            Self::Reliability { time } => life.reliability(time),
            Self::Time { reliability } => life.time_at(reliability),
        }
    }
}

#[derive(Clone, Debug)]
enum Engine {
    SignedRoot(SignedRoot),
    Region(Region),
    Fisher(Fisher),
    Simulation(Simulation),
    ByMode(ByMode),
}

impl Engine {
    fn name(&self) -> String {
        match self {
            Self::SignedRoot(root) => root.name().into(),
            Self::Region(_) => "likelihood-ratio bounds, widened for a small sample".into(),
            Self::Fisher(_) => "Fisher-matrix bounds".into(),
            Self::Simulation(simulation) => simulation.name(),
            Self::ByMode(_) => "combined over the modes".into(),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Bounds {
    engine: Engine,
    estimate: Distribution,
    model: Model,
    assumed_shape: bool,
    description: String,
}

const NO_PEAK: &str = "the likelihood has no maximum to measure from; use simulated bounds or a simpler model";

/// The maximum likelihood of a model with no location, whichever way the fit itself was made.
fn peak(data: &LifeData, fit: &Fit) -> Result<(Sample, Point), String> {
    let mut sample = Sample::new(data, fit.model, 0.0);
    sample.fixed_slope = sample.fixed_slope.or(fit.given_shape());
    let line = sample.maximum(None).ok_or(NO_PEAK)?.line;
    let point = sample.evaluate(line);
    Ok((sample, point))
}

impl Bounds {
    /// Two-sided bounds, or why the method does not hold for this fit.
    pub fn new(
        data: &LifeData,
        fit: &Fit,
        method: BoundsMethod,
        confidence: f64,
        progress: &Progress,
    ) -> Result<Self, String> {
        let estimate = fit.distribution.ok_or("there is no fit to put bounds on; choose another model")?;
        if !(confidence > 0.0 && confidence < 1.0) {
            return Err("the confidence is not between 0 and 1; give one such as 0.90".into());
        }
        if data.failures() == 0 {
            return Err("with no failures the scale is already a lower bound, and there is no upper one".into());
        }
        let engine = match method {
            BoundsMethod::Likelihood if fit.model.has_location() => {
                Engine::Region(Region::new(data, fit.model, confidence, progress)?)
            }
            BoundsMethod::Likelihood if fit.model == Model::TwoWeibulls => {
                Engine::Region(Region::of_two_weibulls(data, &estimate, confidence, progress)?)
            }
            BoundsMethod::Likelihood => Engine::SignedRoot(SignedRoot::new(data, fit, confidence)?),
            BoundsMethod::Fisher => Engine::Fisher(Fisher::new(data, fit, confidence)?),
            BoundsMethod::Simulation => Engine::Simulation(Simulation::new(data, fit, confidence, progress)?),
        };
        progress.report(1, 1)?;
        let description = format!("{} {}", percent(confidence), engine.name());
        Ok(Self { engine, estimate, model: fit.model, assumed_shape: fit.assumed_shape, description })
    }

    /// For a [`Fit::by_mode`], from the bounds of each of its modes.
    pub fn by_mode(estimate: Distribution, modes: Vec<Arc<Self>>) -> Self {
        let of_each = modes.first().map_or(String::new(), |mode| mode.description.clone());
        let engine = Engine::ByMode(ByMode(modes));
        let description = format!("{of_each}, {}", engine.name());
        Self { engine, estimate, model: Model::ByMode, assumed_shape: false, description }
    }

    /// `None` for a parameter that the fit did not estimate.
    pub fn parameter(&self, parameter: Parameter) -> Option<Range> {
        let assumed = self.assumed_shape && parameter == Parameter::Shape;
        if assumed || !self.model.parameters().contains(&parameter) {
            return None;
        }
        self.range(Quantity::Parameter(parameter))
    }

    /// Whether a Weibull's shape, or the later of two, is above 1 even at its lower bound.
    pub fn shows_wear_out(&self) -> bool {
        match &self.engine {
            Engine::SignedRoot(root) => self.model == Model::Weibull2 && !self.assumed_shape && root.slope_exceeds(1.0),
            _ => self
                .parameter(Parameter::Shape)
                .or(self.parameter(Parameter::LateShape))
                .is_some_and(|it| it.lower > 1.0),
        }
    }

    pub fn reliability(&self, time: f64) -> Option<Range> {
        if time.is_nan() { None } else { self.range(Quantity::Reliability { time }) }
    }

    /// Never below zero, even for a normal distribution.
    pub fn time_at(&self, reliability: f64) -> Option<Range> {
        if !(0.0..=1.0).contains(&reliability) {
            return None;
        }
        Some(self.range(Quantity::Time { reliability })?.map(|time| time.max(0.0)))
    }

    pub fn description(&self) -> &str {
        &self.description
    }

    /// Widened where needed to hold the estimate, which rank regression can put off the likelihood's peak.
    fn range(&self, quantity: Quantity) -> Option<Range> {
        let estimate = Some(quantity.of(&self.estimate)).filter(|estimate| !estimate.is_nan())?;
        let range = match &self.engine {
            Engine::SignedRoot(root) => root.range(quantity),
            Engine::Region(region) => region.range(quantity),
            Engine::Fisher(fisher) => fisher.range(quantity),
            Engine::Simulation(simulation) => simulation.range(quantity),
            Engine::ByMode(modes) => modes.range(quantity, &self.estimate)?,
        };
        (range.lower <= range.upper).then(|| range.holding(estimate))
    }
}
