//! What a lexer says about one source, in its own names and units.

use std::borrow::Cow;
use std::ops::Range;

/// A lexer's answer: tokens, and diagnostics if it found fault with the source.
///
/// ```
/// use lexcheck::{Diagnostic, Reply, Token};
///
/// let mut reply = Reply::default();
/// reply.tokens.push(Token::new("integer").span(0..3).value("15"));
/// reply.diagnostics.push(Diagnostic::error().code("unexpected-character").span(4..5));
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reply {
    /// The tokens in order, without whitespace and comments.
    pub tokens: Vec<Token>,
    /// The errors and warnings in order.
    pub diagnostics: Vec<Diagnostic>,
    /// The doc comments, if the lexer reports them.
    pub docs: Option<Vec<Doc>>,
    /// The ids of the rulings that the answer rests on. Only an oracle's are read.
    pub rulings: Vec<String>,
}

/// A token. Only its kind is needed; the rest is compared where it is given.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Token {
    /// Its kind.
    pub kind: Cow<'static, str>,
    /// Its first offset.
    pub start: Option<usize>,
    /// The offset after its last.
    pub end: Option<usize>,
    /// Its text in the source.
    pub text: Option<String>,
    /// Its line, from 1.
    pub line: Option<usize>,
    /// Its column, from 1.
    pub column: Option<usize>,
    /// Its cooked value.
    pub value: Option<String>,
}

impl Token {
    /// A token of this kind.
    pub fn new(kind: impl Into<Cow<'static, str>>) -> Self {
        Self { kind: kind.into(), ..Self::default() }
    }

    /// With its offsets.
    #[must_use]
    pub fn span(self, span: Range<usize>) -> Self {
        Self { start: Some(span.start), end: Some(span.end), ..self }
    }

    /// With its line and column.
    #[must_use]
    pub fn position(self, line: usize, column: usize) -> Self {
        Self { line: Some(line), column: Some(column), ..self }
    }

    /// With its cooked value.
    #[must_use]
    pub fn value(self, value: impl Into<String>) -> Self {
        Self { value: Some(value.into()), ..self }
    }
}

/// An error or a warning.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagnostic {
    /// Its code.
    pub code: Option<Cow<'static, str>>,
    /// Whether the source is accepted all the same.
    pub warning: bool,
    /// The first offset of the faulty text.
    pub start: Option<usize>,
    /// The offset after its last.
    pub end: Option<usize>,
    /// Words for a report; never judged.
    pub message: Option<String>,
}

impl Diagnostic {
    /// An error about which nothing more is said yet.
    pub fn error() -> Self {
        Self::default()
    }

    /// With its code.
    #[must_use]
    pub fn code(self, code: impl Into<Cow<'static, str>>) -> Self {
        Self { code: Some(code.into()), ..self }
    }

    /// With the offsets of the faulty text.
    #[must_use]
    pub fn span(self, span: Range<usize>) -> Self {
        Self { start: Some(span.start), end: Some(span.end), ..self }
    }

    /// With its message.
    #[must_use]
    pub fn message(self, message: impl Into<String>) -> Self {
        Self { message: Some(message.into()), ..self }
    }
}

/// A doc comment. Each part is compared where it is given.
#[derive(Clone, Debug, Default, PartialEq, Eq, serde::Deserialize)]
#[non_exhaustive]
pub struct Doc {
    /// `item` or `module`.
    pub kind: Option<String>,
    /// Its first offset.
    pub start: Option<usize>,
    /// The offset after its last, before the line break.
    pub end: Option<usize>,
    /// Whether something follows for it to document.
    pub attached: Option<bool>,
}
