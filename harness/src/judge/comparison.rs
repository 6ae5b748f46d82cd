//! Compares a normalised reply with one lawful outcome.
//!
//! A valid source must give exactly the expected tokens. For an invalid one, a lexer must report an
//! error and may stop there; whatever more it says about that error, and the tokens before it, must
//! be right. Strict judging also compares all that follows the first error.

use lexcheck_reports::Aspect;

use super::aspects::{Aspects, Extent};
use super::difference::Pair;
use super::faults::{Fault, position, same_code};
use super::tokens::{TokenComparer, same_position};
use super::{Class, Difference, Expectation, Judge, agree};
use crate::model::{Diagnostic, Doc, Placement, Reply, Token};

/// How a reply differs from an outcome, and what could be compared.
pub struct Comparison<'a> {
    judge: &'a Judge<'a>,
    tokens: TokenComparer<'a>,
    source_length: usize,
    /// Whether the outcome is another lexer's reply, which may state less than all.
    is_partial: bool,
    expected: &'a Reply,
    actual: &'a Reply,
    pub differences: Vec<Difference>,
    pub aspects: Aspects,
}

/// Whether `actual` is `expected`, or one of its alternatives, in code, severity and span.
pub fn same_diagnostic(expected: &Diagnostic, actual: &Diagnostic) -> bool {
    let same_span = agree(expected.start, actual.start) && agree(expected.end, actual.end);
    (same_span && expected.warning == actual.warning && same_code(expected, actual))
        || expected.alternatives.iter().any(|other| same_diagnostic(other, actual))
}

/// The items at the first place where two lists differ.
fn first_unequal<T: Clone>(
    expected: &[T],
    actual: &[T],
    mut same: impl FnMut(&T, &T) -> bool,
) -> Option<Box<Pair<Option<T>>>> {
    let index = expected.iter().zip(actual).take_while(|(a, b)| same(a, b)).count();
    let differ = index < expected.len().max(actual.len());
    differ.then(|| items_at(index, expected, actual))
}

fn items_at<T: Clone>(index: usize, expected: &[T], actual: &[T]) -> Box<Pair<Option<T>>> {
    Box::new(Pair { expected: expected.get(index).cloned(), actual: actual.get(index).cloned() })
}

impl<'a> Comparison<'a> {
    pub fn of(
        judge: &'a Judge<'a>,
        expectation: Expectation<'a>,
        expected: &'a Reply,
        actual: &'a Reply,
    ) -> Self {
        let mut this = Self {
            judge,
            tokens: TokenComparer::new(judge, expectation),
            source_length: expectation.source.len(),
            is_partial: expectation.authority.is_lexer(),
            expected,
            actual,
            differences: Vec::new(),
            aspects: Aspects::default(),
        };
        let faults = Fault::all_in(expected);
        match (faults.first(), actual.errors().next()) {
            (None, None) => {
                this.everything();
                this.end_of_input();
            }
            (None, Some(error)) => {
                this.differences.push(Difference::Rejected(error.clone().into()))
            }
            (Some(fault), None) => {
                this.differences.push(Difference::Accepted(fault.errors[0].clone().into()))
            }
            (Some(_), Some(error)) => this.rejection(&faults, error),
        }
        this
    }

    /// Whether `error` has a right code and a right place for `fault`.
    fn reports(&mut self, fault: &Fault<'_>, error: &Diagnostic) -> bool {
        let (length, positions) = (self.source_length, &mut self.tokens.positions);
        fault.has_code_of(error)
            && if self.is_partial {
                fault.has_place_by_oracle(
                    error,
                    self.expected,
                    &self.actual.tokens,
                    length,
                    positions,
                )
            } else {
                fault.has_place_of(error, &self.expected.tokens, length, positions)
            }
    }

    fn reports_in_any_way(&mut self, fault: &Fault<'_>, error: &Diagnostic) -> bool {
        self.reports(fault, error) || fault.alternatives().any(|other| self.reports(&other, error))
    }

