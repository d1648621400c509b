//! Scenarios' paths follow renames, moves and deletions in the baseline.
//!
//! Entries are marked with an identity, and each scenario is played on the baseline as it was and as it is.
//! An edit keeps to the entry that it meant; if that entry is gone, the edit is marked `stale`.

use super::draft::Draft;
use super::locate::{entry_kind, list_and_place, step_to};
use super::{Edit, references};
use crate::project::schema::Kind;
use crate::project::{Node, Path, Step};
use std::sync::Arc;

/// No file can hold this key beside a record's own, since unknown keys are refused.
const MARK: &str = "\0";

/// `after` is `before` with `edits` applied; its scenarios are brought up to date.
pub fn follow(before: &Draft, edits: &[Edit], after: &mut Draft) {
    let scenarios = after.root.at("scenarios").clone();
    if scenarios.items().is_empty() || !edits.iter().any(moves_entries) {
        return;
    }
    let (mut old, mut next_mark) = (before.with_root(before.root.clone()), 0);
    for edit in scenarios.items().iter().flat_map(|scenario| scenario.at("edits").items()) {
        let Ok(edit) = Edit::from_node(edit) else { continue };
        let destination = if let Edit::Move { to, .. } = &edit { Some(to) } else { None };
        for path in [edit.path()].into_iter().chain(destination) {
            let reach = path.start(if path.tag().is_some() { 2 } else { 1 });
            if path.0.len() > 1
                && old.get(&reach).is_some_and(|node| node.position(MARK).is_none())
                && let (Ok(kind), Ok(node)) = (Kind::at(&reach), old.node_mut(&reach))
            {
                mark(node, kind, reach.0.len() == 2, &mut next_mark);
            }
        }
    }
    let mut new = old.with_root(old.root.clone());
    if edits.iter().any(|edit| new.apply(edit).is_err()) {
        return;
    }
    for (at, scenario) in scenarios.items().iter().enumerate() {
        let untouched = before
            .root
            .at("scenarios")
            .items()
            .iter()
            .any(|earlier| earlier.at("edits").is_shared_with(scenario.at("edits")));
        let followed = untouched.then(|| followed(scenario.at("edits").items(), &old, &new, &mut next_mark));
        if let Some(followed) = followed.filter(|followed| followed != scenario.at("edits"))
            && let Ok(node) = after.node_mut(&Path::of("scenarios").position(at).key("edits"))
        {
            *node = followed;
        }
    }
}

fn moves_entries(edit: &Edit) -> bool {
    let path = edit.path();
    match edit {
        _ if path.key_at(0) == Some("scenarios") => false,
        Edit::Set { value, .. } => value.as_str().is_none() || matches!(Kind::at(path), Ok(Kind::Name)),
        _ => true,
    }
}

/// Gives every record that is an entry of a list or dictionary an identity.
fn mark(node: &mut Node, kind: &Kind, is_entry: bool, next: &mut usize) {
    match node {
        _ if matches!(kind, Kind::Any) => {}
        Node::List(items) => {
            Arc::make_mut(items).iter_mut().for_each(|item| mark(item, kind.entry().unwrap_or(&Kind::Any), true, next))
        }
        Node::Map(entries) => {
            let entries = Arc::make_mut(entries);
            for (key, value) in entries.iter_mut() {
                mark(value, kind.under(key), kind.entry().is_some(), next);
            }
            if is_entry && !kind.fields().is_empty() && !entries.iter().any(|(key, _)| key == MARK) {
                *next += 1;
                entries.push((MARK.into(), Node::literal(*next)));
            }
        }
        _ => {}
    }
}

