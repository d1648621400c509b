//! Curves, points and labelled rules on linear, log or Weibull axes.

mod axis;
mod canvas;
mod frame;
mod rules;
#[cfg(test)]
mod tests;

pub use axis::Axis;
pub use rules::Rule;

use crate::tui::look::{Look, Role};
use canvas::{Canvas, Point, Stroke};
use frame::Frame;
use ratatui::{buffer::Buffer, layout::Rect};

#[derive(Clone, Debug)]
pub struct Plot {
    pub x: Axis,
    pub y: Axis,
    pub series: Vec<Series>,
    pub rules: Vec<Rule>,
}

/// In the order of drawing: each covers those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Mark {
    Dashed,
    /// Level from each point to the next one's x.
    Steps,
    Line,
    Dots,
}

#[derive(Clone, Debug)]
pub struct Series {
    /// A point that is not finite breaks the line.
    pub points: Vec<(f64, f64)>,
    pub mark: Mark,
    pub role: Role,
}

impl Series {
    /// Samples `y` evenly, and over a wide positive range also by equal ratios, to be smooth on a log axis.
    pub fn curve(role: Role, mark: Mark, from: f64, to: f64, y: impl Fn(f64) -> f64) -> Self {
        let shares = |steps: u32| (0..=steps).map(move |step| f64::from(step) / f64::from(steps));
        let mut xs: Vec<_> = shares(160).map(|share| from * (1.0 - share) + to * share).collect();
        if from > 0.0 && to > 20.0 * from {
            xs.extend(shares(60).map(|share| from * (to / from).powf(share)).filter(|x| *x < to / 10.0));
        }
        xs.retain(|x| x.is_finite());
        xs.sort_by(f64::total_cmp);
        Self { points: xs.into_iter().map(|x| (x, y(x))).collect(), mark, role }
    }
}

impl Plot {
    /// Draws over the background that is there. An area too small for axes is left alone.
    pub fn draw(&self, area: Rect, buffer: &mut Buffer, look: &Look) {
        let Some(frame) = Frame::fit(self, area.intersection(buffer.area), look.glyphs) else { return };
        let inside = frame.inside;
        let mut canvas = Canvas::new(inside.width, inside.height, look.glyphs);
        // The first series of a mark is the main one, so it goes on top.
        let mut layers: Vec<_> = self.series.iter().rev().collect();
        layers.sort_by_key(|series| series.mark);
        for series in layers {
            let place = |&(x, y): &(f64, f64)| Point { x: self.x.share(x), y: self.y.share(y) };
            canvas.trace(&series.points.iter().map(place).collect::<Vec<_>>(), self.stroke(series));
        }
        frame.draw(&canvas, buffer, look);
        let lines = rules::draw_lines(self, inside, &canvas, buffer, look);
        for at in inside.positions() {
            if let Some((symbol, role)) = canvas.symbol(at.x - inside.x, at.y - inside.y) {
                // The rule's style is taken off first, or a dim rule would dim the curve that crosses it.
                buffer[at].modifier = look.style(Role::Text).add_modifier;
                buffer[at].set_char(symbol).set_style(look.style(role));
            }
        }
        rules::draw_labels(&lines, frame.loose_unit, inside, &canvas, buffer, look);
    }

    fn stroke(&self, series: &Series) -> Stroke {
        let mut earlier = Vec::new();
        for other in self.series.iter().filter(|other| other.mark == series.mark) {
            if other.role == series.role {
                break;
            }
            if !earlier.contains(&other.role) {
                earlier.push(other.role);
            }
        }
        Stroke { mark: series.mark, role: series.role, variant: earlier.len() }
    }
}
