use super::{assert_near, seeded};
use crate::models::{Group, Survival};
use rand::RngExt;

/// A constant rate that gives so many failures in the stretch.
fn constant(expected: f64) -> Survival {
    Survival::new(|share| (-expected * share).exp())
}

fn chance(needs: usize, running: usize, members: impl Into<Vec<Survival>>) -> f64 {
    Group { needs, running, members: members.into() }.chance(1.0)
}

#[test]
fn like_machines_follow_the_poisson_sum() {
    let poisson = |mean: f64, most: i32| {
        (0..=most).map(|n| (-mean).exp() * mean.powi(n) / (1..=n).map(f64::from).product::<f64>()).sum::<f64>()
    };
    assert_near(chance(1, 1, vec![constant(0.36); 2]), 0.9488, 5e-5);
    for (needs, standbys, expected) in [(1, 1, 3.0), (1, 1, 1e-3), (1, 2, 0.8), (2, 1, 0.5), (3, 3, 0.4)] {
        let lost = 1.0 - poisson(needs as f64 * expected, standbys as i32);
        assert_near(1.0 - chance(needs, needs, vec![constant(expected); needs + standbys]), lost, 0.01 * lost);
    }
}

#[test]
fn unlike_machines_and_a_doubtful_start_follow_the_closed_form() {
    // R = e^(−a) + p·a / (b − a) · (e^(−a) − e^(−b))
    let (a, b, p) = (0.5_f64, 1.7_f64, 0.9);
    let want = (-a).exp() + p * a / (b - a) * ((-a).exp() - (-b).exp());
    assert_near(chance(1, 1, [constant(a), constant(b).starting_with(p)]), want, 1e-5);
    assert_near(chance(1, 1, [constant(a), constant(b).starting_with(0.0)]), (-a).exp(), 1e-12);
}

#[test]
fn with_every_member_a_standby_the_first_runs() {
    assert_near(chance(1, 0, vec![constant(0.36); 2]), 0.9488, 5e-5);
}

#[test]
fn worn_machines_last_as_often_as_in_a_simulation() {
    // Each is a Weibull shape and scale, an age, and the chance that it starts.
    let all: [(f64, f64, f64, f64); 5] =
        [(3.0, 1.5, 0.9, 1.0), (1.0, 1.1, 0.0, 1.0), (2.0, 0.9, 0.2, 1.0), (4.0, 1.2, 0.8, 0.8), (0.8, 2.0, 0.1, 0.7)];
    let mut random = seeded();
    for (needs, running, members) in [(2, 3, &all[..]), (2, 2, &all[1..]), (3, 3, &all[..]), (1, 1, &all[2..])] {
        let survival = |&(shape, scale, age, starts): &(f64, f64, f64, f64)| {
            Survival::new(|t| ((age / scale).powf(shape) - ((age + t) / scale).powf(shape)).exp()).starting_with(starts)
        };
        let lasts = |_: &u32| {
            let mut lives = members.iter().map(|&(shape, scale, age, starts)| {
                let life = scale * ((age / scale).powf(shape) - random.random::<f64>().ln()).powf(1.0 / shape) - age;
                life * f64::from(random.random_bool(starts))
            });
            let mut ends = Vec::from_iter(lives.by_ref().take(running));
            ends.sort_by(|a, b| b.total_cmp(a));
            ends.truncate(needs);
            for life in lives {
                ends[needs - 1] += life;
                ends.sort_by(|a, b| b.total_cmp(a));
            }
            ends[needs - 1] >= 1.0
        };
        let simulated = (0..60_000).filter(lasts).count() as f64 / 60_000.0;
        assert_near(chance(needs, running, Vec::from_iter(members.iter().map(survival))), simulated, 0.006);
    }
}
