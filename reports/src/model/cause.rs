//! What went wrong in a case, as data, and the causes into which the failures are grouped.

use serde::{Deserialize, Serialize};

use super::is_default;

/// A group of failures that one bug seems to explain.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Cause {
    /// The bug, in one sentence.
    pub summary: String,
    /// The ids of its cases, the smallest source first.
    pub cases: Vec<String>,
    /// What it makes wrong in its first case, in a line.
    #[serde(skip_serializing_if = "is_default")]
    pub message: Option<String>,
    /// The id of the requirement that it breaks, in the language of its first case.
    #[serde(skip_serializing_if = "is_default")]
    pub requirement: Option<String>,
    /// A line for the profile that makes it go away.
    #[serde(skip_serializing_if = "is_default")]
    pub cure: Option<String>,
}

/// One way in which an answer is wrong. Failures are grouped by these, never by their messages.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Symptom {
    /// What sort of thing is wrong.
    pub sort: SymptomSort,
    /// The symptom in a line, for people to read.
    pub message: String,
    /// Which slip it is, or which aspect is not reported.
    #[serde(skip_serializing_if = "is_default")]
    pub name: Option<String>,
    /// What the case has at the place where the answers part.
    #[serde(skip_serializing_if = "is_default")]
    pub expected: Option<Item>,
    /// What the lexer has there.
    #[serde(skip_serializing_if = "is_default")]
    pub actual: Option<Item>,
    /// How many more tokens the lexer gave than the case has. It is negative for fewer.
    #[serde(skip_serializing_if = "is_default")]
    pub surplus: isize,
    /// For a slip, the mistake in one sentence.
    #[serde(skip_serializing_if = "is_default")]
    pub summary: Option<String>,
    /// For a slip, the line for the profile that makes it go away.
    #[serde(skip_serializing_if = "is_default")]
    pub cure: Option<String>,
}

/// The sort of a [`Symptom`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum SymptomSort {
    /// A common mistake in connecting a lexer, such as counting columns from 0.
    Slip,
    /// The lexer died.
    Crash,
    /// It did not reply in time.
    Hang,
    /// It printed something that is no reply.
    Protocol,
    /// A span cannot be one in this source.
    BrokenSpan,
    /// A kind or a code is neither the language's nor mapped by the profile.
    Unmapped,
    /// The case does not say which of two equal texts it means.
    AmbiguousCase,
    /// The reply lacks something that the profile requires.
    Unreported,
    /// The closing `eof` is missing.
    Eof,
    /// An invalid source was accepted.
    Accepted,
    /// A valid source was rejected.
    Rejected,
    /// The first error has the wrong code.
    Code,
    /// The first error is in the wrong place.
    ErrorPlace,
    /// The source is cut into other tokens.
    Split,
    /// A token has the wrong kind.
    Kind,
    /// A token has the wrong offsets or text.
    Span,
    /// A token has the wrong line or column.
    Position,
    /// A token has the wrong value.
    Value,
    /// The full lists of diagnostics differ.
    Diagnostics,
    /// The doc comments differ.
    Docs,
    /// Anything else, such as a sort that a later release adds.
    #[default]
    #[serde(other)]
    Other,
}

/// The token, diagnostic or doc comment that a [`Symptom`] is about.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Item {
    /// Its kind or its code. It is empty for an error without a code.
    #[serde(skip_serializing_if = "is_default")]
    pub name: String,
    /// Its first byte.
    #[serde(skip_serializing_if = "is_default")]
    pub start: Option<usize>,
    /// The byte after its last.
    #[serde(skip_serializing_if = "is_default")]
    pub end: Option<usize>,
    /// Its line.
    #[serde(skip_serializing_if = "is_default")]
    pub line: Option<usize>,
    /// Its text, where that was stated.
    #[serde(skip_serializing_if = "is_default")]
    pub text: Option<String>,
    /// Its cooked value.
    #[serde(skip_serializing_if = "is_default")]
    pub value: Option<String>,
}
