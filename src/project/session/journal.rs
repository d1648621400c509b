//! Unsaved changes on disk, one JSON line each, so that a dropped link or a power cut costs nothing.
//!
//! A workbench holds a lock on its own journal. One that nobody holds was abandoned, and is offered for recovery.

use crate::project::edit::{Change, Recorded};
use crate::project::{Edit, Node};
use serde_json::{Value, json};
use std::fs::{self, File, OpenOptions};
use std::io::{self, Read, Write};
use std::os::unix::fs::{DirBuilderExt, OpenOptionsExt};
use std::path::{Path, PathBuf};
use std::sync::{Arc, mpsc};
use std::time::SystemTime;

const VERSION: u64 = 1;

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
    open: Option<Open>,
    /// The last write failed, so the next must hold everything.
    behind: bool,
    trouble: Option<String>,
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

pub struct Abandoned {
    pub changes: Vec<Arc<Change>>,
    pub written: SystemTime,
    path: PathBuf,
    _lock: File,
}

pub fn subject_of(file: &Path) -> String {
    fs::canonicalize(file).unwrap_or_else(|_| file.into()).display().to_string()
}

/// FNV-1a. It names journals and recognises saved text, so it must never change.
fn fingerprint(text: &str) -> String {
    let hash = text
        .bytes()
        .fold(0xcbf2_9ce4_8422_2325_u64, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3));
    format!("{hash:016x}")
}

impl Journal {
    /// Nothing is written until there is a change to keep.
    pub fn new(state_folder: Option<&Path>, subject: String) -> Self {
        Self {
            folder: state_folder.map(|state| state.join("journals")),
            subject,
            open: None,
            behind: false,
            trouble: None,
        }
    }

    pub fn note(&mut self, entry: Entry, pending: &[Arc<Change>]) {
        let Some(last) = pending.last() else { return self.discard() };
        let line = match entry {
            _ if self.behind || self.open.is_none() || entry == Entry::All => {
                json!({"all": pending.iter().map(|change| change_to_json(change)).collect::<Vec<_>>()})
            }
            Entry::Pop => json!({"pop": 1}),
            _ => json!({"push": change_to_json(last)}),
        };
        let was_behind = self.behind;
        let written = self.append(&format!("{}{line}\n", if was_behind { "\n" } else { "" }));
        self.behind = written.is_err();
        if let Some(error) = written.err().filter(|_| !was_behind) {
            self.trouble = Some(format!("No journal can be kept, so save often: {error}"));
        }
    }

    /// A warning, once, if changes are not reaching the disk.
    pub fn take_trouble(&mut self) -> Option<String> {
        self.trouble.take()
    }

    /// Whether everything noted is now safe on the disk.
    pub fn sync(&self) -> bool {
        !self.behind && self.open.as_ref().is_none_or(|open| open.file.sync_data().is_ok())
    }

    pub fn discard(&mut self) {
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
        file.lock()?;
        (&*file).write_all(format!("{}\n", json!({"journal": VERSION, "project": self.subject})).as_bytes())?;
        let (sync, requests) = mpsc::sync_channel(1);
        let to_sync = Arc::downgrade(&file);
        std::thread::Builder::new().spawn(move || {
            File::open(folder).and_then(|folder| folder.sync_all()).ok();
            requests.iter().filter_map(|()| to_sync.upgrade()).for_each(|file| drop(file.sync_data()));
        })?;
        Ok(Open { path, file, sync })
    }

