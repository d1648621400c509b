//! What putting a job off risks and saves.

use super::Assessment;
use super::jobs::ItemJob;
use super::outlook::Basis;
use crate::project::model::{JobKind, Settings};
use crate::project::units::{DAYS_PER_YEAR, day_number};

/// A fact without which the effect of a job's timing cannot be worked out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lack {
    Failures,
    Life,
    Age,
    /// Nothing says what a job of its kind prevents.
    Model,
}

/// From the due day, or today if that is later, to the new day.
#[derive(Clone, Copy, Debug)]
pub struct Delay {
    pub days: i64,
    /// Of a failure in that time, for an item that has lasted until then.
    pub chance: Option<f64>,
    /// The same with the job done first.
    pub chance_on_time: Result<f64, Lack>,
    /// The added chance times the failure cost.
    pub added_cost: Option<f64>,
    /// The share of the job's cost that the longer interval saves.
    pub saving: Option<f64>,
}

impl Lack {
    pub fn words(self) -> &'static str {
        match self {
            Self::Failures => "the item has no life, MTBF or failures on record",
            Self::Life => "the item has no life, so it is not known whether it fails more with age",
            Self::Age => "it is not known when the item was last new",
            Self::Model => "nothing says which failures this job prevents",
        }
    }
}

impl Assessment {
    /// `until` is a day number.
    pub fn delay(&self, job: &ItemJob, until: i64, settings: &Settings) -> Delay {
        let today = day_number(self.context.today);
        let from = job.due.map_or(today, |due| due.max(today));
        let (days, outlook) = ((until - from).max(0), self.outlook(settings));
        let chance = outlook.as_ref().and_then(|outlook| {
            let [ahead, span] = [from - today, days].map(|days| days as f64 * outlook.units_per_day);
            Some(1.0 - outlook.chance_later(ahead, span)?)
        });
        let chance_on_time = match (outlook, job.stated.kind) {
            (None, _) => Err(Lack::Failures),
            (Some(outlook), JobKind::Replace | JobKind::Overhaul) => match outlook.basis() {
                Basis::Age => Ok(1.0 - outlook.chance_from_new(None, days as f64 * outlook.units_per_day)),
                Basis::UnknownAge => Err(Lack::Age),
                Basis::Mtbf => Err(Lack::Life),
            },
            _ => Err(Lack::Model),
        };
        let added = chance.zip(chance_on_time.ok()).map(|(late, on_time)| late - on_time);
        Delay {
            days,
            chance,
            chance_on_time,
            added_cost: added
                .zip(self.costs.as_ref().and_then(|costs| costs.failure))
                .map(|(added, cost)| added * cost),
            saving: job.cost_per_year().map(|cost| cost * days as f64 / DAYS_PER_YEAR),
        }
    }

    /// For a job that is deferred now.
    pub fn deferred(&self, job: &ItemJob, settings: &Settings) -> Option<Delay> {
        let until = job.deferral.as_ref()?.until.filter(|until| *until >= day_number(self.context.today))?;
        Some(self.delay(job, until, settings))
    }
}
