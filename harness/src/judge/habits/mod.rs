//! Infers a lexer's habits, by lining its replies up with the expected ones.
//!
//! There is one rule: **a habit is what the lexer does throughout.** So each decision goes by most of the
//! evidence, and the rest of it then fails as a bug. Where there is no evidence, the habit stays open.
//!
//! `known` chooses the sources. `counting` comes first, since it needs no names. `alignment` then tells what each token stands on.
//! From that, `names` learns kinds and codes, `roles` which kinds are no tokens of ours, and `values`
//! what is cooked. `describe` puts the result into words.

pub(super) mod alignment;
pub(super) mod counting;
mod describe;
mod known;
mod names;
mod roles;
mod values;

pub use describe::{missing_names, summary, yaml};
pub use known::Known;

use super::{AdapterMistakes, Expectation};
use crate::drivers::profile::Habits;
use crate::languages::Language;
use crate::model::counting::Question;
use crate::model::{Countings, Reply};

/// A source with the reply that is expected, and the one that the lexer gave in its own names and units.
#[derive(Clone, Copy)]
pub struct Sample<'a> {
    pub source: &'a [u8],
    pub expected: &'a Reply,
    pub reply: &'a Reply,
    /// Whether the spec allows no other reply.
    pub is_certain: bool,
}

impl<'a> Sample<'a> {
    pub fn new(expectation: Expectation<'a>, reply: &'a Reply) -> Self {
        let Expectation { source, outcomes, .. } = expectation;
        Self { source, expected: &outcomes[0], reply, is_certain: expectation.is_certain() }
    }
}

/// Whether `part` of `whole` is enough to be what a lexer does throughout. A bug may spoil the rest.
pub(super) fn is_throughout(part: usize, whole: usize) -> bool {
    part > 0 && part * 3 >= whole * 2
}

/// What the samples show of a lexer.
#[derive(Default)]
pub struct Inferred {
    /// How it counts, whatever is stated or lawful. Nothing is said of what it never gives.
    pub countings: Countings,
    /// Its other habits, but for those that are stated.
    pub names: Habits,
    /// Its kinds and codes that stood on nothing by which to tell their meaning.
    pub untold_kinds: Vec<String>,
    pub untold_codes: Vec<String>,
    /// Whether some sources were never sent, so that it may well have more names.
    pub is_cut_short: bool,
    /// Whether its kinds are no names at all, so that none was learnt.
    pub is_refused: bool,
    /// The kinds of ours that it gives a kind for each text, so that it may have more such kinds.
    split_kinds: Vec<String>,
}

pub fn infer(samples: &[Sample<'_>], language: &Language, stated: &Habits) -> Inferred {
    let countings = counting::settle(samples, language);
    let mut inferred = Inferred { countings, ..Inferred::default() };
    if AdapterMistakes::in_kinds_of(samples.iter().map(|it| it.reply)).is_some() {
        inferred.is_refused = true;
        return inferred;
    }
    let lined_up = alignment::line_up(samples, &countings.nearest(&language.counting));
    roles::learn(&lined_up, stated, language, &mut inferred.names);
    names::learn_kinds(&lined_up, stated, language, &mut inferred);
    names::learn_codes(samples, stated, language, &mut inferred);
    values::learn(&lined_up, stated, language, &mut inferred.names);
    inferred
}

impl Inferred {
    /// The habits to add to those that are `stated`. None is against the spec, and what could not be told is open.
    pub fn habits(&self, language: &Language, stated: &Habits) -> Habits {
        let mut habits = self.names.clone();
        let lawful = self.countings.within(&language.lawful_countings);
        // Stating where columns start does not say what they point at.
        let anchored = self.countings.within(&stated.countings.or(&language.lawful_countings));
        habits.countings = stated
            .countings
            .with(Question::ColumnBase, &anchored)
            .or(&stated.countings)
            .or(&lawful);
        let kinds = Vec::from_iter(language.kinds().filter(|&it| it != "eof").map(str::to_owned));
        self.untold_kinds.iter().for_each(|it| habits.kinds.insert(it, &kinds));
        let may_have_more = self.is_cut_short && !self.names.kinds.entries().is_empty();
        habits.kinds.insert_pattern("*", if may_have_more { &kinds } else { &self.split_kinds });
        let has_own_codes = !habits.codes.entries().is_empty() || !self.untold_codes.is_empty();
        if has_own_codes || may_have_more {
            habits.codes.insert_pattern("*", &Vec::from_iter(language.codes().map(str::to_owned)));
        }
        habits
    }
}
