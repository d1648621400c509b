//! Chances through the k-of-n tree, and allocation.

use super::{economics, exact, interval};
use crate::analysis::Analysis;
use crate::analysis::ship::scope::{Scope, Ships};
use crate::project::model::AssetId;
use crate::tables::{allocation, scope, systems};
use crate::text::count;

/// A list in an explanation stops here.
pub(super) const MOST_LISTED: usize = 12;

/// The first of `lines`, indented, and how many more there are.
pub(super) fn listed(lines: impl ExactSizeIterator<Item = String>) -> impl Iterator<Item = String> {
    let more = lines.len().saturating_sub(MOST_LISTED);
    lines.take(MOST_LISTED).chain((more > 0).then(|| format!("and {more} more"))).map(|line| format!("  {line}"))
}

/// How a node's chance follows from its parts'. `own` is the chance of its own life, if it has one.
pub(super) fn through_tree(
    analysis: &Analysis,
    ships: &Ships,
    node: Scope,
    own: Option<f64>,
    chance: impl Fn(Scope) -> Option<f64>,
) -> Vec<String> {
    let parts = ships.parts(&analysis.project, node);
    let mut known: Vec<_> = parts.iter().filter_map(|&part| Some((part, chance(part)?))).collect();
    known.sort_by(|a, b| a.1.total_cmp(&b.1));
    let Some(result) = chance(node) else { return vec!["No part of it has a figure, so it is unknown.".into()] };
    let needs = node.asset().and_then(|id| analysis.project.assets[id].needs).unwrap_or(parts.len());
    let rule = match needs.min(known.len()) {
        _ if needs >= parts.len() => "Every part must work, so their chances multiply".into(),
        all if all == known.len() => {
            format!("It needs {needs} of {} parts. Those with a figure must all work, so they multiply", parts.len())
        }
        1 => format!("One of {} parts is enough: 1 - the product of each (1 - chance)", parts.len()),
        _ => format!("It needs {needs} of {} parts: the sum over every way that so many or more can work", parts.len()),
    };
    let mut lines = vec![format!("{rule} = {}", exact(result))];
    lines.extend(listed(
        known.iter().map(|(part, chance)| format!("{}: {}", scope::label(analysis, ships, *part), exact(*chance))),
    ));
    lines.extend(own.map(|own| format!("  times its own: {}", exact(own))));
    if known.len() < parts.len() {
        lines.push(format!(
            "Left out, and not counted as standby: {} with no figure.",
            count(parts.len() - known.len(), "part")
        ));
    }
    lines.push("Parts are taken to fail independently.".into());
    lines
}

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

pub fn allocated(analysis: &Analysis, id: AssetId) -> Vec<String> {
    let (item, solved) = (analysis.of(id), analysis.allocation());
    let Some((share, target)) = solved.shares[id].zip(allocation::target(analysis, id)) else { return Vec::new() };
    let (before, after) = (exact(share.initial), exact(share.reliability));
    let effort = match solved.cost(analysis, id).filter(|_| share.reliability > share.initial) {
        Some(cost) => format!(
            "  = exp({} × ({after} - {before}) / ({} - {after})) = {}",
            exact(item.difficulty()),
            target.ceiling,
            exact(cost)
        ),
        None => "  = 1, as the part is left as it is".into(),
    };
    let source = if item.stated_initial().is_some() { "allocation.initial" } else { "R at its interval" };
    vec![
        "Each part's R is chosen to meet the target with the least total effort.".into(),
        "Effort = exp(difficulty × (R after - R before) / (ceiling - R after))".into(),
        effort,
        String::new(),
        format!("R before = {before} ({source})"),
        format!("{}: {}", analysis.project.assets[target.asset].tag, target.describe()),
    ]
}

pub fn allocated_interval(analysis: &Analysis, id: AssetId) -> Vec<String> {
    let (item, solved) = (analysis.of(id), analysis.allocation());
    let wanted = exact(solved.shares[id].map_or(f64::NAN, |share| share.reliability));
    match solved.interval(analysis, id) {
        Some(interval) => {
            let opening = format!("{interval} is the longest whole interval that gives its allocated R of {wanted}.");
            [vec![opening], economics::at(analysis, id, Some(interval.value))].concat()
        }
        None if item.replacement.is_some() => {
            vec![format!("No whole interval gives R = {wanted}."), interval::source(analysis, id)]
        }
        None => vec!["It needs a life to turn its R into an interval.".into()],
    }
}
