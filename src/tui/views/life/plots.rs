//! A life as a probability plot and as curves.

use crate::stats::{Bounds, PlotPoint, Range, kaplan_meier, plot_points};
use crate::tables::fit::Estimate;
use crate::tables::life::Curve;
use crate::tui::look::Role;
use crate::tui::widgets::plot::{Axis, Mark, Plot, Rule, Series};

/// More would not show on any screen.
const MOST_POINTS: usize = 2000;
/// Each point of a bound is a search of its own.
const BOUND_STEPS: u32 = 40;

fn unit(estimate: &Estimate) -> &'static str {
    estimate.unit.map_or("", |unit| unit.symbol())
}

/// The ends are always kept.
fn thinned(points: &[PlotPoint], y: fn(f64) -> f64) -> impl Iterator<Item = (f64, f64)> {
    let some = points.iter().step_by(points.len() / MOST_POINTS + 1);
    some.chain(points.last()).map(move |point| (point.time, y(point.unreliability)))
}

/// Both bounds on R through `y`, at the ages that `age` gives for shares from 0 to 1.
fn band(bounds: Option<&Bounds>, age: impl Fn(f64) -> f64, y: fn(f64) -> f64) -> [Series; 2] {
    let ages = (0..=BOUND_STEPS).map(|step| age(f64::from(step) / f64::from(BOUND_STEPS)));
    let ranges: Vec<_> = ages.filter_map(|age| Some((age, bounds?.reliability(age)?))).collect();
    let side = |side: fn(Range) -> f64| Series {
        points: ranges.iter().map(|&(age, range)| (age, y(side(range)))).collect(),
        mark: Mark::Dashed,
        role: Role::Bound,
    };
    [side(|range| range.lower), side(|range| range.upper)]
}

/// The share failed against age, on axes that make a Weibull straight. `None` with neither a life nor a failure.
pub fn probability(estimate: &Estimate, rules: Vec<Rule>) -> Option<Plot> {
    let points = plot_points(&estimate.data, estimate.life.as_ref());
    let bottom = points.first().map_or(0.01, |first| (first.unreliability / 2.0).min(0.02));
    let top = match points.last().map(|last| last.unreliability) {
        Some(highest) if highest < 0.15 => 0.4,
        highest => highest.map_or(0.99, |highest| (0.5 + highest / 2.0).max(0.99)),
    };
    // The line is followed to the edges of the paper, but not so far that the points bunch up.
    let line = estimate.life.map(|life| (life.time_at(1.0 - bottom), life.time_at(1.0 - top)));
    let (from, to) = match (points.first().zip(points.last()), line) {
        (Some((first, last)), Some((start, end))) => {
            (start.max(first.time / 3.0).min(first.time), end.min(last.time * 5.0).max(last.time))
        }
        (Some((first, last)), None) => (first.time, last.time),
        (None, Some((start, end))) => (if start > 0.0 { start } else { end / 100.0 }, end),
        (None, None) => return None,
    };
    let margin = (to / from).powf(0.04).max(1.001);
    let (from, to) = (from / margin, to * margin);
    let bounds = estimate.bounds().and_then(Result::ok);
    let mut series =
        vec![Series { points: thinned(&points, |failed| failed).collect(), mark: Mark::Dots, role: Role::Curve2 }];
    series.extend(
        estimate.life.map(|life| Series::curve(Role::Curve, Mark::Line, from, to, |age| life.unreliability(age))),
    );
    series.extend(band(bounds.as_deref(), |share| from * (to / from).powf(share), |working| 1.0 - working));
    Some(Plot { x: Axis::log(from, to).unit(unit(estimate)), y: Axis::weibull(bottom, top), series, rules })
}

/// From new to when nearly all have failed, and at least to `reach`.
pub fn curve(curve: Curve, estimate: &Estimate, reach: f64, rules: Vec<Rule>) -> Option<Plot> {
    let life = estimate.life?;
    let spent = life.time_at(0.005).min(4.0 * life.mean());
    // Where most parts are still running, the far end of the curve is a guess that would squeeze out the data.
    let seen = estimate.data.oldest().filter(|_| estimate.fitted.is_some());
    let to = seen.map_or(spent, |oldest| spent.min(3.0 * oldest).max(oldest)).max(reach.min(2.0 * spent)) * 1.03;
    let line = Series::curve(Role::Curve, Mark::Line, 0.0, to, |age| curve.at(&life, age));
    // A rate that is infinite at the start must not flatten the rest.
    let after_start =
        line.points.iter().filter(|(age, y)| y.is_finite() && (life.ages() || *age > life.location() + to / 50.0));
    let highest = after_start.map(|&(_, y)| y).fold(0.0, f64::max);
    let mut series = vec![line];
    if curve == Curve::Reliability {
        let steps = kaplan_meier(&estimate.data, Some(&life));
        let end = estimate.data.oldest().zip(steps.last()).map(|(age, last)| (age, 1.0 - last.unreliability));
        let points = end.map(|_| (0.0, 1.0)).into_iter().chain(thinned(&steps, |failed| 1.0 - failed)).chain(end);
        series.push(Series { points: points.collect(), mark: Mark::Steps, role: Role::Curve2 });
        series.extend(band(estimate.bounds().and_then(Result::ok).as_deref(), |share| share * to, |working| working));
    }
    let y = Axis::linear(0.0, if curve == Curve::Reliability { 1.0 } else { highest * 1.1 });
    Some(Plot { x: Axis::linear(0.0, to).unit(unit(estimate)), y, series, rules })
}
