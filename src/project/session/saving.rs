//! Saving, taking in another writer's work, and recovering a journal.

use super::journal::{Abandoned, Announcer, Entry};
use super::{Restore, Session};
use crate::project::edit::{Change, Clash, Rulings, replay};
use crate::project::{Document, Problems, Project, Saved};
use std::path::PathBuf;
use std::sync::Arc;

/// The project as it was when the user asked for a save, which can then run while they go on working.
pub struct SaveJob {
    document: Document,
    /// The file as it was before a save that has since been undone.
    earlier: Option<Document>,
    project: Project,
    changes: Vec<Arc<Change>>,
    new_file: Option<PathBuf>,
    announcer: Announcer,
}

impl SaveJob {
    /// If someone else has changed the file, the changes are made on top of theirs, with clashes settled by `rulings`.
    pub fn run(&self, rulings: &Rulings) -> Result<Saved, Problems> {
        let earlier = self.earlier.as_ref();
        let merge = |theirs: &Project| replay(theirs, &self.changes, rulings, theirs).map(|(merged, _)| merged);
        match &self.new_file {
            Some(file) => self.document.save_as(&self.project, earlier, file),
            None => self.document.save(&self.project, earlier, merge, |text| self.announcer.about_to_write(text)),
        }
    }
}

impl Session {
    pub fn start_save(&self, new_file: Option<PathBuf>) -> SaveJob {
        SaveJob {
            document: self.saved.clone(),
            earlier: self.undone_save.clone(),
            project: self.current.clone(),
            changes: self.pending.clone(),
            new_file,
            announcer: self.journal.announcer(self.pending.len()),
        }
    }

    pub fn finish_save(&mut self, job: &SaveJob, saved: Document) {
        self.pending = match self.pending.strip_prefix(&job.changes[..]) {
            Some(later) => later.to_vec(),
            None => vec![Arc::new(Change::between("edits made while saving".into(), &saved.project, &self.current))],
        };
        self.pending.retain(|change| !change.edits.is_empty());
        self.undo.iter_mut().chain(&mut self.redo).for_each(|step| step.pass_a_save(&job.document));
        if let Some(file) = saved.file.as_ref().filter(|file| Some(*file) != self.saved.file.as_ref()) {
            self.journal.move_to(file);
        }
        self.undone_save.take_if(|_| self.pending.is_empty());
        self.rest_on(saved);
        self.revision += 1;
    }

    /// Makes the pending changes again on top of what the file now holds.
    pub fn take_in(&mut self, changed: &Document, rulings: &Rulings) -> Result<(), Clash> {
        (self.current, self.pending) = replay(&changed.project, &self.pending, rulings, &changed.project)?;
        self.rest_on(changed.clone());
        self.show_scenario();
        Ok(())
    }

    fn rest_on(&mut self, saved: Document) {
        self.journal.name = saved.project.settings.name.to_string();
        self.journal.note(Entry::All, &self.pending);
        self.saved = saved;
    }

    pub fn abandoned_journals(&mut self) -> Vec<Abandoned> {
        self.journal.abandoned(&self.saved)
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
