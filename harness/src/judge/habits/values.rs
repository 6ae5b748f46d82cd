//! Learns whether a lexer gives values where texts belong, or raw texts where values belong.

use super::alignment::{Facing, LinedUp};
use super::is_throughout;
use crate::drivers::profile::Habits;
use crate::judge::tokens::{is_raw, same_text};
use crate::judge::votes::Votes;
use crate::languages::Language;
use crate::model::{Token, ValueType};

/// The kinds that do what was voted on throughout.
fn winners(votes: &Votes<'_>) -> impl Iterator<Item = String> {
    votes.kinds(|yes, no| is_throughout(yes, yes + no))
}

/// Each of the lexer's tokens that stands on an expected one, with that and its text.
fn pairs<'a>(lined_up: &[LinedUp<'a>]) -> impl Iterator<Item = (&'a Token, &'a Token, &'a [u8])> {
    lined_up.iter().flat_map(|it| {
        it.tokens().filter_map(|(token, facing)| match facing {
            Facing::Token(expected) => Some((token, expected, expected.lexeme(it.sample.source)?)),
            _ => None,
        })
    })
}

pub fn learn(lined_up: &[LinedUp<'_>], stated: &Habits, language: &Language, habits: &mut Habits) {
    let (mut as_value, mut in_other_case) = (Votes::default(), Votes::default());
    for (token, expected, lexeme) in pairs(lined_up).filter(|it| !it.2.is_empty()) {
        let Some(text) = token.text.as_deref() else { continue };
        let is_changed = !same_text(lexeme, text.as_bytes(), true);
        let is_value = expected
            .value
            .as_ref()
            .is_some_and(|it| language.value_type(&expected.kind).same(it, text));
        if is_changed || (expected.value.is_some() && !is_value) {
            as_value.add(&token.kind, is_changed && (is_value || is_raw(text, lexeme)));
        }
        in_other_case.add(&token.kind, is_changed && lexeme.eq_ignore_ascii_case(text.as_bytes()));
    }
    let cooked =
        winners(&as_value).chain(winners(&in_other_case)).filter(|it| !stated.cooked_texts.has(it));
    habits.cooked_texts = cooked.collect();

    let (mut raw, mut ever_cooked) = (Votes::default(), Vec::new());
    for (token, expected, lexeme) in pairs(lined_up) {
        let is_text_value =
            stated.cooked_texts.has(&token.kind) || habits.cooked_texts.has(&token.kind);
        let given = token.value.as_ref().or(if is_text_value { token.text.as_ref() } else { None });
        let (Some(given), Some(wanted)) = (given, &expected.value) else { continue };
        if !language.value_type(&expected.kind).same(wanted, given) {
            raw.add(&expected.kind, is_raw(given, lexeme));
        } else if !is_raw(given, lexeme) {
            ever_cooked.push(&*expected.kind);
        }
    }
    // Many lexers cook their numbers and leave their strings to the parser, or the other way round. The
    // value of a name is its text anyway, so that alone shows no habit.
    let sort = |kind: &str| language.value_type(kind);
    let is_number = |kind: &str| !matches!(sort(kind), ValueType::Text | ValueType::Lexeme);
    let is_habit = |kind: &String| {
        let is_excused = match sort(kind) {
            ValueType::Lexeme => {
                ever_cooked.is_empty() && winners(&raw).any(|it| sort(&it) != ValueType::Lexeme)
            }
            _ => ever_cooked.iter().all(|it| is_number(it) != is_number(kind)),
        };
        is_excused && !stated.raw_values.contains(kind)
    };
    habits.raw_values = winners(&raw).filter(is_habit).collect();
}
