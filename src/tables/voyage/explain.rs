//! The chance of a voyage, and what to do before it.

use crate::analysis::Analysis;
use crate::analysis::item::outlook::{Basis, Outlook};
use crate::analysis::ship::scope::{Chances, Scope};
use crate::analysis::ship::voyage::{Action, Passage};
use crate::project::model::AssetId;
use crate::project::units::{Unit, date_of};
use crate::tables::explain::{exact, running_hours, setting};
use crate::tables::intervals::explain as interval;
use crate::tables::scope::through_tree;
use crate::tables::voyage::assumptions;
use crate::text::number::probability;

pub fn passage(analysis: &Analysis, node: Scope) -> Vec<String> {
    let voyage = analysis.voyage();
    let of_part = || {
        let id = node.asset()?;
        let Passage { outlook, chance, .. } = voyage.passages[id]?;
        let (life, time, chance) = (outlook.life, voyage.days * outlook.units_per_day, exact(chance));
        let formula = match (outlook.basis, outlook.age) {
            (Basis::Mtbf, _) => format!("exp(-voyage / MTBF) = exp(-{} / {})", exact(time), exact(life.mean())),
            (_, Some(age)) => format!(
                "R(age + voyage) / R(age) = R({}) / R({}) = {} / {}",
                exact(age + time),
                exact(age),
                exact(life.reliability(age + time)),
                exact(life.reliability(age))
            ),
            (_, None) => {
                let oldest = analysis
                    .of(id)
                    .interval_in_force()
                    .map_or("every age".into(), |interval| format!("ages up to {interval}"));
                format!("R(age + voyage) / R(age), averaged over {oldest}")
            }
        };
        Some([vec![format!("Chance = {formula} = {chance}"), length(analysis)], basis(analysis, id, &outlook)].concat())
    };
    of_group(analysis, node, &voyage.as_it_is, |passage| passage.chance).or_else(of_part).unwrap_or_default()
}

/// What to do about one part, and why.
pub fn before_sailing(analysis: &Analysis, id: AssetId) -> Option<Vec<String>> {
    let passage = analysis.voyage().passages[id]?;
    let due = analysis.of(id).due_day().map(|day| date_of(day).to_string()).unwrap_or_default();
    let verdict = match passage.action {
        Some(Action::ReplaceOverdue) => format!("Replace it: it was due on {due}."),
        Some(Action::ReplaceDueAtSea) => format!("Replace it: it falls due on {due}, before the voyage ends."),
        Some(Action::ReplaceIfOld) => {
            "Its age is unknown. On average it misses the target: replace it, or log its age.".into()
        }
        Some(Action::ReplaceWorn) => "Replace it: its chance is under the target, and a new part does better.".into(),
        Some(Action::CarrySpare) => "It misses the target, but a new part does no better: carry a spare.".into(),
        Some(Action::FindAge) => "On average it meets the target, but an old part may not: find its age.".into(),
        None => "It meets the target as it is.".into(),
    };
    let [now, new] = analysis.voyage().chances(&analysis.project, id)?.map(probability);
    let alone = probability(passage.chance);
    let parts = if alone == now { String::new() } else { format!(" Without its parts it is {alone}.") };
    let chances = format!("Its chance is {now} as it is, and {new} new.{parts}");
    let worse = passage.is_replaced() && passage.chance_if_new < passage.chance;
    let chances = if worse { chances + " New is worse: question its interval." } else { chances };
    Some(vec![verdict, chances, interval::target(analysis, id)])
}

pub fn prepared(analysis: &Analysis, node: Scope) -> Vec<String> {
    let voyage = analysis.voyage();
    let own = node.asset().and_then(|id| before_sailing(analysis, id));
    let group = of_group(analysis, node, &voyage.prepared, Passage::chance_prepared);
    let opening = "\"Prepared\" is the chance once the parts marked \"replace\" are new.".into();
    [vec![opening], own.unwrap_or_default(), group.unwrap_or_else(|| vec![length(analysis)])].concat()
}

fn length(analysis: &Analysis) -> String {
    format!("The voyage is {} ({}).", analysis.settings().method.voyage, setting(analysis, "method.voyage"))
}

/// A group's chance from its parts', or `None` for a part on its own.
fn of_group(analysis: &Analysis, node: Scope, chances: &Chances, own: fn(&Passage) -> f64) -> Option<Vec<String>> {
    let (project, voyage) = (&analysis.project, analysis.voyage());
    node.asset().is_none_or(|id| project.tree.links(id).children > 0).then(|| {
        let own = node.asset().and_then(|id| voyage.passages[id].as_ref().map(own));
        let tree = through_tree(analysis, &voyage.ships, node, own, |part| chances.of(project, part).reliability);
        [tree, vec![String::new(), length(analysis)], assumptions(analysis)].concat()
    })
}

pub fn basis(analysis: &Analysis, id: AssetId, outlook: &Outlook) -> Vec<String> {
    let item = analysis.of(id);
    if let Some(mtbf) = item.criticality.mtbf.filter(|_| outlook.basis == Basis::Mtbf) {
        return vec![format!(
            "It has no life, so it fails at a constant rate: MTBF {} d, from {}.",
            exact(outlook.life.mean()),
            mtbf.evidence.phrase()
        )];
    }
    let age = match outlook.age.zip(item.record.renewed) {
        Some((age, renewed)) => format!("It is {} {} old: the log has it last new on {renewed}.", exact(age), outlook.unit.symbol()),
        None => "Its age is unknown, so today is taken as a random moment in a long run of replacements. Log its last replacement to do better.".into(),
    };
    let hours = (outlook.unit <= Unit::Hour).then(|| running_hours(analysis, id));
    [age, interval::source(analysis, id)].into_iter().chain(hours).collect()
}
