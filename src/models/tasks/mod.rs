//! Inspections and tests: what they do to an item's failures. Times are in years, and rates are a year's.

mod choice;
mod hidden;

pub use choice::{Binds, Task, TaskAdvice};
pub use hidden::{Hidden, Voting};

use super::PerReplacement;

/// An inspection for a warning sign.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Look {
    /// The caller's number for it.
    pub job: usize,
    /// How long a defect shows before it fails: the P-F interval, W.
    pub warning: f64,
    /// The chance that one look finds a defect, θ.
    pub finds: f64,
    /// The share of failures that it can see.
    pub covers: f64,
    /// Looks with different numbers here see different failures.
    pub mode: Option<usize>,
}

/// All that stands between an item's defects and a breakdown.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Guard {
    /// Those of one mode stand together.
    looks: Vec<Look>,
    pub tests: Vec<usize>,
    pub hidden: Option<Hidden>,
}

/// How often each thing befalls an item.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Outcome {
    /// For a hidden item whose demands are known, those that come when it is needed.
    pub failures: f64,
    /// Found by an inspection or a test, and mended as planned work.
    pub defects: f64,
}

impl Look {
    /// With W/T = n + f, a defect gets n looks, or with chance f one more.
    pub fn caught(&self, every: f64) -> f64 {
        let looks = (self.warning / every).min(1e15);
        1.0 - (1.0 - looks.fract() * self.finds) * (1.0 - self.finds).powf(looks.floor())
    }

    /// The same for a failure that would come between `from` and `to` after the last look, with no new look before it.
    pub fn caught_late(&self, every: f64, from: f64, to: f64) -> f64 {
        const POINTS: u32 = 200;
        let end = to.min(self.warning);
        if end <= from {
            return 0.0;
        }
        let caught = |point: u32| {
            let since = from + (end - from) * (f64::from(point) + 0.5) / f64::from(POINTS);
            1.0 - (1.0 - self.finds).powf(((self.warning - since) / every).floor() + 1.0)
        };
        (0..POINTS).map(caught).sum::<f64>() / f64::from(POINTS) * (end - from) / (to - from)
    }
}

fn by_mode(looks: &[Look]) -> impl Iterator<Item = &[Look]> {
    looks.chunk_by(|a, b| a.mode == b.mode).filter(|looks| looks[0].mode.is_some())
}

fn widest(looks: &[Look]) -> f64 {
    looks.iter().map(|look| look.covers).fold(0.0, f64::max)
}

impl Guard {
    /// Different modes cannot together be more than all the failures, so shares that say so are scaled down.
    pub fn new(mut looks: Vec<Look>, tests: Vec<usize>, hidden: Option<Hidden>) -> Self {
        looks.sort_by_key(|look| look.mode);
        let claimed = by_mode(&looks).map(widest).sum::<f64>().max(1.0);
        looks.iter_mut().filter(|look| look.mode.is_some()).for_each(|look| look.covers /= claimed);
        Self { looks, tests, hidden }
    }

    pub fn looks(&self) -> &[Look] {
        &self.looks
    }

    pub fn look(&self, job: usize) -> Option<&Look> {
        self.looks.iter().find(|look| look.job == job)
    }

    /// The share of failures that every look misses. Each can only catch what the others let through.
    pub fn missed_if(&self, caught: impl Fn(&Look) -> f64) -> f64 {
        let seen_of_mode = |looks: &[Look]| {
            let share = widest(looks).max(f64::MIN_POSITIVE);
            share * (1.0 - looks.iter().map(|look| 1.0 - look.covers / share * caught(look)).product::<f64>())
        };
        let general = self.looks.iter().filter(|look| look.mode.is_none());
        (1.0 - by_mode(&self.looks).map(seen_of_mode).sum::<f64>()).max(0.0)
            * general.map(|look| 1.0 - look.covers * caught(look)).product::<f64>()
    }

    /// `every` gives each job's interval, or `None` if it is not done.
    pub fn missed(&self, every: impl Fn(usize) -> Option<f64>) -> f64 {
        self.missed_if(|look| every(look.job).map_or(0.0, |every| look.caught(every)))
    }

    /// Only the most frequent test counts, since the others may fall on the same days.
    pub fn tested_every(&self, every: impl Fn(usize) -> Option<f64>) -> Option<f64> {
        self.tests.iter().filter_map(|&job| every(job)).reduce(f64::min)
    }

    /// For an item that would fail at `rate` with none of it.
    pub fn outcome(&self, rate: f64, every: impl Fn(usize) -> Option<f64>) -> Outcome {
        let missed = rate * self.missed(&every);
        let rest = self.hidden.as_ref().and_then(|hidden| hidden.outcome(missed, self.tested_every(&every)));
        let rest = rest.unwrap_or(Outcome { failures: missed, defects: 0.0 });
        Outcome { defects: rest.defects + rate - missed, ..rest }
    }
}

impl PerReplacement {
    /// Mending a defect costs what a planned replacement does.
    pub fn of(&self, outcome: Outcome) -> f64 {
        self.failure * outcome.failures + self.planned * outcome.defects
    }
}
