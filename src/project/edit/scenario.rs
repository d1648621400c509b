//! Scenarios: named lists of edits, kept in the file beside the baseline.

use super::Edit;
use super::draft::Draft;
use crate::project::problem::{Place, Problem};
use crate::project::{Node, Project};
use crate::text::{fold, nearest, quoted, same};
use foldhash::HashSet;

/// A scenario played on the baseline.
pub struct Applied {
    pub project: Project,
    pub edits: Vec<Edit>,
    /// The edits that no longer apply, each with the reason.
    pub skipped: Vec<String>,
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
        let mut applied = Applied { project: self.clone(), edits: Vec::new(), skipped: Vec::new() };
        let mut draft = Draft::new(self);
        for node in self.scenario(name)?.at("edits").items() {
            let edit = Edit::from_node(node)?;
            let outcome = node.get("stale").map_or_else(|| draft.apply(&edit), |reason| Err(reason.show()));
            match outcome {
                Ok(()) => applied.edits.push(edit),
                Err(reason) => applied.skipped.push(format!("{edit}: {reason}")),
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

impl Applied {
    /// Takes the edits in turn. One that only lacks a value may be completed by those that follow it.
    fn keep_what_is_valid(&mut self) {
        let mut incomplete: Vec<Edit> = Vec::new();
        let mut cause = String::new();
        for edit in std::mem::take(&mut self.edits) {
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
                Err(problems) => {
                    self.skipped.extend(incomplete.drain(..).map(|edit| format!("{edit}: {}", problems.summary())))
                }
            }
        }
        self.skipped.extend(incomplete.iter().map(|edit| format!("{edit}: {cause}")));
    }
}
