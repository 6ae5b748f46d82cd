//! How single fields of a token or diagnostic are spelt in JSON.

use std::borrow::Cow;
use std::sync::OnceLock;

use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::value::RawValue;

use crate::base::wording::quote;

/// A string, or a number or boolean with every digit as it was written.
struct Scalar(String);

impl<'de> Deserialize<'de> for Scalar {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let raw = <&RawValue>::deserialize(deserializer)?.get();
        match raw.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
            Some(plain) if !plain.contains('\\') => Ok(Self(plain.to_owned())),
            // Half of a surrogate pair is not text, so its escape is kept as it was written.
            // That gives a wrong value, which says more than a reply that cannot be read.
            Some(escaped) => Ok(Self(serde_json::from_str(raw).unwrap_or_else(|_| escaped.into()))),
            None if raw.starts_with(['[', '{', 'n']) => {
                Err(D::Error::custom(format!("expected a string, found {}", quote(raw))))
            }
            None => Ok(Self(raw.to_owned())),
        }
    }
}

pub fn text<'de, D: Deserializer<'de>, T: From<String>>(field: D) -> Result<T, D::Error> {
    Scalar::deserialize(field).map(|scalar| scalar.0.into())
}

/// A token's kind. A lexer has few, so each is kept once and for all, and not allocated for every token.
/// One that finds its place taken is allocated after all, which bounds what is kept.
pub fn shared(kind: &str) -> Cow<'static, str> {
    static KINDS: [OnceLock<Box<str>>; 1021] = [const { OnceLock::new() }; _];
    if kind.len() <= 64 {
        let hash =
            kind.bytes().fold(0, |hash: usize, byte| hash.wrapping_mul(131) ^ usize::from(byte));
        let kept = &**KINDS[hash % KINDS.len()].get_or_init(|| kind.into());
        if kept == kind {
            return Cow::Borrowed(kept);
        }
    }
    Cow::Owned(kind.to_owned())
}

pub fn optional_text<'de, D: Deserializer<'de>, T: From<String>>(
    field: D,
) -> Result<Option<T>, D::Error> {
    Ok(Option::<Scalar>::deserialize(field)?.map(|scalar| scalar.0.into()))
}

/// An offset, a line or a column: a whole number in any spelling, such as `3`, `3.0` or `3e0`.
///
/// A negative number is a wrong answer and not a broken reply. It is kept in two's complement, where
/// it lies past the end of any source, and [`signed`] gives it back for a message.
pub fn number<'de, D: Deserializer<'de>>(field: D) -> Result<Option<usize>, D::Error> {
    let Some(number) = Option::<serde_json::Number>::deserialize(field)? else { return Ok(None) };
    if let Some(plain) = number.as_u64() {
        return Ok(Some(plain.min(isize::MAX as u64) as usize));
    }
    let whole = number.as_f64().filter(|float| float.fract() == 0.0);
    let whole = whole
        .ok_or_else(|| D::Error::custom(format!("expected a whole number, found {number}")))?;
    Ok(Some((whole as isize).cast_unsigned()))
}

/// A number that [`number`] read, as the lexer meant it.
pub fn signed(number: usize) -> isize {
    number.cast_signed()
}

/// A list, where `null` is the same as an empty one.
pub fn list<'de, D: Deserializer<'de>, T: Deserialize<'de>>(field: D) -> Result<Vec<T>, D::Error> {
    Ok(Option::deserialize(field)?.unwrap_or_default())
}

/// `"error"` or `"warning"`, for the flag that says whether a diagnostic is a warning.
pub mod severity {
    use super::*;

    #[derive(Serialize, Deserialize, PartialEq)]
    #[serde(rename_all = "lowercase")]
    enum Severity {
        Error,
        Warning,
    }

    pub fn serialize<S: Serializer>(is_warning: &bool, out: S) -> Result<S::Ok, S::Error> {
        if *is_warning { Severity::Warning } else { Severity::Error }.serialize(out)
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(field: D) -> Result<bool, D::Error> {
        Ok(Option::deserialize(field)? == Some(Severity::Warning))
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_kind_keeps_its_text_when_there_are_too_many_to_share() {
        for kind in (0..3000).map(|number| format!("kind {number}")).chain(["k".repeat(65)]) {
            assert_eq!(super::shared(&kind), kind);
        }
    }
}
