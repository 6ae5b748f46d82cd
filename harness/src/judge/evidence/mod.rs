//! Cuts out what the results keep of a verdict: the source, both answers and their diff.
//!
//! All three are cut around the first difference, so a huge source costs no more space or time than
//! a small one.

mod diff;

use std::ops::Range;

pub use diff::gap_line;
use lexcheck_reports::{self as reports, Excerpt, Status};

use super::{Expectation, Judge, Verdict};
use crate::base::wording::floor_boundary;
use crate::model::{Diagnostic, Reply, Token};

/// The most tokens, and the most diagnostics, that are kept of each answer.
const MOST_TOKENS: usize = 2000;
const MOST_DIAGNOSTICS: usize = 20;
/// The most bytes that are kept of the source.
const MOST_BYTES: usize = 16 << 10;
/// The most bytes that are kept of any one kind, text, value or message.
const MOST_TEXT: usize = 1000;

/// Which of `length` things to keep: at most `most` of them, with the one at `focus` among the first.
fn window(length: usize, focus: usize, most: usize) -> Range<usize> {
    let start = if length <= most { 0 } else { focus.saturating_sub(most / 4).min(length) };
    start..length.min(start + most)
}

/// `text`, cut to the length that results keep.
pub(super) fn cut(text: &str) -> String {
    let end = floor_boundary(text.as_bytes(), MOST_TEXT);
    text[..end].to_owned() + if end < text.len() { "…" } else { "" }
}

/// What results keep of `source`. A long one is cut around the byte at `focus`.
pub fn kept_source(source: &[u8], focus: usize) -> Excerpt {
    let shown = window(source.len(), focus, MOST_BYTES);
    let (start, end) = (floor_boundary(source, shown.start), floor_boundary(source, shown.end));
    Excerpt::new(&source[start..end], start, source.len())
}

pub fn kept_token(token: &Token) -> reports::Token {
    let mut kept = reports::Token::default();
    (kept.kind, kept.start, kept.end) = (cut(&token.name().to_string()), token.start, token.end);
    (kept.text, kept.value) = (token.text.as_deref().map(cut), token.value.as_deref().map(cut));
    kept
}

pub fn kept_diagnostic(diagnostic: &Diagnostic) -> reports::Diagnostic {
    let mut kept = reports::Diagnostic::default();
    kept.code = diagnostic.name().map(|code| cut(&code.to_string()));
    (kept.warning, kept.start, kept.end) = (diagnostic.warning, diagnostic.start, diagnostic.end);
    kept.message = diagnostic.message.as_deref().map(cut);
    kept
}

/// What results keep of a reply: the tokens whose indices are in `kept`, and its first diagnostics.
fn record(outcome: &Reply, kept: Range<usize>) -> reports::Outcome {
    let mut record = reports::Outcome::default();
    (record.cut_before, record.cut_after) = (kept.start, outcome.tokens.len() - kept.end);
    record.tokens.extend(outcome.tokens[kept].iter().map(kept_token));
    record
        .diagnostics
        .extend(outcome.diagnostics.iter().take(MOST_DIAGNOSTICS).map(kept_diagnostic));
    record
}

impl Judge<'_> {
    /// The record of a case that has no verdict yet. A long source is cut around the byte at `focus`.
    pub fn blank_record(&self, expectation: Expectation<'_>, focus: usize) -> reports::Case {
        let (source, expected) = (expectation.source, self.as_compared(&expectation.outcomes[0]));
        let mut case = reports::Case::default();
        case.source = kept_source(source, focus);
        let index =
            expected.tokens.partition_point(|token| token.start.is_some_and(|it| it < focus));
        case.expected = record(&expected, window(expected.tokens.len(), index, MOST_TOKENS));
        case
    }

    /// The record of a verdict. The caller fills in which case it was.
    pub fn record(&self, expectation: Expectation<'_>, verdict: &Verdict) -> reports::Case {
        let failed = verdict.actual.as_ref().filter(|_| verdict.status != Status::Pass);
        let trimmed = failed.and_then(|actual| self.without_unused_kinds(expectation, actual));
        let outcomes = trimmed.as_ref().map_or(expectation.outcomes, std::slice::from_ref);
        let expectation = Expectation { outcomes, ..expectation };
        let first = verdict.differences.first();
        let at = first.and_then(|first| first.at());
        let mut case = self.blank_record(expectation, at.unwrap_or(0));
        (case.status, case.first_difference) = (verdict.status, at);
        case.cause = first.map(|first| first.describe(expectation.source));
        verdict.aspects.record_in(&mut case);
        if verdict.status != Status::Pass {
            case.stderr.clone_from(&verdict.stderr);
        }
        let is_news = verdict.status != Status::Pass || verdict.took_also;
        if let Some(actual) = verdict.actual.as_ref().filter(|_| is_news) {
            self.add_diff(&mut case, expectation, verdict, actual);
        }
        case
    }
}
