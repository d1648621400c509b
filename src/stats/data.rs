//! Observed lives.

use super::distribution::Distribution;
use std::borrow::Cow;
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
    pub(super) fn time(self) -> f64 {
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
            row.outcome = row.outcome.checked().map_err(bad)?;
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
        observations.sort_by(|a, b| a.outcome.order(b.outcome));
        observations.dedup_by(|row, kept| {
            let same = row.outcome == kept.outcome;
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

    pub(super) fn has_intervals(&self) -> bool {
        self.outcomes().any(|outcome| matches!(outcome, FailedBetween { .. }))
    }

    pub(super) fn outcomes(&self) -> impl DoubleEndedIterator<Item = Outcome> {
        self.observations.iter().map(|row| row.outcome)
    }

    /// The earliest age by which a unit is known to have failed: no location can lie beyond it.
    pub(super) fn first_failure(&self) -> Option<f64> {
        self.outcomes().find_map(Outcome::failed_by)
    }

    /// Large data with failures, and likewise suspensions, merged where `life` can hardly tell their ages apart.
    /// This moves a fit by a few parts in 100,000, and bounds the work of evaluating it thousands of times.
    pub(super) fn coarsened(&self, life: &Distribution) -> Cow<'_, Self> {
        const FEW_ROWS: usize = 1_000;
        const SCORE_STEP: f64 = 0.02;
        if self.observations.len() <= FEW_ROWS {
            return Cow::Borrowed(self);
        }
        let cell = |row: &Observation| (life.score(row.outcome.time()) / SCORE_STEP).floor();
        let mut merged = Vec::new();
        for rows in self.observations.chunk_by(|a, b| cell(a) == cell(b)) {
            merged.extend(rows.iter().filter(|row| matches!(row.outcome, FailedBetween { .. })));
            for kind in [Failed, Suspended] {
                let alike = || rows.iter().filter(|row| row.outcome == kind(row.outcome.time()));
                let count: u64 = alike().map(|row| row.count).sum();
                let mean = alike().map(|row| row.outcome.time() * (row.count as f64 / count as f64)).sum();
                merged.push(Observation { outcome: kind(mean), count });
            }
        }
        Cow::Owned(Self::unchecked(merged))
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
        for Observation { outcome, count } in &self.observations {
            (outcome.reached().to_bits(), outcome.failed_by().map(f64::to_bits), count).hash(state);
        }
    }
}
