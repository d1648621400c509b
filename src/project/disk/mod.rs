//! Files on disk: bounded reads, and writes that leave either the old content or the new.

mod access;
mod lock;
#[cfg(test)]
mod tests;

pub use lock::Lock;

use super::Problems;
use super::yaml::{MAX_BYTES, too_large};
use rustix::fs::{Access, OFlags};
use std::cell::RefCell;
use std::fs::{self, File, Metadata, OpenOptions};
use std::io::{self, ErrorKind, Read, Seek, Write};
use std::os::unix::fs::{FileTypeExt, MetadataExt, OpenOptionsExt};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};
use tempfile::NamedTempFile;

/// How long a writer waits for its turn.
const PATIENCE: Duration = Duration::from_secs(30);
const PAUSE: Duration = Duration::from_millis(5);
const DRAFT_SUFFIX: &str = ".andal-tmp";

/// Writes what a file is to hold, which need never be in memory all at once.
pub type Content<'a> = &'a dyn Fn(&mut (dyn Write + Send)) -> io::Result<()>;

/// A whole file or pipe, up to the size limit.
pub fn read(path: &Path) -> Result<Vec<u8>, Problems> {
    read_bounded(path).map_err(|error| explain(path, "read", &error))
}

fn read_bounded(path: &Path) -> io::Result<Vec<u8>> {
    let metadata = fs::metadata(path)?;
    if !metadata.file_type().is_fifo() {
        require_file(&metadata)?;
    }
    let deadline = Instant::now() + PATIENCE;
    loop {
        let file = open_at_once(path, OpenOptions::new().read(true))?;
        match read_rest(&file) {
            // SMB refuses readers during a writer's turn.
            Err(error) if error.kind() == ErrorKind::PermissionDenied && Instant::now() < deadline => {}
            other => return other,
        }
        std::thread::sleep(PAUSE);
    }
}

fn read_rest(file: &File) -> io::Result<Vec<u8>> {
    let size = file.metadata()?.len();
    if size > MAX_BYTES as u64 {
        return Err(io::Error::other(too_large()));
    }
    let mut bytes = Vec::with_capacity(size as usize);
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
    /// The file, and its stamp when the turn began or last wrote.
    held: RefCell<(File, Stamp)>,
    /// Otherwise the disk has no locks, and only the stamp tells of another writer.
    pub is_locked: bool,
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
            // A file that may not be written is still read; the refusal comes with the first write.
            let file = OpenOptions::new().read(true).write(true).open(&target).or_else(|_| File::open(&target))?;
            let lock = Lock::exclusive(&file);
            // The writer before may have replaced the file since it was opened here.
            let (held, named) = (Stamp::from_metadata(&file.metadata()?), fs::metadata(&target)?);
            if lock != Lock::Busy && (held.device, held.inode) == (named.dev(), named.ino()) {
                let (held, is_locked) = ((file, held).into(), lock == Lock::Taken);
                return Ok(Self { path: path.into(), target, held, is_locked });
            }
            if Instant::now() >= deadline {
                let cause = format!("another program has been writing this file for {} s", patience.as_secs());
                return Err(io::Error::other(format!("{cause}; try again when it has finished")));
            }
            std::thread::sleep(PAUSE);
        }
    }

    pub fn read(&self) -> Result<Vec<u8>, Problems> {
        let mut file = &self.held.borrow().0;
        file.rewind().and_then(|()| read_rest(file)).map_err(|error| explain(&self.path, "read", &error))
    }

    /// Replaces the content in one step, or leaves it whole.
    pub fn replace(&self, bytes: &[u8]) -> Result<Stamp, Problems> {
        self.swap_in(&|out| out.write_all(bytes)).map_err(|error| explain(&self.path, "write", &error))
    }

    fn swap_in(&self, content: Content) -> io::Result<Stamp> {
        let original = fs::metadata(&self.target)?;
        // A rename needs no right to write the file, and root has every right, so both are checked here.
        if original.permissions().readonly() {
            return Err(io::Error::other("the file is read-only; make it writable, or save under another name"));
        }
        rustix::fs::access(&self.target, Access::WRITE_OK)?;
        remove_dead_drafts(&self.target);
        let draft = draft(&self.target, content, 0o600)?;
        access::copy(&self.target, &original, draft.as_file())?;
        draft.as_file().sync_all()?;
        if !self.is_locked && Stamp::of(&self.target) != Some(self.held.borrow().1) {
            return Err(io::Error::other("someone else wrote the file at the same moment; try again"));
        }
        let file = draft.persist(&self.target).map_err(|failure| self.explain_rename(failure.error))?;
        sync_folder(&self.target);
        let stamp = Stamp::from_metadata(&file.metadata()?);
        // The draft is locked already, so the turn goes on without a gap.
        self.held.replace((file, stamp));
        Ok(stamp)
    }

    fn explain_rename(&self, error: io::Error) -> io::Error {
        let is_sticky = fs::metadata(folder(&self.target)).is_ok_and(|folder| folder.mode() & 0o1000 != 0);
        if error.kind() != ErrorKind::PermissionDenied || !is_sticky {
            return error;
        }
        io::Error::other(
            "its folder is sticky, so only the file's owner may replace it; \
             move it to another folder, or have the folder's owner run `chmod -t`",
        )
    }
}

