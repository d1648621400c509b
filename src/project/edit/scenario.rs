//! Scenarios: named lists of edits, kept in the file beside the baseline.

use super::Edit;
use super::draft::Draft;
use super::locate::{describe_place, list_and_place};
use super::references::{Renaming, renamed_in_edit};
use crate::project::problem::{Place, Problem};
use crate::project::schema::{Kind, Target, check};
use crate::project::{Node, Path, Project, Step};
use crate::text::{fold, nearest, quoted, same};
use compact_str::CompactString;
use foldhash::{HashMap, HashSet};

/// Only this many skipped edits get a "did you mean": each takes a pass over all the names, and few are read.
const MOST_SUGGESTED: usize = 20;

/// A scenario played on the baseline.
pub struct Applied {
    pub project: Project,
    pub edits: Vec<Edit>,
    /// The edits that no longer apply, each with the reason.
    pub skipped: Vec<String>,
    /// The entries that skipped edits would have added or renamed. Another entry of that name is not the one meant.
    /// Each stands under its folded path.
    never_made: HashMap<CompactString, Path>,
}

/// The form of each edit is part of the format; whether it still applies is only a finding.
pub fn check_scenarios(root: &Node, problems: &mut Vec<Problem>) {
    let (list, mut names) = (Place::Top.key("scenarios"), HashSet::default());
    for (at, scenario) in root.at("scenarios").items().iter().enumerate() {
        let (place, name) = (list.index(at), scenario.at("name").to_text());
        if !names.insert(fold(&name)) {
            problems.push(place.key("name").problem(format!("two scenarios are called {}; rename one", quoted(&name))));
        }
        for (at, edit) in scenario.at("edits").items().iter().enumerate() {
            let problem = Edit::from_node(edit).err().map(|message| place.key("edits").index(at).problem(message));
            problems
                .extend(problem.filter(|new| problems.iter().rev().take(50).all(|known| known.message != new.message)));
        }
    }
}

impl Project {
    pub fn scenario_names(&self) -> impl Iterator<Item = &str> {
        self.root().at("scenarios").items().iter().filter_map(|scenario| scenario.at("name").as_str())
    }

    pub fn scenario(&self, name: &str) -> Result<&Node, String> {
        let scenarios = self.root().at("scenarios").items();
        scenarios.iter().find(|scenario| same(&scenario.at("name").to_text(), name)).ok_or_else(|| {
            let cure = match nearest(name, self.scenario_names()) {
                Some(near) => format!("did you mean {}?", quoted(near)),
                None if scenarios.is_empty() => "this project has none".into(),
                None => format!("choose from {}", self.scenario_names().collect::<Vec<_>>().join(", ")),
            };
            format!("there is no scenario {}; {cure}", quoted(name))
        })
    }

    /// A sentence for each edit, of any scenario, that no longer applies to the baseline.
    pub fn stale_scenario_edits(&self) -> Vec<String> {
        let baseline = self.baseline.as_deref().unwrap_or(self);
        let (scenarios, mut sentences) = (baseline.root().at("scenarios").items(), Vec::new());
        let bare = (!scenarios.is_empty()).then(|| baseline.without_scenarios()).flatten();
        for scenario in scenarios {
            let stage = bare.as_ref().filter(|_| !edits_scenarios(scenario)).unwrap_or(baseline);
            let skipped = stage.play(scenario, sentences.len()).into_iter().flat_map(|applied| applied.skipped);
            let name = quoted(&scenario.at("name").to_text());
            sentences
                .extend(skipped.map(|edit| format!("Scenario {name} skips an edit that no longer applies: {edit}")));
        }
        sentences
    }

    pub fn under_scenario(&self, name: &str) -> Result<Applied, String> {
        let mut applied = self.play(self.scenario(name)?, 0)?;
        applied.project.baseline = Some(std::sync::Arc::new(self.clone()));
        Ok(applied)
    }

    /// Every check of a project goes through all its scenarios, so many checks in a row are made without them.
    fn without_scenarios(&self) -> Option<Project> {
        let rest = self.root().entries().iter().filter(|(key, _)| !same(key, "scenarios"));
        Project::from_node(Node::map(rest.cloned()), Some(self)).ok()
    }

    /// `reported` is how many edits of other scenarios were skipped before.
    fn play(&self, scenario: &Node, reported: usize) -> Result<Applied, String> {
        let mut applied =
            Applied { project: self.clone(), edits: Vec::new(), skipped: Vec::new(), never_made: HashMap::default() };
        let mut draft = Draft::new(self);
        for node in scenario.at("edits").items() {
            draft.suggests = reported + applied.skipped.len() < MOST_SUGGESTED;
            let edit = Edit::from_node(node)?;
            let taken = made_by(&edit)
                .filter(|made| made.tag().is_some() && !within(edit.path(), made) && draft.get(made).is_some());
            let obstacle = node.get("stale").map(Node::show).or(taken.map(|_| "another asset has that tag".into()));
            match obstacle.or_else(|| applied.obstacle(&edit)).map_or_else(|| draft.apply(&edit), Err) {
                Ok(()) => applied.edits.push(edit),
                Err(reason) => applied.skip(&edit, &reason),
            }
        }
        if applied.edits.is_empty() {
            return Ok(applied);
        }
        match Project::from_node(draft.root, Some(self)) {
            Ok(project) => applied.project = project,
            Err(_) => {
                let bare = self.without_scenarios().filter(|_| !edits_scenarios(scenario));
                applied.project = bare.unwrap_or(applied.project);
                applied.keep_what_is_valid();
                let mut draft = Draft::new(self);
                applied.edits.iter().try_for_each(|edit| draft.apply(edit))?;
                applied.project = Project::from_node(draft.root, Some(self)).map_err(|problems| problems.summary())?;
            }
        }
        Ok(applied)
    }
}

