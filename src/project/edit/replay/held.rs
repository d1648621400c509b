//! An edit that a scenario holds. Two people's are different entries of one list, yet they clash if they are to one field.

use crate::project::edit::Edit;
use crate::project::edit::draft::Draft;
use crate::project::edit::locate::list_and_place;
use crate::project::{Node, Path, Step};

pub struct Held {
    scenario: String,
    /// The scenario's list of edits.
    list: Path,
    edit: Edit,
}

impl Held {
    /// What `outer` puts into a scenario, if that overwrites anything there.
    pub fn by(outer: &Edit) -> Option<Self> {
        let (Edit::Set { path, value } | Edit::Add { path, value }) = outer else { return None };
        let list = list_and_place(path).0;
        let [Step::Key(top), Step::Name(scenario), Step::Key(key)] = &list.0[..] else { return None };
        let edit = (top == "scenarios" && key == "edits").then(|| Edit::from_node(value).ok()).flatten()?;
        (!matches!(edit, Edit::Add { .. })).then(|| Self { scenario: scenario.to_string(), list: list.clone(), edit })
    }

    /// The scenario's edits to the same field, to a part of it, or to what holds it.
    pub fn rivals(&self, draft: &Draft) -> Node {
        let own = self.edit.path().to_string();
        // Compared as text, since an import can put thousands of edits into one scenario.
        let leads_to = |outer: &str, inner: &str| {
            let is_start = inner.get(..outer.len()).is_some_and(|start| start.eq_ignore_ascii_case(outer));
            is_start && matches!(inner.as_bytes().get(outer.len()), None | Some(b'.' | b'['))
        };
        let is_rival = |edit: &&Node| {
            let path = ["set", "remove", "rename", "move"].into_iter().find_map(|verb| edit.get(verb)?.as_str());
            path.is_some_and(|path| leads_to(path, &own) || leads_to(&own, path))
        };
        Node::list(draft.get(&self.list).map(Node::items).unwrap_or_default().iter().filter(is_rival).cloned())
    }

    /// What the last of `rivals` makes of the field.
    pub fn outcome(&self, rivals: &Node) -> String {
        match rivals.items().last().and_then(|edit| Edit::from_node(edit).ok()) {
            Some(Edit::Set { path, value }) if path == *self.edit.path() => value.show(),
            other => other.map(|edit| edit.to_string()).unwrap_or_default(),
        }
    }

    /// `value` as the scenario's last edit, where it has the last word.
    pub fn appended(&self, value: &Node) -> Edit {
        Edit::Add { path: self.list.clone(), value: value.clone() }
    }

    /// The field, as a path that starts with the scenario.
    pub fn place(&self) -> Path {
        Path([&self.list.parent().0[..], &self.edit.path().0].concat())
    }

    pub fn describe(&self) -> String {
        format!("{}, in scenario {}", self.edit, self.scenario)
    }
}
