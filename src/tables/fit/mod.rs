//! The `fit` table, a row a model, and the columns that the `life` table shares with it.

pub mod explain;
pub mod groups;

use super::Format::{Count, Number, Probability, Ratio, Text, Truth, Word};
use super::{Builder, Part, Subject, Table, Value};
use crate::analysis::Fitted;
use crate::analysis::item::comparison::Comparison;
use crate::analysis::item::pattern::Meaning;
use crate::project::units::Unit;
use crate::stats::{
    self, AndersonDarling, Bounds, BoundsMethod, Distribution, Estimator, Fit, LifeData, Model, Parameter, Progress,
    Range, Status,
};
use crate::text::number::significant;
use std::sync::Arc;

/// The reliability at the B10 life.
pub const B10: f64 = 0.9;

/// A life, stated or fitted, with what its cells need.
#[derive(Clone)]
pub struct Estimate {
    pub life: Option<Distribution>,
    pub fitted: Option<Arc<Fitted>>,
    pub data: Arc<LifeData>,
    /// A file of times names none.
    pub unit: Option<Unit>,
    pub method: BoundsMethod,
}

/// A number that a life gives, and that bounds can be put on.
#[derive(Clone, Copy, PartialEq)]
pub enum Figure {
    Parameter(Parameter),
    B10,
}

type Side = fn(Range) -> f64;

struct FigureColumns {
    figure: Figure,
    title: &'static str,
    key: &'static str,
    lower: &'static str,
    upper: &'static str,
}

macro_rules! figure {
    ($figure:expr, $key:literal, $title:literal) => {
        FigureColumns {
            figure: $figure,
            title: $title,
            key: $key,
            lower: concat!($key, "_lower"),
            upper: concat!($key, "_upper"),
        }
    };
}

const FIGURES: [FigureColumns; 7] = [
    figure!(Figure::Parameter(Parameter::Shape), "shape", "Shape"),
    figure!(Figure::Parameter(Parameter::Scale), "scale", "Scale"),
    figure!(Figure::Parameter(Parameter::Location), "location", "Location"),
    figure!(Figure::Parameter(Parameter::Rate), "rate", "Rate"),
    figure!(Figure::Parameter(Parameter::Mu), "mu", "Mu"),
    figure!(Figure::Parameter(Parameter::Sigma), "sigma", "Sigma"),
    figure!(Figure::B10, "b10", "B10"),
];

const OF_TWO_WEIBULLS: [FigureColumns; 4] = [
    figure!(Figure::Parameter(Parameter::EarlyShape), "early_shape", "Early shape"),
    figure!(Figure::Parameter(Parameter::EarlyScale), "early_scale", "Early scale"),
    figure!(Figure::Parameter(Parameter::LateShape), "late_shape", "Late shape"),
    figure!(Figure::Parameter(Parameter::LateScale), "late_scale", "Late scale"),
];

impl Estimate {
    pub fn of_fit(fitted: &Arc<Fitted>, unit: Option<Unit>, method: BoundsMethod) -> Self {
        Self { life: fitted.fit.distribution, fitted: Some(fitted.clone()), data: fitted.data.clone(), unit, method }
    }

    pub fn fit(&self) -> Option<&Fit> {
        self.fitted.as_ref().map(|fitted| &fitted.fit)
    }

    pub fn model(&self) -> Option<Model> {
        self.fit().map(|fit| fit.model).or(self.life.map(|life| match life {
            Distribution::Weibull { location, .. } if location > 0.0 => Model::Weibull3,
            Distribution::Weibull { .. } => Model::Weibull2,
            Distribution::Exponential { location, .. } if location > 0.0 => Model::Exponential2,
            Distribution::Exponential { .. } => Model::Exponential,
            Distribution::Normal { .. } => Model::Normal,
            Distribution::Lognormal { .. } => Model::Lognormal,
            Distribution::Competing(_) => Model::TwoWeibulls,
        }))
    }

