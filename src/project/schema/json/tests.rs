//! The schema in the hands of a real validator, against what `andal check` says of the same files.

use super::*;
use crate::project::problem::Place;
use crate::project::samples::SAMPLES;
use crate::project::schema::check;
use crate::project::{Node, Project, yaml};
use std::io::Write;
use std::process::{Command, Stdio};

const VALIDATE: &str = "
import json, sys, jsonschema
schema, projects = json.load(sys.stdin)
jsonschema.Draft7Validator.check_schema(schema)
print(json.dumps(list(map(jsonschema.Draft7Validator(schema).is_valid, projects))))
";

fn validate(projects: &[Value]) -> Vec<bool> {
    let mut python = Command::new("python3");
    let mut python = python.args(["-c", VALIDATE]).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    python.stdin.take().unwrap().write_all(json!([json_schema(), projects]).to_string().as_bytes()).unwrap();
    serde_json::from_slice(&python.wait_with_output().unwrap().stdout).unwrap()
}

/// Right and wrong values for a field of this kind.
fn trials(kind: &Kind) -> Vec<Value> {
    let own = match kind {
        Kind::Number(limits) => {
            json!([limits.least, limits.most, limits.least - 1.0, limits.most + 1.0, 1.5, 2, "1,5"])
        }
        Kind::Duration(_) | Kind::Every => json!([
            "120 d",
            "1.5Y",
            ".5 Hours",
            "1e3 min",
            "1_000 h",
            "0 d",
            "0.0 d",
            "-1 d",
            "5 parsecs",
            "3 m",
            "1,5 y",
            "d",
            "1.2.3 d",
            "2000 h or 3 mo",
            "3 mo, 2000 h",
            "1 w or 2 d",
            ["3 mo"],
            ["2000 h", "3 mo"],
            ["1 y", "9 h"],
            ["1 w", "2 d"],
            ["1 h", "1 d", "1 y"]
        ]),
        Kind::Date => json!([
            "2024-02-29",
            "2000-02-29",
            "2023-02-29",
            "2100-02-29",
            "2024-13-45",
            "2024-04-31",
            "2024/1/5",
            "2024-12-31T10:00",
            "1899-12-31",
            "2200-12-31",
            "2201-01-01",
            "31/12/2024",
            "2024-01-011"
        ]),
        Kind::Keyword(words) => json!([words[0], words[0].to_uppercase().replace('_', " "), format!("{}x", words[0])]),
        Kind::Unit => json!(["h", "Days", "m"]),
        Kind::Truth => json!([false, "Yes", "NO", "on"]),
        Kind::Path => json!(["name", "assets[A.1].modes[#2].rating.s", "a..b", "a[", "a=1"]),
        Kind::Record(_) | Kind::Either { .. } => json!([{"unknown": 1}, least(kind)]),
        _ => json!([]),
    };
    let any = json!([null, "", " ", "some words", 7, [], [null], {}]);
    let truth = (!matches!(kind, Kind::Path)).then_some(json!(true));
    // A bare number is a path too, to a field that no project has.
    let is_fair = |value: &Value| !(matches!(kind, Kind::Path) && value.is_number());
    [own, any].into_iter().flat_map(|list| list.as_array().unwrap().clone()).chain(truth).filter(is_fair).collect()
}

/// The least that a value of this kind can be.
fn least(kind: &Kind) -> Value {
    match kind {
        Kind::Number(limits) => json!(limits.least.max(1.0).min(limits.most)),
        Kind::Duration(_) | Kind::Every => json!("1 d"),
        Kind::Date => json!("2024-01-01"),
        Kind::Keyword(words) => json!(words[0]),
        Kind::List(_) => json!([]),
        Kind::Record(fields) | Kind::Either { fields, .. } => {
            fields.iter().filter(|field| field.required).map(|field| (field.key, least(&field.kind))).collect()
        }
        _ => json!("A"),
    }
}

/// Values of `kind` that each try one field in it, at any depth.
fn variants(kind: &Kind) -> Vec<Value> {
    let mut all = trials(kind);
    match kind {
        Kind::List(entry) => all.extend(variants(entry).into_iter().map(|value| json!([value]))),
        Kind::Dictionary { values, .. } => all.extend(variants(values).into_iter().map(|value| json!({"A": value}))),
        _ => {}
    }
    for field in kind.fields() {
        all.extend(variants(&field.kind).into_iter().map(|value| {
            let mut record = least(kind);
            record[field.key] = value;
            record
        }));
    }
    all
}

/// Whether each value is right in itself, which leaves out the rules between fields.
fn has_right_values(root: &Node) -> bool {
    let mut problems = Vec::new();
    check(root, &PROJECT, &Place::Top.key("project"), &mut problems);
    problems.is_empty() && root.at("format").as_number() == Some(FORMAT.into())
}

#[test]
#[ignore = "needs Python's jsonschema; .ci/run installs it and runs this"]
fn a_validator_and_check_agree_on_every_field() {
    let mut projects = variants(&PROJECT);
    projects.extend(SAMPLES.iter().map(|sample| serde_yaml::from_str::<Value>(sample.text).unwrap()));
    let (verdicts, mut disagreements, mut accepted) = (validate(&projects), Vec::new(), 0);
    for (project, is_valid) in projects.iter().zip(&verdicts) {
        let text = project.to_string();
        let is_accepted = Project::parse(&text).is_ok();
        accepted += usize::from(is_accepted);
        if *is_valid != (is_accepted || has_right_values(&yaml::parse(&text).unwrap())) {
            disagreements.push(format!("the schema says {is_valid}: {text:.200}"));
        }
    }
    assert!(disagreements.is_empty(), "{}", disagreements.join("\n"));
    assert!(accepted > 300 && verdicts.iter().filter(|is_valid| !**is_valid).count() > 1000, "{accepted}");
}
