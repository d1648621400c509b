//! Jobs, the voyage and spares.

use super::system::{listed, through_tree};
use super::{exact, interval, running_hours, setting};
use crate::analysis::Analysis;
use crate::analysis::ship::plan::{Job, Month, SOON_DAYS};
use crate::analysis::ship::scope::{Chances, Scope};
use crate::analysis::ship::voyage::{Action, Basis, Outlook, Passage};
use crate::project::model::AssetId;
use crate::project::units::{Unit, date_of, day_number};
use crate::tables::voyage::assumptions;
use crate::text::count;
use crate::text::number::{money, percent, probability};

fn which_interval(analysis: &Analysis, id: AssetId) -> Vec<String> {
    let item = analysis.of(id);
    let advised = item.replacement.as_ref().and_then(|plan| plan.advised());
    let Some(interval) = item.asset.interval.or(advised) else {
        return vec!["It has no interval, so it runs to failure.".into()];
    };
    let which = if item.asset.interval.is_some() { "the one in force" } else { "the advised one, as none is in force" };
    let hours = (interval.unit <= Unit::Hour).then(|| running_hours(analysis, id));
    [format!("The interval is {interval}, {which}.")].into_iter().chain(hours).collect()
}

pub fn job(analysis: &Analysis, job: &Job) -> Vec<String> {
    let Some(dates) = job.dates else {
        let cure = "Nothing in the log says when it was last new, so it has no due date and may be overdue. Log its last replacement.";
        return [vec![cure.into()], which_interval(analysis, job.asset)].concat();
    };
    let (settings, days) = (analysis.settings(), |days: i64| count(days.unsigned_abs() as usize, "day"));
    let start = if job.repeat == 0 { "when the log has it last new" } else { "its job before this one" };
    let mut lines = vec![format!(
        "Due = {} ({start}) + {} = {}",
        date_of(dates.fitted),
        days(dates.due - dates.fitted),
        date_of(dates.due)
    )];
    lines.extend(which_interval(analysis, job.asset));
    let (late, early) = (day_number(analysis.today) - dates.due, dates.days_given_up());
    let share = percent(early as f64 / (dates.due - dates.fitted) as f64);
    let moved = format!("It is done {} early, giving up {share} of its interval,", days(early));
    lines.push(match dates.window.map(|at| &settings.windows[at]) {
        _ if late > 0 => format!("It is {} overdue, so it is planned for today.", days(late)),
        _ if early == 0 => "It is done on the day that it is due.".into(),
        Some(window) => format!("{moved} to fall in {} ({} to {}).", window.name, window.from, window.to),
        None => format!("{moved} to share a stop."),
    });
    lines.extend([
        format!("Stop {} on {} has {}.", dates.stop, date_of(dates.planned), count(dates.jobs_at_stop, "job")),
        String::new(),
        format!(
            "A job only moves earlier: to a stop within {} ({}) and a tenth of its interval, or to a window within a quarter of it.",
            settings.method.group_within,
            setting(analysis, "method.group_within")
        ),
        format!("\"Soon\" is within {SOON_DAYS} days."),
    ]);
    lines
}

pub fn month(analysis: &Analysis, month: &Month) -> Vec<String> {
    let days = day_number(month.first_day)..=day_number(month.first_day.last_of_month());
    let jobs = analysis.plan().jobs.iter().filter_map(|job| Some((job.dates?.planned, analysis.of(job.asset))));
    let mut jobs: Vec<_> = jobs.filter(|(day, _)| days.contains(day)).collect();
    jobs.sort_by_key(|(day, _)| *day);
    let each = jobs.iter().map(|(day, item)| {
        let hours = item.planned_hours().map_or("no hours".into(), |hours| format!("{} h", exact(hours)));
        format!(
            "{} {}: {}, {hours}",
            date_of(*day),
            item.asset.tag,
            item.planned_cost().map_or("no cost".into(), money)
        )
    });
    let opening = format!(
        "The sum of the planned cost and hours of {}, on {}.",
        count(month.jobs, "job"),
        count(month.stops, "day")
    );
    [opening].into_iter().chain(listed(each)).collect()
}

fn basis(analysis: &Analysis, id: AssetId, outlook: &Outlook) -> Vec<String> {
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
                    .asset
                    .interval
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
    let chances = format!(
        "Its chance is {} as it is, and {} new.",
        probability(passage.chance),
        probability(passage.chance_if_new)
    );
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

pub fn spares(analysis: &Analysis, id: AssetId) -> Vec<String> {
    let (Some(spare), method) = (analysis.spare(id), &analysis.settings().method) else { return Vec::new() };
    let demand = spare.demand;
    let Some(outlook) = spare.outlook else {
        let planned = format!(
            "{} planned replacements in {}. With no life or MTBF, nothing is allowed for failures.",
            exact(demand.mean),
            method.horizon
        );
        return [vec![planned], which_interval(analysis, id)].concat();
    };
    let how = match outlook.basis {
        Basis::Mtbf if spare.interval.is_none() => {
            format!(
                "Poisson, with mean horizon / MTBF = {} / {}.",
                exact(analysis.days(method.horizon)),
                exact(outlook.life.mean())
            )
        }
        _ => "Each part serves until it fails or reaches its interval, and then the next is fitted.".into(),
    };
    let lines = vec![
        format!(
            "Expected use = {} planned + {} by failure = {}",
            exact(demand.mean - demand.failures),
            exact(demand.failures),
            exact(demand.mean)
        ),
        how,
        format!(
            "{} is the least stock that lasts with a chance of {} or more ({}).",
            demand.stock,
            percent(method.service_level),
            setting(analysis, "method.service_level")
        ),
        String::new(),
        format!("The horizon is {} ({}).", method.horizon, setting(analysis, "method.horizon")),
    ];
    [lines, which_interval(analysis, id), basis(analysis, id, &outlook)].concat()
}

pub fn stock_cost(analysis: &Analysis, id: AssetId) -> Vec<String> {
    let item = analysis.of(id);
    let Some((spare, price)) = analysis.spare(id).zip(item.price()) else {
        return vec!["It has no price; give it cost.part.".into()];
    };
    let priced = item.asset.cost.as_ref().is_some_and(|cost| cost.part.is_some());
    vec![
        format!(
            "Cost = stock × price = {} × {} = {}",
            spare.demand.stock,
            money(price),
            money(spare.demand.stock as f64 * price)
        ),
        if priced {
            "The price is cost.part."
        } else {
            "With no cost.part, the price is the whole planned cost, labour included."
        }
        .into(),
    ]
}