    /// The model's name, short enough for a column.
    pub fn title(&self) -> &'static str {
        match self.model() {
            _ if self.fit().is_some_and(|fit| fit.assumed_shape) => "Weibayes",
            model => model.map_or("", short_title),
        }
    }

    /// The figures that this model has.
    pub fn figures(&self) -> impl Iterator<Item = (&'static str, Figure)> {
        OF_TWO_WEIBULLS
            .iter()
            .chain(&FIGURES)
            .filter(|it| self.value(it.figure).is_some())
            .map(|it| (it.title, it.figure))
    }

    pub fn value(&self, figure: Figure) -> Option<f64> {
        match figure {
            Figure::Parameter(name) if self.model()?.parameters().contains(&name) => self.life?.parameter(name),
            Figure::Parameter(_) => None,
            Figure::B10 => Some(self.life?.time_at(B10).max(0.0)),
        }
    }

    /// An item's life that is only a bound has none, since a risk or a stock might be taken from it.
    pub fn mean(&self) -> Option<f64> {
        let is_withheld = self.unit.is_some() && self.fit().is_some_and(Fit::is_only_a_bound);
        self.life.filter(|_| !is_withheld).map(|life| life.mean())
    }

    /// `None` for a stated life. Slow the first time.
    pub fn bounds(&self) -> Option<Result<Arc<Bounds>, String>> {
        Some(self.fitted.as_ref()?.bounds(self.method, &Progress::default()))
    }

    pub fn range(&self, figure: Figure) -> Option<Range> {
        self.value(figure)?;
        let bounds = self.bounds()?.ok()?;
        match figure {
            Figure::Parameter(parameter) => bounds.parameter(parameter),
            Figure::B10 => bounds.time_at(B10),
        }
    }

    /// Slow the first time for a fitted life.
    pub fn meaning(&self) -> Meaning {
        match &self.fitted {
            Some(fitted) => Meaning::of_fitted(fitted, self.method, &Progress::default()),
            None => self.life.as_ref().map_or(Meaning::Unknown, Meaning::of_stated),
        }
    }

    /// The failure times that Grubbs' test flags.
    pub fn outliers(&self) -> Vec<f64> {
        self.fit().map(|fit| stats::outliers(&self.data, fit)).unwrap_or_default()
    }

    pub fn time(&self, value: Option<f64>) -> Value {
        self.unit.map_or(value.into(), |unit| Value::time(value, unit))
    }

    /// A value of `figure`, with the unit if it is a time.
    pub fn cell(&self, figure: Figure, value: Option<f64>) -> Value {
        match figure {
            Figure::Parameter(Parameter::Shape | Parameter::EarlyShape | Parameter::LateShape | Parameter::Rate) => {
                value.into()
            }
            Figure::Parameter(_) if self.model() == Some(Model::Lognormal) => value.into(),
            _ => self.time(value),
        }
    }

    /// "shape 2.07, scale 105", or why there is no fit.
    fn parameters(&self) -> String {
        let named = |&parameter: &Parameter| {
            Some(format!("{} {}", parameter.key(), significant(self.value(Figure::Parameter(parameter))?, 3)))
        };
        match self.fit().map(|fit| fit.status) {
            Some(Status::TooFewFailures) => "too few failures".into(),
            Some(Status::NoMaximum) => "no best fit exists".into(),
            _ if let Some(Distribution::Competing(modes)) = self.life => {
                format!("shapes {}", Vec::from_iter(modes.iter().map(|mode| significant(mode.shape, 3))).join(", "))
            }
            _ => {
                self.model().map_or(&[][..], Model::parameters).iter().filter_map(named).collect::<Vec<_>>().join(", ")
            }
        }
    }
}

pub fn short_title(model: Model) -> &'static str {
    match model {
        Model::Weibull3 => "Weibull 3p",
        Model::Exponential2 => "Exponential 2p",
        _ => model.title(),
    }
}

