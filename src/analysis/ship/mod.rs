//! The whole project, from its items.

pub mod allocation;
pub mod economics;
pub mod findings;
pub mod plan;
pub mod scope;
pub mod spares;
pub mod systems;
pub mod totals;
pub mod voyage;
