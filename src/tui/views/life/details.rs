//! What the Life pages say and draw around their tables. All of it runs off the drawing thread.

use super::plots;
use crate::analysis::Analysis;
use crate::analysis::life::Origin;
use crate::analysis::pattern::Meaning;
use crate::project::model::{AssetId, FitChoice};
use crate::project::units::Duration;
use crate::stats::{Progress, Range, Verdict};
use crate::tables::explain::{self, interval::describe};
use crate::tables::fit::{Estimate, Figure, short_title};
use crate::tables::life::{Curve, estimate};
use crate::tables::{self, Format};
use crate::text::count;
use crate::text::number::{percent, probability as chance, significant};
use crate::tui::listing::Listing;
use crate::tui::look::Role;
use crate::tui::widgets::panel::Panel;
use crate::tui::widgets::plot::{Plot, Rule};
use crate::tui::widgets::text::{Line, columns, rows};

const SIGNIFICANCE: f64 = 0.05;
/// The summary's width beside a plot. A screen with less than half as much again shows it alone.
const SUMMARY_WIDTH: u16 = 72;

/// Works out the bounds, which may be simulated. False if the user has moved on meanwhile.
fn prepare(estimate: &Estimate, progress: &Progress) -> bool {
    if let Some(fitted) = &estimate.fitted {
        fitted.bounds(estimate.method, progress).ok();
    }
    !progress.is_cancelled()
}

/// "80 to 125", in words where a side is open.
fn span(range: Range) -> String {
    match range.upper.is_finite() {
        true => format!("{} to {}", significant(range.lower, 3), significant(range.upper, 3)),
        false => format!("{} or more", significant(range.lower, 3)),
    }
}

/// "B10: 105 d (80 to 125)".
fn with_range(label: &str, estimate: &Estimate, figure: Figure) -> Line {
    let value = estimate.cell(figure, estimate.value(figure)).show(Format::Number);
    Line::labelled(label, value)
        .plain(estimate.range(figure).map(|range| format!(" ({})", span(range))).unwrap_or_default())
}

fn title(listing: &Listing, id: AssetId) -> String {
    let (estimate, heading) = (estimate(listing.analysis(), &id), listing.heading(id));
    estimate
        .life
        .zip(estimate.unit)
        .map_or(heading.clone(), |(life, unit)| format!("{heading}: {}", describe(&life, unit)))
}

/// Where the life comes from, in one line.
fn provenance(analysis: &Analysis, id: AssetId) -> String {
    let Some(life) = &analysis.of(id).life else { return "It has no life yet.".into() };
    let records =
        format!("{} and {} unfailed", count(life.data.failures() as usize, "failure"), life.data.suspensions());
    let from = match life.origin {
        Origin::Typed => "typed in".into(),
        Origin::Log => "from the log".into(),
        Origin::Pool { members } => format!("from the {} of its class", count(members, "item")),
    };
    match &life.fitted {
        None if life.data.observations().is_empty() => "The life is stated, with no records to check it.".into(),
        None => format!("The life is stated. On record: {records}, {from}."),
        Some(_) if life.distribution.is_none() => format!("No fit to {records}, {from}."),
        Some(fitted) if fitted.fit.assumed_shape => format!("Shape assumed; fitted to {records}, {from}."),
        Some(_) if life.automatic => format!("Fitted automatically to {records}, {from}."),
        Some(_) => format!("Fitted to {records}, {from}."),
    }
}

/// What to do about an item that has no usable life.
fn no_life(listing: &Listing, id: AssetId) -> Panel {
    let (analysis, keys) = (listing.analysis(), &listing.request.keymap);
    let reason = estimate(analysis, &id).fit().and_then(|fit| fit.reason.clone());
    let mut lines = vec![Line::from(provenance(analysis, id))];
    lines.extend(reason.map(|reason| Line::of(Role::Warning, format!("Why: {reason}."))));
    lines.push(keys.fill_in("Press {add} to type or paste its ages at failure.").into());
    lines.push(keys.fill_in("Press {model} to fit its log, assume a shape, or state a life that you know.").into());
    Panel::titled(listing.heading(id), lines)
}