fn method(fit: &Fit) -> &'static str {
    match fit.estimator {
        _ if fit.assumed_shape => "weibayes",
        Estimator::Mle => "mle",
        Estimator::Rrx => "rrx",
        Estimator::Rry => "rry",
    }
}

impl<R: Send + Sync + 'static, S: Send + Sync + 'static> Builder<R, S> {
    /// The model, its parameters and B10 with their bounds, and the mean life.
    pub(super) fn estimates(self, of: fn(&S, &R) -> Estimate) -> Self {
        let table = self
            .column("distribution", "Model", Word, move |s, r| of(s, r).model().map(Model::key).into())
            .shown_as(move |s, r| of(s, r).title().into())
            .explains(move |s, r| explain::model(&of(s, r)))
            .column("status", "Status", Word, move |s, r| of(s, r).fit().map(|fit| fit.status.key()).into())
            .explains(move |s, r| explain::model(&of(s, r)))
            .detail()
            .column("method", "Method", Word, move |s, r| of(s, r).fit().map(method).into())
            .detail()
            .column("parameters", "Parameters", Text, move |s, r| of(s, r).parameters().into())
            .explains(move |s, r| explain::model(&of(s, r)));
        let table = table.figures(FIGURES, of);
        let mean = |estimate: Estimate| estimate.time(estimate.mean());
        let bounds = move |s: &S, r: &R| of(s, r).bounds();
        table
            .column("mean_life", "Mean life", Number, move |s, r| mean(of(s, r)))
            .explains(move |s, r| explain::mean(&of(s, r)))
            .column("bounds", "Bounds", Text, move |s, r| {
                bounds(s, r).and_then(Result::ok).map(|bounds| bounds.description().to_string()).into()
            })
            .detail()
            .column("no_bounds", "Why no bounds", Text, move |s, r| bounds(s, r).and_then(Result::err).into())
            .detail()
            .column("note", "Note", Text, move |s, r| of(s, r).fit().and_then(|fit| fit.reason.clone()).into())
            .detail()
    }

    /// The parameters of two Weibulls, and how many parts were not watched from new.
    pub(super) fn later_estimates(self, of: fn(&S, &R) -> Estimate) -> Self {
        self.figures(OF_TWO_WEIBULLS, of)
            .column("late_entries", "Entered late", Count, move |s, r| of(s, r).data.late_entries().into())
            .explains(|_, _| vec![explain::ENTRY.into()])
            .detail()
    }

    fn figures(self, figures: impl IntoIterator<Item = FigureColumns>, of: fn(&S, &R) -> Estimate) -> Self {
        let mut table = self;
        for FigureColumns { figure, title, key, lower, upper } in figures {
            let cell = move |estimate: Estimate| estimate.cell(figure, estimate.value(figure));
            table = table
                .column(key, title, Number, move |s, r| cell(of(s, r)))
                .explains(move |s, r| explain::figure(&of(s, r), figure));
            if figure != Figure::B10 {
                table = table.detail();
            }
            let sides: [(_, _, Side); 2] = [(lower, "lower", |it| it.lower), (upper, "upper", |it| it.upper)];
            for (key, word, side) in sides {
                let cell = move |estimate: Estimate| estimate.cell(figure, estimate.range(figure).map(side));
                table = table
                    .column(key, &format!("{title} {word}"), Number, move |s, r| cell(of(s, r)))
                    .explains(move |s, r| explain::bounds(&of(s, r)))
                    .detail();
            }
        }
        table
    }

