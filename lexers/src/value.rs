//! Cooked values.

use std::borrow::Cow;
use std::fmt;

/// What a name or a literal stands for. `Display` gives its text in lexcheck's protocol.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Value<'a> {
    /// A name, or a string with its escapes read. Borrowed when the source spells it out.
    Text(Cow<'a, str>),
    /// A character.
    Char(char),
    /// An integer of zero or more.
    Integer(u128),
    /// An integer below zero. Only SLS has such literals.
    NegativeInteger(i64),
    /// The nearest 64-bit float, which may be infinite.
    Float(f64),
    /// `true` or `false`.
    Boolean(bool),
}

impl<'a> Value<'a> {
    #[inline]
    pub(crate) fn text(text: impl Into<Cow<'a, str>>) -> Self {
        Self::Text(text.into())
    }
}

impl fmt::Display for Value<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Text(text) => text.fmt(f),
            Self::Char(character) => character.fmt(f),
            Self::Integer(integer) => integer.fmt(f),
            Self::NegativeInteger(integer) => integer.fmt(f),
            // `Debug` writes 1e300 with an exponent, where `Display` writes 300 zeros.
            Self::Float(float) => fmt::Debug::fmt(float, f),
            Self::Boolean(boolean) => boolean.fmt(f),
        }
    }
}
