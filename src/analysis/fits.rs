//! Fits and their bounds, remembered by their inputs so that an edit repeats only what it touches.

use crate::project::model::FitChoice;
use crate::stats::{self, Bounds, BoundsMethod, Estimator, Fit, LifeData, Progress};
use foldhash::HashMap;
use std::sync::{Arc, Mutex, PoisonError};

type BoundsOrWhyNot = Result<Arc<Bounds>, String>;

pub struct Fitted {
    pub data: Arc<LifeData>,
    pub choice: FitChoice,
    pub fit: Fit,
    confidence: f64,
    bounds: Mutex<Vec<(BoundsMethod, BoundsOrWhyNot)>>,
}

#[derive(Default)]
pub struct Fits(Mutex<HashMap<Arc<LifeData>, Vec<Arc<Fitted>>>>);

impl Fits {
    pub fn get(&self, data: &Arc<LifeData>, choice: FitChoice, estimator: Estimator, confidence: f64) -> Arc<Fitted> {
        let known = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let wanted = |fitted: &&Arc<Fitted>| {
            (fitted.choice, fitted.fit.estimator, fitted.confidence) == (choice, estimator, confidence)
        };
        let found = known().get(data).and_then(|fits| fits.iter().find(wanted).cloned());
        found.unwrap_or_else(|| {
            let fit = match choice {
                FitChoice::Auto => stats::choose(data, estimator),
                FitChoice::Model(model) => stats::fit(data, model, estimator),
                FitChoice::Weibayes { shape } => stats::weibayes(data, shape, confidence),
            };
            let fitted = Arc::new(Fitted { data: data.clone(), choice, fit, confidence, bounds: Mutex::default() });
            known().entry(data.clone()).or_default().push(fitted.clone());
            fitted
        })
    }
}

impl Fitted {
    /// The bounds, or why there are none. Simulated ones are slow the first time.
    pub fn bounds(&self, method: BoundsMethod, progress: &Progress) -> BoundsOrWhyNot {
        let known = || self.bounds.lock().unwrap_or_else(PoisonError::into_inner);
        let found = known().iter().find(|(known, _)| *known == method).map(|(_, bounds)| bounds.clone());
        found.unwrap_or_else(|| {
            let bounds = Bounds::new(&self.data, &self.fit, method, self.confidence, progress).map(Arc::new);
            if !progress.is_cancelled() {
                known().push((method, bounds.clone()));
            }
            bounds
        })
    }
}
