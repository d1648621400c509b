//! Holding values against their kinds.

use super::{Every, Kind, keyword};
use crate::project::problem::{Place, Problem};
use crate::project::units::{Duration, Unit, parse_date, parse_number, parse_truth};
use crate::project::{Node, Path};
use crate::text::{fold, quoted};
use foldhash::{HashSet, HashSetExt};

impl Kind {
    /// Whether `text` is a value of this kind; if not, the cause and the cure.
    pub fn check_text(&self, text: &str) -> Result<(), String> {
        match self {
            Self::Text | Self::Any => Ok(()),
            Self::Name | Self::Reference(_) if text.trim().is_empty() => Err("it is blank; give a name".into()),
            Self::Name | Self::Reference(_) => Ok(()),
            Self::Number(limits) => limits.check(parse_number(text)?, text),
            Self::Duration(limits) => limits.check(Duration::parse(text)?.value, text),
            Self::Every => Every::parse(text).map(drop),
            Self::Unit => Unit::parse(text).map(drop),
            Self::Truth => parse_truth(text).map(drop),
            Self::Date => parse_date(text).map(drop),
            Self::Keyword(words) => keyword(words, text).map(drop),
            Self::Path => text.parse::<Path>().map(drop),
            Self::Either { word, .. } => word.check_text(text),
            Self::Record(_) | Self::List(_) | Self::Dictionary { .. } => Err(self.wrong_shape(&quoted(text))),
        }
    }

    fn wrong_shape(&self, found: &str) -> String {
        let wanted = match self {
            Self::Record(fields) => format!("keys and values, such as {{{}: ...}}", fields[0].key),
            Self::List(_) => "a list, in [ ] or with a dash before each entry".into(),
            Self::Dictionary { .. } => "names and values, such as {name: ...}".into(),
            _ => "a single value (text that starts with [ or { goes in quotes)".into(),
        };
        format!("{found} does not belong here; write {wanted}")
    }
}

/// Adds to `problems` everything in `node` that is not of `kind`.
pub fn check(node: &Node, kind: &Kind, place: &Place, problems: &mut Vec<Problem>) {
    match (node, kind) {
        (_, Kind::Any) | (Node::Null, _) => {}
        (Node::Text(text) | Node::Literal(text), _) => {
            problems.extend(kind.check_text(text).err().map(|message| place.problem(message)));
        }
        (Node::List(_), Kind::Every) => problems.extend(Every::read(node).err().map(|message| place.problem(message))),
        (Node::List(items), Kind::List(entry)) => {
            for (index, item) in items.iter().enumerate() {
                check_entry(item, entry, &place.index(index), problems);
            }
        }
        (Node::Map(entries), Kind::Dictionary { values, .. }) => {
            let mut seen = HashSet::with_capacity(entries.len());
            for (at, (key, value)) in entries.iter().enumerate() {
                // A user's own fields may differ by letter case alone.
                let identity = if matches!(values, Kind::Any) { key.clone() } else { fold(key) };
                match split_in_two(node, at) {
                    Some(message) => problems.push(place.key(&entries[at - 1].0).problem(message)),
                    None if !seen.insert(identity) => problems.push(place.key(key).problem(repeated(key))),
                    None => check(value, values, &place.key(key), problems),
                }
            }
        }
        (Node::Map(_), Kind::Record(_) | Kind::Either { .. }) => check_record(node, kind, place, problems),
        (Node::List(_), _) => problems.push(place.problem(kind.wrong_shape("a list"))),
        (Node::Map(_), _) => problems.push(place.problem(kind.wrong_shape("a set of keys and values"))),
    }
}

/// As `check`, for an entry of a list, which may not be empty.
pub fn check_entry(node: &Node, kind: &Kind, place: &Place, problems: &mut Vec<Problem>) {
    if node.is_null() {
        problems.push(place.problem("the entry is empty; fill it in or remove it"));
    }
    check(node, kind, place, problems);
}

