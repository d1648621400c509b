//! JSON: an array of rows, with unrounded numbers and `null` for what is unknown.

use super::Excerpt;
use crate::tables::{Results, Table, Value};

/// Whole numbers up to here are exact in a float, and are written without a fraction.
const EXACT: f64 = 9e15;

pub fn number(value: f64) -> serde_json::Value {
    if value.fract() == 0.0 && value.abs() < EXACT { (value as i64).into() } else { value.into() }
}

fn cell(value: Value) -> serde_json::Value {
    match value {
        Value::Unknown => serde_json::Value::Null,
        Value::Text(text) => text.as_str().into(),
        Value::Number(value) | Value::Time(value, _) => number(value),
        Value::Truth(truth) => truth.into(),
        Value::Date(date) => date.to_string().into(),
    }
}

/// One row a line.
pub fn table(Excerpt { table, rows }: Excerpt) -> String {
    let line = |&row: &usize| {
        let cells: Vec<_> =
            table.columns.iter().map(|column| format!("\"{}\":{}", column.key, cell(column.value(row)))).collect();
        format!("\n{{{}}}", cells.join(","))
    };
    let json = format!("[{}\n]\n", rows.iter().map(line).collect::<Vec<_>>().join(","));
    // JSON allows DEL and the C1 controls bare, but a terminal may obey them.
    let is_c1 = |c: char| ('\u{7f}'..='\u{9f}').contains(&c);
    if !json.contains(is_c1) {
        return json;
    }
    json.chars().map(|c| if is_c1(c) { format!("\\u{:04x}", u32::from(c)) } else { c.into() }).collect()
}

/// An object with each table under its name.
pub fn tables(results: &Results) -> String {
    let member =
        |all: Table| format!("\"{}\": {}", all.name, table(Excerpt { table: &all, rows: &all.all_rows() }).trim_end());
    let members: Vec<_> = Results::names().into_iter().filter_map(|name| results.table(name)).map(member).collect();
    format!("{{\n{}\n}}\n", members.join(",\n"))
}
