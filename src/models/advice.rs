//! What a policy concludes, and how to say it.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Advice {
    /// `interval` is a whole number of the life's units, at least 1.
    Replace {
        interval: f64,
        binds: Limit,
    },
    RunToFailure(Why),
    Infeasible(Conflict),
    Needs(Input),
}

/// What stops an interval from being longer or shorter.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Limit {
    Target(f64),
    LeastCost,
    LeastDowntime,
    LeastCbr,
    /// The hazard jumps at the location, so the best moment is just before it.
    FailureFreePeriod,
    Margin,
    CbrBelowOne,
    /// The optimum lies at or below one unit.
    OneUnit,
    /// The policy would go further, or run to failure, but no part has been kept long enough to show that this is safe.
    OldestSeen(f64),
    /// The job's own `limit`.
    Stated,
}

/// Why planned replacement does not pay.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Why {
    NoWearOut,
    FailureCostsNoMore,
    FailureTakesNoLonger,
    NoCostSaved,
    NoDowntimeSaved,
}

/// Constraints that no whole interval meets together.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Conflict {
    /// R is under the target after a single unit.
    TargetOutOfReach {
        reliability: f64,
        target: f64,
    },
    /// R falls to the target while the hazard is still falling, so replacing then would add failures.
    EarlyFailures {
        longest: f64,
        target: f64,
    },
    MarginPastMean {
        earliest: f64,
        mean: f64,
    },
    MarginPastTarget {
        earliest: f64,
        longest: f64,
        target: f64,
    },
    CbrNeverBelowOne {
        earliest: f64,
        longest: f64,
        least: f64,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Input {
    Costs,
    Downtime,
}

impl Advice {
    pub fn interval(&self) -> Option<f64> {
        match *self {
            Advice::Replace { interval, .. } => Some(interval),
            _ => None,
        }
    }

    /// Two or three words for a table cell.
    pub fn brief(&self) -> &'static str {
        match self {
            Advice::Replace { binds, .. } => match binds {
                Limit::Target(_) => "target R",
                Limit::LeastCost => "least cost",
                Limit::LeastDowntime => "least downtime",
                Limit::LeastCbr => "least CBR",
                Limit::FailureFreePeriod => "failure-free period",
                Limit::Margin => "location + margin",
                Limit::CbrBelowOne => "CBR under 1",
                Limit::OneUnit => "shortest interval",
                Limit::OldestSeen(_) => "limit of the data",
                Limit::Stated => "maker's limit",
            },
            Advice::RunToFailure(_) => "run to failure",
            Advice::Infeasible(_) => "none feasible",
            Advice::Needs(Input::Costs) => "needs costs",
            Advice::Needs(Input::Downtime) => "needs downtime",
        }
    }

    /// One sentence, with times in `unit`.
    pub fn describe(&self, unit: &str) -> String {
        match *self {
            Advice::Replace { interval, binds } => binds.describe(interval, unit),
            Advice::RunToFailure(why) => format!("Run to failure: {}.", why.describe()),
            Advice::Infeasible(conflict) => format!("No interval is feasible: {}.", conflict.describe(unit)),
            Advice::Needs(Input::Costs) => "This policy needs the planned and failure costs.".into(),
            Advice::Needs(Input::Downtime) => "This policy needs the planned and failure downtime.".into(),
        }
    }
}

impl Limit {
    fn describe(self, interval: f64, unit: &str) -> String {
        let interval = format!("{interval} {unit}");
        match self {
            Limit::Target(target) => format!(
                "{interval} is the longest interval that {}% of parts last (R {target}).",
                rounded_down(100.0 * target + 1e-9, 6)
            ),
            Limit::LeastCost => format!("{interval} gives the least cost a year."),
            Limit::LeastDowntime => format!("{interval} gives the least downtime a year."),
            Limit::LeastCbr => format!("{interval} gives the best cost-benefit ratio (CBR) within the target."),
            Limit::FailureFreePeriod => format!("{interval} is where the failure-free period ends."),
            Limit::Margin => format!("{interval} is the shortest interval that clears the location plus the margin."),
            Limit::CbrBelowOne => format!("{interval} is the shortest interval past the margin with CBR under 1."),
            Limit::OneUnit => format!("{interval} is the shortest whole interval; a finer unit may give a better one."),
            Limit::Stated => format!("{interval} is the longest that the maker or class allows."),
            Limit::OldestSeen(oldest) => format!(
                "{interval} is as far as the data reaches: no part has been seen past {} {unit}.",
                rounded_down(oldest, 1)
            ),
        }
    }
}

impl Why {
    fn describe(self) -> &'static str {
        match self {
            Why::NoWearOut => "it does not fail more with age, so a new part is no safer than an old one",
            Why::FailureCostsNoMore => "a failure costs no more than a planned replacement",
            Why::FailureTakesNoLonger => "a failure takes no longer to put right than a planned replacement",
            Why::NoCostSaved => "no interval saves even 0.1% of the yearly cost",
            Why::NoDowntimeSaved => "no interval saves even 0.1% of the yearly downtime",
        }
    }
}

impl Conflict {
    fn describe(self, unit: &str) -> String {
        match self {
            Conflict::TargetOutOfReach { reliability, target } => {
                format!("R is {} after 1 {unit}, already under the target of {target}", rounded_down(reliability, 4))
            }
            Conflict::EarlyFailures { longest, target } => format!(
                "early failures take R down to {target} by {longest} {unit}, and new parts would only add more; find their cause, or choose the cost policy"
            ),
            Conflict::MarginPastMean { earliest, mean } => format!(
                "the margin asks for at least {earliest} {unit}, but the mean life is {} {unit}",
                rounded_down(mean, if mean < 1.0 { 6 } else { 1 })
            ),
            Conflict::MarginPastTarget { earliest, longest, target } => format!(
                "the margin asks for at least {earliest} {unit}, but R holds the target of {target} only to {longest} {unit}"
            ),
            Conflict::CbrNeverBelowOne { earliest, longest, least } => format!(
                "from {earliest} to {longest} {unit}, where the other limits hold, CBR is never under 1 (least {least:.2})"
            ),
        }
    }
}

/// Rounding to nearest could print a value that falls short of a limit as equal to it.
fn rounded_down(value: f64, decimals: i32) -> f64 {
    let scale = 10f64.powi(decimals);
    (value * scale).floor() / scale
}
