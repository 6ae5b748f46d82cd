//! Everything that can be wrong with a source.

use crate::token::packable;

packable! {
    /// Why a piece has diagnostics, or what one diagnostic is about.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    pub(crate) enum Fault {
        TooLarge,
        NotUtf8,
        /// Cursive's warning.
        LeadingMark,
        /// Cursive: U+FEFF past the start, or a control character where none may stand.
        ForbiddenCharacter,
        StrayCharacter,
        UnclosedComment,
        /// A line break ended a one-line string.
        CutString,
        /// The input ended inside a string.
        UnclosedString,
        /// The input ended inside a string in which a backslash is never at fault.
        UnclosedRawString,
        /// The input ended inside `${...}`.
        UnclosedInterpolation,
        /// A literal whose only faults are its escapes.
        BadEscapes,
        EmptyChar,
        LongChar,
        UnclosedChar,
        IntegerOverflow,
        ReservedWord,
        KeywordAsName,
        NonXidWord,
        ExpectedName,
        /// `0XF`
        UpperCasePrefix,
        /// `0x`
        NoDigits,
        /// `0b12`
        DigitOutsideBase,
        /// `1_`
        Underscore,
        /// `1e1_0`, where an exponent takes none.
        ExponentUnderscore,
        /// `1e+`
        EmptyExponent,
        /// `1e5`, in a language without exponents.
        Exponent,
        /// `1.2.3`
        SecondDot,
        /// `1e2.5`
        FractionalExponent,
        /// `12ab`
        IntoWord,
    }
}

impl Fault {
    /// Whether the piece is a literal that may hold bad escapes.
    #[inline]
    pub fn is_in_literal(self) -> bool {
        matches!(
            self,
            Self::CutString
                | Self::UnclosedString
                | Self::BadEscapes
                | Self::EmptyChar
                | Self::LongChar
                | Self::UnclosedChar
        )
    }
}

/// What is wrong with an escape.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum EscapeFault {
    /// `\q`
    Unknown,
    /// A backslash at the end of a line of a multi-line string.
    LineBreak,
    /// `\x4`, `\u{12`
    Incomplete,
    /// `\u{0000041}`
    TooLong,
    /// `\u{D800}`
    Surrogate,
    /// `\u{110000}`
    OutOfRange,
}
