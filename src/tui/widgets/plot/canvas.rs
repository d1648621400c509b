//! The area inside the axes: dots finer than a cell, and the characters that show them.

use super::{Mark, Role};
use crate::tui::look::Glyphs;

/// A place as shares of the two axes; inside the plot both run from 0 to 1.
#[derive(Clone, Copy, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

/// How one series is drawn. Marks and roles differ in shape, so that colour is never needed.
#[derive(Clone, Copy)]
pub struct Stroke {
    pub mark: Mark,
    pub role: Role,
    /// How many earlier series have the same mark and another role.
    pub variant: usize,
}

#[derive(Clone, Copy)]
struct Ink {
    stroke: Stroke,
    /// One bit a dot, row by row from the top left.
    dots: u8,
}

pub struct Canvas {
    glyphs: Glyphs,
    columns: usize,
    rows: usize,
    /// Dots in a cell.
    across: usize,
    down: usize,
    cells: Vec<Option<Ink>>,
    /// The last dot of the line being drawn, and how many came before it.
    last: Option<(usize, usize)>,
    travelled: usize,
}

impl Canvas {
    pub fn new(columns: u16, rows: u16, glyphs: Glyphs) -> Self {
        let (across, down) = match glyphs {
            Glyphs::Braille => (2, 4),
            Glyphs::Blocks => (1, 2),
            Glyphs::Ascii => (1, 3),
        };
        let (columns, rows) = (usize::from(columns), usize::from(rows));
        Self { glyphs, columns, rows, across, down, cells: vec![None; columns * rows], last: None, travelled: 0 }
    }

    fn dot_x(&self, share: f64) -> usize {
        (share.clamp(0.0, 1.0) * (self.columns * self.across).saturating_sub(1) as f64).round() as usize
    }

    fn dot_y(&self, share: f64) -> usize {
        ((1.0 - share.clamp(0.0, 1.0)) * (self.rows * self.down).saturating_sub(1) as f64).round() as usize
    }

    pub fn column(&self, share: f64) -> u16 {
        (self.dot_x(share) / self.across) as u16
    }

    pub fn row(&self, share: f64) -> u16 {
        (self.dot_y(share) / self.down) as u16
    }

    pub fn trace(&mut self, points: &[Point], stroke: Stroke) {
        (self.last, self.travelled) = (None, 0);
        match (stroke.mark, points) {
            (Mark::Dots, _) | (_, [_]) => points.iter().for_each(|point| self.line(*point, *point, stroke)),
            (Mark::Line | Mark::Dashed, _) => {
                self.thinned(points).windows(2).for_each(|ends| self.line(ends[0], ends[1], stroke));
            }
            (Mark::Steps, _) => {
                // A step from age 0 starts infinitely far left on a log axis, and is still level.
                let near = |point: Point| Point { x: point.x.clamp(-1.0, 2.0), y: point.y.clamp(-1.0, 2.0) };
                for ends in points.windows(2) {
                    let (from, to) = (near(ends[0]), near(ends[1]));
                    let corner = Point { x: to.x, y: from.y };
                    self.line(from, corner, stroke);
                    self.line(corner, to, stroke);
                }
            }
        }
    }

    /// Without the points less than a dot from the one before, which would thicken the line.
    fn thinned(&self, points: &[Point]) -> Vec<Point> {
        let is_near = |a: &Point, b: &Point| {
            (a.x - b.x).abs() * ((self.columns * self.across) as f64) < 1.0
                && (a.y - b.y).abs() * ((self.rows * self.down) as f64) < 1.0
        };
        let mut kept: Vec<Point> = Vec::new();
        for (index, point) in points.iter().enumerate() {
            let goes_on = points.get(index + 1).is_some_and(|next| is_near(point, next));
            if !(goes_on && kept.last().is_some_and(|last| is_near(last, point))) {
                kept.push(*point);
            }
        }
        kept
    }

    fn line(&mut self, from: Point, to: Point, stroke: Stroke) {
        let Some([from, to]) = clip(from, to) else { return };
        let [(x0, y0), (x1, y1)] = [from, to].map(|end| (self.dot_x(end.x), self.dot_y(end.y)));
        let steps = x0.abs_diff(x1).max(y0.abs_diff(y1)).max(1);
        for step in 0..=steps {
            let between = |a: usize, b: usize| (a * (steps - step) + b * step + steps / 2) / steps;
            self.dot(between(x0, x1), between(y0, y1), stroke);
        }
    }

