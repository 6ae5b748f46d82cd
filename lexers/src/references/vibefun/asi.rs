//! `vibefun@asi`: the second approach of §9, in which the lexer inserts semicolons.
//!
//! A line break is whitespace here. After each token that can end a statement, the lexer looks at
//! the first token of the next line. If that starts a statement, an empty punctuation token comes
//! next. So `a // note⏎b` gives `a`, the semicolon, a space, the comment, the line break and `b`.
//! The look-ahead adds one reading of the text at most, so lexing stays linear.

use super::Vibefun;
use crate::references::Grammar;
use crate::ruling::Rulings;
use crate::scan::{Source, Window, mark_len};
use crate::{Kind, Token, Value};

#[derive(Clone, Debug, Default)]
pub(crate) struct VibefunAsi {
    /// What the tokens so far have left open, innermost last.
    open: Vec<Open>,
    /// Whether the next piece is an inserted semicolon.
    owes_semicolon: bool,
}

/// An open bracket, or a `match` inside it that still waits for its `{`.
#[derive(Clone, Copy, Debug)]
struct Open {
    /// The byte that closes the innermost bracket, if any is open.
    closer: Option<u8>,
    is_match: bool,
}

/// What becomes of the line break after a token.
enum LineEnd {
    /// The spec says that nothing is inserted.
    Continues,
    /// The spec says that a semicolon is inserted.
    Semicolon,
    /// The ruling with this id says that nothing is inserted.
    RuledToContinue(&'static str),
    /// The ruling with this id says that a semicolon is inserted.
    RuledSemicolon(&'static str),
}

impl LineEnd {
    fn inserts(&self) -> bool {
        matches!(self, Self::Semicolon | Self::RuledSemicolon(_))
    }
}

impl Grammar for VibefunAsi {
    #[inline(always)]
    fn skip_whitespace(&self, source: Source<'_>, at: usize) -> usize {
        if self.owes_semicolon { at } else { source.skip(at, Window::blanks_and_breaks) }
    }

    #[inline(always)]
    fn piece(&mut self, source: Source<'_>, start: usize) -> Token {
        if std::mem::take(&mut self.owes_semicolon) {
            return Token::new(Kind::Punctuation, start..start);
        }
        let piece = Vibefun.piece(source, start);
        // The end of a refused source lies past the empty text that the grammar is given.
        if piece.kind() != Kind::Eof {
            self.track(source.of(piece));
            self.owes_semicolon = self.line_end(source, piece).inserts();
        }
        piece
    }

    #[inline]
    fn value<'a>(&mut self, source: Source<'a>, token: Token) -> Option<Value<'a>> {
        Vibefun.value(source, token)
    }

    fn rulings(
        &mut self,
        source: Source<'_>,
        previous: Token,
        piece: Token,
        rulings: &mut Rulings,
    ) {
        Vibefun.rulings(source, previous, piece, rulings);
        let line_end = self.line_end(source, piece);
        if let LineEnd::RuledToContinue(id) | LineEnd::RuledSemicolon(id) = line_end {
            rulings.add(id);
        }
        if line_end.inserts() {
            rulings.add("semicolon-place");
            rulings.add_if(
                "semicolon-in-brackets",
                self.innermost().closer.is_some_and(|it| it != b'}'),
            );
        }
        if !piece.kind().is_layout() && [previous.kind(), piece.kind()].contains(&Kind::Rejected) {
            let gap = previous.end().max(mark_len(source.bytes()));
            rulings.add_if("semicolon-near-error", first_on_next_line(source, gap).is_some());
        }
    }

    fn source_rulings(&self, source: Source<'_>, rulings: &mut Rulings) {
        Vibefun.source_rulings(source, rulings);
    }
}

impl VibefunAsi {
    fn innermost(&self) -> Open {
        self.open.last().copied().unwrap_or(Open { closer: None, is_match: false })
    }

    /// Notes what the piece with this text opens or closes. A closer of the wrong sort closes nothing.
    #[inline]
    fn track(&mut self, text: &str) {
        let bracket = |closer| Open { closer: Some(closer), is_match: false };
        match text.as_bytes() {
            b"match" => self.open.push(Open { is_match: true, ..self.innermost() }),
            b"(" => self.open.push(bracket(b')')),
            b"[" => self.open.push(bracket(b']')),
            b"{" => {
                self.open.pop_if(|open| open.is_match);
                self.open.push(bracket(b'}'));
            }
            &[closer] if Some(closer) == self.innermost().closer => {
                while self.open.pop().is_some_and(|open| open.is_match) {}
            }
            _ => {}
        }
    }

    /// Applies §9 to the piece just read.
    #[inline]
    fn line_end(&self, source: Source<'_>, last: Token) -> LineEnd {
        let text = source.of(last);
        // These are operators, unless they close a type such as `List<Int>`.
        let is_angle = matches!(text, ">" | ">>");
        let is_complete = is_operand(last.kind()) || matches!(text, ")" | "]" | "}");
        if !(is_complete || is_angle) {
            return LineEnd::Continues;
        }
        let Some(next) = first_on_next_line(source, last.end()) else { return LineEnd::Continues };
        match source.of(next) {
            "let" | "type" | "external" | "import" | "export" if is_angle => {
                LineEnd::RuledSemicolon("closing-angle")
            }
            _ if is_angle => LineEnd::Continues,
            "{" if self.innermost().is_match => LineEnd::RuledToContinue("brace-after-match"),
            "let" | "type" | "match" | "if" | "external" | "import" | "export" => {
                LineEnd::Semicolon
            }
            // `(` is on both of §9's lists. Its last example shows that a semicolon comes first.
            "(" | "[" | "{" => LineEnd::Semicolon,
            "!" | "ref" | "unsafe" => LineEnd::RuledSemicolon("unlisted-starter"),
            _ if is_operand(next.kind()) => LineEnd::Semicolon,
            _ if next.kind() == Kind::Eof => LineEnd::RuledToContinue("semicolon-at-end"),
            _ => LineEnd::Continues,
        }
    }
}

/// Whether a token of this kind is an identifier or a literal.
fn is_operand(kind: Kind) -> bool {
    matches!(kind, Kind::Identifier | Kind::Boolean | Kind::Integer | Kind::Float | Kind::String)
}

/// The first token or rejected text from `at` on, if a line break outside comments comes before it.
fn first_on_next_line(source: Source<'_>, mut at: usize) -> Option<Token> {
    let mut has_break = false;
    loop {
        at = Vibefun.skip_whitespace(source, at);
        // Only a line break or a comment is worth reading while the line goes on.
        if !has_break && !matches!(source.byte(at), b'\n' | b'\r' | b'/') {
            return None;
        }
        let piece = Vibefun.piece(source, at);
        match piece.kind() {
            Kind::Newline => has_break = true,
            Kind::Comment => {}
            _ => return has_break.then_some(piece),
        }
        at = piece.end();
    }
}
