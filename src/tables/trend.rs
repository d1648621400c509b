//! The `trend` table: whether a repaired system, or a fleet of them, fails more and more often.

use super::Format::{Count, Number, Probability, Ratio, Word};
use super::explain::exact;
use super::{Builder, Subject, Table};
use crate::stats::{Trend, Verdict};
use crate::text::number::{fixed, probability};
use std::sync::Arc;

pub fn sentence(trend: &Trend) -> String {
    match trend.verdict {
        Verdict::Worsening => "Failures come more and more often, so one MTBF or fitted life would mislead.",
        Verdict::Improving => "Failures come less and less often, so one MTBF or fitted life would mislead.",
        Verdict::None => "The record shows no rise or fall in how often failures come.",
    }
    .into()
}

pub fn workings(trend: &Trend) -> [String; 2] {
    [
        format!(
            "Laplace is {} (p {}); beyond 1.96 either way is a trend.",
            fixed(trend.laplace, 2),
            probability(trend.p_value)
        ),
        format!(
            "The Crow-AMSAA shape is {} (90% bounds {} to {}); above 1 the rate is rising.",
            fixed(trend.shape, 2),
            fixed(trend.shape_range.lower, 2),
            fixed(trend.shape_range.upper, 2)
        ),
    ]
}

pub fn table(trend: Trend) -> Table {
    let whose = if trend.units > 1 { format!(" of {} units", trend.units) } else { String::new() };
    let title = format!("Trend of the failures{whose} up to {}", exact(trend.end));
    Builder::new("trend", &title, &Arc::new(trend), vec![()], |()| Subject::default())
        .column("trend", "Trend", Word, |trend, ()| trend.verdict.key().into())
        .column("failures", "Failures", Count, |trend, ()| trend.failures.into())
        .column("end", "End", Number, |trend, ()| trend.end.into())
        .detail()
        .column("laplace", "Laplace", Ratio, |trend, ()| trend.laplace.into())
        .column("p_value", "p", Probability, |trend, ()| trend.p_value.into())
        .column("shape", "Shape", Ratio, |trend, ()| trend.shape.into())
        .column("shape_lower", "Lower", Ratio, |trend, ()| trend.shape_range.lower.into())
        .detail()
        .column("shape_upper", "Upper", Ratio, |trend, ()| trend.shape_range.upper.into())
        .detail()
        .column("mtbf", "MTBF overall", Number, |trend, ()| trend.mtbf.into())
        .column("mtbf_at_end", "MTBF at end", Number, |trend, ()| trend.mtbf_at_end.into())
        .column("units", "Units", Count, |trend, ()| trend.units.into())
        .detail()
        .notes([sentence(&trend)])
        .notes(workings(&trend))
        .build()
}
