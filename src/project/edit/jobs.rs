//! Edits to jobs: an entry for one that an asset has without listing it, and the log following a job's name.

use super::Edit;
use crate::project::model::job::Job;
use crate::project::model::{EventKind, Keyword};
use crate::project::{Node, Path, Step};
use crate::text::{fold, same};
use compact_str::CompactString;
use foldhash::HashMap;
use std::sync::Arc;

fn listed(owner: &Node) -> impl Iterator<Item = CompactString> {
    owner.at("jobs").items().iter().map(|job| job.at("name").to_text())
}

fn of_class<'a>(root: &'a Node, asset: &Node) -> impl Iterator<Item = CompactString> + use<'a> {
    listed(root.at("classes").at(asset.at("class").to_text().trim()))
}

/// The entry that `asset` needs before `path` can lead into a job of its class, or into its replacement.
pub fn implied_entry(root: &Node, asset: &Node, path: &Path) -> Option<Node> {
    let (Some("jobs"), Some(Step::Name(name))) = (path.key_at(2), path.0.get(3)) else { return None };
    if listed(asset).any(|own| same(&own, name)) {
        return None;
    }
    let shared = of_class(root, asset).find(|shared| same(shared, name));
    shared
        .map(|name| Node::map([("name", Node::Text(name))]))
        .or_else(|| Job::unlisted(name, asset.at("repaired").as_truth() == Some(true)))
}

/// Whether `edit` can take a job's name away from an asset.
pub fn may_lose_names(edit: &Edit) -> bool {
    let (path, is_addition) = (edit.path(), matches!(edit, Edit::Add { .. }));
    let in_jobs = path.key_at(2) == Some("jobs") && (path.0.len() <= 4 || path.key_at(4) == Some("name"));
    match path.key_at(0) {
        Some("assets") => !is_addition && (in_jobs || path.key_at(2) == Some("class")),
        Some("classes") => !is_addition && (in_jobs || path.0.len() <= 2),
        _ => false,
    }
}

/// The names of the jobs of each of `assets`, which are places in the file's list.
pub fn names(root: &Node, assets: &[usize]) -> Vec<Vec<CompactString>> {
    let of = |asset: &Node| of_class(root, asset).chain(listed(asset)).collect();
    assets.iter().map(|&at| root.at("assets").items().get(at).map(of).unwrap_or_default()).collect()
}

pub fn field_mut<'a>(node: &'a mut Node, key: &str) -> Option<&'a mut Node> {
    let at = node.position(key)?;
    if let Node::Map(entries) = node { Some(&mut Arc::make_mut(entries)[at].1) } else { None }
}

pub fn with(record: &Node, key: &str, value: Node) -> Node {
    let mut entries = record.entries().to_vec();
    let at = record.position(key).map_or(entries.len()..entries.len(), |at| at..at + 1);
    entries.splice(at, (!value.is_null()).then(|| (key.into(), value)));
    Node::map(entries)
}

/// Names that are gone, each with the one that takes its place.
struct Lost(Vec<(CompactString, Option<CompactString>)>);

impl Lost {
    /// `None` if `name` stays.
    fn fate(&self, name: &Node) -> Option<Option<Node>> {
        let (_, new) = self.0.iter().find(|(old, _)| name.as_str().is_some_and(|name| same(old, name)))?;
        Some(new.as_ref().map(Node::text))
    }

    fn follow_in_jobs(&self, owner: &mut Node) {
        let follow = |job: &Node| {
            let job = match self.fate(job.at("name")) {
                Some(new) => with(job, "name", new?),
                None => job.clone(),
            };
            let old = job.at("includes").items();
            let new: Vec<_> = old.iter().filter_map(|name| self.fate(name).unwrap_or(Some(name.clone()))).collect();
            Some(if new == old {
                job
            } else {
                with(&job, "includes", if new.is_empty() { Node::Null } else { Node::list(new) })
            })
        };
        let jobs: Vec<_> = owner.at("jobs").items().iter().filter_map(follow).collect();
        if jobs != owner.at("jobs").items() {
            *owner = with(owner, "jobs", Node::list(jobs));
        }
    }

    /// Work that was done stays in the log, with the job's name in its note. A deferral goes with its job.
    fn follow_in_event(&self, event: &mut Node) -> bool {
        match self.fate(event.at("job")) {
            Some(Some(new)) => *event = with(event, "job", new),
            Some(None) if EventKind::read(event.at("kind")) == Some(EventKind::Deferral) => return false,
            Some(None) => {
                let note: Vec<_> = ["job", "note"].iter().filter_map(|key| event.at(key).as_str()).collect();
                *event = with(&with(event, "note", Node::text(note.join(": "))), "job", Node::Null);
            }
            None => {}
        }
        true
    }
}

/// Brings `includes`, the log and the entries that overrule a class's job up to date. `before` are `names` before `edit`.
pub fn follow(root: &mut Node, edit: &Edit, assets: &[usize], before: Vec<Vec<CompactString>>) {
    let new_name: Option<CompactString> = match edit {
        Edit::Rename { to, .. } => Some(to.into()),
        Edit::Set { path, value } if path.key_at(4) == Some("name") => Some(value.to_text()),
        _ => None,
    };
    let mut by_tag = HashMap::default();
    for ((&at, before), after) in assets.iter().zip(before).zip(names(root, assets)) {
        let times = |names: &[CompactString], name: &str| names.iter().filter(|other| same(other, name)).count();
        // An entry that overrules a class's job follows that job, but the class's job outlasts such an entry.
        let is_lost = |name: &&CompactString| match edit.path().key_at(0) {
            Some("classes") => times(&after, name) < times(&before, name),
            _ => times(&after, name) == 0,
        };
        let lost = Lost(before.iter().filter(is_lost).map(|old| (old.clone(), new_name.clone())).collect());
        if let (false, Some(Node::List(list))) = (lost.0.is_empty(), field_mut(root, "assets")) {
            let asset = &mut Arc::make_mut(list)[at];
            lost.follow_in_jobs(asset);
            by_tag.insert(fold(&asset.at("tag").to_text()), lost);
        }
    }
    if let (Some("classes"), Some(Step::Name(class) | Step::Key(class)), Some(lost)) =
        (edit.path().key_at(0), edit.path().0.get(1), by_tag.values().next())
        && let Some(class) = field_mut(root, "classes").and_then(|classes| field_mut(classes, class))
    {
        lost.follow_in_jobs(class);
    }
    if let (false, Some(Node::List(events))) = (by_tag.is_empty(), field_mut(root, "events")) {
        let stays = |event: &mut Node| {
            by_tag.get(&fold(&event.at("tag").to_text())).is_none_or(|lost| lost.follow_in_event(event))
        };
        Arc::make_mut(events).retain_mut(stays);
    }
}
