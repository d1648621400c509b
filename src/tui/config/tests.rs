use super::*;
use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};
use std::fs;

fn key(name: &str) -> Key {
    name.parse().unwrap()
}

#[test]
fn keys_read_as_they_are_shown() {
    for name in "e G - + Ctrl-r Ctrl-- Enter Esc Tab Shift-Tab PgUp PgDn Space F F2 Ctrl-Left é".split(' ') {
        assert_eq!(key(name).to_string(), name);
    }
    for (other, name) in [("ctrl+R", "Ctrl-r"), ("shift-g", "G"), ("pagedown", "PgDn"), ("Ctrl-j", "Enter")] {
        assert_eq!(key(other), key(name));
    }
    for wrong in ["", "gg", "Ctrl-", "F13", "Hyper-x", "Alt-x", "\x1b"] {
        assert!(wrong.parse::<Key>().unwrap_err().contains("; "), "{wrong}");
    }
    assert_eq!(Key::from(KeyEvent::new(KeyCode::Char('G'), KeyModifiers::SHIFT)), key("G"));
}

#[test]
fn the_frozen_settings_still_read() {
    let keys = [("undo", vec![key("Ctrl-u")]), ("save", vec![key("w"), key("F2")]), ("quit", vec![])];
    let keys = keys.map(|(command, keys)| (command.to_string(), keys)).into();
    let expected = Config { theme: Some("night".into()), ascii: true, keys };
    assert_eq!(Config::read("tests/data/format-1/settings.yaml".as_ref()), (expected, vec![]));
}

#[test]
fn wrong_settings_warn_by_line_and_the_rest_apply() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("settings.yaml");
    assert_eq!(Config::read(&file), Default::default());
    fs::write(&file, "theme: dark\nascii: maybe\ncolour: red\nkeys:\n  undo: Ctrl-uu\n  redo: R\n").unwrap();
    let (config, warnings) = Config::read(&file);
    assert_eq!(
        config,
        Config { theme: Some("dark".into()), ascii: false, keys: vec![("redo".into(), vec![key("R")])] }
    );
    assert_eq!(warnings.len(), 3);
    for (warning, place) in warnings.iter().zip(["line 2: ascii", "line 3: colour", "line 5: keys.undo"]) {
        assert!(warning.contains(&format!("settings.yaml: {place}")), "{warning}");
    }
    for broken in [&b"theme: [dark"[..], b"just words", b"\xff\xfe\x00"] {
        fs::write(&file, broken).unwrap();
        assert!(
            matches!(Config::read(&file), (config, warnings) if config == Config::default() && warnings.len() == 1)
        );
    }
}

#[test]
fn recent_projects_are_newest_first_and_exist() {
    let folder = tempfile::tempdir().unwrap();
    let state = folder.path().join("state");
    let [a, b, c] = ["a", "b b", "c"].map(|name| folder.path().canonicalize().unwrap().join(name));
    for project in [&a, &b, &c, &a] {
        fs::write(project, "").unwrap();
        recent::note_in(&state, project).unwrap();
    }
    fs::remove_file(c).unwrap();
    assert_eq!(recent::list_in(&state), [a.clone(), b]);
    assert_eq!(recent::note_in(&a.join("not a folder"), &a), None);
}
