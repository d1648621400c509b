//! Plain text in aligned columns.

use super::Excerpt;
use crate::text::printable;
use unicode_width::UnicodeWidthStr;

/// One very long cell should not push every row apart.
const WIDEST_COLUMN: usize = 48;

pub fn table(Excerpt { table, rows }: Excerpt) -> String {
    let columns = table.main_columns(rows);
    let mut lines = vec![columns.iter().map(|column| column.title.clone()).collect::<Vec<_>>()];
    lines.extend(rows.iter().map(|&row| columns.iter().map(|column| column.show(row)).collect()));
    let widths: Vec<_> = (0..columns.len())
        .map(|at| lines.iter().map(|cells| cells[at].width()).max().unwrap_or(0).min(WIDEST_COLUMN))
        .collect();
    let align = |cells: &Vec<String>| {
        let padded = cells.iter().zip(&columns).zip(&widths).map(|((cell, column), width)| {
            let padding = " ".repeat(width.saturating_sub(cell.width()));
            if column.format.is_numeric() { padding + cell } else { format!("{cell}{padding}") }
        });
        format!("{}\n", padded.collect::<Vec<_>>().join("  ").trim_end())
    };
    let body = if rows.is_empty() { "(none)\n".into() } else { lines.iter().map(align).collect::<String>() };
    let notes: String = table.notes.iter().map(|note| format!("{}\n", printable(note))).collect();
    format!("{}\n\n{body}{}{notes}", printable(&table.title), if notes.is_empty() { "" } else { "\n" })
}
