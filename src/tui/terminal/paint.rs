//! Frames to bytes, by ratatui's `Terminal` and its crossterm back end. What is here fits them to a slow link.

use ratatui::backend::{Backend, CrosstermBackend};
use ratatui::buffer::{Buffer, Cell, CellDiffOption, CellWidth};
use ratatui::layout::Position;
use ratatui::style::{Color, Modifier};
use ratatui::{Terminal, TerminalOptions, Viewport};
use std::cell::RefCell;
use std::io::{self, Write};
use std::num::NonZeroU16;
use std::rc::Rc;

/// The attributes that show on a space.
const INKED: Modifier = Modifier::UNDERLINED.union(Modifier::REVERSED).union(Modifier::CROSSED_OUT);
/// Up to this many unchanged cells cost less to send again than to jump over.
const SHORT_GAP: usize = 6;

/// Gathers a frame for one write, since the back end flushes at each change of the cursor.
#[derive(Clone, Default)]
struct Gathered(Rc<RefCell<Vec<u8>>>);

impl Write for Gathered {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.borrow_mut().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

#[derive(Default)]
pub struct Painter {
    /// `None` when the screen could show anything.
    shown: Option<Shown>,
}

struct Shown {
    terminal: Terminal<CrosstermBackend<Gathered>>,
    output: Gathered,
    frame: Buffer,
    cursor: Option<Position>,
}

impl Painter {
    pub fn forget(&mut self) {
        self.shown = None;
    }

