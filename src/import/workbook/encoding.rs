//! Bytes of a text table to text.

use crate::text::{self, Encoding};
use encoding_rs::WINDOWS_1252;
use std::str::Utf8Chunk;

pub struct Decoded {
    pub text: String,
    /// The encoding's name, where the file does not prove it.
    pub guess: Option<&'static str>,
}

pub fn decode(bytes: &[u8]) -> Result<Decoded, String> {
    let decoded = match text::decode(bytes)? {
        (_, Encoding::Windows1252) => legacy(bytes),
        (text, _) => Decoded { text, guess: None },
    };
    let start: String = decoded.text.trim_start().chars().take(1000).collect::<String>().to_lowercase();
    let controls =
        start.chars().filter(|c| c.is_control() && !c.is_whitespace() && !matches!(c, '\0' | '\x1b')).count();
    if controls * 20 > start.len() || start.starts_with('\0') {
        return Err("this is neither text nor a spreadsheet; save the table as xlsx, ods or CSV".into());
    }
    if ["<?xml", "<html", "<!doctype", "<table", "<meta", "mime-version"].iter().any(|mark| start.starts_with(mark)) {
        return Err("this is a web page or XML, whatever its name; open it in a spreadsheet and save it as xlsx".into());
    }
    Ok(decoded)
}

fn legacy(bytes: &[u8]) -> Decoded {
    let stray: usize = bytes.utf8_chunks().map(|chunk| chunk.invalid().len()).sum();
    let sound: usize = bytes.utf8_chunks().map(|chunk| chunk.valid().chars().filter(|c| !c.is_ascii()).count()).sum();
    let stands_in_ascii =
        |chunk: Utf8Chunk| chunk.invalid().is_empty() || chunk.valid().chars().next_back().is_none_or(|c| c.is_ascii());
    if sound >= stray && bytes.utf8_chunks().all(stands_in_ascii) {
        let mended = bytes
            .utf8_chunks()
            .flat_map(|chunk| [chunk.valid().into(), WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0]);
        return Decoded { text: mended.collect(), guess: Some("UTF-8 with some windows-1252") };
    }
    // A handful of accents fits many code pages equally well, and the Western one is by far the likeliest.
    const ENOUGH_TO_TELL: usize = 12;
    let is_other_script = || bytes.windows(8).any(|window| window.iter().filter(|byte| !byte.is_ascii()).count() >= 5);
    let encoding =
        if stray >= ENOUGH_TO_TELL || is_other_script() { text::guess_code_page(bytes) } else { WINDOWS_1252 };
    Decoded { text: encoding.decode_without_bom_handling(bytes).0.into_owned(), guess: Some(encoding.name()) }
}
