//! The cheapest reliabilities for a system's parts that meet its target.
//!
//! At an optimum, each part that is raised has ln(R·dcost/dR) = price + weight, where the price is the logarithm of
//! the multiplier and the weight is ln(R × importance). In series the weights are equal, so one price solves it.
//! With redundancy the weights are searched for; any weights give an allocation that meets the target.

use super::blocks::{Block, Tree};
use super::finite;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64;
use std::cell::Cell;

/// A part of difficulty 0 is solved as this easy, so that it is raised first but no further than needed.
const LEAST_DIFFICULTY: f64 = 1e-12;
/// A part closes its gap to the ceiling by at most e to this power.
const MOST_EFFORT: f64 = 36.0;
/// Prices are searched as their asinh, within ± this.
const PRICE_RANGE: f64 = 60.0;
/// The search with redundancy stops after about this many evaluations of a block.
const WORK_LIMIT: usize = 500_000;
const RESTARTS: usize = 40;

#[derive(Clone, Debug, PartialEq)]
pub struct Allocation {
    /// If not, every part is left at its initial R.
    pub reached: bool,
    /// The system's R with every part at the ceiling, which can be approached but not attained.
    pub best_possible: f64,
    pub system_reliability: f64,
    /// By block; `None` for a block with no R of its own.
    pub parts: Vec<Option<Allocated>>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Allocated {
    pub reliability: f64,
    /// 1 for a part left as it is; `None` when it is too large for a number.
    pub cost: Option<f64>,
}

/// `blocks` is one tree, root first, with each `own` the initial R; `difficulty` is by block.
pub fn allocate(blocks: &[Block], difficulty: &[f64], target: f64, ceiling: f64) -> Allocation {
    if blocks.iter().all(|block| block.own.is_none()) {
        return Allocation {
            reached: false,
            best_possible: 0.0,
            system_reliability: 0.0,
            parts: vec![None; blocks.len()],
        };
    }
    let difficulty = |block: usize| difficulty.get(block).map_or(1.0, |d| d.max(0.0));
    let initial: Vec<f64> = blocks.iter().map(Block::own_or_one).collect();
    let ceiling = ceiling.min(1.0);
    let levers = (0..blocks.len())
        .filter(|&block| initial[block] < ceiling)
        .map(|block| Lever::new(block, initial[block], ceiling, difficulty(block)))
        .collect();
    let problem = Problem { tree: Tree::new(blocks), initial, levers, target, work: Cell::new(0) };

    let at_ceiling: Vec<f64> = problem.initial.iter().map(|r| r.max(ceiling)).collect();
    let best_possible = problem.system(&at_ceiling);
    let must_rise = problem.system(&problem.initial) < target && target < best_possible;
    let best = if must_rise { problem.search() } else { None };
    let own = best.map_or_else(|| problem.initial.clone(), |point| point.own);
    let system_reliability = problem.system(&own);
    let part = |(index, block): (usize, &Block)| {
        let (reliability, rise) = (own[index], own[index] - problem.initial[index]);
        let cost = if rise > 0.0 { (difficulty(index) * rise / (ceiling - reliability)).exp() } else { 1.0 };
        block.own.map(|_| Allocated { reliability, cost: finite(cost) })
    };
    let parts = blocks.iter().enumerate().map(part).collect();
    Allocation { reached: system_reliability >= target, best_possible, system_reliability, parts }
}

/// A part that can be raised. Its effort is ln((ceiling − initial) / (ceiling − R)), so ln cost = difficulty × (e^effort − 1).
struct Lever {
    block: usize,
    initial: f64,
    ceiling: f64,
    difficulty: f64,
    /// ln(dcost/dR) at the initial R.
    first_slope: f64,
}

impl Lever {
    fn new(block: usize, initial: f64, ceiling: f64, difficulty: f64) -> Lever {
        let difficulty = difficulty.clamp(LEAST_DIFFICULTY, 1.0 / LEAST_DIFFICULTY);
        Lever { block, initial, ceiling, difficulty, first_slope: (difficulty / (ceiling - initial)).ln() }
    }

    fn log_cost(&self, reliability: f64) -> f64 {
        self.difficulty * (reliability - self.initial) / (self.ceiling - reliability)
    }

    /// The R at which ln(R·dcost/dR) = `price`, by Newton's method on the effort, kept inside a bracket.
    fn reliability_at(&self, price: f64) -> f64 {
        let wanted = price - self.first_slope;
        if wanted <= self.initial.ln() {
            return self.initial;
        }
        let gap = self.ceiling - self.initial;
        let (mut low, mut high) = (0.0, MOST_EFFORT);
        let guess =
            if wanted > 0.0 { (wanted / 2.0).min((wanted / self.difficulty).ln_1p()) } else { wanted.exp() / 4.0 };
        let mut effort = guess.min(high);
        for _ in 0..60 {
            let odds = effort.exp_m1();
            let left = gap / (1.0 + odds);
            let reliability = self.initial + left * odds;
            let excess = self.difficulty * odds + 2.0 * effort + reliability.ln() - wanted;
            *(if excess < 0.0 { &mut low } else { &mut high }) = effort;
            let next = effort - excess / (self.difficulty * (1.0 + odds) + 2.0 + left / reliability);
            // Newton's error squares at each step, so a step this small leaves none.
            let settled = (next - effort).abs() <= 1e-8 * effort.min(1.0);
            effort = if (low..=high).contains(&next) { next } else { (low + high) / 2.0 };
            if settled || low == high {
                break;
            }
        }
        (self.initial - gap * (-effort).exp_m1()).min(self.ceiling.next_down())
    }
}

struct Problem {
    tree: Tree,
    initial: Vec<f64>,
    levers: Vec<Lever>,
    target: f64,
    work: Cell<usize>,
}

/// An allocation that just meets the target.
struct Point {
    /// By lever.
    weights: Vec<f64>,
    price: f64,
    /// By block.
    own: Vec<f64>,
    log_cost: f64,
}

impl Problem {
    fn system(&self, own: &[f64]) -> f64 {
        self.work.set(self.work.get() + own.len());
        self.tree.solve(own).reliability[0]
    }

