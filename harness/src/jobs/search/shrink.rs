//! Makes a source as small and as plain as it can be while it still shows a fault.
//!
//! The shrinker knows nothing of faults: it offers candidates to a test, and keeps those that pass. Its
//! result is always the first source or a candidate that passed. It tries candidates in a fixed order, so
//! the same source always shrinks to the same result, and sources with one fault tend to meet.

use std::collections::HashSet;
use std::ops::Range;

/// Up to this many characters, every stretch and every pair is tried.
const SMALL: usize = 20;
/// The most candidates tried for one source.
const MOST_TRIES: usize = 3000;
/// The most characters in all the candidates of one pass, so that a long source that will not shrink
/// is soon left alone.
const MOST_WORK: usize = 1 << 20;
/// What a character may be replaced with, the plainest first. Each replaces only those after it.
const PLAIN: [&str; 5] = ["0", "a", " ", "é", "😀"];

/// Says whether a candidate still shows the fault, or gives `None` to end the shrinking.
type Test<'a, T> = dyn FnMut(&[T]) -> Option<bool> + 'a;

/// Leaves out as many of `items` as `test` allows, in ever shorter stretches.
pub fn shorten_list<T: Clone>(mut items: Vec<T>, test: &mut Test<'_, T>) -> Vec<T> {
    let mut length = items.len() / 2;
    while length > 0 {
        // Where the first few stretches are all needed, the fault most likely needs a number of items.
        let (mut start, mut needed) = (0, 0);
        while start < items.len() && needed < 6 {
            let shorter = [&items[..start], &items[items.len().min(start + length)..]].concat();
            match test(&shorter) {
                Some(true) => items = shorter,
                Some(false) => (start, needed) = (start + length, needed + 1),
                None => return items,
            }
        }
        length = if length == 1 { 0 } else { length.div_ceil(2).min(items.len()) };
    }
    items
}

/// Shrinks one source.
pub struct Shrinker<'a> {
    /// The characters of the best source so far; a byte that is not UTF-8 counts as one.
    best: Vec<Vec<u8>>,
    tried: HashSet<u64>,
    work: usize,
    is_stopped: bool,
    test: &'a mut Test<'a, u8>,
}

impl<'a> Shrinker<'a> {
    pub fn new(source: &[u8], test: &'a mut Test<'a, u8>) -> Self {
        let characters = source.utf8_chunks().flat_map(|chunk| {
            let valid = chunk.valid().chars().map(|character| character.to_string().into_bytes());
            valid.chain(chunk.invalid().iter().map(|&byte| vec![byte]))
        });
        Self { best: characters.collect(), tried: HashSet::new(), work: 0, is_stopped: false, test }
    }

    pub fn best(&self) -> Vec<u8> {
        self.best.concat()
    }

    fn is_spent(&self) -> bool {
        self.is_stopped || self.tried.len() >= MOST_TRIES || self.work >= MOST_WORK
    }

    /// Tries the source that `edit` makes of the best, and keeps it if it shows the fault.
    fn attempt(&mut self, edit: impl FnOnce(&mut Vec<&[u8]>)) -> bool {
        if self.is_spent() {
            return false;
        }
        let mut candidate: Vec<&[u8]> = self.best.iter().map(Vec::as_slice).collect();
        edit(&mut candidate);
        self.work += candidate.len();
        let bytes = candidate.concat();
        let mut hasher = std::hash::DefaultHasher::new();
        std::hash::Hash::hash(&bytes, &mut hasher);
        if !self.tried.insert(std::hash::Hasher::finish(&hasher)) {
            return false;
        }
        let verdict = (self.test)(&bytes);
        self.is_stopped = verdict.is_none();
        if verdict == Some(true) {
            self.best = candidate.into_iter().map(<[u8]>::to_vec).collect();
        }
        verdict == Some(true)
    }

    fn delete(&mut self, range: Range<usize>) -> bool {
        self.attempt(|it| drop(it.drain(range)))
    }

