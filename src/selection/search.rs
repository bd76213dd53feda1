//! The search for the best set. A set's mean can pass where its best-ranked records together do not, so sets are
//! compared whole: every set from a shortlist, then swaps with the rest of the library until none helps.

use crate::codes::gb50011::MEAN_BASE_SHEAR;
use crate::codes::zhejiang::DEVIATION;

/// The most sets that are tried from the shortlist.
const MOST_SETS: f64 = 400_000.0;
/// What breaking a rule of counts weighs, against missing a limit by its own size.
const COUNT_RULE: f64 = 3.0;

/// How many of an entry's `offsets` are of base shears.
pub(super) const SHEAR_OFFSETS: usize = 2;

#[derive(Clone, Debug)]
pub(super) struct Entry {
    /// The components of one recording share a group, and only one of them can lead.
    pub group: usize,
    pub event: usize,
    pub station: usize,
    pub artificial: bool,
    /// By how much it misses its own limits, each as a share of that limit; 0 if it passes.
    pub excess: f64,
    /// Its weighted deviation.
    pub deviation: f64,
    /// The base shear ratios in x and y less 1, then the deviations at the judged periods. They average over a set.
    pub offsets: Vec<f64>,
}

#[derive(Clone, Copy)]
pub(super) struct Limits {
    pub count: usize,
    pub artificial: usize,
    pub of_one_event: usize,
    pub of_one_station: usize,
}

/// First how far a set is from passing, then how far from perfect.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub(super) struct Score {
    pub excess: f64,
    roughness: f64,
}

const WORST: Score = Score { excess: f64::INFINITY, roughness: 0.0 };

pub(super) struct Search<'a> {
    pub entries: &'a [Entry],
    pub limits: Limits,
    pub pinned: &'a [usize],
}

impl Search<'_> {
    /// What adding an entry to these costs in broken rules; infinite for a second component of one recording.
    fn cost_of_adding(&self, set: &[usize], entry: &Entry) -> f64 {
        let like =
            |same: fn(&Entry, &Entry) -> bool| set.iter().filter(|&&other| same(&self.entries[other], entry)).count();
        if like(|a, b| a.group == b.group) > 0 {
            return f64::INFINITY;
        }
        let broken = [
            like(|a, b| a.artificial && b.artificial) >= self.limits.artificial && entry.artificial,
            like(|a, b| a.event == b.event) >= self.limits.of_one_event,
            like(|a, b| a.station == b.station) >= self.limits.of_one_station,
        ];
        entry.excess + COUNT_RULE * broken.iter().filter(|&&broken| broken).count() as f64
    }

    fn score(&self, set: &[usize]) -> Score {
        let excess = (0..set.len()).map(|i| self.cost_of_adding(&set[..i], &self.entries[set[i]])).sum();
        self.complete(set, excess)
    }

    /// Adds the rules on the mean to the `excess` of the members.
    fn complete(&self, set: &[usize], mut excess: f64) -> Score {
        let mean = |of: &dyn Fn(&Entry) -> f64| {
            set.iter().map(|&index| of(&self.entries[index])).sum::<f64>() / set.len() as f64
        };
        // A real record is worth some roughness.
        let mut roughness = mean(&|entry| entry.deviation + if entry.artificial { 0.3 } else { 0.0 });
        let count = self.entries[set[0]].offsets.len();
        let periods = (count - SHEAR_OFFSETS).max(3);
        for i in 0..count {
            let offset = mean(&|entry| entry.offsets[i]).abs();
            let (limit, of_its_kind) =
                if i < SHEAR_OFFSETS { (MEAN_BASE_SHEAR.1 - 1.0, SHEAR_OFFSETS) } else { (DEVIATION, periods) };
            excess += (offset / limit - 1.0).max(0.0);
            roughness += offset / of_its_kind as f64;
        }
        Score { excess, roughness }
    }

    /// The best set of `limits.count`, or as many as there are. `ranked` are the entries that may be used, best first.
    pub fn best(&self, ranked: &[usize]) -> (Vec<usize>, Score) {
        let mut set = self.pinned.to_vec();
        while set.len() < self.limits.count {
            let costs = ranked.iter().map(|&index| (self.cost_of_adding(&set, &self.entries[index]), index));
            match costs.filter(|(cost, _)| cost.is_finite()).min_by(|a, b| a.0.total_cmp(&b.0)) {
                Some((_, index)) => set.push(index),
                None => return (set, WORST),
            }
        }
        let mut best = (set.clone(), self.score(&set));
        self.improve(&mut best, ranked);
        let pinned_excess =
            (0..self.pinned.len()).map(|i| self.cost_of_adding(&self.pinned[..i], &self.entries[self.pinned[i]])).sum();
        self.explore(&mut self.pinned.to_vec(), pinned_excess, &self.shortlist(ranked), &mut best);
        self.improve(&mut best, ranked);
        best
    }

    /// As many of the best as can be tried in every combination, with no earthquake crowding out the rest.
    fn shortlist(&self, ranked: &[usize]) -> Vec<usize> {
        let places = self.limits.count - self.pinned.len();
        let sets = |size: usize| (0..places).map(|i| size.saturating_sub(i) as f64 / (i + 1) as f64).product::<f64>();
        let size = (places..=ranked.len()).take_while(|&size| sets(size) <= MOST_SETS).last().unwrap_or(ranked.len());
        let mut list: Vec<usize> = Vec::new();
        for &index in ranked {
            let same_event =
                list.iter().filter(|&&other| self.entries[other].event == self.entries[index].event).count();
            if list.len() < size
                && (size == ranked.len() || same_event < size.div_ceil(3).max(self.limits.of_one_event))
            {
                list.push(index);
            }
        }
        list
    }

    fn explore(&self, set: &mut Vec<usize>, excess: f64, rest: &[usize], best: &mut (Vec<usize>, Score)) {
        if set.len() == self.limits.count {
            let score = self.complete(set, excess);
            if score < best.1 {
                *best = (set.clone(), score);
            }
            return;
        }
        for (at, &index) in rest.iter().enumerate().take((rest.len() + set.len() + 1).saturating_sub(self.limits.count))
        {
            let excess = excess + self.cost_of_adding(set, &self.entries[index]);
            if excess <= best.1.excess {
                set.push(index);
                self.explore(set, excess, &rest[at + 1..], best);
                set.pop();
            }
        }
    }

    fn improve(&self, best: &mut (Vec<usize>, Score), ranked: &[usize]) {
        for _ in 0..50 {
            let before = best.1;
            for place in self.pinned.len()..best.0.len() {
                let mut trial = best.0.clone();
                for &index in ranked {
                    trial[place] = index;
                    let score = self.score(&trial);
                    if score < best.1 {
                        *best = (trial.clone(), score);
                    }
                }
            }
            if best.1 == before {
                return;
            }
        }
    }
}
