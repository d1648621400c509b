//! The covariances behind Skovgaard's (1996) form of r*, for suspensions at ages that do not depend on the failures.
//!
//! They are expected values over the units that the fitted model would give, if units were withdrawn at the
//! observed ages and in the observed proportions. For inspections and late entries, whose schedule is unknown, the
//! observed units stand in for them (Severini, 1999).

use crate::stats::data::{LifeData, Outcome};
use crate::stats::likelihood::Sample;
use crate::stats::paper::Line;
use crate::stats::point::{Placed, Point, Watch};
use crate::stats::standard::Standard;

/// The width in z of the cells that expected failures are gathered in.
const CELL: f64 = 0.2;

#[derive(Clone, Copy, Debug)]
struct Expected {
    watch: Watch,
    count: f64,
    at_peak: Point,
}

#[derive(Clone, Debug)]
pub struct Covariance {
    standard: Standard,
    expected: Vec<Expected>,
    /// The determinant of the expected information.
    pub information: f64,
}

fn determinant(a: Line, b: Line) -> f64 {
    a.offset * b.slope - a.slope * b.offset
}

/// Where the lives of a fleet like the observed one are expected to end, and how many at each place.
fn expected_fleet(data: &LifeData, sample: &Sample, peak: Line) -> Vec<(Placed, f64)> {
    let standard = sample.standard;
    // Failures are negligible outside these scores.
    let first = peak.score(sample.axis.position(data.first_failure().unwrap_or(0.0)));
    let (mut reached, last) = match standard {
        Standard::Extreme => (first.clamp(-50.0, 0.0) - 10.0, 3.0),
        Standard::Normal => (first.clamp(-10.0, 0.0) - 5.0, 6.0),
    };
    let (mut watched, mut at_risk) = (data.units() as f64, data.units() as f64);
    let withdrawals = data.observations().iter().filter_map(|row| {
        let share = row.count as f64 / at_risk;
        at_risk -= row.count as f64;
        let Outcome::Suspended(time) = row.outcome else { return None };
        Some((peak.score(sample.axis.position(time)), share))
    });
    let mut fleet = Vec::new();
    for (withdrawn_at, share) in withdrawals.chain([(last, 1.0)]) {
        while reached < withdrawn_at.min(last) {
            let next = (reached + CELL).min(withdrawn_at);
            let chance = standard.failed_between(reached, next, next - reached).middle.value.exp();
            fleet.push((Placed::At(peak.position_at((reached + next) / 2.0)), watched * chance));
            reached = next;
        }
        fleet.push((
            Placed::After(peak.position_at(withdrawn_at)),
            watched * share * standard.reliability(withdrawn_at),
        ));
        watched *= 1.0 - share;
    }
    fleet
}

impl Covariance {
    /// Whether the observed units must stand in for the expected ones.
    pub fn is_observed(data: &LifeData) -> bool {
        data.has_intervals() || data.has_entries()
    }

    pub fn new(data: &LifeData, sample: &Sample, peak: Line) -> Self {
        let standard = sample.standard;
        let fleet: Vec<_> = if Self::is_observed(data) {
            sample.watches().collect()
        } else {
            let from_new = |(placed, count)| (Watch { entered: None, placed }, count);
            expected_fleet(data, sample, peak).into_iter().map(from_new).collect()
        };
        let expect = |(watch, count)| Expected { watch, count, at_peak: Point::of_unit(standard, watch, peak) };
        let expected = fleet.into_iter().map(expect).filter(|row| row.count > 0.0).collect();
        let mut covariance = Self { standard, expected, information: 0.0 };
        let with_offset = covariance.with(|row| row.at_peak.gradient.offset);
        covariance.information = match sample.fixed_slope {
            Some(_) => with_offset.offset,
            None => determinant(with_offset, covariance.with(|row| row.at_peak.gradient.slope)),
        };
        covariance
    }

    /// The covariance of the gradient at the peak with some measure of a unit.
    fn with(&self, measure: impl Fn(&Expected) -> f64) -> Line {
        let add = |sum: Line, row: &Expected| sum.moved(row.at_peak.gradient, row.count * measure(row));
        self.expected.iter().fold(Line { offset: 0.0, slope: 0.0 }, add)
    }

    /// Skovgaard's q at `line`, apart from its factors of observed information. `free` is how the line may still move.
    pub fn departure(&self, line: Line, free: Option<Line>) -> f64 {
        let there = |row: &Expected| Point::of_unit(self.standard, row.watch, line);
        let with_fall = self.with(|row| row.at_peak.value - there(row).value);
        let with_free = |free| self.with(|row| there(row).rise_along(free));
        free.map_or(with_fall.offset, |free| determinant(with_fall, with_free(free))).abs() / self.information
    }
}
