//! Sixteen bytes, classified at once.
//!
//! A loop over single bytes ends at a place that the processor cannot predict. Most words, gaps and
//! strings fit one window, and so are measured without a branch.

use std::ops::RangeInclusive;

use wide::u8x16;

/// Which bytes of a window belong to a class. Combine them with `|`, `&` and `!`.
pub(crate) type Marks = u8x16;

/// Consecutive bytes of a source.
#[derive(Clone, Copy)]
pub(crate) struct Window(u8x16);

impl Window {
    pub const LEN: usize = 16;

    #[inline]
    pub fn new(bytes: [u8; Self::LEN]) -> Self {
        Self(u8x16::from_array(bytes))
    }

    /// How many bytes at the start `belong`, unless all do.
    #[inline(always)]
    pub fn run(self, belong: impl Fn(Self) -> Marks) -> Option<usize> {
        let others = (!belong(self)).to_bitmask();
        (others != 0).then(|| others.trailing_zeros() as usize)
    }

    #[inline]
    pub fn any_of<const N: usize>(self, bytes: &[u8; N]) -> Marks {
        bytes.iter().fold(Marks::ZERO, |marks, &byte| marks | self.0.simd_eq(u8x16::splat(byte)))
    }

    #[inline]
    pub fn within(self, range: RangeInclusive<u8>) -> Marks {
        (self.0 - u8x16::splat(*range.start())).simd_le(u8x16::splat(range.end() - range.start()))
    }

    /// `[0-9]`
    #[inline]
    pub fn digits(self) -> Marks {
        self.within(b'0'..=b'9')
    }

    /// `[a-zA-Z0-9_]`
    #[inline]
    pub fn word_bytes(self) -> Marks {
        let lower_case = Self(self.0 | u8x16::splat(b'a' - b'A'));
        lower_case.within(b'a'..=b'z') | self.digits() | self.any_of(b"_")
    }

    /// Space, tab, LF and CR.
    #[inline]
    pub fn blanks_and_breaks(self) -> Marks {
        self.any_of(b" \t\n\r")
    }
}
