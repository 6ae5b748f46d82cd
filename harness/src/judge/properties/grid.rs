//! The line and column of every place in a source, under one way of counting.

use crate::model::{Counting, Locator};

/// A line and a column, counted from the way's own bases.
pub type Position = (usize, usize);

pub struct Grid {
    /// The position of each byte and of the end. The bytes of one character share theirs.
    positions: Vec<Position>,
}

impl Grid {
    pub fn new(source: &str, way: &Counting) -> Self {
        let mut locator = Locator::new(source.as_bytes(), *way);
        let based = |(line, column)| (line - 1 + way.line_base, column - 1 + way.column_base);
        Self { positions: (0..=source.len()).map(|at| based(locator.locate(at))).collect() }
    }

    pub fn at(&self, offset: usize) -> Position {
        self.positions[offset.min(self.positions.len() - 1)]
    }

    /// The bytes of `line`, with its line break. The last line also has the end of the source.
    pub fn line(&self, line: usize) -> std::ops::Range<usize> {
        let start = self.positions.partition_point(|it| it.0 < line);
        start..self.positions.partition_point(|it| it.0 <= line)
    }
}
