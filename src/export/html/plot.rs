//! The geometry of a plot: data to the coordinates that `plot.html` draws as SVG.

use crate::text::number::{grouped, short_money, significant};
use serde::Serialize;
use statrs::distribution::{ContinuousCDF, Normal};

/// The frame within the 340 by 200 picture.
const LEFT: f64 = 52.0;
const RIGHT: f64 = 328.0;
const TOP: f64 = 8.0;
const BOTTOM: f64 = 168.0;

const PAPER_TICKS: [f64; 9] = [1e-5, 1e-4, 0.001, 0.01, 0.1, 0.25, 0.5, 0.9, 0.99];

#[derive(Clone, Copy, PartialEq)]
pub enum Scale {
    Linear,
    Log,
    /// Probability paper on which a Weibull life is straight against log time.
    Weibull,
    Normal,
}

pub struct Axis {
    pub title: String,
    pub scale: Scale,
    pub min: f64,
    pub max: f64,
}

#[derive(Clone, Copy)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

/// Also its class in the style sheet.
#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Role {
    Curve,
    Bound,
    Level,
    InForce,
    Advised,
    Dots,
}

pub struct Plot {
    pub title: String,
    pub x: Axis,
    pub y: Axis,
    marks: Vec<Mark>,
}

#[derive(Serialize)]
struct Mark {
    role: Role,
    /// For the legend; empty if another mark speaks for it.
    label: String,
    path: String,
}

#[derive(Serialize)]
struct Tick {
    at: String,
    label: String,
}

#[derive(Serialize)]
pub struct Drawing {
    title: String,
    x_title: String,
    y_title: String,
    x_ticks: Vec<Tick>,
    y_ticks: Vec<Tick>,
    marks: Vec<Mark>,
}

/// 1, 2 or 5 times a power of ten, to cut `span` into five parts at most.
fn step(span: f64) -> f64 {
    let power = 10f64.powf((span / 5.0).log10().floor());
    [1.0, 2.0, 5.0].into_iter().map(|factor| factor * power).find(|step| span / step <= 5.5).unwrap_or(10.0 * power)
}

impl Axis {
    pub fn from_zero(title: &str, max: f64) -> Self {
        Self { title: title.into(), scale: Scale::Linear, min: 0.0, max }
    }

    fn stretched(&self, value: f64) -> f64 {
        match self.scale {
            Scale::Linear => value,
            Scale::Log => value.ln(),
            Scale::Weibull => (-(-value).ln_1p()).ln(),
            Scale::Normal if (0.0..=1.0).contains(&value) => Normal::standard().inverse_cdf(value),
            Scale::Normal => f64::NAN,
        }
    }

    /// 0 at `min` and 1 at `max`. What lies far outside is drawn nearer, since it is clipped anyway.
    fn share(&self, value: f64) -> Option<f64> {
        let (start, end) = (self.stretched(self.min), self.stretched(self.max));
        Some((self.stretched(value) - start) / (end - start))
            .filter(|it| it.is_finite())
            .map(|it| it.clamp(-20.0, 20.0))
    }

    fn tick_values(&self) -> Vec<f64> {
        let decades = (self.max / self.min).log10();
        match self.scale {
            Scale::Weibull | Scale::Normal => PAPER_TICKS.into(),
            Scale::Log if decades > 0.8 => {
                let factors = if decades > 2.2 { &[1.0][..] } else { &[1.0, 2.0, 5.0] };
                let (first, stride) = (self.min.log10().floor(), (decades / 6.0).ceil());
                let powers = (0..8).map(|nth| 10f64.powf(first + f64::from(nth) * stride));
                powers.flat_map(|power| factors.iter().map(move |factor| factor * power)).collect()
            }
            _ => {
                let step = step(self.max - self.min);
                (0..7).map(|nth| ((self.min / step).ceil() + f64::from(nth)) * step).collect()
            }
        }
    }

    fn ticks(&self, start: f64, end: f64) -> Vec<Tick> {
        let tick = |value: f64| {
            let share = self.share(value).filter(|share| (-1e-9..=1.0 + 1e-9).contains(share))?;
            let label = match self.scale {
                Scale::Weibull | Scale::Normal => format!("{}%", significant(value * 100.0, 3)),
                _ if value.abs() >= 1e6 => short_money(value).replace(".00 ", " ").replace(".0 ", " "),
                _ if value.abs() >= 1e4 => grouped(value),
                _ => significant(value, 5),
            };
            Some(Tick { at: format!("{:.1}", start + share * (end - start)), label })
        };
        self.tick_values().into_iter().filter_map(tick).collect()
    }
}

impl Plot {
    pub fn new(title: &str, x: Axis, y: Axis) -> Self {
        Self { title: title.into(), x, y, marks: Vec::new() }
    }

    /// Points that have no place on the axes are left out.
    pub fn add(&mut self, role: Role, label: &str, points: impl IntoIterator<Item = Point>) {
        let place = |point: Point| {
            let (x, y) = (self.x.share(point.x)?, self.y.share(point.y)?);
            Some(format!("{:.1} {:.1}", LEFT + x * (RIGHT - LEFT), BOTTOM + y * (TOP - BOTTOM)))
        };
        let places: Vec<_> = points.into_iter().filter_map(place).collect();
        // A dot is a line of no length with round ends.
        let path =
            if role == Role::Dots { format!("M{}h0", places.join("h0M")) } else { format!("M{}", places.join("L")) };
        if !places.is_empty() {
            self.marks.push(Mark { role, label: label.into(), path });
        }
    }

    pub fn upright(&mut self, role: Role, label: &str, x: f64) {
        self.add(role, label, [self.y.min, self.y.max].map(|y| Point { x, y }));
    }

    pub fn level(&mut self, label: &str, y: f64) {
        self.add(Role::Level, label, [self.x.min, self.x.max].map(|x| Point { x, y }));
    }

    /// `None` if there is nothing to see.
    pub fn draw(self) -> Option<Drawing> {
        self.marks.iter().any(|mark| mark.role == Role::Curve).then(|| Drawing {
            x_ticks: self.x.ticks(LEFT, RIGHT),
            y_ticks: self.y.ticks(BOTTOM, TOP),
            title: self.title,
            x_title: self.x.title,
            y_title: self.y.title,
            marks: self.marks,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_weibull_life_is_straight_on_weibull_paper() {
        let x = Axis { title: String::new(), scale: Scale::Log, min: 10.0, max: 200.0 };
        let failed = |t: f64| 1.0 - (-(t / 100.0).powi(2)).exp();
        let y = Axis { title: String::new(), scale: Scale::Weibull, min: failed(10.0), max: failed(200.0) };
        for t in [20.0, 75.0, 150.0] {
            assert!((x.share(t).unwrap() - y.share(failed(t)).unwrap()).abs() < 1e-12);
        }
    }

    #[test]
    fn an_axis_with_no_extent_draws_nothing() {
        for max in [0.0, f64::NAN] {
            let mut plot = Plot::new("", Axis::from_zero("", max), Axis::from_zero("", 1.0));
            plot.add(Role::Curve, "", [Point { x: 0.0, y: 0.5 }]);
            assert!(plot.draw().is_none());
        }
    }
}
