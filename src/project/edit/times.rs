//! The edits that add, move and leave out the times typed into a life.

use super::Edit;
use crate::project::model::{AssetId, FitChoice};
use crate::project::{Node, Path, Project};
use crate::stats::{Observation, Outcome};

const LISTS: [&str; 4] = ["failures", "suspensions", "between", "entered"];

/// One entry of a life's lists, in the life's own unit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TypedTime {
    pub owner: AssetId,
    pub observation: Observation,
    pub excluded: bool,
    position: usize,
}

fn list_of(observation: &Observation) -> usize {
    match observation.outcome {
        Outcome::FailedBetween { .. } => 2,
        _ if observation.entry > 0.0 => 3,
        Outcome::Failed(_) => 0,
        Outcome::Suspended(_) => 1,
    }
}

impl TypedTime {
    /// The key that holds its age, if it is a record and not a bare number.
    pub fn age_key(&self) -> Option<&'static str> {
        [None, None, Some("end"), Some("age")][list_of(&self.observation)]
    }
}

/// 210, not 210.0.
fn age(value: f64) -> Node {
    Node::literal(format!("{value:?}").trim_end_matches(".0"))
}

/// A bare time has no count of its own, and is repeated.
fn entries(&Observation { outcome, count, entry }: &Observation) -> Vec<Node> {
    let ages = match outcome {
        Outcome::FailedBetween { start, end } => [("start", age(start)), ("end", age(end))],
        _ if entry > 0.0 => {
            [("age", age(outcome.time())), ("failed", Node::literal(outcome == Outcome::Failed(outcome.time())))]
        }
        _ => return vec![age(outcome.time()); count as usize],
    };
    let (entry, count) =
        ((entry > 0.0).then(|| ("entry", age(entry))), (count > 1).then(|| ("count", Node::literal(count))));
    vec![Node::map(entry.into_iter().chain(ages).chain(count))]
}

impl Project {
    pub fn typed_times(&self, owner: AssetId) -> Vec<TypedTime> {
        let Some(life) = &self.assets[owner].life else { return Vec::new() };
        let mut times = Vec::new();
        for (observations, excluded) in [(&life.times, false), (&life.excluded, true)] {
            let mut lengths = [0; LISTS.len()];
            for &observation in observations {
                let length = &mut lengths[list_of(&observation)];
                times.push(TypedTime { owner, observation, excluded, position: *length });
                *length += 1;
            }
        }
        times
    }

    fn path_of_list(&self, owner: AssetId, excluded: bool, list: usize) -> Path {
        self.path_of(owner).key(if excluded { "life.excluded" } else { "life" }).key(LISTS[list])
    }

    pub fn path_of_time(&self, time: &TypedTime) -> Path {
        self.path_of_list(time.owner, time.excluded, list_of(&time.observation)).position(time.position)
    }

    fn append(&self, list: Path, entries: Vec<Node>) -> Vec<Edit> {
        if entries.is_empty() || self.get(&list).is_some() {
            entries.into_iter().map(|value| Edit::Add { path: list.clone(), value }).collect()
        } else {
            vec![Edit::Set { path: list, value: Node::list(entries) }]
        }
    }

    /// An item with no life gets one, fitted to these times.
    pub fn add_times(&self, owner: AssetId, observations: &[Observation]) -> Vec<Edit> {
        let in_list = |list| observations.iter().filter(move |it| list_of(it) == list).flat_map(entries).collect();
        let start = self.assets[owner].life.is_none().then(|| self.fit_with(owner, FitChoice::Auto));
        let lists = (0..LISTS.len()).map(|list| self.append(self.path_of_list(owner, false, list), in_list(list)));
        start.into_iter().chain(lists).flatten().collect()
    }

    /// A list goes with its last entry.
    pub fn remove_time(&self, time: &TypedTime) -> Edit {
        let path = self.path_of_time(time);
        let is_last = self.get(&path.parent()).is_some_and(|list| list.items().len() == 1);
        Edit::Remove { path: if is_last { path.parent() } else { path } }
    }

    /// Takes a time to the list for `outcome`, among those fitted or those left out.
    pub fn move_time(&self, time: &TypedTime, outcome: Outcome, excluded: bool) -> Vec<Edit> {
        let moved = Observation { outcome, ..time.observation };
        if (list_of(&moved), excluded) == (list_of(&time.observation), time.excluded) {
            let path = self.path_of_time(time);
            return entries(&moved).into_iter().map(|value| Edit::Set { path: path.clone(), value }).collect();
        }
        let mut edits = self.append(self.path_of_list(time.owner, excluded, list_of(&moved)), entries(&moved));
        edits.push(self.remove_time(time));
        edits
    }

    /// Stated parameters give way to the fit.
    pub fn fit_with(&self, id: AssetId, choice: FitChoice) -> Vec<Edit> {
        let set = |key, value: &dyn std::fmt::Display| Edit::set(self.path_of(id).key(key), value);
        match choice {
            FitChoice::Auto => vec![set("life.fit", &"auto")],
            FitChoice::Model(model) => vec![set("life.fit", &model.key())],
            FitChoice::Weibayes { shape } => vec![set("life.fit", &"weibayes"), set("life.shape", &shape)],
        }
    }
}
