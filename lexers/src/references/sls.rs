//! SLS: "2. Lexical Structure".

use super::{Grammar, is_whitespace_to_some};
use crate::fault::Fault;
use crate::ruling::Rulings;
use crate::scan::escape::Escapes;
use crate::scan::number::{self, Exponent, Numbers, Underscores};
use crate::scan::quoted::{self, Quoted};
use crate::scan::{LineBreaks, Source, Window, Words, mark_len};
use crate::{Kind, Token, Value};

static WORDS: Words<Kind> = Words::new(&[(Kind::Boolean, &["true", "false"])], Kind::Identifier);

/// §2.3.
const NUMBERS: Numbers = Numbers {
    prefixes: b"xob",
    underscores: Underscores::Trailing,
    exponent: Exponent::Never,
    integer_suffixes: &[],
    float_suffixes: &[],
    rejects_second_dot: false,
    continues_word: |_| false,
};

pub(super) static ESCAPES: Escapes =
    Escapes { simple: "nrt\\\"'0", hex: true, braceless: false, stated_digits: 4..7 };
const STRING: Quoted = Quoted::one_line("\"", LineBreaks::Lf, &ESCAPES);
const CHAR: Quoted = Quoted { quote: "'", ..STRING };

#[derive(Clone, Debug)]
pub(crate) struct Sls;

impl Grammar for Sls {
    #[inline(always)]
    fn skip_whitespace(&self, source: Source<'_>, at: usize) -> usize {
        source.skip(at, Window::blanks_and_breaks)
    }

    #[inline(always)]
    fn piece(&mut self, source: Source<'_>, start: usize) -> Token {
        match source.byte(start) {
            b'a'..=b'z' | b'A'..=b'Z' | b'_' => {
                let end = source.skip(start, Window::word_bytes);
                Token::new(WORDS.get(source, start, end), start..end)
            }
            b'0'..=b'9' => NUMBERS.scan(source, start, Some(u64::MAX.into())),
            b'-' if source.byte(start + 1).is_ascii_digit() => {
                NUMBERS.scan(source, start + 1, Some(i64::MIN.unsigned_abs().into())).with_sign()
            }
            b':' => prefixed_name(source, start),
            b'(' | b')' | b'[' | b']' | b'{' | b'}' | b'.' => {
                Token::new(Kind::Punctuation, start..start + 1)
            }
            b'"' => STRING.string(source, start),
            b'\'' => CHAR.char(source, start),
            b'#' => LineBreaks::Lf.rest_of_line(Kind::Directive, source, start),
            b'/' if source.has(start, "//") => {
                LineBreaks::Lf.rest_of_line(Kind::Comment, source, start)
            }
            byte if is_operator_byte(byte) => operator(source, start),
            _ => source.stray(start),
        }
    }

