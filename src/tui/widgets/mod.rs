//! What views and popups are drawn with.

pub mod panel;
pub mod plot;
pub mod text;
pub mod tornado;

/// The first of `all` rows to show in `room`, so that `row` is in view. It moves by half a page at a time.
pub fn scroll(top: usize, row: usize, room: usize, all: usize) -> usize {
    let top = if (top..top + room).contains(&row) { top } else { row.saturating_sub(room / 2) };
    top.min(all.saturating_sub(room))
}
