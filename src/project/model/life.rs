//! An item's life: stated by its parameters, or to be fitted.

use super::reader::Reader;
use crate::project::Node;
use crate::project::problem::Place;
use crate::project::units::Unit;
use crate::stats::{Distribution, Estimator, Model, Observation, Outcome};
use crate::text::fold;

#[derive(Debug)]
pub struct Life {
    pub source: LifeSource,
    pub unit: Unit,
    /// Times typed into the file. Where there are none, the event log gives the lives.
    pub times: Vec<Observation>,
    pub excluded: Vec<Observation>,
    pub pool: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum LifeSource {
    Stated(Distribution),
    Fitted(FitChoice, Estimator),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum FitChoice {
    Auto,
    Model(Model),
    Weibayes { shape: f64 },
}

pub const PARAMETERS: [&str; 7] = ["shape", "scale", "location", "rate", "mean", "mu", "sigma"];

/// The parameters that go with a `distribution` or a `fit` of this name.
pub fn parameters_of(key: &str, name: &str) -> &'static [&'static str] {
    match (key, fold(name).as_str()) {
        ("fit", "weibayes") => &["shape"],
        ("fit", _) => &[],
        (_, "weibull") => &["shape", "scale", "location"],
        (_, "exponential") => &["rate", "mean", "location"],
        _ => &["mu", "sigma"],
    }
}

impl Life {
    pub fn read(node: &Node, place: &Place, reader: &mut Reader) -> Option<Self> {
        let has_parameters = PARAMETERS.iter().any(|key| node.get(key).is_some());
        let (key, name) = match (node.at("distribution").as_str(), node.at("fit").as_str()) {
            (Some(_), Some(_)) => {
                reader.refuse(place, "the life has both `distribution` and `fit`; state it or fit it, not both");
                return None;
            }
            (Some(name), None) => ("distribution", fold(name)),
            (None, None) if has_parameters => {
                reader.problems.push(place.missing("distribution", "the parameters need a `distribution`; add it"));
                return None;
            }
            (None, name) => ("fit", fold(name.unwrap_or("auto"))),
        };
        // A name that is no keyword has been reported, and its parameters cannot be judged.
        crate::project::schema::ASSET.field("life").ok()?.kind.field(key).ok()?.kind.check_text(&name).ok()?;
        let own = parameters_of(key, &name);
        for stray in PARAMETERS.iter().filter(|stray| node.get(stray).is_some() && !own.contains(stray)) {
            reader.refuse(&place.key(stray), format!("`{stray}` does not go with `{key}: {name}`; remove it"));
        }
        let source = match key {
            "fit" => fitted(&name, node, place, reader),
            _ => stated(&name, node, place, reader).map(LifeSource::Stated),
        };
        Some(Self {
            source: source?,
            unit: node.at("unit").as_str().and_then(|unit| Unit::parse(unit).ok()).unwrap_or_default(),
            times: observations(node, place, reader),
            excluded: observations(node.at("excluded"), place, reader),
            pool: node.at("pool").as_truth().unwrap_or_default(),
        })
    }
}

fn needed(key: &str, model: &str, node: &Node, place: &Place, reader: &mut Reader) -> Option<f64> {
    if node.get(key).is_none() {
        reader.problems.push(place.missing(key, format!("{model} needs `{key}`; add it")));
    }
    node.at(key).as_number()
}

fn stated(name: &str, node: &Node, place: &Place, reader: &mut Reader) -> Option<Distribution> {
    let location = node.at("location").as_number().unwrap_or_default();
    let mut both = |first, second| {
        let first = needed(first, name, node, place, reader);
        first.zip(needed(second, name, node, place, reader))
    };
    let (key, message) = match name {
        "weibull" => {
            return both("shape", "scale").map(|(shape, scale)| Distribution::Weibull { shape, scale, location });
        }
        "normal" => match both("mu", "sigma")? {
            (mu, sigma) if mu > 0.0 => return Some(Distribution::Normal { mu, sigma }),
            _ => ("mu", "a life cannot average zero or less; `mu` must be above 0"),
        },
        "lognormal" => match both("mu", "sigma")? {
            (mu, _) if mu.abs() > 35.0 => {
                ("mu", "it is out of range; give the natural logarithm of the median life, -35 to 35")
            }
            (_, sigma) if sigma > 20.0 => {
                ("sigma", "it is out of range; give the spread of the life's logarithm, at most 20")
            }
            (mu, sigma) => return Some(Distribution::Lognormal { mu, sigma }),
        },
        _ => match (node.get("rate"), node.get("mean")) {
            (Some(_), Some(_)) => ("mean", "`mean` follows from `rate`; give only one of them"),
            (Some(rate), None) => return Some(Distribution::Exponential { rate: rate.as_number()?, location }),
            (None, _) => match needed("mean", name, node, place, reader)? {
                mean if mean > location => {
                    return Some(Distribution::Exponential { rate: 1.0 / (mean - location), location });
                }
                _ => ("mean", "the mean life includes the failure-free period; it must be above `location`"),
            },
        },
    };
    reader.refuse(&place.key(key), message);
    None
}

fn fitted(name: &str, node: &Node, place: &Place, reader: &mut Reader) -> Option<LifeSource> {
    let choice = match name {
        "auto" => FitChoice::Auto,
        "weibull" => FitChoice::Model(Model::Weibull2),
        "weibayes" => FitChoice::Weibayes { shape: needed("shape", name, node, place, reader)? },
        _ => FitChoice::Model(*Model::ALL.iter().find(|model| model.key() == name)?),
    };
    let estimator = match fold(&node.at("estimator").to_text()).as_str() {
        "rrx" => Estimator::Rrx,
        "rry" => Estimator::Rry,
        _ => Estimator::Mle,
    };
    Some(LifeSource::Fitted(choice, estimator))
}

fn observations(node: &Node, place: &Place, reader: &mut Reader) -> Vec<Observation> {
    let times = |key| node.at(key).items().iter().filter_map(Node::as_number);
    let outcomes = times("failures").map(Outcome::Failed).chain(times("suspensions").map(Outcome::Suspended));
    let mut all: Vec<_> = outcomes.map(|outcome| Observation::new(outcome, 1)).collect();
    let watched = |row: &Node, outcome: Outcome, place: &Place, reader: &mut Reader| {
        let entry = row.at("entry").as_number().unwrap_or_default();
        if entry >= outcome.time() {
            reader.refuse(place, "`entry` is not before the end of the life; give the age at which watching began");
        }
        Observation { outcome, count: row.at("count").as_number().map_or(1, |count| count as u64), entry }
    };
    let (between, entered) = (place.key("between"), place.key("entered"));
    for (at, span) in node.at("between").items().iter().enumerate() {
        let Some((start, end)) = span.at("start").as_number().zip(span.at("end").as_number()) else { continue };
        if end <= start {
            reader.refuse(&between.index(at), "`end` is not after `start`; an exact age goes under `failures`");
        }
        all.push(watched(span, Outcome::FailedBetween { start, end }, &between.index(at), reader));
    }
    for (at, row) in node.at("entered").items().iter().enumerate() {
        let Some((age, failed)) = row.at("age").as_number().zip(row.at("failed").as_truth()) else { continue };
        let outcome = if failed { Outcome::Failed(age) } else { Outcome::Suspended(age) };
        all.push(watched(row, outcome, &entered.index(at), reader));
    }
    all
}
