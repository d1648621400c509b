//! Exporting from the workbench, and copying to the user's clipboard.

use super::file_names::{complete_file, expand_home};
use crate::export::{self, Excerpt, FileFormat, Scope};
use crate::tables::Results;
use crate::text::count;
use crate::tui::app::{App, Errand};
use crate::tui::layers::{Menu, Prompt};
use crate::tui::snapshot::State;
use std::path::PathBuf;

#[derive(Clone, Copy, PartialEq)]
enum What {
    Table,
    Everything,
    Minutes,
}

pub fn export(app: &mut App, _: &str) {
    let Some(listing) = app.listing() else { return };
    let table = format!("This table as shown: {}, {}", listing.table.title, count(listing.rows.len(), "row"));
    let menu = Menu::new("Export what?", [""; 0])
        .answer('t', table, |app| ask_file(app, What::Table, "csv"))
        .answer('r', "The whole report, to read and print (HTML)", |app| ask_file(app, What::Everything, "html"))
        .answer('w', "Every table, as a workbook (xlsx)", |app| ask_file(app, What::Everything, "xlsx"))
        .answer('m', "Minutes of the changes (Markdown)", minutes)
        .answer('c', "The plan, as a calendar (ics)", |app| ask_file(app, What::Everything, "ics"));
    app.open(menu);
}

pub fn minutes(app: &mut App) {
    ask_file(app, What::Minutes, "md");
}

fn ask_file(app: &mut App, what: What, extension: &str) {
    let suffix = match what {
        What::Table => app.listing().map(|listing| format!("-{}", listing.table.name)).unwrap_or_default(),
        What::Minutes => format!("-minutes-{}", app.today),
        What::Everything => String::new(),
    };
    let project = app.session.document().file.clone().unwrap_or_else(|| super::files::suggested_name(app).into());
    let offered = format!("{}{suffix}.{extension}", project.with_extension("").display());
    let endings: Vec<_> = FileFormat::ALL.iter().map(|format| format!(".{}", format.extension())).collect();
    let help = if what == What::Minutes {
        String::new()
    } else {
        format!("The ending chooses the format: {}", endings.join(" "))
    };
    let accept = move |app: &mut App, name: &str| {
        let file = expand_home(name)?;
        let format = FileFormat::of_file(&file).or((what == What::Minutes).then_some(FileFormat::Markdown));
        let format = format.ok_or_else(|| format!("the ending names no format; use {}", endings.join(" ")))?;
        if file.exists() {
            let menu = Menu::new("Replace the file?", [format!("{} exists.", file.display())]);
            app.open(menu.answer('y', "Replace it", move |app| write(app, what, file, format)).answer(
                'n',
                "Keep it",
                |_| {},
            ));
        } else {
            write(app, what, file, format);
        }
        Ok(())
    };
    Prompt::new("Export to", help, accept).offering(offered).completing(|_, typed| complete_file(typed)).open(app);
}

fn write(app: &mut App, what: What, file: PathBuf, format: FileFormat) {
    let Some(listing) = app.listing() else { return };
    let (snapshot, opened) =
        (app.snapshot.clone(), State::new(app.session.opened(), app.today, Some(&app.snapshot.baseline)));
    app.in_background("Exporting", move |_| {
        let results = snapshot.results();
        let bytes = match what {
            What::Table => {
                export::render(&results, Scope::Table(Excerpt { table: &listing.table, rows: &listing.rows }), format)
            }
            What::Everything => export::render(&results, Scope::Everything, format),
            // The minutes cover the whole meeting, saved or not.
            What::Minutes => {
                Ok(export::minutes(&Results { before: Some(opened.analysis().clone()), ..results }).into_bytes())
            }
        };
        let written =
            bytes.and_then(|bytes| export::write_file(&file, &bytes).map_err(|problems| problems.to_string()));
        Box::new(move |app| match written {
            Ok(()) => app.say(format!("Wrote {}", file.display())),
            Err(reason) => app.warn(reason),
        })
    });
}

pub fn clipboard(app: &mut App, _: &str) {
    let Some(listing) = app.listing() else { return };
    app.in_background("Copying", move |_| {
        let text = export::clipboard(Excerpt { table: &listing.table, rows: &listing.rows });
        Box::new(move |app| {
            app.say(format!(
                "Sent {} to your clipboard, if your terminal allows that (OSC 52).",
                count(listing.rows.len(), "row")
            ));
            app.errands.push(Errand::Copy(text));
        })
    });
    app.wait_briefly_for_job();
}
