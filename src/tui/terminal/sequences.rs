//! Where a key's bytes end, and which key they are, on xterm, PuTTY, rxvt, screen, tmux and the Linux console.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

pub const ESC: u8 = 0x1b;
const LONGEST_SEQUENCE: usize = 4096;

pub enum Token {
    Key(KeyEvent),
    PasteStart,
    Unknown,
}

/// A token and how many bytes it took, or `None` if more are needed.
type Scanned = Option<(Token, usize)>;

pub fn scan(bytes: &[u8], is_console: bool) -> Scanned {
    let plain = |code: KeyCode, length: usize| Some((Token::Key(code.into()), length));
    match *bytes {
        [] | [ESC] | [ESC, b'[', b'['] => None,
        // The Linux console's F1 to F5, and its Shift-Tab.
        [ESC, b'[', b'[', letter @ b'A'..=b'E', ..] => plain(KeyCode::F(letter - b'A' + 1), 4),
        [ESC, b'\t', ..] if is_console => plain(KeyCode::BackTab, 2),
        // A mouse report that another program asked for. With nothing after it, it is PuTTY's F1 in SCO mode.
        [ESC, b'[', b'M', 32..=255, 33..=255, 33..=255, ..] => Some((Token::Unknown, 6)),
        [ESC, b'[', ..] | [0xc2, 0x9b, ..] => control_sequence(bytes, 2),
        [0x9b, ..] => control_sequence(bytes, 1),
        [ESC, b'O', ..] | [0xc2, 0x8f, ..] => shifted(bytes, 2),
        [0x8f, ..] => shifted(bytes, 1),
        [ESC, b']' | b'P', ..] if is_answer(&bytes[2..])? => answer(bytes),
        // Alt-x cannot be told from a quick Esc and x, and the Esc must not be lost.
        [ESC, ..] => plain(KeyCode::Esc, 1),
        [0x7f, ..] => plain(KeyCode::Backspace, 1),
        [control @ 0..0x20, ..] => {
            let letter = if control == 0 { ' ' } else { char::from(control + b'@') };
            Some((Token::Key(KeyEvent::new(KeyCode::Char(letter), KeyModifiers::CONTROL)), 1))
        }
        _ => {
            let start = &bytes[..bytes.len().min(4)];
            match start.utf8_chunks().next()?.valid().chars().next() {
                Some(letter) if letter.is_control() => Some((Token::Unknown, letter.len_utf8())),
                Some(letter) => plain(KeyCode::Char(letter), letter.len_utf8()),
                None => Some((Token::Unknown, str::from_utf8(start).err()?.error_len()?)),
            }
        }
    }
}

/// The offset of the first byte from `start` that ends a sequence.
fn end_of(bytes: &[u8], start: usize, ends: impl Fn(usize) -> bool) -> Option<usize> {
    (start..bytes.len()).find(|&at| ends(at) || at == LONGEST_SEQUENCE)
}

/// A key's number, and the keys held with it: the second number is 1, plus 1 for Shift, 2 for Alt and 4 for Ctrl.
fn numbers(parameters: &[u8]) -> (Option<u8>, KeyModifiers) {
    let mut numbers = parameters.split(|byte| *byte == b';').map(|digits| str::from_utf8(digits).ok()?.parse().ok());
    let (number, held) = (numbers.next().flatten(), numbers.next().flatten().unwrap_or(1_u8).saturating_sub(1));
    let bits = [(1, KeyModifiers::SHIFT), (2, KeyModifiers::ALT), (4, KeyModifiers::CONTROL)];
    (number, bits.into_iter().filter(|(bit, _)| held & bit != 0).map(|(_, modifier)| modifier).collect())
}

/// A sequence that ends at `end`. A control character or another `ESC` there has cut it short, and is not part of it.
fn ended(bytes: &[u8], end: usize, code: Option<KeyCode>, held: KeyModifiers) -> Scanned {
    let length = end + usize::from(matches!(bytes[end], b' '..=b'~'));
    Some((code.map_or(Token::Unknown, |code| Token::Key(KeyEvent::new(code, held))), length))
}

