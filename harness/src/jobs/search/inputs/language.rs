//! The sources that `diff` tries, made from all that is known about a language.
//!
//! The suite's cases and the user's files are tried whole, and so are the inputs that cover the
//! language's grammar, if it has one. Then every pair of token kinds and every word of a list gets a
//! turn, among generated programs, mutations, short strings over small alphabets and a few long sources.
//! The same seed gives the same sources.

use std::sync::Arc;

use fastrand::Rng;

use super::grammar::GrammarInputs;
use super::samples::Samples;
use super::{Corpus, Inputs, long};
use crate::jobs::search::avoid::LONG;
use crate::jobs::search::check::Examined;
use crate::languages::{Generator, Suite};
use crate::model::{LARGE_SOURCE, Reply};

/// The longest case, or stretch of a user's file, that is mutated.
const SEED_BYTES: usize = 160;

/// Words that are names in most programs, and keywords in some language.
const WORDS: &str = include_str!("words.txt");
/// One input in this many has a long run.
const LONG_RUN_EVERY: usize = 64;
/// The number of the input that is the first large file, and its size. Each later one comes after 16
/// times as many inputs and is four times as large, up to the largest that a lexer must take.
const FIRST_LARGE_FILE: (usize, usize) = (1500, 70_000);
/// Samples are taken from this many inputs after the user's files.
const INPUTS_TO_SAMPLE: usize = 500;

/// Small alphabets for numbers, strings, comments, blanks and operators, which most languages have.
/// Alphabets for the rest of a language are drawn from its cases.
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
    grammar: Option<GrammarInputs>,
    takes_bytes: bool,
    /// The sources of the suite's cases, and how many of them have been handed out.
    cases: Vec<Vec<u8>>,
    cases_taken: usize,
    /// The short cases and lines of files, which are mutated; and the valid ones among them.
    seeds: Vec<Vec<u8>>,
    valid: Vec<Vec<u8>>,
    corpus: Corpus,
    samples: Samples,
    /// Valid cases of one line that rest on no ruling, and lines of the user's files that may be valid.
    lines: Vec<Vec<u8>>,
    words: Vec<&'static str>,
    words_taken: usize,
    /// How many sources have been made, and how many of those had a long run.
    made: usize,
    long_runs: usize,
    next_large_file: (usize, usize),
    /// The lengths of the long sources in the last batch.
    long_lengths: Vec<usize>,
}

impl LanguageInputs {
    pub fn new(suite: &Suite, seed: u64, takes_bytes: bool, corpus: Corpus) -> Self {
        let (grammar, mut seeds, mut valid) =
            (suite.language.grammar.as_ref(), Vec::new(), Vec::new());
        let mut add_seed = |source: Vec<u8>, outcome: &Reply, rulings: &[String]| {
            valid.extend((outcome.is_valid() && rulings.is_empty()).then(|| source.clone()));
            seeds.push(source);
        };
        for case in suite.cases.iter().filter(|case| (1..=SEED_BYTES).contains(&case.source.len()))
        {
            add_seed(case.source.bytes().into_owned(), &case.outcomes[0], &case.rulings);
        }
        if let Some(grammar) = grammar {
            for seed in grammar.seeds().into_iter().filter(|it| it.len() <= SEED_BYTES) {
                let reply =
                    grammar.pass(seed.as_bytes(), suite.language.line_rules, false).into_reply();
                add_seed(seed.into_bytes(), &reply, &reply.rulings);
            }
        }
        let sendable = suite.cases.iter().filter(|case| case.source.len() <= LARGE_SOURCE);
        let mut whole: Vec<_> = sendable.map(|case| case.source.bytes().into_owned()).collect();
        whole.retain(|source| takes_bytes || str::from_utf8(source).is_ok());
        let is_one_line = |it: &&Vec<u8>| it.iter().all(|&byte| (b' '..=b'~').contains(&byte));
        Self {
            cases: whole,
            cases_taken: 0,
            samples: Samples::default(),
            lines: valid.iter().filter(is_one_line).cloned().collect(),
            words: WORDS.split_whitespace().collect(),
            words_taken: 0,
            long_runs: 0,
            long_lengths: Vec::new(),
            next_large_file: FIRST_LARGE_FILE,
            rng: Rng::with_seed(seed),
            generator: suite.language.generator.clone(),
            // A grammar does not say what becomes of a source that is not UTF-8.
            takes_bytes: takes_bytes && grammar.is_none(),
            grammar: grammar.map(GrammarInputs::new),
            seeds,
            valid,
            corpus,
            made: 0,
        }
    }

    /// The inputs that cover the grammar for a batch of `size`; none once they have all been sent.
    pub fn covering(&mut self, size: usize) -> Vec<Vec<u8>> {
        self.grammar.as_mut().map(|it| it.take(size)).unwrap_or_default()
    }

    /// Counts an input that was checked towards how much of the grammar was exercised.
    pub fn note_exercised(&mut self, examined: &Examined) {
        self.grammar.iter_mut().for_each(|it| it.learn(examined));
    }

