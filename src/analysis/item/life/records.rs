//! The records behind a life as data to fit: all together, and for each failure mode that the log names.

use super::points::{Point, StoredAs};
use crate::analysis::item::fits::{Fits, Fitted};
use crate::project::Project;
use crate::project::model::FitChoice;
use crate::stats::{Estimator, LifeData, MOST_MODES, Model, Observation, Outcome};
use crate::text::fold;
use compact_str::CompactString;
use foldhash::HashMap;
use std::cmp::Reverse;
use std::sync::Arc;

/// With fewer failures a mode is taken to come at a constant rate.
const FAILURES_FOR_A_SHAPE: u64 = 3;
/// Rarer modes than these are fitted together, as a log of free text can name thousands.
const MOST_NAMED: usize = 12;

/// Where the data comes from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Origin {
    Typed,
    Log,
    Pool { members: usize },
}

pub struct Records {
    pub origin: Origin,
    pub data: Arc<LifeData>,
    /// The commonest first.
    names: Vec<CompactString>,
    /// Each record with the place of its mode among `names`; empty if there are none.
    labelled: Vec<(Observation, Option<usize>)>,
    /// The greatest ages at which a part was taken out unfailed by the log, and was unfailed by the typed times.
    oldest_replaced: f64,
    oldest_typed_unfailed: f64,
}

pub struct ModeLife {
    /// `None` for all the other failures.
    pub name: Option<CompactString>,
    pub fitted: Arc<Fitted>,
}

/// Of the points that are not excluded. The project's checks leave none that `LifeData` would refuse.
pub(super) fn life_data(points: &[Point]) -> Arc<LifeData> {
    Arc::new(
        LifeData::new(points.iter().filter(|point| !point.excluded).map(|point| point.observation).collect())
            .unwrap_or_default(),
    )
}

impl Records {
    pub(super) fn new(project: &Project, origin: Origin, points: &[Point]) -> Self {
        let kept = || points.iter().filter(|point| !point.excluded);
        let mut counts: HashMap<CompactString, (CompactString, usize)> = HashMap::default();
        for name in kept().filter_map(|point| point.mode(project)) {
            counts.entry(fold(&name)).or_insert((name, 0)).1 += 1;
        }
        let mut ranked = Vec::from_iter(counts);
        ranked.sort_by(|(a, (_, of_a)), (b, (_, of_b))| (Reverse(of_a), a).cmp(&(Reverse(of_b), b)));
        ranked.truncate(MOST_NAMED);
        let place = |name: CompactString| ranked.iter().position(|(folded, _)| *folded == fold(&name));
        let labelled =
            kept().filter(|_| !ranked.is_empty()).map(|it| (it.observation, it.mode(project).and_then(place)));
        let oldest_unfailed = |is_wanted: fn(StoredAs) -> bool| {
            let unfailed = kept().filter(|it| is_wanted(it.stored_as) && !it.is_failure());
            unfailed.map(Point::age).fold(0.0, f64::max)
        };
        Self {
            origin,
            data: life_data(points),
            labelled: labelled.collect(),
            names: ranked.into_iter().map(|(_, (name, _))| name).collect(),
            oldest_replaced: oldest_unfailed(|stored| matches!(stored, StoredAs::Logged(_))),
            oldest_typed_unfailed: oldest_unfailed(|stored| matches!(stored, StoredAs::Typed(_))),
        }
    }

    pub fn names_modes(&self) -> bool {
        !self.names.is_empty()
    }

    /// Whether planned replacement is why no older part is on record. Typed times do not say why a part was unfailed,
    /// so they count only where they come near the interval in force.
    pub fn ends_at_an_interval(&self, in_force: Option<f64>) -> bool {
        self.data.oldest().is_some_and(|oldest| self.oldest_replaced >= oldest / 2.0)
            || in_force.is_some_and(|interval| self.oldest_typed_unfailed >= interval / 2.0)
    }

    /// The failures whose mode passes `is_own`. Any other failure ended a life unfailed, as far as this mode goes.
    fn of_mode(&self, is_own: impl Fn(Option<usize>) -> bool) -> Arc<LifeData> {
        let seen = |&(row, mode): &(Observation, Option<usize>)| match row.outcome {
            _ if is_own(mode) => Some(row),
            Outcome::Failed(age) | Outcome::Suspended(age) | Outcome::FailedBetween { start: age, .. } => {
                (age > row.entry).then_some(Observation { outcome: Outcome::Suspended(age), ..row })
            }
        };
        Arc::new(LifeData::new(self.labelled.iter().filter_map(seen).collect()).unwrap_or_default())
    }

    /// A life for each of the first `named` modes, and one for the other failures if there are any.
    fn split(&self, named: usize, fits: &Fits, estimator: Estimator, confidence: f64) -> Vec<ModeLife> {
        let life = |name: Option<&CompactString>, data: Arc<LifeData>| {
            let fit = |model, estimator| fits.get(&data, FitChoice::Model(model), estimator, confidence);
            let weibull = (data.failures() >= FAILURES_FOR_A_SHAPE).then(|| fit(Model::Weibull2, estimator));
            let fitted = weibull.filter(|it| it.fit.distribution.is_some());
            ModeLife { name: name.cloned(), fitted: fitted.unwrap_or_else(|| fit(Model::Exponential, Estimator::Mle)) }
        };
        let each = self.names.iter().take(named).enumerate();
        let rest = Some(self.of_mode(|mode| mode.is_none_or(|mode| mode >= named))).filter(|rest| rest.failures() > 0);
        let lives = each.map(|(place, name)| life(Some(name), self.of_mode(|mode| mode == Some(place))));
        lives.chain(rest.map(|rest| life(None, rest))).collect()
    }

    pub(super) fn mode_lives(&self, fits: &Fits, estimator: Estimator, confidence: f64) -> Vec<ModeLife> {
        self.split(self.names.len(), fits, estimator, confidence)
    }

    /// The commonest modes that have enough failures for a shape, competing with one another and with the rest.
    pub(super) fn fit_by_mode(&self, fits: &Fits, estimator: Estimator, confidence: f64) -> Option<Fitted> {
        let failures = |place: &usize| self.labelled.iter().filter(|(_, mode)| *mode == Some(*place)).count() as u64;
        let named =
            (0..self.names.len().min(MOST_MODES - 1)).take_while(|it| failures(it) >= FAILURES_FOR_A_SHAPE).count();
        let parts = if named > 0 { self.split(named, fits, estimator, confidence) } else { Vec::new() };
        (parts.len() > 1).then(|| Fitted::by_mode(&self.data, parts.into_iter().map(|it| it.fitted).collect()))?
    }
}
