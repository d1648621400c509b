//! Likelihood-ratio bounds for the models with a location, and for two Weibulls.
//!
//! The edge of the region of likely parameters is traced once: as a contour at each of many locations, or along rays
//! from the peak. A bound is then the extreme value on that edge.

use super::{NO_PEAK, Quantity, Range};
use crate::stats::data::LifeData;
use crate::stats::distribution::Distribution;
use crate::stats::likelihood::Sample;
use crate::stats::location::{Profile, Slice};
use crate::stats::model::{Model, Parameter};
use crate::stats::paper::Line;
use crate::stats::point::Point;
use crate::stats::progress::Progress;
use crate::stats::solve::{Probe, root};
use crate::stats::special::student_critical;
use crate::stats::two_weibulls::{Surface, Vector};
use std::f64::consts::{PI, SQRT_2, TAU};

const SLICES: usize = 32;
const RAYS: usize = 48;
/// With this many failures in as many rows, a contour is so near an ellipse that a few rays give the rest.
const SMOOTH_FROM: u64 = 200;
const RAYS_IF_SMOOTH: usize = 8;
/// In four dimensions these leave no direction more than about 12° from one of them.
const RAYS_OF_TWO_WEIBULLS: u32 = 1000;
/// Where the data cannot rule one Weibull out, the region has no edge; it is cut at this many times the usual radius.
const LONGEST_RAY: f64 = 4.0;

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
    // Exact for a normal sample with as many parameters, where the statistic is n·ln(1 + t²/freedom).
    let freedom = failures + 1.0 - model.parameters().len() as f64;
    failures / 2.0 * (student_critical(freedom, 1.0 - confidence).powi(2) / freedom).ln_1p()
}

impl Region {
    pub fn new(data: &LifeData, model: Model, confidence: f64, progress: &Progress) -> Result<Self, String> {
        let plain = Sample::new(data, Model::Weibull2, 0.0);
        let coarse = plain.maximum(None).map(|top| data.coarsened(&plain.axis.distribution(top.line)));
        let is_smooth = data.failures().min(data.observations().len() as u64) >= SMOOTH_FROM;
        let data = coarse.as_deref().unwrap_or(data);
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
        let mut edge = vec![peak.axis.distribution(peak.point.line)];
        for (done, location) in (0..=SLICES).map(location).chain([peak.axis.location]).enumerate() {
            progress.report(done, SLICES + 2)?;
            let sample = Sample::new(data, model, location);
            if let Some(top) = sample.maximum(None).filter(|top| top.value > floor - 1e-6) {
                edge.extend(contour(&sample, &top, floor, is_smooth).map(|line| sample.axis.distribution(line)));
            }
        }
        Ok(Self { edge, locations })
    }

    pub fn of_two_weibulls(
        data: &LifeData,
        estimate: &Distribution,
        confidence: f64,
        progress: &Progress,
    ) -> Result<Self, String> {
        let surface = Surface::new(&data.coarsened(estimate));
        let peak = surface.peak_near(estimate).ok_or(NO_PEAK)?;
        let radius = (2.0 * allowed_fall(Model::TwoWeibulls, data.failures() as f64, confidence)).sqrt();
        let mut edge = Vec::new();
        for ray in 0..RAYS_OF_TWO_WEIBULLS {
            progress.report(ray as usize, RAYS_OF_TWO_WEIBULLS as usize)?;
            let at = |length: f64| peak.beside(on_sphere(ray).map(|share| share * length));
            let excess = |length| (2.0 * (peak.value - surface.value(at(length)))).clamp(0.0, 1e4).sqrt() - radius;
            let probe = |at| Probe { at, value: excess(at) };
            let outside = [1.3, LONGEST_RAY].into_iter().map(|times| probe(times * radius)).find(|it| it.value > 0.0);
            let from_peak = |outside| root(Probe { at: 0.0, value: -radius }, outside, 5e-3 * radius, excess);
            edge.push(surface.distribution(at(outside.map_or(LONGEST_RAY * radius, from_peak))));
        }
        Ok(Self { edge, locations: Range { lower: 0.0, upper: 0.0 } })
    }

    pub(super) fn range(&self, quantity: Quantity) -> Range {
        if quantity == Quantity::Parameter(Parameter::Location) {
            return self.locations;
        }
        let empty = Range { lower: f64::INFINITY, upper: f64::NEG_INFINITY };
        self.edge.iter().fold(empty, |range, life| range.holding(quantity.of(life)))
    }
}

/// Evenly spread directions in four dimensions (Alexa's super-Fibonacci spiral).
fn on_sphere(ray: u32) -> Vector {
    let place = f64::from(ray) + 0.5;
    let share = place / f64::from(RAYS_OF_TWO_WEIBULLS);
    let (first, second) = ((TAU * place / SQRT_2).sin_cos(), (TAU * place / 1.533_751_168_755_204).sin_cos());
    let (inner, outer) = (share.sqrt(), (1.0 - share).sqrt());
    [inner * first.0, inner * first.1, outer * second.0, outer * second.1]
}

/// The lines at which the log-likelihood is down to `floor`, on rays spread evenly in standard errors.
fn contour(sample: &Sample, top: &Point, floor: f64, is_smooth: bool) -> impl Iterator<Item = Line> {
    let (shift, turn) = (top.standard_step(Line::SHIFT), top.standard_step(Line::turn_about(top.pivot())));
    let rays = if sample.fixed_slope.is_some() { 2 } else { RAYS };
    let radius = (2.0 * (top.value - floor)).max(0.0).sqrt();
    let step = move |ray: usize| {
        let (sin, cos) = (TAU * ray as f64 / rays as f64).sin_cos();
        Line { offset: shift.offset * cos, slope: 0.0 }.moved(turn, if rays == 2 { 0.0 } else { sin })
    };
    let stride = if is_smooth { rays.div_ceil(RAYS_IF_SMOOTH) } else { 1 };
    let trace = |ray| if radius < 1e-3 { 0.0 } else { reach(sample, top, step(ray), radius) };
    let (traced, line): (Vec<f64>, _) = ((0..rays).step_by(stride).map(trace).collect(), top.line);
    (0..rays).map(move |ray| {
        let (before, after) = (traced[ray / stride], traced[(ray / stride + 1) % traced.len()]);
        line.moved(step(ray), before + (after - before) * (ray % stride) as f64 / stride as f64)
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
