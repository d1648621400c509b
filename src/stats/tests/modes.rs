//! Competing failure modes, against SciPy's optimisers and quadrature.

use super::{SIXTEEN, bounds_of, has_parameters, life, lives, mle, near, spans};
use crate::stats::{Bounds, BoundsMethod, Detail, Estimator, Fit, LifeData, Mixture, Model, Parameter, Status};
use crate::stats::{choose, is_rejected, posterior};
use std::sync::Arc;

const EARLY: [f64; 4] = [15., 90., 260., 700.];
const WORN: [f64; 16] =
    [4400., 5300., 5900., 6300., 6600., 6900., 7200., 7400., 7700., 7900., 8100., 8400., 8700., 9000., 9400., 10100.];

fn seals() -> LifeData {
    lives(&[&EARLY[..], &WORN].concat(), &[])
}

#[test]
fn two_weibulls_are_found_and_chosen_where_one_is_rejected() {
    let found = choose(&seals(), Estimator::Mle);
    assert_eq!(found.model, Model::TwoWeibulls);
    has_parameters(&found, &[0.321_476_39, 353_319.68, 6.218_787, 8_174.768_7], 1e-5);
    near(found.log_likelihood.unwrap(), -177.382_071_367_8, 1e-10);
    assert!(is_rejected(&seals(), &mle(&seals(), Model::Weibull2)) && !is_rejected(&seals(), &found));
}

#[test]
fn one_mode_is_not_split_in_two() {
    assert_eq!(mle(&lives(&SIXTEEN, &[]), Model::TwoWeibulls).status, Status::NoMaximum);
    let two_early = lives(&[&EARLY[..2], &WORN].concat(), &[]);
    assert_eq!(mle(&two_early, Model::TwoWeibulls).status, Status::NoMaximum);
    assert_eq!(mle(&lives(&WORN[..5], &[]), Model::TwoWeibulls).status, Status::TooFewFailures);
}

#[test]
fn their_integrals_match_quadrature() {
    let life = life(&seals(), Model::TwoWeibulls);
    near(life.time_in_service(50.0), 47.859_971_6, 1e-6);
    near(life.time_in_service(5000.0), 4_104.074_175, 1e-6);
    near(life.mean(), 6_096.536_115, 1e-6);
    near(life.mean_residual_life(11_000.0), 249.349_549, 1e-5);
    for reliability in [0.999_999, 0.9, 0.6, 1e-9] {
        near(life.reliability(life.time_at(reliability)), reliability, 1e-11);
    }
    near(life.conditional_reliability(6000.0, 900.0), life.reliability(6900.0) / life.reliability(6000.0), 1e-12);
}

#[test]
fn their_bounds_are_the_extremes_of_the_likelihood_region() {
    let bounds = bounds_of(&seals(), Model::TwoWeibulls, BoundsMethod::Likelihood).unwrap();
    spans(bounds.parameter(Parameter::LateShape), 4.090_74, 9.301_74, 0.01);
}

#[test]
fn named_modes_multiply_their_reliabilities() {
    let apart = [lives(&EARLY, &WORN), lives(&WORN, &EARLY)];
    let fits = apart.each_ref().map(|data| mle(data, Model::Weibull2));
    let both = Fit::by_mode(&fits.each_ref()).unwrap().distribution.unwrap();
    let each = [0, 1].map(|mode| posterior(&apart[mode], &fits[mode], Detail::Averages).unwrap());
    let mixture = Mixture::competing(both, &each);
    for time in [100.0, 3000.0, 6000.0] {
        near(both.reliability(time), each[0].best.reliability(time) * each[1].best.reliability(time), 1e-12);
        near(mixture.reliability(time), each[0].reliability(time) * each[1].reliability(time), 5e-3);
    }
    // At 100 h wear-out adds nothing, so the bounds are those of the early mode.
    let own =
        apart.each_ref().map(|data| Arc::new(bounds_of(data, Model::Weibull2, BoundsMethod::Likelihood).unwrap()));
    let (want, bounds) = (own[0].reliability(100.0).unwrap(), Bounds::by_mode(both, own.to_vec()));
    spans(bounds.reliability(100.0), want.lower, want.upper, 1e-5);
    near(bounds.time_at(want.lower).unwrap().lower, 100.0, 1e-4);
}
