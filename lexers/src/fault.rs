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
        /// `\q`
        UnknownEscape,
        /// A backslash at the end of a line of a multi-line string.
        EscapedLineBreak,
        /// `\x4`, `\u{12`
        IncompleteEscape,
        /// `\u{0000041}`
        LongEscape,
        /// `\u{D800}`
        SurrogateEscape,
        /// `\u{110000}`
        OutOfRangeEscape,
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
        /// `0o7`, in a language that says that it has no octal.
        Octal,
        /// `0o` with no octal digit after it, in such a language.
        EmptyOctal,
    }
}

impl Fault {
    /// Whether it is one escape's fault. A literal that is otherwise sound has that of its first.
    pub fn is_escape(self) -> bool {
        matches!(
            self,
            Self::UnknownEscape
                | Self::EscapedLineBreak
                | Self::IncompleteEscape
                | Self::LongEscape
                | Self::SurrogateEscape
                | Self::OutOfRangeEscape
        )
    }

    /// Whether the piece is a literal that may hold bad escapes.
    pub fn is_in_literal(self) -> bool {
        self.is_escape()
            || matches!(
                self,
                Self::CutString | Self::UnclosedString | Self::LongChar | Self::UnclosedChar
            )
    }
}
