//! A workbook as a zip of XML parts (ECMA-376), written a row at a time.
//!
//! rust_xlsxwriter holds every cell in memory, or else writes them to temporary files and panics when that disk is full.

use super::cell::{Cell, Content, Style};
use foldhash::HashMap;
use minijinja::value::Serde;
use minijinja::{Environment, context};
use serde::Serialize;
use std::io::{self, Write};
use zip::ZipWriter;
use zip::write::{SimpleFileOptions, StreamWriter};

const DECLARATION: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
/// The usual 6 takes twice as long, for a file that is a fifth smaller.
const COMPRESSION: i64 = 2;

/// What must be known of a sheet before its first row.
#[derive(Clone, Default, Serialize)]
pub struct Outline {
    pub name: String,
    pub rows: usize,
    /// In characters.
    pub widths: Vec<usize>,
    /// Its first row is a header, which filters, stays in view and is printed on each page.
    pub is_table: bool,
    /// Two at most.
    pub frozen_columns: usize,
}

#[derive(Serialize)]
struct Listed {
    #[serde(flatten)]
    outline: Outline,
    id: usize,
    last_column: String,
}

pub struct Package<'a> {
    zip: ZipWriter<StreamWriter<FailsOnce<'a>>>,
    sheets: Vec<Listed>,
    styles: HashMap<Style, usize>,
}

/// After a failure the zip would try to finish itself, and print its own complaint.
struct FailsOnce<'a>(Option<&'a mut (dyn Write + Send)>);

impl Write for FailsOnce<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if let Some(out) = self.0.take() {
            out.write_all(bytes)?;
            self.0 = Some(out);
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// A, B, ... Z, AA.
pub fn column_letters(column: usize) -> String {
    let start = (column / 26).checked_sub(1).map(column_letters).unwrap_or_default();
    format!("{start}{}", char::from(b'A' + (column % 26) as u8))
}

fn fill_in(template: &str, values: minijinja::Value) -> io::Result<String> {
    let filled = Environment::new().render_named_str("part.xml", template, values).map_err(io::Error::other)?;
    Ok([DECLARATION].into_iter().chain(filled.lines().map(str::trim)).collect())
}

impl<'a> Package<'a> {
    pub fn new(out: &'a mut (dyn Write + Send)) -> Self {
        let styles = [(Style::default(), 0)].into_iter().collect();
        Self { zip: ZipWriter::new_stream(FailsOnce(Some(out))), sheets: Vec::new(), styles }
    }

    fn start(&mut self, part: &str) -> io::Result<()> {
        // With no time of day, the same results give the same file.
        let options = SimpleFileOptions::default().last_modified_time(Default::default());
        self.zip.start_file(part, options.compression_level(Some(COMPRESSION))).map_err(cause)
    }

    /// `cell` gives what stands at a row and a column.
    pub fn add(&mut self, outline: Outline, mut cell: impl FnMut(usize, usize) -> Option<Cell>) -> io::Result<()> {
        if self.sheets.iter().any(|sheet| sheet.outline.name.eq_ignore_ascii_case(&outline.name)) {
            return Err(io::Error::other(format!("two sheets are called {}; export CSV instead", outline.name)));
        }
        let letters: Vec<_> = (0..outline.widths.len()).map(column_letters).collect();
        let (id, last_column) = (self.sheets.len() + 1, letters.last().cloned().unwrap_or_default());
        let sheet = Listed { outline, id, last_column };
        let frame = fill_in(include_str!("parts/sheet.xml"), Serde(&sheet).into())?;
        let (before, after) = frame.split_at(frame.find("</sheetData>").unwrap_or_default());
        self.start(&format!("xl/worksheets/sheet{id}.xml"))?;
        let mut xml = Vec::from(before);
        for row in 0..sheet.outline.rows {
            let number = (row + 1).to_string();
            write!(xml, "<row r=\"{number}\">")?;
            for (column, letters) in letters.iter().enumerate() {
                let Some(Cell { content, style }) = cell(row, column) else { continue };
                ["<c r=\"", letters, &number, "\" s=\""].iter().for_each(|piece| xml.extend(piece.as_bytes()));
                let known = self.styles.len();
                serde_json::to_writer(&mut xml, self.styles.entry(style).or_insert(known))?;
                write_content(&mut xml, &content)?;
            }
            xml.extend(b"</row>");
            if xml.len() > 1 << 16 {
                self.zip.write_all(&xml)?;
                xml.clear();
            }
        }
        self.sheets.push(sheet);
        self.zip.write_all(&[&xml, after.as_bytes()].concat())
    }

    pub fn put_last_sheet_first(&mut self) {
        self.sheets.rotate_right(1);
    }

    pub fn finish(mut self) -> io::Result<()> {
        let mut styles: Vec<_> = self.styles.drain().collect();
        styles.sort_by_key(|(_, id)| *id);
        let styles: Vec<_> = styles.into_iter().map(|(style, _)| style).collect();
        let values = context! { sheets => Serde(&self.sheets), styles => Serde(&styles) };
        for (part, template) in [
            ("[Content_Types].xml", include_str!("parts/types.xml")),
            ("_rels/.rels", include_str!("parts/package_links.xml")),
            ("xl/_rels/workbook.xml.rels", include_str!("parts/workbook_links.xml")),
            ("xl/workbook.xml", include_str!("parts/workbook.xml")),
            ("xl/styles.xml", include_str!("parts/styles.xml")),
        ] {
            self.start(part)?;
            self.zip.write_all(fill_in(template, values.clone())?.as_bytes())?;
        }
        self.zip.finish().map(drop).map_err(cause)
    }
}

fn cause(error: zip::result::ZipError) -> io::Error {
    match error {
        zip::result::ZipError::Io(error) => error,
        other => io::Error::other(format!("the workbook could not be made: {other}; export CSV instead")),
    }
}

/// The rest of a cell whose tag is open.
fn write_content(xml: &mut Vec<u8>, content: &Content) -> io::Result<()> {
    match content {
        Content::Number(number) => {
            xml.extend(b"\"><v>");
            serde_json::to_writer(&mut *xml, &crate::export::json::number(*number))?;
            xml.write_all(b"</v></c>")
        }
        Content::Truth(truth) => write!(xml, "\" t=\"b\"><v>{}</v></c>", u8::from(*truth)),
        Content::Text(text) => {
            let is_spaced = text.trim().len() < text.len() || text.contains('\n');
            xml.extend(b"\" t=\"inlineStr\"><is><t");
            xml.extend(if is_spaced { &b" xml:space=\"preserve\">"[..] } else { b">" });
            write_text(xml, text)?;
            xml.write_all(b"</t></is></c>")
        }
    }
}

/// What XML cannot hold is written `_x001B_`, so text that already looks like that has its `_` written so.
fn write_text(xml: &mut Vec<u8>, text: &str) -> io::Result<()> {
    let looks_escaped = |at: usize| matches!(text.as_bytes()[at..], [b'_', b'x', _, _, _, _, b'_', ..]);
    for (at, character) in text.char_indices() {
        match character {
            '&' => xml.extend(b"&amp;"),
            '<' => xml.extend(b"&lt;"),
            '>' => xml.extend(b"&gt;"),
            '_' if looks_escaped(at) => xml.extend(b"_x005F_"),
            '\0'..='\x08' | '\x0b'..='\x1f' | '\u{fffe}' | '\u{ffff}' => {
                write!(xml, "_x{:04X}_", u32::from(character))?
            }
            ' '..='~' => xml.push(character as u8),
            _ => xml.extend(character.encode_utf8(&mut [0; 4]).as_bytes()),
        }
    }
    Ok(())
}
