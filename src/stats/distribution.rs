//! Life distributions. Times are in any one unit.

use statrs::function::erf::{erfc, erfc_inv};
use statrs::function::gamma::{gamma_lr, ln_gamma};
use std::f64::consts::{PI, SQRT_2};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Distribution {
    Weibull { shape: f64, scale: f64, location: f64 },
    Exponential { rate: f64, location: f64 },
    Normal { mu: f64, sigma: f64 },
    Lognormal { mu: f64, sigma: f64 },
}

use Distribution::{Exponential, Lognormal, Normal, Weibull};

fn normal_tail(z: f64) -> f64 {
    0.5 * erfc(z / SQRT_2)
}

fn normal_density(z: f64) -> f64 {
    (-0.5 * z * z).exp() / (2.0 * PI).sqrt()
}

impl Distribution {
    /// R(t): the chance of lasting beyond `t`.
    pub fn reliability(&self, t: f64) -> f64 {
        match *self {
            Weibull { shape, scale, location } => (-((t - location).max(0.0) / scale).powf(shape)).exp(),
            Exponential { rate, location } => (-rate * (t - location).max(0.0)).exp(),
            Normal { mu, sigma } => normal_tail((t - mu) / sigma),
            Lognormal { mu, sigma } => normal_tail((t.max(0.0).ln() - mu) / sigma),
        }
    }

    /// F(t) = 1 − R(t).
    pub fn unreliability(&self, t: f64) -> f64 {
        1.0 - self.reliability(t)
    }

    /// f(t).
    pub fn density(&self, t: f64) -> f64 {
        match *self {
            Weibull { .. } | Exponential { .. } => self.hazard(t) * self.reliability(t),
            Normal { mu, sigma } => normal_density((t - mu) / sigma) / sigma,
            Lognormal { .. } if t <= 0.0 => 0.0,
            Lognormal { mu, sigma } => normal_density((t.ln() - mu) / sigma) / (sigma * t),
        }
    }

    /// h(t) = f(t) / R(t).
    pub fn hazard(&self, t: f64) -> f64 {
        match *self {
            _ if t < self.location() => 0.0,
            Weibull { shape, scale, location } => shape / scale * ((t - location) / scale).powf(shape - 1.0),
            Exponential { rate, .. } => rate,
            Normal { .. } | Lognormal { .. } => self.density(t) / self.reliability(t),
        }
    }

    pub fn mean(&self) -> f64 {
        match *self {
            Weibull { shape, scale, location } => location + scale * ln_gamma(1.0 + 1.0 / shape).exp(),
            Exponential { rate, location } => location + 1.0 / rate,
            Normal { mu, .. } => mu,
            Lognormal { mu, sigma } => (mu + sigma * sigma / 2.0).exp(),
        }
    }

    /// The time at which R has fallen to `reliability`; B10 is the time at 0.9.
    pub fn time_at(&self, reliability: f64) -> f64 {
        let z = || SQRT_2 * erfc_inv(2.0 * reliability);
        match *self {
            Weibull { shape, scale, location } => location + scale * (-reliability.ln()).powf(1.0 / shape),
            Exponential { rate, location } => location - reliability.ln() / rate,
            Normal { mu, sigma } => mu + sigma * z(),
            Lognormal { mu, sigma } => (mu + sigma * z()).exp(),
        }
    }

    /// ∫₀ᵗ R: the mean time in service of a part that is replaced at age `t` at the latest.
    pub fn time_in_service(&self, t: f64) -> f64 {
        match *self {
            _ if t <= self.location() => t,
            Weibull { shape, scale, location } => {
                let x = ((t - location) / scale).powf(shape);
                match x {
                    0.0 => t,
                    f64::INFINITY => self.mean(),
                    _ => location + (self.mean() - location) * gamma_lr(1.0 / shape, x),
                }
            }
            Exponential { rate, location } => location - (-rate * (t - location)).exp_m1() / rate,
            Normal { mu, sigma } => {
                let excess = |z: f64| normal_density(z) - z * normal_tail(z);
                sigma * (excess(-mu / sigma) - excess((t - mu) / sigma))
            }
            Lognormal { mu, sigma } => {
                t * self.reliability(t) + self.mean() * normal_tail(sigma - (t.ln() - mu) / sigma)
            }
        }
    }

    /// R(age + further) / R(age): the chance that a working part lasts `further` more.
    pub fn conditional_reliability(&self, age: f64, further: f64) -> f64 {
        self.reliability(age + further) / self.reliability(age)
    }

    /// ∫ₐ^∞ R / R(a).
    pub fn mean_residual_life(&self, age: f64) -> f64 {
        (self.mean() - self.time_in_service(age)) / self.reliability(age)
    }

    /// γ, the failure-free period; zero for models that have none.
    pub fn location(&self) -> f64 {
        match *self {
            Weibull { location, .. } | Exponential { location, .. } => location,
            Normal { .. } | Lognormal { .. } => 0.0,
        }
    }

    /// Whether the hazard ever rises. If not, age replacement prevents nothing.
    pub fn ages(&self) -> bool {
        match *self {
            Weibull { shape, location, .. } => shape > 1.0 || location > 0.0,
            Exponential { location, .. } => location > 0.0,
            Normal { .. } | Lognormal { .. } => true,
        }
    }

    /// The same life with every time multiplied by `factor`.
    pub fn scaled(&self, factor: f64) -> Self {
        match *self {
            Weibull { shape, scale, location } => Weibull { shape, scale: scale * factor, location: location * factor },
            Exponential { rate, location } => Exponential { rate: rate / factor, location: location * factor },
            Normal { mu, sigma } => Normal { mu: mu * factor, sigma: sigma * factor },
            Lognormal { mu, sigma } => Lognormal { mu: mu + factor.ln(), sigma },
        }
    }
}
