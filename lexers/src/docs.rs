//! Doc comments, and whether each has something to document (Cursive §2.3.4[2]).

use std::ops::Range;

use crate::scan::Source;
use crate::scanner::Scanner;
use crate::{Kind, Language};

/// What a doc comment documents.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum DocKind {
    /// `///`
    Item,
    /// `//!`
    Module,
}

impl DocKind {
    /// `item` or `module`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Item => "item",
            Self::Module => "module",
        }
    }
}

/// What comes after a doc comment, before any blank line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Follower {
    EndOfInput,
    BlankLine,
    /// The keyword `module`.
    Module,
    /// Another token that always starts a declaration.
    Declaration,
    /// Another word, or the `@` or `[` of an attribute. Only a parser can tell what it starts.
    PossibleDeclaration,
    OtherToken,
}

/// The tokens that always start a declaration.
#[rustfmt::skip]
fn declaration_starts(language: Language) -> &'static [&'static str] {
    match language {
        Language::Cursive => &[
            "let", "var", "procedure", "record", "enum", "modal", "type", "behavior", "contract",
            "public", "internal", "protected", "private",
        ],
        _ => &[
            "const", "fn", "agent", "tool", "struct", "enum", "trait", "impl", "schema", "type",
            "pub", "mod", "pipeline", "@",
        ],
    }
}

/// One line of documentation.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Doc {
    kind: DocKind,
    span: Range<usize>,
    follower: Follower,
}

impl Doc {
    /// What it documents.
    pub const fn kind(&self) -> DocKind {
        self.kind
    }

    /// From its first slash to just before the line break.
    pub fn span(&self) -> Range<usize> {
        self.span.clone()
    }

    /// Whether a token that can start a declaration follows, with no blank line in between: an
    /// identifier, a keyword, `@` or `[`.
    pub const fn attached(&self) -> bool {
        matches!(
            self.follower,
            Follower::Module | Follower::Declaration | Follower::PossibleDeclaration
        )
    }

    /// The ruling that decides whether it is attached, if the spec does not.
    pub(crate) fn ruling(&self, language: Language) -> Option<&'static str> {
        match (self.follower, self.kind) {
            (Follower::OtherToken, _) => Some("doc-target"),
            (Follower::PossibleDeclaration, _) | (Follower::Declaration, DocKind::Module) => {
                Some("doc-before-word")
            }
            (Follower::BlankLine, _) if language.base() == Language::Concerto => {
                Some("doc-blank-line")
            }
            _ => None,
        }
    }
}

/// Finds doc comments with one scanner and judges them with a second, so that neither goes back.
pub(crate) struct Docs<'a> {
    language: Language,
    source: Source<'a>,
    finder: Scanner<'a>,
    judge: Scanner<'a>,
    /// The verdict on all doc comments that end by `judged`.
    follower: Follower,
    judged: usize,
}

impl<'a> Docs<'a> {
    pub fn new(language: Language, source: Source<'a>) -> Self {
        let finder = Scanner::new(language, source);
        let (judge, follower) = (finder.clone(), Follower::EndOfInput);
        Self { language, source, finder, judge, follower, judged: 0 }
    }

    /// Reads on from the offset `from` to the first token or blank line.
    fn follower(&mut self, from: usize) -> Follower {
        let mut line_breaks = 0;
        while line_breaks < 2 {
            let piece = self.judge.next::<true>();
            self.judged = piece.end();
            match piece.kind() {
                _ if piece.start() < from => {}
                Kind::Eof => return Follower::EndOfInput,
                Kind::Whitespace => line_breaks += self.source.of(piece).matches('\n').count(),
                Kind::Newline => line_breaks += usize::from(!piece.is_continuation()),
                kind if kind.is_trivia() => line_breaks = 0,
                kind => return self.token_follower(kind, self.source.of(piece)),
            }
        }
        Follower::BlankLine
    }

    fn token_follower(&self, kind: Kind, text: &str) -> Follower {
        match (kind, text) {
            (Kind::Keyword, "module") => Follower::Module,
            // A keyword only in `concerto@2026-02`.
            (Kind::Keyword, "model") => Follower::Declaration,
            _ if declaration_starts(self.language).contains(&text) => Follower::Declaration,
            (Kind::Identifier | Kind::Keyword, _) | (_, "@" | "[") => Follower::PossibleDeclaration,
            _ => Follower::OtherToken,
        }
    }
}

impl Iterator for Docs<'_> {
    type Item = Doc;

    fn next(&mut self) -> Option<Doc> {
        let comment = loop {
            let piece = self.finder.next::<true>();
            match piece.kind() {
                Kind::DocComment => break piece,
                Kind::Eof => return None,
                _ => {}
            }
        };
        if comment.end() > self.judged {
            self.follower = self.follower(comment.end());
        }
        let is_module = self.source.of(comment).starts_with("//!");
        let kind = if is_module { DocKind::Module } else { DocKind::Item };
        Some(Doc { kind, span: comment.span(), follower: self.follower })
    }
}
