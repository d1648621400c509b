//! The event log.

use super::{Asset, AssetId, EventKind, Keyword, Tree};
use crate::project::Node;
use crate::project::problem::{Place, Problem};
use crate::project::units::{Date, Duration};
use compact_str::CompactString;
use std::sync::Arc;

#[derive(Debug)]
pub struct Event {
    pub date: Date,
    pub tag: CompactString,
    pub kind: EventKind,
    pub downtime: Option<Duration>,
    pub exclude: bool,
    pub node: Node,
}

impl Event {
    pub fn read(node: &Node) -> Self {
        let mut event = Self {
            date: Date::default(),
            tag: CompactString::default(),
            kind: EventKind::Work,
            downtime: None,
            exclude: false,
            node: node.clone(),
        };
        for (key, value) in node.entries() {
            match crate::text::fold(key).as_str() {
                "date" => event.date = value.as_date().unwrap_or_default(),
                "tag" => event.tag = value.to_text(),
                "kind" => event.kind = EventKind::read(value).unwrap_or(EventKind::Work),
                "downtime" => event.downtime = value.as_duration(),
                "exclude" => event.exclude = value.as_truth().unwrap_or_default(),
                _ => {}
            }
        }
        event
    }
}

/// An event's position in the file's list.
pub type EventId = usize;

#[derive(Debug, Default)]
pub struct Log {
    pub events: Vec<Arc<Event>>,
    /// Each event's asset.
    pub owners: Vec<AssetId>,
    pub first_date: Option<Date>,
    /// Events by asset, then by date; `starts` says where each asset's begin.
    sorted: Vec<EventId>,
    starts: Vec<usize>,
}

impl Log {
    pub fn build(events: Vec<Arc<Event>>, assets: &[Arc<Asset>], tree: &Tree, problems: &mut Vec<Problem>) -> Self {
        let list = Place::Top.key("events");
        let owner = |(id, event): (EventId, &Arc<Event>)| match event.tag.as_str() {
            "" => 0,
            tag => tree.resolve(tag, assets, &list.index(id).key("tag"), problems).unwrap_or_default(),
        };
        let owners: Vec<_> = events.iter().enumerate().map(owner).collect();
        let mut keys: Vec<_> =
            events.iter().enumerate().map(|(id, event)| (owners[id], event.date, event.kind, id)).collect();
        keys.sort_unstable();
        let mut starts = vec![0; assets.len() + 2];
        owners.iter().for_each(|owner| starts[owner + 1] += 1);
        (1..starts.len()).for_each(|id| starts[id] += starts[id - 1]);
        let first_date = events.iter().map(|event| event.date).min();
        Self { sorted: keys.iter().map(|key| key.3).collect(), events, owners, first_date, starts }
    }

    /// One asset's events, earliest first.
    pub fn of(
        &self,
        asset: AssetId,
    ) -> impl DoubleEndedIterator<Item = (EventId, &Arc<Event>)> + ExactSizeIterator + Clone {
        self.sorted[self.starts[asset]..self.starts[asset + 1]].iter().map(|&id| (id, &self.events[id]))
    }
}
