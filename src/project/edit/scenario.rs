//! Scenarios: named lists of edits, kept in the file beside the baseline.

use super::Edit;
use super::draft::Draft;
use super::locate::list_and_place;
use super::references::{Renaming, renamed_in_edit};
use crate::project::problem::{Place, Problem};
use crate::project::schema::{Kind, Target};
use crate::project::{Node, Path, Project, Step};
use crate::text::{fold, nearest, quoted, same};
use compact_str::CompactString;
use foldhash::HashSet;

/// A scenario played on the baseline.
pub struct Applied {
    pub project: Project,
    pub edits: Vec<Edit>,
    /// The edits that no longer apply, each with the reason.
    pub skipped: Vec<String>,
    /// The entries that skipped edits would have added or renamed. Another entry of that name is not the one meant.
    never_made: Vec<Path>,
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
        let skipped = |name| {
            let edits = baseline.under_scenario(name).into_iter().flat_map(|applied| applied.skipped);
            edits.map(move |edit| format!("Scenario {} skips an edit that no longer applies: {edit}", quoted(name)))
        };
        baseline.scenario_names().flat_map(skipped).collect()
    }

    pub fn under_scenario(&self, name: &str) -> Result<Applied, String> {
        let mut applied =
            Applied { project: self.clone(), edits: Vec::new(), skipped: Vec::new(), never_made: Vec::new() };
        let mut draft = Draft::new(self);
        for node in self.scenario(name)?.at("edits").items() {
            let edit = Edit::from_node(node)?;
            let taken = made_by(&edit)
                .filter(|made| made.tag().is_some() && !within(edit.path(), made) && draft.get(made).is_some());
            let obstacle = node.get("stale").map(Node::show).or(taken.map(|_| "another asset has that tag".into()));
            match obstacle.or_else(|| applied.obstacle(&edit)).map_or_else(|| draft.apply(&edit), Err) {
                Ok(()) => applied.edits.push(edit),
                Err(reason) => applied.skip(&edit, &reason),
            }
        }
        match Project::from_node(draft.root, Some(self)) {
            Ok(project) => applied.project = project,
            Err(_) => applied.keep_what_is_valid(),
        }
        applied.project.baseline = Some(std::sync::Arc::new(self.clone()));
        Ok(applied)
    }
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

fn within(path: &Path, entry: &Path) -> bool {
    path.0.len() >= entry.0.len() && same(&path.start(entry.0.len()).to_string(), &entry.to_string())
}

impl Applied {
    fn skip(&mut self, edit: &Edit, reason: &str) {
        self.skipped.push(format!("{edit}: {reason}"));
        self.never_made.extend(made_by(edit).filter(|made| !within(edit.path(), made)));
    }

    fn obstacle(&self, edit: &Edit) -> Option<String> {
        let names = |tag: &str| {
            let probe = Renaming { target: Target::Asset, old: tag.into(), new: Some(CompactString::default()) };
            renamed_in_edit(edit.clone(), &probe) != *edit
        };
        let needs = |entry: &&Path| {
            within(edit.path(), entry)
                || matches!(edit, Edit::Move { to, .. } if within(to, entry))
                || entry.tag().filter(|_| entry.0.len() == 2).is_some_and(names)
        };
        self.never_made.iter().find(needs).map(|entry| format!("the edit that made {entry} was skipped"))
    }

    /// Takes the edits in turn. One that only lacks a value may be completed by those that follow it.
    fn keep_what_is_valid(&mut self) {
        let mut incomplete: Vec<Edit> = Vec::new();
        let mut cause = String::new();
        for edit in std::mem::take(&mut self.edits) {
            if let Some(reason) = self.obstacle(&edit) {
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
