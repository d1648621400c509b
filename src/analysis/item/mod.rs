//! Everything that can be said of one asset without looking at the others.

pub mod comparison;
pub mod cost;
pub mod fits;
pub mod life;
pub mod pattern;
pub mod record;
pub mod replacement;
pub mod risk;
pub mod rpn;

use super::ship::findings::{self, Concern};
use super::ship::spares::Spare;
use crate::project::Project;
use crate::project::model::{Asset, AssetId, Event, Observed, Policy, Risk};
use crate::project::units::{Date, RunningHours};
use cost::Costs;
use life::{ItemLife, Pools};
use record::Record;
use replacement::Replacement;
use risk::Criticality;
use rpn::Priority;
use std::sync::{Arc, OnceLock};

/// What an asset inherits from those above it and from the project.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Context {
    pub running: RunningHours,
    pub fluid: Option<usize>,
    pub policy: Policy,
    pub target: f64,
    /// As stated.
    pub observed: Observed,
    /// The first and last day that the log covers, if there is a log.
    pub window: Option<(Date, Date)>,
    /// How many experts a product of sums needs.
    pub panel: usize,
}

impl Context {
    pub fn inherit(project: &Project, today: Date) -> Vec<Self> {
        let settings = &project.settings;
        let top = Self {
            running: settings.running_hours,
            fluid: None,
            policy: settings.method.policy,
            target: settings.method.target_reliability,
            observed: settings.observed,
            window: None,
            panel: rpn::panel_size(project),
        };
        let mut contexts = vec![top; project.assets.len()];
        for &id in &project.tree.order {
            let (asset, above) =
                (&project.assets[id], project.tree.links(id).parent.map_or(top, |parent| contexts[parent]));
            let observed = Observed {
                from: asset.observed.from.or(above.observed.from),
                to: asset.observed.to.or(above.observed.to),
            };
            contexts[id] = Self {
                running: asset.running_hours.unwrap_or(above.running),
                fluid: asset.fluid.or(above.fluid),
                policy: asset.policy.unwrap_or(above.policy),
                target: asset.target_reliability.unwrap_or(above.target),
                observed,
                window: observed
                    .from
                    .or(project.log.first_date)
                    .map(|from| (from, observed.to.map_or(today, |to| to.min(today)))),
                ..top
            };
        }
        contexts
    }
}

pub struct Assessment {
    pub asset: Arc<Asset>,
    pub context: Context,
    pub record: Record,
    pub life: Option<Box<ItemLife>>,
    pub criticality: Criticality,
    /// By mode.
    pub priorities: Vec<Priority>,
    pub critical: bool,
    pub costs: Option<Box<Costs>>,
    /// Present where there is a life to plan by.
    pub replacement: Option<Box<Replacement>>,
    pub concerns: Vec<Concern>,
    /// Slow to work out and seldom asked for, so it is kept for as long as the rest holds.
    pub spare: OnceLock<Option<Box<Spare>>>,
    events: Vec<Arc<Event>>,
}

impl Assessment {
    pub fn new(project: &Project, id: AssetId, context: Context, today: Date, pools: &Pools) -> Self {
        let (asset, settings) = (&project.assets[id], &*project.settings);
        let record = Record::new(project, id, &context, today);
        let life = ItemLife::new(project, id, &context, pools).map(Box::new);
        let criticality = Criticality::new(asset, settings, &context, &record, life.as_deref());
        let high_risk = criticality.risk == Some(Risk::High);
        let priorities: Vec<_> = (asset.modes.iter())
            .map(|mode| Priority::new(mode, settings, context.panel, asset.critical, high_risk))
            .collect();
        let by_method = settings.method.critical_rpn.map_or(high_risk, |_| priorities.iter().any(|mode| mode.critical));
        let costs = asset.cost.as_ref().map(|cost| Box::new(Costs::new(cost, settings)));
        let replacement =
            life.as_ref().and_then(|life| Replacement::new(asset, life, costs.as_deref(), settings, &context));
        let mut assessment = Self {
            asset: asset.clone(),
            context,
            record,
            life,
            criticality,
            priorities,
            critical: asset.critical.unwrap_or(by_method),
            costs,
            replacement: replacement.map(Box::new),
            concerns: Vec::new(),
            spare: OnceLock::new(),
            events: project.log.of(id).map(|(_, event)| event.clone()).collect(),
        };
        assessment.concerns = findings::concerns(&assessment, settings, today);
        assessment
    }

    /// Whether this is still right for asset `id` of a project with the same settings.
    pub fn still_holds(&self, project: &Project, id: AssetId, context: &Context) -> bool {
        let events = project.log.of(id);
        Arc::ptr_eq(&self.asset, &project.assets[id])
            && self.context == *context
            && self.events.len() == events.len()
            && events.zip(&self.events).all(|((_, new), old)| Arc::ptr_eq(new, old))
            && !self.asset.life.as_ref().is_some_and(|life| life.pool)
    }

    /// The highest RPN among its modes.
    pub fn top_rpn(&self) -> Option<f64> {
        self.priorities.iter().filter_map(|priority| priority.rpn).reduce(f64::max)
    }

    /// In calendar days: the interval in force, or else the advised one.
    pub fn interval_days(&self) -> Option<f64> {
        let advised = || self.replacement.as_ref().and_then(|replacement| replacement.advised());
        Some(self.asset.interval.or_else(advised)?.to(crate::project::units::Unit::Day, self.context.running))
    }

    /// The day number on which its next replacement falls due; `None` if it has no interval or no known start.
    pub fn due_day(&self) -> Option<i64> {
        // An interval of exactly 100 days must not become 99 through rounding in the units.
        let days = (self.interval_days()? + 1e-9).floor().min(1e7);
        Some(crate::project::units::day_number(self.record.renewed?) + days as i64)
    }
}
