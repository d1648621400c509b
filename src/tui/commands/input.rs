//! Asking for a value, and making a change.

use super::naming::short_name;
use super::scoring::{Scoring, ask_scores, choose_expert, is_first_score};
use crate::project::schema::{Kind, Target};
use crate::project::units::{Unit, parse_number};
use crate::project::{Edit, Node, Path, Project, Step};
use crate::tables::Value;
use crate::tui::app::App;
use crate::tui::layers::{Form, Prompt, Suggestion};

impl App {
    /// Makes the edits as one undoable step. If they leave a needed value out, it is asked for first.
    pub fn change(&mut self, label: impl Into<String>, edits: Vec<Edit>) -> Result<(), String> {
        let (label, before) = (label.into(), self.session.project().clone());
        let focus = self.focus.as_ref().map(|tag| Path::asset(tag));
        let Err(problems) = self.session.edit(label.clone(), &edits) else {
            let after = self.session.project().clone();
            self.layers.iter_mut().for_each(|layer| layer.follow(&before, &after));
            if let Some(renamed) = focus.and_then(|path| after.same_place(&before, &path)) {
                self.focus = renamed.tag().map(Into::into);
            }
            self.say(label);
            return Ok(());
        };
        let missing = problems.list.iter().map(|problem| problem.missing.clone()).collect::<Option<Vec<_>>>();
        let unasked = |path: &Path| {
            edits.iter().all(|edit| edit.path() != path) && Kind::at(path).is_ok_and(|kind| kind.scalar().is_some())
        };
        let Some(path) =
            missing.filter(|paths| paths.len() < 5).and_then(|paths| paths.into_iter().next()).filter(unasked)
        else {
            return Err(problems.summary());
        };
        ask(self, &path.clone(), "", move |app, value| {
            if value.is_empty() {
                return Err("this value is needed too; Esc cancels the whole change".into());
            }
            let label = format!("{label}, {} {value}", last_key(&path));
            app.change(label, [&edits[..], &[Edit::assign(path.clone(), value)?]].concat())
        });
        Ok(())
    }

    /// As `change`, for a key with no prompt to show a refusal in.
    pub fn change_or_warn(&mut self, label: impl Into<String>, edits: Vec<Edit>) {
        let outcome = self.change(label, edits);
        self.or_warn(outcome);
    }

    /// Sets one field from typed text.
    pub fn set(&mut self, path: &Path, text: &str) -> Result<(), String> {
        let label = describe_set(self.session.project(), path, text);
        self.change(label, vec![Edit::assign(path.clone(), text)?])
    }
}

pub fn last_key(path: &Path) -> &str {
    path.key_at(path.0.len().saturating_sub(1)).unwrap_or_default()
}

/// "K11 interval: 295 d → 120 d".
pub fn describe_set(project: &Project, path: &Path, new: &str) -> String {
    let old = project.get(path).map(Node::show).or(default_of(path).map(Into::into));
    let brief = |text: &str| crate::tui::widgets::text::cut(text, 60);
    format!(
        "{}: {} → {}",
        short_name(project, path),
        old.as_deref().map_or("none".into(), brief),
        if new.trim().is_empty() { "none".into() } else { brief(new.trim()) }
    )
}

fn field_of(path: &Path) -> Option<&'static crate::project::schema::Field> {
    Kind::at(&path.parent()).ok()?.field(last_key(path)).ok()
}

/// An entry of a list or dictionary has no help of its own, and takes that of the whole.
pub fn help_of(path: &Path) -> &'static str {
    field_of(path).or_else(|| field_of(&path.parent())).map_or("", |field| field.help)
}

pub fn default_of(path: &Path) -> Option<&'static str> {
    field_of(path)?.default
}

