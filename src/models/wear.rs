//! A least-squares line through wear readings, and the age at which it reaches a limit.

use super::finite;
use crate::stats::student_critical;

#[derive(Clone, Copy, Debug)]
pub struct WearLine {
    /// The means of the ages and of the readings, which the line passes through.
    centre: (f64, f64),
    pub slope: f64,
    points: f64,
    /// Σ (age − mean age)².
    spread: f64,
    /// The variance of the readings about the line. Two points give none.
    scatter: Option<f64>,
}

impl WearLine {
    /// Each point is an age and a reading. `None` without two different ages.
    pub fn through(readings: &[(f64, f64)]) -> Option<Self> {
        let points = readings.len() as f64;
        let sum = |term: &dyn Fn(f64, f64) -> f64| readings.iter().map(|&(age, value)| term(age, value)).sum::<f64>();
        let centre = (sum(&|age, _| age) / points, sum(&|_, value| value) / points);
        let spread = Some(sum(&|age, _| (age - centre.0).powi(2))).filter(|spread| *spread > 1e-12)?;
        let slope = finite(sum(&|age, value| (age - centre.0) * (value - centre.1)) / spread)?;
        let squares = sum(&|age, value| (value - centre.1 - slope * (age - centre.0)).powi(2));
        Some(Self { centre, slope, points, spread, scatter: finite(squares / (points - 2.0)).filter(|_| points > 2.0) })
    }

    pub fn at(&self, age: f64) -> f64 {
        self.centre.1 + self.slope * (age - self.centre.0)
    }

    /// `toward` is 1 if wear raises the readings, and −1 if it lowers them. `None` if the line does not go that way.
    pub fn reaches(&self, limit: f64, toward: f64) -> Option<f64> {
        finite(self.centre.0 + (limit - self.centre.1) / self.slope).filter(|_| self.slope * toward > 0.0)
    }

    /// Half the width of the two-sided confidence band: t·s·√(1/n + (age − mean age)²/spread).
    pub fn margin(&self, age: f64, confidence: f64) -> Option<f64> {
        Some((self.band(confidence)? * (1.0 / self.points + (age - self.centre.0).powi(2) / self.spread)).sqrt())
    }

    /// (t·s)².
    fn band(&self, confidence: f64) -> Option<f64> {
        Some(self.scatter? * student_critical(self.points - 2.0, 1.0 - confidence).powi(2))
    }

    /// The first age from `from` on at which the band touches the limit (Fieller's interval).
    pub fn earliest(&self, limit: f64, toward: f64, confidence: f64, from: f64) -> Option<f64> {
        if toward * (limit - self.at(from)) <= self.margin(from, confidence)? {
            return Some(from);
        }
        // With u the age less the mean age: (gap − slope·u)² = band·(1/n + u²/spread).
        let (band, gap, slope) = (self.band(confidence)?, toward * (limit - self.centre.1), toward * self.slope);
        let (square, linear, constant) =
            (slope.powi(2) - band / self.spread, gap * slope, gap.powi(2) - band / self.points);
        let root = (linear.powi(2) - square * constant).max(0.0).sqrt();
        let ages = [linear + root, linear - root].map(|divisor| self.centre.0 + constant / divisor);
        ages.into_iter()
            .filter(|age| age.is_finite() && *age >= from && gap >= slope * (age - self.centre.0) - 1e-9 * gap.abs())
            .reduce(f64::min)
    }
}
