//! The log-likelihood at one line on probability paper, summed unit by unit.

use super::paper::Line;
use super::standard::{Standard, Term};

/// The log-likelihood of one line, with its gradient and observed information.
#[derive(Clone, Copy, Debug)]
pub struct Point {
    pub line: Line,
    pub value: f64,
    pub gradient: Line,
    pub offset_information: f64,
    cross_information: f64,
    pub slope_information: f64,
}

impl Point {
    /// Each exact failure adds ln(slope), which turns a density in z into one in y.
    pub fn with_exact_failures(line: Line, count: f64) -> Self {
        Self {
            line,
            value: count * line.slope.ln(),
            gradient: Line { offset: 0.0, slope: count / line.slope },
            offset_information: 0.0,
            cross_information: 0.0,
            slope_information: count / (line.slope * line.slope),
        }
    }

    /// For a single unit.
    pub fn of_unit(standard: Standard, watch: Watch, line: Line) -> Self {
        let mut point = Self::with_exact_failures(line, f64::from(matches!(watch.placed, Placed::At(_))));
        point.add_watch(standard, watch, 1.0);
        point
    }

    #[inline]
    pub fn add_watch(&mut self, standard: Standard, Watch { entered, placed }: Watch, count: f64) {
        let line = self.line;
        // Each chance is conditional on having lived to the entry.
        if let Some(y) = entered {
            self.add(-count, y, standard.survived(line.score(y)));
        }
        match placed {
            Placed::At(y) => self.add(count, y, standard.failed_at(line.score(y))),
            Placed::After(y) => self.add(count, y, standard.survived(line.score(y))),
            Placed::Before(y) => self.add(count, y, standard.failed_before(line.score(y))),
            Placed::Between { low, high, width } => {
                let term = standard.failed_between(line.score(low), line.score(high), line.slope * width);
                let y = (low + high) / 2.0;
                self.add(count, y, term.middle);
                self.gradient.slope += count * width * term.by_width;
                self.cross_information -= count * width * term.by_both;
                self.slope_information -= count * width * (2.0 * y * term.by_both + width * term.by_width_twice);
            }
        }
    }

    fn add(&mut self, count: f64, position: f64, term: Term) {
        self.value += count * term.value;
        self.gradient.offset += count * term.first;
        self.gradient.slope += count * term.first * position;
        self.offset_information -= count * term.second;
        self.cross_information -= count * term.second * position;
        self.slope_information -= count * term.second * position * position;
    }

    pub fn rise_along(&self, step: Line) -> f64 {
        self.gradient.dot(step)
    }

    pub fn information_along(&self, step: Line) -> f64 {
        self.offset_information * step.offset * step.offset
            + 2.0 * self.cross_information * step.offset * step.slope
            + self.slope_information * step.slope * step.slope
    }

    /// The position where the height of the line is independent of its slope.
    pub fn pivot(&self) -> f64 {
        self.cross_information / self.offset_information
    }

    /// Whether the surface bends down in every way that the line may move, by more than rounding could make it.
    pub fn is_peaked(&self, freedom: Freedom) -> bool {
        match freedom {
            Freedom::Along(direction) => self.information_along(direction) > 0.0,
            Freedom::Full => {
                let in_log_slope = self.information_along(Line::turn_about(self.pivot())) * self.line.slope.powi(2);
                self.offset_information > 0.0 && in_log_slope > 1e-4
            }
        }
    }

    /// The Newton step along one direction; uphill even where the surface bends the wrong way.
    pub fn step_along(&self, direction: Line) -> Line {
        let length = self.rise_along(direction) / self.information_along(direction).abs().max(1e-300);
        Line { offset: direction.offset * length, slope: direction.slope * length }
    }

    /// A step of one standard error along a direction.
    pub fn standard_step(&self, direction: Line) -> Line {
        let length = self.information_along(direction).sqrt().recip();
        Line { offset: direction.offset * length, slope: direction.slope * length }
    }
}

/// The ways in which a line may move.
#[derive(Clone, Copy, Debug)]
pub enum Freedom {
    Full,
    Along(Line),
}

/// Where on the axis a life ended.
#[derive(Clone, Copy, Debug)]
pub enum Placed {
    At(f64),
    After(f64),
    Before(f64),
    Between { low: f64, high: f64, width: f64 },
}

/// The stretch of the axis over which a unit was watched.
#[derive(Clone, Copy, Debug)]
pub struct Watch {
    /// `None` if from new.
    pub entered: Option<f64>,
    pub placed: Placed,
}
