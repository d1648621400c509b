//! Distributions, fitting, bounds and tests. Knows nothing of assets, files or units.

mod distribution;
pub mod solve;

pub use distribution::Distribution;
