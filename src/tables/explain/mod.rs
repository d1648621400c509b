//! How each computed number comes about: its formula with the actual inputs, and where each came from.

pub mod economics;
pub mod fit;
pub mod interval;
pub mod life;
pub mod plan;
pub mod risk;
pub mod rpn;
pub mod system;

use crate::analysis::Analysis;
use crate::project::Path;
use crate::project::model::AssetId;
use crate::text::number::significant;

/// A number with enough digits to check the arithmetic by hand.
pub fn exact(value: f64) -> String {
    significant(value, 5)
}

/// Where an asset gets an inherited field from: itself, an asset above it, the project's `project_keys`, or the default.
pub fn origin(analysis: &Analysis, id: AssetId, key: &str, project_keys: &str) -> String {
    let states = |id: &AssetId| {
        let node = &analysis.project.assets[*id].node;
        node.get(key).or(node.at("method").get(key)).is_some()
    };
    match analysis.project.tree.lineage(id).find(states) {
        Some(owner) => format!("{key} of {}", analysis.project.assets[owner].tag),
        None => setting(analysis, project_keys),
    }
}

/// A project's setting by name, saying so if it is the default.
pub fn setting(analysis: &Analysis, keys: &str) -> String {
    if analysis.project.get(&Path::of(keys)).is_some() { keys.into() } else { format!("the default for {keys}") }
}

pub fn running_hours(analysis: &Analysis, id: AssetId) -> String {
    let source = origin(analysis, id, "running_hours_per_year", "running_hours_per_year");
    format!("It runs {} h a year ({source}).", exact(analysis.of(id).context.running.0))
}
