//! The characters on both sides of every boundary of a Unicode class, wherever that class matters.
//!
//! `\p{XID_Continue}` has some 800 ranges. Sources with the characters inside them are valid, so many go
//! into one input. A lexer may stop at its first error, so each one outside needs an input of its own.

use std::collections::HashSet;

use crate::languages::grammar::automaton::State;
use crate::languages::grammar::{Grammar, MAIN, Site};

/// How many valid sources go into one input.
const PACK: usize = 40;
/// How many of the lowest characters also go alone, so that a finding shows a familiar one if it can.
const ALONE: usize = 8;
/// The most places at which the boundaries are tried.
const MOST_PLACES: usize = 12;

impl Grammar {
    /// What comes of `state` if the token is ended as soon and as well as it can be.
    pub(super) fn prospect(&self, state: State) -> Option<(String, usize)> {
        self.paths.ending(&self.automaton, state)
    }

    /// One state for each way in which good tokens tell characters beyond ASCII apart.
    pub(in super::super) fn unicode_places(&self) -> Vec<(Site, State)> {
        let automaton = &self.automaton;
        let members = automaton.alphabet.members.iter().enumerate();
        let wide: Vec<_> = members.filter(|(_, it)| !it.is_ascii()).map(|it| it.0).collect();
        let mut seen = HashSet::new();
        let is_new = |&(site, state): &(Site, State)| {
            let outcome = |&class: &usize| {
                let next = automaton.step(state, class).next;
                self.prospect(next).map(|it| it.1).ok_or(automaton.winner_at_end(next))
            };
            let outcomes: Vec<_> = wide.iter().map(outcome).collect();
            outcomes.iter().any(|it| *it != outcomes[0])
                && self.prospect(state).is_some()
                && self.cut_short(site, "").is_some()
                && seen.insert(outcomes)
        };
        let places = self.paths.in_order.iter().copied().filter(|_| wide.len() > 1);
        places.filter(is_new).take(MOST_PLACES).collect()
    }

    /// A source in which `character` comes in `state`, and whose token is then ended well if it can be.
    pub(in super::super) fn source_with(
        &self,
        site: Site,
        state: State,
        character: char,
    ) -> Option<String> {
        let before = self.paths.text_to(&self.automaton, state);
        let with = |ending: &str| format!("{before}{character}{ending}");
        if let Some((ending, _)) = self.prospect(self.automaton.next(state, character)) {
            return self.whole(site, &with(&ending));
        }
        let (ending, _) = self.prospect(state)?;
        self.whole_like(site, &format!("{before}{ending}"), &with(&ending))
    }

    /// The valid inputs, most of them packed, and the invalid ones.
    pub(super) fn unicode_boundaries(&self) -> (Vec<String>, Vec<String>) {
        let (mut alone, mut packs, mut invalid) = (Vec::new(), Vec::new(), Vec::new());
        for (site, state) in self.unicode_places() {
            let next = |it: char| self.automaton.next(state, it);
            let boundaries = self.automaton.alphabet.boundaries();
            let mut sides: Vec<_> =
                boundaries.filter(|&[a, b]| next(a) != next(b)).flatten().collect();
            sides.dedup();
            // A lexer may well forget such an exception, which need not lie at any boundary.
            sides.extend(&self.subtracted);
            let sources = sides.into_iter().filter_map(|it| self.source_with(site, state, it));
            let (valid, others): (Vec<_>, Vec<_>) = sources.partition(|it| self.accepts(it));
            invalid.extend(others);
            alone.extend(valid.iter().take(ALONE).cloned());
            for sources in valid.chunks(PACK) {
                match self.packed(sources) {
                    Some(pack) => packs.push(pack),
                    None => packs.extend_from_slice(sources),
                }
            }
        }
        ([alone, packs].concat(), invalid)
    }

    /// `sources` as one valid source in which none of them has swallowed the next, if there is one.
    fn packed(&self, sources: &[String]) -> Option<String> {
        let pieces: usize = sources.iter().map(|it| self.scan(it).count()).sum();
        let gaps = [&self.surroundings().blanks[MAIN], "\n", ""];
        let mut packs = gaps.into_iter().map(|gap| sources.join(gap));
        packs.find(|pack| self.accepts(pack) && self.scan(pack).count() >= pieces)
    }
}
