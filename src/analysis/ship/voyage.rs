//! The chance of a voyage with no failure, from today's ages, and what to replace before sailing.

use super::scope::{Chances, Scope, Ships};
use crate::analysis::item::outlook::{Basis, Outlook};
use crate::analysis::{Analysis, Assessment};
use crate::project::Project;
use crate::project::model::{AssetId, Settings};
use crate::project::units::{Date, day_number};

/// A new part must add at least this to the chance to count as better.
const LEAST_GAIN: f64 = 1e-4;

#[derive(Clone, Debug)]
pub struct Passage {
    pub outlook: Outlook,
    pub chance: f64,
    pub chance_if_new: f64,
    pub action: Option<Action>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Action {
    ReplaceOverdue,
    ReplaceDueAtSea,
    ReplaceWorn,
    /// Its age is unknown, and on average it misses its target.
    ReplaceIfOld,
    /// It misses its target, and a new part would do no better.
    CarrySpare,
    FindAge,
}

pub struct Voyage {
    pub days: f64,
    pub ships: Ships,
    /// By asset.
    pub passages: Vec<Option<Passage>>,
    pub as_it_is: Chances,
    /// With the advised replacements made.
    pub prepared: Chances,
}

impl Action {
    pub fn replaces(self) -> bool {
        self <= Self::ReplaceIfOld
    }

    pub fn words(self) -> &'static str {
        match self {
            Self::ReplaceOverdue => "replace: overdue",
            Self::ReplaceDueAtSea => "replace: due",
            Self::ReplaceWorn => "replace: worn",
            Self::ReplaceIfOld => "replace if old",
            Self::CarrySpare => "carry a spare",
            Self::FindAge => "find its age",
        }
    }
}

impl Passage {
    fn new(item: &Assessment, settings: &Settings, today: Date, days: f64) -> Option<Self> {
        let outlook = item.outlook(settings)?;
        let length = days * outlook.units_per_day;
        let chance_if_new = outlook.chance_from_new(None, length);
        // An interval that is only advised has not been keeping the part young.
        let chance = outlook.chance(item.by_life().and_then(|replacement| replacement.in_force), length);
        let days_left = item.due_day().map(|due| (due - day_number(today)) as f64);
        let risky = chance < item.context.target;
        // Repairs alone can miss the target, and are no reason to throw away a sound part.
        let by_repairs = outlook.rate.map_or(1.0, |rate| rate.chance_of_none(length));
        let renewing_helps = chance < item.context.target * by_repairs && chance_if_new >= chance + LEAST_GAIN;
        let action = match days_left.filter(|_| outlook.age != Some(0.0)) {
            Some(..0.0) if item.interval_in_force().is_some() => Some(Action::ReplaceOverdue),
            Some(left) if left < days => Some(Action::ReplaceDueAtSea),
            _ if risky && renewing_helps && outlook.age.is_some() => Some(Action::ReplaceWorn),
            _ if risky && renewing_helps => Some(Action::ReplaceIfOld),
            _ if risky => Some(Action::CarrySpare),
            _ => (outlook.basis() == Basis::UnknownAge && outlook.life.as_ref().is_some_and(|life| life.best.ages()))
                .then_some(Action::FindAge),
        };
        Some(Self { outlook, chance, chance_if_new, action })
    }

    pub fn is_replaced(&self) -> bool {
        self.action.is_some_and(Action::replaces)
    }

    pub fn chance_prepared(&self) -> f64 {
        if self.is_replaced() { self.chance_if_new } else { self.chance }
    }
}

impl Voyage {
    /// An item's chance as it is, and with itself new. Both take in the parts under it, as its row does.
    pub fn chances(&self, project: &Project, id: AssetId) -> Option<[f64; 2]> {
        let (own, below) = (self.passages[id].as_ref()?, self.as_it_is.of(project, Scope::Asset(id)).of_children);
        Some([own.chance * below, own.chance_if_new * below])
    }

    pub fn of(analysis: &Analysis) -> Self {
        let (project, days) = (&analysis.project, analysis.settings().days(analysis.settings().method.voyage));
        let ships = Ships::of(project);
        let passages: Vec<_> = analysis
            .assessments
            .iter()
            .map(|item| Passage::new(item, analysis.settings(), analysis.today, days))
            .collect();
        Self {
            days,
            as_it_is: Chances::new(project, &ships, |id| Some(passages[id].as_ref()?.chance)),
            prepared: Chances::new(project, &ships, |id| Some(passages[id].as_ref()?.chance_prepared())),
            ships,
            passages,
        }
    }
}
