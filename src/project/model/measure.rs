//! Wear that is measured at inspections.

use super::Asset;
use compact_str::CompactString;

#[derive(Clone, Debug)]
pub struct Measure {
    pub name: CompactString,
    pub unit: CompactString,
    pub new: Option<f64>,
    pub limit: f64,
}

impl Asset {
    pub fn measures(&self) -> impl Iterator<Item = Measure> {
        self.node.at("measures").items().iter().filter_map(|node| {
            Some(Measure {
                name: node.at("name").to_text().trim().into(),
                unit: node.at("unit").to_text(),
                new: node.at("new").as_number(),
                limit: node.at("limit").as_number()?,
            })
        })
    }
}
