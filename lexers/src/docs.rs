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

/// One line of documentation.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Doc {
    kind: DocKind,
    span: Range<usize>,
    attached: bool,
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

    /// Whether a token other than a newline follows, with no blank line in between.
    pub const fn attached(&self) -> bool {
        self.attached
    }
}

/// Finds doc comments with one scanner and judges them with a second, so that neither goes back.
pub(crate) struct Docs<'a> {
    source: Source<'a>,
    finder: Scanner<'a>,
    judge: Scanner<'a>,
    /// The verdict on all doc comments that end by `judged`.
    attached: bool,
    judged: usize,
}

impl<'a> Docs<'a> {
    pub fn new(language: Language, source: Source<'a>) -> Self {
        let finder = Scanner::new(language, source);
        Self { source, judge: finder.clone(), finder, attached: false, judged: 0 }
    }

    /// Reads on from the offset `from` to the first token or blank line.
    fn reaches_token(&mut self, from: usize) -> bool {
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
                _ => return true,
            }
        }
        false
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
            self.attached = self.reaches_token(comment.end());
        }
        let is_module = self.source.of(comment).starts_with("//!");
        let kind = if is_module { DocKind::Module } else { DocKind::Item };
        Some(Doc { kind, span: comment.span(), attached: self.attached })
    }
}