    fn dot(&mut self, x: usize, y: usize, stroke: Stroke) {
        if self.last.replace((x, y)) == Some((x, y)) {
            return;
        }
        self.travelled += 1;
        let pattern: &[u8] = match (self.glyphs, stroke.mark, stroke.variant) {
            (Glyphs::Braille, Mark::Dashed, 0) => b"#  ",
            (Glyphs::Braille, Mark::Dashed, _) => b"##    ",
            (Glyphs::Braille, Mark::Line | Mark::Steps, 1) => b"######   ",
            (Glyphs::Braille, Mark::Line | Mark::Steps, 2..) => b"####  #  ",
            _ => b"#",
        };
        let cell = self.cells.get_mut(y / self.down * self.columns + x / self.across);
        if let Some(cell) = cell.filter(|_| pattern[(self.travelled - 1) % pattern.len()] == b'#') {
            let shares = |ink: &Ink| self.glyphs == Glyphs::Braille || ink.stroke.role == stroke.role;
            let earlier = cell.filter(shares).map_or(0, |ink| ink.dots);
            *cell = Some(Ink { stroke, dots: earlier | 1 << (y % self.down * self.across + x % self.across) });
        }
    }

    /// What a cell shows, if anything.
    pub fn symbol(&self, column: u16, row: u16) -> Option<(char, Role)> {
        let Ink { stroke, dots } = (*self.cells.get(usize::from(row) * self.columns + usize::from(column))?)?;
        let pick = |symbols: [char; 3]| symbols[stroke.variant % symbols.len()];
        let symbol = match (self.glyphs, stroke.mark, stroke.variant) {
            (Glyphs::Ascii, Mark::Dots, _) => pick(['o', 'x', '@']),
            (_, Mark::Dots, _) => pick(['●', '○', '◆']),
            (Glyphs::Braille, ..) => braille(dots),
            (Glyphs::Blocks, Mark::Line, 0) => [' ', '▀', '▄', '█'][usize::from(dots & 3)],
            (Glyphs::Blocks, Mark::Dashed, _) => pick(['·', '°', '~']),
            (Glyphs::Ascii, Mark::Dashed, 0) => [' ', '\'', '.', '\'', '.', ':', '.', ':'][usize::from(dots & 7)],
            (Glyphs::Ascii, Mark::Dashed, _) => pick([',', '~', '^']),
            (_, Mark::Line, _) => pick(['*', '+', '#']),
            (_, Mark::Steps, _) if dots.count_ones() as usize == self.down => '│',
            (_, Mark::Steps, _) => pick(['─', '═', '_']),
        };
        Some((symbol, stroke.role))
    }
}

fn braille(dots: u8) -> char {
    // Unicode numbers the dots down the left, down the right, and then the bottom pair.
    const BITS: [u32; 8] = [0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80];
    let bits: u32 = (0..8).filter(|dot| dots >> dot & 1 == 1).map(|dot| BITS[dot]).sum();
    char::from_u32(0x2800 + bits).unwrap_or(' ')
}

/// Whether a share is on its axis, allowing for rounding.
pub fn is_inside(share: f64) -> bool {
    (-SLACK..=1.0 + SLACK).contains(&share)
}

const SLACK: f64 = 1e-9;

/// The part of a segment inside the unit square (Liang and Barsky).
fn clip(from: Point, to: Point) -> Option<[Point; 2]> {
    // Measured from the nearer end, so that a very distant one costs no precision.
    let distance = |point: Point| point.x.abs().max(point.y.abs());
    if distance(from) > 2.0 && distance(from) > distance(to) {
        return clip(to, from).map(|[a, b]| [b, a]);
    }
    let (mut enter, mut leave) = (0f64, 1f64);
    for (start, change) in [(from.x, to.x - from.x), (from.y, to.y - from.y)] {
        if !change.is_finite() || change == 0.0 && !is_inside(start) {
            return None;
        }
        if change != 0.0 {
            let (a, b) = ((-SLACK - start) / change, (1.0 + SLACK - start) / change);
            (enter, leave) = (enter.max(a.min(b)), leave.min(a.max(b)));
        }
    }
    let at = |t: f64| Point { x: from.x + t * (to.x - from.x), y: from.y + t * (to.y - from.y) };
    (enter <= leave).then(|| [at(enter), at(leave)])
}
