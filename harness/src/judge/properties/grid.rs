//! The line and column of every place in a source, under one way of counting.

use unicode_width::UnicodeWidthChar;

use super::counting::{Effect, Tab, Way, Width};

/// A line and a column, counted from the way's own bases.
pub type Position = (usize, usize);

pub struct Grid {
    /// The position of each byte and of the end. The bytes of one character share theirs.
    positions: Vec<Position>,
}

impl Width {
    pub fn of(self, character: char) -> usize {
        let cells = || character.width().unwrap_or(1);
        match self {
            Self::Chars => 1,
            Self::Bytes => character.len_utf8(),
            Self::Utf16 => character.len_utf16(),
            Self::Graphemes => cells().min(1),
            Self::Cells => cells(),
        }
    }
}

impl Grid {
    pub fn new(source: &str, way: &Way) -> Self {
        let mut positions = Vec::with_capacity(source.len() + 1);
        let (mut line, mut column) = (0, 0);
        // Whether the last character was an LF that ended a line by itself.
        let mut follows_lf = false;
        let mut is_in_crlf = false;
        for (at, character) in source.char_indices() {
            let position = (line + way.line_base, column + way.column_base);
            positions.extend(std::iter::repeat_n(position, character.len_utf8()));
            let starts_crlf = source[at..].starts_with("\r\n");
            let joins = character == '\r' && follows_lf && way.joins_lf_cr;
            let effect = match character {
                '\n' => Effect::EndsLine,
                '\r' if joins => Effect::NoWidth,
                '\r' if starts_crlf => Effect::Ordinary,
                '\r' => way.lone_cr,
                '\u{b}' => way.vertical_tab,
                '\u{c}' => way.form_feed,
                '\u{85}' => way.next_line,
                '\u{2028}' | '\u{2029}' => way.separator,
                '\u{feff}' if at == 0 && !way.bom_has_width => Effect::NoWidth,
                _ => Effect::Ordinary,
            };
            follows_lf = character == '\n' && !is_in_crlf;
            is_in_crlf = starts_crlf && !joins;
            (line, column) = match (effect, character, way.tab) {
                (Effect::EndsLine, ..) => (line + 1, 0),
                (Effect::NoWidth, ..) => (line, column),
                (Effect::Returns, ..) => (line, 0),
                (_, '\t', Tab::StopEvery(stop)) => (line, (column / stop + 1) * stop),
                (_, '\t', Tab::Columns(columns)) => (line, column + columns),
                _ => (line, column + way.width.of(character)),
            };
        }
        positions.push((line + way.line_base, column + way.column_base));
        Self { positions }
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

#[cfg(test)]
mod tests {
    use super::*;

    fn last(source: &str, way: Way) -> Position {
        Grid::new(source, &way).at(source.len())
    }

    #[test]
    fn each_way_of_counting_moves_the_end() {
        let plain = Way::default();
        assert_eq!(last("\u{feff}a\r\né😀\r\t", plain), (1, 4));
        assert_eq!(last("é😀", Way { width: Width::Utf16, ..plain }), (0, 3));
        assert_eq!(last("中e\u{301}", Way { width: Width::Cells, ..plain }), (0, 3));
        assert_eq!(last("a\tb\t", Way { tab: Tab::StopEvery(4), ..plain }), (0, 8));
        let any = Way { lone_cr: Effect::EndsLine, line_base: 1, column_base: 1, ..plain };
        assert_eq!(last("\r\n\n\r", any), (4, 1));
        assert_eq!(last("\r\n\r\n\n\r", Way { joins_lf_cr: true, ..any }), (4, 1));
    }
}
