//! Counting in a source: offsets in a lexer's own unit, lines and columns.
//!
//! None of this is shared with the reference lexers, so that each checks the other.

pub const BOM: &[u8] = "\u{feff}".as_bytes();

/// What an offset or a column counts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Unit {
    /// Bytes of UTF-8
    #[default]
    Bytes,
    /// Unicode scalar values, as in Python
    Chars,
    /// UTF-16 code units, as in JavaScript, Java and C#
    Utf16,
}

impl Unit {
    pub const NAMES: &[(&str, Self)] =
        &[("bytes", Self::Bytes), ("chars", Self::Chars), ("utf16", Self::Utf16)];

    pub fn name(self) -> &'static str {
        Self::NAMES[self as usize].0
    }

    /// How many units one byte adds: a character counts wholly on its first byte.
    fn weight(self, byte: u8) -> usize {
        match (self, byte) {
            (Self::Bytes, _) => 1,
            (_, 0x80..=0xbf) => 0,
            (Self::Utf16, 0xf0..) => 2,
            _ => 1,
        }
    }
}

fn continues(byte: u8) -> bool {
    byte & 0xc0 == 0x80
}

/// The start of the character at `at`, or the end of `text` if that comes first.
pub fn floor_boundary(text: &[u8], at: usize) -> usize {
    let at = at.min(text.len());
    let starts = |&at: &usize| text.get(at).is_none_or(|&byte| !continues(byte));
    (at.saturating_sub(3)..=at).rev().find(starts).unwrap_or(at)
}

/// How a lexer counts its offsets.
#[derive(Clone, Copy, Debug, Default)]
pub struct Counting {
    pub unit: Unit,
    /// It counts from after a leading byte-order mark.
    pub strips_bom: bool,
    /// It counts CRLF as one.
    pub folds_crlf: bool,
}

/// Where one of a lexer's offsets falls.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    At(usize),
    /// Inside the character that starts here.
    Inside(usize),
    Beyond,
}

/// Turns a lexer's offsets into bytes of one source.
pub struct Offsets<'a> {
    source: &'a [u8],
    /// The place of each offset; empty where offsets are bytes already.
    table: Vec<Place>,
}

impl<'a> Offsets<'a> {
    pub fn new(source: &'a [u8], counting: Counting) -> Self {
        let skipped = if counting.strips_bom && source.starts_with(BOM) { BOM.len() } else { 0 };
        let folds = counting.folds_crlf && memchr::memchr(b'\r', source).is_some();
        let mut table = Vec::new();
        if skipped > 0 || folds || (counting.unit != Unit::Bytes && !source.is_ascii()) {
            for (at, &byte) in source.iter().enumerate().skip(skipped) {
                if !(folds && source[..=at].ends_with(b"\r\n")) {
                    let places = [Self::place_of_byte(source, at), Place::Inside(at)];
                    table.extend(&places[..counting.unit.weight(byte)]);
                }
            }
            table.push(Place::At(source.len()));
        }
        Self { source, table }
    }

    fn place_of_byte(source: &[u8], at: usize) -> Place {
        let start = floor_boundary(source, at);
        // A stray continuation byte is inside nothing.
        let is_whole = || {
            let first = source[start..source.len().min(start + 4)].utf8_chunks().next();
            let character = first.and_then(|chunk| chunk.valid().chars().next());
            character.is_some_and(|character| start + character.len_utf8() > at)
        };
        if start < at && is_whole() { Place::Inside(start) } else { Place::At(at) }
    }

    pub fn place(&self, offset: usize) -> Place {
        if self.table.is_empty() && offset <= self.source.len() {
            Self::place_of_byte(self.source, offset)
        } else {
            self.table.get(offset).copied().unwrap_or(Place::Beyond)
        }
    }
}