fn edits_scenarios(scenario: &Node) -> bool {
    let mut edits = scenario.at("edits").items().iter().filter_map(|edit| Edit::from_node(edit).ok());
    edits.any(|edit| edit.path().key_at(0).is_some_and(|key| same(key, "scenarios")))
}

/// The entry that an edit adds or gives a new name.
fn made_by(edit: &Edit) -> Option<Path> {
    let path = edit.path();
    let (list, name) = match edit {
        Edit::Add { value, .. } => {
            let list = list_and_place(path).0;
            let name = Kind::at(&list).ok()?.entry()?.name_of(value)?;
            (list, name)
        }
        Edit::Rename { to, .. } => (path.parent(), to.as_str()),
        Edit::Set { value, .. } if matches!(Kind::at(path), Ok(Kind::Name)) => {
            let is_field = matches!(path.0.last()?, Step::Key(_));
            (path.start(path.0.len() - 1 - usize::from(is_field)), value.as_str()?)
        }
        _ => return None,
    };
    Some(list.name(name))
}

/// Every scalar inside `node`.
fn texts(node: &Node) -> Box<dyn Iterator<Item = &str> + '_> {
    let inner = node.items().iter().chain(node.entries().iter().map(|(_, value)| value));
    Box::new(node.as_str().into_iter().chain(inner.flat_map(texts)))
}

fn within(path: &Path, entry: &Path) -> bool {
    path.0.len() >= entry.0.len() && same(&path.start(entry.0.len()).to_string(), &entry.to_string())
}

impl Applied {
    fn skip(&mut self, edit: &Edit, reason: &str) {
        self.skipped.push(format!("{edit}: {reason}"));
        let made = made_by(edit).filter(|made| !within(edit.path(), made));
        self.never_made.extend(made.map(|made| (fold(&made.to_string()), made)));
    }

    fn obstacle(&self, edit: &Edit) -> Option<String> {
        if self.never_made.is_empty() {
            return None;
        }
        let lost = |path: &Path| self.never_made.get(&fold(&path.to_string()));
        let destination = if let Edit::Move { to, .. } = edit { Some(to) } else { None };
        let mut paths = [edit.path()].into_iter().chain(destination);
        let on_the_way = paths.find_map(|path| (1..=path.0.len()).find_map(|steps| lost(&path.start(steps))));
        let refers_to = |tag: &&str| {
            let probe = Renaming { target: Target::Asset, old: (*tag).into(), new: Some(CompactString::default()) };
            lost(&Path::asset(tag)).is_some() && renamed_in_edit(edit.clone(), &probe) != *edit
        };
        let referred_to = || match edit {
            Edit::Set { value, .. } | Edit::Add { value, .. } => lost(&Path::asset(texts(value).find(refers_to)?)),
            _ => None,
        };
        on_the_way.or_else(referred_to).map(|entry| format!("the edit that made {entry} was skipped"))
    }

    /// What is wrong with a single value in itself, which takes no pass over the project to find.
    fn misfit(&self, edit: &Edit) -> Option<String> {
        let Edit::Set { path, value: value @ (Node::Text(_) | Node::Literal(_)) } = edit else { return None };
        let mut problems = Vec::new();
        check(value, Kind::at(path).ok()?, &Place::Top, &mut problems);
        Some(format!("{}: {}", describe_place(self.project.root(), path), problems.pop()?.message))
    }

    /// Takes the edits in turn. One that only lacks a value may be completed by those that follow it.
    fn keep_what_is_valid(&mut self) {
        let mut incomplete: Vec<Edit> = Vec::new();
        let mut cause = String::new();
        for edit in std::mem::take(&mut self.edits) {
            if let Some(reason) = self.obstacle(&edit).or_else(|| self.misfit(&edit)) {
                self.skip(&edit, &reason);
                continue;
            }
            incomplete.push(edit);
            match self.project.edited(&incomplete) {
                Ok(project) => {
                    self.project = project;
                    self.edits.append(&mut incomplete);
                }
                Err(problems)
                    if problems.list.iter().all(|problem| problem.missing.is_some()) && incomplete.len() < 8 =>
                {
                    cause = problems.summary()
                }
                Err(problems) => incomplete.drain(..).for_each(|edit| self.skip(&edit, &problems.summary())),
            }
        }
        incomplete.iter().for_each(|edit| self.skip(edit, &cause));
    }
}
