//! The `wear` table: each measure's last reading, and when it will reach its limit.

use super::Format::{Count, Date, Number, Text, Word};
use super::explain::{exact, setting};
use super::{Builder, Part, Subject, Table};
use crate::analysis::Analysis;
use crate::analysis::item::wear::Wear;
use crate::project::Path;
use crate::project::model::AssetId;
use crate::project::units::{Unit, date_of};
use crate::text::count;
use crate::text::number::{UNKNOWN, percent, significant};
use std::sync::Arc;

/// An asset, and the place of one of its measures.
type Row = (AssetId, usize);

pub fn of(analysis: &Analysis, subject: Subject) -> Option<&Wear> {
    let Part::Nth(at) = subject.part else { return None };
    analysis.of(subject.asset?).wear.get(at)
}

fn wear<'a>(analysis: &'a Analysis, &(id, at): &Row) -> &'a Wear {
    &analysis.of(id).wear[at]
}

fn field(analysis: &Analysis, row: &Row, key: &str) -> Option<Path> {
    Some(analysis.project.path_of(row.0).key("measures").name(&wear(analysis, row).measure.name).key(key))
}

/// "501.2 mm".
pub fn with_unit(wear: &Wear, value: f64) -> String {
    format!("{} {}", significant(value, 7), wear.measure.unit).trim_end().into()
}

pub fn answer(wear: &Wear) -> String {
    let (name, limit) = (&wear.measure.name, with_unit(wear, wear.measure.limit));
    match (wear.reaches_limit.map(date_of), wear.earliest.map(date_of)) {
        (Some(day), _) if wear.is_worn_out => format!("{name} was at its limit of {limit} on {day}. Renew the part."),
        (Some(day), Some(earliest)) => {
            format!("{name} will reach its limit of {limit} near {day}, and perhaps by {earliest}.")
        }
        (Some(day), None) => {
            format!("{name} will reach its limit of {limit} near {day}. That is tentative until the next reading.")
        }
        (None, Some(earliest)) => {
            format!("{name} shows no clear wear, but the readings scatter: it could reach {limit} by {earliest}.")
        }
        (None, None) if wear.last.is_none() => format!("{name} has no reading since the item was new."),
        (None, None) if wear.line.is_none() => format!("{name} needs one more reading to show how fast it wears."),
        (None, None) => format!("At this rate {name} does not reach its limit of {limit}."),
    }
}

/// "It changes by 0.365 mm a year".
pub fn pace(wear: &Wear) -> Option<String> {
    let (span, words) = if wear.unit == Unit::Hour { (1000.0, "in 1,000 running hours") } else { (365.0, "a year") };
    let change = format!("{} {}", significant(wear.line?.slope * span, 3), wear.measure.unit);
    Some(format!("It changes by {} {words}.", change.trim_end()))
}

fn explain(analysis: &Analysis, row: &Row) -> Vec<String> {
    let wear = wear(analysis, row);
    let Some(line) = wear.line else { return vec![answer(wear)] };
    let (readings, symbol) = (count(wear.points.len() - usize::from(wear.starts_new), "reading"), wear.unit.symbol());
    vec![
        answer(wear),
        String::new(),
        format!(
            "The straight line that lies closest to {readings}{} (least squares):",
            if wear.starts_new { " and the value when new" } else { "" }
        ),
        format!("  {} = {} + {} × age in {symbol}", wear.measure.name, significant(line.at(0.0), 7), exact(line.slope)),
        format!(
            "The earliest day is where the {} confidence band of that line touches the limit ({}). A replacement is proposed for it.",
            percent(analysis.settings().method.confidence),
            setting(analysis, "method.confidence")
        ),
        "Wear that speeds up with age reaches the limit sooner than a straight line says.".into(),
    ]
}

pub fn table(analysis: &Arc<Analysis>) -> Table {
    let of_asset = |&id: &AssetId| (0..analysis.of(id).wear.len()).map(move |at| (id, at));
    let rows = Vec::from_iter(analysis.project.tree.order.iter().flat_map(of_asset));
    let shown = |wear: &Wear, value: Option<f64>| value.map_or(UNKNOWN.into(), |value| with_unit(wear, value));
    Builder::new("wear", "Wear", analysis, rows, |&(id, at)| Subject { asset: Some(id), part: Part::Nth(at) })
        .tag_and_name()
        .column("measure", "Measure", Text, |a, row| (&wear(a, row).measure.name).into())
        .column("unit", "Unit", Word, |a, row| (&wear(a, row).measure.unit).into())
        .edits(|a, row| field(a, row, "unit"))
        .detail()
        .column("new", "New", Number, |a, row| wear(a, row).measure.new.into())
        .shown_as(move |a, row| shown(wear(a, row), wear(a, row).measure.new))
        .edits(|a, row| field(a, row, "new"))
        .detail()
        .column("last", "Last", Number, |a, row| wear(a, row).last.map(|last| last.1).into())
        .shown_as(move |a, row| shown(wear(a, row), wear(a, row).last.map(|last| last.1)))
        .column("read_on", "Read on", Date, |a, row| wear(a, row).last.map(|last| last.0).into())
        .detail()
        .column("limit", "Limit", Number, |a, row| Some(wear(a, row).measure.limit).into())
        .shown_as(move |a, row| shown(wear(a, row), Some(wear(a, row).measure.limit)))
        .edits(|a, row| field(a, row, "limit"))
        .column("points", "Points", Count, |a, row| wear(a, row).points.len().into())
        .detail()
        .column("reaches_limit", "Reaches it", Date, |a, row| wear(a, row).reaches_limit.map(date_of).into())
        .explains(explain)
        .column("earliest", "Earliest", Date, |a, row| wear(a, row).earliest.map(date_of).into())
        .explains(explain)
        .build()
}