    /// Keeps some lines of a user's file, to mutate and to combine.
    fn take_lines(&mut self, source: &[u8]) {
        let lines: Vec<_> = source
            .split_inclusive(|&byte| byte == b'\n')
            .filter(|it| it.len() <= SEED_BYTES)
            .collect();
        for line in self.rng.choose_multiple(lines, 20) {
            self.seeds.push(line.to_vec());
            self.valid.push(line.to_vec());
            self.lines.push(line.trim_ascii_end().to_vec());
        }
    }

    fn pick(rng: &mut Rng, sources: &[Vec<u8>]) -> Vec<u8> {
        rng.choice(sources).cloned().unwrap_or_else(|| b"a".to_vec())
    }

    /// The next source. With `wants_valid`, it is one that is very likely to be valid.
    fn next(&mut self, wants_valid: bool) -> Vec<u8> {
        self.made += 1;
        // With no generator and no cases, even the likely ones can stay invalid, so some turns are kept.
        if wants_valid && !self.made.is_multiple_of(4) {
            return self.likely_valid(true);
        }
        if let Some(source) = self.long() {
            self.long_lengths.push(source.len());
            return source;
        }
        let planned = self.rng.bool().then(|| self.untried()).flatten();
        planned.unwrap_or_else(|| match self.rng.u8(..20) {
            0 => self.samples.any_pair(&mut self.rng).unwrap_or_default(),
            1..=7 => self.likely_invalid(),
            _ => self.likely_valid(false),
        })
    }

    /// A large file or a long run, if one is due.
    fn long(&mut self) -> Option<Vec<u8>> {
        let (due, size) = self.next_large_file;
        if self.made >= due {
            self.next_large_file = (due.saturating_mul(16), (size * 4).min(LARGE_SOURCE / 2));
            return long::large_file(size, &self.lines, &mut self.rng);
        }
        if self.made < (self.long_runs + 1) * LONG_RUN_EVERY {
            return None;
        }
        self.long_runs += 1;
        long::run(self.long_runs, &self.samples, &mut self.rng)
    }

    /// A pair of kinds or a word that has not had its turn yet.
    fn untried(&mut self) -> Option<Vec<u8>> {
        match self.rng.bool() {
            true => self.samples.untried_pair(&mut self.rng).or_else(|| self.untried_word()),
            false => self.untried_word().or_else(|| self.samples.untried_pair(&mut self.rng)),
        }
    }

    /// Each word is tried alone, then in the place of a name in a real line, and then with a capital.
    fn untried_word(&mut self) -> Option<Vec<u8>> {
        let (turn, index) =
            (self.words_taken / self.words.len(), self.words_taken % self.words.len());
        let word = self.words[index];
        let source = match turn {
            0 => word.into(),
            1 => self
                .samples
                .name(&mut self.rng)
                .map_or(word.into(), |name| name.replaced_by(word.as_bytes())),
            2 => (word[..1].to_uppercase() + &word[1..]).into(),
            _ => return None,
        };
        self.words_taken += 1;
        Some(source)
    }

    /// A generated program. For a language with no generator, it is valid cases set side by side.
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
                self.spelled_from(&alphabet)
            }
            _ => {
                let alphabet = ALPHABETS[self.rng.usize(..ALPHABETS.len())];
                self.spelled_from(alphabet)
            }
        }
    }

    /// A few letters of `alphabet`, in any order.
    fn spelled_from(&mut self, alphabet: &[&str]) -> Vec<u8> {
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
    fn batch(&mut self, size: usize, wants_valid: bool) -> Vec<Vec<u8>> {
        self.long_lengths.clear();
        let files = self.corpus.next_files(size.min(16), self.takes_bytes);
        if !files.is_empty() {
            files.iter().for_each(|it| self.take_lines(it));
            return files;
        }
        let covering = self.covering(size);
        let sources = (covering.len()..size).map(|_| {
            let source = self.next(wants_valid);
            match String::from_utf8(source) {
                Ok(text) => text.into_bytes(),
                Err(broken) if self.takes_bytes && self.rng.u8(..4) == 0 => broken.into_bytes(),
                Err(broken) => {
                    broken.as_bytes().utf8_chunks().flat_map(|it| it.valid().bytes()).collect()
                }
            }
        });
        covering.into_iter().chain(sources).collect()
    }

    fn cases(&mut self, most: usize) -> Vec<Vec<u8>> {
        let taken = self.cases_taken..self.cases.len().min(self.cases_taken + most);
        self.cases_taken = taken.end;
        self.cases[taken].iter_mut().map(std::mem::take).collect()
    }

    fn is_only_long(&self, source: &[u8]) -> bool {
        source.len() >= LONG && self.long_lengths.contains(&source.len())
    }

    fn case_count(&self) -> usize {
        self.cases.len()
    }

    fn learn(&mut self, examined @ Examined { input, .. }: &Examined) {
        self.note_exercised(examined);
        if self.made <= INPUTS_TO_SAMPLE
            && input.expected.is_valid()
            && input.expected.rulings.is_empty()
        {
            self.samples.learn(&input.source, &input.expected);
        }
    }

    fn given_left(&self) -> usize {
        self.corpus.left() + self.grammar.as_ref().map_or(0, GrammarInputs::left)
    }

    fn notes(&self) -> Vec<String> {
        self.corpus
            .notes()
            .into_iter()
            .chain(self.grammar.iter().flat_map(GrammarInputs::notes))
            .collect()
    }
}