    /// What to send so that the terminal shows `frame`: nothing if it already does.
    pub fn paint(&mut self, mut frame: Buffer, cursor: Option<Position>) -> io::Result<String> {
        let cursor = cursor.filter(|cursor| frame.area.contains(*cursor));
        pin_widths(&mut frame);
        let shown = match self.shown.take().filter(|shown| shown.frame.area == frame.area) {
            Some(shown) if shown.frame == frame && shown.cursor == cursor => {
                self.shown = Some(shown);
                return Ok(String::new());
            }
            Some(shown) => shown,
            None => Shown::cleared(&frame)?,
        };
        let Shown { mut terminal, output, frame: before, .. } = shown;
        terminal.draw(|next| {
            next.buffer_mut().clone_from(&frame);
            economise(&before, next.buffer_mut());
            cursor.inspect(|cursor| next.set_cursor_position(*cursor));
        })?;
        let bytes = shorten_colours(&String::from_utf8_lossy(&output.0.take()));
        self.shown = Some(Shown { terminal, output, frame, cursor });
        Ok(bytes)
    }
}

impl Shown {
    /// A new `Terminal` of a fixed size, since clearing one asks where the cursor is and waits for the answer.
    fn cleared(like: &Buffer) -> io::Result<Self> {
        let output = Gathered::default();
        let mut backend = CrosstermBackend::new(output.clone());
        backend.write_all(b"\x1b[m")?;
        backend.clear()?;
        let terminal = Terminal::with_options(backend, TerminalOptions { viewport: Viewport::Fixed(like.area) })?;
        Ok(Self { terminal, output, frame: Buffer::empty(like.area), cursor: None })
    }
}

/// Terminals disagree on the width of some characters, so the cursor is placed again after each of those.
fn pin_widths(frame: &mut Buffer) {
    for row in frame.area.rows() {
        let mut x = 0;
        while x < row.width {
            let cell = &mut frame[(x, row.y)];
            let width = NonZeroU16::new(cell.cell_width()).filter(|width| x + width.get() <= row.width);
            let next = x + width.map_or(1, NonZeroU16::get);
            match width {
                None => _ = cell.set_symbol(" "),
                Some(_) if has_sure_width(cell.symbol()) => {}
                Some(width) => {
                    let pinned = format!("{}\x1b[{};{}H", cell.symbol(), row.y + 1, next + 1);
                    cell.set_symbol(&pinned).set_diff_option(CellDiffOption::ForcedWidth(width));
                }
            }
            // What a wide character covers equals no real cell, and so is sent once it is uncovered.
            (x + 1..next).for_each(|covered| _ = frame[(covered, row.y)].set_symbol(""));
            x = next;
        }
    }
}

/// Whether every terminal gives this one column: alphabets, punctuation, arrows, signs, boxes, shapes and braille.
fn has_sure_width(symbol: &str) -> bool {
    matches!(symbol.parse(), Ok(' '..='\u{52f}' | '\u{2010}'..='\u{22ff}' | '\u{2500}'..='\u{25fc}' | '⠀'..='⣿'))
}

/// Marks the cells to send: those that look different, and short gaps between them. A space takes the pen in hand.
fn economise(before: &Buffer, next: &mut Buffer) {
    let is_blank = |cell: &Cell| cell.symbol() == " " && !cell.modifier.intersects(INKED);
    let looks_same = |(old, new): (&Cell, &Cell)| old == new || is_blank(old) && is_blank(new) && old.bg == new.bg;
    let (width, mut pen) = (usize::from(next.area.width).max(1), (Color::Reset, Modifier::empty()));
    for (old, new) in before.content.chunks(width).zip(next.content.chunks_mut(width)) {
        let mut sent: Vec<_> = old.iter().zip(&*new).map(|pair| !looks_same(pair)).collect();
        let changed: Vec<_> = (0..width).filter(|&x| sent[x]).collect();
        for gap in changed.windows(2).map(|pair| pair[0] + 1..pair[1]).filter(|gap| gap.len() <= SHORT_GAP) {
            sent[gap.clone()].fill(new[gap].iter().all(|cell| cell.symbol().len() == 1));
        }
        for (cell, is_sent) in new.iter_mut().zip(sent) {
            if is_blank(cell) {
                (cell.fg, cell.modifier) = (pen.0, pen.1 - INKED);
            }
            pen = if is_sent { (cell.fg, cell.modifier) } else { pen };
            if cell.diff_option == CellDiffOption::None {
                cell.diff_option = if is_sent { CellDiffOption::AlwaysUpdate } else { CellDiffOption::Skip };
            }
        }
    }
}

/// crossterm sends both colours when one changes, and spells red `38;5;1`, where a terminal of 16 colours needs `31`.
fn shorten_colours(bytes: &str) -> String {
    let mut in_force = [vec![39], vec![49]];
    let mut shorten = |sequence: &str| {
        let (codes, text) = sequence.strip_prefix('[')?.split_once('m')?;
        let codes: Vec<u8> = codes.split(';').map(|code| code.parse().ok()).collect::<Option<_>>()?;
        let (mut rest, mut kept) = (&codes[..], Vec::new());
        while let [first, ..] = *rest {
            let (code, length) = match *rest {
                [38 | 48, 5, colour @ 0..8, ..] => (vec![first - 8 + colour], 3),
                [38 | 48, 5, colour @ 8..16, ..] => (vec![first + 44 + colour], 3),
                [38 | 48, 5, _, ..] => (rest[..3].to_vec(), 3),
                [38 | 48, 2, _, _, _, ..] => (rest[..5].to_vec(), 5),
                _ => (vec![first], 1),
            };
            let is_needless = match first {
                38 | 39 | 48 | 49 => std::mem::replace(&mut in_force[usize::from(first > 39)], code.clone()) == code,
                // The colour of underlines, which is never set.
                _ => first == 59,
            };
            kept.extend(code.iter().filter(|_| !is_needless).map(u8::to_string));
            rest = &rest[length..];
        }
        Some(if kept.is_empty() { text.into() } else { format!("\x1b[{}m{text}", kept.join(";")) })
    };
    let mut pieces = bytes.split('\x1b');
    let start = pieces.next().unwrap_or_default().to_string();
    pieces.fold(start, |all, piece| all + &shorten(piece).unwrap_or_else(|| format!("\x1b{piece}")))
}
