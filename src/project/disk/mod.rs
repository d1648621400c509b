//! Files on disk: bounded reads, and writes that leave either the old content or the new.

#[cfg(test)]
mod tests;

use super::Problems;
use super::yaml::{MAX_BYTES, too_large};
use rustix::fs::{Access, OFlags};
use std::cell::RefCell;
use std::fs::{self, File, Metadata, OpenOptions, Permissions, TryLockError};
use std::io::{self, ErrorKind, Read, Write};
use std::os::unix::fs::{FileTypeExt, MetadataExt, OpenOptionsExt, PermissionsExt, fchown};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};
use tempfile::NamedTempFile;

/// How long a writer waits for its turn.
const PATIENCE: Duration = Duration::from_secs(30);
const DRAFT_SUFFIX: &str = ".andal-tmp";

/// A whole file or pipe, up to the size limit.
pub fn read(path: &Path) -> Result<Vec<u8>, Problems> {
    read_bounded(path).map_err(|error| explain(path, "read", &error))
}

fn read_bounded(path: &Path) -> io::Result<Vec<u8>> {
    let metadata = fs::metadata(path)?;
    if !metadata.file_type().is_fifo() {
        require_file(&metadata)?;
    }
    if metadata.len() > MAX_BYTES as u64 {
        return Err(io::Error::other(too_large()));
    }
    let file = open_at_once(path, OpenOptions::new().read(true))?;
    let mut bytes = Vec::with_capacity(metadata.len() as usize);
    file.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    if bytes.len() > MAX_BYTES { Err(io::Error::other(too_large())) } else { Ok(bytes) }
}

/// Opens without waiting for the other end of a named pipe.
fn open_at_once(path: &Path, options: &mut OpenOptions) -> io::Result<File> {
    let file = options.custom_flags(OFlags::NONBLOCK.bits() as i32).open(path)?;
    rustix::fs::fcntl_setfl(&file, rustix::fs::fcntl_getfl(&file)? - OFlags::NONBLOCK)?;
    Ok(file)
}

fn require_file(metadata: &Metadata) -> io::Result<()> {
    match metadata.file_type() {
        kind if kind.is_file() => Ok(()),
        kind if kind.is_dir() => Err(ErrorKind::IsADirectory.into()),
        _ => Err(io::Error::other("this is a device or pipe, not a file; give a file's name")),
    }
}

/// Differs once a file has been changed or replaced.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stamp {
    device: u64,
    inode: u64,
    size: u64,
    modified_ns: i128,
    changed_ns: i128,
}

impl Stamp {
    pub fn of(path: &Path) -> Option<Self> {
        fs::metadata(path).ok().map(|metadata| Self::from_metadata(&metadata))
    }

    fn from_metadata(metadata: &Metadata) -> Self {
        let ns = |seconds: i64, ns: i64| i128::from(seconds) * 1_000_000_000 + i128::from(ns);
        Self {
            device: metadata.dev(),
            inode: metadata.ino(),
            size: metadata.len(),
            modified_ns: ns(metadata.mtime(), metadata.mtime_nsec()),
            changed_ns: ns(metadata.ctime(), metadata.ctime_nsec()),
        }
    }
}

/// One writer's exclusive hold on an existing file, until dropped. The lock is on the file itself,
/// so it leaves nothing behind and ends with its process.
pub struct Turn {
    /// As the user named it.
    path: PathBuf,
    /// With links followed.
    target: PathBuf,
    locked: RefCell<File>,
}

impl Turn {
    pub fn take(path: &Path) -> Result<Self, Problems> {
        Self::wait(path, PATIENCE).map_err(|error| explain(path, "open", &error))
    }

