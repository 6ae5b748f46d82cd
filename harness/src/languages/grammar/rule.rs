//! One rule of a grammar: what text it takes, where it applies, and what becomes of that text.

use regex_syntax::hir::Hir;

use super::automaton::Pattern;
use super::closer::Closer;
use super::delimited::Delimited;
use super::hirs;
use super::lookahead::Lookahead;
use super::value::Value;
use crate::base::error::{Error, Place};

#[derive(Debug)]
pub struct Rule {
    pub place: Place,
    pub line: usize,
    pub shape: Shape,
    pub ignores_case: bool,
    pub is_shortest: bool,
    /// Whether it beats the longer matches of rules without this.
    pub wins: bool,
    /// With this, its shape is only an opener.
    pub until: Option<Box<Closer>>,
    /// The code for an opener that is never closed.
    pub unclosed: Option<Code>,
    /// What must or may not follow its text.
    pub lookaheads: Vec<Lookahead>,
    /// The previous token must have one of these kinds or labels, if there are any.
    pub after: Vec<String>,
    /// It may have none of these.
    pub not_after: Vec<String>,
    pub labels: Vec<String>,
    pub gives: Gives,
    pub value: Option<Box<Value>>,
    /// The modes that it names. It also applies in those that are `like` them.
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
    /// With `is_lexeme`, the token's value is its text, unless the rule has a `value`.
    Token {
        kind: String,
        is_lexeme: bool,
    },
    /// An empty token of this kind, before the text, which is skipped.
    Inserted(String),
    Diagnostic(Code),
    Nothing,
}

/// One of the language's codes, with what its declaration says about it.
#[derive(Clone, Debug)]
pub struct Code {
    pub id: String,
    pub about: String,
    pub is_warning: bool,
}

impl Rule {
    /// What the automaton holds of it. That is nothing if it has `between` or `nested`.
    pub fn pattern(&self) -> Pattern {
        let hir = match &self.shape {
            Shape::Pattern { hir, .. } => hir.clone(),
            Shape::Words(words) => {
                let hir =
                    Hir::alternation(words.iter().map(|it| Hir::literal(it.as_bytes())).collect());
                if self.ignores_case { hirs::ignoring_case(&hir) } else { hir }
            }
            Shape::Delimited(_) => Hir::fail(),
        };
        Pattern {
            hir,
            barred: self.lookaheads.iter().filter_map(Lookahead::barred).cloned().collect(),
            may_end_source: self.lookaheads.iter().all(Lookahead::may_hold_at_end),
            looks_ahead: self.lookaheads.iter().any(|it| it.barred().is_none()),
            wins: self.wins,
            is_shortest: self.is_shortest,
        }
    }

    pub fn delimited(&self) -> Option<&Delimited> {
        match &self.shape {
            Shape::Delimited(delimited) => Some(delimited),
            _ => None,
        }
    }

    /// The kind of its here-document, if it opens one.
    pub fn body(&self) -> Option<&str> {
        self.until.as_ref()?.body()
    }

    /// The kind of the token that it gives, written or inserted.
    pub fn kind(&self) -> Option<&str> {
        match &self.gives {
            Gives::Token { kind, .. } | Gives::Inserted(kind) => Some(kind),
            _ => None,
        }
    }

    /// Whether a source in which it is used is rejected.
    pub fn rejects(&self) -> bool {
        matches!(&self.gives, Gives::Diagnostic(code) if !code.is_warning)
    }

    /// Whether its text is part of no token, and no error.
    pub fn skips(&self) -> bool {
        !self.rejects() && !matches!(self.gives, Gives::Token { .. })
    }

    pub fn changes_mode(&self) -> bool {
        self.pops || self.push.is_some()
    }

    pub fn depends_on_previous(&self) -> bool {
        !self.after.is_empty() || !self.not_after.is_empty()
    }

    /// Its kind or its code, or else `skipped`.
    pub fn name(&self) -> &str {
        match &self.gives {
            Gives::Diagnostic(code) => &code.id,
            _ => self.kind().unwrap_or("skipped"),
        }
    }

    pub fn error(&self, cause: impl std::fmt::Display) -> Error {
        self.place.clone().error(cause)
    }
}
