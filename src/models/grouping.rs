//! Repeating jobs on day numbers, moved earlier to share stops or to fall in stated windows.

use std::cmp::Reverse;
use std::collections::{BTreeSet, BinaryHeap};

/// The schedule is cut after this many jobs more than there are series.
const MOST_JOBS: usize = 200_000;
/// No job repeats more often than hourly, so that one series cannot crowd out tomorrow's jobs.
const SHORTEST_INTERVAL: f64 = 1.0 / 24.0;
/// A job gives up at most its interval divided by these: to share a stop, and to reach a window.
const STOP_DIVISOR: f64 = 10.0;
const WINDOW_DIVISOR: f64 = 4.0;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Series {
    pub first_due: i64,
    /// In days; a fraction carries over from one repeat to the next. With zero it does not repeat.
    pub interval: f64,
    /// The first has been given its day, and does not move.
    pub pinned: bool,
    /// Other series that it does too, so that they start afresh.
    pub includes: Vec<usize>,
}

/// Both days are included.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Window {
    pub from: i64,
    pub to: i64,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Schedule {
    /// Earliest first.
    pub jobs: Vec<Job>,
    /// Whether the far end of the horizon was cut for having too many jobs.
    pub truncated: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Job {
    pub series: usize,
    pub due: i64,
    /// No later than `due`, except that an overdue job is planned for today.
    pub planned: i64,
    /// Jobs planned for one day share a stop; stops count from 0.
    pub stop: usize,
    /// The window that the planned day is in.
    pub window: Option<usize>,
}

/// A series' next job, which is due `repeats` intervals after the day `anchor`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Pending {
    due: i64,
    /// Of two that are due together, the one that includes more comes first.
    size: Reverse<usize>,
    series: usize,
    anchor: i64,
    repeats: u32,
    /// How often its series had been started afresh when it was queued.
    restarts: u32,
}

/// Every job due up to and including `horizon_end`. A series that goes by calendar months gives its own days through
/// `by_calendar`, from its number, the day that it counts from, and how many intervals have passed.
pub fn schedule(
    series: &[Series],
    today: i64,
    horizon_end: i64,
    tolerance_days: i64,
    windows: &[Window],
    by_calendar: impl Fn(usize, i64, u32) -> Option<i64>,
) -> Schedule {
    let mut calendar = Calendar::new(today, tolerance_days, windows);
    let pending = |index: usize, anchor: i64, repeats: u32, restarts: u32| {
        let Series { interval, includes, .. } = &series[index];
        // The addend keeps a product that is whole on paper from losing a day.
        let by_days = || anchor.saturating_add((f64::from(repeats) * interval.max(SHORTEST_INTERVAL) + 1e-9) as i64);
        let due = by_calendar(index, anchor, repeats).unwrap_or_else(by_days);
        let next = Pending { due, size: Reverse(includes.len()), series: index, anchor, repeats, restarts };
        (due < i64::MAX && (repeats == 0 || *interval > 0.0)).then_some(Reverse(next))
    };
    let mut queue: BinaryHeap<_> =
        (0..series.len()).filter_map(|index| pending(index, series[index].first_due, 0, 0)).collect();
    let (mut schedule, mut restarts) = (Schedule { jobs: Vec::new(), truncated: false }, vec![0; series.len()]);
    while let Some(Reverse(job)) = queue.pop().filter(|job| job.0.due <= horizon_end) {
        if job.restarts < restarts[job.series] {
            continue;
        }
        if schedule.jobs.len() >= MOST_JOBS + series.len() {
            schedule.truncated = true;
            break;
        }
        let own = &series[job.series];
        let planned = calendar.place(job.due, if own.pinned && job.repeats == 0 { 0.0 } else { own.interval });
        let window = calendar.latest_window(planned).filter(|(_, window)| window.to >= planned).map(|(index, _)| index);
        schedule.jobs.push(Job { series: job.series, due: job.due, planned, stop: 0, window });

        let (anchor, repeats) = if planned == job.due { (job.anchor, job.repeats + 1) } else { (planned, 1) };
        queue.extend(pending(job.series, anchor, repeats, job.restarts));
        for &included in &own.includes {
            restarts[included] += 1;
            queue.extend(pending(included, planned, 1, restarts[included]));
        }
    }
    schedule.jobs.sort_by_key(|job| job.planned);
    for (stop, jobs) in schedule.jobs.chunk_by_mut(|a, b| a.planned == b.planned).enumerate() {
        jobs.iter_mut().for_each(|job| job.stop = stop);
    }
    schedule
}

struct Calendar<'a> {
    today: i64,
    tolerance_days: i64,
    windows: &'a [Window],
    /// For each window in order of opening, the one that closes last among those opened so far.
    openings: Vec<Opening>,
    stops: BTreeSet<i64>,
}

struct Opening {
    day: i64,
    closes_last: usize,
}

impl<'a> Calendar<'a> {
    fn new(today: i64, tolerance_days: i64, windows: &'a [Window]) -> Self {
        let usable = windows.iter().enumerate().filter(|(_, window)| window.to >= window.from.max(today));
        let mut openings: Vec<_> = usable.map(|(index, w)| Opening { day: w.from, closes_last: index }).collect();
        openings.sort_by_key(|opening| opening.day);
        for index in 1..openings.len() {
            let earlier = openings[index - 1].closes_last;
            if windows[earlier].to > windows[openings[index].closes_last].to {
                openings[index].closes_last = earlier;
            }
        }
        Calendar { today, tolerance_days: tolerance_days.max(0), windows, openings, stops: BTreeSet::new() }
    }

    /// The window that holds `day`, or else the one that closed last before it.
    fn latest_window(&self, day: i64) -> Option<(usize, Window)> {
        let opened = self.openings.partition_point(|opening| opening.day <= day);
        self.openings[..opened].last().map(|opening| (opening.closes_last, self.windows[opening.closes_last]))
    }

    /// Chooses a job's day, giving up as little as it can. Jobs must come in order of `due`.
    fn place(&mut self, due: i64, interval: f64) -> i64 {
        let due = due.max(self.today);
        let slack = self.tolerance_days.min((interval / STOP_DIVISOR) as i64);
        let reach = due.saturating_sub((interval / WINDOW_DIVISOR) as i64);
        let (earliest, latest) = match self.latest_window(due) {
            Some((_, window)) if window.to >= reach => {
                let latest = due.min(window.to);
                (latest.saturating_sub(slack).max(window.from).max(reach), latest)
            }
            _ => (due.saturating_sub(slack), due),
        };
        let day = self.stops.range(earliest..=latest).next_back().copied().unwrap_or(latest);
        self.stops.insert(day);
        day
    }
}