    /// Judges a lexer that rejects the source, with `error` as its first.
    fn rejection(&mut self, faults: &[Fault<'_>], error: &Diagnostic) {
        let (first, actual) = (&faults[0], self.actual);
        if first.errors[0].code.is_some() {
            self.aspects.note(
                Aspect::Codes,
                Extent::of_name(error.name(), self.judge.language.codes(), Extent::Most),
            );
        }
        let has_place = |it: &Diagnostic| it.start.or(it.end).or(it.line).is_some();
        if has_place(first.errors[0]) {
            self.aspects.note(Aspect::ErrorPlaces, Extent::of(false, has_place(error)));
        }

        // A lexer may come upon a later fault first, as one with several passes does. But if it gives
        // tokens past the first fault and never reports that one, it has accepted it.
        let is_fair = self.reports_in_any_way(first, error)
            || (faults[1..].iter().any(|later| self.reports_in_any_way(later, error))
                && (actual.tokens.len() <= first.good_tokens(&self.expected.tokens)
                    || actual.errors().any(|other| self.reports_in_any_way(first, other))));
        if !is_fair {
            let has_code =
                first.has_code_of(error) || first.alternatives().any(|it| it.has_code_of(error));
            let difference = if has_code { Difference::ErrorPlace } else { Difference::Code };
            self.differences.push(difference(Pair::of(first.errors[0], error)));
        }

        let has_recovered = faults.len() > 1
            || self.expected.tokens.len() > first.good_tokens(&self.expected.tokens);
        if self.judge.strict && (has_recovered || !self.is_partial) {
            self.everything();
        } else {
            // If the lexer reports an alternative that starts earlier, it need only give the tokens
            // before that one.
            let taken = first
                .alternatives()
                .filter(|it| it.start < first.start && self.reports(it, error))
                .last();
            let is_short = actual.tokens.len() < first.good_tokens(&self.expected.tokens)
                || error.start.is_some_and(|start| Some(start) < first.start);
            // Where the case expects no tokens at all, it cannot say which ones must come before
            // the error.
            let is_refused = self.expected.tokens.is_empty();
            let is_first = self.reports(first, error) && !is_short && !is_refused;
            self.tokens_before(taken.as_ref().filter(|_| !is_first).unwrap_or(first), error);
        }
    }

    /// A lexer that stops at an error need give no tokens, but those that it gives must be right.
    fn tokens_before(&mut self, fault: &Fault<'_>, error: &Diagnostic) {
        let (Some(expected), actual) = (self.expected.stated_tokens(), &self.actual.tokens) else {
            return;
        };
        if actual.is_empty() {
            return;
        }
        let mut good = fault.good_tokens(expected);
        // An empty token just before the fault, such as a dedent, may as well have come after it.
        while good > actual.len()
            && matches!(expected[good - 1].placement, Placement::AnywhereUpTo(_))
        {
            good -= 1;
        }
        // One token too many before the fault is wrong. But a token after the lexer's own error is
        // part of its recovery, and an oracle may have stopped one token early, so those do not
        // count.
        let is_extra = |token: &Token| {
            fault.is_after(token)
                && !self.is_partial
                && error.start.is_none_or(|start| token.start <= Some(start))
        };
        let compared = good + usize::from(actual.get(good).is_some_and(is_extra));
        self.token_lists(&expected[..good], &actual[..actual.len().min(compared)]);
    }

    fn everything(&mut self) {
        let (expected, actual) = (self.expected, self.actual);
        if let Some(tokens) = expected.stated_tokens() {
            self.token_lists(tokens, &actual.tokens);
        }
        if self.judge.strict {
            let positions = &mut self.tokens.positions;
            let mut is_at = |it: &Diagnostic, given| {
                same_position(positions.expected(it.start, position(it)), given)
            };
            let same = |wanted: &Diagnostic, given: &Diagnostic| {
                let mut places = [wanted].into_iter().chain(&wanted.alternatives);
                same_diagnostic(wanted, given)
                    && (position(given) == (None, None)
                        || places.any(|it| is_at(it, position(given))))
            };
            self.differences.extend(
                first_unequal(&expected.diagnostics, &actual.diagnostics, same)
                    .map(Difference::Diagnostics),
            );
        }
        if let Some(wanted) = &expected.docs {
            self.docs(wanted);
        }
    }

    fn docs(&mut self, wanted: &[Doc]) {
        let given = self.actual.docs.as_deref();
        if !wanted.is_empty() {
            let is_whole = |doc: &Doc| {
                doc.kind.is_some() && doc.start.and(doc.end).is_some() && doc.attached.is_some()
            };
            let extent =
                |docs: &[Doc]| if docs.iter().all(is_whole) { Extent::Whole } else { Extent::Most };
            self.aspects.note(Aspect::Docs, given.map_or(Extent::Nothing, extent));
        }
        let same = |a: &Doc, b: &Doc| {
            agree(a.start, b.start)
                && agree(a.end, b.end)
                && agree(a.kind.as_ref(), b.kind.as_ref())
                && agree(a.attached, b.attached)
        };
        self.differences.extend(
            given.and_then(|given| first_unequal(wanted, given, same)).map(Difference::Docs),
        );
    }

    /// `eof` must be there if the spec demands it, and lies anywhere after the last token.
    fn end_of_input(&mut self) {
        let (expected, actual) = (self.expected, self.actual);
        let is_demanded =
            self.judge.language.demands_eof && !(self.is_partial && expected.eof.is_empty());
        if is_demanded && actual.eof.is_empty() {
            self.differences.push(Difference::MissingEof);
        }
        let (first, last) =
            (expected.tokens.last().and_then(|token| token.end).unwrap_or(0), self.source_length);
        for eof in &actual.eof {
            if !self.differences.is_empty() {
                return;
            }
            let (mut span_fits, mut positions_fit) = self.tokens.lies_between(eof, first, last);
            let mut wanted = Token::new("eof").span(last..last);
            if self.is_partial {
                // An `eof` is also right if it is where the oracle has its own. Its line and column
                // are compared only with the oracle's.
                let said = expected.eof.first();
                let differences: Vec<_> =
                    said.into_iter().flat_map(|it| self.tokens.differences(it, eof)).collect();
                span_fits |= said.is_some_and(|it| (it.start, it.end) == (eof.start, eof.end));
                positions_fit = differences != [Class::Position];
                wanted = said.cloned().unwrap_or(wanted);
            }
            if !span_fits {
                self.differences.push(Difference::Span(Pair::of(&wanted, eof)));
            } else if !positions_fit {
                self.differences.push(Difference::Position(Pair::of(
                    &self.tokens.positioned_like(&wanted, eof),
                    eof,
                )));
            }
        }
    }

    /// While the two lists hold the same kinds, finds the first difference of each class, so that one
    /// bug does not hide another. Once the kinds part, later differences are only consequences.
    fn token_lists(&mut self, expected: &[Token], actual: &[Token]) {
        let mut found: Vec<(Class, usize)> = Vec::new();
        for (index, (wanted, given)) in expected.iter().zip(actual).enumerate() {
            let mut is_same_token = true;
            for class in self.tokens.differences(wanted, given) {
                is_same_token &= !matches!(class, Class::Kind | Class::Span);
                if found.iter().all(|&(seen, _)| seen != class) {
                    found.push((class, index));
                }
            }
            self.tokens.note_aspects(&mut self.aspects, wanted, given, is_same_token);
            if found.iter().any(|&(class, _)| class == Class::Kind) {
                break;
            }
        }
        let place_of = |class| found.iter().find(|it| it.0 == class).map(|it| it.1);
        let shorter = (expected.len() != actual.len()).then(|| expected.len().min(actual.len()));
        if let Some(index) = place_of(Class::Kind).or(shorter) {
            let is_renamed = shorter.is_none() && place_of(Class::Span) != Some(index);
            let split = place_of(Class::Span).unwrap_or(index);
            found = vec![if is_renamed { (Class::Kind, index) } else { (Class::Split, split) }];
        }
        for (class, index) in found {
            let pair = || Pair::of(&expected[index], &actual[index]);
            self.differences.push(match class {
                Class::Split => Difference::Split(items_at(index, expected, actual)),
                Class::Kind => Difference::Kind(pair()),
                Class::Span => Difference::Span(pair()),
                Class::Value => Difference::Value(pair()),
                _ => Difference::Position(Pair::of(
                    &self.tokens.positioned_like(&expected[index], &actual[index]),
                    &actual[index],
                )),
            });
        }
    }
}
