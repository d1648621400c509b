//! The projects opened lately. The list is only a convenience, so every failure is silent.

use crate::project::disk;
use std::ffi::OsStr;
use std::fs;
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};

const MOST: usize = 20;
const FILE: &str = "recent";

/// Newest first, without those that are gone.
pub fn list(state_folder: Option<&Path>) -> Vec<PathBuf> {
    state_folder.map(list_in).unwrap_or_default()
}

pub fn note(state_folder: Option<&Path>, project: &Path) {
    state_folder.and_then(|folder| note_in(folder, project));
}

pub(super) fn list_in(folder: &Path) -> Vec<PathBuf> {
    let bytes = disk::read(&folder.join(FILE)).unwrap_or_default();
    let paths = bytes.split(|byte| *byte == b'\n').take(MOST).map(|line| PathBuf::from(OsStr::from_bytes(line)));
    paths.filter(|path| path.is_absolute() && path.is_file()).collect()
}

pub(super) fn note_in(folder: &Path, project: &Path) -> Option<()> {
    let project = project.canonicalize().ok().filter(|path| !path.as_os_str().as_bytes().contains(&b'\n'))?;
    let mut paths = list_in(folder);
    if paths.first() == Some(&project) {
        return Some(());
    }
    paths.retain(|path| *path != project);
    paths.insert(0, project);
    let lines = paths.iter().take(MOST).flat_map(|path| [path.as_os_str().as_bytes(), b"\n"]);
    fs::create_dir_all(folder).ok()?;
    // Not synced: that would delay the first frame, and a torn list costs nothing.
    fs::write(folder.join(FILE), lines.collect::<Vec<_>>().concat()).ok()
}
