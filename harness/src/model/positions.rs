//! Finds the line and column of a byte offset.
//!
//! The reference lexers count with code of their own, so that each side checks the other.

use super::{BOM, Unit};
use crate::base::wording::floor_boundary;

/// How lines and columns are counted.
#[derive(Clone, Copy, Debug)]
pub struct LineRules {
    pub columns: Unit,
    /// Whether a CR with no LF after it ends a line.
    pub lone_cr_breaks: bool,
}

/// Finds lines and columns, both from 1. It carries on from its last answer, so it is quickest
/// when it is asked for offsets in rising order.
#[derive(Clone)]
pub struct Locator<'a> {
    source: &'a [u8],
    rules: LineRules,
    offset: usize,
    line: usize,
    column: usize,
}

impl<'a> Locator<'a> {
    pub fn new(source: &'a [u8], rules: LineRules) -> Self {
        Self { source, rules, offset: 0, line: 1, column: 1 }
    }

    pub fn locate(&mut self, offset: usize) -> (usize, usize) {
        if offset < self.offset {
            *self = Self::new(self.source, self.rules);
        }
        let first = if self.source.starts_with(BOM) { BOM.len() } else { 0 };
        for at in self.offset.max(first)..offset.min(self.source.len()) {
            let byte = self.source[at];
            let lone_cr = byte == b'\r' && self.source.get(at + 1) != Some(&b'\n');
            if byte == b'\n' || (lone_cr && self.rules.lone_cr_breaks) {
                (self.line, self.column) = (self.line + 1, 1);
            } else {
                self.column += self.rules.columns.weight(byte);
            }
        }
        self.offset = offset;
        (self.line, self.column)
    }

    /// The offset that has this line and column, if the source has one.
    pub fn find(&mut self, position: (usize, usize)) -> Option<usize> {
        if position < (self.line, self.column) {
            *self = Self::new(self.source, self.rules);
        }
        let first = self.offset.max(if self.source.starts_with(BOM) { BOM.len() } else { 0 });
        let source = self.source;
        let mut starts = (first..=source.len()).filter(|&at| floor_boundary(source, at) == at);
        starts
            .find(|&at| self.locate(at) >= position)
            .filter(|_| (self.line, self.column) == position)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_mark_takes_no_column_and_a_lone_cr_breaks_only_where_declared() {
        let source = "\u{feff}😀a\rb\r\nc".as_bytes();
        let mut lf =
            Locator::new(source, LineRules { columns: Unit::Utf16, lone_cr_breaks: false });
        assert_eq!([7, 9, 12, 3].map(|at| lf.locate(at)), [(1, 3), (1, 5), (2, 1), (1, 1)]);
        let found = [(2, 1), (1, 1), (1, 2), (1, 3), (1, 9), (2, 2)].map(|it| lf.find(it));
        assert_eq!(found, [Some(12), Some(3), None, Some(7), None, Some(13)]);
        let mut any =
            Locator::new(source, LineRules { columns: Unit::Bytes, lone_cr_breaks: true });
        assert_eq!([7, 9, 12].map(|at| any.locate(at)), [(1, 5), (2, 1), (3, 1)]);
    }
}
