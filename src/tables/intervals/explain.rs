//! Lives, intervals, cost-benefit ratios and yearly costs.

use crate::analysis::Analysis;
use crate::analysis::item::life::Origin;
use crate::analysis::item::replacement::Replacement;
use crate::models::{Cbr, Figures, PerReplacement};
use crate::project::model::{AssetId, Cost, Keyword};
use crate::project::units::Unit;
use crate::stats::Progress;
use crate::tables::explain::{describe, exact, mean_formula, origin, reliability_formula, running_hours, setting};
use crate::text::count;
use crate::text::number::{money, percent};

/// The life, and where it came from.
pub fn source(analysis: &Analysis, id: AssetId) -> String {
    let Some(life) = &analysis.of(id).life else { return "It has no life.".into() };
    let records = format!(
        "{} and {}",
        count(life.data.failures() as usize, "failure"),
        count(life.data.suspensions() as usize, "suspension")
    );
    let from = match life.origin {
        _ if life.fitted.is_none() => "as stated".into(),
        Origin::Typed => format!("fitted to {records} typed in"),
        Origin::Log if life.automatic => format!("fitted automatically to {records} in the log"),
        Origin::Log => format!("fitted to {records} in the log"),
        Origin::Pool { members } => format!("fitted to {records} of the {} in its class", count(members, "item")),
    };
    life.distribution.map_or_else(
        || format!("No life could be {from}."),
        |distribution| format!("Life: {}, {from}.", describe(&distribution, life.unit)),
    )
}

/// `explain`'s lines where the item has a life and an interval, followed by where those came from.
fn at_interval(
    analysis: &Analysis,
    id: AssetId,
    explain: impl Fn(&Replacement, f64, Figures) -> Option<Vec<String>>,
) -> Vec<String> {
    let Some(replacement) = analysis.of(id).replacement.as_deref() else { return vec![source(analysis, id)] };
    let Some((t, figures)) = replacement.interval().zip(replacement.figures) else {
        return vec![
            "No interval is in force, and none is advised.".into(),
            replacement.advice.describe(replacement.unit.symbol()),
        ];
    };
    let mut lines = explain(replacement, t, figures)
        .unwrap_or_else(|| vec!["This needs both the planned and the failure cost.".into()]);
    let which = if replacement.in_force.is_some() {
        "the interval in force"
    } else {
        "the advised interval, as none is in force"
    };
    lines.extend([
        String::new(),
        format!("t = {} {} is {which}.", exact(t), replacement.unit.symbol()),
        source(analysis, id),
    ]);
    let mixes_clocks = replacement.unit <= Unit::Hour
        || analysis.of(id).interval_in_force().is_some_and(|interval| interval.unit <= Unit::Hour);
    lines.extend(mixes_clocks.then(|| running_hours(analysis, id)));
    lines
}

pub fn mean_life(analysis: &Analysis, id: AssetId) -> Vec<String> {
    let formula = analysis.of(id).replacement.as_ref().map(|replacement| {
        let sum = mean_formula(replacement.part.life);
        format!("Mean life = {sum} = {} {}", exact(replacement.part.life.mean()), replacement.unit.symbol())
    });
    formula.into_iter().chain([source(analysis, id)]).collect()
}

pub fn reliability(analysis: &Analysis, id: AssetId) -> Vec<String> {
    at_interval(analysis, id, |replacement, t, _| {
        Some(
            [
                &["The chance that a new part lasts the whole interval.".into()],
                &reliability_formula(&replacement.part.life, t)[..],
                &[target(analysis, id)],
            ]
            .concat(),
        )
    })
}

pub fn target(analysis: &Analysis, id: AssetId) -> String {
    format!(
        "The target is {} ({}).",
        analysis.of(id).context.target,
        origin(analysis, id, "target_reliability", "method.target_reliability")
    )
}

