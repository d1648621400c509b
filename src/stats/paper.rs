//! Probability paper, on which every model is a straight line z = offset + slope·y.
//!
//! The position y is a rescaled time or log time, and the score z follows a standard distribution.

use super::data::{LifeData, Outcome};
use super::distribution::Distribution;
use super::model::Model;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PlotPoint {
    pub time: f64,
    pub unreliability: f64,
}

/// A model's time axis. It is free of the unit, and zero at the last failure.
#[derive(Clone, Copy, Debug)]
pub struct Axis {
    pub model: Model,
    pub location: f64,
    pub centre: f64,
    pub unit: f64,
    pub ln_unit: f64,
}

impl Axis {
    pub fn new(data: &LifeData, model: Model, location: f64) -> Self {
        // The end of an interval can be far beyond every life, so its start is taken where that will do.
        let failures = data.outcomes().filter(|outcome| outcome.failed_by().is_some());
        let centre = failures.map(Outcome::reached).fold(data.first_failure().unwrap_or(1.0), f64::max);
        let unit = (centre - location).abs();
        Self { model, location, centre, unit, ln_unit: unit.ln() }
    }

    /// −∞ for a time up to the location.
    pub fn position(&self, time: f64) -> f64 {
        let relative = (time - self.centre) / self.unit;
        if self.model == Model::Normal {
            relative
        } else if relative.abs() < 0.01 {
            relative.ln_1p()
        } else {
            (time - self.location).max(0.0).ln() - self.ln_unit
        }
    }

    pub fn time(&self, position: f64) -> f64 {
        match self.model {
            Model::Normal => self.centre + self.unit * position,
            _ if position.abs() < 0.01 => self.centre + self.unit * position.exp_m1(),
            _ => self.location + (self.ln_unit + position).exp(),
        }
    }

    pub fn width(&self, start: f64, end: f64) -> f64 {
        match self.model {
            Model::Normal => (end - start) / self.unit,
            _ if end - start > start - self.location => self.position(end) - self.position(start),
            _ => ((end - start) / (start - self.location)).ln_1p(),
        }
    }

    pub fn distribution(&self, line: Line) -> Distribution {
        let (middle, location) = (line.position_at(0.0), self.location);
        let scale = self.unit * middle.exp();
        match self.model {
            Model::Weibull2 | Model::Weibull3 | Model::TwoWeibulls | Model::ByMode => {
                Distribution::Weibull { shape: line.slope, scale, location }
            }
            Model::Exponential | Model::Exponential2 => Distribution::Exponential { rate: 1.0 / scale, location },
            Model::Normal => Distribution::Normal { mu: self.time(middle), sigma: self.unit / line.slope },
            Model::Lognormal => Distribution::Lognormal { mu: self.ln_unit + middle, sigma: 1.0 / line.slope },
        }
    }

    pub fn line(&self, distribution: &Distribution) -> Line {
        let slope = match *distribution {
            Distribution::Weibull { shape, .. } => shape,
            Distribution::Exponential { .. } => 1.0,
            // The tangent, as competing modes make a curve.
            Distribution::Competing(modes) => {
                self.centre * modes.hazard(self.centre) / modes.cumulative_hazard(self.centre)
            }
            Distribution::Normal { sigma, .. } => self.unit / sigma,
            Distribution::Lognormal { sigma, .. } => 1.0 / sigma,
        };
        Line { offset: distribution.score(self.centre), slope }
    }

    /// A line from another location, turned to keep its height and steepness at the last failure.
    pub fn carry(&self, line: Line, from: &Self) -> Line {
        Line { slope: line.slope * self.unit / from.unit, ..line }
    }
}

/// A line on probability paper, or a step from one line to another.
#[derive(Clone, Copy, Debug)]
pub struct Line {
    pub offset: f64,
    pub slope: f64,
}

impl Line {
    /// The step that raises a line and keeps its slope.
    pub const SHIFT: Self = Self { offset: 1.0, slope: 0.0 };

    /// The step that turns a line about its point at `position`.
    pub fn turn_about(position: f64) -> Self {
        Self { offset: -position, slope: 1.0 }
    }

    pub fn score(self, position: f64) -> f64 {
        self.offset + self.slope * position
    }

    pub fn position_at(self, score: f64) -> f64 {
        (score - self.offset) / self.slope
    }

    pub fn dot(self, other: Self) -> f64 {
        self.offset * other.offset + self.slope * other.slope
    }

    pub fn moved(self, step: Self, length: f64) -> Self {
        Self { offset: self.offset + length * step.offset, slope: self.slope + length * step.slope }
    }
}
