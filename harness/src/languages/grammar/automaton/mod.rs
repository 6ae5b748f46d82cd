//! The deterministic automaton of some patterns, as one table.
//!
//! The table has a row for each state, and a column for each class of character and for the end of the
//! source. From every state but [`DEAD`] and a start, some rule can still match. A grammar has one large
//! automaton for its rules, and small ones for its escapes and lookaheads.

mod build;
mod dead_ends;
mod finder;
mod matcher;

pub use finder::Finder;
pub use matcher::{Attempt, Matcher};
use regex_syntax::hir::{ClassUnicode, Hir};

use super::alphabet::Alphabet;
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

/// What the automaton needs to know of a rule.
pub struct Pattern {
    pub hir: Hir,
    /// The characters that may not follow a match.
    pub barred: Vec<ClassUnicode>,
    /// Whether the end of the source may.
    pub may_end_source: bool,
    /// Whether a match counts only if a longer lookahead holds, which the automaton cannot tell.
    pub looks_ahead: bool,
    /// Whether a match ends every rule that does not also have this.
    pub wins: bool,
    /// Whether its first match is its last.
    pub is_shortest: bool,
}

impl From<Hir> for Pattern {
    fn from(hir: Hir) -> Self {
        Self {
            hir,
            barred: Vec::new(),
            may_end_source: true,
            looks_ahead: false,
            wins: false,
            is_shortest: false,
        }
    }
}

/// Some rules that compete for a token. Starts of one `family` have most rules in common, and share states.
pub struct Start<'a> {
    pub family: usize,
    pub rules: &'a [usize],
}

/// One cell: what the next character means in some state.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Step {
    pub next: State,
    winner: u16,
    /// If the winner looks ahead, the index of a list in [`Automaton::contenders`]. Otherwise 0.
    contenders: u16,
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
    /// For each [`Start`], the state in which a token starts after each of [`BEHIND`].
    starts: Vec<[State; 5]>,
    /// Lists of rules that match the same text. The first whose lookahead holds is the winner.
    contenders: Vec<Vec<u16>>,
    /// For each rule, whether it matches any text, even if an earlier rule wins there.
    pub matches: Vec<bool>,
}

/// There is no automaton, as it would be too large. If one rule is so by itself, this names it.
pub struct TooLarge(pub Option<usize>);

impl TooLarge {
    /// `subject` says what stands at `node`, as in "this rule needs".
    pub fn error(subject: &str, node: Node<'_>) -> Error {
        let limit = format!("too large an automaton (the limit is {MOST_STATES} states in 64 MB)");
        let cure = "use `*` or `+` in place of a large count, or of a count after an open repeat";
        node.error(format!("{subject} {limit}; {cure}"))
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
        let mut seen = foldhash::HashSet::default();
        let all = self.row(state).iter().map(|step| step.next).enumerate();
        all.filter(|&(_, next)| seen.insert(next)).collect()
    }

    /// The state in which a token starts, at the [`Start`] with this index and after the byte `behind`.
    #[inline]
    pub fn start(&self, index: usize, behind: Option<u8>) -> State {
        self.starts[index][match behind {
            None => 0,
            Some(b'\n') => 1,
            Some(b'\r') => 2,
            Some(byte) => 4 - usize::from(regex_syntax::is_word_byte(byte)),
        }]
    }

    /// The different states in which a token can start there.
    pub fn starts(&self, index: usize) -> impl Iterator<Item = State> {
        let states = &self.starts[index];
        (0..states.len()).filter(|&at| !states[..at].contains(&states[at])).map(|at| states[at])
    }

    /// The first rule that matches the empty text.
    pub fn matching_empty(&self) -> Option<usize> {
        let row = |&state: &State| &self.cells[state as usize..][..=self.alphabet.len()];
        self.starts.iter().flatten().flat_map(row).filter_map(|step| step.winner()).min()
    }
}