    fn wait(path: &Path, patience: Duration) -> io::Result<Self> {
        let deadline = Instant::now() + patience;
        loop {
            require_file(&fs::metadata(path)?)?;
            let target = fs::canonicalize(path)?;
            // NFS locks a file exclusively only if it is open for writing.
            let file = OpenOptions::new().read(true).write(true).open(&target).or_else(|_| File::open(&target))?;
            match file.try_lock() {
                Ok(()) => {
                    // The writer before may have replaced the file since it was opened here.
                    let (held, named) = (file.metadata()?, fs::metadata(&target)?);
                    if (held.dev(), held.ino()) == (named.dev(), named.ino()) {
                        return Ok(Self { path: path.into(), target, locked: file.into() });
                    }
                }
                Err(TryLockError::WouldBlock) => {}
                Err(TryLockError::Error(error)) => return Err(error),
            }
            if Instant::now() >= deadline {
                let cause = format!("another program has been writing this file for {} s", patience.as_secs());
                return Err(io::Error::other(format!("{cause}; try again when it has finished")));
            }
            std::thread::sleep(Duration::from_millis(5));
        }
    }

    pub fn read(&self) -> Result<Vec<u8>, Problems> {
        read_bounded(&self.target).map_err(|error| explain(&self.path, "read", &error))
    }

    /// Replaces the content in one step, or leaves it whole.
    pub fn replace(&self, bytes: &[u8]) -> Result<Stamp, Problems> {
        self.swap_in(bytes).map_err(|error| explain(&self.path, "write", &error))
    }

    fn swap_in(&self, bytes: &[u8]) -> io::Result<Stamp> {
        let original = fs::metadata(&self.target)?;
        // A rename needs no right to write the file, and root has every right, so both are checked here.
        if original.permissions().readonly() {
            return Err(io::Error::other("the file is read-only; make it writable, or save under another name"));
        }
        rustix::fs::access(&self.target, Access::WRITE_OK)?;
        remove_dead_drafts(&self.target);
        let draft = draft(&self.target, bytes, 0o600)?;
        copy_access(&self.target, &original, draft.as_file())?;
        draft.as_file().sync_all()?;
        let file = draft.persist(&self.target)?;
        sync_folder(&self.target);
        let stamp = Stamp::from_metadata(&file.metadata()?);
        // The draft is locked already, so the turn goes on without a gap.
        self.locked.replace(file);
        Ok(stamp)
    }
}

/// Writes a new file in one step. An existing one is an error.
pub fn create(path: &Path, bytes: &[u8]) -> Result<(), Problems> {
    create_new(path, bytes).map_err(|error| explain(path, "write", &error))
}

fn create_new(path: &Path, bytes: &[u8]) -> io::Result<()> {
    if path.is_dir() || path.as_os_str().as_encoded_bytes().ends_with(b"/") {
        return Err(ErrorKind::IsADirectory.into());
    }
    if path.symlink_metadata().is_ok() {
        return Err(ErrorKind::AlreadyExists.into());
    }
    let draft = draft(path, bytes, 0o666)?;
    draft.as_file().sync_all()?;
    draft.persist_noclobber(path)?;
    sync_folder(path);
    Ok(())
}

/// Writes a file in one step whether or not it exists, or writes to a stream such as /dev/stdout.
pub fn overwrite(path: &Path, bytes: &[u8]) -> Result<(), Problems> {
    const MOST_LINKS: usize = 40;
    let follow = |link: &PathBuf| Some(folder(link).join(fs::read_link(link).ok()?));
    let chain: Vec<_> = std::iter::successors(Some(path.to_owned()), follow).take(MOST_LINKS).collect();
    // A descriptor may lead to a file that the shell holds open, which a rename would take from it.
    let is_descriptor = chain.iter().any(|link| link.starts_with("/dev/fd") || link.starts_with("/proc"));
    let written = match fs::metadata(path) {
        Ok(found) if is_descriptor || !(found.is_file() || found.is_dir()) => {
            match OpenOptions::new().append(true).open(path).and_then(|mut stream| stream.write_all(bytes)) {
                Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
                other => other,
            }
        }
        Err(error) if error.kind() != ErrorKind::NotFound => Err(error),
        Err(_) => match create_new(chain.last().map_or(path, PathBuf::as_path), bytes) {
            Err(error) if error.kind() == ErrorKind::AlreadyExists => replace_in_turn(path, bytes),
            other => other,
        },
        Ok(_) => replace_in_turn(path, bytes),
    };
    written.map_err(|error| explain(path, "write", &error))
}

