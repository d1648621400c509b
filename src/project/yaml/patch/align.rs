//! Which old entry became which new one.

use crate::project::Node;
use foldhash::HashMap;
use std::hash::Hash;
use std::ops::Range;

/// An entry's value, with its key if it is a map's.
#[derive(Clone, Copy)]
pub struct Value<'a> {
    pub key: Option<&'a str>,
    pub node: &'a Node,
}

/// For each new entry, the old one that it came from.
pub type Sources = Vec<Option<usize>>;

#[derive(Clone, Copy, Debug)]
pub struct Kept {
    pub old: usize,
    pub new: usize,
}

/// What changes between two entries that keep their place.
pub struct Gap {
    /// The old entry before the gap.
    pub previous: Option<usize>,
    pub removed: Range<usize>,
    pub added: Range<usize>,
    pub next: Option<Kept>,
}

pub struct Plan {
    pub gaps: Vec<Gap>,
    /// For each added entry, the removed one whose text it can reuse.
    pub moved_from: Sources,
    is_reused: Vec<bool>,
}

impl Plan {
    pub fn new(sources: &[Option<usize>], old_count: usize, can_move: impl Fn(usize) -> bool) -> Self {
        let moved_from: Sources = sources.iter().map(|source| source.filter(|&old| can_move(old))).collect();
        let mut is_reused = vec![false; old_count];
        moved_from.iter().flatten().for_each(|&old| is_reused[old] = true);
        Self { gaps: gaps(sources, old_count), moved_from, is_reused }
    }

    /// Whether the removed entry `old` is added elsewhere.
    pub fn is_moved(&self, old: usize) -> bool {
        self.is_reused[old]
    }
}

fn gaps(sources: &[Option<usize>], old_count: usize) -> Vec<Gap> {
    let mut last: Option<Kept> = None;
    let gap = |next: Option<Kept>| {
        let previous = std::mem::replace(&mut last, next);
        Gap {
            previous: previous.map(|kept| kept.old),
            removed: previous.map_or(0, |kept| kept.old + 1)..next.map_or(old_count, |kept| kept.old),
            added: previous.map_or(0, |kept| kept.new + 1)..next.map_or(sources.len(), |kept| kept.new),
            next,
        }
    };
    in_order(sources).into_iter().map(Some).chain([None]).map(gap).collect()
}

/// The most entries that can keep their order: a longest increasing subsequence, by patience sorting.
fn in_order(sources: &[Option<usize>]) -> Vec<Kept> {
    let (mut tails, mut before) = (Vec::<Kept>::new(), vec![None; sources.len()]);
    for (new, source) in sources.iter().enumerate() {
        let Some(old) = *source else { continue };
        let length = tails.partition_point(|tail| tail.old < old);
        before[new] = length.checked_sub(1).map(|shorter| tails[shorter]);
        match tails.get_mut(length) {
            Some(tail) => *tail = Kept { old, new },
            None => tails.push(Kept { old, new }),
        }
    }
    let mut kept: Vec<_> = std::iter::successors(tails.last().copied(), |kept| before[kept.new]).collect();
    kept.reverse();
    kept
}

struct Matching {
    sources: Sources,
    taken: Vec<bool>,
}

impl Matching {
    fn new(old_count: usize, new_count: usize) -> Self {
        Self { sources: vec![None; new_count], taken: vec![false; old_count] }
    }

    fn join(&mut self, old: usize, new: usize) {
        (self.sources[new], self.taken[old]) = (Some(old), true);
    }

    /// Joins the free entries that have equal keys, first with first.
    fn join_by<K: Hash + Eq>(&mut self, old_key: impl Fn(usize) -> Option<K>, new_key: impl Fn(usize) -> Option<K>) {
        let mut waiting = HashMap::<K, Vec<usize>>::default();
        for old in (0..self.taken.len()).rev().filter(|&old| !self.taken[old]) {
            if let Some(key) = old_key(old) {
                waiting.entry(key).or_default().push(old);
            }
        }
        for new in 0..self.sources.len() {
            if !waiting.is_empty()
                && self.sources[new].is_none()
                && let Some(old) = new_key(new).and_then(|key| waiting.get_mut(&key)?.pop())
            {
                self.join(old, new);
            }
        }
    }

