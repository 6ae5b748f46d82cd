//! One pattern by itself, matched from one end of a text.

use regex_syntax::hir::{Dot, Hir, Repetition};

use super::{Automaton, DEAD, TooLarge};
use crate::languages::grammar::hirs::reversed;

#[derive(Debug)]
pub struct Finder {
    /// The pattern, read from left to right.
    pub hir: Hir,
    pub automaton: Automaton,
    is_backward: bool,
}

impl Finder {
    /// Finds the matches with which a text starts.
    pub fn at_start(hir: Hir) -> Result<Self, TooLarge> {
        Ok(Self { automaton: Automaton::of(vec![hir.clone()])?, hir, is_backward: false })
    }

    /// Finds the matches with which a text ends.
    pub fn at_end(hir: Hir) -> Result<Self, TooLarge> {
        Ok(Self { automaton: Automaton::of(vec![reversed(&hir)])?, hir, is_backward: true })
    }

    /// Finds every place in a text at which a match starts. One pass from the end of the text finds
    /// them all, so a lookahead keeps lexing linear however far it looks.
    pub fn anywhere(hir: Hir) -> Result<Self, TooLarge> {
        let sub = Box::new(Hir::dot(Dot::AnyChar));
        let rest = Hir::repetition(Repetition { min: 0, max: None, greedy: true, sub });
        Self::at_end(Hir::concat(vec![hir, rest]))
    }

    /// Calls `found` with the length of each match, the shortest first. `behind` is the byte outside
    /// the end of `text` from which it reads.
    pub fn each(&self, text: &str, behind: Option<u8>, mut found: impl FnMut(usize)) {
        let (automaton, mut characters) = (&self.automaton, text.chars());
        let mut state = automaton.start(0, behind);
        while state != DEAD {
            let length = text.len() - characters.as_str().len();
            let next = if self.is_backward { characters.next_back() } else { characters.next() };
            let class = next.map_or(automaton.alphabet.len(), |it| automaton.alphabet.class(it));
            let step = automaton.step(state, class);
            if step.winner().is_some() {
                found(length);
            }
            state = step.next;
        }
    }

    /// The length of the longest match.
    pub fn longest(&self, text: &str, behind: Option<u8>) -> Option<usize> {
        let mut longest = None;
        self.each(text, behind, |length| longest = Some(length));
        longest
    }
}