fn advice(analysis: &Analysis, id: AssetId, progress: &Progress) -> Option<Line> {
    let plan = analysis.of(id).replacement.as_deref()?;
    let Some(advised) = plan.advised() else {
        return Some(Line::labelled("Advised interval", format!("none ({})", plan.advice.brief())));
    };
    let range = tables::intervals::target_range(analysis, id, progress).map(|range| {
        let whole = Range { lower: range.lower.floor(), upper: range.upper.floor() };
        format!(" (R {} is reached at {})", plan.goal.target, span(whole))
    });
    Some(Line::labelled("Advised interval", advised.to_string()).plain(range.unwrap_or_default()))
}

/// The trend in the log, and failures against those predicted.
fn checks(analysis: &Analysis, id: AssetId) -> Option<Line> {
    let item = analysis.of(id);
    let doubt = |doubtful| if doubtful { Role::Warning } else { Role::Text };
    let trend = item.record.trend.as_ref().map(|trend| {
        let doubtful = trend.verdict != Verdict::None;
        let words = if doubtful { format!("{}, so one life may mislead", trend.verdict.key()) } else { "none".into() };
        Line::of(Role::Muted, "Trend: ").and(doubt(doubtful), words).plain("   ")
    });
    let prediction = item.life.as_ref()?.prediction().map(|test| {
        let doubtful = test.p_value < SIGNIFICANCE;
        let words = format!(
            "{} seen, {} predicted{}",
            test.observed,
            significant(test.expected, 2),
            if doubtful { ": a poor match" } else { "" }
        );
        Line::of(Role::Muted, "Failures: ").and(doubt(doubtful), words)
    });
    trend.into_iter().chain(prediction).reduce(Line::then)
}

fn summary(analysis: &Analysis, id: AssetId, estimate: &Estimate, progress: &Progress) -> Vec<Line> {
    let stated = || estimate.life.as_ref().map_or(Meaning::Unknown, Meaning::of_stated);
    let meaning =
        estimate.fitted.as_ref().map_or_else(stated, |fitted| Meaning::of_fitted(fitted, estimate.method, progress));
    let mean = estimate.time(estimate.life.map(|life| life.mean())).show(Format::Number);
    let mut lines = vec![Line::of(Role::Accent, meaning.sentence()), provenance(analysis, id).into()];
    lines.push(
        with_range("10% fail by (B10)", estimate, Figure::B10).plain("   ").then(Line::labelled("Mean life", mean)),
    );
    lines.push(match analysis.age(id).zip(analysis.remaining_life(id)) {
        Some((age, left)) => Line::labelled("Age today", age.to_string())
            .plain("   ")
            .then(Line::labelled("Mean remaining life", left.to_string())),
        None => Line::labelled("Age today", "unknown until the log says when it was new"),
    });
    lines.extend(advice(analysis, id, progress));
    lines.extend(checks(analysis, id));
    lines.extend(estimate.bounds().map(|bounds| match bounds {
        Ok(bounds) => Line::of(Role::Muted, format!("Ranges: {}.", bounds.description())),
        Err(reason) => Line::of(Role::Warning, format!("No ranges: {reason}.")),
    }));
    let outliers = estimate.outliers().len();
    lines.extend(
        (outliers > 0)
            .then(|| Line::of(Role::Warning, format!("{} far from the rest: see Times.", count(outliers, "failure")))),
    );
    lines
}

pub fn item(listing: &Listing, row: usize, progress: &Progress) -> Panel {
    let (analysis, Some(id)) = (listing.analysis(), listing.asset(row)) else { return Panel::default() };
    let estimate = estimate(analysis, &id);
    if estimate.life.is_none() || !prepare(&estimate, progress) {
        return no_life(listing, id);
    }
    let (lines, plot) = (summary(analysis, id, &estimate, progress), plots::probability(&estimate, Vec::new()));
    Panel::titled(title(listing, id), Vec::new()).with_figure(move |painter, area| {
        let beside = if area.width < SUMMARY_WIDTH * 3 / 2 { 0 } else { area.width - SUMMARY_WIDTH };
        plot.iter()
            .for_each(|plot| plot.draw(columns(area, 0, beside.saturating_sub(2)), painter.buffer, painter.look));
        painter.paragraph(columns(area, beside, area.width), &lines);
    })
}