fn followed(edits: &[Node], old: &Draft, baseline: &Draft, next_mark: &mut usize) -> Node {
    let (mut old, mut new) = (old.with_root(old.root.clone()), baseline.with_root(baseline.root.clone()));
    let mut follow_one = |node: &Node| {
        let Some(edit) = Edit::from_node(node).ok().filter(|_| node.get("stale").is_none()) else {
            return node.clone();
        };
        let moved = match &edit {
            Edit::Add { path, .. } => {
                let (list, place) = list_and_place(path);
                translate(&list, &old, &new).map(|list| edit.with_path(place.into_iter().fold(list, Path::position)))
            }
            Edit::Move { path, to } => {
                translate(path, &old, &new).zip(translate(to, &old, &new)).map(|(path, to)| Edit::Move { path, to })
            }
            _ => translate(edit.path(), &old, &new).map(|path| edit.with_path(path)),
        };
        let moved = moved.map(|moved| baseline.renamings.iter().fold(moved, references::renamed_in_edit));
        // What the scenario adds gets the same identity on both sides. An edit that fails is reported when it is used.
        let first_mark = *next_mark;
        for (draft, edit) in [(&mut old, Some(&edit)), (&mut new, moved.as_ref())] {
            if let Some(mut edit) = edit.cloned() {
                if let Edit::Add { path, value } = &mut edit {
                    *next_mark = first_mark;
                    mark(value, entry_kind(path).unwrap_or(&Kind::Any), true, next_mark);
                }
                draft.apply(&edit).ok();
            }
        }
        match moved {
            Some(moved) if moved == edit => node.clone(),
            Some(moved) => moved.to_node(),
            None => Node::map(
                node.entries()
                    .iter()
                    .cloned()
                    .chain([("stale".into(), Node::text("what it changed was deleted or replaced"))]),
            ),
        }
    };
    Node::list(edits.iter().map(&mut follow_one))
}

/// The path in `new` to what `path` means in `old`, or `None` if that is gone.
fn translate(path: &Path, old: &Draft, new: &Draft) -> Option<Path> {
    // What did not apply before must not come to life on an entry that has now taken its name or place.
    let Ok(found) = old.locate(path) else { return new.locate(path).is_err().then(|| path.clone()) };
    let deepest = found.nodes.iter().enumerate().rev().find_map(|(depth, node)| Some((depth, node.get(MARK)?)));
    let mut translated = match deepest {
        Some((depth, mark)) if new.get(&path.start(depth)).and_then(|node| node.get(MARK)) != Some(mark) => {
            let top = path.start(1);
            let mut steps = search(new.get(&top)?, Kind::at(&top).ok()?, mark)?;
            steps.reverse();
            Path([&top.0[..], &steps, &path.0[depth..]].concat())
        }
        _ => path.clone(),
    };
    // A bare value in a list has no mark, and is known by what it is.
    if let (Some(Step::Position(at)), Some(value)) =
        (translated.0.last(), found.value().filter(|value| value.as_str().is_some()))
    {
        let items = new.get(&translated.parent())?.items();
        if items.get(*at) != Some(value) {
            translated = translated.parent().position(items.iter().position(|item| item == value)?);
        }
    }
    Some(translated)
}

/// The steps to the entry with `mark`, last first.
fn search(node: &Node, kind: &Kind, mark: &Node) -> Option<Vec<Step>> {
    if node.get(MARK) == Some(mark) {
        return Some(Vec::new());
    }
    let with = |mut steps: Vec<Step>, step| {
        steps.push(step);
        steps
    };
    let in_list = node.items().iter().enumerate().find_map(|(at, item)| {
        Some(with(search(item, kind.entry()?, mark)?, step_to(node.items(), kind.entry()?, at)))
    });
    in_list.or_else(|| {
        node.entries().iter().filter(|(_, value)| value.as_str().is_none()).find_map(|(key, value)| {
            match kind.entry() {
                Some(inner) => Some(with(search(value, inner, mark)?, Step::Name(key.clone()))),
                None => kind
                    .field(key)
                    .ok()
                    .and_then(|field| Some(with(search(value, &field.kind, mark)?, Step::Key(field.key.into())))),
            }
        })
    })
}
