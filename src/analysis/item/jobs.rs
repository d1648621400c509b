//! An item's jobs, and when each falls due.

use super::clock::Clock;
use super::cost::Costs;
use crate::project::model::Asset;
use crate::project::units::{Date, Duration, Unit};

#[derive(Debug)]
pub struct ItemJob {
    pub every: Duration,
    pub every_days: f64,
    /// Its interval is only advised.
    pub proposed: bool,
    pub last: Option<Date>,
    /// A day number; `None` with no known start.
    pub due: Option<i64>,
    pub cost: Option<f64>,
    pub hours: Option<f64>,
}

pub fn of(
    asset: &Asset,
    advised: Option<Duration>,
    last: Option<Date>,
    clock: &Clock,
    costs: Option<&Costs>,
) -> Vec<ItemJob> {
    Vec::from_iter(asset.interval.or(advised).map(|every| ItemJob {
        every,
        every_days: clock.convert(every, Unit::Day),
        proposed: asset.interval.is_none(),
        last,
        due: last.map(|last| clock.day_after(last, every)),
        cost: costs.and_then(|costs| costs.planned),
        hours: asset.cost.as_ref().and_then(|cost| cost.planned_hours),
    }))
}
