use super::{SIXTEEN, bounds_of, counted, lives, mle, near, spans};
use crate::stats::BoundsMethod::{Fisher, Likelihood, Simulation};
use crate::stats::Outcome::{Failed, Suspended};
use crate::stats::Parameter::{Location, Mu, Rate, Scale, Shape, Sigma};
use crate::stats::{Bounds, Model, Progress, weibayes};

#[test]
fn corrected_and_simulated_bounds_match_exact_normal_theory() {
    // Student's t, χ² and the non-central t.
    for (method, tolerance) in [(Likelihood, 4e-3), (Simulation, 1.5e-2)] {
        let bounds = bounds_of(&lives(&SIXTEEN, &[]), Model::Normal, method).unwrap();
        spans(bounds.parameter(Mu), 158.618, 190.507, tolerance);
        spans(bounds.parameter(Sigma), 28.1832, 52.2910, tolerance);
        spans(bounds.time_at(0.9), 100.599, 144.896, tolerance);
    }
}

#[test]
fn an_exponentials_bounds_match_chi_square_and_f() {
    let data = lives(&SIXTEEN, &[]);
    spans(bounds_of(&data, Model::Exponential, Likelihood).unwrap().parameter(Rate), 0.003_593_25, 0.008_269_65, 1e-3);
    spans(bounds_of(&data, Model::Exponential2, Likelihood).unwrap().parameter(Location), 101.619_98, 112.0, 1e-7);
}

#[test]
fn with_nearly_all_still_running_the_shape_has_chi_square_bounds() {
    // Given r failures by a fixed age T, 2β·Σ ln(T/t) is χ² with 2r degrees of freedom.
    let mut rows = [1.0, 2.0, 4.0, 5.0, 7.0].map(|time| (Failed(time), 1)).to_vec();
    rows.push((Suspended(8.0), 1_000_000));
    let twice_sum = 2.0 * (8.0_f64.powi(5) / 280.0).ln();
    let shape = bounds_of(&counted(&rows), Model::Weibull2, Likelihood).unwrap().parameter(Shape);
    spans(shape, 3.940_299 / twice_sum, 18.307_038 / twice_sum, 1e-2);
}

#[test]
fn three_parameter_bounds_match_scipy() {
    // The extremes of the same likelihood region by constrained optimisation, and a numerical Hessian.
    let data = lives(&SIXTEEN, &[]);
    let region = bounds_of(&data, Model::Weibull3, Likelihood).unwrap();
    spans(region.parameter(Shape), 1.256_588, 6.595_982, 1e-3);
    spans(region.parameter(Location), 0.0, 111.784_875, 1e-7);
    spans(region.time_at(0.9), 105.7917, 145.4454, 1e-3);
    spans(region.reliability(150.0), 0.541_944, 0.871_258, 1e-3);
    let fisher = bounds_of(&data, Model::Weibull3, Fisher).unwrap();
    spans(fisher.parameter(Shape), 1.186_783, 4.521_698, 1e-5);
    spans(fisher.parameter(Scale), 51.700_33, 145.343_22, 1e-5);
    spans(fisher.parameter(Location), 67.103_93, 112.0, 1e-5);
}

#[test]
fn fisher_bounds_on_an_exponential_have_their_closed_form() {
    let bounds = bounds_of(&lives(&[10.0, 20.0, 30.0, 40.0], &[300.0]), Model::Exponential, Fisher).unwrap();
    let factor = (1.644_853_627_f64 / 2.0).exp();
    spans(bounds.parameter(Rate), 0.01 / factor, 0.01 * factor, 1e-7);
    spans(bounds.reliability(100.0), (-factor).exp(), (-1.0 / factor).exp(), 1e-7);
    assert_eq!(bounds.parameter(Location), None);
}

#[test]
fn bounds_on_time_and_on_reliability_are_one_curve() {
    for suspensions in [&[][..], &[90.0, 170.0, 260.0]] {
        let bounds = bounds_of(&lives(&SIXTEEN, suspensions), Model::Weibull2, Likelihood).unwrap();
        let times = bounds.time_at(0.95).unwrap();
        near(bounds.reliability(times.lower).unwrap().lower, 0.95, 1e-7);
        near(bounds.reliability(times.upper).unwrap().upper, 0.95, 1e-7);
    }
}

#[test]
fn the_ends_of_a_curve_are_certain() {
    for (model, method) in [(Model::Weibull2, Likelihood), (Model::Lognormal, Fisher), (Model::Weibull3, Likelihood)] {
        let bounds = bounds_of(&lives(&SIXTEEN, &[200.0]), model, method).unwrap();
        spans(bounds.reliability(0.0), 1.0, 1.0, 0.0);
        assert!(bounds.reliability(1e300).unwrap().upper < 1e-100);
        assert_eq!(bounds.time_at(1.0).unwrap().lower, 0.0);
        assert_eq!((bounds.reliability(f64::NAN), bounds.time_at(1.5)), (None, None));
    }
}

#[test]
fn merging_close_rows_of_large_data_leaves_the_bounds_in_place() {
    let tied: Vec<_> = SIXTEEN.iter().flat_map(|&time| [(Failed(time), 100), (Suspended(time + 1.0), 100)]).collect();
    let nudged = |shift: f64| -> Vec<f64> {
        SIXTEEN.iter().flat_map(|time| (0..100).map(move |step| time + shift + f64::from(step) * 1e-7)).collect()
    };
    let b10 = |data| bounds_of(&data, Model::Weibull2, Likelihood).unwrap().time_at(0.9);
    let want = b10(counted(&tied)).unwrap();
    spans(b10(lives(&nudged(0.0), &nudged(1.0))), want.lower, want.upper, 1e-6);
}

#[test]
fn an_assumed_shape_has_no_bounds_of_its_own() {
    let data = lives(&[10.0, 20.0, 20.0], &[]);
    let bounds = Bounds::new(&data, &weibayes(&data, 2.0, 0.9), Likelihood, 0.9, &Progress::default()).unwrap();
    assert_eq!(bounds.parameter(Shape), None);
    spans(bounds.parameter(Scale), (1800.0 / 12.591_587_f64).sqrt(), (1800.0 / 1.635_383_f64).sqrt(), 3e-3);
}

#[test]
fn an_invalid_method_gives_its_reason() {
    let gentle = lives(&[1.1, 1.3, 1.45, 1.6, 1.7, 1.85, 2.0, 2.2, 2.45, 2.8, 3.2], &[]);
    assert!(bounds_of(&gentle, Model::Weibull3, Fisher).unwrap_err().contains("shape of 2 or less"));
    assert!(bounds_of(&gentle, Model::Exponential2, Fisher).unwrap_err().contains("location"));
    assert!(bounds_of(&lives(&[4.0], &[]), Model::Weibull2, Likelihood).is_err());
}

#[test]
fn slow_work_reports_progress_and_stops_when_cancelled() {
    let data = lives(&[3.0, 5.0], &[]);
    let progress = Progress::default();
    let simulate = || Bounds::new(&data, &mle(&data, Model::Exponential), Simulation, 0.9, &progress);
    assert_eq!(simulate().unwrap().parameter(Rate), simulate().unwrap().parameter(Rate));
    assert_eq!(progress.fraction(), 1.0);
    progress.clone().cancel();
    assert!(simulate().unwrap_err().contains("cancelled"));
}
