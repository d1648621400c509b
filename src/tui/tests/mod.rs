//! The workbench driven by key scripts, with snapshots of the screen.

mod decisions;
mod driver;
mod views;

pub use driver::Driver;
