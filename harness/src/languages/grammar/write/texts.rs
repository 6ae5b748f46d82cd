//! The texts that one rule suggests: some that it matches, and some that it only just does not.

use std::collections::HashSet;

use regex_syntax::hir::ClassUnicode;

use super::spell::{Style, spell};
use crate::languages::grammar::alphabet::most_readable;
use crate::languages::grammar::delimited::Delimited;
use crate::languages::grammar::rule::{Rule, Shape};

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

/// The texts of `rule`, the plainest first and none twice.
pub fn texts_of(rule: &Rule) -> Vec<String> {
    let mut texts = match &rule.shape {
        Shape::Words(words) => words.clone(),
        Shape::Delimited(delimited) => enclosed(delimited),
        Shape::Pattern { hir, .. } => {
            let spelled = STYLES.into_iter().filter_map(|style| spell(hir, style));
            spelled.flat_map(|it| [it.plain].into_iter().chain(it.variants)).collect()
        }
    };
    let mut seen = HashSet::new();
    texts.retain(|text| !text.is_empty() && seen.insert(text.clone()));
    texts
}

pub fn without_first(text: &str) -> &str {
    &text[text.chars().next().map_or(0, char::len_utf8)..]
}

pub fn without_last(text: &str) -> &str {
    &text[..text.char_indices().next_back().map_or(0, |it| it.0)]
}

/// Delimited text: closed and unclosed, with escapes, nested, and with parts of its delimiters inside.
fn enclosed(Delimited { opener, closer, escapes, .. }: &Delimited) -> Vec<String> {
    let around = |inside: &str| format!("{opener}{inside}{closer}");
    let mut texts = vec![around("a"), around("")];
    for escape in escapes {
        let start = without_last(escape);
        let insides = [format!("a{escape}b"), escape.clone(), escape.repeat(2), start.to_owned()];
        texts.extend(insides.map(|it| around(&it)));
        texts.extend([format!("{start}{escape}"), format!("{start}a")].map(|it| around(&it)));
        texts.push(format!("{opener}{escape}"));
    }
    texts.push(around(&format!("a{}c", around("b"))));
    texts.extend([format!("{opener}a"), opener.clone(), closer.clone()]);
    for part in [opener, closer].into_iter().flat_map(|it| [without_first(it), without_last(it)]) {
        texts.extend([around(part), around(&format!("{part}a")), around(&format!("a{part}"))]);
        texts.extend([
            format!("{opener}{part}"),
            format!("{opener}a{part}"),
            format!("{part}{closer}"),
        ]);
        texts.extend([around(&around(part)), around(&format!("{opener}{part}"))]);
    }
    texts.push(around(&around("").repeat(2)));
    // Counters of depth tend to end at a power of two.
    for depth in [2, 3, 5, 17, 300] {
        for closers in [depth, depth - 1, depth + 1] {
            texts.push(format!("{}a{}", opener.repeat(depth), closer.repeat(closers)));
        }
    }
    texts
}

/// `word` with a character more, a character fewer, or in another case.
pub fn near_misses(word: &str) -> Vec<String> {
    let (rest, start) = (without_first(word), without_last(word));
    let (first, last) = (&word[..word.len() - rest.len()], &word[start.len()..]);
    let mut misses = Vec::from(["a", "_", "1", "é", last].map(|more| format!("{word}{more}")));
    misses.extend(["a", "_", first].map(|more| format!("{more}{word}")));
    misses.extend([start, rest].map(str::to_owned));
    misses.extend([word.to_uppercase(), word.to_lowercase(), first.to_uppercase() + rest]);
    misses.retain(|miss| !miss.is_empty() && miss != word);
    misses
}
