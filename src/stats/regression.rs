//! Rank regression: least squares on probability paper.

use super::data::{LifeData, Outcome};
use super::distribution::Distribution;
use super::location::{GREATEST_DEPTH, Profile};
use super::model::{Estimator, Model};
use super::paper::{Axis, Line};
use super::ranks::{Ranked, ranked};
use super::solve::minimum;
use super::standard::Standard;

const UNWATCHED: &str =
    "rank regression cannot rank a failure after ages at which no part was watched; use maximum likelihood";
const ONE_TIME: &str = "the failures are at too few different ages to draw a line; use maximum likelihood";

/// A failure on paper: its score z against its time.
struct Mark {
    time: f64,
    score: f64,
    weight: f64,
}

/// Weighted sums of squares about a point that the line must pass through.
struct Moments {
    position: f64,
    score: f64,
    positions: f64,
    scores: f64,
    products: f64,
}

impl Moments {
    fn about(position: f64, score: f64, marks: &[Mark], positions: &[f64]) -> Self {
        let mut sums = Self { position, score, positions: 0.0, scores: 0.0, products: 0.0 };
        for (mark, y) in marks.iter().zip(positions) {
            let (y, z) = (y - position, mark.score - score);
            sums.positions += mark.weight * y * y;
            sums.scores += mark.weight * z * z;
            sums.products += mark.weight * y * z;
        }
        sums
    }

    fn about_mean(marks: &[Mark], positions: &[f64]) -> Self {
        let total: f64 = marks.iter().map(|mark| mark.weight).sum();
        let position: f64 = marks.iter().zip(positions).map(|(mark, y)| mark.weight * y).sum();
        let score: f64 = marks.iter().map(|mark| mark.weight * mark.score).sum();
        Self::about(position / total, score / total, marks, positions)
    }

    fn on(axis: &Axis, marks: &[Mark]) -> Self {
        Self::about_mean(marks, &marks.iter().map(|mark| axis.position(mark.time)).collect::<Vec<_>>())
    }

    fn line(&self, estimator: Estimator) -> Line {
        let slope =
            if estimator == Estimator::Rrx { self.scores / self.products } else { self.products / self.positions };
        Line { offset: self.score - slope * self.position, slope }
    }

    /// 1 − ρ².
    fn misfit(&self) -> f64 {
        1.0 - self.products * self.products / (self.positions * self.scores)
    }
}

pub fn estimate(data: &LifeData, model: Model, estimator: Estimator) -> Result<Distribution, &'static str> {
    let last_failure = data.outcomes().filter_map(Outcome::failed_by).next_back().ok_or(ONE_TIME)?;
    if data.unwatched().first().is_some_and(|(_, until)| *until < last_failure) {
        return Err(UNWATCHED);
    }
    let score = |unreliability: f64| match model.fixed_shape() {
        // Exponential paper plots the cumulative hazard against plain time.
        Some(_) => -(-unreliability).ln_1p(),
        None => Standard::of(model).score_at_unreliability(unreliability),
    };
    let mark = |Ranked { point, weight }| Mark { time: point.time, score: score(point.unreliability), weight };
    let marks: Vec<Mark> = ranked(data).into_iter().map(mark).collect();
    if marks.chunk_by(|a, b| a.time == b.time).count() < model.parameters().len() {
        return Err(ONE_TIME);
    }
    let location = match model {
        Model::Exponential | Model::Exponential2 => return exponential(data, model, estimator, &marks),
        Model::Weibull3 => straightest_location(data, &marks)?,
        _ => 0.0,
    };
    let axis = Axis::new(data, model, location);
    Ok(axis.distribution(Moments::on(&axis, &marks).line(estimator)))
}

fn exponential(
    data: &LifeData,
    model: Model,
    estimator: Estimator,
    marks: &[Mark],
) -> Result<Distribution, &'static str> {
    let (first, unit) = (data.first_failure().ok_or(ONE_TIME)?, marks.last().ok_or(ONE_TIME)?.time);
    let positions: Vec<f64> = marks.iter().map(|mark| mark.time / unit).collect();
    let location = match model {
        Model::Exponential => 0.0,
        // A location beyond the first failure would make that failure impossible.
        _ => (unit * Moments::about_mean(marks, &positions).line(estimator).position_at(0.0)).clamp(0.0, first),
    };
    let rate = Moments::about(location / unit, 0.0, marks, &positions).line(estimator).slope / unit;
    Ok(Distribution::Exponential { rate, location })
}

/// The location that gives the highest correlation.
fn straightest_location(data: &LifeData, marks: &[Mark]) -> Result<f64, &'static str> {
    const STEP: f64 = 0.25;
    let profile = Profile::new(data, Model::Weibull3).ok_or(ONE_TIME)?;
    let misfit = |depth: f64| Moments::on(&Axis::new(data, Model::Weibull3, profile.location(depth)), marks).misfit();
    let depths = (0..=(GREATEST_DEPTH / STEP) as u32).map(|step| f64::from(step) * STEP);
    let (depth, least) =
        depths.map(|depth| (depth, misfit(depth))).min_by(|a, b| a.1.total_cmp(&b.1)).ok_or(ONE_TIME)?;
    if depth >= GREATEST_DEPTH {
        return Err("the plot straightens all the way to the first failure; use a model with no location");
    }
    let refined = minimum((depth - STEP).max(0.0), depth + STEP, 36, misfit);
    Ok(profile.location(if refined.value < least - 1e-14 { refined.at } else { depth }))
}
