//! Fits and their bounds, remembered by their inputs so that an edit repeats only what it touches.

use crate::project::model::FitChoice;
use crate::stats::{self, AndersonDarling, Bounds, BoundsMethod, Estimator, Fit, LifeData, Model, Progress};
use foldhash::HashMap;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

type BoundsOrWhyNot = Result<Arc<Bounds>, String>;

pub struct Fitted {
    pub data: Arc<LifeData>,
    pub choice: FitChoice,
    pub fit: Fit,
    pub confidence: f64,
    bounds: Mutex<Vec<(BoundsMethod, BoundsOrWhyNot)>>,
    goodness: OnceLock<Option<AndersonDarling>>,
    weibull: OnceLock<Box<Self>>,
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
            let fitted = Arc::new(Fitted::new(data, choice, estimator, confidence));
            known().entry(data.clone()).or_default().push(fitted.clone());
            fitted
        })
    }
}

impl Fitted {
    pub fn new(data: &Arc<LifeData>, choice: FitChoice, estimator: Estimator, confidence: f64) -> Self {
        let fit = match choice {
            FitChoice::Auto => stats::choose(data, estimator),
            FitChoice::Model(model) => stats::fit(data, model, estimator),
            FitChoice::Weibayes { shape } => stats::weibayes(data, shape, confidence),
        };
        Self::of(data, choice, fit, confidence)
    }

    pub fn of(data: &Arc<LifeData>, choice: FitChoice, fit: Fit, confidence: f64) -> Self {
        let (bounds, goodness, weibull) = Default::default();
        Self { data: data.clone(), choice, fit, confidence, bounds, goodness, weibull }
    }

    /// The plain Weibull of the same data, whose shape says whether the part ages.
    pub fn weibull(&self) -> &Self {
        if self.fit.model == Model::Weibull2 && !self.fit.assumed_shape {
            return self;
        }
        let choice = FitChoice::Model(Model::Weibull2);
        self.weibull.get_or_init(|| Box::new(Self::new(&self.data, choice, self.fit.estimator, self.confidence)))
    }

    /// Slow the first time, as the p-value is simulated.
    pub fn goodness(&self, progress: &Progress) -> Option<AndersonDarling> {
        self.goodness.get().copied().unwrap_or_else(|| {
            let test = stats::anderson_darling(&self.data, &self.fit, progress);
            if progress.is_cancelled() { test } else { *self.goodness.get_or_init(|| test) }
        })
    }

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
