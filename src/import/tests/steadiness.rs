//! Renaming, reordering or adding columns that do not matter gives the same project or a question, never another.

use super::*;
use crate::project::Node;
use proptest::prelude::*;
use proptest::sample::{select, subsequence};

/// Each has a column `Misc` that tells nothing.
const TABLES: [&str; 9] = [
    "Part no,Description,ROB,Unit price,Misc\nSK-100,Seal kit,2,120,a\nBR-6312,Bearing,0,45,b\nFL-90,Filter,12,8,a\nIM-150,Impeller,1,300,b",
    "Tag,Name,Parent,MTBF (h),Created on,Misc\nP-1,Pump,ER,900,2021-01-11,a\nP-2,Fan,ER,800,2021-02-11,b\nP-3,Cooler,P-1,700,2021-03-11,a\nP-4,Motor,P-1,600,2021-03-12,b",
    "Unit label,Site,MTBF (y),Misc\nCV101,North,2,a\nCV102,North,1,b\nPU201,South,4,a\nPU202,South,3,b",
    "Date,Equipment,Work type,Cost,Misc\n2025-01-05,P-1,CM,5,a\n2025-02-05,P-1,PM,6,b\n2025-03-05,P-2,CM,7,a\n2025-04-05,P-1,CM,8,b",
    "Date,Machine,Downtime (h),Remarks,Misc\n2025-01-05,BC-1,1,BD,a\n2025-02-05,BC-1,2,OPR,b\n2025-03-05,BC-2,3,BD,a\n2025-04-05,BC-1,4,OPR,b",
    "Component,Failure mode,Cause,Severity,Occurrence,Detection,Misc\nPump,Leaks,Wear,8,4,3,a\nPump,Stops,Dirt,5,3,4,b\nFan,Stops,Age,6,5,2,a\nFan,Shakes,Dust,2,7,1,b",
    "Equipment,Job,Interval,Last done,Misc\nPump,Clean,Weekly,2026-06-01,a\nPump,Overhaul,5 years,2024-01-31,b\nFan,Grease,500 h,2026-05-01,a\nFan,Test,Monthly,2026-05-20,b",
    "Date,Tag,Running hours,Misc\n2026-05-01,ME,1000,a\n2026-05-01,DG1,500,b\n2026-05-08,ME,1100,a\n2026-05-08,DG1,520,b",
    "Class,Failure mode,Failure rate (FIT),Misc\nPump,Leak,10,a\nPump,Stops,20,b\nFan,Stops,5,a\nFan,Shakes,6,b",
];

const HEADERS: [&str; 12] = [
    "Colour",
    "Shift",
    "Drawing",
    "Approver",
    "Weight (kg)",
    "Row key",
    "Export batch",
    "Sync stamp",
    "Zone",
    "Serial no",
    "Priority",
    "Vendor",
];

const VALUES: [[&str; 4]; 7] = [
    ["red", "blue", "red", "green"],
    ["1", "2", "3", "4"],
    ["12.5", "7", "300", "7"],
    ["X-11", "X-12", "X-13", "X-14"],
    ["K1", "K1", "K2", "K1"],
    ["2020-07-01", "2020-07-02", "2020-07-02", "2020-08-15"],
    ["", "see the drawing", "", ""],
];

fn without_extras(node: &Node) -> Node {
    match node {
        Node::Map(entries) => {
            Node::map(entries.iter().filter(|(key, _)| key != "extra").map(|(key, it)| (key, without_extras(it))))
        }
        Node::List(items) => Node::list(items.iter().map(without_extras)),
        other => other.clone(),
    }
}

fn project(text: &str) -> Result<Node, Problems> {
    let imported = attempt(&Workbook::from_text(text).unwrap(), &in_june(), &Project::empty("Test"))?;
    Ok(without_extras(imported.project.root()))
}

proptest! {
    #![proptest_config(proptest::test_runner::Config {
        cases: 250,
        rng_seed: proptest::test_runner::RngSeed::Fixed(14),
        failure_persistence: None,
        ..Default::default()
    })]

    #[test]
    fn unrelated_columns_change_nothing_unasked(
        table in select(&TABLES[..]),
        headers in subsequence(&HEADERS[..], 1..4).prop_shuffle(),
        values in proptest::collection::vec(select(&VALUES[..]), 3),
        order in Just((0..10).collect::<Vec<usize>>()).prop_shuffle(),
    ) {
        let mut rows: Vec<Vec<&str>> = table.lines().map(|line| line.split(',').collect()).collect();
        *rows[0].last_mut().unwrap() = headers[0];
        for (header, values) in headers[1..].iter().zip(&values) {
            rows.iter_mut().zip([header].into_iter().chain(values)).for_each(|(row, cell)| row.push(cell));
        }
        let line = |row: &Vec<&str>| order.iter().filter_map(|&at| row.get(at).copied()).collect::<Vec<_>>().join(",");
        let changed = rows.iter().map(line).collect::<Vec<_>>().join("\n");
        match project(&changed) {
            Ok(found) => prop_assert_eq!(found.show(), project(table).unwrap().show(), "\n{}", changed),
            Err(problems) => prop_assert!(problems.to_string().contains("give --"), "{}\n{}", changed, problems),
        }
    }
}
