//! Excel's three formats, through calamine. Cells are streamed where possible, so a sparse sheet costs no memory.

use super::limits::{Budget, MOST_CELLS, too_many_cells};
use super::number_format::NumberFormat;
use super::sheet::Merge;
use super::{Cell, Sheet, damaged};
use crate::import::Progress;
use calamine::{Data, DataRef, Dimensions, ExcelDateTime, Reader, SheetType, SheetVisible};
use calamine::{Xls, XlsError, XlsOptions, Xlsb, Xlsx};
use foldhash::HashSet;
use jiff::civil::Date;
use std::io::Cursor;

/// Formulas take a second reading. A file that lacks their values shows it in its first rows.
const CHECKED_ROWS: usize = 2000;

pub fn read_xlsx(bytes: &[u8], budget: &mut Budget, progress: Progress) -> Result<Vec<Sheet>, String> {
    let mut book = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut sheets = worksheets(book.sheets_metadata());
    let (count, mut formats) = (sheets.len() as f64, None);
    for (index, sheet) in sheets.iter_mut().enumerate() {
        let mut blanks = HashSet::default();
        {
            let mut reader = book.worksheet_cells_reader(&sheet.name).map_err(damaged)?;
            let height = f64::from(reader.dimensions().end.0) + 1.0;
            // Styles are the workbook's, and a ship's may have thousands.
            let formats: &Vec<_> = formats.get_or_insert_with(|| {
                reader
                    .styles()
                    .iter()
                    .map(|style| NumberFormat::of(&style.number_format.as_ref()?.format_code))
                    .collect()
            });
            while let Some((found, style)) = reader.next_cell_with_style_id().map_err(damaged)? {
                let (row, column) = found.get_position();
                let mut cell = from_reference(found.get_value());
                if *found.get_value() == DataRef::Empty
                    && (row as usize) < CHECKED_ROWS
                    && blanks.len() < 100 * CHECKED_ROWS
                {
                    blanks.insert((row, column));
                }
                if let (DataRef::Float(number), Some(Some(format))) = (found.get_value(), formats.get(style)) {
                    format.apply(*number, &mut cell);
                }
                sheet.put(row as usize, column as usize, cell, budget)?;
                if column == 0 && row % 2048 == 0 {
                    progress((index as f64 + (f64::from(row) / height).min(1.0)) / count);
                }
            }
        }
        if !blanks.is_empty() {
            let mut reader = book.worksheet_cells_reader(&sheet.name).map_err(damaged)?;
            while let Ok(Some(formula)) = reader.next_formula() {
                let (row, column) = formula.get_position();
                if row as usize >= CHECKED_ROWS {
                    break;
                } else if !formula.get_value().is_empty() && blanks.contains(&(row, column)) {
                    sheet.unsaved_formulas.insert((row as usize, column as usize));
                }
            }
        }
        sheet.merge(merges(book.merge_cells_by_sheet_name(&sheet.name).map_err(damaged)?), budget)?;
    }
    Ok(sheets)
}

pub fn read_xlsb(bytes: &[u8], budget: &mut Budget) -> Result<Vec<Sheet>, String> {
    let mut book = Xlsb::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut sheets = worksheets(book.sheets_metadata());
    for sheet in &mut sheets {
        {
            let mut reader = book.worksheet_cells_reader(&sheet.name).map_err(damaged)?;
            while let Some(found) = reader.next_cell().map_err(damaged)? {
                let (row, column) = found.get_position();
                sheet.put(row as usize, column as usize, from_reference(found.get_value()), budget)?;
            }
        }
        sheet.merge(merges(book.merge_cells_by_sheet_name(&sheet.name).map_err(damaged)?), budget)?;
    }
    Ok(sheets)
}

pub fn read_xls(bytes: &[u8]) -> Result<Vec<Sheet>, String> {
    // A protected xlsx is wrapped in the same container as an xls.
    let wrapper: Vec<u8> = "EncryptedPackage".encode_utf16().flat_map(u16::to_le_bytes).collect();
    let protected = || "the workbook has a password; save a copy without one".to_string();
    let mut options = XlsOptions::default();
    options.max_cells = MOST_CELLS;
    let mut book = Xls::new_with_options(Cursor::new(bytes), options).map_err(|error| match error {
        XlsError::CellLimitExceeded { .. } => too_many_cells(),
        XlsError::Password => protected(),
        _ if bytes.windows(wrapper.len()).any(|window| window == wrapper) => protected(),
        other => damaged(other),
    })?;
    let (mut sheets, budget) = (worksheets(book.sheets_metadata()), &mut Budget::default());
    for sheet in &mut sheets {
        let range = book.worksheet_range(&sheet.name).map_err(damaged)?;
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, data) in range.used_cells() {
            sheet.put(top as usize + row, left as usize + column, from_data(data), budget)?;
        }
        sheet.merge(merges(book.merge_cells_by_sheet_name(&sheet.name).map_err(damaged)?), budget)?;
    }
    Ok(sheets)
}

fn worksheets(metadata: &[calamine::Sheet]) -> Vec<Sheet> {
    let grids = metadata.iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
    grids
        .map(|sheet| Sheet {
            name: sheet.name.clone(),
            hidden: sheet.visible != SheetVisible::Visible,
            ..Sheet::default()
        })
        .collect()
}

fn merges(ranges: Vec<Dimensions>) -> Vec<Merge> {
    let merge = |Dimensions { start, end }| Merge {
        rows: start.0 as usize..end.0 as usize + 1,
        columns: start.1 as usize..end.1 as usize + 1,
    };
    ranges.into_iter().map(merge).collect()
}

fn from_reference(data: &DataRef) -> Cell {
    match data {
        DataRef::SharedString(text) => Cell::text(text),
        other => from_data(&other.clone().into()),
    }
}

fn from_data(data: &Data) -> Cell {
    match data {
        Data::Empty => Cell::default(),
        Data::Int(number) => Cell::number(*number as f64),
        Data::Float(number) => Cell::number(*number),
        Data::DateTime(moment) => from_moment(moment),
        Data::String(text) | Data::DateTimeIso(text) | Data::DurationIso(text) => Cell::text(text),
        Data::Bool(truth) => Cell::truth(*truth),
        Data::Error(error) => Cell::text(&error.to_string()),
    }
}

fn from_moment(moment: &ExcelDateTime) -> Cell {
    let serial = moment.as_f64();
    // Nobody means a day in the year 1900: it is a time, shown with a date's format.
    if moment.is_duration() || serial < 367.0 {
        return Cell::hours(serial * 24.0);
    }
    const LAST_SERIAL: f64 = 2_957_003.0;
    let date = (serial <= LAST_SERIAL).then(|| moment.to_ymd_hms_milli());
    let date = date.and_then(|(year, month, day, ..)| Date::new(year as i16, month as i8, day as i8).ok());
    date.map_or_else(|| Cell::number(serial), Cell::date)
}
