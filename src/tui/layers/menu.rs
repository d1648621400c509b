//! A question with a few answers.

use super::{Layer, Then, centred, hints, moved};
use crate::tui::app::App;
use crate::tui::config::Key;
use crate::tui::look::Role;
use crate::tui::widgets::text::{Line, Painter, rows};
use crossterm::event::KeyCode;
use ratatui::layout::{Position, Rect};

type Action = Box<dyn FnOnce(&mut App)>;

pub struct Menu {
    title: String,
    lines: Vec<Line>,
    answers: Vec<(Option<char>, Line, Action)>,
    row: usize,
    on_escape: Option<Action>,
}

impl Menu {
    pub fn new(title: impl Into<String>, lines: impl IntoIterator<Item = impl Into<Line>>) -> Self {
        Self {
            title: title.into(),
            lines: lines.into_iter().map(Into::into).collect(),
            answers: Vec::new(),
            row: 0,
            on_escape: None,
        }
    }

    /// The first answer is the one that Enter takes.
    pub fn answer(
        mut self,
        key: impl Into<Option<char>>,
        label: impl Into<Line>,
        action: impl FnOnce(&mut App) + 'static,
    ) -> Self {
        self.answers.push((key.into(), label.into(), Box::new(action)));
        self
    }

    pub fn on_escape(self, action: impl FnOnce(&mut App) + 'static) -> Self {
        Self { on_escape: Some(Box::new(action)), ..self }
    }
}

impl Layer for Menu {
    fn press(&mut self, app: &mut App, key: Key) -> Then {
        let by_letter =
            self.answers.iter().position(|(letter, ..)| !key.ctrl && letter.map(KeyCode::Char) == Some(key.code));
        let action = match by_letter.or((key.code == KeyCode::Enter).then_some(self.row)) {
            Some(row) if row < self.answers.len() => Some(self.answers.swap_remove(row).2),
            _ if key.code == KeyCode::Esc => self.on_escape.take(),
            _ => {
                self.row = moved(key, self.row, self.answers.len(), 10).unwrap_or(self.row);
                return Then::Stay;
            }
        };
        action.into_iter().for_each(|action| action(app));
        Then::Close
    }

    fn draw(&self, _: &App, painter: &mut Painter, screen: Rect) -> Option<Position> {
        let widths =
            self.lines.iter().map(Line::width).chain(self.answers.iter().map(|(_, label, _)| label.width() + 4));
        let width = (widths.chain([self.title.len() + 2]).max().unwrap_or(0) + 4)
            .clamp(44, 80)
            .min(usize::from(screen.width)) as u16;
        let text: Vec<_> = self.lines.iter().flat_map(|line| line.wrap(usize::from(width - 4))).collect();
        let text_rows = if text.is_empty() { 0 } else { text.len().min(100) as u16 + 1 };
        let inside = painter.popup(centred(screen, width, text_rows + self.answers.len() as u16 + 2), &self.title);
        // The answers come first when room is short.
        let text_rows = text_rows.min(inside.height.saturating_sub(self.answers.len() as u16));
        painter.paragraph(rows(inside, 0, text_rows.saturating_sub(1)), &text);
        let top = (self.row + 1).saturating_sub(usize::from(inside.height - text_rows));
        for (at, (letter, label, _)) in self.answers.iter().enumerate().skip(top) {
            let place = rows(inside, text_rows + (at - top) as u16, 1);
            let line = Line::from(if at == self.row { ">" } else { " " })
                .and(Role::Key, letter.unwrap_or(' ').to_string())
                .plain("  ");
            painter.line(place, &line.then(label.clone()));
            if at == self.row {
                painter.tint(place, Role::Selected);
            }
        }
        None
    }

    fn hints(&self) -> Vec<(String, &'static str)> {
        hints(&[("↑/↓", "move"), ("Enter", "choose"), ("Esc", "back")])
    }
}
