//! Taking in what someone else wrote, and edits that were never saved. Only a clash on one field is asked about.

use crate::project::Document;
use crate::project::edit::{Clash, Keep, Rulings};
use crate::project::session::journal::Abandoned;
use crate::text::count;
use crate::tui::app::App;
use crate::tui::background::Lane;
use crate::tui::layers::Menu;
use crate::tui::look::Role;
use crate::tui::widgets::text::Line;
use std::rc::Rc;

/// Starts reading the file if it has changed on disk.
pub fn watch(app: &mut App) {
    let document = app.session.document();
    let busy = app.is_busy(Lane::Project) || app.incoming.is_some() || !app.layers.is_empty();
    let Some((stamp, file)) =
        document.is_stale().filter(|stamp| !busy && Some(stamp) != app.passed_over.as_ref()).zip(document.file.clone())
    else {
        return;
    };
    app.passed_over = Some(stamp);
    app.in_background("Reading the changed file", move |progress| {
        let read = Document::open_with_progress(&file, progress);
        Box::new(move |app| match read {
            Ok(document) => app.incoming = Some(document),
            Err(problems) => app.warn(format!(
                "The file changed but cannot be read, so the last good one is shown. {}",
                problems.to_string().lines().next().unwrap_or_default()
            )),
        })
    });
}

pub fn take_in_incoming(app: &mut App) {
    if !app.is_busy(Lane::Project)
        && let Some(document) = app.incoming.take()
    {
        // A popup that came back now could point at another entry than before.
        app.escaped = None;
        take_in(app, Rc::new(document), Rulings::default());
    }
}

fn take_in(app: &mut App, document: Rc<Document>, rulings: Rulings) {
    let differs = document.project.root() != app.session.baseline().root();
    let warning = document.reading_warning().filter(|_| app.session.document().reading_warning().is_none());
    match (app.session.take_in(&document, &rulings), warning) {
        (Ok(()), Some(warning)) => app.warn(warning),
        (Ok(()), None) if differs => app.say("The file changed on disk, and its changes are now in view."),
        (Ok(()), None) => {}
        (Err(clash), _) => ask(app, &clash, rulings, move |app, rulings| take_in(app, document.clone(), rulings)),
    }
}

pub(super) fn ask(app: &mut App, clash: &Clash, rulings: Rulings, retry: impl Fn(&mut App, Rulings) + 'static) {
    let retry = Rc::new(retry);
    let rule = |keep: Keep, all: bool| {
        let (retry, mut rulings) = (retry.clone(), rulings.clone());
        rulings.by_path.insert(clash.path.clone(), keep);
        rulings.otherwise = all.then_some(keep).or(rulings.otherwise);
        move |app: &mut App| retry(app, rulings)
    };
    let mine = Line::labelled("Your edit", &clash.mine);
    let menu = match &clash.theirs {
        Ok(theirs) => Menu::new(
            "Someone else changed the same field",
            [mine, Line::labelled("The file now has", if theirs.is_empty() { "nothing there" } else { theirs })],
        )
        .answer('m', "Keep mine", rule(Keep::Mine, false))
        .answer('t', "Keep theirs", rule(Keep::Theirs, false))
        .answer('M', "Keep mine in every clash", rule(Keep::Mine, true))
        .answer('T', "Keep theirs in every clash", rule(Keep::Theirs, true)),
        Err(reason) => Menu::new("An edit no longer fits the file", [mine, Line::labelled("But", reason)]).answer(
            'd',
            "Drop that edit, and keep the others",
            rule(Keep::Theirs, false),
        ),
    };
    let later = |app: &mut App| {
        app.warn(
            app.around
                .keymap
                .fill_in("Nothing was merged or lost. {save} asks again; {save-as} saves under another name."),
        )
    };
    app.open(menu.answer('l', "Decide later", later).on_escape(later));
}

/// Offers each abandoned journal in turn, oldest first.
pub(super) fn offer_recovery(app: &mut App, mut journals: Vec<Abandoned>) {
    if journals.is_empty() {
        return;
    }
    let (journal, rest) = (Rc::new(journals.remove(0)), Rc::new(std::cell::Cell::new(journals)));
    let when =
        jiff::ZonedDateTime::try_from(journal.written).map(|time| time.strftime(" on %Y-%m-%d at %H:%M").to_string());
    let mut lines = vec![Line::from(format!(
        "{} went unsaved{}:",
        count(journal.changes.len(), "change"),
        when.unwrap_or_default()
    ))];
    lines.extend(
        journal.changes.iter().rev().take(5).rev().map(|change| Line::of(Role::Changed, format!("  {}", change.label))),
    );
    lines
        .extend(journal.former_file.iter().map(|file| Line::from(format!("They were made in {file}, which is gone."))));
    let (unwanted, others) = (journal.clone(), rest.clone());
    let menu = Menu::new("Recover unsaved work?", lines)
        .answer('r', "Recover them", move |app| recover(app, journal, Rulings::default(), rest))
        .answer('l', "Not now: ask again next time", |_| {})
        .answer('D', "Discard them", move |app| {
            unwanted.discard();
            offer_recovery(app, others.take());
        });
    app.open(menu);
}

fn recover(app: &mut App, journal: Rc<Abandoned>, rulings: Rulings, rest: Rc<std::cell::Cell<Vec<Abandoned>>>) {
    match app.session.recover(&journal, &rulings) {
        Ok(()) => {
            app.say(app.around.keymap.fill_in("Recovered. {changes} lists the changes, and {save} saves them."));
            offer_recovery(app, rest.take());
        }
        Err(clash) => {
            ask(app, &clash, rulings, move |app, rulings| recover(app, journal.clone(), rulings, rest.clone()))
        }
    }
}
