//! The knapsack against trying every choice.

use super::seeded;
use crate::models::{Knapsack, Offer, keep_efficient};
use rand::RngExt;

fn least_cost(lists: &[Vec<Offer>], budget: f64) -> f64 {
    let Some((first, rest)) = lists.split_first() else { return 0.0 };
    let affordable = first.iter().filter(|offer| offer.spending <= budget);
    affordable.map(|offer| offer.cost + least_cost(rest, budget - offer.spending)).fold(f64::INFINITY, f64::min)
}

#[test]
fn the_choice_costs_no_more_than_the_best_of_all() {
    let mut random = seeded();
    for _ in 0..300 {
        let mut offer = |_| Offer { spending: random.random_range(0.0..100.0), cost: random.random_range(0.0..500.0) };
        let all = Vec::from_iter((0..6).map(|_| Vec::from_iter((0..5).map(&mut offer))));
        let mut lists = all.clone();
        lists.iter_mut().for_each(|list| keep_efficient(list, usize::MAX, |offer| *offer));
        let budget = lists.iter().map(|list| list[0].spending).sum::<f64>() + random.random_range(0.001..200.0);
        let chosen = Knapsack::new(lists.clone()).within(budget);
        let total = |of: fn(&Offer) -> f64| chosen.iter().zip(&lists).map(|(&at, list)| of(&list[at])).sum::<f64>();
        assert!(total(|offer| offer.spending) <= budget + 1e-9);
        assert!(total(|offer| offer.cost) <= least_cost(&all, budget) + 1e-9, "{all:?} within {budget}");
    }
}
