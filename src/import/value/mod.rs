//! What the text of a cell means.

mod number;

pub use number::{DecimalMark, Numeral};
