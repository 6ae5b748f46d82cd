//! The questions on which lawful lexers differ in counting, with each answer and its line in a profile.

use super::{Anchor, BOM, Counting, Effect, Tab, Unit, Width};

/// Something on which lawful lexers differ.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Question {
    OffsetBase,
    OffsetEnd,
    OffsetUnit,
    OffsetBom,
    OffsetCrlf,
    LineBase,
    /// This also asks which place in a token a position points at. The two cannot be asked apart:
    /// the last character counted from 1 has the same number as the end counted from 0.
    ColumnBase,
    EndAnchor,
    Width,
    Tab,
    LoneCr,
    LfCr,
    FormFeed,
    VerticalTab,
    NextLine,
    Separator,
    ColumnBom,
    InnerMark,
}

/// The values of a question's keys, the answer in words, and how it shapes a way of counting.
pub(super) type Answer = (&'static [&'static str], &'static str, fn(&mut Counting));

impl Question {
    #[rustfmt::skip]
    pub const ALL: &[Self] = &[
        Self::OffsetBase, Self::OffsetEnd, Self::OffsetUnit, Self::OffsetBom, Self::OffsetCrlf,
        Self::LineBase, Self::ColumnBase, Self::EndAnchor, Self::Width, Self::Tab,
        Self::LoneCr, Self::LfCr, Self::FormFeed, Self::VerticalTab, Self::NextLine,
        Self::Separator, Self::ColumnBom, Self::InnerMark,
    ];
    pub const ABOUT_OFFSETS: &[Self] = Self::ALL.split_at(5).0;
    pub const ABOUT_POSITIONS: &[Self] = Self::ALL.split_at(5).1;

