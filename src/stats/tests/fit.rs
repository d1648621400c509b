use super::{SIXTEEN, between, bounds_of, counted, has_parameters, life, lives, mle, near};
use crate::stats::Outcome::{Failed, Suspended};
use crate::stats::{BoundsMethod, Estimator, LifeData, Model, Observation, Status, choose, fit, rank, weibayes};
use serde_json::Value;

#[test]
fn generated_sets_match_an_independent_solver() {
    let cases: Vec<Value> = serde_json::from_str(include_str!("../../../tests/data/fit.json")).unwrap();
    for case in cases {
        let times = |key: &str| serde_json::from_value::<Vec<f64>>(case[key].clone()).unwrap();
        let data = lives(&times("failures"), &times("suspensions"));
        for model in Model::ALL.into_iter().filter(|model| *model != Model::TwoWeibulls) {
            let (got, want) = (mle(&data, model), &case["expect"][model.key()]);
            assert_eq!(got.status.key(), want["status"].as_str().unwrap_or("ok"), "{} {model:?}", case["name"]);
            if let Some(want) = want["log_likelihood"].as_f64() {
                near(got.log_likelihood.unwrap(), want, 1e-7);
            }
            for &parameter in model.parameters() {
                let key = parameter.key();
                if let Some(want) = want[key].as_f64() {
                    near(life(&data, model).parameter(parameter).unwrap(), want, 1e-4);
                }
                if let Some(lower) = want[format!("{key}_lower")].as_f64() {
                    let range = bounds_of(&data, model, BoundsMethod::Fisher).unwrap().parameter(parameter);
                    super::spans(range, lower, want[format!("{key}_upper")].as_f64().unwrap(), 1e-4);
                }
            }
        }
    }
}

#[test]
fn every_kind_of_censoring_at_once_matches_scipy() {
    let data = counted(&[
        (Failed(14.0), 1),
        (Failed(33.0), 1),
        (between(0.0, 10.0), 2),
        (between(10.0, 20.0), 2),
        (between(20.0, 30.0), 1),
        (between(20.0, 40.0), 2),
        (Suspended(25.0), 1),
        (Suspended(40.0), 3),
    ]);
    has_parameters(&mle(&data, Model::Weibull2), &[1.467_346_66, 33.211_754_7], 1e-6);
    has_parameters(&mle(&data, Model::Lognormal), &[24.604_377_4_f64.ln(), 0.849_698], 1e-6);
    has_parameters(&mle(&data, Model::Normal), &[27.398_105_4, 18.622_59], 1e-6);
    has_parameters(&mle(&data, Model::Exponential), &[1.0 / 34.878_443_9], 1e-6);
}

#[test]
fn a_very_narrow_interval_acts_as_an_exact_failure() {
    let narrow = counted(&SIXTEEN.map(|time| (between(time - 1e-9, time), 1)));
    has_parameters(&mle(&narrow, Model::Weibull3), &[2.316_521_8, 86.685_018, 97.731_61], 1e-6);
}

#[test]
fn a_location_is_found_within_a_hair_past_suspensions_and_inside_an_interval() {
    let hair = lives(&[1.1, 1.3, 1.45, 1.6, 1.7, 1.85, 2.0, 2.2, 2.45, 2.8, 3.2].map(|time| 1e6 + time), &[]);
    let early = lives(&SIXTEEN, &[5.0, 60.0, 105.0, 111.0]);
    let mut rows = [(50., 3), (60., 9), (70., 8), (80., 5), (90., 3)].map(|(t, n)| (between(t, t + 10.0), n)).to_vec();
    rows.push((Suspended(100.0), 2));
    for (data, location, log_likelihood) in [
        (hair, 1_000_001.042_377, -9.222_397_043_3),
        (early, 98.464_855, -79.312_528_085_1),
        (counted(&rows), 54.270_5, -49.613_694_954_7),
    ] {
        assert!((life(&data, Model::Weibull3).location() - location).abs() < 1e-5);
        near(mle(&data, Model::Weibull3).log_likelihood.unwrap(), log_likelihood, 1e-10);
    }
}

