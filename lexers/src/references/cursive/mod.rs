//! Cursive: §2.3, "Lexical Elements".

mod ingestion;
mod rulings;

use std::ops::Range;

pub(crate) use ingestion::{forbidden_characters, forbidden_on_any_reading, ingestion_rulings};
use unicode_ident::{is_xid_continue, is_xid_start};

use self::rulings::Context;
use super::Grammar;
use crate::fault::Fault;
use crate::ruling::Rulings;
use crate::scan::escape::Escapes;
use crate::scan::number::{Exponent, Numbers, Underscores};
use crate::scan::quoted::Quoted;
use crate::scan::{LineBreaks, Source, Symbols, Window, Words, comment};
use crate::{Kind, Token, Value};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Word {
    Name,
    Keyword,
    /// A keyword that a new name must follow.
    Declarer,
}

/// §2.3.3[4].
#[rustfmt::skip]
static WORDS: Words<Word> = Words::new(&[
    (Word::Declarer, &["let", "var", "procedure", "record", "enum", "modal"]),
    (Word::Keyword, &[
        "abstract", "as", "async", "await", "behavior", "break", "by", "case", "comptime", "const",
        "continue", "contract", "defer", "else", "exists", "false", "forall", "grant", "if", "import",
        "internal", "invariant", "loop", "match", "module", "move", "must", "new", "none", "private",
        "protected", "public", "region", "result", "select", "self", "Self", "shadow", "shared",
        "state", "static", "true", "type", "unique", "where", "will", "with", "witness",
    ]),
], Word::Name);

/// Operators that the neighbouring chapters use without listing them.
const EXTRA_OPERATORS: &[&str] = &["<:", "|-", "\\/", "~%", "~!"];

/// §2.3.3[7], and the neighbouring chapters.
#[rustfmt::skip]
static SYMBOLS: Symbols = Symbols::new(&[
    (Kind::Operator, &[
        "+", "-", "*", "/", "%", "**", "==", "!=", "<", "<=", ">", ">=", "&&", "||", "!",
        "&", "|", "^", "<<", ">>", "=", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>=",
        "..", "..=", "=>", "->", "<-", "::", "~", "?", "@",
    ]),
    (Kind::Operator, EXTRA_OPERATORS),
    (Kind::Punctuation, &["(", ")", "[", "]", "{", "}", ",", ":", ";", "."]),
]);

/// §2.3.3[5].
const NUMBERS: Numbers = Numbers {
    prefixes: b"xob",
    underscores: Underscores::Repeated,
    exponent: Exponent::DigitsAndUnderscores,
    integer_suffixes: &[
        "i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32", "u64", "u128", "usize",
    ],
    float_suffixes: &["f32", "f64"],
    rejects_second_dot: false,
    continues_word: is_xid_continue,
};

/// §2.3.3[6].
pub(super) static ESCAPES: Escapes =
    Escapes { simple: "nrt\\\"'0", hex: true, braceless: false, stated_digits: 1..7 };
const STRING: Quoted = Quoted::one_line("\"", LineBreaks::Any, &ESCAPES);
const CHAR: Quoted = Quoted { quote: "'", ..STRING };

#[derive(Clone, Debug, Default)]
pub(crate) struct Cursive {
    /// The last block comment, which is handed out line by line.
    comment: Range<usize>,
    /// Whether only whitespace and comments have come since a declarer.
    expects_name: bool,
    /// Only the pass for rulings keeps this up.
    context: Context,
}

impl Grammar for Cursive {
    /// §2.3.3[1].
    #[inline(always)]
    fn skip_whitespace(&self, source: Source<'_>, at: usize) -> usize {
        if at < self.comment.end { at } else { source.skip(at, |bytes| bytes.any_of(b" \t\x0C")) }
    }

