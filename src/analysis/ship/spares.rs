//! How many of each part the horizon uses, and how many to carry.

use super::voyage::Outlook;
use crate::analysis::{Analysis, Assessment};
use crate::models::{Demand, demand};
use crate::project::model::AssetId;
use crate::project::units::days_between;
use rayon::prelude::*;

/// Fewer parts than this are not worth starting threads for.
const PARALLEL_FROM: usize = 1000;

#[derive(Clone, Copy, Debug)]
pub struct Spare {
    /// `None` where only the interval is known, so that failures cannot be counted.
    pub outlook: Option<Outlook>,
    /// In the outlook's unit, or else days: the one that the plan goes by.
    pub interval: Option<f64>,
    pub demand: Demand,
}

impl Assessment {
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

impl Analysis {
    pub fn spare(&self, id: AssetId) -> Option<&Spare> {
        let (item, method) = (self.of(id), &self.settings().method);
        let work_out = || {
            let Some(outlook) = item.outlook(self.today) else {
                let (interval, age) =
                    (item.interval_days()?, item.record.renewed.map(|date| days_between(date, self.today)));
                let demand = planned_only(interval, age, self.days(method.horizon));
                return Some(Box::new(Spare { outlook: None, interval: Some(interval), demand }));
            };
            let interval = item.replacement.as_ref().map_or(item.interval_days(), |replacement| replacement.interval());
            let horizon = self.days(method.horizon) * outlook.units_per_day;
            let demand = demand(&outlook.life, interval, outlook.age, horizon, method.service_level);
            Some(Box::new(Spare { outlook: Some(outlook), interval, demand }))
        };
        item.spare.get_or_init(work_out).as_deref()
    }

    /// The assets with a life, an MTBF or an interval, in the tree's order.
    pub fn spared(&self) -> Vec<AssetId> {
        let (order, has_spare) = (&self.project.tree.order, |id: &AssetId| self.spare(*id).is_some());
        if order.len() < PARALLEL_FROM {
            order.iter().copied().filter(has_spare).collect()
        } else {
            order.par_iter().copied().filter(has_spare).collect()
        }
    }
}