#[test]
fn data_with_no_answer_gets_a_status_and_a_reason() {
    let older_ones_work = counted(&[(between(0.0, 10.0), 3), (Suspended(20.0), 3)]);
    let two_cells = counted(&[(between(0.0, 10.0), 3), (between(10.0, 20.0), 4), (Suspended(20.0), 5)]);
    for (data, model, status) in [
        (lives(&[10.0; 3], &[]), Model::Weibull2, Status::NoMaximum),
        (lives(&[10.0; 3], &[4.0, 10.0]), Model::Lognormal, Status::NoMaximum),
        (lives(&[10.0; 3], &[]), Model::Exponential2, Status::NoMaximum),
        (lives(&[500.0, 600.0, 700.0, 800.0], &[]), Model::Weibull3, Status::NoMaximum),
        (counted(&[(between(1.0, 10.0), 2), (between(10.0, 30.0), 2)]), Model::Normal, Status::NoMaximum),
        (counted(&[(between(0.0, 10.0), 2)]), Model::Exponential, Status::NoMaximum),
        (older_ones_work, Model::Weibull2, Status::NoMaximum),
        (two_cells, Model::Weibull3, Status::NoMaximum),
        (lives(&[13.0], &[7.0, 20.0]), Model::Weibull2, Status::TooFewFailures),
        (lives(&[], &[5.0]), Model::Exponential, Status::TooFewFailures),
        (lives(&[], &[]), Model::Normal, Status::TooFewFailures),
    ] {
        let fit = mle(&data, model);
        assert_eq!((fit.status, fit.distribution, fit.reason.is_some()), (status, None, true), "{data:?} {model:?}");
    }
}

#[test]
fn failures_at_one_time_fit_when_a_unit_outlives_them() {
    let data = lives(&[10.0, 10.0], &[20.0]);
    assert!([Model::Weibull2, Model::Normal].iter().all(|&model| mle(&data, model).status == Status::Ok));
    let shifted = mle(&data, Model::Exponential2);
    has_parameters(&shifted, &[0.2, 10.0], 1e-12);
    near(shifted.log_likelihood.unwrap(), 2.0 * 0.2_f64.ln() - 2.0, 1e-12);
}

#[test]
fn a_billion_units_are_never_expanded() {
    let data = counted(&[(Failed(1.0), 1), (Failed(2.0), 1), (Failed(4.0), 1), (Suspended(8.0), 1_000_000_000)]);
    // With so few failed, the shape is r / Σ ln(T/t).
    has_parameters(&mle(&data, Model::Weibull2), &[3.0 / 64.0_f64.ln()], 1e-7);
    has_parameters(&mle(&data, Model::Exponential), &[3.0 / (8e9 + 7.0)], 1e-10);
    let many = counted(&[(Failed(1.0), 1_000_000_000), (Failed(3.0), 1_000_000_000)]);
    has_parameters(&mle(&many, Model::Normal), &[2.0, 1.0], 1e-9);
    assert_eq!(fit(&many, Model::Weibull2, Estimator::Rry).status, Status::Ok);
}

#[test]
fn criteria_count_every_unit() {
    let exponential = mle(&lives(&[10.0, 30.0], &[20.0, 40.0]), Model::Exponential);
    let deviance = 4.0 * 50.0_f64.ln() + 4.0;
    near(exponential.aic.unwrap(), deviance + 2.0, 1e-12);
    near(exponential.aicc.unwrap(), deviance + 4.0, 1e-12);
    near(exponential.bic.unwrap(), deviance + 4.0_f64.ln(), 1e-12);
    assert_eq!(mle(&lives(&[10.0, 30.0], &[20.0]), Model::Weibull2).aicc, None);
}

#[test]
fn rank_regression_matches_least_squares_on_exact_median_ranks() {
    let data = lives(&[16.0, 34.0, 53.0, 75.0, 93.0, 120.0], &[]);
    has_parameters(&fit(&data, Model::Weibull2, Estimator::Rrx), &[1.442_874_612_3, 76.082_090_279], 1e-9);
    has_parameters(&fit(&data, Model::Weibull2, Estimator::Rry), &[1.430_179_35, 76.317_032_795], 1e-9);
}

