//! Measures how much of a grammar some sources have exercised.
//!
//! Only the text up to a source's first error counts, because a lexer is not judged past it.

use std::collections::HashSet;
use std::sync::Arc;

use super::Grammar;
use super::automaton::{DEAD, State};
use super::scan::Reading;

/// How many characters past the end of a good piece its attempt is followed, which keeps this linear.
const MOST_AHEAD: usize = 64;

pub struct Exercised {
    grammar: Arc<Grammar>,
    rules: Vec<bool>,
    /// By the number of each state: whether it was reached.
    states: Vec<bool>,
    /// By the index of each cell of the automaton: whether it was used.
    cells: Vec<bool>,
}

impl Exercised {
    pub fn new(grammar: Arc<Grammar>) -> Self {
        let automaton = &grammar.automaton;
        let states = vec![false; automaton.states().len()];
        let cells = vec![false; states.len() * (automaton.alphabet.len() + 1)];
        Self { rules: vec![false; grammar.rules.len()], states, cells, grammar }
    }

    pub fn note(&mut self, source: &[u8]) {
        let Ok(source) = str::from_utf8(source) else { return };
        let (automaton, mut scanner) = (&self.grammar.automaton, self.grammar.scan(source));
        loop {
            let mut state = scanner.site.state;
            let Some(piece) = scanner.next_text() else { return };
            let mut at = piece.span.start;
            let is_last = self.grammar.is_error(piece.reading);
            while state != DEAD && (is_last || at <= piece.span.end + MOST_AHEAD) {
                let (class, width) = automaton.alphabet.class_at(source, at);
                self.states[automaton.number(state)] = true;
                self.cells[state as usize + class] = true;
                (state, at) = (automaton.step(state, class).next, at + width);
            }
            if let Reading::Rule(rule) = piece.reading {
                self.rules[rule] = true;
            }
            if is_last {
                return;
            }
        }
    }

    /// How many transitions of `state` were taken, and how many it has.
    fn transitions(&self, state: State) -> (usize, usize) {
        let automaton = &self.grammar.automaton;
        let cells = automaton.row(state).iter().zip(&self.cells[state as usize..]);
        let taken: HashSet<_> = cells.filter(|it| *it.1).map(|it| it.0.next).collect();
        (taken.len(), automaton.transitions(state).len())
    }

    /// For the rules, the states and the transitions: how many were exercised, and how many there are.
    pub fn counts(&self) -> [(usize, usize); 3] {
        let of = |list: &[bool]| (list.iter().filter(|&&it| it).count(), list.len());
        let states = self.grammar.automaton.states().skip(1).map(|it| self.transitions(it));
        let transitions = states.fold((0, 0), |sum, it| (sum.0 + it.0, sum.1 + it.1));
        [of(&self.rules), of(&self.states[1..]), transitions]
    }

    pub fn summary(&self) -> String {
        let [rules, states, transitions] =
            self.counts().map(|(some, all)| format!("{some} of {all}"));
        format!("grammar exercised: {rules} rules, {states} states, {transitions} transitions")
    }
}
