//! A progress bar on standard error, if that is a terminal.

use indicatif::{MultiProgress, ProgressBar, ProgressFinish, ProgressStyle};
use std::sync::LazyLock;

static BARS: LazyLock<MultiProgress> = LazyLock::new(MultiProgress::new);

/// It is erased when dropped.
pub struct Meter(ProgressBar);

impl Meter {
    pub fn new() -> Self {
        let style = ProgressStyle::with_template("{msg:10} [{bar:30}] {percent}%")
            .unwrap_or_else(|_| ProgressStyle::default_bar());
        let bar = ProgressBar::new(100).with_style(style.progress_chars("=> ")).with_finish(ProgressFinish::AndClear);
        Self(BARS.add(bar))
    }

    pub fn hidden() -> Self {
        Self(ProgressBar::hidden())
    }

    /// Shows a step's progress between two percentages of the whole.
    pub fn stage(&self, name: &'static str, from: u32, to: u32) -> impl Fn(f64) {
        self.0.set_message(name);
        self.0.set_position(from.into());
        move |share| self.0.set_position((f64::from(from) + share * f64::from(to - from)) as u64)
    }
}

/// Lifts any bar off the screen while `print` runs.
pub fn make_way(print: impl FnOnce()) {
    BARS.suspend(print);
}
