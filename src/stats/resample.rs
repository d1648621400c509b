//! Seeded data sets like the observed one.

use super::data::{LifeData, Observation, Outcome, Turnover};
use super::distribution::Distribution;
use super::special::normal_score;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64;
use std::collections::VecDeque;

pub struct Resampler(Pcg64);

impl Resampler {
    /// Always the same sequence, so that a report never changes between runs.
    pub fn seeded() -> Self {
        Self(Pcg64::seed_from_u64(1951))
    }

    fn uniform(&mut self) -> f64 {
        self.0.sample(rand::distr::Open01)
    }

    /// Lives drawn from `life` for `share` of the units, which enter at the observed ages. At each observed suspension,
    /// the same fraction of the survivors is withdrawn as was in the data. The work grows with the failures, not the units.
    pub fn simulate(&mut self, data: &LifeData, life: &Distribution, share: f64) -> LifeData {
        let mut run = Run { life, at_risk: 0, entered: VecDeque::new(), hazard: 0.0, rows: Vec::new() };
        // A model that fits badly can predict vastly more failures than were seen.
        let most_rows = data.observations().len() + 1000 + (20.0 * share * data.failures() as f64) as usize;
        for change in data.turnover() {
            match change {
                Turnover::Enter { age: 0.0, count } => run.enter(0.0, (count as f64 * share).ceil() as u64),
                Turnover::Enter { age, count } => {
                    self.fail_until(&mut run, age, most_rows);
                    run.enter(age, self.whole(count as f64 * share));
                }
                Turnover::Leave { row: &Observation { outcome: Outcome::Suspended(time), count, .. }, at_risk } => {
                    self.fail_until(&mut run, time, most_rows);
                    let withdrawn = self.whole(run.at_risk as f64 * (count as f64 / at_risk as f64));
                    run.end(Outcome::Suspended(time), withdrawn);
                }
                Turnover::Leave { .. } => {}
            }
        }
        self.fail_until(&mut run, f64::INFINITY, most_rows);
        LifeData::unchecked(run.rows)
    }

    /// One of the two nearest whole numbers, with `expected` as the mean.
    fn whole(&mut self, expected: f64) -> u64 {
        expected as u64 + u64::from(self.uniform() < expected.fract())
    }

    /// On the scale of cumulative hazard, the wait for the next of n units is exponential with rate n.
    fn fail_until(&mut self, run: &mut Run, time: f64, most_rows: usize) {
        let end = run.life.cumulative_hazard(time);
        while run.at_risk > 0 {
            run.hazard -= self.uniform().ln() / run.at_risk as f64;
            if run.hazard > end {
                break;
            }
            let time = run.life.time_at_cumulative_hazard(run.hazard);
            run.end(Outcome::Failed(time), 1);
            if run.rows.len() >= most_rows {
                run.end(Outcome::Suspended(time), run.at_risk);
            }
        }
        run.hazard = end;
    }

    /// The observed rows with Poisson counts, for interval data, whose schedule of inspections is unknown.
    pub fn redraw(&mut self, data: &LifeData) -> LifeData {
        let rows = data.observations().iter().map(|row| Observation { count: self.poisson(row.count as f64), ..*row });
        LifeData::unchecked(rows.collect())
    }

    fn poisson(&mut self, mean: f64) -> u64 {
        if mean > 100.0 {
            return (mean + mean.sqrt() * normal_score(self.uniform())).round() as u64;
        }
        let (mut count, mut chance) = (0, (-mean).exp());
        let mut left = self.uniform() - chance;
        while left > 0.0 && chance > 0.0 {
            count += 1;
            chance *= mean / count as f64;
            left -= chance;
        }
        count
    }
}

/// One simulated fleet, part of the way through its life.
struct Run<'a> {
    life: &'a Distribution,
    at_risk: u64,
    /// The entry ages of those at risk, with their counts.
    entered: VecDeque<(f64, u64)>,
    hazard: f64,
    rows: Vec<Observation>,
}

impl Run<'_> {
    fn enter(&mut self, age: f64, count: u64) {
        self.at_risk += count;
        self.entered.push_back((age, count));
    }

    /// No estimate depends on which of the units at risk it was, so they leave in the order in which they entered.
    fn end(&mut self, outcome: Outcome, mut units: u64) {
        while let Some((entry, left)) = self.entered.front_mut().filter(|_| units > 0) {
            let count = units.min(*left);
            self.rows.push(Observation { outcome, count, entry: *entry });
            (*left, units, self.at_risk) = (*left - count, units - count, self.at_risk - count);
            self.entered.pop_front_if(|(_, left)| *left == 0);
        }
    }
}
