//! The time of a three-parameter Weibull fit: against SurPyval on 30 points, and as the data grows.
//!
//! `cargo bench --bench fit`. The comparison needs `pip install surpyval`; `PYTHON` names the interpreter.

#[allow(dead_code, unused_imports, reason = "a benchmark uses only part of the module")]
#[path = "../src/stats/mod.rs"]
mod stats;

use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64;
use stats::{Distribution, Estimator, Fit, LifeData, Model, Observation, Outcome};
use std::error::Error;
use std::hint::black_box;
use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};
use std::time::Instant;

const TRUTH: Distribution = Distribution::Weibull { shape: 2.07, scale: 105.4, location: 95.2 };
const SETS: usize = 21;

fn lives(count: usize, random: &mut Pcg64) -> Vec<f64> {
    (0..count).map(|_| TRUTH.time_at(random.sample(rand::distr::Open01))).collect()
}

/// From bare times, so that checking and sorting them is timed too.
fn fit(times: &[f64]) -> Fit {
    let rows = times.iter().map(|&time| Observation::new(Outcome::Failed(time), 1));
    stats::fit(&LifeData::new(rows.collect()).expect("lives are positive"), Model::Weibull3, Estimator::Mle)
}

fn median(values: impl Iterator<Item = f64>) -> f64 {
    let mut values: Vec<f64> = values.collect();
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

/// The best of three, as in the script.
fn seconds(times: &[f64]) -> f64 {
    let once = |_| {
        let start = Instant::now();
        black_box(fit(black_box(times)));
        start.elapsed().as_secs_f64()
    };
    (0..3).map(once).fold(f64::INFINITY, f64::min)
}

/// The two programs take turns on each set, so that both meet the same load.
fn compare(random: &mut Pcg64) -> Result<(), Box<dyn Error>> {
    let mut python = Command::new(std::env::var_os("PYTHON").unwrap_or("python3".into()))
        .args(["-c", include_str!("fit_surpyval.py")])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()?;
    let mut questions = python.stdin.take().ok_or("no input")?;
    let mut answers = BufReader::new(python.stdout.take().ok_or("no output")?).lines();
    let version = answers.next().ok_or("SurPyval did not load")??;
    let (mut ours, mut theirs, mut agreed) = (Vec::new(), Vec::new(), 0);
    for _ in 0..SETS {
        let times = lives(30, random);
        writeln!(questions, "{times:?}")?;
        let [time, log_likelihood]: [f64; 2] = serde_json::from_str(&answers.next().ok_or("SurPyval stopped")??)?;
        theirs.push(time);
        ours.push(seconds(&times));
        agreed += usize::from(fit(&times).log_likelihood.is_some_and(|value| (value - log_likelihood).abs() < 1e-4));
    }
    drop(questions);
    python.wait()?;
    let (ours, theirs) = (median(ours.into_iter()), median(theirs.into_iter()));
    println!("30 points, median of {SETS} sets; the log-likelihoods agree on {agreed}");
    println!(
        "andal {:.3} ms, SurPyval {version} {:.1} ms: {:.0} times faster\n",
        ours * 1e3,
        theirs * 1e3,
        theirs / ours
    );
    Ok(())
}

fn main() {
    if let Err(error) = compare(&mut Pcg64::seed_from_u64(1)) {
        eprintln!("no comparison: {error}; run `pip install surpyval`\n");
    }
    println!("| Points | Fit, ms | Per point, µs |\n|---|---|---|");
    let mut random = Pcg64::seed_from_u64(2);
    for count in [100, 1_000, 10_000, 100_000] {
        let time = median((0..5).map(|_| seconds(&lives(count, &mut random))));
        println!("| {count} | {:.2} | {:.1} |", time * 1e3, time * 1e6 / count as f64);
    }
}
