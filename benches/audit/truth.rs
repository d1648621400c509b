//! Parts whose true lives are known. Nothing here uses the program's own mathematics. Times are in days.

use rand::RngExt;
use rand_pcg::Pcg64;

pub const PLANNED_COST: f64 = 1.0;
pub const FAILURE_COST: f64 = 8.0;
/// No life here outlasts this.
const LONGEST: usize = 20_000;

#[derive(Clone, Copy)]
pub struct Kind {
    pub name: &'static str,
    /// Competing Weibulls, each a shape and a scale.
    pub modes: &'static [(f64, f64)],
    /// Whether the log says which mode each failure was.
    pub names_modes: bool,
    pub repairs_per_day: f64,
    /// Above one, a pooled class whose log begins with every part in mid-life.
    pub parts: usize,
}

const WEAR_OUT: Kind =
    Kind { name: "Wear-out", modes: &[(2.5, 1000.0)], names_modes: false, repairs_per_day: 0.0, parts: 1 };
const TWO_MODES: Kind = Kind { name: "Two modes", modes: &[(1.0, 3000.0), (5.0, 1100.0)], ..WEAR_OUT };

pub const KINDS: [Kind; 6] = [
    WEAR_OUT,
    Kind { name: "Random", modes: &[(1.0, 900.0)], ..WEAR_OUT },
    TWO_MODES,
    Kind { name: "Two modes, named", names_modes: true, ..TWO_MODES },
    Kind { name: "Repaired", repairs_per_day: 1.0 / 300.0, ..WEAR_OUT },
    Kind { name: "Late entry", parts: 8, ..WEAR_OUT },
];

pub fn exponential(random: &mut Pcg64) -> f64 {
    -random.sample::<f64, _>(rand::distr::Open01).ln()
}

pub struct Truth {
    pub kind: Kind,
    /// ∫R up to each whole day.
    served: Vec<f64>,
}

impl Truth {
    pub fn new(kind: Kind) -> Self {
        let mut truth = Self { kind, served: vec![0.0] };
        for day in 0..LONGEST {
            truth.served.push(truth.served[day] + truth.reliability(day as f64 + 0.5));
        }
        truth
    }

    pub fn reliability(&self, age: f64) -> f64 {
        (-self.kind.modes.iter().map(|(shape, scale)| (age / scale).powf(*shape)).sum::<f64>()).exp()
    }

    pub fn mean_life(&self) -> f64 {
        self.served[LONGEST]
    }

    /// Of failures and repairs together.
    pub fn mtbf(&self) -> f64 {
        1.0 / (1.0 / self.mean_life() + self.kind.repairs_per_day)
    }

    /// The last whole day with at least this R.
    pub fn age_at(&self, reliability: f64) -> f64 {
        (1..).map(f64::from).take_while(|age| self.reliability(*age) >= reliability).count() as f64
    }

    /// Without the repairs, which no interval changes. An endless interval is running to failure.
    pub fn cost_per_day(&self, interval: f64) -> f64 {
        let day = (interval as usize).clamp(1, LONGEST);
        (FAILURE_COST - (FAILURE_COST - PLANNED_COST) * self.reliability(day as f64)) / self.served[day]
    }

    pub fn cheapest_interval(&self) -> f64 {
        let days = (1..=LONGEST).map(|day| day as f64);
        let best = days.min_by(|a, b| self.cost_per_day(*a).total_cmp(&self.cost_per_day(*b))).unwrap_or(1.0);
        if self.cost_per_day(best) < 0.999 * self.cost_per_day(f64::INFINITY) { best } else { f64::INFINITY }
    }

    pub fn chance_of_voyage(&self, age: f64, days: f64) -> f64 {
        self.reliability(age + days) / self.reliability(age) * (-self.kind.repairs_per_day * days).exp()
    }

    /// The whole life of a part that has reached `age`, and the mode that ends it.
    pub fn draw(&self, age: f64, random: &mut Pcg64) -> (f64, usize) {
        let life =
            |&(shape, scale): &(f64, f64)| scale * ((age / scale).powf(shape) + exponential(random)).powf(1.0 / shape);
        self.kind.modes.iter().map(life).zip(0..).min_by(|a, b| a.0.total_cmp(&b.0)).expect("there is a mode")
    }

    /// How many spares one run of the future uses.
    pub fn spares_used(&self, mut age: f64, interval: f64, mut days: f64, random: &mut Pcg64) -> usize {
        let lasts = || {
            let served = (self.draw(age, random).0.min(interval) - std::mem::take(&mut age)).max(0.0);
            days -= served;
            (days >= 0.0).then_some(())
        };
        std::iter::from_fn(lasts).count()
    }
}
