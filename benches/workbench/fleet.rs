//! Generated projects. Every value is a function of an entry's number, so each run reads the same text.

const HEAD: &str = "\
format: 1
name: Fleet
currency: IDR
observed: {from: 2016-01-01}
method: {critical_rpn: 200}
fluids:
  fuel: {safety: C2, environment: C2, containment: C2}
  water: {safety: C1, environment: C1, containment: C1}
classes:
  pump: {failures_per_million_hours: {leakage: 44, low output: 12}}
  valve: {failures_per_million_hours: {fails to move: 9, leakage: 5}}
  sensor: {failures_per_million_hours: {no signal: 2, false signal: 1}}
scenarios:
  - name: tighter
    edits:
      - {set: method.target_reliability, to: 0.99}
      - {set: 'assets[P-0].interval', to: 90 d}
      - {set: 'assets[P-1].consequence', to: C3}
assets:
";

/// The day that the workbench is told it is.
pub const TODAY: &str = "2026-01-01";
/// How many items share the modes or events when those are what grows.
const FEW: usize = 1000;

/// A number below `limit` that looks random.
pub fn draw(entry: usize, purpose: usize, limit: usize) -> usize {
    let mixed = (entry as u64 * 64 + purpose as u64 + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    ((mixed ^ (mixed >> 29)).wrapping_mul(0xbf58_476d_1ce4_e5b9) >> 33) as usize % limit
}

/// An item with a consequence and some evidence: three in ten have a history, and the rest class rates.
fn item(n: usize, parent: &str) -> String {
    let (name, kind, class) = [
        ("Feed pump", "rotary", "pump"),
        ("Stop valve", "piping", "valve"),
        ("Pressure gauge", "instrument", "sensor"),
    ][n % 3];
    let evidence = match draw(n, 0, 10) {
        0..3 => format!("history: {{failures: {}, over: {} d}}", 1 + draw(n, 1, 4), 300 + draw(n, 2, 3000)),
        _ => format!("class: {class}"),
    };
    let consequence = 1 + draw(n, 3, 2);
    format!(
        "  - tag: P-{n}\n    name: {name} {n}\n    parent: {parent}\n    type: {kind}\n    {evidence}\n    consequence: C{consequence}\n"
    )
}

fn modes(n: usize, count: usize) -> String {
    let mode = |at: usize| {
        let [s, o, d] = [4, 5, 6].map(|purpose| 1 + draw(n * 128 + at, purpose, 10));
        format!("      - {{name: Leak {at}, effect: Fuel in the bilge, rating: {{s: {s}, o: {o}, d: {d}}}}}\n")
    };
    format!("    modes:\n{}", (0..count).map(mode).collect::<String>())
}

fn stated_life(n: usize) -> String {
    let (shape, scale) = (1.2 + draw(n, 7, 250) as f64 / 100.0, 300 + draw(n, 8, 2000));
    format!("    life: {{distribution: weibull, shape: {shape:.2}, scale: {scale}}}\n")
}

/// Twelve failures from a Weibull of shape 2.5, and one part still running.
fn life_to_fit(n: usize) -> String {
    let time = |at: usize| {
        let survival = (1 + draw(n, 16 + at, 9998)) as f64 / 1e4;
        format!("{:.1}", 800.0 * (-survival.ln()).powf(0.4))
    };
    format!(
        "    life: {{fit: auto, failures: [{}], suspensions: [500]}}\n",
        Vec::from_iter((0..12).map(time)).join(", ")
    )
}

fn interval_and_costs(n: usize) -> String {
    let (days, planned) = (90 + draw(n, 9, 400), 1000 * (500 + draw(n, 10, 5000)));
    format!("    interval: {days} d\n    cost: {{planned: {planned}, failure: {}}}\n", planned * 4)
}

/// One item in ten has two modes. One in twenty has a life, an interval and costs; a fifth of those lives need a fit.
fn usual_item(n: usize, parent: &str) -> String {
    let mut text = item(n, parent);
    if n.is_multiple_of(10) {
        text += &modes(n, 2);
    }
    if n.is_multiple_of(20) {
        text += &if n % 100 == 80 { life_to_fit(n) } else { stated_life(n) };
        text += &interval_and_costs(n);
    }
    text
}

/// Ten years of events, on one item in `spacing`.
fn log(events: usize, items: usize, spacing: usize) -> String {
    let event = |n: usize| {
        let day = n * 3360 / events;
        let (year, month, day) = (2016 + day / 336, 1 + day / 28 % 12, 1 + day % 28);
        let kind = ["failure", "replacement", "inspection", "work"][draw(n, 11, 4)];
        let tag = draw(n, 12, items / spacing) * spacing;
        format!("  - {{date: {year}-{month:02}-{day:02}, tag: P-{tag}, kind: {kind}}}\n")
    };
    format!("events:\n{}", (0..events).map(event).collect::<String>())
}

/// Systems of 1,000 items, in functions of 50.
fn in_systems(items: usize, item: impl Fn(usize, &str) -> String) -> String {
    let mut text = String::from(HEAD);
    for n in 0..items {
        let (system, function) = (n / 1000, n / 50);
        if n.is_multiple_of(1000) {
            let fluid = ["fuel", "water"][system % 2];
            text += &format!("  - {{tag: S-{system}, name: System {system}, level: system, fluid: {fluid}}}\n");
        }
        if n.is_multiple_of(50) {
            text += &format!("  - {{tag: F-{function}, parent: S-{system}, level: function}}\n");
        }
        text += &item(n, &format!("F-{function}"));
    }
    text
}

pub fn usual(items: usize) -> String {
    in_systems(items, usual_item) + &log(items / 5, items, 10)
}

pub fn many_modes(count: usize) -> String {
    in_systems(FEW, |n, parent| item(n, parent) + &modes(n, count / FEW))
}

pub fn many_events(count: usize) -> String {
    in_systems(FEW, usual_item) + &log(count, FEW, 1)
}

pub fn to_fit(items: usize) -> String {
    in_systems(items, |n, parent| item(n, parent) + &life_to_fit(n) + &interval_and_costs(n))
}

fn under_one_system(items: usize, parent: impl Fn(usize) -> String) -> String {
    let all: String = (0..items).map(|n| usual_item(n, &parent(n))).collect();
    format!("{HEAD}  - {{tag: S, level: system}}\n{all}{}", log(items / 5, items, 10))
}

/// Each item is a part of the one before.
pub fn deep(items: usize) -> String {
    under_one_system(items, |n| n.checked_sub(1).map_or("S".into(), |above| format!("P-{above}")))
}

pub fn wide(items: usize) -> String {
    under_one_system(items, |_| "S".into())
}
