//! Fitted models, their bounds and their tests.

use crate::analysis::item::comparison::Comparison;
use crate::stats::{Distribution, Estimator, Fit, LifeData, Model, Parameter, RatioTest, SIGNIFICANCE};
use crate::tables::explain::{exact, mean_formula};
use crate::tables::fit::{Estimate, Figure, short_title};
use crate::text::count;
use crate::text::number::{probability, significant};

pub const ENTRY: &str = "A part that was already in service when the records began enters at its age then. Parts that \
    failed younger are not on record, so only the time after that age counts.";
const MOST_OUTLIERS_NAMED: usize = 8;

/// "5 failures and 1 suspension".
pub fn records(data: &LifeData) -> String {
    let late = if data.late_entries() > 0 { format!(" ({} entered late)", data.late_entries()) } else { String::new() };
    format!(
        "{} and {}{late}",
        count(data.failures() as usize, "failure"),
        count(data.suspensions() as usize, "suspension")
    )
}

pub fn estimator(fit: &Fit) -> &'static str {
    match fit.estimator {
        _ if fit.assumed_shape => "Weibayes (an assumed shape)",
        Estimator::Mle => "maximum likelihood",
        Estimator::Rrx => "rank regression on X",
        Estimator::Rry => "rank regression on Y",
    }
}

pub fn model(estimate: &Estimate) -> Vec<String> {
    let name = estimate.model().map_or("", Model::title);
    let Some(fit) = estimate.fit() else { return vec![format!("{name}, with its parameters as stated.")] };
    let done = if estimate.life.is_some() { "fitted" } else { "could not be fitted" };
    let first = format!("{name}: {done} to {} by {}.", records(&estimate.data), estimator(fit));
    [first].into_iter().chain(fit.reason.as_ref().map(|reason| format!("Note: {reason}."))).collect()
}

pub fn figure(estimate: &Estimate, figure: Figure) -> Vec<String> {
    let logarithm = if estimate.model() == Some(Model::Lognormal) { "the natural logarithm of " } else { "" };
    let meaning = match figure {
        Figure::Parameter(Parameter::Shape) => {
            "Shape: below 1 is early failures, 1 is random, above 1 is wear-out.".into()
        }
        Figure::Parameter(Parameter::Scale) => {
            "Scale: the time, after the location, by which 63.2% have failed.".into()
        }
        Figure::Parameter(Parameter::EarlyShape | Parameter::LateShape) => {
            "Of two ways to fail, the early one has the lower shape. Below 1 is early failures, and above 1 wear-out."
                .into()
        }
        Figure::Parameter(Parameter::EarlyScale | Parameter::LateScale) => {
            "Scale: the age by which 63.2% would have failed, if this were the only way to fail.".into()
        }
        Figure::Parameter(Parameter::Location) => "Location: the age before which none fails.".into(),
        Figure::Parameter(Parameter::Rate) => "Rate: failures per unit of time in service.".into(),
        Figure::Parameter(Parameter::Mu) => format!("Mu: the mean of {logarithm}the life."),
        Figure::Parameter(Parameter::Sigma) => format!("Sigma: the standard deviation of {logarithm}the life."),
        Figure::B10 => "B10: the age by which 10% have failed.".into(),
    };
    let sum = estimate.life.zip(estimate.value(figure)).filter(|_| figure == Figure::B10).map(|(life, value)| {
        let formula = match life {
            Distribution::Weibull { shape, scale, location } => format!(
                "location + scale × (−ln 0.9)^(1/shape) = {} + {} × 0.10536^(1/{})",
                exact(location),
                exact(scale),
                exact(shape)
            ),
            Distribution::Exponential { rate, location } => {
                format!("location − ln 0.9 / rate = {} + 0.10536 / {}", exact(location), exact(rate))
            }
            Distribution::Competing(_) => "the age at which the modes together leave R at 0.9".into(),
            Distribution::Normal { mu, sigma } => {
                format!("max(0, mu − 1.2816 × sigma) = max(0, {} − 1.2816 × {})", exact(mu), exact(sigma))
            }
            Distribution::Lognormal { mu, sigma } => {
                format!("exp(mu − 1.2816 × sigma) = exp({} − 1.2816 × {})", exact(mu), exact(sigma))
            }
        };
        format!("B10 = {formula} = {}", exact(value))
    });
    [meaning].into_iter().chain(sum).chain(model(estimate)).collect()
}

