use super::tree;
use crate::project::yaml::{MAX_DEPTH, lines, parse, parse_with_progress};
use crate::project::{Node, Path, Problem};
use std::sync::Mutex;

fn problem(text: &str) -> Problem {
    parse(text).expect_err(text).list.remove(0)
}

#[test]
fn scalars_keep_their_text() {
    for text in ["601.010", "1e3", "007", "True", "2.10", "0x1F", ".nan", "+1", "no", "1_000", &"9".repeat(60)] {
        assert_eq!(tree(&format!("{text}: [{text}]")), Node::map([(text, Node::list([Node::text(text)]))]));
    }
    let nulls = Node::list([Node::Null, Node::Null, Node::Null, Node::text("null"), Node::text(""), Node::text("~")]);
    assert_eq!(tree("-\n- ~\n- null\n- \"null\"\n- ''\n- !!str ~\n"), nulls);
    assert_eq!(tree("# nothing\n"), Node::Null);
}

#[test]
fn repeated_keys_and_keys_without_values_stay() {
    let keys = |text| tree(text).entries().iter().map(|(key, _)| key.to_string()).collect::<Vec<_>>();
    assert_eq!(keys("a: 1\nb: 2\na: 3"), ["a", "b", "a"]);
    assert_eq!(tree("{shape: 2,5}"), Node::map([("shape", Node::text("2")), ("5", Node::Null)]));
}

#[test]
fn aliases_and_merge_keys_expand() {
    let text = "a: &a {x: 1, w: 1}\nb: &b {x: 2, z: 2}\nc: {w: 3, <<: [*a, *b]}\nd: &a 4\ne: &e 5\nf: *a\n'<<': *e";
    let expanded = "a: {x: 1, w: 1}\nb: {x: 2, z: 2}\nc: {w: 3, x: 1, z: 2}\nd: 4\ne: 5\nf: 4\n'<<': 5";
    assert_eq!(tree(text), tree(expanded));
}

#[test]
fn json_may_have_tabs_surrogate_pairs_and_raw_separators() {
    let text =
        "{\n\t\"a\":\"\\ud83d\\udea2 \\\\ud83d \\/\",\n\t\"\\ud83d\\udea2\": [1,\t\"x \u{2028} \u{85}\u{7f}\"]\n}";
    let list = Node::list([Node::text("1"), Node::text("x \u{2028} \u{85}\u{7f}")]);
    assert_eq!(tree(text), Node::map([("a", Node::text("🚢 \\ud83d /")), ("🚢", list)]));
}

#[test]
fn harmless_untidiness_is_accepted() {
    for text in ["---\na: 1\n---\n", "%YAML 1.1\n---\na: 1\n...\n", "\t\na:\t1\n\t# note\n \t\n", "a: 1\r"] {
        assert_eq!(tree(text), tree("a: 1"), "{text:?}");
    }
}

#[test]
fn a_decimal_comma_is_told_from_a_tight_list() {
    for list in ["[7,5, 8,2]", "[7, 8,2]", "[1,5 d, 2 d]", "[1.200,5, 3]"] {
        let found = problem(&format!("a: 1\nb: {{c: {list}}}"));
        assert!(found.line == Some(2) && found.message.contains("decimal comma"), "{found}");
    }
    for list in ["[10,20,30]", "[10,20,\n  30,40]", "['7,5', 8]", "[7, 8] # [7,5, 8,2]", "x [7,5, 8,2]", "[K1,2, 3]"] {
        tree(&format!("a: {list}"));
    }
}

#[test]
fn syntax_errors_give_the_line_and_cause() {
    for (text, line, cause) in [
        ("a:\n\tb: 1\n", 2, "tab"),
        ("a:\n  - b: 1\n  \tc: 2\n", 3, "tab"),
        ("a:\n-\tb\n", 2, "tab"),
        ("a: 1\nb: {c: 1\nd: 2\n", 2, "not closed"),
        ("a: [1, 2\n", 1, "not closed"),
        ("- {a: 1,\n- {b: 2}\n", 1, "not closed"),
        ("- {a: 1\n- {b: 2}\n", 1, "not closed"),
        ("a: [1, 2}\n", 1, "does not close"),
        ("a: {b: 1}}\n", 1, "closes nothing"),
        ("a: {b: 1 c: 2}\n", 1, "comma"),
        ("{\n \"a\": \"b\"\n \"c\": 2\n}", 3, "comma"),
        ("a: 1\nb: \"open\nc: 2\n", 2, "quote"),
        ("a: 1\nb: \"open\nc: \"shut\"\n", 2, "quote that opens"),
        ("a: 'it's'\n", 1, "written twice"),
        ("a: 1\nname: Pump: port\n", 2, "`Pump: port` has a colon"),
        ("a:\n- {set: assets[K1].interval, to: 1}\n", 2, "path in double quotes"),
        ("a: 1\n---\nb: 2\n", 2, "second document"),
        ("a: 1\nb: \u{1b}[0m\n", 2, "U+001B"),
        ("a: 1\nb: x\u{2028}y\n", 2, "U+2028"),
        ("PK\u{3}\u{4}\0\0", 1, "binary"),
        ("a: 1\n  b: 2\n", 2, "indented"),
        ("a:\n    b: 1\n  c: 2\n", 3, "indented"),
        ("a: 1\nb:2\nc: 3\n", 2, "colon and a space"),
        ("format:1\nname: x\n", 1, "colon and a space"),
        ("a: 1\n- b\n", 2, "list entry"),
        ("a: é\nb: \"C:\\dir\"\n", 2, "backslash"),
        ("a: *x\n", 1, "no anchor"),
        ("a: &x [*x]\n", 1, "inside"),
        ("a: !urgent\n", 1, "start with `!`"),
        ("a: > 5 bar\n", 1, "start with `>`"),
        ("a: -\n", 1, "start with `-`"),
        ("a: {<<: 1}\n", 1, "merges only maps"),
        ("a: {{b}}\n", 1, "where a key should"),
    ] {
        let found = problem(text);
        assert!(found.line == Some(line) && found.message.contains(cause), "{text:?}: {found}");
        assert!(found.message.contains("; "), "no cure: {found}");
    }
}

