//! The event log, newest first.

use super::Page;
use crate::project::Path;
use crate::project::units::days_between;
use crate::stats::Progress;
use crate::tables::{self, Part};
use crate::text::count;
use crate::tui::app::App;
use crate::tui::commands::{command, logging, rows, structure};
use crate::tui::layers::Form;
use crate::tui::listing::Listing;
use crate::tui::look::Role;
use crate::tui::verdict::verdict;
use crate::tui::widgets::panel::Panel;
use crate::tui::widgets::text::Line;

pub static EVENTS: Page = Page {
    about: "A failure or replacement makes the part new; a repair counts as a failure but renews nothing.",
    empty: "The log is empty. Press {log-failure} to log a breakdown, {log-replacement} a replacement or {add} any event; {import} imports work orders.",
    columns: &[
        "date",
        "tag",
        "name",
        "kind",
        "mode",
        "job?",
        "counter?",
        "downtime_hours",
        "cost?",
        "note",
        "|",
        "until?",
        "excluded",
    ],
    first_column: "date",
    newest_first: Some("date"),
    banner: Some(period),
    detail: Some(detail),
    detail_rows: 5,
    tint: Some(|listing, row, key| match listing.table.subject(row).part {
        Part::Event(event) if key == "kind" && listing.analysis().project.log.events[event].kind.is_breakdown() => {
            Some(Role::Bad)
        }
        _ => None,
    }),
    commands: &[
        command("one-asset", "n", "Show one asset's events, or all again", one_asset).hint("one asset"),
        command("period", "P", "Set the period that the log covers", |app, _| Form::open(app, Path::of("observed"))),
    ],
    hints: &[("log-failure", "breakdown"), ("log-replacement", "replacement"), ("add", "other")],
    add: logging::any,
    ..Page::new("log", "Events", |request| tables::log::events(&request.analysis))
};

fn one_asset(app: &mut App, _: &str) {
    if app.cursor().filter.contains("tag:") {
        return rows::narrow_to(app, "tag", "");
    }
    structure::choose_asset(app, "Show the events of which asset?", |app, tag| {
        rows::narrow_to(app, "tag", tag);
        app.focus = Some(tag.into());
        Ok(())
    });
}

fn period(listing: &Listing) -> Panel {
    let (analysis, observed) = (listing.analysis(), listing.analysis().settings().observed);
    let line = observed.from.or(analysis.project.log.first_date).map(|from| {
        let to = observed.to.map_or(analysis.today, |to| to.min(analysis.today));
        let (start, end) = (
            if observed.from.is_none() { " (first event)" } else { "" },
            if to == analysis.today { " (today)" } else { "" },
        );
        Line::labelled(
            "Observed",
            format!("{from}{start} to {to}{end}, {}", count(days_between(from, to).max(0.0) as usize, "day")),
        )
    });
    Panel::text(line.into_iter().collect())
}

fn detail(listing: &Listing, row: usize, _: &Progress) -> Panel {
    let (analysis, Some(id)) = (listing.analysis(), listing.asset(row)) else { return Panel::default() };
    let (item, mut lines) = (analysis.of(id), vec![verdict(analysis, id)]);
    let before =
        listing.baseline().and_then(|before| Some(verdict(before, before.project.tree.find(&item.asset.tag)?)));
    lines.extend(before.filter(|before| *before != lines[0]).map(|before| before.and(Role::Changed, "  (before)")));
    let counted = format!(
        "{} in {}",
        count(item.record.failures() as usize, "failure"),
        count((item.record.years() * 365.0).round() as usize, "day")
    );
    let renewed = item.record.renewed.map(|new| format!("; last new on {new}")).unwrap_or_default();
    lines.push(Line::labelled(
        "Counted",
        format!("{counted}{}{renewed}", if item.asset.history.is_some() { ", with its history" } else { "" }),
    ));
    lines.extend(
        listing
            .table
            .column("note")
            .map(|note| note.show(row))
            .filter(|note| !note.is_empty())
            .map(|note| Line::labelled("Note", note)),
    );
    Panel::titled(listing.heading(id), lines)
}
