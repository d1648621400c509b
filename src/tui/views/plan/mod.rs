//! The plan: jobs and their stops, work by month, the next voyage, and spares.

mod jobs;
mod months;
mod spares;
mod timeline;
mod voyage;

use super::{Page, what_if};
use crate::project::Path;
use crate::project::model::EventKind;
use crate::project::units::parse_date;
use crate::tui::app::App;
use crate::tui::commands::asking;
use crate::tui::commands::{Command, command, logging};
use crate::tui::layers::Form;

pub static PAGES: &[&Page] = &[&jobs::JOBS, &months::MONTHS, &voyage::VOYAGE, &spares::SPARES];

const DONE: Command = command("done", "D", "Mark it done: log the replacement", done).hint("done");
const HORIZON: Command = command("horizon", "H", "Set how far the plan and spares look ahead", |app, _| {
    what_if::setting(app, "method.horizon")
})
.hint("horizon");
const GROUPING: Command =
    command("grouping", "B", "Set how far a job may be brought forward to share a stop", |app, _| {
        what_if::setting(app, "method.group_within")
    })
    .hint("group");
const WINDOWS: Command = command("windows", "P", "Port calls and dockings to bring jobs into", |app, _| {
    Form::open(app, Path::of("windows"))
})
.hint("ports");

fn done(app: &mut App, _: &str) {
    let asset = app
        .selected()
        .and_then(|selected| selected.subject().asset)
        .map(|id| app.snapshot.now.analysis().assessments[id].clone());
    let Some(asset) = asset
        .filter(|item| item.asset.is_item() || item.life.is_some() || !item.jobs.is_empty())
        .map(|item| item.asset.clone())
    else {
        return app.warn("Select the item that was replaced.");
    };
    let (title, date) = (format!("{} was replaced on", asset.tag), Path::of("events").position(0).key("date"));
    // The row moves far off once it is done, so the cursor goes on to the next one.
    let row = app.cursor().row;
    let next = app.listing().and_then(|listing| Some(listing.table.subject(*listing.rows.get(row + 1)?)));
    asking::ask_as(app, title, &date, &app.today.to_string(), move |app, date| {
        logging::log(app, &asset.tag, EventKind::Replacement, parse_date(date)?)?;
        app.seek = next;
        Ok(())
    });
}

fn give_interval(app: &mut App) {
    what_if::give(app, "Give which asset an interval?", "interval");
}
