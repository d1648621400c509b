use super::{assert_near, seeded, weibull};
use crate::models::{Demand, Pool, Rate, demand};
use crate::stats::{Member, Mixture};
use rand::RngExt;

fn pool(users: &[Demand]) -> Pool {
    let mut pool = Pool::default();
    users.iter().for_each(|user| pool.add_alike(&[user]));
    pool
}

#[test]
fn six_pumps_share_four_spares_where_each_alone_needs_one() {
    // Poisson with mean 1.8: P(3 or fewer) = 0.8913, P(4 or fewer) = 0.9636.
    let one = Rate::known(0.3).demand(None, None, 1.0);
    let six = pool(&vec![one.clone(); 6]);
    assert_eq!(
        (one.stock(0.95), [0.891, 0.892, 0.963, 0.964].map(|level| six.stock(level))),
        (1, [3.0, 4.0, 4.0, 5.0])
    );
    assert_near(six.mean, 1.8, 1e-12);
}

#[test]
fn records_of_one_length_add_up_to_one_negative_binomial() {
    let parts = pool(&[0, 1, 3].map(|failures| Rate::of_record(failures, 2.0).demand(None, None, 3.0)));
    let whole = Rate::of_record(5, 2.0).demand(None, None, 3.0);
    for level in [0.5, 0.9, 0.95, 0.999] {
        assert_eq!(parts.stock(level), whole.stock(level) as f64);
    }
}

#[test]
fn planned_work_is_certain_and_need_not_be_whole() {
    let mut oil = Pool::default();
    oil.add_planned(3.0, 2.5);
    assert_eq!(oil.stock(0.95), 8.0);
    oil.add_planned(0.1, 4.0);
    assert_eq!([oil.stock(0.85), oil.stock(0.95)], [8.0, 12.0]);
}

#[test]
fn a_vast_demand_keeps_its_own_stock() {
    let vast = Rate::known(1e7).demand(None, None, 1.0);
    assert_eq!(pool(std::slice::from_ref(&vast)).stock(0.95), vast.stock(0.95) as f64);
}

#[test]
fn users_of_one_fit_need_the_stock_that_a_simulation_finds() {
    let (scales, ages, interval, horizon) = ([60.0, 200.0], [0.0, 10.0, 35.0, 50.0, 70.0, 90.0], 100.0, 250.0);
    let members = scales.map(|scale| Member { weight: 0.5, life: weibull(2.0, scale, 0.0) });
    let life = Mixture::new(members[0].life, members.into());
    let users = ages.map(|age| demand(&life, Some(interval), Some(age), horizon));
    let mut shared = Pool::default();
    shared.add_alike(&users.each_ref());

    let mut random = seeded();
    let total = |run: usize| {
        let (scale, mut used) = (scales[run % 2], 0);
        for mut age in ages {
            let mut left = horizon;
            while left >= 0.0 {
                let lasts = scale * ((age / scale).powi(2) - random.random::<f64>().ln()).sqrt();
                left -= lasts.min(interval) - std::mem::take(&mut age);
                used += u32::from(left >= 0.0);
            }
        }
        f64::from(used)
    };
    let totals = Vec::from_iter((0..20_000).map(total));
    let enough = |stock: f64| totals.iter().filter(|used| **used <= stock).count() as f64 / totals.len() as f64;
    for level in [0.7, 0.9, 0.98] {
        let stock = shared.stock(level);
        assert!(enough(stock) > level - 0.005 && enough(stock - 1.0) < level + 0.005, "{stock} at {level}");
    }
    assert!(enough(pool(&users).stock(0.9)) < 0.85, "taken as independent, they would be short");
}

#[test]
fn repairs_follow_the_cumulative_hazard_through_each_overhaul() {
    // H(t) = (t/100)²: from 50 to the overhaul at 200, one whole round, and then 30 more.
    let life = weibull(2.0, 100.0, 0.0).into();
    assert_near(Demand::of_repairs(&life, Some(200.0), Some(50.0), 380.0).mean, 3.75 + 4.0 + 0.09, 1e-9);
    assert_near(Demand::of_repairs(&life, None, Some(50.0), 100.0).at_least(1.0), 1.0 - (-2.0_f64).exp(), 1e-9);
}

#[test]
fn a_share_of_a_poisson_number_is_poisson() {
    assert_near(Rate::known(3.0).demand(None, None, 1.0).chance_that_none_counts(0.1), (-0.3_f64).exp(), 1e-8);
}
