//! The two axes with their ticks, and the room that they leave.

use super::axis::Tick;
use super::{Canvas, Plot};
use crate::text::printable;
use crate::tui::look::{Glyphs, Look, Role};
use ratatui::{buffer::Buffer, layout::Rect};
use unicode_width::UnicodeWidthStr;

/// Below this height the x labels sit in the axis line, which gives the curves one more row.
const ROOMY: u16 = 10;

pub struct Frame<'a> {
    plot: &'a Plot,
    area: Rect,
    pub inside: Rect,
    y_ticks: Vec<Tick>,
    /// A y unit too long for the margin, to be set inside the plot.
    pub loose_unit: Option<&'a str>,
}

struct Label {
    column: u16,
    start: u16,
    text: String,
}

impl<'a> Frame<'a> {
    pub fn fit(plot: &'a Plot, area: Rect, glyphs: Glyphs) -> Option<Self> {
        let height = area.height.checked_sub(if area.height < ROOMY { 1 } else { 2 }).filter(|rows| *rows >= 2)?;
        let ruler = Canvas::new(0, height, glyphs);
        let apart = if height < 8 { 1 } else { 2 };
        let fits = |ticks: &Vec<Tick>| {
            ticks.len() <= usize::from(height / 3 + 2).max(3)
                && ticks.windows(2).all(|pair| ruler.row(pair[0].share) >= ruler.row(pair[1].share) + apart)
        };
        let mut y_ticks = plot.y.tick_choices().into_iter().find(fits).unwrap_or_default();
        let unit = plot.y.unit.as_str();
        if let Some(top) = y_ticks.last_mut().filter(|_| unit.width() <= 2) {
            top.label = with_unit(&top.label, unit);
        }
        let margin = y_ticks.iter().map(|tick| tick.label.width() as u16 + 1).max().unwrap_or(0) + 1;
        let width = area.width.checked_sub(margin).filter(|columns| *columns >= 4)?;
        let inside = Rect::new(area.x + margin, area.y, width, height);
        Some(Self { plot, area, inside, y_ticks, loose_unit: (unit.width() > 2).then_some(unit) })
    }

    pub fn draw(&self, canvas: &Canvas, buffer: &mut Buffer, look: &Look) {
        let (line, text) = (look.style(Role::Border), look.style(Role::Muted));
        let (left, bottom) = (self.inside.x - 1, self.inside.bottom());
        for y in self.inside.y..bottom {
            buffer[(left, y)].set_char('│').set_style(line);
        }
        buffer.set_string(left, bottom, format!("└{}", "─".repeat(self.inside.width.into())), line);
        for tick in &self.y_ticks {
            let y = self.inside.y + canvas.row(tick.share);
            buffer[(left, y)].set_char('┤');
            buffer.set_string(left - 1 - tick.label.width() as u16, y, &tick.label, text);
        }
        let labels = self.plot.x.tick_choices().into_iter().find_map(|ticks| self.x_labels(&ticks, canvas));
        for label in labels.unwrap_or_default() {
            buffer[(label.column, bottom)].set_char('┬');
            buffer.set_string(label.start, self.area.bottom() - 1, label.text, text);
        }
    }

    /// `None` if the labels would crowd each other.
    fn x_labels(&self, ticks: &[Tick], canvas: &Canvas) -> Option<Vec<Label>> {
        let is_inline = self.area.height < ROOMY;
        let mut free = usize::from(self.inside.x);
        let place = |(index, tick): (usize, &Tick)| {
            let text = with_unit(&tick.label, if index + 1 == ticks.len() { &self.plot.x.unit } else { "" });
            let column = self.inside.x + canvas.column(tick.share);
            let wanted = usize::from(column).saturating_sub((tick.label.width() - 1) / 2).max(self.inside.x.into());
            let start = wanted.min(usize::from(self.area.right()).checked_sub(text.width())?);
            let is_clear = start >= free;
            free = start + text.width() + if is_inline { 4 } else { 3 };
            is_clear.then_some(Label { column, start: start as u16, text })
        };
        let is_sparse = ticks.len() <= usize::from(self.inside.width / 8 + 2);
        ticks.iter().enumerate().map(place).collect::<Option<_>>().filter(|_| is_sparse)
    }
}

fn with_unit(label: &str, unit: &str) -> String {
    if matches!(unit, "" | "%") { format!("{label}{unit}") } else { format!("{label} {}", printable(unit)) }
}
