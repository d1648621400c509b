//! An item's clock, which turns dates into running hours and back.

use crate::project::units::{Date, Duration, RunningHours, Unit, day_number, days_between};

#[derive(Clone, Debug, PartialEq)]
pub struct Clock {
    pub per_year: RunningHours,
}

impl Clock {
    pub fn convert(&self, time: Duration, unit: Unit) -> f64 {
        time.to(unit, self.per_year)
    }

    pub fn years(&self, time: Duration) -> f64 {
        self.convert(time, Unit::Year)
    }

    pub fn units_per_year(&self, unit: Unit) -> f64 {
        unit.per_year(self.per_year)
    }

    pub fn between(&self, from: Date, to: Date, unit: Unit) -> f64 {
        self.convert(Duration::days(days_between(from, to)), unit)
    }

    /// The number of the day on which `time` has passed since `from`.
    pub fn day_after(&self, from: Date, time: Duration) -> i64 {
        // Exactly 100 days must not become 99 through rounding in the units.
        day_number(from) + (self.convert(time, Unit::Day) + 1e-9).min(1e7) as i64
    }
}
