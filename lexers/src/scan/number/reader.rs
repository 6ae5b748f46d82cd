//! Reads a number part by part. It reads on after a fault, so that a faulty number is one piece.

use super::{Exponent, Number, Numbers, Underscores};
use crate::Kind;
use crate::fault::Fault;
use crate::scan::Source;

/// The number whose first digit is at `start`.
pub(super) fn read(syntax: &Numbers, source: Source<'_>, start: usize) -> Number {
    let mut reader =
        Reader { syntax, source, at: start, fault: None, has_fraction: false, has_exponent: false };
    let radix = reader.prefix();
    let first_digit = reader.at;
    reader.digits(radix, Fault::NoDigits);
    if radix == 10 {
        reader.fraction();
        reader.exponent();
    }
    let digits = first_digit..reader.at;
    let kind = reader.suffix(radix);
    if radix == 10 {
        reader.further_fractions();
    }
    Number { radix, digits, end: reader.at, kind: reader.fault.map_or(Ok(kind), Err) }
}

struct Reader<'a> {
    syntax: &'a Numbers,
    source: Source<'a>,
    at: usize,
    fault: Option<Fault>,
    has_fraction: bool,
    has_exponent: bool,
}

impl Reader<'_> {
    fn peek(&self, ahead: usize) -> u8 {
        self.source.byte(self.at + ahead)
    }

    fn fail(&mut self, fault: Fault) {
        self.fault.get_or_insert(fault);
    }

    /// Takes a base prefix, if there is one, and returns the base.
    fn prefix(&mut self) -> u32 {
        let letter = self.peek(1);
        let lower_case = letter.to_ascii_lowercase();
        let radix = match (self.peek(0), lower_case) {
            (b'0', b'x') => 16,
            (b'0', b'o') if self.syntax.prefixes.contains(&b'o') => 8,
            (b'0', b'b') => 2,
            _ => return 10,
        };
        if !self.syntax.prefixes.contains(&letter) {
            self.fail(Fault::UpperCasePrefix);
        }
        self.at += 2;
        radix
    }

    /// Takes digits and underscores. `if_none` is the fault of finding neither.
    fn digits(&mut self, radix: u32, if_none: Fault) {
        let (start, underscores) = (self.at, self.syntax.underscores);
        let mut after_underscore = false;
        while self.peek(0) == b'_' || char::from(self.peek(0)).is_digit(radix) {
            let is_underscore = self.peek(0) == b'_';
            if is_underscore
                && (self.at == start || after_underscore && underscores == Underscores::Single)
            {
                self.fail(Fault::Underscore);
            }
            after_underscore = is_underscore;
            self.at += 1;
        }
        if self.peek(0).is_ascii_digit() {
            self.fail(Fault::DigitOutsideBase);
        } else if self.at == start {
            self.fail(if_none);
        } else if after_underscore && underscores != Underscores::Trailing {
            self.fail(Fault::Underscore);
        }
    }

    /// Whether a dot that joins the number is next. `1_.5` is one faulty number, unless `1_` is a
    /// good one.
    fn at_joining_dot(&self) -> bool {
        let before = self.source.byte(self.at - 1);
        self.peek(0) == b'.'
            && self.peek(1).is_ascii_digit()
            && (before.is_ascii_digit()
                || before == b'_' && self.syntax.underscores != Underscores::Trailing)
    }

    fn fraction(&mut self) {
        if self.at_joining_dot() {
            self.has_fraction = true;
            self.at += 1;
            self.digits(10, Fault::NoDigits);
        }
    }

    fn exponent(&mut self) {
        if !matches!(self.peek(0), b'e' | b'E') {
            return;
        }
        if self.syntax.exponent == Exponent::Never {
            return self.fail(Fault::Exponent);
        }
        self.has_exponent = true;
        self.at += if matches!(self.peek(1), b'+' | b'-') { 2 } else { 1 };
        let start = self.at;
        self.digits(10, Fault::EmptyExponent);
        if self.syntax.exponent == Exponent::Digits
            && self.source.slice(start..self.at).contains('_')
        {
            self.fail(Fault::ExponentUnderscore);
        }
    }

    /// Takes the identifier characters that follow, and returns the number's kind.
    fn suffix(&mut self, radix: u32) -> Kind {
        let end = self.source.skip_word(self.at, self.syntax.continues_word);
        let word = self.source.slice(self.at..end);
        let suffix = word.trim_end_matches('_');
        self.at = end;
        let is_float = self.has_fraction || self.has_exponent;
        let has_float_suffix = radix == 10 && self.syntax.float_suffixes.contains(&suffix);
        let has_integer_suffix = !is_float && self.syntax.integer_suffixes.contains(&suffix);
        if !(suffix.is_empty() || has_float_suffix || has_integer_suffix) {
            self.fail(Fault::IntoWord);
        } else if suffix != word {
            self.fail(Fault::Underscore);
        }
        if is_float || has_float_suffix { Kind::Float } else { Kind::Integer }
    }

    /// Takes the `.3` of `1.2.3` where that is an error, and the `.5` of `1a2.5`.
    fn further_fractions(&mut self) {
        while self.at_joining_dot() {
            let lacks_fraction = self.fault.is_some() && !self.has_fraction && !self.has_exponent;
            if !lacks_fraction && !self.syntax.rejects_second_dot {
                break;
            }
            self.fail(if self.has_exponent { Fault::FractionalExponent } else { Fault::SecondDot });
            self.fraction();
            self.exponent();
            self.suffix(10);
        }
    }
}
