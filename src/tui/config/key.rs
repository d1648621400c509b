//! One key press, in the single form that bindings are compared in.

use crate::text::quoted;
use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};
use std::{fmt, str::FromStr};

/// Shift is part of the code: `G`, `BackTab`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Key {
    pub code: KeyCode,
    pub ctrl: bool,
    pub alt: bool,
}

/// The first name of a code is the one shown.
const NAMES: [(&str, KeyCode); 22] = [
    ("Enter", KeyCode::Enter),
    ("Esc", KeyCode::Esc),
    ("Tab", KeyCode::Tab),
    ("Shift-Tab", KeyCode::BackTab),
    ("Space", KeyCode::Char(' ')),
    ("Backspace", KeyCode::Backspace),
    ("Del", KeyCode::Delete),
    ("Ins", KeyCode::Insert),
    ("Up", KeyCode::Up),
    ("Down", KeyCode::Down),
    ("Left", KeyCode::Left),
    ("Right", KeyCode::Right),
    ("Home", KeyCode::Home),
    ("End", KeyCode::End),
    ("PgUp", KeyCode::PageUp),
    ("PgDn", KeyCode::PageDown),
    ("Return", KeyCode::Enter),
    ("Escape", KeyCode::Esc),
    ("Delete", KeyCode::Delete),
    ("Insert", KeyCode::Insert),
    ("PageUp", KeyCode::PageUp),
    ("PageDown", KeyCode::PageDown),
];

impl From<KeyCode> for Key {
    fn from(code: KeyCode) -> Self {
        Self { code, ctrl: false, alt: false }
    }
}

impl From<KeyEvent> for Key {
    fn from(event: KeyEvent) -> Self {
        let [ctrl, alt, shift] =
            [KeyModifiers::CONTROL, KeyModifiers::ALT, KeyModifiers::SHIFT].map(|held| event.modifiers.contains(held));
        // A terminal sends the same byte for each of these pairs.
        let (code, ctrl) = match event.code {
            KeyCode::Char(letter) if ctrl => match letter.to_ascii_lowercase() {
                'h' => (KeyCode::Backspace, false),
                'i' => (KeyCode::Tab, false),
                'j' | 'm' => (KeyCode::Enter, false),
                '[' => (KeyCode::Esc, false),
                letter => (KeyCode::Char(letter), true),
            },
            KeyCode::Char(letter) if shift => (KeyCode::Char(letter.to_ascii_uppercase()), false),
            KeyCode::Tab if shift => (KeyCode::BackTab, ctrl),
            code => (code, ctrl),
        };
        Self { code, ctrl, alt }
    }
}

impl FromStr for Key {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let unknown = || format!("{} is not a key; write it like e, G, Ctrl-r, Enter, PgUp or F2", quoted(text));
        let (mut name, mut held) = (text, KeyModifiers::NONE);
        while let Some((prefix, rest)) = name.split_once(['-', '+']).filter(|(_, rest)| !rest.is_empty()) {
            held |= match prefix.to_lowercase().as_str() {
                "ctrl" | "control" => KeyModifiers::CONTROL,
                "shift" => KeyModifiers::SHIFT,
                "alt" => return Err(format!("{} arrives as Esc and then a key; choose one without Alt", quoted(text))),
                _ => return Err(unknown()),
            };
            name = rest;
        }
        let letter = name.parse().ok().filter(|letter: &char| !letter.is_control()).map(KeyCode::Char);
        let named = || NAMES.iter().find(|(known, _)| known.eq_ignore_ascii_case(name)).map(|(_, code)| *code);
        let function = || name.strip_prefix(['F', 'f'])?.parse().ok().filter(|n| (1..=12).contains(n)).map(KeyCode::F);
        let code = letter.or_else(named).or_else(function).ok_or_else(unknown)?;
        Ok(KeyEvent::new(code, held).into())
    }
}

impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let name = match NAMES.iter().find(|(_, code)| *code == self.code) {
            Some((name, _)) => name.to_string(),
            None => self.code.to_string(),
        };
        f.pad(&[if self.ctrl { "Ctrl-" } else { "" }, if self.alt { "Alt-" } else { "" }, &name].concat())
    }
}
