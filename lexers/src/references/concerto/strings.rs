//! Concerto's strings: one-line, multi-line and raw; and interpolation, nested to any depth.

use std::borrow::Cow;

use super::ESCAPES;
use super::nesting::Nesting;
use super::trim::{Closers, Piece};
use crate::fault::Fault;
use crate::ruling::Rulings;
use crate::scan::escape::with_lf;
use crate::scan::quoted::{self, Quoted};
use crate::scan::{LineBreaks, Source};
use crate::{Kind, Token};

const ONE_LINE: Quoted =
    Quoted { interpolates: true, ..Quoted::one_line("\"", LineBreaks::Lf, &ESCAPES) };
pub(super) const MULTI_LINE: Quoted = Quoted { quote: "\"\"\"", cut_by: None, ..ONE_LINE };

/// Whether the string that opens at an offset is a `"""` one.
#[inline]
pub(super) fn is_multi_line(source: Source<'_>, opening: usize) -> bool {
    source.has(opening, MULTI_LINE.quote)
}

/// The string whose first quote is at `start`, up to its end or its first `${`.
pub(super) fn string(source: Source<'_>, start: usize, open: &mut Nesting) -> Token {
    text(source, start, start, open)
}

/// A brace of an interpolated expression, or the `}` that resumes the string.
pub(super) fn brace(source: Source<'_>, start: usize, open: &mut Nesting) -> Token {
    if source.byte(start) == b'{' {
        open.open_brace();
    } else if let Some(opening) = open.close_brace() {
        return text(source, start, opening, open);
    }
    Token::new(Kind::Punctuation, start..start + 1)
}

/// The piece at `start` of the string that opens at `opening`.
fn text(source: Source<'_>, start: usize, opening: usize, open: &mut Nesting) -> Token {
    let is_first = start == opening;
    let body = match is_multi_line(source, opening) {
        true if is_first => MULTI_LINE.body(source, start + MULTI_LINE.quote.len()),
        true => MULTI_LINE.body(source, start + 1),
        false => ONE_LINE.body(source, start + 1),
    };
    if body.interrupted {
        open.enter(opening);
    }
    let kind = match (is_first, body.interrupted) {
        (true, false) => Kind::String,
        (true, true) => Kind::StringStart,
        (false, true) => Kind::StringMiddle,
        (false, false) => Kind::StringEnd,
    };
    body.token(kind, start).part_of(opening)
}

/// Makes it an error if `piece` is the end of input and an interpolation is still open.
pub(super) fn blame_end(piece: Token, open: &Nesting) -> Token {
    match open.outermost() {
        Some(opening) if piece.kind() == Kind::Eof => {
            piece.with_fault(Fault::UnclosedInterpolation).part_of(opening)
        }
        _ => piece,
    }
}

/// The raw string whose `r#` is at `start`, if a quote follows the `#`s.
pub(super) fn raw(source: Source<'_>, start: usize) -> Option<Token> {
    let hashes_after = |at: usize| source.skip(at + 1, |bytes| bytes.any_of(b"#")) - (at + 1);
    let fence = hashes_after(start);
    let opening_quote = start + 1 + fence;
    if source.byte(opening_quote) != b'"' {
        return None;
    }
    let text = opening_quote + 1;
    let mut quotes = memchr::memchr_iter(b'"', &source.bytes()[text..]).map(|quote| text + quote);
    Some(match quotes.find(|&quote| hashes_after(quote) >= fence) {
        Some(quote) => Token::new(Kind::String, start..quote + 1 + fence),
        None => Token::rejected(Fault::UnclosedRawString, start..source.len()),
    })
}

/// What a string or piece of one encloses, unless it is unterminated.
enum Contents<'a> {
    Raw(&'a str),
    OneLine(&'a str),
    MultiLine(Piece<'a>),
}

impl<'a> Contents<'a> {
    fn of(source: Source<'a>, token: Token, closers: &mut Closers) -> Self {
        let text = source.of(token);
        if let Some(fenced) = text.strip_prefix('r') {
            let quoted = fenced.trim_matches('#');
            return Self::Raw(&quoted[1..quoted.len() - 1]);
        }
        let is_multi_line = is_multi_line(source, token.opening());
        let quote = if is_multi_line { MULTI_LINE.quote } else { ONE_LINE.quote };
        let is_first = !token.is_continuation();
        let is_last = text.ends_with('"');
        let before = if is_first { quote } else { "}" };
        let after = if is_last { quote } else { "${" };
        let text = &text[before.len()..text.len() - after.len()];
        if !is_multi_line {
            return Self::OneLine(text);
        }
        let closer = closers.of(source, token, is_last);
        Self::MultiLine(Piece { text, is_first, is_last, closer })
    }
}

/// The text of an accepted string or piece of one.
pub(super) fn value<'a>(source: Source<'a>, token: Token, closers: &mut Closers) -> Cow<'a, str> {
    match Contents::of(source, token, closers) {
        Contents::Raw(text) => with_lf(text),
        Contents::OneLine(text) => ESCAPES.cook(text),
        Contents::MultiLine(piece) => piece.cook(),
    }
}

/// Notes the rulings on a piece, if it is a string or part of one.
pub(super) fn rulings(
    source: Source<'_>,
    piece: Token,
    closers: &mut Closers,
    rulings: &mut Rulings,
) {
    let text = source.of(piece);
    if quoted::is_literal(source, piece) {
        ESCAPES.rulings(text, rulings);
        rulings
            .add_if("dollar-escape", ESCAPES.all(text).any(|escape| &text[escape.span] == "\\$"));
    }
    let is_accepted = matches!(
        piece.kind(),
        Kind::String | Kind::StringStart | Kind::StringMiddle | Kind::StringEnd
    );
    if is_accepted || piece.fault().is_some_and(Fault::is_escape) {
        rulings.add_if("crlf-in-string", is_accepted && text.contains("\r\n"));
        match Contents::of(source, piece, closers) {
            Contents::Raw(text) => rulings.add_if("raw-string-lines", text.contains('\n')),
            Contents::OneLine(_) => {}
            Contents::MultiLine(piece) => piece.rulings(rulings),
        }
    }
}
