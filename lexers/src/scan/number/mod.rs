//! Number literals.

mod reader;

use std::ops::Range;

use super::{Source, Window, is_word_byte};
use crate::fault::Fault;
use crate::ruling::Rulings;
use crate::{Kind, Token, Value};

/// So many decimal digits fit every language's integers.
const SAFE_DIGITS: usize = 18;

/// Where underscores may stand among digits. They never come first.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Underscores {
    /// `1_000`
    Single,
    /// `1__000` too.
    Repeated,
    /// `1_000_` too.
    Trailing,
}

/// What may follow `e` or `E` and a sign.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Exponent {
    /// The language has no exponents.
    Never,
    Digits,
    DigitsAndUnderscores,
}

/// A language's numbers.
pub(crate) struct Numbers {
    /// The letters that make a base prefix after `0`.
    pub prefixes: &'static [u8],
    pub underscores: Underscores,
    pub exponent: Exponent,
    pub integer_suffixes: &'static [&'static str],
    pub float_suffixes: &'static [&'static str],
    /// Whether `1.2.3` is one faulty number, rather than three tokens.
    pub rejects_second_dot: bool,
    /// Which characters beyond ASCII continue an identifier, and so run into a number.
    pub continues_word: fn(char) -> bool,
}

/// A number as it was read.
pub(crate) struct Number {
    radix: u32,
    /// Between the base prefix and the suffix.
    digits: Range<usize>,
    end: usize,
    kind: Result<Kind, Fault>,
}

impl Number {
    /// An integer's value, if it fits 128 bits.
    fn magnitude(&self, source: Source<'_>) -> Option<u128> {
        let mut digits = source
            .slice(self.digits.clone())
            .chars()
            .filter_map(|digit| digit.to_digit(self.radix));
        digits.try_fold(0_u128, |value, digit| {
            value.checked_mul(self.radix.into())?.checked_add(digit.into())
        })
    }
}

impl Numbers {
    /// The number whose first digit is at `start`. An integer above `limit` overflows.
    #[inline]
    pub fn scan(&self, source: Source<'_>, start: usize, limit: Option<u128>) -> Token {
        let end = source.skip(start, Window::digits);
        let next = source.byte(end);
        if end - start <= SAFE_DIGITS && next.is_ascii() && next != b'.' && !is_word_byte(next) {
            return Token::new(Kind::Integer, start..end);
        }
        self.scan_in_full(source, start, limit)
    }

    fn scan_in_full(&self, source: Source<'_>, start: usize, limit: Option<u128>) -> Token {
        let number = reader::read(self, source, start);
        let overflows = |limit| number.magnitude(source).is_none_or(|magnitude| magnitude > limit);
        let span = start..number.end;
        match number.kind {
            Ok(Kind::Integer) if limit.is_some_and(overflows) => {
                Token::rejected(Fault::IntegerOverflow, span)
            }
            Ok(kind) => Token::new(kind, span),
            Err(fault) => Token::rejected(fault, span),
        }
    }

    /// The value of an accepted integer without its sign, if it fits 128 bits.
    #[inline]
    pub fn integer(&self, text: &str) -> Option<u128> {
        let literal = Source::new(text);
        text.parse::<u64>()
            .map(u128::from)
            .ok()
            .or_else(|| reader::read(self, literal, 0).magnitude(literal))
    }

    /// The value of an accepted float without its sign.
    pub fn float(&self, text: &str) -> Option<f64> {
        let digits =
            self.float_suffixes.iter().find_map(|suffix| text.strip_suffix(suffix)).unwrap_or(text);
        digits.parse().or_else(|_| digits.replace('_', "").parse()).ok()
    }

    /// The value of an accepted number that has no sign.
    #[inline]
    pub fn value(&self, kind: Kind, text: &str) -> Option<Value<'static>> {
        match kind {
            Kind::Float => self.float(text).map(Value::Float),
            _ => self.integer(text).map(Value::Integer),
        }
    }

    /// Notes the rulings on the value of a piece, if it is an accepted number.
    pub fn value_rulings(&self, source: Source<'_>, piece: Token, rulings: &mut Rulings) {
        if !matches!(piece.kind(), Kind::Integer | Kind::Float) {
            return;
        }
        let text = source.of(piece).trim_start_matches('-');
        let mut digits = text.bytes().filter(|&byte| byte != b'_');
        rulings.add_if(
            "leading-zeros",
            matches!((digits.next(), digits.next()), (Some(b'0'), Some(b'0'..=b'9'))),
        );
        if piece.kind() == Kind::Float {
            let significand = text.split(char::is_alphabetic).next().unwrap_or(text);
            let is_lost = match self.float(text) {
                Some(0.0) => significand.contains(|digit| matches!(digit, '1'..='9')),
                value => value == Some(f64::INFINITY),
            };
            rulings.add_if("float-range", is_lost);
        }
    }
}

/// Notes the ruling behind a rejected number, where it is the same in all languages.
pub(crate) fn fault_rulings(piece: Token, rulings: &mut Rulings) {
    match piece.fault() {
        Some(Fault::IntoWord) => rulings.add("number-into-word"),
        Some(Fault::UpperCasePrefix) => rulings.add("base-prefix-case"),
        Some(Fault::Exponent) => rulings.add("no-exponent"),
        Some(Fault::ExponentUnderscore) => rulings.add("exponent-underscore"),
        _ => {}
    }
}

/// Notes the rulings on a piece in a language that shows its numbers only by example. There,
/// longest match could as well read `0x` or `0b12` as a shorter number and then another token.
pub(crate) fn by_example_rulings(piece: Token, rulings: &mut Rulings) {
    match piece.fault() {
        Some(Fault::NoDigits | Fault::DigitOutsideBase | Fault::EmptyExponent) => {
            rulings.add("number-into-word")
        }
        _ => fault_rulings(piece, rulings),
    }
}

/// Notes whether a `.` token could have been part of a number: `5.` or `.5`.
pub(crate) fn dot_ruling(source: Source<'_>, previous: Token, dot: Token, rulings: &mut Rulings) {
    let precedes_digit = source.byte(dot.end()).is_ascii_digit();
    rulings.add_if("dot-in-number", follows_decimal(source, previous, dot) || precedes_digit);
}

/// Whether `piece` touches a decimal integer before it that has no suffix.
pub(crate) fn follows_decimal(source: Source<'_>, previous: Token, piece: Token) -> bool {
    previous.kind() == Kind::Integer
        && previous.end() == piece.start()
        && !source.of(previous).contains(char::is_alphabetic)
}
