//! Integers and floats.

use super::Value;
use super::dice::Dice;

/// A base prefix and its radix.
pub(super) type Base = (&'static str, u32);

/// Decimal (twice as likely), hexadecimal, binary and octal.
pub(super) const BASES: &[Base] = &[("", 10), ("", 10), ("0x", 16), ("0b", 2), ("0o", 8)];

/// Whole part, fraction and exponent at the edges of 64-bit floats: the largest, the
/// smallest, and decimals that are hard to round.
const EDGE_FLOATS: &[(&str, &str, i32)] = &[
    ("1", "7976931348623157", 308),
    ("4", "9", -324),
    ("2", "2250738585072011", -308),
    ("9007199254740993", "0", 0),
    ("9007199254740993", "00000000000000000001", 0),
    ("0", "30000000000000004", 0),
    ("0", "0", 99999),
];

/// The first to overflow and to underflow, which most of the specs leave to a ruling.
const FLOATS_OUT_OF_RANGE: &[(&str, &str, i32)] = &[("1", "8", 308), ("2", "4", -324)];

/// How a number may be spelled.
pub(super) struct Numbers {
    /// What may stand between two digits.
    pub separators: &'static [&'static str],
    /// What may stand between two digits of an exponent.
    pub exponent_separators: &'static [&'static str],
    /// The markers of a positive exponent; none if floats have no exponent.
    pub exponents: &'static [&'static str],
    /// Whether an exponent makes a float without a fraction.
    pub bare_exponents: bool,
    pub leading_zeros: bool,
}

/// A magnitude in `0..=max`: small, next to a power of two, or anywhere.
pub(super) fn magnitude(dice: &mut Dice<'_>, max: u128) -> u128 {
    match dice.below(16) {
        roll @ 0..=5 => [0, 1, 2, 7, 10, 42][roll],
        6..=9 => dice.wide(255),
        10 | 11 => dice.wide(0xFFFF),
        12 | 13 => {
            let power: u128 = 1 << dice.pick(&[7, 8, 15, 16, 31, 32, 53, 63, 64, 127]);
            (power - 1 + dice.wide(2)).min(max)
        }
        14 => max - dice.wide(1),
        _ => dice.wide(max),
    }
}

impl Numbers {
    /// Spells `magnitude` in `base`.
    pub(super) fn integer(&self, dice: &mut Dice<'_>, base: Base, magnitude: u128) -> String {
        let (prefix, radix) = base;
        let style = dice.below(16);
        let mut digits = match radix {
            2 => format!("{magnitude:b}"),
            8 => format!("{magnitude:o}"),
            16 if style.is_multiple_of(2) => format!("{magnitude:x}"),
            16 => format!("{magnitude:X}"),
            _ => magnitude.to_string(),
        };
        if style >= 14 && (self.leading_zeros || radix != 10) {
            digits.insert_str(0, &"0".repeat(dice.pick(&[1, 2, 3, 130])));
        }
        prefix.to_owned() + &separate(dice, &digits, self.separators)
    }

    /// An integer of a language that sets no limit. By a ruling, 2^128 or more has no value.
    pub(super) fn unbounded_integer(
        &self,
        dice: &mut Dice<'_>,
        base: Base,
    ) -> (String, Option<Value>) {
        if dice.dares(8) {
            // One more digit multiplies by the radix: the first lands on or just past 2^128.
            let lead = dice.pick(&[u128::MAX / u128::from(base.1) + 1, u128::MAX]);
            return (self.integer(dice, base, lead) + "0", None);
        }
        let magnitude = magnitude(dice, u128::MAX);
        (self.integer(dice, base, magnitude), Some(Value::Text(magnitude.to_string())))
    }

    /// A float's spelling and the float nearest to it.
    pub(super) fn float(&self, dice: &mut Dice<'_>) -> (String, f64) {
        let shape = dice.below(8);
        let (whole, mut fraction, exponent) = if shape == 7 {
            let (whole, fraction, exponent) = dice.pick_or_dare(EDGE_FLOATS, FLOATS_OUT_OF_RANGE);
            (whole.to_owned(), fraction.to_owned(), Some(exponent))
        } else {
            let whole = magnitude(dice, u64::MAX.into()).to_string();
            let fraction = format!("{:01$}", dice.below(256), 1 + shape % 3);
            (whole, fraction, (shape >= 4).then(|| dice.below(61) as i32 - 30))
        };
        let exponent = exponent.filter(|_| !self.exponents.is_empty());

        let mut spelling = separate(dice, &whole, self.separators);
        if shape == 6 && exponent.is_some() && self.bare_exponents {
            fraction = "0".to_owned();
        } else {
            spelling = spelling + "." + &separate(dice, &fraction, self.separators);
        }
        if let Some(exponent) = exponent {
            let marker = dice.pick(self.exponents);
            spelling += &if exponent < 0 { format!("{}-", &marker[..1]) } else { marker.into() };
            let digits = format!("{:01$}", exponent.unsigned_abs(), 1 + dice.below(3));
            spelling += &separate(dice, &digits, self.exponent_separators);
        }
        let decimal = format!("{whole}.{fraction}e{}", exponent.unwrap_or(0));
        (spelling, decimal.parse().expect("digits, a dot, digits and an exponent make a float"))
    }
}

impl From<f64> for Value {
    fn from(float: f64) -> Self {
        Self::Float(float.to_bits())
    }
}

/// Sometimes splits `digits` into groups.
fn separate(dice: &mut Dice<'_>, digits: &str, separators: &[&str]) -> String {
    if digits.len() < 2 || separators.is_empty() {
        return digits.to_owned();
    }
    let group @ 1..=4 = dice.below(10) else { return digits.to_owned() };
    let separator = dice.pick(separators);
    let mut grouped = String::new();
    for (index, digit) in digits.char_indices() {
        if index > 0 && (digits.len() - index).is_multiple_of(group) {
            grouped.push_str(separator);
        }
        grouped.push(digit);
    }
    grouped
}
