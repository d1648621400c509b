//! Likelihood-ratio bounds for the models with no location.
//!
//! A bound is where the signed root r = √(2·fall in profile log-likelihood) reaches the normal score. With few
//! failures r is biased, so it is replaced by r* = r + ln(q/r)/r in the form that DiCiccio, Field and Fraser (1990)
//! give for location-scale models. That corrects each tail by itself, and has no tuned constant.

use super::super::data::LifeData;
use super::super::fit::Fit;
use super::super::likelihood::{Freedom, Line, Point, Sample};
use super::super::model::Parameter;
use super::super::solve::{Probe, root};
use super::super::special::two_sided_score;
use super::{Quantity, Range, peak};

#[derive(Clone, Debug)]
pub struct SignedRoot {
    sample: Sample,
    peak: Point,
    /// The standard error of the line's height at its pivot.
    height_error: f64,
    /// The standard error of its slope; zero if that is fixed.
    slope_error: f64,
    critical: f64,
    corrected: bool,
}

impl SignedRoot {
    pub fn new(data: &LifeData, fit: &Fit, confidence: f64) -> Result<Self, String> {
        let (sample, peak) = peak(data, fit)?;
        let free = sample.fixed_slope.is_none();
        Ok(Self {
            height_error: peak.standard_step(Line::SHIFT).offset,
            slope_error: if free { peak.standard_step(Line::turn_about(peak.pivot())).slope } else { 0.0 },
            critical: two_sided_score(confidence),
            // The correction is not defined unless the failures themselves show a spread.
            corrected: !free || sample.bracketed_failures() >= 2.0,
            sample,
            peak,
        })
    }

    pub fn name(&self) -> &'static str {
        if self.corrected {
            "likelihood-ratio bounds with the r* small-sample correction"
        } else {
            "likelihood-ratio bounds"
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
            estimate + sign * error * first_crossing(self.critical, excess)
        };
        Range { lower: side(-1.0), upper: side(1.0) }
    }

    /// The root for the best line of a given slope.
    fn at_slope(&self, slope: f64) -> f64 {
        let start = self.peak.line.moved(Line::turn_about(self.peak.pivot()), slope - self.peak.line.slope);
        let best = self.sample.maximum_at_slope(Line { slope, ..start });
        self.root(&best, best.gradient.slope, best.offset_information)
    }

    /// The root for the best line through a given point.
    fn through(&self, position: f64, score: f64) -> f64 {
        let with_slope = |slope: f64| self.sample.evaluate(Line { offset: score - slope * position, slope });
        let line = self.peak.line;
        if self.sample.fixed_slope.is_some() {
            let only = with_slope(line.slope);
            return self.root(&only, only.gradient.offset, 1.0);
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
        self.root(&best, best.gradient.offset, best.information_along(turn))
    }

    /// r*, from the profile's derivative and the information on the parameter that was left free.
    fn root(&self, best: &Point, derivative: f64, free_information: f64) -> f64 {
        let r = (2.0 * (self.peak.value - best.value)).max(0.0).sqrt();
        if !self.corrected || r == 0.0 || r.is_infinite() {
            return r;
        }
        let errors = self.height_error * if self.slope_error > 0.0 { self.slope_error } else { 1.0 };
        // The invariant measure dμ dσ/σ is 1/slope² in these coordinates.
        let q = derivative.abs() * free_information.sqrt() * errors * (best.line.slope / self.peak.line.slope).powi(2);
        let corrected = r + (q / r).ln() / r;
        if corrected.is_nan() { r } else { corrected }
    }
}

/// How many standard errors out `excess` first turns positive: 0 if at once, infinity if never.
fn first_crossing(guess: f64, excess: impl Fn(f64) -> f64) -> f64 {
    let probe = |at| Probe { at, value: excess(at) };
    let mut last = probe(guess);
    let outside = last.value > 0.0;
    for step in 0..if outside { 8 } else { 30 } {
        let next = probe(last.at * if outside { 0.6 } else { 1.3 + 0.1 * f64::from(step) });
        if (next.value > 0.0) != outside {
            return root(last, next, 1e-9 * last.at, &excess);
        }
        last = next;
    }
    if outside { 0.0 } else { f64::INFINITY }
}
