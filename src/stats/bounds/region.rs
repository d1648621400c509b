//! Likelihood-ratio bounds for the models with a location.
//!
//! The edge of the region of likely parameters is traced once, as a contour at each of many locations. A bound is
//! then the extreme value on that edge.

use super::{NO_PEAK, Quantity, Range};
use crate::stats::data::LifeData;
use crate::stats::distribution::Distribution;
use crate::stats::likelihood::{Point, Sample};
use crate::stats::location::{Profile, Slice};
use crate::stats::model::{Model, Parameter};
use crate::stats::paper::Line;
use crate::stats::progress::Progress;
use crate::stats::solve::{Probe, root};
use crate::stats::special::student_critical;
use std::f64::consts::{PI, TAU};

const SLICES: usize = 32;
const RAYS: usize = 48;
/// With this many failures in as many rows, a contour is as good as an ellipse, and tracing it would take seconds.
const ELLIPTICAL_FROM: u64 = 10_000;

#[derive(Clone, Debug)]
pub struct Region {
    edge: Vec<Distribution>,
    locations: Range,
}

/// How far the log-likelihood may fall from its peak.
fn allowed_fall(model: Model, failures: f64, confidence: f64) -> f64 {
    if model == Model::Exponential2 {
        // Exact for the location, whose statistic is an F ratio; on the safe side for the rate.
        return -failures / (failures - 1.0) * (-confidence).ln_1p();
    }
    // Exact for a normal sample with as many parameters, where the statistic is n·ln(1 + t²/(n − 2)).
    let freedom = failures - 2.0;
    failures / 2.0 * (student_critical(freedom, 1.0 - confidence).powi(2) / freedom).ln_1p()
}

impl Region {
    pub fn new(data: &LifeData, model: Model, confidence: f64, progress: &Progress) -> Result<Self, String> {
        let profile = Profile::new(data, model).ok_or(NO_PEAK)?;
        let peak = profile.maximum().ok_or(NO_PEAK)?;
        let floor = peak.point.value - allowed_fall(model, data.failures() as f64, confidence);
        progress.report(0, SLICES)?;

        let mut scan = profile.scan();
        scan.insert(scan.partition_point(|slice| slice.depth < peak.depth), peak);
        // The spike at the first failure is no part of the region, which stops in the valley before it.
        while matches!(scan[..], [.., before, last] if before.depth >= peak.depth && last.point.value > before.point.value)
        {
            scan.pop();
        }
        let inside = |slice: &Slice| slice.point.value >= floor;
        let first = scan.iter().position(inside).ok_or(NO_PEAK)?;
        let last = scan.iter().rposition(inside).ok_or(NO_PEAK)?;
        let crossing = |inner: &Slice, outer: &Slice| {
            let probe = |slice: &Slice| Probe { at: slice.depth, value: slice.point.value - floor };
            let height = |depth| profile.slice(depth, Some(inner)).map_or(-1.0, |slice| probe(&slice).value);
            root(probe(outer), probe(inner), 1e-10, height)
        };
        let shallowest = if first == 0 { 0.0 } else { crossing(&scan[first], &scan[first - 1]) };
        let crossed = scan.get(last + 1).map(|outer| crossing(&scan[last], outer));
        let locations = Range {
            lower: profile.location(shallowest),
            upper: crossed.map_or(profile.first_failure, |depth| profile.location(depth)),
        };

        // Slices crowd towards the ends, where the contours shrink quickly.
        let deepest = crossed.unwrap_or(scan[last].depth);
        let spread = |low: f64, high: f64, step: usize| {
            low + (high - low) * (1.0 - (PI * step as f64 / SLICES as f64).cos()) / 2.0
        };
        let location = |step| match model {
            Model::Exponential2 => spread(locations.lower, profile.location(deepest), step),
            _ => profile.location(spread(shallowest, deepest, step)),
        };
        let is_large = data.failures().min(data.observations().len() as u64) >= ELLIPTICAL_FROM;
        let reach: Reach = if is_large { |_, _, _, radius| radius } else { reach };
        let mut edge = vec![peak.axis.distribution(peak.point.line)];
        for (done, location) in (0..=SLICES).map(location).chain([peak.axis.location]).enumerate() {
            progress.report(done, SLICES + 2)?;
            let sample = Sample::new(data, model, location);
            if let Some(top) = sample.maximum(None).filter(|top| top.value > floor - 1e-6) {
                edge.extend(contour(&sample, &top, floor, reach).map(|line| sample.axis.distribution(line)));
            }
        }
        Ok(Self { edge, locations })
    }

    pub(super) fn range(&self, quantity: Quantity) -> Range {
        if quantity == Quantity::Parameter(Parameter::Location) {
            return self.locations;
        }
        let empty = Range { lower: f64::INFINITY, upper: f64::NEG_INFINITY };
        self.edge.iter().fold(empty, |range, life| range.holding(quantity.of(life)))
    }
}

type Reach = fn(&Sample, &Point, Line, f64) -> f64;

/// The lines at which the log-likelihood is down to `floor`, on rays spread evenly in standard errors.
fn contour(sample: &Sample, top: &Point, floor: f64, reach: Reach) -> impl Iterator<Item = Line> {
    let (shift, turn) = (top.standard_step(Line::SHIFT), top.standard_step(Line::turn_about(top.pivot())));
    let rays = if sample.fixed_slope.is_some() { 2 } else { RAYS };
    let radius = (2.0 * (top.value - floor)).max(0.0).sqrt();
    (0..rays).map(move |ray| {
        let (sin, cos) = (TAU * ray as f64 / rays as f64).sin_cos();
        let step = Line { offset: shift.offset * cos, slope: 0.0 }.moved(turn, if rays == 2 { 0.0 } else { sin });
        top.line.moved(step, if radius < 1e-3 { 0.0 } else { reach(sample, top, step, radius) })
    })
}

/// How many steps from the top the signed root reaches `radius`, by Newton's method within a bracket.
fn reach(sample: &Sample, top: &Point, step: Line, radius: f64) -> f64 {
    let mut inside = 0.0;
    let mut outside = if step.slope < 0.0 { -top.line.slope / step.slope } else { f64::INFINITY };
    let mut length = radius.min(outside / 2.0);
    for _ in 0..40 {
        let point = sample.evaluate(top.line.moved(step, length));
        let root = (2.0 * (top.value - point.value)).max(0.0).sqrt();
        *(if root < radius { &mut inside } else { &mut outside }) = length;
        let next = length + (root - radius) * root / point.rise_along(step);
        if (root - radius).abs() < 1e-3 * radius && next >= inside && next <= outside {
            return next;
        }
        length = if next > inside && next < outside { next } else { ((inside + outside) / 2.0).min(2.0 * length) };
    }
    inside
}
