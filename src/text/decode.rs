//! Bytes to text and back, for the encodings that editors save.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{UTF_16BE, UTF_16LE, WINDOWS_1252};

/// How a file was saved, so that it can be saved the same way again.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    Utf8 {
        bom: bool,
    },
    Utf16 {
        big_endian: bool,
        bom: bool,
    },
    Windows1252,
    /// The code page of another script, judged by what the text would say in it.
    Guessed(&'static encoding_rs::Encoding),
}

/// The text without its byte-order mark, or the cause and cure if it is not text.
pub fn decode(bytes: &[u8]) -> Result<(String, Encoding), String> {
    let utf16 = |body: &[u8], big_endian: bool, bom: bool| {
        let codec = if big_endian { UTF_16BE } else { UTF_16LE };
        let text = codec.decode_without_bom_handling_and_without_replacement(body);
        let text = text.ok_or("the file starts as UTF-16 but is damaged; save it again as UTF-8")?;
        Ok((text.into_owned(), Encoding::Utf16 { big_endian, bom }))
    };
    match bytes {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => Err("the file is UTF-32; save it as UTF-8".into()),
        [0xef, 0xbb, 0xbf, body @ ..] => match str::from_utf8(body) {
            Ok(text) => Ok((text.into(), Encoding::Utf8 { bom: true })),
            Err(error) => {
                let line = 1 + body[..error.valid_up_to()].iter().filter(|&&byte| byte == b'\n').count();
                Err(format!("the file is marked as UTF-8 but line {line} is not; retype that line"))
            }
        },
        [0xff, 0xfe, body @ ..] => utf16(body, false, true),
        [0xfe, 0xff, body @ ..] => utf16(body, true, true),
        [1..=255, 0, ..] => utf16(bytes, false, false),
        [0, 1..=255, ..] => utf16(bytes, true, false),
        _ => Ok(match str::from_utf8(bytes) {
            Ok(text) => (text.into(), Encoding::Utf8 { bom: false }),
            Err(_) => (WINDOWS_1252.decode_without_bom_handling(bytes).0.into_owned(), Encoding::Windows1252),
        }),
    }
}

/// As `decode`, for a file that will be written again. It knows Cyrillic, Chinese and other scripts' code pages, and
/// refuses UTF-8 with a few stray bytes, whose every accent would be read as two wrong letters.
pub fn decode_unmixed(bytes: &[u8]) -> Result<(String, Encoding), String> {
    let decoded = decode(bytes)?;
    let stray = || bytes.utf8_chunks().map(|chunk| chunk.invalid().len()).sum::<usize>();
    let sound = || bytes.utf8_chunks().flat_map(|chunk| chunk.valid().chars()).filter(|c| !c.is_ascii()).count();
    if decoded.1 == Encoding::Windows1252 && sound() >= stray() {
        let line = 1 + bytes.utf8_chunks().next().map_or(0, |chunk| chunk.valid().matches('\n').count());
        return Err(format!("the file is UTF-8 but line {line} is not; retype that line"));
    }
    Ok((decoded.1 == Encoding::Windows1252).then(|| in_another_script(bytes)).flatten().unwrap_or(decoded))
}

/// The code page in which `bytes`, which are not UTF-8, make the most sense.
pub fn guess_code_page(bytes: &[u8]) -> &'static encoding_rs::Encoding {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    let first = bytes.iter().position(|byte| !byte.is_ascii()).unwrap_or(0).saturating_sub(100);
    detector.feed(&bytes[first..bytes.len().min(first + 200_000)], false);
    detector.guess(None, Utf8Detection::Deny)
}

/// Latin code pages are too alike to tell apart with safety. Other scripts show as whole words without ASCII.
fn in_another_script(bytes: &[u8]) -> Option<(String, Encoding)> {
    let runs = || bytes.split(u8::is_ascii).map(<[u8]>::len);
    if 2 * runs().filter(|&run| run >= 3).sum::<usize>() < runs().sum() {
        return None;
    }
    let page = guess_code_page(bytes);
    let text = page.decode_without_bom_handling_and_without_replacement(bytes)?;
    let is_other = text.contains(|c: char| c >= '\u{370}' && c.is_alphabetic());
    let encoding = Encoding::Guessed(page);
    (is_other && encoding.encode(&text)? == bytes).then(|| (text.into_owned(), encoding))
}

impl Encoding {
    /// For a file that does not prove its encoding: what it was taken for, with a sample of `text` to judge by.
    pub fn doubt(self, text: &str) -> Option<String> {
        let taken = match self {
            Self::Windows1252 => "is not UTF-8, and was read as Windows-1252".into(),
            Self::Guessed(page) => format!("is neither UTF-8 nor Windows-1252, and was read as {}", page.name()),
            _ => return None,
        };
        let (at, line) = text.lines().enumerate().find(|(_, line)| !line.is_ascii())?;
        let words: Vec<_> = line.split(' ').skip_while(|word| word.is_ascii()).take(3).collect();
        let sample = super::quoted(&words.join(" "));
        Some(format!("The file {taken}. If {sample} on line {} looks wrong, save the file as UTF-8.", at + 1))
    }

    /// `None` if the text has a character that this encoding lacks.
    pub fn encode(self, text: &str) -> Option<Vec<u8>> {
        let mark = |bom: bool| if bom { "\u{feff}" } else { "" };
        match self {
            Self::Utf8 { bom } => Some([mark(bom).as_bytes(), text.as_bytes()].concat()),
            Self::Utf16 { big_endian, bom } => {
                let units = mark(bom).encode_utf16().chain(text.encode_utf16());
                Some(units.flat_map(if big_endian { u16::to_be_bytes } else { u16::to_le_bytes }).collect())
            }
            Self::Windows1252 => Self::Guessed(WINDOWS_1252).encode(text),
            Self::Guessed(page) => {
                let (bytes, _, lossy) = page.encode(text);
                (!lossy).then(|| bytes.into_owned())
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_stray_byte_in_utf8_is_named() {
        assert!(decode_unmixed(b"\xc3\xa0\n\xe9").unwrap_err().contains("line 2"));
        assert_eq!(decode_unmixed(b"\xe0\n\xe9").unwrap().0, "à\né");
    }

    #[test]
    fn other_scripts_are_read_and_every_guess_is_told() {
        for (text, page, told) in [
            ("name: Главный двигатель, насос охлаждения", encoding_rs::WINDOWS_1251, "as windows-1251"),
            ("name: 主机冷却海水泵和燃油系统的维修计划", encoding_rs::GBK, "as GBK"),
            (
                "name: Bomba de alimentação, 80 °C ±5 µm",
                WINDOWS_1252,
                "as Windows-1252. If `alimentação, 80 °C` on line 1",
            ),
        ] {
            let (read, encoding) = decode_unmixed(&page.encode(text).0).unwrap();
            assert_eq!(read, text);
            assert!(encoding.doubt(text).unwrap().contains(told), "{encoding:?}");
        }
        assert_eq!(Encoding::Utf8 { bom: false }.doubt("é"), None);
    }

    #[test]
    fn each_encoding_is_recognised_and_written_back_the_same() {
        let saved: [&[u8]; 6] = [
            b"a\xc3\xa0",
            b"\xef\xbb\xbfa\xc3\xa0",
            b"\xff\xfea\0\xe0\0",
            b"\xfe\xff\0a\0\xe0",
            b"a\0\xe0\0",
            b"a\xe0",
        ];
        for bytes in saved {
            let (text, encoding) = decode(bytes).unwrap();
            assert_eq!(text, "aà");
            assert_eq!(encoding.encode(&text).unwrap(), bytes);
        }
    }
}
