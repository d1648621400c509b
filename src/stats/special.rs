//! Special functions that keep their relative accuracy in the tails and accept any argument.

use super::solve::{Probe, root};
use libm::{erfc, lgamma};
use statrs::function::beta::checked_beta_reg;
use statrs::function::erf::erfc_inv;
use std::f64::consts::SQRT_2;

const LN_SQRT_TAU: f64 = 0.918_938_533_204_672_8;
/// From here Laplace's continued fraction for the normal tail converges within its 40 terms.
const FAR_TAIL: f64 = 5.0;

pub fn ln_normal_density(z: f64) -> f64 {
    -0.5 * z * z - LN_SQRT_TAU
}

/// 1 − Φ(z).
pub fn normal_tail(z: f64) -> f64 {
    0.5 * erfc(z / SQRT_2)
}

pub fn ln_normal_tail(z: f64) -> f64 {
    if z < 0.0 {
        (-normal_tail(-z)).ln_1p()
    } else if z < FAR_TAIL {
        normal_tail(z).ln()
    } else {
        ln_normal_density(z) - normal_hazard(z).ln()
    }
}

/// φ(z) / (1 − Φ(z)).
pub fn normal_hazard(z: f64) -> f64 {
    if z < FAR_TAIL { ln_normal_density(z).exp() / normal_tail(z) } else { z + normal_residual(z) }
}

/// E[Z − z | Z > z], which is the hazard less z.
pub fn normal_residual(z: f64) -> f64 {
    if z < FAR_TAIL { normal_hazard(z) - z } else { (1..=40).rev().fold(0.0, |rest, k| f64::from(k) / (z + rest)) }
}

/// The z that has `tail` above it.
pub fn normal_score(tail: f64) -> f64 {
    if tail.is_nan() { tail } else { SQRT_2 * erfc_inv(2.0 * tail.clamp(0.0, 1.0)) }
}

/// The z of a two-sided interval.
pub fn two_sided_score(confidence: f64) -> f64 {
    normal_score((1.0 - confidence) / 2.0)
}

/// Whether [`gamma_series`] or [`gamma_fraction`] is the one that converges quickly.
pub fn suits_gamma_series(a: f64, x: f64) -> bool {
    x < a + 1.0
}

const MOST_TERMS: u32 = 100_000;

/// a·γ(a, x)·eˣ/xᵃ = Σ xᵏ / ((a+1)…(a+k)).
pub fn gamma_series(a: f64, x: f64) -> f64 {
    let (mut sum, mut term) = (1.0, 1.0);
    for k in 1..MOST_TERMS {
        term *= x / (a + f64::from(k));
        sum += term;
        if term <= sum * f64::EPSILON / 4.0 {
            break;
        }
    }
    sum
}

/// Γ(a, x)·eˣ/xᵃ, by Legendre's continued fraction.
pub fn gamma_fraction(a: f64, x: f64) -> f64 {
    let mut denominator = x + 1.0 - a;
    let (mut upper, mut lower) = (f64::INFINITY, 1.0 / denominator);
    let mut value = lower;
    for k in (1..MOST_TERMS).map(f64::from) {
        let numerator = k * (a - k);
        denominator += 2.0;
        lower = 1.0 / (denominator + numerator * lower);
        upper = denominator + numerator / upper;
        value *= upper * lower;
        if value == 0.0 || (upper * lower - 1.0).abs() <= 2.0 * f64::EPSILON {
            break;
        }
    }
    value
}

/// The probability on each side of a point.
pub struct Tails {
    pub below: f64,
    pub above: f64,
}

/// The regularised incomplete gamma functions P(a, x) and Q(a, x).
pub fn gamma_tails(a: f64, x: f64) -> Tails {
    let from_below = |below: f64| Tails { below, above: 1.0 - below };
    if x <= 0.0 || x == f64::INFINITY {
        return from_below(if x > 0.0 { 1.0 } else { 0.0 });
    }
    if a > 1e7 {
        // Wilson and Hilferty: the cube root is normal.
        let z = ((x / a).cbrt() - 1.0 + 1.0 / (9.0 * a)) * 3.0 * a.sqrt();
        return Tails { below: normal_tail(-z), above: normal_tail(z) };
    }
    let ln_front = a * x.ln() - x;
    if suits_gamma_series(a, x) {
        from_below(((ln_front - lgamma(a + 1.0)).exp() * gamma_series(a, x)).min(1.0))
    } else {
        let above = (ln_front - lgamma(a)).exp() * gamma_fraction(a, x);
        Tails { below: 1.0 - above, above }
    }
}

/// The root of a rising function of a positive number, searched for on the log scale.
fn positive_root(mut f: impl FnMut(f64) -> f64) -> f64 {
    let mut probe = |at: f64| Probe { at, value: f(at.exp()) };
    let (low, high) = (probe(-100.0), probe(100.0));
    root(low, high, 1e-13, |at| probe(at).value).exp()
}

/// The point of a unit gamma distribution with `below` under it: half that of χ² with 2a degrees of freedom.
pub fn gamma_quantile(a: f64, below: f64) -> f64 {
    positive_root(|x| gamma_tails(a, x).below - below)
}

/// The t that Student's distribution exceeds in size with probability `chance`.
pub fn student_critical(freedom: f64, chance: f64) -> f64 {
    if freedom > 1e4 {
        let z = normal_score(chance / 2.0);
        return z + (z.powi(3) + z) / (4.0 * freedom);
    }
    positive_root(|t| chance - checked_beta_reg(freedom / 2.0, 0.5, freedom / (freedom + t * t)).unwrap_or(0.0))
}

/// The median of Beta(a, b), for a and b from 1.
pub fn beta_median(a: f64, b: f64) -> f64 {
    const LARGE: f64 = 1e6;
    // Kerman's approximation, whose relative error is about 0.02 / a².
    let rough = |b: f64| (a - 1.0 / 3.0) / (a + b - 2.0 / 3.0);
    if a > b {
        return 1.0 - beta_median(b, a);
    } else if a > 200.0 {
        return rough(b);
    } else if b > LARGE {
        return beta_median(a, LARGE) * rough(b) / rough(LARGE);
    }
    let ln_beta = lgamma(a) + lgamma(b) - lgamma(a + b);
    (0..3).fold(rough(b), |x, _| {
        let density = ((a - 1.0) * x.ln() + (b - 1.0) * (-x).ln_1p() - ln_beta).exp();
        x - (checked_beta_reg(a, b, x).unwrap_or(0.5) - 0.5) / density
    })
}
