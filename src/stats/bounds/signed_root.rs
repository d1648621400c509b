//! Likelihood-ratio bounds for the models with no location.
//!
//! A bound is where the signed root r = √(2·fall in profile log-likelihood) reaches the normal score. With few
//! failures r is biased, so it is replaced by Barndorff-Nielsen's r* = r + ln(q/r)/r, where q is
//! another measure of the distance from the peak. That corrects each tail by itself, and has no tuned constant.

use super::covariance::Covariance;
use super::{Quantity, Range, peak};
use crate::stats::data::{LifeData, Observation};
use crate::stats::fit::Fit;
use crate::stats::likelihood::Sample;
use crate::stats::model::Parameter;
use crate::stats::paper::Line;
use crate::stats::point::{Freedom, Point};
use crate::stats::solve::{Probe, root};
use crate::stats::special::two_sided_score;

#[derive(Clone, Debug)]
pub struct SignedRoot {
    sample: Sample,
    peak: Point,
    /// The standard error of the line's height at its pivot.
    height_error: f64,
    /// The standard error of its slope; zero if that is fixed.
    slope_error: f64,
    critical: f64,
    correction: Correction,
    /// With entry ages the likelihood can level off, and a crossing beyond this many errors is made by rounding.
    furthest: f64,
}

/// The form of q that suits the way the data was censored.
#[derive(Clone, Debug)]
enum Correction {
    /// The peak is too flat, or the failures show no spread, so q means nothing.
    None,
    /// DiCiccio, Field and Fraser (1990), for a location-scale sample that is complete or cut off at failures.
    /// Also the fallback for a few intervals or late entries.
    Pivotal,
    Censored(Covariance),
}

impl Correction {
    fn suiting(data: &LifeData, sample: &Sample, peak: &Point) -> Self {
        let free = sample.fixed_slope.is_none();
        // One exact failure gives an information of about 1.
        if peak.offset_information < 0.5 {
            return Self::None;
        }
        let mut times = data.observations().chunk_by(|a, b| a.outcome.time() == b.outcome.time());
        if !Covariance::is_observed(data) && times.all(|tied| tied[0].outcome.failed_by().is_some()) {
            return Self::Pivotal;
        }
        let covariance = Covariance::new(data, sample, peak.line);
        let on_slope = if free { peak.information_along(Line::turn_about(peak.pivot())) } else { 1.0 };
        // A handful of observed units cannot stand in for the expected ones.
        let varied = data.units() >= 10 && covariance.information > 0.1 * peak.offset_information * on_slope;
        let bracketed = |row: &&Observation| row.outcome.failed_by().is_some() && row.outcome.reached() > 0.0;
        if varied || !Covariance::is_observed(data) {
            Self::Censored(covariance)
        } else if !free || data.observations().iter().filter(bracketed).map(|row| row.count).sum::<u64>() >= 2 {
            Self::Pivotal
        } else {
            Self::None
        }
    }
}

impl SignedRoot {
    pub fn new(data: &LifeData, fit: &Fit, confidence: f64) -> Result<Self, String> {
        let (sample, top) = peak(data, fit)?;
        let data = &*data.coarsened(&sample.axis.distribution(top.line));
        let (sample, peak) = peak(data, fit)?;
        let free = sample.fixed_slope.is_none();
        Ok(Self {
            height_error: peak.standard_step(Line::SHIFT).offset,
            slope_error: if free { peak.standard_step(Line::turn_about(peak.pivot())).slope } else { 0.0 },
            critical: two_sided_score(confidence),
            correction: Correction::suiting(data, &sample, &peak),
            furthest: if data.has_entries() { 20.0 } else { f64::INFINITY },
            sample,
            peak,
        })
    }

