//! The normal form in which a case's expectation and a lexer's reply meet: the suite's names, and
//! offsets in bytes. What a side does not state is `None`, and is not compared.

use std::borrow::Cow;
use std::fmt;
use std::sync::Arc;

use crate::reply::Doc;

/// A kind or a code.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Name {
    /// One of the suite's names.
    Ours(Cow<'static, str>),
    /// A lexer's name that stands for any of these.
    AnyOf(Arc<[String]>),
    /// A lexer's name that the suite does not know and the profile does not map.
    Unmapped(String),
}

impl Name {
    pub fn ours(name: &str) -> Self {
        Self::Ours(Cow::Owned(name.to_owned()))
    }

    /// The name; of several, the first.
    pub fn first(&self) -> &str {
        match self {
            Self::Ours(name) => name,
            Self::AnyOf(names) => &names[0],
            Self::Unmapped(name) => name,
        }
    }

    pub fn may_be(&self, name: &str) -> bool {
        match self {
            Self::AnyOf(names) => names.iter().any(|candidate| candidate == name),
            _ => self.first() == name,
        }
    }

    /// Whether the two can be the same. An unmapped name can be any: it fails the case on its own
    /// account, and what it lines up with is the map entry to suggest.
    pub fn agrees(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Unmapped(_), _) | (_, Self::Unmapped(_)) => true,
            (Self::AnyOf(names), _) => names.iter().any(|name| other.may_be(name)),
            (Self::Ours(name), _) => other.may_be(name),
        }
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::AnyOf(names) => f.write_str(&names.join(" or ")),
            _ => f.write_str(self.first()),
        }
    }
}

/// A token.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Piece {
    pub kind: Name,
    pub start: Option<usize>,
    pub end: Option<usize>,
    pub text: Option<String>,
    pub line: Option<usize>,
    pub column: Option<usize>,
    pub value: Option<String>,
}

impl Piece {
    /// Its text: as reported, or else as its span has it.
    pub fn lexeme<'a>(&'a self, source: &'a [u8]) -> Option<&'a [u8]> {
        self.text.as_deref().map(str::as_bytes).or_else(|| source.get(self.start?..self.end?))
    }
}

/// A diagnostic.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Complaint {
    pub code: Option<Name>,
    pub warning: bool,
    pub start: Option<usize>,
    pub end: Option<usize>,
    /// In a reply, the lexer's words. In a case, words that the reference's must contain.
    pub message: Option<String>,
}

/// All that lexing one source gives, without the closing `eof`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Outcome {
    pub tokens: Vec<Piece>,
    pub diagnostics: Vec<Complaint>,
    pub docs: Option<Vec<Doc>>,
}

impl Outcome {
    pub fn errors(&self) -> impl Iterator<Item = &Complaint> {
        self.diagnostics.iter().filter(|diagnostic| !diagnostic.warning)
    }

    pub fn is_valid(&self) -> bool {
        self.errors().next().is_none()
    }

    /// The code of the first error.
    pub fn first_code(&self) -> Option<&str> {
        self.errors().next()?.code.as_ref().map(Name::first)
    }
}
