//! Remembers what the lexer has got right, so that what is special about a failure stands out.
//!
//! A *feature* is something simple about a token, such as that it holds `\t` or is very long. A
//! feature is *suspect* for a kind if the lexer has never got a token of that kind right that had it.
//! Errors are treated in the same way, with the code in place of the kind. Features only ever stop
//! being suspect, as more inputs pass.

use std::collections::HashMap;

use super::check::Examined;
use crate::judge::{Class, Difference};
use crate::model::{Diagnostic, Token};

/// Features are taken from this many bytes at the start of a text.
const MOST_BYTES: usize = 256;

/// A token or an error, with its text in the source.
#[derive(Clone, Debug)]
pub struct Subject {
    /// The token's kind or the error's code.
    pub name: String,
    length: usize,
    features: Vec<Feature>,
}

/// In these, a character is one that [`fold`] gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Feature {
    /// Every token has this one. It is suspect if the lexer never gets the kind right.
    Any,
    Holds(u8),
    StartsWith(u8),
    /// The text has these two characters side by side.
    HoldsPair(u8, u8),
    /// The cooked value has this character, which is no printable ASCII one.
    ValueHolds(u8),
    /// It is suspect if the text is longer than any that the lexer has got right.
    Long,
}

/// One ASCII byte for each character of `text`: `A` for an astral one, `U` for any other that is not
/// ASCII, and lower case for a letter.
fn fold(text: &[u8]) -> impl Iterator<Item = u8> {
    text.iter().take(MOST_BYTES).filter_map(|&byte| match byte {
        0x00..=0x7f => Some(byte.to_ascii_lowercase()),
        0x80..=0xbf => None,
        0xc0..=0xef => Some(b'U'),
        _ => Some(b'A'),
    })
}

/// Gives `each` the features that are about the characters of a text and of its value.
fn character_features(text: &[u8], value: Option<&str>, mut each: impl FnMut(Feature)) {
    let mut previous = None;
    for character in fold(text) {
        each(Feature::Holds(character));
        each(previous.replace(character).map_or(Feature::StartsWith(character), |previous| {
            Feature::HoldsPair(previous, character)
        }));
    }
    let value = fold(value.unwrap_or_default().as_bytes());
    let is_unusual = |it: &u8| it.is_ascii_control() || it.is_ascii_uppercase();
    value.filter(is_unusual).for_each(|character| each(Feature::ValueHolds(character)));
}

fn code_and_text<'a>(error: &'a Diagnostic, source: &'a [u8]) -> Option<(&'a str, &'a [u8])> {
    Some((error.code.as_deref().unwrap_or_default(), source.get(error.start?..error.end?)?))
}

impl Subject {
    fn new(name: &str, text: &[u8], value: Option<&str>) -> Self {
        let mut features = vec![Feature::Any, Feature::Long];
        character_features(text, value, |feature| features.push(feature));
        features.sort_unstable();
        features.dedup();
        Self { name: name.to_owned(), length: text.len(), features }
    }

    pub fn of_token(token: &Token, source: &[u8]) -> Option<Self> {
        Some(Self::new(&token.kind, token.lexeme(source)?, token.value.as_deref()))
    }

    pub fn of_error(error: &Diagnostic, source: &[u8]) -> Option<Self> {
        code_and_text(error, source).map(|(code, text)| Self::new(code, text, None))
    }
}

/// The features of the tokens of one kind that were right. Each `u128` is a set of characters.
struct Seen {
    characters: u128,
    firsts: u128,
    /// For each character, those that have followed it.
    pairs: [u128; 128],
    in_values: u128,
    longest: usize,
}

/// The features of all that the lexer has got right, by kind or code.
#[derive(Default)]
pub struct Cleared(HashMap<String, Seen>);

impl Cleared {
    /// Takes in what the lexer got right of `examined`: everything up to its first mistake.
    pub fn learn(&mut self, Examined { input, verdict, .. }: &Examined) {
        // These say nothing against the tokens themselves, and one bug can give them to every input.
        let harmless = [Class::Position, Class::Eof, Class::Docs, Class::Unreported];
        let mistakes = verdict.differences.iter().filter(|it| !harmless.contains(&it.class()));
        // After a graver mistake, the judge does not say whether the tokens before it were right.
        let place =
            |it: &Difference| it.at().filter(|_| matches!(it.class(), Class::Value | Class::Span));
        let first_mistake = mistakes.map(|it| place(it).unwrap_or(0)).min();
        if verdict.took_also {
            return;
        }
        if let Some(error) = input.expected.errors().next() {
            let error = code_and_text(error, &input.source).filter(|_| first_mistake.is_none());
            error.into_iter().for_each(|(code, text)| self.clear(code, text, None));
            return;
        }
        let is_right =
            |token: &&Token| first_mistake.is_none_or(|at| token.end.is_some_and(|end| end < at));
        for token in input.expected.tokens.iter().take_while(is_right) {
            if let Some(text) = token.lexeme(&input.source) {
                self.clear(&token.kind, text, token.value.as_deref());
            }
        }
    }

    fn clear(&mut self, name: &str, text: &[u8], value: Option<&str>) {
        let seen = match self.0.get_mut(name) {
            Some(seen) => seen,
            None => {
                let nothing =
                    Seen { characters: 0, firsts: 0, pairs: [0; 128], in_values: 0, longest: 0 };
                self.0.entry(name.to_owned()).or_insert(nothing)
            }
        };
        seen.longest = seen.longest.max(text.len());
        character_features(text, value, |feature| match feature {
            Feature::StartsWith(it) => seen.firsts |= 1 << it,
            Feature::Holds(it) => seen.characters |= 1 << it,
            Feature::HoldsPair(first, second) => seen.pairs[usize::from(first)] |= 1 << second,
            Feature::ValueHolds(it) => seen.in_values |= 1 << it,
            Feature::Any | Feature::Long => {}
        });
    }

    /// The suspect features of `subject`.
    pub fn suspects(&self, subject: &Subject) -> Vec<Feature> {
        let Some(seen) = self.0.get(&subject.name) else { return subject.features.clone() };
        let has = |set: u128, character: u8| set >> character & 1 == 1;
        let is_suspect = |feature: &Feature| match *feature {
            Feature::Any => false,
            Feature::StartsWith(it) => !has(seen.firsts, it),
            Feature::Holds(it) => !has(seen.characters, it),
            Feature::HoldsPair(first, second) => !has(seen.pairs[usize::from(first)], second),
            Feature::ValueHolds(it) => !has(seen.in_values, it),
            Feature::Long => subject.length > seen.longest,
        };
        subject.features.iter().copied().filter(is_suspect).collect()
    }
}
