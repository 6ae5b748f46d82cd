//! Finds the line and column of a byte offset.
//!
//! The reference lexers count with code of their own, so that each side checks the other.

use super::{BOM, Counting, Effect, Tab, Width};
use crate::base::wording::floor_boundary;

/// Finds lines and columns, both from 1 whatever the counting's own bases are. It carries on from its
/// last answer, so it is quickest when it is asked for offsets in rising order.
#[derive(Clone)]
pub struct Locator<'a> {
    source: &'a [u8],
    counting: Counting,
    offset: usize,
    line: usize,
    column: usize,
    /// The offset of the last CR that was joined to the LF before it.
    joined: Option<usize>,
}

impl<'a> Locator<'a> {
    pub fn new(source: &'a [u8], counting: Counting) -> Self {
        Self { source, counting, offset: 0, line: 1, column: 1, joined: None }
    }

    pub fn locate(&mut self, offset: usize) -> (usize, usize) {
        if offset < self.offset {
            *self = Self::new(self.source, self.counting);
        }
        while self.offset < offset.min(self.source.len()) {
            if (b' '..0x7f).contains(&self.source[self.offset]) {
                (self.offset, self.column) = (self.offset + 1, self.column + 1);
            } else if !self.step(offset) {
                break;
            }
        }
        (self.line, self.column)
    }

    /// Moves over one character, unless that reaches past `limit`. Says whether it did.
    fn step(&mut self, limit: usize) -> bool {
        let (counting, at) = (&self.counting, self.offset);
        let rest = &self.source[at..self.source.len().min(at + 4)];
        let Some(character) = rest.utf8_chunks().next().and_then(|it| it.valid().chars().next())
        else {
            // A byte that is not UTF-8 takes a column, unless it can only continue a character.
            self.column += usize::from(counting.width == Width::Bytes || rest[0] >= 0xc0);
            self.offset += 1;
            return true;
        };
        if at + character.len_utf8() > limit {
            return false;
        }
        let follows_lone_lf = || match self.source[..at] {
            [.., b'\r', b'\n'] => self.joined == Some(at - 2),
            [.., last] => last == b'\n',
            [] => false,
        };
        let effect = match character {
            '\n' => Effect::EndsLine,
            '\r' if counting.joins_lf_cr && follows_lone_lf() => {
                self.joined = Some(at);
                Effect::NoWidth
            }
            '\r' if rest.starts_with(b"\r\n") => Effect::Ordinary,
            '\r' => counting.lone_cr,
            '\u{b}' => counting.vertical_tab,
            '\u{c}' => counting.form_feed,
            '\u{85}' => counting.next_line,
            '\u{2028}' | '\u{2029}' => counting.separator,
            '\u{feff}' if at == 0 && !counting.bom_has_width => Effect::NoWidth,
            '\u{feff}' if at > 0 && counting.skips_inner_marks => Effect::NoWidth,
            _ => Effect::Ordinary,
        };
        let (line, column) = (self.line, self.column);
        (self.line, self.column) = match (effect, character, counting.tab) {
            (Effect::EndsLine, ..) => (line + 1, 1),
            (Effect::NoWidth, ..) => (line, column),
            (Effect::Returns, ..) => (line, 1),
            (_, '\t', Tab::StopEvery(stop)) => (line, column.next_multiple_of(stop) + 1),
            (_, '\t', Tab::Columns(columns)) => (line, column + columns),
            _ => (line, column + counting.width.of(character)),
        };
        self.offset += character.len_utf8();
        true
    }

    /// The offset that has this line and column, if the source has one.
    pub fn find(&mut self, position: (usize, usize)) -> Option<usize> {
        if position < (self.line, self.column) {
            *self = Self::new(self.source, self.counting);
        }
        let has_mark = self.source.starts_with(BOM) && !self.counting.bom_has_width;
        let first = self.offset.max(if has_mark { BOM.len() } else { 0 });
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
        let mut lf = Locator::new(source, Counting { width: Width::Utf16, ..Counting::PLAIN });
        assert_eq!([7, 9, 12, 3].map(|at| lf.locate(at)), [(1, 3), (1, 5), (2, 1), (1, 1)]);
        let found = [(2, 1), (1, 1), (1, 2), (1, 3), (1, 9), (2, 2)].map(|it| lf.find(it));
        assert_eq!(found, [Some(12), Some(3), None, Some(7), None, Some(13)]);
        let mut any = Locator::new(
            source,
            Counting { width: Width::Bytes, lone_cr: Effect::EndsLine, ..Counting::PLAIN },
        );
        assert_eq!([7, 9, 12].map(|at| any.locate(at)), [(1, 5), (2, 1), (3, 1)]);
    }

