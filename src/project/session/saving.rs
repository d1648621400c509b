//! Saving, taking in another writer's work, and recovering a journal.

use super::journal::{Abandoned, Announcer, Entry};
use super::{Restore, Session};
use crate::project::edit::{Change, Clash, Rulings, replay};
use crate::project::{Document, Problems, Project, Saved};
use std::path::PathBuf;
use std::sync::Arc;

/// All that a save needs, so that it can run while the user goes on working.
pub struct SaveJob {
    document: Document,
    project: Project,
    new_file: Option<PathBuf>,
    announcer: Announcer,
}

impl SaveJob {
    pub fn run(self) -> Result<Saved, Problems> {
        match &self.new_file {
            Some(file) => self.document.save_as(&self.project, file).map(Saved::Done),
            None => self.document.save(&self.project, |text| self.announcer.about_to_write(text)),
        }
    }
}

impl Session {
    pub fn start_save(&self, new_file: Option<PathBuf>) -> SaveJob {
        let announcer = self.journal.announcer(self.pending.len());
        SaveJob { document: self.saved.clone(), project: self.current.clone(), new_file, announcer }
    }

    pub fn finish_save(&mut self, saved: Document) {
        let since = Change::between("edits made while saving".into(), &saved.project, &self.current);
        self.pending = if since.edits.is_empty() { Vec::new() } else { vec![Arc::new(since)] };
        self.undo.iter_mut().chain(&mut self.redo).for_each(|step| step.restore = None);
        if let Some(file) = saved.file.as_ref().filter(|file| Some(*file) != self.saved.file.as_ref()) {
            self.journal.move_to(file);
        }
        self.saved = saved;
        self.journal.note(Entry::All, &self.pending);
        self.revision += 1;
    }

    /// Makes the pending changes again on top of what the file now holds.
    pub fn take_in(&mut self, changed: &Document, rulings: &Rulings) -> Result<(), Clash> {
        (self.current, self.pending) = replay(&changed.project, &self.pending, rulings, &changed.project)?;
        self.saved = changed.clone();
        self.journal.note(Entry::All, &self.pending);
        self.show_scenario();
        Ok(())
    }

    pub fn abandoned_journals(&self) -> Vec<Abandoned> {
        self.journal.abandoned(self.saved.text())
    }

    pub fn recover(&mut self, abandoned: &Abandoned, rulings: &Rulings) -> Result<(), Clash> {
        let (project, recovered) = replay(&self.current, &abandoned.changes, rulings, &self.current)?;
        let step = self.move_to("recover".into(), project, Restore::All([&self.pending[..], &recovered].concat()));
        self.remember(step);
        if self.journal.sync() {
            abandoned.discard();
        }
        Ok(())
    }
}