/// How lines and columns are counted.
#[derive(Clone, Copy, Debug)]
pub struct Grid {
    pub columns: Unit,
    /// Whether a CR with no LF after it ends a line.
    pub lone_cr_breaks: bool,
}

/// Finds lines and columns, both from 1. It is quick while the offsets rise.
pub struct Locator<'a> {
    source: &'a [u8],
    grid: Grid,
    offset: usize,
    line: usize,
    column: usize,
}

impl<'a> Locator<'a> {
    pub fn new(source: &'a [u8], grid: Grid) -> Self {
        Self { source, grid, offset: 0, line: 1, column: 1 }
    }

    pub fn locate(&mut self, offset: usize) -> (usize, usize) {
        if offset < self.offset {
            *self = Self::new(self.source, self.grid);
        }
        let first = if self.source.starts_with(BOM) { BOM.len() } else { 0 };
        for at in self.offset.max(first)..offset.min(self.source.len()) {
            let byte = self.source[at];
            let lone_cr = byte == b'\r' && self.source.get(at + 1) != Some(&b'\n');
            if byte == b'\n' || (lone_cr && self.grid.lone_cr_breaks) {
                (self.line, self.column) = (self.line + 1, 1);
            } else {
                self.column += self.grid.columns.weight(byte);
            }
        }
        self.offset = offset;
        (self.line, self.column)
    }
}

/// A short digest (FNV-1a) that is the same on every system and in every release.
#[derive(Clone, Copy, Debug)]
pub struct Digest(u64);

impl Digest {
    pub const EMPTY: Self = Self(0xcbf2_9ce4_8422_2325);

    pub fn add(&mut self, bytes: &[u8]) {
        for &byte in bytes.iter().chain(&[0xff]) {
            self.0 = (self.0 ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
        }
    }
}

impl std::fmt::Display for Digest {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{:08x}", (self.0 >> 32) ^ (self.0 & 0xffff_ffff))
    }
}

#[cfg(test)]
mod tests {
    use super::Place::{At, Beyond, Inside};
    use super::*;

    fn places(source: &str, counting: Counting, count: usize) -> Vec<Place> {
        let offsets = Offsets::new(source.as_bytes(), counting);
        (0..count).map(|offset| offsets.place(offset)).collect()
    }

    #[test]
    fn offsets_convert_from_each_unit() {
        let unit = |unit| Counting { unit, ..Counting::default() };
        assert_eq!(places("é", unit(Unit::Bytes), 4), [At(0), Inside(0), At(2), Beyond]);
        assert_eq!(places("é😀", unit(Unit::Chars), 4), [At(0), At(2), At(6), Beyond]);
        assert_eq!(places("é😀", unit(Unit::Utf16), 5), [At(0), At(2), Inside(2), At(6), Beyond]);
    }

    #[test]
    fn offsets_into_normalised_text_land_in_the_original() {
        let counting = Counting { unit: Unit::Chars, strips_bom: true, folds_crlf: true };
        assert_eq!(places("\u{feff}a\r\nb", counting, 5), [At(3), At(4), At(6), At(7), Beyond]);
    }

    #[test]
    fn a_stray_continuation_byte_is_inside_nothing() {
        assert_eq!(Offsets::new(b"a\x80", Counting::default()).place(1), At(1));
    }

    #[test]
    fn a_mark_takes_no_column_and_a_lone_cr_breaks_only_where_declared() {
        let source = "\u{feff}😀a\rb\r\nc".as_bytes();
        let mut lf = Locator::new(source, Grid { columns: Unit::Utf16, lone_cr_breaks: false });
        assert_eq!([7, 9, 12, 3].map(|at| lf.locate(at)), [(1, 3), (1, 5), (2, 1), (1, 1)]);
        let mut any = Locator::new(source, Grid { columns: Unit::Bytes, lone_cr_breaks: true });
        assert_eq!([7, 9, 12].map(|at| any.locate(at)), [(1, 5), (2, 1), (3, 1)]);
    }
}
