//! Units that were first watched at some age. Fits and steps are those of SurPyval 0.30 with `tl=`.

use super::{between, bounds_of, has_parameters, lives, mle, near, spans};
use crate::stats::Outcome::{self, Failed, Suspended};
use crate::stats::{BoundsMethod, Distribution, Estimator, LifeData, Model, Observation, Parameter, Progress, Status};
use crate::stats::{anderson_darling, fit, is_rejected, kaplan_meier, outliers, plot_points, weibayes};

fn entered(rows: &[(f64, Outcome)]) -> LifeData {
    LifeData::new(rows.iter().map(|&(entry, outcome)| Observation { outcome, count: 1, entry }).collect()).unwrap()
}

fn twelve() -> LifeData {
    let failed = [(28., 31.), (35., 44.), (40., 52.), (41., 47.), (0., 18.), (20., 66.), (0., 41.), (5., 35.)];
    let running = [(30., 38.), (45., 60.), (0., 25.), (10., 57.)];
    let (failed, running) = (failed.map(|(a, t)| (a, Failed(t))), running.map(|(a, t)| (a, Suspended(t))));
    entered(&[&failed[..], &running].concat())
}

#[test]
fn every_model_matches_surpyval() {
    for (model, want, log_likelihood) in [
        (Model::Weibull2, &[2.516_271, 46.747_377][..], -33.482_771_3),
        (Model::Lognormal, &[3.642_214, 0.454_933_6], -33.500_808_9),
        (Model::Normal, &[40.961_617, 18.241_781], -33.629_420_4),
        (Model::Exponential, &[8.0 / 260.0], -35.849_920_7),
    ] {
        has_parameters(&mle(&twelve(), model), want, 2e-5);
        near(mle(&twelve(), model).log_likelihood.unwrap(), log_likelihood, 1e-8);
    }
    let fisher = bounds_of(&twelve(), Model::Weibull2, BoundsMethod::Fisher).unwrap();
    spans(fisher.parameter(Parameter::Shape), 1.414_611_5, 4.475_873, 1e-4);
    // Past the location of 18 the units were watched for 185 in all.
    has_parameters(&mle(&twelve(), Model::Exponential2), &[8.0 / 185.0, 18.0], 1e-9);
}

#[test]
fn simulated_bounds_are_close_to_the_likelihoods() {
    let b10 = |method| bounds_of(&twelve(), Model::Weibull2, method).unwrap().time_at(0.5).unwrap();
    let likelihood = b10(BoundsMethod::Likelihood);
    spans(Some(b10(BoundsMethod::Simulation)), likelihood.lower, likelihood.upper, 0.15);
}

#[test]
fn kaplan_meier_counts_only_those_that_have_entered() {
    let steps = kaplan_meier(&twelve(), None);
    assert_eq!(steps.len(), 8);
    for (step, want) in steps.iter().zip([0.2, 0.333_333, 0.466_667, 0.573_333, 0.658_667, 0.726_933, 0.795_2, 1.0]) {
        near(step.unreliability, want, 2e-6);
    }
}

#[test]
fn inspections_take_entry_ages_too() {
    let found = [(0., 10., 20.), (12., 20., 30.), (0., 15., 30.), (22., 30., 45.), (12., 25., 45.), (35., 40., 60.)];
    let mut rows = found.map(|(entry, start, end)| (entry, between(start, end))).to_vec();
    rows.extend([(0., Suspended(30.)), (22., Suspended(60.)), (0., between(5., 15.))]);
    let data = entered(&rows);
    has_parameters(&mle(&data, Model::Weibull2), &[1.473_285, 30.886_925], 2e-5);
    let steps = kaplan_meier(&data, None);
    assert_eq!(Vec::from_iter(steps.iter().map(|step| step.time)), [12.0, 22.0, 45.0]);
    steps.iter().zip([0.5, 0.75, 0.9375]).for_each(|(step, want)| near(step.unreliability, want, 1e-3));
}

#[test]
fn ages_that_nobody_watched_are_bridged_by_the_model_and_stop_a_regression() {
    let data = entered(&[(10., Failed(20.)), (10., Failed(30.)), (10., Suspended(40.))]);
    let life = Distribution::Exponential { rate: 0.05, location: 0.0 };
    near(kaplan_meier(&data, Some(&life))[0].unreliability, 1.0 - (-0.5_f64).exp() * 2.0 / 3.0, 1e-12);
    let from_new = plot_points(&lives(&[20., 30.], &[40.]), None)[1].unreliability;
    near(plot_points(&data, Some(&life))[1].unreliability, 1.0 - (-0.5_f64).exp() * (1.0 - from_new), 1e-12);
    let regression = fit(&data, Model::Weibull2, Estimator::Rrx);
    assert!(regression.reason.unwrap().contains("no part was watched"));
    assert_eq!(fit(&twelve(), Model::Weibull2, Estimator::Rrx).status, Status::Ok);
}

#[test]
fn weibayes_counts_only_the_time_watched() {
    has_parameters(&weibayes(&entered(&[(30., Failed(50.))]), 2.0, 0.9), &[2.0, 40.0], 1e-10);
    has_parameters(&weibayes(&entered(&[(30., Suspended(50.))]), 2.0, 0.9), &[2.0, 40.0 / 10_f64.ln().sqrt()], 1e-10);
}

#[test]
fn a_hazard_that_falls_faster_than_any_weibulls_has_no_fit() {
    let data = entered(&[(10., Failed(10.1)), (10., Failed(10.3)), (10., Failed(11.)), (10., Suspended(900.))]);
    let weibull = mle(&data, Model::Weibull2);
    assert!(weibull.status == Status::NoMaximum && weibull.reason.unwrap().contains("entry ages"));
}

#[test]
fn the_tests_of_fit_do_not_miss_the_young_failures_that_could_not_be_seen() {
    // Even quantiles of a Weibull of shape 3 and scale 100, given survival to 90.
    let time = |k: u8| 100.0 * (0.729 - (1.0 - (f64::from(k) + 0.5) / 40.0).ln()).cbrt();
    let data = entered(&Vec::from_iter((0..40).map(|k| (90.0, Failed(time(k))))));
    let weibull = mle(&data, Model::Weibull2);
    assert!(anderson_darling(&data, &weibull, &Progress::default()).unwrap().p_value.unwrap() > 0.5);
    assert!(outliers(&data, &weibull).is_empty());
    let bunched = entered(&Vec::from_iter((0..40).map(|k| (5.0, Failed(time(k))))));
    assert!(is_rejected(&bunched, &mle(&bunched, Model::Exponential)));
}

#[test]
fn an_entry_must_come_before_the_end() {
    for entry in [-1.0, 5.0, 6.0, f64::NAN] {
        assert!(LifeData::new(vec![Observation { outcome: Failed(5.0), count: 1, entry }]).is_err(), "{entry}");
    }
    assert_eq!(entered(&[(3., between(0., 9.))]), entered(&[(3., between(3., 9.))]));
}
