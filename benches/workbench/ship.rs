//! A generated job list, in the proportions of a bulk carrier's: half by running hours, and a tenth daily.

use crate::fleet::draw;

const HEAD: &str = "\
format: 1
name: Ship
currency: USD
rates: {labour: 20}
windows:
  - {name: Singapore, from: 2026-02-10, to: 2026-02-12}
  - {name: Dry dock, from: 2026-09-01, to: 2026-09-20, docking: true}
classes:
  pump: {failures_per_million_hours: {leakage: 44, low output: 12}}
assets:
";

const JOBS_AN_ITEM: usize = 5;
const ITEMS_A_MACHINE: usize = 10;

/// What a machine's counter shows so many days before today.
fn counter(machine: usize, days_ago: usize) -> usize {
    60_000 - days_ago * (4 + draw(machine, 0, 16))
}

fn date(days_ago: usize) -> jiff::civil::Date {
    crate::fleet::TODAY.parse::<jiff::civil::Date>().unwrap().saturating_sub(jiff::Span::new().days(days_ago as i64))
}

/// About one in twenty is overdue.
fn job(n: usize, machine: usize) -> String {
    let (name, kind) = [
        ("Clean", "service"),
        ("Check for leaks", "inspect, warning: 6 mo"),
        ("Grease the bearings", "service"),
        ("Test the alarm", "test"),
        ("Overhaul", "overhaul"),
    ][n % JOBS_AN_ITEM];
    let by_hours = |hours: usize| (format!("{hours} h"), hours / (4 + draw(machine, 0, 16)));
    let by_months = |months: usize| (format!("{months} mo"), months * 30);
    let (every, days) = match (kind, draw(n, 1, 8)) {
        ("overhaul", 0..4) => by_hours(8000),
        ("overhaul", _) => by_months(30),
        (_, 0) => ("1 d".into(), 1),
        (_, 1..5) => by_hours([250, 500, 1000, 4000][draw(n, 2, 4)]),
        _ => by_months([1, 3, 6, 12][draw(n, 2, 4)]),
    };
    let ago = days * draw(n, 3, 105) / 100;
    let (last, by) = (format!("{{date: {}, counter: {}}}", date(ago), counter(machine, ago)), 2 + draw(n, 4, 3));
    format!("      - {{name: {name}, code: J{n}, kind: {kind}, every: {every}, last: {last}, by: {by}/E, hours: 2}}\n")
}

/// Machines of ten items with five jobs each, and eight weekly readings of each machine's counter.
pub fn with_jobs(jobs: usize) -> String {
    let (mut text, items) = (String::from(HEAD), jobs / JOBS_AN_ITEM);
    for n in 0..items {
        let machine = n / ITEMS_A_MACHINE;
        if n.is_multiple_of(ITEMS_A_MACHINE) {
            text += &format!("  - {{tag: M-{machine}, name: Machine {machine}}}\n");
        }
        let (name, consequence) = (["Feed pump", "Cylinder", "Cooler"][n % 3], 1 + draw(n, 5, 2));
        text += &format!(
            "  - tag: P-{n}\n    name: {name} {n}\n    parent: M-{machine}\n    class: pump\n    consequence: C{consequence}\n    \
             cost: {{planned: 300, failure: 2500}}\n    jobs:\n"
        );
        text.extend((0..JOBS_AN_ITEM).map(|at| job(n * JOBS_AN_ITEM + at, machine)));
    }
    text += "events:\n";
    for ago in (1..=8).rev().map(|week| week * 7) {
        let reading =
            |n| format!("  - {{date: {}, tag: M-{n}, kind: reading, counter: {}}}\n", date(ago), counter(n, ago));
        text.extend((0..items / ITEMS_A_MACHINE).map(reading));
    }
    text
}

/// Two jobs an item, each with a model and a cost: an inspection, and a replacement or a test.
pub fn modelled(jobs: usize) -> String {
    let item = |n: usize| {
        let (scale, shape) = (600 + draw(n, 0, 3000), 1.5 + draw(n, 1, 25) as f64 / 10.0);
        let (facts, job) = match n % 2 {
            0 => (
                format!("life: {{distribution: weibull, shape: {shape}, scale: {scale}}}"),
                format!("replace, every: {} d", scale / 3),
            ),
            _ => (format!("mtbf: {scale} d, hidden: true, demand_every: 5 y"), "test, every: 1 w, cost: 10".into()),
        };
        format!(
            "  - {{tag: P-{n}, {facts}, cost: {{planned: 300, failure: {}}}, jobs: [{{name: Main, kind: {job}}}, \
             {{name: Look, kind: inspect, every: 1 mo, warning: {} d, covers: 0.6, cost: 15}}]}}\n",
            1000 + draw(n, 2, 20_000),
            30 + draw(n, 3, 200)
        )
    };
    [HEAD.to_string()].into_iter().chain((0..jobs / 2).map(item)).collect()
}
