//! Learns which of a lexer's kinds are no tokens of ours: errors, trivia, and the end of the input.

use std::collections::{BTreeMap, BTreeSet};

use super::alignment::{Facing, LinedUp};
use super::is_throughout;
use crate::drivers::profile::{DropInserted, Habits};
use crate::languages::Language;
use crate::model::says_error;

/// So many replies must end in an empty token that is not expected, for that to be a habit.
const FEWEST_CLOSERS: usize = 5;

/// Where the tokens of one kind have stood.
#[derive(Default)]
struct Seen<'a> {
    on_token: usize,
    in_gap: usize,
    on_nothing: usize,
    /// Of the accepted sources, those that have it and those that end in it.
    in_valid: usize,
    last: usize,
    /// The invalid sources that have it: those with a diagnostic, and the others by their expected code.
    with_diagnostic: usize,
    in_invalid: BTreeMap<&'a str, usize>,
}

pub fn learn(lined_up: &[LinedUp<'_>], stated: &Habits, language: &Language, habits: &mut Habits) {
    let mut kinds: BTreeMap<&str, Seen<'_>> = BTreeMap::new();
    let (mut valid, mut invalid) = (0, BTreeMap::<&str, usize>::new());
    for it in lined_up {
        let (expected, reply) = (it.sample.expected, it.sample.reply);
        for (token, facing) in it.tokens() {
            let seen = kinds.entry(&token.kind).or_default();
            match facing {
                Facing::Token(_) => seen.on_token += 1,
                Facing::Gap => seen.in_gap += 1,
                Facing::Nothing(_) => seen.on_nothing += 1,
                Facing::Unknown => {}
            }
        }
        let code = expected.first_code().unwrap_or_default();
        valid += usize::from(it.sample.is_accepted());
        *invalid.entry(code).or_default() += usize::from(!expected.is_valid());
        for kind in BTreeSet::from_iter(reply.tokens.iter().map(|it| &*it.kind)) {
            let seen = kinds.entry(kind).or_default();
            let is_only_last =
                reply.tokens.iter().position(|it| it.kind == kind) == Some(reply.tokens.len() - 1);
            match (expected.is_valid(), reply.is_valid()) {
                (true, true) => {
                    (seen.in_valid, seen.last) =
                        (seen.in_valid + 1, seen.last + usize::from(is_only_last))
                }
                (false, true) => *seen.in_invalid.entry(code).or_default() += 1,
                (_, false) => seen.with_diagnostic += 1,
            }
        }
    }
    let has_diagnostics = lined_up.iter().any(|it| !it.sample.reply.is_valid());
    let (mut dropped, mut errors) = (Vec::new(), Vec::new());
    for (&kind, seen) in &kinds {
        if is_stated(kind, stated) || language.has_kind(kind) {
            continue;
        }
        let alone: usize = seen.in_invalid.values().sum();
        let is_rare_in_valid = seen.in_valid * 3 < alone + seen.with_diagnostic;
        // A token that the language lacks, such as `@`, is also found only in invalid sources. But it
        // stands in few of those that have the same code.
        let fewest = if has_diagnostics { 2 } else { 1 };
        let is_some_codes_sign = seen
            .in_invalid
            .iter()
            .any(|(code, &count)| count >= fewest && count * 2 > invalid[code]);
        let is_error = (says_error(kind) && !is_throughout(seen.in_valid, valid))
            || (is_rare_in_valid && is_some_codes_sign);
        if is_throughout(seen.last, valid) && seen.on_nothing + seen.in_gap > seen.on_token {
            habits.kinds.insert(kind, &["eof".to_owned()]);
        } else if is_error && alone == 0 && seen.with_diagnostic > 0 {
            // The diagnostic says more than the token beside it.
            dropped.push(kind.to_owned());
        } else if is_error {
            errors.push(kind.to_owned());
        } else if seen.in_gap > seen.on_token
            || (seen.on_token == 0 && seen.on_nothing > 0 && seen.in_valid > 0)
        {
            dropped.push(kind.to_owned());
        }
    }
    (habits.drop, habits.error_kinds) =
        (dropped.into_iter().collect(), errors.into_iter().collect());
    if stated.drop_inserted == DropInserted::None
        && closes_with_empty_tokens(lined_up, &stated.with(habits), language)
    {
        habits.drop_inserted = DropInserted::Empty;
    }
}

/// Whether `habits` say what becomes of this kind.
pub fn is_stated(kind: &str, habits: &Habits) -> bool {
    habits.kinds.has(kind) || habits.drop.has(kind) || habits.means_error(kind)
}

/// Whether the lexer adds empty tokens at the end and nowhere else, as Python's adds a last line break.
fn closes_with_empty_tokens(
    lined_up: &[LinedUp<'_>],
    habits: &Habits,
    language: &Language,
) -> bool {
    let mut closers = 0;
    for it in lined_up.iter().filter(|it| it.sample.is_accepted()) {
        let is_kept = |kind: &str| {
            !habits.drop.has(kind)
                && !habits.means_error(kind)
                && habits.kind(kind.to_owned().into(), language).0 != "eof"
        };
        for (token, facing) in it.tokens() {
            match facing {
                Facing::Token(expected) if expected.start == expected.end => return false,
                Facing::Nothing(false) if is_kept(&token.kind) => return false,
                Facing::Nothing(true) if is_kept(&token.kind) => closers += 1,
                _ => {}
            }
        }
    }
    closers >= FEWEST_CLOSERS
}
