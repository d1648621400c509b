//! Writing rows of values as a worksheet, within Excel's limits.

use crate::project::units::Date;
use crate::tables::{Format, Value};
use foldhash::HashMap;
use rust_xlsxwriter::{self as excel, ExcelDateTime, FormatAlign, FormatBorder, Workbook, Worksheet, XlsxError};
use std::borrow::Cow;
use unicode_width::UnicodeWidthStr;

/// Under the header.
const MOST_ROWS: usize = 1_048_575;
/// In UTF-16 units.
const LONGEST_CELL: usize = 32_767;
const CUT_MARK: &str = " ... (cut: too long for a cell)";
const WIDEST_COLUMN: usize = 50;
/// Excel's calendar is wrong before this year.
const FIRST_YEAR: i16 = 1901;

pub struct SheetColumn<'a> {
    pub header: String,
    /// `Format::Text` shows a number in full.
    pub format: Format,
    pub is_result: bool,
    pub value: Box<dyn Fn(usize) -> Value + 'a>,
}

pub struct Sheet<'a> {
    pub name: String,
    pub columns: Vec<SheetColumn<'a>>,
    pub rows: usize,
}

#[derive(Clone, Default, PartialEq, Eq, Hash)]
struct Style {
    number_format: String,
    fill: Option<u32>,
    /// Stays text even when someone edits the cell.
    quoted: bool,
    wrapped: bool,
}

pub struct Book {
    pub workbook: Workbook,
    /// What did not fit, for the reader.
    pub notes: Vec<String>,
    pub(super) most_rows: usize,
    styles: HashMap<Style, excel::Format>,
}

fn number_format(value: f64, format: Format) -> String {
    let decimals = match format {
        Format::Percent => return "0.0%".into(),
        Format::Probability if value > 0.9995 && value < 1.0 => 6,
        Format::Probability => 3,
        Format::Ratio => 2,
        _ if !format.is_numeric() => return "General".into(),
        _ if value.fract() == 0.0 => 0,
        Format::Score => 2,
        Format::Money if value.abs() < 100.0 => 2,
        Format::Money | Format::Count => 0,
        _ if value.abs() < 1e-4 => return "0.00E+00".into(),
        _ => (2.0 - value.abs().log10().floor()).max(0.0) as usize,
    };
    format!("#,##0{}{}", if decimals > 0 { "." } else { "" }, "0".repeat(decimals))
}

fn risk_fill(letter: &str) -> Option<u32> {
    [("H", 0xF4_B6AE), ("M", 0xFB_E7A1), ("L", 0xC5_E6C4)].iter().find(|(known, _)| *known == letter).map(|risk| risk.1)
}

fn fitted(text: &str) -> Cow<'_, str> {
    if text.len() <= LONGEST_CELL || text.encode_utf16().count() <= LONGEST_CELL {
        return text.into();
    }
    let mut units = CUT_MARK.len();
    let fits = |c: &char| {
        units += c.len_utf16();
        units <= LONGEST_CELL
    };
    (text.chars().take_while(fits).collect::<String>() + CUT_MARK).into()
}

pub fn excel_date(date: Date) -> Option<ExcelDateTime> {
    let day = ExcelDateTime::from_ymd(date.year() as u16, date.month() as u8, date.day() as u8);
    day.ok().filter(|_| date.year() >= FIRST_YEAR)
}

impl Book {
    pub fn new() -> Self {
        Self { workbook: Workbook::new(), notes: Vec::new(), most_rows: MOST_ROWS, styles: HashMap::default() }
    }

    fn style(&mut self, style: Style) -> &excel::Format {
        self.styles.entry(style).or_insert_with_key(|style| {
            let mut format = excel::Format::new().set_align(FormatAlign::Top).set_num_format(&style.number_format);
            if let Some(fill) = style.fill {
                format = format.set_background_color(fill).set_bold().set_align(FormatAlign::Center);
            }
            if style.quoted {
                format = format.set_quote_prefix();
            }
            if style.wrapped { format.set_text_wrap() } else { format }
        })
    }

