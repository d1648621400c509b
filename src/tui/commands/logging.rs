//! Quick entry of events.

use super::asking::interview;
use crate::project::model::{EventKind, Keyword};
use crate::project::units::Date;
use crate::project::{Node, Path};
use crate::tables::Part;
use crate::tui::app::App;
use crate::tui::layers::Menu;
use std::rc::Rc;

pub fn failure(app: &mut App, _: &str) {
    ask(app, Some(EventKind::Failure));
}

pub fn replacement(app: &mut App, _: &str) {
    ask(app, Some(EventKind::Replacement));
}

pub fn any(app: &mut App) {
    ask(app, None);
}

/// The selected asset and today are offered, so that Enter alone goes on.
fn ask(app: &mut App, kind: Option<EventKind>) {
    if app.session.project().assets.is_empty() {
        return app.warn(app.around.keymap.fill_in("There are no assets yet: press {assets}, then {add}."));
    }
    let tag = app.asset().map(|id| app.session.project().assets[id].tag.to_string()).unwrap_or_default();
    let mut questions = vec![("tag", tag), ("date", app.today.to_string())];
    questions.extend(kind.is_none().then(|| ("kind", "failure".into())));
    let finish = move |app: &mut App, answers: Vec<(&str, Node)>| {
        let answers = Node::map(answers);
        let kind = kind.or(EventKind::read(answers.at("kind"))).ok_or("choose a kind from the list")?;
        if kind == EventKind::Deferral {
            return Err(app.around.keymap.fill_in("a job is deferred from the Plan: press Esc, {plan}, then {defer}"));
        }
        log(app, &answers.at("tag").to_text(), kind, answers.at("date").as_date().unwrap_or(app.today))
    };
    interview(app, kind.map_or("event", Keyword::word), Path::of("events"), questions, Vec::new(), Rc::new(finish));
}

/// Logs an event, and offers to widen the period observed if it would not count.
pub fn log(app: &mut App, tag: &str, kind: EventKind, date: Date) -> Result<(), String> {
    if let Some(scenario) = app.session.scenario().filter(|_| app.session.current().asset(tag).is_none()) {
        return Err(format!("events go to the baseline, and only scenario {scenario} has {tag}; adopt it first"));
    }
    if kind == EventKind::Reading {
        super::readings::ask_next(app, vec![tag.into()], date);
        return Ok(());
    }
    let selected = app.asset();
    let project = app.session.project();
    let (event, widen) = (project.log_event(tag, kind, date, &[]), project.widen_observed(tag, date));
    app.change(format!("log {} of {tag} on {date}", kind.word()), vec![event])?;
    let last = app.session.project().log.events.len().saturating_sub(1);
    // The cursor goes to it, so that its new figures show and the next event is offered for the same asset.
    if app.page().id == "log" {
        app.select(tag, Part::Event(last));
    } else if selected != app.session.project().tree.find(tag) {
        app.select(tag, Part::Whole);
    }
    match widen {
        _ if date > app.today => app.warn(format!("Logged, but {date} is in the future, so it does not count yet.")),
        Some(widen) => {
            let why = format!(
                "{date} is outside the period observed, so it does not count toward MTBF. Widen the period only if the log is complete up to then."
            );
            let label = format!("{} → {date}", widen.path());
            let menu = Menu::new("Count this event?", [why])
                .answer('y', format!("Widen it: {label}"), |app| app.change_or_warn(label, vec![widen]));
            app.open(menu.answer('n', "Leave the period as it is", |_| {}));
        }
        None => {}
    }
    Ok(())
}
