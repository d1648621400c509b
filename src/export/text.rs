//! Plain text in aligned columns.

use super::grid::Grid;
use super::summary::Masthead;
use unicode_width::UnicodeWidthStr;

/// A longer cell goes on over several lines, so that it does not push every row apart.
const WIDEST_COLUMN: usize = 48;

/// The last column has nothing to push, and stays on one line for `grep`.
fn lines(cells: &[String]) -> Vec<Vec<String>> {
    let split = |(at, cell): (usize, &String)| match cell.width() > WIDEST_COLUMN && at + 1 < cells.len() {
        true => textwrap::wrap(cell, WIDEST_COLUMN).into_iter().map(String::from).collect(),
        false => vec![cell.clone()],
    };
    let mut parts: Vec<_> = cells.iter().enumerate().map(split).map(Vec::into_iter).collect();
    let height = parts.iter().map(ExactSizeIterator::len).max().unwrap_or(0);
    (0..height).map(|_| parts.iter_mut().map(|part| part.next().unwrap_or_default()).collect()).collect()
}

fn body(grid: &Grid) -> String {
    let titles: Vec<_> = grid.headings.iter().map(|heading| heading.title.clone()).collect();
    let lines: Vec<_> = [&titles].into_iter().chain(&grid.rows).flat_map(|cells| lines(cells)).collect();
    let widths: Vec<_> =
        (0..titles.len()).map(|at| lines.iter().map(|cells| cells[at].width()).max().unwrap_or(0)).collect();
    let align = |cells: &Vec<String>| {
        let padded = cells.iter().zip(&grid.headings).zip(&widths).map(|((cell, heading), width)| {
            let padding = " ".repeat(width - cell.width());
            if heading.format.is_numeric() { padding + cell } else { format!("{cell}{padding}") }
        });
        format!("{}\n", padded.collect::<Vec<_>>().join("  ").trim_end())
    };
    lines.iter().map(align).collect()
}

pub fn table(grid: &Grid) -> String {
    let body = if grid.rows.is_empty() { "(none)\n".into() } else { body(grid) };
    let notes: String = grid.notes.iter().map(|note| format!("{note}\n")).collect();
    format!("{}\n\n{body}{}{notes}", grid.title, if notes.is_empty() { "" } else { "\n" })
}

pub fn page(masthead: &Masthead, grids: &[Grid]) -> String {
    let mut page = format!("{}\n{}\n", masthead.title, "=".repeat(masthead.title.width().min(80)));
    page.extend(masthead.facts.iter().map(|fact| format!("{}: {}\n", fact.label, fact.show())));
    for grid in grids {
        let underlined = format!("\n{}\n", "-".repeat(grid.title.width()));
        page += &format!("\n{}", table(grid).replacen("\n\n", &underlined, 1));
    }
    page
}
