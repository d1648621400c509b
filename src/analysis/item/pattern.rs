//! What a life says of ageing, and whether the data can tell.

use crate::analysis::Fitted;
use crate::stats::{BoundsMethod, Distribution, Parameter, Progress};

/// Bounds on the shape that lie within this factor of 1 leave no room for ageing that would matter.
const NEARLY_CONSTANT: f64 = 1.4;

/// How the failure rate moves with age.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Pattern {
    Early,
    Random,
    WearOut,
    /// None for a time, and then no rise.
    Delayed,
    /// One mode fails parts young or at random, and another wears them out.
    Mixed,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Meaning {
    /// The bounds on the Weibull shape rule the others out.
    Shown(Pattern),
    /// The estimate points this way, but its bounds reach across a shape of 1.
    Leaning(Pattern),
    /// It follows from stated parameters or an assumed shape.
    Assumed(Pattern),
    /// The data gives no shape, or no bounds on it.
    Unknown,
}

impl Pattern {
    fn of(life: &Distribution) -> Self {
        let shape = match *life {
            Distribution::Weibull { shape, .. } => shape,
            Distribution::Exponential { .. } => 1.0,
            Distribution::Normal { .. } => f64::INFINITY,
            Distribution::Competing(modes) => match modes.iter().map(|mode| mode.shape).fold(0.0, f64::max) {
                steepest if steepest > 1.0 && modes.iter().any(|mode| mode.shape <= 1.0) => return Self::Mixed,
                steepest => steepest,
            },
            // The Weibull shape with the same spread of log life: π / (σ√6).
            Distribution::Lognormal { sigma, .. } => std::f64::consts::PI / (sigma * 6.0_f64.sqrt()),
        };
        match shape {
            _ if shape > 1.0 => Self::WearOut,
            _ if life.location() > 0.0 => Self::Delayed,
            _ if shape < 1.0 => Self::Early,
            _ => Self::Random,
        }
    }

    fn name(self) -> &'static str {
        match self {
            Self::Early => "early failures",
            Self::Random => "random",
            Self::WearOut => "wear-out",
            Self::Delayed => "delayed",
            Self::Mixed => "wear-out beside other failures",
        }
    }

    fn consequence(self) -> &'static str {
        match self {
            Self::Early => "new parts fail more than old ones, so look at quality and fitting, not at age",
            Self::Random => "old parts fail no more than new ones, so replacing by age prevents nothing",
            Self::WearOut => "old parts fail more than new ones, so replacing by age prevents failures",
            Self::Delayed => "parts hold for a time, then fail at a rate that does not rise with age",
            Self::Mixed => "replacing by age prevents the wear-out, but not the rest",
        }
    }
}

impl Meaning {
    pub fn of_stated(life: &Distribution) -> Self {
        Self::Assumed(Pattern::of(life))
    }

    /// Read from the plain Weibull's shape whichever model is in use, since an exponential cannot show ageing.
    pub fn of_fitted(fitted: &Fitted, method: BoundsMethod, progress: &Progress) -> Self {
        if let Some(life) = fitted.fit.distribution.filter(|_| fitted.fit.assumed_shape) {
            return Self::of_stated(&life);
        }
        if let Some(life @ Distribution::Competing(_)) = fitted.fit.distribution {
            return if fitted.shows_wear_out(method) {
                Self::Shown(Pattern::of(&life))
            } else {
                Self::Leaning(Pattern::of(&life))
            };
        }
        let weibull = fitted.weibull();
        let bounds = weibull.bounds(method, progress).or_else(|_| weibull.bounds(BoundsMethod::Likelihood, progress));
        let Some((life, shape)) =
            weibull.fit.distribution.zip(bounds.ok().and_then(|it| it.parameter(Parameter::Shape)))
        else {
            return Self::Unknown;
        };
        let delayed = fitted.fit.distribution.is_some_and(|life| Pattern::of(&life) == Pattern::Delayed);
        match shape {
            _ if shape.lower > 1.0 && delayed => Self::Assumed(Pattern::Delayed),
            _ if shape.lower > 1.0 => Self::Shown(Pattern::WearOut),
            _ if shape.upper < 1.0 => Self::Shown(Pattern::Early),
            _ if shape.lower > 1.0 / NEARLY_CONSTANT && shape.upper < NEARLY_CONSTANT => Self::Shown(Pattern::Random),
            _ => Self::Leaning(Pattern::of(&life)),
        }
    }

    pub fn brief(self) -> &'static str {
        match self {
            Self::Shown(Pattern::Mixed) => "mixed",
            Self::Shown(pattern) | Self::Assumed(pattern) => pattern.name(),
            Self::Leaning(_) | Self::Unknown => "cannot tell",
        }
    }

    pub fn sentence(self) -> String {
        match self {
            Self::Shown(Pattern::Random) => {
                format!("The data shows random failures: {}.", Pattern::Random.consequence())
            }
            Self::Shown(pattern) => format!("The data shows {}: {}.", pattern.name(), pattern.consequence()),
            Self::Assumed(pattern @ (Pattern::Random | Pattern::Delayed)) => {
                format!("This life assumes {} failures: {}.", pattern.name(), pattern.consequence())
            }
            Self::Assumed(pattern) => format!("This life assumes {}: {}.", pattern.name(), pattern.consequence()),
            Self::Leaning(pattern @ (Pattern::Early | Pattern::WearOut)) => {
                format!("The data leans to {}, but cannot yet tell that from random failures.", pattern.name())
            }
            Self::Leaning(_) | Self::Unknown => {
                "The data cannot tell whether failures are early, random or from wear-out.".into()
            }
        }
    }
}
