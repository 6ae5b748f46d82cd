//! The kinds of token and trivia.

use crate::token::packable;

packable! {
    /// What a piece of the input is. Each language uses some of the kinds.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    #[non_exhaustive]
    pub enum Kind {
        /// A name.
        Identifier,
        /// A word that the language keeps for itself.
        Keyword,
        /// An integer literal.
        Integer,
        /// A floating-point literal.
        Float,
        /// A whole string literal.
        String,
        /// A character literal.
        Char,
        /// `true` or `false` in Vibefun and SLS.
        Boolean,
        /// An operator.
        Operator,
        /// A bracket or separator.
        Punctuation,
        /// A line break in Vibefun and Cursive.
        Newline,
        /// Concerto: a string up to its first interpolation, `"a${`.
        StringStart,
        /// Concerto: the text between two interpolations, `}b${`.
        StringMiddle,
        /// Concerto: a string after its last interpolation, `}c"`.
        StringEnd,
        /// SLS: `::name`.
        IdentifierLiteral,
        /// SLS: `:name`.
        Annotation,
        /// Prototypical: `+=` and the like.
        CompoundAssignment,
        /// Prototypical: `<=` and the like.
        Comparison,
        /// Prototypical: `->`.
        Insert,
        /// Prototypical: `true`.
        True,
        /// Prototypical: `false`.
        False,
        /// Prototypical: `null`.
        Null,
        /// Prototypical: a run of digits.
        Number,
        /// Prototypical: a character that no rule takes. It is no error.
        Unknown,
        /// The empty token at the end of the input.
        Eof,
        /// Trivia: faulty text, which has diagnostics.
        Rejected,
        /// Trivia: space between tokens.
        Whitespace,
        /// Trivia: a comment. In Cursive, one line of a block comment.
        Comment,
        /// Trivia: one line of documentation.
        DocComment,
        /// Trivia: an SLS `#` line.
        Directive,
        /// Trivia: U+FEFF at the start of the input.
        ByteOrderMark,
    }
}

impl Kind {
    /// Whether a parser never sees pieces of this kind.
    #[inline]
    pub const fn is_trivia(self) -> bool {
        self.is_layout() || matches!(self, Self::Rejected)
    }

    /// Trivia that is no error.
    #[inline]
    pub(crate) const fn is_layout(self) -> bool {
        matches!(
            self,
            Self::Whitespace
                | Self::Comment
                | Self::DocComment
                | Self::Directive
                | Self::ByteOrderMark
        )
    }

    pub(crate) const fn name(self) -> &'static str {
        match self {
            Self::Identifier => "identifier",
            Self::Keyword => "keyword",
            Self::Integer => "integer",
            Self::Float => "float",
            Self::String => "string",
            Self::Char => "char",
            Self::Boolean => "boolean",
            Self::Operator => "operator",
            Self::Punctuation => "punctuation",
            Self::Newline => "newline",
            Self::StringStart => "string_start",
            Self::StringMiddle => "string_middle",
            Self::StringEnd => "string_end",
            Self::IdentifierLiteral => "identifier_literal",
            Self::Annotation => "annotation",
            Self::CompoundAssignment => "compound assignment",
            Self::Comparison => "comparison",
            Self::Insert => "insert",
            Self::True => "true",
            Self::False => "false",
            Self::Null => "null",
            Self::Number => "number",
            Self::Unknown => "unknown",
            Self::Eof => "eof",
            Self::Rejected => "rejected",
            Self::Whitespace => "whitespace",
            Self::Comment => "comment",
            Self::DocComment => "doc_comment",
            Self::Directive => "directive",
            Self::ByteOrderMark => "byte_order_mark",
        }
    }
}
