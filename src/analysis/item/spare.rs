//! How many of a part the horizon uses, and how many to carry.

use super::outlook::Outlook;
use crate::analysis::Assessment;
use crate::models::{Demand, demand};
use crate::project::model::{JobKind, Settings};
use crate::project::units::Unit;
use crate::stats::Distribution;

#[derive(Clone, Copy, Debug)]
pub struct Spare {
    /// `None` where only the interval is known, so that failures cannot be counted.
    pub outlook: Option<Outlook>,
    /// In the outlook's unit, or else days: the one that the plan goes by.
    pub interval: Option<f64>,
    pub demand: Demand,
}

impl Assessment {
    pub fn spare(&self, settings: &Settings) -> Option<&Spare> {
        let work_out = || {
            let (every_days, horizon) =
                (self.renewal().and_then(|job| job.every_days), settings.days(settings.method.horizon));
            let is_overhauled = self.renewal().is_some_and(|job| job.stated.kind == JobKind::Overhaul);
            let Some(outlook) = self.outlook() else {
                let demand = planned_only(every_days.filter(|_| !is_overhauled)?, self.age_in(Unit::Day), horizon);
                return Some(Box::new(Spare { outlook: None, interval: every_days, demand }));
            };
            let interval = self.replacement.as_ref().map_or(every_days, |replacement| replacement.interval());
            let demand = demand(
                &outlook.life,
                interval,
                outlook.age,
                horizon * outlook.units_per_day,
                settings.method.service_level,
            );
            // An overhaul makes the item new, and uses none.
            let failing = Distribution::Exponential { rate: demand.failures.max(1e-12), location: 0.0 };
            let demand = if is_overhauled {
                crate::models::demand(&failing, None, None, 1.0, settings.method.service_level)
            } else {
                demand
            };
            Some(Box::new(Spare { outlook: Some(outlook), interval, demand }))
        };
        self.spare.get_or_init(work_out).as_deref()
    }

    /// Where the part has no price of its own, the whole planned cost stands in for it.
    pub fn price(&self) -> Option<f64> {
        self.asset.cost.as_ref()?.part.or(self.planned_cost())
    }
}

/// The replacements that an interval alone brings. From an unknown age there can be one more than the mean's whole part.
fn planned_only(interval: f64, age: Option<f64>, horizon: f64) -> Demand {
    let from_age = |age: f64| ((horizon + age.min(interval)) / interval + 1e-9).floor();
    let mean = age.map_or(horizon / interval, from_age);
    Demand { mean, failures: 0.0, stock: (mean - 1e-9).ceil() as u64 }
}
