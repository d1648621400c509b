//! Failures that come at a constant rate, whatever the part's age.

use super::demand::{Count, Demand, bounded};
use super::renewal::demand;
use crate::stats::{Distribution, Member, Mixture, quadrature};

/// Enough to follow the long tail of a rate from no failures.
const MEMBERS: usize = 10;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rate {
    /// Failures in a unit of time.
    pub mean: f64,
    /// The shape of the gamma distribution that a record leaves the rate with; `None` if the rate is taken as known.
    pub shape: Option<f64>,
}

impl Rate {
    pub fn known(mean: f64) -> Self {
        Self { mean, shape: None }
    }

    /// gamma(r + ½, T), by Jeffreys' prior. It is above zero even with no failures.
    pub fn of_record(failures: u64, time: f64) -> Self {
        let shape = failures as f64 + 0.5;
        Self { mean: shape / time, shape: Some(shape) }
    }

    /// The same rate where one unit of time is `length` of the present ones.
    pub fn per(self, length: f64) -> Self {
        Self { mean: self.mean * length, ..self }
    }

    /// e^(−λt), which averaged over a gamma(a, T) rate is (T / (T + t))ᵃ.
    pub fn chance_of_none(&self, time: f64) -> f64 {
        let expected = self.mean * time;
        (-self.shape.map_or(expected, |shape| shape * (expected / shape).ln_1p())).exp()
    }

    /// As exponential lives.
    pub fn life(&self) -> Mixture {
        let life = |multiple: f64| Distribution::Exponential { rate: self.mean * multiple, location: 0.0 };
        let nodes = self.shape.into_iter().flat_map(|shape| quadrature::gamma(shape, MEMBERS));
        Mixture::new(life(1.0), nodes.map(|node| Member { weight: node.weight, life: life(node.at) }).collect())
    }

    /// As [`demand`]. With no interval it is Poisson, or from a record negative binomial.
    pub fn demand(&self, interval: Option<f64>, age: Option<f64>, horizon: f64) -> Demand {
        let mean = bounded(self.mean * horizon);
        match (interval, self.shape) {
            (Some(_), _) => demand(&self.life(), interval, age, horizon),
            (None, None) => Demand::new(mean, mean, Count::Poisson(mean)),
            (None, Some(shape)) => Demand::new(mean, mean, Count::NegativeBinomial { shape, mean }),
        }
    }
}
