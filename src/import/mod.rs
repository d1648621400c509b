//! Spreadsheets to edits.

pub mod life_file;
mod value;
mod vocabulary;
mod workbook;

pub use workbook::Workbook;

/// Told the share of a step that is done, from 0 to 1.
pub type Progress<'a> = &'a dyn Fn(f64);
