use super::Session;
use super::journal::{self, Journal};
use crate::project::edit::{Clash, Keep, Rulings, replay};
use crate::project::{Document, Edit, Node, Path, Project, Saved};
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::RngSeed;
use tempfile::TempDir;

mod mishaps;

const FROZEN: &str = include_str!("../../../../tests/data/format-1/project.yaml");
const AWKWARD: [&str; 10] =
    ["no", "007", "a, b: {c} # d", "it's \"so\"", "é 泵", "two\nlines", "#1 [aft]", "1.10", "~", "*x"];

struct Desk(TempDir);

impl Desk {
    fn new() -> Self {
        let desk = Self(TempDir::new().unwrap());
        std::fs::write(desk.file(), FROZEN).unwrap();
        desk
    }

    fn file(&self) -> std::path::PathBuf {
        self.0.path().join("project.yaml")
    }

    fn open(&self) -> Session {
        self.open_file(&self.file())
    }

    fn open_file(&self, file: &std::path::Path) -> Session {
        Session::new(Document::open(file).unwrap(), Journal::new(Some(self.0.path()), journal::subject_of(file)))
    }

    fn text(&self) -> String {
        std::fs::read_to_string(self.file()).unwrap()
    }
}

fn set(session: &mut Session, assignment: &str) {
    session.edit(assignment.into(), &[Edit::parse_assignment(assignment).unwrap()]).unwrap();
}

fn save_ruling(session: &mut Session, otherwise: Option<Keep>) -> Result<(), Clash> {
    let job = session.start_save(None);
    match job.run(&Rulings { otherwise, ..Rulings::default() }).unwrap() {
        Saved::Done { mine, merged } => {
            session.finish_save(&job, mine);
            merged.map_or(Ok(()), |merged| session.take_in(&merged, &Rulings::default()))
        }
        Saved::Clash(clash) => Err(clash),
    }
}

fn save(session: &mut Session) {
    save_ruling(session, None).unwrap();
}

fn value(project: &Project, path: &str) -> String {
    project.get(&path.parse().unwrap()).map(Node::show).unwrap_or_default()
}

/// One of the things that a user can do, on whatever the project now holds. Some are refused.
fn act(session: &mut Session, (what, first, second): (u8, Index, Index)) {
    let project = session.project().clone();
    let asset = |index: Index| {
        if project.assets.is_empty() { "none".into() } else { index.get(&project.assets[..]).tag.clone() }
    };
    let (path, text) = (Path::asset(&asset(first)), *second.get(&AWKWARD));
    let edit = match what {
        0 => Edit::set(path.key("name"), text),
        1 => Edit::set(path.key("interval"), format!("{} d", second.index(400) + 1)),
        2 => Edit::Rename { path, to: text.into() },
        3 => Edit::Remove { path },
        4 => Edit::Add {
            path: Path::of("assets"),
            value: Node::map([("tag", Node::text(text)), ("parent", Node::text(asset(first)))]),
        },
        5 => Edit::set(path.key("parent"), asset(second)),
        6 => Edit::Add { path: path.key("modes"), value: Node::map([("name", Node::text(text))]) },
        7 => Edit::Remove { path: path.key("modes").position(second.index(2)) },
        8 => Edit::Move { path: path.key("modes").position(0), to: Path::asset(&asset(second)).key("modes") },
        9 => project.log_event(
            &asset(first),
            crate::project::model::EventKind::Failure,
            jiff::civil::date(2022, 5, 1),
            &[],
        ),
        10 => Edit::Remove { path: Path::of("events").position(first.index(6)) },
        11 => Edit::set(path.key("consequence.safety"), "major"),
        12 => Edit::Set { path: path.key(["life", "cost.part", "note", "extra"][second.index(4)]), value: Node::Null },
        13 => Edit::Rename { path: Path::of("experts").position(first.index(2)), to: text.into() },
        14 => Edit::set(path.key("extra").name(text), text),
        15 => return drop(session.undo().unwrap()),
        16 => return drop(session.redo().unwrap()),
        17 => return save(session),
        18 => return drop(session.revert(first.index(3)..first.index(3) + 1)),
        19 => return drop(session.keep_as_scenario(text)),
        20 => return drop(session.adopt("tighter")),
        _ => return drop(session.switch_to(None)),
    };
    session.edit(edit.to_string(), &[edit]).ok();
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 96, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_edits_are_recovered_saved_and_undone_whole(actions in prop::collection::vec((0..22u8, any::<Index>(), any::<Index>()), 1..25)) {
        let desk = Desk::new();
        let mut session = desk.open();
        actions.into_iter().for_each(|action| act(&mut session, action));
        let edited = session.current().clone();

        let journals = std::fs::read_dir(desk.0.path().join("journals")).into_iter().flatten();
        let written: String = journals.map(|entry| std::fs::read_to_string(entry.unwrap().path()).unwrap()).collect();
        let on_disk = Document::open(&desk.file()).unwrap();
        let changes = journal::read(&written, on_disk.text()).unwrap_or_default();
        let (recovered, _) = replay(&on_disk.project, &changes, &Rulings::default(), &on_disk.project).unwrap();
        prop_assert_eq!(recovered.root(), edited.root());

        save(&mut session);
        let reloaded = Document::open(&desk.file()).unwrap();
        prop_assert_eq!(reloaded.project.root(), edited.root());
        prop_assert!(reloaded.text().starts_with("# Frozen"));

        let undone = std::iter::from_fn(|| session.undo().unwrap()).count();
        prop_assert_eq!(session.current().root(), session.opened().root());
        (0..undone).for_each(|_| drop(session.redo().unwrap()));
        prop_assert_eq!(session.current().root(), edited.root());
    }
}

