//! Competing failure modes: a part fails by whichever of several Weibull lives ends first, so their hazards add.

pub const MOST_MODES: usize = 4;

/// Gauss-Legendre's eight points on −1 to 1, as (±position, weight).
const LEGENDRE: [(f64, f64); 4] = [
    (0.183_434_642_495_649_8, 0.362_683_783_378_362),
    (0.525_532_409_916_329, 0.313_706_645_877_887_3),
    (0.796_666_477_413_626_7, 0.222_381_034_453_374_5),
    (0.960_289_856_497_536_3, 0.101_228_536_290_376_3),
];

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Mode {
    pub shape: f64,
    pub scale: f64,
}

/// Held in place, so that a distribution stays `Copy`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Modes {
    modes: [Mode; MOST_MODES],
    count: usize,
}

impl Mode {
    pub fn cumulative_hazard(&self, t: f64) -> f64 {
        (t.max(0.0) / self.scale).powf(self.shape)
    }
}

fn integral(from: f64, to: f64, f: impl Fn(f64) -> f64) -> f64 {
    let (middle, half) = ((from + to) / 2.0, (to - from) / 2.0);
    half * LEGENDRE.iter().map(|(x, weight)| weight * (f(middle - half * x) + f(middle + half * x))).sum::<f64>()
}

/// Takes the first [`MOST_MODES`].
impl FromIterator<Mode> for Modes {
    fn from_iter<I: IntoIterator<Item = Mode>>(modes: I) -> Self {
        let mut all = Self { modes: Default::default(), count: 0 };
        for mode in modes.into_iter().take(MOST_MODES) {
            all.modes[all.count] = mode;
            all.count += 1;
        }
        all
    }
}

impl Modes {
    pub fn iter(&self) -> impl Iterator<Item = Mode> + Clone {
        self.modes.into_iter().take(self.count)
    }

    pub(super) fn cumulative_hazard(&self, t: f64) -> f64 {
        self.iter().map(|mode| mode.cumulative_hazard(t)).sum()
    }

    pub(super) fn hazard(&self, t: f64) -> f64 {
        self.iter().map(|Mode { shape, scale }| shape * (t / scale).powf(shape - 1.0) / scale).sum()
    }

    /// ln H is convex in ln t, so Newton's method comes straight down from the earliest mode's own answer.
    pub(super) fn time_at_cumulative_hazard(&self, hazard: f64) -> f64 {
        let mut time = self.iter().map(|mode| mode.scale * hazard.powf(1.0 / mode.shape)).fold(f64::INFINITY, f64::min);
        for _ in 0..50 {
            let add = |(sum, slope), mode: Mode| {
                let own = mode.cumulative_hazard(time);
                (sum + own, slope + mode.shape * own)
            };
            let (sum, slope): (f64, f64) = self.iter().fold((0.0, 0.0), add);
            let step = (sum / hazard).ln() * sum / slope;
            if !step.is_finite() || step < 1e-14 {
                break;
            }
            time *= (-step).exp();
        }
        time
    }

    /// ∫₀ᵗ R, backwards along ln t in panels that suit the steepest mode that still matters.
    pub(super) fn time_in_service(&self, t: f64) -> f64 {
        let steepest = self.iter().map(|mode| mode.shape).fold(0.0, f64::max);
        let mut end = t.min(self.time_at_cumulative_hazard(36.0 + 4.0 / steepest)).min(1e300);
        let logs = self.modes.map(|mode| mode.scale.ln());
        let served = |ln_time: f64| {
            let hazard: f64 = self.iter().zip(logs).map(|(mode, ln)| (mode.shape * (ln_time - ln)).exp()).sum();
            (ln_time - hazard).exp()
        };
        let mut sum = 0.0;
        while self.cumulative_hazard(end) > 0.01 && end > 1e-300_f64.max(1e-10 * sum) {
            let live = self.iter().filter(|mode| mode.cumulative_hazard(end) > 1e-7);
            let start = end.ln() - 2.5 / live.map(|mode| mode.shape).fold(1.0, f64::max);
            sum += integral(start, end.ln(), served);
            end = start.exp().min(end.next_down());
        }
        // R = 1 − H + H²/2 from here down.
        let terms = self.iter().map(|mode| (mode.shape, mode.cumulative_hazard(end)));
        let square = |shape: f64| terms.clone().map(|(other, hazard)| hazard / (1.0 + shape + other)).sum::<f64>();
        let lost: f64 = terms.clone().map(|(shape, hazard)| hazard * (1.0 / (1.0 + shape) - square(shape) / 2.0)).sum();
        sum + end * (1.0 - lost).clamp(0.0, 1.0)
    }

    pub(super) fn mean_residual_life(&self, age: f64) -> f64 {
        match self.cumulative_hazard(age) {
            borne @ ..3.0 => (self.time_in_service(f64::INFINITY) - self.time_in_service(age)) * borne.exp(),
            borne @ ..1e6 => {
                let ages = [0.0, 1.0, 3.0, 7.0, 15.0, 35.0].map(|more| self.time_at_cumulative_hazard(borne + more));
                let lasting = |time: f64| (borne - self.cumulative_hazard(time)).exp();
                ages.windows(2).map(|panel| integral(panel[0], panel[1], lasting)).sum()
            }
            _ => 1.0 / self.hazard(age),
        }
    }
}
