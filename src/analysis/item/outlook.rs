//! What an item's future is worked out from: its life or MTBF, and its age.

use super::Assessment;
use crate::project::units::{DAYS_PER_YEAR, Unit};
use crate::stats::Distribution;

/// Times are in `unit`.
#[derive(Clone, Copy, Debug)]
pub struct Outlook {
    /// With a bare MTBF, a constant rate.
    pub life: Distribution,
    pub unit: Unit,
    pub units_per_day: f64,
    pub age: Option<f64>,
    pub basis: Basis,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Basis {
    Age,
    /// Today is taken as a random moment in a long run of replacements.
    UnknownAge,
    Mtbf,
}

impl Basis {
    pub fn word(self) -> &'static str {
        match self {
            Self::Age => "age",
            Self::UnknownAge => "age unknown",
            Self::Mtbf => "MTBF",
        }
    }
}

impl Assessment {
    pub fn outlook(&self) -> Option<Outlook> {
        if let Some(replacement) = &self.replacement {
            let (life, unit, age) = (replacement.part.life, replacement.unit, self.age_in(replacement.unit));
            let basis = if age.is_some() { Basis::Age } else { Basis::UnknownAge };
            return Some(Outlook {
                life,
                unit,
                units_per_day: replacement.part.units_per_year / DAYS_PER_YEAR,
                age,
                basis,
            });
        }
        let mtbf = self.criticality.mtbf.filter(|_| self.asset.is_item())?;
        let life = Distribution::Exponential { rate: 1.0 / (mtbf.years * DAYS_PER_YEAR), location: 0.0 };
        Some(Outlook { life, unit: Unit::Day, units_per_day: 1.0, age: self.age_in(Unit::Day), basis: Basis::Mtbf })
    }
}