#[test]
fn the_frozen_journal_is_recovered_up_to_its_torn_line() {
    let changes = journal::read(include_str!("../../../../tests/data/format-1/journal.jsonl"), FROZEN).unwrap();
    let project = Project::parse(FROZEN).unwrap();
    let (project, _) = replay(&project, &changes, &Rulings::default(), &project).unwrap();
    let found = ["assets[601.010].interval", "assets[D].tag", "events[#4].kind", "events[#7].kind"]
        .map(|path| value(&project, path));
    assert_eq!(found, ["120 d", "D", "failure", "work"]);
}

#[test]
fn a_journal_is_offered_only_once_its_workbench_is_gone_and_to_one_other() {
    let desk = Desk::new();
    let mut first = desk.open();
    set(&mut first, "assets[A].name=mine");
    assert!(desk.open().abandoned_journals().is_empty());
    drop(first);
    let mut second = desk.open();
    let offered = second.abandoned_journals();
    assert!(desk.open().abandoned_journals().is_empty());
    second.recover(&offered[0], &Rulings::default()).unwrap();
    assert_eq!(value(second.project(), "assets[A].name"), "mine");
    save(&mut second);
    assert_eq!(std::fs::read_dir(desk.0.path().join("journals")).unwrap().count(), 0);
}

#[test]
fn a_death_just_after_writing_the_file_does_not_log_an_event_twice() {
    let desk = Desk::new();
    let mut session = desk.open();
    let event =
        session.project().log_event("A", crate::project::model::EventKind::Failure, jiff::civil::date(2022, 5, 1), &[]);
    session.edit("log".into(), &[event]).unwrap();
    session.start_save(None).run(&Rulings::default()).unwrap();
    drop(session);
    assert!(desk.open().abandoned_journals().is_empty());
}

#[test]
fn edits_made_during_a_save_stay_unsaved() {
    let desk = Desk::new();
    let mut session = desk.open();
    set(&mut session, "assets[A].name=first");
    let job = session.start_save(None);
    set(&mut session, "assets[B].name=second");
    let Ok(Saved::Done { mine, .. }) = job.run(&Rulings::default()) else { panic!("not saved") };
    session.finish_save(&job, mine);
    assert_eq!((value(session.baseline(), "assets[B].name"), session.is_unsaved()), (String::new(), true));
    save(&mut session);
    assert_eq!(value(&Document::open(&desk.file()).unwrap().project, "assets[B].name"), "second");
}

#[test]
fn a_rename_takes_along_an_event_that_someone_else_logged_meanwhile() {
    let desk = Desk::new();
    let (mut mine, mut theirs) = (desk.open(), desk.open());
    set(&mut mine, "assets[D].tag=E");
    let event =
        theirs.project().log_event("D", crate::project::model::EventKind::Failure, jiff::civil::date(2022, 5, 1), &[]);
    theirs.edit("log".into(), &[event]).unwrap();
    save(&mut theirs);
    save(&mut mine);
    assert_eq!(value(mine.baseline(), "events[#7].tag"), "E");
}

#[test]
fn a_scenario_takes_the_what_ifs_and_leaves_the_baseline_and_the_log() {
    let desk = Desk::new();
    let mut session = desk.open();
    set(&mut session, "assets[601.010].interval=170 d");
    set(&mut session, "events[#1].note=a fact");
    session.keep_as_scenario("longer").unwrap();
    set(&mut session, "assets[601.010].interval=180 d");
    assert_eq!(value(session.project(), "assets[601.010].interval"), "180 d");
    save(&mut session);
    let saved = Document::open(&desk.file()).unwrap().project;
    let found =
        ["assets[601.010].interval", "events[#1].note", "scenarios[longer].edits"].map(|path| value(&saved, path));
    assert_eq!(found, ["150 d", "a fact", r#"[{set: "assets[601.010].interval", to: 180 d}]"#]);
    set(&mut session, "scenarios[longer].name=renamed");
    assert_eq!(session.scenario(), Some("renamed"));
    session.adopt("renamed").unwrap();
    assert_eq!((value(session.current(), "assets[601.010].interval"), session.scenario()), ("180 d".into(), None));
}

#[test]
fn a_character_that_windows_1252_lacks_makes_the_file_utf8() {
    let desk = Desk::new();
    std::fs::write(desk.file(), b"format: 1\nname: Caf\xe9\n").unwrap();
    let mut session = desk.open();
    set(&mut session, "note=à");
    save(&mut session);
    assert_eq!(std::fs::read(desk.file()).unwrap(), b"format: 1\nname: Caf\xe9\nnote: \xe0\n");
    set(&mut session, "note=泵");
    save(&mut session);
    assert_eq!(std::fs::read_to_string(desk.file()).unwrap(), "\u{feff}format: 1\nname: Café\nnote: 泵\n");
}
