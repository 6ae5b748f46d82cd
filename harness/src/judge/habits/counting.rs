//! Settles how a lexer counts, by where its tokens and errors fall among the expected ones.

use std::collections::BTreeMap;

use super::Sample;
use crate::languages::Language;
use crate::model::counting::{Anchor, Question};
use crate::model::{Counting, Countings, Locator, Offsets, Reply, Token};

/// Of the samples that bear only on the questions which matter in every source, this many vote.
const MOST_PLAIN: usize = 100;

/// The samples that vote, each with its source: all that have more than printable ASCII and LF, and an
/// even choice of the others.
pub fn voters<'s, 'a>(samples: &'s [Sample<'a>]) -> Vec<(&'a [u8], &'s Sample<'a>)> {
    let is_plain = |source: &[u8]| source.iter().all(|it| matches!(it, b'\n' | b' '..=b'~'));
    let (plain, special): (Vec<_>, Vec<_>) =
        samples.iter().map(|it| (it.source, it)).partition(|it| is_plain(it.0));
    let step = plain.len().div_ceil(MOST_PLAIN).max(1);
    plain.into_iter().step_by(step).chain(special).collect()
}

pub fn settle(samples: &[Sample<'_>], language: &Language) -> Countings {
    let voters = voters(samples);
    let tokens = || samples.iter().flat_map(|it| &it.reply.tokens);
    let errors = || samples.iter().flat_map(|it| &it.reply.diagnostics);
    let has_end = samples.iter().any(|it| spans(it.reply).any(|it| it.1.is_some()));
    let has_offsets =
        has_end || tokens().any(|it| it.start.is_some()) || errors().any(|it| it.start.is_some());
    let has_ends = tokens().any(|it| it.end_line.or(it.end_column).is_some());
    let has_columns = tokens().any(|it| it.column.or(it.end_column).is_some())
        || errors().any(|it| it.column.is_some());
    let has_lines = tokens().any(|it| it.line.or(it.end_line).is_some())
        || errors().any(|it| it.line.is_some());
    let is_given = |question| match question {
        Question::OffsetEnd => has_end,
        // A lexer that gives only texts shows it in those.
        Question::OffsetCrlf => true,
        _ if Question::ABOUT_OFFSETS.contains(&question) => has_offsets,
        Question::EndAnchor => has_ends,
        Question::ColumnBase
        | Question::Width
        | Question::Tab
        | Question::ColumnBom
        | Question::InnerMark => has_columns,
        _ => has_lines || has_columns,
    };
    let (open, usual) = (Countings::default().all_open(), Countings::only(&language.counting));
    let answers = |all: Countings, question: &Question, given: &Countings, others: &Countings| {
        all.with(*question, if is_given(*question) { given } else { others })
    };
    let settled = (Question::ALL.iter().fold(open, |all, it| answers(all, it, &open, &usual)))
        .settled((Question::ABOUT_OFFSETS, 2), &voters, |it, way| misplaced(it, way))
        .settled((Question::ABOUT_POSITIONS, 3), &voters, |it, way| miscounted(it, way));
    Question::ALL.iter().fold(settled, |all, it| answers(all, it, &settled, &Countings::default()))
}

/// The expected tokens that have text and come before any fault, with their spans.
fn solid<'s>(sample: &Sample<'s>) -> impl Iterator<Item = std::ops::Range<usize>> + 's {
    let fault = sample.fault();
    let spans = sample.expected.tokens.iter().filter_map(|it| Some(it.start?..it.end?));
    spans.filter(move |it| !it.is_empty() && it.end <= fault)
}

/// The start and the end of each token and doc comment.
fn spans(reply: &Reply) -> impl Iterator<Item = (Option<usize>, Option<usize>)> {
    let docs = reply.docs.iter().flatten().map(|it| (it.start, it.end));
    reply.tokens.iter().map(|it| (it.start, it.end)).chain(docs)
}

