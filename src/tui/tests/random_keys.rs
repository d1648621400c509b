//! Thousands of random keys at random sizes: no panic, no NaN, and every edit can be undone.

use super::Driver;
use crate::project::samples::SAMPLES;
use crate::tui::Source;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64;

/// No key here writes a file, and the palette, which could, is left out. Sequences make it likely that prompts get answers which they accept.
const PRESSES: &str = "1 2 3 4 5 6 7 8 9 j j j k h l l l g G e e E + + - - a a d y m r p f R i i u c S K s n z t A P T ? / b v D \
    J F U $20%{Enter} V45{Enter}{Enter} Ayy{Enter}3d{Enter}{Enter}{Enter} \
    {Enter} {Enter} {Enter} {Enter} {Enter} {Enter} {Esc} {Esc} {Esc} {Tab} {Tab} {Tab} {Shift-Tab} {Down} {Up} {PgDn} {PgUp} \
    {Space} {Backspace} {Ctrl-r} {Ctrl-a} {Ctrl-u} 0{Enter} 1e-9{Enter} 1e14{Enter} .999{Enter} 3d{Enter} 泵é{Enter} \
    {Down}{Enter} e{Down}{Enter} e7{Enter} aX{Enter}{Enter}{Enter} f{Enter}{Enter}{Enter}";

fn hammer(source: &Source, seed: u64, presses: usize) {
    let (mut driver, mut random) = (Driver::open(source, None), Pcg64::seed_from_u64(seed));
    driver.app.around.read_only = true;
    let choices: Vec<_> = PRESSES.split_whitespace().collect();
    for _ in 0..presses {
        if random.random_ratio(1, 20) {
            driver.size = [
                (random.random_range(0..60), random.random_range(0..20)),
                (80, 24),
                (random.random_range(40..150), random.random_range(12..45)),
            ][random.random_range(0..3)];
        }
        let screen = driver.keys(choices[random.random_range(0..choices.len())]).screen();
        assert!(
            !screen.contains("NaN") && !screen.split(|c: char| !c.is_alphabetic()).any(|word| word == "inf"),
            "{screen}"
        );
    }
    while driver.app.session.undo().unwrap().is_some() {}
    assert_eq!(driver.app.session.current().root(), driver.app.session.opened().root());
}

/// `ANDAL_SEED` tries other keys.
fn seed() -> u64 {
    std::env::var("ANDAL_SEED").map_or(1, |seed| seed.parse().unwrap())
}

#[test]
fn on_every_sample() {
    std::thread::scope(|scope| {
        SAMPLES
            .iter()
            .zip(0..)
            .for_each(|(sample, n)| drop(scope.spawn(move || hammer(&Source::Sample(sample), seed() * 10 + n, 400))))
    });
}

#[test]
fn on_an_empty_project() {
    hammer(&Source::Empty, seed(), 1000);
}
