//! Listings made ahead of time.

use super::Driver;
use std::sync::Arc;
use std::time::Duration;

fn fill(driver: &mut Driver) {
    driver.app.work_ahead();
    driver.app.ahead_task.take(Duration::from_secs(60)).unwrap();
}

#[test]
fn a_view_is_kept_until_something_changes() {
    let mut driver = Driver::sample("compressed-air");
    let first = driver.keys("6").app.listing().unwrap();
    assert!(Arc::ptr_eq(&first, &driver.keys("26").app.listing().unwrap()));
    assert!(!Arc::ptr_eq(&first, &driver.keys("+26").app.listing().unwrap()));
}

#[test]
fn working_ahead_never_changes_what_is_shown() {
    let [mut ahead, mut plain] = ["coolant-pump"; 2].map(Driver::sample);
    for key in "6+12345789u6s2/pu".chars().map(String::from) {
        assert_eq!(ahead.keys(&key).screen(), plain.keys(&key).screen(), "after {key}");
        ahead.app.ahead_task.cancel();
        fill(&mut ahead);
        plain.app.cache = Default::default();
    }
}
