//! The likelihood at a fixed location.
//!
//! The log-likelihood is concave in a line's offset and slope under any censoring, so Newton's method with a
//! line search finds the one maximum. Entry ages can bend it the other way far from the maximum, or leave it none.

use super::data::{LifeData, Outcome};
use super::model::Model;
use super::paper::{Axis, Line};
use super::point::{Freedom, Placed, Point, Watch};
use super::standard::{Standard, Term};

#[derive(Clone, Copy, Debug)]
struct Row {
    placed: Placed,
    entered: Option<f64>,
    outcome: Outcome,
    entry: f64,
    count: f64,
}

impl Row {
    fn watch(&self) -> Watch {
        Watch { entered: self.entered, placed: self.placed }
    }
}

/// The data on one model's paper.
#[derive(Clone, Debug)]
pub struct Sample {
    pub axis: Axis,
    pub standard: Standard,
    /// Set for an exponential or an assumed shape.
    pub fixed_slope: Option<f64>,
    rows: Vec<Row>,
    failures: f64,
    exact_failures: f64,
    /// Σ ln(dy/dt) over exact failures, which turns densities in y into densities in time.
    jacobian: f64,
    is_concave: bool,
}

/// How a climb ended.
pub struct Climb {
    pub point: Point,
    pub converged: bool,
}

impl Sample {
    /// `location` must be before the first failure.
    pub fn new(data: &LifeData, model: Model, location: f64) -> Self {
        let axis = Axis::new(data, model, location);
        let (mut exact_failures, mut jacobian) = (0.0, 0.0);
        let mut rows = Vec::with_capacity(data.observations().len());
        for observation in data.observations() {
            let (outcome, count) = (observation.outcome, observation.count as f64);
            let position = axis.position(outcome.time());
            let placed = match outcome {
                Outcome::Failed(_) => {
                    exact_failures += count;
                    jacobian -= count * (axis.ln_unit + if model == Model::Normal { 0.0 } else { position });
                    Placed::At(position)
                }
                Outcome::Suspended(time) if time <= location => continue,
                Outcome::Suspended(_) => Placed::After(position),
                Outcome::FailedBetween { start, .. } if start <= location => Placed::Before(position),
                Outcome::FailedBetween { start, end } => {
                    Placed::Between { low: axis.position(start), high: position, width: axis.width(start, end) }
                }
            };
            let entry = observation.entry;
            rows.push(Row { placed, entered: (entry > location).then(|| axis.position(entry)), outcome, entry, count });
        }
        let (standard, fixed_slope, failures) = (Standard::of(model), model.fixed_shape(), data.failures() as f64);
        let is_concave = rows.iter().all(|row| row.entered.is_none());
        Self { axis, standard, fixed_slope, rows, failures, exact_failures, jacobian, is_concave }
    }

    /// Each row with its count.
    pub fn watches(&self) -> impl Iterator<Item = (Watch, f64)> {
        self.rows.iter().map(|row| (row.watch(), row.count))
    }

    /// The value is −∞ where it cannot be computed.
    pub fn evaluate(&self, line: Line) -> Point {
        let mut point = Point::with_exact_failures(line, self.exact_failures);
        point.value += self.jacobian;
        for row in &self.rows {
            point.add_watch(self.standard, row.watch(), row.count);
        }
        if !(point.value + point.offset_information + point.slope_information).is_finite() {
            point.value = f64::NEG_INFINITY;
        }
        point
    }

    /// The derivative in the location of the greatest log-likelihood, given the line that attains it.
    pub fn location_slope(&self, line: Line) -> f64 {
        let Axis { location, centre, unit, .. } = self.axis;
        let standard = self.standard;
        // dy/dγ.
        let drift = |time: f64| (time - centre) / unit / (time - location);
        let pull = |term: Term, time: f64| line.slope * term.first * drift(time);
        let of_row = |row: &Row| {
            let (start, end) = (row.outcome.reached(), row.outcome.time());
            match row.placed {
                Placed::At(y) => pull(standard.failed_at(line.score(y)), end) + 1.0 / (end - location),
                Placed::After(y) => pull(standard.survived(line.score(y)), end),
                Placed::Before(y) => pull(standard.failed_before(line.score(y)), end),
                Placed::Between { low, high, width } => {
                    let term = standard.failed_between(line.score(low), line.score(high), line.slope * width);
                    let widening = (end - start) / (end - location) / (start - location);
                    (pull(term.middle, start) + pull(term.middle, end)) / 2.0 + line.slope * term.by_width * widening
                }
            }
        };
        let of_entry = |row: &Row| row.entered.map_or(0.0, |y| pull(standard.survived(line.score(y)), row.entry));
        self.rows.iter().map(|row| row.count * (of_row(row) - of_entry(row))).sum()
    }

