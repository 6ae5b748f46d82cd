//! The ways in which lexers count offsets, lines and columns.
//!
//! A [`Way`] answers every [`Question`], such as "how wide is a tab?". [`Ways`] keeps, for each
//! question, the answers that are still possible for one lexer. A reply is wrong only if no
//! combination of those explains it, so a question that was never settled raises no false alarm.

use crate::model::{BOM, Counting, Unit};

/// One way of counting.
#[derive(Clone, Copy, Debug, Default)]
pub struct Way {
    pub offsets: Counting,
    pub offset_base: usize,
    /// Whether `end` is the offset of a token's last unit, and not the one after it.
    pub end_is_inclusive: bool,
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
}

/// A place in a token.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Anchor {
    #[default]
    Start,
    LastCharacter,
    PastTheEnd,
}

/// What a column counts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Width {
    #[default]
    Chars,
    Bytes,
    Utf16,
    /// Characters, of which a combining mark is none.
    Graphemes,
    /// The cells of a terminal, of which `中` takes two.
    Cells,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tab {
    #[default]
    OneColumn,
    StopEvery(usize),
    Columns(usize),
}

/// What a character that some lexers take for a line break does to the position.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Effect {
    #[default]
    Ordinary,
    EndsLine,
    NoWidth,
    /// It goes back to the first column of the same line.
    Returns,
}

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
}

