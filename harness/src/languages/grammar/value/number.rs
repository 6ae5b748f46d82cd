//! The value of a number, and its limits.

use num_bigint::{BigInt, Sign};

use super::Cooked;
use crate::base::wording::quote;
use crate::languages::grammar::rule::Code;

/// Changing a number's radix takes more than linear time, so one with more digits gets no value.
const MOST_DIGITS: usize = 4000;
/// Any of those numbers is beyond the range of floats when it is doubled or halved this often.
const FARTHEST_POWER: i64 = 6 * MOST_DIGITS as i64;

#[derive(Debug)]
pub struct Number {
    pub radix: u32,
    /// Whether its kind's values are floats.
    pub is_float: bool,
    pub min: Option<BigInt>,
    pub max: Option<BigInt>,
    pub beyond: Beyond,
}

/// What becomes of a number beyond its limits.
#[derive(Debug)]
pub enum Beyond {
    Error(Option<Code>),
    Kind { kind: String, is_float: bool },
    Wrap,
}

/// A number as it is written.
pub struct Numeral {
    radix: u32,
    is_negative: bool,
    /// The digits on both sides of the point, without leading zeros.
    digits: String,
    /// How many digits follow the point.
    places: i64,
    /// A power of 10, or in radix 16 a power of 2.
    exponent: i64,
    has_point_or_exponent: bool,
}

impl Numeral {
    pub fn read(text: &str, radix: u32) -> Self {
        let marks: &[char] = match radix {
            10 => &['e', 'E'],
            16 => &['p', 'P'],
            _ => &[],
        };
        let (mantissa, exponent) = text.split_once(marks).unwrap_or((text, ""));
        let is_digit = |it: &char| it.is_digit(radix);
        let places = mantissa.split_once('.').map(|(_, it)| it.chars().filter(is_digit).count());
        let power = exponent.chars().filter_map(|it| it.to_digit(10));
        let power = power.fold(0, |power, digit| (power * 10 + i64::from(digit)).min(1 << 40));
        Self {
            radix,
            is_negative: text.starts_with('-'),
            digits: mantissa.chars().filter(is_digit).skip_while(|&it| it == '0').collect(),
            places: places.unwrap_or(0) as i64,
            exponent: if exponent.contains('-') { -power } else { power },
            has_point_or_exponent: places.is_some() || mantissa.len() < text.len(),
        }
    }

    /// Its digits as an integer, with its sign. `None` if they are too many.
    fn mantissa(&self) -> Option<BigInt> {
        if self.digits.len() > MOST_DIGITS {
            return None;
        }
        let size = BigInt::parse_bytes(self.digits.as_bytes(), self.radix).unwrap_or_default();
        Some(if self.is_negative { -size } else { size })
    }

    /// Its exact value, if it is plainly a whole number.
    pub fn whole(&self) -> Option<BigInt> {
        let zeros = if self.radix == 10 { self.exponent - self.places } else { -self.places.abs() };
        let zeros = u32::try_from(zeros).ok().filter(|&it| it as usize <= MOST_DIGITS)?;
        Some(self.mantissa()? * BigInt::from(10).pow(zeros))
    }

    /// The nearest float. It is first spelled exactly in decimal digits, so that it is rounded only once.
    fn float(&self) -> Option<f64> {
        let decimal = if self.radix == 10 {
            format!("0{}e{}", self.digits, self.exponent - self.places)
        } else {
            if self.places > 0 && !self.radix.is_power_of_two() {
                return None;
            }
            let power = self.exponent - self.places * i64::from(self.radix.ilog2());
            let (size, times) = (self.mantissa()?, power.abs().min(FARTHEST_POWER) as u32);
            // Past these sizes every number is 0 or infinite, and spelling it out would only cost time.
            match (size.magnitude(), size.bits() as i64 + power) {
                (size, _) if size.bits() == 0 => "0".to_owned(),
                (_, ..-1100) => "0".to_owned(),
                (_, 1100..) => "inf".to_owned(),
                (size, _) if power >= 0 => (size << times).to_string(),
                (size, _) => {
                    format!("{}e-{times}", size * num_bigint::BigUint::from(5_u8).pow(times))
                }
            }
        };
        let size: f64 = decimal.parse().ok()?;
        Some(if self.is_negative { -size } else { size })
    }

    fn value(&self, is_float: bool) -> Option<String> {
        if is_float || self.has_point_or_exponent {
            self.float().map(|it| format!("{it:?}"))
        } else {
            self.mantissa().map(|it| it.to_string())
        }
    }
}

impl Number {
    /// The limit that `numeral` passes, if it passes one.
    fn passed_limit(&self, numeral: &Numeral) -> Option<&BigInt> {
        let order = |limit: &BigInt| {
            if self.is_float || numeral.has_point_or_exponent {
                return numeral.float()?.partial_cmp(&limit.to_string().parse().ok()?);
            }
            let endless = if numeral.is_negative { Sign::Minus } else { Sign::Plus };
            Some(numeral.mantissa().map_or(endless.cmp(&Sign::NoSign), |it| it.cmp(limit)))
        };
        let too_small = self.min.as_ref().filter(|it| order(it).is_some_and(|it| it.is_lt()));
        too_small.or(self.max.as_ref().filter(|it| order(it).is_some_and(|it| it.is_gt())))
    }

    /// The value of `text`.
    pub fn cook<'g>(&'g self, text: &str, cooked: &mut Cooked<'g>) -> Option<String> {
        let numeral = Numeral::read(text, self.radix);
        let Some(limit) = self.passed_limit(&numeral) else { return numeral.value(self.is_float) };
        match &self.beyond {
            Beyond::Error(code) => {
                let message =
                    || format!("{} is beyond the limit {}", quote(text), quote(limit.to_string()));
                cooked.fault(code.as_ref(), message);
                None
            }
            Beyond::Kind { kind, is_float } => {
                cooked.kind = Some(kind);
                numeral.value(*is_float)
            }
            Beyond::Wrap => {
                let min = self.min.clone().unwrap_or_default();
                let count: BigInt = self.max.as_ref()? - &min + 1;
                let offset = ((numeral.whole()? - &min) % &count + &count) % &count;
                Some((min + offset).to_string())
            }
        }
    }
}
