//! An asset's jobs and log follow its failure modes and measures when those are renamed.

use super::Edit;
use super::jobs::{field_mut, with};
use crate::project::{Node, Path};
use crate::text::same;
use compact_str::CompactString;
use std::sync::Arc;

pub struct LocalRenaming {
    tag: CompactString,
    is_mode: bool,
    old: CompactString,
    new: CompactString,
}

impl LocalRenaming {
    /// `get` reads the project before `edit`.
    pub fn by<'a>(edit: &Edit, get: impl Fn(&Path) -> Option<&'a Node>) -> Option<Self> {
        let path = edit.path();
        let list =
            path.key_at(2).filter(|list| path.key_at(0) == Some("assets") && ["modes", "measures"].contains(list))?;
        let new = match edit {
            Edit::Rename { to, .. } if path.0.len() == 4 => to.as_str(),
            Edit::Set { value, .. } if path.key_at(4) == Some("name") => value.as_str()?,
            _ => return None,
        };
        let (tag, old) = (get(&path.start(2))?.at("tag").to_text(), get(&path.start(4))?.at("name").to_text());
        Some(Self { tag, is_mode: list == "modes", old, new: new.into() })
    }

    /// In a job or an event.
    fn follow_in(&self, record: &Node) -> Node {
        let readings = record.at("readings");
        if self.is_mode && same(&record.at("mode").to_text(), &self.old) {
            with(record, "mode", Node::text(&self.new))
        } else if !self.is_mode && readings.get(&self.old).is_some() {
            let rename = |name: &CompactString| if same(name, &self.old) { self.new.clone() } else { name.clone() };
            with(
                record,
                "readings",
                Node::map(readings.entries().iter().map(|(name, value)| (rename(name), value.clone()))),
            )
        } else {
            record.clone()
        }
    }

    pub fn follow(&self, root: &mut Node) {
        for key in ["assets", "events"] {
            let Some(Node::List(entries)) = field_mut(root, key) else { continue };
            for entry in Arc::make_mut(entries).iter_mut().filter(|entry| same(&entry.at("tag").to_text(), &self.tag)) {
                let jobs = Vec::from_iter(entry.at("jobs").items().iter().map(|job| self.follow_in(job)));
                *entry = if jobs == entry.at("jobs").items() {
                    self.follow_in(entry)
                } else {
                    with(entry, "jobs", Node::list(jobs))
                };
            }
        }
    }
}
