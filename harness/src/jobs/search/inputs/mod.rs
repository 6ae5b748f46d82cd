//! Where a search gets the sources that it tries.
//!
//! A source of inputs must give the same ones for the same seed and the same feedback, so that a
//! search can be repeated.

mod corpus;
mod fragments;
mod grammar;
mod language;
mod learning;
mod long;
mod mutate;
mod samples;

pub use corpus::Corpus;
pub use language::LanguageInputs;
pub use learning::LearningInputs;

use super::check::Examined;

/// A supply of sources for a search.
pub trait Inputs {
    /// At most `size` more sources, or none if the supply has run out. With `wants_valid`, too few
    /// of the inputs so far have been valid.
    fn batch(&mut self, size: usize, wants_valid: bool) -> Vec<Vec<u8>>;

    /// At most `most` more of the suite's cases. A search tries them all, however few inputs it is asked
    /// for, so that it finds whatever `run` would.
    fn cases(&mut self, _most: usize) -> Vec<Vec<u8>> {
        Vec::new()
    }

    /// How many cases it has in all.
    fn case_count(&self) -> usize {
        0
    }

    /// Whether `source` is one of the last batch that was made only to be long. A lexer may be too slow
    /// for such a source without that being a finding.
    fn is_only_long(&self, _source: &[u8]) -> bool {
        false
    }

    /// Hears how the lexer fared on each input of the last batch, whether it passed or not.
    fn learn(&mut self, _examined: &Examined) {}

    /// The most sources to ask for at once. A supply that learns hears sooner from smaller batches.
    fn largest_batch(&self) -> usize {
        4096
    }

    /// How many of the sources that are sure to come, such as the user's files, are yet to be tried.
    fn given_left(&self) -> usize {
        0
    }

    /// What the user should know about the inputs when the search ends.
    fn notes(&self) -> Vec<String> {
        Vec::new()
    }
}
