use crate::tables::tests::{ship, shown, table};

fn stores(project: &str, keys: &str) -> String {
    let table = table(&ship(project), "stores");
    Vec::from_iter(keys.split(' ').map(|key| shown(&table, "", key))).join(" | ")
}

#[test]
fn a_part_is_pooled_over_its_users() {
    // Poisson at 95%: a mean of 1.8 needs 4, one of 0.18 or 0.252 needs 1, and 1 is enough up to a mean of 0.35536.
    let pumps = Vec::from_iter((0..6).map(|pump| format!("{{tag: P{pump}, mtbf: 1000 d, part: kit}}"))).join(", ");
    let project = format!(
        "method: {{horizon: 300 d}}\nparts: {{kit: {{price: 10, stock: 1, lead_time: 6 w}}}}\nassets: [{pumps}]"
    );
    assert_eq!(
        stores(&project, "demand needed voyage_demand voyage_needed reorder_at order cost order_by evidence"),
        "1.8 | 4 | 0.18 | 1 | 1 | 3 | 30 | 2024-01-19 | stated"
    );
    assert_eq!(shown(&table(&ship(&project), "orders"), "", "for_voyage"), "0");
}

#[test]
fn jobs_add_their_parts_and_one_that_includes_another_takes_them_once() {
    let project = "method: {horizon: 360 d}\nparts: {filter: {stock: 20}, oil: {}, unused: {stock: 1}}
assets:
- tag: E
  jobs:
  - {name: Small, every: 30 d, last: {date: 2024-01-01}, uses: {filter: 1, oil: 2.5}}
  - {name: Large, every: 90 d, last: {date: 2024-01-01}, uses: {filter: 2}, includes: [Small]}";
    assert_eq!(stores(project, "demand order"), "16 30 0 | 0 30 0");
}

#[test]
fn a_replacement_that_names_its_own_part_does_not_take_it_twice() {
    let project = "parts: {kit: {}}
assets: [{tag: P, part: kit, jobs: [{name: Renew, kind: replace, every: 3 mo, last: {date: 2023-12-31}, uses: {kit: 2}}]}]";
    assert_eq!(stores(project, "needed"), "8");
}

#[test]
fn tentative_advice_enters_no_stock_until_it_is_adopted() {
    let project = |interval: &str| {
        let life = "life: {fit: weibull2, failures: [900, 1000, 1100]}";
        format!(
            "method: {{horizon: 2 y}}\nparts: {{kit: {{}}}}\nassets: [{{tag: P, part: kit, {life}{interval}}}]\nevents: [{{date: 2024-01-01, tag: P, kind: installed}}]"
        )
    };
    let demand = |interval| stores(&project(interval), "demand").parse::<f64>().unwrap();
    assert!(demand("") < 0.2 && demand(", interval: 700 d") >= 1.0);
    assert_eq!(stores(&project(""), "evidence"), "tentative");
}

#[test]
fn a_user_with_no_failures_on_record_gives_no_figure() {
    assert_eq!(stores("parts: {kit: {stock: 1}}\nassets: [{tag: P, part: kit}]", "needed order"), "- | -");
}

#[test]
fn a_machine_is_no_spare_but_its_part_is_stocked() {
    let project = ship(
        "parts: {kit: {}}
assets:
- {tag: ENGINE, mtbf: 20 d}
- {tag: VALVE, parent: ENGINE, mtbf: 100 d}
- {tag: PUMP, mtbf: 100 d, repaired: true, part: kit}",
    );
    assert_eq!(shown(&table(&project, "spares"), "", "stock"), "- 7 -");
    assert_eq!(shown(&table(&project, "stores"), "", "needed"), "7");
    assert_eq!(
        shown(&table(&project, "voyage"), "scope:item", "action"),
        "may need repair carry a spare may need repair"
    );
}
