//! The project: its model, units, validation and edits, and the file that holds it.

pub mod disk;
mod node;
mod path;
mod problem;
pub mod yaml;

pub use node::Node;
pub use path::{Path, Step};
pub use problem::{Problem, Problems};
