use super::{Change, Edit, Keep, Rulings, replay};
use crate::project::{Node, Project, yaml};
use std::sync::Arc;

const SHIP: &str = "
format: 1
name: Ship
experts: [maker, ship]
classes: {pump: {source: x}}
assets:
  - {tag: S, level: system}
  - tag: P
    parent: S
    class: pump
    consequence: C2
    life: {distribution: weibull, shape: 2, scale: 100}
    modes:
      - {name: Leak, cause: seal, ratings: {maker: {s: 1, o: 1, d: 1}, ship: {s: 2, o: 2, d: 2}}}
      - {name: Leak, cause: casing}
      - {name: Noise}
  - {tag: Q, parent: S, interval: 10 d}
events:
  - {date: 2024-01-01, tag: p, kind: failure}
  - {date: 2024-02-01, tag: Q, kind: failure}
";

fn edits(list: &str) -> Vec<Edit> {
    yaml::parse(list).unwrap().items().iter().map(|edit| Edit::from_node(edit).unwrap()).collect()
}

fn ship(scenario: &str) -> Project {
    Project::parse(&format!("{SHIP}scenarios: [{{name: s, edits: [{scenario}]}}]")).unwrap()
}

fn after(project: &Project, list: &str) -> Project {
    project.edited(&edits(&format!("[{list}]"))).unwrap()
}

fn value(project: &Project, path: &str) -> String {
    project.get(&path.parse().unwrap()).map(Node::show).unwrap_or_default()
}

#[test]
fn references_follow_a_rename() {
    let project = after(
        &ship(""),
        r#"{set: "assets[S].tag", to: T}, {rename: "assets[P]", to: "007"}, {rename: "experts[ship]", to: crew}, {rename: "classes[pump]", to: gear}"#,
    );
    let found = ["assets[Q].parent", "events[#1].tag", "assets[007].modes[#1].ratings[crew].s", "assets[007].class"]
        .map(|path| value(&project, path));
    assert_eq!(found, ["T", "007", "2", "gear"]);
}

