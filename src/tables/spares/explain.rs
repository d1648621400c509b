//! Demand and stock.

use crate::analysis::Analysis;
use crate::analysis::item::outlook::Basis;
use crate::project::model::AssetId;
use crate::tables::explain::{exact, setting};
use crate::tables::plan::explain::which_interval;
use crate::tables::voyage::explain::basis;
use crate::text::number::{money, percent};

pub fn spares(analysis: &Analysis, id: AssetId) -> Vec<String> {
    let (Some(spare), method) = (analysis.spare(id), &analysis.settings().method) else { return Vec::new() };
    let demand = spare.demand;
    let Some(outlook) = spare.outlook else {
        let planned = format!(
            "{} planned replacements in {}. With no life or MTBF, nothing is allowed for failures.",
            exact(demand.mean),
            method.horizon
        );
        return [vec![planned], which_interval(analysis, id)].concat();
    };
    let how = match outlook.basis {
        Basis::Mtbf if spare.interval.is_none() => {
            format!(
                "Poisson, with mean horizon / MTBF = {} / {}.",
                exact(analysis.settings().days(method.horizon)),
                exact(outlook.life.mean())
            )
        }
        _ => "Each part serves until it fails or reaches its interval, and then the next is fitted.".into(),
    };
    let lines = vec![
        format!(
            "Expected use = {} planned + {} by failure = {}",
            exact(demand.mean - demand.failures),
            exact(demand.failures),
            exact(demand.mean)
        ),
        how,
        format!(
            "{} is the least stock that lasts with a chance of {} or more ({}).",
            demand.stock,
            percent(method.service_level),
            setting(analysis, "method.service_level")
        ),
        String::new(),
        format!("The horizon is {} ({}).", method.horizon, setting(analysis, "method.horizon")),
    ];
    [lines, which_interval(analysis, id), basis(analysis, id, &outlook)].concat()
}

pub fn stock_cost(analysis: &Analysis, id: AssetId) -> Vec<String> {
    let item = analysis.of(id);
    let Some((spare, price)) = analysis.spare(id).zip(item.price()) else {
        return vec!["It has no price; give it cost.part.".into()];
    };
    let priced = item.asset.cost.as_ref().is_some_and(|cost| cost.part.is_some());
    vec![
        format!(
            "Cost = stock × price = {} × {} = {}",
            spare.demand.stock,
            money(price),
            money(spare.demand.stock as f64 * price)
        ),
        if priced {
            "The price is cost.part."
        } else {
            "With no cost.part, the price is the whole planned cost, labour included."
        }
        .into(),
    ]
}
