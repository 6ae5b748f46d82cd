//! Remembers which values have been met, without keeping them.

use std::hash::{BuildHasher, Hash};

use foldhash::HashSet;
use foldhash::quality::RandomState;

/// A set of 64-bit digests. Two values seldom share one, and then the second counts as seen.
#[derive(Default)]
pub struct Seen {
    digests: HashSet<u64>,
    hasher: RandomState,
}

impl Seen {
    /// Notes `value`, and says whether it is new.
    pub fn insert(&mut self, value: impl Hash) -> bool {
        self.digests.insert(self.hasher.hash_one(value))
    }

    pub fn contains(&self, value: impl Hash) -> bool {
        self.digests.contains(&self.hasher.hash_one(value))
    }

    pub fn count(&self) -> usize {
        self.digests.len()
    }
}
