//! Each view on the published studies.

use super::Driver;
use insta::assert_snapshot;

#[test]
fn intervals_show_the_studys_figures_and_mark_a_what_if() {
    let mut driver = Driver::sample("compressed-air");
    driver.keys("6je147{Enter}").shows("204 d→147 d").shows("0.369→0.969").shows("149 d");
    assert_snapshot!(driver.screen());
}
