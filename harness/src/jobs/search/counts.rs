//! Counts what a search has really checked, and says when that is too little to pass on.
//!
//! A search with no findings is only good news if it compared something. Whenever it compared next to
//! nothing, [`Counts::shortfall`] gives the reason, and the search is incomplete.

use std::time::Duration;

use crate::base::wording::count;

/// At least one in this many of the sources that were made must get a reply that can be checked.
const FEWEST_CHECKED: usize = 10;

#[derive(Default)]
pub struct Counts {
    /// The suite's cases that have been tried.
    pub cases: usize,
    /// The other inputs that have been tried, and how many of those are valid.
    pub inputs: usize,
    pub valid: usize,
    /// Of the cases and inputs, those with a reply to check and those with a token in it to check.
    pub replied: usize,
    pub with_tokens: usize,
    /// The sources that were not sent, because they would have met a known crash or hang.
    pub avoided: usize,
    /// The sources that could not be checked, as when the oracle had no answer.
    pub left_out: usize,
    /// The time spent waiting for hangs and shrinking them.
    pub lost_to_hangs: Duration,
}

impl Counts {
    fn made(&self) -> usize {
        self.cases + self.inputs + self.avoided + self.left_out
    }

    /// Whether so few inputs get through that making more is a waste of time.
    pub fn is_hopeless(&self) -> bool {
        self.made() > 2 * FEWEST_CHECKED * self.replied + 10_000
    }

    /// Why the search is incomplete, if it is. `ran_out_after` is the time that it took, if it was the
    /// time limit that ended it.
    pub fn shortfall(&self, ran_out_after: Option<Duration>) -> Option<String> {
        let (made, replied) = (self.made(), self.replied);
        if let Some(took) = ran_out_after.filter(|&took| self.lost_to_hangs > took / 2) {
            let (lost, took) = (self.lost_to_hangs.as_secs_f64(), took.as_secs_f64());
            Some(format!(
                "hangs took {lost:.0} s of the search's {took:.0} s, and only {} got a reply; fix \
                 them, or give a shorter --timeout or a longer --time",
                count(replied, "input")
            ))
        } else if made == 0 {
            Some("no input was tried".to_owned())
        } else if replied * FEWEST_CHECKED < made {
            Some(format!(
                "only {replied} of {} could be checked; the others crashed or hung a lexer, or \
                 would have",
                count(made, "input")
            ))
        } else if self.with_tokens == 0 {
            Some(format!("not one token was checked in {}", count(replied, "input")))
        } else {
            None
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn hangs_count_against_a_search_only_if_they_took_most_of_a_time_that_ran_out() {
        let lost_to_hangs = Duration::from_secs(40);
        let counts =
            Counts { inputs: 9, replied: 5, with_tokens: 5, lost_to_hangs, ..Counts::default() };
        let shortfall = |seconds: Option<u64>| counts.shortfall(seconds.map(Duration::from_secs));
        assert!(shortfall(Some(60)).unwrap().starts_with("hangs took 40 s of the search's 60 s"));
        assert_eq!((shortfall(Some(600)), shortfall(None)), (None, None));
    }
}
