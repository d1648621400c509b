//! Laying out values as YAML.

use super::quoting::{self, Context};
use crate::project::Node;

/// A map that would pass this column is written as a block.
const WIDTH: usize = 120;
/// Readers look only 1,024 bytes ahead for a key's colon; a longer key needs a `?` before it.
pub const LONGEST_SIMPLE_KEY: usize = 1000;

/// A whole document.
pub fn write(node: &Node) -> String {
    if node.entries().is_empty() {
        return write_inline(node) + "\n";
    }
    let (mut out, mut after_block) = (String::new(), false);
    for (key, value) in node.entries() {
        let is_block = is_block(key, value, 0);
        if (is_block || after_block) && !out.is_empty() {
            out.push('\n');
        }
        Layout::default().map_entry(&mut out, key, value, 0);
        after_block = is_block;
    }
    out
}

/// One line in flow style.
pub fn write_inline(node: &Node) -> String {
    inline(node, Context::Flow)
}

/// One line that can stand in `context`.
pub fn inline(node: &Node, context: Context) -> String {
    let mut out = String::new();
    flow(&mut out, node, context);
    out
}

fn flow(out: &mut String, node: &Node, context: Context) {
    let inside = if context == Context::Json { context } else { Context::Flow };
    match node {
        Node::List(items) => {
            out.push('[');
            for (index, item) in items.iter().enumerate() {
                out.push_str(if index == 0 { "" } else { ", " });
                flow(out, item, inside);
            }
            out.push(']');
        }
        Node::Map(entries) => {
            out.push('{');
            for (index, (key, value)) in entries.iter().enumerate() {
                out.push_str(if index == 0 { "" } else { ", " });
                flow_key(out, key, inside);
                flow(out, value, inside);
            }
            out.push('}');
        }
        _ => quoting::scalar(out, node, context),
    }
}

/// A key inside braces, with its colon and space.
pub fn flow_key(out: &mut String, key: &str, context: Context) {
    let start = out.len();
    quoting::text(out, key, context);
    if out.len() - start > LONGEST_SIMPLE_KEY {
        out.insert_str(start, "? ");
    }
    out.push_str(": ");
}

/// Flow style with an entry a line, as JSON is usually indented. The first line is at `margin` already.
pub fn spread(out: &mut String, node: &Node, context: Context, margin: &str, step: &str) {
    let brackets = match node {
        Node::List(items) if !items.is_empty() => ['[', ']'],
        Node::Map(entries) if !entries.is_empty() => ['{', '}'],
        _ => return flow(out, node, context),
    };
    let inner = format!("{margin}{step}");
    let items = node.items().iter().map(|item| (None, item));
    let entries = node.entries().iter().map(|(key, value)| (Some(key), value));
    for (index, (key, value)) in items.chain(entries).enumerate() {
        out.extend([if index == 0 { brackets[0] } else { ',' }, '\n']);
        out.push_str(&inner);
        if let Some(key) = key {
            flow_key(out, key, context);
        }
        spread(out, value, context, &inner, step);
    }
    out.extend(["\n", margin]);
    out.push(brackets[1]);
}

fn is_collection(node: &Node) -> bool {
    matches!(node, Node::List(_) | Node::Map(_))
}

fn has_list_of_collections(node: &Node) -> bool {
    node.items().iter().any(is_collection) || node.entries().iter().any(|(_, value)| has_list_of_collections(value))
}

fn fits_a_line(node: &Node, column: usize) -> bool {
    !has_list_of_collections(node) && column + write_inline(node).chars().count() <= WIDTH
}

/// Whether the value of `key`, which stands at `column`, goes on lines of its own.
pub fn is_block(key: &str, value: &Node, column: usize) -> bool {
    match value {
        Node::Map(entries) if !entries.is_empty() => {
            let is_section = column == 0 && (key == "method" || entries.iter().any(|(_, value)| is_collection(value)));
            is_section || !fits_a_line(value, column + key.len() + 2)
        }
        _ => has_list_of_collections(value),
    }
}

/// Whether an entry of the list named `list` is a block, where no neighbour shows the way.
pub fn is_block_entry(list: &str, entry: &Node, column: usize) -> bool {
    match list {
        "assets" | "modes" | "scenarios" => true,
        "events" | "edits" => false,
        _ => !fits_a_line(entry, column + 2),
    }
}

/// How far blocks are indented.
#[derive(Clone, Copy)]
pub struct Layout {
    /// From a key to the keys of its map.
    pub map_step: usize,
    /// From a key to the dashes of its list.
    pub list_step: usize,
    /// From a dash to its value.
    pub dash_step: usize,
}

impl Default for Layout {
    fn default() -> Self {
        Self { map_step: 2, list_step: 2, dash_step: 2 }
    }
}

fn pad(out: &mut String, spaces: usize) {
    out.extend(std::iter::repeat_n(' ', spaces));
}

impl Layout {
    /// Whole lines for `key: value` at `column`.
    pub fn map_entry(self, out: &mut String, key: &str, value: &Node, column: usize) {
        block_key(out, key, column);
        if is_block(key, value, column) {
            out.push('\n');
            self.block(out, key, value, column);
        } else {
            out.push(' ');
            flow(out, value, Context::Block);
            out.push('\n');
        }
    }

    /// The lines under `key`, which stands at `column`.
    pub fn block(self, out: &mut String, key: &str, value: &Node, column: usize) {
        for (key, value) in value.entries() {
            self.map_entry(out, key, value, column + self.map_step);
        }
        let column = column + self.list_step;
        for item in value.items() {
            if is_block_entry(key, item, column) {
                self.block_list_entry(out, item, column);
            } else {
                self.inline_list_entry(out, &inline(item, Context::Block), column);
            }
        }
    }

    /// Whole lines for a list's entry, with a map's keys one under another.
    pub fn block_list_entry(self, out: &mut String, item: &Node, column: usize) {
        if item.entries().is_empty() {
            return self.inline_list_entry(out, &inline(item, Context::Block), column);
        }
        let dash = out.len() + column;
        for (key, value) in item.entries() {
            self.map_entry(out, key, value, column + self.dash_step);
        }
        out.replace_range(dash..=dash, "-");
    }

    pub fn inline_list_entry(self, out: &mut String, value: &str, column: usize) {
        pad(out, column);
        out.push('-');
        pad(out, self.dash_step - 1);
        out.extend([value, "\n"]);
    }
}

/// An indented key with its colon.
pub fn block_key(out: &mut String, key: &str, column: usize) {
    pad(out, column);
    let start = out.len();
    quoting::text(out, key, Context::Block);
    if out.len() - start > LONGEST_SIMPLE_KEY {
        out.insert_str(start, "? ");
        out.push('\n');
        pad(out, column);
    }
    out.push(':');
}
