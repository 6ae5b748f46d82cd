//! Compares one token with another, in whatever both of them state.

use lexcheck_reports::Aspect;

use super::aspects::{Aspects, Extent};
use super::positions::{Position, Positions, is_between};
use super::{Authority, Class, Expectation, Judge, agree};
use crate::model::counting::Anchor;
use crate::model::{Counting, Placement, Token};

/// Compares the tokens of one source.
pub struct TokenComparer<'a> {
    judge: &'a Judge<'a>,
    source: &'a [u8],
    authority: Authority<'a>,
    pub positions: Positions<'a>,
}

pub fn same_position(expected: Position, actual: Position) -> bool {
    agree(expected.0, actual.0) && agree(expected.1, actual.1)
}

/// Whether `text` is what a lexer would report for `bytes` of the source. Bytes that are not UTF-8
/// cannot travel as they are, and a lexer that `folds_crlf` has LF for each CRLF.
pub fn same_text(bytes: &[u8], text: &[u8], folds_crlf: bool) -> bool {
    let read = String::from_utf8_lossy;
    let folded = |bytes| String::from_utf8_lossy(bytes).replace("\r\n", "\n");
    bytes == text || read(bytes) == read(text) || (folds_crlf && folded(bytes) == folded(text))
}

/// Whether `value` is a token's `text` as it is written: all of it, or what stands between its quotes.
pub fn is_raw(value: &str, text: &[u8]) -> bool {
    let text = String::from_utf8_lossy(text).replace("\r\n", "\n");
    let value = value.replace("\r\n", "\n");
    let is_mark = |it: char| it.is_ascii_punctuation();
    let is_inside = |opener: usize| {
        let closer = text.get(opener..).and_then(|it| it.strip_prefix(&value));
        closer.is_some_and(|it| (1..=opener).contains(&it.len()) && it.chars().all(is_mark))
            && text[..opener].ends_with(is_mark)
    };
    text == value || (1..=text.len().saturating_sub(value.len())).any(is_inside)
}

impl<'a> TokenComparer<'a> {
    pub fn new(
        judge: &'a Judge<'a>,
        Expectation { source, authority, .. }: Expectation<'a>,
    ) -> Self {
        Self { judge, source, authority, positions: Positions::new(judge, source, authority) }
    }

    /// `expected` with the line and column that the lexer should give it, if it gives any.
    pub fn positioned(&mut self, expected: &Token, is_reported: bool) -> Token {
        let (line, column) = if is_reported { self.start_position(expected) } else { (None, None) };
        Token { line, column, end_line: None, end_column: None, ..expected.clone() }
    }

    /// `expected` with the positions that `actual` should have, at both ends if it gives both.
    pub fn positioned_like(&mut self, expected: &Token, actual: &Token) -> Token {
        let mut token = self.positioned(expected, true);
        if actual.end_line.or(actual.end_column).is_some() {
            (token.end_line, token.end_column) = self.end_position(expected);
        }
        token
    }

    fn start_position(&mut self, expected: &Token) -> Position {
        let at = self.offset_at(self.positions.counting.anchor, expected);
        self.positions.expected(at, (expected.line, expected.column))
    }

    fn end_position(&mut self, expected: &Token) -> Position {
        let at = self.offset_at(self.positions.counting.end_anchor, expected);
        self.positions.expected(at, (expected.end_line, expected.end_column))
    }

    fn offset_at(&self, anchor: Anchor, expected: &Token) -> Option<usize> {
        match anchor {
            Anchor::Start => expected.start,
            Anchor::PastTheEnd => expected.end,
            Anchor::LastCharacter => {
                Some(anchor.in_span(self.source, &(expected.start?..expected.end?)))
            }
        }
    }

    /// Whether `actual` has its own text as its value, and the lexer has a habit of that.
    fn has_raw_value(&self, expected: &Token, actual: &Token) -> bool {
        self.judge.habits.raw_values.iter().any(|it| *it == expected.kind)
            && (actual.value.as_deref().zip(expected.lexeme(self.source)))
                .is_some_and(|(value, text)| is_raw(value, text))
    }

    /// Each way in which `actual` is not `expected`.
    pub fn differences(
        &mut self,
        expected: &Token,
        actual: &Token,
    ) -> impl Iterator<Item = Class> + use<> {
        let (same_span, same_positions) = match expected.placement {
            Placement::AnywhereUpTo(last) => {
                let is_empty = agree(actual.start, actual.end)
                    && actual.text.as_ref().is_none_or(String::is_empty);
                let (span_fits, positions_fit) =
                    self.lies_between(actual, expected.start.unwrap_or(0), last);
                // An inserted token may cover the line break, or have the text that it stands for.
                let may_cover = self.judge.inserted_text(expected).is_some_and(|inserted| {
                    actual.text.as_ref().is_none_or(|it| it == inserted || it.trim().is_empty())
                });
                ((is_empty || may_cover) && span_fits, positions_fit)
            }
            _ if self.is_its_line_feed(expected, actual) => (true, true),
            _ => (self.same_span(expected, actual), self.same_positions(expected, actual)),
        };
        let same_value = expected.value.as_ref().zip(actual.value.as_ref()).is_none_or(|(a, b)| {
            a == b
                || self.judge.language.value_type(&expected.kind).same(a, b)
                || self.has_raw_value(expected, actual)
        });
        let checks = [
            (Class::Kind, expected.name().agrees(actual.name())),
            (Class::Span, same_span),
            (Class::Position, same_positions),
            (Class::Value, same_value),
        ];
        checks.into_iter().filter(|(_, same)| !same).map(|(class, _)| class)
    }

