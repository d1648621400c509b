//! A large change, worked out on another thread so that making it takes the screen no time.

use super::{Restore, Session, history, journal};
use crate::project::edit::Change;
use crate::project::{Edit, Problems, Project};
use std::sync::Arc;

pub struct Prepared {
    before: Project,
    after: Project,
    change: journal::Encoded,
    back: Arc<Change>,
}

impl Prepared {
    pub fn new(before: Project, label: String, edits: &[Edit]) -> Result<Self, Problems> {
        let (change, after) = Change::record(&before, label, edits)?;
        let back = history::way_back(&change.label, &before, &after);
        Ok(Self { before, after, change: journal::Encoded::of(change.into()), back })
    }
}

impl Session {
    /// Makes the change in the baseline, as one undoable step. If that has moved on meanwhile, it is worked out again.
    pub fn commit(&mut self, Prepared { before, after, change: encoded, back }: Prepared) -> Result<(), Problems> {
        let change = encoded.change.clone();
        if !before.root().is_shared_with(self.current.root()) {
            let edits: Vec<_> = change.edits.iter().map(|recorded| recorded.edit.clone()).collect();
            return self.edit_baseline(change.label.clone(), &edits);
        }
        self.journal.encoded = Some(encoded);
        let step = self.move_by(change.label.clone(), after, Restore::Push(change), back);
        self.remember(step);
        Ok(())
    }
}
