//! Remembers long matches that came to nothing, so that lexing takes linear time.
//!
//! With the rules `a*b` and `a`, the source `aaaa…` has a token at every letter, and each would read on
//! to the end in the hope of a `b`. But an attempt that reaches the same place in the same state as a
//! failed one must fail too, and can stop there (T. Reps, "Maximal-munch tokenization in linear time",
//! 1998). To save memory, states are noted only at checkpoints, a few dozen bytes apart.

use std::collections::HashMap;

use super::State;

const FIRST_SPACING: usize = 16;
/// When this many states are noted, those behind the scanner go, and if need be every other checkpoint.
const MOST_NOTED: usize = 1 << 20;

pub struct DeadEnds {
    /// For a checkpoint and a state: where the attempt that passed there failed.
    failures: HashMap<(usize, State), usize>,
    /// A power of two. The first character at or after each multiple of it is a checkpoint.
    spacing: usize,
    /// No state is noted past this byte.
    horizon: usize,
}

impl DeadEnds {
    pub fn new() -> Self {
        Self { failures: HashMap::new(), spacing: FIRST_SPACING, horizon: 0 }
    }

    /// The byte at which the first checkpoint after `at` is due.
    #[inline]
    pub fn checkpoint_after(&self, at: usize) -> usize {
        (at | (self.spacing - 1)) + 1
    }

    /// The same, or a byte that is never reached if no state is noted that far on.
    #[inline]
    pub fn noted_checkpoint_after(&self, at: usize) -> usize {
        if at < self.horizon { self.checkpoint_after(at) } else { usize::MAX }
    }

    /// Whether an attempt that read this many bytes in vain is long enough to be noted.
    #[inline]
    pub fn is_worth_noting(&self, wasted: usize) -> bool {
        wasted > 2 * self.spacing
    }

    /// Where an attempt fails that is in `state` at the checkpoint `at`, if that is known.
    pub fn failure(&self, at: usize, state: State) -> Option<usize> {
        self.failures.get(&(at, state)).copied()
    }

    /// Notes that the attempt from `start`, which was in `state` at the checkpoint `at`, failed.
    pub fn note(&mut self, start: usize, (at, state): (usize, State), failed_at: usize) {
        if self.failures.len() >= MOST_NOTED {
            self.failures.retain(|key, _| key.0 > start);
            while self.failures.len() > MOST_NOTED / 2 {
                self.spacing *= 2;
                // A checkpoint lies up to three bytes past its multiple, after a character that spans it.
                self.failures.retain(|key, _| key.0 % self.spacing < 4 && key.0 >= self.spacing);
            }
        }
        self.failures.insert((at, state), failed_at);
        self.horizon = self.horizon.max(at);
    }
}
