//! The records behind a life one by one, each with the place where it is kept.

use super::{LoggedLife, Origin, has_typed_times, logged_lives};
use crate::analysis::{Analysis, Context};
use crate::project::Project;
use crate::project::edit::TypedTime;
use crate::project::model::{AssetId, EventId};
use crate::project::units::{Duration, Unit};
use crate::stats::{Observation, Outcome};
use crate::text::same;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum StoredAs {
    Typed(TypedTime),
    /// Ended by this event of the log.
    Logged(EventId),
    /// The part in service when observation ends.
    Running,
}

#[derive(Clone, Copy, Debug)]
pub struct Point {
    /// In a pool, the item that it came from.
    pub owner: AssetId,
    /// In the unit of the life that it serves.
    pub observation: Observation,
    pub excluded: bool,
    pub stored_as: StoredAs,
}

impl Point {
    /// The age at which it was recorded.
    pub fn age(&self) -> f64 {
        let (Outcome::Failed(age) | Outcome::Suspended(age) | Outcome::FailedBetween { end: age, .. }) =
            self.observation.outcome;
        age
    }
}

/// The same record with each time put through `convert`.
pub fn rescaled(observation: Observation, convert: impl Fn(f64) -> f64) -> Observation {
    let outcome = match observation.outcome {
        Outcome::Failed(time) => Outcome::Failed(convert(time)),
        Outcome::Suspended(time) => Outcome::Suspended(convert(time)),
        Outcome::FailedBetween { start, end } => Outcome::FailedBetween { start: convert(start), end: convert(end) },
    };
    Observation { outcome, ..observation }
}

/// An item's typed times if it has any, else its lives from the log.
pub(super) fn own_points(project: &Project, owner: AssetId, context: &Context, unit: Unit) -> Vec<Point> {
    let convert = |value, from| context.clock.convert(Duration { value, unit: from }, unit);
    if let Some(life) = project.assets[owner].life.as_ref().filter(|_| has_typed_times(project, owner)) {
        let point = |time: TypedTime| {
            let observation = rescaled(time.observation, |value| convert(value, life.unit));
            Point { owner, observation, excluded: time.excluded, stored_as: StoredAs::Typed(time) }
        };
        return project.typed_times(owner).into_iter().map(point).collect();
    }
    let point = |life: LoggedLife| {
        let age = context.clock.between(life.from, life.to, unit)?;
        // A counter can stand still through a whole life, and a fit takes no age of zero.
        let age = Some(age).filter(|age| *age > 0.0).or(life.failed.then(|| convert(0.5, Unit::Hour)))?;
        let outcome = if life.failed { Outcome::Failed(age) } else { Outcome::Suspended(age) };
        let stored_as = life.ended_by.map_or(StoredAs::Running, StoredAs::Logged);
        Some(Point { owner, observation: Observation { outcome, count: 1 }, excluded: life.excluded, stored_as })
    };
    logged_lives(project, owner, context).into_iter().filter_map(point).collect()
}

impl Analysis {
    /// Youngest first, with those left out of the fit. An item with no life yet has what its log holds so far.
    pub fn points(&self, id: AssetId) -> Vec<Point> {
        let (item, assets) = (self.of(id), &self.project.assets);
        let owners = match item.life.as_ref().map(|life| life.origin).zip(item.asset.class.as_ref()) {
            Some((Origin::Pool { .. }, class)) => (0..assets.len())
                .filter(|&other| assets[other].class.as_ref().is_some_and(|it| same(it, class)))
                .collect(),
            _ => vec![id],
        };
        let of_owner = |owner| own_points(&self.project, owner, &self.of(owner).context, self.life_unit(id));
        let mut points: Vec<_> = owners.into_iter().flat_map(of_owner).collect();
        points.sort_by(|a, b| a.age().total_cmp(&b.age()));
        points
    }
}
