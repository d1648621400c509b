//! Unsaved changes on disk, one JSON line each, so that a dropped link or a power cut costs nothing.
//!
//! A workbench holds a lock on its own journal. One that nobody holds was abandoned, and is offered for recovery.

mod abandoned;
mod format;

pub use abandoned::Abandoned;
pub use format::read;

use crate::project::disk::Lock;
use crate::project::edit::Change;
use format::{VERSION, change_to_json, fingerprint};
use serde_json::json;
use std::fs::{self, File, OpenOptions};
use std::io::{self, Write};
use std::os::unix::fs::{DirBuilderExt, OpenOptionsExt};
use std::path::{Path, PathBuf};
use std::sync::{Arc, mpsc};
use std::time::SystemTime;

/// How the pending changes have just changed.
#[derive(Clone, Copy, PartialEq)]
pub enum Entry {
    Push,
    Pop,
    All,
}

pub struct Journal {
    folder: Option<PathBuf>,
    /// The project's real path, or a sample's name.
    subject: String,
    /// The project's own name, by which the journal is known once the file has another.
    pub(super) name: String,
    open: Option<Open>,
    /// The last write failed, so the next must hold everything.
    behind: bool,
    trouble: Option<String>,
    /// The latest change that came with its text.
    pub(super) encoded: Option<Encoded>,
}

/// A change with its text in the journal, which for an import takes long to make.
pub struct Encoded {
    pub change: Arc<Change>,
    text: String,
}

impl Encoded {
    pub fn of(change: Arc<Change>) -> Self {
        Self { text: change_to_json(&change), change }
    }
}

struct Open {
    path: PathBuf,
    file: Arc<File>,
    /// Wakes a thread that syncs, so that a slow disk never delays a key.
    sync: mpsc::SyncSender<()>,
}

pub struct Announcer {
    file: Option<Arc<File>>,
    changes: usize,
}

pub fn subject_of(file: &Path) -> String {
    fs::canonicalize(file).unwrap_or_else(|_| file.into()).display().to_string()
}

impl Journal {
    /// Nothing is written until there is a change to keep.
    pub fn new(state_folder: Option<&Path>, subject: String) -> Self {
        Self {
            folder: state_folder.map(|state| state.join("journals")),
            subject,
            name: String::new(),
            open: None,
            behind: false,
            trouble: None,
            encoded: None,
        }
    }

    pub fn note(&mut self, entry: Entry, pending: &[Arc<Change>]) {
        let Some(last) = pending.last() else { return self.discard() };
        let text = |change| match &self.encoded {
            Some(known) if Arc::ptr_eq(&known.change, change) => known.text.clone(),
            _ => change_to_json(change),
        };
        let line = match entry {
            _ if self.behind || self.open.is_none() || entry == Entry::All => {
                format!("{{\"all\":[{}]}}", pending.iter().map(text).collect::<Vec<_>>().join(","))
            }
            Entry::Pop => json!({"pop": 1}).to_string(),
            _ => format!("{{\"push\":{}}}", text(last)),
        };
        let was_behind = self.behind;
        let written = self.append(&format!("{}{line}\n", if was_behind { "\n" } else { "" }));
        self.behind = written.is_err();
        if let Some(error) = written.err().filter(|_| !was_behind) {
            self.trouble = Some(format!("No journal can be kept, so save often: {error}"));
        }
    }

    /// A warning, once, if changes are not reaching the disk or an old journal cannot be read.
    pub fn take_trouble(&mut self) -> Option<String> {
        self.trouble.take()
    }

    /// Whether everything noted is now safe on the disk.
    pub fn sync(&self) -> bool {
        !self.behind && self.open.as_ref().is_none_or(|open| open.file.sync_data().is_ok())
    }

    pub fn discard(&mut self) {
        self.encoded = None;
        if let Some(open) = self.open.take() {
            fs::remove_file(&open.path).ok();
        }
    }

    pub(super) fn move_to(&mut self, file: &Path) {
        self.discard();
        self.subject = subject_of(file);
    }

    pub(super) fn announcer(&self, changes: usize) -> Announcer {
        Announcer { file: self.open.as_ref().map(|open| open.file.clone()), changes }
    }

    fn append(&mut self, line: &str) -> io::Result<()> {
        let open = match self.open.take() {
            Some(open) => open,
            None => self.create()?,
        };
        let open = self.open.insert(open);
        (&*open.file).write_all(line.as_bytes())?;
        open.sync.try_send(()).ok();
        Ok(())
    }

    fn create(&self) -> io::Result<Open> {
        let folder = self.folder.clone().ok_or_else(|| io::Error::other("there is no home folder"))?;
        fs::DirBuilder::new().recursive(true).mode(0o700).create(&folder)?;
        let now = SystemTime::now().duration_since(SystemTime::UNIX_EPOCH).unwrap_or_default().as_nanos();
        let path = folder.join(format!("{}-{now}-{}.jsonl", fingerprint(&self.subject), std::process::id()));
        let file = Arc::new(OpenOptions::new().append(true).create_new(true).mode(0o600).open(&path)?);
        // With no locks the journal still serves. Nobody else locks one until it has a first line.
        Lock::exclusive(&file);
        let header = json!({"journal": VERSION, "project": self.subject, "name": self.name});
        (&*file).write_all(format!("{header}\n").as_bytes())?;
        let (sync, requests) = mpsc::sync_channel(1);
        let to_sync = Arc::downgrade(&file);
        std::thread::Builder::new().spawn(move || {
            File::open(folder).and_then(|folder| folder.sync_all()).ok();
            requests.iter().filter_map(|()| to_sync.upgrade()).for_each(|file| drop(file.sync_data()));
        })?;
        Ok(Open { path, file, sync })
    }
}

impl Drop for Open {
    /// The syncing thread may still hold the file, and the lock must not outlive the workbench.
    fn drop(&mut self) {
        self.file.unlock().ok();
    }
}

impl Announcer {
    /// If the process dies just after writing the file, this line keeps its changes from being made twice.
    pub fn about_to_write(&self, text: &str) {
        if let Some(mut file) = self.file.as_deref() {
            let line = format!("{}\n", json!({"saving": fingerprint(text), "changes": self.changes}));
            file.write_all(line.as_bytes()).and_then(|()| file.sync_data()).ok();
        }
    }
}
