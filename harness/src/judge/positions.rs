//! Works out which line and column a lexer should give.
//!
//! For a case, they are counted from the expected offset. For an oracle that is another lexer, they
//! are what that lexer said: it may have tab stops, or end a line at a lone CR, and it is believed.
//! Its column is only converted, when the two profiles declare different units.

use super::{Authority, Judge};
use crate::model::counting::Effect;
use crate::model::{BOM, Counting, Locator};

/// A line and a column, either of which may be unstated.
pub type Position = (Option<usize>, Option<usize>);

/// Whether `position` lies from `first` to `last`, as far as it is stated.
pub fn is_between((line, column): Position, first: (usize, usize), last: (usize, usize)) -> bool {
    // A column alone says something only if there is no choice of line.
    let Some(line) = line.or((first.0 == last.0).then_some(first.0)) else { return true };
    match column {
        Some(column) => (first..=last).contains(&(line, column)),
        None => (first.0..=last.0).contains(&line),
    }
}

/// Positions in one source, as the lexer under test counts them.
pub struct Positions<'a> {
    source: &'a [u8],
    pub counting: Counting,
    pub locator: Locator<'a>,
    authority: Authority<'a>,
    /// If columns must be converted: counters in the oracle's unit and in the lexer's, first with
    /// lines that end only at LF, then with lines that end at a lone CR too.
    converters: Option<[(Locator<'a>, Locator<'a>); 2]>,
    /// Whether the oracle's positions point at other places in a token than the lexer's do.
    is_incomparable: bool,
    /// Whether lexers agree on how to count this source. Worked out on first use.
    is_plain: Option<bool>,
}

impl<'a> Positions<'a> {
    pub fn new(judge: &Judge<'_>, source: &'a [u8], authority: Authority<'a>) -> Self {
        let counting = judge.counting();
        let oracles = match authority {
            Authority::Lexer(habits) => Judge { habits, ..*judge }.counting(),
            _ => counting,
        };
        let must_convert = (oracles.width != counting.width && !source.is_ascii())
            || (oracles.tab != counting.tab && source.contains(&b'\t'));
        let mut converters = None;
        if must_convert {
            converters = Some([Effect::Ordinary, Effect::EndsLine].map(|lone_cr| {
                let locator = |it| Locator::new(source, Counting { lone_cr, ..it });
                (locator(oracles), locator(counting))
            }));
        }
        let is_incomparable =
            (oracles.anchor, oracles.end_anchor) != (counting.anchor, counting.end_anchor);
        let locator = Locator::new(source, counting);
        Self { source, counting, locator, authority, converters, is_incomparable, is_plain: None }
    }

    /// Whether the source has none of the characters that lexers count in different ways.
    pub fn is_plain(&mut self) -> bool {
        *self.is_plain.get_or_insert_with(|| {
            let text = String::from_utf8_lossy(self.source).replace("\r\n", "\n");
            !text.contains([
                '\t', '\r', '\u{b}', '\u{c}', '\u{85}', '\u{2028}', '\u{2029}', '\u{feff}',
            ])
        })
    }

    /// `offset`, or the next one if a CRLF starts there. That is one line break, and lexers point at
    /// either of its characters.
    pub fn last_of_place(&self, offset: usize) -> usize {
        let is_crlf = self.source.get(offset..).is_some_and(|rest| rest.starts_with(b"\r\n"));
        offset + usize::from(is_crlf)
    }

    /// The position that is right for something that is expected at `offset`, and that the
    /// expectation itself puts at `said`.
    pub fn expected(&mut self, offset: Option<usize>, said: Position) -> Position {
        match (self.authority, offset) {
            _ if self.is_incomparable => (None, None),
            (Authority::Lexer(_), _) => (said.0, self.converted_column(offset, said)),
            (_, Some(offset)) => Some(self.locator.locate(offset)).unzip(),
            (_, None) => (None, None),
        }
    }

    /// The oracle's column in the lexer's unit; `None` if that cannot be told.
    fn converted_column(
        &mut self,
        offset: Option<usize>,
        (line, column): Position,
    ) -> Option<usize> {
        let column = column?;
        if self.converters.is_none() {
            return Some(column);
        }
        let is_plain = self.is_plain();
        let converters = self.converters.as_mut()?;
        let offset =
            offset.or_else(|| converters[0].0.find((line.filter(|_| is_plain)?, column)))?;
        let counts = converters
            .each_mut()
            .map(|(oracles, lexers)| (oracles.locate(offset), lexers.locate(offset)));
        if let Some((_, lexers)) = counts.iter().find(|(oracles, _)| oracles.1 == column) {
            return Some(lexers.1);
        }
        // The oracle counts in some way of its own. Its column holds in the other unit too, as long
        // as nothing before it on the line is wider in one unit than in the other.
        let (oracles, lexers) = counts[0];
        let follows_mark = oracles.0 == 1 && self.source.starts_with(BOM);
        (oracles == lexers && !follows_mark).then_some(column)
    }
}
