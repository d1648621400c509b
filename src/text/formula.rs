//! The apostrophe that keeps a spreadsheet from running text as a formula. An export adds it and an import takes it off.
//!
//! Where the list separator is `;`, a spreadsheet ignores the quotes of a comma-separated file. Each `;` and line
//! break in a text then starts a cell too.

use std::borrow::Cow;

const CELL_ENDS: [char; 2] = [';', '\n'];

/// Text that already has an apostrophe counts too, so that taking one off is always right.
fn is_formula(cell: &str) -> bool {
    cell.trim_start_matches(|c: char| matches!(c, '\'' | '"') || c.is_whitespace()).starts_with(['=', '+', '-', '@'])
}

pub fn guarded(text: &str) -> String {
    text.split_inclusive(CELL_ENDS).flat_map(|cell| [if is_formula(cell) { "'" } else { "" }, cell]).collect()
}

pub fn unguarded(text: &str) -> Cow<'_, str> {
    if !text.contains('\'') {
        return text.into();
    }
    // Other programs guard a leading tab or line break as well.
    let text = text.strip_prefix('\'').filter(|rest| rest.starts_with(['\t', '\n'])).unwrap_or(text);
    text.split_inclusive(CELL_ENDS)
        .map(|cell| cell.strip_prefix('\'').filter(|it| is_formula(it)).unwrap_or(cell))
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_part_of_a_text_is_a_formula_and_the_text_comes_back() {
        for (text, safe) in [
            ("x;=1+1;y", "x;'=1+1;y"),
            ("@a\n +1;\"=2\"", "'@a\n' +1;'\"=2\""),
            ("'=1;'-2", "''=1;''-2"),
            ("it's a-b; 'c'", "it's a-b; 'c'"),
        ] {
            assert_eq!((&*guarded(text), &*unguarded(safe)), (safe, text));
        }
    }
}
