//! The one token, diagnostic and reply of the harness.
//!
//! A field that is `None` is not stated, and is never compared. That differs from stating that there
//! is nothing: `docs: Some(vec![])` says that the source has no doc comments, and `docs: None` says
//! nothing about them. A case states all that it expects; a lexer or an oracle may state much less.
//!
//! A reply starts out in its lexer's own names and units. The judge's first step rewrites it in the
//! suite's names and in bytes, which is the form that cases have from the start.

use std::borrow::Cow;
use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::wire::field;
use super::{Mapping, Name};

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
    /// Whether the lexer said nothing about tokens, as opposed to saying that there are none.
    pub(crate) omits_tokens: bool,
    /// The closing `eof` tokens, once the judge has taken them off `tokens`.
    pub(crate) eof: Vec<Token>,
}

impl Reply {
    /// A reply that states nothing at all.
    pub(crate) fn unstated() -> Self {
        Self { omits_tokens: true, ..Self::default() }
    }

    /// The tokens, or `None` if the reply does not state them.
    pub(crate) fn stated_tokens(&self) -> Option<&[Token]> {
        (!self.omits_tokens).then_some(&self.tokens)
    }

    pub(crate) fn errors(&self) -> impl Iterator<Item = &Diagnostic> {
        self.diagnostics.iter().filter(|diagnostic| !diagnostic.warning)
    }

    /// Whether it accepts the source.
    pub(crate) fn is_valid(&self) -> bool {
        self.errors().next().is_none()
    }

    /// The code of the first error.
    pub(crate) fn first_code(&self) -> Option<&str> {
        self.errors().next()?.code.as_deref()
    }
}

/// A token. Only its kind is needed; the rest is compared where it is given.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(expecting = "a token: an object with a `kind`")]
#[non_exhaustive]
pub struct Token {
    /// Its kind.
    #[serde(deserialize_with = "field::text")]
    pub kind: Cow<'static, str>,
    /// Its first offset.
    #[serde(default, deserialize_with = "field::number", skip_serializing_if = "Option::is_none")]
    pub start: Option<usize>,
    /// The offset after its last.
    #[serde(default, deserialize_with = "field::number", skip_serializing_if = "Option::is_none")]
    pub end: Option<usize>,
    /// Its text in the source.
    #[serde(
        default,
        deserialize_with = "field::optional_text",
        skip_serializing_if = "Option::is_none"
    )]
    pub text: Option<String>,
    /// Its line, from 1.
    #[serde(default, deserialize_with = "field::number", skip_serializing_if = "Option::is_none")]
    pub line: Option<usize>,
    /// Its column, from 1.
    #[serde(default, deserialize_with = "field::number", skip_serializing_if = "Option::is_none")]
    pub column: Option<usize>,
    /// The line just past its last character.
    #[serde(default, deserialize_with = "field::number", skip_serializing_if = "Option::is_none")]
    pub end_line: Option<usize>,
    /// The column just past its last character.
    #[serde(default, deserialize_with = "field::number", skip_serializing_if = "Option::is_none")]
    pub end_column: Option<usize>,
    /// Its cooked value.
    #[serde(
        default,
        deserialize_with = "field::optional_text",
        skip_serializing_if = "Option::is_none"
    )]
    pub value: Option<String>,
    #[serde(skip)]
    pub(crate) mapping: Mapping,
    #[serde(skip)]
    pub(crate) placement: Placement,
}