    /// Deletes as much as it can at the end, at the start and in the middle. This takes few tries, and
    /// finds the exact length of a long run that a fault needs.
    fn trim(&mut self) {
        let places: [fn(usize) -> usize; 3] = [|spare| spare, |_| 0, |spare| spare / 2];
        for place in places {
            let mut length = self.best.len() / 2;
            while length > 0 && !self.is_stopped {
                self.work = 0;
                let start = place(self.best.len() - length);
                if !self.delete(start..start + length) {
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
        while length > 0 && !self.is_spent() {
            let mut start = 0;
            while start < self.best.len() && !self.is_spent() {
                if !self.delete(start..self.best.len().min(start + length)) {
                    start += length;
                }
            }
            length = length.min(self.best.len()) / 2;
        }
        self.best.len() < before
    }

    /// Makes one step that halving cannot: keeps only a stretch, deletes any stretch, or deletes
    /// two characters that go together, as quotes do.
    fn step(&mut self) -> bool {
        let all = self.best.len();
        let lengths: Vec<_> =
            (1..all).filter(|&it| all <= SMALL || (it <= 4 && all <= 200)).collect();
        let stretches = |length: usize| (0..=all - length).map(move |start| start..start + length);
        let mut kept = lengths.iter().flat_map(|&it| stretches(it)).filter(|_| all <= SMALL);
        let mut deleted = lengths.iter().rev().flat_map(|&it| stretches(it));
        let mut pairs = (0..all)
            .filter(|_| all <= SMALL)
            .flat_map(|last| (0..last).map(move |first| (first, last)));
        (all > 0 && self.delete(0..all))
            || kept.any(|range| self.attempt(|it| *it = it[range].to_vec()))
            || deleted.any(|range| self.delete(range))
            || pairs.any(|(first, last)| {
                self.attempt(|it| [last, first].into_iter().for_each(|at| _ = it.remove(at)))
            })
    }

    /// Only deletes, so the result is made of the source's own characters.
    pub fn reduce(&mut self) {
        if self.best.len() > 10 * SMALL {
            self.trim();
        }

        while self.halve() || self.step() {}
    }

    /// Also replaces characters by plainer ones, so that one fault tends to one source.
    pub fn simplify(&mut self) {
        loop {
            let mut has_changed = false;
            for plain in PLAIN[..2].iter().map(|it| it.as_bytes()) {
                has_changed |= self.best.len() > 1 && self.attempt(|it| *it = vec![plain]);
            }
            for index in 0..self.best.len().min(4 * SMALL) {
                let character = self.best[index].clone();
                let plainer =
                    PLAIN.iter().map(|it| it.as_bytes()).take_while(|&it| it != character);
                let mut plainer = plainer.filter(|it| it.len() <= character.len());
                has_changed |= plainer.any(|plain| self.attempt(|it| it[index] = plain));
            }
            if !has_changed {
                return;
            }
            self.reduce();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shrunk(source: &str, shows: impl Fn(&str) -> bool) -> String {
        let mut test = |it: &[u8]| Some(shows(str::from_utf8(it).unwrap()));
        let mut shrinker = Shrinker::new(source.as_bytes(), &mut test);
        shrinker.reduce();
        shrinker.simplify();
        String::from_utf8(shrinker.best()).unwrap()
    }

    #[test]
    fn a_needle_is_found_in_a_long_source() {
        let source = format!("{}1__7{}", "let é = 3;\n".repeat(500), " more".repeat(500));
        let is_number =
            |it: &[u8]| it[0].is_ascii_digit() && &it[1..3] == b"__" && it[3].is_ascii_digit();
        assert_eq!(shrunk(&source, |it| it.as_bytes().windows(4).any(is_number)), "0__0");
    }

    #[test]
    fn quotes_go_in_pairs_and_odd_characters_turn_plain() {
        let is_balanced = |it: &str| it.matches('"').count().is_multiple_of(2);
        assert_eq!(
            shrunk("x\"𝒜\"y", |it| is_balanced(it) && it.chars().any(|c| c.len_utf8() == 4)),
            "😀"
        );
    }

    #[test]
    fn a_long_run_shrinks_to_its_exact_length() {
        let source = format!("x = \"{}\";", "b".repeat(9000));
        let shows = |it: &str| {
            it.split('"').nth(1).is_some_and(|it| it.len() > 4096) && it.matches('"').count() == 2
        };
        assert_eq!(shrunk(&source, shows).len(), 4099);
    }

    #[test]
    fn a_list_keeps_only_what_is_needed() {
        let mut has_both = |it: &[u32]| Some(it.contains(&7) && it.contains(&801));
        assert_eq!(shorten_list((0..1000).collect(), &mut has_both), [7, 801]);
        assert_eq!(shorten_list(vec![0; 1000], &mut |it: &[u8]| Some(it.len() >= 613)).len(), 613);
    }

    #[test]
    fn a_stop_keeps_the_source() {
        let mut test = |_: &[u8]| None;
        let mut shrinker = Shrinker::new(b"ab\xffc", &mut test);
        shrinker.reduce();
        assert_eq!(shrinker.best(), b"ab\xffc");
    }
}
