//! The profile likelihood of the location.
//!
//! The search runs over depth = −ln(1 − γ / first failure), which is 0 at γ = 0 and spreads out the last hair
//! before the first failure. It follows the sign of the profile's derivative, so the unbounded rise into the
//! first failure is never taken for a maximum.

use super::data::{LifeData, Observation, Outcome};
use super::likelihood::Sample;
use super::model::Model;
use super::paper::Axis;
use super::point::Point;
use super::solve::{Probe, minimum, root};

/// Here γ is a few dozen floating-point numbers from the first failure.
pub const GREATEST_DEPTH: f64 = 33.0;
const DEPTH_STEP: f64 = 0.5;
/// An interval under this share of the span of the failures is as good as an exact time.
const NARROW: f64 = 1e-3;
/// Bounds the work on large data, where no single corner matters.
const MOST_CORNERS: usize = 48;
const CORNER_WORK: usize = 48_000;

/// The best line at one location.
#[derive(Clone, Copy, Debug)]
pub struct Slice {
    pub depth: f64,
    pub axis: Axis,
    pub point: Point,
    /// The derivative of the profile in depth.
    pub rise: f64,
}

impl Slice {
    fn probe(&self) -> Probe {
        Probe { at: self.depth, value: self.rise }
    }
}

pub struct Profile<'a> {
    data: &'a LifeData,
    model: Model,
    pub first_failure: f64,
}

impl<'a> Profile<'a> {
    pub fn new(data: &'a LifeData, model: Model) -> Option<Self> {
        Some(Self { data, model, first_failure: data.first_failure()? })
    }

    pub fn location(&self, depth: f64) -> f64 {
        let first = self.first_failure;
        (if depth < 1.0 { -first * (-depth).exp_m1() } else { first - first * (-depth).exp() }).min(first.next_down())
    }

    pub fn depth(&self, location: f64) -> f64 {
        (self.first_failure / (self.first_failure - location)).ln().min(GREATEST_DEPTH)
    }

    pub fn slice(&self, depth: f64, near: Option<&Slice>) -> Option<Slice> {
        self.slice_at(self.location(depth), depth, near)
    }

    fn slice_at(&self, location: f64, depth: f64, near: Option<&Slice>) -> Option<Slice> {
        let sample = Sample::new(self.data, self.model, location);
        let point = sample.maximum(near.map(|near| sample.axis.carry(near.point.line, &near.axis)))?;
        let rise = sample.location_slope(point.line) * (self.first_failure - location);
        rise.is_finite().then_some(Slice { depth, axis: sample.axis, point, rise })
    }

    /// Suspensions, entries and interval starts before the first failure, where the profile can have a corner.
    fn corners(&self) -> Vec<f64> {
        let ages = |row: &Observation| [row.outcome.reached(), row.entry].map(|age| (age, row.count));
        let mut rows: Vec<_> = self.data.observations().iter().flat_map(ages).collect();
        rows.retain(|&(time, _)| time > 0.0 && time < self.first_failure);
        rows.sort_by(|a, b| b.1.cmp(&a.1).then(b.0.total_cmp(&a.0)));
        let most = (CORNER_WORK / self.data.observations().len()).clamp(2, MOST_CORNERS);
        let mut times: Vec<f64> = rows.into_iter().take(most).map(|(time, _)| time).collect();
        times.sort_by(f64::total_cmp);
        times.dedup();
        times
    }

