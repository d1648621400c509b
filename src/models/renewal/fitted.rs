//! When the part that is fitted today comes out.

use super::NEGLIGIBLE;
use super::lattice::Sum;
use crate::models::moments::Moments;
use crate::stats::Distribution;
use crate::stats::solve::bisect;

const SLICES: u32 = 128;

#[derive(Clone, Copy)]
struct Ending {
    time: f64,
    chance: f64,
}

pub(super) struct Fitted {
    /// Slices of a continuous distribution, each at its middle.
    slices: Vec<Ending>,
    planned: Option<Ending>,
    /// That it comes out within the horizon at all.
    pub chance: f64,
}

impl Fitted {
    pub fn aged(life: &Distribution, interval: f64, age: f64, horizon: f64) -> Fitted {
        if age >= interval {
            return Fitted::new(Vec::new(), Some(Ending { time: 0.0, chance: 1.0 }));
        }
        // A part so old that its chance of being alive underflows is taken to fail at once.
        let lasts = |time: f64| life.conditional_reliability(age, time).max(0.0);
        let left = interval - age;
        let end = left.min(horizon);
        let from = (life.time_at(1.0 - NEGLIGIBLE) - age).max(0.0).min(end);
        let to = if lasts(end) > NEGLIGIBLE { end } else { bisect(from, end, |time| lasts(time) > NEGLIGIBLE) };
        let planned = (left <= horizon).then(|| Ending { time: left, chance: lasts(left) });
        Fitted::new(slices(from, to, 1.0 - lasts(end), |time| 1.0 - lasts(time)), planned)
    }

    /// At a random moment in a long run, the time left has density R / `served`, the mean cycle.
    pub fn at_random(life: &Distribution, interval: f64, served: f64, horizon: f64) -> Fitted {
        let ended = |time: f64| life.time_in_service(time).max(f64::MIN_POSITIVE) / served.max(f64::MIN_POSITIVE);
        let end = interval.min(horizon);
        Fitted::new(slices(0.0, life.time_at(NEGLIGIBLE * NEGLIGIBLE).max(0.0).min(end), ended(end), ended), None)
    }

    fn new(slices: Vec<Ending>, planned: Option<Ending>) -> Fitted {
        let chance = slices.iter().chain(&planned).map(|ending| ending.chance).sum();
        Fitted { slices, planned, chance }
    }

    fn endings(&self) -> impl Iterator<Item = &Ending> {
        self.slices.iter().chain(&self.planned)
    }

    pub fn planned_within(&self, time: f64) -> f64 {
        self.planned.filter(|planned| planned.time <= time).map_or(0.0, |planned| planned.chance)
    }

    /// The chance that this part and the cycles in `sum` have all ended by `time`.
    pub fn ends_within(&self, sum: &Sum, time: f64) -> f64 {
        self.endings().map(|ending| ending.chance * sum.chance_within(time - ending.time)).sum()
    }

    /// Given that it comes out within the horizon.
    pub fn moments(&self) -> Moments {
        Moments::of(&self.endings().map(|ending| (ending.time, ending.chance)).collect::<Vec<_>>())
    }
}

/// Cuts `from..to` evenly; the end slices take whatever of the `total` chance lies outside.
fn slices(from: f64, to: f64, total: f64, ended: impl Fn(f64) -> f64) -> Vec<Ending> {
    let width = (to - from) / f64::from(SLICES);
    let mut before = 0.0;
    let slice = |number: u32| {
        let edge = from + f64::from(number) * width;
        let so_far = if number == SLICES { total } else { ended(edge).min(total) };
        let chance = (so_far - before).max(0.0);
        before += chance;
        Ending { time: edge - width / 2.0, chance }
    };
    (1..=SLICES).map(slice).filter(|ending| ending.chance > 0.0).collect()
}
