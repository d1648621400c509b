//! Which of a stock list's columns are its stock and its price.

use super::identity::find;
use super::part_names::field;
use super::{Basis, Column, sample::Sample};
use crate::import::Field::{Extra, Price, Stock};

impl Sample<'_> {
    /// Only one column is the stock. Where two have the same claim, as `ROB new` and `ROB used` do, the user says which count.
    pub fn settle_stock_list(&self, columns: &mut [Column], chosen: &[bool]) {
        let weight = |at: usize| field(&self.headings[at], &self.contents[at], self.rows.len()).map_or(0.0, |it| it.1);
        let mut stocks: Vec<_> = (0..columns.len()).filter(|&at| columns[at].field == Stock && !chosen[at]).collect();
        stocks.sort_by(|&a, &b| weight(b).total_cmp(&weight(a)));
        stocks.iter().skip(1).for_each(|&at| columns[at].field = Extra);
        match stocks[..] {
            [best, next, ..] if weight(best) == weight(next) && self.contents[best].filled > 0 => stocks
                .iter()
                .filter(|&&at| weight(at) == weight(best))
                .for_each(|&at| columns[at].basis = Basis::Contested),
            [best, _, ..] if weight(best) < 0.8 => columns[best].basis = Basis::Values,
            _ => {}
        }
        if let Some(price) = find(columns, Price).filter(|&at| !chosen[at] && weight(at) < 0.9) {
            // In andal's own table of stores, `cost` is that of the whole order.
            match self.find_header("voyage_needed") {
                Some(_) => columns[price].field = Extra,
                None => columns[price].basis = Basis::Values,
            }
        }
    }
}
