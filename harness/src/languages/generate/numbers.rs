//! Generates integers and floats.
//!
//! The value is chosen first and then spelled, so it is never worked out from the literal's text.

use super::choices::Choices;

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

/// Floats that just overflow and just underflow. Most of the specs leave these to a ruling.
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
pub(super) fn magnitude(choices: &mut Choices<'_>, max: u128) -> u128 {
    match choices.below(16) {
        choice @ 0..=5 => [0, 1, 2, 7, 10, 42][choice],
        6..=9 => choices.up_to(255),
        10 | 11 => choices.up_to(0xFFFF),
        12 | 13 => {
            let power: u128 = 1 << choices.pick(&[7, 8, 15, 16, 31, 32, 53, 63, 64, 127]);
            (power - 1 + choices.up_to(2)).min(max)
        }
        14 => max - choices.up_to(1),
        _ => choices.up_to(max),
    }
}

impl Numbers {
    /// Spells `magnitude` in `base`.
    pub(super) fn integer(&self, choices: &mut Choices<'_>, base: Base, magnitude: u128) -> String {
        let (prefix, radix) = base;
        let style = choices.below(16);
        let mut digits = match radix {
            2 => format!("{magnitude:b}"),
            8 => format!("{magnitude:o}"),
            16 if style.is_multiple_of(2) => format!("{magnitude:x}"),
            16 => format!("{magnitude:X}"),
            _ => magnitude.to_string(),
        };
        if style >= 14 && (self.leading_zeros || radix != 10) {
            digits.insert_str(0, &"0".repeat(choices.pick(&[1, 2, 3, 130])));
        }
        prefix.to_owned() + &separate(choices, &digits, self.separators)
    }

    /// An integer of a language that sets no limit. By a ruling, 2^128 or more has no value.
    pub(super) fn unbounded_integer(
        &self,
        choices: &mut Choices<'_>,
        base: Base,
    ) -> (String, Option<String>) {
        if choices.ruled_one_in(8) {
            // The appended `0` multiplies by the radix, which takes the first of these two
            // numbers to 2^128 or just past it, and the second far beyond.
            let lead = choices.pick(&[u128::MAX / u128::from(base.1) + 1, u128::MAX]);
            return (self.integer(choices, base, lead) + "0", None);
        }
        let magnitude = magnitude(choices, u128::MAX);
        (self.integer(choices, base, magnitude), Some(magnitude.to_string()))
    }

    /// A float's spelling and the float nearest to it.
    pub(super) fn float(&self, choices: &mut Choices<'_>) -> (String, f64) {
        let shape = choices.below(8);
        let (whole, mut fraction, exponent) = if shape == 7 {
            let (whole, fraction, exponent) =
                choices.pick_or_ruled(EDGE_FLOATS, FLOATS_OUT_OF_RANGE);
            (whole.to_owned(), fraction.to_owned(), Some(exponent))
        } else {
            let whole = magnitude(choices, u64::MAX.into()).to_string();
            let fraction = format!("{:01$}", choices.below(256), 1 + shape % 3);
            (whole, fraction, (shape >= 4).then(|| choices.below(61) as i32 - 30))
        };
        let exponent = exponent.filter(|_| !self.exponents.is_empty());

        let mut spelling = separate(choices, &whole, self.separators);
        if shape == 6 && exponent.is_some() && self.bare_exponents {
            fraction = "0".to_owned();
        } else {
            spelling = spelling + "." + &separate(choices, &fraction, self.separators);
        }
        if let Some(exponent) = exponent {
            let marker = choices.pick(self.exponents);
            spelling += &if exponent < 0 { format!("{}-", &marker[..1]) } else { marker.into() };
            let digits = format!("{:01$}", exponent.unsigned_abs(), 1 + choices.below(3));
            spelling += &separate(choices, &digits, self.exponent_separators);
        }
        let decimal = format!("{whole}.{fraction}e{}", exponent.unwrap_or(0));
        (spelling, decimal.parse().expect("digits, a dot, digits and an exponent make a float"))
    }
}

/// Sometimes splits `digits` into groups.
fn separate(choices: &mut Choices<'_>, digits: &str, separators: &[&str]) -> String {
    if digits.len() < 2 || separators.is_empty() {
        return digits.to_owned();
    }
    let group @ 1..=4 = choices.below(10) else { return digits.to_owned() };
    let separator = choices.pick(separators);
    let mut grouped = String::new();
    for (index, digit) in digits.char_indices() {
        if index > 0 && (digits.len() - index).is_multiple_of(group) {
            grouped.push_str(separator);
        }
        grouped.push(digit);
    }
    grouped
}
