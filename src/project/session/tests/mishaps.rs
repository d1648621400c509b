//! Colleagues, crashes and second thoughts.

use super::*;
use std::fs;

fn remove(session: &mut Session, path: &str) {
    session.edit("remove".into(), &[Edit::Remove { path: path.parse().unwrap() }]).unwrap();
}

/// The thread that syncs a journal may have it open a moment longer than its session does.
fn offered_soon(desk: &Desk, file: &std::path::Path) -> journal::Abandoned {
    let pause = |_| std::thread::sleep(std::time::Duration::from_millis(10));
    (0..500).map(pause).find_map(|()| desk.open_file(file).abandoned_journals().pop()).expect("an offer")
}

#[test]
fn two_people_who_change_one_field_in_one_scenario_are_asked() {
    // With an edit to the field already last in the scenario, each replaces it. Otherwise each adds one.
    for is_already_there in [false, true] {
        for (keep, kept) in [(Keep::Mine, "60 d"), (Keep::Theirs, "50 d")] {
            let desk = Desk::new();
            let edits = if is_already_there { r#"{set: "assets[B].interval", to: 9 d}"# } else { "" };
            let text =
                format!("format: 1\nname: x\nassets: [{{tag: B}}]\nscenarios: [{{name: s, edits: [{edits}]}}]\n");
            fs::write(desk.file(), text).unwrap();
            let [mut theirs, mut mine, mut third] = ["interval=50 d", "interval=60 d", "name=pump"].map(|edit| {
                let mut session = desk.open();
                session.switch_to(Some("s")).unwrap();
                set(&mut session, &format!("assets[B].{edit}"));
                session
            });
            save(&mut theirs);
            save(&mut third);
            let clash = save_ruling(&mut mine, None).unwrap_err();
            assert_eq!((&*clash.mine, clash.theirs), ("assets[B].interval = 60 d, in scenario s", Ok("50 d".into())));
            save_ruling(&mut mine, Some(keep)).unwrap();
            let saved = desk.open().current().under_scenario("s").unwrap().project;
            assert_eq!([value(&saved, "assets[B].interval"), value(&saved, "assets[B].name")], [kept, "pump"]);
        }
    }
}

#[test]
fn a_clash_names_its_entry() {
    let desk = Desk::new();
    let event = |day| format!("{{date: 2024-01-0{day}, tag: B, kind: repair}}");
    fs::write(desk.file(), format!("format: 1\nname: x\nassets: [{{tag: B}}]\nevents: [{}, {}]\n", event(1), event(2)))
        .unwrap();
    let (mut mine, mut theirs) = (desk.open(), desk.open());
    set(&mut mine, "events[#1].note=seal");
    remove(&mut theirs, "events[#1]");
    save(&mut theirs);
    let clash = save_ruling(&mut mine, None).unwrap_err();
    assert_eq!(clash.mine, "events[2024-01-01 B repair].note = seal");
    assert_eq!(clash.theirs, Err("events[2024-01-01 B repair] was changed or removed".into()));
}

const COMMENTED: &str = "format: 1
name: x
assets:
  # About A
  - tag: A # feed
    history: {failures: 01, over: 1 y} # from the log
    # More on A
  - {tag: P, parent: A} # its part

  # About B
  - {tag: B, mtbf: 1 y} # bilge
  - {tag: C}
events:
  - {date: 2024-01-01, tag: A, kind: Repair} # at sea
";

#[test]
fn undoing_past_saves_brings_the_comments_back() {
    let desk = Desk::new();
    fs::write(desk.file(), COMMENTED).unwrap();
    let mut session = desk.open();
    for path in ["assets[A].history", "assets[A]", "assets[B]"] {
        remove(&mut session, path);
        save(&mut session);
    }
    assert!(!desk.text().contains("bilge"));
    for undone in [1, 2] {
        (0..undone).for_each(|_| _ = session.undo().unwrap());
        save(&mut session);
    }
    assert_eq!(desk.text(), COMMENTED);
}

#[test]
fn comments_come_back_beside_a_colleagues_and_beside_new_edits() {
    let desk = Desk::new();
    fs::write(desk.file(), COMMENTED).unwrap();
    let mut session = desk.open();
    remove(&mut session, "assets[B]");
    save(&mut session);
    let theirs = |text: &str| text.replace("name: x", "name: y # renamed");
    fs::write(desk.file(), theirs(&desk.text())).unwrap();
    session.undo().unwrap();
    set(&mut session, "assets[B].mtbf=2 y");
    save(&mut session);
    assert_eq!(desk.text(), theirs(COMMENTED).replace("mtbf: 1 y", "mtbf: 2 y"));
}

#[test]
fn numbers_are_written_as_every_yaml_reader_reads_them() {
    let desk = Desk::new();
    let mut session = desk.open();
    for (typed, written) in [
        ("1e3", "1000"),
        ("0100", "100"),
        ("1_0", "10"),
        (".5", "0.5"),
        ("+5.", "5"),
        ("1e-7", "0.0000001"),
        ("2.50", "2.50"),
    ] {
        set(&mut session, &format!("investment={typed}"));
        save(&mut session);
        assert!(desk.text().contains(&format!("investment: {written}\n")), "{typed}: {}", desk.text());
    }
}

/// This test and the next two also run under the rules of network disks.
#[test]
fn a_save_says_whether_the_disk_has_locks() {
    let desk = Desk::new();
    let mut session = desk.open();
    set(&mut session, "note=saved");
    save(&mut session);
    assert!(desk.text().contains("note: saved"));
    let has_locks = !std::env::var("DISK").is_ok_and(|disk| disk == "lockless");
    assert_eq!(session.document().saving_warning().is_none(), has_locks);
}

#[test]
fn a_journal_is_offered_once_its_workbench_is_gone() {
    let desk = Desk::new();
    let mut first = desk.open();
    set(&mut first, "assets[A].name=mine");
    assert!(first.journal().sync() && desk.open().abandoned_journals().is_empty());
    drop(first);
    assert_eq!(offered_soon(&desk, &desk.file()).changes.len(), 1);
}

#[test]
fn a_renamed_project_gets_its_journal_and_no_other_does() {
    let desk = Desk::new();
    let (folder, mut crashed) = (desk.0.path(), desk.open());
    set(&mut crashed, "assets[A].name=mine");
    drop(crashed);
    let [renamed, other, namesake] = ["renamed", "other", "namesake"].map(|name| folder.join(name));
    fs::write(&other, "format: 1\nname: Other\nassets: [{tag: A}]\n").unwrap();
    fs::write(&namesake, format!("format: 1\nname: {}\n", value(desk.open().current(), "name"))).unwrap();
    fs::copy(desk.file(), &renamed).unwrap();
    assert!(desk.open_file(&renamed).abandoned_journals().is_empty(), "a copy is another project");
    fs::remove_file(desk.file()).unwrap();
    assert!([other, namesake].iter().all(|file| desk.open_file(file).abandoned_journals().is_empty()));
    let offered = offered_soon(&desk, &renamed);
    assert!(offered.former_file.is_some_and(|file| file.ends_with("project.yaml")));
}

#[test]
fn a_journal_that_cannot_be_read_is_told_of_and_kept() {
    let desk = Desk::new();
    set(&mut desk.open(), "note=mine");
    let journal = fs::read_dir(desk.0.path().join("journals")).unwrap().next().unwrap().unwrap().path();
    let trouble = || {
        let mut session = desk.open();
        assert!(session.abandoned_journals().is_empty() && journal.exists());
        session.journal().take_trouble().unwrap()
    };
    fs::write(&journal, "{\"journal\": 99}\n").unwrap();
    assert!(trouble().contains("newer andal"));
    fs::remove_file(&journal).and_then(|()| fs::create_dir_all(journal.join("inside"))).unwrap();
    assert!(trouble().contains(journal.to_str().unwrap()));
}

#[test]
fn a_prepared_change_is_journalled_and_undone_and_loses_no_edit_made_meanwhile() {
    for meanwhile in [None, Some("assets[B].name=typed")] {
        let desk = Desk::new();
        let mut session = desk.open();
        let edits = [Edit::parse_assignment("assets[A].name=imported").unwrap()];
        let prepared = super::super::Prepared::new(session.current().clone(), "import".into(), &edits).unwrap();
        meanwhile.into_iter().for_each(|edit| set(&mut session, edit));
        let before = session.current().clone();
        session.commit(prepared).unwrap();
        let expected = before.edited(&edits).unwrap();
        session.undo().unwrap();
        assert_eq!(session.current().root(), before.root());
        session.redo().unwrap();
        drop(session);
        let mut next = desk.open();
        next.recover(&offered_soon(&desk, &desk.file()), &Rulings::default()).unwrap();
        assert_eq!(next.current().root(), expected.root());
    }
}
