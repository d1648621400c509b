//! Gauss rules: a few weighted points that stand for a distribution in any smooth average.

use super::solve::{Probe, root};

#[derive(Clone, Copy, Debug)]
pub struct Node {
    pub at: f64,
    pub weight: f64,
}

/// One step of the recurrence pₖ₊₁ = (x − centre)·pₖ − spread·pₖ₋₁ of a distribution's orthogonal polynomials.
#[derive(Clone, Copy)]
struct Step {
    centre: f64,
    spread: f64,
}

pub fn normal(points: usize) -> Vec<Node> {
    rule(&Vec::from_iter((0..points).map(|k| Step { centre: 0.0, spread: k as f64 })))
}

/// For the gamma distribution with this shape and a mean of 1.
pub fn gamma(shape: f64, points: usize) -> Vec<Node> {
    // In standard deviations from the mean, which keeps a large shape accurate.
    let step = |k: f64| Step { centre: 2.0 * k / shape.sqrt(), spread: k * (1.0 + (k - 1.0) / shape) };
    let mut nodes = rule(&Vec::from_iter((0..points).map(|k| step(k as f64))));
    nodes.iter_mut().for_each(|node| node.at = 1.0 + node.at / shape.sqrt());
    nodes
}

/// For a distribution given on a fine grid, by Stieltjes' procedure. Fewer points come back if it has no more to give.
pub fn condensed(grid: &[Node], points: usize) -> Vec<Node> {
    let (mut before, mut now) = (vec![0.0; grid.len()], vec![1.0; grid.len()]);
    let (mut steps, mut last_norm) = (Vec::<Step>::new(), f64::INFINITY);
    for _ in 0..points.min(grid.len()) {
        let norm: f64 = grid.iter().zip(&now).map(|(node, p)| node.weight * p * p).sum();
        let centre = grid.iter().zip(&now).map(|(node, p)| node.weight * p * p * node.at).sum::<f64>() / norm;
        let spread = norm / last_norm;
        if !centre.is_finite() || (!steps.is_empty() && spread.sqrt() <= 1e-9 * centre.abs()) {
            break;
        }
        for ((node, now), before) in grid.iter().zip(&mut now).zip(&mut before) {
            (*before, *now) = (*now, (node.at - centre) * *now - spread * *before);
        }
        steps.push(Step { centre, spread });
        last_norm = norm;
    }
    rule(&steps)
}

/// The last polynomial at `x`.
fn polynomial(steps: &[Step], x: f64) -> f64 {
    steps.iter().fold((0.0, 1.0), |(before, now), step| (now, (x - step.centre) * now - step.spread * before)).1
}

/// The points are the last polynomial's roots, and the roots of each polynomial part those of the next.
fn rule(steps: &[Step]) -> Vec<Node> {
    let reach = 2.1 * steps.iter().map(|step| step.spread).fold(0.0, f64::max).sqrt();
    let centres = || steps.iter().map(|step| step.centre);
    let (low, high) = (centres().fold(f64::MAX, f64::min) - reach, centres().fold(f64::MIN, f64::max) + reach);
    let mut roots = Vec::from_iter(centres().take(1));
    for degree in 2..=steps.len() {
        let value = |x| polynomial(&steps[..degree], x);
        let fences =
            Vec::from_iter([low].into_iter().chain(roots).chain([high]).map(|at| Probe { at, value: value(at) }));
        roots = fences.windows(2).map(|pair| root(pair[0], pair[1], 1e-11 * reach, value)).collect();
    }
    // Christoffel's numbers.
    let weight = |x: f64| {
        let (mut norm, mut sum) = (1.0, 1.0);
        for degree in 1..steps.len() {
            norm *= steps[degree].spread;
            sum += polynomial(&steps[..degree], x).powi(2) / norm;
        }
        1.0 / sum
    };
    roots.into_iter().map(|at| Node { at, weight: weight(at) }).collect()
}
