//! Counts how often the tokens of each kind do something, so that most of them can decide a habit.

use std::collections::BTreeMap;

/// For each kind, how many of its tokens have passed some test, and how many have not.
#[derive(Default)]
pub struct Votes<'a>(BTreeMap<&'a str, (usize, usize)>);

impl<'a> Votes<'a> {
    pub fn add(&mut self, kind: &'a str, is_yes: bool) {
        let (yes, no) = self.0.entry(kind).or_default();
        *(if is_yes { yes } else { no }) += 1;
    }

    /// The kinds whose numbers of votes for and against are `enough`.
    pub fn kinds(&self, enough: fn(usize, usize) -> bool) -> impl Iterator<Item = String> {
        let chosen = self.0.iter().filter(move |(_, (yes, no))| enough(*yes, *no));
        chosen.map(|(kind, _)| (*kind).to_owned())
    }
}
