//! Saving, loading, importing and exporting, while the user goes on working.

use super::app::App;
use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
use std::sync::mpsc::{Receiver, RecvTimeoutError, channel};
use std::time::Duration;

/// What to do on the screen's thread once a job is done.
pub type Then = Box<dyn FnOnce(&mut App) + Send>;

/// How a job gets on with the others.
#[derive(Clone, Copy, PartialEq)]
pub enum Lane {
    /// It reads or changes the project or its file, so one runs at a time.
    Project,
    /// It works on a copy and may take long, so nothing waits for it.
    Import,
    /// Likewise, and leaving would cut it short.
    Export,
}

pub struct Background {
    lane: Lane,
    label: &'static str,
    percent: Arc<AtomicU32>,
    done: Receiver<Then>,
}

impl App {
    pub fn in_background(
        &mut self,
        label: &'static str,
        work: impl FnOnce(&(dyn Fn(f64) + Sync)) -> Then + Send + 'static,
    ) {
        self.finish_jobs();
        self.in_lane(Lane::Project, label, work);
    }

    /// `work` may report its progress from 0 to 1.
    pub fn in_lane(
        &mut self,
        lane: Lane,
        label: &'static str,
        work: impl FnOnce(&(dyn Fn(f64) + Sync)) -> Then + Send + 'static,
    ) {
        let (percent, wake, (sender, done)) = (Arc::new(AtomicU32::new(0)), self.around.wake.clone(), channel());
        let shared = percent.clone();
        std::thread::spawn(move || {
            sender.send(work(&|fraction| shared.store((fraction * 100.0) as u32, Relaxed))).ok();
            wake();
        });
        self.jobs.push(Background { lane, label, percent, done });
    }

    pub fn is_busy(&self, lane: Lane) -> bool {
        self.jobs.iter().any(|job| job.lane == lane)
    }

    /// Of the latest job.
    pub fn job_status(&self) -> Option<String> {
        self.jobs.last().map(|job| match job.percent.load(Relaxed) {
            0 => format!("{}…", job.label),
            percent => format!("{}… {percent}%", job.label),
        })
    }

    /// Whether the job ended in time.
    fn wait_for_job(&mut self, at: usize, patience: Duration) -> bool {
        match self.jobs[at].done.recv_timeout(patience) {
            Ok(then) => {
                self.jobs.remove(at);
                then(self);
                true
            }
            Err(RecvTimeoutError::Timeout) => false,
            Err(RecvTimeoutError::Disconnected) => panic!("{} failed", self.jobs[at].label),
        }
    }

    pub fn poll_jobs(&mut self) {
        while (0..self.jobs.len()).any(|at| self.wait_for_job(at, Duration::ZERO)) {}
    }

    /// Most jobs are done at once, and the keys that follow then find their result.
    pub fn wait_briefly_for_job(&mut self) {
        if let Some(latest) = self.jobs.len().checked_sub(1) {
            self.wait_for_job(latest, Duration::from_millis(50));
        }
    }

    pub fn wait_for_lane(&mut self, lane: Lane, patience: Duration) {
        while self.jobs.iter().position(|job| job.lane == lane).is_some_and(|at| self.wait_for_job(at, patience)) {}
    }

    pub fn finish_jobs(&mut self) {
        self.wait_for_lane(Lane::Project, Duration::MAX);
    }

    #[cfg(test)]
    pub fn finish_every_job(&mut self) {
        while !self.jobs.is_empty() {
            self.wait_for_job(0, Duration::MAX);
        }
    }
}
