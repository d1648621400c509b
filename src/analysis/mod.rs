//! Results: a pure function of a project and a date.

pub mod models;
