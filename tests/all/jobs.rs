//! Logging readings, jobs and deferrals from the command line.

use crate::folder::Folder;

const SHIP: &str = "format: 1
name: Ship
assets:
  - tag: P
    jobs:
      - {name: Clean, every: 3 mo, last: {date: 2026-01-01}}
      - {name: Run, kind: test, every: 1 w, last: {date: 2026-05-30}}
      - {name: Strip, kind: overhaul, every: 2 y, includes: [Clean]}
events:
  - {date: 2026-05-01, tag: P, kind: reading, counter: 100}
";

fn log(folder: &Folder, status: i32, rest: &str) -> String {
    folder.run(status, &format!("log p.yaml P {rest} --as-of 2026-06-01"))
}

#[test]
fn what_cannot_be_logged_says_why_and_leaves_the_file_alone() {
    let folder = Folder::with(&[("p.yaml", SHIP)]);
    for (rest, cause) in [
        ("reading --counter 99", "100 h on 2026-05-01"),
        ("reading", "needs `counter`"),
        ("done", "--job"),
        ("done --job Claen", "did you mean `Clean`?"),
        ("deferral --job Clean --until 2026-07-01", "--note"),
        ("deferral --job Run --until 2026-06-03 --note x", "would change nothing"),
    ] {
        assert!(log(&folder, 1, rest).contains(cause), "{rest}");
    }
    assert_eq!(folder.read("p.yaml").unwrap(), SHIP);
}

#[test]
fn a_job_that_is_done_is_logged_as_its_kind_and_reaches_the_calendar() {
    let folder = Folder::with(&[("p.yaml", SHIP)]);
    log(&folder, 0, "done --job strip --counter 400");
    log(&folder, 0, "reading --counter 0 --new-meter");
    assert!(folder.read("p.yaml").unwrap().contains("kind: replacement, job: Strip, counter: 400}"));
    let calendar = folder.run(0, "report p.yaml --format ics --as-of 2026-06-01");
    let count = |text: &str| calendar.matches(text).count();
    assert_eq!((count("SUMMARY:Clean: P"), count("SUMMARY:Weekly routines: 1 job"), count("BEGIN:VEVENT")), (4, 1, 5));
}
