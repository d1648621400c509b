//! Where andal keeps a user's own files. With no home there are none, and that is no error.

use directories::ProjectDirs;
use std::env;
use std::path::PathBuf;

/// With no `HOME`, the C library asks the system's plug-ins who the user is, and loading one crashes a static program.
fn may_ask_the_system() -> bool {
    !cfg!(target_feature = "crt-static") || env::var_os("HOME").is_some_and(|home| !home.is_empty())
}

pub fn home() -> Option<PathBuf> {
    if may_ask_the_system() {
        return env::home_dir();
    }
    let accounts = std::fs::read("/etc/passwd").ok()?;
    home_in(&String::from_utf8_lossy(&accounts), rustix::process::getuid().as_raw())
}

fn home_in(accounts: &str, user: u32) -> Option<PathBuf> {
    accounts.lines().find_map(|line| match line.split(':').collect::<Vec<_>>()[..] {
        [_, _, id, _, _, home, ..] if id.parse() == Ok(user) && home.starts_with('/') => Some(home.into()),
        _ => None,
    })
}

fn folder(of: fn(&ProjectDirs) -> PathBuf, variable: &str, in_home: &str) -> Option<PathBuf> {
    if may_ask_the_system() {
        return ProjectDirs::from("", "", "andal").as_ref().map(of);
    }
    let stated = env::var_os(variable).map(PathBuf::from).filter(|folder| folder.is_absolute());
    Some(stated.or_else(|| Some(home()?.join(in_home)))?.join("andal"))
}

/// Journals and the list of recent projects.
pub fn state() -> Option<PathBuf> {
    folder(|folders| folders.state_dir().unwrap_or(folders.data_local_dir()).into(), "XDG_STATE_HOME", ".local/state")
}

/// Settings, key bindings and themes.
pub fn config() -> Option<PathBuf> {
    folder(|folders| folders.config_dir().into(), "XDG_CONFIG_HOME", ".config")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_home_is_found_by_the_users_number() {
        let accounts =
            "# staff\nroot:x:0:0:root:/root:/bin/sh\nchief:x:1000:0::/home/chief:/bin/sh\nbot:x:7:7:::\n+::::::";
        assert_eq!(home_in(accounts, 1000), Some("/home/chief".into()));
        assert_eq!(home_in(accounts, 0), Some("/root".into()));
        assert_eq!([7, 100].map(|user| home_in(accounts, user)), [None, None]);
    }
}
