//! Stand-ins for the characters that a terminal cannot show.

use crate::text::printable;
use ratatui::buffer::{Buffer, Cell, CellWidth};
use unicode_normalization::UnicodeNormalization;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Glyphs {
    /// All of Unicode.
    Braille,
    /// What the Linux console's built-in font has: code page 437.
    Blocks,
    Ascii,
}

const CODE_PAGE_437: &str = "─│┌┐└┘├┤┬┴┼═║╔╗╚╝╠╣╦╩╬╡╢╖╕╜╛╞╟╧╨╤╥╙╘╒╓╫╪█▄▌▐▀░▒▓■▲▼►◄↑↓→←↔↕•○♦·∙√²ⁿ°±≥≤≈≡÷∞∩\
    αßΓπΣσµτΦΘΩδφεÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥ƒáíóúñÑªº¿¬½¼¡«»¶§";

/// Characters, what the console draws for them if not the ASCII, and the ASCII.
#[rustfmt::skip]
const STAND_INS: &[(&str, Option<char>, char)] = &[
    ("─━┄┅┈┉╌╍╴╶╸╺", Some('─'), '-'), ("═", None, '='), ("│┃║┆┇┊┋╎╏╵╷╹╻", Some('│'), '|'),
    ("╭┏", Some('┌'), '+'), ("╮┓", Some('┐'), '+'), ("╰┗", Some('└'), '+'), ("╯┛", Some('┘'), '+'),
    ("╱", None, '/'), ("╲", None, '\\'), ("╳×✗✘✕", None, 'x'),
    ("█▉▊▇", Some('█'), '#'), ("▋▌▍", Some('▌'), '='), ("▎▏▕▐", Some('│'), '|'),
    ("▁▂", None, '_'), ("▃▄", Some('▄'), '-'), ("▅▆", Some('▄'), '='), ("▀▔", Some('▀'), '"'),
    ("░▒", None, ':'), ("▓■▪", Some('■'), '#'),
    ("↑⇑↗", Some('↑'), '^'), ("↓⇓↘", Some('↓'), 'v'), ("⇒↦↳", Some('→'), '>'), ("←⇐↵⏎", Some('←'), '<'),
    ("▲▴△", Some('▲'), '^'), ("▼▾▽", Some('▼'), 'v'), ("▶▸►▷›❯", Some('►'), '>'), ("◀◂◄◁‹", Some('◄'), '<'),
    ("↔", None, '-'), ("↕", None, '|'), ("●•", Some('•'), '*'), ("○◦◯□◇°", Some('○'), 'o'), ("◆♦", Some('♦'), '#'),
    ("·∙⋅", Some('·'), '.'), ("…⋯", None, '~'), ("≈", None, '~'), ("–—−", None, '-'), ("÷", None, '/'),
    ("✓✔", Some('√'), '+'), ("⚠", None, '!'), ("√", None, 'V'), ("∫", None, 'S'), ("∞", None, '8'), ("≠", None, '#'),
    ("Σ∑", Some('Σ'), 'S'), ("∏", None, 'P'), ("β", Some('ß'), 'b'), ("η", None, 'n'), ("μµ", Some('µ'), 'u'),
    ("\u{fffd}", None, '?'),
];

impl Glyphs {
    pub(super) fn restrict(self, buffer: &mut Buffer) {
        let width = usize::from(buffer.area.width).max(1);
        for row in buffer.content.chunks_mut(width) {
            for x in 0..row.len() {
                if !matches!(row[x].symbol().as_bytes(), [b' '..=b'~']) {
                    self.restrict_cell(row, x);
                }
            }
        }
    }

    fn restrict_cell(self, row: &mut [Cell], x: usize) {
        if let std::borrow::Cow::Owned(safe) = printable(row[x].symbol()) {
            row[x].set_char(safe.chars().next().unwrap_or(' '));
        }
        if self == Self::Braille {
            return;
        }
        let width = usize::from(row[x].symbol().cell_width());
        let letter = row[x].symbol().nfc().next().unwrap_or(' ');
        if width > 1 {
            let mut spelling = spelling(letter).chars();
            let model = row[x].clone();
            for cell in row.iter_mut().skip(x).take(width) {
                *cell = model.clone();
                cell.set_char(spelling.next().unwrap_or(' '));
            }
        } else if self == Self::Blocks && CODE_PAGE_437.contains(letter) {
            row[x].set_char(letter);
        } else if let Some([first, second]) = pair(letter) {
            // Half of such a sign means something else, so it borrows a space where there is one.
            if letter == '→' {
                make_room_before(row, x);
            }
            let is_blank = |at: &usize| row.get(*at).is_some_and(|cell| cell.symbol() == " ");
            match (Some(x + 1).filter(is_blank), x.checked_sub(1).filter(is_blank)) {
                (Some(after), _) => [(x, first), (after, second)],
                (None, Some(before)) => [(before, first), (x, second)],
                (None, None) => [(x, lone(letter, first)); 2],
            }
            .into_iter()
            .for_each(|(at, half)| _ = row[at].set_char(half));
        } else {
            row[x].set_char(self.stand_in(letter));
        }
    }

    fn stand_in(self, letter: char) -> char {
        match (STAND_INS.iter().find(|(letters, ..)| letters.contains(letter)), letter) {
            (Some((_, Some(console), _)), _) if self == Self::Blocks => *console,
            (Some((.., ascii)), _) => *ascii,
            (None, '\u{2500}'..='\u{257f}') => '+',
            (None, '\u{2580}'..='\u{259f}') => '#',
            (None, '\u{2800}') => ' ',
            (None, '\u{2801}'..='\u{28ff}') => '*',
            (None, _) if letter.is_whitespace() => ' ',
            (None, _) => spelling(letter).chars().next().unwrap_or('?'),
        }
    }
}

fn pair(letter: char) -> Option<[char; 2]> {
    match letter {
        '≥' => Some(['>', '=']),
        '≤' => Some(['<', '=']),
        '±' => Some(['+', '-']),
        '→' => Some(['-', '>']),
        _ => None,
    }
}

fn lone(letter: char, first: char) -> char {
    match letter {
        '±' => '~',
        '→' => '>',
        _ => first,
    }
}

/// `3>5` would read as a comparison, so the old value moves left into the gap between columns to allow `3->5`.
fn make_room_before(row: &mut [Cell], arrow: usize) {
    let is_blank = |cell: &Cell| cell.symbol() == " ";
    if row.get(arrow + 1).is_some_and(|next| !is_blank(next))
        && let Some(gap) = row[..arrow].windows(2).rposition(|cells| cells.iter().all(is_blank))
    {
        row[gap + 1..arrow].rotate_left(1);
        row[arrow - 1] = row[arrow].clone();
        row[arrow - 1].set_char(' ');
    }
}

fn spelling(letter: char) -> &'static str {
    let is_plain = |text: &&str| !text.is_empty() && text.bytes().all(|byte| matches!(byte, b' '..=b'~'));
    deunicode::deunicode_char(letter).map(str::trim).filter(is_plain).unwrap_or("?")
}
