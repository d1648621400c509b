//! A distribution known by its first three moments.

use crate::stats::Distribution;

#[derive(Clone, Copy, Debug)]
pub(super) struct Moments {
    pub mean: f64,
    pub variance: f64,
    /// The third central moment.
    pub third: f64,
}

impl Moments {
    /// Of (value, weight) pairs.
    pub fn of(points: &[(f64, f64)]) -> Moments {
        let total = points.iter().map(|(_, weight)| weight).sum::<f64>().max(f64::MIN_POSITIVE);
        let about = |centre: f64, power: i32| {
            points.iter().map(|(value, weight)| weight / total * (value - centre).powi(power)).sum::<f64>()
        };
        let mean = about(0.0, 1);
        Moments { mean, variance: about(mean, 2), third: about(mean, 3) }
    }

    /// Of the sum with `count` independent others.
    pub fn plus(self, count: f64, other: Moments) -> Moments {
        Moments {
            mean: self.mean + count * other.mean,
            variance: self.variance + count * other.variance,
            third: self.third + count * other.third,
        }
    }

    /// By the gamma distribution with these moments, in Wilson and Hilferty's approximation.
    pub fn chance_within(self, value: f64) -> f64 {
        let x = (value - self.mean) / self.variance.sqrt();
        let skew = self.third / self.variance.powf(1.5);
        let cube = 1.0 + skew * x / 2.0;
        if !cube.is_finite() || cube <= 0.0 {
            return f64::from(value >= self.mean);
        }
        let z = if skew.abs() < 1e-6 { x } else { 6.0 / skew * (cube.cbrt() - 1.0) + skew / 6.0 };
        Distribution::Normal { mu: 0.0, sigma: 1.0 }.unreliability(z)
    }
}
