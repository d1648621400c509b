//! Tables to files.

mod calendar;
mod csv;
mod format;
mod grid;
mod html;
mod json;
mod markdown;
mod matrix;
mod minutes;
mod plain;
mod report;
mod summary;
#[cfg(test)]
mod tests;
mod text;
mod xlsx;

pub use csv::clipboard;
pub use format::FileFormat;
pub use minutes::minutes;
pub use plain::PlainFormat;

use crate::project::{Problems, disk, yaml};
use crate::tables::{Results, Table};
use grid::Grid;
use std::path::Path;
use summary::Masthead;

/// A table, and the rows of it to write.
#[derive(Clone, Copy)]
pub struct Excerpt<'a> {
    pub table: &'a Table,
    pub rows: &'a [usize],
}

#[derive(Clone, Copy)]
pub enum Scope<'a> {
    Everything,
    Table(Excerpt<'a>),
}

/// The bytes of an export, or why this scope does not fit this format.
pub fn render(results: &Results, scope: Scope, format: FileFormat) -> Result<Vec<u8>, String> {
    let text = match (format, scope) {
        (FileFormat::Text, Scope::Everything) => text::page(&Masthead::of(results), &report::grids(results)),
        (FileFormat::Text, Scope::Table(excerpt)) => text::table(&Grid::of(excerpt)),
        (FileFormat::Markdown, Scope::Everything) => markdown::page(&Masthead::of(results), &report::grids(results)),
        (FileFormat::Markdown, Scope::Table(Excerpt { table, rows }))
            if table.name == "changes" && rows == table.all_rows() =>
        {
            minutes(results)
        }
        (FileFormat::Markdown, Scope::Table(excerpt)) => markdown::table(&Grid::of(excerpt)),
        (FileFormat::Json, Scope::Everything) => json::tables(results),
        (FileFormat::Json, Scope::Table(excerpt)) => json::table(excerpt),
        (FileFormat::Csv, Scope::Everything) => return Err("CSV holds one table; choose a table, or xlsx".into()),
        (FileFormat::Csv, Scope::Table(excerpt)) => return csv::table(excerpt),
        (FileFormat::Html, _) => html::page(results, scope)?,
        (FileFormat::Xlsx, _) => return xlsx::workbook(results, scope),
        (FileFormat::Ics, _) => calendar::plan(results, scope)?,
    };
    Ok(text.into_bytes())
}

/// Writes an export, replacing an older one but never a project.
pub fn write_file(file: &Path, bytes: &[u8]) -> Result<(), Problems> {
    let is_yaml = file
        .extension()
        .is_some_and(|extension| extension.eq_ignore_ascii_case("yaml") || extension.eq_ignore_ascii_case("yml"));
    let holds_project = || {
        let text = disk::read(file).ok().and_then(|bytes| crate::text::decode(&bytes).ok());
        text.and_then(|(text, _)| yaml::parse(&text).ok()).is_some_and(|root| root.get("format").is_some())
    };
    if file.is_file() && (is_yaml || holds_project()) {
        return Err(Problems::from(
            "this is a project, and an export would destroy it; choose another name".to_string(),
        )
        .in_file(file));
    }
    disk::overwrite(file, bytes)
}