    /// This project's journals that no running workbench holds, oldest first. `text` is what its file holds now.
    pub fn abandoned(&self, text: &str) -> Vec<Abandoned> {
        let prefix = fingerprint(&self.subject);
        let entries = self.folder.iter().flat_map(fs::read_dir).flatten().flatten();
        let mut paths: Vec<_> = entries
            .filter(|entry| entry.file_name().to_string_lossy().starts_with(&prefix))
            .map(|entry| entry.path())
            .collect();
        paths.sort();
        paths.into_iter().filter_map(|path| Abandoned::open(path, text)).collect()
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

impl Abandoned {
    fn open(path: PathBuf, project_text: &str) -> Option<Self> {
        let (mut file, mut bytes) = (File::open(&path).ok()?, Vec::new());
        file.try_lock().ok()?;
        file.read_to_end(&mut bytes).ok()?;
        let written = file.metadata().and_then(|metadata| metadata.modified()).ok()?;
        let abandoned =
            Self { changes: read(&String::from_utf8_lossy(&bytes), project_text)?, written, path, _lock: file };
        if abandoned.changes.is_empty() {
            abandoned.discard();
            return None;
        }
        Some(abandoned)
    }

    pub fn discard(&self) {
        fs::remove_file(&self.path).ok();
    }
}

/// The changes that a journal holds. `None` if it is not one that this version can read, which is then left alone.
pub fn read(journal: &str, project_text: &str) -> Option<Vec<Arc<Change>>> {
    let mut lines = journal
        .lines()
        .filter(|line| !line.is_empty())
        .map(|line| serde_json::from_str::<Value>(line).unwrap_or_default());
    lines.next().filter(|header| header["journal"] == VERSION)?;
    let (mut changes, mut already_saved, mut torn) = (Vec::new(), 0, false);
    for line in lines {
        if let Some(all) = line["all"].as_array().and_then(|all| all.iter().map(change_from_json).collect()) {
            (changes, already_saved, torn) = (all, 0, false);
        } else if torn {
            // What follows a lost line cannot be trusted until the whole list is written again.
        } else if let Some(change) = change_from_json(&line["push"]) {
            changes.push(change);
        } else if line.get("pop").is_some() {
            changes.pop();
            already_saved = already_saved.min(changes.len());
        } else if let Some(count) = line["changes"].as_u64() {
            already_saved = if line["saving"] == fingerprint(project_text) { count as usize } else { already_saved };
        } else {
            torn = true;
        }
    }
    Some(changes.into_iter().skip(already_saved).collect())
}

fn change_to_json(change: &Change) -> Value {
    let edit = |recorded: &Recorded| {
        let seen: Vec<_> = recorded.seen.iter().map(to_json).collect();
        json!({"edit": to_json(&recorded.edit.to_node()), "before": to_json(&recorded.before), "seen": seen, "removed": recorded.removed})
    };
    json!({"label": change.label, "exact": change.exact, "edits": change.edits.iter().map(edit).collect::<Vec<_>>()})
}

fn change_from_json(json: &Value) -> Option<Arc<Change>> {
    let edit = |json: &Value| {
        let edit = Edit::from_node(&from_json(&json["edit"])).ok()?;
        Some(Recorded {
            edit,
            before: from_json(&json["before"]),
            removed: json["removed"].as_u64()? as usize,
            seen: json["seen"].as_array()?.iter().map(from_json).collect(),
        })
    };
    let edits = json["edits"].as_array()?.iter().map(edit).collect::<Option<_>>()?;
    Some(Arc::new(Change { label: json["label"].as_str()?.into(), exact: json["exact"].as_bool()?, edits }))
}

/// Every scalar is a string, so that its exact text survives.
fn to_json(node: &Node) -> Value {
    match node {
        Node::Null => Value::Null,
        Node::Text(text) | Node::Literal(text) => text.as_str().into(),
        Node::List(items) => items.iter().map(to_json).collect(),
        Node::Map(entries) => entries.iter().map(|(key, value)| (key.to_string(), to_json(value))).collect(),
    }
}

fn from_json(json: &Value) -> Node {
    match json {
        Value::Null => Node::Null,
        Value::String(text) => Node::text(text),
        Value::Array(items) => Node::list(items.iter().map(from_json)),
        Value::Object(entries) => Node::map(entries.iter().map(|(key, value)| (key, from_json(value)))),
        other => Node::literal(other),
    }
}
