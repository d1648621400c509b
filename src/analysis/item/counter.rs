//! A running-hour counter: its readings, and the hours run by any day.

use crate::project::model::{AssetId, Event, EventKind};
use crate::project::units::{Date, day_number};
use crate::project::{Edit, Node, Project, Step};
use crate::text::number::amount;
use compact_str::CompactString;
use std::sync::Arc;

/// A ship's day has 25 hours when the clocks go back.
pub const MOST_HOURS_A_DAY: f64 = 25.0;
/// The rate is the mean over this many days at most, and needs at least this many.
const RATE_DAYS: i64 = 365;
const FEWEST_RATE_DAYS: i64 = 14;
/// A counter that has not been read for longer than this is a finding.
pub const STALE_DAYS: i64 = 31;
/// How many slips in a row can be passed over to join the readings on either side.
const MOST_SLIPS_IN_A_ROW: usize = 32;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Reading {
    pub date: Date,
    day: i64,
    /// As the meter showed it.
    pub shown: f64,
    /// On the first meter's scale, which runs on through a change of meter.
    pub hours: f64,
    new_meter: bool,
}

/// A reading that cannot be true beside another, and is left out.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Slip {
    pub reading: Reading,
    against: Reading,
}

#[derive(Debug, PartialEq)]
pub struct Counter {
    /// Of the asset that it is on.
    pub tag: CompactString,
    /// Earliest first; never empty.
    readings: Vec<Reading>,
    pub slips: Vec<Slip>,
    pub hours_per_day: f64,
    /// The days that the rate is the mean of; `None` while it is only the stated one.
    pub measured_over: Option<i64>,
}

impl Reading {
    pub fn of(event: &Event) -> Option<Self> {
        let (shown, date) = (event.counter?, event.date);
        Some(Self { date, day: day_number(date), shown, hours: shown, new_meter: event.new_meter })
    }

    /// A new meter comes last in its day.
    fn order(&self, other: &Self) -> std::cmp::Ordering {
        (self.day, self.new_meter).cmp(&(other.day, other.new_meter)).then(self.shown.total_cmp(&other.shown))
    }

    fn can_follow(&self, earlier: &Self) -> bool {
        (0.0..=MOST_HOURS_A_DAY * (self.day - earlier.day + 1) as f64).contains(&(self.shown - earlier.shown))
    }
}

impl Slip {
    /// Both readings, and why they cannot both be true.
    pub fn cause(&self) -> String {
        let (own, other) = (self.reading, self.against);
        let (first, second) = if own.order(&other).is_lt() { (own, other) } else { (other, own) };
        let why = match second.shown - first.shown {
            ..0.0 => "the counter would run backward".into(),
            gain => format!(
                "that is {} h in {}",
                amount(gain),
                crate::text::count((second.day - first.day).max(1) as usize, "day")
            ),
        };
        format!(
            "{} h on {} does not fit {} h on {}: {why}",
            amount(own.shown),
            own.date,
            amount(other.shown),
            other.date
        )
    }
}

/// The most readings of one meter that can all be true, and the others. Of two that clash, the earlier is believed.
fn sift(all: &[Reading]) -> (Vec<Reading>, Vec<Slip>) {
    if all.is_sorted_by(|earlier, later| later.can_follow(earlier)) {
        return (all.to_vec(), Vec::new());
    }
    // For each reading: the length of the longest chain that ends with it, and the reading before it there.
    let mut chains: Vec<(usize, Option<usize>)> = Vec::new();
    for (at, reading) in all.iter().enumerate() {
        let fitting = (at.saturating_sub(MOST_SLIPS_IN_A_ROW)..at).filter(|&earlier| reading.can_follow(&all[earlier]));
        let before = fitting.rev().max_by_key(|&earlier| chains[earlier].0);
        chains.push((before.map_or(1, |before| chains[before].0 + 1), before));
    }
    let end = (0..all.len()).rev().max_by_key(|&at| chains[at].0);
    let mut kept: Vec<_> = std::iter::successors(end, |&at| chains[at].1).collect();
    kept.reverse();
    let slip = |at: usize| {
        let next = kept.binary_search(&at).err()?;
        let before = next.checked_sub(1).map(|before| all[kept[before]]);
        let against = before.filter(|before| !all[at].can_follow(before)).or(kept.get(next).map(|&next| all[next]));
        Some(Slip { reading: all[at], against: against.or(before)? })
    };
    (kept.iter().map(|&at| all[at]).collect(), (0..all.len()).filter_map(slip).collect())
}

impl Counter {
    /// `usual_rate` is in hours a day. `None` with no readings.
    pub fn new(tag: &str, mut all: Vec<Reading>, usual_rate: f64) -> Option<Self> {
        all.sort_by(Reading::order);
        let (mut readings, mut slips) = (Vec::<Reading>::new(), Vec::new());
        for meter in all.chunk_by(|_, later| !later.new_meter) {
            let (kept, left_out) = sift(meter);
            let start = if meter[0].new_meter { kept[0].shown.min(meter[0].shown) } else { 0.0 };
            let offset = readings.last().map_or(0.0, |before| before.hours - start);
            readings.extend(kept.into_iter().map(|reading| Reading { hours: reading.shown + offset, ..reading }));
            slips.extend(left_out);
        }
        let (first, last) = (*readings.first()?, *readings.last()?);
        let measured_over = Some((last.day - first.day).min(RATE_DAYS)).filter(|days| *days >= FEWEST_RATE_DAYS);
        let mut counter = Self { tag: tag.into(), readings, slips, hours_per_day: usual_rate, measured_over };
        if let Some(days) = measured_over {
            counter.hours_per_day = ((last.hours - counter.hours_on(last.day - days)) / days as f64).min(24.0);
        }
        Some(counter)
    }

