//! The field types as a JSON Schema, for editors that complete and check YAML.

use super::{FORMAT, Field, Kind, PROJECT};
use crate::project::units::Unit;
use serde_json::{Map, Value, json};

pub fn json_schema() -> Value {
    let mut schema = describe(&PROJECT);
    schema["$schema"] = json!("http://json-schema.org/draft-07/schema#");
    schema["title"] = json!(format!("andal project, format {FORMAT}"));
    schema
}

fn describe(kind: &Kind) -> Value {
    match kind {
        // An editor sees the tag 601.010 as a number.
        Kind::Text | Kind::Name | Kind::Reference(_) => json!({"type": ["string", "number", "boolean"]}),
        Kind::Path => json!({"type": "string"}),
        Kind::Number(limits) => {
            json!({"type": if limits.whole { "integer" } else { "number" }, "minimum": limits.least, "maximum": limits.most})
        }
        Kind::Duration(_) => json!({"type": "string", "pattern": r"^[0-9._eE+-]+\s*[A-Za-z]+$", "examples": ["120 d"]}),
        Kind::Every => {
            let time = describe(&Kind::Duration(super::Limits::POSITIVE));
            json!({"anyOf": [time, {"type": "array", "items": time, "maxItems": 2}]})
        }
        Kind::Unit => json!({"type": "string", "examples": Unit::SYMBOLS}),
        Kind::Truth => json!({"enum": [true, false, "yes", "no"]}),
        Kind::Date => json!({"type": "string", "pattern": r"^\d{4}[-/]\d\d?[-/]\d\d?"}),
        Kind::Keyword(words) => json!({"anyOf": [{"enum": words}, {"type": "string", "pattern": in_any_case(words)}]}),
        Kind::Record(fields) => record(fields),
        Kind::List(entry) => json!({"type": ["array", "null"], "items": describe(entry)}),
        Kind::Dictionary { values, .. } => {
            json!({"type": ["object", "null"], "additionalProperties": describe(values)})
        }
        Kind::Either { word, fields } => json!({"anyOf": [describe(word), record(fields)]}),
        Kind::Any => json!({}),
    }
}

fn record(fields: &[Field]) -> Value {
    let properties: Map<_, _> = fields
        .iter()
        .map(|field| {
            let mut schema = describe(&field.kind);
            schema["description"] = json!(field.help);
            if let Some(default) = field.default {
                schema["default"] = serde_json::from_str(default).unwrap_or(json!(default));
            }
            (field.key.to_string(), schema)
        })
        .collect();
    let required: Vec<_> = fields.iter().filter(|field| field.required).map(|field| field.key).collect();
    json!({"type": ["object", "null"], "properties": properties, "required": required, "additionalProperties": false})
}

/// JSON Schema's patterns have no flag for ignoring case.
fn in_any_case(words: &[&str]) -> String {
    let letter = |c: char| match c {
        '-' | '_' => "[-_ ]".into(),
        _ if c.is_ascii_alphabetic() => format!("[{}{}]", c.to_ascii_lowercase(), c.to_ascii_uppercase()),
        _ => c.to_string(),
    };
    let choices: Vec<String> = words.iter().map(|word| word.chars().map(letter).collect()).collect();
    format!("^({})$", choices.join("|"))
}
