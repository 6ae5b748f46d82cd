//! Counts what a search has really checked, and says when that is too little to pass on.
//!
//! A search with no findings is only good news if it compared something. Whenever it compared next to
//! nothing, [`Evidence::shortfall`] gives the reason, and the search is incomplete.

use std::time::Duration;

use super::checks::{Examined, Origin};
use crate::base::wording::{count, quote};
use crate::judge::{AdapterMistakes, Aspects};
use crate::model::source::cut::Kind;

/// At least one in this many of the sources that were made must get a reply that can be checked.
const FEWEST_CHECKED: usize = 10;
/// At least one in this many must be valid and have tokens, and again be varied, unless [`ENOUGH`] are.
const FEWEST_USEFUL: usize = 100;
const ENOUGH: usize = 200;

#[derive(Default)]
pub struct Evidence {
    /// The suite's cases that have been tried.
    pub cases: usize,
    /// The other inputs that have been tried, and how many of those are valid.
    pub inputs: usize,
    pub valid: usize,
    /// Of the cases and inputs, those with a reply to check and those with a token in it to check.
    replied: usize,
    with_tokens: usize,
    /// Those of the latter that are valid, and those of these that are more than one token of `first_kind`.
    useful: usize,
    varied: usize,
    first_kind: Option<Kind>,
    /// To keep clear of a known crash or hang: the sources that were changed, and those not sent.
    pub changed: usize,
    pub dropped: usize,
    /// The sources to which the oracle had no answer.
    left_out: usize,
    /// The time spent waiting for hangs and shrinking them.
    pub lost_to_hangs: Duration,
    pub aspects: Aspects,
    pub adapter: AdapterMistakes,
}

impl Evidence {
    /// Counts a source on which so many `tokens` of the lexer's were checked.
    pub fn count(&mut self, examined: &Examined, tokens: usize) {
        self.aspects.merge(examined.verdict.aspects);
        match examined.input.origin {
            Origin::Question | Origin::NearMiss(_) => return,
            _ if examined.input.oracle_flaw.is_some() => self.left_out += 1,
            Origin::Case => self.cases += 1,
            _ => {
                (self.inputs, self.valid) =
                    (self.inputs + 1, self.valid + usize::from(examined.is_valid))
            }
        }
        if let Some(reply) = &examined.verdict.actual {
            self.adapter.learn(&examined.input.source, reply);
        }
        self.replied += usize::from(examined.verdict.actual.is_some());
        self.with_tokens += usize::from(tokens > 0);
        let (true, Some(first)) = (examined.is_valid, examined.reading().tokens.first()) else {
            return;
        };
        let is_another = *self.first_kind.get_or_insert_with(|| first.kind.clone()) != first.kind;
        self.useful += usize::from(tokens > 0);
        self.varied += usize::from(tokens > 1 || (tokens > 0 && is_another));
    }

    fn made(&self) -> usize {
        self.cases + self.inputs + self.dropped + self.left_out
    }

    /// Whether so few inputs get through that making more is a waste of time.
    pub fn is_hopeless(&self) -> bool {
        self.made() > 2 * FEWEST_CHECKED * self.replied + 10_000
    }

    /// Why the search is incomplete, if it is. `ran_out_after` is the time that it took, if it was the
    /// time limit that ended it.
    pub fn shortfall(&self, ran_out_after: Option<Duration>) -> Option<String> {
        let (made, replied) = (self.made(), count(self.replied, "input"));
        let is_few = |some: usize| some < ENOUGH && some * FEWEST_USEFUL < self.replied;
        let kind = self.first_kind.as_deref().map(quote);
        let advice = "check the language that the adapter is sent, and give some ordinary files with --corpus";
        Some(if let Some(took) = ran_out_after.filter(|&took| self.lost_to_hangs > took / 2) {
            let (lost, took) = (self.lost_to_hangs.as_secs_f64(), took.as_secs_f64());
            format!(
                "hangs took {lost:.0} s of the search's {took:.0} s, and only {replied} got a reply; fix them, \
                 or give a shorter --timeout or a longer --time"
            )
        } else if self.replied == 0 && self.cases + self.inputs > 0 {
            "the lexer never answered".to_owned()
        } else if self.replied * FEWEST_CHECKED < made {
            let (some, all) = (self.replied, count(made, "input"));
            format!(
                "only {some} of {all} could be checked; the others crashed or hung a lexer, or would have"
            )
        } else if self.inputs == 0 {
            "no input was tried; give a longer --time".to_owned()
        } else if self.with_tokens == 0 {
            let only = kind.map(|it| format!(" (the kind {it} seems to be no real token)"));
            let only = only.unwrap_or_default();
            format!(
                "not one token was checked in {replied}{only}; the adapter may give no tokens, or reject \
                 everything, or the lexer may need some text to start lexing; {advice}"
            )
        } else if is_few(self.useful) {
            format!("only {} of {replied} were valid and had tokens; {advice}", self.useful)
        } else if is_few(self.varied) && self.useful > 1 {
            let kind = kind.unwrap_or_default();
            format!(
                "nearly every valid input was one token of the kind {kind}, so the lexer may need some text to start lexing; {advice}"
            )
        } else {
            return None;
        })
    }

    pub fn note(&self) -> Option<String> {
        let (changed, dropped) = (count(self.changed, "input"), self.dropped);
        let note = format!(
            "to keep clear of a known crash or hang: {changed} changed, and {dropped} not sent"
        );
        if self.changed + dropped > 0 { Some(note) } else { None }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn healthy() -> Evidence {
        Evidence {
            inputs: 1000,
            replied: 1000,
            with_tokens: 900,
            useful: 500,
            varied: 400,
            ..Evidence::default()
        }
    }

    #[test]
    fn hangs_count_against_a_search_only_if_they_took_most_of_a_time_that_ran_out() {
        let evidence = Evidence { lost_to_hangs: Duration::from_secs(40), ..healthy() };
        let shortfall = |seconds: Option<u64>| evidence.shortfall(seconds.map(Duration::from_secs));
        assert!(shortfall(Some(60)).unwrap().starts_with("hangs took 40 s of the search's 60 s"));
        assert_eq!((shortfall(Some(600)), shortfall(None)), (None, None));
    }

    #[test]
    fn one_input_in_a_hundred_must_be_valid_and_varied() {
        let shortfall = |useful, varied| {
            Evidence { useful, varied, ..healthy() }.shortfall(None).unwrap_or_default()
        };
        assert!(shortfall(9, 9).starts_with("only 9 of 1000 inputs were valid"));
        assert!(shortfall(500, 9).starts_with("nearly every valid input was one token"));
        assert_eq!(shortfall(10, 10), "");
    }
}
