//! Merging a list's jobs with those that an item has. A ship's list brings what was done; the user's own changes stay.

use super::{NewJob, periods};
use crate::import::Options;
use crate::import::convert::draft::{Draft, Id};
use crate::import::convert::nodes::{arrange, entry, number, overlay, put};
use crate::import::notes::{Notes, Outcome, Place};
use crate::project::Node;
use crate::project::schema::{ASSET, Every};
use crate::text::{count, fold, quoted};
use compact_str::{CompactString, format_compact};
use foldhash::{HashMap, HashSet};
use std::collections::{BTreeMap, VecDeque};

/// The name and the code of a job, as they are compared.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
struct Key(CompactString, CompactString);

impl Key {
    fn of(job: &Node) -> Self {
        Self(fold(&job.at("name").to_text()), fold(&job.at("code").to_text()))
    }
}

/// For each new job, the position of the same one among `known`: by name and code, by name, and then by code.
fn pair(new: &[Key], known: &[Key]) -> Vec<Option<usize>> {
    // Namesakes were told apart by a code or number in brackets, which changes when a row is added above them.
    let stem = |name: &str| CompactString::from(name.rsplit_once(" (").map_or(name, |(stem, _)| stem));
    let coded = |key: &Key, name| (!key.1.is_empty()).then(|| Key(name, key.1.clone()));
    type Identity<'a> = &'a dyn Fn(&Key) -> Option<Key>;
    let passes: [Identity; 4] = [
        &|key| Some(key.clone()),
        &|key| coded(key, stem(&key.0)),
        &|key| Some(Key(key.0.clone(), CompactString::default())),
        &|key| coded(key, CompactString::default()),
    ];
    let (mut twins, mut taken) = (vec![None; new.len()], vec![false; known.len()]);
    for identity in passes.into_iter().filter(|_| !known.is_empty()) {
        let mut free = HashMap::<Key, VecDeque<usize>>::default();
        for (at, key) in known.iter().enumerate().filter(|(at, _)| !taken[*at]) {
            identity(key).into_iter().for_each(|key| free.entry(key).or_default().push_back(at));
        }
        for (key, twin) in new.iter().zip(&mut twins).filter(|(_, twin)| twin.is_none()) {
            *twin = identity(key).and_then(|key| free.get_mut(&key)?.pop_front()).inspect(|&at| taken[at] = true);
        }
    }
    twins
}

/// Names that are in use within one item.
#[derive(Default)]
struct Names {
    taken: HashSet<CompactString>,
    numbers: HashMap<CompactString, usize>,
}

impl Names {
    /// `name`, or else with the code or a number after it.
    fn take(&mut self, name: &str, code: Option<&str>) -> CompactString {
        let number = self.numbers.entry(fold(name)).or_insert(1);
        let numbered = std::iter::repeat_with(|| {
            *number += 1;
            format_compact!("{name} ({number})")
        });
        let mut choices =
            [name.into()].into_iter().chain(code.map(|code| format_compact!("{name} ({code})"))).chain(numbered);
        choices.find(|choice| self.taken.insert(fold(choice))).unwrap_or_default()
    }
}

/// Returns the name that each job has in the project.
pub fn merge(jobs: &[NewJob], options: &Options, draft: &mut Draft, notes: &mut Notes) -> Vec<CompactString> {
    let mut by_asset = BTreeMap::<Id, Vec<usize>>::new();
    jobs.iter().enumerate().for_each(|(at, job)| by_asset.entry(job.asset).or_default().push(at));
    let (mut names, mut listed) = (vec![CompactString::default(); jobs.len()], HashSet::default());
    for (asset, positions) in by_asset {
        let mut list = draft.assets[asset].at("jobs").items().to_vec();
        let mut in_file = Names::default();
        let nodes: Vec<_> = positions
            .iter()
            .map(|&at| node(&jobs[at], in_file.take(&jobs[at].name, jobs[at].code.as_deref())))
            .collect();
        let known: Vec<_> = list.iter().map(Key::of).collect();
        let twins = pair(&nodes.iter().map(Key::of).collect::<Vec<_>>(), &known);
        let mut in_project = Names { taken: known.into_iter().map(|key| key.0).collect(), ..Names::default() };
        for ((at, mut new), twin) in positions.into_iter().zip(nodes).zip(twins) {
            let (job, position) = (&jobs[at], twin.unwrap_or(list.len()));
            draft.origins.insert((asset, Some(position)), job.place);
            listed.insert((asset, position));
            match twin {
                Some(twin) => update(&mut list[twin], &new, job.place, options, notes),
                None => {
                    let name = in_project.take(&new.at("name").to_text(), job.code.as_deref());
                    if name != job.name {
                        let reason = "its item has another job of this name, so a code or number tells them apart";
                        notes.add_with(Outcome::Noted, job.place, reason, || quoted(&name));
                    }
                    *entry(&mut new, "name") = Node::Text(name);
                    list.push(new);
                }
            }
            names[at] = list[position].at("name").to_text();
        }
        *entry(&mut draft.assets[asset], "jobs") = Node::list(list);
    }
    note_unlisted(jobs, &listed, draft, notes);
    names
}