    pub fn last(&self) -> &Reading {
        &self.readings[self.readings.len() - 1]
    }

    pub fn readings(&self) -> &[Reading] {
        &self.readings
    }

    /// Whether the hours on `day` lie between two readings, and so are no estimate.
    pub fn covers(&self, day: i64) -> bool {
        (self.readings[0].day..=self.last().day).contains(&day)
    }

    /// On a straight line between two readings, and at the usual rate beyond them.
    pub fn hours_on(&self, day: i64) -> f64 {
        let next = self.readings.partition_point(|reading| reading.day <= day);
        let from = self.readings[next.saturating_sub(1)];
        let days = (day - from.day) as f64;
        match self.readings.get(next).filter(|_| next > 0) {
            Some(to) => from.hours + (to.hours - from.hours) * days / (to.day - from.day) as f64,
            None => from.hours + self.hours_per_day * days,
        }
    }

    /// The day on which it gets to `hours`; `None` if it stands still short of them.
    pub fn day_at(&self, hours: f64) -> Option<i64> {
        let next = self.readings.partition_point(|reading| reading.hours < hours);
        let from = self.readings[next.saturating_sub(1)];
        let days = match self.readings.get(next) {
            Some(to) if next > 0 => (hours - from.hours) * (to.day - from.day) as f64 / (to.hours - from.hours),
            _ if self.hours_per_day > 0.0 => (hours - from.hours) / self.hours_per_day,
            Some(first) => -f64::from(hours < first.hours),
            None => return None,
        };
        // A whole number of days must not lose one through rounding.
        Some(from.day + (days + 1e-7).floor().clamp(-1e7, 1e7) as i64)
    }

    /// What the meter's numbers lack of `Reading::hours`. A number with no date is taken for the newest meter that has shown it.
    fn offset(&self, date: Option<Date>, shown: f64) -> f64 {
        let reading = match date.map(day_number) {
            Some(day) => {
                let before_change = self.readings.partition_point(|it| (it.day, it.new_meter) < (day, true));
                &self.readings[before_change.saturating_sub(1)]
            }
            None => self.readings.iter().rfind(|reading| reading.shown >= shown).unwrap_or(self.last()),
        };
        reading.hours - reading.shown
    }

    pub fn hours_of(&self, date: Option<Date>, shown: f64) -> f64 {
        shown + self.offset(date, shown)
    }

    /// `hours` as today's meter shows them.
    pub fn shown(&self, hours: f64) -> f64 {
        hours - (self.last().hours - self.last().shown)
    }

    pub fn believes(&self, reading: &Reading) -> bool {
        self.slips.iter().all(|slip| slip.reading != *reading)
    }
}

/// By asset: the one whose counter it goes by. With no `reading` at or above it, any event's `counter` starts one.
pub fn owners(project: &Project) -> Vec<Option<AssetId>> {
    let mut owners = vec![None; project.assets.len()];
    for &id in &project.tree.order {
        let events = || project.log.of(id).map(|(_, event)| event);
        let inherited = project.tree.links(id).parent.and_then(|parent| owners[parent]);
        let is_own =
            |event: &Arc<Event>| event.kind == EventKind::Reading || (inherited.is_none() && event.counter.is_some());
        owners[id] = events().any(is_own).then_some(id).or(inherited);
    }
    owners
}

/// The event that `edit` adds or changes, with the place of the one that it changes.
fn event_after(project: &Project, edit: &Edit) -> Option<(Event, Option<usize>)> {
    match (edit, &edit.path().0[..]) {
        (Edit::Add { value, .. }, [Step::Key(list)]) if list == "events" => Some((Event::read(value), None)),
        (Edit::Set { value, .. }, [Step::Key(list), Step::Position(at), Step::Key(key)]) if list == "events" => {
            let old = project
                .log
                .events
                .get(*at)
                .filter(|_| ["counter", "date", "tag", "new_meter"].contains(&key.as_str()))?;
            let fields = old.node.entries().iter().cloned().chain([(key.clone(), value.clone())]);
            Some((Event::read(&Node::map(fields)), Some(*at)))
        }
        _ => None,
    }
}

/// Refuses a reading that cannot be true beside those on record.
pub fn check_entry(project: &Project, edit: &Edit) -> Result<(), String> {
    let entered = event_after(project, edit)
        .and_then(|(event, at)| Some((Reading::of(&event)?, project.tree.find(&event.tag)?, event.kind, at)));
    let Some((reading, id, kind, replaced)) = entered.filter(|(reading, ..)| !reading.new_meter) else { return Ok(()) };
    let owners = owners(project);
    let Some(owner) = owners[id].filter(|&owner| owner == id || kind != EventKind::Reading) else { return Ok(()) };
    let members = project.tree.subtree(owner).iter().filter(|&&member| owners[member] == Some(owner));
    let events = members.flat_map(|&member| project.log.of(member)).filter(|(at, _)| Some(*at) != replaced);
    let Some(counter) = Counter::new("", events.filter_map(|(_, event)| Reading::of(event)).collect(), 0.0) else {
        return Ok(());
    };
    let (before, after) =
        counter.readings.split_at(counter.readings.partition_point(|other| other.order(&reading).is_le()));
    let earlier = before.last().filter(|earlier| !reading.can_follow(earlier));
    match earlier.or(after.first().filter(|later| !later.new_meter && !later.can_follow(&reading))) {
        Some(&against) => Err(format!(
            "{}; check the number and the date, or mark it as a new meter",
            Slip { reading, against }.cause()
        )),
        None => Ok(()),
    }
}