pub fn mean(estimate: &Estimate) -> Vec<String> {
    let sum = estimate
        .life
        .zip(estimate.mean())
        .map(|(life, mean)| format!("Mean life = {} = {}", mean_formula(life), exact(mean)));
    sum.into_iter().chain(model(estimate)).collect()
}

pub fn bounds(estimate: &Estimate) -> Vec<String> {
    let verdict = match estimate.bounds() {
        None => "A stated life comes with no data to give it bounds.".into(),
        Some(Err(reason)) => format!("No bounds: {reason}."),
        Some(Ok(bounds)) => format!("Two-sided {}. A side that the data leaves open is blank.", bounds.description()),
    };
    [verdict].into_iter().chain(model(estimate)).collect()
}

pub fn criteria(estimate: &Estimate) -> Vec<String> {
    let inputs = estimate.fit().and_then(|fit| {
        let estimated = fit.model.parameters().len() - usize::from(fit.assumed_shape);
        let units = estimate.data.failures() + estimate.data.suspensions();
        Some(format!("Here ln L = {}, k = {estimated} parameters and n = {units} units.", exact(fit.log_likelihood?)))
    });
    let lines = [
        "The lower the AICc, the better the model for its number of parameters; a gap under 4 can be chance.",
        "AIC = 2k − 2 ln L; AICc = AIC + 2k(k + 1)/(n − k − 1); BIC = k ln n − 2 ln L.",
    ];
    lines.into_iter().map(String::from).chain(inputs).chain(model(estimate)).collect()
}

pub fn goodness() -> Vec<String> {
    vec![
        "Anderson-Darling (A-D) measures how far the failures lie from the model; smaller is closer.".into(),
        "p is the share of samples simulated from the model that lie as far. Under 0.05, the model does not fit."
            .into(),
        "With entry ages it measures how evenly the failures fall over the time at risk.".into(),
        "Failures known only to lie between two ages have no such test.".into(),
    ]
}

fn ratio_test(test: &RatioTest) -> String {
    let verdict = if test.p_value < SIGNIFICANCE { "better" } else { "no better" };
    format!(
        "{} fits {verdict} than {} (likelihood ratio {}, p {}).",
        short_title(test.richer),
        short_title(test.simpler),
        significant(test.statistic, 3),
        probability(test.p_value)
    )
}

/// Which model was chosen and why, and the tests between models.
pub fn choice(comparison: &Comparison) -> Vec<String> {
    let fit = &comparison.chosen().fit;
    let name = if fit.assumed_shape { "Weibayes" } else { short_title(fit.model) };
    let verdict = match (&fit.distribution, &fit.reason) {
        (None, Some(reason)) => format!("No fit: {reason}."),
        (_, Some(caution)) => format!("Chosen: {name}. {} Note: {caution}.", comparison.reason),
        (_, None) => format!("Chosen: {name}. {}", comparison.reason),
    };
    [verdict].into_iter().chain(comparison.ratio_tests.iter().map(ratio_test)).collect()
}

pub fn outliers(times: &[f64]) -> Option<String> {
    let named: Vec<_> = times.iter().take(MOST_OUTLIERS_NAMED).map(|&time| exact(time)).collect();
    let more =
        if times.len() > named.len() { format!(" and {} more", times.len() - named.len()) } else { String::new() };
    (!times.is_empty()).then(|| {
        format!(
            "Far from the rest (Grubbs' test, 5%), but kept in the fit: {}{more}. Check the records.",
            named.join(", ")
        )
    })
}