fn replace_in_turn(path: &Path, bytes: &[u8]) -> io::Result<()> {
    Turn::wait(path, PATIENCE)?.swap_in(bytes).map(drop)
}

fn folder(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Cut so that a draft's name is never too long.
fn draft_prefix(target: &Path) -> String {
    format!(".{}.", target.file_name().unwrap_or_default().to_string_lossy().chars().take(40).collect::<String>())
}

/// A locked temporary file beside `target` that holds `bytes`, and is removed if dropped.
fn draft(target: &Path, bytes: &[u8], mode: u32) -> io::Result<NamedTempFile> {
    let open = |path: &Path| OpenOptions::new().write(true).create_new(true).mode(mode).open(path);
    let draft =
        tempfile::Builder::new().prefix(&draft_prefix(target)).suffix(DRAFT_SUFFIX).make_in(folder(target), open);
    let draft = draft.map_err(|error| match error.kind() {
        ErrorKind::PermissionDenied => {
            io::Error::other("you may not write in its folder; ask for that right, or save in another folder")
        }
        ErrorKind::NotFound => io::Error::other("its folder does not exist; create the folder, or check the name"),
        _ => error,
    })?;
    // A file system without locks can still take a new file.
    let _ = draft.as_file().try_lock();
    draft.as_file().write_all(bytes)?;
    Ok(draft)
}

/// A living writer holds its draft's lock, so one that can be locked was left by a killed writer.
fn remove_dead_drafts(target: &Path) {
    let prefix = draft_prefix(target);
    for entry in fs::read_dir(folder(target)).into_iter().flatten().flatten() {
        let is_draft =
            entry.file_name().to_str().is_some_and(|it| it.starts_with(&prefix) && it.ends_with(DRAFT_SUFFIX));
        if is_draft
            && entry.file_type().is_ok_and(|kind| kind.is_file())
            && File::open(entry.path()).map_or(true, |draft| draft.try_lock_shared().is_ok())
        {
            let _ = fs::remove_file(entry.path());
        }
    }
}

/// Gives `draft` the original's owner, group, permissions and access list, as far as this user may.
fn copy_access(target: &Path, original: &Metadata, draft: &File) -> io::Result<()> {
    if fchown(draft, Some(original.uid()), Some(original.gid())).is_err() {
        let _ = fchown(draft, None, Some(original.gid()));
    }
    const ACCESS_LIST: &str = "system.posix_acl_access";
    let mut list = [0; 4096];
    if let Ok(length) = rustix::fs::getxattr(target, ACCESS_LIST, &mut list[..]) {
        let _ = rustix::fs::fsetxattr(draft, ACCESS_LIST, &list[..length], rustix::fs::XattrFlags::empty());
    }
    match draft.set_permissions(Permissions::from_mode(original.mode())) {
        // FAT and some network shares have no permissions to set.
        Err(error) if matches!(error.kind(), ErrorKind::PermissionDenied | ErrorKind::Unsupported) => Ok(()),
        other => other,
    }
}

/// Makes the rename last. The new content is in place by now, so a folder that cannot sync is no failure.
fn sync_folder(target: &Path) {
    let _ = File::open(folder(target)).and_then(|folder| folder.sync_all());
}

fn explain(path: &Path, verb: &str, error: &io::Error) -> Problems {
    let message = match error.kind() {
        ErrorKind::Other => error.to_string(),
        ErrorKind::NotFound | ErrorKind::NotADirectory => "there is no such file; check the name and folder".into(),
        ErrorKind::IsADirectory => "this is a folder, not a file; give a file's name".into(),
        ErrorKind::AlreadyExists => "the file exists already; choose another name, or remove it first".into(),
        ErrorKind::PermissionDenied => format!("you may not {verb} this file; ask its owner, or use another file"),
        ErrorKind::ReadOnlyFilesystem => "the disk is read-only; save on another disk".into(),
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded | ErrorKind::FileTooLarge => {
            "the disk is full or over your limit; free some space, or save on another disk".into()
        }
        _ => format!("cannot {verb} the file: {error}; check the name and the disk"),
    };
    Problems::from(message).in_file(path)
}
