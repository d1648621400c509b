//! Published figures, and cases solved by an independent program.

use super::super::advice::Conflict;
use super::super::{Advice, Policy, advise};
use super::{assert_near, goal, number, part, weibull};

#[test]
fn independently_solved_intervals() {
    let cases: Vec<serde_json::Value> =
        serde_json::from_str(include_str!("../../../tests/data/intervals.json")).unwrap();
    for case in cases {
        let [shape, scale, location, planned, failure, interval, target] =
            ["shape", "scale", "location", "planned", "failure", "interval", "target"].map(|key| number(&case[key]));
        let (part, want) = (part(weibull(shape, scale, location), planned, failure), &case["expect"]);
        let figures = part.at(interval);
        for (key, got) in [
            ("reliability", Some(figures.reliability)),
            ("cbr_event", figures.cbr_event),
            ("cbr_navair", figures.cbr_navair),
            ("cost_per_year", figures.yearly.cost),
            ("run_to_failure_cost_per_year", part.run_to_failure().cost),
        ] {
            assert_near(got.unwrap() / number(&want[key]), 1.0, 1e-8);
        }
        let advised = |policy| advise(&part, policy, &goal(target)).interval();
        assert_eq!(
            advised(Policy::Reliability),
            want["reliability_interval"].as_f64().filter(|_| part.life.best.ages())
        );
        assert_eq!(advised(Policy::Cost), want["cost_interval"].as_f64(), "{case}");
    }
}

#[test]
fn textbook_age_replacement() {
    assert_eq!(advise(&part(weibull(2.5, 1000.0, 0.0), 1.0, 5.0), Policy::Cost, &goal(0.95)).interval(), Some(493.0));
}

#[test]
fn coolant_pump() {
    for (shape, scale, interval, planned, failure, cbr) in [
        (4.9148, 308.529, 121.0, 12100.0, 80100.0, 0.3750),
        (3.9813, 311.203, 98.0, 12100.0, 80100.0, 0.4614),
        (4.1705, 310.378, 103.0, 7550.0, 80050.0, 0.2844),
        (5.0064, 315.823, 126.0, 4550.0, 80050.0, 0.1533),
        (5.0469, 313.499, 126.0, 3550.0, 80050.0, 0.1238),
        (5.2746, 306.189, 128.0, 2625.0, 80050.0, 0.0940),
        (5.9260, 291.237, 134.0, 18675.0, 80050.0, 0.4880),
        (4.8856, 335.900, 131.0, 2550.0, 80050.0, 0.0981),
        (4.9219, 333.576, 131.0, 18175.0, 80175.0, 0.5503),
    ] {
        let part = part(weibull(shape, scale, 0.0), planned, failure);
        assert_eq!(advise(&part, Policy::Reliability, &goal(0.99)).interval(), Some(interval));
        assert_near(part.at(interval).cbr_navair.unwrap(), cbr, 5e-5);
    }
}

#[test]
fn navigation_radar() {
    for (shape, scale, location, planned, failure, interval, cbr) in [
        (7.8057, 152.2611, 130.7815, 28525e3, 33240e3, 234.0, 0.86481),
        (13.7178, 257.2974, 25.2605, 25175e3, 29890e3, 232.0, 0.84991),
        (2.8497, 17.8480, 146.0964, 4335e3, 7780e3, 152.0, 0.57572),
        (2.6984, 34.7194, 146.1252, 6950e3, 8990e3, 157.0, 0.78276),
        (3.3956, 18.4305, 149.4434, 24670e3, 27980e3, 157.0, 0.88729),
        (1.7637, 7.6597, 457.1812, 29025e3, 34375e3, 458.0, 0.84735),
        (1.6276, 6.4074, 457.2640, 6100e3, 9410e3, 458.0, 0.65848),
    ] {
        let part = part(weibull(shape, scale, location), planned, failure);
        assert_eq!(advise(&part, Policy::Reliability, &goal(0.95)).interval(), Some(interval));
        assert_near(part.at(interval).cbr_event.unwrap(), cbr, 1e-5);
    }
}

#[test]
fn compressed_air() {
    let valves = [
        (part(weibull(2.0680, 105.44, 95.19), 6908460.0, 9460000.0), 158.0, 0.710, 120.0),
        (part(weibull(1.7385, 66.2, 137.9), 4157314.0, 6045000.0), 147.0, 0.969, 149.0),
        (part(weibull(2.7846, 151.7, 102.84), 4736899.0, 5890000.0), 145.0, 0.972, 155.0),
        (part(weibull(12.476, 236.89, 45.77), 5769875.0, 7485000.0), 221.0, 0.977, 232.0),
        (part(weibull(2.2331, 6.98, 456.56), 4366467.0, 6477000.0), 457.0, 0.998, 458.0),
    ];
    let (mut planned, mut expected, mut unplanned, mut failures) = (0.0, 0.0, 0.0, 0.0);
    for (valve, published, reliability, longest) in valves.clone() {
        let figures = valve.at(published);
        assert_near(figures.reliability, reliability, 5e-4);
        assert_eq!(advise(&valve, Policy::Reliability, &goal(0.95)).interval(), Some(longest));
        planned += figures.planned_cost_per_year.unwrap();
        expected += figures.yearly.cost.unwrap();
        unplanned += valve.run_to_failure().cost.unwrap();
        failures += valve.run_to_failure().failures;
    }
    assert_near(planned, 51_222_790.0, 1.0);
    assert_near(expected, 54.0e6, 0.05e6);
    assert_near(unplanned, 53.7e6, 0.05e6);
    assert_near(failures, 7.4, 0.05);

    let non_return = advise(&valves[4].0, Policy::Margin, &goal(0.95));
    assert!(matches!(non_return, Advice::Infeasible(Conflict::MarginPastMean { .. })));
    assert_eq!(
        non_return.describe("d"),
        "No interval is feasible: the margin asks for at least 467 d, but the mean life is 462.7 d."
    );
}
