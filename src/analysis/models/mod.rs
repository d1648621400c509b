//! The mathematics of maintenance, as pure functions on plain numbers. The formulas are in `docs/decisions.md`.

mod advice;
mod cycle;
mod policy;

pub use advice::{Advice, Conflict, Input, Limit, Why};
pub use cycle::{Cbr, Figures, Part, PerReplacement, Yearly};
pub use policy::{Goal, Policy, advise};

fn finite(value: f64) -> Option<f64> {
    value.is_finite().then_some(value)
}