    /// The keys by which a profile answers it.
    pub fn keys(self) -> &'static [&'static str] {
        self.entry().0
    }

    pub fn all_keys() -> Vec<&'static str> {
        Self::ALL.iter().flat_map(|it| it.keys()).copied().collect()
    }

    pub(super) fn answers(self) -> &'static [Answer] {
        self.entry().1
    }

    /// Its keys and its answers, the most usual first. Users have the keys and values in their files.
    #[rustfmt::skip]
    fn entry(self) -> (&'static [&'static str], &'static [Answer]) {
        match self {
            Self::OffsetBase => (&["offset_base"], &[
                (&["0"], "from 0", |it| it.offset_base = 0),
                (&["1"], "from 1", |it| it.offset_base = 1),
            ]),
            Self::OffsetEnd => (&["inclusive_ends"], &[
                (&["false"], "`end` is exclusive", |it| it.end_is_inclusive = false),
                (&["true"], "`end` is inclusive", |it| it.end_is_inclusive = true),
            ]),
            Self::OffsetUnit => (&["offsets"], &[
                (&["bytes"], "in bytes", |it| it.unit = Unit::Bytes),
                (&["chars"], "in characters", |it| it.unit = Unit::Chars),
                (&["utf16"], "in UTF-16 units", |it| it.unit = Unit::Utf16),
            ]),
            Self::OffsetBom => (&["strips_bom"], &[
                (&["false"], "a byte-order mark is counted", |it| it.strips_bom = false),
                (&["true"], "a byte-order mark is not counted", |it| it.strips_bom = true),
            ]),
            Self::OffsetCrlf => (&["folds_crlf"], &[
                (&["false"], "CRLF counts as two", |it| it.folds_crlf = false),
                (&["true"], "CRLF counts as one", |it| it.folds_crlf = true),
            ]),
            Self::LineBase => (&["line_base"], &[
                (&["1"], "lines from 1", |it| it.line_base = 1),
                (&["0"], "lines from 0", |it| it.line_base = 0),
            ]),
            Self::ColumnBase => (&["column_base", "position_at"], &[
                (&["1", "start"], "columns from 1", |it| (it.column_base, it.anchor) = (1, Anchor::Start)),
                (&["0", "start"], "columns from 0", |it| (it.column_base, it.anchor) = (0, Anchor::Start)),
                (&["1", "last"], "columns from 1 at a token's last character", |it| (it.column_base, it.anchor) = (1, Anchor::LastCharacter)),
                (&["0", "last"], "columns from 0 at a token's last character", |it| (it.column_base, it.anchor) = (0, Anchor::LastCharacter)),
                (&["1", "end"], "columns from 1 at a token's end", |it| (it.column_base, it.anchor) = (1, Anchor::PastTheEnd)),
                (&["0", "end"], "columns from 0 at a token's end", |it| (it.column_base, it.anchor) = (0, Anchor::PastTheEnd)),
            ]),
            Self::EndAnchor => (&["end_position_at"], &[
                (&["end"], "end positions are exclusive", |it| it.end_anchor = Anchor::PastTheEnd),
                (&["last"], "end positions are inclusive", |it| it.end_anchor = Anchor::LastCharacter),
            ]),
            Self::Width => (&["columns"], &[
                (&["chars"], "in characters", |it| it.width = Width::Chars),
                (&["bytes"], "in bytes", |it| it.width = Width::Bytes),
                (&["utf16"], "in UTF-16 units", |it| it.width = Width::Utf16),
                (&["graphemes"], "in graphemes", |it| it.width = Width::Graphemes),
                (&["cells"], "in terminal cells", |it| it.width = Width::Cells),
            ]),
            Self::Tab => (&["tab"], &[
                (&["1"], "a tab is one column", |it| it.tab = Tab::Columns(1)),
                (&["stops-8"], "tab stops every 8", |it| it.tab = Tab::StopEvery(8)),
                (&["stops-4"], "tab stops every 4", |it| it.tab = Tab::StopEvery(4)),
                (&["stops-2"], "tab stops every 2", |it| it.tab = Tab::StopEvery(2)),
                (&["stops-3"], "tab stops every 3", |it| it.tab = Tab::StopEvery(3)),
                (&["8"], "a tab is 8 columns", |it| it.tab = Tab::Columns(8)),
                (&["4"], "a tab is 4 columns", |it| it.tab = Tab::Columns(4)),
                (&["2"], "a tab is 2 columns", |it| it.tab = Tab::Columns(2)),
            ]),
            Self::LoneCr => (&["lone_cr"], &[
                (&["ordinary"], "a lone CR ends no line", |it| it.lone_cr = Effect::Ordinary),
                (&["ends-line"], "a lone CR ends a line", |it| it.lone_cr = Effect::EndsLine),
                (&["no-width"], "a lone CR takes no column", |it| it.lone_cr = Effect::NoWidth),
                (&["returns"], "a lone CR returns to the first column", |it| it.lone_cr = Effect::Returns),
            ]),
            Self::LfCr => (&["joins_lf_cr"], &[
                (&["false"], "LF and then CR are not one line break", |it| it.joins_lf_cr = false),
                (&["true"], "LF and then CR are one line break", |it| it.joins_lf_cr = true),
            ]),
            Self::FormFeed => (&["form_feed"], &[
                (&["ordinary"], "a form feed ends no line", |it| it.form_feed = Effect::Ordinary),
                (&["ends-line"], "a form feed ends a line", |it| it.form_feed = Effect::EndsLine),
                (&["no-width"], "a form feed takes no column", |it| it.form_feed = Effect::NoWidth),
                (&["returns"], "a form feed returns to the first column", |it| it.form_feed = Effect::Returns),
            ]),
            Self::VerticalTab => (&["vertical_tab"], &[
                (&["ordinary"], "a vertical tab ends no line", |it| it.vertical_tab = Effect::Ordinary),
                (&["ends-line"], "a vertical tab ends a line", |it| it.vertical_tab = Effect::EndsLine),
            ]),
            Self::NextLine => (&["next_line"], &[
                (&["ordinary"], "U+0085 ends no line", |it| it.next_line = Effect::Ordinary),
                (&["ends-line"], "U+0085 ends a line", |it| it.next_line = Effect::EndsLine),
            ]),
            Self::Separator => (&["separators"], &[
                (&["ordinary"], "U+2028 and U+2029 end no line", |it| it.separator = Effect::Ordinary),
                (&["ends-line"], "U+2028 and U+2029 end a line", |it| it.separator = Effect::EndsLine),
            ]),
            Self::ColumnBom => (&["bom_has_width"], &[
                (&["false"], "a byte-order mark takes no column", |it| it.bom_has_width = false),
                (&["true"], "a byte-order mark has a width", |it| it.bom_has_width = true),
            ]),
            Self::InnerMark => (&["skips_inner_marks"], &[
                (&["false"], "U+FEFF after the start has a width", |it| it.skips_inner_marks = false),
                (&["true"], "U+FEFF after the start takes no column", |it| it.skips_inner_marks = true),
            ]),
        }
    }

    /// Whether its usual answer is worth telling to a user.
    pub(super) fn is_notable(self) -> bool {
        use Question::{ColumnBase, ColumnBom, LineBase, LoneCr, OffsetBase, OffsetUnit};
        matches!(
            self,
            OffsetBase
                | OffsetUnit
                | LineBase
                | ColumnBase
                | Self::Width
                | Self::Tab
                | LoneCr
                | ColumnBom
        )
    }

    /// Whether its answer can make a difference in `source`.
    pub fn matters(self, source: &[u8]) -> bool {
        let has = |text: &str| memchr::memmem::find(source, text.as_bytes()).is_some();
        let has_byte = |byte| memchr::memchr(byte, source).is_some();
        match self {
            Self::OffsetUnit | Self::Width => !source.is_ascii(),
            Self::OffsetBom | Self::ColumnBom => source.starts_with(BOM),
            Self::InnerMark => memchr::memmem::rfind(source, BOM).is_some_and(|at| at > 0),
            Self::OffsetCrlf => has_byte(b'\r') && has("\r\n"),
            Self::Tab => has_byte(b'\t'),
            Self::LoneCr => {
                memchr::memchr_iter(b'\r', source).any(|at| source.get(at + 1) != Some(&b'\n'))
            }
            Self::LfCr => has_byte(b'\r') && has("\n\r"),
            Self::FormFeed => has_byte(0x0c),
            Self::VerticalTab => has_byte(0x0b),
            Self::NextLine => has_byte(0x85) && has("\u{85}"),
            Self::Separator => has_byte(0xe2) && (has("\u{2028}") || has("\u{2029}")),
            _ => true,
        }
    }
}
