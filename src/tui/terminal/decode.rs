//! Bytes from the terminal to keys and pastes, however the link splits them.
//!
//! crossterm's reader is not used: it drops one of two quick Escs, stalls on a burst of more than 1,024 bytes,
//! takes an arrow split across packets for letters, and spins once the terminal is gone.

use super::Input;
use super::sequences::{ESC, Token, scan};
use crossterm::event::KeyCode;
use std::time::Duration;

const PASTE_END: &[u8] = b"\x1b[201~";
/// The rest of a longer paste is dropped.
const LONGEST_PASTE: usize = 1 << 20;
/// After this, a lone `ESC` is passed on as the key.
const INSTANT: Duration = Duration::from_millis(50);
/// The longest wait for the next piece of a sequence, even if its `ESC` has been passed on.
const LONGEST_GAP: Duration = Duration::from_millis(750);

#[derive(Default)]
pub struct Decoder {
    is_console: bool,
    /// The start of something whose end has not arrived.
    pending: Vec<u8>,
    /// `pending` starts with an `ESC` that was passed on as the key, and may yet prove to have been none.
    escape_is_spent: bool,
    paste: Option<Vec<u8>>,
    after_return: bool,
}

impl Decoder {
    pub fn for_terminal(name: &str) -> Self {
        Self { is_console: name.starts_with("linux"), ..Self::default() }
    }

    /// How long to wait for the rest before calling `give_up`; `None` when nothing is half read.
    pub fn patience(&self) -> Option<Duration> {
        match self.pending[..] {
            _ if self.paste.is_some() => Some(Duration::from_secs(10)),
            [] => None,
            [ESC] if !self.escape_is_spent => Some(INSTANT),
            _ => Some(LONGEST_GAP),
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
                    let Some((token, length)) = scan(rest, self.is_console && !self.escape_is_spent) else { break };
                    self.take(token, length, &mut inputs);
                    length
                }
            };
            rest = &rest[taken..];
        }
        self.pending = rest.into();
        inputs
    }

    fn take(&mut self, token: Token, length: usize, inputs: &mut Vec<Input>) {
        let is_late = std::mem::take(&mut self.escape_is_spent);
        inputs.extend((is_late && length > 1).then_some(Input::FalseEscape));
        match token {
            // The false Esc may have led to another page, where only a move is sure to be harmless.
            Token::Key(event) if is_late && !only_moves(event.code) => {}
            Token::Key(event) => inputs.push(Input::Key(event.into())),
            Token::PasteStart => self.paste = Some(Vec::new()),
            Token::Unknown => {}
        }
    }

    /// Settles what is half read: a lone Esc was the key, and a paste that never ended is still a paste.
    pub fn give_up(&mut self) -> Vec<Input> {
        let key = |code: KeyCode| Input::Key(code.into());
        let escape = (!std::mem::take(&mut self.escape_is_spent)).then(|| key(KeyCode::Esc));
        match (self.paste.take(), &std::mem::take(&mut self.pending)[..]) {
            (Some(paste), _) => vec![pasted(paste)],
            (None, [ESC]) if escape.is_some() => {
                (self.pending, self.escape_is_spent) = (vec![ESC], true);
                escape.into_iter().collect()
            }
            (None, [ESC, typed @ ..]) if could_be_typed(typed) => {
                escape.into_iter().chain(typed.iter().map(|&byte| key(KeyCode::Char(byte.into())))).collect()
            }
            (None, _) => Vec::new(),
        }
    }
}

/// Whether a sequence that never ended is more likely keys that someone pressed just after Esc.
fn could_be_typed(after_escape: &[u8]) -> bool {
    match after_escape {
        [b']' | b'P', rest @ ..] => rest.iter().all(u8::is_ascii_digit),
        other => other.len() == 1,
    }
}

fn only_moves(code: KeyCode) -> bool {
    use KeyCode::{BackTab, Down, End, Home, Left, PageDown, PageUp, Right, Up};
    matches!(code, Up | Down | Left | Right | Home | End | PageUp | PageDown | BackTab)
}

fn pasted(bytes: Vec<u8>) -> Input {
    Input::Paste(String::from_utf8_lossy(&bytes).replace("\r\n", "\n").replace('\r', "\n"))
}
