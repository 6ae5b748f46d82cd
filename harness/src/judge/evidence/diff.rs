//! Makes the diff between the expected answer and the lexer's.
//!
//! The diff shows only what was judged. A lexer may stop at its first error, so the tokens and errors
//! that it could have left out are not shown as missing.

use std::collections::HashSet;

use lexcheck_reports::{self as reports, DiffLine, Side};
use similar::{Algorithm, DiffTag, capture_diff_slices};

use super::{MOST_DIAGNOSTICS, MOST_TOKENS, record};
use crate::base::wording::count;
use crate::judge::comparison::same_diagnostic;
use crate::judge::difference::NameSort;
use crate::judge::faults::Fault;
use crate::judge::tokens::TokenComparer;
use crate::judge::{Class, Difference, Expectation, Judge, Verdict, describe};
use crate::model::{Diagnostic, Reply, Token};

/// The most lines in a diff.
const MOST_LINES: usize = 40;
/// How many agreeing lines are shown on each side of a change.
const CONTEXT: usize = 2;

/// A line of the diff. The index is into the actual tokens for `Side::Actual`, and otherwise into the
/// expected ones.
type Row = (Side, usize);

/// Lines the tokens up by their starts, or else their texts, or else their kinds. Then it compares
/// each pair in full.
fn align(
    tokens: &mut TokenComparer<'_>,
    source: &[u8],
    expected: &[Token],
    actual: &[Token],
) -> Vec<Row> {
    let by_start = expected.iter().chain(actual).all(|token| token.start.is_some());
    let by_text = expected.iter().chain(actual).all(|token| token.lexeme(source).is_some());
    let key = |token: &Token| match token.lexeme(source) {
        _ if by_start => (token.start, Vec::new()),
        Some(text) if by_text => (None, text[..text.len().min(64)].to_vec()),
        _ => (None, token.kind.as_bytes().to_vec()),
    };
    let keys = |list: &[Token]| list.iter().map(key).collect::<Vec<_>>();
    let mut rows = Vec::new();
    for step in capture_diff_slices(Algorithm::Myers, &keys(expected), &keys(actual)) {
        let (tag, old, new) = step.as_tag_tuple();
        if tag == DiffTag::Equal || old.len() == new.len() {
            for (wanted, given) in old.zip(new) {
                let is_unmapped = actual[given].name().is_unmapped();
                match tokens.differences(&expected[wanted], &actual[given]).next() {
                    None if !is_unmapped => rows.push((Side::Both, wanted)),
                    _ => rows.extend([(Side::Expected, wanted), (Side::Actual, given)]),
                }
            }
        } else {
            rows.extend(old.map(|it| (Side::Expected, it)).chain(new.map(|it| (Side::Actual, it))));
        }
    }
    rows
}

/// The line that stands for `length` tokens that are not shown, if there are any.
pub fn gap_line(length: usize) -> Option<DiffLine> {
    (length > 0).then(|| DiffLine::new(Side::Gap, format!("… {}", count(length, "more token"))))
}

/// The changed rows with some context, and a line for each stretch that is left out.
fn condense(rows: &[Row], mut describe: impl FnMut(Row) -> String) -> Vec<DiffLine> {
    let changed = rows.iter().enumerate().filter(|(_, row)| row.0 != Side::Both);
    let near = changed.flat_map(|(index, _)| index.saturating_sub(CONTEXT)..=index + CONTEXT);
    let near: HashSet<usize> = near.collect();

    let (mut lines, mut hidden) = (Vec::new(), 0);
    for (index, &row) in rows.iter().enumerate() {
        if lines.len() < MOST_LINES && (near.contains(&index) || rows.len() <= 2 * CONTEXT + 2) {
            lines.extend(gap_line(std::mem::take(&mut hidden)));
            lines.push(DiffLine::new(row.0, describe(row)));
        } else {
            hidden += 1;
        }
    }
    lines.extend(gap_line(hidden));
    lines
}

fn diagnostic_lines(expected: &[Diagnostic], actual: &[Diagnostic]) -> Vec<DiffLine> {
    let mut lines = Vec::new();
    for index in 0..expected.len().max(actual.len()).min(MOST_DIAGNOSTICS) {
        let (wanted, given) = (expected.get(index), actual.get(index));
        let is_same = wanted.zip(given).is_some_and(|(a, b)| same_diagnostic(a, b));
        let side = if is_same { Side::Both } else { Side::Expected };
        lines.extend(wanted.map(|it| DiffLine::new(side, describe::diagnostic(it))));
        lines.extend(
            given
                .filter(|_| !is_same)
                .map(|it| DiffLine::new(Side::Actual, describe::diagnostic_with_message(it))),
        );
    }
    lines
}

