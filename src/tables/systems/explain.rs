//! A system's reliability, and the parts that matter to it.

use crate::analysis::Analysis;
use crate::analysis::ship::scope::Scope;
use crate::project::model::AssetId;
use crate::tables::explain::{exact, listed};
use crate::tables::scope::through_tree;
use crate::tables::systems;

pub fn reliability(analysis: &Analysis, id: AssetId) -> Vec<String> {
    let systems = analysis.systems();
    let chance = |part| systems.chances.of(&analysis.project, part).reliability;
    let mut lines = through_tree(analysis, &systems.ships, Scope::Asset(id), analysis.of(id).reliability(), chance);
    lines.push("Each part's R is at its interval in force, or else the advised one.".into());
    lines
}

pub fn left_out(analysis: &Analysis, id: AssetId) -> Vec<String> {
    let tree = &analysis.project.tree;
    let missing =
        |&&part: &&AssetId| part != id && tree.links(part).children == 0 && analysis.of(part).reliability().is_none();
    let parts: Vec<_> = tree.subtree(id).iter().filter(missing).map(|&part| analysis.of(part)).collect();
    let reasons = parts.iter().map(|part| {
        format!(
            "{}: {}",
            part.asset.tag,
            if part.replacement.is_some() { "runs to failure, so it has no interval" } else { "no life" }
        )
    });
    [format!("Parts with no R, which could only be guessed: {}.", parts.len())]
        .into_iter()
        .chain(listed(reasons))
        .collect()
}

pub fn weakest(analysis: &Analysis, id: AssetId) -> Vec<String> {
    let Some((weakest, now)) = analysis.systems().weakest[id].zip(systems::block(analysis, id).reliability) else {
        return vec!["No part of it has an R.".into()];
    };
    vec![
        format!(
            "If {} never failed, R would rise from {} to {}.",
            analysis.project.assets[weakest.part].tag,
            exact(now),
            exact(now + weakest.gain)
        ),
        "No other part would gain more.".into(),
    ]
}

pub fn importance(analysis: &Analysis, id: AssetId) -> Vec<String> {
    let Some((part, own)) = analysis.systems().importance[id].zip(analysis.of(id).reliability()) else {
        return vec!["It has no R of its own.".into()];
    };
    let (system, birnbaum) = (&analysis.project.assets[part.to].tag, exact(part.birnbaum));
    vec![
        format!("Importance (Birnbaum) = R of {system} with this part working - with it failed = {birnbaum}"),
        format!("Gain = importance × (1 - R) = {birnbaum} × {} = {}", exact(1.0 - own), exact(part.gain)),
        format!("The gain is what {system} would add to its R if this part never failed."),
    ]
}
