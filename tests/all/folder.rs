//! A folder of files to run andal in.

use std::process::Command;
use tempfile::TempDir;

pub struct Folder(pub TempDir);

impl Folder {
    pub fn with(files: &[(&str, &str)]) -> Self {
        let folder = TempDir::new().unwrap();
        files.iter().for_each(|(name, text)| std::fs::write(folder.path().join(name), text).unwrap());
        Self(folder)
    }

    /// Runs andal, checks its exit status, and returns all that it said. Where it gives JSON, that comes alone, as a program gets it.
    #[track_caller]
    pub fn run(&self, status: i32, arguments: &str) -> String {
        let mut andal = Command::new(env!("CARGO_BIN_EXE_andal"));
        andal.env("XDG_STATE_HOME", self.0.path().join(".state"));
        let done = andal.args(arguments.split(' ')).current_dir(self.0.path()).output().unwrap();
        assert_eq!(done.status.code(), Some(status), "{done:?}");
        let is_json = status == 0 && arguments.contains("--format json");
        String::from_utf8(if is_json { done.stdout } else { [done.stdout, done.stderr].concat() }).unwrap()
    }

    pub fn read(&self, name: &str) -> Option<String> {
        std::fs::read_to_string(self.0.path().join(name)).ok()
    }
}
