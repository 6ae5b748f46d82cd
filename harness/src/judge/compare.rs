//! Comparing a reply with one lawful outcome.

use lexcheck_reports::Aspect;

use super::normalise::Normalised;
use super::tokens::{Tokens, note_aspects, show_span};
use super::{Aspects, Class, Judge, Mismatch, agree};
use crate::error::{quote, shorten};
use crate::outcome::{Complaint, Outcome, Piece};
use crate::reply::Doc;

/// How a reply differs from an outcome, and what could be compared.
pub struct Comparison<'a> {
    judge: &'a Judge<'a>,
    tokens: Tokens<'a>,
    expected: &'a Outcome,
    pub mismatches: Vec<Mismatch>,
    pub aspects: Aspects,
}

/// The first fault of a source: its errors, which may overlap as a bad escape and the unclosed
/// string around it do, and the text that they cover.
pub struct FirstFault<'a> {
    errors: Vec<&'a Complaint>,
    pub start: Option<usize>,
    end: Option<usize>,
}

impl<'a> FirstFault<'a> {
    pub fn of(outcome: &'a Outcome) -> Option<Self> {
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

    fn is_before(&self, token: &Piece) -> bool {
        let starts_before = token.start.zip(self.start).is_some_and(|(token, fault)| token < fault);
        starts_before && token.end.is_some_and(|end| Some(end) <= self.start)
    }
}

pub fn describe_diagnostic(diagnostic: &Complaint) -> String {
    let severity = if diagnostic.warning { "warning" } else { "error" };
    let code =
        diagnostic.code.as_ref().map(|it| format!(" {}", shorten(it.to_string().as_bytes(), 80)));
    format!("{severity}{}{}", code.unwrap_or_default(), show_span(diagnostic.start, diagnostic.end))
}

pub fn describe_doc(doc: &Doc) -> String {
    let kind = doc.kind.as_ref().map(|kind| format!(" {}", quote(kind))).unwrap_or_default();
    let attached = doc.attached.map_or("", |it| if it { ", attached" } else { ", not attached" });
    format!("a doc comment{kind}{}{attached}", show_span(doc.start, doc.end))
}

fn same_code(expected: &Complaint, actual: &Complaint) -> bool {
    expected.code.as_ref().zip(actual.code.as_ref()).is_none_or(|(a, b)| a.agrees(b))
}

pub fn same_diagnostic(expected: &Complaint, actual: &Complaint) -> bool {
    let same_span = agree(expected.start, actual.start) && agree(expected.end, actual.end);
    same_span && expected.warning == actual.warning && same_code(expected, actual)
}

/// The first place at which two lists part, with each side's item there in words.
fn first_unequal<T>(
    (expected, actual): (&[T], &[T]),
    same: impl Fn(&T, &T) -> bool,
    describe: impl Fn(&T) -> String,
) -> Option<(usize, String)> {
    let index = expected.iter().zip(actual).take_while(|(a, b)| same(a, b)).count();
    let at = |list: &[T]| list.get(index).map_or_else(|| "no more".to_owned(), &describe);
    let differ = index < expected.len().max(actual.len());
    differ.then(|| (index, format!("expected {}, got {}", at(expected), at(actual))))
}

impl<'a> Comparison<'a> {
    pub fn of(
        judge: &'a Judge<'a>,
        source: &'a [u8],
        expected: &'a Outcome,
        reply: &Normalised,
    ) -> Self {
        let tokens = Tokens::new(judge, source);
        let (mismatches, aspects) = Default::default();
        let mut this = Self { judge, tokens, expected, mismatches, aspects };
        let actual = &reply.outcome;
        match (FirstFault::of(expected), actual.errors().next()) {
            (None, Some(error)) => {
                let message =
                    error.message.as_ref().map(|it| format!(": {}", shorten(it.as_bytes(), 200)));
                let error_text = describe_diagnostic(error) + &message.unwrap_or_default();
                this.add(
                    Class::Rejected,
                    error.start,
                    format!("valid input was rejected: {error_text}"),
                );
            }
            (Some(fault), None) => {
                let error = describe_diagnostic(fault.errors[0]);
                this.add(
                    Class::Accepted,
                    fault.start,
                    format!("invalid input was accepted: expected {error}"),
                );
            }
            (Some(fault), Some(error)) => {
                this.first_error(&fault, error);
                if judge.strict {
                    this.exactly(actual);
                } else {
                    this.tokens_up_to(&fault, error, &actual.tokens);
                }
            }
            (None, None) => {
                this.exactly(actual);
                if judge.language.demands_eof && !reply.ended_in_eof {
                    let cause = "the stream does not end in the `eof` token that the spec demands";
                    this.add(Class::Eof, None, cause.to_owned());
                }
            }
        }
        this
    }