    /// Slices from γ = 0 to the first failure, close enough that every turn of the profile shows as a change of sign.
    pub fn scan(&self) -> Vec<Slice> {
        let corners = self.corners();
        let last_corner = corners.last().copied().unwrap_or(0.0);
        let steps = (GREATEST_DEPTH / DEPTH_STEP).round() as u32;
        let depths = (0..=steps).map(|step| f64::from(step) * DEPTH_STEP).chain([DEPTH_STEP / 8.0]);
        let mut stops: Vec<(f64, f64)> = depths.map(|depth| (self.location(depth), depth)).collect();
        for corner in corners {
            let before = corner - 1e-3 * corner.min(self.first_failure - corner);
            stops.extend([before, corner].map(|location| (location, self.depth(location))));
        }
        stops.sort_by(|a, b| a.0.total_cmp(&b.0));

        let exact = !self.data.has_intervals();
        let mut slices: Vec<Slice> = Vec::new();
        for (location, depth) in stops {
            let Some(slice) = self.slice_at(location, depth, slices.last()) else { continue };
            slices.push(slice);
            // With a shape below 1 every exact failure pulls γ up, and the shape only falls from here.
            // A narrow first interval merely blunts that spike, so its tip is no answer either.
            let spike_ahead = if exact {
                location >= last_corner
            } else {
                slice.rise > 0.0 && self.first_failure - location < NARROW * slice.axis.unit
            };
            if spike_ahead && slice.point.line.slope < 1.0 {
                break;
            }
        }
        let hidden: Vec<Slice> = slices.windows(3).filter_map(|three| self.hidden_turn(three)).collect();
        slices.extend(hidden);
        slices.sort_by(|a, b| a.axis.location.total_cmp(&b.axis.location));
        slices
    }

    /// Where the derivative nears zero and draws back, it may cross twice between two slices.
    fn hidden_turn(&self, three: &[Slice]) -> Option<Slice> {
        let sign = three[1].rise.signum();
        let [before, middle, after] = [0, 1, 2].map(|index| sign * three[index].rise);
        if middle >= before || middle > after || middle > 4.0 * (before.max(after) - middle) {
            return None;
        }
        let size = |depth| self.slice(depth, Some(&three[1])).map_or(f64::INFINITY, |slice| sign * slice.rise);
        let least = minimum(three[0].depth, three[2].depth, 16, size);
        if least.value < 0.0 { self.slice(least.at, Some(&three[1])) } else { None }
    }

    /// The highest local maximum, γ = 0 included.
    pub fn maximum(&self) -> Option<Slice> {
        let ends_in_exact_failure = self.data.outcomes().find(|outcome| outcome.failed_by().is_some())
            == Some(Outcome::Failed(self.first_failure));
        // An exponential's density stays finite, so the first failure itself is a candidate.
        let at_first_failure = (self.model == Model::Exponential2 && ends_in_exact_failure)
            .then(|| self.slice(f64::INFINITY, None))
            .flatten()
            .map(|slice| Slice { depth: GREATEST_DEPTH, ..slice });
        if self.model == Model::Exponential2 && !self.data.has_intervals() {
            return at_first_failure;
        }
        let slices = self.scan();
        // A derivative lost in rounding is a level ridge, on which the data prefers no location.
        let level = if self.data.has_intervals() { 1e-9 * self.data.failures() as f64 } else { 0.0 };
        let sloping: Vec<&Slice> = slices.iter().filter(|slice| slice.rise.abs() >= level).collect();
        let at_zero = sloping.first().filter(|first| first.rise <= 0.0).and(slices.first());
        let turns = sloping.windows(2).filter(|pair| pair[0].rise > 0.0 && pair[1].rise <= 0.0);
        let peaks = turns.filter_map(|pair| self.peak_between(pair[0], pair[1]));
        let local = at_zero.copied().into_iter().chain(peaks).filter(|slice| self.tops_its_neighbours(slice));
        let candidates = local.chain(at_first_failure);
        candidates.max_by(|a, b| a.point.value.total_cmp(&b.point.value))
    }

    /// With entry ages some locations have no best line, and the edge of those that do is no peak.
    fn tops_its_neighbours(&self, slice: &Slice) -> bool {
        let is_lower =
            |depth: f64| self.slice(depth, Some(slice)).is_some_and(|it| it.point.value <= slice.point.value + 1e-9);
        !self.data.has_entries() || [(slice.depth - 1e-3).max(0.0), slice.depth + 1e-3].into_iter().all(is_lower)
    }

    fn peak_between(&self, rising: &Slice, falling: &Slice) -> Option<Slice> {
        let rise = |depth| self.slice(depth, Some(rising)).map_or(-1.0, |slice| slice.rise);
        let peak = self.slice(root(rising.probe(), falling.probe(), 1e-10, rise), Some(rising))?;
        // A peak on a corner is the falling slice itself.
        let on_corner = falling.depth - peak.depth < 1e-9;
        Some(if on_corner { *falling } else { peak })
    }
}
