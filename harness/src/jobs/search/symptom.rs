//! What a failure looks like, in the terms that shrinking must keep and that grouping compares.
//!
//! One failing input can have several symptoms, such as a wrong value and a wrong column, and each is
//! followed up on its own. A symptom is made from typed differences and never from a message.

use std::cmp::Ordering;

use lexcheck_reports::Status;

use super::check::{Examined, Identity, Violation};
use super::features::Subject;
use crate::judge::{Class, Difference};
use crate::model::{Diagnostic, Reply, Token};

/// The broadest division of failures.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Sort {
    /// A difference that the judge found. The classes that are about offsets all count as `Span`,
    /// because one mistake in counting can give any of them.
    Judged(Class),
    /// A violation of a check's own.
    Own(Identity),
}

impl Sort {
    pub fn class(&self) -> Option<Class> {
        match self {
            Self::Judged(class) => Some(*class),
            Self::Own(_) => None,
        }
    }

    pub fn is(&self, class: Class) -> bool {
        self.class() == Some(class)
    }

    pub fn is_no_reply(&self) -> bool {
        self.class().is_some_and(Class::is_no_reply)
    }

    /// Whether the lexer has miscounted offsets, lines or columns.
    pub fn is_miscount(&self) -> bool {
        self.is(Class::Span) || self.is(Class::Position)
    }

    /// Whether the lexer has read the text as something else than it is. One such bug can show as
    /// any of these classes, depending on what stands around it.
    pub fn is_misreading(&self) -> bool {
        use Class::{Accepted, Code, Kind, Rejected, Split};
        matches!(self.class(), Some(Accepted | Rejected | Code | Split | Kind))
    }
}

/// In which direction an answer is wrong: how each of two of its measures compares with the right
/// one. For a span they are its start and end, and for a position its line and column.
pub type Direction = [Option<Ordering>; 2];

/// One way in which a lexer failed on one input.
#[derive(Clone, Debug)]
pub struct Symptom {
    pub sort: Sort,
    /// The kinds or the error code concerned, such as `float as integer`.
    pub detail: String,
    pub direction: Direction,
    /// The token or error that the lexer got wrong, as it should have been.
    pub subject: Option<Subject>,
    /// Whether a ruling of ours, and not the spec, is all that makes the answer wrong.
    pub on_ruling: bool,
    /// Whether it is the oracle that failed, and not the lexer.
    pub is_oracles: bool,
    /// Its place among the input's differences, or among its violations.
    index: usize,
}

impl Symptom {
    /// Every symptom of `examined`, the gravest first.
    pub fn all(examined: &Examined) -> impl Iterator<Item = Self> {
        let differences = examined.verdict.differences.iter().enumerate();
        let judged = differences.map(|(index, difference)| Self {
            sort: Sort::Judged(match difference.class() {
                Class::BrokenSpan | Class::ErrorPlace => Class::Span,
                class => class,
            }),
            detail: detail(difference, &examined.input.expected),
            direction: direction(difference),
            subject: subject(difference, examined),
            on_ruling: examined.verdict.status == Status::Differs,
            is_oracles: matches!(difference, Difference::Oracle(_)),
            index,
        });
        judged.chain(examined.violations.iter().enumerate().map(|(index, violation)| Self {
            sort: Sort::Own(violation.identity.clone()),
            detail: String::new(),
            direction: Direction::default(),
            subject: None,
            on_ruling: false,
            is_oracles: false,
            index,
        }))
    }

    /// The symptom of `examined` that is still this fault, if it has one. A fault that needs no
    /// ruling is never the same as one that does.
    pub fn shown_by(&self, examined: &Examined) -> Option<Self> {
        use Class::{Accepted, Code, Kind, Value};
        let keeps_detail = matches!(self.sort.class(), Some(Accepted | Code | Kind | Value));
        Self::all(examined).find(|other| {
            (&other.sort, other.is_oracles) == (&self.sort, self.is_oracles)
                && (self.on_ruling || !other.on_ruling)
                && (!keeps_detail || other.detail == self.detail)
        })
    }