    pub fn name(&self) -> &'static str {
        match self.correction {
            Correction::None => "likelihood-ratio bounds",
            _ => "likelihood-ratio bounds with the r* small-sample correction",
        }
    }

    pub(super) fn range(&self, quantity: Quantity) -> Range {
        let Sample { axis, standard, .. } = self.sample;
        let line = self.peak.line;
        match quantity {
            Quantity::Parameter(Parameter::Shape | Parameter::Sigma) => {
                let at = |log_slope: f64| self.at_slope(log_slope.exp());
                let slopes = self.both_sides(line.slope.ln(), self.slope_error / line.slope, at);
                slopes.map(|log_slope| quantity.of(&axis.distribution(Line { slope: log_slope.exp(), ..line })))
            }
            Quantity::Parameter(_) => {
                let through = |position: f64| Line { offset: -line.slope * position, ..line };
                self.positions_at(0.0).map(|position| quantity.of(&axis.distribution(through(position))))
            }
            Quantity::Time { reliability } => {
                self.positions_at(standard.score_at_reliability(reliability)).map(|position| axis.time(position))
            }
            Quantity::Reliability { time } => {
                let position = axis.position(time);
                let at = |score| self.through(position, score);
                self.both_sides(line.score(position), self.score_error(position), at).map(|z| standard.reliability(z))
            }
        }
    }

    /// Whether the lower bound on the slope is above `slope`, with no search for that bound.
    pub fn slope_exceeds(&self, slope: f64) -> bool {
        self.peak.line.slope > slope && self.at_slope(slope) > self.critical
    }

    fn score_error(&self, position: f64) -> f64 {
        self.height_error.hypot(self.slope_error * (position - self.peak.pivot()))
    }

    fn positions_at(&self, score: f64) -> Range {
        let estimate = self.peak.line.position_at(score);
        let error = self.score_error(estimate) / self.peak.line.slope;
        self.both_sides(estimate, error, |position| self.through(position, score))
    }

    fn both_sides(&self, estimate: f64, error: f64, root_at: impl Fn(f64) -> f64) -> Range {
        if estimate.is_infinite() {
            return Range { lower: estimate, upper: estimate };
        }
        let side = |sign: f64| {
            let excess = |errors: f64| root_at(estimate + sign * errors * error) - self.critical;
            let errors = first_crossing(self.critical, excess);
            estimate + sign * error * if errors < self.furthest { errors } else { f64::INFINITY }
        };
        Range { lower: side(-1.0), upper: side(1.0) }
    }

    /// The root for the best line of a given slope.
    fn at_slope(&self, slope: f64) -> f64 {
        let start = self.peak.line.moved(Line::turn_about(self.peak.pivot()), slope - self.peak.line.slope);
        let best = self.sample.maximum_at_slope(Line { slope, ..start });
        self.root(&best, Line::turn_about(0.0), Some(Line::SHIFT))
    }

    /// The root for the best line through a given point.
    fn through(&self, position: f64, score: f64) -> f64 {
        let with_slope = |slope: f64| self.sample.evaluate(Line { offset: score - slope * position, slope });
        let line = self.peak.line;
        if self.sample.fixed_slope.is_some() {
            return self.root(&with_slope(line.slope), Line::SHIFT, None);
        }
        // Start where a quadratic likelihood would have its best, and flatten the line while that is far off.
        let lever = (position - self.peak.pivot()) * (self.slope_error / self.score_error(position)).powi(2);
        let mut start = with_slope((line.slope + lever * (score - line.score(position))).max(line.slope / 16.0));
        for _ in 0..60 {
            if start.value > self.peak.value - 30.0 {
                break;
            }
            let flatter = with_slope(start.line.slope / 2.0);
            if flatter.value < start.value {
                break;
            }
            start = flatter;
        }
        let turn = Line::turn_about(position);
        let best = self.sample.evaluate(self.sample.climb(start, Freedom::Along(turn)).point.line);
        self.root(&best, Line::SHIFT, Some(turn))
    }

    /// r* at the `best` line under a constraint, which it leaves by moving `across` and keeps by moving along `free`.
    fn root(&self, best: &Point, across: Line, free: Option<Line>) -> f64 {
        let r = (2.0 * (self.peak.value - best.value)).max(0.0).sqrt();
        // Next to the peak q/r is all rounding.
        if r < 0.01 || r.is_infinite() {
            return r;
        }
        let errors = self.height_error * if free.is_some() { self.slope_error } else { 1.0 };
        let spread = errors * free.map_or(1.0, |free| best.information_along(free).sqrt());
        let q = match &self.correction {
            Correction::None => return r,
            // The invariant measure dμ dσ/σ is 1/slope² in these coordinates.
            Correction::Pivotal => {
                best.rise_along(across).abs() * spread * (best.line.slope / self.peak.line.slope).powi(2)
            }
            Correction::Censored(covariance) => covariance.departure(best.line, free) / spread,
        };
        let corrected = r + (q / r).ln() / r;
        if corrected.is_nan() { r } else { corrected }
    }
}

/// How many standard errors out `excess` first turns positive: 0 if at once, infinity if never.
fn first_crossing(guess: f64, excess: impl Fn(f64) -> f64) -> f64 {
    let probe = |at| Probe { at, value: excess(at) };
    let mut last = probe(guess);
    let outside = last.value > 0.0;
    for step in 0..if outside { 200 } else { 30 } {
        let next = probe(last.at * if outside { 0.6 } else { 1.3 + 0.1 * f64::from(step) });
        if (next.value > 0.0) != outside {
            return root(last, next, 1e-9 * last.at, &excess);
        }
        last = next;
    }
    if outside { 0.0 } else { f64::INFINITY }
}
