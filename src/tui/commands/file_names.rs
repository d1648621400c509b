//! File names as they are typed and completed.

use crate::tui::layers::Suggestion;
use std::path::{Path, PathBuf};

/// A typed file name, with `~/` as the shell would read it.
pub fn expand_home(name: &str) -> Result<PathBuf, String> {
    match (name.trim(), crate::project::folders::home()) {
        ("", _) => Err("type a file name; Esc cancels".into()),
        (name, Some(home)) if name.starts_with("~/") => Ok(home.join(&name[2..])),
        (name, _) => Ok(name.into()),
    }
}

/// The files and folders that start as `typed` does.
pub fn complete_file(typed: &str) -> Vec<Suggestion> {
    let (folder, start) = typed.split_at(typed.rfind('/').map_or(0, |slash| slash + 1));
    let entries = std::fs::read_dir(expand_home(folder).as_deref().unwrap_or(Path::new(".")))
        .into_iter()
        .flatten()
        .flatten()
        .take(5000);
    let mut names: Vec<_> = entries
        .filter_map(|entry| Some((entry.file_name().into_string().ok()?, entry.path())))
        .filter(|(name, _)| name.starts_with(start) && (!name.starts_with('.') || start.starts_with('.')))
        .map(|(name, path)| format!("{folder}{name}{}", if path.is_dir() { "/" } else { "" }))
        .collect();
    names.sort();
    names.into_iter().map(|name| Suggestion::new(name, "")).collect()
}

pub fn existing_file(name: &str) -> Result<PathBuf, String> {
    Some(expand_home(name)?).filter(|file| file.is_file()).ok_or("there is no such file; Tab completes names".into())
}
