use super::*;
use std::fs::Permissions;
use std::os::fd::AsRawFd;
use std::os::unix::fs::{PermissionsExt, symlink};
use std::process::Command;

struct Folder(tempfile::TempDir);

impl Folder {
    /// A folder that holds `ship.yaml`.
    fn new() -> (Self, PathBuf) {
        let folder = Self(tempfile::tempdir().unwrap());
        let file = folder.path("ship.yaml");
        create(&file, b"old").unwrap();
        (folder, file)
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn count(&self) -> usize {
        fs::read_dir(&self.0).unwrap().count()
    }
}

#[track_caller]
fn assert_refused<T>(result: Result<T, Problems>, cause: &str) {
    let problems = result.err().expect(cause);
    assert!(problems.file.is_some() && problems.to_string().contains(cause), "{problems}");
}

#[test]
fn only_files_of_bounded_size_are_read() {
    let (folder, file) = Folder::new();
    assert_eq!(read(&file).unwrap(), b"old");
    assert_refused(read(folder.0.path()), "folder");
    assert_refused(read(Path::new("/dev/zero")), "device");
    assert_refused(read(&folder.path("absent")), "no such file");
    File::create(&file).unwrap().set_len(MAX_BYTES as u64 + 1).unwrap();
    assert_refused(read(&file), "256 MB");
}

#[test]
fn a_pipe_that_nobody_writes_is_no_hang() {
    let (folder, _) = Folder::new();
    let pipe = folder.path("pipe");
    rustix::fs::mkfifoat(rustix::fs::CWD, &pipe, rustix::fs::Mode::RWXU).unwrap();
    assert_eq!(read(&pipe).unwrap(), b"");
    assert_refused(Turn::take(&pipe), "pipe");
}

#[test]
fn a_save_keeps_links_and_permissions_and_changes_the_stamp() {
    let (folder, file) = Folder::new();
    let link = folder.path("link.yaml");
    symlink("ship.yaml", &link).unwrap();
    fs::set_permissions(&file, Permissions::from_mode(0o660)).unwrap();
    // Only root can give a file away; for others the owner to keep is their own.
    let _ = std::os::unix::fs::chown(&file, Some(12), Some(34));
    let access = || fs::metadata(&file).map(|it| (it.mode(), it.uid(), it.gid())).unwrap();
    let (before, stamp_before) = (access(), Stamp::of(&link));
    let turn = Turn::take(&link).unwrap();
    let stamp = turn.replace(b"new").ok();
    assert_eq!((turn.read().unwrap(), access(), folder.count()), (b"new".to_vec(), before, 2));
    assert!(link.is_symlink() && stamp == Stamp::of(&link) && stamp != stamp_before);
}

#[test]
fn a_read_only_file_is_left_alone() {
    let (folder, file) = Folder::new();
    fs::set_permissions(&file, Permissions::from_mode(0o444)).unwrap();
    assert_refused(Turn::take(&file).unwrap().replace(b"new"), "read-only");
    assert_refused(overwrite(&file, &|out| out.write_all(b"new")), "read-only");
    assert_eq!((read(&file).unwrap(), folder.count()), (b"old".to_vec(), 1));
}

#[test]
fn writers_lose_nothing_of_each_other() {
    let (_folder, file) = Folder::new();
    let append = || {
        let turn = Turn::take(&file).unwrap();
        turn.replace(&[&turn.read().unwrap()[..], b"+"].concat()).unwrap();
    };
    std::thread::scope(|scope| (0..20).for_each(|_| drop(scope.spawn(append))));
    assert_eq!(read(&file).unwrap().len(), 23);
}

#[test]
fn a_turn_outlasts_its_save_and_a_waiter_gives_up() {
    let (_folder, file) = Folder::new();
    let turn = Turn::take(&file).unwrap();
    turn.replace(b"new").unwrap();
    assert!(Turn::wait(&file, Duration::from_millis(20)).is_err_and(|it| it.to_string().contains("another program")));
    drop(turn);
    assert!(Turn::take(&file).is_ok());
}

#[test]
fn a_save_removes_dead_drafts_but_not_living_ones() {
    let (folder, file) = Folder::new();
    let dead = folder.path(&format!("{}abcdef{DRAFT_SUFFIX}", draft_prefix(&file)));
    fs::write(&dead, "half").unwrap();
    let living = draft(&file, &|out| out.write_all(b"half"), 0o600).unwrap();
    Turn::take(&file).unwrap().replace(b"new").unwrap();
    assert!(!dead.exists() && living.path().exists());
}

#[test]
fn create_never_overwrites_and_gives_the_usual_permissions() {
    let (folder, file) = Folder::new();
    assert_refused(create(&file, b"new"), "exists already");
    assert_refused(create(&folder.path("absent/ship.yaml"), b"new"), "folder does not exist");
    let usual = File::create(folder.path("usual")).unwrap().metadata().unwrap().mode();
    assert_eq!((read(&file).unwrap(), fs::metadata(&file).unwrap().mode()), (b"old".to_vec(), usual));
    create(&folder.path(&"n".repeat(255)), b"new").unwrap();
}

#[test]
fn overwrite_takes_new_files_old_files_links_and_descriptors() {
    let (folder, file) = Folder::new();
    symlink("export.csv", folder.path("link")).unwrap();
    for path in [&file, &folder.path("link"), &folder.path("new.csv")] {
        overwrite(path, &|out| out.write_all(b"new")).unwrap();
        assert_eq!(read(path).unwrap(), b"new");
    }
    assert!(folder.path("link").is_symlink());
    let held = OpenOptions::new().append(true).open(&file).unwrap();
    overwrite(Path::new(&format!("/dev/fd/{}", held.as_raw_fd())), &|out| out.write_all(b" more")).unwrap();
    assert_eq!(read(&file).unwrap(), b"new more");
    assert_refused(overwrite(folder.0.path(), &|out| out.write_all(b"new")), "folder");
}

#[test]
fn with_no_lock_a_write_in_between_is_noticed() {
    let (folder, file) = Folder::new();
    let turn = Turn { is_locked: false, ..Turn::take(&file).unwrap() };
    turn.replace(b"mine").unwrap();
    fs::write(&file, "theirs").unwrap();
    assert_refused(turn.replace(b"mine again"), "same moment");
    assert_eq!((read(&file).unwrap(), folder.count()), (b"theirs".to_vec(), 1));
}

#[test]
fn a_sticky_folder_is_named_as_the_cause() {
    let (folder, file) = Folder::new();
    let cause = || Turn::take(&file).unwrap().explain_rename(ErrorKind::PermissionDenied.into()).to_string();
    assert!(!cause().contains("sticky"));
    fs::set_permissions(&folder.0, Permissions::from_mode(0o1777)).unwrap();
    assert!(cause().contains("sticky"));
}

/// Runs other tests again, in a process whose disks follow the rules of a network's.
#[test]
fn saving_and_recovery_work_on_network_disks() {
    let (folder, _) = Folder::new();
    let (source, rules) = (folder.path("rules.c"), folder.path("rules.so"));
    fs::write(&source, include_str!("../../../tests/data/network_disk.c")).unwrap();
    assert!(Command::new("cc").args(["-shared", "-fPIC", "-o"]).args([&rules, &source]).status().unwrap().success());
    let anywhere = ["a_save_keeps_links", "a_journal_is_offered_once_its", "a_save_says_whether", "a_renamed_project"];
    for disk in ["nfs", "smb", "lockless"] {
        let tests = [&anywhere[..], if disk == "lockless" { &[] } else { &["writers_lose_nothing"] }].concat();
        let mut again = Command::new(std::env::current_exe().unwrap());
        let said = again.args(&tests).env("LD_PRELOAD", &rules).env("DISK", disk).output().unwrap().stdout;
        let said = String::from_utf8_lossy(&said);
        assert!(said.contains(&format!("ok. {} passed", tests.len())), "{disk}: {said}");
    }
}