/// An answer in words, and how it shapes a way of counting.
type Answer = (&'static str, fn(&mut Way));

impl Question {
    pub const ABOUT_OFFSETS: &[Self] =
        &[Self::OffsetBase, Self::OffsetEnd, Self::OffsetUnit, Self::OffsetBom, Self::OffsetCrlf];
    #[rustfmt::skip]
    pub const ABOUT_POSITIONS: &[Self] = &[
        Self::LineBase, Self::ColumnBase, Self::EndAnchor, Self::Width, Self::Tab,
        Self::LoneCr, Self::LfCr, Self::FormFeed, Self::VerticalTab, Self::NextLine,
        Self::Separator, Self::ColumnBom,
    ];
    const COUNT: usize = Self::ABOUT_OFFSETS.len() + Self::ABOUT_POSITIONS.len();

    /// Its answers, the most usual first. An answer with an empty description is too ordinary to be
    /// mentioned to the user.
    #[rustfmt::skip]
    fn answers(self) -> &'static [Answer] {
        match self {
            Self::OffsetBase => &[("from 0", |it| it.offset_base = 0), ("from 1", |it| it.offset_base = 1)],
            Self::OffsetEnd => &[
                ("", |it| it.end_is_inclusive = false),
                ("`end` is inclusive", |it| it.end_is_inclusive = true),
            ],
            Self::OffsetUnit => &[
                ("in bytes", |it| it.offsets.unit = Unit::Bytes),
                ("in characters", |it| it.offsets.unit = Unit::Chars),
                ("in UTF-16 units", |it| it.offsets.unit = Unit::Utf16),
            ],
            Self::OffsetBom => &[
                ("", |it| it.offsets.strips_bom = false),
                ("a byte-order mark is not counted", |it| it.offsets.strips_bom = true),
            ],
            Self::OffsetCrlf => &[
                ("", |it| it.offsets.folds_crlf = false),
                ("CRLF counts as one", |it| it.offsets.folds_crlf = true),
            ],
            Self::LineBase => &[("lines from 1", |it| it.line_base = 1), ("lines from 0", |it| it.line_base = 0)],
            Self::ColumnBase => &[
                ("columns from 1", |it| (it.column_base, it.anchor) = (1, Anchor::Start)),
                ("columns from 0", |it| (it.column_base, it.anchor) = (0, Anchor::Start)),
                ("columns from 1 at a token's last character", |it| (it.column_base, it.anchor) = (1, Anchor::LastCharacter)),
                ("columns from 0 at a token's last character", |it| (it.column_base, it.anchor) = (0, Anchor::LastCharacter)),
                ("columns from 1 at a token's end", |it| (it.column_base, it.anchor) = (1, Anchor::PastTheEnd)),
                ("columns from 0 at a token's end", |it| (it.column_base, it.anchor) = (0, Anchor::PastTheEnd)),
            ],
            Self::EndAnchor => &[
                ("", |it| it.end_anchor = Anchor::PastTheEnd),
                ("end positions are inclusive", |it| it.end_anchor = Anchor::LastCharacter),
            ],
            Self::Width => &[
                ("in characters", |it| it.width = Width::Chars),
                ("in bytes", |it| it.width = Width::Bytes),
                ("in UTF-16 units", |it| it.width = Width::Utf16),
                ("in graphemes", |it| it.width = Width::Graphemes),
                ("in terminal cells", |it| it.width = Width::Cells),
            ],
            Self::Tab => &[
                ("a tab is one column", |it| it.tab = Tab::OneColumn),
                ("tab stops every 8", |it| it.tab = Tab::StopEvery(8)),
                ("tab stops every 4", |it| it.tab = Tab::StopEvery(4)),
                ("tab stops every 2", |it| it.tab = Tab::StopEvery(2)),
                ("tab stops every 3", |it| it.tab = Tab::StopEvery(3)),
                ("a tab is 8 columns", |it| it.tab = Tab::Columns(8)),
                ("a tab is 4 columns", |it| it.tab = Tab::Columns(4)),
                ("a tab is 2 columns", |it| it.tab = Tab::Columns(2)),
            ],
            Self::LoneCr => &[
                ("a lone CR ends no line", |it| it.lone_cr = Effect::Ordinary),
                ("a lone CR ends a line", |it| it.lone_cr = Effect::EndsLine),
                ("a lone CR takes no column", |it| it.lone_cr = Effect::NoWidth),
                ("a lone CR returns to the first column", |it| it.lone_cr = Effect::Returns),
            ],
            Self::LfCr => &[
                ("", |it| it.joins_lf_cr = false),
                ("LF and then CR are one line break", |it| it.joins_lf_cr = true),
            ],
            Self::FormFeed => &[
                ("", |it| it.form_feed = Effect::Ordinary),
                ("a form feed ends a line", |it| it.form_feed = Effect::EndsLine),
                ("a form feed takes no column", |it| it.form_feed = Effect::NoWidth),
                ("a form feed returns to the first column", |it| it.form_feed = Effect::Returns),
            ],
            Self::VerticalTab => &[
                ("", |it| it.vertical_tab = Effect::Ordinary),
                ("a vertical tab ends a line", |it| it.vertical_tab = Effect::EndsLine),
            ],
            Self::NextLine => &[
                ("", |it| it.next_line = Effect::Ordinary),
                ("U+0085 ends a line", |it| it.next_line = Effect::EndsLine),
            ],
            Self::Separator => &[
                ("", |it| it.separator = Effect::Ordinary),
                ("U+2028 and U+2029 end a line", |it| it.separator = Effect::EndsLine),
            ],
            Self::ColumnBom => &[
                ("a byte-order mark takes no column", |it| it.bom_has_width = false),
                ("a byte-order mark has a width", |it| it.bom_has_width = true),
            ],
        }
    }

    /// Whether its answer can make a difference in `source`.
    pub fn matters(self, source: &[u8]) -> bool {
        let has = |text: &str| memchr::memmem::find(source, text.as_bytes()).is_some();
        let has_byte = |byte| memchr::memchr(byte, source).is_some();
        match self {
            Self::OffsetUnit | Self::Width => !source.is_ascii(),
            Self::OffsetBom | Self::ColumnBom => source.starts_with(BOM),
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

/// The ways of counting that one lexer may have.
#[derive(Clone, Debug)]
pub struct Ways {
    /// For each question, the indices of the answers that are still possible. There is always one.
    possible: [Vec<usize>; Question::COUNT],
}

impl Default for Ways {
    fn default() -> Self {
        let mut questions = Question::ABOUT_OFFSETS.iter().chain(Question::ABOUT_POSITIONS);
        let all = |it: &Question| (0..it.answers().len()).collect();
        Self { possible: std::array::from_fn(|_| questions.next().map(all).unwrap_or_default()) }
    }
}

impl Ways {
    /// Keeps only the answers to `question` for which `holds` is true. If it is true for none, all
    /// are kept.
    pub fn keep(&mut self, question: Question, holds: impl Fn(&Way) -> bool) {
        let mut kept = self.possible[question as usize].clone();
        kept.retain(|&index| {
            let mut way = Way::default();
            question.answers()[index].1(&mut way);
            holds(&way)
        });
        if !kept.is_empty() {
            self.possible[question as usize] = kept;
        }
    }

    /// One set for each possible answer to `question`, in which it is the only one.
    pub fn split(&self, question: Question) -> Vec<Self> {
        let only = |&index: &usize| {
            let mut ways = self.clone();
            ways.possible[question as usize] = vec![index];
            ways
        };
        self.possible[question as usize].iter().map(only).collect()
    }

    /// Adds the answers that `other` holds possible.
    pub fn merge(&mut self, other: &Self) {
        for (ours, theirs) in self.possible.iter_mut().zip(&other.possible) {
            ours.extend(theirs);
            ours.sort_unstable();
            ours.dedup();
        }
    }

    /// The most usual of these ways.
    pub fn likeliest(&self) -> Way {
        let mut way = Way::default();
        for &question in Question::ABOUT_OFFSETS.iter().chain(Question::ABOUT_POSITIONS) {
            question.answers()[self.possible[question as usize][0]].1(&mut way);
        }
        way
    }

    /// Every possible way of counting, the likeliest first. The ways differ only in those of the
    /// `questions` that make a difference in `source`.
    pub fn each(&self, questions: &[Question], source: &[u8]) -> Vec<Way> {
        let mut ways = vec![self.likeliest()];
        for &question in questions {
            let others = &self.possible[question as usize][1..];
            if !others.is_empty() && question.matters(source) {
                let so_far = ways.len();
                for &index in others {
                    ways.extend_from_within(..so_far);
                    let first_new = ways.len() - so_far;
                    ways[first_new..].iter_mut().for_each(question.answers()[index].1);
                }
            }
        }
        ways
    }

    /// How many ways [`Self::each`] would give.
    pub fn count(&self, questions: &[Question], source: &[u8]) -> usize {
        let answers = |it: &Question| self.possible[*it as usize].len();
        questions.iter().filter(|it| answers(it) > 1 && it.matters(source)).map(answers).product()
    }

    /// The answers to those of `questions` that are settled: `from 0, in bytes`.
    pub fn describe(&self, questions: &[Question]) -> String {
        let settled = questions.iter().filter_map(|&it| match self.possible[it as usize][..] {
            [only] => Some(it.answers()[only].0),
            // "From 1 at the last character" and "from 0 at the end" differ only for a token that
            // ends in a line break or a tab, so they count as one answer.
            [2, 5] if it == Question::ColumnBase => Some(it.answers()[2].0),
            _ => None,
        });
        settled.filter(|it| !it.is_empty()).collect::<Vec<_>>().join(", ")
    }
}
