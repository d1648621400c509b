//! The names of models, estimators and parameters.

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Model {
    Weibull2,
    Weibull3,
    Exponential,
    Exponential2,
    Normal,
    Lognormal,
}

impl Model {
    pub const ALL: [Self; 6] =
        [Self::Weibull2, Self::Weibull3, Self::Exponential, Self::Exponential2, Self::Normal, Self::Lognormal];

    pub fn key(self) -> &'static str {
        match self {
            Self::Weibull2 => "weibull2",
            Self::Weibull3 => "weibull3",
            Self::Exponential => "exponential",
            Self::Exponential2 => "exponential2",
            Self::Normal => "normal",
            Self::Lognormal => "lognormal",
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
        }
    }

    /// The parameters that a fit estimates.
    pub fn parameters(self) -> &'static [Parameter] {
        use Parameter::{Location, Mu, Rate, Scale, Shape, Sigma};
        match self {
            Self::Weibull2 => &[Shape, Scale],
            Self::Weibull3 => &[Shape, Scale, Location],
            Self::Exponential => &[Rate],
            Self::Exponential2 => &[Rate, Location],
            Self::Normal | Self::Lognormal => &[Mu, Sigma],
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
        }
    }
}