    fn search(&self) -> Option<Point> {
        let even = self.meet_target(vec![0.0; self.levers.len()], 0.0)?;
        if !self.tree.has_redundancy() {
            return Some(even);
        }
        // It can be cheaper to raise one of several spares than all of them, so there are local optima to escape.
        let mut random = Pcg64::seed_from_u64(0);
        let mut best = self.descend(even);
        for restart in 0..RESTARTS {
            if self.work.get() > WORK_LIMIT {
                break;
            }
            let afresh = restart % 2 == 0;
            let share = if afresh { 0.5 } else { (2.0 / self.levers.len() as f64).min(0.5) };
            let shaken = best.weights.iter().map(|&weight| {
                let shift = if random.random_bool(share) { random.random_range(-8.0..8.0) } else { 0.0 };
                if afresh { shift } else { weight + shift }
            });
            let found = self.meet_target(shaken.collect(), best.price).map(|start| self.descend(start));
            if let Some(found) = found.filter(|found| found.log_cost < best.log_cost - 1e-8) {
                best = found;
            }
        }
        Some(best)
    }

    /// Moves the weights toward those that the allocation implies. A short enough step always lowers the cost.
    fn descend(&self, mut point: Point) -> Point {
        let mut step: f64 = 1.0;
        for round in 0..100 {
            if step < 1e-3 || (round > 1 && self.work.get() > WORK_LIMIT) {
                break;
            }
            let importance = self.tree.solve(&point.own).importance;
            let weights = self.levers.iter().zip(&point.weights).map(|(lever, weight)| {
                let implied = (point.own[lever.block].max(1e-9) * importance[lever.block]).max(1e-30).ln();
                weight + step * (implied - weight)
            });
            let noise = 1e-10 * (1.0 + point.log_cost);
            match self.meet_target(weights.collect(), point.price) {
                Some(next) if next.log_cost <= point.log_cost + noise => {
                    let settled = next.log_cost >= point.log_cost - noise && step >= 0.5;
                    point = next;
                    if settled {
                        break;
                    }
                    step = (step * 1.5).min(1.0);
                }
                _ => step /= 2.0,
            }
        }
        point
    }

    /// Finds the least price that meets the target: strides out from `guess` to a bracket, then closes it by the
    /// Illinois rule.
    fn meet_target(&self, weights: Vec<f64>, guess: f64) -> Option<Point> {
        #[derive(Clone, Copy)]
        struct Trial {
            at: f64,
            surplus: f64,
        }
        let (mut short, mut enough): (Option<Trial>, Option<Trial>) = (None, None);
        let (mut at, mut stride, mut last_met) = (guess.asinh(), 0.1, None);
        let mut found = None;
        for _ in 0..200 {
            let (price, mut own) = (at.sinh(), self.initial.clone());
            for (lever, weight) in self.levers.iter().zip(&weights) {
                own[lever.block] = lever.reliability_at(price + weight);
            }
            let system = self.system(&own);
            let met = system >= self.target;
            // Nearly linear in the price, and zero just above the target, so that the search ends on the safe side.
            let surplus = (self.target.ln() / system.ln()).abs().ln() - 5e-12;
            let (same, other) = if met { (&mut enough, &mut short) } else { (&mut short, &mut enough) };
            *same = Some(Trial { at, surplus });
            if let Some(stale) = other.as_mut().filter(|_| last_met == Some(met)) {
                stale.surplus /= 2.0;
            }
            last_met = Some(met);
            if met {
                found = Some((price, own));
                if surplus < 5e-12 || system - self.target < 2.0 * f64::EPSILON * self.target {
                    break;
                }
            }
            at = match (short, enough) {
                (Some(low), Some(high)) if high.at - low.at < 1e-14 => break,
                (Some(low), Some(high)) => {
                    let secant = low.at + (high.at - low.at) * low.surplus / (low.surplus - high.surplus);
                    if secant > low.at && secant < high.at { secant } else { (low.at + high.at) / 2.0 }
                }
                _ if at.abs() >= PRICE_RANGE => break,
                _ => (if met { at - stride } else { at + stride }).clamp(-PRICE_RANGE, PRICE_RANGE),
            };
            stride *= 3.0;
        }
        let (price, own) = found?;
        let log_costs = || self.levers.iter().map(|lever| lever.log_cost(own[lever.block]));
        let largest = log_costs().fold(0.0, f64::max);
        let log_cost = largest + log_costs().map(|log_cost| (log_cost - largest).exp()).sum::<f64>().ln();
        Some(Point { weights, price, own, log_cost })
    }
}
