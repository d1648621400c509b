//! Seeded data sets like the observed one.

use super::data::{LifeData, Observation, Outcome};
use super::distribution::Distribution;
use super::special::normal_score;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64;

pub struct Resampler(Pcg64);

impl Resampler {
    /// Always the same sequence, so that a report never changes between runs.
    pub fn seeded() -> Self {
        Self(Pcg64::seed_from_u64(1951))
    }

    fn uniform(&mut self) -> f64 {
        self.0.sample(rand::distr::Open01)
    }

    /// Lives drawn from `life` for `share` of the units. At each observed suspension, the same fraction of the
    /// survivors is withdrawn as was in the data. The work grows with the failures, not the units.
    pub fn simulate(&mut self, data: &LifeData, life: &Distribution, share: f64) -> LifeData {
        let mut observed_at_risk = data.units();
        let mut run = Run { life, at_risk: (data.units() as f64 * share).ceil() as u64, hazard: 0.0, rows: Vec::new() };
        // A model that fits badly can predict vastly more failures than were seen.
        let most_rows = data.observations().len() + 1000 + (20.0 * share * data.failures() as f64) as usize;
        for row in data.observations() {
            if let Outcome::Suspended(time) = row.outcome {
                self.fail_until(&mut run, time, most_rows);
                let expected = run.at_risk as f64 * (row.count as f64 / observed_at_risk as f64);
                let count = (expected as u64 + u64::from(self.uniform() < expected.fract())).min(run.at_risk);
                run.rows.extend((count > 0).then_some(Observation { count, ..*row }));
                run.at_risk -= count;
            }
            observed_at_risk -= row.count;
        }
        self.fail_until(&mut run, f64::INFINITY, most_rows);
        LifeData::unchecked(run.rows)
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
            run.rows.push(Observation { outcome: Outcome::Failed(time), count: 1 });
            run.at_risk -= 1;
            if run.rows.len() >= most_rows {
                let count = std::mem::take(&mut run.at_risk);
                run.rows.push(Observation { outcome: Outcome::Suspended(time), count });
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
    hazard: f64,
    rows: Vec<Observation>,
}
