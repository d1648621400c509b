//! The chance that at least k of n independent members work, and how much each one matters.

/// Counts less likely than this are dropped, which keeps a group of n to about √n counts.
const NEGLIGIBLE: f64 = 1e-25;

/// Returns the group's R, and replaces each member's R with the derivative of the group's R by it.
pub(super) fn at_least(needs: usize, members: &mut [f64]) -> f64 {
    if needs >= members.len() {
        product_of_others(members)
    } else if needs <= 1 {
        let any = members.iter().fold(0.0, |any, r| any + (1.0 - any) * r);
        members.iter_mut().for_each(|r| *r = 1.0 - *r);
        product_of_others(members);
        any
    } else {
        vote(needs, members)
    }
}

/// Returns the product, and replaces each factor with the product of the others. A factor may be zero.
fn product_of_others(factors: &mut [f64]) -> f64 {
    let mut product = 1.0;
    let before: Vec<f64> = factors
        .iter()
        .map(|factor| {
            let before = product;
            product *= factor;
            before
        })
        .collect();
    let mut after = 1.0;
    for (factor, before) in factors.iter_mut().zip(before).rev() {
        (*factor, after) = (before * after, after * *factor);
    }
    product
}

/// The distribution of a whole number, such as how many members work.
#[derive(Clone)]
pub(super) struct Counts {
    pub first: usize,
    pub chances: Vec<f64>,
}

impl Counts {
    pub fn none() -> Counts {
        Counts { first: 0, chances: vec![1.0] }
    }

    pub fn sum(&self, other: &Counts) -> Counts {
        self.plus(other, self.first + other.first..self.end() + other.end() - 1).trimmed()
    }

    pub fn end(&self) -> usize {
        self.first + self.chances.len()
    }

    /// The distribution of the sum, over `wanted` only.
    fn plus(&self, other: &Counts, wanted: std::ops::Range<usize>) -> Counts {
        let mut chances = vec![0.0; wanted.len()];
        for (count, chance) in (self.first..).zip(&self.chances) {
            let from = wanted.start.max(count + other.first);
            let to = wanted.end.min(count + other.end());
            if from < to {
                let sums = &mut chances[from - wanted.start..to - wanted.start];
                sums.iter_mut().zip(&other.chances[from - count - other.first..]).for_each(|(s, o)| *s += chance * o);
            }
        }
        Counts { first: wanted.start, chances }
    }

    pub fn trimmed(mut self) -> Counts {
        let matters = |chance: &f64| *chance > NEGLIGIBLE;
        let from = self.chances.iter().position(matters).unwrap_or(0);
        self.chances.truncate(self.chances.iter().rposition(matters).unwrap_or(0) + 1);
        self.chances.drain(..from);
        Counts { first: self.first + from, ..self }
    }
}

/// Adds the members up in pairs, then walks back down with the count outside each group: a member matters when exactly
/// `needs − 1` others work. Nothing is subtracted or divided, and the cost is n log n.
fn vote(needs: usize, members: &mut [f64]) -> f64 {
    let mut levels = Vec::new();
    let mut groups: Vec<Counts> = members.iter().map(|&r| Counts { first: 0, chances: vec![1.0 - r, r] }).collect();
    while groups.len() > 1 {
        let pairs = groups.chunks(2).map(|pair| match pair {
            [a, b] => a.sum(b),
            _ => pair[0].clone(),
        });
        let pairs = pairs.collect();
        levels.push(std::mem::replace(&mut groups, pairs));
    }
    let enough = groups[0].chances.iter().skip(needs.saturating_sub(groups[0].first)).fold(0.0, |sum, c| sum + c);

    let mut outside = vec![Counts::none()];
    for level in levels.iter().rev() {
        let around = |(index, group): (usize, &Counts)| match level.get(index ^ 1) {
            Some(sibling) => {
                let wanted = needs.saturating_sub(group.end())..(needs + 1).saturating_sub(group.first);
                outside[index / 2].plus(sibling, wanted)
            }
            None => outside[index / 2].clone(),
        };
        outside = level.iter().enumerate().map(around).collect();
    }
    for (member, others) in members.iter_mut().zip(outside) {
        let index = (needs - 1).checked_sub(others.first);
        *member = index.and_then(|index| others.chances.get(index).copied()).unwrap_or(0.0);
    }
    enough.min(1.0)
}
