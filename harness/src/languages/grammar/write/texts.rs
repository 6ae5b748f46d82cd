//! The texts that one rule suggests: some that it matches, and some that it only just does not.

use std::collections::HashSet;

use regex_syntax::hir::{ClassUnicode, Hir};

use super::enclosed::enclosed;
use super::spell::{Style, spell};
use crate::languages::grammar::alphabet::most_readable;
use crate::languages::grammar::rule::{Rule, Shape};

/// The most texts of a lookahead that are tried after each text of its rule.
const MOST_FOLLOWERS: usize = 8;

const STYLES: [Style; 4] = [
    Style { pick: most_readable, is_full: false },
    Style { pick: most_readable, is_full: true },
    // With the lowest members, a number has too many digits before it has too great a value.
    Style { pick: lowest, is_full: false },
    // With the highest, it has the greatest value that the pattern allows.
    Style { pick: highest, is_full: false },
];

fn lowest(class: &ClassUnicode) -> Option<char> {
    let mut firsts = class.iter().map(|range| range.start());
    firsts.find(char::is_ascii_graphic).or_else(|| most_readable(class))
}

fn highest(class: &ClassUnicode) -> Option<char> {
    let mut lasts = class.ranges().iter().rev().map(|range| range.end());
    lasts.find(char::is_ascii_graphic).or_else(|| most_readable(class))
}

/// The texts that `hir` suggests, the plainest first and none twice.
pub fn spelled(hir: &Hir) -> Vec<String> {
    let spelled = STYLES.into_iter().filter_map(|style| spell(hir, style));
    distinct(spelled.flat_map(|it| [it.plain].into_iter().chain(it.variants)).collect())
}

/// A text of `hir` with nothing in it that can be left out.
pub fn shortest(hir: &Hir) -> String {
    let is_long_enough = |it: &String| Some(it.len()) >= hir.properties().minimum_len();
    spelled(hir).into_iter().filter(is_long_enough).min_by_key(String::len).unwrap_or_default()
}

pub fn distinct(mut texts: Vec<String>) -> Vec<String> {
    let mut seen = HashSet::new();
    texts.retain(|text| seen.insert(text.clone()));
    texts
}

/// The texts of `rule`, the plainest first and none twice.
pub fn texts_of(rule: &Rule) -> Vec<String> {
    let mut texts = match &rule.shape {
        Shape::Words(words) => words.clone(),
        Shape::Delimited(delimited) => enclosed(delimited),
        Shape::Pattern { hir, .. } => spelled(hir),
    };
    texts.retain(|text| !text.is_empty());
    distinct(if let Some(closer) = &rule.until { closer.texts(&texts) } else { texts })
}

/// The plainest opener and closer of `rule`, if it has any.
pub fn ends_of(rule: &Rule) -> Option<[String; 2]> {
    match &rule.shape {
        Shape::Delimited(it) => Some([it.opener.clone(), it.closer.clone()]),
        Shape::Words(words) => Some(rule.until.as_ref()?.ends(words.first()?)),
        Shape::Pattern { hir, .. } => Some(rule.until.as_ref()?.ends(spelled(hir).first()?)),
    }
}

/// The texts of `rule`, each followed by what the rule's `before` needs.
pub fn texts_with_lookahead(rule: &Rule) -> Vec<String> {
    let (texts, needed) = (texts_of(rule), rule.lookaheads.iter().find(|it| it.is_needed));
    let Some(lookahead) = needed else { return texts };
    let followers = spelled(&lookahead.hir).into_iter().take(MOST_FOLLOWERS);
    followers.flat_map(|next| texts.iter().map(move |text| text.clone() + &next)).collect()
}

pub fn without_first(text: &str) -> &str {
    &text[text.chars().next().map_or(0, char::len_utf8)..]
}

pub fn without_last(text: &str) -> &str {
    &text[..text.char_indices().next_back().map_or(0, |it| it.0)]
}

/// `word` with a character more, a character fewer, or in another case.
pub fn near_misses(word: &str, ignores_case: bool) -> Vec<String> {
    let (rest, start) = (without_first(word), without_last(word));
    let (first, last) = (&word[..word.len() - rest.len()], &word[start.len()..]);
    let mut misses = Vec::from(["a", "_", "1", "é", last].map(|more| format!("{word}{more}")));
    misses.extend(["a", "_", first].map(|more| format!("{more}{word}")));
    misses.extend([start, rest].map(str::to_owned));
    misses.extend([word.to_uppercase(), word.to_lowercase(), first.to_uppercase() + rest]);
    // Unicode, unlike ASCII, takes each of these for another case of a letter.
    let twins = [("s", "ſ"), ("k", "\u{212a}"), ("i", "ı"), ("i", "İ")]
        .into_iter()
        .filter(|_| ignores_case);
    misses.extend(twins.map(|(letter, twin)| word.to_lowercase().replacen(letter, twin, 1)));
    misses.retain(|miss| !miss.is_empty() && miss != word);
    misses
}