    /// The likelihood and the criteria that follow from it; only the AICc can be more than a detail.
    pub(super) fn criteria(self, of: fn(&S, &R) -> Estimate) -> Self {
        let criterion = |table: Self, key, title, get: fn(&Fit) -> Option<f64>| {
            table
                .column(key, title, Ratio, move |s, r| of(s, r).fit().and_then(get).into())
                .explains(move |s, r| explain::criteria(&of(s, r)))
        };
        let table = criterion(self, "log_likelihood", "Log-likelihood", |fit| fit.log_likelihood).detail();
        let table = criterion(table, "aic", "AIC", |fit| fit.aic).detail();
        let table = criterion(table, "bic", "BIC", |fit| fit.bic).detail();
        criterion(table, "aicc", "AICc", |fit| fit.aicc)
    }
}

struct Candidate {
    place: usize,
    estimate: Estimate,
    /// The group of a file that it is fitted to.
    group: Option<Arc<str>>,
}

fn goodness(row: &Candidate) -> Option<AndersonDarling> {
    row.estimate.fitted.as_ref()?.goodness(&Progress::default())
}

/// The models, the chosen one first.
pub fn table(comparison: &Arc<Comparison>, unit: Option<Unit>, method: BoundsMethod) -> Table {
    let candidate =
        |(place, fitted)| Candidate { place, group: None, estimate: Estimate::of_fit(fitted, unit, method) };
    let rows: Vec<_> = comparison.models.iter().enumerate().map(candidate).collect();
    let chosen = Estimate::of_fit(comparison.chosen(), unit, method);
    let title =
        format!("Models of {}, by {}", explain::records(&chosen.data), explain::estimator(&comparison.chosen().fit));
    models(&title, comparison, rows).notes(explain::choice(comparison)).build()
}

fn models(title: &str, comparison: &Arc<Comparison>, rows: Vec<Candidate>) -> Builder<Candidate, Comparison> {
    Builder::new("fit", title, comparison, rows, |row| Subject { asset: None, part: Part::Nth(row.place) })
        .estimates(|_, row| row.estimate.clone())
        .criteria(|_, row| row.estimate.clone())
        .column("anderson_darling", "A-D", Ratio, |_, row| goodness(row).map(|test| test.statistic).into())
        .explains(|_, _| explain::goodness())
        .column("anderson_darling_p", "p", Probability, |_, row| goodness(row).and_then(|test| test.p_value).into())
        .explains(|_, _| explain::goodness())
        .column("chosen", "Chosen", Truth, |_, row| (row.place == 0 && row.estimate.life.is_some()).into())
        .explains(|comparison, _| vec![comparison.reason.clone()])
        .detail()
        .column("failures", "Failures", Count, |_, row| row.estimate.data.failures().into())
        .detail()
        .column("suspensions", "Suspensions", Count, |_, row| row.estimate.data.suspensions().into())
        .detail()
        .later_estimates(|_, row| row.estimate.clone())
}

/// One model's figures with their bounds, and what they mean.
pub fn summary(estimate: Estimate) -> Table {
    let rows: Vec<_> = estimate.figures().collect();
    let title = match estimate.bounds() {
        Some(Ok(bounds)) => format!("{}: {}", estimate.title(), bounds.description()),
        _ => estimate.title().into(),
    };
    let no_bounds = estimate.bounds().and_then(Result::err).map(|reason| format!("No bounds: {reason}."));
    let notes = [Some(estimate.meaning().sentence()), no_bounds, explain::outliers(&estimate.outliers())];
    Builder::new("estimates", &title, &Arc::new(estimate), rows, |_| Subject::default())
        .column("figure", "Figure", Text, |_, &(title, figure)| {
            if figure == Figure::B10 { "B10 (10% have failed)" } else { title }.into()
        })
        .column("estimate", "Estimate", Number, |it, &(_, figure)| it.cell(figure, it.value(figure)))
        .column("lower", "Lower", Number, |it, &(_, figure)| it.cell(figure, it.range(figure).map(|range| range.lower)))
        .column("upper", "Upper", Number, |it, &(_, figure)| it.cell(figure, it.range(figure).map(|range| range.upper)))
        .notes(notes.into_iter().flatten())
        .build()
}
