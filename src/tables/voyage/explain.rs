//! The chance of a voyage, and what to do before it.

use crate::analysis::Analysis;
use crate::analysis::item::outlook::Outlook;
use crate::analysis::item::risk::Evidence;
use crate::analysis::ship::scope::{Chances, Scope};
use crate::analysis::ship::voyage::{Action, Passage};
use crate::models::Rate;
use crate::project::model::AssetId;
use crate::project::units::{DAYS_PER_YEAR, Unit, date_of};
use crate::tables::explain::{exact, running_hours, setting};
use crate::tables::intervals::explain as interval;
use crate::tables::scope::through_tree;
use crate::tables::uncertainty::of_outlook;
use crate::tables::voyage::assumptions;
use crate::text::number::{probability, significant};

pub fn passage(analysis: &Analysis, node: Scope) -> Vec<String> {
    let voyage = analysis.voyage();
    let of_part = || {
        let id = node.asset()?;
        let outlook = &voyage.passages[id].as_ref()?.outlook;
        let (time, in_force) =
            (voyage.days * outlook.units_per_day, analysis.of(id).by_life().and_then(|it| it.in_force));
        let mut lines = of_outlook(analysis, id, outlook, |it| exact(it.chance(in_force, time)));
        lines.extend(outlook.life.as_ref().map(|life| {
            let (best, alone) = (life.best, Outlook { life: Some(life.best.into()), rate: None, ..*outlook });
            let formula = match outlook.age {
                Some(age) => format!(
                    "R(age + voyage) / R(age) = R({}) / R({}) = {} / {}",
                    exact(age + time),
                    exact(age),
                    exact(best.reliability(age + time)),
                    exact(best.reliability(age))
                ),
                None => {
                    let oldest =
                        analysis.of(id).interval_in_force().map_or("every age".into(), |it| format!("ages up to {it}"));
                    format!("R(age + voyage) / R(age), averaged over {oldest}")
                }
            };
            let which =
                if life.is_uncertain() { "At the best fit, it lasts with chance" } else { "It lasts with chance" };
            format!("{which} {formula} = {}", exact(alone.chance(in_force, time)))
        }));
        lines.extend(outlook.rate.map(|rate| chance_of_none(outlook, rate, time)));
        Some([lines, vec![length(analysis)], basis(analysis, id, outlook)].concat())
    };
    of_group(analysis, node, &voyage.as_it_is, |passage| passage.chance).or_else(of_part).unwrap_or_default()
}

/// The working of the chance of no failure at a constant rate in `time`.
pub fn chance_of_none(outlook: &Outlook, rate: Rate, time: f64) -> String {
    let (formula, filled) = match rate.shape {
        None => ("exp(-time / MTBF)", format!("exp(-{} / {})", exact(time), exact(1.0 / rate.mean))),
        Some(shape) => {
            let on_record = exact(shape / rate.mean);
            (
                "(T / (T + time))^(r + ½), for r in a record of T",
                format!("({on_record} / ({on_record} + {}))^{shape}", exact(time)),
            )
        }
    };
    let what = if outlook.life.is_some() { "Times the chance of no repair" } else { "Chance" };
    format!("{what} = {formula} = {filled} = {}", exact(rate.chance_of_none(time)))
}

/// What to do about one part, and why.
pub fn before_sailing(analysis: &Analysis, id: AssetId) -> Option<Vec<String>> {
    let passage = analysis.voyage().passages[id].as_ref()?;
    let due = analysis.of(id).due_day().map(|day| date_of(day).to_string()).unwrap_or_default();
    let verdict = match passage.action {
        Some(Action::ReplaceOverdue) => format!("Replace it: it was due on {due}."),
        Some(Action::ReplaceDueAtSea) => format!("Replace it: it falls due on {due}, before the voyage ends."),
        Some(Action::ReplaceIfOld) => {
            "Its age is unknown. On average it misses the target: replace it, or log its age.".into()
        }
        Some(Action::ReplaceWorn) => "Replace it: its chance is under the target, and a new part does better.".into(),
        Some(Action::CarrySpare) => "It misses the target, but a new part would not change that: carry a spare.".into(),
        Some(Action::FindAge) => "On average it meets the target, but an old part may not: find its age.".into(),
        None => "It meets the target as it is.".into(),
    };
    let [now, new] = analysis.voyage().chances(&analysis.project, id)?.map(probability);
    let alone = probability(passage.chance);
    let parts = if alone == now { String::new() } else { format!(" Without its parts it is {alone}.") };
    let chances = format!("Its chance is {now} as it is, and {new} new.{parts}");
    let worse = passage.is_replaced() && passage.chance_if_new < passage.chance;
    let chances = if worse { chances + " New is worse: question its interval." } else { chances };
    let repairs = passage.outlook.rate.filter(|_| passage.outlook.life.is_some()).map(|_| {
        format!(
            " That counts its {} repairs a year, which a new part does not stop.",
            significant(analysis.of(id).record.repairs_per_year(), 2)
        )
    });
    let chances = chances + &repairs.unwrap_or_default();
    Some(vec![verdict, chances, format!("{} {}", passage.outlook.firmness.sentence(), interval::target(analysis, id))])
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
    if let Some(rate) = outlook.rate.filter(|_| outlook.life.is_none()) {
        let from = item.criticality.mtbf.map_or(Evidence::NoFailures, |mtbf| mtbf.evidence).phrase();
        let rate = exact(rate.mean * outlook.units_per_day * DAYS_PER_YEAR);
        return vec![
            format!("It has no life, so it fails at a constant rate: {rate} a year, from {from}."),
            outlook.firmness.sentence(),
        ];
    }
    let age = match outlook.age.zip(item.record.renewed) {
        Some((age, renewed)) => format!("It is {} {} old: the log has it last new on {renewed}.", exact(age), outlook.unit.symbol()),
        None => "Its age is unknown, so today is taken as a random moment in a long run of replacements. Log its last replacement to do better.".into(),
    };
    let hours = (outlook.unit <= Unit::Hour).then(|| running_hours(analysis, id));
    [age, interval::source(analysis, id), outlook.firmness.sentence()].into_iter().chain(hours).collect()
}
