//! Workload and cost by month.

use super::{GROUPING, HORIZON, Page, WINDOWS, what_if};
use crate::analysis::ship::plan::{Month, PlannedJob};
use crate::project::units::date_of;
use crate::stats::Progress;
use crate::tables;
use crate::text::count;
use crate::tui::app::App;
use crate::tui::listing::Listing;
use crate::tui::look::Role;
use crate::tui::views::Gauge;
use crate::tui::widgets::panel::Panel;
use crate::tui::widgets::text::{Line, bar};

pub static MONTHS: Page = Page {
    about: "The plan's jobs by the month in which they are to be done. Failures come on top. {open} goes to the month's first job.",
    empty: "No job has a date yet. Press {add} to add a job, with the day that it was last done.",
    columns: &["month", "jobs", "routines?", "stops", "hours", "cost"],
    first_column: "cost",
    banner: Some(totals),
    detail: Some(detail),
    detail_rows: 4,
    gauge: Some(Gauge { after: "cost", draw: gauge }),
    commands: &[HORIZON, GROUPING, WINDOWS],
    hints: &[("open", "its jobs")],
    open,
    add: crate::tui::commands::new_job::ask,
    ..Page::new("months", "Months", |request| tables::plan::workload(&request.analysis))
};

/// A stop names this many of its items.
const MOST_TAGS: usize = 12;

fn months(listing: &Listing) -> &[Month] {
    &listing.analysis().plan().months
}

fn jobs_in(listing: &Listing, row: usize) -> Vec<(i64, &PlannedJob)> {
    listing.analysis().plan().jobs_in(&months(listing)[row])
}

fn open(app: &mut App) {
    let Some(selected) = app.selected() else { return };
    let Some(&(_, job)) = jobs_in(&selected.listing, selected.row).first() else {
        return app.warn("This month has no job.");
    };
    app.seek = Some(tables::plan::subject(job));
    app.show("plan");
}

/// By cost, or by jobs where none has a cost.
fn gauge(listing: &Listing, row: Option<usize>, width: usize) -> Line {
    let costed = months(listing).iter().any(|month| month.cost.value() > Some(0.0));
    let size = |month: &Month| if costed { month.cost.value().unwrap_or(0.0) } else { month.jobs as f64 };
    let most = months(listing).iter().map(size).fold(f64::MIN_POSITIVE, f64::max);
    Line::of(Role::Bar, row.map(|row| bar(size(&months(listing)[row]) / most, width)).unwrap_or_default())
}

fn totals(listing: &Listing) -> Panel {
    let (analysis, shown) = (listing.analysis(), || listing.rows.iter().map(|&row| &months(listing)[row]));
    if listing.rows.is_empty() {
        return Panel::default();
    }
    let (jobs, stops) = (shown().map(|month| month.jobs).sum(), shown().map(|month| month.stops).sum());
    let (cost, hours): (f64, f64) =
        (shown().filter_map(|month| month.cost.value()).sum(), shown().filter_map(|month| month.hours.value()).sum());
    let mut parts =
        vec![format!("{} at {} to {}", count(jobs, "job"), count(stops, "stop"), date_of(analysis.plan().last_day))];
    let (routines, proposed): (usize, usize) =
        (shown().map(|month| month.routines).sum(), shown().map(|month| month.proposed).sum());
    parts.extend((routines > 0).then(|| count(routines, "routine")));
    parts.extend((cost > 0.0).then(|| what_if::amount(analysis, cost)));
    parts.extend((hours > 0.0).then(|| format!("{} h", crate::text::number::amount(hours))));
    let gaps = [
        (shown().map(|month| month.cost.missing).sum(), "job", "with no cost"),
        (if hours > 0.0 { shown().map(|month| month.hours.missing).sum() } else { 0 }, "job", "with no hours"),
        (analysis.plan().no_start, "job", "with no known start"),
    ];
    let gaps: Vec<_> = gaps
        .into_iter()
        .filter(|gap| gap.0 > 0)
        .map(|(number, noun, lack)| format!("{} {lack}", count(number, noun)))
        .collect();
    let mut lines = vec![Line::from(format!("{}. ", parts.join(", "))).and(Role::Muted, "Failures come on top.")];
    lines.extend(
        (proposed > 0)
            .then(|| Line::of(Role::Muted, format!("Counted, though only proposed: {}.", count(proposed, "job")))),
    );
    lines.extend((!gaps.is_empty()).then(|| Line::of(Role::Warning, format!("Left out: {}.", gaps.join("; ")))));
    lines.extend(
        analysis.plan().truncated.then(|| Line::of(Role::Warning, "There are too many jobs, so the far end is cut.")),
    );
    Panel::text(lines)
}

fn detail(listing: &Listing, row: usize, _: &Progress) -> Panel {
    let (analysis, jobs) = (listing.analysis(), jobs_in(listing, row));
    let stop = |together: &[(i64, &PlannedJob)]| {
        let mut tags: Vec<_> =
            together.iter().map(|(_, job)| analysis.project.assets[job.id.asset].tag.as_str()).collect();
        tags.dedup();
        let more = if tags.len() > MOST_TAGS { format!(" and {} more", tags.len() - MOST_TAGS) } else { String::new() };
        tags.truncate(MOST_TAGS);
        let window = together[0]
            .1
            .dates
            .and_then(|dates| dates.window)
            .map(|at| format!(" ({})", analysis.settings().windows[at].name));
        Line::labelled(&format!("{}{}", date_of(together[0].0), window.unwrap_or_default()), tags.join(", ") + &more)
    };
    let mut lines: Vec<_> = jobs.chunk_by(|a, b| a.0 == b.0).map(stop).collect();
    lines.extend(jobs.is_empty().then(|| Line::of(Role::Muted, "Nothing is planned.")));
    Panel::titled(months(listing)[row].first_day.strftime("%B %Y").to_string(), lines)
}
