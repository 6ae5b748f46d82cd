//! For each state of the automaton, a shortest text that leads to it and one that ends a token from it.

use std::collections::VecDeque;

use super::Site;
use super::automaton::{Automaton, DEAD, State};
use super::rule::Rule;

/// How a state is first reached.
#[derive(Clone, Copy, Debug)]
struct Arrival {
    /// The state before it, and the character between the two. A start has none.
    from: Option<(State, char)>,
}

/// The lists have an item for each state, by its number.
#[derive(Debug)]
pub struct Paths {
    arrivals: Vec<Option<Arrival>>,
    /// How many characters it takes from here until a rule wins that is no error, if one ever does.
    distances: Vec<Option<usize>>,
    /// The states with their sites, those nearest to a start first.
    pub in_order: Vec<(Site, State)>,
}

impl Paths {
    pub fn new(automaton: &Automaton, rules: &[Rule], sites: impl Iterator<Item = Site>) -> Self {
        let count = automaton.states().len();
        let (mut arrivals, mut sources) = (vec![None; count], vec![Vec::new(); count]);
        let mut in_order: Vec<_> = sites.map(|site| (site, site.state)).collect();
        for &(_, state) in &in_order {
            arrivals[automaton.number(state)] = Some(Arrival { from: None });
        }
        let mut index = 0;
        while let Some(&(site, state)) = in_order.get(index) {
            for (class, next) in automaton.transitions(state).into_iter().filter(|it| it.1 != DEAD)
            {
                sources[automaton.number(next)].push(state);
                arrivals[automaton.number(next)].get_or_insert_with(|| {
                    in_order.push((site, next));
                    Arrival { from: Some((state, automaton.alphabet.samples[class])) }
                });
            }
            index += 1;
        }

        let ends_well =
            |&it: &State| automaton.winner_at_end(it).is_some_and(|it| !rules[it].rejects());
        let mut queue: VecDeque<_> =
            automaton.states().filter(ends_well).map(|it| (it, 0)).collect();
        let mut distances = vec![None; count];
        while let Some((state, distance)) = queue.pop_front() {
            let number = automaton.number(state);
            distances[number].get_or_insert_with(|| {
                queue.extend(sources[number].iter().map(|&source| (source, distance + 1)));
                distance
            });
        }
        Self { arrivals, distances, in_order }
    }

    /// A shortest text that leads to `state` from its site.
    pub fn text_to(&self, automaton: &Automaton, state: State) -> String {
        let from = |state: State| self.arrivals[automaton.number(state)]?.from;
        let steps: Vec<_> = std::iter::successors(from(state), |step| from(step.0)).collect();
        steps.iter().rev().map(|step| step.1).collect()
    }

    /// A shortest text that ends a good token from `state`, and the rule that then wins.
    pub fn ending(&self, automaton: &Automaton, mut state: State) -> Option<(String, usize)> {
        let distance = |state: State| self.distances[automaton.number(state)];
        let mut text = String::new();
        for left in (0..distance(state)?).rev() {
            let row = automaton.row(state);
            let class = row.iter().position(|step| distance(step.next) == Some(left))?;
            text.push(automaton.alphabet.samples[class]);
            state = row[class].next;
        }
        Some((text, automaton.winner_at_end(state)?))
    }
}
