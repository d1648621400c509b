//! How much a file may hold. A small file can describe a vast sheet, so cells and text are counted as they are made.

use super::column_letter;
use crate::text::number::grouped;

pub const MOST_FILE_BYTES: u64 = 200_000_000;
pub const MOST_UNPACKED_BYTES: u64 = 500_000_000;
pub const MOST_ROWS: usize = 500_000;
pub const MOST_COLUMNS: usize = 1_000;
pub const MOST_CELLS: usize = 10_000_000;

pub fn megabytes(bytes: u64) -> String {
    format!("{} MB", bytes / 1_000_000)
}

pub fn too_many_cells() -> String {
    format!("the file is over the limit of {} cells; split it, or delete unused sheets", grouped(MOST_CELLS as f64))
}

/// What all the sheets of one file have used so far.
#[derive(Default)]
pub struct Budget {
    cells: usize,
    text_bytes: u64,
}

impl Budget {
    pub fn spend(&mut self, cells: usize, text_bytes: usize) -> Result<(), String> {
        self.cells += cells;
        self.text_bytes += text_bytes as u64;
        if self.cells > MOST_CELLS {
            return Err(too_many_cells());
        }
        if self.text_bytes > MOST_UNPACKED_BYTES {
            return Err(format!("the file's text is over the limit of {}; split it", megabytes(MOST_UNPACKED_BYTES)));
        }
        Ok(())
    }
}

pub fn check_place(row: usize, column: usize) -> Result<(), String> {
    if row < MOST_ROWS && column < MOST_COLUMNS {
        return Ok(());
    }
    Err(format!(
        "cell {}{} lies beyond the limit of {} rows and {} columns; delete stray cells, or split the table",
        column_letter(column),
        row.saturating_add(1),
        grouped(MOST_ROWS as f64),
        grouped(MOST_COLUMNS as f64)
    ))
}
