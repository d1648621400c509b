//! The difference between two frames, in few bytes.

use compact_str::CompactString;
use ratatui::buffer::{Buffer, Cell, CellWidth};
use ratatui::layout::{Position, Rect};
use ratatui::style::{Color, Modifier};

const ERASE_LINE: &str = "\x1b[K";

/// Each attribute with the codes that set and clear it.
const ATTRIBUTES: [(Modifier, u8, u8); 6] = [
    (Modifier::BOLD, 1, 22),
    (Modifier::DIM, 2, 22),
    (Modifier::ITALIC, 3, 23),
    (Modifier::UNDERLINED, 4, 24),
    (Modifier::REVERSED, 7, 27),
    (Modifier::CROSSED_OUT, 9, 29),
];
/// The attributes that show on a space.
const INKED: Modifier = Modifier::UNDERLINED.union(Modifier::REVERSED).union(Modifier::CROSSED_OUT);

#[derive(Clone, Copy, Default, PartialEq)]
struct Pen {
    fg: Color,
    bg: Color,
    modifier: Modifier,
}

/// A cell as it is seen: a plain space has only a background.
#[derive(Clone, PartialEq)]
struct Spot {
    /// Empty for the right half of a wide character.
    symbol: CompactString,
    pen: Pen,
}

impl Spot {
    fn blank(bg: Color) -> Self {
        Self { symbol: CompactString::const_new(" "), pen: Pen { bg, ..Pen::default() } }
    }

    fn is_blank(&self) -> bool {
        self.symbol == " " && self.pen.modifier.is_empty()
    }

    fn suits(&self, pen: Pen) -> bool {
        self.pen == pen || self.is_blank() && self.pen.bg == pen.bg && !pen.modifier.intersects(INKED)
    }
}

fn spots(cells: &[Cell]) -> Vec<Spot> {
    let mut row = Vec::with_capacity(cells.len());
    while let Some(cell) = cells.get(row.len()) {
        let pen = Pen { fg: cell.fg, bg: cell.bg, modifier: cell.modifier };
        let width = usize::from(cell.symbol().cell_width());
        if width == 0 || row.len() + width > cells.len() || cell.symbol() == " " {
            let blank = Spot::blank(cell.bg);
            row.push(if pen.modifier.intersects(INKED) { Spot { pen, ..blank } } else { blank });
        } else {
            row.push(Spot { symbol: cell.symbol().into(), pen });
            row.extend((1..width).map(|_| Spot { symbol: CompactString::default(), pen }));
        }
    }
    row
}

/// Remembers what the terminal shows.
#[derive(Default)]
pub struct Painter {
    erases_in_colour: bool,
    /// `None` when the screen could show anything.
    area: Option<Rect>,
    rows: Vec<Vec<Spot>>,
    pen: Pen,
    /// `None` where terminals disagree: at the margin, and after a character of doubtful width.
    at: Option<Position>,
    shows_cursor: bool,
    out: String,
}

impl Painter {
    pub fn new(erases_in_colour: bool) -> Self {
        Self { erases_in_colour, ..Self::default() }
    }

    pub fn forget(&mut self) {
        self.area = None;
    }

    /// What to send so that the terminal shows `frame`: nothing if it already does.
    pub fn paint(&mut self, frame: &Buffer, cursor: Option<Position>) -> String {
        if self.area != Some(frame.area) {
            self.clear(frame.area);
        }
        let cursor = cursor.filter(|cursor| frame.area.contains(*cursor));
        if cursor.is_none() && std::mem::take(&mut self.shows_cursor) {
            self.out += "\x1b[?25l";
        }
        for (y, cells) in frame.content.chunks(usize::from(frame.area.width).max(1)).enumerate() {
            let (old, new) = (std::mem::take(&mut self.rows[y]), spots(cells));
            if old != new {
                self.paint_row(y as u16, old, &new);
            }
            self.rows[y] = new;
        }
        if let Some(cursor) = cursor {
            self.out += &self.route(cursor);
            self.at = Some(cursor);
            if !std::mem::replace(&mut self.shows_cursor, true) {
                self.out += "\x1b[?25h";
            }
        }
        std::mem::take(&mut self.out)
    }

    fn clear(&mut self, area: Rect) {
        *self = Self {
            area: Some(area),
            rows: vec![vec![Spot::blank(Color::Reset); area.width.into()]; area.height.into()],
            at: Some(Position::ORIGIN),
            out: "\x1b[?25l\x1b[m\x1b[H\x1b[J".into(),
            ..Self::new(self.erases_in_colour)
        };
    }

