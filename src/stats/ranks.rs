//! Estimates of unreliability that assume no model.

use super::data::{LifeData, Outcome};
use super::distribution::Distribution;
use super::paper::PlotPoint;
use super::special::beta_median;
use super::turnbull::turnbull;

/// A plotting position and the number of failures that it stands for.
#[derive(Clone, Copy, Debug)]
pub(super) struct Ranked {
    pub point: PlotPoint,
    pub weight: f64,
}

/// About this many points are shared among the rows when counts are too large to plot one by one.
const MOST_POINTS: u64 = 100_000;

/// A point for each failure, at the exact median of Johnson's adjusted rank. Always strictly between 0 and 1.
/// `life` stands in for the ages at which no unit was watched.
pub fn plot_points(data: &LifeData, life: Option<&Distribution>) -> Vec<PlotPoint> {
    let mut points = bridged(ranked(data).into_iter().map(|ranked| ranked.point).collect(), data, life);
    points.iter_mut().for_each(|point| point.unreliability = point.unreliability.min(1.0 - f64::EPSILON));
    points
}

/// Adds the failures that `life` expects at the ages where the data says nothing (Meeker and Escobar's adjustment).
fn bridged(mut points: Vec<PlotPoint>, data: &LifeData, life: Option<&Distribution>) -> Vec<PlotPoint> {
    let Some(life) = life.filter(|_| data.has_entries()) else { return points };
    let (mut stretches, mut lasting) = (data.unwatched().into_iter().peekable(), 1.0);
    for point in &mut points {
        while let Some((from, to)) = stretches.next_if(|(_, to)| *to < point.time) {
            lasting *= life.conditional_reliability(from, to - from);
        }
        point.unreliability += (1.0 - point.unreliability) * (1.0 - lasting);
    }
    points
}

pub(super) fn ranked(data: &LifeData) -> Vec<Ranked> {
    if data.has_intervals() { ranked_intervals(data) } else { ranked_exact(data) }
}

fn median_rank(rank: f64, units: f64) -> f64 {
    let rank = rank.clamp(1.0, units);
    beta_median(rank, units + 1.0 - rank)
}

fn ranked_exact(data: &LifeData) -> Vec<Ranked> {
    let units = data.units() as f64;
    let per_point = data.failures().div_ceil(MOST_POINTS).max(1);
    let mut rank = 0.0;
    let mut points = Vec::new();
    for (row, at_risk) in data.with_at_risk() {
        let (count, at_risk) = (row.count as f64, at_risk as f64);
        if let Outcome::Failed(time) = row.outcome {
            // Johnson's increment stays the same until the next suspension or entry.
            let increment = (units + 1.0 - rank) / (at_risk + 1.0);
            let groups = row.count.div_ceil(per_point);
            let weight = count / groups as f64;
            points.extend((0..groups).map(|group| {
                let place = group as f64 * weight + (weight + 1.0) / 2.0;
                Ranked {
                    point: PlotPoint { time, unreliability: median_rank(rank + place * increment, units) },
                    weight,
                }
            }));
            rank += count * increment;
        }
    }
    points
}

/// Turnbull's estimate gives the rank reached by the end of each interval.
fn ranked_intervals(data: &LifeData) -> Vec<Ranked> {
    let units = data.units() as f64;
    let mut before = 0.0;
    let place = |step: PlotPoint| {
        let rank = step.unreliability * units;
        let weight = rank - std::mem::replace(&mut before, rank);
        Ranked { point: PlotPoint { unreliability: median_rank(rank, units), ..step }, weight }
    };
    turnbull(data).into_iter().map(place).collect()
}

/// The product-limit estimate just after each failure time; Turnbull's generalisation of it for interval data.
/// `life` stands in for the ages at which no unit was watched.
pub fn kaplan_meier(data: &LifeData, life: Option<&Distribution>) -> Vec<PlotPoint> {
    bridged(if data.has_intervals() { turnbull(data) } else { product_limit(data) }, data, life)
}

fn product_limit(data: &LifeData) -> Vec<PlotPoint> {
    let mut unreliability = 0.0;
    let mut steps: Vec<PlotPoint> = Vec::new();
    for (row, at_risk) in data.with_at_risk() {
        if let Outcome::Failed(time) = row.outcome {
            let share = row.count as f64 / at_risk as f64;
            unreliability = if row.count == at_risk { 1.0 } else { unreliability + (1.0 - unreliability) * share };
            // Failures at one age are in several rows if they entered at different ages.
            steps.pop_if(|step| step.time == time);
            steps.push(PlotPoint { time, unreliability });
        }
    }
    steps
}