pub fn hazard(analysis: &Analysis, id: AssetId) -> Vec<String> {
    at_interval(analysis, id, |replacement, t, figures| {
        let (density, hazard) = (exact(replacement.part.life.density(t)), exact(replacement.part.life.hazard(t)));
        Some(vec![format!(
            "Hazard = density / R(t) = {density} / {} = {hazard} per {}",
            exact(figures.reliability),
            replacement.unit.symbol()
        )])
    })
}

pub fn advice(analysis: &Analysis, id: AssetId) -> Vec<String> {
    let item = analysis.of(id);
    let Some(replacement) = item.replacement.as_deref() else { return vec![source(analysis, id)] };
    let policy = format!(
        "The policy is `{}` ({}).",
        item.context.policy.word(),
        origin(analysis, id, "policy", "method.policy")
    );
    let neighbours =
        replacement.advice.interval().into_iter().flat_map(|t| [t - 1.0, t, t + 1.0]).filter(|t| *t > 0.0).map(|t| {
            let figures = replacement.part.at(t);
            let cost = figures.yearly.cost.map(|cost| format!(", {} a year", money(cost))).unwrap_or_default();
            format!("  {t} {}: R {}{cost}", replacement.unit.symbol(), exact(figures.reliability))
        });
    [replacement.advice.describe(replacement.unit.symbol())]
        .into_iter()
        .chain(neighbours)
        .chain([String::new(), policy, target(analysis, id), source(analysis, id)])
        .collect()
}

pub fn range(analysis: &Analysis, id: AssetId) -> Vec<String> {
    let (item, method) = (analysis.of(id), &analysis.settings().method);
    let verdict = match item
        .life
        .as_ref()
        .and_then(|life| life.fitted.as_ref())
        .map(|fitted| fitted.bounds(method.bounds, &Progress::default()))
    {
        None => "A stated life comes with no data to give it bounds.".into(),
        Some(Err(reason)) => format!("There are no bounds: {reason}"),
        Some(Ok(bounds)) => format!(
            "The {} bounds on the time at which R falls to the target, rounded down. At the lower one the target holds with confidence. Method: {}.",
            percent(method.confidence),
            bounds.description().trim_end_matches('.')
        ),
    };
    vec![verdict, target(analysis, id), source(analysis, id)]
}

pub fn costs(analysis: &Analysis, id: AssetId) -> Vec<String> {
    let item = analysis.of(id);
    let unstated = Cost::default();
    let (stated, Some(costs)) = (item.asset.cost.as_deref().unwrap_or(&unstated), item.costs.as_ref()) else {
        return vec!["It has no costs.".into()];
    };
    let (amount, hours) =
        (|value: Option<f64>| money(value.unwrap_or(0.0)), |value: Option<f64>| exact(value.unwrap_or(0.0)));
    let planned = match costs.planned.map(money) {
        None => "Cp, the planned cost, is not known.".into(),
        Some(total) if costs.planned_by_job => format!("Cp = {total}, the cost of the job that makes it new"),
        Some(total) if stated.planned.is_some() => format!("Cp = {total} (cost.planned)"),
        Some(total) => format!(
            "Cp = part + hours × labour rate = {} + {} × {} = {total}",
            amount(stated.part),
            hours(stated.planned_hours),
            amount(costs.labour_rate)
        ),
    };
    let failure = match costs.failure.map(money) {
        None => "Cf, the failure cost, is not known.".into(),
        Some(total) if stated.failure.is_some() => format!("Cf = {total} (cost.failure)"),
        Some(total) => format!(
            "Cf = part + hours × (emergency + downtime rate) + other damage = {} + {} × ({} + {}) + {} = {total}",
            amount(stated.part),
            hours(stated.failure_hours),
            amount(costs.emergency_rate),
            money(costs.downtime_rate),
            amount(stated.other_damage)
        ),
    };
    vec![planned, failure]
}

fn cycle_cost(costs: PerReplacement, r: f64) -> (f64, String) {
    let cycle = r * costs.planned + (1.0 - r) * costs.failure;
    let filled = format!("{} × {} + {} × {}", exact(r), money(costs.planned), exact(1.0 - r), money(costs.failure));
    (cycle, format!("E = R × Cp + (1 - R) × Cf = {filled} = {}", money(cycle)))
}

