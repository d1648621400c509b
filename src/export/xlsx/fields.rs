//! A project's inputs as cells. Each header is the path of a field, which is how the importer reads them back.

use super::sheet::SheetColumn;
use crate::project::schema::Kind;
use crate::project::{Node, Path, Step, yaml};
use crate::tables::{Format, Value};
use crate::text::fold;
use foldhash::HashSet;

/// A dictionary with more keys than this stays in one cell, so that the columns never run out.
const MOST_KEYS: usize = 100;

/// A field that gets a column, or a row, of its own.
pub struct Leaf {
    pub path: Path,
    kind: &'static Kind,
    /// Its maps are not spread over further leaves.
    is_whole: bool,
}

/// The fields that any of `records` has, in the order of the file format.
pub fn leaves(records: &[&Node], kind: &'static Kind, without: &[&str]) -> Vec<Leaf> {
    let mut found = Vec::new();
    for field in kind.fields().iter().filter(|field| !without.contains(&field.key)) {
        gather(Path::of(field.key), &field.kind, &under(records, field.key), &mut found);
    }
    found
}

fn under<'a>(nodes: &[&'a Node], key: &str) -> Vec<&'a Node> {
    nodes.iter().filter_map(|node| node.get(key)).collect()
}

fn gather(path: Path, kind: &'static Kind, nodes: &[&Node], found: &mut Vec<Leaf>) {
    let mut seen = HashSet::default();
    let entries = || nodes.iter().flat_map(|node| node.entries());
    let keys: Vec<_> = entries().map(|(key, _)| key).filter(|key| seen.insert(fold(key))).take(MOST_KEYS + 1).collect();
    // A header is one line, and a cell of the user's own is read back as plain text.
    let is_plain = |key: &str| !key.contains(char::is_control) && !key.contains("  ") && key.len() < 200;
    let is_nested = matches!(kind.entry(), Some(Kind::Any)) && entries().any(|(_, value)| value.as_str().is_none());
    let is_whole = keys.len() > MOST_KEYS || is_nested || !keys.iter().all(|key| is_plain(key));
    if is_whole || nodes.iter().any(|node| node.entries().is_empty()) {
        found.push(Leaf { path: path.clone(), kind, is_whole });
    }
    match kind.entry() {
        _ if is_whole || keys.is_empty() => {}
        Some(entry) => keys.iter().for_each(|key| gather(path.clone().name(key), entry, &under(nodes, key), found)),
        None => {
            for field in kind.fields() {
                gather(path.clone().key(field.key), &field.kind, &under(nodes, field.key), found);
            }
        }
    }
}

/// A number, if a spreadsheet's 15 digits hold it. Among the user's own fields `007` is text.
fn number(node: &Node, kind: &Kind) -> Option<f64> {
    let number = node.as_number()?;
    let is_meant =
        matches!(kind, Kind::Number(_)) || (matches!(node, Node::Literal(_)) && node.to_text() == number.to_string());
    (is_meant && format!("{number:.14e}").parse() == Ok(number)).then_some(number)
}

impl Leaf {
    /// For a column that a worksheet has even when it is empty.
    pub fn text(key: &str) -> Self {
        Self { path: Path::of(key), kind: &Kind::Text, is_whole: false }
    }

    pub fn value(&self, record: &Node) -> Value {
        let node = self.path.0.iter().fold(record, |node, step| match step {
            Step::Key(key) | Step::Name(key) => node.at(key),
            Step::Position(_) => &Node::Null,
        });
        let typed = match (node, self.kind) {
            (Node::Null, _) => return Value::Unknown,
            (Node::Map(entries), _) if !entries.is_empty() && !self.is_whole => return Value::Unknown,
            (Node::Map(_) | Node::List(_), _) => return yaml::write_inline(node).into(),
            (_, Kind::Number(_) | Kind::Any) => number(node, self.kind).map(Value::Number),
            (_, Kind::Date) => node.as_date().map(Value::Date),
            (_, Kind::Truth) => node.as_truth().map(Value::Truth),
            _ => None,
        };
        typed.unwrap_or_else(|| node.as_str().into())
    }

    pub fn column<'a>(self, record: impl Fn(usize) -> &'a Node + 'a) -> SheetColumn<'a> {
        let header = self.path.to_string();
        SheetColumn {
            header,
            format: Format::Text,
            is_result: false,
            value: Box::new(move |row| self.value(record(row))),
        }
    }
}
