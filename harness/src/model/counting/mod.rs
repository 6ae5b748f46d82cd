//! How a lexer counts its offsets, lines and columns. Every command has only this model of it.
//!
//! A [`Counting`] answers each of the `questions` on which lawful lexers differ, such as "how wide is a
//! tab?". [`Countings`] holds the answers that are stated for one lexer, or still possible. Under one
//! counting, [`Offsets`] turns offsets into bytes, and a [`Locator`] gives the line and column of a byte.

mod countings;
mod locator;
mod offsets;
mod questions;

use unicode_width::UnicodeWidthChar;

pub use self::countings::Countings;
pub use self::locator::Locator;
pub use self::offsets::{Landing, Offsets};
pub use self::questions::Question;
use crate::base::wording::floor_boundary;

/// One way of counting.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Counting {
    /// What offsets count.
    pub unit: Unit,
    pub offset_base: usize,
    /// Whether `end` is the offset of a token's last unit, and not the one after it.
    pub end_is_inclusive: bool,
    /// Whether offsets count from after a leading byte-order mark.
    pub strips_bom: bool,
    /// Whether offsets count CRLF as one.
    pub folds_crlf: bool,
    pub line_base: usize,
    pub column_base: usize,
    /// What `line` and `column` point at.
    pub anchor: Anchor,
    /// What `end_line` and `end_column` point at.
    pub end_anchor: Anchor,
    pub width: Width,
    pub tab: Tab,
    pub lone_cr: Effect,
    pub form_feed: Effect,
    pub vertical_tab: Effect,
    pub next_line: Effect,
    pub separator: Effect,
    /// Whether a CR after an LF belongs to the same line break, as in Lua.
    pub joins_lf_cr: bool,
    pub bom_has_width: bool,
    /// Whether U+FEFF takes no column where it is not the first character, and so no byte-order mark.
    pub skips_inner_marks: bool,
}

impl Counting {
    /// The protocol's own way, which has the first answer to each question.
    pub const PLAIN: Self = Self {
        unit: Unit::Bytes,
        offset_base: 0,
        end_is_inclusive: false,
        strips_bom: false,
        folds_crlf: false,
        line_base: 1,
        column_base: 1,
        anchor: Anchor::Start,
        end_anchor: Anchor::PastTheEnd,
        width: Width::Chars,
        tab: Tab::Columns(1),
        lone_cr: Effect::Ordinary,
        form_feed: Effect::Ordinary,
        vertical_tab: Effect::Ordinary,
        next_line: Effect::Ordinary,
        separator: Effect::Ordinary,
        joins_lf_cr: false,
        bom_has_width: false,
        skips_inner_marks: false,
    };
}

/// The byte-order mark, in UTF-8.
pub const BOM: &[u8] = "\u{feff}".as_bytes();

/// What an offset counts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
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

    /// How many units this byte adds. A character's whole width is counted at its first byte.
    pub fn weight(self, byte: u8) -> usize {
        match (self, byte) {
            (Self::Bytes, _) => 1,
            (_, 0x80..=0xbf) => 0,
            (Self::Utf16, 0xf0..) => 2,
            _ => 1,
        }
    }
}

/// A place in a token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Anchor {
    Start,
    LastCharacter,
    PastTheEnd,
}

/// What a column counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Width {
    Chars,
    Bytes,
    Utf16,
    /// Characters, of which a combining mark is none.
    Graphemes,
    /// The cells of a terminal, of which `中` takes two.
    Cells,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tab {
    StopEvery(usize),
    Columns(usize),
}

/// What a character that some lexers take for a line break does to the position.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effect {
    Ordinary,
    EndsLine,
    NoWidth,
    /// It goes back to the first column of the same line.
    Returns,
}

impl Anchor {
    /// The byte that it stands for in a token with this `span` of `source`.
    pub fn in_span(self, source: &[u8], span: &std::ops::Range<usize>) -> usize {
        match self {
            Self::Start => span.start,
            Self::LastCharacter => {
                floor_boundary(source, span.end.saturating_sub(1)).max(span.start)
            }
            Self::PastTheEnd => span.end,
        }
    }
}

impl Width {
    /// Those that a language can declare.
    pub const NAMES: &[(&str, Self)] =
        &[("bytes", Self::Bytes), ("chars", Self::Chars), ("utf16", Self::Utf16)];

    pub fn name(self) -> &'static str {
        Self::NAMES.iter().find(|it| it.1 == self).map_or("chars", |it| it.0)
    }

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
