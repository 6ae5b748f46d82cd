//! Makes a source as small as it can be while it still shows a failure, by deleting characters.
//!
//! The shrinker knows nothing of failures: it offers candidates to a test, and keeps those that pass. It
//! tries them in a fixed order, so the same source always shrinks to the same result. The smallest go
//! first, because each candidate that still crashes a lexer costs a restart.

use std::ops::Range;

use super::cut::{characters, spliced};
use crate::base::seen::Seen;
use crate::base::wording::floor_boundary;

/// Up to this many characters, every stretch and every pair is tried.
const SMALL: usize = 20;
/// Up to this many bytes, every short stretch is deleted in turn.
const MEDIUM: usize = 200;
/// The most candidates for one source, and the most bytes in them once its ends have been trimmed.
const MOST_TRIES: usize = 3000;
const MOST_WORK: usize = 1 << 20;

/// Says whether a candidate still shows the failure, or gives `None` to end the shrinking.
type Test<'a> = dyn FnMut(&[u8]) -> Option<bool> + 'a;

/// The shortest source that was found to pass `test`. The `likely` stretches are tried first.
pub fn shrink(source: &[u8], likely: &[Range<usize>], test: &mut Test<'_>) -> Vec<u8> {
    let mut shrinker = Shrinker {
        best: source.to_vec(),
        tried: Seen::default(),
        work: 0,
        is_stopped: false,
        test,
    };
    let _ = likely.iter().any(|it| shrinker.attempt(source[it.clone()].to_vec()));
    if shrinker.best.len() > MEDIUM {
        shrinker.trim();
    }
    while (shrinker.best.len() > SMALL && shrinker.halve()) || shrinker.step() {}
    shrinker.best
}

struct Shrinker<'s, 't> {
    best: Vec<u8>,
    tried: Seen,
    work: usize,
    is_stopped: bool,
    test: &'s mut Test<'t>,
}

impl Shrinker<'_, '_> {
    fn is_spent(&self) -> bool {
        self.is_stopped || self.tried.count() >= MOST_TRIES || self.work >= MOST_WORK
    }

    /// Keeps `candidate` if it is shorter and shows the failure.
    fn attempt(&mut self, candidate: Vec<u8>) -> bool {
        let is_shorter = candidate.len() < self.best.len();
        if self.is_spent() || !is_shorter || !self.tried.insert(&candidate) {
            return false;
        }
        let verdict = (self.test)(&candidate);
        self.is_stopped = verdict.is_none();
        if verdict == Some(true) {
            self.best = candidate;
        } else {
            self.work += candidate.len();
        }
        verdict == Some(true)
    }

    /// Deletes about `length` bytes from `start` on, in whole characters.
    fn delete(&mut self, start: usize, length: usize) -> bool {
        let span = floor_boundary(&self.best, start)..floor_boundary(&self.best, start + length);
        self.attempt(spliced(&self.best, span, b""))
    }

    /// Deletes as much as it can at the end, at the start and in the middle. This takes few tries, and
    /// finds the exact length of a long run that a failure needs.
    fn trim(&mut self) {
        let places: [fn(usize) -> usize; 3] = [|spare| spare, |_| 0, |spare| spare / 2];
        for place in places {
            let mut length = self.best.len() / 2;
            while length > 0 && !self.is_stopped {
                self.work = 0;
                if !self.delete(place(self.best.len() - length), length) {
                    length /= 2;
                }
                length = length.min(self.best.len());
            }
        }
    }

    /// Deletes ever shorter stretches, at every multiple of their length.
    fn halve(&mut self) -> bool {
        let before = self.best.len();
        let mut length = before / 2;
        while length > 0 && self.best.len() > SMALL && !self.is_spent() {
            let mut start = 0;
            while start < self.best.len() && !self.is_spent() {
                if !self.delete(start, length) {
                    start += length;
                }
            }
            length = length.min(self.best.len()) / 2;
        }
        self.best.len() < before
    }

    /// Makes one step that halving cannot: keeps only a stretch, deletes any stretch, or deletes two
    /// characters that go together, as quotes do.
    fn step(&mut self) -> bool {
        if self.best.len() > MEDIUM {
            return false;
        }
        let best = self.best.clone();
        let ends: Vec<_> =
            [0].into_iter().chain(characters(&best).map(|(span, _)| span.end)).collect();
        let all = ends.len() - 1;
        let (small, longest) = if all <= SMALL { (all, all) } else { (0, 4) };
        let stretches = |length: usize| ends.windows(length + 1).map(move |it| it[0]..it[length]);
        let kept = (0..small).flat_map(stretches).map(|span| best[span].to_vec());
        let deleted = (1..=longest).rev().flat_map(stretches).map(|span| spliced(&best, span, b""));
        let without = |text: &[u8], index: usize| spliced(text, ends[index]..ends[index + 1], b"");
        let pairs = (0..small).flat_map(|last| (0..last).map(move |first| (first, last)));
        let without_pairs = pairs.map(|(first, last)| without(&without(&best, last), first));
        kept.chain(deleted).chain(without_pairs).any(|candidate| self.attempt(candidate))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shrunk(source: &str, shows: impl Fn(&str) -> bool) -> String {
        let mut test = |it: &[u8]| Some(shows(str::from_utf8(it).unwrap()));
        String::from_utf8(shrink(source.as_bytes(), &[], &mut test)).unwrap()
    }

    #[test]
    fn a_needle_is_found_in_a_long_source() {
        let source = format!("{}1__7{}", "let é = 3;\n".repeat(500), " more".repeat(500));
        let is_number =
            |it: &[u8]| it[0].is_ascii_digit() && &it[1..3] == b"__" && it[3].is_ascii_digit();
        assert_eq!(shrunk(&source, |it| it.as_bytes().windows(4).any(is_number)), "1__7");
    }

    #[test]
    fn quotes_go_in_pairs() {
        let is_balanced = |it: &str| it.matches('"').count().is_multiple_of(2);
        assert_eq!(
            shrunk("x\"𝒜\"y", |it| is_balanced(it)
                && it.starts_with('x')
                && it.ends_with('y')
                && it.contains('𝒜')),
            "x𝒜y"
        );
    }

    #[test]
    fn a_long_run_shrinks_to_its_exact_length_in_few_failing_tries() {
        let (source, failing) = (format!("x = \"{}\";", "b".repeat(9000)), std::cell::Cell::new(0));
        let shows = |it: &str| {
            let shows = it.split('"').nth(1).is_some_and(|it| it.len() > 4096)
                && it.matches('"').count() == 2;
            failing.set(failing.get() + usize::from(shows));
            shows
        };
        assert_eq!(shrunk(&source, shows).len(), 4099);
        assert!(failing.get() < 16);
    }

    #[test]
    fn a_stop_keeps_the_source() {
        assert_eq!(shrink(b"ab\xffc", &[], &mut |_| None), b"ab\xffc");
    }
}
