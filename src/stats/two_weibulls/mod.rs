//! The likelihood of two competing Weibulls, where the data does not say which failure was which.
//!
//! A mode's cumulative hazard is exp(a + β·y), with y = ln(t / centre), and the parameters are (a, ln β) of each.
//! The likelihood has no upper limit, since an ever steeper mode can take the last failure alone. So only an interior
//! maximum counts, with moderate shapes and several failures to each mode.

mod jet;

pub use jet::Vector;

use super::data::{LifeData, Outcome};
use super::distribution::Distribution;
use super::modes::Mode;
use jet::{Factor, Jet, dot, moved};

const STEEPEST: f64 = 20.0;
const FAILURES_TO_A_MODE: f64 = 3.0;
pub const FEWEST_FAILURES: u64 = 2 * FAILURES_TO_A_MODE as u64;
/// Where the climbs begin: the early mode's share of the failures, and each shape as a multiple of a single Weibull's.
const STARTS: [(f64, [f64; 2]); 4] = [(0.2, [0.35, 1.8]), (0.3, [0.6, 4.5]), (0.6, [0.6, 3.0]), (0.75, [0.85, 8.0])];

/// Positions are y, and −∞ at an age of zero.
#[derive(Clone, Copy, Debug)]
struct Row {
    entered: f64,
    reached: f64,
    failed_by: Option<f64>,
    count: f64,
}

#[derive(Clone, Debug)]
pub struct Surface {
    centre: f64,
    rows: Vec<Row>,
    failures: f64,
}

#[derive(Clone, Copy, Debug)]
pub struct Peak {
    at: Vector,
    pub value: f64,
    factor: Factor,
}

impl Peak {
    /// The parameters so many standard errors away, along four independent directions.
    pub fn beside(&self, errors: Vector) -> Vector {
        moved(self.at, self.factor.step(errors), 1.0)
    }
}

/// Σ exp(a + β·y) over the modes, which is H; or with `as_hazard`, Σ β·exp(a + β·y), which is t·h.
fn sum_of_modes(at: Vector, shapes: [f64; 2], y: f64, as_hazard: bool) -> Jet {
    let mut jet = Jet::default();
    for (mode, shape) in shapes.into_iter().enumerate().filter(|_| y.is_finite()) {
        let (a, s, rise) = (2 * mode, 2 * mode + 1, shape * y);
        let (factor, by_shape) = if as_hazard { (shape, 1.0 + rise) } else { (1.0, rise) };
        let value = factor * (at[a] + rise).exp();
        jet.value += value;
        (jet.gradient[a], jet.gradient[s]) = (value, value * by_shape);
        (jet.hessian[a][a], jet.hessian[s][s]) = (value, value * (by_shape * by_shape + rise));
        (jet.hessian[a][s], jet.hessian[s][a]) = (value * by_shape, value * by_shape);
    }
    jet
}

fn shapes(at: Vector) -> [f64; 2] {
    [at[1].exp(), at[3].exp()]
}

impl Surface {
    pub fn new(data: &LifeData) -> Self {
        let last_failure = data.outcomes().filter(|outcome| outcome.failed_by().is_some()).map(Outcome::reached);
        let centre = last_failure.fold(data.first_failure().unwrap_or(1.0), f64::max);
        let position = |age: f64| (age / centre).ln();
        let rows = data.observations().iter().map(|row| Row {
            entered: position(row.entry),
            reached: position(row.outcome.reached()),
            failed_by: row.outcome.failed_by().map(position),
            count: row.count as f64,
        });
        Self { centre, rows: rows.collect(), failures: data.failures() as f64 }
    }

    pub fn distribution(&self, at: Vector) -> Distribution {
        let mode =
            |(a, shape): (f64, f64)| Mode { shape, scale: self.centre * (-a / shape).clamp(-300.0, 300.0).exp() };
        let mut modes = [(at[0], at[1].exp()), (at[2], at[3].exp())].map(mode);
        modes.sort_by(|a, b| a.shape.total_cmp(&b.shape));
        Distribution::Competing(modes.into_iter().collect())
    }

    pub fn parameters(&self, life: &Distribution) -> Option<Vector> {
        let Distribution::Competing(modes) = life else { return None };
        let pair = |mode: Mode| [mode.shape * (self.centre / mode.scale).ln(), mode.shape.ln()];
        modes.iter().flat_map(pair).collect::<Vec<_>>().try_into().ok()
    }

