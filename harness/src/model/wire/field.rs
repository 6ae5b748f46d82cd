//! How single fields of a token or diagnostic are spelt in JSON.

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

pub fn optional_text<'de, D: Deserializer<'de>, T: From<String>>(
    field: D,
) -> Result<Option<T>, D::Error> {
    Ok(Option::<Scalar>::deserialize(field)?.map(|scalar| scalar.0.into()))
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
