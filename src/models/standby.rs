//! The chance that a group lasts when some of its members wait, unworn, until another fails.

use super::voting::at_least;

const STEPS: usize = 32;
/// e to minus this is nothing, and it keeps sums of hazards finite.
const MOST_HAZARD: f64 = 700.0;
/// About how many members are looked at for one chance, over all paths and failures.
const WORK: usize = 40_000;
const FEWEST_PATHS: usize = 16;
const MOST_PATHS: usize = 2048;

/// The cumulative hazard after each equal step of a stretch of running.
#[derive(Clone, Debug)]
pub struct Survival([f64; STEPS + 1]);

impl Survival {
    /// `chance` is that of lasting a share of the stretch.
    pub fn new(chance: impl Fn(f64) -> f64) -> Self {
        let mut most: f64 = 0.0;
        Self(std::array::from_fn(|step| {
            most = most.max(-chance(step as f64 / STEPS as f64).ln()).min(MOST_HAZARD);
            most
        }))
    }

    fn hazard(&self, share: f64) -> f64 {
        let place = share.clamp(0.0, 1.0) * STEPS as f64;
        let step = (place as usize).min(STEPS - 1);
        self.0[step] + (self.0[step + 1] - self.0[step]) * (place - step as f64)
    }

    pub fn chance(&self, share: f64) -> f64 {
        (-self.hazard(share)).exp()
    }

    /// With its hazard scaled so that the whole stretch has this chance.
    pub fn ending_at(self, chance: f64) -> Self {
        let scale = -chance.ln() / self.0[STEPS];
        if scale.is_finite() { Self(self.0.map(|hazard| (hazard * scale).clamp(0.0, MOST_HAZARD))) } else { self }
    }

    /// For one that starts only with this chance.
    pub fn starting_with(self, chance: f64) -> Self {
        Self(self.0.map(|hazard| (hazard - chance.ln()).min(MOST_HAZARD)))
    }
}

struct Runner<'a> {
    survival: &'a Survival,
    since: f64,
    /// The hazard that it is known to have come through.
    outlived: f64,
}

impl<'a> Runner<'a> {
    fn new(survival: &'a Survival, since: f64) -> Self {
        Self { survival, since, outlived: 0.0 }
    }

    fn exposure(&self, until: f64) -> f64 {
        (self.survival.hazard(until - self.since) - self.outlived).max(0.0)
    }
}

pub struct Group {
    pub needs: usize,
    /// Those that run from the start, and then the standbys in the order that they are started.
    pub members: Vec<Survival>,
    pub running: usize,
}

impl Group {
    /// That `needs` members work all through a `share` of the stretch.
    pub fn chance(&self, share: f64) -> f64 {
        let needs = self.needs.clamp(1, self.members.len().max(1));
        let (running, fatal) = (self.running.max(needs), self.members.len() + 1 - needs);
        let paths = WORK / (fatal * running).max(1);
        // Taking standbys as running errs on the safe side, in a group too large to follow.
        if running >= self.members.len() || paths < FEWEST_PATHS {
            return at_least(needs, &mut Vec::from_iter(self.members.iter().map(|member| member.chance(share))));
        }
        let paths = if (fatal, running) == (2, 1) { MOST_PATHS / 8 } else { paths.min(MOST_PATHS) };
        // A Kronecker sequence: even steps for the first draw, and steps of a prime's root for each of the others.
        let primes = (2_u32..).filter(|n| (2..=n.isqrt()).all(|divisor| n % divisor != 0));
        let roots = primes.map(|prime| f64::from(prime).sqrt());
        let strides = Vec::from_iter(std::iter::once(1.0 / paths as f64).chain(roots).take(2 * fatal));
        let lost = |path: usize| {
            let draws = strides.iter().map(|stride| (stride * (path as f64 + 0.5)).fract());
            self.chance_of_path(needs, running, share, draws)
        };
        (1.0 - (0..paths).map(lost).sum::<f64>() / paths as f64).clamp(0.0, 1.0)
    }

    /// Follows one order of failures until the group is lost. Each is made to come before `end`, and the path is
    /// weighted by the chance of that, so that a loss of one in a million is found as closely as one in ten.
    fn chance_of_path(&self, needs: usize, running: usize, end: f64, mut draws: impl Iterator<Item = f64>) -> f64 {
        let mut runners = Vec::from_iter(self.members[..running].iter().map(|member| Runner::new(member, 0.0)));
        let (mut waiting, mut now, mut weight) = (self.members[running..].iter(), 0.0, 1.0);
        while let Some((when, who)) = draws.next().zip(draws.next()) {
            let exposure = |until: f64| runners.iter().map(|runner| runner.exposure(until)).sum::<f64>();
            let fails = -(-exposure(end)).exp_m1();
            weight *= fails;
            if weight == 0.0 || runners.len() + waiting.len() == needs {
                break;
            }
            let reached = -(-when * fails).ln_1p();
            let at_once = exposure(now) >= reached;
            let (mut before, mut after) = (now, if at_once { now } else { end });
            while after - before > 1e-6 {
                let middle = (before + after) / 2.0;
                *(if exposure(middle) < reached { &mut before } else { &mut after }) = middle;
            }
            let blame = |runner: &Runner| runner.exposure(after) - if at_once { 0.0 } else { runner.exposure(before) };
            let mut left = who * runners.iter().map(blame).sum::<f64>();
            let failed = runners.iter().position(|runner| {
                left -= blame(runner);
                left < 0.0
            });
            runners.remove(failed.unwrap_or(runners.len() - 1));
            now = after;
            runners.iter_mut().for_each(|runner| runner.outlived += runner.exposure(now));
            if runners.len() < needs {
                runners.extend(waiting.next().map(|standby| Runner::new(standby, now)));
            }
        }
        weight
    }
}
