//! The `fit` table of a file whose groups are fitted apart.

use super::{Candidate, Estimate, models};
use crate::analysis::item::comparison::Comparison;
use crate::stats::{BoundsMethod, SIGNIFICANCE, groups_differ};
use crate::tables::{Format, Table};
use crate::text::{number::probability, quoted};
use std::sync::Arc;

pub type Group = (Arc<str>, Arc<Comparison>);

/// With the first `most` models of each group. `None` with no groups.
pub fn table(column: &str, groups: &[Group], most: usize, method: BoundsMethod) -> Option<Table> {
    let rows = groups.iter().flat_map(|(group, comparison)| {
        let fitted = comparison.models.iter().take(most).enumerate();
        fitted.map(|(place, fitted)| Candidate {
            place,
            group: Some(group.clone()),
            estimate: Estimate::of_fit(fitted, None, method),
        })
    });
    let table = models(&format!("Models of each group in {}", quoted(column)), &groups.first()?.1, rows.collect())
        .column("group", "Group", Format::Word, |_, row| row.group.as_deref().into())
        .follows("distribution")
        .notes(verdict(groups));
    Some(table.build())
}

fn verdict(groups: &[Group]) -> Vec<String> {
    let data = groups.iter().map(|(group, comparison)| (group, &*comparison.chosen().data));
    let (tested, thin): (Vec<_>, Vec<_>) = data.partition(|(_, data)| data.failures() > 1);
    let verdict = match groups_differ(&tested.iter().map(|(_, data)| *data).collect::<Vec<_>>()) {
        Some(p) if p < SIGNIFICANCE => {
            format!("The groups differ by more than chance explains (p {}), so keep them apart.", probability(p))
        }
        Some(p) => format!(
            "These lives show no difference between the groups (p {}); --pool fits them together.",
            probability(p)
        ),
        None => return vec!["There are too few failures to tell whether the groups differ.".into()],
    };
    let thin: Vec<_> = thin.iter().take(20).map(|(group, _)| quoted(group)).collect();
    let left_out =
        (!thin.is_empty()).then(|| format!("That leaves out the groups with under two failures: {}.", thin.join(", ")));
    [verdict].into_iter().chain(left_out).collect()
}
