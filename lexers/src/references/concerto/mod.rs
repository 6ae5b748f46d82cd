//! Concerto: "01 - Lexical Structure".

mod expressions;
mod february_2026;
mod nesting;
mod strings;
mod trim;

pub(crate) use self::february_2026::Concerto2026_02;
use self::nesting::Nesting;
use self::trim::Closers;
use super::{Grammar, lone_cr_ruling, mark_ruling};
use crate::fault::Fault;
use crate::ruling::Rulings;
use crate::scan::escape::Escapes;
use crate::scan::number::{self, Exponent, Numbers, Underscores};
use crate::scan::{LineBreaks, Source, Symbols, Window, Words, comment};
use crate::{Kind, Token, Value};

#[rustfmt::skip]
static WORDS: Words<Kind> = Words::new(&[(Kind::Keyword, &[
    "let", "mut", "const", "fn", "agent", "tool", "struct", "enum", "trait", "impl", "schema", "type",
    "pub", "use", "mod",
    "if", "else", "match", "for", "while", "loop", "break", "continue", "return",
    "try", "catch", "throw", "async", "await",
    "emit", "pipeline", "stage", "hashmap", "connect", "with",
    "true", "false", "nil", "self", "as", "in",
])], Kind::Identifier);

#[rustfmt::skip]
static SYMBOLS: Symbols = Symbols::new(&[
    (Kind::Operator, &[
        "+", "-", "*", "/", "%", "==", "!=", "<", ">", "<=", ">=", "&&", "||", "!",
        "=", "+=", "-=", "*=", "/=", "%=",
        "|>", "?", "??", "..", "..=", "->", "=>", "::", ".", "@", "|",
    ]),
    (Kind::Punctuation, &["(", ")", "{", "}", "[", "]", ",", ";", ":"]),
]);

const NUMBERS: Numbers = Numbers {
    prefixes: b"xob",
    underscores: Underscores::Single,
    exponent: Exponent::DigitsAndUnderscores,
    integer_suffixes: &[],
    float_suffixes: &[],
    rejects_second_dot: false,
    continues_word: |_| false,
};

/// The magnitude of the least `Int`, whose minus sign is a token of its own.
const MAX_MAGNITUDE: u128 = 1 << 63;

pub(super) static ESCAPES: Escapes =
    Escapes { simple: "\\\"nrt0", hex: false, braceless: false, stated_digits: 4..7 };

#[derive(Clone, Debug, Default)]
pub(crate) struct Concerto {
    open: Nesting,
    closers: Closers,
}

impl Grammar for Concerto {
    #[inline(always)]
    fn skip_whitespace(&self, source: Source<'_>, at: usize) -> usize {
        source.skip(at, Window::blanks_and_breaks)
    }

    #[inline(always)]
    fn piece(&mut self, source: Source<'_>, start: usize) -> Token {
        match source.byte(start) {
            b'a'..=b'z' | b'A'..=b'Z' | b'_' => word(source, start),
            b'0'..=b'9' => NUMBERS.scan(source, start, Some(MAX_MAGNITUDE)),
            b'"' => strings::string(source, start, &mut self.open),
            b'{' | b'}' if !self.open.is_empty() => strings::brace(source, start, &mut self.open),
            b'/' if source.has(start, "///") => {
                LineBreaks::Lf.rest_of_line(Kind::DocComment, source, start)
            }
            b'/' if source.has(start, "//") => {
                LineBreaks::Lf.rest_of_line(Kind::Comment, source, start)
            }
            b'/' if source.has(start, "/*") => comment::block(source, start),
            _ => SYMBOLS
                .get(source, start)
                .unwrap_or_else(|| strings::blame_end(source.stray(start), &self.open)),
        }
    }

    #[inline]
    fn value<'a>(&mut self, source: Source<'a>, token: Token) -> Option<Value<'a>> {
        match token.kind() {
            Kind::Identifier => Some(Value::text(source.of(token))),
            kind @ (Kind::Integer | Kind::Float) => NUMBERS.value(kind, source.of(token)),
            Kind::String | Kind::StringStart | Kind::StringMiddle | Kind::StringEnd => {
                Some(Value::Text(strings::value(source, token, &mut self.closers)))
            }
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
            (Kind::Operator, "|") => rulings.add("lone-pipe"),
            (Kind::Operator, "-") => {
                rulings.add_if("minus-sign", source.byte(piece.end()).is_ascii_digit())
            }
            (Kind::Operator, ".") => number::dot_ruling(source, previous, piece, rulings),
            (Kind::Integer, _) => {
                rulings.add_if("integer-range", NUMBERS.integer(text) == Some(MAX_MAGNITUDE))
            }
            (Kind::Float, _) => {
                let exponent = text.trim_start_matches(|c| !matches!(c, 'e' | 'E'));
                rulings.add_if("exponent-without-dot", !text.contains('.'));
                rulings.add_if("exponent-spelling", exponent.contains(['E', '+', '_']));
            }
            (Kind::DocComment, _) => rulings.add_if("four-slashes", text.starts_with("////")),
            (Kind::Whitespace | Kind::Comment, _) => {
                let is_one_line = |opening| !strings::is_multi_line(source, opening);
                rulings.add_if(
                    "line-break-in-interpolation",
                    self.open.innermost().is_some_and(is_one_line) && text.contains('\n'),
                );
            }
            _ => strings::rulings(source, piece, &mut self.closers, rulings),
        }
        NUMBERS.value_rulings(source, piece, rulings);
        match piece.fault() {
            Some(Fault::IntegerOverflow) => rulings.add("integer-range"),
            Some(Fault::Underscore) => rulings.add("underscore-placement"),
            Some(Fault::CutString) => rulings.add("line-break-in-string"),
            _ => number::by_example_rulings(piece, rulings),
        }
    }

    fn source_rulings(&self, source: Source<'_>, rulings: &mut Rulings) {
        mark_ruling(source, rulings);
        lone_cr_ruling(source, rulings);
        expressions::rulings(source, rulings);
    }
}

/// A keyword, an identifier, or the raw string that `r#"` opens.
#[inline(always)]
fn word(source: Source<'_>, start: usize) -> Token {
    if source.has(start, "r#")
        && let Some(string) = strings::raw(source, start)
    {
        return string;
    }
    let end = source.skip(start, Window::word_bytes);
    Token::new(WORDS.get(source, start, end), start..end)
}
