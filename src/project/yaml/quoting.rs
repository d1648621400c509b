//! Spelling a scalar so that every YAML reader gives it back unchanged.

use super::characters::needs_escape;
use crate::project::Node;
use std::fmt::Write;

/// Where a scalar stands.
#[derive(Clone, Copy, PartialEq)]
pub enum Context {
    Block,
    /// Inside brackets or braces.
    Flow,
    Json,
}

/// Whether a reader of YAML 1.1 or 1.2 could take the bare text for a number, truth value, date or null.
pub fn resembles_another_type(text: &str) -> bool {
    const WORDS: [&str; 14] =
        ["y", "n", "yes", "no", "on", "off", "true", "false", "null", "~", "<<", "=", ".inf", ".nan"];
    let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
    match unsigned.as_bytes() {
        [b'0', b'x' | b'X' | b'o' | b'O' | b'b' | b'B', digits @ ..] => {
            digits.iter().all(|byte| byte.is_ascii_hexdigit() || *byte == b'_')
        }
        [b'0'..=b'9', _, _, _, b'-', rest @ ..] => rest.iter().all(|byte| b"0123456789-+:.TtZeE ".contains(byte)),
        bytes @ [b'0'..=b'9' | b'.' | b'_', ..] if bytes.iter().all(|byte| b"0123456789_.,:+-eE".contains(byte)) => {
            true
        }
        bytes => bytes.len() <= 5 && WORDS.iter().any(|word| word.eq_ignore_ascii_case(unsigned)),
    }
}

/// Whether `c` is escaped: it must be, or it could hide or reorder text in an editor.
pub fn is_escaped(c: char) -> bool {
    needs_escape(c) || matches!(c, '\u{feff}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// Whether the bare text is one scalar with these very characters.
fn can_be_bare(text: &str, context: Context) -> bool {
    let negative_number = text.strip_prefix('-').is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()));
    !(matches!(text, "" | "~" | "null" | "Null" | "NULL" | "<<")
        || text.trim() != text
        || (text.starts_with(|c| "-?:,[]{}#&*!|>'\"%@`".contains(c)) && !negative_number)
        || text.starts_with("...")
        || text.ends_with(':')
        || text.contains(": ")
        || text.contains(" #")
        || text.contains(is_escaped)
        || (context != Context::Block && text.contains([',', '[', ']', '{', '}', '?', ':'])))
}

fn is_json_literal(text: &str) -> bool {
    matches!(text, "true" | "false") || (text.trim() == text && text.parse::<serde_json::Number>().is_ok())
}

/// Appends a scalar; anything else is written as null.
pub fn scalar(out: &mut String, node: &Node, context: Context) {
    match node {
        Node::Text(value) => text(out, value, context),
        Node::Literal(value) if context == Context::Json && is_json_literal(value) => out.push_str(value),
        Node::Literal(value) if context != Context::Json && can_be_bare(value, context) => out.push_str(value),
        Node::Literal(value) => double_quoted(out, value),
        _ => out.push_str("null"),
    }
}

pub fn text(out: &mut String, value: &str, context: Context) {
    if context != Context::Json && can_be_bare(value, context) && !resembles_another_type(value) {
        out.push_str(value);
    } else {
        double_quoted(out, value);
    }
}

/// Uses only the escapes that JSON has too.
pub fn double_quoted(out: &mut String, value: &str) {
    out.push('"');
    for c in value.chars() {
        match c {
            '"' | '\\' => out.extend(['\\', c]),
            '\n' => out.push_str("\\n"),
            '\r' => out.push_str("\\r"),
            '\t' => out.push_str("\\t"),
            _ if is_escaped(c) => {
                let _ = write!(out, "\\u{:04X}", u32::from(c));
            }
            _ => out.push(c),
        }
    }
    out.push('"');
}
