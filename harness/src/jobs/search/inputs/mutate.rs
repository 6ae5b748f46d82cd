//! Makes a new source from those of the pool, by edits at the boundaries of their tokens and inside them.

use fastrand::Rng;

use super::pool::Pool;
use crate::judge::properties::LETTERS;
use crate::model::source::fragments::{ALPHABETS, ODD, PIECES, SOURCES, SPACES};
use crate::model::source::with_crlf;

/// A source, cut into its tokens and the text between them.
type Pieces = Vec<String>;

pub struct Mutator<'a> {
    pub rng: &'a mut Rng,
    pub pool: &'a Pool,
}

impl Mutator<'_> {
    fn one_of(&mut self, texts: &[&str]) -> String {
        texts[self.rng.usize(..texts.len())].to_owned()
    }

    fn source(&mut self, wants_valid: bool) -> Pieces {
        match self.pool.source(wants_valid, self.rng) {
            Some(cut) => cut.texts().map(|it| String::from_utf8_lossy(it).into_owned()).collect(),
            None => vec![self.one_of(SOURCES)],
        }
    }

    fn word(&mut self) -> String {
        match self.pool.any_sample(self.rng) {
            Some(sample) => String::from_utf8_lossy(sample.text()).into_owned(),
            None => self.one_of(PIECES),
        }
    }

    fn anything(&mut self) -> String {
        match self.rng.u8(..8) {
            0..=2 => self.one_of(PIECES),
            3 | 4 => self.one_of(SPACES),
            5 => self.rng.char(' '..='~').to_string(),
            _ => self.one_of(ODD),
        }
    }

    /// A random place between two characters of `text`.
    fn boundary(&mut self, text: &str) -> usize {
        text.floor_char_boundary(self.rng.usize(..=text.len()))
    }

    fn edit(&mut self, pieces: &mut Pieces) {
        if pieces.is_empty() {
            pieces.push(self.word());
        }
        let (at, gap) = (self.rng.usize(..pieces.len()), self.rng.usize(..=pieces.len()));
        match self.rng.u8(..19) {
            0 => drop(pieces.remove(at)),
            1 => pieces.insert(gap, pieces[at].clone()),
            2 => pieces[at] = self.word(),
            3 => pieces.insert(gap, self.word()),
            4 | 5 => pieces.insert(gap, self.one_of(SPACES)),
            6 | 7 => pieces.insert(gap, self.anything()),
            8..=10 => {
                // The longer of two tokens is more often a string or a comment.
                let second = self.rng.usize(..pieces.len());
                let at = if pieces[second].len() > pieces[at].len() { second } else { at };
                let (inside, text) = (self.boundary(&pieces[at]), self.anything());
                pieces[at].insert_str(inside, &text);
            }
            11 => pieces.truncate(at + 1),
            12 => {
                let inside = self.boundary(&pieces[at]);
                pieces.truncate(at + 1);
                pieces[at].truncate(inside);
            }
            13 => drop(pieces.drain(..at)),
            14..=16 => {
                // A few characters are deleted, doubled or replaced.
                let start = self.boundary(&pieces[at]);
                let span = start..pieces[at].ceil_char_boundary(start + self.rng.usize(1..=2));
                let alphabet = ALPHABETS[self.rng.usize(..ALPHABETS.len())];
                let text = match self.rng.u8(..3) {
                    0 => String::new(),
                    1 => pieces[at][span.clone()].repeat(2),
                    _ => self.one_of(alphabet),
                };
                pieces[at].replace_range(span, &text);
            }
            17 => {
                let other = self.source(true);
                pieces.truncate(gap);
                pieces.extend_from_slice(&other[self.rng.usize(..=other.len())..]);
            }
            _ => {
                pieces.push(self.one_of(SPACES));
                pieces.extend(self.source(true));
            }
        }
    }

    /// Puts an accented or astral letter in place of an ASCII one, in a string or comment if it can.
    fn accent(&mut self, pieces: &mut Pieces) {
        let is_letter = |it: char| it.is_ascii_alphabetic();
        let is_text = |it: &String| {
            it.contains(is_letter) && it.contains(|it: char| it.is_ascii_punctuation())
        };
        let has_text = pieces.iter().any(is_text);
        let candidates = pieces
            .iter_mut()
            .filter(|it| if has_text { is_text(it) } else { it.contains(is_letter) });
        let Some(piece) = self.rng.choice(candidates.collect::<Vec<_>>()) else { return };
        let letters: Vec<_> = piece.match_indices(is_letter).map(|it| it.0).collect();
        let at = letters[self.rng.usize(..letters.len())];
        // The first two letters are the plain ones, and come twice as often.
        let letter = LETTERS[self.rng.usize(..LETTERS.len() + 2) % LETTERS.len()];
        piece.replace_range(at..=at, letter.encode_utf8(&mut [0; 4]));
    }

    /// A few characters in any order, from one of the small alphabets or from a source of the pool.
    pub fn spell(&mut self) -> String {
        let (own, index) = (self.source(true).concat(), self.rng.usize(..ALPHABETS.len() + 2));
        let own = self.rng.choose_multiple(own.split_inclusive(|_| true), 5);
        let alphabet = ALPHABETS.get(index).copied().unwrap_or(&own);
        (0..self.rng.usize(1..=8)).filter_map(|_| self.rng.choice(alphabet).copied()).collect()
    }

    /// One to three valid sources side by side.
    pub fn join(&mut self) -> String {
        let parts: Vec<_> =
            (0..self.rng.usize(1..=3)).map(|_| self.source(true).concat()).collect();
        parts.join(if self.rng.bool() { "\n" } else { " " })
    }

    pub fn mutate(&mut self) -> String {
        let wants_valid = self.rng.u8(..5) > 0;
        let mut pieces = self.source(wants_valid);
        let form = self.rng.u8(..32);
        // `line-endings` and `unicode` judge only sources that are otherwise accepted.
        for _ in 0..self.rng.usize(usize::from(form >= 8)..=2) {
            self.edit(&mut pieces);
        }
        if form < 4 {
            self.accent(&mut pieces);
        }
        let source = pieces.concat();
        match form {
            4..7 if source.contains('\n') => with_crlf(&source),
            4..7 => source + "\r\n",
            7 => format!("\u{feff}{source}"),
            _ => source,
        }
    }
}
