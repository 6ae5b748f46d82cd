//! The deterministic automaton of a grammar's patterns and words, as one table for all its modes.
//!
//! The table has a row for each state, and a column for each class of character and for the end of the
//! source. From every state but [`DEAD`] and a start, some rule can still match.

mod build;

use super::alphabet::Alphabet;
use super::{Site, rule::Rule};
use crate::base::error::Error;
use crate::base::yaml::Node;

/// The index of a row's first cell.
pub type State = u32;
/// The state after text that no rule starts with.
pub const DEAD: State = 0;

const MOST_STATES: usize = 20_000;
const NO_RULE: u16 = u16::MAX;
/// The bytes before a token that a pattern can tell apart: none, a line break, a word's, any other.
const BEHIND: [Option<u8>; 5] = [None, Some(b'\n'), Some(b'\r'), Some(b'a'), Some(b' ')];

/// One cell: what the next character means in some state.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Step {
    pub next: State,
    winner: u16,
}

impl Step {
    /// The first rule that matches all the text before that character.
    #[inline]
    pub fn winner(self) -> Option<usize> {
        (self.winner != NO_RULE).then_some(self.winner.into())
    }
}

#[derive(Debug)]
pub struct Automaton {
    pub alphabet: Alphabet,
    cells: Vec<Step>,
    /// For each mode, the state in which a token starts after each of [`BEHIND`].
    starts: Vec<[State; 5]>,
    /// For each rule, whether it matches any text, even if an earlier rule wins there.
    pub matches: Vec<bool>,
}

/// Why there is no automaton.
pub enum Refusal {
    /// With the rule that is too large by itself, if one is.
    TooLarge(Option<usize>),
    MatchesEmpty(usize),
}

impl Refusal {
    /// `list` is the list of all the rules.
    pub fn error(self, rules: &[Rule], list: Node<'_>) -> Error {
        let limit = format!("too large an automaton (the limit is {MOST_STATES} states in 64 MB)");
        let cure = "use `*` or `+` in place of a large count, or of a count after an open repeat";
        match self {
            Self::TooLarge(Some(rule)) => {
                rules[rule].error(format!("this rule needs {limit}; {cure}"))
            }
            Self::TooLarge(None) => list.error(format!("these rules need {limit}; {cure}")),
            Self::MatchesEmpty(rule) => rules[rule].error(
                "this rule matches the empty text, so lexing would never move on; \
                 make it take at least one character, as with `+` in place of `*`",
            ),
        }
    }
}

impl Automaton {
    #[inline]
    pub fn step(&self, state: State, class: usize) -> Step {
        self.cells[state as usize + class]
    }

    /// The cells of `state` for each class of character.
    pub fn row(&self, state: State) -> &[Step] {
        &self.cells[state as usize..][..self.alphabet.len()]
    }

    /// The rule that wins if the source ends in `state`.
    pub fn winner_at_end(&self, state: State) -> Option<usize> {
        self.step(state, self.alphabet.len()).winner()
    }

    pub fn next(&self, state: State, character: char) -> State {
        self.step(state, self.alphabet.class(character)).next
    }

    pub fn after(&self, state: State, text: &str) -> State {
        text.chars().fold(state, |state, it| self.next(state, it))
    }

    /// The number of `state`, for lists that have an item for each state.
    pub fn number(&self, state: State) -> usize {
        state as usize / (self.alphabet.len() + 1)
    }

    /// Every state, [`DEAD`] first.
    pub fn states(&self) -> impl ExactSizeIterator<Item = State> + use<> {
        (0..self.cells.len() as State).step_by(self.alphabet.len() + 1)
    }

    /// The transitions of `state`: each state that it leads to, with the first class that leads there.
    pub fn transitions(&self, state: State) -> Vec<(usize, State)> {
        let mut seen = std::collections::HashSet::new();
        let all = self.row(state).iter().map(|step| step.next).enumerate();
        all.filter(|&(_, next)| seen.insert(next)).collect()
    }

    /// Where a token starts in `mode`, after the byte `behind`.
    #[inline]
    pub fn site(&self, mode: usize, behind: Option<u8>) -> Site {
        let index = match behind {
            None => 0,
            Some(b'\n') => 1,
            Some(b'\r') => 2,
            Some(byte) => 4 - usize::from(regex_syntax::is_word_byte(byte)),
        };
        Site { mode, state: self.starts[mode][index] }
    }

    pub fn sites_of(&self, mode: usize) -> impl Iterator<Item = Site> {
        let states = &self.starts[mode];
        let firsts = (0..states.len()).filter(|&index| !states[..index].contains(&states[index]));
        firsts.map(move |index| Site { mode, state: states[index] })
    }

    pub fn sites(&self) -> impl Iterator<Item = Site> {
        (0..self.starts.len()).flat_map(|mode| self.sites_of(mode))
    }
}
