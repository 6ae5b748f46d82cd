//! Parts of the user's files: each token alone, each line, and the file cut off in or after a token.

use std::collections::VecDeque;

use fastrand::Rng;

use super::pool::{KEPT_BYTES, Pool};
use crate::base::wording::floor_boundary;
use crate::model::source::cut::Cut;
use crate::model::source::fragments::SOURCES;

/// The longest prefix of a file that is sent. Further in, a prefix starts at its own line.
const PREFIX_BYTES: usize = 4096;
/// The most excerpts of one sort that wait for their turn, and the most pieces of a file that are read.
const MOST_WAITING: usize = 5000;
const MOST_PIECES: usize = 20_000;

const TOKENS: usize = 0;
const LINES: usize = 1;
const PREFIXES: usize = 2;

pub struct Excerpts([VecDeque<Vec<u8>>; 3]);

impl Default for Excerpts {
    /// With the lines that most languages have, for a search that has no files.
    fn default() -> Self {
        Self([VecDeque::new(), SOURCES.iter().map(|&it| it.into()).collect(), VecDeque::new()])
    }
}

impl Excerpts {
    fn add(&mut self, sort: usize, source: &[u8], pool: &mut Pool) {
        let is_short = sort == PREFIXES || source.len() <= KEPT_BYTES;
        if is_short && self.0[sort].len() < MOST_WAITING && pool.is_new(("excerpt", source)) {
            self.0[sort].push_back(source.to_vec());
        }
    }

    pub fn take_from(&mut self, file: &Cut, pool: &mut Pool) {
        let source = &file.source;
        for piece in file.pieces.iter().take(MOST_PIECES) {
            let (start, end) = (piece.span.start, piece.span.end);
            let near = floor_boundary(source, start.saturating_sub(KEPT_BYTES));
            let line =
                memchr::memrchr(b'\n', &source[near..start]).map_or(near, |it| near + it + 1);
            if self.0[TOKENS].len() < MOST_WAITING && pool.is_new(("token", file.text(piece))) {
                self.add(TOKENS, file.text(piece), pool);
                self.add(LINES, &source[line..end], pool);
                self.add(LINES, &source[line..floor_boundary(source, start + 1)], pool);
            }
            if end - start <= PREFIX_BYTES {
                self.add(PREFIXES, &source[if end <= PREFIX_BYTES { 0 } else { line }..end], pool);
            }
        }
        let lines: Vec<_> = source.split_inclusive(|&it| it == b'\n').take(MOST_WAITING).collect();
        for index in 0..lines.len() {
            for length in [1, 3] {
                self.add(LINES, &lines[index..lines.len().min(index + length)].concat(), pool);
            }
        }
    }

    /// Prefixes are long, so they are spread over the search.
    pub fn next(&mut self, rng: &mut Rng) -> Option<Vec<u8>> {
        match rng.u8(..12) {
            0..6 => self.0[TOKENS].pop_front().or_else(|| self.0[LINES].pop_front()),
            6..11 => self.0[LINES].pop_front(),
            _ => self.0[PREFIXES].pop_front(),
        }
    }
}
