//! Listings kept ready, so that a change of view finds its work already done.

use super::listing::{Listing, Wanted};
use super::snapshot::Snapshot;
use super::views::Page;
use crate::stats::Progress;
use foldhash::HashMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

/// Work ahead waits this long, so that it does not slow a key that is held down.
const LULL: Duration = Duration::from_millis(20);

type ByPage = HashMap<&'static str, (Wanted, Arc<Listing>)>;

/// Each page's latest listing. Clones share it.
#[derive(Clone, Default)]
pub struct ListingCache(Arc<Mutex<ByPage>>);

impl ListingCache {
    fn kept(&self) -> MutexGuard<'_, ByPage> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn listing(
        &self,
        snapshot: &Arc<Snapshot>,
        page: &'static Page,
        wanted: Wanted,
        progress: &Progress,
    ) -> Arc<Listing> {
        if let Some((_, listing)) = self.kept().get(page.id).filter(|(known, _)| *known == wanted) {
            return listing.clone();
        }
        let listing = Arc::new(Listing::new(snapshot, page, &wanted));
        if !progress.is_cancelled() {
            // Freed only once the lock is released, since that can take a while.
            let _replaced = self.kept().insert(page.id, (wanted, listing.clone()));
        }
        listing
    }

    /// Frees what earlier revisions left, and makes these listings in turn until cancelled.
    pub fn fill(&self, snapshot: &Arc<Snapshot>, pages: Vec<(&'static Page, Wanted)>, progress: &Progress) {
        let outdated: Vec<_> = self.kept().extract_if(|_, (known, _)| known.revision < snapshot.revision).collect();
        drop(outdated);
        std::thread::sleep(LULL);
        for (page, wanted) in pages.into_iter().take_while(|_| !progress.is_cancelled()) {
            self.listing(snapshot, page, wanted, progress);
        }
    }
}
