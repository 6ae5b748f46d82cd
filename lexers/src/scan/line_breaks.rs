//! Where lines end.

use super::Source;
use crate::{Kind, Token};

/// What ends a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum LineBreaks {
    /// LF and CRLF.
    Lf,
    /// LF, CRLF and a lone CR.
    Any,
}

impl LineBreaks {
    /// The length of the line break at an offset, or 0.
    #[inline]
    pub fn len_at(self, bytes: &[u8], at: usize) -> usize {
        match bytes.get(at..) {
            Some([b'\n', ..]) => 1,
            Some([b'\r', b'\n', ..]) => 2,
            Some([b'\r', ..]) if self == Self::Any => 1,
            _ => 0,
        }
    }

    /// The offset of the first line break from `at` on, or the end of input.
    #[inline]
    pub fn line_end(self, bytes: &[u8], at: usize) -> usize {
        let rest = &bytes[at..];
        let length = match self {
            Self::Lf => {
                memchr::memchr(b'\n', rest).map(|lf| lf - usize::from(rest[..lf].ends_with(b"\r")))
            }
            Self::Any => memchr::memchr2(b'\n', b'\r', rest),
        };
        at + length.unwrap_or(rest.len())
    }

    /// The start of the line after the one that holds `at`.
    #[inline]
    pub fn next_line(self, bytes: &[u8], at: usize) -> Option<usize> {
        let end = self.line_end(bytes, at);
        (end < bytes.len()).then(|| end + self.len_at(bytes, end))
    }

    /// The start of the line that holds `at`.
    pub fn line_start(self, bytes: &[u8], at: usize) -> usize {
        // The last byte of a line break is itself a break of one byte.
        (0..at).rfind(|&before| self.len_at(bytes, before) == 1).map_or(0, |last| last + 1)
    }

    /// The token for the line break at `start`.
    #[inline]
    pub fn newline(self, source: Source<'_>, start: usize) -> Token {
        Token::new(Kind::Newline, start..start + self.len_at(source.bytes(), start))
    }

    /// A piece that takes the rest of its line.
    #[inline]
    pub fn rest_of_line(self, kind: Kind, source: Source<'_>, start: usize) -> Token {
        Token::new(kind, start..self.line_end(source.bytes(), start))
    }
}