    /// The kind or the code of the subject.
    pub fn subject_name(&self) -> Option<&str> {
        self.subject.as_ref().map(|subject| subject.name.as_str())
    }

    /// The part of the detail that does not depend on the text around the subject. What a wrongly cut
    /// token is taken for depends on what follows it, so that is left out.
    pub fn steady_detail(&self) -> &str {
        self.subject_name().filter(|_| self.sort.is(Class::Split)).unwrap_or(&self.detail)
    }

    /// The violation behind this symptom of `examined`, if it is a check's own.
    pub fn violation<'e>(&self, examined: &'e Examined) -> Option<&'e Violation> {
        examined.violations.get(self.index).filter(|_| self.sort.class().is_none())
    }

    /// This symptom of `examined` in words, and the byte at which it shows.
    pub fn describe(&self, examined: &Examined) -> (String, Option<usize>) {
        if let Some(violation) = self.violation(examined) {
            return (violation.sentence.clone(), violation.at);
        }
        let difference = &examined.verdict.differences[self.index];
        (difference.describe(&examined.input.source), difference.at())
    }
}

fn detail(difference: &Difference, expected: &Reply) -> String {
    let kind = |token: Option<&Token>| token.map_or("nothing", |it| &it.kind).to_owned();
    match (difference.class(), difference.tokens()) {
        _ if matches!(difference, Difference::Oracle(_)) => "oracle".to_owned(),
        (Class::Kind | Class::Split, Some((wanted, given))) => {
            format!("{} as {}", kind(wanted), kind(given))
        }
        (_, Some((wanted, _))) => kind(wanted),
        (Class::BrokenSpan | Class::Unmapped | Class::Unreported, _) => String::new(),
        _ => expected.first_code().unwrap_or_default().to_owned(),
    }
}

fn direction(difference: &Difference) -> Direction {
    let compare = |actual: Option<usize>, right: Option<usize>| Some(actual?.cmp(&right?));
    match (difference, difference.tokens()) {
        (Difference::Position(_), Some((Some(right), Some(actual)))) => {
            let line = compare(actual.line, right.line);
            // On a wrong line, the column is wrong by chance.
            [
                line,
                compare(actual.column, right.column).filter(|_| line.is_none_or(Ordering::is_eq)),
            ]
        }
        (Difference::Value(_), Some((Some(right), Some(actual)))) => {
            // Numbers grow and shrink by chance, so only other values have a direction.
            let length = |token: &Token| token.value.as_ref().map(|it| it.chars().count());
            let is_number = right.value.as_ref().is_some_and(|it| it.parse::<f64>().is_ok());
            [compare(length(actual), length(right)).filter(|_| !is_number), None]
        }
        (_, Some((Some(right), Some(actual)))) => {
            [compare(actual.start, right.start), compare(actual.end, right.end)]
        }
        (Difference::ErrorPlace(pair), _) => {
            [compare(pair.actual.start, pair.expected.start), None]
        }
        _ => Direction::default(),
    }
}

fn subject(difference: &Difference, examined: &Examined) -> Option<Subject> {
    let (source, expected) = (&examined.input.source, &examined.input.expected);
    let of_error = |error: &Diagnostic| Subject::of_error(error, source);
    let token = match (difference.class(), difference.tokens()) {
        (_, Some((token, _))) => token,
        (Class::Rejected, _) => {
            let at = difference.at();
            let only = expected.tokens.first().filter(|_| expected.tokens.len() == 1);
            only.or(expected
                .tokens
                .iter()
                .rfind(|it| at.is_some() && it.start <= at && at <= it.end))
        }
        _ if !expected.is_valid() => return expected.errors().next().and_then(of_error),
        _ => expected.tokens.first().filter(|_| expected.tokens.len() == 1),
    };
    Subject::of_token(token?, source)
}