/// How sure the offsets of an expected token or diagnostic are.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Placement {
    /// A lexer gave them, or a case pinned them with `at`.
    #[default]
    Stated,
    /// They are where the case's text was first found in the source.
    Guessed,
    /// The token is empty, and may lie anywhere from its `start` up to this offset.
    AnywhereUpTo(usize),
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

    /// With the line and column just past its last character.
    #[must_use]
    pub fn end_position(self, line: usize, column: usize) -> Self {
        Self { end_line: Some(line), end_column: Some(column), ..self }
    }

    /// With its cooked value.
    #[must_use]
    pub fn value(self, value: impl Into<String>) -> Self {
        Self { value: Some(value.into()), ..self }
    }

    pub(crate) fn name(&self) -> Name<'_> {
        Name { text: &self.kind, mapping: &self.mapping }
    }

    /// Its text as the lexer reported it, or else as `source` has it at its span.
    pub(crate) fn lexeme<'a>(&'a self, source: &'a [u8]) -> Option<&'a [u8]> {
        self.text.as_deref().map(str::as_bytes).or_else(|| source.get(self.start?..self.end?))
    }
}

/// An error or a warning.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(expecting = "a diagnostic: an object")]
#[non_exhaustive]
pub struct Diagnostic {
    /// Its code.
    #[serde(
        default,
        deserialize_with = "field::optional_text",
        skip_serializing_if = "Option::is_none"
    )]
    pub code: Option<Cow<'static, str>>,
    /// Whether the source is accepted all the same.
    #[serde(default, rename = "severity", with = "field::severity")]
    pub warning: bool,
    /// The first offset of the faulty text.
    #[serde(default, deserialize_with = "field::number", skip_serializing_if = "Option::is_none")]
    pub start: Option<usize>,
    /// The offset after its last.
    #[serde(default, deserialize_with = "field::number", skip_serializing_if = "Option::is_none")]
    pub end: Option<usize>,
    /// The line on which the faulty text starts, from 1.
    #[serde(default, deserialize_with = "field::number", skip_serializing_if = "Option::is_none")]
    pub line: Option<usize>,
    /// The column at which it starts, from 1.
    #[serde(default, deserialize_with = "field::number", skip_serializing_if = "Option::is_none")]
    pub column: Option<usize>,
    /// The lexer's words, which reports show and nothing judges.
    #[serde(
        default,
        deserialize_with = "field::optional_text",
        skip_serializing_if = "Option::is_none"
    )]
    pub message: Option<String>,
    #[serde(skip)]
    pub(crate) mapping: Mapping,
    #[serde(skip)]
    pub(crate) placement: Placement,
    /// For an oracle that gave no tokens: a byte before which it finds nothing wrong.
    #[serde(skip)]
    pub(crate) not_before: Option<usize>,
    /// The fix that the lexer suggests. It is written for other programs to show, and never read.
    #[serde(skip_deserializing, skip_serializing_if = "Option::is_none")]
    pub(crate) help: Option<String>,
    /// Other errors that a lexer may lawfully report in place of this one. Only those of a case or an
    /// oracle count.
    #[serde(
        default,
        rename = "or",
        deserialize_with = "field::list",
        skip_serializing_if = "Vec::is_empty"
    )]
    pub(crate) alternatives: Vec<Diagnostic>,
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

    /// With the line and column at which the faulty text starts.
    #[must_use]
    pub fn position(self, line: usize, column: usize) -> Self {
        Self { line: Some(line), column: Some(column), ..self }
    }

    /// With its message.
    #[must_use]
    pub fn message(self, message: impl Into<String>) -> Self {
        Self { message: Some(message.into()), ..self }
    }

    pub(crate) fn name(&self) -> Option<Name<'_>> {
        Some(Name { text: self.code.as_deref()?, mapping: &self.mapping })
    }
}

/// A doc comment. Each part is compared where it is given.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Doc {
    /// `item` or `module`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub kind: Option<String>,
    /// Its first offset.
    #[serde(default, deserialize_with = "field::number", skip_serializing_if = "Option::is_none")]
    pub start: Option<usize>,
    /// The offset after its last, before the line break.
    #[serde(default, deserialize_with = "field::number", skip_serializing_if = "Option::is_none")]
    pub end: Option<usize>,
    /// Whether something follows for it to document.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub attached: Option<bool>,
}