    /// Returns about how many characters wide the cell is.
    pub fn write(
        &mut self,
        sheet: &mut Worksheet,
        (row, column): (u32, u16),
        value: &Value,
        format: Format,
    ) -> Result<usize, XlsxError> {
        let numeric = |number_format| Style { number_format, ..Style::default() };
        match *value {
            Value::Unknown => return Ok(0),
            Value::Number(number) => sheet.write_number_with_format(
                row,
                column,
                number,
                self.style(numeric(number_format(number, format))),
            )?,
            Value::Time(time, unit) => {
                let style = numeric(format!("{} \"{}\"", number_format(time, Format::Number), unit.symbol()));
                sheet.write_number_with_format(row, column, time, self.style(style))?
            }
            Value::Truth(truth) => sheet.write_boolean_with_format(row, column, truth, self.style(Style::default()))?,
            Value::Date(date) => match excel_date(date) {
                Some(day) => {
                    sheet.write_datetime_with_format(row, column, day, self.style(numeric("yyyy-mm-dd".into())))?
                }
                None => sheet.write_string(row, column, date.to_string())?,
            },
            Value::Text(ref whole) => {
                let (text, width) = (fitted(whole), whole.width());
                if matches!(text, Cow::Owned(_)) {
                    let (name, cell) = (sheet.name(), excel::utility::row_col_to_cell(row, column));
                    self.notes.push(format!("{name}, cell {cell}: cut to Excel's limit of 32,767 characters."));
                }
                let style = Style {
                    number_format: String::new(),
                    fill: risk_fill(whole).filter(|_| format == Format::Risk),
                    quoted: whole.starts_with(['=', '+', '-', '@']),
                    wrapped: width > WIDEST_COLUMN || whole.contains('\n'),
                };
                sheet.write_string_with_format(row, column, text, self.style(style))?;
                return Ok(width);
            }
        };
        Ok(value.show(format).len() + 2)
    }

    /// Rows beyond Excel's limit go on in further sheets.
    pub fn add(&mut self, sheet: &Sheet) -> Result<(), XlsxError> {
        for (part, first) in (0..sheet.rows.max(1)).step_by(self.most_rows).enumerate() {
            let mut worksheet = Worksheet::new();
            worksheet.set_name(if part == 0 { sheet.name.clone() } else { format!("{} {}", sheet.name, part + 1) })?;
            if part > 0 {
                self.notes.push(format!(
                    "{} has too many rows for one sheet, and goes on in {}.",
                    sheet.name,
                    worksheet.name()
                ));
            }
            let rows = first..sheet.rows.min(first + self.most_rows);
            for (at, column) in (0..).zip(&sheet.columns) {
                let mut width = write_header(&mut worksheet, at, column)?;
                for (line, row) in (1..).zip(rows.clone()) {
                    width = width.max(self.write(&mut worksheet, (line, at), &(column.value)(row), column.format)?);
                }
                worksheet.set_column_width(at, (width.min(WIDEST_COLUMN) + 2) as f64)?;
            }
            let tags = sheet.columns.iter().take(2).position(|column| column.header.eq_ignore_ascii_case("tag"));
            worksheet.set_freeze_panes(1, tags.map_or(0, |at| at as u16 + 1))?;
            worksheet.autofilter(0, 0, rows.len() as u32, sheet.columns.len().saturating_sub(1) as u16)?;
            worksheet.set_landscape().set_print_fit_to_pages(1, 0).set_repeat_rows(0, 0)?;
            self.workbook.push_worksheet(worksheet);
        }
        Ok(())
    }
}

/// Returns the width that the header needs, wrapped and with its filter button.
fn write_header(sheet: &mut Worksheet, at: u16, column: &SheetColumn) -> Result<usize, XlsxError> {
    let format = (excel::Format::new().set_bold().set_text_wrap().set_align(FormatAlign::Top))
        .set_background_color(if column.is_result { 0xE4_E4E4 } else { 0xD9_E6F2 })
        .set_border_bottom(FormatBorder::Thin);
    sheet.write_string_with_format(0, at, fitted(&column.header), &format)?;
    let longest_word = column.header.split(' ').map(str::width).max().unwrap_or(0);
    Ok(longest_word.max(column.header.width().div_ceil(2)) + 2)
}

#[cfg(test)]
mod tests {
    use super::*;
    use calamine::Reader;

    #[test]
    fn a_long_cell_is_cut_by_its_utf16_length() {
        assert_eq!(fitted(&"é".repeat(LONGEST_CELL)).chars().count(), LONGEST_CELL);
        let cut = fitted(&"🚢".repeat(20_000)).into_owned();
        assert!(cut.ends_with(CUT_MARK) && (LONGEST_CELL - 1..=LONGEST_CELL).contains(&cut.encode_utf16().count()));
    }

    #[test]
    fn rows_over_the_limit_go_on_in_another_sheet() {
        let column =
            SheetColumn { header: "n".into(), format: Format::Count, is_result: false, value: Box::new(Value::from) };
        let mut book = Book { most_rows: 3, ..Book::new() };
        book.add(&Sheet { name: "Log".into(), columns: vec![column], rows: 5 }).unwrap();
        let mut read = calamine::Xlsx::new(std::io::Cursor::new(book.workbook.save_to_buffer().unwrap())).unwrap();
        let cells: Vec<_> = read.worksheet_range("Log 2").unwrap().cells().map(|cell| cell.2.to_string()).collect();
        assert_eq!(cells, ["n", "3", "4"]);
        assert!(book.notes[0].contains("Log 2"));
    }
}