#[test]
fn rank_regression_recovers_a_life_whose_points_lie_on_its_line() {
    use crate::stats::Distribution::{Exponential, Lognormal, Normal, Weibull};
    let positions = crate::stats::plot_points(&lives(&SIXTEEN, &[]), None);
    for (model, truth, want) in [
        (Model::Weibull3, Weibull { shape: 1.7, scale: 40.0, location: 95.0 }, &[1.7, 40.0, 95.0][..]),
        (Model::Exponential, Exponential { rate: 0.02, location: 0.0 }, &[0.02]),
        (Model::Exponential2, Exponential { rate: 0.02, location: 30.0 }, &[0.02, 30.0]),
        (Model::Normal, Normal { mu: 80.0, sigma: 7.0 }, &[80.0, 7.0]),
        (Model::Lognormal, Lognormal { mu: 3.0, sigma: 0.7 }, &[3.0, 0.7]),
    ] {
        let times: Vec<f64> = positions.iter().map(|point| truth.time_at(1.0 - point.unreliability)).collect();
        for estimator in [Estimator::Rrx, Estimator::Rry] {
            has_parameters(&fit(&lives(&times, &[]), model, estimator), want, 1e-5);
        }
    }
}

#[test]
fn weibayes_gives_the_estimate_or_with_no_failures_the_lower_bound() {
    let one = weibayes(&lives(&[30.0], &[40.0]), 2.0, 0.9);
    has_parameters(&one, &[2.0, 50.0], 1e-10);
    assert!(one.assumed_shape && one.reason.is_none());
    let none = weibayes(&lives(&[], &[30.0, 40.0]), 2.0, 0.9);
    has_parameters(&none, &[2.0, 50.0 / 10.0_f64.ln().sqrt()], 1e-12);
    assert!(none.reason.unwrap().contains("lower bound at 90%"));
    assert_eq!(weibayes(&lives(&[], &[]), 2.0, 0.9).status, Status::TooFewFailures);
    assert_eq!(weibayes(&lives(&[3.0], &[]), f64::NAN, 0.9).distribution, None);
}

#[test]
fn the_automatic_choice_follows_its_rule() {
    let chosen = |failures: &[f64]| {
        let data = lives(failures, &[]);
        let ranking = rank(&data, Estimator::Mle);
        assert_eq!(ranking.fits[0], choose(&data, Estimator::Mle));
        assert!(ranking.fits[1..].is_sorted_by_key(|fit| fit.aicc.unwrap_or(f64::INFINITY)));
        ranking.fits[0].model
    };
    let quantiles = |count: u32, time: fn(f64) -> f64| -> Vec<f64> {
        (0..count).map(|index| time(-((f64::from(index) + 0.5) / f64::from(count)).ln())).collect()
    };
    assert_eq!(chosen(&quantiles(9, |hazard| hazard)), Model::Weibull2);
    assert_eq!(chosen(&quantiles(100, |hazard| hazard)), Model::Weibull2);
    // A lognormal leads by too little from 20 failures, and by enough from 100.
    let lognormal =
        |hazard: f64| crate::stats::Distribution::Lognormal { mu: 0.0, sigma: 0.7 }.time_at((-hazard).exp());
    assert_eq!(chosen(&quantiles(20, lognormal)), Model::Weibull2);
    assert_eq!(chosen(&quantiles(100, lognormal)), Model::Lognormal);
    assert_eq!(chosen(&quantiles(40, |hazard| 9.0 + hazard.powf(1.0 / 1.5))), Model::Weibull3);
    assert_ne!(chosen(&quantiles(40, |hazard| 9.0 + hazard)), Model::Exponential2);
    assert_eq!(chosen(&[7.0]), Model::Exponential);
    assert_eq!(chosen(&[]), Model::Weibull2);
    // The normal has the lowest AICc here, and puts several percent below zero.
    let skewed_left = [1., 30., 45., 55., 62., 68., 74., 80., 88., 100., 115., 130.];
    assert_eq!(rank(&lives(&skewed_left, &[]), Estimator::Mle).fits[1].model, Model::Normal);
    assert_eq!(chosen(&skewed_left), Model::Weibull2);
}

#[test]
fn a_bad_row_is_named_by_its_place() {
    let good = Observation::new(Failed(1.0), 1);
    let outcomes = [Failed(0.0), Suspended(-1.0), Failed(f64::NAN), between(5.0, 2.0), between(-1.0, 2.0)];
    let bad = outcomes.map(|outcome| Observation::new(outcome, 1));
    for row in bad.into_iter().chain([Observation { count: u64::MAX, ..good }]) {
        assert_eq!(LifeData::new(vec![good, good, row]).unwrap_err().index, 2);
    }
    assert_eq!(counted(&[(between(4.0, 4.0), 2), (Suspended(9.0), 0)]), lives(&[4.0, 4.0], &[]));
}
