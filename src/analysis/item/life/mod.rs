//! An item's life: as stated, or fitted to typed times, to its log, or to its whole class's.

mod points;
#[cfg(test)]
mod tests;

pub use points::{Point, StoredAs, rescaled};

use super::clock::Moment;
use super::comparison::Comparison;
use super::done::{Done, Renewal};
use super::fits::{Fits, Fitted};
use crate::analysis::{Analysis, Context};
use crate::project::Project;
use crate::project::model::{AssetId, EventId, EventKind, FitChoice, LifeSource};
use crate::project::units::{Duration, Unit};
use crate::stats::{Distribution, Estimator, LifeData, Observation, Outcome, poisson_p_value};
use crate::text::fold;
use compact_str::CompactString;
use foldhash::HashMap;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

/// An item with no `life` is fitted once its log holds this many.
const COMPLETE_LIVES_TO_FIT: u64 = 3;

pub struct ItemLife {
    pub unit: Unit,
    pub origin: Origin,
    /// Fitted though the item has no `life`.
    pub automatic: bool,
    /// A stated life has data too, if there is any to hold it against.
    pub data: Arc<LifeData>,
    /// `None` for a stated life.
    pub fitted: Option<Arc<Fitted>>,
    /// `None` where the fit has no answer.
    pub distribution: Option<Distribution>,
    /// In a fitted pool, the item's own part of the data.
    own: Option<Arc<LifeData>>,
    comparison: OnceLock<Arc<Comparison>>,
}

/// Where the data comes from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Origin {
    Typed,
    Log,
    Pool { members: usize },
}

/// One part's time in service, from the log.
struct LoggedLife {
    from: Moment,
    to: Moment,
    failed: bool,
    /// `None` for the life still running when observation ends.
    ended_by: Option<EventId>,
    excluded: bool,
}

/// Failures that happened, against those that the model expects over the same lives.
pub struct Prediction {
    pub observed: u64,
    pub expected: f64,
    pub p_value: f64,
    /// The life was fitted to these very records, so agreement proves little.
    pub is_circular: bool,
}

fn logged_lives(project: &Project, id: AssetId, context: &Context) -> Vec<LoggedLife> {
    let to = context.observed.to.map_or(context.today, |to| to.min(context.today));
    let renewals = Done::new(project, id, &project.assets[id].all_jobs(&project.settings), context).renewals;
    let (mut lives, mut started) = (Vec::new(), None::<Moment>);
    for Renewal { at, event: ended_by } in renewals.into_iter().filter(|renewal| renewal.at.date <= Some(to)) {
        let ending =
            ended_by.map(|event| &project.log.events[event]).filter(|event| event.kind != EventKind::Installed);
        if let Some((from, event)) = started.replace(at).filter(|start| start.date < at.date).zip(ending) {
            let failed = event.kind == EventKind::Failure;
            lives.push(LoggedLife { from, to: at, failed, ended_by, excluded: event.exclude });
        }
    }
    let running = started.filter(|start| start.date < Some(to) && context.window.is_some());
    lives.extend(running.map(|from| LoggedLife {
        from,
        to: to.into(),
        failed: false,
        ended_by: None,
        excluded: false,
    }));
    lives
}

fn has_typed_times(project: &Project, id: AssetId) -> bool {
    project.assets[id].life.as_ref().is_some_and(|life| !life.times.is_empty() || !life.excluded.is_empty())
}

fn own_observations(project: &Project, id: AssetId, context: &Context, unit: Unit) -> Vec<Observation> {
    let points = points::own_points(project, id, context, unit);
    points.iter().filter(|point| !point.excluded).map(|point| point.observation).collect()
}

/// The project's checks leave no observation that `LifeData` would refuse.
fn life_data(observations: Vec<Observation>) -> Arc<LifeData> {
    Arc::new(LifeData::new(observations).unwrap_or_default())
}

type PoolKey = (CompactString, Unit);

/// Each class's pooled data and fits, gathered once however many items share them.
pub struct Pools<'a> {
    project: &'a Project,
    contexts: &'a [Context],
    fits: &'a Fits,
    members: OnceLock<HashMap<CompactString, Vec<AssetId>>>,
    pooled: Mutex<HashMap<PoolKey, Pool>>,
}

struct Pool {
    data: Arc<LifeData>,
    members: usize,
    fitted: Vec<Arc<Fitted>>,
}

impl<'a> Pools<'a> {
    pub fn new(project: &'a Project, contexts: &'a [Context], fits: &'a Fits) -> Self {
        Self { project, contexts, fits, members: OnceLock::new(), pooled: Mutex::default() }
    }

    fn fit(&self, data: &Arc<LifeData>, (choice, estimator): (FitChoice, Estimator)) -> Arc<Fitted> {
        self.fits.get(data, choice, estimator, self.project.settings.method.confidence)
    }

