use super::*;

const SHIP: &str = "\
# Agreed at the yard, é 泵
format: 1
name: Edits

assets:
  - tag: 601.010   # port side
    name: \"Pump\"
    life: {distribution: weibull, shape: 2.10, scale: 300, unit: d}  # from the log
    interval: 100 d

  # spare
  - {tag: B, name: Fan, interval: 30 d}
";

fn tree(text: &str) -> Node {
    parse(text).unwrap_or_else(|problems| panic!("{problems}\n{text}"))
}

#[test]
fn a_project_is_read_written_and_patched() {
    let old = tree(SHIP);
    assert_eq!(tree(&write(&old)), old);
    let wanted = SHIP.replace("100 d", "77 d").replace(", name: Fan", "") + "\n  - {tag: C}\n";
    assert_eq!(patch(SHIP, &old, &tree(&wanted)), Ok(wanted));
}
