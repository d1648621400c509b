//! What a column can be imported as.

use super::Kind;
use crate::text::{nearest, quoted, same};
use std::str::FromStr;

macro_rules! fields {
    ($($(#[$note:meta])* $field:ident $key:literal in $($kind:ident)|+,)+) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Field {
            $($(#[$note])* $field,)+
        }

        impl Field {
            const ALL: &[Self] = &[$(Self::$field),+];

            /// Its name in `--map`.
            pub fn key(self) -> &'static str {
                match self {
                    $(Self::$field => $key,)+
                }
            }

            pub fn belongs_to(self, kind: Kind) -> bool {
                match self {
                    $(Self::$field => [$(Kind::$kind),+].contains(&kind),)+
                }
            }
        }
    };
}

fields! {
    Tag "tag" in Fmea | Assets | Events,
    Name "name" in Fmea | Assets | Events,
    Parent "parent" in Fmea | Assets,
    /// One level of the tree above the item.
    Group "group" in Fmea | Assets,
    /// A level's name, or a depth in an indented list.
    Level "level" in Assets,
    Type "type" in Fmea | Assets,
    Class "class" in Assets | Rates,
    Fluid "fluid" in Assets,
    Mode "mode" in Fmea | Rates,
    Cause "cause" in Fmea,
    Effect "effect" in Fmea,
    /// How the failure is found, in words.
    Detection "detection" in Fmea,
    Action "action" in Fmea,
    S "s" in Fmea,
    O "o" in Fmea,
    D "d" in Fmea,
    /// Only compared with the scores.
    Rpn "rpn" in Fmea,
    SAfter "after.s" in Fmea,
    OAfter "after.o" in Fmea,
    DAfter "after.d" in Fmea,
    RpnAfter "after.rpn" in Fmea,
    /// Whose scores the row holds.
    Expert "expert" in Fmea,
    Share "share" in Fmea,
    EffectProbability "effect_probability" in Fmea,
    Consequence "consequence" in Fmea | Assets,
    Safety "consequence.safety" in Assets,
    Environment "consequence.environment" in Assets,
    Production "consequence.production" in Assets,
    Containment "consequence.containment" in Assets,
    CostConsequence "consequence.cost" in Assets,
    Frequency "frequency" in Fmea | Assets,
    Critical "critical" in Assets,
    Mtbf "mtbf" in Assets | Rates,
    Rate "rate" in Assets | Rates,
    Failures "history.failures" in Assets,
    Over "history.over" in Assets,
    RunningHours "running_hours_per_year" in Assets,
    Shape "life.shape" in Assets,
    Scale "life.scale" in Assets,
    Location "life.location" in Assets,
    Interval "interval" in Assets,
    PlannedCost "cost.planned" in Assets,
    FailureCost "cost.failure" in Assets,
    Date "date" in Events,
    WorkType "kind" in Events,
    Renewed "renewed" in Events,
    /// An order that was cancelled is no event.
    Status "status" in Events,
    Downtime "downtime" in Events,
    Cost "cost" in Events,
    Source "source" in Rates,
    Note "note" in Fmea | Assets | Events,
    /// The header is the path of the field that the column sets.
    Verbatim "path" in Fmea | Assets,
    Extra "extra" in Fmea | Assets | Events | Rates,
    Ignore "ignore" in Fmea | Assets | Events | Rates,
}

impl Field {
    pub const SCORES: [Self; 3] = [Self::S, Self::O, Self::D];
    pub const SCORES_AFTER: [Self; 3] = [Self::SAfter, Self::OAfter, Self::DAfter];

    pub fn all_for(kind: Kind) -> Vec<Self> {
        Self::ALL.iter().copied().filter(|field| field.belongs_to(kind)).collect()
    }

    /// Whether several columns can fill it at once.
    pub fn repeats(self, kind: Kind) -> bool {
        let is_prose = matches!(self, Self::Cause | Self::Effect | Self::Detection | Self::Action | Self::Note);
        let is_list = matches!(self, Self::Group | Self::Rpn | Self::Verbatim | Self::Extra | Self::Ignore);
        is_prose || is_list || Self::SCORES.contains(&self) || (self == Self::Class && kind == Kind::Rates)
    }

    pub fn is_score(self) -> bool {
        Self::SCORES.contains(&self) || Self::SCORES_AFTER.contains(&self)
    }
}

impl FromStr for Field {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let spelt_out = [("severity", Self::S), ("occurrence", Self::O), ("likelihood", Self::Frequency)];
        let known = || Self::ALL.iter().map(|&field| (field.key(), field)).chain(spelt_out);
        known().find(|(key, _)| same(key, text)).map(|(_, field)| field).ok_or_else(|| {
            let keys = || known().map(|(key, _)| key);
            let cure = nearest(text, keys()).map_or_else(
                || format!("use one of {}", keys().collect::<Vec<_>>().join(", ")),
                |key| format!("did you mean `{key}`?"),
            );
            format!("there is no field {}; {cure}", quoted(text))
        })
    }
}
