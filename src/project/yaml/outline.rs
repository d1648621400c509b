//! Where each key and value stands in the text.

use crate::project::Problem;
use foldhash::HashMap;
use std::collections::BTreeMap;
use std::ops::Range;

/// An item's place in `Outline::items`.
pub type Id = usize;
pub const ROOT: Id = 0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    /// Nothing after the `:` or `-`.
    Empty,
    /// The value of a key that has no `:`.
    Missing,
    Plain,
    SingleQuoted,
    DoubleQuoted,
    /// Lines under `|` or `>`.
    BlockText,
    Alias,
    BlockList,
    FlowList,
    BlockMap,
    FlowMap,
    /// A map of one entry without braces: `[a: 1]`.
    Pair,
}

impl Kind {
    pub fn is_list(self) -> bool {
        matches!(self, Self::BlockList | Self::FlowList)
    }

    pub fn is_map(self) -> bool {
        matches!(self, Self::BlockMap | Self::FlowMap | Self::Pair)
    }

    pub fn is_collection(self) -> bool {
        self.is_list() || self.is_map()
    }

    pub fn is_block_collection(self) -> bool {
        matches!(self, Self::BlockList | Self::BlockMap)
    }
}

/// One key or value. In `- &a text`, `lead` is at the dash, `head` just past the anchor and `start` at the text.
/// Offsets are bytes, held in 32 bits since a fleet has millions of items.
#[derive(Clone, Copy, Debug)]
pub struct Item {
    pub kind: Kind,
    pub lead: u32,
    pub head: u32,
    pub start: u32,
    pub end: u32,
    /// The first item that is not inside this one.
    pub after: u32,
}

impl Item {
    pub fn lead(&self) -> usize {
        self.lead as usize
    }

    pub fn head(&self) -> usize {
        self.head as usize
    }

    pub fn start(&self) -> usize {
        self.start as usize
    }

    pub fn end(&self) -> usize {
        self.end as usize
    }

    pub fn after(&self) -> Id {
        self.after as usize
    }

    pub fn span(&self) -> Range<usize> {
        self.start()..self.end()
    }
}

/// An entry of a map, or of a list, where `first` and `value` are the same item.
#[derive(Clone, Copy, Debug)]
pub struct Entry {
    pub first: Id,
    pub value: Id,
}

/// New text for a range of the old.
#[derive(Clone, Debug)]
pub struct Splice {
    pub range: Range<usize>,
    pub text: String,
}

/// A problem at a byte of the text.
#[derive(Debug)]
pub struct Fault {
    pub at: usize,
    pub message: String,
}

impl Fault {
    pub fn new(at: usize, message: impl Into<String>) -> Self {
        Self { at, message: message.into() }
    }

    pub fn into_problem(self, text: &str) -> Problem {
        Problem::on_line(line_number(text, self.at), self.message)
    }
}

/// The offset of each line but the first.
pub fn line_starts(text: &str) -> impl Iterator<Item = usize> {
    let bytes = text.as_bytes();
    let ends_line = |at: usize| bytes[at] == b'\n' || (bytes[at] == b'\r' && bytes.get(at + 1) != Some(&b'\n'));
    (0..bytes.len()).filter(move |&at| ends_line(at)).map(|at| at + 1)
}

pub fn line_number(text: &str, at: usize) -> usize {
    1 + line_starts(text).take_while(|&start| start <= at && start < text.len()).count()
}

#[derive(Default)]
pub struct Outline<'a> {
    pub text: &'a str,
    /// In the order of the text: a collection, then its contents. A map's keys and values alternate.
    pub items: Vec<Item>,
    /// Each alias, and the item that it refers to.
    pub aliases: BTreeMap<Id, Id>,
    /// The items that bear an anchor, in order.
    pub anchors: Vec<Id>,
    pub tags: HashMap<Id, Range<usize>>,
    pub has_merge_keys: bool,
    /// What serde_yaml is given in place of harmless text that it would refuse, such as a tab on a blank line.
    pub stand_ins: Vec<Splice>,
}

impl<'a> Outline<'a> {
    /// The items from `ids.start` that are not inside one another.
    pub fn siblings(&self, ids: Range<Id>) -> impl Iterator<Item = Id> {
        let within = move |id: Id| (id < ids.end).then_some(id);
        std::iter::successors(within(ids.start), move |&id| within(self.items[id].after()))
    }

    pub fn children(&self, id: Id) -> impl Iterator<Item = Id> {
        self.siblings(id + 1..self.items[id].after())
    }

    pub fn entries(&self, id: Id) -> impl Iterator<Item = Entry> {
        // A key is never a collection, so its value is the very next item.
        let keyed = usize::from(self.items[id].kind.is_map());
        self.children(id).step_by(1 + keyed).map(move |first| Entry { first, value: first + keyed })
    }

    pub fn source(&self, id: Id) -> &'a str {
        &self.text[self.items[id].span()]
    }

    /// The item itself, or the one that it is an alias of.
    pub fn resolve(&self, id: Id) -> Id {
        self.aliases.get(&id).copied().unwrap_or(id)
    }

    pub fn is_merge_key(&self, id: Id) -> bool {
        self.has_merge_keys && self.spells_merge(id)
    }

    /// In quotes, `<<` is an ordinary key unless it is tagged.
    pub fn spells_merge(&self, id: Id) -> bool {
        match self.source(id) {
            "<<" => true,
            "'<<'" | "\"<<\"" => self.tags.get(&id).is_some_and(|tag| &self.text[tag.clone()] == "!!merge"),
            _ => false,
        }
    }

    /// Every entry that a map has or inherits through `<<`. Of those with one key, the first counts.
    pub fn merged_entries(&self, map: Id) -> Vec<Entry> {
        let (merges, mut entries): (Vec<_>, Vec<_>) = self.entries(map).partition(|it| self.is_merge_key(it.first));
        entries.reverse();
        entries.extend(merges.iter().flat_map(|merge| self.inherited_entries(merge.value)));
        entries
    }

    /// The entries that the value of a `<<` key brings in.
    pub fn inherited_entries(&self, value: Id) -> Vec<Entry> {
        let value = self.resolve(value);
        match self.items[value].kind {
            kind if kind.is_map() => self.merged_entries(value),
            _ => self.children(value).flat_map(|child| self.inherited_entries(child)).collect(),
        }
    }
}