    #[inline(always)]
    fn piece(&mut self, source: Source<'_>, start: usize) -> Token {
        let piece = match source.byte(start) {
            _ if start < self.comment.end => self.comment_piece(source, start),
            b'a'..=b'z' | b'A'..=b'Z' | b'_' | 0x80.. => return self.word(source, start),
            b'0'..=b'9' => NUMBERS.scan(source, start, None),
            b'\n' | b'\r' => LineBreaks::Any.newline(source, start),
            b'"' => STRING.string(source, start),
            b'\'' => CHAR.char(source, start),
            b'/' if source.has(start, "//") => {
                let is_doc = matches!(source.byte(start + 2), b'/' | b'!');
                LineBreaks::Any.rest_of_line(
                    if is_doc { Kind::DocComment } else { Kind::Comment },
                    source,
                    start,
                )
            }
            b'/' if source.has(start, "/*") => self.block_comment(source, start),
            _ => SYMBOLS.get(source, start).unwrap_or_else(|| source.stray(start)),
        };
        self.expects_name &= piece.kind().is_layout();
        piece
    }

    #[inline]
    fn value<'a>(&mut self, source: Source<'a>, token: Token) -> Option<Value<'a>> {
        match token.kind() {
            Kind::Identifier => Some(Value::text(source.of(token))),
            kind @ (Kind::Integer | Kind::Float) => NUMBERS.value(kind, source.of(token)),
            Kind::String => Some(STRING.string_value(source.of(token))),
            Kind::Char => CHAR.char_value(source.of(token)),
            _ => None,
        }
    }

    fn rulings(
        &mut self,
        source: Source<'_>,
        previous: Token,
        piece: Token,
        rulings: &mut Rulings,
    ) {
        self.context.note(source, previous, piece, rulings);
    }

    /// §2.1 settles that a byte-order mark is skipped and that a lone CR ends a line.
    fn source_rulings(&self, _: Source<'_>, _: &mut Rulings) {}
}

impl Cursive {
    /// §2.3.2[2] and (6.3). A word takes in every character beyond ASCII, and is then judged whole.
    #[inline(always)]
    fn word(&mut self, source: Source<'_>, start: usize) -> Token {
        let expected_name = std::mem::take(&mut self.expects_name);
        let end = source.skip(start, Window::word_bytes);
        if !source.byte(end).is_ascii() {
            return unicode_word(source, start);
        }
        let word = WORDS.get(source, start, end);
        if expected_name & (word != Word::Name) {
            return Token::rejected(Fault::KeywordAsName, start..end);
        }
        self.expects_name = word == Word::Declarer;
        Token::new(if word == Word::Name { Kind::Identifier } else { Kind::Keyword }, start..end)
    }

    /// (2.2) and (6.2): the first line of a block comment, or all of an unclosed one.
    fn block_comment(&mut self, source: Source<'_>, start: usize) -> Token {
        let whole = comment::block(source, start);
        if whole.kind() == Kind::Rejected {
            return whole;
        }
        self.comment = whole.span();
        self.comment_piece(source, start)
    }

    /// §2.3.2[1] makes a token of every line break outside a literal, so of one in a comment too.
    fn comment_piece(&self, source: Source<'_>, start: usize) -> Token {
        let comment = Source::new(source.slice(0..self.comment.end));
        let piece = match source.byte(start) {
            b'\n' | b'\r' => LineBreaks::Any.newline(comment, start),
            _ => LineBreaks::Any.rest_of_line(Kind::Comment, comment, start),
        };
        piece.part_of(self.comment.start)
    }
}

fn unicode_word(source: Source<'_>, start: usize) -> Token {
    let span = start..source.skip_word(start, |_| true);
    match first_non_xid(source.slice(span.clone())) {
        Some(_) => Token::rejected(Fault::NonXidWord, span),
        None => Token::new(Kind::Identifier, span),
    }
}

fn starts_identifier(character: char) -> bool {
    character == '_' || is_xid_start(character)
}

/// The first character that keeps a word from being an identifier.
pub(crate) fn first_non_xid(word: &str) -> Option<char> {
    let mut characters = word.chars();
    characters
        .next()
        .filter(|&first| !starts_identifier(first))
        .or_else(|| characters.find(|&later| !is_xid_continue(later)))
}
