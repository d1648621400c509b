//! A project file of many like items, each with a record of its own.

use crate::truth::{FAILURE_COST, PLANNED_COST, Truth, exponential};
use jiff::ToSpan;
use jiff::civil::{Date, date};
use rand::RngExt;
use rand_pcg::Pcg64;

pub const TODAY: Date = date(2200, 1, 1);
pub const VOYAGE_DAYS: f64 = 90.0;
pub const HORIZON_DAYS: f64 = 1825.0;
/// The log runs on for up to this long after the failure that it was waiting for.
const LONGEST_WAIT: f64 = 300.0;

#[derive(Clone, Copy)]
pub enum Record {
    /// A `history` over the time in which so many failures are expected.
    Summary { expected: f64 },
    /// A log, kept until it holds so many failures and then a little longer.
    Log { failures: usize },
}

#[derive(Default)]
pub struct Ship {
    assets: String,
    events: String,
    /// Today's age of the item tagged `P<n>-0`, by n.
    pub ages: Vec<f64>,
}

/// One place in the ship from the start of its record: when its part was fitted, and each failure with its mode.
struct Place {
    fitted: f64,
    failures: Vec<(f64, usize)>,
}

impl Place {
    fn new(truth: &Truth, in_mid_life: bool, failures: usize, random: &mut Pcg64) -> Self {
        let mut fitted = if in_mid_life { -truth.mean_life() * random.random_range(10.0..20.0) } else { 0.0 };
        let (mut now, mut found) = (fitted, Vec::new());
        while found.len() < failures + 20 {
            let (life, mode) = truth.draw(0.0, random);
            now += life;
            if now < 0.0 { fitted = now } else { found.push((now, mode)) }
        }
        Self { fitted, failures: found }
    }

    fn until(&self, end: f64) -> impl Iterator<Item = &(f64, usize)> {
        self.failures.iter().take_while(move |(day, _)| *day <= end)
    }

    fn age_on(&self, day: f64) -> f64 {
        day - self.until(day).last().map_or(self.fitted, |(failed, _)| *failed)
    }
}

impl Ship {
    pub fn new(truth: &Truth, record: Record, items: usize, random: &mut Pcg64) -> Self {
        let mut ship = Self::default();
        for item in 0..items {
            let age = match record {
                Record::Summary { expected } => ship.add_summary(item, truth, expected * truth.mean_life(), random),
                Record::Log { failures } => ship.add_log(item, truth, failures, random),
            };
            ship.ages.push(age);
        }
        ship
    }

    fn add_summary(&mut self, item: usize, truth: &Truth, days: f64, random: &mut Pcg64) -> f64 {
        let place = Place::new(truth, true, 0, random);
        let failures = place.until(days).count();
        self.assets += &format!("  - {{tag: P{item}-0, history: {{failures: {failures}, over: {days:.0} d}}}}\n");
        place.age_on(days)
    }

    fn add_log(&mut self, item: usize, truth: &Truth, failures: usize, random: &mut Pcg64) -> f64 {
        let is_pooled = truth.kind.parts > 1;
        let places = Vec::from_iter((0..truth.kind.parts).map(|_| Place::new(truth, is_pooled, failures, random)));
        let mut days = Vec::from_iter(places.iter().flat_map(|place| &place.failures).map(|(day, _)| *day));
        days.sort_by(f64::total_cmp);
        let end = days[failures - 1] + random.random_range(0.0..LONGEST_WAIT) / places.len() as f64;
        let date = |day: f64| TODAY - ((end - day).round() as i64).days();
        for (part, place) in places.iter().enumerate() {
            let class = if is_pooled { format!(", class: c{item}") } else { String::new() };
            let life = if is_pooled && part == 0 { ", life: {fit: auto, pool: true}" } else { "" };
            let cost = format!("cost: {{planned: {PLANNED_COST}, failure: {FAILURE_COST}}}");
            self.assets +=
                &format!("  - {{tag: P{item}-{part}, observed: {{from: {}}}, {cost}{class}{life}}}\n", date(0.0));
            let mut log = |day, kind: &str| {
                self.events += &format!("  - {{date: {}, tag: P{item}-{part}, kind: {kind}}}\n", date(day))
            };
            log(place.fitted, "installed");
            for &(day, mode) in place.until(end) {
                log(day, &if truth.kind.names_modes { format!("failure, mode: m{mode}") } else { "failure".into() });
            }
            let repairs =
                std::iter::successors(Some(0.0), |day| Some(day + exponential(random) / truth.kind.repairs_per_day));
            repairs.skip(1).take_while(|day| *day <= end).for_each(|day| log(day, "repair"));
        }
        places[0].age_on(end)
    }

    pub fn text(&self, uncertainty: &str) -> String {
        let classes = Vec::from_iter((0..self.ages.len()).map(|item| format!("c{item}: {{}}"))).join(", ");
        let method = format!("{{voyage: {VOYAGE_DAYS} d, horizon: {HORIZON_DAYS} d, uncertainty: {uncertainty}}}");
        format!(
            "format: 1\nname: Audit\nmethod: {method}\nclasses: {{{classes}}}\nassets:\n{}events:\n{}",
            self.assets, self.events
        )
    }
}
