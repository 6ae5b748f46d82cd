//! Vibefun: "Lexer Requirements".

mod asi;
mod july_2026;

use unicode_properties::{GeneralCategoryGroup, UnicodeGeneralCategory};

pub(crate) use self::asi::VibefunAsi;
pub(crate) use self::july_2026::Vibefun2026_07;
use super::{Grammar, mark_ruling};
use crate::fault::Fault;
use crate::ruling::Rulings;
use crate::scan::escape::Escapes;
use crate::scan::number::{self, Exponent, Numbers, Underscores};
use crate::scan::quoted::{self, Quoted};
use crate::scan::{LineBreaks, Source, Symbols, Words, comment, nfc};
use crate::{Kind, Token, Value};

/// §2 and §4.1. The rejected words are reserved for the future.
#[rustfmt::skip]
static WORDS: Words<Kind> = Words::new(&[
    (Kind::Keyword, &[
        "let", "mut", "type", "if", "then", "else", "match", "when", "rec", "and",
        "import", "export", "external", "unsafe", "from", "as", "ref",
    ]),
    (Kind::Rejected, &["async", "await", "trait", "impl", "where", "do", "yield", "return"]),
    (Kind::Boolean, &["true", "false"]),
], Kind::Identifier);

/// §5 and §6.
#[rustfmt::skip]
static SYMBOLS: Symbols = Symbols::new(&[
    (Kind::Operator, &[
        "+", "-", "*", "/", "%", "==", "!=", "<", "<=", ">", ">=", "&&", "||", "!", "&",
        "|>", ">>", "<<", "->", "=>", "::", "...", ".", ":=",
    ]),
    (Kind::Punctuation, &["(", ")", "{", "}", "[", "]", ",", ";", ":", "|", "="]),
]);

/// §4.2 and §4.3.
const NUMBERS: Numbers = Numbers {
    prefixes: b"xXbB",
    underscores: Underscores::Single,
    exponent: Exponent::Digits,
    integer_suffixes: &[],
    float_suffixes: &[],
    rejects_second_dot: true,
    continues_word,
};

/// §4.4, which also settles every count of digits in `\u{...}`.
pub(super) static ESCAPES: Escapes =
    Escapes { simple: "\\\"'nrt", hex: true, braceless: true, stated_digits: 0..usize::MAX };
const ONE_LINE: Quoted = Quoted::one_line("\"", LineBreaks::Lf, &ESCAPES);
const MULTI_LINE: Quoted = Quoted { quote: "\"\"\"", cut_by: None, ..ONE_LINE };

#[derive(Clone, Debug)]
pub(crate) struct Vibefun;

impl Grammar for Vibefun {
    /// §8.1: a CR is whitespace unless it starts a CRLF.
    #[inline(always)]
    fn skip_whitespace(&self, source: Source<'_>, at: usize) -> usize {
        let end = source.skip(at, |bytes| bytes.any_of(b" \t\r"));
        end - usize::from(source.has(end.saturating_sub(1), "\r\n") && end > at)
    }

    #[inline(always)]
    fn piece(&mut self, source: Source<'_>, start: usize) -> Token {
        match source.byte(start) {
            b'a'..=b'z' | b'A'..=b'Z' | b'_' => word(source, start, continues_word),
            b'0'..=b'9' => NUMBERS.scan(source, start, None),
            b'\n' | b'\r' => LineBreaks::Lf.newline(source, start),
            b'"' if source.has(start, MULTI_LINE.quote) => MULTI_LINE.string(source, start),
            b'"' => ONE_LINE.string(source, start),
            b'/' if source.has(start, "//") => {
                LineBreaks::Lf.rest_of_line(Kind::Comment, source, start)
            }
            b'/' if source.has(start, "/*") => comment::block(source, start),
            0x80.. if source.char(start).is_some_and(is_letter) => {
                word(source, start, continues_word)
            }
            _ => SYMBOLS.get(source, start).unwrap_or_else(|| source.stray(start)),
        }
    }

