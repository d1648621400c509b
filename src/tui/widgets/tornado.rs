//! A tornado chart: how far a result moves from its base when each input is lowered and raised.

use super::text::{Line, Painter, columns, rows};
use crate::tui::look::Role;
use ratatui::layout::Rect;

pub const LOWER: Role = Role::Curve2;
pub const HIGHER: Role = Role::Curve3;
/// The two differ in shade as well as colour.
pub const LOWER_BAR: &str = "░";
pub const HIGHER_BAR: &str = "█";

/// The result with one input lowered and raised; `None` where there is then none.
pub struct Bar {
    pub lower: Option<f64>,
    pub higher: Option<f64>,
}

pub struct Tornado {
    pub title: String,
    pub base: f64,
    pub bars: Vec<Bar>,
    pub show: fn(f64) -> String,
}

impl Tornado {
    fn values(&self) -> impl Iterator<Item = f64> {
        self.bars.iter().flat_map(|bar| [bar.lower, bar.higher]).flatten()
    }

    /// From -1 to 1, where the longest bar is 1.
    fn share(&self, value: f64) -> f64 {
        let longest = self.values().map(|value| (value - self.base).abs()).fold(0.0, f64::max);
        if longest > 1e-9 * self.base.abs() { (value - self.base) / longest } else { 0.0 }
    }

    /// How long one input's two bars are together. Losing the result counts as the longest.
    pub fn reach(&self, at: usize) -> f64 {
        [self.bars[at].lower, self.bars[at].higher]
            .map(|value| value.map_or(1.0, |value| self.share(value).abs()))
            .iter()
            .sum()
    }

    fn line(&self, bar: &Bar, half: usize) -> Line {
        let mut cells = vec![(Role::Text, " "); 2 * half + 1];
        cells[half] = (Role::Border, "│");
        let mut sides = [(bar.lower, (LOWER, LOWER_BAR)), (bar.higher, (HIGHER, HIGHER_BAR))]
            .map(|(value, cell)| (value.map(|value| self.share(value)), cell));
        // Both may point the same way, and then the shorter goes on top.
        sides.sort_by(|a, b| b.0.map_or(0.0, f64::abs).total_cmp(&a.0.map_or(0.0, f64::abs)));
        for (share, cell) in sides {
            match share {
                None => cells[half] = (Role::Warning, "x"),
                Some(share) => {
                    let length = ((share.abs() * half as f64 - 0.1).ceil().max(0.0) as usize).min(half);
                    cells[if share < 0.0 { half - length..half } else { half + 1..half + 1 + length }].fill(cell);
                }
            }
        }
        cells.into_iter().fold(Line::default(), |line, (role, symbol)| line.and(role, symbol))
    }

    /// The title and base above, a row for each bar, and the least and greatest value below.
    pub fn draw(&self, painter: &mut Painter, area: Rect) {
        let half = area.width.saturating_sub(1) / 2;
        let (area, width) = (columns(area, 0, 2 * half + 1), usize::from(2 * half + 1));
        let title = format!("{} {}", self.title, (self.show)(self.base));
        let title = if title.len() <= width { title } else { self.title.clone() };
        painter.line(area, &Line::of(Role::Heading, format!("{title:^width$}")));
        for (at, bar) in (1..).zip(&self.bars) {
            painter.line(rows(area, at, 1), &self.line(bar, half.into()));
        }
        let [least, most] = [f64::min, f64::max].map(|end| (self.show)(self.values().fold(self.base, end)));
        if least.len() + most.len() < width && least != most {
            let range = format!("{least}{}{most}", if least.len() + most.len() + 4 <= width { " to " } else { "-" });
            painter.line(rows(area, self.bars.len() as u16 + 1, 1), &Line::of(Role::Muted, format!("{range:^width$}")));
        }
    }
}
