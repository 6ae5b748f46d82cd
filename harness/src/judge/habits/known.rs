//! The sources from which habits are inferred: a suite's cases, and what its oracle can add to them.

use std::collections::HashSet;

use crate::drivers::profile::Habits;
use crate::judge::{Expectation, Judge};
use crate::languages::Suite;
use crate::model::Reply;
use crate::model::source::cut::spliced;

/// The longest source, and the most cases and generated programs.
const LONGEST: usize = 2048;
const MOST_CASES: usize = 1000;
const PROGRAMS: usize = 60;
/// The characters that lexers count in different ways. Each is put into this many sources.
#[rustfmt::skip]
const HARD_TO_COUNT: &[&str] = &[
    "é", "𐐷", "中", "e\u{301}", "\t", " \t", "\t\t\t", "\n", "\r\n", "\r", "\n\r", "\u{c}", "\u{b}", "\u{85}", "\u{2028}", "\u{feff}",
];
const EACH: usize = 2;

/// A source and its expected reply.
pub struct Known {
    pub source: Vec<u8>,
    pub expected: Reply,
    /// Whether the spec allows no other reply.
    pub is_certain: bool,
    pub is_case: bool,
}

impl Known {
    /// The valid sources come first, since a lexer that dies on errors may not get further. Then the short ones do.
    pub fn of(suite: &Suite) -> Vec<Self> {
        let cases = Vec::from_iter(suite.cases.iter().filter(|it| it.source.len() <= LONGEST));
        let mut all = Vec::from_iter(
            cases.iter().step_by(cases.len().div_ceil(MOST_CASES).max(1)).map(|case| {
                let source = case.source.bytes().into_owned();
                let is_certain = Expectation::of(case, &source).is_certain();
                Self { source, expected: case.outcomes[0].clone(), is_certain, is_case: true }
            }),
        );
        let language = &suite.language;
        let by_oracle = |source: Vec<u8>| {
            let judge = Judge { language, habits: &Habits::default(), strict: false };
            let expected =
                judge.as_oracle(&source, Ok(language.oracle.as_ref()?.lex(&source)).into()).ok()?;
            Some(Self { is_certain: expected.rulings.is_empty(), is_case: false, source, expected })
        };
        let starting = language.grammar.iter().flat_map(|it| it.starting_sources());
        all.extend(starting.take(MOST_CASES).filter_map(|(_, source)| by_oracle(source.into())));
        let programs = language.generator.iter().flat_map(|it| it.programs());
        all.extend(programs.take(PROGRAMS).filter_map(by_oracle));
        let mut seen = HashSet::new();
        all.retain(|it| {
            it.source.len() <= LONGEST
                && str::from_utf8(&it.source).is_ok()
                && seen.insert(it.source.clone())
        });

        let is_plain = |it: &&Self| {
            it.is_valid()
                && it.source.len() <= 40
                && it.source.is_ascii()
                && it.expected.tokens.len() > 1
        };
        let plain = Vec::from_iter(all.iter().filter(is_plain).map(|it| it.source.clone()));
        let plain = Vec::from_iter(plain.iter().step_by(plain.len().div_ceil(24).max(1)));
        for text in HARD_TO_COUNT {
            // The text must stand before some token, whose place then shows how it was counted.
            let with_text = |source: &&Vec<u8>| {
                (0..source.len()).find_map(|at| {
                    let known = by_oracle(spliced(source, at..at, text.as_bytes()))?;
                    let is_followed = known
                        .expected
                        .tokens
                        .iter()
                        .any(|it| it.start >= Some(at + text.len()) && it.start < it.end);
                    if known.is_valid() && is_followed { Some(known) } else { None }
                })
            };
            all.extend(plain.iter().filter_map(with_text).take(EACH));
        }
        all.sort_by_key(|it| (!it.expected.is_valid(), it.source.len()));
        all
    }

    fn is_valid(&self) -> bool {
        self.is_certain && self.expected.is_valid()
    }
}
