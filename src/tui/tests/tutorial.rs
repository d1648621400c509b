//! Plays docs/tutorial.md: each row's keys are pressed, and what it says the reader sees must be on the screen.

use super::Driver;
use crate::tui::Source;

const TUTORIAL: &str = include_str!("../../../docs/tutorial.md");

fn code_spans(cell: &str) -> impl Iterator<Item = &str> {
    cell.split('`').skip(1).step_by(2)
}

#[test]
fn the_tutorial_is_true() {
    let folder = tempfile::tempdir().unwrap();
    let worksheet = TUTORIAL.split("```").find_map(|block| block.strip_prefix("csv\n")).unwrap();
    std::fs::write(folder.path().join("pump.csv"), worksheet).unwrap();
    // Tests share one working folder, so the files that the reader names get full paths.
    let placed = |name: &str| folder.path().join(name).display().to_string();

    let mut driver = Driver::open(&Source::Start, None);
    let mut steps = 0;
    for row in TUTORIAL.lines().filter(|line| line.starts_with("| ") && line.contains('`')) {
        let [_, _, keys, seen, _] = row.split('|').collect::<Vec<_>>()[..] else { panic!("{row}") };
        for word in code_spans(keys) {
            match word {
                "Enter" if driver.screen().contains("Save as") => {
                    driver.shows(": pump.yaml").keys(&placed("pump.yaml")).keys("{Enter}")
                }
                "Enter" | "Esc" | "Tab" => driver.keys(&format!("{{{word}}}")),
                "pump.csv" => driver.keys(&placed(word)),
                _ => driver.keys(word),
            };
        }
        let screen = driver.screen().replace(&placed(""), "");
        for text in code_spans(seen) {
            assert!(screen.contains(text), "{text:?} is not on the screen after{keys}:\n{screen}");
        }
        steps += 1;
    }
    assert_eq!(steps, 18);
    assert!(std::fs::read_to_string(placed("pump.html")).unwrap().contains("Cooling pump"));
    assert_eq!(Driver::open(&Source::File(placed("pump.yaml").into()), None).project().scenario_names().count(), 2);
}
