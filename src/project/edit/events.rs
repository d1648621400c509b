//! The edits that log an event.

use super::Edit;
use crate::project::model::{EventKind, Keyword};
use crate::project::units::Date;
use crate::project::{Node, Path, Project};

impl Project {
    pub fn log_event(&self, tag: &str, kind: EventKind, date: Date, details: &[(&str, Node)]) -> Edit {
        let tag = self.asset(tag).map_or(tag, |asset| &asset.tag);
        let fields = [("date", Node::literal(date)), ("tag", Node::text(tag)), ("kind", Node::text(kind.word()))];
        Edit::Add { path: Path::of("events"), value: Node::map(fields.iter().chain(details).cloned()) }
    }

    /// The edit that would bring `date` into the period observed for `tag`, if it lies outside.
    pub fn widen_observed(&self, tag: &str, date: Date) -> Option<Edit> {
        let id = self.tree.find(tag)?;
        let stated = |key: &str| {
            let mut places = self
                .tree
                .lineage(id)
                .map(|id| self.path_of(id))
                .chain([Path::default()])
                .map(|owner| owner.key("observed").key(key));
            places.find_map(|path| Some((self.get(&path)?.as_date()?, path)))
        };
        let outside =
            stated("from").filter(|(from, _)| date < *from).or_else(|| stated("to").filter(|(to, _)| date > *to));
        outside.map(|(_, path)| Edit::set(path, date))
    }
}
