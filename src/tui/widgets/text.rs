//! Lines of styled text. Whatever goes into one is made printable, so users' text cannot steer the terminal.

use crate::text::{cut, printable, start};
use crate::tui::look::{Look, Role};
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::widgets::{Block, Clear, Widget};
use unicode_width::UnicodeWidthStr;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Line(Vec<(Role, String)>);

/// `height` rows of `area` from row `from`, or as many as there are.
pub fn rows(area: Rect, from: u16, height: u16) -> Rect {
    let from = from.min(area.height);
    Rect { y: area.y + from, height: height.min(area.height - from), ..area }
}

/// `width` columns of `area` from column `from`, or as many as there are.
pub fn columns(area: Rect, from: u16, width: u16) -> Rect {
    let from = from.min(area.width);
    Rect { x: area.x + from, width: width.min(area.width - from), ..area }
}

/// `text` cut or padded to exactly `width`.
pub fn pad(text: &str, width: usize) -> String {
    let text = cut(&printable(text), width);
    format!("{text}{}", " ".repeat(width.saturating_sub(text.width())))
}

/// A bar of `share` of `width` cells, to an eighth of a cell.
pub fn bar(share: f64, width: usize) -> String {
    let eighths = (share.clamp(0.0, 1.0) * width as f64 * 8.0).round() as usize;
    "█".repeat(eighths / 8) + ["", "▏", "▎", "▍", "▌", "▋", "▊", "▉"][eighths % 8]
}

impl Line {
    pub fn of(role: Role, text: impl AsRef<str>) -> Self {
        Self::default().and(role, text)
    }

    /// "Label: value", with the label muted.
    pub fn labelled(label: &str, value: impl AsRef<str>) -> Self {
        Self::of(Role::Muted, format!("{label}: ")).plain(value)
    }

    pub fn and(mut self, role: Role, text: impl AsRef<str>) -> Self {
        self.0.push((role, printable(text.as_ref()).into()));
        self
    }

    pub fn plain(self, text: impl AsRef<str>) -> Self {
        self.and(Role::Text, text)
    }

    pub fn then(mut self, rest: Line) -> Self {
        self.0.extend(rest.0);
        self
    }

    pub fn width(&self) -> usize {
        self.0.iter().map(|(_, text)| text.width()).sum()
    }

    /// Breaks between words. The lines after the first keep its indent.
    pub fn wrap(&self, width: usize) -> Vec<Line> {
        if self.width() <= width || width < 4 {
            return vec![self.clone()];
        }
        let indent =
            self.0.first().map_or(0, |(_, text)| text.len() - text.trim_start_matches(' ').len()).min(width / 2);
        let (mut lines, mut line, mut used) = (Vec::new(), Line::default(), 0);
        for (role, mut word) in
            self.0.iter().flat_map(|(role, text)| text.split_inclusive(' ').map(move |word| (*role, word)))
        {
            while !word.is_empty() {
                let fits = start(word, width.saturating_sub(used));
                if fits.len() < word.trim_end().len() && used > indent {
                    lines.push(std::mem::replace(&mut line, Line::of(Role::Text, " ".repeat(indent))));
                    used = indent;
                    continue;
                }
                let piece = if fits.len() >= word.trim_end().len() || fits.is_empty() { word } else { fits };
                line.0.push((role, start(piece, width.saturating_sub(used)).into()));
                (used, word) = (used + piece.width(), &word[piece.len()..]);
            }
        }
        lines.push(line);
        lines
    }
}

impl<T: AsRef<str>> From<T> for Line {
    fn from(text: T) -> Self {
        Self::of(Role::Text, text)
    }
}

pub struct Painter<'a> {
    pub buffer: &'a mut Buffer,
    pub look: &'a Look,
}

impl Painter<'_> {
    pub fn clear(&mut self, area: Rect) {
        Clear.render(area.intersection(self.buffer.area), self.buffer);
        self.tint(area, Role::Text);
    }

    /// Lays a role over what is drawn.
    pub fn tint(&mut self, area: Rect, role: Role) {
        self.buffer.set_style(area, self.look.style(role));
    }

    /// Marks a row as selected. Its `bar` is never reversed, since the empty part would then look filled.
    pub fn select(&mut self, row: Rect, bar: Rect) {
        let style = self.look.style(Role::Selected);
        let reverses = style.add_modifier.contains(ratatui::style::Modifier::REVERSED);
        for place in row.intersection(self.buffer.area).positions().filter(|&at| !(reverses && bar.contains(at))) {
            self.buffer[place].set_style(style);
        }
    }

    /// Draws on the first row of `area`, with an ellipsis if the line is too long.
    pub fn line(&mut self, area: Rect, line: &Line) {
        let area = area.intersection(self.buffer.area);
        let (mut x, cut_short) = (area.x, line.width() > usize::from(area.width));
        for (role, text) in line.0.iter().filter(|_| !area.is_empty()) {
            let room = usize::from(area.right() - x);
            let last = cut_short && text.width() >= room;
            let text = if last { format!("{}…", start(text, room.saturating_sub(1))) } else { text.clone() };
            x = self.buffer.set_stringn(x, area.y, text, room, self.look.style(*role)).0;
            if last {
                break;
            }
        }
    }

    /// One line at the left and one at the right, which may take up to two thirds.
    pub fn ends(&mut self, area: Rect, left: &Line, right: &Line) {
        let free = usize::from(area.width).saturating_sub(left.width()).max(usize::from(area.width) * 2 / 3);
        let width = right.width().min(free) as u16;
        self.line(columns(area, 0, area.width - width), left);
        self.line(columns(area, area.width - width, width), right);
    }

    /// Wraps the lines; if they do not all fit, the last one shown ends in an ellipsis.
    pub fn paragraph(&mut self, area: Rect, lines: &[Line]) {
        let height = usize::from(area.height);
        let mut wrapped: Vec<_> =
            lines.iter().flat_map(|line| line.wrap(usize::from(area.width))).take(height + 1).collect();
        if wrapped.len() > height && height > 0 {
            wrapped[height - 1].0.push((Role::Muted, " …".into()));
        }
        for (at, line) in wrapped.iter().take(height).enumerate() {
            self.line(rows(area, at as u16, 1), line);
        }
    }

    /// A horizontal rule that carries a title.
    pub fn rule(&mut self, area: Rect, title: &str) {
        let title = if title.is_empty() {
            String::new()
        } else {
            format!(" {} ", cut(&printable(title), usize::from(area.width).saturating_sub(4)))
        };
        let rest = "─".repeat(usize::from(area.width).saturating_sub(title.width() + 1));
        self.line(area, &Line::of(Role::Border, "─").and(Role::Title, title).and(Role::Border, rest));
    }

    /// Draws an empty box, and returns its inside.
    pub fn popup(&mut self, area: Rect, title: &str) -> Rect {
        self.clear(area);
        Block::bordered().border_style(self.look.style(Role::Accent)).render(area, self.buffer);
        let inside = rows(columns(area, 2, area.width.saturating_sub(4)), 1, area.height.saturating_sub(2));
        self.line(Rect { y: area.y, height: 1, ..inside }, &Line::of(Role::Title, format!(" {title} ")));
        inside
    }
}
