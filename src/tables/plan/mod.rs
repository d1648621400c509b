//! The `plan` and `workload` tables: the jobs up to the horizon, and each month's share of them.

pub mod explain;

use super::Format::{Count, Date, Number, Text, Word};
use super::intervals::cost_input;
use super::intervals::explain as interval;
use super::{Builder, Part, Subject, Table, Value};
use crate::analysis::Analysis;
use crate::analysis::ship::plan::{Dates, PlannedJob};
use crate::project::Path;
use crate::project::units::{Unit, date_of, day_number};
use crate::text::count;
use std::sync::Arc;

fn dated(get: fn(&Analysis, Dates) -> Value) -> impl Fn(&Analysis, &PlannedJob) -> Value {
    move |analysis, job| job.dates.map(|dates| get(analysis, dates)).into()
}

/// What the dated jobs leave out.
fn gaps(analysis: &Analysis) -> Vec<String> {
    let plan = analysis.plan();
    let gaps = [
        (plan.no_start > 0).then(|| {
            format!(
                "No start is known for {}, whose work is left undated; log when each was last replaced.",
                count(plan.no_start, "item")
            )
        }),
        (plan.beyond > 0).then(|| {
            format!("Next due after {}, the horizon: {}.", date_of(plan.last_day), count(plan.beyond, "item"))
        }),
        plan.truncated.then(|| "There are too many jobs, so the far end is cut; shorten method.horizon.".into()),
    ];
    gaps.into_iter().flatten().collect()
}

pub fn subject(job: &PlannedJob) -> Subject {
    Subject { asset: Some(job.asset), part: if job.repeat == 0 { Part::Whole } else { Part::Nth(job.repeat) } }
}

pub fn jobs(analysis: &Arc<Analysis>) -> Table {
    Builder::new("plan", "Plan", analysis, analysis.plan().jobs.clone(), subject)
        .tag_and_name()
        .system()
        .detail()
        .column("status", "Status", Word, |a, job| job.status(a.today).word().into())
        .explains(explain::job)
        .column("due", "Due", Date, dated(|_, dates| date_of(dates.due).into()))
        .explains(explain::job)
        .column("days_left", "In days", Count, dated(|a, dates| ((dates.due - day_number(a.today)) as f64).into()))
        .explains(explain::job)
        .detail()
        .column("planned", "Do on", Date, dated(|_, dates| date_of(dates.planned).into()))
        .explains(explain::job)
        .column("stop", "Stop", Count, dated(|_, dates| dates.stop.into()))
        .explains(explain::job)
        .column(
            "days_given_up",
            "Early",
            Number,
            dated(|_, dates| Value::Time(dates.days_given_up() as f64, Unit::Day)),
        )
        .explains(explain::job)
        .column(
            "window",
            "Window",
            Text,
            dated(|a, dates| dates.window.map(|at| &a.settings().windows[at].name).into()),
        )
        .edits(|_, job| Some(Path::of("windows").position(job.dates?.window?)))
        .column("interval_days", "Every", Number, |a, job| Value::time(Some(job.of(a).every_days), Unit::Day))
        .edits_interval()
        .explains(explain::job)
        .column("hours", "Hours", Number, |a, job| job.of(a).hours.into())
        .edits_asset("cost.planned_hours")
        .money("cost", "Cost", |a, job| job.of(a).cost.into())
        .edits(|a, job| Some(cost_input(a, job.asset, "planned")))
        .explains_asset(interval::costs)
        .notes(gaps(analysis))
        .build()
}

pub fn workload(analysis: &Arc<Analysis>) -> Table {
    let months = &analysis.plan().months;
    let uncosted: usize = months.iter().map(|month| month.cost.missing).sum();
    Builder::new("workload", "Workload", analysis, months.clone(), |month| Subject {
        asset: None,
        part: Part::Nth(month.first_day.year().unsigned_abs() as usize * 12 + month.first_day.month() as usize),
    })
    .column("month", "Month", Word, |_, month| month.first_day.strftime("%Y-%m").to_string().into())
    .column("jobs", "Jobs", Count, |_, month| month.jobs.into())
    .explains(explain::month)
    .column("stops", "Stops", Count, |_, month| month.stops.into())
    .explains(explain::month)
    .column("hours", "Hours", Number, |_, month| month.hours.value().into())
    .explains(explain::month)
    .money("cost", "Cost", |_, month| month.cost.value().into())
    .explains(explain::month)
    .column("jobs_without_hours", "No hours", Count, |_, month| month.hours.missing.into())
    .explains(explain::month)
    .detail()
    .column("jobs_without_cost", "No cost", Count, |_, month| month.cost.missing.into())
    .explains(explain::month)
    .detail()
    .notes((!months.is_empty()).then(|| "Planned work only: failures come on top.".into()))
    .notes((uncosted > 0).then(|| format!("The cost leaves out {} with no planned cost.", count(uncosted, "job"))))
    .notes(gaps(analysis))
    .build()
}
