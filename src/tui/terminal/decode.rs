//! Bytes from the terminal to keys and pastes.
//!
//! crossterm's reader is not used: it drops one of two quick Escs, stalls on a burst of more than 1,024 bytes,
//! takes an arrow split across packets for letters, and spins once the terminal is gone.

use super::Input;
use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};
use std::time::Duration;

const ESC: u8 = 0x1b;
const PASTE_END: &[u8] = b"\x1b[201~";
/// The rest of a longer paste is dropped.
const LONGEST_PASTE: usize = 1 << 20;
const LONGEST_SEQUENCE: usize = 64;

#[derive(Default)]
pub struct Decoder {
    /// The start of something whose end has not arrived.
    pending: Vec<u8>,
    paste: Option<Vec<u8>>,
    after_return: bool,
}

enum Token {
    Key(KeyEvent),
    PasteStart,
    Unknown,
}

/// A token and how many bytes it took, or `None` if more are needed.
type Scanned = Option<(Token, usize)>;

impl Decoder {
    /// How long to wait for the rest before calling `give_up`; `None` when nothing is half read.
    pub fn patience(&self) -> Option<Duration> {
        match self.pending[..] {
            _ if self.paste.is_some() => Some(Duration::from_secs(10)),
            [] => None,
            [ESC] | [ESC, b'O'] => Some(Duration::from_millis(30)),
            _ => Some(Duration::from_millis(1000)),
        }
    }

    pub fn feed(&mut self, bytes: &[u8]) -> Vec<Input> {
        let bytes = [&std::mem::take(&mut self.pending), bytes].concat();
        let (mut rest, mut inputs) = (&bytes[..], Vec::new());
        while let Some(&first) = rest.first() {
            let after_return = std::mem::replace(&mut self.after_return, first == b'\r' && self.paste.is_none());
            let taken = match &mut self.paste {
                Some(_) if rest.starts_with(PASTE_END) => {
                    inputs.extend(self.paste.take().map(pasted));
                    PASTE_END.len()
                }
                Some(_) if PASTE_END.starts_with(rest) => break,
                Some(paste) => {
                    paste.extend((paste.len() < LONGEST_PASTE).then_some(first));
                    1
                }
                // Some clients send both for one Enter.
                None if after_return && matches!(first, b'\n' | 0) => 1,
                None => {
                    let Some((token, length)) = scan(rest) else { break };
                    match token {
                        Token::Key(event) => inputs.push(Input::Key(event.into())),
                        Token::PasteStart => self.paste = Some(Vec::new()),
                        Token::Unknown => {}
                    }
                    length
                }
            };
            rest = &rest[taken..];
        }
        self.pending = rest.into();
        inputs
    }

    /// Settles what is half read: a lone Esc was the key, and a paste that never ended is still a paste.
    pub fn give_up(&mut self) -> Vec<Input> {
        let key = |code: KeyCode| Input::Key(code.into());
        match (self.paste.take(), &std::mem::take(&mut self.pending)[..]) {
            (Some(paste), _) => vec![pasted(paste)],
            (None, [ESC]) => vec![key(KeyCode::Esc)],
            (None, [ESC, next]) => vec![key(KeyCode::Esc), key(KeyCode::Char(char::from(*next)))],
            (None, _) => Vec::new(),
        }
    }
}

fn pasted(bytes: Vec<u8>) -> Input {
    Input::Paste(String::from_utf8_lossy(&bytes).replace("\r\n", "\n").replace('\r', "\n"))
}

fn scan(bytes: &[u8]) -> Scanned {
    let plain = |code: KeyCode, length: usize| Some((Token::Key(code.into()), length));
    match *bytes {
        [] | [ESC] | [ESC, b'O'] | [ESC, b'[', b'['] => None,
        // The Linux console's F1 to F5.
        [ESC, b'[', b'[', letter @ b'A'..=b'E', ..] => plain(KeyCode::F(letter - b'A' + 1), 4),
        [ESC, b'[', ..] => sequence(bytes),
        [ESC, b'O', b'M', ..] => plain(KeyCode::Enter, 3),
        [ESC, b'O', letter, ..] if lettered(letter).is_some() => plain(lettered(letter)?, 3),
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

/// `ESC [`, numbers, and a final letter.
fn sequence(bytes: &[u8]) -> Scanned {
    let Some(end) = (2..bytes.len().min(LONGEST_SEQUENCE)).find(|&at| !matches!(bytes[at], 0x20..=0x3f)) else {
        return (bytes.len() >= LONGEST_SEQUENCE).then_some((Token::Unknown, LONGEST_SEQUENCE));
    };
    let mut numbers = bytes[2..end].split(|byte| *byte == b';').map(|digits| str::from_utf8(digits).ok()?.parse().ok());
    let (number, held): (Option<u8>, Option<u8>) = (numbers.next().flatten(), numbers.next().flatten());
    let code = match (bytes[end], number) {
        (b'~', Some(200)) => return Some((Token::PasteStart, end + 1)),
        (b'~', Some(number)) => numbered(number),
        (letter @ 0x40..=0x7e, _) => lettered(letter),
        _ => return Some((Token::Unknown, end)),
    };
    // The second number is 1, plus 1 for Shift, 2 for Alt and 4 for Ctrl.
    let held = held.unwrap_or(1).saturating_sub(1);
    let bits = [(1, KeyModifiers::SHIFT), (2, KeyModifiers::ALT), (4, KeyModifiers::CONTROL)];
    let modifiers = bits.into_iter().filter(|(bit, _)| held & bit != 0).map(|(_, modifier)| modifier).collect();
    Some((code.map_or(Token::Unknown, |code| Token::Key(KeyEvent::new(code, modifiers))), end + 1))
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
        b'Z' => KeyCode::BackTab,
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