    fn paint_row(&mut self, y: u16, mut old: Vec<Spot>, new: &[Spot]) {
        let erasable = |spot: &&Spot| spot.is_blank() && (self.erases_in_colour || spot.pen.bg == Color::Reset);
        let filler = new.last().filter(erasable);
        let tail = new.len() - new.iter().rev().take_while(|spot| Some(*spot) == filler).count();
        for (x, spot) in new.iter().enumerate() {
            if *spot == old[x] || spot.symbol.is_empty() {
                continue;
            }
            self.go(Position::new(x as u16, y), new);
            if !spot.suits(self.pen) {
                // A space leaves the foreground alone, since the next word probably wants it.
                let kept = Pen { bg: spot.pen.bg, modifier: self.pen.modifier - INKED, ..self.pen };
                let is_reset = spot.pen == Pen::default();
                self.take_pen(if spot.is_blank() && !is_reset { kept } else { spot.pen });
            }
            if x >= tail && old[x..].iter().filter(|was| *was != spot).count() > ERASE_LINE.len() {
                self.out += ERASE_LINE;
                return;
            }
            self.out += &spot.symbol;
            let after = x + 1 + new[x + 1..].iter().take_while(|half| half.symbol.is_empty()).count();
            // Overwriting half of a wide character leaves the other half in an unknown state.
            if let Some(orphan) = old.get_mut(after).filter(|was| was.symbol.is_empty()) {
                orphan.symbol = "\0".into();
            }
            let is_sure = after == x + 1 && after < new.len() && has_sure_width(&spot.symbol);
            self.at = is_sure.then_some(Position::new(after as u16, y));
        }
    }

    /// Moves there, by writing the cells between again if that is shorter.
    fn go(&mut self, to: Position, row: &[Spot]) {
        if self.at == Some(to) {
            return;
        }
        let route = self.route(to);
        let between = self.at.filter(|at| at.y == to.y).and_then(|at| row.get(at.x.into()..to.x.into()));
        let is_cheap = |spot: &Spot| spot.symbol.len() == 1 && spot.suits(self.pen);
        match between.filter(|between| between.len() < route.len() && between.iter().all(is_cheap)) {
            Some(between) => self.out.extend(between.iter().map(|spot| spot.symbol.as_str())),
            None => self.out += &route,
        }
        self.at = Some(to);
    }

    fn route(&self, to: Position) -> String {
        let absolute = match to.x {
            0 => format!("\x1b[{}H", to.y + 1),
            x => format!("\x1b[{};{}H", to.y + 1, x + 1),
        };
        let Some(at) = self.at else { return absolute };
        let step = |count: u16, direction: char| match count {
            0 => String::new(),
            1 => format!("\x1b[{direction}"),
            _ => format!("\x1b[{count}{direction}"),
        };
        let across = step(to.x.abs_diff(at.x), if to.x > at.x { 'C' } else { 'D' });
        let relative = match to.y.checked_sub(at.y) {
            Some(0) => across,
            Some(1) => format!("\r\n{}", step(to.x, 'C')),
            _ => return absolute,
        };
        if relative.len() < absolute.len() { relative } else { absolute }
    }

    /// One sequence: the changes alone, or a reset and the whole pen, whichever is shorter.
    fn take_pen(&mut self, pen: Pen) {
        let afresh = if pen == Pen::default() { String::new() } else { format!("0;{}", codes(Pen::default(), pen)) };
        let changes = codes(self.pen, pen);
        // A VT100 can clear attributes only by a reset, and without colours that is never much longer.
        let is_colourless = pen.fg == Color::Reset && pen.bg == Color::Reset;
        let resets = afresh.len() <= changes.len() || is_colourless && !pen.modifier.contains(self.pen.modifier);
        self.out.extend(["\x1b[", if resets { &afresh } else { &changes }, "m"]);
        self.pen = pen;
    }
}

/// Whether every terminal gives this one column: alphabets, punctuation, arrows, signs, boxes, shapes and braille.
fn has_sure_width(symbol: &str) -> bool {
    matches!(symbol.parse(), Ok(' '..='\u{52f}' | '\u{2010}'..='\u{22ff}' | '\u{2500}'..='\u{25fc}' | '⠀'..='⣿'))
}

fn codes(from: Pen, to: Pen) -> String {
    let dropped = ATTRIBUTES.iter().filter(|(attribute, ..)| (from.modifier - to.modifier).contains(*attribute));
    let mut cleared: Vec<u8> = dropped.map(|(.., clear)| *clear).collect();
    cleared.dedup();
    // One code clears both bold and dim, so the one that stays is set again.
    let needed = |(attribute, _, clear): &&(Modifier, u8, u8)| {
        to.modifier.contains(*attribute) && (!from.modifier.contains(*attribute) || cleared.contains(clear))
    };
    let set = ATTRIBUTES.iter().filter(needed).map(|(_, set, _)| set);
    let mut codes: Vec<String> = cleared.iter().chain(set).map(u8::to_string).collect();
    codes.extend((from.fg != to.fg).then(|| colour_code(to.fg, 30)));
    codes.extend((from.bg != to.bg).then(|| colour_code(to.bg, 40)));
    codes.join(";")
}

/// `base` is 30 for the foreground and 40 for the background.
fn colour_code(colour: Color, base: u8) -> String {
    let offset = match colour {
        Color::Rgb(r, g, b) => return format!("{};2;{r};{g};{b}", base + 8),
        Color::Indexed(index) => return format!("{};5;{index}", base + 8),
        Color::Black => 0,
        Color::Red => 1,
        Color::Green => 2,
        Color::Yellow => 3,
        Color::Blue => 4,
        Color::Magenta => 5,
        Color::Cyan => 6,
        Color::Gray => 7,
        Color::Reset => 9,
        Color::DarkGray => 60,
        Color::LightRed => 61,
        Color::LightGreen => 62,
        Color::LightYellow => 63,
        Color::LightBlue => 64,
        Color::LightMagenta => 65,
        Color::LightCyan => 66,
        Color::White => 67,
    };
    (base + offset).to_string()
}
