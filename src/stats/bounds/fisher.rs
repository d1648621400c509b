//! Fisher-matrix bounds: the observed information and the delta method, with no correction.

use super::{NO_PEAK, Quantity, Range, peak};
use crate::stats::data::LifeData;
use crate::stats::distribution::Distribution;
use crate::stats::fit::Fit;
use crate::stats::location::Profile;
use crate::stats::model::{Model, Parameter};
use crate::stats::paper::{Axis, Line};
use crate::stats::point::Point;
use crate::stats::special::two_sided_score;
use crate::stats::standard::Standard;
use crate::stats::two_weibulls::Surface;
use std::array::from_fn;

/// The step of the numerical derivatives, in standard errors.
const NUDGE: f64 = 1e-4;

/// The estimate moved a little each way along one of several independent directions.
#[derive(Clone, Debug)]
struct Direction {
    back: Distribution,
    forth: Distribution,
    /// The distance between them in standard errors.
    apart: f64,
}

#[derive(Clone, Debug)]
pub struct Fisher {
    model: Model,
    centre: Distribution,
    directions: Vec<Direction>,
    critical: f64,
    first_failure: f64,
}

fn direction(axis: &Axis, point: &Point, along: Line) -> Direction {
    let moved = |length| axis.distribution(point.line.moved(point.standard_step(along), length));
    Direction { back: moved(-NUDGE), forth: moved(NUDGE), apart: 2.0 * NUDGE }
}

/// The maximum, and the direction in which the location moves with the other parameters following at their best.
fn along_profile(data: &LifeData) -> Result<(Axis, Point, Direction), String> {
    let profile = Profile::new(data, Model::Weibull3).ok_or(NO_PEAK)?;
    let top = profile.maximum().ok_or(NO_PEAK)?;
    if top.point.line.slope <= 2.0 {
        return Err("Fisher bounds do not hold with a location and a shape of 2 or less; use likelihood bounds".into());
    }
    if top.depth == 0.0 {
        return Err("Fisher bounds do not hold with the location at its limit of zero; use likelihood bounds".into());
    }
    let step = 1e-3;
    let beside = |step: f64| profile.slice(top.depth + step, Some(&top)).ok_or(NO_PEAK);
    let (back, forth) = (beside(-step)?, beside(step)?);
    let information = (back.rise - forth.rise) / (2.0 * step);
    if information <= 0.0 {
        return Err("the likelihood is too flat in the location for Fisher bounds; use likelihood bounds".into());
    }
    let [back, forth] = [back, forth].map(|slice| slice.axis.distribution(slice.point.line));
    Ok((top.axis, top.point, Direction { back, forth, apart: 2.0 * step * information.sqrt() }))
}

impl Fisher {
    pub fn new(data: &LifeData, fit: &Fit, confidence: f64) -> Result<Self, String> {
        let (critical, first_failure) = (two_sided_score(confidence), data.first_failure().ok_or(NO_PEAK)?);
        if fit.model == Model::TwoWeibulls {
            let (surface, centre) = (Surface::new(data), fit.distribution.ok_or(NO_PEAK)?);
            let peak = surface.peak_near(&centre).ok_or(NO_PEAK)?;
            let moved = |way, by| surface.distribution(peak.beside(from_fn(|i| if i == way { by } else { 0.0 })));
            let direction = |way| Direction { back: moved(way, -NUDGE), forth: moved(way, NUDGE), apart: 2.0 * NUDGE };
            return Ok(Self {
                model: fit.model,
                centre,
                directions: (0..4).map(direction).collect(),
                critical,
                first_failure,
            });
        }
        let (axis, point, mut directions) = match fit.model {
            Model::Exponential2 => {
                return Err("Fisher bounds do not hold for an exponential's location; use likelihood bounds".into());
            }
            Model::Weibull3 => along_profile(data).map(|(axis, point, location)| (axis, point, vec![location]))?,
            _ => peak(data, fit).map(|(sample, point)| (sample.axis, point, Vec::new()))?,
        };
        directions.push(direction(&axis, &point, Line::SHIFT));
        if fit.model.fixed_shape().is_none() && !fit.assumed_shape {
            directions.push(direction(&axis, &point, Line::turn_about(point.pivot())));
        }
        Ok(Self { model: fit.model, centre: axis.distribution(point.line), directions, critical, first_failure })
    }

    pub(super) fn range(&self, quantity: Quantity) -> Range {
        let plain = || self.symmetric(|life| quantity.of(life));
        let logarithmic = || self.symmetric(|life| quantity.of(life).ln()).map(f64::exp);
        match quantity {
            Quantity::Reliability { time } => {
                self.symmetric(|life| life.score(time)).map(|score| Standard::of(self.model).reliability(score))
            }
            Quantity::Parameter(Parameter::Mu) => plain(),
            Quantity::Time { .. } if self.model == Model::Normal => plain(),
            Quantity::Parameter(Parameter::Location) => logarithmic().map(|location| location.min(self.first_failure)),
            _ => logarithmic(),
        }
    }

    /// The estimate plus and minus its error, on a scale where it can take any value.
    fn symmetric(&self, measure: impl Fn(&Distribution) -> f64) -> Range {
        let centre = measure(&self.centre);
        let change = |direction: &Direction| (measure(&direction.forth) - measure(&direction.back)) / direction.apart;
        let error = if centre.is_finite() { self.directions.iter().map(change).fold(0.0, f64::hypot) } else { 0.0 };
        Range { lower: centre - self.critical * error, upper: centre + self.critical * error }
    }
}
