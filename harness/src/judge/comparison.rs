//! Comparing a reply with one lawful outcome.

use lexcheck_reports::Aspect;

use super::difference::Pair;
use super::normalise::Normalised;
use super::tokens::{TokenComparer, note_aspects};
use super::{Aspects, Class, Difference, Judge, agree};
use crate::model::{Diagnostic, Doc, Reply, Token};

/// How a reply differs from an outcome, and what could be compared.
pub struct Comparison<'a> {
    judge: &'a Judge<'a>,
    tokens: TokenComparer<'a>,
    expected: &'a Reply,
    pub differences: Vec<Difference>,
    pub aspects: Aspects,
}

/// The first fault of a source: its errors, which may overlap as a bad escape and the unclosed
/// string around it do, and the text that they cover.
pub struct FirstError<'a> {
    errors: Vec<&'a Diagnostic>,
    pub start: Option<usize>,
    end: Option<usize>,
}

impl<'a> FirstError<'a> {
    pub fn of(outcome: &'a Reply) -> Option<Self> {
        let mut errors: Vec<_> = outcome.errors().collect();
        if errors.iter().all(|error| error.start.is_some()) {
            errors.sort_by_key(|error| error.start);
        }
        let (start, mut end) = errors.first().map(|first| (first.start, first.end))?;
        let overlapping = errors[1..].iter().take_while(|error| {
            let overlaps = error.start.zip(end).is_some_and(|(start, end)| start < end);
            end = if overlaps { end.max(error.end) } else { end };
            overlaps
        });
        errors.truncate(1 + overlapping.count());
        Some(Self { errors, start, end })
    }

    fn is_before(&self, token: &Token) -> bool {
        let starts_before = token.start.zip(self.start).is_some_and(|(token, fault)| token < fault);
        starts_before && token.end.is_some_and(|end| Some(end) <= self.start)
    }
}

fn same_code(expected: &Diagnostic, actual: &Diagnostic) -> bool {
    expected.name().zip(actual.name()).is_none_or(|(a, b)| a.agrees(b))
}

pub fn same_diagnostic(expected: &Diagnostic, actual: &Diagnostic) -> bool {
    let same_span = agree(expected.start, actual.start) && agree(expected.end, actual.end);
    same_span && expected.warning == actual.warning && same_code(expected, actual)
}

/// The items at the first place where two lists differ.
fn first_unequal<T: Clone>(
    expected: &[T],
    actual: &[T],
    same: impl Fn(&T, &T) -> bool,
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
        source: &'a [u8],
        expected: &'a Reply,
        reply: &Normalised,
    ) -> Self {
        let tokens = TokenComparer::new(judge, source);
        let (differences, aspects) = Default::default();
        let mut this = Self { judge, tokens, expected, differences, aspects };
        let actual = &reply.reply;
        match (FirstError::of(expected), actual.errors().next()) {
            (None, Some(error)) => this.differences.push(Difference::Rejected(error.clone())),
            (Some(fault), None) => {
                this.differences.push(Difference::Accepted(fault.errors[0].clone()))
            }
            (Some(fault), Some(error)) => {
                this.first_error(&fault, error);
                if judge.strict {
                    this.exactly(actual);
                } else if let Some(tokens) = actual.stated_tokens() {
                    this.tokens_up_to(&fault, error, tokens);
                }
            }
            (None, None) => {
                this.exactly(actual);
                if judge.language.demands_eof && !reply.ended_in_eof {
                    this.differences.push(Difference::MissingEof);
                }
            }
        }
        this
    }

    fn first_error(&mut self, fault: &FirstError<'_>, error: &Diagnostic) {
        if fault.errors[0].code.is_some() {
            self.aspects.note(Aspect::Codes, error.code.is_some(), error.code.is_some());
        }
        let good = self.expected.tokens.iter().take_while(|token| fault.is_before(token));
        let earliest = good.last().and_then(|token| token.end).unwrap_or(0);
        let in_reach = |(at, end)| (earliest..=end).contains(&at);
        let pair = || Pair::of(fault.errors[0], error);
        if !fault.errors.iter().any(|expected| same_code(expected, error)) {
            self.differences.push(Difference::Code(pair()));
        } else if !error.start.or(error.end).zip(fault.end).is_none_or(in_reach) {
            self.differences.push(Difference::ErrorPlace(pair()));
        }
    }

    /// A lexer that stops at an error need give no tokens; those that it gives must be right.
    fn tokens_up_to(&mut self, fault: &FirstError<'_>, error: &Diagnostic, actual: &[Token]) {
        let expected = &self.expected.tokens;
        // With no place for the fault, an oracle's tokens may be its recovery.
        if actual.is_empty() || fault.start.is_none() || expected.iter().any(|it| it.end.is_none())
        {
            return;
        }
        let good = expected.iter().take_while(|token| fault.is_before(token)).count();
        // What comes after the lexer's own error is its recovery.
        let is_recovery =
            |token: &Token| error.start.is_some_and(|start| token.start > Some(start));
        let extra = actual.get(good).is_some_and(|it| fault.is_before(it) && !is_recovery(it));
        self.token_lists(&expected[..good], &actual[..actual.len().min(good + usize::from(extra))]);
    }

    fn exactly(&mut self, actual: &Reply) {
        let expected = self.expected;
        self.token_lists(&expected.tokens, &actual.tokens);
        if self.judge.strict {
            let unequal =
                first_unequal(&expected.diagnostics, &actual.diagnostics, same_diagnostic);
            self.differences.extend(unequal.map(Difference::Diagnostics));
        }
        let Some(wanted) = &expected.docs else { return };
        if !wanted.is_empty() {
            self.aspects.note(Aspect::Docs, actual.docs.is_some(), actual.docs.is_some());
        }
        let same = |a: &Doc, b: &Doc| {
            let same_span = agree(a.start, b.start) && agree(a.end, b.end);
            same_span && agree(a.kind.as_ref(), b.kind.as_ref()) && agree(a.attached, b.attached)
        };
        let unequal = actual.docs.as_ref().and_then(|given| first_unequal(wanted, given, same));
        self.differences.extend(unequal.map(Difference::Docs));
    }

    /// Where the lists hold the same kinds, finds the first difference of each class, so that one
    /// fault does not hide another. Where they do not, all after the first difference is noise.
    fn token_lists(&mut self, expected: &[Token], actual: &[Token]) {
        let mut found: Vec<(Class, usize)> = Vec::new();
        for (index, (wanted, given)) in expected.iter().zip(actual).enumerate() {
            // Another token than the expected one need have no value.
            let mut is_same_token = true;
            for class in self.tokens.differences(wanted, given) {
                is_same_token &= !matches!(class, Class::Kind | Class::Span);
                if found.iter().all(|&(seen, _)| seen != class) {
                    found.push((class, index));
                }
            }
            note_aspects(&mut self.aspects, wanted, given, is_same_token);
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
                    &self.tokens.positioned(&expected[index], true),
                    &actual[index],
                )),
            });
        }
    }
}
