//! When each job is done, and what a month comes to.

use crate::analysis::Analysis;
use crate::analysis::ship::plan::{Month, PlannedJob, SOON_DAYS};
use crate::project::model::AssetId;
use crate::project::units::{Unit, date_of, day_number};
use crate::tables::explain::{exact, listed, running_hours, setting};
use crate::text::count;
use crate::text::number::{money, percent};

pub fn which_interval(analysis: &Analysis, id: AssetId) -> Vec<String> {
    let Some(job) = analysis.of(id).renewal() else { return vec!["It has no interval, so it runs to failure.".into()] };
    let which = if job.proposed { "the advised one, as none is in force" } else { "the one in force" };
    let hours = (job.every.unit <= Unit::Hour).then(|| running_hours(analysis, id));
    [format!("The interval is {}, {which}.", job.every)].into_iter().chain(hours).collect()
}

pub fn job(analysis: &Analysis, job: &PlannedJob) -> Vec<String> {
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
    let jobs = analysis.plan().jobs.iter().filter_map(|job| Some((job.dates?.planned, job)));
    let mut jobs: Vec<_> = jobs.filter(|(day, _)| days.contains(day)).collect();
    jobs.sort_by_key(|(day, _)| *day);
    let each = jobs.iter().map(|(day, job)| {
        let hours = job.of(analysis).hours.map_or("no hours".into(), |hours| format!("{} h", exact(hours)));
        format!(
            "{} {}: {}, {hours}",
            date_of(*day),
            analysis.of(job.asset).asset.tag,
            job.of(analysis).cost.map_or("no cost".into(), money)
        )
    });
    let opening = format!(
        "The sum of the planned cost and hours of {}, on {}.",
        count(month.jobs, "job"),
        count(month.stops, "day")
    );
    [opening].into_iter().chain(listed(each)).collect()
}
