//! One rule of a grammar: what text it takes, and what becomes of that text.

use regex_syntax::hir::{ClassUnicode, Hir};

use super::delimited::Delimited;
use crate::base::error::{Error, Place};

#[derive(Debug)]
pub struct Rule {
    pub place: Place,
    pub line: usize,
    pub shape: Shape,
    /// The characters that may not follow its text.
    pub not_before: Option<ClassUnicode>,
    pub gives: Gives,
    /// The modes in which it applies.
    pub modes: Vec<usize>,
    pub pops: bool,
    /// The mode that it enters, after leaving the current one if it also pops.
    pub push: Option<usize>,
    /// The rulings on which a reply rests if this rule is used in it.
    pub rulings: Vec<String>,
}

#[derive(Debug)]
pub enum Shape {
    Pattern { written: String, hir: Hir },
    Words(Vec<String>),
    Delimited(Box<Delimited>),
}

#[derive(Debug)]
pub enum Gives {
    /// With `has_value`, the token's value is its text.
    Token {
        kind: String,
        has_value: bool,
    },
    Diagnostic(Code),
    Nothing,
}

/// One of the language's codes, with what its declaration says about it.
#[derive(Debug)]
pub struct Code {
    pub id: String,
    pub about: String,
    pub is_warning: bool,
}

impl Rule {
    /// The regular expression that it stands for, unless it has delimiters.
    pub fn hir(&self) -> Option<Hir> {
        match &self.shape {
            Shape::Pattern { hir, .. } => Some(hir.clone()),
            Shape::Words(words) => {
                Some(Hir::alternation(words.iter().map(|it| Hir::literal(it.as_bytes())).collect()))
            }
            Shape::Delimited(_) => None,
        }
    }

    pub fn delimited(&self) -> Option<&Delimited> {
        match &self.shape {
            Shape::Delimited(delimited) => Some(delimited),
            _ => None,
        }
    }

    /// Whether a source in which it is used is rejected.
    pub fn rejects(&self) -> bool {
        matches!(&self.gives, Gives::Diagnostic(code) if !code.is_warning)
    }

    pub fn changes_mode(&self) -> bool {
        self.pops || self.push.is_some()
    }

    /// Its kind or its code, or else `skipped`.
    pub fn name(&self) -> &str {
        match &self.gives {
            Gives::Token { kind, .. } => kind,
            Gives::Diagnostic(code) => &code.id,
            Gives::Nothing => "skipped",
        }
    }

    pub fn error(&self, cause: impl std::fmt::Display) -> Error {
        self.place.clone().error(cause)
    }
}
