//! Keyword lookup.

use super::{Source, Window};

const SLOTS: usize = 256;

/// For each length, the mask that keeps so many bytes of a little-endian number.
static PREFIXES: [u128; Window::LEN + 1] = {
    let (mut masks, mut length) = ([0; Window::LEN + 1], 0);
    while length < Window::LEN {
        masks[length + 1] = (masks[length] << 8) + 0xFF;
        length += 1;
    }
    masks
};

/// A perfect hash table from words to what they are, built at compile time.
pub(crate) struct Words<T> {
    multiplier: u64,
    /// Each word's bytes, as one little-endian number.
    spellings: [u128; SLOTS],
    meanings: [T; SLOTS],
    otherwise: T,
}

impl<T: Copy> Words<T> {
    /// Takes lists of words, each with its meaning, and the meaning of any other word.
    pub const fn new(lists: &[(T, &[&str])], otherwise: T) -> Self {
        let mut multiplier: u64 = 1;
        loop {
            multiplier = multiplier.wrapping_mul(0x9E37_79B9_7F4A_7C15);
            let mut words =
                Self { multiplier, spellings: [0; SLOTS], meanings: [otherwise; SLOTS], otherwise };
            if words.fill(lists) {
                return words;
            }
        }
    }

    /// Returns false if two words want one slot.
    const fn fill(&mut self, mut lists: &[(T, &[&str])]) -> bool {
        while let [(meaning, list), later_lists @ ..] = lists {
            let mut list = *list;
            while let [word, later_words @ ..] = list {
                assert!(word.len() < Window::LEN);
                let mut window = [0; Window::LEN];
                window.split_at_mut(word.len()).0.copy_from_slice(word.as_bytes());
                let spelling = u128::from_le_bytes(window);
                let slot = self.slot(spelling);
                if self.spellings[slot] != 0 {
                    return false;
                }
                self.spellings[slot] = spelling;
                self.meanings[slot] = *meaning;
                list = later_words;
            }
            lists = later_lists;
        }
        true
    }

    #[inline]
    const fn slot(&self, spelling: u128) -> usize {
        ((spelling as u64).wrapping_mul(self.multiplier) >> (u64::BITS - SLOTS.ilog2())) as usize
    }

    /// What the word from `start` to `end` is.
    #[inline(always)]
    pub fn get(&self, source: Source<'_>, start: usize, end: usize) -> T {
        let spelling = source.peek(start) & PREFIXES[(end - start).min(Window::LEN)];
        let slot = self.slot(spelling);
        std::hint::select_unpredictable(
            self.spellings[slot] == spelling,
            self.meanings[slot],
            self.otherwise,
        )
    }
}
