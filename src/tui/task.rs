//! Work for the screen, done off the drawing thread. The newest request wins.

use crate::stats::Progress;
use std::sync::mpsc::{Receiver, RecvTimeoutError, channel};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

/// Tells the event loop that there is something new to draw.
pub type Wake = Arc<dyn Fn() + Send + Sync>;

/// Work that cannot be cancelled runs on, so a newer request gets a thread of its own, up to this many.
const MOST_THREADS: usize = 3;

#[derive(Default)]
struct Mailbox {
    waiting: Option<Box<dyn FnOnce() + Send>>,
    threads: usize,
}

pub struct Task<K, T> {
    key: Option<K>,
    answer: Option<Receiver<T>>,
    progress: Progress,
    mailbox: Arc<Mutex<Mailbox>>,
    wake: Wake,
}

impl<K: PartialEq, T: Send + 'static> Task<K, T> {
    pub fn new(wake: &Wake) -> Self {
        Self { key: None, answer: None, progress: Progress::default(), mailbox: Arc::default(), wake: wake.clone() }
    }

    pub fn is_for(&self, key: &K) -> bool {
        self.key.as_ref() == Some(key)
    }

    pub fn start(&mut self, key: K, work: impl FnOnce(&Progress) -> T + Send + 'static) {
        self.cancel();
        let ((sender, answer), progress, wake) = (channel(), self.progress.clone(), self.wake.clone());
        (self.key, self.answer) = (Some(key), Some(answer));
        let shared = self.mailbox.clone();
        let mut mailbox = self.mailbox.lock().unwrap_or_else(PoisonError::into_inner);
        mailbox.waiting = Some(Box::new(move || {
            if sender.send(work(&progress)).is_ok() {
                wake();
            }
        }));
        if mailbox.threads < MOST_THREADS {
            mailbox.threads += 1;
            std::thread::spawn(move || serve(&shared));
        }
    }

    pub fn cancel(&mut self) {
        std::mem::take(&mut self.progress).cancel();
        (self.key, self.answer) = (None, None);
    }

    /// The answer, once, if it comes within `patience`.
    pub fn take(&mut self, patience: Duration) -> Option<T> {
        match self.answer.as_ref()?.recv_timeout(patience) {
            Ok(answer) => self.answer.take().map(|_| answer),
            Err(RecvTimeoutError::Timeout) => None,
            Err(RecvTimeoutError::Disconnected) => panic!("a calculation for the screen failed"),
        }
    }

    /// How far the work has come, while it runs.
    pub fn running(&self) -> Option<f64> {
        self.answer.as_ref().map(|_| self.progress.fraction())
    }
}

fn serve(mailbox: &Mutex<Mailbox>) {
    loop {
        let mut mailbox = mailbox.lock().unwrap_or_else(PoisonError::into_inner);
        let Some(work) = mailbox.waiting.take() else { return mailbox.threads -= 1 };
        drop(mailbox);
        work();
    }
}