/// `None` where a cost is missing.
pub fn cbr_at(analysis: &Analysis, replacement: &Replacement, t: f64, form: Cbr) -> Option<Vec<String>> {
    let figures = replacement.part.at(t);
    let (costs, r, ratio) = (replacement.part.costs?, figures.reliability, exact(figures.cbr(form)?));
    let ((cycle, cycle_line), failure, k) =
        (cycle_cost(costs, r), money(costs.failure), replacement.part.premature_factor);
    let mut lines = match form {
        Cbr::Simple => vec![format!("CBR = Cp / Cf = {} / {failure} = {ratio}", money(costs.planned))],
        Cbr::Event => vec![format!("CBR = E / Cf = {} / {failure} = {ratio}", money(cycle)), cycle_line],
        Cbr::Navair => vec![
            "CBR = mean life × E / (Cf × t × (R + K × (1 - R)))".into(),
            format!(
                "  = {} × {} / ({failure} × {} × {}) = {ratio}",
                exact(replacement.part.life.mean()),
                money(cycle),
                exact(t),
                exact(r + k * (1.0 - r))
            ),
            cycle_line,
            format!("K = {k} ({})", setting(analysis, "method.premature_factor")),
        ],
    };
    lines.push("Under 1 calls replacing efficient, but only the yearly cost proves it.".into());
    Some(lines)
}

pub fn cbr(analysis: &Analysis, id: AssetId, form: Cbr) -> Vec<String> {
    let lines = at_interval(analysis, id, |replacement, t, _| cbr_at(analysis, replacement, t, form));
    [lines, costs(analysis, id)].concat()
}

pub fn yearly(analysis: &Analysis, id: AssetId) -> Vec<String> {
    if analysis.of(id).replacement.as_ref().is_some_and(|replacement| replacement.figures.is_none()) {
        return [vec!["With no interval it runs to failure.".into()], run_to_failure(analysis, id)].concat();
    }
    let lines = at_interval(analysis, id, |replacement, t, figures| {
        let (served, year) = (exact(replacement.part.life.time_in_service(t)), exact(replacement.part.units_per_year));
        let mut lines = vec![
            format!("A part serves {served} {} on average (the area under R up to t).", replacement.unit.symbol()),
            format!("Failures a year = (1 - R) × {year} / {served} = {}", exact(figures.yearly.failures)),
        ];
        if let Some((costs, cost)) = replacement.part.costs.zip(figures.yearly.cost) {
            lines.extend([
                format!("Cost a year = E × {year} / {served} = {}", money(cost)),
                cycle_cost(costs, figures.reliability).1,
            ]);
        }
        Some(lines)
    });
    [lines, costs(analysis, id)].concat()
}

pub fn planned_cost(analysis: &Analysis, id: AssetId) -> Vec<String> {
    at_interval(analysis, id, |replacement, t, _| {
        let (planned, year) = (analysis.of(id).costs.as_ref()?.planned?, replacement.part.units_per_year);
        Some(vec![format!(
            "The budget if nothing fails = Cp × {} / t = {} × {} / {} = {}",
            exact(year),
            money(planned),
            exact(year),
            exact(t),
            money(planned * year / t)
        )])
    })
}

pub fn run_to_failure(analysis: &Analysis, id: AssetId) -> Vec<String> {
    let item = analysis.of(id);
    let lines = item.replacement.iter().flat_map(|replacement| {
        let failures = replacement.part.run_to_failure().failures;
        let rate =
            format!("Failures a year = {} / mean life = {}", exact(replacement.part.units_per_year), exact(failures));
        let failure = item.costs.as_ref().and_then(|costs| costs.failure);
        [rate].into_iter().chain(failure.map(|cost| {
            format!("Cost a year = that × Cf = {} × {} = {}", exact(failures), money(cost), money(failures * cost))
        }))
    });
    lines.chain(mean_life(analysis, id)).chain(costs(analysis, id)).collect()
}
