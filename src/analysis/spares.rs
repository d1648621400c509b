//! How many of each part the horizon uses, and how many to carry.

use super::models::{Demand, demand};
use super::voyage::Outlook;
use super::{Analysis, Assessment};
use crate::project::model::AssetId;
use rayon::prelude::*;

/// Fewer parts than this are not worth starting threads for.
const PARALLEL_FROM: usize = 1000;

#[derive(Clone, Copy, Debug)]
pub struct Spare {
    pub outlook: Outlook,
    /// In the outlook's unit: the one that the plan goes by.
    pub interval: Option<f64>,
    pub demand: Demand,
}

impl Assessment {
    /// Where the part has no price of its own, the whole planned cost stands in for it.
    pub fn price(&self) -> Option<f64> {
        self.asset.cost.as_ref()?.part.or(self.planned_cost())
    }
}

impl Analysis {
    pub fn spare(&self, id: AssetId) -> Option<&Spare> {
        let (item, method) = (self.of(id), &self.settings().method);
        let work_out = || {
            let outlook = item.outlook(self.today)?;
            let interval = item.replacement.as_ref().map_or(item.interval_days(), |plan| plan.interval());
            let horizon = self.days(method.horizon) * outlook.units_per_day;
            let demand = demand(&outlook.life, interval, outlook.age, horizon, method.service_level);
            Some(Box::new(Spare { outlook, interval, demand }))
        };
        item.spare.get_or_init(work_out).as_deref()
    }

    /// The assets with a life or an MTBF, in the tree's order.
    pub fn spared(&self) -> Vec<AssetId> {
        let (order, has_spare) = (&self.project.tree.order, |id: &AssetId| self.spare(*id).is_some());
        if order.len() < PARALLEL_FROM {
            order.iter().copied().filter(has_spare).collect()
        } else {
            order.par_iter().copied().filter(has_spare).collect()
        }
    }
}