/// A plot across the whole width, over a line that says what its marks are.
fn with_legend(panel: Panel, plot: Plot, legend: Line) -> Panel {
    panel.with_figure(move |painter, area| {
        let height = area.height.saturating_sub(1);
        plot.draw(rows(area, 0, height), painter.buffer, painter.look);
        painter.line(rows(area, height, 1), &legend);
    })
}

fn legend(estimate: &Estimate, records: &str) -> Line {
    let confidence = estimate.fitted.as_ref().filter(|_| estimate.bounds().is_some_and(|bounds| bounds.is_ok()));
    let parts = [
        (estimate.data.failures() > 0).then(|| Line::of(Role::Curve2, records)),
        estimate.life.map(|_| Line::of(Role::Curve, format!("Line: {}", estimate.title()))),
        confidence.map(|fitted| Line::of(Role::Bound, format!("Dashes: {} bounds", percent(fitted.confidence)))),
    ];
    parts.into_iter().flatten().fold(Line::default(), |line, part| line.then(part).plain("   "))
}

pub fn probability(listing: &Listing, row: usize, progress: &Progress) -> Panel {
    let Some(id) = listing.asset(row) else { return Panel::default() };
    let estimate = estimate(listing.analysis(), &id);
    let rules = vec![Rule::horizontal(0.1, "B10", Role::Muted)];
    let Some(plot) = prepare(&estimate, progress).then(|| plots::probability(&estimate, rules)).flatten() else {
        return no_life(listing, id);
    };
    let legend = Line::of(Role::Muted, "Share failed by age.  ").then(legend(&estimate, "Dots: failures"));
    with_legend(Panel::titled(title(listing, id), Vec::new()), plot, legend)
}

pub fn heading(listing: &Listing) -> Panel {
    listing.request.focus.map_or_else(Panel::default, |id| Panel::titled(title(listing, id), Vec::new()))
}

pub fn choice(listing: &Listing) -> Panel {
    let (analysis, Some(id)) = (listing.analysis(), listing.request.focus) else { return Panel::default() };
    let why = analysis.comparison(id).map(|all| {
        let own = estimate(analysis, &id);
        let lead = match own.fitted.as_ref().map(|fitted| fitted.choice) {
            Some(FitChoice::Auto) => "",
            Some(_) => "You chose the model. ",
            None => "The stated life is in use. ",
        };
        let best = &all.chosen().fit;
        match best.distribution {
            Some(_) => format!("{lead}Automatic choice: {}. {}", short_title(best.model), all.reason),
            None => format!("{lead}{} Press {}.", all.reason, listing.request.keymap.label("model")),
        }
    });
    Panel::titled(title(listing, id), why.into_iter().map(Line::from).collect())
}

