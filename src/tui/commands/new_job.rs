//! Adding a job to an item, to the items shown, or to a class.

use super::asking::{Fields, ask_as, interview};
use crate::project::model::{JobKind, Keyword};
use crate::project::{Edit, Node, Path};
use crate::text::{count, fold, same};
use crate::tui::app::App;
use crate::tui::layers::{Prompt, Suggestion};
use std::collections::BTreeSet;
use std::rc::Rc;

/// Asks who gets the job, and hands over their name and their lists of jobs.
pub fn choose_owners(app: &mut App, title: &str, then: impl Fn(&mut App, String, Vec<Path>) + 'static) {
    let (selected, shown) = (app.asset(), app.assets_shown());
    let project = app.session.project().clone();
    if project.assets.is_empty() {
        return app.warn(app.around.keymap.fill_in("There are no assets yet: press {assets}, then {add}."));
    }
    let shown: Vec<_> = shown.into_iter().filter(|&id| project.assets[id].is_item()).collect();
    let all_shown = format!("all {} shown", count(shown.len(), "item"));
    let of_asset = |id: usize| Suggestion::new(&*project.assets[id].tag, &*project.assets[id].name);
    let of_class = |class: &str| Suggestion::new(format!("class {class}"), "every item of this class, now and later");
    let own_class = selected.and_then(|id| project.assets[id].class.as_deref());
    let classes: BTreeSet<_> = project
        .settings
        .names
        .classes
        .all()
        .iter()
        .map(|name| name.as_str())
        .filter(|name| own_class.is_none_or(|own| !same(own, name)))
        .collect();
    let listed = (selected.map(of_asset).into_iter())
        .chain(own_class.map(of_class))
        .chain((shown.len() > 1).then(|| Suggestion::new(&all_shown, "each gets a job of its own")))
        .chain(classes.into_iter().map(of_class))
        .chain((0..project.assets.len()).filter(|&id| Some(id) != selected).map(of_asset))
        .collect();
    let accept = move |app: &mut App, answer: &str| {
        let owners = match (project.tree.find(answer), answer.strip_prefix("class ")) {
            (Some(id), _) => vec![project.path_of(id)],
            (_, Some(class)) if !class.trim().is_empty() => vec![Path::of("classes").name(class.trim())],
            _ if answer == all_shown => shown.iter().map(|&id| project.path_of(id)).collect(),
            _ => return Err("choose one from the list".into()),
        };
        then(app, answer.into(), owners.into_iter().map(|owner| owner.key("jobs")).collect());
        Ok(())
    };
    Prompt::new(title, "", accept).choosing(listed).open(app);
}

pub fn ask(app: &mut App) {
    choose_owners(app, "New job: for what?", ask_for);
}

/// Only ever offered, for the user to confirm.
fn likely_kind(name: &str) -> JobKind {
    match fold(name).split_whitespace().next().unwrap_or_default() {
        "inspect" | "check" | "measure" | "examine" => JobKind::Inspect,
        "test" | "try" => JobKind::Test,
        "overhaul" => JobKind::Overhaul,
        _ if same(name, "replace") || same(name, "renew") => JobKind::Replace,
        _ => JobKind::Service,
    }
}

pub fn ask_for(app: &mut App, owner: String, lists: Vec<Path>) {
    let Some(first) = lists.first().cloned() else { return };
    let (list, owner) = (first.clone(), Rc::new((owner, lists)));
    let ask_kind = move |app: &mut App, fields: Fields| {
        let (owner, list) = (owner.clone(), list.clone());
        let offered = likely_kind(&fields[0].1.to_text()).word().into();
        let finish = move |app: &mut App, mut fields: Fields| {
            fields.retain(|(key, value)| (*key, value.as_str()) != ("kind", Some(JobKind::Service.word())));
            ask_last(app, owner.0.clone(), owner.1.clone(), fields);
            Ok(())
        };
        interview(app, "job", list, vec![("kind", offered)], fields, Rc::new(finish));
        Ok(())
    };
    interview(
        app,
        "job",
        first,
        vec![("name", String::new()), ("every", String::new())],
        Vec::new(),
        Rc::new(ask_kind),
    );
}

fn ask_last(app: &mut App, owner: String, lists: Vec<Path>, fields: Fields) {
    let path = lists[0].clone().position(0).key("last.date");
    ask_as(
        app,
        "New job: when was it last done? Enter alone if you do not know".into(),
        &path,
        "",
        move |app, date| {
            let last = (!date.is_empty()).then(|| ("last", Node::map([("date", Node::text(date))])));
            add(app, &owner, &lists, Node::map(fields.iter().cloned().chain(last)))
        },
    );
}

pub fn add(app: &mut App, owner: &str, lists: &[Path], job: Node) -> Result<(), String> {
    let (name, project) = (job.at("name").to_text(), app.session.project());
    // Once one class is declared, every class in use must be.
    let labels = project.assets.iter().filter_map(|asset| asset.class.as_deref());
    let undeclared: BTreeSet<_> =
        labels.filter(|class| lists[0].tag().is_none() && project.settings.class(class).is_none()).collect();
    let declare = undeclared
        .into_iter()
        .map(|class| Edit::Set { path: Path::of("classes").name(class.trim()), value: Node::Map(Default::default()) });
    let edits = declare.chain(lists.iter().map(|list| Edit::Add { path: list.clone(), value: job.clone() })).collect();
    app.change(format!("add job {name} to {owner}"), edits)?;
    if let Some(tag) = lists[0].tag() {
        app.select_job(tag, &name);
    }
    Ok(())
}
