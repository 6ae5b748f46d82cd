//! Compares cooked values: what a literal or a name stands for, such as 255 for `0xFF`.
//!
//! Values travel as text, and lexers spell the same number in different ways. So each kind has a value
//! type, which says when two spellings are the same value.

/// How the values of a kind compare.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ValueType {
    Text,
    /// As text. A case that gives no value expects the token's own text.
    Lexeme,
    /// As numbers, of any size.
    Integer,
    /// By the 64 bits that they parse to.
    Float,
    /// An integer in a language whose numbers are 64-bit floats: right if exact, or if it is the
    /// nearest float.
    Double,
}

impl ValueType {
    pub const NAMES: &[(&str, Self)] = &[
        ("text", Self::Text),
        ("lexeme", Self::Lexeme),
        ("integer", Self::Integer),
        ("float", Self::Float),
        ("double", Self::Double),
    ];

    pub fn name(self) -> &'static str {
        Self::NAMES[self as usize].0
    }

    pub fn same(self, a: &str, b: &str) -> bool {
        a == b
            || match self {
                Self::Text | Self::Lexeme => false,
                Self::Integer => decimal(a).is_some_and(|a| Some(a) == decimal(b)),
                Self::Float => bits(a).is_some_and(|a| Some(a) == bits(b)),
                Self::Double => Self::Integer.same(a, b) || Self::Float.same(a, b),
            }
    }

    /// Why `value` cannot be of this type.
    pub fn fault(self, value: &str) -> Option<&'static str> {
        match self {
            Self::Integer | Self::Double if decimal(value).is_none() => {
                Some("no integer in decimal digits")
            }
            Self::Float if bits(value).is_none() => Some("no float"),
            _ => None,
        }
    }
}

fn bits(text: &str) -> Option<u64> {
    text.parse().ok().map(f64::to_bits)
}

/// One form for every spelling of an integer: whether it is negative, its digits without leading
/// and trailing zeros, and the number of trailing zeros. `1500` and `1.5e+3` both give `(false, "15", 2)`.
fn decimal(text: &str) -> Option<(bool, String, i64)> {
    let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
    let (mantissa, exponent) = unsigned.split_once(['e', 'E']).unwrap_or((unsigned, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits = format!("{whole}{fraction}");
    if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    let leading = digits.trim_end_matches('0');
    let zeros =
        i64::from(exponent.parse::<i32>().ok()?) + whole.len() as i64 - leading.len() as i64;
    match leading.trim_start_matches('0') {
        "" => Some((false, String::new(), 0)),
        digits => (zeros >= 0).then(|| (text.starts_with('-'), digits.to_owned(), zeros)),
    }
}

#[cfg(test)]
mod tests {
    use super::ValueType::{Double, Float, Integer, Text};

    #[test]
    fn integers_compare_as_numbers_of_any_size() {
        for (a, b) in
            [("15", "015"), ("0", "-0"), ("1500", "1.5e+3"), ("7", "7.0"), ("-10", "-1e1")]
        {
            assert!(Integer.same(a, b), "{a} {b}");
        }
        let unequal =
            [("9007199254740993", "9007199254740992"), ("1", "-1"), ("1", "10"), ("15", "0xF")];
        for (a, b) in unequal.into_iter().chain([("1", "1.5"), ("0", ""), ("x", "y")]) {
            assert!(!Integer.same(a, b), "{a} {b}");
        }
    }

    #[test]
    fn a_double_is_right_when_exact_or_nearest() {
        let most = u128::MAX.to_string();
        for nearest in [&most, "3.402823669209385e+38", "340282366920938463463374607431768211456"] {
            assert!(Double.same(&most, nearest), "{nearest}");
        }
        assert!(Double.same("9007199254740993", "9007199254740992") && Double.same("0", "-0"));
        assert!(!Double.same("9007199254740993", "9007199254740994") && !Double.same("1", "1.5"));
    }

    #[test]
    fn a_value_must_fit_its_type() {
        assert_eq!([Integer, Double, Float, Text].map(|it| it.fault("12")), [None; 4]);
        assert_eq!(
            [Integer, Double, Float, Text].map(|it| it.fault("1.5").is_some()),
            [true, true, false, false]
        );
        assert_eq!(Float.fault("x"), Some("no float"));
        assert_eq!([Integer, Double].map(super::ValueType::name), ["integer", "double"]);
    }

    #[test]
    fn floats_compare_by_their_bits() {
        assert!(
            Float.same("1e3", "1000.0")
                && Float.same("inf", "Infinity")
                && Float.same("inf", "1e999")
        );
        assert!(!Float.same("0.0", "-0.0") && !Float.same("0.1", "0.10000000149011612"));
        assert!(!Text.same("1", "1.0"));
    }
}
