//! The edits that turn one project into another, exactly. The difference back is an edit's inverse.

use super::locate::step_to;
use super::{Edit, Recorded};
use crate::project::schema::{Kind, PROJECT};
use crate::project::{Node, Path, Project, Step};
use crate::text::same;

pub fn difference(from: &Project, to: &Project) -> Vec<Recorded> {
    let mut edits = Vec::new();
    compare(from.root(), to.root(), &PROJECT, &Path::default(), &mut edits);
    edits
}

fn record(edit: Edit, before: &Node) -> Recorded {
    let at_a_position = matches!(edit.path().0.last(), Some(Step::Position(_))) && !matches!(edit, Edit::Add { .. });
    Recorded {
        seen: at_a_position.then(|| before.clone()).into_iter().collect(),
        before: before.clone(),
        removed: 0,
        edit,
    }
}

fn compare(from: &Node, to: &Node, kind: &Kind, path: &Path, edits: &mut Vec<Recorded>) {
    match (from, to, kind) {
        _ if from.is_shared_with(to) => {}
        (Node::List(from), Node::List(to), Kind::List(entry)) => compare_lists(from, to, entry, path, edits),
        (Node::Map(_), Node::Map(_), _) if !matches!(kind, Kind::Any) && !has_namesake_keys(from, to, kind) => {
            let inside = |key: &str| match kind.field(key) {
                Ok(field) => (path.clone().key(field.key), &field.kind),
                Err(_) => (path.clone().name(key), kind.entry().unwrap_or(&Kind::Any)),
            };
            let twin = |map: &Node, key: &str| {
                map.entries().iter().find(|(known, _)| known == key).map(|(_, value)| value.clone())
            };
            for (key, old) in from.entries().iter().filter(|(key, _)| twin(to, key).is_none()) {
                edits.push(record(Edit::Remove { path: inside(key).0 }, old));
            }
            for (key, new) in to.entries() {
                match twin(from, key) {
                    Some(old) if old.as_str().is_some() && old == *new => {}
                    Some(old) => compare(&old, new, inside(key).1, &inside(key).0, edits),
                    None => edits.push(record(Edit::Set { path: inside(key).0, value: new.clone() }, &Node::Null)),
                }
            }
        }
        _ if from == to => {}
        _ => edits.push(record(Edit::Set { path: path.clone(), value: to.clone() }, from)),
    }
}

/// Only `extra` can hold keys that differ by letter case alone, and a path cannot add the second of them.
fn has_namesake_keys(from: &Node, to: &Node, kind: &Kind) -> bool {
    let keys = || from.entries().iter().chain(to.entries()).map(|(key, _)| key);
    matches!(kind.entry(), Some(Kind::Any)) && keys().any(|key| keys().any(|other| other != key && same(other, key)))
}

/// Works from the end, so that each edit leaves the positions of the next ones alone.
fn compare_lists(from: &[Node], to: &[Node], kind: &Kind, path: &Path, edits: &mut Vec<Recorded>) {
    let (mut old, mut new) = (from.len(), to.len());
    // A common start is set aside first, or an added namesake would be taken for the entry before it.
    let common = from.iter().zip(to).take_while(|(a, b)| a == b).count();
    let alike = |old: usize, new: usize| {
        old > common && new > common && {
            let (a, b) = (&from[old - 1], &to[new - 1]);
            a.is_shared_with(b) || kind.name_of(a).map_or_else(|| a == b, |name| Some(name) == kind.name_of(b))
        }
    };
    while old > common || new > common {
        if old == new || alike(old, new) {
            (old, new) = (old - 1, new - 1);
            if from[old] == to[new] {
                continue;
            }
            match step_to(from, kind, old) {
                step @ Step::Name(_) if step == step_to(to, kind, new) => {
                    compare(&from[old], &to[new], kind, &path.clone().then(step), edits)
                }
                _ => edits
                    .push(record(Edit::Set { path: path.clone().position(old), value: to[new].clone() }, &from[old])),
            }
        } else if old > new {
            old -= 1;
            edits.push(record(Edit::Remove { path: path.clone().position(old) }, &from[old]));
        } else {
            let end = new;
            while new > old && !alike(old, new) {
                new -= 1;
            }
            let add = |(offset, value): (usize, &Node)| Edit::Add {
                path: path.clone().position(old + offset),
                value: value.clone(),
            };
            edits.extend(to[new..end].iter().enumerate().map(|entry| record(add(entry), &Node::Null)));
        }
    }
}
