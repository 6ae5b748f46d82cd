//! A logos lexer for `calc`, the small language that `lexcheck init` writes.
//!
//! One implementation of [`Lexer`] serves the trials in `tests/`, the program in `main.rs` and the
//! cargo-fuzz targets in `fuzz/`.

use lexcheck::{Diagnostic, Lexer, Reply, Token};
use logos::Logos;

#[derive(Logos, Clone, Copy, Debug, PartialEq)]
enum Kind {
    #[regex("[a-zA-Z_][a-zA-Z0-9_]*")]
    Identifier,
    #[regex("[0-9]+")]
    Integer,
    #[regex("[0-9]+[a-zA-Z_][a-zA-Z0-9_]*")]
    InvalidNumber,
    #[regex(r"\*\*|[-+*/=()]")]
    Operator,
    #[regex(r"[ \t\r]+|#[^\n]*", allow_greedy = true)]
    BlankOrComment,
    #[regex(r"\n+")]
    LineBreaks,
}

/// The lexer, with or without its planted bug.
pub struct Calc {
    /// Counts a run of line breaks as one line. No case of the language shows this.
    pub planted_bug: bool,
}

impl Lexer for Calc {
    fn lex(&self, _language: &str, source: &str) -> Reply {
        let mut reply = Reply::default();
        let (mut line, mut column) = (1, 1);
        for (kind, span) in Kind::lexer(source).spanned() {
            let text = &source[span.clone()];
            let token = |kind| Token::new(kind).span(span.clone()).position(line, column);
            let error = |code| Diagnostic::error().code(code).span(span.clone());
            match kind {
                Ok(Kind::Identifier) => reply.tokens.push(token("identifier").value(text)),
                Ok(Kind::Integer) => reply.tokens.push(token("integer").value(text)),
                Ok(Kind::Operator) => reply.tokens.push(token("operator")),
                Ok(Kind::InvalidNumber) => reply.diagnostics.push(error("invalid-number")),
                Err(()) => reply.diagnostics.push(error("unexpected-character")),
                Ok(Kind::BlankOrComment | Kind::LineBreaks) => {}
            }
            if kind == Ok(Kind::LineBreaks) {
                line += if self.planted_bug { 1 } else { text.len() };
                column = 1;
            } else {
                column += text.chars().count();
            }
        }
        reply
    }
}
