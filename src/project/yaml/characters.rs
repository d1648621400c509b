//! Characters that YAML forbids, or that its readers disagree on.

use super::outline::{Fault, Kind, Outline, Splice};
use std::fmt::Write;

/// Whether `c` can stand in YAML only as an escape. Older readers take U+0085, U+2028 and U+2029 for line ends.
pub fn needs_escape(c: char) -> bool {
    c.is_control() || matches!(c, '\u{2028}' | '\u{2029}' | '\u{fffe}' | '\u{ffff}')
}

/// Refuses ASCII control characters, and gives the offsets of the others that need an escape.
pub fn check(text: &str) -> Result<Vec<usize>, Fault> {
    const BLOCK: usize = 64;
    let suspect = |byte: u8| (byte < b' ' && !matches!(byte, b'\t' | b'\n' | b'\r')) | (byte >= 0x7f);
    let mut unusual = Vec::new();
    // Whole blocks are tested first, without branches, since nearly all are clean.
    let blocks = text.as_bytes().chunks(BLOCK).enumerate();
    for (index, block) in blocks.filter(|(_, block)| block.iter().fold(false, |any, &byte| any | suspect(byte))) {
        for at in (index * BLOCK..).zip(block).filter(|(_, byte)| suspect(**byte)).map(|(at, _)| at) {
            match text.get(at..).and_then(|rest| rest.chars().next()) {
                Some(..' ') => return Err(forbidden(text, at)),
                Some('\u{feff}') if at == 0 => return Err(forbidden(text, at)),
                Some(c) if needs_escape(c) => unusual.push(at),
                _ => {}
            }
        }
    }
    Ok(unusual)
}

fn forbidden(text: &str, at: usize) -> Fault {
    if text.contains('\0') {
        return Fault::new(
            at,
            "this is a binary or damaged file, not text; give a YAML project, or import a spreadsheet",
        );
    }
    let code = text[at..].chars().next().map_or(0, u32::from);
    let cure = format!("delete it, or write it as \\u{code:04X} inside double quotes");
    Fault::new(at, format!("this line holds the invisible control character U+{code:04X}; {cure}"))
}

/// Rewrites, for serde_yaml, what JSON allows in double quotes: `unusual` characters and surrogate pairs.
pub fn escapes(outline: &Outline, unusual: &[usize]) -> Result<Vec<Splice>, Fault> {
    let text = outline.text;
    if unusual.is_empty() && !text.contains("\\u") {
        return Ok(Vec::new());
    }
    let strings = outline.items.iter().filter(|item| item.kind == Kind::DoubleQuoted).map(|item| item.span());
    let splices: Vec<_> =
        strings.filter_map(|range| Some(Splice { text: respell(&text[range.clone()])?, range })).collect();
    let is_respelt = |at: &usize| {
        splices.get(splices.partition_point(|it| it.range.end <= *at)).is_some_and(|it| it.range.contains(at))
    };
    match unusual.iter().find(|at| !is_respelt(at)) {
        Some(&at) => Err(forbidden(text, at)),
        None => Ok(splices),
    }
}

/// A double-quoted string as serde_yaml needs it, if that differs.
pub fn respell(source: &str) -> Option<String> {
    let odd = |c: char| c > '~' && needs_escape(c);
    if !source.contains("\\u") && !source.contains(odd) {
        return None;
    }
    let (mut respelt, mut characters) = (String::new(), source.chars());
    while let Some(c) = characters.next() {
        let rest = characters.as_str();
        if let Some(joined) = (c == '\\').then(|| surrogate_pair(rest)).flatten() {
            let _ = write!(respelt, "\\U{:08X}", u32::from(joined));
            characters = rest["uD83D\\uDE00".len()..].chars();
        } else if odd(c) {
            let _ = write!(respelt, "\\u{:04X}", u32::from(c));
        } else {
            respelt.push(c);
            respelt.extend((c == '\\').then(|| characters.next()).flatten());
        }
    }
    (respelt != source).then_some(respelt)
}

fn surrogate_pair(after_backslash: &str) -> Option<char> {
    let unit = |text: &str| u16::from_str_radix(text.get(..4)?, 16).ok();
    let high = after_backslash.strip_prefix('u')?;
    let low = high.get(4..)?.strip_prefix("\\u")?;
    char::decode_utf16([unit(high)?, unit(low)?]).next()?.ok().filter(|c| c.len_utf16() == 2)
}
