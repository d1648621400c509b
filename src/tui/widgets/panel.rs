//! What a page shows above or below its table: text, a figure, or both side by side.

use super::plot::Plot;
use super::text::{Line, Painter, columns, rows};
use crate::tui::look::Role;
use ratatui::layout::Rect;

pub type Figure = Box<dyn Fn(&mut Painter, Rect) + Send + Sync>;

#[derive(Default)]
pub struct Panel {
    /// Drawn in a rule above the panel, if there is one.
    pub title: Option<String>,
    pub lines: Vec<Line>,
    pub figure: Option<Figure>,
    /// The rows that the figure needs in a banner. Below a table it gets what is left.
    pub figure_rows: u16,
    /// The width of the text beside the figure; by default about two fifths.
    pub text_width: Option<u16>,
}

pub fn draw_titled(painter: &mut Painter, area: Rect, title: &str, plot: &Plot) {
    painter.line(area, &Line::of(Role::Heading, title));
    plot.draw(rows(area, 1, area.height), painter.buffer, painter.look);
}

impl Panel {
    pub fn titled(title: impl Into<String>, lines: Vec<Line>) -> Self {
        Self { title: Some(title.into()), lines, ..Self::default() }
    }

    pub fn text(lines: Vec<Line>) -> Self {
        Self { lines, ..Self::default() }
    }

    pub fn with_figure(self, figure: impl Fn(&mut Painter, Rect) + Send + Sync + 'static) -> Self {
        Self { figure: Some(Box::new(figure)), ..self }
    }

    pub fn with_plot(self, plot: Plot) -> Self {
        self.with_figure(move |painter, area| plot.draw(area, painter.buffer, painter.look))
    }

    pub fn with_titled_plot(self, title: String, plot: Plot) -> Self {
        self.with_figure(move |painter, area| draw_titled(painter, area, &title, &plot))
    }

    /// The figure's place and the text's.
    fn split(&self, area: Rect) -> (Rect, Rect) {
        let inside = columns(area, 1, area.width.saturating_sub(2));
        let text = match &self.figure {
            None => return (Rect::default(), inside),
            Some(_) if self.lines.is_empty() => return (inside, Rect::default()),
            Some(_) => self.text_width.unwrap_or((inside.width * 2 / 5).clamp(28, 56)).min(inside.width / 2),
        };
        (columns(inside, 0, (inside.width - text).saturating_sub(2)), columns(inside, inside.width - text, text))
    }

    /// The rows that it needs as a banner across `area`.
    pub fn height(&self, area: Rect) -> u16 {
        let width = usize::from(self.split(area).1.width);
        let text: usize = self.lines.iter().map(|line| line.wrap(width).len()).sum();
        self.figure_rows.max(text.min(100) as u16) + u16::from(self.title.is_some())
    }

    pub fn draw(&self, painter: &mut Painter, area: Rect) {
        self.title.iter().for_each(|title| painter.rule(area, title));
        let (figure, text) = self.split(rows(area, u16::from(self.title.is_some()), area.height));
        self.figure.iter().filter(|_| !figure.is_empty()).for_each(|draw| draw(painter, figure));
        painter.paragraph(text, &self.lines);
    }
}
