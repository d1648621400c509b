//! The names of models, estimators and parameters.

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Model {
    Weibull2,
    Weibull3,
    Exponential,
    Exponential2,
    Normal,
    Lognormal,
    /// Two ways to fail, where the data does not say which failure was which.
    TwoWeibulls,
    /// Named ways to fail, each fitted apart. It is put together from those fits, and is never a candidate.
    ByMode,
}

impl Model {
    pub const ALL: [Self; 7] = [
        Self::Weibull2,
        Self::Weibull3,
        Self::Exponential,
        Self::Exponential2,
        Self::Normal,
        Self::Lognormal,
        Self::TwoWeibulls,
    ];

    pub fn key(self) -> &'static str {
        match self {
            Self::Weibull2 => "weibull2",
            Self::Weibull3 => "weibull3",
            Self::Exponential => "exponential",
            Self::Exponential2 => "exponential2",
            Self::Normal => "normal",
            Self::Lognormal => "lognormal",
            Self::TwoWeibulls => "two_weibulls",
            Self::ByMode => "by_mode",
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Weibull2 => "Weibull",
            Self::Weibull3 => "Weibull with location",
            Self::Exponential => "Exponential",
            Self::Exponential2 => "Exponential with location",
            Self::Normal => "Normal",
            Self::Lognormal => "Lognormal",
            Self::TwoWeibulls => "Two Weibulls",
            Self::ByMode => "By mode",
        }
    }

    /// The parameters that a fit estimates.
    pub fn parameters(self) -> &'static [Parameter] {
        use Parameter::{EarlyScale, EarlyShape, LateScale, LateShape, Location, Mu, Rate, Scale, Shape, Sigma};
        match self {
            Self::Weibull2 => &[Shape, Scale],
            Self::Weibull3 => &[Shape, Scale, Location],
            Self::Exponential => &[Rate],
            Self::Exponential2 => &[Rate, Location],
            Self::Normal | Self::Lognormal => &[Mu, Sigma],
            Self::TwoWeibulls => &[EarlyShape, EarlyScale, LateShape, LateScale],
            Self::ByMode => &[],
        }
    }

    pub(super) fn has_location(self) -> bool {
        self.parameters().contains(&Parameter::Location)
    }

    /// The Weibull shape that the model takes for granted.
    pub(super) fn fixed_shape(self) -> Option<f64> {
        matches!(self, Self::Exponential | Self::Exponential2).then_some(1.0)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Estimator {
    /// Maximum likelihood.
    Mle,
    /// Rank regression that minimises the errors in time.
    Rrx,
    /// Rank regression that minimises the errors in probability.
    Rry,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Status {
    Ok,
    NoMaximum,
    TooFewFailures,
}

impl Status {
    pub fn key(self) -> &'static str {
        match self {
            Self::Ok => "ok",
            Self::NoMaximum => "no_maximum",
            Self::TooFewFailures => "too_few_failures",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Parameter {
    Shape,
    Scale,
    Location,
    Rate,
    Mu,
    Sigma,
    /// Of two Weibulls, the one with the lower shape, which leads at early ages.
    EarlyShape,
    EarlyScale,
    LateShape,
    LateScale,
}

impl Parameter {
    pub fn key(self) -> &'static str {
        match self {
            Self::Shape => "shape",
            Self::Scale => "scale",
            Self::Location => "location",
            Self::Rate => "rate",
            Self::Mu => "mu",
            Self::Sigma => "sigma",
            Self::EarlyShape => "early_shape",
            Self::EarlyScale => "early_scale",
            Self::LateShape => "late_shape",
            Self::LateScale => "late_scale",
        }
    }
}
