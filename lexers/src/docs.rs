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
    Nothing,
    /// A word, or the `@` or `[` of an attribute. Only a parser can tell more.
    Declaration,
    OtherToken,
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
        matches!(self.follower, Follower::Declaration)
    }

    /// Whether it is detached only because the next token can start no declaration.
    pub(crate) fn precedes_other_token(&self) -> bool {
        self.follower == Follower::OtherToken
    }
}

/// Finds doc comments with one scanner and judges them with a second, so that neither goes back.
pub(crate) struct Docs<'a> {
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
        Self { source, judge: finder.clone(), finder, follower: Follower::Nothing, judged: 0 }
    }

    /// Reads on from the offset `from` to the first token or blank line.
    fn follower(&mut self, from: usize) -> Follower {
        let mut line_breaks = 0;
        while line_breaks < 2 {
            let piece = self.judge.next::<true>();
            self.judged = piece.end();
            match piece.kind() {
                _ if piece.start() < from => {}
                Kind::Eof => break,
                Kind::Whitespace => line_breaks += self.source.of(piece).matches('\n').count(),
                Kind::Newline => line_breaks += usize::from(!piece.is_continuation()),
                kind if kind.is_trivia() => line_breaks = 0,
                Kind::Identifier | Kind::Keyword => return Follower::Declaration,
                _ if matches!(self.source.of(piece), "@" | "[") => return Follower::Declaration,
                _ => return Follower::OtherToken,
            }
        }
        Follower::Nothing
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
