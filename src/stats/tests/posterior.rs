//! A fitted life averaged over what its data leaves open.

use super::{SIXTEEN, lives, mle, near};
use crate::stats::{Detail, LifeData, Mixture, Model, posterior, quadrature, weibayes};

fn averaged(data: &LifeData, model: Model) -> Mixture {
    posterior(data, &mle(data, model), Detail::Averages).unwrap()
}

#[test]
fn gauss_rules_have_the_moments_of_their_distributions() {
    let moment = |nodes: &[quadrature::Node], power| nodes.iter().map(|it| it.weight * it.at.powi(power)).sum::<f64>();
    near(moment(&quadrature::normal(4), 6), 15.0, 1e-9);
    // Γ(a + 3) / (Γ(a)·a³)
    near(moment(&quadrature::gamma(0.5, 10), 3), 15.0, 1e-8);
    near(moment(&quadrature::gamma(1e9, 3), 3), 1.0 + 3e-9, 1e-11);
    near(moment(&quadrature::condensed(&quadrature::normal(12), 3), 4), 3.0, 1e-8);
}

/// The mean of (S / (S + tᵝ))ʳ under the weight β^(r−2)·Π t^(β−1) / Sʳ, on a grid of 8,000 shapes in NumPy.
#[test]
fn a_weibull_matches_its_integral() {
    let twelve = [31., 38., 48., 50., 51., 61., 66., 72., 75., 81., 84., 87.];
    for (data, want) in [
        (lives(&[50., 80., 130.], &[]), [0.283_618, 8.470_28, 85.196_2]),
        (lives(&[12., 60., 170.], &[180.; 30]), [0.103_597, 50.018_8, 11_885.4]),
        (lives(&[50., 80., 130., 95., 110., 70.], &[60., 140.]), [11.801_4, 31.401_7, 100.765]),
        (lives(&twelve, &[]), [16.628_6, 28.882_7, 62.540_3]),
    ] {
        let life = averaged(&data, Model::Weibull2);
        for (reliability, time) in [0.99, 0.95, 0.5].into_iter().zip(want) {
            near(life.unreliability(time), 1.0 - reliability, 0.01);
        }
        near(life.time_at(0.95), want[1], 0.005);
    }
}

#[test]
fn a_normal_gives_students_prediction_limit() {
    let data = lives(&[112., 131., 152., 169., 193., 249.], &[]);
    // mean − t(0.95, 5)·s·√(1 + 1/6)
    near(averaged(&data, Model::Normal).unreliability(61.274_57), 0.05, 0.01);
}

#[test]
fn a_known_shape_has_a_closed_form() {
    let data = lives(&[30.0], &[40.0]);
    near(averaged(&data, Model::Exponential).reliability(20.0), 70.0 / 90.0, 1e-6);
    let assumed = posterior(&data, &weibayes(&data, 2.0, 0.9), Detail::Averages).unwrap();
    near(assumed.reliability(20.0), 2500.0 / 2900.0, 1e-6);
    let unfailed = lives(&[], &[40.0]);
    assert!(weibayes(&unfailed, 2.0, 0.9).is_only_a_bound());
    assert_eq!(posterior(&unfailed, &weibayes(&unfailed, 2.0, 0.9), Detail::Averages), None);
}

#[test]
fn an_exponentials_location_gives_the_exact_chance_of_a_new_least() {
    // The next of n + 1 lives is the shortest one time in n + 1.
    let data = lives(&SIXTEEN, &[]);
    near(averaged(&data, Model::Exponential2).unreliability(SIXTEEN[0]), 1.0 / 17.0, 0.05);
}

#[test]
fn more_of_the_same_data_brings_every_model_to_its_best_fit() {
    for model in [Model::Weibull2, Model::Weibull3, Model::Normal, Model::Lognormal] {
        let data = lives(&SIXTEEN, &[]);
        let (few, many) = (averaged(&data, model), averaged(&data.repeated(1000), model));
        assert!(few.time_at(0.99) <= few.best.time_at(0.99), "{model:?}");
        near(many.time_at(0.95), many.best.time_at(0.95), 1e-3);
    }
}
