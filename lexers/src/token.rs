//! Tokens.

use std::fmt;
use std::ops::Range;

use crate::Kind;
use crate::fault::Fault;

/// Declares an enum that a token can hold as a byte: `ALL[variant as usize]` is the variant.
macro_rules! packable {
    ($(#[$attribute:meta])* $visibility:vis enum $name:ident { $($(#[$doc:meta])* $variant:ident,)* }) => {
        $(#[$attribute])*
        $visibility enum $name {
            $($(#[$doc])* $variant,)*
        }

        impl $name {
            pub(crate) const ALL: &[Self] = &[$(Self::$variant),*];
        }
    };
}
pub(crate) use packable;

/// A piece of the input: a token proper, or trivia.
///
/// Offsets count bytes of the original input. A token means something only to a
/// [`Lexer`](crate::Lexer) for the same language and source; another may panic on it.
// Two integers travel in registers. Five fields would go through memory, at twice the cost a token.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Token {
    /// From the low bits up: the start (32) and the end (32).
    span: u64,
    /// From the low bits up: the kind (8), the fault plus one (24), and the distance back to the
    /// opening (32).
    details: u64,
}

const _: () = assert!(size_of::<Token>() <= 16);

impl Token {
    #[inline]
    pub(crate) fn new(kind: Kind, span: Range<usize>) -> Self {
        Self {
            span: u64::from(span.start as u32) + ((span.end as u64) << 32),
            details: kind as u64,
        }
    }

    #[inline]
    pub(crate) fn rejected(fault: Fault, span: Range<usize>) -> Self {
        Self::new(Kind::Rejected, span).with_fault(fault)
    }

    /// Gives a fault to a piece that has none.
    #[inline]
    pub(crate) fn with_fault(self, fault: Fault) -> Self {
        Self { details: self.details + ((fault as u64 + 1) << 8), ..self }
    }

    /// Takes in the sign just before a number.
    #[inline]
    pub(crate) fn with_sign(self) -> Self {
        Self { span: self.span - 1, ..self }
    }

    /// Marks this as a piece of the string or comment that opens at `opening`.
    #[inline]
    pub(crate) fn part_of(self, opening: usize) -> Self {
        Self { details: self.details + (((self.start() - opening) as u64) << 32), ..self }
    }

    /// What the piece is.
    #[inline]
    pub const fn kind(self) -> Kind {
        Kind::ALL[self.details as u8 as usize]
    }

    /// The offset of the first byte.
    #[inline]
    pub const fn start(self) -> usize {
        self.span as u32 as usize
    }

    /// The offset just past the last byte.
    #[inline]
    pub const fn end(self) -> usize {
        (self.span >> 32) as usize
    }

    /// `start()..end()`.
    #[inline]
    pub const fn span(self) -> Range<usize> {
        self.start()..self.end()
    }

    #[inline]
    pub(crate) fn fault(self) -> Option<Fault> {
        (self.details as u32 >> 8).checked_sub(1).map(|index| Fault::ALL[index as usize])
    }

    /// Where the string or comment that this is a piece of opens; otherwise its own start.
    pub(crate) const fn opening(self) -> usize {
        self.start() - (self.details >> 32) as usize
    }

    /// Whether this is a later piece of a string or comment.
    pub(crate) const fn is_continuation(self) -> bool {
        self.opening() < self.start()
    }
}

impl fmt::Debug for Token {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?} at {:?}", self.kind(), self.span())
    }
}