    /// With nothing but "found failed" and "found working", the slope is positive only if the failed are the older.
    pub fn failure_grows_with_age(&self) -> bool {
        let (mut failed, mut working, mut survivors) = (0.0, 0.0, 0.0);
        for row in &self.rows {
            match row.placed {
                Placed::At(_) | Placed::Between { .. } => return true,
                Placed::Before(y) => failed += row.count * y,
                Placed::After(y) => (working, survivors) = (working + row.count * y, survivors + row.count),
            }
        }
        failed / self.failures > working / survivors + 1e-12
    }

    /// A line that keeps every score moderate.
    fn first_guess(&self, slope: Option<f64>) -> Line {
        let ends = |row: &Row| match row.placed {
            Placed::At(y) | Placed::After(y) | Placed::Before(y) => (y, y),
            Placed::Between { low, high, .. } => (low, high),
        };
        let widen = |(least, most): (f64, f64), (low, high): (f64, f64)| (least.min(low), most.max(high));
        let (least, most) = self.rows.iter().map(ends).fold((0.0, 0.0), widen);
        let slope = slope.unwrap_or(4.0 / (most - least));
        let offset = match self.standard {
            // The best offset for exact data: the cumulative hazards add up to the failures.
            Standard::Extreme => {
                let hazard = |y: f64| (slope * (y - most)).exp();
                let borne = |row: &Row| row.count * (hazard(ends(row).1) - row.entered.map_or(0.0, hazard));
                (self.failures / self.rows.iter().map(borne).sum::<f64>()).ln()
            }
            Standard::Normal => 1.0,
        };
        Line { offset: offset - slope * most, slope }
    }

    /// The maximum of the likelihood, if it has one. A `hint` only saves time.
    pub fn maximum(&self, hint: Option<Line>) -> Option<Point> {
        let freedom = match self.fixed_slope {
            Some(_) if self.rows.iter().all(|row| matches!(row.placed, Placed::Before(_))) => return None,
            Some(_) => Freedom::Along(Line::SHIFT),
            None if self.failure_grows_with_age() => Freedom::Full,
            None => return None,
        };
        let from = |line: Line| {
            let climb = self.climb(self.evaluate(line), freedom);
            climb.converged.then_some(climb.point)
        };
        hint.filter(|_| self.fixed_slope.is_none()).and_then(from).or_else(|| from(self.first_guess(self.fixed_slope)))
    }

    /// The best line with the slope of `hint`.
    pub fn maximum_at_slope(&self, hint: Line) -> Point {
        let guessed = self.evaluate(self.first_guess(Some(hint.slope)));
        if self.standard == Standard::Extreme && self.exact_failures == self.failures {
            return guessed;
        }
        let hinted = self.evaluate(hint);
        let start = if hinted.value > guessed.value { hinted } else { guessed };
        self.evaluate(self.climb(start, Freedom::Along(Line::SHIFT)).point.line)
    }

    pub fn climb(&self, mut point: Point, freedom: Freedom) -> Climb {
        for _ in 0..200 {
            let step = match freedom {
                Freedom::Along(direction) => point.step_along(direction),
                Freedom::Full => {
                    point.step_along(Line::SHIFT).moved(point.step_along(Line::turn_about(point.pivot())), 1.0)
                }
            };
            let rise = point.rise_along(step);
            if !rise.is_finite() || !point.value.is_finite() {
                break;
            }
            // Convergence is quadratic, so this last step leaves an error near 10⁻¹².
            let small = step.slope.abs() < 1e-6 * point.line.slope && step.score(point.pivot()).abs() < 1e-3;
            if rise < 1e-12 * self.failures && small {
                point.line = point.line.moved(step, 1.0);
                point.value += rise / 2.0;
                return Climb { point, converged: self.is_concave || point.is_peaked(freedom) };
            }
            match self.search(&point, step) {
                Some(higher) => point = higher,
                None => break,
            }
        }
        Climb { point, converged: false }
    }

    /// Shortens a step until it keeps the slope positive and gains height.
    fn search(&self, from: &Point, step: Line) -> Option<Point> {
        let mut length = if step.slope < 0.0 { (-0.9 * from.line.slope / step.slope).min(1.0) } else { 1.0 };
        // Where the likelihood is nearly straight, Newton's step is far too long.
        length = length.min((50.0 + from.line.offset.abs()) / step.offset.abs());
        for _ in 0..60 {
            let next = self.evaluate(from.line.moved(step, length));
            // On a concave surface, still rising proves a gain even when rounding hides it.
            let rounding = 1e-12 * (from.value.abs() + self.failures);
            let still_rising = self.is_concave && next.value.is_finite() && next.rise_along(step) > 0.0;
            if next.value > from.value - rounding || still_rising {
                return Some(next);
            }
            length /= 2.0;
        }
        None
    }
}