/// The values that a field may take, where it has a list of them.
pub fn choices(project: &Project, path: &Path) -> Vec<Suggestion> {
    let words = |words: &[&str]| words.iter().map(|word| Suggestion::new(*word, "")).collect();
    let matrix = &project.settings.matrix;
    match Kind::at(path).ok().and_then(Kind::scalar) {
        Some(Kind::Keyword(all)) => words(all),
        Some(Kind::Truth) => words(&["true", "false"]),
        Some(Kind::Unit) => words(&Unit::SYMBOLS),
        Some(Kind::Reference(Target::Asset)) => {
            project.assets.iter().map(|asset| Suggestion::new(&*asset.tag, &*asset.name)).collect()
        }
        Some(Kind::Reference(Target::Frequency)) => (matrix.bands.iter().enumerate())
            .map(|(row, band)| {
                Suggestion::new(
                    &*band.name,
                    format!("{} MTBF {}", band.label, matrix.range(crate::project::model::Frequency(row as u8))).trim(),
                )
            })
            .collect(),
        Some(Kind::Reference(target)) => words(&project.choices(*target)),
        _ => Vec::new(),
    }
}

/// What the scores of a severity, occurrence or detection field mean.
fn scale(project: &Project, path: &Path) -> Option<Vec<Suggestion>> {
    let at = crate::project::model::Scores::KEYS
        .iter()
        .position(|key| *key == last_key(path))
        .filter(|_| path.key_at(0) == Some("assets"))?;
    Some(
        (1..=10)
            .map(|score| Suggestion::new(score.to_string(), project.settings.meaning(at, f64::from(score))))
            .collect(),
    )
}

/// Opens a prompt suited to the field at `path`, and hands over what the user accepts.
pub fn ask(app: &mut App, path: &Path, offered: &str, accept: impl Fn(&mut App, &str) -> Result<(), String> + 'static) {
    let title = short_name(app.session.project(), path);
    ask_as(app, title, path, offered, accept);
}

pub fn ask_as(
    app: &mut App,
    title: String,
    path: &Path,
    offered: &str,
    accept: impl Fn(&mut App, &str) -> Result<(), String> + 'static,
) {
    prompt_for(app.session.project(), title, path, offered, accept).open(app);
}

fn prompt_for(
    project: &Project,
    title: String,
    path: &Path,
    offered: &str,
    accept: impl Fn(&mut App, &str) -> Result<(), String> + 'static,
) -> Prompt {
    let kind = Kind::at(path).unwrap_or(&Kind::Text);
    let example = match kind {
        Kind::Duration(_) => ". A number and a unit: min, h, d, w, mo or y",
        Kind::Date => ". YYYY-MM-DD",
        Kind::List(_) => ". Separate entries with commas",
        _ => "",
    };
    let help = format!("{}{example}", help_of(path));
    // A bare number keeps the unit that the field had, or takes that of the item's life.
    let life_unit = || Some(project.asset(path.tag()?)?.life.as_ref()?.unit).filter(|_| last_key(path) == "interval");
    let unit = matches!(kind, Kind::Duration(_))
        .then(|| Node::text(offered).as_duration().map(|old| old.unit).or_else(life_unit))
        .flatten();
    let accept = move |app: &mut App, text: &str| {
        let text = unit
            .filter(|_| parse_number(text).is_ok())
            .map_or_else(|| text.trim().into(), |unit| format!("{} {}", text.trim(), unit.symbol()));
        kind.scalar()
            .filter(|_| !text.is_empty() && !text.starts_with('{'))
            .map_or(Ok(()), |kind| kind.check_text(&text))?;
        accept(app, &text)
    };
    let prompt = Prompt::new(title, help.trim_start_matches(". "), accept).offering(offered);
    let known_types = || {
        project
            .assets
            .iter()
            .map(|asset| asset.kind.as_str())
            .filter(|kind| !kind.is_empty())
            .collect::<std::collections::BTreeSet<_>>()
    };
    match (choices(project, path), scale(project, path)) {
        (_, Some(scores)) => prompt.completing(move |_, typed| {
            scores.iter().filter(|score| score.value.starts_with(typed.trim())).cloned().collect()
        }),
        _ if last_key(path) == "type" => {
            prompt.suggesting(known_types().into_iter().map(|kind| Suggestion::new(kind, "")).collect())
        }
        (all, _) if last_key(path) == "parent" => prompt.choosing(Vec::new()).completing(move |_, typed| match typed {
            "" => [Suggestion::new("", "none: at the top of the tree")].iter().chain(&all).cloned().collect(),
            _ => Suggestion::matching(&all, typed),
        }),
        (all, _) if all.is_empty() || matches!(kind, Kind::Reference(Target::Class)) => prompt.suggesting(all),
        (all, _) => prompt.choosing(all),
    }
}

