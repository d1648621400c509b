//! An item's clock, which turns dates into running hours and back: by its counter, or else at a constant rate.

use super::counter::{Counter, Reading};
use crate::project::model::Event;
use crate::project::units::{Date, Duration, RunningHours, Unit, date_of, day_number, days_between};
use crate::text::number::amount;
use std::fmt;
use std::sync::Arc;

#[derive(Clone, Debug)]
pub struct Clock {
    pub per_year: RunningHours,
    pub counter: Option<Arc<Counter>>,
}

/// A time in an item's past. At least one of the two is known.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Moment {
    pub date: Option<Date>,
    /// As written down then, on the scale of `Reading::hours`.
    pub hours: Option<f64>,
}

/// A counter that an edit left alone is shared, so its readings need not be compared.
impl PartialEq for Clock {
    fn eq(&self, other: &Self) -> bool {
        self.per_year == other.per_year
            && self.counter.as_ref().map(Arc::as_ptr) == other.counter.as_ref().map(Arc::as_ptr)
    }
}

impl From<Date> for Moment {
    fn from(date: Date) -> Self {
        Self { date: Some(date), hours: None }
    }
}

impl fmt::Display for Moment {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.date {
            Some(date) => write!(f, "{date}"),
            None => write!(f, "the day of {} h", amount(self.hours.unwrap_or_default())),
        }
    }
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

    /// From a date and a number off the meter, of which either may be missing.
    pub fn moment(&self, date: Option<Date>, shown: Option<f64>) -> Option<Moment> {
        let hours = shown.map(|shown| self.counter.as_ref().map_or(shown, |counter| counter.hours_of(date, shown)));
        (date.is_some() || hours.is_some()).then_some(Moment { date, hours })
    }

    /// A number that was left out as a slip does not count here either.
    pub fn moment_of(&self, event: &Event) -> Moment {
        let believed =
            |reading: &Reading| !event.new_meter && self.counter.as_ref().is_some_and(|it| it.believes(reading));
        let shown = Reading::of(event).filter(believed).map(|reading| reading.shown);
        self.moment(Some(event.date), shown).unwrap_or(event.date.into())
    }

    /// `None` with no counter.
    pub fn hours_at(&self, moment: Moment) -> Option<f64> {
        let counter = self.counter.as_ref()?;
        moment.hours.or_else(|| Some(counter.hours_on(day_number(moment.date?))))
    }

    /// A missing date is taken from the counter, once that has a rate of its own.
    pub fn date_at(&self, moment: Moment) -> Option<Date> {
        moment.date.or_else(|| {
            let counter = self.counter.as_ref()?;
            let day = counter.day_at(moment.hours?)?;
            (counter.covers(day) || (counter.measured_over.is_some() && counter.hours_per_day > 0.0))
                .then(|| date_of(day))
        })
    }

    /// `None` where one end is known only in a way that says nothing of `unit`.
    pub fn between(&self, from: Moment, to: Moment, unit: Unit) -> Option<f64> {
        let time = match self.hours_at(from).zip(self.hours_at(to)).filter(|_| unit <= Unit::Hour) {
            Some((from, to)) => Duration { value: to - from, unit: Unit::Hour },
            None => Duration::days(days_between(self.date_at(from)?, self.date_at(to)?)),
        };
        Some(self.convert(time, unit))
    }

    /// The number of the day on which `time` has passed since `from`. A month here is a twelfth of a year.
    pub fn day_after(&self, from: Moment, time: Duration) -> Option<i64> {
        if let Some(counter) = self.counter.as_ref().filter(|_| time.unit <= Unit::Hour) {
            let day = counter.day_at(self.hours_at(from)? + self.convert(time, Unit::Hour))?;
            return Some(from.date.map_or(day, |date| day.max(day_number(date))));
        }
        // Exactly 100 days must not become 99 through rounding in the units.
        Some(day_number(self.date_at(from)?) + (self.convert(time, Unit::Day) + 1e-9).min(1e7) as i64)
    }

    /// `hours` as today's meter shows them.
    pub fn shown(&self, hours: f64) -> f64 {
        self.counter.as_ref().map_or(hours, |counter| counter.shown(hours))
    }
}