    /// Whether `expected` is an optional token on a CRLF, and `actual` lies on the LF alone. A spec
    /// that does not ask for the token does not say whether the CR belongs to it.
    fn is_its_line_feed(&mut self, expected: &Token, actual: &Token) -> bool {
        let is_optional = || self.judge.language.optional_kinds().contains(&*expected.kind);
        if expected.lexeme(self.source) != Some(b"\r\n")
            || !is_optional()
            || self.authority.is_lexer()
        {
            return false;
        }
        let line_feed = Token { start: expected.start.map(|it| it + 1), ..expected.clone() };
        self.same_span(&line_feed, actual) && self.same_positions(&line_feed, actual)
    }

    fn same_span(&self, expected: &Token, actual: &Token) -> bool {
        let oracle_folds = || matches!(self.authority, Authority::Lexer(it) if it.countings.likeliest().folds_crlf);
        let folds_crlf = self.positions.counting.folds_crlf || oracle_folds();
        let texts = || expected.lexeme(self.source).zip(actual.lexeme(self.source));
        // Where neither states a text, both texts are what the source has at the same span.
        let has_text = expected.text.is_some() || actual.text.is_some();
        agree(expected.start, actual.start)
            && agree(expected.end, actual.end)
            && (!has_text
                || texts().is_none_or(|(wanted, given)| same_text(wanted, given, folds_crlf)))
    }

    fn same_positions(&mut self, expected: &Token, actual: &Token) -> bool {
        let (start, end) = ((actual.line, actual.column), (actual.end_line, actual.end_column));
        // Counting is skipped for a lexer that gives no positions.
        (start == (None, None) || same_position(self.start_position(expected), start))
            && (end == (None, None)
                || self.ends_on_its_own_line(expected, end)
                || same_position(self.end_position(expected), end))
    }

    /// A token that ends in a line break ends at the start of the next line. Some lexers, such as
    /// Python's, say that it ends one column past the break, which is just as fair.
    fn ends_on_its_own_line(&mut self, expected: &Token, end: Position) -> bool {
        let last = expected
            .end
            .filter(|_| expected.start < expected.end && !self.authority.is_lexer())
            .map(|end| end - 1);
        last.filter(|&last| matches!(self.source[last], b'\n' | b'\r')).is_some_and(|last| {
            let (line, column) = self.positions.locator.locate(last);
            same_position((Some(line), Some(column + 1)), end)
        })
    }

    /// Whether the span of `token`, and its positions, lie between the bytes `first` and `last`.
    pub fn lies_between(&mut self, token: &Token, first: usize, last: usize) -> (bool, bool) {
        let span_fits =
            [token.start, token.end].iter().flatten().all(|at| (first..=last).contains(at));
        self.positions.locator.locate(first);
        let locate = |offset| self.positions.locator.clone().locate(offset);
        let fits = |position: Position| {
            // Lexers often put a closing token, such as `eof`, at the start of the line after the
            // last.
            let is_after_the_end = || {
                last == self.source.len()
                    && same_position((Some(locate(last).0 + 1), Some(1)), position)
            };
            position == (None, None)
                || is_between(position, locate(first), locate(last))
                || is_after_the_end()
        };
        // An empty token has no last character, so lexers that point at one put it wherever is handy.
        let Counting { anchor, end_anchor, .. } = self.positions.counting;
        let start_fits = anchor != Anchor::Start || fits((token.line, token.column));
        let end_fits = end_anchor != Anchor::PastTheEnd || fits((token.end_line, token.end_column));
        (span_fits, start_fits && end_fits)
    }

    /// Notes what comparing `actual` with `expected` can tell. A token that is not the expected one
    /// need not have that one's value.
    pub fn note_aspects(
        &self,
        aspects: &mut Aspects,
        expected: &Token,
        actual: &Token,
        is_same_token: bool,
    ) {
        aspects.note(
            Aspect::Kinds,
            Extent::of_name(Some(actual.name()), self.judge.language.kinds(), Extent::Part),
        );
        if is_same_token && self.judge.inserted_text(expected).is_some() {
            // It has no place of its own, so a lexer that gives it none has left nothing out.
            return;
        }
        let (start, end, text) =
            (actual.start.is_some(), actual.end.is_some(), actual.text.is_some());
        let (line, column) = (actual.line.is_some(), actual.column.is_some());
        if expected.start.is_some() || expected.text.is_some() {
            let is_located = (start && end) || (text && (start || end || (line && column)));
            aspects.note(Aspect::Spans, Extent::of(start || end || text, is_located));
        }
        if !self.authority.is_lexer() || expected.line.or(expected.column).is_some() {
            aspects.note(Aspect::Positions, Extent::of(line || column, line && column));
        }
        let language = self.judge.language;
        if expected.value.is_some() && is_same_token {
            let is_cooked = actual.value.is_some()
                && !self.judge.habits.raw_values.iter().any(|it| *it == expected.kind);
            aspects.note(Aspect::Values, Extent::of(false, is_cooked));
        } else if is_same_token
            && actual.value.is_some()
            && language.grammar.is_some()
            && language.has_value(&expected.kind)
        {
            aspects.note_uncompared(Aspect::Values);
        }
    }
}
