//! Frequency, consequence and risk on the project's matrix.

use super::life::ItemLife;
use super::record::Record;
use crate::analysis::Context;
use crate::project::model::{Asset, Consequence, Consequences, Frequency, Risk, Settings};

/// In the order in which they are trusted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Evidence {
    Failures,
    StatedMtbf,
    Life,
    Class,
}

#[derive(Clone, Copy, Debug)]
pub struct Mtbf {
    pub years: f64,
    pub evidence: Evidence,
    /// The class that this MTBF falls in.
    pub frequency: Frequency,
}

#[derive(Debug)]
pub struct Criticality {
    pub mtbf: Option<Mtbf>,
    /// The stated class, or else the evidence's.
    pub frequency: Option<Frequency>,
    /// By category, with the fluid filling in.
    pub consequences: Consequences,
    pub consequence: Option<Consequence>,
    pub risk: Option<Risk>,
}

impl Evidence {
    pub fn word(self) -> &'static str {
        match self {
            Self::Failures => "history",
            Self::StatedMtbf => "mtbf",
            Self::Life => "life",
            Self::Class => "class",
        }
    }

    pub fn phrase(self) -> &'static str {
        match self {
            Self::Failures => "its own failures",
            Self::StatedMtbf => "its stated MTBF",
            Self::Life => "its mean life",
            Self::Class => "its class's rates",
        }
    }
}

impl Risk {
    pub fn strategy(self) -> &'static str {
        if self == Self::Low { "unplanned" } else { "planned" }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::High => "high",
            Self::Medium => "medium",
            Self::Low => "low",
        }
    }
}

impl Criticality {
    pub fn new(
        asset: &Asset,
        settings: &Settings,
        context: &Context,
        record: &Record,
        life: Option<&ItemLife>,
    ) -> Self {
        let clock = &context.clock;
        let class = asset.class.as_ref().and_then(|name| settings.class(name));
        let candidates = [
            (Evidence::Failures, record.mtbf_years()),
            (Evidence::StatedMtbf, asset.mtbf.map(|mtbf| clock.years(mtbf))),
            (Evidence::Life, life.and_then(|life| Some(life.distribution?.mean() / clock.units_per_year(life.unit)))),
            (Evidence::Class, class.map(|class| 1e6 / (class.failures_per_million_hours * clock.per_year.0))),
        ];
        let mtbf = candidates.into_iter().find_map(|(evidence, years)| {
            let years = years.filter(|years| years.is_finite() && *years > 0.0)?;
            Some(Mtbf { years, evidence, frequency: settings.matrix.classify(years, clock.per_year) })
        });
        let fluid = context.fluid.map(|fluid| settings.fluids[fluid]).unwrap_or_default();
        let consequences =
            Consequences(std::array::from_fn(|category| asset.consequence.0[category].or(fluid.0[category])));
        let (frequency, consequence) =
            (asset.frequency.or(mtbf.map(|mtbf| mtbf.frequency)), consequences.0.into_iter().max().flatten());
        let risk =
            frequency.zip(consequence).map(|(frequency, consequence)| settings.matrix.risk(frequency, consequence));
        Self { mtbf, frequency, consequences, consequence, risk }
    }

    pub fn cell(&self) -> Option<(Frequency, Consequence)> {
        self.frequency.zip(self.consequence)
    }
}