    #[test]
    fn each_way_of_counting_moves_the_end() {
        let last =
            |source: &str, counting| Locator::new(source.as_bytes(), counting).locate(source.len());
        let plain = Counting::PLAIN;
        assert_eq!(last("\u{feff}a\r\né😀\r\t", plain), (2, 5));
        assert_eq!(last("\u{feff}a", Counting { bom_has_width: true, ..plain }), (1, 3));
        assert_eq!(last("中e\u{301}", Counting { width: Width::Cells, ..plain }), (1, 4));
        assert_eq!(last("a\tb\t", Counting { tab: Tab::StopEvery(4), ..plain }), (1, 9));
        assert_eq!(last("a\tb\t", Counting { tab: Tab::Columns(4), ..plain }), (1, 11));
        assert_eq!(last("a\u{c}b", Counting { form_feed: Effect::Returns, ..plain }), (1, 2));
        let any = Counting { lone_cr: Effect::EndsLine, ..plain };
        assert_eq!(last("\r\n\n\r", any), (4, 1));
        assert_eq!(last("\r\n\r\n\n\r", Counting { joins_lf_cr: true, ..any }), (4, 1));
        assert_eq!(last("\n\r\n\r", Counting { joins_lf_cr: true, ..any }), (3, 1));
    }

    #[test]
    fn a_cr_is_joined_only_to_an_lf_that_is_a_line_break_by_itself() {
        let lua = Counting { joins_lf_cr: true, lone_cr: Effect::EndsLine, ..Counting::PLAIN };
        for (source, end) in
            [("\ra", (2, 2)), ("abc\n\r\n\ra", (3, 2)), ("abc\r\n\ra", (3, 2)), ("\n\r\r", (3, 1))]
        {
            assert_eq!(Locator::new(source.as_bytes(), lua).locate(99), end, "{source:?}");
        }
    }

    #[test]
    fn the_bytes_of_a_character_share_its_column() {
        let mut locator = Locator::new("é中a".as_bytes(), Counting::PLAIN);
        assert_eq!([0, 1, 2, 3, 4, 5, 6].map(|at| locator.locate(at).1), [1, 1, 2, 2, 2, 3, 4]);
    }

    #[test]
    fn a_byte_that_is_not_utf8_takes_a_column_unless_it_continues_a_character() {
        let columns = |width| {
            let mut locator =
                Locator::new(b"a\xc0\xff\xbfa", Counting { width, ..Counting::PLAIN });
            [2, 3, 4, 5].map(|at| locator.locate(at).1)
        };
        assert_eq!([Width::Chars, Width::Bytes].map(columns), [[3, 4, 4, 5], [3, 4, 5, 6]]);
    }

    #[test]
    fn the_first_mark_and_the_later_ones_each_have_a_rule() {
        let source = "\u{feff}a\u{feff}b".as_bytes();
        let with = |bom_has_width, skips_inner_marks| {
            let mut locator = Locator::new(
                source,
                Counting { bom_has_width, skips_inner_marks, ..Counting::PLAIN },
            );
            (locator.find((1, 1)), [3, 7].map(|at| locator.locate(at).1))
        };
        assert_eq!([with(false, false), with(false, true)], [(Some(3), [1, 3]), (Some(3), [1, 2])]);
        assert_eq!([with(true, false), with(true, true)], [(Some(0), [2, 4]), (Some(0), [2, 3])]);
        assert_eq!(Locator::new(b"abcd", Counting::PLAIN).find((1, 1)), Some(0));
    }

    #[test]
    fn a_search_goes_on_from_the_last_answer() {
        let counting = Counting { form_feed: Effect::NoWidth, ..Counting::PLAIN };
        let mut locator = Locator::new(b"a\x0cb", counting);
        assert_eq!((locator.locate(2), locator.find((1, 2))), ((1, 2), Some(2)));
        assert_eq!([(1, 1), (1, 2)].map(|it| locator.find(it)), [Some(0), Some(1)]);
    }
}
