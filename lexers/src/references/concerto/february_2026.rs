//! `concerto@2026-02`: Concerto with the keywords of its spec of February 2026.

use super::Concerto;
use crate::references::Grammar;
use crate::ruling::Rulings;
use crate::scan::{Source, Words};
use crate::{Kind, Token, Value};

/// The words whose kind has changed. `agent` left chapter 01, but chapter 26 keeps it a keyword.
static CHANGED_WORDS: Words<Option<Kind>> = Words::new(
    &[
        (Some(Kind::Keyword), &["model", "ledger", "memory", "listen", "mock", "mcp"]),
        (Some(Kind::Identifier), &["connect"]),
    ],
    None,
);

#[derive(Clone, Debug, Default)]
pub(crate) struct Concerto2026_02(Concerto);

impl Grammar for Concerto2026_02 {
    #[inline(always)]
    fn skip_whitespace(&self, source: Source<'_>, at: usize) -> usize {
        self.0.skip_whitespace(source, at)
    }

    #[inline(always)]
    fn piece(&mut self, source: Source<'_>, start: usize) -> Token {
        let piece = self.0.piece(source, start);
        CHANGED_WORDS
            .get(source, start, piece.end())
            .map_or(piece, |kind| Token::new(kind, piece.span()))
    }

    #[inline]
    fn value<'a>(&mut self, source: Source<'a>, token: Token) -> Option<Value<'a>> {
        self.0.value(source, token)
    }

    /// Chapter 01 has not caught up with the later chapters, and agrees with them only on `model`.
    fn rulings(
        &mut self,
        source: Source<'_>,
        previous: Token,
        piece: Token,
        rulings: &mut Rulings,
    ) {
        match source.of(piece) {
            "agent" | "ledger" | "memory" | "listen" | "mock" => rulings.add("later-keywords"),
            "mcp" => rulings.add("mcp-keyword"),
            "connect" => rulings.add("connect-removed"),
            // Chapter 18 now lists this operator, which settles the base's ruling on it.
            "|" => {}
            _ => self.0.rulings(source, previous, piece, rulings),
        }
    }

    fn source_rulings(&self, source: Source<'_>, rulings: &mut Rulings) {
        self.0.source_rulings(source, rulings);
    }
}
