//! Observed lives.

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Outcome {
    Failed(f64),
    /// Still working at this age.
    Suspended(f64),
    /// A `start` of 0 means that it failed some time before `end`.
    FailedBetween {
        start: f64,
        end: f64,
    },
}

use Outcome::{Failed, FailedBetween, Suspended};

impl Outcome {
    /// The greatest age that the unit is known to have reached.
    pub(super) fn reached(self) -> f64 {
        match self {
            Failed(time) | Suspended(time) | FailedBetween { start: time, .. } => time,
        }
    }

    /// The age by which the unit is known to have failed.
    pub(super) fn failed_by(self) -> Option<f64> {
        match self {
            Failed(time) | FailedBetween { end: time, .. } => Some(time),
            Suspended(_) => None,
        }
    }

    /// The age at which the outcome was recorded.
    pub fn time(self) -> f64 {
        self.failed_by().unwrap_or(self.reached())
    }

    /// By time; a unit suspended at the time of a failure outlived it.
    fn order(self, other: Self) -> Ordering {
        (self.time().total_cmp(&other.time()))
            .then(self.failed_by().is_none().cmp(&other.failed_by().is_none()))
            .then(self.reached().total_cmp(&other.reached()))
    }

    /// The one way to write this outcome, or what is wrong with it.
    fn checked(self) -> Result<Self, &'static str> {
        match self {
            _ if !self.time().is_finite() || !self.reached().is_finite() => {
                Err("the time is not a finite number; give an age above zero")
            }
            _ if self.time() <= 0.0 => Err("a life must be longer than zero; correct the time or remove the row"),
            FailedBetween { start, .. } if start < 0.0 => Err("the start is below zero; use 0 for an unknown start"),
            FailedBetween { start, end } if start > end => Err("the start is after the end; swap them"),
            FailedBetween { start, end } if start == end => Ok(Failed(end)),
            // −0 and 0 must compare and hash alike.
            FailedBetween { start, end } => Ok(FailedBetween { start: start.abs(), end }),
            _ => Ok(self),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Observation {
    pub outcome: Outcome,
    pub count: u64,
    /// The age from which it was watched (left truncation); 0 if from new. Had it failed sooner, it would not be on record.
    pub entry: f64,
}

impl Observation {
    /// Watched from new.
    pub fn new(outcome: Outcome, count: u64) -> Self {
        Self { outcome, count, entry: 0.0 }
    }

    /// The one way to write this observation, or what is wrong with it.
    fn checked(self) -> Result<Self, &'static str> {
        let (outcome, entry) = (self.outcome.checked()?, self.entry.abs());
        if !(self.entry >= 0.0 && entry.is_finite()) {
            return Err("the entry age is not zero or more; use 0 for a part watched from new");
        }
        let outcome = match outcome {
            _ if entry >= outcome.time() => return Err("the entry age is not before the end of the life; correct it"),
            // It was seen working at its entry.
            FailedBetween { start, end } => FailedBetween { start: start.max(entry), end },
            _ => outcome,
        };
        Ok(Self { outcome, entry, ..self })
    }
}

/// A change in the units being watched.
#[derive(Clone, Copy, Debug)]
pub(super) enum Turnover<'a> {
    Enter {
        age: f64,
        count: u64,
    },
    /// `at_risk` counts the row itself.
    Leave {
        row: &'a Observation,
        at_risk: u64,
    },
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{reason}")]
pub struct BadObservation {
    /// The position in the list given, from 0.
    pub index: usize,
    pub reason: String,
}

/// Observations in order of time, with equal ones merged, so that the order of rows never matters.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct LifeData {
    observations: Vec<Observation>,
    failures: u64,
    suspensions: u64,
}

/// Sums of counts up to here are exact in floating point.
const MOST_UNITS: u64 = 1_000_000_000_000_000;

impl LifeData {
    /// Rows with a count of zero are dropped.
    pub fn new(mut observations: Vec<Observation>) -> Result<Self, BadObservation> {
        let mut units: u64 = 0;
        for (index, row) in observations.iter_mut().enumerate() {
            let bad = |reason: &str| BadObservation { index, reason: reason.into() };
            *row = row.checked().map_err(bad)?;
            units = units.saturating_add(row.count);
            if units > MOST_UNITS {
                return Err(bad("the counts add up to more than 10^15 units; correct the count"));
            }
        }
        Ok(Self::unchecked(observations))
    }

