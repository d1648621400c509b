//! Grubbs' test for outlying failure times.

use super::SIGNIFICANCE;
use super::data::{LifeData, Outcome, Turnover};
use super::distribution::Distribution;
use super::fit::Fit;
use super::special::{normal_score, student_critical};

/// More than this are a second population, not outliers.
const MOST_OUTLIERS: usize = 100;

struct Scored {
    time: f64,
    score: f64,
    count: f64,
}

/// The failure times that the two-sided test flags at 5%, in order. It is repeated on the rest after each one.
pub fn outliers(data: &LifeData, fit: &Fit) -> Vec<f64> {
    let Some(life) = fit.distribution else { return Vec::new() };
    let rows = normal_scores(data, &life);
    let mut kept = rows.as_slice();
    let mut flagged = Vec::new();
    while let Some((outlier, rest)) = farthest_if_outlying(kept).filter(|_| flagged.len() < MOST_OUTLIERS) {
        flagged.push(outlier.time);
        kept = rest;
    }
    flagged.sort_by(f64::total_cmp);
    flagged.dedup();
    flagged
}

/// The test assumes a complete normal sample, so each failure is scored by its place among those that the model
/// expects to be seen, given the entries and suspensions. For a complete normal or lognormal sample this changes nothing.
fn normal_scores(data: &LifeData, life: &Distribution) -> Vec<Scored> {
    let chance_between = |start: f64, end: f64| match life.unreliability(end) {
        by_end if by_end < 0.5 => by_end - life.unreliability(start),
        _ => life.reliability(start) - life.reliability(end),
    };
    // The failures expected in the gap before each row, and after the last.
    let (mut watched, mut reached, mut gap) = (0.0, f64::NEG_INFINITY, 0.0);
    let mut gaps = Vec::new();
    for change in data.turnover() {
        match change {
            Turnover::Enter { age: 0.0, count } => watched = count as f64,
            // Each stands for as many new parts as it takes to bring one to that age.
            Turnover::Enter { age, count } => {
                gap += watched * chance_between(reached, age);
                (watched, reached) = (watched + count as f64 / life.reliability(age).max(1e-100), age);
            }
            Turnover::Leave { row, at_risk } => {
                gaps.push(std::mem::take(&mut gap) + watched * chance_between(reached, row.outcome.time()));
                if let Outcome::Suspended(_) = row.outcome {
                    watched *= 1.0 - row.count as f64 / at_risk as f64;
                }
                reached = row.outcome.time();
            }
        }
    }
    // A failure that a unit outlived is not the latest life, however late it is.
    let mut later = vec![if watched > 0.0 { watched * life.reliability(reached) } else { 1.0 }; gaps.len()];
    for index in (1..gaps.len()).rev() {
        later[index - 1] = later[index] + gaps[index];
    }
    let mut earlier = 0.0;
    let mut scored = Vec::new();
    for ((row, gap), later) in data.observations().iter().zip(gaps).zip(later) {
        earlier += gap;
        if let Outcome::Failed(time) = row.outcome
            && time > life.location()
        {
            let size = normal_score((earlier.min(later) / (earlier + later)).max(1e-300));
            scored.push(Scored { time, score: if earlier < later { -size } else { size }, count: row.count as f64 });
        }
    }
    scored
}

fn farthest_if_outlying(rows: &[Scored]) -> Option<(&Scored, &[Scored])> {
    // Against a single other value, any difference at all would be flagged.
    if rows.len() < 3 {
        return None;
    }
    let n: f64 = rows.iter().map(|row| row.count).sum();
    let mean = rows.iter().map(|row| row.count * row.score).sum::<f64>() / n;
    let variance = rows.iter().map(|row| row.count * (row.score - mean).powi(2)).sum::<f64>() / (n - 1.0);
    let (first, last) = (rows.split_first()?, rows.split_last()?);
    let farthest = if mean - first.0.score > last.0.score - mean { first } else { last };
    let t = student_critical(n - 2.0, SIGNIFICANCE / n);
    let critical = (n - 1.0) / n.sqrt() * t / (n - 2.0 + t * t).sqrt();
    ((farthest.0.score - mean).abs() > critical * variance.sqrt()).then_some(farthest)
}
