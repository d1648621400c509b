//! The records behind one item's life.

use super::Format::{Count, Date, Number, Text, Word};
use super::life::explain;
use super::{Builder, Part, Subject, Table, Value};
use crate::analysis::Analysis;
use crate::analysis::item::life::{Origin, Point, StoredAs};
use crate::project::Path;
use crate::project::model::AssetId;
use crate::stats::Outcome;
use foldhash::HashMap;
use std::hash::BuildHasher;
use std::sync::Arc;

struct Row {
    point: Point,
    outlier: bool,
    part: Part,
}

pub fn outcome(point: &Point) -> &'static str {
    match (point.observation.outcome, point.stored_as) {
        (Outcome::Failed(_), _) => "failed",
        (Outcome::FailedBetween { .. }, _) => "found failed",
        (_, StoredAs::Running) => "still running",
        (_, StoredAs::Logged(_)) => "replaced unfailed",
        (_, StoredAs::Typed(_)) => "not failed",
    }
}

/// The input that sets a point's age.
fn input(analysis: &Analysis, point: &Point) -> Option<Path> {
    match point.stored_as {
        StoredAs::Typed(time) => {
            let path = analysis.project.path_of_time(&time);
            Some(time.age_key().map_or(path.clone(), |key| path.key(key)))
        }
        StoredAs::Logged(event) => Some(Path::of("events").position(event).key("date")),
        StoredAs::Running => None,
    }
}

/// Another field of a typed time that is a record and not a bare number.
fn field_input(analysis: &Analysis, point: &Point, key: &str) -> Option<Path> {
    let StoredAs::Typed(time) = point.stored_as else { return None };
    let is_span = matches!(point.observation.outcome, Outcome::FailedBetween { .. });
    time.age_key().filter(|_| is_span || key != "start").map(|_| analysis.project.path_of_time(&time).key(key))
}

fn rows(analysis: &Analysis, id: AssetId) -> Vec<Row> {
    let outliers = super::life::estimate(analysis, &id).outliers();
    let mut namesakes: HashMap<_, usize> = HashMap::default();
    let row = |point: Point| {
        // A typed time is known by its value, since its position changes when another is deleted.
        let name = (point.owner, point.age().to_bits());
        let so_far = namesakes.entry(name).or_default();
        *so_far += 1;
        let part = match point.stored_as {
            StoredAs::Logged(event) => Part::Event(event),
            StoredAs::Running => Part::Whole,
            StoredAs::Typed(_) => Part::Nth(foldhash::fast::FixedState::default().hash_one((name.1, *so_far)) as usize),
        };
        let outlier = !point.excluded && outliers.iter().any(|&age| point.observation.outcome == Outcome::Failed(age));
        Row { point, outlier, part }
    };
    analysis.points(id).into_iter().map(row).collect()
}

/// A row for each of `Analysis::points`, in their order.
pub fn table(analysis: &Arc<Analysis>, item: Option<AssetId>) -> Table {
    let unit = item.map(|id| analysis.life_unit(id)).unwrap_or_default();
    let life = item.and_then(|id| analysis.of(id).life.as_ref());
    let pooled = life.is_some_and(|life| matches!(life.origin, Origin::Pool { .. }));
    let rows = item.map(|id| rows(analysis, id)).unwrap_or_default();
    Builder::new("times", "Times", analysis, rows, |row| Subject { asset: Some(row.point.owner), part: row.part })
        .column("age", "Age", Number, move |_, row| Value::Time(row.point.age(), unit))
        .edits(|a, row| input(a, &row.point))
        .explains(|a, row| explain::point(a, &row.point))
        .column("outcome", "Outcome", Text, |_, row| outcome(&row.point).into())
        .column("start", "Sound at", Number, move |_, row| match row.point.observation.outcome {
            Outcome::FailedBetween { start, .. } => Value::Time(start, unit),
            _ => Value::Unknown,
        })
        .edits(|a, row| field_input(a, &row.point, "start"))
        .column("count", "Count", Count, |_, row| {
            let is_span = matches!(row.point.observation.outcome, Outcome::FailedBetween { .. });
            (is_span || row.point.observation.count > 1).then_some(row.point.observation.count).into()
        })
        .edits(|a, row| field_input(a, &row.point, "count"))
        .column("tag", "Item", Word, move |a, row| pooled.then(|| &a.project.assets[row.point.owner].tag).into())
        .column("date", "Ended", Date, |a, row| match row.point.stored_as {
            StoredAs::Logged(event) => a.project.log.events[event].date.into(),
            _ => Value::Unknown,
        })
        .edits(|a, row| input(a, &row.point).filter(|_| matches!(row.point.stored_as, StoredAs::Logged(_))))
        .column("use", "Used", Text, |_, row| {
            match (row.point.excluded, row.outlier) {
                (true, _) => "no: excluded",
                (_, true) => "yes ! outlier",
                _ => "yes",
            }
            .into()
        })
        .explains(|_, _| vec![explain::OUTLIER.into()])
        .column("unit", "Unit", Word, move |_, _| unit.symbol().into())
        .detail()
        .column("entry", "Entered at", Number, move |_, row| {
            Value::time(Some(row.point.observation.entry).filter(|age| *age > 0.0), unit)
        })
        .edits(|a, row| field_input(a, &row.point, "entry"))
        .explains(|_, _| vec![super::fit::explain::ENTRY.into()])
        .column("mode", "Mode", Text, |a, row| row.point.mode(&a.project).as_ref().into())
        .edits(|_, row| match row.point.stored_as {
            StoredAs::Logged(event) if row.point.is_failure() => Some(Path::of("events").position(event).key("mode")),
            _ => None,
        })
        .build()
}
