//! References follow what they name when it is renamed or removed.

use super::Edit;
use super::locate::{Located, list_and_place};
use crate::project::schema::{Kind, PROJECT, Target};
use crate::project::{Node, Path};
use crate::text::{fold, same};
use compact_str::CompactString;
use foldhash::{HashMap, HashSet};
use std::sync::Arc;

/// Where each kind of name is declared.
const HOMES: [(&str, Target); 8] = [
    ("parts", Target::Part),
    ("assets", Target::Asset),
    ("experts", Target::Expert),
    ("fluids", Target::Fluid),
    ("classes", Target::Class),
    ("rates.levels", Target::LabourLevel),
    ("method.matrix.frequencies", Target::Frequency),
    ("method.matrix.consequences", Target::Consequence),
];

pub struct Renaming {
    pub target: Target,
    pub old: CompactString,
    /// `None` if it was removed.
    pub new: Option<CompactString>,
}

/// The name that `edit` is about to change or remove, if others can refer to it.
pub fn declared_by<'a>(edit: &Edit, locate: impl Fn(&Path) -> Option<Located<'a>>) -> Option<Renaming> {
    let path = edit.path();
    let is_home = |home: &str| {
        home.split('.').enumerate().all(|(depth, key)| path.key_at(depth).is_some_and(|own| same(own, key)))
    };
    let (home, target) = HOMES.into_iter().find(|(home, _)| is_home(home))?;
    let depth = home.split('.').count() + 1;
    if matches!(edit, Edit::Add { .. } | Edit::Move { .. }) || !(depth..=depth + 1).contains(&path.0.len()) {
        return None;
    }
    let found = locate(&path.start(depth))?;
    let (entry, kind, outer) = (found.value()?, found.kinds[depth], found.nodes[depth - 1]);
    let key = outer.entries().get(found.slots[depth - 1]).map(|(key, _)| key.as_str());
    let new = match edit {
        Edit::Set { value, .. } if path.0.len() > depth => Some(
            value.as_str().filter(|_| same(path.key_at(depth).unwrap_or_default(), kind.name_key().unwrap_or("]")))?,
        ),
        _ if path.0.len() > depth => return None,
        Edit::Set { value: Node::Null, .. } | Edit::Remove { .. } => None,
        Edit::Set { value, .. } => Some(kind.name_of(value)?),
        Edit::Rename { to, .. } => Some(to.as_str()),
        Edit::Add { .. } | Edit::Move { .. } => return None,
    };
    let old = key.or(kind.name_of(entry)).filter(|old| Some(*old) != new)?;
    Some(Renaming { target, old: old.into(), new: new.map(Into::into) })
}

pub fn follow(root: &mut Node, renaming: &Renaming) {
    match (renaming.target, &renaming.new) {
        (Target::Asset, None) => remove_dependants(root, &renaming.old),
        // An item must not lose its class unseen; the check refuses the removal and names the item.
        (Target::Frequency | Target::Consequence, None) => {}
        _ => *root = renamed(root, &PROJECT, renaming).unwrap_or_else(|| root.clone()),
    }
}

/// `node` with its references changed, or `None` if it has none to change.
pub fn renamed(node: &Node, kind: &Kind, renaming: &Renaming) -> Option<Node> {
    let new_name = || renaming.new.as_ref().map_or(Node::Null, Node::text);
    match node {
        Node::Null => None,
        Node::Text(text) | Node::Literal(text) => {
            (matches!(kind.scalar()?, Kind::Reference(target) if *target == renaming.target)
                && same(text, &renaming.old))
            .then(new_name)
        }
        Node::List(items) => {
            let mut changed = None;
            for (at, item) in items.iter().enumerate() {
                if let Some(item) = renamed(item, kind.entry()?, renaming) {
                    changed.get_or_insert_with(|| items.to_vec())[at] = item;
                }
            }
            changed.map(Node::list)
        }
        Node::Map(entries) => {
            let keyed = matches!(kind, Kind::Dictionary { keys: Some(target), .. } if *target == renaming.target);
            let mut changed = None;
            for (at, (key, value)) in entries.iter().enumerate().rev() {
                let entry = if keyed && same(key, &renaming.old) {
                    renaming.new.clone().map(|new| (new, value.clone()))
                } else if value.as_str().is_some_and(|text| !same(text, &renaming.old)) {
                    continue;
                } else {
                    let Some(value) = renamed(value, kind.under(key), renaming) else { continue };
                    (!value.is_null()).then(|| (key.clone(), value))
                };
                changed.get_or_insert_with(|| entries.to_vec()).splice(at..=at, entry);
            }
            changed.map(Node::map)
        }
    }
}

/// Removes the parts of a removed asset, and the events of all of them.
fn remove_dependants(root: &mut Node, tag: &str) {
    let name = |node: &Node, key| fold(node.at(key).as_str().unwrap_or_default());
    let mut children: HashMap<_, Vec<_>> = HashMap::default();
    for asset in root.at("assets").items() {
        children.entry(name(asset, "parent")).or_default().push(asset);
    }
    let (mut gone, mut waiting) = (HashSet::default(), vec![fold(tag)]);
    while let Some(tag) = waiting.pop() {
        waiting.extend(children.remove(&tag).into_iter().flatten().map(|child| name(child, "tag")));
        gone.insert(tag);
    }
    let Node::Map(entries) = root else { return };
    for (key, list) in Arc::make_mut(entries) {
        if let Node::List(items) = list
            && (same(key, "assets") || same(key, "events"))
            && items.iter().any(|entry| gone.contains(&name(entry, "tag")))
        {
            Arc::make_mut(items).retain(|entry| !gone.contains(&name(entry, "tag")));
        }
    }
}

/// A scenario's edit with the references in its value changed.
pub fn renamed_in_edit(edit: Edit, renaming: &Renaming) -> Edit {
    let change = |value: Node, path: &Path| {
        let kind = Kind::at(path).ok().filter(|_| renaming.new.is_some());
        kind.and_then(|kind| renamed(&value, kind, renaming)).unwrap_or(value)
    };
    match edit {
        Edit::Set { path, value } => Edit::Set { value: change(value, &path), path },
        Edit::Add { path, value } => Edit::Add { value: change(value, &list_and_place(&path).0.position(0)), path },
        other => other,
    }
}
