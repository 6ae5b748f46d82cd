//! Turns a fuzzer's bytes into the choices that a generator makes, at about one byte a choice.
//!
//! Once the bytes run out, every number drawn is 0. So that generation ends, each `match` on a
//! drawn number must give 0 to its simplest arm, and that arm must not recurse.

use arbitrary::Unstructured;

/// The bytes that are left to choose with.
pub(super) struct Choices<'a> {
    data: Unstructured<'a>,
    allows_rulings: bool,
}

impl<'a> Choices<'a> {
    pub(super) fn new(data: &'a [u8]) -> Self {
        let mut choices = Self { data: Unstructured::new(data), allows_rulings: false };
        choices.allows_rulings = choices.one_in(4);
        choices
    }

    pub(super) fn is_exhausted(&self) -> bool {
        self.data.is_empty()
    }

    /// Whether this program may use ruled spellings.
    pub(super) fn allows_rulings(&self) -> bool {
        self.allows_rulings
    }

    /// A number in `0..bound`.
    pub(super) fn below(&mut self, bound: usize) -> usize {
        self.data.int_in_range(0..=bound - 1).unwrap_or(0)
    }

    /// A number in `0..=max`.
    pub(super) fn up_to(&mut self, max: u128) -> u128 {
        self.data.int_in_range(0..=max).unwrap_or(0)
    }

    /// True once in `odds` times, and never after the bytes have run out.
    pub(super) fn one_in(&mut self, odds: usize) -> bool {
        self.below(odds) == odds - 1
    }

    /// Like [`Self::one_in`], but always false in a program that allows no rulings.
    pub(super) fn ruled_one_in(&mut self, odds: usize) -> bool {
        self.allows_rulings && self.one_in(odds)
    }

    pub(super) fn pick<T: Copy>(&mut self, options: &[T]) -> T {
        options[self.below(options.len())]
    }

    /// Picks from `settled`, or from both lists if the program allows rulings.
    pub(super) fn pick_or_ruled<T: Copy>(&mut self, settled: &[T], ruled: &[T]) -> T {
        let index = self.below(settled.len() + if self.allows_rulings { ruled.len() } else { 0 });
        settled.get(index).copied().unwrap_or_else(|| ruled[index - settled.len()])
    }

    /// Up to 70 copies of a letter, to test lexers that scan many bytes at a time.
    pub(super) fn long_run(&mut self) -> String {
        "w".repeat(1 + self.below(70))
    }
}
