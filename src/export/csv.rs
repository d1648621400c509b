//! CSV, with the same keys and numbers as JSON.

use super::Excerpt;
use crate::tables::Value;
use crate::text::printable;

/// A leading apostrophe keeps a spreadsheet from running text as a formula.
pub fn guarded(text: &str) -> String {
    let lines: Vec<_> = text.split('\n').map(|line| printable(line.trim_end_matches('\r'))).collect();
    let text = lines.join("\n");
    if text.trim_start().starts_with(['=', '+', '-', '@']) { format!("'{text}") } else { text }
}

fn cell(value: Value) -> String {
    match value {
        Value::Unknown => String::new(),
        Value::Text(text) => guarded(&text),
        Value::Number(value) | Value::Time(value, _) => super::json::number(value).to_string(),
        Value::Truth(truth) => truth.to_string(),
        Value::Date(date) => date.to_string(),
    }
}

pub fn table(Excerpt { table, rows }: Excerpt, separator: u8) -> Result<Vec<u8>, String> {
    let mut writer = csv::WriterBuilder::new().delimiter(separator).from_writer(Vec::new());
    writer.write_record(table.columns.iter().map(|column| column.key)).map_err(|error| error.to_string())?;
    for &row in rows {
        writer
            .write_record(table.columns.iter().map(|column| cell(column.value(row))))
            .map_err(|error| error.to_string())?;
    }
    writer.into_inner().map_err(|error| error.to_string())
}
