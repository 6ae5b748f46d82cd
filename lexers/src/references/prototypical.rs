//! Prototypical: "Lexing".

use std::borrow::Cow;

use unicode_ident::is_xid_continue;

use super::{Grammar, is_whitespace_to_some};
use crate::fault::Fault;
use crate::ruling::Rulings;
use crate::scan::{LineBreaks, Source, Symbols, Window, Words};
use crate::{Kind, Token, Value};

static WORDS: Words<Kind> = Words::new(
    &[(Kind::True, &["true"]), (Kind::False, &["false"]), (Kind::Null, &["null"])],
    Kind::Identifier,
);

const PUNCTUATION: &[&str] =
    &["(", ")", "{", "}", "[", "]", "+", "-", "*", "/", "%", "=", "!", "|", ".", ",", ";"];

static SYMBOLS: Symbols = Symbols::new(&[
    (Kind::Punctuation, PUNCTUATION),
    (Kind::CompoundAssignment, &["+=", "-=", "*=", "/=", "%="]),
    (Kind::Comparison, &["<", ">", "<=", ">=", "!=", "=="]),
    (Kind::Insert, &["->"]),
]);

/// A punctuation character is its own token type.
pub(crate) fn punctuation_name(text: &[u8]) -> &'static str {
    PUNCTUATION.iter().find(|name| name.as_bytes() == text).unwrap_or(&"punctuation")
}

#[derive(Clone, Debug)]
pub(crate) struct Prototypical;

impl Grammar for Prototypical {
    #[inline(always)]
    fn skip_whitespace(&self, source: Source<'_>, at: usize) -> usize {
        let end = source.skip(at, |bytes| bytes.any_of(b" ") | bytes.within(b'\t'..=b'\r'));
        if source.byte(end).is_ascii() { end } else { source.skip_chars(end, char::is_whitespace) }
    }

    #[inline(always)]
    fn piece(&mut self, source: Source<'_>, start: usize) -> Token {
        match source.byte(start) {
            b'a'..=b'z' | b'A'..=b'Z' | b'_' => word(source, start, start),
            b'0'..=b'9' => Token::new(Kind::Number, start..source.skip(start, Window::digits)),
            b'"' | b'\'' => string(source, start),
            b'#' => LineBreaks::Lf.rest_of_line(Kind::Comment, source, start),
            b'@' | b'^' if starts_name(source, start + 1) => word(source, start, start + 1),
            0x80.. if starts_name(source, start) => word(source, start, start),
            _ => SYMBOLS.get(source, start).unwrap_or_else(|| unknown(source, start)),
        }
    }

    #[inline]
    fn value<'a>(&mut self, source: Source<'a>, token: Token) -> Option<Value<'a>> {
        match token.kind() {
            Kind::String => {
                Some(Value::Text(unquote(source.slice(token.start() + 1..token.end() - 1))))
            }
            kind if kind == Kind::Eof || kind.is_trivia() => None,
            _ => Some(Value::text(source.of(token))),
        }
    }

    fn rulings(
        &mut self,
        source: Source<'_>,
        previous: Token,
        piece: Token,
        rulings: &mut Rulings,
    ) {
        let text = source.of(piece);
        match piece.kind() {
            kind @ (Kind::String | Kind::Rejected) => {
                rulings.add_if("backslash", text.contains("\\\"") || text.contains("\\'"));
                rulings.add_if("unclosed-string", kind == Kind::Rejected);
            }
            Kind::Comment => {}
            kind => {
                let has_class =
                    |c: char| !c.is_ascii() && (c.is_alphanumeric() || c.is_whitespace());
                // A lexer that follows UAX #31 would let a mark or a connector continue the word.
                let could_continue = text.starts_with(is_xid_continue)
                    && previous.end() == piece.start()
                    && matches!(
                        previous.kind(),
                        Kind::Identifier | Kind::True | Kind::False | Kind::Null
                    );
                rulings.add_if("unicode-classes", could_continue || text.contains(has_class));
                rulings.add_if("other-whitespace", text.contains(['\x0B', '\x0C']));
                rulings.add_if("library-whitespace", text.starts_with(is_whitespace_to_some));
                rulings.add_if(
                    "automatic-semicolon",
                    text.contains('\n') && may_end_expression(source, previous),
                );
                if kind == Kind::Identifier && text.starts_with(['@', '^']) {
                    rulings.add("prefix-in-value");
                    rulings.add_if(
                        "prefixed-keyword",
                        WORDS.get(source, piece.start() + 1, piece.end()) != Kind::Identifier,
                    );
                }
            }
        }
    }
}

/// Whether a lexer could deem it safe to insert a semicolon after a token.
fn may_end_expression(source: Source<'_>, token: Token) -> bool {
    match token.kind() {
        Kind::Punctuation => matches!(source.of(token), ")" | "]" | "}"),
        Kind::Identifier | Kind::Number | Kind::String | Kind::Unknown => true,
        kind => matches!(kind, Kind::True | Kind::False | Kind::Null),
    }
}

#[inline]
fn starts_name(source: Source<'_>, at: usize) -> bool {
    source.char(at).is_some_and(|first| first == '_' || first.is_alphabetic())
}

/// A keyword or an identifier. Its name starts at `name`, after any prefix.
#[inline(always)]
fn word(source: Source<'_>, start: usize, name: usize) -> Token {
    let end = source.skip_word(name, char::is_alphabetic);
    Token::new(WORDS.get(source, start, end), start..end)
}

fn unknown(source: Source<'_>, start: usize) -> Token {
    match source.stray(start) {
        stray if stray.kind() == Kind::Rejected => Token::new(Kind::Unknown, stray.span()),
        end => end,
    }
}

/// A string runs to the matching quote, over any lines. A backslash protects what follows it.
fn string(source: Source<'_>, start: usize) -> Token {
    let (quote, mut at) = (source.byte(start), start + 1);
    while at < source.len() {
        at = source.skip(at, |bytes| !bytes.any_of(&[quote, b'\\', 0]));
        if source.byte(at) == quote {
            return Token::new(Kind::String, start..at + 1);
        }
        at += if source.byte(at) == b'\\' { 2 } else { 1 };
    }
    Token::rejected(Fault::UnclosedRawString, start..source.len())
}

/// Drops each backslash that protects a quote. Other escapes are left to the parser.
fn unquote(text: &str) -> Cow<'_, str> {
    let (mut value, mut copied, mut protected) = (String::new(), 0, None);
    for backslash in memchr::memchr_iter(b'\\', text.as_bytes()) {
        if protected == Some(backslash) {
            continue;
        }
        protected = Some(backslash + 1);
        if text[backslash + 1..].starts_with(['"', '\'']) {
            value.push_str(&text[copied..backslash]);
            copied = backslash + 1;
        }
    }
    if copied == 0 { Cow::Borrowed(text) } else { Cow::Owned(value + &text[copied..]) }
}
