//! One option from each of many lists, for the least total cost within a budget: a multiple-choice knapsack.

/// Only so many lists, those nearest to changing, are searched in full; and only so many partial answers are kept.
const CORE_LISTS: usize = 40;
const CORE_STATES: usize = 600;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Offer {
    pub spending: f64,
    /// What is made least.
    pub cost: f64,
}

/// Keeps the entries that no other beats in both spending and cost, least spending first, thinned evenly to `most`.
pub fn keep_efficient<T>(entries: &mut Vec<T>, most: usize, offer: impl Fn(&T) -> Offer) {
    entries
        .sort_by(|a, b| offer(a).spending.total_cmp(&offer(b).spending).then(offer(a).cost.total_cmp(&offer(b).cost)));
    let mut least = f64::INFINITY;
    entries.retain(|entry| {
        let is_better = offer(entry).cost < least;
        least = least.min(offer(entry).cost);
        is_better
    });
    let (all, mut place) = (entries.len(), 0..);
    let stride = all.div_ceil(most).max(1);
    entries.retain(|_| place.next().is_some_and(|place| place % stride == 0 || place + 1 == all));
}

/// A move along one list's convex hull.
#[derive(Clone, Copy, Debug)]
pub struct Step {
    pub list: usize,
    pub from: usize,
    pub to: usize,
    /// The cost saved for each unit spent.
    saving: f64,
}

pub struct Knapsack {
    lists: Vec<Vec<Offer>>,
    /// From every list's first option to its last, the best value first.
    pub steps: Vec<Step>,
}

fn hull(list: usize, offers: &[Offer]) -> Vec<Step> {
    let step = |from: usize, to: usize| Step {
        list,
        from,
        to,
        saving: (offers[from].cost - offers[to].cost) / (offers[to].spending - offers[from].spending),
    };
    let mut steps: Vec<Step> = Vec::new();
    for to in 1..offers.len() {
        let mut next = step(to - 1, to);
        while let Some(last) = steps.pop_if(|last| last.saving < next.saving) {
            next = step(last.from, to);
        }
        steps.push(next);
    }
    steps
}

impl Knapsack {
    /// Each list must be as `keep_efficient` leaves it, and not empty.
    pub fn new(lists: Vec<Vec<Offer>>) -> Self {
        let mut steps: Vec<_> = lists.iter().enumerate().flat_map(|(list, offers)| hull(list, offers)).collect();
        steps.sort_by(|a, b| b.saving.total_cmp(&a.saving));
        Self { lists, steps }
    }

    /// The place of each list's option. Under the least possible spending, each has its first.
    ///
    /// The steps are taken while they fit. At the rate of the first that does not, every other option has a loss, and
    /// only those that lose less than the unspent money is worth can improve the answer. These are then searched.
    pub fn within(&self, budget: f64) -> Vec<usize> {
        let mut chosen = vec![0; self.lists.len()];
        let mut left = budget - self.lists.iter().map(|offers| offers[0].spending).sum::<f64>();
        for step in &self.steps {
            let extra = self.lists[step.list][step.to].spending - self.lists[step.list][step.from].spending;
            if extra > left {
                self.spend_the_rest(&mut chosen, left, step.saving);
                break;
            }
            (chosen[step.list], left) = (step.to, left - extra);
        }
        chosen
    }

    fn spend_the_rest(&self, chosen: &mut [usize], left: f64, rate: f64) {
        let change = |list: usize, to: usize| {
            let (old, new) = (self.lists[list][chosen[list]], self.lists[list][to]);
            Offer { spending: new.spending - old.spending, cost: new.cost - old.cost }
        };
        let loss = |change: Offer| change.cost + rate * change.spending;
        let least_loss = |list: usize| {
            let others = (0..self.lists[list].len()).filter(|&to| to != chosen[list]);
            Some((others.map(|to| loss(change(list, to))).reduce(f64::min)?, list))
        };
        let mut core: Vec<_> = (0..self.lists.len()).filter_map(least_loss).collect();
        core.sort_by(|a, b| a.0.total_cmp(&b.0));
        core.truncate(CORE_LISTS);

        // Each state has its total change, the state that it came from, and the option that it took.
        let mut stages = vec![vec![(Offer::default(), 0, 0)]];
        let mut best = (0.0, 0, 0);
        for (stage, &(_, list)) in core.iter().enumerate() {
            let is_hopeful = |change: Offer| loss(change) <= rate * left + best.0;
            let options = (0..self.lists[list].len()).map(|to| (to, change(list, to))).filter(|it| is_hopeful(it.1));
            let extend = |(to, own): (usize, Offer)| {
                stages[stage].iter().enumerate().map(move |(from, (sum, ..))| {
                    (Offer { spending: sum.spending + own.spending, cost: sum.cost + own.cost }, from, to)
                })
            };
            let mut states: Vec<_> = options.flat_map(extend).filter(|state| is_hopeful(state.0)).collect();
            keep_efficient(&mut states, CORE_STATES, |state| state.0);
            if let Some(at) = states.iter().rposition(|(sum, ..)| sum.spending <= left && sum.cost < best.0) {
                best = (states[at].0.cost, stage + 1, at);
            }
            stages.push(states);
        }
        let (_, last, mut at) = best;
        for stage in (0..last).rev() {
            (_, at, chosen[core[stage].1]) = stages[stage + 1][at];
        }
    }
}
