//! `andal import` of 100,000 rows, from the start of the process to its end: `cargo bench --bench import`.

use divan::Bencher;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use tempfile::TempDir;

const ROWS: usize = 100_000;

fn main() {
    divan::main();
}

fn log() -> Vec<String> {
    let order = |n: usize| {
        let (day, month, year) = (1 + n % 28, 1 + n / 28 % 12, 2001 + n / 336 % 20);
        let (tag, kind, cost) = (n % 766, 1 + n % 3, n * 37 % 90_000);
        format!(
            "{n};P-{tag};PM0{kind};{day:02}.{month:02}.{year};Replace the seal of pump {tag};{cost},50;{};WC{kind}",
            n % 240
        )
    };
    table("Order;Equipment;Order type;Start date;Short text;Total cost;Downtime (min);Work centre", order)
}

fn register() -> Vec<String> {
    let item = |n: usize| {
        format!(
            "T-{n};Feed pump {n};SYS-{};rotary;{},5;C{};Rp 6.908.460;Maker {}",
            n / 100,
            1 + n % 9,
            1 + n % 3,
            n % 40
        )
    };
    table("Tag;Name;Parent;Type;MTBF (years);Consequence;Planned cost;Maker", item)
}

fn worksheet() -> Vec<String> {
    let mode = |n: usize| {
        let place = match n {
            _ if n.is_multiple_of(500) => format!("System {};Pump {}", n / 500, n / 5),
            _ if n.is_multiple_of(5) => format!(";Pump {}", n / 5),
            _ => ";".into(),
        };
        let (s, o, d) = (1 + n % 10, 1 + n % 7, 1 + n % 9);
        format!(
            "{place};Leak {};Fuel in the bilge;{s};Worn faces;{o};Daily round;{d};{};Fit an alarm",
            n % 5,
            s * o * d
        )
    };
    table("System;Component;Failure mode;Effect;Severity;Cause;Occurrence;Current controls;Detection;RPN;Action", mode)
}

fn table(header: &str, row: impl Fn(usize) -> String) -> Vec<String> {
    [header.to_string()].into_iter().chain((0..ROWS).map(row)).collect()
}

fn save_csv(folder: &TempDir, lines: &[String]) -> PathBuf {
    let file = folder.path().join("table.csv");
    std::fs::write(&file, lines.join("\n")).unwrap();
    file
}

fn save_xlsx(folder: &TempDir, lines: &[String]) -> PathBuf {
    let (file, mut book) = (folder.path().join("table.xlsx"), rust_xlsxwriter::Workbook::new());
    let sheet = book.add_worksheet();
    for (row, line) in (0..).zip(lines) {
        sheet.write_row(row, 0, line.split(';')).unwrap();
    }
    book.save(&file).unwrap();
    file
}

fn import(file: &Path, flag: &str, project: &Path) {
    let mut andal = Command::new(env!("CARGO_BIN_EXE_andal"));
    let done = andal.arg("import").arg(file).arg(flag).arg(project).stdin(Stdio::null()).output().unwrap();
    assert!(String::from_utf8_lossy(&done.stdout).contains("100,000 rows read"), "{done:?}");
    assert!(done.status.success(), "{done:?}");
}

fn into_a_new_project(bencher: Bencher, save: fn(&TempDir, &[String]) -> PathBuf, lines: &[String]) {
    let folder = TempDir::new().unwrap();
    let file = save(&folder, lines);
    bencher
        .with_inputs(|| TempDir::new().unwrap())
        .bench_refs(|target| import(&file, "-o", &target.path().join("new.yaml")));
}

#[divan::bench(sample_count = 5, sample_size = 1)]
fn log_csv(bencher: Bencher) {
    into_a_new_project(bencher, save_csv, &log());
}

#[divan::bench(sample_count = 5, sample_size = 1)]
fn log_xlsx(bencher: Bencher) {
    into_a_new_project(bencher, save_xlsx, &log());
}

#[divan::bench(sample_count = 5, sample_size = 1)]
fn register_csv(bencher: Bencher) {
    into_a_new_project(bencher, save_csv, &register());
}

#[divan::bench(sample_count = 5, sample_size = 1)]
fn worksheet_csv(bencher: Bencher) {
    into_a_new_project(bencher, save_csv, &worksheet());
}

#[divan::bench(sample_count = 5, sample_size = 1)]
fn log_into_a_project(bencher: Bencher) {
    let folder = TempDir::new().unwrap();
    let (file, project) = (save_csv(&folder, &log()), folder.path().join("ship.yaml"));
    let reset = || std::fs::write(&project, "# Our ship\nformat: 1\nname: Ship\n").unwrap();
    bencher.with_inputs(reset).bench_values(|()| import(&file, "--into", &project));
}

#[divan::bench(sample_count = 5, sample_size = 1)]
fn log_a_second_time(bencher: Bencher) {
    let folder = TempDir::new().unwrap();
    let (file, project) = (save_csv(&folder, &log()), folder.path().join("ship.yaml"));
    import(&file, "-o", &project);
    bencher.bench(|| import(&file, "--into", &project));
}
