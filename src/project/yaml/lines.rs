//! The line on which a place stands.

use super::outline::{Entry, Id, Outline, ROOT, line_starts};
use super::{MAX_BYTES, aliases, scan};
use crate::project::{Path, Step};
use foldhash::HashMap;
use std::borrow::Cow;

/// The line of each place, from one, or of the deepest of its steps that the text has.
/// A place reached through an alias or merge key is on the line where its value is written.
pub fn lines(text: &str, places: &[Path]) -> Vec<Option<usize>> {
    let outline = (text.len() <= MAX_BYTES && !places.is_empty()).then(|| scan::outline(text).ok()).flatten();
    let Some(outline) = outline.filter(|outline| aliases::check_size(outline).is_ok()) else {
        return vec![None; places.len()];
    };
    let starts: Vec<_> = line_starts(text).collect();
    let mut finder = Finder { outline: &outline, lists: HashMap::default(), maps: HashMap::default() };
    let line = |entry: Entry| 1 + starts.partition_point(|&start| start <= outline.items[entry.first].lead());
    places.iter().map(|place| finder.deepest(place).map(line)).collect()
}

/// Indexes each collection once, since a fleet can have a problem in every entry.
struct Finder<'a> {
    outline: &'a Outline<'a>,
    lists: HashMap<Id, Vec<Entry>>,
    maps: HashMap<Id, HashMap<Cow<'a, str>, Entry>>,
}

impl Finder<'_> {
    fn deepest(&mut self, place: &Path) -> Option<Entry> {
        let mut id = ROOT;
        let follow = |step| self.step(self.outline.resolve(id), step).inspect(|entry| id = entry.value);
        place.0.iter().map_while(follow).last()
    }

    fn step(&mut self, id: Id, step: &Step) -> Option<Entry> {
        let outline = self.outline;
        match step {
            Step::Position(index) => {
                self.lists.entry(id).or_insert_with(|| outline.entries(id).collect()).get(*index).copied()
            }
            Step::Key(key) | Step::Name(key) if outline.items[id].kind.is_map() => {
                let index = || outline.merged_entries(id).into_iter().rev().map(|it| (outline.key(it.first), it));
                self.maps.entry(id).or_insert_with(|| index().collect()).get(key.as_str()).copied()
            }
            _ => None,
        }
    }
}
