use super::tree;
use crate::project::Node;
use crate::project::yaml::patch;

/// Patching `before` to the values of `after` must give the very text of `after`, whatever the line ends.
#[track_caller]
fn check(before: &str, after: &str) {
    for line_end in ["\n", "\r\n"] {
        let (before, after) = (before.replace('\n', line_end), after.replace('\n', line_end));
        assert_eq!(patch(&before, &tree(&before), &tree(&after)), Ok(after));
    }
}

const SHIP: &str = "\
# Agreed at the yard, é 泵
format: 1

assets:
  # main
  - tag: 601.010   # port side
    name: \"Pump\"
    life: {distribution: weibull, shape: 2.10, unit: d}  # from the log
    interval: 100 d

  # spare
  - {tag: B, name: 'Fan', interval: 30 d}
";

#[test]
fn only_the_edited_values_change() {
    for (old, new) in [
        ("100 d", "77 d"),
        ("2.10", "3.5"),
        ("Pump", "Big pump"),
        ("Fan", "It''s a fan"),
        ("601.010", "P1"),
        ("B,", "\"a, b\","),
        ("    interval: 100 d\n", ""),
        ("    interval: 100 d\n", "    interval: 100 d\n    modes:\n      - name: Leak\n        rating: {s: 1}\n"),
        (", interval: 30 d", ""),
        ("tag: B, ", ""),
        ("unit: d", "scale: 9, unit: d"),
        ("  - {tag: B, name: 'Fan', interval: 30 d}\n", ""),
        ("30 d}\n", "30 d}\n\n  - {tag: C}\n"),
        ("  # main\n", "  - tag: A\n    name: First\n\n  # main\n"),
    ] {
        check(SHIP, &SHIP.replace(old, new));
    }
}

#[test]
fn line_ends_stay_as_they_are() {
    check("a: 1\nb: 2", "a: 1\nb: 2\nc: 3");
    check("a: 1\nb: 2", "a: 1");
    let mixed = "a: 1\r\nb: 2\n";
    let patched = patch(mixed, &tree(mixed), &tree("{a: 1, x: 0, b: 2, z: 0}"));
    assert_eq!(patched.as_deref(), Ok("a: 1\r\nx: 0\r\nb: 2\nz: 0\n"));
}

#[test]
fn collections_empty_and_fill() {
    check("a:  # why\n  - 1\n  # kept\n  - 2\nb: 1\n", "a: []  # why\n  # kept\nb: 1\n");
    check("a:\n  b: 1\n", "a: {}\n");
    check("- a: 1 # gone\n- b\n", "- {} # gone\n- b\n");
    check("assets: []  # none yet\nb: 1\n", "assets:  # none yet\n  - tag: A\nb: 1\n");
    check("events:\n# later\n", "events:\n  - {tag: A}\n# later\n");
    check("a: []\nb:\nc: [1]\n", "a: [1, 2]\nb: x\nc: []\n");
    check("a: [\n  # kept\n  1,\n]\n", "a: [\n  # kept\n]\n");
    check("# only a comment\n", "# only a comment\na: 1\n");
}

#[test]
fn the_key_beside_a_dash_can_come_and_go() {
    check("- a: 1 # one\n  b: 2 # two\n", "- b: 2 # two\n");
    check("- b: 2 # two\n", "- a: 1\n  b: 2 # two\n");
    check("- a: 1\n  # about b\n  b: 2\n", "- \n  # about b\n  b: 2\n");
}

#[test]
fn new_entries_follow_their_neighbours() {
    check("a:\n-   tag: A\n", "a:\n-   tag: A\n-   tag: B\n    modes:\n    -   name: m\n");
    check("a:\n    b:\n        c: 1\n", "a:\n    b:\n        c: 1\n    d:\n        c: 2\n");
    check("a: [10,20]\n", "a: [10,20,30]\n");
    check("a: [10,20,\n  30,40]\n", "a: [10,20,\n  30,40,50]\n");
    check("a: [\n  1, # one\n  2 # two\n]\n", "a: [\n  1, # one\n  2, # two\n  3\n]\n");
    check("a: [\n  1, # one\n  2, # two\n]\n", "a: [\n  2, # two\n]\n");
    check("- 'a'\n", "- 'a'\n- 'b'\n");
}

#[test]
fn json_stays_json() {
    let json = |text: &str| serde_json::to_string_pretty(&text.parse::<serde_json::Value>().unwrap()).unwrap();
    let texts = [
        r#"{"a": [{"tag": "A", "x": 1}], "e": []}"#,
        r#"{"a": [{"tag": "A", "x": "two", "life": {"shape": 2.5}}, {"tag": "B", "critical": true}], "e": [{"k": "v"}]}"#,
    ];
    for (before, after) in [(texts[0], texts[1]), (texts[1], texts[0])] {
        check(&json(before), &json(after));
        check(&json(before).replace("  ", "\t"), &json(after).replace("  ", "\t"));
        check(before, after);
    }
}

#[test]
fn comments_follow_renamed_and_moved_entries() {
    check("- tag: A # a\n  x: 1\n- tag: B # b\n  x: 2\n", "- tag: C # b\n  x: 2\n");
    check("- tag: A # a\n- tag: B # b\n  x: 1\n", "- tag: B # b\n  x: 2\n");
    check("- a\n- b\n# about c\n- c # c\n", "# about c\n- c # c\n- a\n- b\n");
    check("maker: {s: 1} # at the yard\nship: 2\n", "yard: {s: 1} # at the yard\nship: 2\n");
}

#[test]
fn blocks_of_text_keep_their_style_and_value() {
    check("a: | # why\n    one\nb: 1\n", "a: |- # why\n    two\n\n    three\nb: 1\n");
    check("a: >-\n  one\n", "a: >-\n  two\n");
    check("a: | # why\n  one\nb: 1\n", "a: \" two\" # why\nb: 1\n");
    check("a: |\n  one", "a: |-\n  one\nb: 1");
}

#[test]
fn a_change_never_spreads_through_an_alias() {
    let shared = "a: &x {s: 1, o: 2} # c\nb: *x\n";
    check(shared, "a: &x {s: 1, o: 2} # c\nb: {s: 9, o: 2}\n");
    check(shared, "a: &x {s: 9, o: 2} # c\nb: {s: 1, o: 2}\n");
    check(shared, "a: &x {s: 9, o: 2} # c\nb: *x\n");
    check(shared, "b: {s: 1, o: 2}\n");
    let merged = "a: &x {s: 1, o: 2}\nb:\n  <<: *x\n  d: 3\n";
    check(merged, "a: &x {s: 1, o: 2}\nb:\n  <<: *x\n  s: 9\n  d: 3\n");
    check(merged, "a: &x {s: 1, o: 2}\nb:\n  <<: *x\n  d: 4\n");
    check(merged, "a: &x {s: 1, o: 2}\nb:\n  o: 2\n  d: 3\n");
    check(merged, "a: &x {s: 9, o: 2}\nb:\n  s: 1\n  o: 2\n  d: 3\n");
}

#[test]
fn a_tree_that_is_not_the_texts_is_refused() {
    assert!(patch("a: 1\nb: 2\nc: [3]\n", &tree("a: 1"), &Node::map([("a", Node::text("2"))])).is_err());
}
