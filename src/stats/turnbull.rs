//! Turnbull's estimate of unreliability from interval data, by self-consistency.

use super::data::{LifeData, Outcome};
use super::paper::PlotPoint;

/// Rows times rounds; the estimate is only ever drawn or regressed on.
const MOST_WORK: usize = 20_000_000;

/// The run of cells that one row could have failed in.
struct Span {
    first: usize,
    beyond: usize,
    count: f64,
}

/// The ages that an outcome allows, both included.
fn allowed(outcome: Outcome) -> (f64, f64) {
    match outcome {
        Outcome::Failed(time) => (time, time),
        Outcome::Suspended(time) => (time.next_up(), f64::INFINITY),
        Outcome::FailedBetween { start, end } => (start.next_up(), end),
    }
}

/// The ends of the innermost intervals, which alone can hold probability.
fn cell_ends(data: &LifeData) -> Vec<f64> {
    let (mut starts, mut ends): (Vec<f64>, Vec<f64>) = data.outcomes().map(allowed).unzip();
    // Frydman (1994): an entry ends a cell too.
    ends.extend(data.observations().iter().map(|row| row.entry).filter(|entry| *entry > 0.0));
    starts.sort_by(f64::total_cmp);
    ends.sort_by(f64::total_cmp);
    ends.dedup_by_key(|end| starts.partition_point(|start| start <= end));
    ends.retain(|end| starts.first().is_some_and(|first| first <= end));
    ends
}

/// The unreliability at the end of each interval that holds probability.
pub fn turnbull(data: &LifeData) -> Vec<PlotPoint> {
    let ends = cell_ends(data);
    let units = data.units() as f64;
    let spans: Vec<Span> = (data.observations().iter())
        .map(|row| {
            let (low, high) = allowed(row.outcome);
            let (first, beyond) = (ends.partition_point(|&end| end < low), ends.partition_point(|&end| end <= high));
            Span { first, beyond, count: row.count as f64 }
        })
        .collect();
    let mut entering = vec![0.0; ends.len() + 1];
    for row in data.observations() {
        entering[ends.partition_point(|&end| end <= row.entry)] += row.count as f64 / units;
    }
    let late = data.has_entries().then_some(entering.as_slice());
    let mut masses = vec![1.0 / ends.len() as f64; ends.len()];
    for _ in 0..(MOST_WORK / spans.len().max(1)).clamp(50, 20_000) {
        if share_out(&spans, units, late, &mut masses) < 1e-7 / units {
            break;
        }
    }
    let mut unreliability: f64 = 0.0;
    let mut steps = Vec::new();
    for (&time, mass) in ends.iter().zip(masses) {
        unreliability = (unreliability + mass).min(1.0);
        // Cells that the iteration is emptying are not steps.
        if time.is_finite() && mass * units > 0.01 {
            steps.push(PlotPoint { time, unreliability });
        }
    }
    steps
}

/// Shares each row among its cells in proportion to their masses, and gives the largest change.
/// With late entries, `entering` is the share of the units that is first at risk in each cell.
fn share_out(spans: &[Span], units: f64, entering: Option<&[f64]>, masses: &mut [f64]) -> f64 {
    let mut below = vec![0.0; masses.len() + 1];
    for (cell, mass) in masses.iter().enumerate() {
        below[cell + 1] = below[cell] + mass;
    }
    let mut claims = vec![0.0; masses.len() + 1];
    for span in spans {
        let claim = span.count / units / (below[span.beyond] - below[span.first]).max(f64::EPSILON);
        claims[span.first] += claim;
        claims[span.beyond] -= claim;
    }
    let (mut factor, mut largest, mut at_risk, mut lasting) = (0.0, 0.0, 0.0, 1.0);
    for (cell, (mass, claim)) in masses.iter_mut().zip(claims).enumerate() {
        factor += claim;
        let mut new = *mass * factor;
        // A product-limit step, from the failures expected here among the units expected to be at risk.
        if let Some(entering) = entering {
            at_risk += entering[cell];
            let hazard = if at_risk > 1e-9 / units { (new / at_risk).clamp(0.0, 1.0) } else { 0.0 };
            at_risk -= new;
            new = lasting * hazard;
            lasting -= new;
        }
        largest = (new - *mass).abs().max(largest);
        *mass = new.max(1e-100);
    }
    largest
}
