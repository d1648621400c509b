//! Text to read and scroll: help, an explanation, a list of problems.

use super::{Layer, Then, centred, hints, moved};
use crate::tui::app::App;
use crate::tui::config::Key;
use crate::tui::widgets::text::{Line, Painter, rows};
use crossterm::event::KeyCode;
use ratatui::layout::{Position, Rect};

const WIDEST: u16 = 100;

pub struct Reader {
    title: String,
    lines: Vec<Line>,
    /// The lines wrapped to `area`.
    wrapped: Vec<Line>,
    area: Rect,
    top: usize,
}

impl Reader {
    pub fn new(title: impl Into<String>, lines: impl IntoIterator<Item = impl Into<Line>>) -> Self {
        let lines: Vec<Line> = lines.into_iter().map(Into::into).collect();
        Self { title: title.into(), wrapped: lines.clone(), lines, area: Rect::default(), top: 0 }
    }

    fn room(&self) -> usize {
        usize::from(self.area.height.saturating_sub(2)).max(1)
    }
}

impl Layer for Reader {
    fn press(&mut self, _: &mut App, key: Key) -> Then {
        let key = if key.code == KeyCode::Char(' ') { KeyCode::PageDown.into() } else { key };
        self.top =
            moved(key, self.top, self.wrapped.len().saturating_sub(self.room()) + 1, self.room()).unwrap_or(self.top);
        if matches!(key.code, KeyCode::Esc | KeyCode::Enter | KeyCode::Char('q' | '?' | 'i')) {
            Then::Close
        } else {
            Then::Stay
        }
    }

    fn fit_to(&mut self, screen: Rect) {
        let width = screen.width.min(WIDEST);
        if width != self.area.width {
            self.wrapped = self.lines.iter().flat_map(|line| line.wrap(usize::from(width.saturating_sub(4)))).collect();
        }
        self.area =
            centred(rows(screen, 0, screen.height.saturating_sub(1)), width, self.wrapped.len().min(1000) as u16 + 2);
        self.top = self.top.min(self.wrapped.len().saturating_sub(self.room()));
    }

    fn draw(&self, _: &App, painter: &mut Painter, _: Rect) -> Option<Position> {
        let (all, room) = (self.wrapped.len(), self.room());
        let place =
            if all > room { format!(" ({}-{} of {all} lines)", self.top + 1, self.top + room) } else { String::new() };
        let inside = painter.popup(self.area, &format!("{}{place}", self.title));
        for (y, line) in self.wrapped.iter().skip(self.top).take(room).enumerate() {
            painter.line(rows(inside, y as u16, 1), line);
        }
        None
    }

    fn hints(&self) -> Vec<(String, &'static str)> {
        let scrolls = self.wrapped.len() > self.room();
        hints(if scrolls {
            &[("j/k", "scroll"), ("Space", "next page"), ("Esc", "close")]
        } else {
            &[("Esc", "close")]
        })
    }
}
