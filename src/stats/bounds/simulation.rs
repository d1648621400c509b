//! Bounds from refitting simulated samples.

use super::{Quantity, Range};
use crate::stats::data::LifeData;
use crate::stats::distribution::Distribution::{self, Exponential, Lognormal, Normal, Weibull};
use crate::stats::fit::Fit;
use crate::stats::model::Model;
use crate::stats::progress::Progress;
use crate::stats::resample::Resampler;

const REPLICATES: usize = 10_000;
/// Beyond this many rows in a sample the wait is long, and likelihood bounds are as good.
const MOST_ROWS: u64 = 5_000;

#[derive(Clone, Debug)]
pub struct Simulation {
    lives: Vec<Distribution>,
    tail: f64,
    redrawn: bool,
}

impl Simulation {
    pub fn new(data: &LifeData, fit: &Fit, confidence: f64, progress: &Progress) -> Result<Self, String> {
        let estimate = fit.distribution.ok_or(super::NO_PEAK)?;
        let redrawn = data.has_intervals();
        let pattern = data.coarsened(&estimate);
        if (pattern.observations().len() as u64).max(if redrawn { 0 } else { data.failures() }) > MOST_ROWS {
            return Err(format!("simulation takes at most {MOST_ROWS} failures or rows; use likelihood bounds"));
        }
        let pivotal = !redrawn && !matches!(fit.model, Model::Weibull3 | Model::TwoWeibulls);
        let first_failure = data.first_failure().unwrap_or(0.0);
        let mut resampler = Resampler::seeded();
        let mut lives = Vec::with_capacity(REPLICATES);
        for done in 0..REPLICATES {
            progress.report(done, REPLICATES)?;
            let sample =
                if redrawn { resampler.redraw(&pattern) } else { resampler.simulate(&pattern, &estimate, 1.0) };
            let truth = |refitted| if pivotal { reflected(estimate, refitted) } else { refitted };
            // No life with a location after the first real failure could have given the data.
            lives.extend(fit.repeat_on(&sample).map(|refitted| truth(refitted).located_by(first_failure)));
        }
        if lives.len() < REPLICATES / 2 {
            return Err("most simulated samples have no fit; use likelihood bounds or a simpler model".into());
        }
        Ok(Self { lives, tail: (1.0 - confidence) / 2.0, redrawn })
    }

    pub fn name(&self) -> String {
        let samples = if self.redrawn { "resamplings of the rows" } else { "simulated samples" };
        match self.lives.len() {
            REPLICATES => format!("bounds from {REPLICATES} {samples}"),
            fitted => format!("bounds from the {fitted} of {REPLICATES} {samples} that have a fit"),
        }
    }

    pub(super) fn range(&self, quantity: Quantity) -> Range {
        let mut values: Vec<f64> = self.lives.iter().map(|life| quantity.of(life)).collect();
        let (beyond, last) = ((self.tail * values.len() as f64) as usize, values.len() - 1);
        let mut nth = |place: usize| *values.select_nth_unstable_by(place, f64::total_cmp).1;
        Range::between(nth(beyond), nth(last - beyond))
    }
}

/// The truth that would have given `estimate` with the same error that turned `estimate` into `refitted`.
/// Errors in a location-scale model do not depend on the truth, so this removes the bias of small samples.
fn reflected(estimate: Distribution, refitted: Distribution) -> Distribution {
    match (estimate, refitted) {
        (Weibull { shape, scale, location }, Weibull { shape: new_shape, scale: new_scale, .. }) => {
            let ratio = new_shape / shape;
            Weibull { shape: shape / ratio, scale: scale * (scale / new_scale).powf(ratio), location }
        }
        (Exponential { rate, location }, Exponential { rate: new_rate, location: new_location }) => {
            let ratio = new_rate / rate;
            Exponential { rate: rate / ratio, location: (location + (location - new_location) * ratio).max(0.0) }
        }
        (Normal { mu, sigma }, Normal { mu: new_mu, sigma: new_sigma }) => {
            let ratio = sigma / new_sigma;
            Normal { mu: mu + (mu - new_mu) * ratio, sigma: sigma * ratio }
        }
        (Lognormal { mu, sigma }, Lognormal { mu: new_mu, sigma: new_sigma }) => {
            let ratio = sigma / new_sigma;
            Lognormal { mu: mu + (mu - new_mu) * ratio, sigma: sigma * ratio }
        }
        _ => refitted,
    }
}