/// Writes a new file in one step. An existing one is an error.
pub fn create(path: &Path, bytes: &[u8]) -> Result<(), Problems> {
    create_new(path, &|out| out.write_all(bytes)).map_err(|error| explain(path, "write", &error))
}

fn create_new(path: &Path, content: Content) -> io::Result<()> {
    if path.is_dir() || path.as_os_str().as_encoded_bytes().ends_with(b"/") {
        return Err(ErrorKind::IsADirectory.into());
    }
    if path.symlink_metadata().is_ok() {
        return Err(ErrorKind::AlreadyExists.into());
    }
    let draft = draft(path, content, 0o666)?;
    draft.as_file().sync_all()?;
    draft.persist_noclobber(path)?;
    sync_folder(path);
    Ok(())
}

/// Writes a file in one step whether or not it exists, or writes to a stream such as /dev/stdout.
pub fn overwrite(path: &Path, content: Content) -> Result<(), Problems> {
    const MOST_LINKS: usize = 40;
    let follow = |link: &PathBuf| Some(folder(link).join(fs::read_link(link).ok()?));
    let chain: Vec<_> = std::iter::successors(Some(path.to_owned()), follow).take(MOST_LINKS).collect();
    // A descriptor may lead to a file that the shell holds open, which a rename would take from it.
    let is_descriptor = chain.iter().any(|link| link.starts_with("/dev/fd") || link.starts_with("/proc"));
    let written = match fs::metadata(path) {
        Ok(found) if is_descriptor || !(found.is_file() || found.is_dir()) => {
            match OpenOptions::new().append(true).open(path).and_then(|stream| fill(stream, content)) {
                Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
                other => other,
            }
        }
        Err(error) if error.kind() != ErrorKind::NotFound => Err(error),
        Err(_) => match create_new(chain.last().map_or(path, PathBuf::as_path), content) {
            Err(error) if error.kind() == ErrorKind::AlreadyExists => replace_in_turn(path, content),
            other => other,
        },
        Ok(_) => replace_in_turn(path, content),
    };
    written.map_err(|error| explain(path, "write", &error))
}

fn replace_in_turn(path: &Path, content: Content) -> io::Result<()> {
    Turn::wait(path, PATIENCE)?.swap_in(content).map(drop)
}

/// Sends `content` to a file or stream, in large pieces.
pub fn fill(out: impl Write + Send, content: Content) -> io::Result<()> {
    let mut out = io::BufWriter::with_capacity(1 << 16, out);
    content(&mut out)?;
    out.flush()
}

fn folder(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Cut so that a draft's name is never too long.
fn draft_prefix(target: &Path) -> String {
    format!(".{}.", target.file_name().unwrap_or_default().to_string_lossy().chars().take(40).collect::<String>())
}

/// A locked temporary file beside `target` that holds `content`, and is removed if dropped.
fn draft(target: &Path, content: Content, mode: u32) -> io::Result<NamedTempFile> {
    let open = |path: &Path| OpenOptions::new().read(true).write(true).create_new(true).mode(mode).open(path);
    let draft =
        tempfile::Builder::new().prefix(&draft_prefix(target)).suffix(DRAFT_SUFFIX).make_in(folder(target), open);
    let draft = draft.map_err(|error| match error.kind() {
        ErrorKind::PermissionDenied => {
            io::Error::other("you may not write in its folder; ask for that right, or save in another folder")
        }
        ErrorKind::NotFound => io::Error::other("its folder does not exist; create the folder, or check the name"),
        _ => error,
    })?;
    Lock::exclusive(draft.as_file());
    fill(draft.as_file(), content)?;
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
            && File::open(entry.path()).map_or(true, |draft| Lock::shared(&draft) == Lock::Taken)
        {
            let _ = fs::remove_file(entry.path());
        }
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
