//! Odd names and odd files on the command line.

use crate::folder::Folder;

#[test]
fn names_and_arguments_are_echoed_without_their_control_characters() {
    let name = "\x1b]0;x\x07\r\u{9b}";
    let folder = Folder::with(&[(&format!("{name}.csv"), "Tag,Name\nP1,Pump\n")]);
    for (status, call) in [
        (0, "new @.yaml"),
        (0, "check @.yaml"),
        (1, "new @.yaml"),
        (1, "check @"),
        (0, "import @.csv -o @-2.yaml"),
        (1, "report @.yaml --scenario @"),
        (1, "man -o @.yaml"),
        (2, "report @.yaml --table @"),
        (2, "--@"),
        (2, "set @.yaml @"),
    ] {
        let said = folder.run(status, &call.replace('@', name));
        assert!(!said.is_empty() && !said.contains(|c: char| c.is_control() && c != '\n'), "{call}: {said:?}");
    }
}

#[test]
fn a_code_page_is_named_and_kept() {
    let (folder, text) = (Folder::with(&[]), "format: 1\nname: Главный двигатель, насос охлаждения\n");
    let (file, page) = (folder.0.path().join("p.yaml"), encoding_rs::WINDOWS_1251);
    std::fs::write(&file, page.encode(text).0).unwrap();
    for call in ["check p.yaml", "report p.yaml", "set p.yaml note=Да"] {
        assert!(folder.run(0, call).contains("read as windows-1251. If `Главный двигатель, насос`"), "{call}");
    }
    assert_eq!(std::fs::read(file).unwrap(), *page.encode(&format!("{text}note: Да\n")).0);
}