    /// Joins free entries that lie between the same neighbours. `accepts` is told when both sides have as many left.
    fn join_in_gaps(&mut self, accepts: impl Fn(Kept, bool) -> bool) {
        for gap in gaps(&self.sources, self.taken.len()) {
            let old: Vec<_> = gap.removed.filter(|&old| !self.taken[old]).collect();
            let new: Vec<_> = gap.added.filter(|&new| self.sources[new].is_none()).collect();
            let (mut old, mut new) = (&old[..], &new[..]);
            while let ([first_old, other_old @ ..], [first_new, other_new @ ..]) = (old, new) {
                if accepts(Kept { old: *first_old, new: *first_new }, old.len() == new.len()) {
                    self.join(*first_old, *first_new);
                    (old, new) = (other_old, other_new);
                } else if old.len() > new.len() {
                    old = other_old;
                } else {
                    new = other_new;
                }
            }
        }
    }
}

/// Matches by equality, then by tag or name, then by likeness and position.
pub fn lists(old: &[Node], new: &[Node]) -> Sources {
    let mut matching = Matching::new(old.len(), new.len());
    let start = old.iter().zip(new).take_while(|(a, b)| a == b).count();
    let end = old[start..].iter().rev().zip(new[start..].iter().rev()).take_while(|(a, b)| a == b).count();
    (0..start).for_each(|index| matching.join(index, index));
    (1..=end).for_each(|back| matching.join(old.len() - back, new.len() - back));
    if old.len() == new.len() {
        (start..old.len() - end)
            .filter(|&index| old[index] == new[index])
            .for_each(|index| matching.join(index, index));
    }
    matching.join_by(|index| Some(&old[index]), |index| Some(&new[index]));
    matching.join_by(|index| identity(&old[index]), |index| identity(&new[index]));
    matching.join_in_gaps(|pair, is_even| is_even || are_alike(&old[pair.old], &new[pair.new]));
    matching.sources
}

/// Events share tags, so their dates count too.
fn identity(entry: &Node) -> Option<[Option<&Node>; 2]> {
    Some([Some(entry.get("tag").or_else(|| entry.get("name"))?), entry.get("date")])
}

/// Whether at least half of a map's first entries are unchanged.
fn are_alike(old: &Node, new: &Node) -> bool {
    const SAMPLE: usize = 16;
    let sample = || old.entries().iter().take(SAMPLE);
    let unchanged = sample().filter(|entry| new.entries().iter().take(2 * SAMPLE).any(|other| other == *entry)).count();
    unchanged > 0 && 2 * unchanged >= sample().count()
}

/// Matches by key, then takes a new key with the value of a lost one beside it for a renaming.
pub fn maps(old: &[Option<Value>], new: &[Value]) -> Sources {
    let mut matching = Matching::new(old.len(), new.len());
    matching.join_by(|index| Some(old[index]?.key), |index| Some(new[index].key));
    if matching.taken.contains(&false) {
        matching.join_in_gaps(|pair, _| old[pair.old].is_some_and(|old| old.node == new[pair.new].node));
    }
    matching.sources
}

/// Sorts a map's new entries as the text has them. One that is added follows the entry before it.
pub fn in_written_order(new: Vec<Value>, sources: Sources) -> (Vec<Value>, Sources) {
    let mut rank = None;
    let ranked = new.into_iter().zip(sources).map(|(value, source)| {
        rank = source.or(rank);
        (rank, (value, source))
    });
    let mut ranked: Vec<_> = ranked.collect();
    ranked.sort_by_key(|(rank, _)| *rank);
    ranked.into_iter().map(|(_, entry)| entry).unzip()
}
