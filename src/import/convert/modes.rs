//! Merging a sheet's failure modes with those that an asset has.

use super::draft::{Draft, Id};
use super::nodes::{arrange, entry, overlay};
use crate::import::notes::Place;
use crate::project::Node;
use crate::project::schema::MODE;
use crate::text::fold;
use foldhash::HashMap;
use std::collections::{BTreeMap, VecDeque};

pub struct NewMode {
    pub asset: Id,
    pub row: Place,
    pub fields: Node,
}

/// A name can repeat, so a mode is matched by name and cause first, and only then by name.
pub fn merge(modes: Vec<NewMode>, draft: &mut Draft) {
    let mut by_asset = BTreeMap::<Id, Vec<NewMode>>::new();
    modes.into_iter().for_each(|mode| by_asset.entry(mode.asset).or_default().push(mode));
    for (id, new) in by_asset {
        let mut list = draft.assets[id].at("modes").items().to_vec();
        let (mut twins, mut taken) = (vec![None; new.len()], vec![false; list.len()]);
        for keys in [&["name", "cause"][..], &["name"]].into_iter().filter(|_| !list.is_empty()) {
            let identity = |mode: &Node| keys.iter().map(|key| fold(&mode.at(key).to_text())).collect::<Vec<_>>();
            let mut free = HashMap::<_, VecDeque<usize>>::default();
            (0..list.len())
                .filter(|&at| !taken[at])
                .for_each(|at| free.entry(identity(&list[at])).or_default().push_back(at));
            for (mode, twin) in new.iter().zip(&mut twins).filter(|(_, twin)| twin.is_none()) {
                *twin =
                    free.get_mut(&identity(&mode.fields)).and_then(VecDeque::pop_front).inspect(|&at| taken[at] = true);
            }
        }
        for (mut mode, twin) in new.into_iter().zip(twins) {
            draft.origins.insert((id, Some(twin.unwrap_or(list.len()))), mode.row);
            arrange(&mut mode.fields, &MODE);
            match twin {
                Some(at) => overlay(&mut list[at], &mode.fields),
                None => list.push(mode.fields),
            }
        }
        *entry(&mut draft.assets[id], "modes") = Node::list(list);
    }
}
