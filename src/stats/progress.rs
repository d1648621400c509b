//! Following and stopping slow work from another thread.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

/// Clones share their state.
#[derive(Clone, Debug, Default)]
pub struct Progress {
    fraction_bits: Arc<AtomicU64>,
    cancelled: Arc<AtomicBool>,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Cancelled;

impl From<Cancelled> for String {
    fn from(_: Cancelled) -> Self {
        "the calculation was cancelled".into()
    }
}

impl Progress {
    /// How much of the current calculation is done, from 0 to 1.
    pub fn fraction(&self) -> f64 {
        f64::from_bits(self.fraction_bits.load(Relaxed))
    }

    pub fn cancel(&self) {
        self.cancelled.store(true, Relaxed);
    }

    pub fn is_cancelled(&self) -> bool {
        self.cancelled.load(Relaxed)
    }

    pub(super) fn report(&self, done: usize, total: usize) -> Result<(), Cancelled> {
        if self.cancelled.load(Relaxed) {
            return Err(Cancelled);
        }
        self.fraction_bits.store((done as f64 / total as f64).to_bits(), Relaxed);
        Ok(())
    }
}
