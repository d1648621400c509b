//! Following a path through a project.

use crate::project::schema::{Kind, PROJECT};
use crate::project::{Node, Path, Step};
use crate::text::{count, nearest, quoted, same};

/// How far a path leads. Keys may be absent, since an edit can create them; list entries may not.
pub struct Located<'a> {
    /// The position taken at each step that exists.
    pub slots: Vec<usize>,
    /// The top, then the node after each of those steps.
    pub nodes: Vec<&'a Node>,
    /// The top's kind, then the kind after every step of the path.
    pub kinds: Vec<&'static Kind>,
}

impl<'a> Located<'a> {
    pub fn value(&self) -> Option<&'a Node> {
        self.nodes.get(self.kinds.len() - 1).copied()
    }
}

/// For when only whether the path leads anywhere matters.
pub fn locate<'a>(
    root: &'a Node,
    path: &Path,
    find_tag: &mut dyn FnMut(&str) -> Option<usize>,
) -> Result<Located<'a>, String> {
    locate_or_suggest(root, path, find_tag, false)
}

/// `suggests` is whether the error for a missing name offers the nearest one.
pub fn locate_or_suggest<'a>(
    root: &'a Node,
    path: &Path,
    find_tag: &mut dyn FnMut(&str) -> Option<usize>,
    suggests: bool,
) -> Result<Located<'a>, String> {
    let mut found = Located { slots: Vec::new(), nodes: vec![root], kinds: vec![&PROJECT] };
    for (depth, step) in path.0.iter().enumerate() {
        let (node, kind) = (found.nodes.get(depth).copied().unwrap_or(&Node::Null), found.kinds[depth]);
        let is_list = matches!((kind, node), (Kind::List(_), _) | (Kind::Any, Node::List(_)));
        let inner = match (kind.entry(), step) {
            (Some(entry), _) => entry,
            (None, Step::Key(key) | Step::Name(key)) if !kind.fields().is_empty() => &kind.field(key)?.kind,
            _ => return Err(format!("{} has no entries; end the path there", quoted(&path.start(depth).to_string()))),
        };
        let slot = match step {
            Step::Position(index) if is_list && *index < node.items().len() => Some(*index),
            Step::Position(index) => {
                let (list, entries) = (path.start(depth), node.items().len());
                return Err(format!("{list} has no #{}; it has {}", index + 1, count(entries, "item")));
            }
            Step::Key(name) | Step::Name(name) if is_list => {
                let is_assets = depth == 1 && path.key_at(0).is_some_and(|key| same(key, "assets"));
                let slot = if is_assets { find_tag(name) } else { named_entry(node, inner, name, &path.start(depth))? };
                let known = node.items().iter().take_while(|_| suggests).filter_map(|entry| inner.name_of(entry));
                Some(slot.ok_or_else(|| no_such_entry(&path.start(depth), name, known))?)
            }
            Step::Key(key) | Step::Name(key) => node.position(key),
        };
        found.kinds.push(inner);
        if let Some(slot) = slot {
            found.slots.push(slot);
            found.nodes.push(if is_list { &node.items()[slot] } else { &node.entries()[slot].1 });
        }
    }
    Ok(found)
}

fn named_entry(list: &Node, kind: &Kind, name: &str, path: &Path) -> Result<Option<usize>, String> {
    let names = list.items().iter().map(|entry| kind.name_of(entry).unwrap_or_default());
    let mut matches = names.enumerate().filter(|(_, known)| same(known, name)).map(|(at, _)| at);
    match (matches.next(), matches.next()) {
        (Some(first), Some(second)) => Err(format!(
            "{path} has {} twice; say which by position, [#{}] or [#{}]",
            quoted(name),
            first + 1,
            second + 1
        )),
        (only, _) => Ok(only),
    }
}

fn no_such_entry<'a>(list: &Path, name: &str, known: impl Iterator<Item = &'a str>) -> String {
    let cure = nearest(name, known)
        .map_or("check the name, or add it".into(), |near| format!("did you mean {}?", quoted(near)));
    format!("{list} has no {}; {cure}", quoted(name))
}

/// The step to an entry of `kind`: its name if that tells it apart, else its position.
pub fn step_to(entries: &[Node], kind: &Kind, index: usize) -> Step {
    let name = entries.get(index).and_then(|entry| kind.name_of(entry)).filter(|name| {
        let namesakes = entries.iter().filter(|other| kind.name_of(other).is_some_and(|other| same(other, name)));
        kind.name_key() == Some("tag") || namesakes.count() == 1
    });
    name.map_or(Step::Position(index), |name| Step::Name(name.trim().into()))
}

/// A place with names instead of positions, wherever a name tells its entry apart.
pub fn name_place(root: &Node, place: &Path) -> Path {
    let (mut node, mut kind, mut named) = (root, &PROJECT, Path::default());
    for step in &place.0 {
        let entry = kind.entry();
        let (shown, inner) = match step {
            Step::Position(at) => {
                (step_to(node.items(), entry.unwrap_or(&Kind::Any), *at), node.items().get(*at).unwrap_or(&Node::Null))
            }
            Step::Key(key) | Step::Name(key) if entry.is_some() => (Step::Name(key.clone()), node.at(key)),
            Step::Key(key) | Step::Name(key) => match kind.field(key) {
                Ok(field) => {
                    kind = &field.kind;
                    (Step::Key(field.key.into()), node.at(key))
                }
                Err(_) => break,
            },
        };
        (node, kind, named) = (inner, entry.unwrap_or(kind), named.then(shown));
    }
    named
}

/// A place as a person would name it: "asset K11, modes[Leak].rating.s".
pub fn describe_place(root: &Node, place: &Path) -> String {
    let named = name_place(root, place);
    match (named.tag(), named.0.len()) {
        (Some(tag), 2) => format!("asset {tag}"),
        (Some(tag), _) => format!("asset {tag}, {}", Path(named.0[2..].to_vec())),
        _ => named.to_string(),
    }
}

/// The list that an `Add` names, and the position in it if one is given.
pub fn list_and_place(path: &Path) -> (Path, Option<usize>) {
    match path.0.last() {
        Some(Step::Position(at)) => (path.parent(), Some(*at)),
        _ => (path.clone(), None),
    }
}

/// The kind of what an `Add` at `path` adds.
pub fn entry_kind(path: &Path) -> Result<&'static Kind, String> {
    Kind::at(&list_and_place(path).0.position(0))
}
