//! What an installation needs from the program: completions, manual pages, the schema, and manners in a pipe.

use crate::folder::Folder;
use std::process::Command;

fn subcommands(folder: &Folder) -> Vec<String> {
    let help = folder.run(0, "-h");
    let listed = help.lines().skip_while(|line| *line != "Commands:").skip(1).take_while(|line| !line.is_empty());
    let names = listed.filter(|line| !line.starts_with("   ")).filter_map(|line| line.split_whitespace().next());
    let names: Vec<_> = names.filter(|name| *name != "help").map(String::from).collect();
    assert!(names.contains(&"report".to_string()), "{help}");
    names
}

#[test]
fn the_published_schema_is_current() {
    assert!(
        Folder::with(&[]).run(0, "schema") == include_str!("../../docs/andal.schema.json"),
        "run `cargo run -- schema > docs/andal.schema.json`"
    );
}

#[test]
fn completions_know_every_subcommand() {
    let folder = Folder::with(&[]);
    for shell in ["bash", "zsh", "fish"] {
        let script = folder.run(0, &format!("completions {shell}"));
        for word in subcommands(&folder).iter().map(String::as_str).chain(["as-of", "read-only"]) {
            assert!(script.contains(word), "{shell} lacks {word}");
        }
    }
}

#[test]
fn every_subcommand_has_a_manual_page() {
    let folder = Folder::with(&[("taken", "")]);
    assert!(folder.run(0, "man").contains(".TH andal 1"));
    folder.run(0, "man -o man/man1");
    for name in subcommands(&folder) {
        let page = folder.read(&format!("man/man1/andal-{name}.1"));
        assert!(page.is_some_and(|page| page.contains(".SH SYNOPSIS")), "{name}");
    }
    assert!(folder.run(1, "man -o taken").contains("taken: the pages could not be written"));
}

#[test]
#[ignore = "needs Debian's licence files; .ci/run runs this"]
fn the_notices_cover_every_direct_dependency_and_the_c_code_inside_them() {
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/packaging/notices");
    let done = Command::new(script).output().unwrap();
    let notices = String::from_utf8_lossy(&done.stdout);
    assert!(done.status.success(), "{}", String::from_utf8_lossy(&done.stderr));
    let section = include_str!("../../Cargo.toml").split("\n[").find(|section| section.starts_with("dependencies]"));
    for (name, _) in section.unwrap().lines().filter_map(|line| line.split_once(" = ")) {
        assert!(notices.contains(&format!("\n{name} ")), "{name}");
    }
    for words in ["Mozilla Public License", "GNU LESSER GENERAL PUBLIC LICENSE", "Microsoft Corporation, Daan Leijen"] {
        assert!(notices.contains(words), "{words}");
    }
}

#[test]
fn a_closed_pipe_is_no_error() {
    let folder = Folder::with(&[
        ("lives.csv", "hours\n410\n520\n700\n930\n1200\n1650\n"),
        ("items.csv", "Tag,Name\nP1,Feed pump\nP2,Bilge pump\n"),
    ]);
    for call in [
        "--help",
        "--version",
        "sample",
        "sample coolant-pump -o pump.yaml",
        "new new.yaml",
        "check pump.yaml",
        "report pump.yaml",
        "set pump.yaml name=Pump",
        "import items.csv -o items.yaml",
        "fit lives.csv",
        "trend lives.csv",
        "schema",
        "completions bash",
        "man",
        "licences",
    ] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let mut andal = Command::new(env!("CARGO_BIN_EXE_andal"));
        andal.args(call.split(' ')).current_dir(folder.0.path()).stderr(writer.try_clone().unwrap()).stdout(writer);
        assert_eq!(andal.status().unwrap().code(), Some(0), "{call}");
    }
}
