//! Saving and quitting. Whatever goes wrong, the edits stay in hand.

use super::merging::{ask, take_in_incoming};
use crate::project::edit::Rulings;
use crate::project::session::SaveJob;
use crate::project::{Document, Saved};
use crate::text::count;
use crate::tui::app::{App, Errand};
use crate::tui::background::Lane;
use crate::tui::commands::file_names::{complete_file, expand_home};
use crate::tui::config::recent;
use crate::tui::layers::{Menu, Prompt};
use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

/// What the user is waiting to do once the save is done.
#[derive(Clone, Copy, PartialEq)]
enum After {
    Stay,
    Quit,
}

pub fn save(app: &mut App, file: &str) {
    if file.is_empty() { save_then(app, After::Stay) } else { save_as(app, file) }
}

pub fn save_and_quit(app: &mut App) {
    save_then(app, After::Quit);
}

fn refused(app: &mut App) -> bool {
    if app.around.read_only {
        app.warn(
            app.around
                .keymap
                .fill_in("Opened with --read-only, so nothing is saved. {export} exports the changes as minutes."),
        );
    }
    app.around.read_only
}

fn save_then(app: &mut App, after: After) {
    app.finish_jobs();
    match app.session.document().file.is_some() {
        _ if refused(app) => {}
        false => ask_name(app, after),
        true => start(app, None, after),
    }
}

pub fn save_as(app: &mut App, file: &str) {
    match expand_home(file) {
        _ if refused(app) => {}
        Ok(file) => start(app, Some(file), After::Stay),
        Err(_) => ask_name(app, After::Stay),
    }
}

/// A file name made from the project's name.
pub fn suggested_name(app: &App) -> String {
    let name = deunicode::deunicode(&app.session.project().settings.name).to_lowercase();
    let words: Vec<_> =
        name.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty()).take(4).collect();
    format!("{}.yaml", if words.is_empty() { "project".into() } else { words.join("-") })
}

fn ask_name(app: &mut App, after: After) {
    let accept = move |app: &mut App, name: &str| {
        let file = expand_home(name)?;
        let file = if file.extension().is_none() && !file.exists() { file.with_extension("yaml") } else { file };
        if file.exists() {
            return Err(format!("{} exists, and is never overwritten; choose another name", file.display()));
        }
        start(app, Some(file), after);
        Ok(())
    };
    Prompt::new("Save as", "A new file for the project", accept)
        .offering(suggested_name(app))
        .completing(|_, typed| complete_file(typed).into_iter().filter(|name| name.value.ends_with('/')).collect())
        .open(app);
}

fn start(app: &mut App, new_file: Option<PathBuf>, after: After) {
    app.finish_jobs();
    run(app, Arc::new(app.session.start_save(new_file)), Rulings::default(), after);
}

/// A clash is asked about at once, over any popup, and the same job is then run again.
fn run(app: &mut App, job: Arc<SaveJob>, rulings: Rulings, after: After) {
    app.in_background("Saving", move |_| {
        let outcome = job.run(&rulings);
        Box::new(move |app| match outcome {
            Ok(Saved::Done { mine, merged }) => {
                app.session.finish_save(&job, mine);
                tell_saved(app, merged.map(|merged| *merged));
                if after == After::Quit {
                    quit(app, "");
                }
            }
            Ok(Saved::Clash(clash)) => {
                ask(app, &clash, rulings, move |app, rulings| run(app, job.clone(), rulings, after))
            }
            Err(problems) => {
                let reasons = problems.to_string();
                let lines = reasons.lines().take(4).chain(["The file is as it was, and your edits are still here."]);
                let menu = Menu::new("Not saved", lines).answer('a', "Save as…", move |app| ask_name(app, after));
                let menu = menu.answer('t', "Try again", move |app| save_then(app, after));
                app.open(menu.answer('n', "Go on working", |_| {}));
            }
        })
    });
    app.wait_briefly_for_job();
}

/// Someone else's changes, if the save has `merged` any, come into view once no popup is open.
fn tell_saved(app: &mut App, merged: Option<Document>) {
    let written = merged.as_ref().unwrap_or(app.session.document());
    let (file, warning) = (written.file.clone().unwrap_or_default(), written.saving_warning());
    recent::note(app.around.state_folder.as_deref(), &file);
    let has_more = written.project.root() != app.session.baseline().root();
    let saved = format!("Saved {}{}", file.display(), if has_more { ", with someone else's changes" } else { "" });
    app.incoming = merged;
    if app.layers.is_empty() {
        take_in_incoming(app);
    }
    match warning {
        Some(warning) => app.warn(format!("{saved}. {warning}")),
        None => app.say(saved),
    }
}

pub fn quit(app: &mut App, _: &str) {
    let open_popups = app.layers.len();
    app.finish_jobs();
    app.attend();
    // A save that has just failed or clashed has something to ask first.
    if app.layers.len() > open_popups {
        return;
    }
    app.wait_for_lane(Lane::Export, Duration::from_millis(500));
    if app.is_busy(Lane::Export) {
        let menu = Menu::new("Quit?", ["An export is still being written."]).answer('c', "Let it finish", |_| {});
        return app.open(menu.answer('q', "Drop the export and quit", quit_if_saved));
    }
    quit_if_saved(app);
}

fn quit_if_saved(app: &mut App) {
    let leave = |app: &mut App| {
        app.session.journal().discard();
        app.errands.push(Errand::Quit);
    };
    if !app.session.is_unsaved() {
        return leave(app);
    }
    let changes = count(crate::tui::views::changes::runs(app.session.pending()).len(), "unsaved change");
    let menu = Menu::new("Quit?", [format!("You have {changes}.")]);
    let menu = if app.around.read_only { menu } else { menu.answer('w', "Save and quit", save_and_quit) };
    let menu = menu.answer('c', "Go on working", |_| {}).answer('d', "Discard them and quit", leave);
    let kept = app.session.journal().sync();
    app.open(if kept {
        menu.answer('l', "Quit, and offer them again next time", |app| app.errands.push(Errand::Quit))
    } else {
        menu
    });
}
