//! The sources that a search tries. The same seed gives the same ones.

use std::path::PathBuf;
use std::sync::Arc;

use fastrand::Rng;

use crate::base::error::{Error, Result};
use crate::base::files;
use crate::base::wording::count;
use crate::languages::{Generator, Suite};
use crate::model::LARGE_SOURCE;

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

pub struct Inputs {
    rng: Rng,
    generator: Option<Arc<dyn Generator>>,
    takes_bytes: bool,
    /// Short sources: all of them, and those that the cases call valid.
    seeds: Vec<Vec<u8>>,
    valid: Vec<Vec<u8>>,
    /// The user's files that are yet to be tried whole, last first.
    files: Vec<PathBuf>,
    passed_over: usize,
    made: usize,
}

impl Inputs {
    pub fn new(suite: &Suite, seed: u64, takes_bytes: bool) -> Self {
        let cases = suite.cases.iter().filter(|case| (1..=SEED_BYTES).contains(&case.source.len()));
        let valid =
            cases.clone().filter(|case| case.outcomes[0].is_valid() && case.rulings.is_empty());
        Self {
            rng: Rng::with_seed(seed),
            generator: suite.language.generator.clone(),
            takes_bytes,
            seeds: cases.map(|case| case.source.bytes().into_owned()).collect(),
            valid: valid.map(|case| case.source.bytes().into_owned()).collect(),
            files: Vec::new(),
            passed_over: 0,
            made: 0,
        }
    }

    /// Adds the files below `folder` that have `extension`; all its files if none has.
    pub fn add_corpus(&mut self, folder: &std::path::Path, extension: &str) -> Result<()> {
        let mut all = files::walk(folder)?;
        let is_wanted =
            |path: &PathBuf| path.extension().is_some_and(|it| it.eq_ignore_ascii_case(extension));
        if all.iter().any(is_wanted) {
            all.retain(is_wanted);
        }
        if all.is_empty() {
            return Err(Error::in_file(folder, "the folder has no files"));
        }
        self.files.splice(..0, all.into_iter().rev());
        Ok(())
    }

    /// How many of the user's files are yet to be tried.
    pub fn files_left(&self) -> usize {
        self.files.len()
    }

    /// At most `size` sources: the user's files first. With `wants_valid`, only likely valid ones.
    pub fn batch(&mut self, size: usize, wants_valid: bool) -> Vec<Vec<u8>> {
        if !self.files.is_empty() {
            let paths = self.files.split_off(self.files.len().saturating_sub(size.min(16)));
            return paths.iter().rev().filter_map(|path| self.file(path)).collect();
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

    fn file(&mut self, path: &std::path::Path) -> Option<Vec<u8>> {
        let can_send = |it: &Vec<u8>| {
            it.len() <= LARGE_SOURCE && (self.takes_bytes || str::from_utf8(it).is_ok())
        };
        let Some(source) = files::read(path, LARGE_SOURCE).ok().filter(can_send) else {
            self.passed_over += 1;
            return None;
        };
        let lines: Vec<_> = source
            .split_inclusive(|&byte| byte == b'\n')
            .filter(|it| it.len() <= SEED_BYTES)
            .collect();
        for line in self.rng.choose_multiple(lines, 20) {
            self.seeds.push(line.to_vec());
            self.valid.push(line.to_vec());
        }
        Some(source)
    }

    pub fn note(&self) -> Option<String> {
        let passed_over = (self.passed_over > 0).then(|| {
            format!(
                "{} in the corpus could not be sent: unreadable, over 2 MiB or not UTF-8",
                count(self.passed_over, "file")
            )
        });
        let left = (!self.files.is_empty()).then(|| {
            format!(
                "the search ended with {} of the corpus untried",
                count(self.files.len(), "file")
            )
        });
        [passed_over, left]
            .into_iter()
            .flatten()
            .reduce(|first, second| format!("{first}\n{second}"))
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
