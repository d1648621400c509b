//! The length of a replacement cycle on an even lattice, and the total of several cycles.

use super::NEGLIGIBLE;
use crate::models::moments::Moments;
use crate::stats::Distribution;

const FEWEST_CELLS: usize = 64;
const MOST_CELLS: usize = 256;

pub(super) struct Cycle {
    shortest: f64,
    longest: f64,
    step: f64,
    /// From `shortest` to `longest`. Each cell's chance is shared between its two ends so that the mean is exact.
    chances: Vec<f64>,
    /// The part of the last chance that lies exactly at `longest`.
    lasting: f64,
    pub moments: Moments,
}

impl Cycle {
    pub fn new(life: &Distribution, interval: f64, horizon: f64) -> Cycle {
        // Past the horizon it does not matter when a cycle ends.
        let longest = life.time_at(NEGLIGIBLE).max(0.0).min(interval).min(1.05 * horizon);
        let shortest = life.time_at(1.0 - NEGLIGIBLE).max(0.0).min(longest);
        if shortest == longest {
            return Cycle::on_cells(life, shortest, longest, 0);
        }
        let coarse = Cycle::on_cells(life, shortest, longest, FEWEST_CELLS);
        let mut failures: Vec<_> = (0..).map(f64::from).zip(coarse.chances.iter().copied()).collect();
        failures.pop();
        // Eight cells to a standard deviation add a quarter of a percent to the variance.
        let cells = (8.0 * FEWEST_CELLS as f64 / Moments::of(&failures).variance.sqrt()) as usize;
        if cells > FEWEST_CELLS { Cycle::on_cells(life, shortest, longest, cells.min(MOST_CELLS)) } else { coarse }
    }

    fn on_cells(life: &Distribution, shortest: f64, longest: f64, cells: usize) -> Cycle {
        let step = (longest - shortest) / cells.max(1) as f64;
        let time = |index: usize| shortest + index as f64 * step;
        let edges: Vec<_> = (0..=cells).map(|i| (life.reliability(time(i)), life.time_in_service(time(i)))).collect();
        let mut chances = Vec::with_capacity(cells + 1);
        let mut previous = 1.0;
        for cell in edges.windows(2) {
            let ((highest, before), (lowest, after)) = (cell[0], cell[1]);
            let mean_reliability = ((after - before) / step).max(lowest).min(highest).min(previous);
            chances.push(previous - mean_reliability);
            previous = mean_reliability;
        }
        chances.push(previous);
        let moments = Moments::of(&(0..).map(time).zip(chances.iter().copied()).collect::<Vec<_>>());
        Cycle { shortest, longest, step, chances, lasting: life.reliability(longest).min(previous), moments }
    }

    /// About how many multiplications it takes to add cycles until they are past the horizon.
    pub fn work(&self, renewals: f64, horizon: f64) -> f64 {
        let cells = self.chances.len() as f64;
        let spread = (self.moments.variance * renewals).sqrt();
        let width = if self.step > 0.0 { (12.0 * spread).min(horizon) / self.step + cells } else { 1.0 };
        (renewals + 7.0 * spread / self.moments.mean) * (cells * width + 2000.0)
    }
}

/// The total length of `count` cycles.
pub(super) struct Sum<'a> {
    cycle: &'a Cycle,
    count: usize,
    /// The lattice point of the first chance; point 0 is `count` shortest cycles.
    first: usize,
    chances: Vec<f64>,
    /// Running totals of `chances`, each without its own point.
    below: Vec<f64>,
    /// The chance that every cycle was the longest, which unlike the rest is not spread around its point.
    all_lasting: f64,
    /// The chance that one was at the shortest point and the rest the longest, which lies only after its point.
    /// This matters when the horizon is a whole number of intervals.
    one_shortest: f64,
}

impl<'a> Sum<'a> {
    pub fn of_none(cycle: &'a Cycle) -> Self {
        Sum {
            cycle,
            count: 0,
            first: 0,
            chances: vec![1.0],
            below: vec![0.0, 1.0],
            all_lasting: 1.0,
            one_shortest: 0.0,
        }
    }

    pub fn add_cycle(&mut self, horizon: f64) {
        self.count += 1;
        self.one_shortest = self.count as f64 * self.all_lasting * self.cycle.chances[0];
        self.all_lasting *= self.cycle.lasting;
        let last_in_time = self.point(horizon).max(0.0) as usize;
        let wanted = last_in_time.saturating_add(2).saturating_sub(self.first);
        let mut chances = vec![0.0; wanted.min(self.chances.len() + self.cycle.chances.len() - 1)];
        for (offset, chance) in self.cycle.chances.iter().enumerate().take(chances.len()) {
            chances[offset..].iter_mut().zip(&self.chances).for_each(|(sum, earlier)| *sum += chance * earlier);
        }
        let matters = |chance: &f64| *chance > 1e-5 * NEGLIGIBLE;
        chances.truncate(chances.iter().rposition(matters).map_or(0, |last| last + 1));
        let unlikely = chances.iter().position(matters).unwrap_or(0);
        chances.drain(..unlikely);
        self.first += unlikely;
        self.below.truncate(1);
        self.below.extend(chances.iter().scan(0.0, |total, chance| {
            *total += chance;
            Some(*total)
        }));
        self.chances = chances;
    }

    fn point(&self, time: f64) -> f64 {
        (time - self.count as f64 * self.cycle.shortest) / self.cycle.step
    }

    pub fn chance_within(&self, time: f64) -> f64 {
        if time >= self.count as f64 * self.cycle.longest {
            return 1.0;
        }
        if time <= self.count as f64 * self.cycle.shortest {
            return 0.0;
        }
        let point = self.point(time);
        let nearest = (point + 0.5) as usize;
        let Some(index) = nearest.checked_sub(self.first) else { return 0.0 };
        let Some(&chance) = self.chances.get(index) else { return self.below[self.chances.len()] };
        let cells = self.cycle.chances.len() - 1;
        let last = self.count * cells;
        let (exact, just_after) = match last.checked_sub(nearest) {
            Some(0) => (self.all_lasting, 0.0),
            Some(short_by) if short_by == cells => (0.0, self.one_shortest),
            _ => (0.0, 0.0),
        };
        let (from, to) = ((nearest as f64 - 0.5).max(0.0), (nearest as f64 + 0.5).min(last as f64));
        let spread = (chance - exact - just_after).max(0.0);
        self.below[index] + spread * (point - from) / (to - from) + just_after * 2.0 * (point - nearest as f64).max(0.0)
    }
}