    fn pool(
        &self,
        class: &str,
        unit: Unit,
        how: Option<(FitChoice, Estimator)>,
    ) -> (Origin, Arc<LifeData>, Option<Arc<Fitted>>) {
        let classes = self.members.get_or_init(|| {
            let mut classes: HashMap<_, Vec<_>> = HashMap::default();
            for (id, asset) in self.project.assets.iter().enumerate() {
                asset.class.iter().for_each(|class| classes.entry(fold(class)).or_default().push(id));
            }
            classes
        });
        let mut pooled = self.pooled.lock().unwrap_or_else(PoisonError::into_inner);
        let pool = pooled.entry((fold(class), unit)).or_insert_with(|| {
            let members = classes.get(&fold(class)).map_or(&[][..], Vec::as_slice);
            let observations =
                members.iter().flat_map(|&id| own_observations(self.project, id, &self.contexts[id], unit));
            Pool { data: life_data(observations.collect()), members: members.len(), fitted: Vec::new() }
        });
        let fitted = how.map(|how| {
            let known = pool.fitted.iter().find(|fitted| (fitted.choice, fitted.fit.estimator) == how).cloned();
            known.unwrap_or_else(|| pool.fitted.push_mut(self.fit(&pool.data, how)).clone())
        });
        (Origin::Pool { members: pool.members }, pool.data.clone(), fitted)
    }
}

impl ItemLife {
    pub fn new(project: &Project, id: AssetId, context: &Context, pools: &Pools) -> Option<Self> {
        let (asset, life) = (&project.assets[id], project.assets[id].life.as_deref());
        if life.is_none() && (!asset.is_item() || project.log.of(id).len() as u64 <= COMPLETE_LIVES_TO_FIT) {
            return None;
        }
        let unit = life.map_or(Unit::Day, |life| life.unit);
        let (stated, how) = match life.map_or(LifeSource::Fitted(FitChoice::Auto, Estimator::Mle), |life| life.source) {
            LifeSource::Stated(distribution) => (Some(distribution), None),
            LifeSource::Fitted(choice, estimator) => (None, Some((choice, estimator))),
        };
        let (origin, data, fitted) = match asset.class.as_ref().filter(|_| life.is_some_and(|life| life.pool)) {
            Some(class) => pools.pool(class, unit, how),
            None => {
                let data = life_data(own_observations(project, id, context, unit));
                if life.is_none() && data.failures() < COMPLETE_LIVES_TO_FIT {
                    return None;
                }
                let fitted = how.map(|how| pools.fit(&data, how));
                (if has_typed_times(project, id) { Origin::Typed } else { Origin::Log }, data, fitted)
            }
        };
        let distribution = stated.or(fitted.as_ref().and_then(|fitted| fitted.fit.distribution));
        let own = (fitted.is_some() && matches!(origin, Origin::Pool { members: 2.. }))
            .then(|| life_data(own_observations(project, id, context, unit)));
        Some(Self {
            own,
            unit,
            origin,
            automatic: life.is_none(),
            data,
            fitted,
            distribution,
            comparison: OnceLock::new(),
        })
    }

    /// The expected count is the sum of each life's cumulative hazard. Interval data does not give one.
    /// In a fitted pool it is the item's own lives that are held against the class's model.
    pub fn prediction(&self) -> Option<Prediction> {
        let data = self.own.as_ref().unwrap_or(&self.data);
        let distribution = self.distribution.filter(|_| !data.observations().is_empty())?;
        let hazard = |observation: &Observation| match observation.outcome {
            Outcome::Failed(time) | Outcome::Suspended(time) => {
                Some(distribution.cumulative_hazard(time) * observation.count as f64)
            }
            Outcome::FailedBetween { .. } => None,
        };
        let expected = data.observations().iter().map(hazard).sum::<Option<f64>>()?.min(1e15);
        Some(Prediction {
            observed: data.failures(),
            is_circular: self.fitted.is_some() && self.own.is_none(),
            expected,
            p_value: poisson_p_value(data.failures(), expected),
        })
    }
}

impl Analysis {
    pub fn life_unit(&self, id: AssetId) -> Unit {
        self.of(id).life.as_ref().map_or(Unit::Day, |life| life.unit)
    }

    /// Every model of the item's records, the one in use among them. `None` with no records.
    pub fn comparison(&self, id: AssetId) -> Option<&Arc<Comparison>> {
        let life = self.of(id).life.as_ref().filter(|life| !life.data.observations().is_empty())?;
        Some(life.comparison.get_or_init(|| {
            let estimator = life.fitted.as_ref().map_or(Estimator::Mle, |fitted| fitted.fit.estimator);
            let mut all = Comparison::of_all(&life.data, estimator, self.settings().method.confidence);
            if let Some(in_use) = life.fitted.clone() {
                match all.models.iter().position(|it| it.fit.model == in_use.fit.model && !in_use.fit.assumed_shape) {
                    Some(place) => all.models[place] = in_use,
                    None => all.models.push(in_use),
                }
            }
            Arc::new(all)
        }))
    }

    /// The age today of the part in service, in its life's unit.
    pub fn age(&self, id: AssetId) -> Option<Duration> {
        let unit = self.life_unit(id);
        Some(Duration { value: self.of(id).age_in(unit)?, unit })
    }

    /// The mean further life of the part in service, given that it has reached today's age.
    pub fn remaining_life(&self, id: AssetId) -> Option<Duration> {
        let (life, age) = (self.of(id).life.as_ref()?.distribution?, self.age(id)?);
        Some(Duration { value: life.mean_residual_life(age.value), ..age })
    }
}
