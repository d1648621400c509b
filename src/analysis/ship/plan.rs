//! The replacements due up to the horizon, and what they come to each month.

use crate::analysis::Analysis;
use crate::analysis::item::jobs::ItemJob;
use crate::models::{self, Series, Window, schedule};
use crate::project::model::AssetId;
use crate::project::units::{Date, date_of, day_number};
use std::sync::Arc;

/// A job planned within this many days is coming due.
pub const SOON_DAYS: i64 = 30;

#[derive(Clone, Copy, Debug)]
pub struct PlannedJob {
    pub asset: AssetId,
    /// Its place among the item's jobs.
    pub job: usize,
    /// How many times it comes before this one.
    pub repeat: usize,
    /// `None` where nothing says when the part was last new.
    pub dates: Option<Dates>,
}

/// In day numbers.
#[derive(Clone, Copy, Debug)]
pub struct Dates {
    /// When the part that it replaces was, or will have been, fitted.
    pub fitted: i64,
    pub due: i64,
    pub planned: i64,
    /// From 1.
    pub stop: usize,
    pub jobs_at_stop: usize,
    /// Its place in the project's `windows`.
    pub window: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Overdue,
    Soon,
    Later,
    NoStart,
}

#[derive(Clone, Copy, Debug)]
pub struct Month {
    pub first_day: Date,
    pub jobs: usize,
    pub stops: usize,
    pub cost: Known,
    pub hours: Known,
}

/// A sum over the jobs that give a figure.
#[derive(Clone, Copy, Debug, Default)]
pub struct Known {
    sum: f64,
    given: usize,
    pub missing: usize,
}

pub struct Plan {
    /// By due day, and then those with no start.
    pub jobs: Arc<Vec<PlannedJob>>,
    pub months: Arc<Vec<Month>>,
    /// By asset: how many dated jobs it has.
    pub counts: Vec<usize>,
    pub last_day: i64,
    pub no_start: usize,
    /// Items whose next job is after the horizon.
    pub beyond: usize,
    pub truncated: bool,
}

impl Known {
    pub fn add(&mut self, value: Option<f64>) {
        self.sum += value.unwrap_or(0.0);
        *(if value.is_some() { &mut self.given } else { &mut self.missing }) += 1;
    }

    /// Unknown, and not zero, where none gives a figure.
    pub fn value(self) -> Option<f64> {
        (self.given > 0 || self.missing == 0).then_some(self.sum)
    }
}

impl PlannedJob {
    pub fn of<'a>(&self, analysis: &'a Analysis) -> &'a ItemJob {
        &analysis.of(self.asset).jobs[self.job]
    }

    pub fn status(&self, today: Date) -> Status {
        match self.dates {
            None => Status::NoStart,
            Some(dates) if dates.due < day_number(today) => Status::Overdue,
            Some(dates) if dates.planned <= day_number(today) + SOON_DAYS => Status::Soon,
            Some(_) => Status::Later,
        }
    }
}

impl Dates {
    pub fn days_given_up(&self) -> i64 {
        (self.due - self.planned).max(0)
    }
}

impl Status {
    pub fn word(self) -> &'static str {
        match self {
            Self::Overdue => "overdue",
            Self::Soon => "soon",
            Self::Later => "later",
            Self::NoStart => "no start",
        }
    }
}

impl Plan {
    pub fn of(analysis: &Analysis) -> Self {
        let (settings, today) = (analysis.settings(), day_number(analysis.today));
        let whole_days = |period| (analysis.settings().days(period) + 1e-9).min(1e7) as i64;
        let last_day = today + whole_days(settings.method.horizon);
        let (mut series, mut latest, mut undated) = (Vec::new(), Vec::new(), Vec::new());
        let jobs_of = |&asset: &AssetId| {
            (0..analysis.of(asset).jobs.len()).map(move |job| PlannedJob { asset, job, repeat: 0, dates: None })
        };
        for job in analysis.project.tree.order.iter().flat_map(jobs_of) {
            match *job.of(analysis) {
                ItemJob { due: Some(first_due), every_days: interval, last: Some(renewed), .. } => {
                    series.push(Series { first_due, interval });
                    latest.push((job, day_number(renewed)));
                }
                _ => undated.push(job),
            }
        }
        let windows: Vec<_> = settings
            .windows
            .iter()
            .map(|window| Window { from: day_number(window.from), to: day_number(window.to) })
            .collect();
        let schedule = schedule(&series, today, last_day, whole_days(settings.method.group_within), &windows);

        let mut jobs = Vec::new();
        for together in schedule.jobs.chunk_by(|a, b| a.stop == b.stop) {
            for &models::Job { series, due, planned, stop, window } in together {
                let (next, fitted) = &mut latest[series];
                let dates =
                    Dates { fitted: *fitted, due, planned, stop: stop + 1, jobs_at_stop: together.len(), window };
                jobs.push(PlannedJob { dates: Some(dates), ..*next });
                (next.repeat, *fitted) = (next.repeat + 1, planned);
            }
        }
        let months = months(analysis, &jobs, (!schedule.truncated).then_some(last_day));
        jobs.sort_by_key(|job| job.dates.map(|dates| dates.due));
        let (no_start, beyond) = (undated.len(), series.iter().filter(|series| series.first_due > last_day).count());
        let mut counts = vec![0; analysis.assessments.len()];
        jobs.iter().for_each(|job| counts[job.asset] += 1);
        jobs.extend(undated);
        Self {
            jobs: jobs.into(),
            months: months.into(),
            counts,
            last_day,
            no_start,
            beyond,
            truncated: schedule.truncated,
        }
    }
}

/// `jobs` are in the order planned. Months with no work are listed too, up to `last_day`.
fn months(analysis: &Analysis, jobs: &[PlannedJob], last_day: Option<i64>) -> Vec<Month> {
    let Some(last_job) = jobs.last().and_then(|job| job.dates) else { return Vec::new() };
    let end = date_of(last_day.unwrap_or(last_job.planned));
    let firsts =
        std::iter::successors(Some(analysis.today.first_of_month()), |first| first.last_of_month().tomorrow().ok());
    let mut waiting = jobs.iter().filter_map(|job| Some((job.of(analysis), job.dates?))).peekable();
    let mut last_stop = 0;
    let month = |first_day: Date| {
        let mut month = Month { first_day, jobs: 0, stops: 0, cost: Known::default(), hours: Known::default() };
        let last = day_number(first_day.last_of_month());
        while let Some((job, dates)) = waiting.next_if(|(_, dates)| dates.planned <= last) {
            month.jobs += 1;
            month.stops += usize::from(std::mem::replace(&mut last_stop, dates.stop) != dates.stop);
            month.cost.add(job.cost);
            month.hours.add(job.hours);
        }
        month
    };
    firsts.take_while(|first| *first <= end).map(month).collect()
}