/// Edits the field at `path`: a single value in a prompt, and anything larger in a form.
/// `shown` is offered where the field is not set, since the screen may show what it inherits.
pub fn edit(app: &mut App, path: Path, shown: Option<Value>) {
    let project = app.session.project();
    if let Some(each) = for_each_expert(project, &path) {
        return choose_expert(app, path, each);
    }
    if is_first_score(app, &path) {
        return ask_scores(app, vec![Scoring::of(path.parent())]);
    }
    let (value, kind) = (project.get(&path), Kind::at(&path).unwrap_or(&Kind::Any));
    if kind.scalar().is_none() || value.is_some_and(|value| value.as_str().is_none()) {
        return Form::open(app, path);
    }
    let inherited = shown.map(|shown| as_typed(&shown)).filter(|text| kind.check_text(text).is_ok());
    let offered = value.map(Node::show).or(inherited).or(default_of(&path).map(Into::into)).unwrap_or_default();
    let title = short_name(project, &path);
    let in_detail = in_detail(&path, kind);
    let accept = {
        let path = path.clone();
        move |app: &mut App, text: &str| app.set(&path, text)
    };
    let prompt = prompt_for(project, title, &path, &offered, accept);
    match in_detail {
        Some(words) => prompt.or_else(words, move |app| Form::open(app, path.clone())),
        None => prompt,
    }
    .open(app);
}

/// The choice that opens a field's parts, where it may be either one word or several fields.
fn in_detail(path: &Path, kind: &Kind) -> Option<&'static str> {
    matches!(kind, Kind::Either { .. }).then(|| if last_key(path) == "matrix" { "your own" } else { "by category" })
}

/// A cell's value as the user would type it.
pub fn as_typed(value: &Value) -> String {
    match value {
        Value::Unknown => String::new(),
        Value::Number(number) => crate::text::number::significant(*number, 6),
        Value::Truth(truth) => truth.to_string(),
        other => other.show(crate::tables::Format::Text),
    }
}

/// A path through `ratings[*]` stands for one path for each expert.
pub fn for_each_expert(project: &Project, path: &Path) -> Option<Vec<(String, Path)>> {
    let at = path
        .0
        .iter()
        .position(|step| *step == Step::Name("*".into()))
        .filter(|&at| path.key_at(at.wrapping_sub(1)) == Some("ratings"))?;
    let rated =
        project.get(&path.start(at)).map(Node::entries).unwrap_or_default().iter().map(|(name, _)| name.as_str());
    let experts = Some(project.choices(Target::Expert))
        .filter(|declared| !declared.is_empty())
        .unwrap_or_else(|| rated.collect());
    let own = |name: &str| Path([&path.0[..at], &[Step::Name(name.into())], &path.0[at + 1..]].concat());
    Some(experts.into_iter().map(|name| (name.into(), own(name))).collect())
}

pub fn undo(app: &mut App, _: &str) {
    let outcome = app.session.undo();
    report(app, outcome, "Undid", "Nothing to undo.");
}

pub fn redo(app: &mut App, _: &str) {
    let outcome = app.session.redo();
    report(app, outcome, "Redid", "Nothing to redo.");
}

fn report(app: &mut App, outcome: Result<Option<String>, String>, done: &str, nothing: &str) {
    match outcome {
        Ok(Some(label)) => app.say(format!("{done} {label}")),
        Ok(None) => app.say(nothing),
        Err(reason) => app.warn(reason),
    }
}
