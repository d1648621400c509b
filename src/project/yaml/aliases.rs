//! Expanding aliases and `<<` merge keys, within limits.

use super::outline::{Fault, Id, Outline, ROOT};
use super::{MAX_BYTES, MAX_DEPTH, MAX_VALUES};
use crate::project::Node;
use crate::text::count;
use compact_str::CompactString;
use foldhash::{HashMap, HashSet};
use std::sync::Arc;

pub fn too_deep() -> String {
    format!("lists and maps are nested deeper than the limit of {MAX_DEPTH}; close the brackets, or flatten the data")
}

pub fn too_many_values() -> String {
    format!("the file holds more than the limit of {}; split it into smaller files", count(MAX_VALUES, "value"))
}

#[derive(Clone, Copy, Default)]
struct Size {
    values: usize,
    bytes: usize,
    depth: usize,
}

/// Refuses aliases that would expand past the limits, without expanding them.
pub fn check_size(outline: &Outline) -> Result<(), Fault> {
    if !outline.aliases.is_empty() {
        measure(outline, ROOT, &mut HashMap::default())?;
    }
    Ok(())
}

fn measure(outline: &Outline, id: Id, anchored: &mut HashMap<Id, Size>) -> Result<Size, Fault> {
    if let Some(target) = outline.aliases.get(&id) {
        return Ok(anchored.get(target).copied().unwrap_or_default());
    }
    let item = outline.items[id];
    let mut size = match item.kind.is_collection() {
        true => Size { values: 1, bytes: 0, depth: 1 },
        false => Size { values: 1, bytes: item.span().len(), depth: 0 },
    };
    for child in outline.children(id) {
        let inner = measure(outline, child, anchored)?;
        size.values += inner.values;
        size.bytes += inner.bytes;
        size.depth = size.depth.max(inner.depth + 1);
        let at = outline.items[child].start();
        if size.depth > MAX_DEPTH {
            return Err(Fault::new(at, format!("with aliases expanded, {}", too_deep())));
        }
        if size.values > MAX_VALUES || size.bytes > MAX_BYTES {
            let limits = format!("{} or {} MB", count(MAX_VALUES, "value"), MAX_BYTES >> 20);
            return Err(Fault::new(at, format!("aliases expand past the limit of {limits}; use fewer of them")));
        }
    }
    if outline.anchors.binary_search(&id).is_ok() {
        anchored.insert(id, size);
    }
    Ok(size)
}

/// Fills in the aliases of `root`, which has the outline's shape, and merges what `<<` keys name.
pub fn expand(outline: &Outline, root: &mut Node) -> Result<(), Fault> {
    if outline.aliases.is_empty() && !outline.has_merge_keys {
        return Ok(());
    }
    Expansion { outline, anchored: HashMap::default() }.visit(ROOT, root)
}

struct Expansion<'a> {
    outline: &'a Outline<'a>,
    anchored: HashMap<Id, Node>,
}

impl Expansion<'_> {
    fn visit(&mut self, id: Id, node: &mut Node) -> Result<(), Fault> {
        let outline = self.outline;
        match node {
            Node::List(items) => {
                for (child, item) in outline.children(id).zip(Arc::make_mut(items)) {
                    self.visit(child, item)?;
                }
            }
            Node::Map(entries) => {
                let entries = Arc::make_mut(entries);
                for (entry, (key, value)) in outline.entries(id).zip(entries.iter_mut()) {
                    if outline.aliases.contains_key(&entry.first) {
                        *key = outline.key(entry.first).into();
                    }
                    self.remember(entry.first, || Node::text(&key));
                    self.visit(entry.value, value)?;
                }
                if outline.entries(id).any(|entry| outline.is_merge_key(entry.first)) {
                    *entries = merge(outline, id, entries)?;
                }
            }
            _ => {
                if let Some(value) = outline.aliases.get(&id).and_then(|target| self.anchored.get(target)) {
                    *node = value.clone();
                }
            }
        }
        self.remember(id, || node.clone());
        Ok(())
    }

    fn remember(&mut self, id: Id, value: impl FnOnce() -> Node) {
        if self.outline.anchors.binary_search(&id).is_ok() {
            self.anchored.insert(id, value());
        }
    }
}

/// A map's own keys win over merged ones, and earlier sources over later.
fn merge(outline: &Outline, map: Id, entries: &[(CompactString, Node)]) -> Result<Vec<(CompactString, Node)>, Fault> {
    let written = || outline.entries(map).map(|entry| entry.first).zip(entries);
    let mut taken: HashSet<&str> =
        written().filter(|(id, _)| !outline.is_merge_key(*id)).map(|(_, (key, _))| key.as_str()).collect();
    let mut merged = Vec::new();
    for (id, entry @ (_, value)) in written() {
        if !outline.is_merge_key(id) {
            merged.push(entry.clone());
            continue;
        }
        for source in if let Node::List(sources) = value { sources } else { std::slice::from_ref(value) } {
            let Node::Map(source) = source else {
                let message = "`<<` merges only maps; give it a map's alias, such as `<<: *pump`";
                return Err(Fault::new(outline.items[id].start(), message));
            };
            merged.extend(source.iter().filter(|(key, _)| !taken.contains(key.as_str())).cloned());
            taken.extend(source.iter().map(|(key, _)| key.as_str()));
        }
    }
    merged.shrink_to_fit();
    Ok(merged)
}
