//! Tables to files.

pub mod csv;
pub mod json;
pub mod text;

use crate::project::{Problems, disk, yaml};
use crate::tables::Table;
use std::path::Path;

/// A table, and the rows of it to write.
#[derive(Clone, Copy)]
pub struct Excerpt<'a> {
    pub table: &'a Table,
    pub rows: &'a [usize],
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
