//! The models of one set of lives side by side.

use crate::analysis::Fitted;
use crate::project::model::FitChoice;
use crate::stats::{self, Estimator, LifeData, RatioTest};
use std::sync::Arc;

pub struct Comparison {
    /// The chosen one first.
    pub models: Vec<Arc<Fitted>>,
    /// Why the first was chosen.
    pub reason: String,
    pub ratio_tests: Vec<RatioTest>,
}

impl Comparison {
    /// Every model, with the automatic choice first.
    pub fn of_all(data: &Arc<LifeData>, estimator: Estimator, confidence: f64) -> Self {
        let ranking = stats::rank(data, estimator);
        let ratio_tests = stats::likelihood_ratio_tests(&ranking.fits);
        let fitted = |fit: stats::Fit| Arc::new(Fitted::of(data, FitChoice::Model(fit.model), fit, confidence));
        Self { models: ranking.fits.into_iter().map(fitted).collect(), reason: ranking.reason, ratio_tests }
    }

    /// Only the model that was asked for.
    pub fn of_one(fitted: Fitted) -> Self {
        Self { models: vec![Arc::new(fitted)], reason: "It was asked for by name.".into(), ratio_tests: Vec::new() }
    }

    pub fn chosen(&self) -> &Arc<Fitted> {
        &self.models[0]
    }
}
