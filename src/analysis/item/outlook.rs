//! What an item's future is worked out from: its life or its rate of failure, and its age.

use super::Assessment;
use super::firmness::Firmness;
use super::life::Origin;
use super::replacement::Replacement;
use super::risk::Evidence;
use crate::models::{Demand, Rate, demand, lasts_from_new, lasts_from_unknown_age};
use crate::project::model::Settings;
use crate::project::units::{DAYS_PER_YEAR, Unit};
use crate::stats::Mixture;

/// Times are in `unit`. It has a life, a rate or both.
#[derive(Clone, Debug)]
pub struct Outlook {
    pub life: Option<Mixture>,
    /// Failures that come whatever the age: the repairs beside a life, or with no life all of them.
    pub rate: Option<Rate>,
    pub unit: Unit,
    pub units_per_day: f64,
    pub age: Option<f64>,
    pub firmness: Firmness,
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

impl Outlook {
    pub fn basis(&self) -> Basis {
        match (&self.life, self.age) {
            (None, _) => Basis::Mtbf,
            (_, Some(_)) => Basis::Age,
            (_, None) => Basis::UnknownAge,
        }
    }

    fn with_rate(&self, length: f64, of_life: impl Fn(&Mixture) -> f64) -> f64 {
        self.life.as_ref().map_or(1.0, of_life) * self.rate.map_or(1.0, |rate| rate.chance_of_none(length))
    }

    /// The chance of no failure in the next `length`, with nothing replaced. `in_force` bounds an unknown age.
    pub fn chance(&self, in_force: Option<f64>, length: f64) -> f64 {
        self.with_rate(length, |life| match self.age {
            Some(age) => life.conditional_reliability(age, length),
            None => lasts_from_unknown_age(life, in_force, length),
        })
    }

    /// The chance of no failure in `length`, from a day `ahead` of today that the part has reached. It needs an age.
    pub fn chance_later(&self, ahead: f64, length: f64) -> Option<f64> {
        let age = self.age.or(self.life.is_none().then_some(0.0))?;
        Some(
            self.with_rate(length, |life| life.given_survival(age, ahead).conditional_reliability(age + ahead, length)),
        )
    }

    /// The chance of no failure in `length` from new, renewed at each `interval`.
    pub fn chance_from_new(&self, interval: Option<f64>, length: f64) -> f64 {
        self.with_rate(length, |life| lasts_from_new(life, interval, length))
    }

    /// A repair beside a life renews nothing, so it uses no spare.
    pub fn demand(&self, interval: Option<f64>, horizon: f64) -> Demand {
        match (&self.life, self.rate) {
            (Some(life), _) => demand(life, interval, self.age, horizon),
            (None, rate) => rate.map(|rate| rate.demand(interval, self.age, horizon)).unwrap_or_default(),
        }
    }
}

impl Assessment {
    /// Where its life can say how often it will fail.
    pub fn by_life(&self) -> Option<&Replacement> {
        self.replacement.as_deref().filter(|replacement| !replacement.is_only_a_bound)
    }

    pub fn outlook(&self, settings: &Settings) -> Option<Outlook> {
        let Some((replacement, life)) = self.by_life().zip(self.life.as_ref()) else { return self.outlook_by_rate() };
        let (part, age) = (&replacement.part, self.age_in(replacement.unit));
        // A life from the log has already counted the part in service.
        let uncounted_age = age.filter(|_| life.origin == Origin::Typed && part.life.is_uncertain());
        Some(Outlook {
            life: Some(uncounted_age.map_or_else(|| part.life.clone(), |age| part.life.given_survival(0.0, age))),
            rate: self.record.repair_rate(settings.method.uncertainty).map(|rate| rate.per(1.0 / part.units_per_year)),
            unit: replacement.unit,
            units_per_day: part.units_per_year / DAYS_PER_YEAR,
            age,
            firmness: Firmness::of_life(life.fitted.as_deref()),
        })
    }

    fn outlook_by_rate(&self) -> Option<Outlook> {
        let rate = self.criticality.rate.filter(|_| self.asset.is_item())?;
        let firmness = match self.criticality.mtbf.map(|mtbf| mtbf.evidence) {
            Some(Evidence::StatedMtbf | Evidence::Class) => Firmness::Stated,
            _ => Firmness::of_count(self.record.failures()),
        };
        let (rate, age) = (Some(rate.per(1.0 / DAYS_PER_YEAR)), self.age_in(Unit::Day));
        Some(Outlook { life: None, rate, unit: Unit::Day, units_per_day: 1.0, age, firmness })
    }

    /// Its outlook from new, with the interval at which it is renewed and the length of `method.mission`.
    pub fn mission(&self, settings: &Settings) -> Option<(Outlook, Option<f64>, f64)> {
        let outlook =
            Outlook { life: self.by_life().map(|it| it.part.life.clone()), age: Some(0.0), ..self.outlook(settings)? };
        let length = self.context.clock.years(settings.method.mission) * DAYS_PER_YEAR * outlook.units_per_day;
        Some((outlook, self.by_life().and_then(Replacement::planned_interval), length))
    }

    pub fn mission_reliability(&self, settings: &Settings) -> Option<f64> {
        self.mission(settings).map(|(outlook, interval, length)| outlook.chance_from_new(interval, length))
    }
}
