//! The two standard distributions that every model reduces to, and what one unit adds to the log-likelihood.

use super::model::Model;
use super::special::{ln_normal_density, ln_normal_tail, normal_hazard, normal_residual, normal_score, normal_tail};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Standard {
    /// The smallest extreme value, which is the log of a Weibull life: R = exp(−eᶻ).
    Extreme,
    Normal,
}

/// A log-probability with its first two derivatives in z.
#[derive(Clone, Copy, Debug)]
pub struct Term {
    pub value: f64,
    pub first: f64,
    pub second: f64,
}

/// The log-probability of an interval, with derivatives in its middle and its width.
#[derive(Clone, Copy, Debug)]
pub struct IntervalTerm {
    pub middle: Term,
    pub by_width: f64,
    pub by_width_twice: f64,
    pub by_both: f64,
}

impl Standard {
    pub fn of(model: Model) -> Self {
        if matches!(model, Model::Normal | Model::Lognormal) { Self::Normal } else { Self::Extreme }
    }

    pub fn reliability(self, z: f64) -> f64 {
        match self {
            Self::Extreme => (-z.exp()).exp(),
            Self::Normal => normal_tail(z),
        }
    }

    pub fn score_at_reliability(self, reliability: f64) -> f64 {
        match self {
            Self::Extreme => (-reliability.ln()).ln(),
            Self::Normal => normal_score(reliability),
        }
    }

    pub fn score_at_unreliability(self, unreliability: f64) -> f64 {
        match self {
            Self::Extreme => (-(-unreliability).ln_1p()).ln(),
            Self::Normal => -normal_score(unreliability),
        }
    }

    /// ln f(z).
    pub fn failed_at(self, z: f64) -> Term {
        match self {
            Self::Extreme => {
                let hazard = z.exp();
                Term { value: z - hazard, first: 1.0 - hazard, second: -hazard }
            }
            Self::Normal => Term { value: ln_normal_density(z), first: -z, second: -1.0 },
        }
    }

    /// ln R(z).
    pub fn survived(self, z: f64) -> Term {
        match self {
            Self::Extreme => {
                let value = -z.exp();
                Term { value, first: value, second: value }
            }
            Self::Normal => {
                let hazard = normal_hazard(z);
                Term { value: ln_normal_tail(z), first: -hazard, second: -hazard * normal_residual(z) }
            }
        }
    }

    /// ln F(z).
    pub fn failed_before(self, z: f64) -> Term {
        match self {
            Self::Extreme if z < -36.0 => Term { value: z, first: 1.0, second: 0.0 },
            Self::Extreme if z > 6.5 => Term { value: 0.0, first: 0.0, second: 0.0 },
            Self::Extreme => {
                let hazard = z.exp();
                let first = hazard / hazard.exp_m1();
                let value = if z < 0.0 { (-(-hazard).exp_m1()).ln() } else { (-(-hazard).exp()).ln_1p() };
                Term { value, first, second: first * (1.0 - hazard - first) }
            }
            Self::Normal => {
                let mirrored = self.survived(-z);
                Term { first: -mirrored.first, ..mirrored }
            }
        }
    }

    /// ln(F(high) − F(low)). The width is given apart, since it can be lost in the difference.
    pub fn failed_between(self, low: f64, high: f64, width: f64) -> IntervalTerm {
        let density = self.failed_at((low + high) / 2.0);
        if width * (1.0 + density.first.abs()) < 1e-4 {
            let middle = Term { value: density.value + width.ln(), ..density };
            return IntervalTerm { middle, by_width: 1.0 / width, by_width_twice: -width.powi(-2), by_both: 0.0 };
        }
        // P = e^near − e^far, in whichever tail is the smaller. `side` is how the near end moves with the width.
        let (near, far, side) = if low > 0.0 {
            (self.survived(low), self.survived(high), -0.5)
        } else {
            (self.failed_before(high), self.failed_before(low), 0.5)
        };
        let odds = (near.value - far.value).exp_m1().recip();
        let far = if odds == 0.0 { near } else { far };
        let (apart, together, bend) = (near.first - far.first, near.first + far.first, odds * (1.0 + odds));
        let curve = near.second + odds * (near.second - far.second);
        IntervalTerm {
            middle: Term {
                value: near.value - odds.ln_1p(),
                first: near.first + odds * apart,
                second: curve - bend * apart * apart,
            },
            by_width: side * (near.first + odds * together),
            by_width_twice: (curve - bend * together * together) / 4.0,
            by_both: side * (near.second + odds * (near.second + far.second) - bend * apart * together),
        }
    }
}
