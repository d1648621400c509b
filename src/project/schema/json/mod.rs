//! The field types as a JSON Schema, for editors that complete and check YAML.

#[cfg(test)]
mod tests;

use super::{FORMAT, Field, Kind, Limits, PROJECT};
use crate::project::units::Unit;
use serde_json::{Map, Value, json};

const ABOVE_ZERO: &str = r"\+?([0_]*[1-9][0-9_]*\.?[0-9_]*|[0_]*\.[0_]*[1-9][0-9_]*)([eE][-+]?[0-9]+)?";
const ZERO_OR_MORE: &str = r"\+?([0-9][0-9_]*\.?[0-9_]*|\.[0-9][0-9_]*)([eE][-+]?[0-9]+)?";

/// A day of the calendar from 1900 to 2200, and perhaps a time.
const DATE: &str = concat!(
    r"^\s*(((19|20|21)[0-9][0-9]|2200)[-/]0*",
    r"(([1-9]|1[012])[-/]0*([1-9]|1[0-9]|2[0-8])|([13-9]|1[012])[-/]0*(29|30)|([13578]|1[02])[-/]0*31)",
    r"|((19|20|21)(0[48]|[2468][048]|[13579][26])|2000)[-/]0*2[-/]0*29)([T ].*)?$",
);

pub fn json_schema() -> Value {
    let mut schema = describe(&PROJECT);
    schema["properties"]["format"]["maximum"] = json!(FORMAT);
    schema["definitions"] = json!({
        "date": {"type": "string", "pattern": DATE, "examples": ["2024-03-31"]},
        "period": duration(ABOVE_ZERO),
        "time": duration(ZERO_OR_MORE),
        "every": every(),
    });
    schema["$schema"] = json!("http://json-schema.org/draft-07/schema#");
    schema["title"] = json!(format!("andal project, format {FORMAT}"));
    schema
}

/// Draft 7 ignores whatever stands beside a `$ref`.
fn defined(name: &str) -> Value {
    json!({"anyOf": [{"$ref": format!("#/definitions/{name}")}]})
}

fn describe(kind: &Kind) -> Value {
    match kind {
        // An editor sees the tag 601.010 as a number.
        Kind::Text => json!({"type": ["string", "number", "boolean"]}),
        Kind::Name | Kind::Reference(_) => json!({"type": ["string", "number", "boolean"], "pattern": r"\S"}),
        Kind::Path => json!({"type": "string", "pattern": r"^\s*[^\s.\[\]=][^.\[\]=]*(\[.+\]|\.[^.\[\]=]+)*\s*$"}),
        Kind::Number(Limits { least, most, whole, .. }) => {
            json!({"type": if *whole { "integer" } else { "number" }, "minimum": least, "maximum": most})
        }
        Kind::Duration(limits) => defined(if limits.admit(0.0) { "time" } else { "period" }),
        Kind::Every => defined("every"),
        Kind::Unit => word(json!(Unit::SYMBOLS), units(|_| true)),
        Kind::Truth => word(json!([true, false]), in_any_case(["true", "false", "yes", "no"])),
        Kind::Date => defined("date"),
        Kind::Keyword(words) => word(json!(words), in_any_case(words.iter().copied())),
        Kind::Record(fields) => record(fields),
        Kind::List(entry) => json!({"type": "array", "items": describe(entry)}),
        Kind::Dictionary { values, .. } => {
            json!({"type": "object", "additionalProperties": or_empty(describe(values))})
        }
        Kind::Either { word, fields } => json!({"anyOf": [describe(word), record(fields)]}),
        Kind::Any => json!({}),
    }
}

/// A key with nothing after it counts as absent.
fn or_empty(mut schema: Value) -> Value {
    match schema.as_object_mut().and_then(|schema| schema.iter_mut().next()).map(|(key, value)| (key.as_str(), value)) {
        Some(("anyOf", Value::Array(choices))) => choices.push(json!({"type": "null"})),
        Some(("type", Value::Array(types))) => types.push(json!("null")),
        Some(("type", only)) => *only = json!([only, "null"]),
        _ => {}
    }
    schema
}

fn record(fields: &[Field]) -> Value {
    let property = |field: &Field| {
        let mut schema = if field.required { describe(&field.kind) } else { or_empty(describe(&field.kind)) };
        schema["description"] = json!(field.help);
        if let Some(default) = field.default {
            schema["default"] = serde_json::from_str(default).unwrap_or(json!(default));
        }
        (field.key.to_string(), schema)
    };
    let properties: Map<_, _> = fields.iter().map(property).collect();
    let required: Vec<_> = fields.iter().filter(|field| field.required).map(|field| field.key).collect();
    json!({"type": "object", "properties": properties, "required": required, "additionalProperties": false})
}

/// One of the words that an editor offers, or any other spelling.
fn word(offered: Value, spellings: String) -> Value {
    json!({"anyOf": [{"enum": offered}, whole(&spellings)]})
}

fn whole(pattern: &str) -> Value {
    json!({"type": "string", "pattern": format!(r"^\s*{pattern}\s*$")})
}

fn duration(number: &str) -> Value {
    let mut schema = whole(&format!(r"{number}\s*{}", units(|_| true)));
    schema["examples"] = json!(["120 d"]);
    schema
}

/// One duration, or one in running hours and one by the calendar.
fn every() -> Value {
    let [running, calendar] =
        [true, false].map(|is_running| format!(r"{ABOVE_ZERO}\s*{}", units(|unit| (unit <= Unit::Hour) == is_running)));
    let mut choices = vec![defined("period"), json!({"type": "array", "items": defined("period"), "maxItems": 1})];
    for [first, second] in [[&running, &calendar], [&calendar, &running]] {
        choices.push(json!({"type": "array", "items": [whole(first), whole(second)], "maxItems": 2}));
        choices.push(whole(&format!(r"{first}\s*( or |[,/])\s*{second}")));
    }
    json!({"anyOf": choices})
}

fn units(is_wanted: impl Fn(Unit) -> bool) -> String {
    in_any_case(Unit::spellings().filter(|(unit, _)| is_wanted(*unit)).map(|(_, word)| word))
}

/// JSON Schema's patterns have no flag for ignoring case.
fn in_any_case<'a>(words: impl IntoIterator<Item = &'a str>) -> String {
    let letter = |c: char| match c {
        '-' | '_' | ' ' => "[-_ ]".into(),
        _ if c.is_ascii_alphabetic() => format!("[{}{}]", c.to_ascii_lowercase(), c.to_ascii_uppercase()),
        _ => c.to_string(),
    };
    let choices: Vec<String> = words.into_iter().map(|word| word.chars().map(letter).collect()).collect();
    format!("({})", choices.join("|"))
}
