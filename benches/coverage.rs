//! How often the 90% bounds of a Weibull fit hold the true shape and B10, by seeded simulation.
//!
//! `cargo bench --bench coverage`, with `-- fisher` for the Fisher bounds.

#[allow(dead_code, unused_imports, reason = "a benchmark uses only part of the module")]
#[path = "../src/stats/mod.rs"]
mod stats;

use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64;
use stats::{Bounds, BoundsMethod, Distribution, Estimator, LifeData, Model, Observation, Outcome};
use stats::{Parameter, Progress, Range};

const SAMPLES: u32 = 20_000;
const SHAPE: f64 = 2.0;
const TRUTH: Distribution = Distribution::Weibull { shape: SHAPE, scale: 1000.0, location: 0.0 };

#[derive(Clone, Copy)]
enum Censoring {
    /// Every unit is watched until so many have failed.
    LastFailure,
    /// Every unit is watched to the age at which so many are expected to have failed.
    FixedAge,
    /// Each unit is watched to an age of its own, as in a fleet.
    RandomAges,
    /// As at a fixed age, but a failure is found only at the next of six evenly spaced inspections.
    Inspections,
}

struct Design {
    name: &'static str,
    censoring: Censoring,
    units_per_failure: usize,
}

const DESIGNS: [Design; 7] = [
    Design { name: "none", censoring: Censoring::LastFailure, units_per_failure: 1 },
    Design { name: "50%, at the last failure", censoring: Censoring::LastFailure, units_per_failure: 2 },
    Design { name: "50%, at a fixed age", censoring: Censoring::FixedAge, units_per_failure: 2 },
    Design { name: "50%, at random ages", censoring: Censoring::RandomAges, units_per_failure: 2 },
    Design { name: "96%, at a fixed age", censoring: Censoring::FixedAge, units_per_failure: 25 },
    Design { name: "96%, at random ages", censoring: Censoring::RandomAges, units_per_failure: 25 },
    Design { name: "50%, with six inspections", censoring: Censoring::Inspections, units_per_failure: 2 },
];

fn sample(design: &Design, failures: usize, random: &mut Pcg64) -> LifeData {
    let mut draw = |life: Distribution| life.time_at(random.sample(rand::distr::Open01));
    let mut lives: Vec<f64> = (0..failures * design.units_per_failure).map(|_| draw(TRUTH)).collect();
    lives.sort_by(f64::total_cmp);
    let odds = design.units_per_failure as f64 - 1.0;
    let observe = |&life: &f64| {
        let watched = match design.censoring {
            Censoring::LastFailure => lives[failures - 1],
            Censoring::FixedAge | Censoring::Inspections => TRUTH.time_at(odds / (odds + 1.0)),
            Censoring::RandomAges => draw(TRUTH.scaled(odds.powf(-1.0 / SHAPE))),
        };
        let inspection = |number: f64| watched * (number / 6.0);
        let found_at = (6.0 * life / watched).ceil();
        let outcome = match design.censoring {
            _ if life > watched => Outcome::Suspended(watched),
            Censoring::Inspections => {
                Outcome::FailedBetween { start: inspection(found_at - 1.0), end: inspection(found_at) }
            }
            _ => Outcome::Failed(life),
        };
        Observation::new(outcome, 1)
    };
    LifeData::new(lives.iter().map(observe).collect()).expect("lives are positive")
}

#[derive(Default)]
struct Tally {
    samples: u32,
    truth_below: u32,
    truth_above: u32,
}

impl Tally {
    fn add(&mut self, range: Option<Range>, truth: f64) {
        let range = range.expect("a Weibull fit has bounds");
        self.samples += 1;
        self.truth_below += u32::from(truth < range.lower);
        self.truth_above += u32::from(truth > range.upper);
    }

    fn cell(&self) -> String {
        let percent = |count: u32| 100.0 * f64::from(count) / f64::from(self.samples);
        let (below, above) = (percent(self.truth_below), percent(self.truth_above));
        format!("{:.1} ({below:.1}, {above:.1})", 100.0 - below - above)
    }
}

fn main() {
    let fisher = std::env::args().any(|argument| argument == BoundsMethod::Fisher.key());
    let method = if fisher { BoundsMethod::Fisher } else { BoundsMethod::Likelihood };
    println!("Percent held by 90% {} bounds (truth below, above), {SAMPLES} samples a row\n", method.key());
    println!("| Censoring | Failures | Shape | B10 | No fit |\n|---|---|---|---|---|");
    let mut random = Pcg64::seed_from_u64(1);
    for design in &DESIGNS {
        for failures in [5, 10, 30] {
            let (mut shape, mut b10) = (Tally::default(), Tally::default());
            for _ in 0..SAMPLES {
                let data = sample(design, failures, &mut random);
                let fit = stats::fit(&data, Model::Weibull2, Estimator::Mle);
                if let Ok(bounds) = Bounds::new(&data, &fit, method, 0.9, &Progress::default()) {
                    shape.add(bounds.parameter(Parameter::Shape), SHAPE);
                    b10.add(bounds.time_at(0.9), TRUTH.time_at(0.9));
                }
            }
            let unfitted = 100.0 * f64::from(SAMPLES - shape.samples) / f64::from(SAMPLES);
            println!("| {} | {failures} | {} | {} | {unfitted:.1} |", design.name, shape.cell(), b10.cell());
        }
    }
}
