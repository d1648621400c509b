//! What a meeting decided, what that does to the budget, the risks and the voyage, and then each value that changed.

use super::before_and_after;
use super::grid::{Grid, MOST_ROWS, cut_note};
use super::summary::Masthead;
use crate::analysis::Analysis;
use crate::analysis::item::jobs::Status;
use crate::analysis::ship::due::JobId;
use crate::project::Project;
use crate::project::units::date_of;
use crate::tables::changes::{self, Moved};
use crate::tables::{Format, Results, decisions, jobs};

const BEFORE: (&str, Format) = ("Before", Format::Number);
const AFTER: (&str, Format) = ("After", Format::Number);

fn listed(title: &str, what: &str, all: &[Moved], project: &Project) -> Grid {
    let headings = [
        ("Tag", Format::Word),
        ("Name", Format::Text),
        ("Mode or job", Format::Text),
        (what, Format::Text),
        BEFORE,
        AFTER,
    ];
    let row = |moved: &Moved| {
        let (tag, mode) = (moved.tag.as_deref().unwrap_or_default(), moved.mode.as_deref().unwrap_or_default());
        let name = project.asset(tag).map(|asset| asset.name.to_string()).unwrap_or_default();
        [tag.into(), name, mode.into(), moved.title.clone(), moved.show(&moved.before), moved.show(&moved.after)]
    };
    let mut grid = Grid::new(title, headings, all.iter().take(MOST_ROWS).map(row)).without_empty_columns();
    grid.notes.extend((all.len() > MOST_ROWS).then(|| cut_note("the first", MOST_ROWS, all.len())));
    grid
}

/// The deferrals that stand, those decided now first.
fn deferrals(before: &Analysis, after: &Analysis) -> Option<Grid> {
    let is_new = |id: JobId| decisions::is_newly_deferred(before, after, id);
    let mut deferred: Vec<_> =
        after.due().jobs.iter().copied().filter(|&id| after.job(id).status == Status::Deferred).collect();
    deferred.sort_by_key(|&id| !is_new(id));
    let row = |&id: &JobId| {
        let (job, asset) = (after.job(id), &after.of(id.asset).asset);
        let deferral = job.deferral.as_ref()?;
        let [due, until] =
            [job.due, deferral.until].map(|day| day.map(|day| date_of(day).to_string()).unwrap_or_default());
        let risk = deferral.until.map(|until| jobs::explain::delay(after, id, until).join(" ")).unwrap_or_default();
        let decided = if is_new(id) { "now".into() } else { deferral.event.date.to_string() };
        let item = asset.heading();
        Some([item, job.stated.name.to_string(), due, until, deferral.event.node.at("note").show(), risk, decided])
    };
    let headings =
        ["Item", "Job", "First due", "Deferred to", "Reason", "Risk", "Decided"].map(|title| (title, Format::Text));
    (!deferred.is_empty()).then(|| Grid::new("Deferrals", headings, deferred.iter().take(MOST_ROWS).filter_map(row)))
}

/// None if nothing has changed.
pub fn grids(results: &Results) -> Vec<Grid> {
    let (Some(before), after) = (&results.before, &results.now) else { return Vec::new() };
    let inputs = changes::inputs(&before.project, &after.project);
    if inputs.is_empty() {
        return Vec::new();
    }
    let decided = decisions::between(before, after);
    let rows = decided.iter().take(MOST_ROWS).map(|it| [&it.what, &it.whose, &it.before, &it.after].map(String::clone));
    let headings = ["Decision", "For", "Before", "After"].map(|title| (title, Format::Text));
    let cut = (decided.len() > MOST_ROWS).then(|| cut_note("the first", MOST_ROWS, decided.len()));
    let decided = Grid::new("Decisions", headings, rows).without_empty_columns().with_notes(cut);
    // One new score shifts every rank below it, which must not crowd out the results that matter.
    let mut moved = changes::results(before, after);
    if moved.len() > MOST_ROWS {
        moved.sort_by_key(|moved| moved.field == "rank");
    }
    let mut inputs = listed("Inputs changed", "Input", &inputs, &after.project);
    inputs.headings.iter_mut().rev().take(2).for_each(|heading| heading.format = Format::Text);
    let records = [inputs, listed("Results moved", "Result", &moved, &after.project)];
    let answers = [decided].into_iter().chain(before_and_after::grids(before, after)).chain(deferrals(before, after));
    answers.chain(records).filter(|grid| !grid.rows.is_empty()).collect()
}

/// In Markdown.
pub fn minutes(results: &Results) -> String {
    let mut masthead = Masthead::of(results);
    masthead.title = format!("Minutes: {}", masthead.title);
    let grids = grids(results);
    let page = super::markdown::page(&masthead, &grids);
    if grids.is_empty() { page + "\nNo input was changed.\n" } else { page }
}
