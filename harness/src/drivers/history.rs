//! The latest sources that a lexer was sent, by which a fresh process can be brought to the same state.

use std::collections::VecDeque;

/// The most bytes of sources that a history holds.
pub const MOST_BYTES: usize = 16 << 20;

/// Sources, each with a note of type `T`. Past `MOST` of them or [`MOST_BYTES`], the oldest are forgotten.
#[derive(Default)]
pub struct History<T, const MOST: usize> {
    entries: VecDeque<(T, Vec<u8>)>,
    bytes: usize,
}

impl<T, const MOST: usize> History<T, MOST> {
    pub fn push(&mut self, note: T, source: &[u8]) {
        self.bytes += source.len();
        self.entries.push_back((note, source.to_vec()));
        while self.bytes > MOST_BYTES || self.entries.len() > MOST {
            self.bytes -= self.entries.pop_front().map_or(0, |(_, source)| source.len());
        }
    }

    /// The oldest first.
    pub fn entries(&self) -> &VecDeque<(T, Vec<u8>)> {
        &self.entries
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_oldest_sources_go_once_there_are_too_many_or_too_long_ones() {
        let kept = |lengths: &[usize]| {
            let mut history = History::<usize, 3>::default();
            lengths.iter().enumerate().for_each(|(turn, &it)| history.push(turn, &vec![0; it]));
            Vec::from_iter(history.entries().iter().map(|it| it.0))
        };
        assert_eq!(kept(&[1, 1, 1, 1]), [1, 2, 3]);
        assert_eq!(kept(&[1, MOST_BYTES - 1, 1]), [1, 2]);
    }
}