    fn add(&mut self, class: Class, at: Option<usize>, cause: String) {
        let detail = self.expected.first_code().unwrap_or_default().to_owned();
        self.mismatches.push(Mismatch { at, detail, ..Mismatch::new(class, cause) });
    }

    fn first_error(&mut self, fault: &FirstFault<'_>, error: &Complaint) {
        if fault.errors[0].code.is_some() {
            self.aspects.note(Aspect::Codes, error.code.is_some(), error.code.is_some());
        }
        let good = self.expected.tokens.iter().take_while(|token| fault.is_before(token));
        let earliest = good.last().and_then(|token| token.end).unwrap_or(0);
        let in_reach = |(at, end)| (earliest..=end).contains(&at);
        let both = || (describe_diagnostic(fault.errors[0]), describe_diagnostic(error));
        if !fault.errors.iter().any(|expected| same_code(expected, error)) {
            let (wanted, given) = both();
            self.add(
                Class::Code,
                fault.start,
                format!("wrong code: expected {wanted}, got {given}"),
            );
        } else if !error.start.or(error.end).zip(fault.end).is_none_or(in_reach) {
            let (wanted, given) = both();
            let cause = format!("the error is in the wrong place: expected {wanted}, got {given}");
            self.add(Class::ErrorPlace, fault.start, cause);
        }
    }

    /// A lexer that stops at an error need give no tokens; those that it gives must be right.
    fn tokens_up_to(&mut self, fault: &FirstFault<'_>, error: &Complaint, actual: &[Piece]) {
        let expected = &self.expected.tokens;
        // With no place for the fault, an oracle's tokens may be its recovery.
        if actual.is_empty() || fault.start.is_none() || expected.iter().any(|it| it.end.is_none())
        {
            return;
        }
        let good = expected.iter().take_while(|token| fault.is_before(token)).count();
        // What comes after the lexer's own error is its recovery.
        let is_recovery =
            |token: &Piece| error.start.is_some_and(|start| token.start > Some(start));
        let extra = actual.get(good).is_some_and(|it| fault.is_before(it) && !is_recovery(it));
        self.token_lists(&expected[..good], &actual[..actual.len().min(good + usize::from(extra))]);
    }

    fn exactly(&mut self, actual: &Outcome) {
        let expected = self.expected;
        self.token_lists(&expected.tokens, &actual.tokens);
        let diagnostics = (&expected.diagnostics[..], &actual.diagnostics[..]);
        if self.judge.strict
            && let Some((index, cause)) =
                first_unequal(diagnostics, same_diagnostic, describe_diagnostic)
        {
            let at = diagnostics.0.get(index).or(diagnostics.1.get(index)).and_then(|it| it.start);
            self.add(Class::Diagnostics, at, format!("wrong diagnostics: {cause}"));
        }
        let Some(wanted) = &expected.docs else { return };
        if !wanted.is_empty() {
            self.aspects.note(Aspect::Docs, actual.docs.is_some(), actual.docs.is_some());
        }
        let same = |a: &Doc, b: &Doc| {
            let same_span = agree(a.start, b.start) && agree(a.end, b.end);
            same_span && agree(a.kind.as_ref(), b.kind.as_ref()) && agree(a.attached, b.attached)
        };
        let unequal = actual
            .docs
            .as_ref()
            .and_then(|given| first_unequal((wanted, given), same, describe_doc));
        if let Some((index, cause)) = unequal {
            let at = wanted.get(index).and_then(|doc| doc.start);
            self.add(Class::Docs, at, format!("wrong doc comments: {cause}"));
        }
    }

    /// Where the lists hold the same kinds, finds the first difference of each class, so that one
    /// fault does not hide another. Where they do not, all after the first difference is noise.
    fn token_lists(&mut self, expected: &[Piece], actual: &[Piece]) {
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
            found = vec![if is_renamed { (Class::Kind, index) } else { (Class::Tokens, split) }];
        }
        for (class, index) in found {
            let (wanted, given) = (expected.get(index), actual.get(index));
            let name = |token: Option<&Piece>| {
                token.map_or("no more".to_owned(), |it| self.tokens.name(it))
            };
            let cause = match wanted.zip(given) {
                Some((wanted, given)) if class != Class::Tokens => {
                    self.tokens.explain(class, wanted, given)
                }
                _ => format!("wrong tokens: expected {}, got {}", name(wanted), name(given)),
            };
            let kind =
                |token: Option<&Piece>| token.map_or("nothing", |it| it.kind.first()).to_owned();
            let detail = match class {
                Class::Kind | Class::Tokens => format!("{} as {}", kind(wanted), kind(given)),
                _ => kind(wanted),
            };
            let at = wanted.and_then(|it| it.start).or(given.and_then(|it| it.start));
            self.mismatches.push(Mismatch { class, at, detail, cause });
        }
    }
}
