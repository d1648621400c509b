//! The `life` table: each item's life, the records behind it, and how much of it is left.

use super::Format::{Count, Number, Probability, Ratio, Text, Truth, Word};
use super::explain::life as explain;
use super::fit::Estimate;
use super::{Builder, Subject, Table};
use crate::analysis::Analysis;
use crate::analysis::life::{ItemLife, Origin, Prediction};
use crate::project::model::AssetId;
use crate::stats::Trend;
use std::sync::Arc;

fn life(analysis: &Analysis, id: AssetId) -> Option<&ItemLife> {
    analysis.of(id).life.as_deref()
}

fn trend(analysis: &Analysis, id: AssetId) -> Option<&Trend> {
    analysis.of(id).record.trend.as_deref()
}

fn prediction(analysis: &Analysis, id: AssetId) -> Option<Prediction> {
    life(analysis, id)?.prediction()
}

pub fn estimate(analysis: &Analysis, &id: &AssetId) -> Estimate {
    let life = life(analysis, id);
    Estimate {
        life: life.and_then(|life| life.distribution),
        fitted: life.and_then(|life| life.fitted.clone()),
        data: life.map(|life| life.data.clone()).unwrap_or_default(),
        unit: life.map(|life| life.unit),
        method: analysis.settings().method.bounds,
    }
}

fn source(life: &ItemLife) -> &'static str {
    match life.origin {
        _ if life.fitted.is_none() => "stated",
        Origin::Typed => "typed",
        Origin::Log => "log",
        Origin::Pool { .. } => "class",
    }
}

pub fn table(analysis: &Arc<Analysis>) -> Table {
    Builder::new("life", "Lives", analysis, analysis.select(|item| item.life.is_some()), |&id| Subject::asset(id))
        .tag_and_name()
        .system()
        .detail()
        .column("source", "Source", Word, |a, &id| life(a, id).map(source).into())
        .shown_as(|a, &id| {
            life(a, id).map_or("", |life| if life.automatic { "log (auto)" } else { source(life) }).into()
        })
        .explains_asset(explain::records)
        .column("automatic", "Automatic", Truth, |a, &id| life(a, id).map(|life| life.automatic).into())
        .explains_asset(explain::records)
        .detail()
        .column("failures", "Failed", Count, |a, &id| life(a, id).map(|life| life.data.failures()).into())
        .explains_asset(explain::records)
        .column("suspensions", "Unfailed", Count, |a, &id| life(a, id).map(|life| life.data.suspensions()).into())
        .explains_asset(explain::records)
        .column("unit", "Unit", Word, |a, &id| life(a, id).map(|life| life.unit.symbol()).into())
        .edits_asset("life.unit")
        .detail()
        .estimates(estimate)
        .criteria(estimate)
        .detail()
        .column("age", "Age", Number, |a, &id| a.age(id).into())
        .explains_asset(explain::age)
        .column("remaining_life", "Remaining", Number, |a, &id| a.remaining_life(id).into())
        .explains_asset(explain::remaining)
        .column("pattern", "Pattern", Text, |a, id| estimate(a, id).meaning().brief().into())
        .explains_asset(explain::pattern)
        .column("trend", "Trend", Word, |a, &id| trend(a, id).map(|trend| trend.verdict.key()).into())
        .explains_asset(explain::trend)
        .column("laplace", "Laplace", Ratio, |a, &id| trend(a, id).map(|trend| trend.laplace).into())
        .explains_asset(explain::trend)
        .detail()
        .column("observed", "Observed", Count, |a, &id| prediction(a, id).map(|test| test.observed).into())
        .explains_asset(explain::prediction)
        .detail()
        .column("predicted", "Predicted", Number, |a, &id| prediction(a, id).map(|test| test.expected).into())
        .explains_asset(explain::prediction)
        .detail()
        .column("prediction_p", "Prediction p", Probability, |a, &id| prediction(a, id).map(|test| test.p_value).into())
        .explains_asset(explain::prediction)
        .detail()
        .notes(["B10 is the age by which 10% have failed. Remaining is the mean further life at today's age.".into()])
        .build()
}