/// The bytes between which the first error may lie.
fn error_span(sample: &Sample<'_>) -> Option<(usize, usize)> {
    let error = sample.expected.errors().next()?;
    Some((solid(sample).last().map_or(0, |it| it.end), error.end.unwrap_or(sample.source.len())))
}

/// Twice the number of the `wanted` that are not among those `given`, if any are given. That outweighs
/// a token with an impossible place, which a lexer may have made up.
fn missing<T: Ord>(wanted: impl Iterator<Item = T>, given: impl Iterator<Item = T>) -> usize {
    let mut left = BTreeMap::new();
    given.for_each(|it| *left.entry(it).or_insert(0_isize) += 1);
    if !left.is_empty() {
        wanted.for_each(|it| *left.entry(it).or_insert(0) -= 1);
    }
    2 * left.values().filter(|it| **it < 0).count()
}

/// How many of the expected offsets and texts the reply lacks, if it is read in this `way`.
pub fn misplaced(sample: &Sample<'_>, way: &Counting) -> usize {
    let (offsets, tokens) = (Offsets::new(sample.source, way), &sample.reply.tokens);
    let starts = spans(sample.reply).filter_map(|it| Some(offsets.byte(it.0?)));
    let ends = spans(sample.reply)
        .filter_map(|it| Some(offsets.byte(it.1?.wrapping_add(way.end_is_inclusive.into()))));
    let docs = sample.expected.docs.iter().flatten().filter_map(|it| Some(it.start?..it.end?));
    let wanted = Vec::from_iter(solid(sample).chain(docs));
    let text = |span: std::ops::Range<usize>| {
        let text = String::from_utf8_lossy(&sample.source[span]);
        if way.folds_crlf { text.replace("\r\n", "\n") } else { text.into_owned() }
    };
    let with_crlf = solid(sample).filter(|it| sample.source[it.clone()].contains(&b'\r')).map(text);
    let error = sample.reply.errors().next().and_then(|it| it.start).zip(error_span(sample));
    let is_error_outside = error.is_some_and(|(start, (first, last))| {
        offsets.byte(start).is_none_or(|it| it < first || it > last)
    });
    missing(wanted.iter().map(|it| Some(it.start)), starts)
        + missing(wanted.iter().map(|it| Some(it.end)), ends)
        + usize::from(tokens.iter().any(|it| it.start.is_some_and(|it| it < way.offset_base)))
        + missing(with_crlf, tokens.iter().filter_map(|it| it.text.clone()))
        + usize::from(is_error_outside)
}

/// How many of the expected lines and columns the reply lacks, if it is read in this `way`.
pub fn miscounted(sample: &Sample<'_>, way: &Counting) -> usize {
    type Position = (Option<usize>, Option<usize>);
    let counted = |locator: &mut Locator<'_>, at: usize, like: Position| {
        let (line, column) = locator.locate(at);
        (like.0.map(|_| line - 1 + way.line_base), like.1.map(|_| column - 1 + way.column_base))
    };
    let missing_at = |anchor: Anchor, of: fn(&Token) -> Position| {
        let given = sample.reply.tokens.iter().map(of).filter(|it| *it != (None, None));
        let Some(like) = given.clone().next() else { return 0 };
        let mut locator = Locator::new(sample.source, *way);
        missing(
            solid(sample).map(|it| counted(&mut locator, anchor.in_span(sample.source, &it), like)),
            given,
        )
    };
    let error = sample.reply.errors().next().map(|it| (it.line, it.column)).zip(error_span(sample));
    let is_error_outside = error.is_some_and(|(given, (first, last))| {
        let mut locator = Locator::new(sample.source, *way);
        given.0.is_some()
            && !(counted(&mut locator, first, given)..=counted(&mut locator, last, given))
                .contains(&given)
    });
    missing_at(way.anchor, |it| (it.line, it.column))
        + usize::from(
            sample.reply.tokens.iter().any(|it| it.column.is_some_and(|it| it < way.column_base)),
        )
        + missing_at(way.end_anchor, |it| (it.end_line, it.end_column))
        + usize::from(is_error_outside)
}
