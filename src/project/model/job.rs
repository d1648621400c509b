//! Planned work, as an asset or its class states it.

use super::reader::Reader;
use super::{JobKind, Keyword};
use crate::project::problem::Place;
use crate::project::schema::Target;
use crate::project::units::Date;
use crate::project::{Every, Node};
use crate::text::{fold, quoted, same};
use compact_str::CompactString;
use foldhash::HashSet;
use std::sync::Arc;

/// The job that an asset's `interval` stands for, and that advice proposes.
pub const REPLACE: &str = "Replace";
/// The one that it proposes for a repaired machine.
pub const OVERHAUL: &str = "Overhaul";

#[derive(Debug, PartialEq)]
pub struct Job {
    pub name: CompactString,
    pub kind: JobKind,
    pub every: Every,
    pub at_docking: bool,
    /// `every` is the asset's `interval`, whose months are twelfths of a year.
    pub is_interval: bool,
    /// The rest is read from here when it is needed.
    pub node: Node,
}

impl Job {
    pub fn new(node: &Node) -> Self {
        let is_done = node.at("paused").as_truth() != Some(true);
        Self {
            name: node.at("name").to_text().trim().into(),
            kind: JobKind::read(node.at("kind")).unwrap_or(JobKind::Service),
            every: Every::read(node.at("every")).ok().filter(|_| is_done).unwrap_or_default(),
            at_docking: node.get("at").is_some() && is_done,
            is_interval: false,
            node: node.clone(),
        }
    }

    pub fn is_paused(&self) -> bool {
        self.node.at("paused").as_truth() == Some(true)
    }

    /// The entry of the job that makes an asset new, which it has without listing it.
    pub fn renewal(is_repaired: bool) -> Node {
        let (name, kind) = if is_repaired { (OVERHAUL, JobKind::Overhaul) } else { (REPLACE, JobKind::Replace) };
        Node::map([("name", Node::text(name)), ("kind", Node::text(kind.word()))])
    }

    /// Any asset can be replaced, and a repaired one overhauled.
    pub fn unlisted(name: &str, is_repaired: bool) -> Option<Node> {
        let is_overhaul = is_repaired && same(name, OVERHAUL);
        (is_overhaul || same(name, REPLACE)).then(|| Self::renewal(is_overhaul))
    }

    pub fn read_all(node: &Node, place: &Place, reader: &mut Reader) -> Vec<Arc<Self>> {
        let mut names = HashSet::default();
        let read = |(at, node): (usize, &Node)| {
            let (job, place) = (Self::new(node), place.index(at));
            if !job.name.is_empty() && !names.insert(fold(&job.name)) {
                reader.refuse(&place.key("name"), format!("two jobs are called {}; rename one", quoted(&job.name)));
            }
            for (part, _) in job.uses() {
                reader.resolve(Target::Part, &Node::text(part), &place.key("uses").key(part));
            }
            Arc::new(job)
        };
        node.items().iter().enumerate().map(read).collect()
    }

    pub fn text(&self, key: &str) -> Option<&str> {
        self.node.at(key).as_str()
    }

    pub fn number(&self, key: &str) -> Option<f64> {
        self.node.at(key).as_number()
    }

    pub fn limit(&self) -> Every {
        Every::read(self.node.at("limit")).unwrap_or_default()
    }

    /// The date and the counter when it was last done, before the log.
    pub fn last(&self) -> (Option<Date>, Option<f64>) {
        let last = self.node.at("last");
        (last.at("date").as_date(), last.at("counter").as_number())
    }

    /// Each part's key, and how many.
    pub fn uses(&self) -> impl Iterator<Item = (&str, f64)> {
        self.node.at("uses").entries().iter().map(|(part, many)| (part.as_str(), many.as_number().unwrap_or(1.0)))
    }

    pub fn includes(&self) -> impl Iterator<Item = &str> {
        self.node.at("includes").items().iter().filter_map(Node::as_str)
    }

    /// With each field that `own` states in place of its own.
    pub(super) fn overruled_by(&self, own: &Self) -> Self {
        let kept = self.node.entries().iter().filter(|(key, _)| own.node.get(key).is_none());
        let stated = own.node.entries().iter().filter(|(_, value)| !value.is_null());
        Self::new(&Node::map(stated.chain(kept).cloned()))
    }
}
