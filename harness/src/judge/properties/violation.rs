//! The ways in which a lexer can break a property. `sentence` puts them into words.

use std::ops::Range;

use super::Property;
use super::grid::Position;
use crate::model::{Reply, Token};

/// One property that one source shows not to hold.
#[derive(Clone, Debug)]
pub struct Violation {
    pub flaw: Flaw,
    /// The index in the reply of the token concerned.
    pub token: Option<usize>,
    /// The byte of the source at which it shows.
    pub at: Option<usize>,
}

/// What is wrong. A `usize` is the index of another token, or of a diagnostic.
#[derive(Clone, Debug)]
pub enum Flaw {
    Reversed,
    OutsideSource,
    InsideCharacter,
    Overlap(usize),
    OutOfOrder(usize),
    OtherText,
    DiagnosticOutsideSource(usize),
    LostText(Range<usize>),
    /// The token that is given once a line break follows.
    LostLastToken(Box<Token>),
    /// These hold the right position.
    Position(Position),
    EndPosition(Position),
    DiagnosticPosition(usize, Position),
    NoTextThere,
    DiagnosticLine(usize),
    /// What the same source got at another time.
    OtherReply(Box<Reply>),
    CrlfChangesVerdict {
        is_accepted: bool,
    },
    CrlfChangesKinds {
        with_lf: Option<String>,
    },
    LetterChangesValue {
        letter: char,
        expected: String,
    },
    LetterChangesKinds(char),
    LetterMovesTokens(char),
    AstralRejected(char),
}

impl Violation {
    /// Its property, and a word for the part of it that is broken. Users store both, in signatures.
    pub fn rule(&self, reply: &Reply) -> (Property, &'static str) {
        let line = self.token.and_then(|it| reply.tokens.get(it)?.line);
        match self.flaw {
            Flaw::Reversed => (Property::Spans, "reversed"),
            Flaw::OutsideSource => (Property::Spans, "outside"),
            Flaw::InsideCharacter => (Property::Spans, "boundary"),
            Flaw::Overlap(_) | Flaw::OutOfOrder(_) => (Property::Spans, "order"),
            Flaw::OtherText => (Property::Spans, "text"),
            Flaw::DiagnosticOutsideSource(_) => (Property::Spans, "diagnostic"),
            Flaw::LostText(_) => (Property::Lossless, "text"),
            Flaw::LostLastToken(_) => (Property::Lossless, "last-token"),
            Flaw::Position(right) if line.is_some_and(|it| it != right.0) => {
                (Property::Positions, "line")
            }
            Flaw::Position(_) | Flaw::NoTextThere => (Property::Positions, "column"),
            Flaw::EndPosition(_) => (Property::Positions, "end"),
            Flaw::DiagnosticPosition(..) | Flaw::DiagnosticLine(_) => {
                (Property::Positions, "diagnostic")
            }
            Flaw::OtherReply(_) => (Property::Repeatable, "reply"),
            Flaw::CrlfChangesVerdict { is_accepted: true } => (Property::LineEndings, "accepted"),
            Flaw::CrlfChangesVerdict { .. } => (Property::LineEndings, "rejected"),
            Flaw::CrlfChangesKinds { .. } => (Property::LineEndings, "kinds"),
            Flaw::LetterChangesValue { .. } => (Property::Unicode, "value"),
            Flaw::LetterChangesKinds(_) => (Property::Unicode, "kinds"),
            Flaw::LetterMovesTokens(_) => (Property::Unicode, "width"),
            Flaw::AstralRejected(_) => (Property::Unicode, "rejected"),
        }
    }
}
