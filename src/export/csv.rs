//! CSV, with the same keys and numbers as JSON, and tab-separated text to paste.

use super::Excerpt;
use crate::tables::Value;
use crate::text::printable;

/// A leading apostrophe keeps a spreadsheet from running text as a formula. An import takes one off, so `'=` gets another.
fn guarded(text: &str) -> String {
    let lines: Vec<_> = text.split('\n').map(|line| printable(line.trim_end_matches('\r'))).collect();
    let text = lines.join("\n");
    if text.trim_start_matches('\'').trim_start().starts_with(['=', '+', '-', '@']) { format!("'{text}") } else { text }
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

pub fn table(Excerpt { table, rows }: Excerpt) -> Result<Vec<u8>, String> {
    let mut writer = csv::Writer::from_writer(Vec::new());
    writer.write_record(table.columns.iter().map(|column| column.key)).map_err(|error| error.to_string())?;
    for &row in rows {
        writer
            .write_record(table.columns.iter().map(|column| cell(column.value(row))))
            .map_err(|error| error.to_string())?;
    }
    writer.into_inner().map_err(|error| error.to_string())
}

/// The columns that a person reads, under their titles, with unrounded numbers.
pub fn clipboard(Excerpt { table, rows }: Excerpt) -> String {
    let mut columns = table.main_columns(rows);
    // A time is pasted as a bare number, which means nothing without its unit.
    columns.extend(table.column("unit").filter(|unit| unit.detail));
    let pasted = |value| match value {
        // Spreadsheets strip quotes on pasting, and would run a formula inside them.
        Value::Text(text) if text.contains('"') => format!("\"{}\"", guarded(&printable(&text)).replace('"', "\"\"")),
        Value::Text(text) => guarded(&printable(&text)),
        other => cell(other),
    };
    let line = |values: Vec<Value>| values.into_iter().map(pasted).collect::<Vec<_>>().join("\t") + "\n";
    let titles = line(columns.iter().map(|column| column.title.as_str().into()).collect());
    titles + &rows.iter().map(|&row| line(columns.iter().map(|it| it.value(row)).collect())).collect::<String>()
}
