//! Spreadsheets to edits.
