//! Where andal keeps a user's own files. With no home there are none, and that is no error.

use directories::ProjectDirs;
use std::path::PathBuf;

fn folders() -> Option<ProjectDirs> {
    ProjectDirs::from("", "", "andal")
}

/// Journals and the list of recent projects.
pub fn state() -> Option<PathBuf> {
    folders().map(|folders| folders.state_dir().unwrap_or(folders.data_local_dir()).into())
}

/// Settings, key bindings and themes.
pub fn config() -> Option<PathBuf> {
    folders().map(|folders| folders.config_dir().into())
}
