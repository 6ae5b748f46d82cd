//! Merges the searches of several seeds, such as those from the jobs of a CI matrix, into one.
//!
//! A bug that several seeds found is kept once, on its smallest source. Nothing that any of them found
//! is dropped, and the merged search is complete only if each of them was.

use crate::words::add_new_lines;
use crate::{Finding, Findings};

impl Findings {
    /// Whether `other` put the same lexer to the same test, whatever its seed.
    pub(crate) fn is_same_search(&self, other: &Self) -> bool {
        fn key(search: &Findings) -> impl PartialEq {
            (&search.lexer, &search.oracle, &search.language.name)
        }
        key(self) == key(other)
    }

    /// `seed 1`, or `seeds 1, 2, 3`.
    pub(crate) fn seeds(&self) -> String {
        let others: String = self.other_seeds.iter().map(|seed| format!(", {seed}")).collect();
        format!("seed{} {}{others}", if others.is_empty() { "" } else { "s" }, self.seed)
    }

    pub(crate) fn merge(&mut self, other: Self) {
        // The same seed makes the same inputs again, and those must not be counted twice.
        let is_repeat = self.seed == other.seed || self.other_seeds.contains(&other.seed);
        let combine = |mine: &mut usize, theirs: usize| {
            *mine = if is_repeat { theirs.max(*mine) } else { mine.saturating_add(theirs) };
        };
        combine(&mut self.inputs, other.inputs);
        combine(&mut self.valid_inputs, other.valid_inputs);
        for seed in [other.seed].into_iter().chain(other.other_seeds) {
            if seed != self.seed && !self.other_seeds.contains(&seed) {
                self.other_seeds.push(seed);
            }
        }
        self.suite_cases = self.suite_cases.max(other.suite_cases);
        self.accepted = self.accepted.max(other.accepted);
        self.complete &= other.complete;
        add_new_lines(&mut self.notes, other.notes);
        for (mine, theirs) in
            [(&mut self.findings, other.findings), (&mut self.on_rulings, other.on_rulings)]
        {
            // Two findings of the same search are known to be different bugs. So each of ours may
            // be merged with at most one of theirs.
            let mut is_free = vec![true; mine.len()];
            for finding in theirs {
                let Some(index) =
                    (0..is_free.len()).find(|&it| is_free[it] && mine[it].is_same_bug(&finding))
                else {
                    mine.push(finding);
                    continue;
                };
                is_free[index] = false;
                combine(&mut mine[index].hits, finding.hits);
                mine[index].take_in(finding);
            }
        }
    }
}

impl Finding {
    fn sources(&self) -> impl Iterator<Item = &String> {
        [&self.source].into_iter().chain(&self.others)
    }

    /// Whether they have one signature, or are faults of one sort with a source in common.
    fn is_same_bug(&self, other: &Self) -> bool {
        let is_same_sort = self.signature.split(':').next() == other.signature.split(':').next();
        let shares_a_source =
            self.sources().any(|mine| other.sources().any(|theirs| mine == theirs));
        let is_named_alike = self.signature == other.signature && !self.signature.is_empty();
        is_named_alike || (is_same_sort && shares_a_source && self.before == other.before)
    }

    /// Keeps the smaller of the two, and lists the sources of the other beside it.
    fn take_in(&mut self, mut other: Self) {
        if other.source.len() < self.source.len() {
            other.hits = self.hits;
            std::mem::swap(self, &mut other);
        }
        for source in [other.source].into_iter().chain(other.others) {
            if self.sources().all(|known| *known != source) {
                self.others.push(source);
            }
        }
    }
}