    #[inline]
    fn value<'a>(&mut self, source: Source<'a>, token: Token) -> Option<Value<'a>> {
        match token.kind() {
            Kind::Identifier => Some(Value::text(source.of(token))),
            Kind::IdentifierLiteral | Kind::Annotation => {
                Some(Value::text(source.of(token).trim_start_matches(':')))
            }
            Kind::Boolean => Some(Value::Boolean(source.of(token) == "true")),
            Kind::Integer => {
                let value = integer(source.of(token))?;
                u128::try_from(value)
                    .map(Value::Integer)
                    .or_else(|_| value.try_into().map(Value::NegativeInteger))
                    .ok()
            }
            Kind::Float => NUMBERS.float(source.of(token)).map(Value::Float),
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
        let text = source.of(piece);
        let directly_follows = |kind| previous.kind() == kind && previous.end() == piece.start();
        match (piece.kind(), text) {
            (Kind::Directive, _) => {
                let is_first = piece.start() == mark_len(source.bytes());
                let is_shebang = is_first && text.starts_with("#!");
                rulings.add(if is_shebang { "shebang" } else { "directive-extent" });
            }
            (Kind::Operator, _) => rulings.add_if("operator-run", !matches!(text, "*" | "/")),
            (Kind::Punctuation, ".") => {
                rulings.add("dot-punctuation");
                number::dot_ruling(source, previous, piece, rulings);
            }
            (Kind::Punctuation, "(" | ")") => rulings.add("parentheses"),
            (Kind::Rejected, ":") => rulings.add("annotation-tokens"),
            (Kind::Rejected, "::") => {
                rulings.add_if("path-without-name", directly_follows(Kind::Identifier))
            }
            (Kind::IdentifierLiteral, _) => {
                rulings.add_if("module-path", directly_follows(Kind::Identifier))
            }
            (Kind::Annotation, _) => {
                rulings.add("annotation-tokens");
                rulings.add_if(
                    "annotation-range",
                    directly_follows(Kind::Integer) && is_outside(source.of(previous), text),
                );
            }
            (kind @ (Kind::Integer | Kind::Float), _) => {
                rulings.add_if("loose-underscores", text.contains("__") || text.ends_with('_'));
                rulings.add_if("integer-range", kind == Kind::Integer && is_outside(text, ":i64"));
            }
            _ => quoted::escape_rulings(&ESCAPES, source, piece, rulings),
        }
        rulings
            .add_if("boolean-as-name", matches!(text, ":true" | ":false" | "::true" | "::false"));
        rulings.add_if("negative-number", matches!(text.as_bytes(), [b'-', b'0'..=b'9', ..]));
        NUMBERS.value_rulings(source, piece, rulings);
        match piece.fault() {
            Some(Fault::IntegerOverflow) => rulings.add("integer-range"),
            Some(Fault::Underscore) => rulings.add("loose-underscores"),
            Some(Fault::StrayCharacter) => {
                rulings.add_if("other-whitespace", text.starts_with(char::is_whitespace));
                rulings.add_if("library-whitespace", text.starts_with(is_whitespace_to_some));
                rulings.add_if("other-symbols", source.byte(piece.start()).is_ascii_punctuation());
            }
            Some(Fault::UnclosedChar) => {
                quoted::line_break_ruling(LineBreaks::Lf, source, piece, rulings)
            }
            Some(Fault::CutString) => rulings.add("line-break-in-string"),
            _ => number::by_example_rulings(piece, rulings),
        }
    }
}

/// `::name` (§2.2) or `:name` (§2.3).
#[inline]
fn prefixed_name(source: Source<'_>, start: usize) -> Token {
    let (kind, name) = if source.has(start, "::") {
        (Kind::IdentifierLiteral, start + 2)
    } else {
        (Kind::Annotation, start + 1)
    };
    match source.byte(name) {
        b'a'..=b'z' | b'A'..=b'Z' | b'_' => {
            Token::new(kind, start..source.skip(name, Window::word_bytes))
        }
        _ => Token::rejected(Fault::ExpectedName, start..name),
    }
}

#[inline]
#[rustfmt::skip]
fn is_operator_byte(byte: u8) -> bool {
    matches!(byte, b'+' | b'-' | b'*' | b'/' | b'%' | b'<' | b'>' | b'=' | b'!' | b'&' | b'|' | b'^' | b'~' | b'?' | b'@' | b'$')
}

/// A run of operator characters, which ends before a comment.
#[inline]
fn operator(source: Source<'_>, start: usize) -> Token {
    let mut end = start + 1;
    while is_operator_byte(source.byte(end)) && !source.has(end, "//") {
        end += 1;
    }
    Token::new(Kind::Operator, start..end)
}

/// The value of an accepted integer.
#[inline]
fn integer(text: &str) -> Option<i128> {
    let (sign, digits) = text.strip_prefix('-').map_or((1, text), |digits| (-1, digits));
    Some(sign * i128::try_from(NUMBERS.integer(digits)?).ok()?)
}

/// Whether the annotation names an integer type that cannot hold the accepted integer `text`.
fn is_outside(text: &str, annotation: &str) -> bool {
    integer(text).is_some_and(|value| match annotation {
        ":i8" => i8::try_from(value).is_err(),
        ":i16" => i16::try_from(value).is_err(),
        ":i32" => i32::try_from(value).is_err(),
        ":i64" => i64::try_from(value).is_err(),
        ":u8" => u8::try_from(value).is_err(),
        ":u16" => u16::try_from(value).is_err(),
        ":u32" => u32::try_from(value).is_err(),
        ":u64" => u64::try_from(value).is_err(),
        _ => false,
    })
}
