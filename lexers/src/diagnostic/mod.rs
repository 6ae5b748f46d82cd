//! Diagnostics, worked out from a faulty piece on request.

mod alternatives;
mod catalogue;
mod encoding;
mod wording;

use std::fmt;
use std::ops::Range;

pub use alternatives::Alternative;
pub(crate) use alternatives::alternatives;

use crate::fault::Fault;
use crate::references::{self, cursive};
use crate::scan::{Source, mark_len};
use crate::{Language, Token};

/// How serious a diagnostic is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Severity {
    /// The source is ill-formed.
    Error,
    /// The source is accepted all the same.
    Warning,
}

impl Severity {
    /// `error` or `warning`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Error => "error",
            Self::Warning => "warning",
        }
    }
}

/// One thing wrong with a source.
///
/// ```
/// use lexcheck_lexers::{Language, Lexer};
///
/// let mut lexer = Lexer::new(Language::Cursive, b"/* a /* b");
/// let comment = lexer.next().unwrap();
/// let error = lexer.diagnostics(comment).next().unwrap();
/// assert_eq!((error.code(), error.span()), ("E-SRC-0306", 0..9));
/// assert!(error.message().contains("depth 2"));
/// ```
#[derive(Clone)]
pub struct Diagnostic<'a> {
    language: Language,
    bytes: &'a [u8],
    fault: Fault,
    span: Range<usize>,
}

impl Diagnostic<'_> {
    /// The language's name for the problem, such as `invalid-escape` or `E-SRC-0302`.
    pub fn code(&self) -> &'static str {
        if self.language == Language::Vibefun2026_07
            && let Some(code) = catalogue::code(self.fault, &self.bytes[self.span()])
        {
            return code;
        }
        let pick =
            |shared, cursive| if self.language == Language::Cursive { cursive } else { shared };
        match self.fault {
            fault if fault.is_escape() => pick("invalid-escape", "E-SRC-0302"),
            Fault::NotUtf8 => pick("invalid-utf8", "E-SRC-0101"),
            Fault::TooLarge => pick("source-too-large", "E-SRC-0102"),
            Fault::LeadingMark => "W-SRC-0101",
            Fault::ForbiddenCharacter if self.is_byte_order_mark() => "E-SRC-0103",
            Fault::ForbiddenCharacter => "E-SRC-0104",
            Fault::EmptyChar | Fault::LongChar | Fault::UnclosedChar => {
                pick("invalid-char", "E-SRC-0303")
            }
            Fault::KeywordAsName => "E-SRC-0305",
            Fault::UnclosedComment => pick("unterminated-comment", "E-SRC-0306"),
            Fault::NonXidWord => "E-SRC-0307",
            Fault::StrayCharacter => pick("unexpected-character", "E-SRC-0309"),
            Fault::IntegerOverflow => "integer-overflow",
            Fault::ReservedWord => "reserved-keyword",
            Fault::ExpectedName => "expected-name",
            Fault::CutString
            | Fault::UnclosedString
            | Fault::UnclosedRawString
            | Fault::UnclosedInterpolation => pick("unterminated-string", "E-SRC-0301"),
            _ => pick("invalid-number", "E-SRC-0304"),
        }
    }

    /// Whether it is an error or a warning.
    pub fn severity(&self) -> Severity {
        match self.fault {
            Fault::LeadingMark => Severity::Warning,
            _ => Severity::Error,
        }
    }

    /// The faulty bytes.
    pub fn span(&self) -> Range<usize> {
        self.span.clone()
    }

    /// What is wrong, in one line. It quotes little of the source, and nothing invisible.
    pub fn message(&self) -> String {
        self.wording().0
    }

    /// How to fix it, in one line.
    pub fn help(&self) -> String {
        self.wording().1
    }

    fn is_byte_order_mark(&self) -> bool {
        mark_len(&self.bytes[self.span()]) > 0
    }
}

impl fmt::Debug for Diagnostic<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} at {:?}: {}", self.code(), self.span, self.message())
    }
}

/// The diagnostics of a piece of `bytes`.
#[inline]
pub(crate) fn of(
    language: Language,
    bytes: &[u8],
    piece: Token,
) -> impl Iterator<Item = Diagnostic<'_>> {
    let mut faults = piece.fault().map(|fault| faults(language, bytes, piece, fault));
    std::iter::from_fn(move || {
        let (fault, span) = faults.as_mut()?.next()?;
        Some(Diagnostic { language, bytes, fault, span })
    })
}

/// The piece's own fault, and then the bad escapes or forbidden characters in it.
fn faults(
    language: Language,
    bytes: &[u8],
    piece: Token,
    fault: Fault,
) -> impl Iterator<Item = (Fault, Range<usize>)> {
    let text = move || str::from_utf8(&bytes[piece.span()]);
    let own = match fault {
        _ if fault.is_escape() => None,
        Fault::ForbiddenCharacter => {
            Some((Fault::LeadingMark, 0..mark_len(bytes))).filter(|(_, mark)| !mark.is_empty())
        }
        Fault::TooLarge => Some((fault, 0..0)),
        Fault::NotUtf8 => text().err().map(|error| {
            let start = error.valid_up_to();
            (fault, start..error.error_len().map_or(bytes.len(), |length| start + length))
        }),
        Fault::UnclosedInterpolation => Some((fault, piece.opening()..piece.end())),
        _ => Some((fault, piece.span())),
    };
    let escapes = references::escapes(language)
        .filter(|_| fault.is_in_literal())
        .into_iter()
        .flat_map(move |escapes| escapes.all(text().unwrap_or_default()))
        .filter_map(move |escape| {
            let span = piece.start() + escape.span.start..piece.start() + escape.span.end;
            Some((escape.value.err()?, span))
        });
    let forbidden = (fault == Fault::ForbiddenCharacter)
        .then(|| cursive::forbidden_characters(Source::new(text().unwrap_or_default())))
        .into_iter()
        .flatten()
        .map(move |span| (fault, span));
    own.into_iter().chain(forbidden).chain(escapes)
}
