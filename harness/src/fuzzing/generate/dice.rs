//! Choices drawn from fuzzer data.

use arbitrary::Unstructured;

/// Makes choices at about a byte each. Spent dice always roll 0, so every `match` on a roll puts
/// its simplest, non-recursive arm first.
pub(super) struct Dice<'a> {
    data: Unstructured<'a>,
    bold: bool,
}

impl<'a> Dice<'a> {
    pub(super) fn new(data: &'a [u8]) -> Self {
        let mut dice = Self { data: Unstructured::new(data), bold: false };
        dice.bold = dice.one_in(4);
        dice
    }

    pub(super) fn is_spent(&self) -> bool {
        self.data.is_empty()
    }

    /// Whether this program may use spellings that rest on a ruling.
    pub(super) fn is_bold(&self) -> bool {
        self.bold
    }

    /// A number in `0..bound`.
    pub(super) fn below(&mut self, bound: usize) -> usize {
        self.data.int_in_range(0..=bound - 1).unwrap_or(0)
    }

    /// A number in `0..=max`.
    pub(super) fn wide(&mut self, max: u128) -> u128 {
        self.data.int_in_range(0..=max).unwrap_or(0)
    }

    /// True once in `odds` rolls, and never when spent.
    pub(super) fn one_in(&mut self, odds: usize) -> bool {
        self.below(odds) == odds - 1
    }

    /// [`Self::one_in`] for a choice that rests on a ruling.
    pub(super) fn dares(&mut self, odds: usize) -> bool {
        self.bold && self.one_in(odds)
    }

    pub(super) fn pick<T: Copy>(&mut self, options: &[T]) -> T {
        options[self.below(options.len())]
    }

    /// One of `settled`, or in a bold program one of either list.
    pub(super) fn pick_or_dare<T: Copy>(&mut self, settled: &[T], ruled: &[T]) -> T {
        let index = self.below(settled.len() + if self.bold { ruled.len() } else { 0 });
        settled.get(index).copied().unwrap_or_else(|| ruled[index - settled.len()])
    }

    /// A run of one ASCII letter, long enough to cross the blocks of a wide search.
    pub(super) fn long_run(&mut self) -> String {
        "w".repeat(1 + self.below(70))
    }
}
