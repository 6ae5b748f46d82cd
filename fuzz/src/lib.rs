//! What the fast targets, `never_panics` and `spans`, tell libFuzzer about an input.

use libfuzzer_sys::Corpus;

/// The longest input that a fast target builds on.
const LONGEST_KEPT: usize = 64;

/// Keeps a long input out of the corpus, after it has been checked like any other.
///
/// libFuzzer keeps an input that takes a branch more often than any before it. Left alone, it fills
/// the corpus with long repetitions, which cost several times as much and seldom reach new code.
/// The target `rendering` has no such limit, and checks the same invariants.
pub fn keep_if_short(input: &[u8]) -> Corpus {
    if input.len() <= LONGEST_KEPT { Corpus::Keep } else { Corpus::Reject }
}