    /// For simulated lives, which a normal distribution can put below zero.
    pub(super) fn unchecked(mut observations: Vec<Observation>) -> Self {
        observations.retain(|row| row.count > 0);
        observations.sort_by(|a, b| a.outcome.order(b.outcome).then(a.entry.total_cmp(&b.entry)));
        observations.dedup_by(|row, kept| {
            let same = (row.outcome, row.entry) == (kept.outcome, kept.entry);
            if same {
                kept.count += row.count;
            }
            same
        });
        let units: u64 = observations.iter().map(|row| row.count).sum();
        let failures = observations.iter().filter(|row| row.outcome.failed_by().is_some()).map(|row| row.count).sum();
        Self { observations, failures, suspensions: units - failures }
    }

    pub fn observations(&self) -> &[Observation] {
        &self.observations
    }

    pub fn failures(&self) -> u64 {
        self.failures
    }

    pub fn suspensions(&self) -> u64 {
        self.suspensions
    }

    pub(super) fn units(&self) -> u64 {
        self.failures + self.suspensions
    }

    /// How many units were not watched from new.
    pub fn late_entries(&self) -> u64 {
        self.observations.iter().filter(|row| row.entry > 0.0).map(|row| row.count).sum()
    }

    pub(super) fn has_entries(&self) -> bool {
        self.observations.iter().any(|row| row.entry > 0.0)
    }

    /// The greatest age on record.
    pub fn oldest(&self) -> Option<f64> {
        self.outcomes().next_back().map(Outcome::time)
    }

    /// The record that `times` as many such parts would give, if they did just the same.
    pub fn repeated(&self, times: u64) -> Self {
        let times = times.min(MOST_UNITS / self.units().max(1)).max(1);
        Self::unchecked(self.observations.iter().map(|row| Observation { count: row.count * times, ..*row }).collect())
    }

    /// In order of age. A unit that enters at the age of a failure was not at risk of it.
    pub(super) fn turnover(&self) -> Vec<Turnover<'_>> {
        let late = self.observations.iter().filter(|row| row.entry > 0.0);
        let mut entries: Vec<_> = late.map(|row| (row.entry, row.count)).collect();
        entries.sort_by(|a, b| a.0.total_cmp(&b.0));
        let mut entries = entries.into_iter().peekable();
        let mut at_risk = self.units() - self.late_entries();
        let mut changes = Vec::with_capacity(self.observations.len() + entries.len() + 1);
        changes.extend((at_risk > 0).then_some(Turnover::Enter { age: 0.0, count: at_risk }));
        for row in &self.observations {
            while let Some((age, count)) = entries.next_if(|(age, _)| *age < row.outcome.time()) {
                changes.push(Turnover::Enter { age, count });
                at_risk += count;
            }
            changes.push(Turnover::Leave { row, at_risk });
            at_risk = at_risk.saturating_sub(row.count);
        }
        changes
    }

    /// Each row with the number of units at risk as it ended.
    pub(super) fn with_at_risk(&self) -> impl Iterator<Item = (&Observation, u64)> {
        self.turnover().into_iter().filter_map(|change| match change {
            Turnover::Enter { .. } => None,
            Turnover::Leave { row, at_risk } => Some((row, at_risk)),
        })
    }

    /// The stretches of age, before the oldest, at which no unit was being watched.
    pub(super) fn unwatched(&self) -> Vec<(f64, f64)> {
        let (mut empty_since, mut stretches) = (Some(0.0), Vec::new());
        for change in self.turnover() {
            match change {
                Turnover::Enter { age, .. } => {
                    stretches.extend(empty_since.take().filter(|since| *since < age).map(|since| (since, age)));
                }
                Turnover::Leave { row, at_risk } => empty_since = (at_risk == row.count).then(|| row.outcome.time()),
            }
        }
        stretches
    }

    pub fn has_intervals(&self) -> bool {
        self.outcomes().any(|outcome| matches!(outcome, FailedBetween { .. }))
    }

    pub(super) fn outcomes(&self) -> impl DoubleEndedIterator<Item = Outcome> {
        self.observations.iter().map(|row| row.outcome)
    }

    /// The earliest age by which a unit is known to have failed: no location can lie beyond it.
    pub(super) fn first_failure(&self) -> Option<f64> {
        self.outcomes().find_map(Outcome::failed_by)
    }

    /// Whether every unit could have the very same life, which leaves no spread to estimate.
    pub(super) fn fits_one_age(&self) -> bool {
        self.first_failure().is_some_and(|first| self.outcomes().all(|outcome| outcome.reached() <= first))
    }
}

// No time is NaN.
impl Eq for LifeData {}

impl Hash for LifeData {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.observations.len().hash(state);
        for Observation { outcome, count, entry } in &self.observations {
            (outcome.reached().to_bits(), outcome.failed_by().map(f64::to_bits), count, entry.to_bits()).hash(state);
        }
    }
}
