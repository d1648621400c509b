//! A failure that nobody sees until the item is tested or needed.

use super::Outcome;
use crate::models::voting::at_least;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Hidden {
    /// The mean time between the moments when it is needed, D.
    pub demand_every: Option<f64>,
    pub voting: Option<Voting>,
}

/// Members that are tested together, of which `needs` must work.
#[derive(Clone, Debug, PartialEq)]
pub struct Voting {
    pub needs: usize,
    /// Each member's share of the group's faults.
    pub shares: Vec<f64>,
}

/// The mean of `value` over 0 to `end`, by Simpson's rule in √t, which looks closest where the curve is steepest.
fn mean_over(end: f64, value: impl Fn(f64) -> f64) -> f64 {
    const STEPS: u32 = 128;
    let term = |step: u32| {
        let root = f64::from(step) / f64::from(STEPS);
        let weight = if step == STEPS { 1.0 } else { f64::from(2 + 2 * (step % 2)) };
        weight * 2.0 * root * value(end * root * root)
    };
    (1..=STEPS).map(term).sum::<f64>() / f64::from(3 * STEPS)
}

impl Voting {
    /// The chance that too few work at `time` after a test.
    fn failed(&self, rate: f64, time: f64) -> f64 {
        let mut working: Vec<_> = self.shares.iter().map(|share| (-rate * share * time).exp()).collect();
        1.0 - at_least(self.needs, &mut working)
    }
}

impl Hidden {
    /// The share of the time that it stands failed: U = 1 − (1 − e^(−λT)) / (λT) for one item.
    pub fn unavailability(&self, rate: f64, every: f64) -> f64 {
        match (&self.voting, rate * every) {
            (Some(voting), _) => mean_over(every, |time| voting.failed(rate, time)).clamp(0.0, 1.0),
            (None, faults) if faults < 1e-6 => faults / 2.0 * (1.0 - faults / 3.0),
            (None, faults) => 1.0 + (-faults).exp_m1() / faults,
        }
    }

    /// With no test, only a demand shows the fault. Demands come at random, so U = λD / (1 + λD) for one item.
    pub fn unavailability_untested(&self, rate: f64) -> Option<f64> {
        const DEMANDS: f64 = 20.0;
        let demand = self.demand_every?;
        Some(self.voting.as_ref().map_or(1.0 - 1.0 / (1.0 + rate * demand), |voting| {
            let at_demand = |time: f64| DEMANDS * (-time / demand).exp() * voting.failed(rate, time);
            mean_over(DEMANDS * demand, at_demand).clamp(0.0, 1.0)
        }))
    }

    /// `None` where nothing says how often it is needed.
    pub fn outcome(&self, rate: f64, tested_every: Option<f64>) -> Option<Outcome> {
        let demand = self.demand_every?;
        let Some(every) = tested_every else {
            return Some(Outcome { failures: self.unavailability_untested(rate)? / demand, defects: 0.0 });
        };
        let shares = self.voting.as_ref().map_or(&[1.0][..], |voting| &voting.shares);
        let defects = shares.iter().map(|share| -(-rate * share * every).exp_m1() / every).sum();
        Some(Outcome { failures: self.unavailability(rate, every) / demand, defects })
    }
}