fn node(job: &NewJob, name: CompactString) -> Node {
    let (mut node, timing) = (job.fields.clone(), &job.timing);
    put(&mut node, "name", Some(Node::Text(name)));
    put(&mut node, "code", job.code.clone().map(Node::Text));
    put(&mut node, "every", periods(timing.every));
    put(&mut node, "limit", periods(timing.limit));
    put(&mut node, "at", (timing.every.at_docking && !timing.every.has_interval()).then(|| Node::text("docking")));
    put(&mut node, "last.date", timing.last_date.map(Node::literal));
    put(&mut node, "last.counter", timing.last_counter.map(number));
    in_order(node)
}

fn in_order(mut job: Node) -> Node {
    ASSET.under("jobs").entry().into_iter().for_each(|kind| arrange(&mut job, kind));
    job
}

fn update(known: &mut Node, new: &Node, place: Place, options: &Options, notes: &mut Notes) {
    let schedule = |job: &Node| Every::read(job.at("every"));
    for (key, value) in new.entries() {
        match key.as_str() {
            "name" | "kind" => {}
            "last" => match (value.at("date").as_date(), known.at("last").at("date").as_date()) {
                (Some(date), Some(later)) if date < later => {
                    notes.add_with(
                        Outcome::Disputed,
                        place,
                        "the project has it as done later, and keeps that",
                        || format!("{date} against {later}"),
                    );
                }
                // A new day with last time's hours would be wrong.
                (Some(date), Some(earlier)) if date > earlier => *entry(known, key) = value.clone(),
                _ => overlay(entry(known, key), value),
            },
            "every" if known.get(key).is_some() && schedule(known) != schedule(new) && !options.take_intervals => {
                let reason = options.medium.either(
                    "the project has another interval, and keeps it; --take-intervals takes the file's",
                    "the project has another interval, and keeps it",
                );
                notes.add_with(Outcome::Disputed, place, reason, || {
                    format!("{} in the file, {} in the project", value.show(), known.at(key).show())
                });
            }
            "every" if schedule(known) != schedule(new) => *entry(known, key) = value.clone(),
            "code" | "extra" => overlay(entry(known, key), value),
            _ if known.get(key).is_none() => *entry(known, key) = value.clone(),
            _ => {}
        }
    }
}

fn note_unlisted(jobs: &[NewJob], listed: &HashSet<(Id, usize)>, draft: &Draft, notes: &mut Notes) {
    let machines: HashSet<_> = jobs.iter().map(|job| job.machine).collect();
    let project = draft.project;
    let items = (0..project.assets.len()).filter(|&id| project.tree.lineage(id).any(|above| machines.contains(&above)));
    let all = items.flat_map(|id| {
        project.assets[id].node.at("jobs").items().iter().enumerate().map(move |(at, job)| (id, at, job))
    });
    let codes: Vec<_> = all
        .filter(|(id, at, _)| !listed.contains(&(*id, *at)))
        .filter_map(|(.., job)| job.at("code").as_str())
        .collect();
    if !codes.is_empty() {
        let shown: Vec<_> = codes.iter().take(20).map(|code| quoted(code)).collect();
        notes.remark(format!(
            "The project keeps {} that the file does not list: {}.",
            count(codes.len(), "job"),
            shown.join(", ")
        ));
    }
}

/// For andal's own Jobs sheet, whose every cell is meant.
pub fn merge_exactly(jobs: Vec<(Id, Place, Node)>, draft: &mut Draft) {
    let mut by_asset = BTreeMap::<Id, Vec<_>>::new();
    jobs.into_iter().for_each(|(asset, place, job)| by_asset.entry(asset).or_default().push((place, job)));
    for (asset, new) in by_asset {
        let mut list = draft.assets[asset].at("jobs").items().to_vec();
        let keys: Vec<_> = new.iter().map(|(_, job)| Key::of(job)).collect();
        let twins = pair(&keys, &list.iter().map(Key::of).collect::<Vec<_>>());
        for ((place, job), twin) in new.into_iter().zip(twins) {
            draft.origins.insert((asset, Some(twin.unwrap_or(list.len()))), place);
            match twin {
                Some(at) => overlay(&mut list[at], &job),
                None => list.push(in_order(job)),
            }
        }
        *entry(&mut draft.assets[asset], "jobs") = Node::list(list);
    }
}
