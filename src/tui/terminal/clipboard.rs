//! Text for the clipboard at the user's end of the link, as OSC 52.

use crate::text::count;
use base64::prelude::{BASE64_STANDARD, Engine};

/// In base64 this is 100,000 bytes, beyond which some terminals drop the whole sequence.
const MOST_COPIED: usize = 74_994;

/// GNU screen holds 768 bytes of a sequence, or 256 in old versions, and prints the rest.
const SCREEN_PIECE: usize = 200;

/// `variable` reads the environment.
pub fn sequence(text: &str, variable: impl Fn(&str) -> String) -> Result<String, String> {
    if text.len() > MOST_COPIED {
        let [size, most] = [text.len(), MOST_COPIED].map(|bytes| count(bytes, "byte"));
        return Err(format!(
            "{size} is more than the {most} a terminal can copy; filter the rows, or export to a file"
        ));
    }
    let (term, whole) = (variable("TERM"), format!("\x1b]52;c;{}\x07", BASE64_STANDARD.encode(text)));
    let may_be_screen = !variable("STY").is_empty() || term.starts_with("screen") && variable("TMUX").is_empty();
    if !may_be_screen || term.starts_with("tmux") {
        return Ok(whole);
    }
    // screen passes on what stands between `ESC P` and `ESC \`. A tmux that calls itself screen would obey the
    // first piece alone, so that one ends too soon to mean anything.
    let (start, rest) = whole.as_bytes().split_at(3);
    let pieces = std::iter::once(start).chain(rest.chunks(SCREEN_PIECE));
    Ok(pieces.map(|piece| format!("\x1bP{}\x1b\\", String::from_utf8_lossy(piece))).collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn under(environment: &str, text: &str) -> Result<String, String> {
        let value = |name: &str| environment.split(' ').find_map(|pair| pair.strip_prefix(name)?.strip_prefix('='));
        sequence(text, |name| value(name).unwrap_or_default().into())
    }

    #[test]
    fn copying_encodes_the_text_and_states_its_limit() {
        for environment in ["TERM=xterm", "TERM=screen TMUX=1", "TERM=tmux-256color STY=1"] {
            // The vector is from RFC 4648.
            assert_eq!(under(environment, "foobar").unwrap(), "\x1b]52;c;Zm9vYmFy\x07");
        }
        assert!(under("", &"x".repeat(MOST_COPIED)).unwrap().len() <= 100_000);
        assert!(under("", &"x".repeat(MOST_COPIED + 1)).unwrap_err().contains("74,994 bytes"));
    }

    #[test]
    fn gnu_screen_gets_pieces_that_it_can_hold() {
        let text = "pump ".repeat(1000);
        for environment in ["TERM=screen.xterm-256color", "TERM=xterm STY=1"] {
            let sent = under(environment, &text).unwrap();
            let pieces: Vec<_> = sent.split_terminator("\x1b\\").map(|it| it.strip_prefix("\x1bP").unwrap()).collect();
            assert!(pieces.iter().all(|piece| piece.len() < 256));
            assert_eq!(pieces.concat(), under("", &text).unwrap());
        }
    }
}
