//! Turns a lexer's offsets into byte offsets.
//!
//! Lexers count in bytes, characters or UTF-16 units, and some count a source that they have already
//! cleaned up. In `é😀x`, the `x` is at 6, 2 or 3. Everything after the judge's first step uses bytes.

use super::{BOM, Counting, Unit};
use crate::base::wording::floor_boundary;

/// Where one of a lexer's offsets falls.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Landing {
    /// On the boundary of a character, at this byte.
    At(usize),
    /// Inside the character that starts here.
    Inside(usize),
    /// Past the end of the source.
    Beyond,
}

/// Turns a lexer's offsets into bytes of one source.
pub struct Offsets<'a> {
    source: &'a [u8],
    base: usize,
    /// Where each of the lexer's offsets falls. It is empty if they need no converting.
    table: Vec<Landing>,
}

impl<'a> Offsets<'a> {
    pub fn new(source: &'a [u8], counting: &Counting) -> Self {
        let skipped = if counting.strips_bom && source.starts_with(BOM) { BOM.len() } else { 0 };
        let folds = counting.folds_crlf && memchr::memchr(b'\r', source).is_some();
        let mut table = Vec::new();
        if skipped > 0 || folds || (counting.unit != Unit::Bytes && !source.is_ascii()) {
            for (at, &byte) in source.iter().enumerate().skip(skipped) {
                if !(folds && source[..=at].ends_with(b"\r\n")) {
                    let places = [Self::landing_of_byte(source, at), Landing::Inside(at)];
                    table.extend(&places[..counting.unit.weight(byte)]);
                }
            }
            table.push(Landing::At(source.len()));
        }
        Self { source, base: counting.offset_base, table }
    }

    fn landing_of_byte(source: &[u8], at: usize) -> Landing {
        let start = floor_boundary(source, at);
        // A continuation byte that follows no first byte is not part of any character.
        let is_whole = || {
            let first = source[start..source.len().min(start + 4)].utf8_chunks().next();
            let character = first.and_then(|chunk| chunk.valid().chars().next());
            character.is_some_and(|character| start + character.len_utf8() > at)
        };
        if start < at && is_whole() { Landing::Inside(start) } else { Landing::At(at) }
    }

    /// The byte at which `offset` falls, if that is on the boundary of a character.
    pub fn byte(&self, offset: usize) -> Option<usize> {
        match self.landing(offset) {
            Landing::At(at) => Some(at),
            Landing::Inside(_) | Landing::Beyond => None,
        }
    }

    #[inline]
    pub fn landing(&self, offset: usize) -> Landing {
        let offset = offset.wrapping_sub(self.base);
        if !self.table.is_empty() || offset > self.source.len() {
            self.table.get(offset).copied().unwrap_or(Landing::Beyond)
        } else if let Some(0x80..=0xbf) = self.source.get(offset) {
            Self::landing_of_byte(self.source, offset)
        } else {
            Landing::At(offset)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Landing::{At, Beyond, Inside};
    use super::*;

    fn places(source: &str, counting: Counting, count: usize) -> Vec<Landing> {
        let offsets = Offsets::new(source.as_bytes(), &counting);
        (0..count).map(|offset| offsets.landing(offset)).collect()
    }

    #[test]
    fn offsets_convert_from_each_unit() {
        let unit = |unit| Counting { unit, ..Counting::PLAIN };
        assert_eq!(places("é", unit(Unit::Bytes), 4), [At(0), Inside(0), At(2), Beyond]);
        assert_eq!(places("é😀", unit(Unit::Chars), 4), [At(0), At(2), At(6), Beyond]);
        assert_eq!(places("é😀", unit(Unit::Utf16), 5), [At(0), At(2), Inside(2), At(6), Beyond]);
    }

    #[test]
    fn offsets_into_normalised_text_land_in_the_original() {
        let counting =
            Counting { unit: Unit::Chars, strips_bom: true, folds_crlf: true, ..Counting::PLAIN };
        assert_eq!(places("\u{feff}a\r\nb", counting, 5), [At(3), At(4), At(6), At(7), Beyond]);
    }

    #[test]
    fn a_stray_continuation_byte_is_inside_nothing() {
        assert_eq!(Offsets::new(b"a\x80", &Counting::PLAIN).landing(1), At(1));
    }

    #[test]
    fn a_character_ends_before_a_stray_byte() {
        let offsets = Offsets::new(b"abcd\xe4\xb8\xad\x80", &Counting::PLAIN);
        assert_eq!(
            [4, 5, 6, 7, 8, 9].map(|it| offsets.byte(it)),
            [Some(4), None, None, Some(7), Some(8), None]
        );
    }

    #[test]
    fn offsets_that_are_bytes_already_need_no_table() {
        let cleaning =
            Counting { unit: Unit::Chars, strips_bom: true, folds_crlf: true, ..Counting::PLAIN };
        assert!(Offsets::new(b"a\n", &cleaning).table.is_empty());
        assert!(Offsets::new("\u{feff}é\r\n".as_bytes(), &Counting::PLAIN).table.is_empty());
    }
}
