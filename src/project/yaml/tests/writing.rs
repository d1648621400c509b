use super::tree;
use crate::project::Node;
use crate::project::yaml::{write, write_inline};

#[test]
fn a_project_is_laid_out_for_reading() {
    let text = r#"format: 1
name: Example vessel
observed: {from: 2021-02-01, to: 2021-10-27}

method:
  rpn: product

experts: [maker, ship]

fluids:
  B30: {safety: C2}

assets:
  - tag: "601.010"
    modes:
      - name: Shaft seal leaks, slowly
        ratings: {maker: {s: 8, o: 7, d: 6}, ship: {s: 8, o: 8, d: 7}}
    life: {fit: auto, failures: [210, 260.5], unit: d}

events:
  - {date: 2021-10-16, tag: FOS-A7Bd, kind: failure, downtime: 30 min}

scenarios:
  - name: tighter
    edits:
      - {set: "assets[FOS-A7Bd].interval", to: 120 d}
"#;
    assert_eq!(write(&tree(text)), text);
}

#[test]
fn text_that_any_reader_could_mistake_is_quoted() {
    let types = "no Yes ON y 007 1:30 2021-02-01 1e3 1_000 0x1F 0o7 0b1 .5 -.inf .NaN ~ null << = 601.010 1000-1 1,5";
    for text in types.split(' ').chain(["2001-12-14 21:59:43.10 -5", "", " a", "a: b", "a #b", "- a", "*a", "a,b"]) {
        assert_eq!(write_inline(&Node::text(text)), format!("\"{text}\""));
    }
    for text in ["120 d", "K11", "2nd stage", "Pompe à eau", "it's", "a#b", "2\" valve", "e", "1234-AB"] {
        assert_eq!(write_inline(&Node::text(text)), text);
    }
    assert_eq!(write_inline(&Node::text("a\n\u{1b}\u{202e}\\")), r#""a\n\u001B\u202E\\""#);
    assert_eq!(write_inline(&Node::list(["-1.5", "true", "null"].map(Node::literal))), "[-1.5, true, \"null\"]");
}
