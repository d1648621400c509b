//! Putting advice in force, on a page whose rows are jobs or items.

use crate::analysis::Analysis;
use crate::models::Advice;
use crate::project::{Edit, Node};
use crate::tables::Subject;
use crate::tables::jobs::id_of;
use crate::text::count;
use crate::tui::app::App;
use crate::tui::commands::{Command, command};
use crate::tui::layers::Menu;
use crate::tui::naming::describe_set;

pub const ADOPT: Command = command("adopt", "A", "Adopt the advised interval", adopt).hint("adopt");
pub const ADOPT_ALL: Command = command("adopt-all", "Ctrl-a", "Adopt the advice for all the rows shown", adopt_all);

struct Adoption {
    edits: Vec<Edit>,
    is_tentative: bool,
}

/// An item's row stands for the job that makes it new. Where the advice is to do without, an `interval` is cleared and
/// any other job is paused.
fn following_advice(analysis: &Analysis, subject: Subject) -> Option<Adoption> {
    let item = analysis.of(subject.asset?);
    let job = id_of(subject).map(|id| id.job).or_else(|| (0..item.jobs.len()).find(|&job| item.is_renewal(job)));
    let replacement = item.replacement.as_deref().filter(|_| job.is_none_or(|job| item.is_renewal(job)));
    let edits = match (job, replacement.map(|it| it.advice)) {
        (_, Some(Advice::RunToFailure(_))) if job.is_none_or(|job| item.jobs[job].stated.is_interval) => {
            vec![Edit::Set { path: item.path_of_interval(), value: Node::Null }]
        }
        (job, _) => item.retime(job?, item.advised(job?).ok()?),
    };
    let firmness = replacement.map(|it| it.firmness).or(job.map(|job| item.firmness_of(job)))?;
    Some(Adoption { edits, is_tentative: firmness.is_tentative() })
}

fn adopt(app: &mut App, _: &str) {
    let Some(selected) = app.selected() else { return };
    app.focus_on_row();
    let edits =
        following_advice(selected.listing.analysis(), selected.subject()).map(|it| it.edits).unwrap_or_default();
    match edits.last() {
        Some(Edit::Set { path, value }) => {
            app.change_or_warn(describe_set(app.session.project(), path, &value.show()), edits)
        }
        _ => app.warn("No interval is advised for this item."),
    }
}

fn adopt_all(app: &mut App, _: &str) {
    let Some(listing) = app.listing() else { return };
    let subjects = || listing.rows.iter().map(|&row| listing.table.subject(row));
    let noun = if subjects().any(|subject| id_of(subject).is_some()) { "job" } else { "item" };
    let all = Vec::from_iter(subjects().filter_map(|subject| following_advice(listing.analysis(), subject)));
    let (tentative, rest): (Vec<_>, Vec<_>) = all.iter().partition(|it| it.is_tentative);
    let adopting = |rows: &[&Adoption]| {
        let (label, edits) = (count(rows.len(), noun), rows.iter().flat_map(|it| it.edits.clone()).collect());
        move |app: &mut App| app.change_or_warn(format!("adopt the advice for {label}"), edits)
    };
    if tentative.is_empty() {
        return adopting(&rest)(app);
    }
    let why = format!(
        "The advice for {} is tentative: the records are too thin to be sure of it.",
        count(tentative.len(), noun)
    );
    let mut menu = Menu::new("Adopt tentative advice too?", [why]);
    if !rest.is_empty() {
        menu = menu.answer(
            'f',
            format!("Only the firm and stated advice, for {}", count(rest.len(), noun)),
            adopting(&rest),
        );
    }
    app.open(menu.answer('a', "All of it", adopting(&[rest, tentative].concat())));
}