#[test]
fn an_asset_takes_its_parts_and_events_with_it_and_an_expert_their_scores() {
    let project = after(&ship(""), r#"{remove: "assets[S]"}"#);
    assert_eq!((project.assets.len(), project.log.events.len()), (0, 0));
    let project = after(&ship(""), r#"{remove: "experts[maker]"}"#);
    assert_eq!(value(&project, "assets[P].modes[#1].ratings"), "{ship: {s: 2, o: 2, d: 2}}");
}

#[test]
fn setting_one_category_keeps_what_the_single_class_stood_for() {
    let project = after(&ship(""), r#"{set: "assets[P].consequence.cost", to: C1}"#);
    assert_eq!(
        [value(&project, "assets[P].consequence.safety"), value(&project, "assets[P].consequence.cost")],
        ["C2", "C1"]
    );
}

#[test]
fn another_distribution_drops_parameters_that_would_be_misread() {
    let normal = after(
        &ship(""),
        r#"{set: "assets[P].life.distribution", to: normal}, {set: "assets[P].life.mu", to: 20}, {set: "assets[P].life.sigma", to: 2}"#,
    );
    assert_eq!(value(&normal, "assets[P].life"), "{distribution: normal, mu: 20, sigma: 2}");
    let refused = normal.edited(&edits(r#"[{set: "assets[P].life.distribution", to: lognormal}]"#)).unwrap_err();
    assert_eq!(refused.list[0].missing, Some("assets[P].life.mu".parse().unwrap()));
}

#[test]
fn a_repeated_name_must_be_told_apart_by_position() {
    let refused = ship("").edited(&[Edit::parse_assignment("assets[P].modes[leak].cause=x").unwrap()]).unwrap_err();
    assert!(refused.to_string().contains("[#1] or [#2]"), "{refused}");
}

#[test]
fn a_scenario_keeps_to_the_entry_that_it_meant() {
    let set_second = r#"{set: "assets[P].modes[#2].note", to: x}"#;
    let cases = [
        (set_second, r#"{set: "assets[P].tag", to: R}"#, "assets[R].modes[#2].note"),
        (set_second, r#"{remove: "assets[P].modes[#1]"}"#, "assets[P].modes[Leak].note"),
        (set_second, r#"{move: "assets[P].modes[#2]", to: "assets[Q].modes"}"#, "assets[Q].modes[Leak].note"),
        (
            r#"{set: "assets[P].modes[Noise].note", to: x}"#,
            r#"{add: "assets[P].modes", value: {name: noise}}"#,
            "assets[P].modes[#3].note",
        ),
        (r#"{set: "assets[#3].note", to: x}"#, r#"{remove: "assets[P]"}"#, "assets[Q].note"),
        (r#"{set: "events[#2].note", to: x}"#, r#"{remove: "assets[P]"}"#, "events[#1].note"),
        (
            r#"{set: "assets[P].modes[#1].ratings[ship].s", to: 9}"#,
            r#"{rename: "experts[ship]", to: crew}"#,
            "assets[P].modes[#1].ratings[crew].s",
        ),
    ];
    for (scenario, change, path) in cases {
        assert_eq!(value(&after(&ship(scenario), change), "scenarios[s].edits[#1].set"), path, "{change}");
    }
}

#[test]
fn a_scenario_follows_past_its_own_additions() {
    let project = ship(
        r#"{add: "assets[P].modes", value: {name: Leak}}, {set: "assets[P].modes[#4].note", to: mine}, {add: assets, value: {tag: N, parent: S}}"#,
    );
    let project = after(&project, r#"{add: "assets[P].modes", value: {name: Heat}}, {rename: "assets[S]", to: T}"#);
    let played = project.under_scenario("s").unwrap().project;
    let found =
        ["assets[P].modes[Heat].note", "assets[P].modes[#5].note", "assets[N].parent"].map(|path| value(&played, path));
    assert_eq!(found, ["", "mine", "T"]);
}

#[test]
fn an_edit_whose_entry_is_gone_never_lands_on_another() {
    let project = ship(r#"{set: "assets[P].modes[#1].note", to: x}, {set: "assets[Q].interval", to: 5 d}"#);
    let project =
        after(&project, r#"{remove: "assets[P].modes[#1]"}, {remove: "assets[Q]"}, {add: assets, value: {tag: Q}}"#);
    let played = project.under_scenario("s").unwrap();
    assert_eq!((played.project.root(), played.skipped.len()), (project.root(), 2));
    assert_eq!(project.stale_scenario_edits().len(), 2);
}

#[test]
fn one_invalid_edit_leaves_the_rest_of_a_scenario() {
    let project = ship(
        r#"{set: "assets[Q].history.failures", to: 1}, {set: "assets[Q].history.over", to: 1 y}, {set: "assets[P].life.shape", to: -1}"#,
    );
    let played = project.under_scenario("s").unwrap();
    assert_eq!((played.edits.len(), played.skipped.len()), (2, 1));
}

fn replayed(mine: &str, theirs: &str, rulings: &Rulings) -> Result<Project, super::Clash> {
    let (change, _) = Change::record(&ship(""), String::new(), &edits(&format!("[{mine}]"))).unwrap();
    let theirs = after(&ship(""), theirs);
    replay(&theirs, &[Arc::new(change)], rulings, &theirs).map(|(project, _)| project)
}

#[test]
fn a_replayed_position_finds_its_entry_where_it_now_stands() {
    let project =
        replayed(r#"{set: "events[#2].note", to: x}"#, r#"{remove: "events[#1]"}"#, &Rulings::default()).unwrap();
    assert_eq!([value(&project, "events[#1].tag"), value(&project, "events[#1].note")], ["Q", "x"]);
    let gone = replayed(r#"{set: "events[#1].note", to: x}"#, r#"{remove: "events[#1]"}"#, &Rulings::default());
    assert!(gone.unwrap_err().theirs.is_err());
}

#[test]
fn a_damaged_position_far_beyond_the_list_is_a_clash_and_no_hang() {
    let edit = edits(&format!(r#"[{{remove: "events[#{}]"}}]"#, usize::MAX)).remove(0);
    let recorded = super::Recorded { removed: 0, edit, before: Default::default(), seen: vec![Default::default()] };
    let change = Change { label: String::new(), edits: vec![recorded], exact: false };
    assert!(replay(&ship(""), &[Arc::new(change)], &Rulings::default(), &ship("")).is_err());
}

#[test]
fn only_a_different_value_in_the_same_field_is_a_clash() {
    let set = |days| format!(r#"{{set: "assets[Q].interval", to: {days} d}}"#);
    assert!(replayed(&set(5), &set(5), &Rulings::default()).is_ok());
    assert!(replayed(&set(5), r#"{set: "assets[Q].name", to: x}"#, &Rulings::default()).is_ok());
    assert_eq!(replayed(&set(5), &set(7), &Rulings::default()).unwrap_err().theirs, Ok("7 d".into()));
    for (keep, kept) in [(Keep::Mine, "5 d"), (Keep::Theirs, "7 d")] {
        let project = replayed(&set(5), &set(7), &Rulings { otherwise: Some(keep), ..Rulings::default() }).unwrap();
        assert_eq!(value(&project, "assets[Q].interval"), kept);
    }
}

#[test]
fn what_a_scenario_could_not_add_is_not_found_in_a_namesake() {
    let own = r#"{add: assets, value: {tag: N}}, {set: "assets[N].interval", to: 5 d}, {add: assets, value: {tag: M, parent: n}}, {remove: "assets[N]"}"#;
    let renamed = r#"{set: "assets[P].tag", to: N}, {set: "assets[N].interval", to: 5 d}"#;
    for scenario in [own, renamed, r#"{set: "assets[N].interval", to: 5 d}"#] {
        let project = after(&ship(scenario), r#"{set: "assets[Q].tag", to: N}"#);
        assert_eq!(project.under_scenario("s").unwrap().project.root(), project.root(), "{scenario}");
    }
}

#[test]
fn deleting_an_asset_clashes_with_an_event_logged_for_it_meanwhile() {
    let logged = "{add: events, value: {date: 2024-03-01, tag: Q, kind: failure}}";
    let clash = replayed(r#"{remove: "assets[S]"}"#, logged, &Rulings::default()).unwrap_err();
    assert_eq!(clash.theirs, Ok("1 more of its parts or events".into()));
    assert!(replayed(r#"{remove: "assets[P]"}"#, logged, &Rulings::default()).is_ok());
}
