//! What an asset inherits from those above it and from the project.

use super::clock::Clock;
use super::rpn::panel_size;
use crate::project::Project;
use crate::project::model::{Observed, Policy};
use crate::project::units::Date;

#[derive(Clone, Debug, PartialEq)]
pub struct Context {
    pub today: Date,
    pub clock: Clock,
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
            today,
            clock: Clock { per_year: settings.running_hours },
            fluid: None,
            policy: settings.method.policy,
            target: settings.method.target_reliability,
            observed: settings.observed,
            window: None,
            panel: panel_size(project),
        };
        let mut contexts = vec![top.clone(); project.assets.len()];
        for &id in &project.tree.order {
            let (asset, above) =
                (&project.assets[id], project.tree.links(id).parent.map_or(&top, |parent| &contexts[parent]));
            let observed = Observed {
                from: asset.observed.from.or(above.observed.from),
                to: asset.observed.to.or(above.observed.to),
            };
            contexts[id] = Self {
                clock: Clock { per_year: asset.running_hours.unwrap_or(above.clock.per_year) },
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