#[test]
fn nesting_is_limited_but_brackets_in_text_are_not() {
    for opener in ["[", "{", "{a: ", "- ", "? ", "[a: "] {
        assert!(problem(&opener.repeat(200_000)).message.contains("nested deeper"), "{opener}");
    }
    tree(&("[".repeat(MAX_DEPTH) + &"]".repeat(MAX_DEPTH)));
    let many = "[{".repeat(500);
    tree(&format!("a: '{many}'\nb: \"\\\"{many}\"\n# {many}\nc: |\n  {many}\nd: it's{many}\n  {many}\n"));
}

#[test]
fn alias_bombs_are_refused() {
    let chain = |first: &str, next: fn(usize) -> String, links| {
        (1..links).fold(format!("a0: &a0 {first}\n"), |text, n| format!("{text}a{n}: &a{n} {}\n", next(n - 1)))
    };
    let tenfold = |n| format!("[{}]", format!("*a{n}, ").repeat(10));
    assert!(problem(&chain("x", tenfold, 30)).message.contains("aliases expand"));
    assert!(problem(&chain(&"x".repeat(100_000), tenfold, 5)).message.contains("aliases expand"));
    assert!(problem(&chain("{x: 1}", |n| format!("{{<<: [*a{n}, *a{n}]}}"), 30)).message.contains("aliases expand"));
    assert!(problem(&chain("x", |n| format!("[*a{n}]"), 1000)).message.contains("nested deeper"));
}

#[test]
fn long_lists_read_in_pieces_give_the_same_values_and_lines() {
    const COUNT: usize = 4000;
    let padding = "x".repeat(130);
    let block: String =
        (0..COUNT).map(|n| format!("  - tag: {n}\n    a: *a\n    note: |+\n      {padding}\n\n")).collect();
    let flow: String = (0..COUNT).map(|n| format!("  {{tag: {n}, a: *a, note: \"{padding}\\n\\n\"}}, # c\n")).collect();
    let entry = |n| [("tag", format!("{n}")), ("a", "é".into()), ("note", format!("{padding}\n\n"))];
    let list = Node::list((0..COUNT).map(|n| Node::map(entry(n).map(|(key, text)| (key, Node::text(text))))));
    let text = format!("a: &a é\nb:\n{block}c: [\n{flow}]\nd: \"end\"\n");
    let shares = Mutex::new(Vec::new());
    let read = parse_with_progress(&text, &|share| shares.lock().unwrap().push(share)).unwrap();
    assert!(read == Node::map([("a", Node::text("é")), ("b", list.clone()), ("c", list), ("d", Node::text("end"))]));
    let shares = shares.into_inner().unwrap();
    assert!(shares.len() > 10 && shares.is_sorted() && shares.last() == Some(&1.0));
    assert_eq!(problem(&text.replace("tag: 700\n", "tag: \"\\q\"\n")).line, Some(3 + 5 * 700));
    assert_eq!(problem(&text.replace("end", "\\q")).line, Some(5 + 6 * COUNT));
}

#[test]
fn places_have_lines() {
    let text =
        "é: &b\r\n  x: 1\r\nassets:\r\n  - tag: A\r\n    tag: B\r\n\r\n  - {<<: *b,\r\n    \"a\\tb\": [1,\r\n 2]}\r\n";
    let asset = |index| Path::of("assets").position(index);
    let places = [
        (Path::of("é.x"), Some(2)),
        (asset(0).key("tag"), Some(5)),
        (asset(1).key("absent.deeper"), Some(7)),
        (asset(1).name("a\tb").position(1), Some(9)),
        (asset(1).key("x"), Some(2)),
        (asset(7), Some(3)),
        (Path::of("absent"), None),
    ];
    let (places, wanted): (Vec<_>, Vec<_>) = places.into_iter().unzip();
    assert_eq!(lines(text, &places), wanted);
}

#[test]
fn tagged_merge_keys_and_blocks_that_start_with_a_tab_are_read() {
    let same = |text: &str, plain: &str| assert_eq!(parse(text).unwrap(), parse(plain).unwrap(), "{text}");
    for merge in ["\n  - !!merge <<: *d\n    c: 2", "\n  - c: 2\n    !!merge '<<': [*d]", " [{!!merge <<: *d, c: 2}]"] {
        same(&format!("d: &d {{a: 1}}\nb:{merge}\n"), "{d: {a: 1}, b: [{a: 1, c: 2}]}");
    }
    same("a: |\n  \tx\n  y\n", r#"a: "\tx\ny\n""#);
    same("a:\n- b: >- # c\n\n      \tx\n      y\n- |\n \t\n z\n", r#"a: [{b: "\n\tx\ny"}, "\t\nz\n"]"#);
}
