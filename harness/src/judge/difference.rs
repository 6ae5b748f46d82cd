//! The ways in which an answer can be wrong.
//!
//! A [`Difference`] holds the tokens or diagnostics concerned, so that other code can group and
//! compare differences by what they are. Words are made from it only at the end, by `describe`.

use lexcheck_reports::Aspect;

use crate::model::{Diagnostic, Doc, NoReply, NoReplyKind, Token, Unit};

/// What was expected, and what the lexer gave in its place.
#[derive(Clone, Debug)]
pub struct Pair<T> {
    pub expected: T,
    pub actual: T,
}

impl<T: Clone> Pair<T> {
    pub fn of(expected: &T, actual: &T) -> Box<Self> {
        Box::new(Self { expected: expected.clone(), actual: actual.clone() })
    }
}

/// One way in which an answer is wrong. In a pair of options, `None` means that the list has ended.
#[derive(Clone, Debug)]
pub enum Difference {
    NoReply(NoReply),
    BrokenSpan(BrokenSpan),
    /// The token's text is not what the source has at its span.
    WrongText(Box<Token>),
    /// The oracle's own answer is wrong in this way, so there is nothing to compare the lexer's with.
    Oracle(Box<Difference>),
    /// The case's `text` was guessed to be at one place, and the lexer has the same text at another.
    AmbiguousCase {
        text: Vec<u8>,
        guessed: Option<usize>,
        at: usize,
    },
    /// A name that the language does not have and the profile does not map.
    Unmapped {
        sort: NameSort,
        name: String,
        at: Option<usize>,
    },
    /// The reply lacks something that the profile requires.
    Unreported(Aspect),
    MissingEof,
    /// The lexer accepted the source, and this error was expected.
    Accepted(Box<Diagnostic>),
    /// The lexer gave this error for a valid source.
    Rejected(Box<Diagnostic>),
    /// The first error has the wrong code.
    Code(Box<Pair<Diagnostic>>),
    /// The first error is in the wrong place.
    ErrorPlace(Box<Pair<Diagnostic>>),
    /// From here on, the lexer cuts the source into other tokens.
    Split(Box<Pair<Option<Token>>>),
    Kind(Box<Pair<Token>>),
    Span(Box<Pair<Token>>),
    /// The expected token holds the line and column that the lexer should have given.
    Position(Box<Pair<Token>>),
    Value(Box<Pair<Token>>),
    /// The full lists of diagnostics differ here. Only strict judging compares them.
    Diagnostics(Box<Pair<Option<Diagnostic>>>),
    Docs(Box<Pair<Option<Doc>>>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NameSort {
    Kind,
    Code,
}

/// A span that cannot be one in this source.
#[derive(Clone, Debug)]
pub struct BrokenSpan {
    /// What has the span, in words: `a token`.
    pub owner: &'static str,
    /// The start and the end as the lexer sent them, and the unit in which they were read.
    pub sent: (Option<usize>, Option<usize>),
    pub unit: Unit,
    pub flaw: SpanFlaw,
    pub at: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SpanFlaw {
    Reversed,
    InsideCharacter,
    PastTheEnd,
}

/// The sort of a [`Difference`], without its data. The gravest come first.
///
/// Results store it as a `SymptomSort`. That type also has sorts that are no difference, and stays
/// open to those of later releases. This one is closed, so the compiler finds each match that lacks
/// a class.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Class {
    Crash,
    Hang,
    Protocol,
    BrokenSpan,
    Unmapped,
    AmbiguousCase,
    Unreported,
    Eof,
    Accepted,
    Rejected,
    Code,
    ErrorPlace,
    Split,
    Kind,
    Span,
    Position,
    Value,
    Diagnostics,
    Docs,
}

impl Class {
    pub fn is_no_reply(self) -> bool {
        self <= Self::Protocol
    }

    /// Whether no ruling can excuse it.
    pub(super) fn is_never_lawful(self) -> bool {
        self <= Self::Eof
    }
}

impl Difference {
    pub fn class(&self) -> Class {
        match self {
            Self::NoReply(why) => match why.kind {
                NoReplyKind::Crash => Class::Crash,
                NoReplyKind::Hang => Class::Hang,
                NoReplyKind::Protocol => Class::Protocol,
            },
            Self::BrokenSpan(_) | Self::WrongText(_) => Class::BrokenSpan,
            Self::Oracle(flaw) => flaw.class(),
            Self::AmbiguousCase { .. } => Class::AmbiguousCase,
            Self::Unmapped { .. } => Class::Unmapped,
            Self::Unreported(_) => Class::Unreported,
            Self::MissingEof => Class::Eof,
            Self::Accepted(_) => Class::Accepted,
            Self::Rejected(_) => Class::Rejected,
            Self::Code(_) => Class::Code,
            Self::ErrorPlace(_) => Class::ErrorPlace,
            Self::Split(_) => Class::Split,
            Self::Kind(_) => Class::Kind,
            Self::Span(_) => Class::Span,
            Self::Position(_) => Class::Position,
            Self::Value(_) => Class::Value,
            Self::Diagnostics(_) => Class::Diagnostics,
            Self::Docs(_) => Class::Docs,
        }
    }

    /// The expected and the actual token, for a difference between tokens.
    pub fn tokens(&self) -> Option<(Option<&Token>, Option<&Token>)> {
        match self {
            Self::Split(pair) => Some((pair.expected.as_ref(), pair.actual.as_ref())),
            Self::Kind(pair) | Self::Span(pair) | Self::Position(pair) | Self::Value(pair) => {
                Some((Some(&pair.expected), Some(&pair.actual)))
            }
            _ => None,
        }
    }

    /// The byte of the source at which it shows.
    pub fn at(&self) -> Option<usize> {
        match self {
            Self::BrokenSpan(BrokenSpan { at, .. }) | Self::Unmapped { at, .. } => *at,
            Self::WrongText(token) => token.start,
            Self::Oracle(flaw) => flaw.at(),
            Self::AmbiguousCase { at, .. } => Some(*at),
            Self::Accepted(error) | Self::Rejected(error) => error.start,
            Self::Code(pair) | Self::ErrorPlace(pair) => pair.expected.start,
            Self::Diagnostics(pair) => pair.expected.as_ref().or(pair.actual.as_ref())?.start,
            Self::Docs(pair) => pair.expected.as_ref()?.start,
            _ => {
                let (expected, actual) = self.tokens()?;
                expected.into_iter().chain(actual).find_map(|token| token.start)
            }
        }
    }
}
