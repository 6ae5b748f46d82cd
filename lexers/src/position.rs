//! Lines and columns, from offsets.

use std::fmt;
use std::ops::Range;

use crate::Language;
use crate::scan::mark_len;

/// A place in a source. `Display` gives `file:line:column`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Position<'a> {
    /// The name given to [`Lexer::with_file_name`](crate::Lexer::with_file_name).
    pub file: &'a str,
    /// The line, from 1.
    pub line: usize,
    /// The column, from 1: in bytes for Concerto and Cursive, in characters for the others. A
    /// byte-order mark takes none.
    pub column: usize,
}

impl fmt::Display for Position<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}:{}", self.file, self.line, self.column)
    }
}

/// Remembers the line last asked about, and walks from there.
#[derive(Clone, Debug)]
pub(crate) struct Lines<'a> {
    language: Language,
    bytes: &'a [u8],
    /// Where the first line starts: after the byte-order mark.
    first: usize,
    /// The line's number; 0 before the first question.
    number: usize,
    /// The offsets on the line, its break included. The last line holds the end of input.
    line: Range<usize>,
    /// Where a column is not simply a byte: an offset on the line, and its column.
    known: Option<(usize, usize)>,
}

impl<'a> Lines<'a> {
    pub fn new(language: Language, bytes: &'a [u8]) -> Self {
        Self { language, bytes, first: mark_len(bytes), number: 0, line: 0..0, known: None }
    }

    /// The line and column of an offset.
    #[inline]
    pub fn locate(&mut self, offset: usize) -> (usize, usize) {
        let offset = offset.max(self.first).min(self.bytes.len());
        if !self.line.contains(&offset) {
            self.move_to(offset);
        }
        let Some((known, column)) = self.known else {
            return (self.number, offset - self.line.start + 1);
        };
        let column = column + self.characters(known..offset) - self.characters(offset..known);
        self.known = Some((offset, column));
        (self.number, column)
    }

    fn move_to(&mut self, offset: usize) {
        let (bytes, first, breaks) = (self.bytes, self.first, self.language.line_breaks());
        while offset < self.line.start {
            self.line = breaks.line_start(bytes, self.line.start - 1).max(first)..self.line.start;
            self.number -= 1;
        }
        while offset >= self.line.end {
            let start = self.line.end.max(first);
            self.line = start..breaks.next_line(bytes, start).unwrap_or(bytes.len() + 1);
            self.number += 1;
        }
        let text = &bytes[self.line.start..self.line.end.min(bytes.len())];
        let is_simple = self.language.has_byte_columns() || text.is_ascii();
        self.known = (!is_simple).then_some((self.line.start, 1));
    }

    /// How many characters start in `span`; none if it runs backwards.
    fn characters(&self, span: Range<usize>) -> usize {
        let bytes = self.bytes.get(span).unwrap_or_default();
        bytes.iter().filter(|byte| !matches!(byte, 0x80..=0xBF)).count()
    }
}