/// The first error of each answer. Unless judging is strict, no other diagnostic counts.
fn first_error_lines(expected: &Reply, actual: &Reply, verdict: &Verdict) -> Vec<DiffLine> {
    let (wanted, given) = (expected.errors().next(), actual.errors().next());
    let is_wrong = verdict.differences.iter().any(|it| {
        matches!(it, Difference::Unmapped { sort: NameSort::Code, .. })
            || matches!(it.class(), Class::Code | Class::ErrorPlace)
    });
    let is_fair = wanted.and(given).is_some() && !is_wrong && !verdict.took_also;
    if is_fair {
        return given
            .map(|it| DiffLine::new(Side::Both, describe::diagnostic(it)))
            .into_iter()
            .collect();
    }
    let list = |error: Option<&Diagnostic>| Vec::from_iter(error.cloned());
    diagnostic_lines(&list(wanted), &list(given))
}

impl Judge<'_> {
    /// Adds the lexer's answer and the diff to `case`, and marks the tokens that differ.
    pub(super) fn add_diff(
        &self,
        case: &mut reports::Case,
        expectation: Expectation<'_>,
        verdict: &Verdict,
        actual: &Reply,
    ) {
        let (source, expected) = (expectation.source, self.as_compared(&expectation.outcomes[0]));
        let skipped = case.expected.cut_before;
        let wanted = &expected.tokens[skipped..skipped + case.expected.tokens.len()];
        let kept = skipped.min(actual.tokens.len())..actual.tokens.len().min(skipped + MOST_TOKENS);
        let given = &actual.tokens[kept.clone()];
        let mut recorded = record(actual, kept);

        let mut tokens = TokenComparer::new(self, expectation);
        let (shown_wanted, shown_given) = self.judged_tokens(&expected, actual);
        let within = |count: usize, kept: &[Token]| count.saturating_sub(skipped).min(kept.len());
        let (shown_wanted, shown_given) =
            (within(shown_wanted, wanted), within(shown_given, given));
        let mut rows = align(&mut tokens, source, &wanted[..shown_wanted], &given[..shown_given]);
        if case.expected.cut_after > 0 && recorded.cut_after > 0 {
            // Both lists were cut short, so their last tokens may differ only because their partners were cut.
            let last = rows.iter().rposition(|row| row.0 == Side::Both);
            rows.truncate(last.map_or(0, |last| last + 1).max(MOST_TOKENS));
        }
        for &(side, index) in &rows {
            match side {
                Side::Expected => case.expected.tokens[index].differs = true,
                Side::Actual => recorded.tokens[index].differs = true,
                _ => {}
            }
        }
        let has_positions = given.iter().any(|token| token.line.or(token.column).is_some());
        case.diff = condense(&rows, |(side, index)| match side {
            Side::Actual => describe::token(&given[index], source),
            _ => describe::token(&tokens.positioned(&wanted[index], has_positions), source),
        });
        // The closing `eof` is in neither list, so it shows only when it is what is wrong.
        for pair in verdict.differences.iter().filter_map(Difference::tokens) {
            if let (Some(wanted), Some(given)) = pair
                && wanted.kind == "eof"
            {
                let lines = [(Side::Expected, wanted), (Side::Actual, given)];
                case.diff.extend(
                    lines.map(|(side, it)| DiffLine::new(side, describe::token(it, source))),
                );
            }
        }
        case.diff.extend(if self.strict {
            diagnostic_lines(&expected.diagnostics, &actual.diagnostics)
        } else {
            first_error_lines(&expected, actual, verdict)
        });
        case.actual = Some(recorded);
    }

    /// How many of the expected tokens, and of the actual ones, belong in the diff.
    fn judged_tokens(&self, expected: &Reply, actual: &Reply) -> (usize, usize) {
        let (wanted, given) = (&expected.tokens, &actual.tokens);
        let faults = Fault::all_in(expected);
        let fault = faults.first().filter(|fault| fault.start.is_some());
        let good = fault.map_or(wanted.len(), |fault| fault.good_tokens(wanted));
        let error = match actual.errors().next() {
            _ if self.strict => return (wanted.len(), given.len()),
            Some(error) => error,
            // What the lexer made of the faulty text is worth seeing, but our recovery from it is not.
            None => return (good, given.len()),
        };
        let Some(at) = error.start.filter(|_| !given.is_empty()) else {
            let is_whole = fault.is_some() && !given.is_empty();
            return (if is_whole { good } else { good.min(given.len()) }, good.min(given.len()));
        };
        let at = fault.and_then(|fault| fault.start).map_or(at, |start| start.min(at));
        let ends_by = |it: &&Token| it.end.or(it.start).is_some_and(|end| end <= at);
        let before = wanted.iter().take_while(ends_by).count();
        let is_placed = given.iter().all(|token| token.start.is_some());
        let starts_before = given.iter().take_while(|token| token.start < Some(at)).count();
        let given = if is_placed { starts_before } else { before.min(given.len()) };
        (before, given)
    }
}