    #[inline]
    fn value<'a>(&mut self, source: Source<'a>, token: Token) -> Option<Value<'a>> {
        match token.kind() {
            Kind::Identifier => Some(Value::Text(nfc(source.of(token)))),
            Kind::Boolean => Some(Value::Boolean(source.of(token) == "true")),
            kind @ (Kind::Integer | Kind::Float) => NUMBERS.value(kind, source.of(token)),
            Kind::String => Some(string_value(source.of(token))),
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
        let text = source.of(piece);
        match (piece.kind(), text) {
            (Kind::Punctuation, "(") => {
                rulings.add_if("unit-tokens", source.byte(piece.end()) == b')')
            }
            (Kind::Operator, ".") => number::dot_ruling(source, previous, piece, rulings),
            (Kind::Operator, "...") => rulings
                .add_if("spread-after-integer", number::follows_decimal(source, previous, piece)),
            (Kind::Identifier, "try" | "catch" | "Type") => rulings.add("contextual-words"),
            (Kind::Identifier, _) => rulings
                .add_if("marks-in-identifier", !text.is_ascii() && nfc(text).contains(is_mark)),
            (Kind::Integer, _) => rulings.add_if("huge-integer", NUMBERS.integer(text).is_none()),
            (Kind::Comment, _) => rulings.add_if("comment-hides-newlines", text.contains('\n')),
            (Kind::String, _) => {
                rulings.add_if("crlf-in-string", text.contains("\r\n"));
                if let Some(Value::Text(value)) = self.value(source, piece) {
                    rulings.add_if("string-not-normalised", nfc(&value) != value);
                }
            }
            _ => {}
        }
        rulings.add_if("upper-binary-prefix", text.starts_with("0B"));
        // §4.2 itself rejects a letter that is no digit of the base.
        if !matches!(text.as_bytes(), [b'0', b'x' | b'X' | b'b' | b'B', ..]) {
            number::fault_rulings(piece, rulings);
            rulings.add_if(
                "underscore-before-marker",
                piece.fault() == Some(Fault::Underscore) && fits_float_pattern(text),
            );
        }
        quoted::escape_rulings(&ESCAPES, source, piece, rulings);
    }

    fn source_rulings(&self, source: Source<'_>, rulings: &mut Rulings) {
        mark_ruling(source, rulings);
    }
}

/// §3 looks a word up after NFC. That cannot change the answer: the one ASCII letter that NFC makes
/// of another character is the K of the Kelvin sign, and no keyword has it.
#[inline(always)]
fn word(source: Source<'_>, start: usize, continues_word: impl Fn(char) -> bool) -> Token {
    let end = source.skip_word(start, continues_word);
    match WORDS.get(source, start, end) {
        Kind::Rejected => Token::rejected(Fault::ReservedWord, start..end),
        kind => Token::new(kind, start..end),
    }
}

/// The value of an accepted string of either form.
#[inline]
fn string_value(text: &str) -> Value<'_> {
    if text.starts_with(MULTI_LINE.quote) {
        MULTI_LINE.string_value(text)
    } else {
        ONE_LINE.string_value(text)
    }
}

/// Whether a number's only misplaced underscores stand singly before its dot or its exponent, where
/// the patterns of §4.3 allow them. What else is wrong with it must rest on a ruling too.
fn fits_float_pattern(text: &str) -> bool {
    let mended = text.replace("_.", ".").replace("_e", "e").replace("_E", "E");
    let fault = NUMBERS.scan(Source::new(&mended), 0, None).fault();
    matches!(fault, None | Some(Fault::IntoWord | Fault::ExponentUnderscore))
}

fn is_letter(character: char) -> bool {
    character.general_category_group() == GeneralCategoryGroup::Letter
}

fn is_mark(character: char) -> bool {
    character.general_category_group() == GeneralCategoryGroup::Mark
}

/// Marks belong to a word, or §14.1's decomposed spellings would fall apart.
fn continues_word(character: char) -> bool {
    is_letter(character) || is_mark(character)
}
