//! Keeps crashes from using up a search that has a time limit.
//!
//! The search takes the trigger of each known crash out of its inputs. That is not enough for a lexer
//! which dies on anything it does not know, since each new character is a new trigger. So while crashes
//! have taken more than their share of the time, inputs keep only pieces like those that got a reply.

use std::time::{Duration, Instant};

use super::checks::{Input, Origin};
use crate::base::seen::Seen;
use crate::model::source::cut::{Cut, Piece, characters};
use crate::model::source::trigger::without;

/// Crashes may take one part in this many of the time.
const SHARE: u32 = 4;
/// Pieces are learnt from this many sources, which keeps a search without crashes fast.
const MOST_SOURCES: usize = 3000;

pub struct Thrift {
    started: Instant,
    /// The time spent on restarts after crashes, and on looking into those.
    pub lost: Duration,
    /// The [`look`] of each piece that got a reply.
    survived: Seen,
    sources: usize,
}

/// The kind of a piece, and its first character unless that is a letter or a digit.
fn look<'c>(cut: &Cut, piece: &'c Piece) -> (&'c str, Option<char>) {
    let first = characters(cut.text(piece)).next().map(|it| it.1);
    (&piece.kind, first.filter(|it| !it.is_ascii_alphanumeric()))
}

impl Thrift {
    pub fn new() -> Self {
        let (lost, survived, sources) = Default::default();
        let mut thrift = Self { started: Instant::now(), lost, survived, sources };
        // Something must be left to send before there has been any reply.
        thrift.learn(&Input::new(b"a 0\n".to_vec(), Origin::Made));
        thrift
    }

    pub fn is_needed(&self) -> bool {
        self.lost * SHARE > self.started.elapsed()
    }

    /// Takes in an input that got a reply.
    pub fn learn(&mut self, input: &Input) {
        self.sources += 1;
        if self.sources <= MOST_SOURCES || !self.lost.is_zero() {
            let cut = input.cut();
            cut.judged().iter().for_each(|it| _ = self.survived.insert(look(&cut, it)));
        }
    }

    /// The source without the pieces that are unlike all that got a reply, if it has any.
    pub fn take_out(&self, cut: &Cut) -> Option<Vec<u8>> {
        let risky = cut.pieces.iter().filter(|it| !self.survived.contains(look(cut, it)));
        let spans = Vec::from_iter(risky.map(|it| it.span.clone()));
        if spans.is_empty() { None } else { Some(without(&cut.source, &spans)) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_pieces_like_those_that_got_a_reply_are_kept() {
        let mut thrift = Thrift::new();
        thrift.learn(&Input::new(b"f(\"#\")".to_vec(), Origin::Made));
        assert_eq!(thrift.take_out(&Cut::guessed(b"g(\"%\" 12)")), None);
        assert_eq!(thrift.take_out(&Cut::guessed(b"g(#'a')")).unwrap(), b"g(  )");
    }
}
