//! Finds the longest match at one place after another in a text, in linear time over all of them.

use std::ops::Range;

use super::dead_ends::DeadEnds;
use super::{Automaton, DEAD, NO_RULE, State};

/// How far the automaton got from one place.
pub struct Attempt {
    /// The longest match: its rule, and where it ends.
    pub winner: Option<usize>,
    pub end: usize,
    /// The character that no pattern could take, or the end of the text.
    pub failed_at: usize,
}

/// It remembers where attempts failed, so it serves only one text.
pub struct Matcher<'a> {
    automaton: &'a Automaton,
    dead_ends: DeadEnds,
    /// How many characters the automaton has read, for the test that lexing is linear.
    #[cfg(test)]
    pub steps: usize,
}

impl<'a> Matcher<'a> {
    pub fn new(automaton: &'a Automaton) -> Self {
        Self {
            automaton,
            dead_ends: DeadEnds::new(),
            #[cfg(test)]
            steps: 0,
        }
    }

    /// Reads `text` from a `place`, which is a byte and a state. `may_end` says whether the lookahead of a
    /// rule holds at a byte.
    #[inline]
    pub fn attempt(
        &mut self,
        text: &str,
        place: (usize, State),
        may_end: impl FnMut(usize, usize) -> bool,
    ) -> Attempt {
        // Most automata have no rule that looks far ahead, and get a loop that does not ask.
        if self.automaton.contenders.len() > 1 {
            self.read::<true>(text, place, may_end)
        } else {
            self.read::<false>(text, place, may_end)
        }
    }

    #[inline]
    fn read<const LOOKS_AHEAD: bool>(
        &mut self,
        text: &str,
        (start, first): (usize, State),
        mut may_end: impl FnMut(usize, usize) -> bool,
    ) -> Attempt {
        let automaton = self.automaton;
        let (mut state, mut at) = (first, start);
        let (mut winner, mut end) = (NO_RULE, at);
        let mut checkpoint = self.dead_ends.noted_checkpoint_after(at);
        let failed_at = loop {
            if at >= checkpoint {
                if let Some(failed_at) = self.dead_ends.failure(at, state) {
                    break failed_at;
                }
                checkpoint = self.dead_ends.noted_checkpoint_after(at);
            }
            let (class, width) = automaton.alphabet.class_at(text, at);
            let step = automaton.step(state, class);
            let rule = match step.contenders {
                list @ 1.. if LOOKS_AHEAD => self.first_of(list, |rule| may_end(rule, at)),
                _ => step.winner,
            };
            if rule != NO_RULE {
                (winner, end) = (rule, at);
            }
            if step.next == DEAD {
                break at;
            }
            (state, at) = (step.next, at + width);
            #[cfg(test)]
            (self.steps += 1);
        };
        if self.dead_ends.is_worth_noting(at - end) {
            self.note_dead_end(text, (start, first), end..at, failed_at);
        }
        Attempt { winner: (winner != NO_RULE).then_some(winner.into()), end, failed_at }
    }

    #[cold]
    fn first_of(&self, list: u16, mut holds: impl FnMut(usize) -> bool) -> u16 {
        let contenders = &self.automaton.contenders[usize::from(list)];
        contenders.iter().copied().find(|&it| holds(it.into())).unwrap_or(NO_RULE)
    }

    /// Goes over an attempt again, and notes its states in the stretch that it read in vain.
    #[cold]
    fn note_dead_end(
        &mut self,
        text: &str,
        (start, mut state): (usize, State),
        wasted: Range<usize>,
        failed_at: usize,
    ) {
        let (automaton, mut at) = (self.automaton, start);
        let mut checkpoint = self.dead_ends.checkpoint_after(wasted.start);
        while at < wasted.end {
            if at >= checkpoint {
                self.dead_ends.note(start, (at, state), failed_at);
                checkpoint = self.dead_ends.checkpoint_after(at);
            }
            let (class, width) = automaton.alphabet.class_at(text, at);
            (state, at) = (automaton.step(state, class).next, at + width);
        }
    }
}
