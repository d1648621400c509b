//! Undo, redo, and taking back any one change.

use super::Session;
use super::journal::Entry;
use crate::project::edit::{Change, Clash, Keep, Recorded, Rulings, replay};
use crate::project::{Document, Edit, Project};
use std::ops::Range;
use std::sync::Arc;

/// A way back to an earlier state.
pub struct Step {
    label: String,
    /// How the pending changes go back. A save in between empties them, and then `back` serves.
    restore: Option<Restore>,
    back: Arc<Change>,
    /// The file before the save that took out what `back` puts in again, for the comments that went with it.
    saved_over: Option<Document>,
    scenario: Option<String>,
}

impl Step {
    pub fn pass_a_save(&mut self, replaced: &Document) {
        let puts_back = |recorded: &Recorded| match &recorded.edit {
            Edit::Set { value, .. } => value.as_str().is_none() || recorded.before.as_str().is_none(),
            other => matches!(other, Edit::Add { .. }),
        };
        if self.restore.take().is_some() && self.back.edits.iter().any(puts_back) {
            self.saved_over = Some(replaced.clone());
        }
    }
}

#[derive(Clone)]
pub enum Restore {
    Pop,
    Push(Arc<Change>),
    All(Vec<Arc<Change>>),
}

pub fn way_back(label: &str, before: &Project, after: &Project) -> Arc<Change> {
    Arc::new(Change::between(format!("undo or redo of {label}"), after, before))
}

impl Session {
    /// The label of what was undone; `None` if there is nothing to undo.
    pub fn undo(&mut self) -> Result<Option<String>, String> {
        let Some(step) = self.undo.pop() else { return Ok(None) };
        let forward = self.take(&step)?;
        self.redo.push(forward);
        Ok(Some(step.label))
    }

    pub fn redo(&mut self) -> Result<Option<String>, String> {
        let Some(step) = self.redo.pop() else { return Ok(None) };
        let back = self.take(&step)?;
        self.undo.push(back);
        Ok(Some(step.label))
    }

    /// Takes back some of the pending changes and keeps the later ones. This too can be undone.
    pub fn revert(&mut self, changes: Range<usize>) -> Result<(), String> {
        let Some(last) = self.pending.get(changes.clone()).and_then(<[_]>::last) else { return Ok(()) };
        let label = format!("revert {}", last.label);
        let rest = [&self.pending[..changes.start], &self.pending[changes.end..]].concat();
        self.replace_pending(label, &rest)
            .map_err(|clash| format!("a later change depends on it ({}); revert that first", clash.mine))
    }

    pub(super) fn replace_pending(&mut self, label: String, changes: &[Arc<Change>]) -> Result<(), Clash> {
        let rulings = Rulings { otherwise: Some(Keep::Mine), ..Rulings::default() };
        let (project, changes) = replay(self.baseline(), changes, &rulings, &self.current)?;
        let step = self.move_to(label, project, Restore::All(changes));
        self.remember(step);
        Ok(())
    }

    fn take(&mut self, step: &Step) -> Result<Step, String> {
        let restore = step.restore.clone().unwrap_or_else(|| Restore::Push(step.back.clone()));
        let (base, changes) = match &restore {
            Restore::Pop => (self.baseline(), &self.pending[..self.pending.len().saturating_sub(1)]),
            Restore::Push(change) => (&self.current, std::slice::from_ref(change)),
            Restore::All(changes) => (self.baseline(), &changes[..]),
        };
        let (project, _) =
            replay(base, changes, &Rulings::default(), &self.current).map_err(|clash| match clash.theirs {
                Ok(_) => format!("someone else has since changed {}, so it stays as it is", clash.path),
                Err(reason) => format!("someone else has since changed the file, so it stays as it is: {reason}"),
            })?;
        self.undone_save = step.saved_over.clone().or(self.undone_save.take());
        let earlier = std::mem::replace(&mut self.scenario, step.scenario.clone());
        Ok(Step { scenario: earlier, ..self.move_to(step.label.clone(), project, restore) })
    }

    /// Makes `project` current, and returns the way back.
    pub(super) fn move_to(&mut self, label: String, project: Project, how: Restore) -> Step {
        let back = way_back(&label, &self.current, &project);
        self.move_by(label, project, how, back)
    }

    pub(super) fn move_by(&mut self, label: String, project: Project, how: Restore, back: Arc<Change>) -> Step {
        let (restore, entry) = match how {
            Restore::Pop => (self.pending.pop().map(Restore::Push), Entry::Pop),
            Restore::Push(change) => {
                self.pending.push(change);
                (Some(Restore::Pop), Entry::Push)
            }
            Restore::All(changes) => (Some(Restore::All(std::mem::replace(&mut self.pending, changes))), Entry::All),
        };
        let step = Step { label, restore, back, saved_over: None, scenario: self.scenario.clone() };
        self.follow_renamed_scenario(&project);
        self.current = project;
        self.journal.note(entry, &self.pending);
        self.show_scenario();
        step
    }
}