pub fn model(listing: &Listing, row: usize, progress: &Progress) -> Panel {
    let analysis = listing.analysis();
    let Some((id, all)) = listing.request.focus.and_then(|id| Some((id, analysis.comparison(id)?))) else {
        return Panel::default();
    };
    let fitted = &all.models[row];
    let estimate = Estimate::of_fit(fitted, Some(analysis.life_unit(id)), analysis.settings().method.bounds);
    let goodness = fitted.goodness(progress);
    if !prepare(&estimate, progress) {
        return Panel::default();
    }
    let mut lines: Vec<_> = estimate.figures().map(|(label, figure)| with_range(label, &estimate, figure)).collect();
    lines.extend(goodness.and_then(|test| {
        let p = test.p_value?;
        let (role, verdict) =
            if p < SIGNIFICANCE { (Role::Warning, "Poor fit") } else { (Role::Text, "No sign of misfit") };
        Some(Line::of(role, format!("{verdict} (A-D {}, p {})", significant(test.statistic, 2), chance(p))))
    }));
    lines.extend(
        all.ratio_tests.iter().filter(|test| test.richer == fitted.fit.model && !fitted.fit.assumed_shape).map(
            |test| {
                let verdict = if test.p_value < SIGNIFICANCE { "Beats" } else { "No better than" };
                Line::from(format!("{verdict} {} (p {})", short_title(test.simpler), chance(test.p_value)))
            },
        ),
    );
    let caution = fitted.fit.reason.clone().or(estimate.bounds().and_then(Result::err));
    lines.extend(caution.map(|caution| Line::of(Role::Warning, format!("Note: {caution}."))));
    let ranges = if estimate.bounds().is_some_and(|it| it.is_ok()) {
        format!(", with {} ranges", percent(fitted.confidence))
    } else {
        String::new()
    };
    let panel = Panel {
        text_width: Some(39),
        ..Panel::titled(format!("{} by {}{ranges}", estimate.title(), explain::fit::estimator(&fitted.fit)), lines)
    };
    match plots::probability(&estimate, Vec::new()) {
        Some(plot) => panel.with_plot(plot),
        None => panel,
    }
}

pub fn curve(listing: &Listing, row: usize, progress: &Progress) -> Panel {
    let (analysis, Some(id)) = (listing.analysis(), listing.request.focus) else { return Panel::default() };
    let (estimate, curve, plan) = (estimate(analysis, &id), Curve::ALL[row], analysis.of(id).replacement.as_deref());
    let marks = [
        (analysis.age(id).map(|age| age.value), "today", Role::Accent),
        (plan.and_then(|plan| plan.advice.interval()), "advised", Role::Good),
        (plan.and_then(|plan| plan.in_force), "in force", Role::Curve3),
    ];
    let reach = marks.iter().filter_map(|mark| mark.0).fold(0.0, f64::max);
    let rules = marks.into_iter().filter_map(|(age, label, role)| Some(Rule::vertical(age?, label, role))).collect();
    let Some(plot) = prepare(&estimate, progress).then(|| plots::curve(curve, &estimate, reach, rules)).flatten()
    else {
        return Panel::default();
    };
    let legend = match curve {
        Curve::Reliability => legend(&estimate, "Steps: the records (Kaplan-Meier)"),
        Curve::Hazard => Line::of(Role::Muted, "Rising is wear-out, level is random, and falling is early failures."),
        Curve::Density => Line::of(Role::Muted, "Most parts fail at the ages where the curve is high."),
    };
    with_legend(Panel::titled(curve.title(), Vec::new()), plot, legend)
}

pub fn point(listing: &Listing, row: usize, progress: &Progress) -> Panel {
    let (analysis, Some(id)) = (listing.analysis(), listing.request.focus) else { return Panel::default() };
    let (estimate, point) = (estimate(analysis, &id), analysis.points(id)[row]);
    if !prepare(&estimate, progress) {
        return Panel::default();
    }
    let mut lines = vec![Line::from(provenance(analysis, id))];
    lines.extend(estimate.life.map(|_| with_range("B10", &estimate, Figure::B10)));
    lines.extend(
        analysis
            .of(id)
            .replacement
            .as_ref()
            .and_then(|plan| plan.advised())
            .map(|it| Line::labelled("Advised interval", it.to_string())),
    );
    if super::says(listing, row, "use", "outlier") {
        lines.push(Line::of(
            Role::Warning,
            "This one lies far from the rest. Exclude it only if the record is wrong, or it had another cause.",
        ));
    } else {
        lines.extend(explain::life::point(analysis, &point).into_iter().map(|line| Line::of(Role::Muted, line)));
    }
    let age = Duration { value: point.age(), unit: analysis.life_unit(id) };
    let panel = Panel::titled("Share failed by age", lines);
    match plots::probability(&estimate, vec![Rule::vertical(age.value, age.to_string(), Role::Accent)]) {
        Some(plot) => panel.with_plot(plot),
        None => panel,
    }
}
