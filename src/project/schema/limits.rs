//! The range of a numeric field.

use crate::text::quoted;

#[derive(Clone, Copy, Debug)]
pub struct Limits {
    pub least: f64,
    pub most: f64,
    pub whole: bool,
    /// The range in words, to follow "must be".
    pub words: &'static str,
}

impl Limits {
    pub const POSITIVE: Self = Self::new(1e-12, 1e15, "above 0 (1e-12 to 1e15)");
    pub const ZERO_OR_MORE: Self = Self::new(0.0, 1e15, "from 0 to 1e15");
    pub const SIGNED: Self = Self::new(-1e15, 1e15, "within 1e15 of zero");
    pub const SHARE: Self = Self::new(0.0, 1.0, "from 0 to 1");
    pub const PROBABILITY: Self = Self::new(1e-9, 1.0 - 1e-9, "above 0 and below 1, such as 0.95");
    pub const SCORE: Self = Self::new(1.0, 10.0, "from 1 to 10");
    pub const COUNT: Self = Self::new(0.0, 1e9, "a whole number, 0 or more").whole();
    pub const ONE_OR_MORE: Self = Self::new(1.0, 1e6, "a whole number, 1 or more").whole();

    pub const fn new(least: f64, most: f64, words: &'static str) -> Self {
        Self { least, most, whole: false, words }
    }

    pub const fn whole(self) -> Self {
        Self { whole: true, ..self }
    }

    pub fn admit(&self, value: f64) -> bool {
        (self.least..=self.most).contains(&value) && !(self.whole && value.fract() != 0.0)
    }

    pub fn check(&self, value: f64, text: &str) -> Result<(), String> {
        if self.admit(value) {
            Ok(())
        } else {
            Err(format!("{} is out of range; it must be {}", quoted(text), self.words))
        }
    }
}
