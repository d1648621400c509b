//! The budget, the risks and the voyage, before and after a meeting.

use super::grid::Grid;
use crate::analysis::Analysis;
use crate::analysis::ship::sailing::Step;
use crate::project::units::date_of;
use crate::tables::explain::with_currency;
use crate::tables::{Format, budget, sailing};
use crate::text::number::{UNKNOWN, chance, grouped, significant};

/// A row's title, and its figure if a state has one.
type Figure = (&'static str, fn(&Analysis) -> Option<String>);

fn number(count: usize) -> Option<String> {
    Some(grouped(count as f64))
}

const BUDGET: &[Figure] = &[
    ("Budget for planned work, a year", |a| Some(with_currency(a, a.settings().method.budget?))),
    ("Planned work in force, a year", |a| Some(with_currency(a, a.totals().planned_cost_per_year?))),
    ("Work and failures together, a year", |a| Some(with_currency(a, a.totals().cost_per_year?))),
    ("Failures a year", |a| Some(significant(a.totals().failures_per_year?, 3))),
];

const RISKS: &[Figure] = &[
    ("High risks, without their jobs", |a| number(a.totals().high)),
    ("Still high with the jobs in force", |a| number(a.totals().high_with_jobs)),
    ("High risks that no job lowers", |a| number(a.totals().high_unanswered)),
    ("High risks accepted with a reason", |a| number(a.totals().high_accepted)),
    ("Medium risks", |a| number(a.totals().medium)),
    ("Critical failure modes", |a| number(a.totals().critical_modes).filter(|_| a.totals().modes > 0)),
    ("Parts that are replaced too late", |a| number(a.totals().below_target)),
    ("Jobs overdue", |a| number(a.totals().critical_jobs.overdue + a.totals().other_jobs.overdue)),
    ("Jobs deferred", |a| number(a.totals().critical_jobs.deferred + a.totals().other_jobs.deferred)),
];

const VOYAGE: &[Figure] = &[
    ("Sails on", |a| Some(date_of(a.voyage().trip.sails).to_string())),
    ("Days at sea", |a| Some(significant(a.voyage().trip.days, 4))),
    ("Chance of no breakdown, once prepared", |a| {
        let ships = a.voyage().ships.wholes().filter_map(|ship| a.voyage().prepared.of(&a.project, ship).reliability);
        Some(chance(ships.reduce(f64::min)?.max(1e-9)))
    }),
    ("Jobs to do before sailing", |a| number(a.sailing().at(Step::DoFirst).count())),
    ("Kinds of part to carry", |a| number(a.sailing().at(Step::Carry).count() + a.sailing().at(Step::Order).count())),
    ("Of those, to order first", |a| number(a.sailing().at(Step::Order).count())),
];

fn grid(title: &str, figures: &[Figure], states: [&Analysis; 2], notes: Vec<String>) -> Option<Grid> {
    let row = |(title, figure): &Figure| {
        let [before, after] = states.map(figure);
        let shown = |figure: Option<String>| figure.unwrap_or(UNKNOWN.into());
        (before.is_some() || after.is_some()).then(|| [title.to_string(), shown(before), shown(after)])
    };
    let headings = [("Figure", Format::Text), ("Before", Format::Number), ("After", Format::Number)];
    let grid = Grid::new(title, headings, figures.iter().filter_map(row)).with_notes(notes);
    Some(grid).filter(|grid| !grid.rows.is_empty())
}

pub fn grids(before: &Analysis, after: &Analysis) -> impl Iterator<Item = Grid> {
    let is_unmet = |amount: f64| after.totals().planned_cost_per_year > Some(amount * (1.0 + 1e-9));
    let over = after.settings().method.budget.filter(|amount| is_unmet(*amount)).map(|_| {
        let proposal = budget::explain::summary(after).join(" ");
        format!("The jobs in force spend more than the budget. The best use of it is not in force yet. {proposal}")
    });
    let states = [before, after];
    [
        grid("Budget", BUDGET, states, over.into_iter().chain(super::summary::totals_note(after)).collect()),
        grid("Risks", RISKS, states, Vec::new()),
        grid("Voyage", VOYAGE, states, sailing::caveats(after)),
    ]
    .into_iter()
    .flatten()
}
