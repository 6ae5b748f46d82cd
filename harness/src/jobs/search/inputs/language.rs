//! The sources that a search tries. The same seed gives the same ones.

use std::sync::Arc;

use fastrand::Rng;

use super::{Corpus, Inputs};
use crate::languages::{Generator, Suite};

/// The longest case, or stretch of a user's file, that is mutated.
const SEED_BYTES: usize = 160;

/// Alphabets for what most languages have. Those for the rest are drawn from the cases.
const ALPHABETS: &[&[&str]] = &[
    &["0", "1", "9", "_", ".", "e", "E", "x", "b", "o", "f", "+", "-"],
    &["\"", "'", "\\", "n", "x", "u", "{", "}", "0", "41", "a", "\n"],
    &["/*", "*/", "/", "*", "//", "#", "!", "a", " ", "\n"],
    &[
        "a", " ", "\t", "\r", "\n", "\r\n", "\"", "é", "😀", "𝒜", "\u{301}", "\u{a0}", "\u{feff}",
        "\0",
    ],
    &["<", ">", "=", "!", "|", "&", "-", "+", ".", ":", "?", "*", "(", ")"],
];

pub struct LanguageInputs {
    rng: Rng,
    generator: Option<Arc<dyn Generator>>,
    takes_bytes: bool,
    /// Short sources: all of them, and those that the cases call valid.
    seeds: Vec<Vec<u8>>,
    valid: Vec<Vec<u8>>,
    corpus: Corpus,
    made: usize,
}

impl LanguageInputs {
    pub fn new(suite: &Suite, seed: u64, takes_bytes: bool, corpus: Corpus) -> Self {
        let cases = suite.cases.iter().filter(|case| (1..=SEED_BYTES).contains(&case.source.len()));
        let valid =
            cases.clone().filter(|case| case.outcomes[0].is_valid() && case.rulings.is_empty());
        Self {
            rng: Rng::with_seed(seed),
            generator: suite.language.generator.clone(),
            takes_bytes,
            seeds: cases.map(|case| case.source.bytes().into_owned()).collect(),
            valid: valid.map(|case| case.source.bytes().into_owned()).collect(),
            corpus,
            made: 0,
        }
    }

    fn take_lines(&mut self, source: &[u8]) {
        let lines: Vec<_> = source
            .split_inclusive(|&byte| byte == b'\n')
            .filter(|it| it.len() <= SEED_BYTES)
            .collect();
        for line in self.rng.choose_multiple(lines, 20) {
            self.seeds.push(line.to_vec());
            self.valid.push(line.to_vec());
        }
    }

    fn pick(rng: &mut Rng, sources: &[Vec<u8>]) -> Vec<u8> {
        rng.choice(sources).cloned().unwrap_or_else(|| b"a".to_vec())
    }

    /// A typed program; for a language with no generator, valid cases set side by side.
    fn likely_valid(&mut self, wants_certain: bool) -> Vec<u8> {
        if let Some(generator) = &self.generator {
            let mut choices = [0; 64];
            self.rng.fill(&mut choices);
            let choices = &choices[..self.rng.usize(8..=choices.len())];
            return generator.program(choices);
        }
        let parts = if wants_certain { 1 } else { self.rng.usize(1..=3) };
        let parts: Vec<_> = (0..parts).map(|_| Self::pick(&mut self.rng, &self.valid)).collect();
        parts.join(if self.rng.bool() { &b"\n"[..] } else { b" " })
    }

    fn likely_invalid(&mut self) -> Vec<u8> {
        let seed = Self::pick(&mut self.rng, &self.seeds);
        match self.rng.u8(..8) {
            0 => seed,
            1 => {
                let other = Self::pick(&mut self.rng, &self.seeds);
                [&seed[..self.rng.usize(..=seed.len())], &other[self.rng.usize(..=other.len())..]]
                    .concat()
            }
            2 | 3 => self.mutated(seed),
            4 => {
                let program = self.likely_valid(false);
                self.mutated(program)
            }
            5 => {
                let text = String::from_utf8_lossy(&seed);
                let alphabet = self.rng.choose_multiple(text.split_inclusive(|_| true), 5);
                self.word(&alphabet)
            }
            _ => {
                let alphabet = ALPHABETS[self.rng.usize(..ALPHABETS.len())];
                self.word(alphabet)
            }
        }
    }

    fn word(&mut self, alphabet: &[&str]) -> Vec<u8> {
        let letters = (0..self.rng.usize(1..=8)).filter_map(|_| self.rng.choice(alphabet));
        letters.flat_map(|letter| letter.bytes()).collect()
    }

    fn mutated(&mut self, mut source: Vec<u8>) -> Vec<u8> {
        for _ in 0..self.rng.usize(1..=2) {
            let start = self.rng.usize(..=source.len());
            let end = source.len().min(start + self.rng.usize(1..=3));
            let alphabet = ALPHABETS[self.rng.usize(..ALPHABETS.len())];
            let letter = alphabet[self.rng.usize(..alphabet.len())].as_bytes().to_vec();
            let (range, text) = match self.rng.u8(..6) {
                0 => (start..end, Vec::new()),
                1 => (start..start, source[start..end].to_vec()),
                2 => (start..start, letter),
                3 => (start..end, letter),
                4 => (start..start, vec![self.rng.u8(0x20..0x7f)]),
                _ => (start..start, Self::pick(&mut self.rng, &self.seeds)),
            };
            source.splice(range, text);
        }
        source
    }
}

impl Inputs for LanguageInputs {
    /// At most `size` sources: the user's files first. With `wants_valid`, only likely valid ones.
    fn batch(&mut self, size: usize, wants_valid: bool) -> Vec<Vec<u8>> {
        let files = self.corpus.next_files(size.min(16), self.takes_bytes);
        if !files.is_empty() {
            files.iter().for_each(|it| self.take_lines(it));
            return files;
        }
        let sources = (0..size).map(|_| {
            self.made += 1;
            // Three in five are valid by construction.
            let source = if wants_valid || self.made % 5 < 3 {
                self.likely_valid(wants_valid)
            } else {
                self.likely_invalid()
            };
            match String::from_utf8(source) {
                Ok(text) => text.into_bytes(),
                Err(broken) if self.takes_bytes && self.rng.u8(..4) == 0 => broken.into_bytes(),
                Err(broken) => {
                    broken.as_bytes().utf8_chunks().flat_map(|it| it.valid().bytes()).collect()
                }
            }
        });
        sources.collect()
    }

    fn given_left(&self) -> usize {
        self.corpus.left()
    }

    fn notes(&self) -> Vec<String> {
        self.corpus.notes()
    }
}
