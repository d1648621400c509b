use super::near;
use crate::stats::Distribution::{self, Exponential, Lognormal, Normal, Weibull};

fn weibull(shape: f64) -> Distribution {
    Weibull { shape, scale: 100.0, location: 0.0 }
}

/// R, F, f, h, H, time in service, mean residual life, and the chance of lasting `further`.
fn figures(life: Distribution, t: f64, further: f64) -> [f64; 8] {
    [
        life.reliability(t),
        life.unreliability(t),
        life.density(t),
        life.hazard(t),
        life.cumulative_hazard(t),
        life.time_in_service(t),
        life.mean_residual_life(t),
        life.conditional_reliability(t, further),
    ]
}

#[test]
#[rustfmt::skip]
fn figures_match_arbitrary_precision_in_the_body_and_both_tails() {
    let normal = Normal { mu: 100.0, sigma: 10.0 };
    let cases = [
        (Weibull { shape: 2.07, scale: 105.4, location: 95.2 }, 200.0, 30.0,
         [0.37222670001, 0.62777329999, 0.00726581566351, 0.0195198669609, 0.988252201694, 174.267756468, 38.4053204732, 0.508727686708]),
        (weibull(2.0), 1e-7, 1.0, [1.0, 1e-18, 2e-11, 2e-11, 1e-18, 1e-7, 88.6226924453, 0.99990000498]),
        (weibull(2.0), 1e4, 0.5, [0.0, 1.0, 0.0, 2.0, 1e4, 88.6226925453, 0.499975003749, 0.3678702443]),
        (weibull(0.05), 1e9, 1e9,
         [0.106594737147, 0.893405262853, 1.19317945656e-11, 1.11936056928e-10, 2.23872113857, 119238795.856, 2.28238473426e21, 0.924087670402]),
        (weibull(60.0), 110.0, 0.01,
         [5.82510967028e-133, 1.0, 9.67439423408e-131, 166.080894295, 304.481639541, 99.0650349911, 0.00600184208339, 0.189139437962]),
        (normal, 20.0, 70.0,
         [1.0, 6.22096057427e-16, 5.05227108354e-16, 5.05227108354e-16, 6.22096057427e-16, 20.0, 80.0, 0.841344746069]),
        (normal, 900.0, 0.1, [0.0, 1.0, 0.0, 8.00124960968, 3205.30112136, 100.0, 0.124960967982, 0.44925035947]),
        (Lognormal { mu: 4.0, sigma: 0.5 }, 80.0, 10.0,
         [0.222417749337, 0.777582250663, 0.00744876757448, 0.0334899871826, 1.50319791162, 55.1696544466, 30.1151990959, 0.713735213812]),
        (Lognormal { mu: 4.0, sigma: 0.01 }, 200.0, 0.02,
         [0.0, 1.0, 0.0, 64.9197190091, 8433.92515853, 54.6008800089, 0.0154039130441, 0.27297380062]),
    ];
    for (life, t, further, want) in cases {
        for (got, want) in figures(life, t, further).into_iter().zip(want) {
            near(got, want, 1e-10);
        }
    }
}

#[test]
fn an_exponential_forgets_its_age_once_past_its_location() {
    let life = Exponential { rate: 0.01, location: 50.0 };
    near(life.mean_residual_life(20.0), 130.0, 1e-15);
    near(life.mean_residual_life(1e9), 100.0, 1e-15);
    near(life.conditional_reliability(20.0, 130.0), (-1.0_f64).exp(), 1e-15);
    near(life.conditional_reliability(1e9, 100.0), (-1.0_f64).exp(), 1e-15);
}

fn extremes() -> Vec<Distribution> {
    let sizes = [1e-9, 1e-3, 0.5, 1.0, 3.0, 1e3, 1e9];
    let family = |size: f64| {
        [
            weibull(size),
            Weibull { shape: size, scale: 1e-4, location: 1.0 },
            Exponential { rate: size, location: 1.0 },
            Normal { mu: 100.0, sigma: size },
            Lognormal { mu: 4.0, sigma: size },
        ]
    };
    sizes.into_iter().flat_map(family).collect()
}

#[test]
fn no_figure_is_undefined_or_negative_at_any_age() {
    for life in extremes() {
        for t in [0.0, 1e-300, 1e-9, 1.0, 100.0, 100.001, 1e9, 1e300, f64::INFINITY] {
            for further in [0.0, 1e-9, 50.0, f64::INFINITY] {
                let all = figures(life, t, further);
                assert!(all.iter().all(|&figure| figure >= 0.0), "{life:?} at {t}, {further} more: {all:?}");
            }
        }
        assert!([-1.0, 0.0, 1e-300, 0.5, 1.0, 2.0].iter().all(|&r| !life.time_at(r).is_nan()), "{life:?}");
    }
}

#[test]
fn time_at_inverts_reliability() {
    for life in [weibull(0.4), weibull(9.0), Normal { mu: 90.0, sigma: 2.0 }, Lognormal { mu: 1.0, sigma: 2.0 }] {
        for reliability in [1e-200, 1e-9, 0.3, 0.9, 0.999_999] {
            near(life.reliability(life.time_at(reliability)), reliability, 1e-10);
        }
    }
}