/// `ESC [`, numbers, and a final letter. rxvt ends a shifted key with `$`, which no standard allows.
fn control_sequence(bytes: &[u8], start: usize) -> Scanned {
    let is_rxvt = |at: usize| bytes[at] == b'$' && bytes[start..at].iter().all(u8::is_ascii_digit);
    let end = end_of(bytes, start, |at| !matches!(bytes[at], 0x20..=0x3f) || is_rxvt(at))?;
    let (code, held) = match (bytes[end], numbers(&bytes[start..end])) {
        (b'~', (Some(200), _)) => return Some((Token::PasteStart, end + 1)),
        (b'~', (Some(number), held)) => (numbered(number), held),
        (b'$', (Some(number), _)) => (numbered(number), KeyModifiers::SHIFT),
        (b'^' | b'@', (Some(number), _)) => (numbered(number), KeyModifiers::CONTROL),
        (b'Z', (_, held)) => (Some(KeyCode::BackTab), held),
        (letter @ b'a'..=b'd', _) if end == start => (lettered(letter.to_ascii_uppercase()), KeyModifiers::SHIFT),
        // Bare, these are the console's Pause and PuTTY's F4 to F7. With another number, `R` reports the cursor.
        (b'P'..=b'S', (number, held)) if number != Some(1) => (None, held),
        (letter, (_, held)) => (lettered(letter), held),
    };
    ended(bytes, end, code, held)
}

/// `ESC O` and a letter. The keypad's digits and signs are left unknown, as `ESC O w` is 7 here and End there.
fn shifted(bytes: &[u8], start: usize) -> Scanned {
    let end = end_of(bytes, start, |at| !matches!(bytes[at], b'0'..=b'9' | b';'))?;
    let (code, held) = match bytes[end] {
        b'M' => (Some(KeyCode::Enter), KeyModifiers::NONE),
        letter @ b'a'..=b'd' => (lettered(letter.to_ascii_uppercase()), KeyModifiers::CONTROL),
        letter => (lettered(letter), numbers(&bytes[start..end]).1),
    };
    ended(bytes, end, code, held)
}

/// Whether what follows `ESC ]` or `ESC P` starts like a terminal's answer to some earlier program, and not like keys.
fn is_answer(text: &[u8]) -> Option<bool> {
    text.iter().find(|byte| !byte.is_ascii_digit()).map(|byte| b";$+>!".contains(byte))
}

/// It ends with BEL or `ESC \`.
fn answer(bytes: &[u8]) -> Scanned {
    let end = end_of(bytes, 2, |at| bytes[at] < b' ')?;
    match bytes[end..] {
        [ESC] => None,
        [ESC, b'\\', ..] => Some((Token::Unknown, end + 2)),
        _ => Some((Token::Unknown, end + usize::from(bytes[end] == 7))),
    }
}

fn lettered(letter: u8) -> Option<KeyCode> {
    Some(match letter {
        b'A' => KeyCode::Up,
        b'B' => KeyCode::Down,
        b'C' => KeyCode::Right,
        b'D' => KeyCode::Left,
        b'F' => KeyCode::End,
        b'H' => KeyCode::Home,
        b'P'..=b'S' => KeyCode::F(letter - b'P' + 1),
        _ => return None,
    })
}

fn numbered(number: u8) -> Option<KeyCode> {
    Some(match number {
        1 | 7 => KeyCode::Home,
        2 => KeyCode::Insert,
        3 => KeyCode::Delete,
        4 | 8 => KeyCode::End,
        5 => KeyCode::PageUp,
        6 => KeyCode::PageDown,
        11..=15 => KeyCode::F(number - 10),
        17..=21 => KeyCode::F(number - 11),
        23 | 24 => KeyCode::F(number - 12),
        _ => return None,
    })
}
