//! Finding the journals that a project's earlier workbenches left behind.

use super::format::fingerprint;
use super::{Journal, read};
use crate::project::Document;
use crate::project::disk::Lock;
use crate::project::edit::Change;
use serde_json::Value;
use std::fs::{self, File, OpenOptions};
use std::io::{self, BufRead, BufReader, ErrorKind, Read};
use std::os::fd::AsRawFd;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::SystemTime;

pub struct Abandoned {
    pub changes: Vec<Arc<Change>>,
    pub written: SystemTime,
    /// The file that the changes were made to, if the project has since been renamed or moved.
    pub former_file: Option<String>,
    path: PathBuf,
    _lock: File,
}

impl Journal {
    /// The journals of `document` that no running workbench holds, oldest first. One that fails to open is a trouble.
    pub fn abandoned(&mut self, document: &Document) -> Vec<Abandoned> {
        let Some(folder) = self.folder.clone() else { return Vec::new() };
        let mut fail = |path: &Path, error: io::Error| {
            let place = path.display();
            self.trouble =
                Some(format!("Unsaved work may be waiting, but its journal cannot be read: {error}. See {place}"));
        };
        let listed = fs::read_dir(&folder).and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
        let paths: Vec<PathBuf> = listed.unwrap_or_else(|error| {
            if !matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory) {
                fail(&folder, error);
            }
            Vec::new()
        });
        let (prefix, mut found) = (fingerprint(&self.subject), Vec::new());
        for path in paths {
            let is_own = path.file_name().is_some_and(|name| name.to_string_lossy().starts_with(&prefix));
            let orphan = (!is_own && document.file.is_some()).then(|| Orphan::at(&path)).flatten();
            if !is_own && !orphan.as_ref().is_some_and(|orphan| orphan.may_be_of(document)) {
                continue;
            }
            match (Abandoned::open(&path, document), orphan) {
                (Ok(journal), None) => found.extend(journal),
                (Ok(journal), Some(orphan)) => {
                    found.extend(journal.and_then(|journal| orphan.adopt(journal, document)))
                }
                // Another workbench has just dealt with it.
                (Err(error), _) if error.kind() == ErrorKind::NotFound => {}
                (Err(error), _) => fail(&path, error),
            }
        }
        found.sort_by_key(|journal| journal.written);
        found
    }
}

/// The first line of a journal whose project file is no longer where it was.
struct Orphan {
    file: String,
    /// Journals of the first version do not give it.
    name: Option<String>,
}

impl Orphan {
    fn at(journal: &Path) -> Option<Self> {
        let file = journal.is_file().then(|| File::open(journal).ok()).flatten()?;
        let header: Value = serde_json::from_str(&BufReader::new(file.take(1 << 20)).lines().next()?.ok()?).ok()?;
        let is_gone = |file: &&str| file.starts_with('/') && matches!(fs::exists(file), Ok(false));
        Some(Self {
            file: header["project"].as_str().filter(is_gone)?.into(),
            name: header["name"].as_str().map(Into::into),
        })
    }

    fn may_be_of(&self, document: &Document) -> bool {
        self.name.as_ref().is_none_or(|name| *name == document.project.settings.name)
    }

    /// Projects can share a name, so edits to assets must find at least one of them.
    fn adopt(self, journal: Abandoned, document: &Document) -> Option<Abandoned> {
        let edits = || journal.changes.iter().flat_map(|change| &change.edits).map(|recorded| &recorded.edit);
        let tags = || edits().filter_map(|edit| edit.path().tag());
        let needs_no_tag = tags().next().is_none() || edits().any(|edit| edit.path().to_string() == "assets");
        let fits = tags().any(|tag| document.project.asset(tag).is_some()) || needs_no_tag && self.name.is_some();
        fits.then_some(Abandoned { former_file: Some(self.file), ..journal })
    }
}

impl Abandoned {
    /// `None` if a workbench has it, or it holds nothing.
    fn open(path: &Path, document: &Document) -> io::Result<Option<Self>> {
        let writable = OpenOptions::new().read(true).write(true).open(path);
        let (mut file, mut bytes) = (writable.or_else(|_| File::open(path))?, Vec::new());
        if file.metadata()?.len() == 0 {
            return Ok(None);
        }
        match Lock::exclusive(&file) {
            Lock::Busy => return Ok(None),
            Lock::Unavailable if is_open_in_its_process(path, &file) => return Ok(None),
            _ => file.read_to_end(&mut bytes)?,
        };
        let changes = read(&String::from_utf8_lossy(&bytes), document.text());
        let changes = changes.ok_or_else(|| io::Error::other("it is damaged, or from a newer andal"))?;
        let written = file.metadata()?.modified()?;
        let journal = Self { changes, written, former_file: None, path: path.into(), _lock: file };
        if journal.changes.is_empty() {
            journal.discard();
            return Ok(None);
        }
        Ok(Some(journal))
    }

    pub fn discard(&self) {
        fs::remove_file(&self.path).ok();
    }
}

/// On a disk with no locks, the number at the end of a journal's name tells which process to look at.
fn is_open_in_its_process(journal: &Path, opened_here: &File) -> bool {
    let process = journal.file_stem().and_then(|stem| stem.to_str()?.rsplit('-').next()).unwrap_or_default();
    let own = PathBuf::from(format!("/proc/{}/fd/{}", std::process::id(), opened_here.as_raw_fd()));
    let real = fs::canonicalize(journal).ok();
    let mut descriptors = fs::read_dir(format!("/proc/{process}/fd")).into_iter().flatten().flatten();
    descriptors.any(|open| open.path() != own && fs::read_link(open.path()).is_ok_and(|file| Some(file) == real))
}
