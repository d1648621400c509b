//! Slow links, colleagues and long jobs.

use super::Driver;
use crate::tui::app::Errand;
use crate::tui::background::Lane;
use std::fs;
use std::path::PathBuf;

const SHIP: &str = "format: 1\nname: Ship\nassets:\n  - {tag: A, name: Pump}\n  - {tag: B, name: Fan}\n";

fn file(driver: &Driver) -> PathBuf {
    driver.app.session.document().file.clone().unwrap()
}

fn saved(driver: &Driver) -> String {
    fs::read_to_string(file(driver)).unwrap()
}

#[test]
fn a_false_escape_gives_the_prompt_back() {
    let mut driver = Driver::text(SHIP);
    driver.keys(":set assets[A].name=Fed{Esc}").app.take_back_escape();
    assert_eq!(driver.keys("{Left}e{Enter}").value("assets[A].name"), "Feed");
    driver.keys("2/Fan{Esc}").app.take_back_escape();
    assert!(!driver.screen().contains("Feed"));
    driver.keys("{Esc}j").app.take_back_escape();
    assert!(driver.app.layers.is_empty());
}

#[test]
fn saving_in_a_form_writes_at_once_and_leaves_later_edits_unsaved() {
    let mut driver = Driver::text(SHIP);
    driver.keys(":set assets[A].name=Mine{Enter}2{Enter}");
    fs::write(file(&driver), SHIP.replace("Fan", "Theirs")).unwrap();
    driver.keys("w").shows("with someone else's changes");
    let both = SHIP.replace("Fan", "Theirs").replace("Pump", "Mine");
    assert_eq!((saved(&driver), driver.app.layers.len()), (both.clone(), 1));
    driver.keys(":set assets[A].name=Later{Enter}{Esc}").shows("Theirs").shows("what-if: 1 change");
    assert_eq!(saved(&driver), both);
    assert_eq!(saved(driver.keys("w")), both.replace("Mine", "Later"));
}

#[test]
fn a_clash_is_asked_about_over_a_form() {
    let mut driver = Driver::text(SHIP);
    driver.keys(":set assets[A].name=Mine{Enter}2{Enter}");
    fs::write(file(&driver), SHIP.replace("Pump", "Theirs")).unwrap();
    driver.keys("w").shows("The file now has: Theirs").keys("m");
    assert_eq!(saved(&driver), SHIP.replace("Pump", "Mine"));
}

#[test]
fn a_long_export_holds_up_neither_a_save_nor_a_key_and_quitting_asks() {
    let mut driver = Driver::text(SHIP);
    driver.keys(":set assets[A].name=Mine{Enter}");
    let (finish, finished) = std::sync::mpsc::channel::<()>();
    driver.app.in_lane(Lane::Export, "Exporting", move |_| {
        finished.recv().ok();
        Box::new(|_| {})
    });
    ["w", "q"].iter().for_each(|key| driver.app.press(key.parse().unwrap()));
    assert!(saved(&driver).contains("Mine") && !driver.app.errands.contains(&Errand::Quit));
    drop(finish);
    driver.shows("An export is still being written");
}
