//! The edits that log an event.

use super::Edit;
use crate::project::model::{EventKind, Keyword, PartId};
use crate::project::units::Date;
use crate::project::{Node, Path, Project};
use std::collections::BTreeMap;

impl Project {
    pub fn log_event(&self, tag: &str, kind: EventKind, date: Date, details: &[(&str, Node)]) -> Edit {
        let tag = self.asset(tag).map_or(tag, |asset| &asset.tag);
        let fields = [("date", Node::literal(date)), ("tag", Node::text(tag)), ("kind", Node::text(kind.word()))];
        Edit::Add { path: Path::of("events"), value: Node::map(fields.iter().chain(details).cloned()) }
    }

    /// The edits that take from stock what the logged `events` used. A stock that is not stated stays so.
    pub fn take_from_stock(&self, events: &[Edit]) -> Vec<Edit> {
        let mut taken = BTreeMap::<PartId, f64>::new();
        let mut renewed = Vec::new();
        for event in
            events.iter().filter_map(|edit| if let Edit::Add { value, .. } = edit { Some(value) } else { None })
        {
            let Some(asset) = self.asset(&event.at("tag").to_text()) else { continue };
            let job = event.at("job").as_str().and_then(|name| asset.job(&self.settings, name).ok());
            let parts = match (job, EventKind::read(event.at("kind"))) {
                (_, Some(EventKind::Deferral)) => continue,
                (Some(job), _) => asset.parts_for(&job, &asset.all_jobs(&self.settings), &self.settings),
                // A failure and the replacement that mends it use one part between them.
                (None, Some(EventKind::Failure | EventKind::Replacement)) if !renewed.contains(&&asset.tag) => {
                    renewed.push(&asset.tag);
                    Vec::from_iter(asset.part.map(|part| (part, 1.0)))
                }
                _ => continue,
            };
            parts.into_iter().for_each(|(part, many)| *taken.entry(part).or_default() += many);
        }
        let lower = |(part, many): (PartId, f64)| {
            let part = self.part(part);
            let left = (part.stock.filter(|stock| *stock > 0.0)? - many).max(0.0);
            Some(Edit::set(part.path().key("stock"), (left * 1e6).round() / 1e6))
        };
        taken.into_iter().filter_map(lower).collect()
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