    /// The log-likelihood; −∞ where it cannot be computed.
    pub fn value(&self, at: Vector) -> f64 {
        let [early, late] = shapes(at);
        let hazards =
            |y: f64| if y.is_finite() { [(at[0] + early * y).exp(), (at[2] + late * y).exp()] } else { [0.0; 2] };
        let total = |[a, b]: [f64; 2]| a + b;
        let of_row = |row: &Row| {
            let borne = hazards(row.reached);
            let failing = match row.failed_by {
                None => 0.0,
                Some(y) if y == row.reached => ((early * borne[0] + late * borne[1]) / self.centre).ln() - y,
                Some(y) => (-(total(borne) - total(hazards(y))).exp_m1()).ln(),
            };
            row.count * (failing - total(borne) + total(hazards(row.entered)))
        };
        Some(self.rows.iter().map(of_row).sum::<f64>()).filter(|value| value.is_finite()).unwrap_or(f64::NEG_INFINITY)
    }

    /// The derivatives of the log-likelihood. The value lacks a constant.
    fn derivatives(&self, at: Vector) -> Jet {
        let (shapes, mut sum) = (shapes(at), Jet::default());
        let cumulative = |y: f64| sum_of_modes(at, shapes, y, false);
        for row in &self.rows {
            let borne = cumulative(row.reached);
            sum.add(-row.count, &borne);
            if row.entered.is_finite() {
                sum.add(row.count, &cumulative(row.entered));
            }
            let Some(y) = row.failed_by else { continue };
            let failing = if y == row.reached {
                let hazard = sum_of_modes(at, shapes, y, true);
                hazard.through(hazard.value.ln(), 1.0 / hazard.value, -hazard.value.powi(-2))
            } else {
                let mut more = cumulative(y);
                more.add(-1.0, &borne);
                let odds = more.value.exp_m1().recip();
                if odds == 0.0 {
                    continue;
                }
                more.through(-odds.ln_1p(), odds, -odds * (1.0 + odds))
            };
            sum.add(row.count, &failing);
        }
        sum
    }

    /// The failures that a mode is expected to cause over the lives on record, an interval's taken to its middle.
    fn expected(&self, a: f64, shape: f64) -> f64 {
        let middle = |row: &Row| match row.failed_by {
            Some(y) if y > row.reached => ((y.exp() + row.reached.exp()) / 2.0).ln(),
            _ => row.reached,
        };
        let hazard = |y: f64| (a + shape * y).exp();
        self.rows.iter().map(|row| row.count * (hazard(middle(row)) - hazard(row.entered))).sum()
    }

    /// The highest maximum that counts, given the shape of a single Weibull.
    pub fn maximum(&self, single_shape: f64) -> Option<Peak> {
        let from_start = |(share, multiples): (f64, [f64; 2])| {
            let [early, late] = multiples.map(|multiple| (multiple * single_shape).min(0.8 * STEEPEST));
            let early = early.min(late / 3.0);
            let offset = |share: f64, shape| (share * self.failures / self.expected(0.0, shape)).ln();
            self.climb([offset(share, early), early.ln(), offset(1.0 - share, late), late.ln()])
        };
        STARTS.into_iter().filter_map(from_start).max_by(|a, b| a.value.total_cmp(&b.value))
    }

    /// The maximum next to a fit.
    pub fn peak_near(&self, life: &Distribution) -> Option<Peak> {
        self.climb(self.parameters(life)?)
    }

    /// Newton's method, damped wherever its step fails (Levenberg).
    fn climb(&self, mut at: Vector) -> Option<Peak> {
        let (mut here, mut damping) = (self.derivatives(at), 0.0);
        for _ in 0..80 {
            let step = here.factor(damping).map(|factor| factor.solve(here.gradient));
            if let Some(step) = step.filter(|step| damping == 0.0 && dot(*step, here.gradient) < 1e-10 * self.failures)
            {
                return self.admitted(moved(at, step, 1.0), here.factor(0.0)?);
            }
            // A shape changes by a factor of two at most.
            let next = step.map(|step| moved(at, step, (0.7 / step[1].abs().max(step[3].abs())).min(1.0)));
            match next.map(|next| (next, self.derivatives(next))).filter(|(_, there)| there.value > here.value) {
                Some(higher) => {
                    (at, here) = higher;
                    damping = if damping > 0.01 * self.failures { damping / 8.0 } else { 0.0 };
                }
                None => damping = (4.0 * damping).max(0.02 * self.failures),
            }
            if shapes(at).iter().any(|shape| !(0.02..2.0 * STEEPEST).contains(shape)) || damping > 1e6 * self.failures {
                break;
            }
        }
        None
    }

    fn admitted(&self, at: Vector, factor: Factor) -> Option<Peak> {
        let [early, late] = shapes(at);
        let is_sound = |a, shape| shape <= STEEPEST && self.expected(a, shape) >= FAILURES_TO_A_MODE;
        let is_two = (late / early).ln().abs() > 0.05 && is_sound(at[0], early) && is_sound(at[2], late);
        is_two.then(|| Peak { at, value: self.value(at), factor })
    }
}
