//! Straight lines that mark a value, and the search for room for their labels.

use super::Plot;
use super::canvas::{Canvas, is_inside};
use crate::text::printable;
use crate::tui::look::{Look, Role};
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use unicode_width::UnicodeWidthStr;

/// A rule outside its axis is not drawn.
#[derive(Clone, Debug)]
pub struct Rule {
    is_vertical: bool,
    value: f64,
    label: String,
    role: Role,
}

impl Rule {
    pub fn vertical(x: f64, label: impl Into<String>, role: Role) -> Self {
        Self { is_vertical: true, value: x, label: label.into(), role }
    }

    pub fn horizontal(y: f64, label: impl Into<String>, role: Role) -> Self {
        Self { is_vertical: false, value: y, label: label.into(), role }
    }
}

/// A rule and the cells that it runs through.
pub struct Line<'a> {
    rule: &'a Rule,
    cells: Rect,
}

pub fn draw_lines<'a>(
    plot: &'a Plot,
    inside: Rect,
    canvas: &Canvas,
    buffer: &mut Buffer,
    look: &Look,
) -> Vec<Line<'a>> {
    let place = |rule: &'a Rule| {
        let share = if rule.is_vertical { &plot.x } else { &plot.y }.share(rule.value);
        let cells = match rule.is_vertical {
            true => Rect { x: inside.x + canvas.column(share), width: 1, ..inside },
            false => Rect { y: inside.y + canvas.row(share), height: 1, ..inside },
        };
        is_inside(share).then_some(Line { rule, cells })
    };
    let mut lines: Vec<_> = plot.rules.iter().filter_map(place).collect();
    // Verticals go on top, and choose their labels' places first, having fewer.
    lines.sort_by_key(|line| !line.rule.is_vertical);
    for line in lines.iter().rev() {
        let is_shared = lines.iter().filter(|other| other.cells == line.cells).count() > 1;
        let symbol = match (line.rule.is_vertical, is_shared) {
            (true, false) => '│',
            (true, true) => '║',
            (false, false) => '╌',
            (false, true) => '═',
        };
        for at in line.cells.positions() {
            buffer[at].modifier = look.style(Role::Text).add_modifier;
            buffer[at].set_char(symbol).set_style(look.style(line.rule.role));
        }
    }
    lines
}

pub fn draw_labels(
    lines: &[Line],
    unit: Option<&str>,
    inside: Rect,
    canvas: &Canvas,
    buffer: &mut Buffer,
    look: &Look,
) {
    let mut taken: Vec<Rect> = Vec::new();
    // Of the places in order of liking, takes the first that hides least.
    let mut set = |text: &str, role: Role, own: Option<Rect>, places: &mut dyn Iterator<Item = Rect>| {
        let hides = |at: Position| {
            let crosses = |line: &&Line| Some(line.cells) != own && line.cells.contains(at);
            let rules = lines.iter().filter(crosses).map(|line| if line.rule.is_vertical { 6 } else { 1 });
            rules.sum::<usize>() + canvas.symbol(at.x - inside.x, at.y - inside.y).map_or(0, |_| 10)
        };
        let padded = |place: &Rect| Rect { x: place.x - 1, width: place.width.saturating_add(2), ..*place };
        // A label that touches another rule could be read as belonging to it.
        let touches = |place: &Rect| {
            let is_other = |line: &&Line| line.rule.is_vertical && Some(line.cells) != own;
            lines.iter().filter(is_other).filter(|line| line.cells.intersects(padded(place))).count()
        };
        let is_free = |place: &Rect| {
            inside.intersection(*place) == *place && !taken.iter().any(|label| label.intersects(padded(place)))
        };
        let cost = |place: &Rect| place.positions().map(hides).sum::<usize>() + 3 * touches(place);
        if let Some(place) = places.filter(is_free).min_by_key(cost) {
            place.positions().for_each(|at| buffer[at].modifier = look.style(Role::Text).add_modifier);
            buffer.set_stringn(place.x, place.y, text, place.width.into(), look.style(role));
            taken.push(place);
        }
    };
    let measure = |text: &str| u16::try_from(text.width()).ok().filter(|width| (1..=inside.width).contains(width));
    for Line { rule, cells } in lines {
        let text = printable(&rule.label);
        let Some(width) = measure(&text) else { continue };
        let at = move |x: u16, y: u16| Rect::new(x, y, width, 1);
        let last = inside.right() - width;
        if rule.is_vertical {
            let sides =
                [Some(cells.x + 1).filter(|x| *x <= last), cells.x.checked_sub(width).filter(|x| *x >= inside.x)];
            // With room on neither side the label lies across its rule.
            let across = (sides == [None, None]).then_some(last.min(cells.x));
            let starts = || sides.into_iter().chain([across]).flatten();
            let rows = inside.top()..inside.bottom();
            set(&text, rule.role, Some(*cells), &mut rows.flat_map(|y| starts().map(move |x| at(x, y))));
        } else {
            let rows = [cells.y, cells.y.saturating_sub(1), cells.y + 1].into_iter();
            let mut places = rows.flat_map(|y| (inside.x..=last).rev().map(move |x| at(x, y)));
            set(&text, rule.role, Some(*cells), &mut places);
        }
    }
    let unit = unit.map(|unit| format!("({})", printable(unit))).unwrap_or_default();
    if let Some(width) = measure(&unit) {
        // In a corner, away from the labels of rules.
        let last = inside.right() - width;
        let starts = (inside.x..=last).take(6).chain((inside.x..=last).rev());
        let rows = inside.top()..inside.top() + 2;
        set(&unit, Role::Muted, None, &mut rows.flat_map(|y| starts.clone().map(move |x| Rect::new(x, y, width, 1))));
    }
}
