//! Quick entry of events.

use super::asking::interview;
use super::entries::log_using_stock;
use crate::project::model::{EventKind, Keyword};
use crate::project::units::Date;
use crate::project::{Node, Path};
use crate::tables::Part;
use crate::tui::app::App;
use crate::tui::layers::Menu;
use crate::typed::spelt_out;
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
        let (tag, date) = (answers.at("tag").to_text(), answers.at("date").as_date().unwrap_or(app.today));
        if kind == Some(EventKind::Failure) {
            ask_outcome(app, &tag, date);
            return Ok(());
        }
        let kind = kind.or(EventKind::read(answers.at("kind"))).ok_or("choose a kind from the list")?;
        if kind == EventKind::Deferral {
            return Err(app.around.keymap.fill_in("a job is deferred from the Plan: press Esc, {plan}, then {defer}"));
        }
        log(app, &tag, &[kind], date)
    };
    interview(app, kind.map_or("event", Keyword::word), Path::of("events"), questions, Vec::new(), Rc::new(finish));
}

/// Taking a repair for a new part would start its age afresh. The likelier answer comes first.
fn ask_outcome(app: &mut App, tag: &str, date: Date) {
    use EventKind::{Failure, Repair, Replacement};
    let Some(asset) = app.session.project().asset(tag) else { return };
    // A failure alone leaves a repaired machine as old as it was.
    let renewal: &[_] = if asset.repaired { &[Failure, Replacement] } else { &[Failure] };
    let mut outcomes = [
        ('n', "Replaced: a new one was fitted, and its age starts again", renewal),
        ('r', "Repaired: it is as old as it was before", &[Repair]),
    ];
    if asset.repaired {
        outcomes.reverse();
    }
    let broke = format!("{} broke down on {}.", asset.heading(), spelt_out(date));
    let menu = outcomes.into_iter().fold(Menu::new("What was done?", [broke]), |menu, (key, words, kinds)| {
        let tag = tag.to_string();
        menu.answer(key, words, move |app| {
            let outcome = log(app, &tag, kinds, date);
            app.or_warn(outcome);
        })
    });
    app.open(menu);
}

/// Logs an event, and offers to widen the period observed if it would not count.
pub fn log(app: &mut App, tag: &str, kinds: &[EventKind], date: Date) -> Result<(), String> {
    if let Some(scenario) = app.session.scenario().filter(|_| app.session.current().asset(tag).is_none()) {
        return Err(format!("events go to the baseline, and only scenario {scenario} has {tag}; adopt it first"));
    }
    if kinds == [EventKind::Reading] {
        super::readings::ask_next(app, vec![tag.into()], date);
        return Ok(());
    }
    let selected = app.asset();
    let project = app.session.project();
    let (events, widen) = (
        kinds.iter().map(|&kind| project.log_event(tag, kind, date, &[])).collect(),
        project.widen_observed(tag, date),
    );
    let what: Vec<_> = kinds.iter().map(|kind| kind.word()).collect();
    log_using_stock(app, format!("log {} of {tag} on {date}", what.join(" and ")), events)?;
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
