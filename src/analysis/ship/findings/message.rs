//! Each finding in a sentence. They are written only when shown, since a fleet can have very many.

use super::Finding;
use crate::analysis::item::concerns::{Concern, fluids_worst, worst_severity};
use crate::analysis::{Analysis, Assessment};
use crate::project::units::{Duration, date_of, day_number};
use crate::stats::Verdict;
use crate::text::count;
use crate::text::number::{fixed, probability, short_money, significant};

impl Finding {
    pub fn message(&self, analysis: &Analysis) -> String {
        match (&self.concern, self.asset) {
            (Concern::StaleScenario(message), _) => message.to_string(),
            (_, None) => format!(
                "K is {}, but a failed part cannot outlast its interval, so NAVAIR ratios flatter. Set method.premature_factor to 1 or less.",
                analysis.settings().method.premature_factor
            ),
            (concern, Some(id)) => about_item(concern, analysis.of(id), analysis).unwrap_or_default(),
        }
    }
}

fn about_item(concern: &Concern, item: &Assessment, analysis: &Analysis) -> Option<String> {
    let (replacement, rated, matrix) = (item.replacement.as_deref(), &item.criticality, &analysis.settings().matrix);
    let advised =
        replacement.and_then(|replacement| replacement.advised()).map(|advised| format!(" Advised: {advised}."));
    Some(match concern {
        Concern::BelowTarget => format!(
            "R is {} at {}, below the target of {}.{}",
            probability(replacement?.figures?.reliability),
            item.interval_in_force()?,
            item.context.target,
            advised.unwrap_or_default()
        ),
        Concern::Overdue => {
            let late = (day_number(analysis.today) - item.due_day()?) as usize;
            format!("Overdue by {}: its replacement was due on {}.", count(late, "day"), date_of(item.due_day()?))
        }
        Concern::HighRiskUnplanned => format!(
            "High risk ({}, {}) with no plan in force.{}",
            matrix.band(rated.frequency?).name,
            matrix.consequence_name(rated.consequence?),
            advised.unwrap_or(" Give it an interval.".into())
        ),
        Concern::Infeasible | Concern::NoWearOut => replacement?.advice.describe(replacement?.unit.symbol()),
        Concern::Unallocated(obstacle) => obstacle.to_string(),
        Concern::MisleadingCbr => format!(
            "CBR {} says efficient, but {} costs {} a year against {} run to failure.",
            fixed(replacement?.cbr()?, 2),
            Duration { value: replacement?.interval()?, unit: replacement?.unit },
            short_money(replacement?.figures?.yearly.cost?),
            short_money(replacement?.part.run_to_failure().cost?)
        ),
        Concern::Contradiction => format!(
            "Stated as {}, but the evidence says {}: MTBF {} y from {}.",
            matrix.band(item.asset.frequency?).name,
            matrix.band(rated.mtbf?.frequency).name,
            significant(rated.mtbf?.years, 3),
            rated.mtbf?.evidence.phrase()
        ),
        Concern::MilderThanFluid => format!(
            "Its single consequence {} overrules its fluid's {}. If that is meant, state it by category.",
            matrix.consequence_name(rated.consequence?),
            matrix.consequence_name(fluids_worst(item, analysis.settings())?)
        ),
        Concern::PoorPrediction => {
            let test = item.life.as_ref()?.prediction()?;
            let (observed, expected) = (count(test.observed as usize, "failure"), significant(test.expected, 2));
            format!("{observed} where its stated life predicts {expected}. Fit the life to the records.")
        }
        Concern::Trend => {
            let trend = item.record.trend.as_ref()?;
            let way = if trend.verdict == Verdict::Worsening { "more" } else { "less" };
            format!(
                "Failures come {way} and {way} often (Laplace {}), so one MTBF or fitted life may mislead.",
                fixed(trend.laplace, 1)
            )
        }
        Concern::HiddenSeverity(mode) => {
            let (mode, rpn) = (&item.asset.modes[*mode], item.priorities[*mode].rpn?);
            format!(
                "Severity {} is hidden by a low RPN of {}: {}.",
                worst_severity(mode),
                significant(rpn, 3),
                mode.name
            )
        }
        Concern::PartlyScored(mode) => {
            let effect =
                if item.priorities[*mode].rpn.is_some() { "its RPN leaves that rating out" } else { "it has no RPN" };
            format!("A score is missing, so {effect}: {}.", item.asset.modes[*mode].name)
        }
        Concern::PeriodTooShort => format!(
            "{} in too short a time to give a rate. Say what period the log covers: set observed.from.",
            count(item.record.failures() as usize, "failure")
        ),
        Concern::OutsidePeriod => {
            let (from, to) = item.context.window?;
            let failures = count(item.record.uncounted, "logged failure");
            format!(
                "{failures} not counted toward MTBF: outside the period observed, {from} to {to}. Widen `observed`."
            )
        }
        Concern::NoFit => {
            let fit = &item.life.as_ref()?.fitted.as_ref()?.fit;
            let reason = fit.reason.as_deref().unwrap_or(fit.status.key()).trim_end_matches('.');
            format!("No life can be fitted: {reason}. Add records, or assume a shape (weibayes).")
        }
        Concern::NoRate => "Its cost has hours but no labour rate, so it is unknown. Set rates.labour.".into(),
        Concern::Unrated => match (rated.frequency, rated.consequence) {
            (None, None) => "Unrated: give it a consequence, and failures, an MTBF, a life or a class.",
            (None, _) => "Unrated: no evidence of frequency. Give it failures, an MTBF, a life or a class.",
            _ => "Unrated: give it a consequence, or a fluid.",
        }
        .into(),
        Concern::PrematureFactor | Concern::StaleScenario(_) => return None,
    })
}
