//! Saving, loading, importing and exporting, while the user goes on working.

use super::app::App;
use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
use std::thread::JoinHandle;

/// What to do on the screen's thread once a job is done.
pub type Then = Box<dyn FnOnce(&mut App) + Send>;

pub struct Background {
    label: &'static str,
    percent: Arc<AtomicU32>,
    done: std::sync::mpsc::Receiver<Then>,
    thread: JoinHandle<()>,
}

impl Background {
    pub fn status(&self) -> String {
        match self.percent.load(Relaxed) {
            0 => format!("{}…", self.label),
            percent => format!("{}… {percent}%", self.label),
        }
    }
}

impl App {
    /// One job runs at a time, so that two never race for the file. `work` may report its progress from 0 to 1.
    pub fn in_background(
        &mut self,
        label: &'static str,
        work: impl FnOnce(&(dyn Fn(f64) + Sync)) -> Then + Send + 'static,
    ) {
        self.finish_jobs();
        let (percent, wake, (sender, done)) =
            (Arc::new(AtomicU32::new(0)), self.around.wake.clone(), std::sync::mpsc::channel());
        let shared = percent.clone();
        let thread = std::thread::spawn(move || {
            sender.send(work(&|fraction| shared.store((fraction * 100.0) as u32, Relaxed))).ok();
            wake();
        });
        self.job = Some(Background { label, percent, done, thread });
    }

    pub fn poll_job(&mut self) {
        let Some(job) = &self.job else { return };
        let ended = job.thread.is_finished();
        match job.done.try_recv() {
            Ok(then) => {
                self.job = None;
                then(self);
            }
            Err(_) if ended => self.finish_jobs(),
            Err(_) => {}
        }
    }

    /// Most jobs are done at once, and the keys that follow then find their result.
    pub fn wait_briefly_for_job(&mut self) {
        if let Some(Ok(then)) = self.job.as_ref().map(|job| job.done.recv_timeout(std::time::Duration::from_millis(50)))
        {
            self.job = None;
            then(self);
        }
    }

    pub fn finish_jobs(&mut self) {
        while let Some(job) = self.job.take() {
            match job.done.recv() {
                Ok(then) => then(self),
                Err(_) => panic!("{} failed", job.label),
            }
        }
    }
}