fn check_record(node: &Node, kind: &Kind, place: &Place, problems: &mut Vec<Problem>) {
    let entries = node.entries();
    for (at, (key, value)) in entries.iter().enumerate() {
        match kind.field(key) {
            Ok(_) if entries[..at].iter().any(|(earlier, _)| earlier.eq_ignore_ascii_case(key)) => {
                problems.push(place.key(key).problem(repeated(key)));
            }
            // The long lists are checked entry by entry as they are read, and only when they change.
            Ok(field) if place.is_top() && matches!((field.key, value), ("assets" | "events", Node::List(_))) => {}
            Ok(field) => check(value, &field.kind, &place.key(key), problems),
            Err(unknown) => problems.push(match split_in_two(node, at) {
                Some(message) => place.key(&entries[at - 1].0).problem(message),
                None if value.is_null() && key.contains(':') => {
                    place.key(key).problem(format!("{} has no space after its colon; add one", quoted(key)))
                }
                None if value.is_null() && at > 0 => place
                    .key(key)
                    .problem(format!("{unknown} (If it is the rest of a text with a comma, put that text in quotes.)")),
                None => place.key(key).problem(unknown),
            }),
        }
    }
    let absent = kind.fields().iter().filter(|field| field.required && node.get(field.key).is_none());
    problems.extend(absent.map(|field| place.missing(field.key, format!("`{}` is missing; add it", field.key))));
}

fn repeated(key: &str) -> String {
    format!("{} stands twice; keep one", quoted(key))
}

/// Inside braces YAML reads `shape: 2,5` as `shape: 2` and an empty key `5`.
fn split_in_two(map: &Node, at: usize) -> Option<String> {
    let (rest, value) = &map.entries()[at];
    let start = map.entries()[at.checked_sub(1)?].1.as_str()?;
    let digit = |c: char| c.is_ascii_digit();
    (value.is_null() && start.ends_with(digit) && rest.starts_with(digit)).then(|| {
        let written = quoted(&format!("{start},{rest}"));
        format!("{written} has a decimal comma or thousands separator, which splits it in two; write {start}.{rest} or {start}{rest}")
    })
}

/// The value as the file should spell it: numbers bare, text quoted where needed, keywords in their own case.
pub fn normalise(node: &Node, kind: &Kind) -> Node {
    map_scalars(node, kind, &spelt)
}

/// As `normalise`, for a value that the file once held, whose every character must come back.
pub fn restore(node: &Node, kind: &Kind) -> Node {
    let keep = |node: &Node, text: &str, kind: &Kind| match spelt(node, text, kind) {
        Node::Literal(_) => Node::literal(text),
        _ => Node::text(text),
    };
    map_scalars(node, kind, &keep)
}

fn map_scalars(node: &Node, kind: &Kind, change: &impl Fn(&Node, &str, &Kind) -> Node) -> Node {
    match node {
        Node::Null => Node::Null,
        Node::List(items) => {
            Node::list(items.iter().map(|item| map_scalars(item, kind.entry().unwrap_or(&Kind::Any), change)))
        }
        Node::Map(entries) => {
            Node::map(entries.iter().map(|(key, value)| (key, map_scalars(value, kind.under(key), change))))
        }
        Node::Text(text) | Node::Literal(text) => change(node, text, kind.scalar().unwrap_or(&Kind::Text)),
    }
}

fn spelt(node: &Node, text: &str, kind: &Kind) -> Node {
    match kind {
        Kind::Number(_) => portable_number(text.trim()),
        Kind::Every if Every::parts(text).len() > 1 => Node::list(Every::parts(text).iter().map(Node::text)),
        Kind::Truth => parse_truth(text).map_or_else(|_| node.clone(), Node::literal),
        Kind::Date => parse_date(text).map_or_else(|_| node.clone(), Node::literal),
        Kind::Keyword(words) => Node::text(keyword(words, text).map_or(text, |at| words[at])),
        Kind::Any if text.parse::<f64>().is_ok_and(|value| value.is_finite() && value.to_string() == *text) => {
            Node::literal(text)
        }
        Kind::Any => node.clone(),
        _ => Node::text(text),
    }
}

/// YAML 1.1 reads `1e3` as text and `0100` as 64, and YAML 1.2 reads `1_000` as text. Plain decimals suit both.
fn portable_number(text: &str) -> Node {
    let (whole, fraction) = text.split_once('.').unwrap_or((text, "0"));
    let whole = whole.strip_prefix('-').unwrap_or(whole);
    let is_digits = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    let is_plain = is_digits(whole) && is_digits(fraction) && (whole == "0" || !whole.starts_with('0'));
    match parse_number(text) {
        // A number beyond every field's range keeps its spelling for the message that refuses it.
        Ok(value) if !is_plain && value.abs() < 1e16 => Node::literal(value.to_string()),
        _ => Node::literal(text),
    }
}
