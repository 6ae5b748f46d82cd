//! Comparing one token with another, and putting either into words.

use lexcheck_reports::Aspect;

use super::{Aspects, Class, Judge, agree};
use crate::error::{quote, quote_value, shorten};
use crate::outcome::{Name, Piece};
use crate::text::{Grid, Locator};

/// Compares the tokens of one source.
pub struct Tokens<'a> {
    judge: &'a Judge<'a>,
    source: &'a [u8],
    locator: Locator<'a>,
}

type Position = (Option<usize>, Option<usize>);

impl<'a> Tokens<'a> {
    pub fn new(judge: &'a Judge<'a>, source: &'a [u8]) -> Self {
        let grid = judge.language.grid;
        let grid = Grid { columns: judge.dialect.columns.unwrap_or(grid.columns), ..grid };
        Self { judge, source, locator: Locator::new(source, grid) }
    }

    /// The line and column that the lexer should give, in its unit, if it gives any.
    pub fn position(&mut self, expected: &Piece, is_reported: bool) -> Position {
        match expected.start {
            _ if !is_reported => (None, None),
            Some(start) => Some(self.locator.locate(start)).unzip(),
            None => (expected.line, expected.column),
        }
    }

    fn same_text(&self, expected: &Piece, actual: &Piece) -> bool {
        let reported = actual.text.as_deref().map(str::as_bytes);
        let given = if expected.start.is_some() { reported } else { actual.lexeme(self.source) };
        let Some((wanted, given)) = expected.lexeme(self.source).zip(given) else { return true };
        let folded = || String::from_utf8_lossy(wanted).replace("\r\n", "\n");
        wanted == given || (self.judge.dialect.counting.folds_crlf && folded().as_bytes() == given)
    }

    /// Each way in which `actual` is not `expected`.
    pub fn differences(
        &mut self,
        expected: &Piece,
        actual: &Piece,
    ) -> impl Iterator<Item = Class> + use<> {
        let (line, column) = self.position(expected, actual.line.or(actual.column).is_some());
        let same_span = agree(expected.start, actual.start) && agree(expected.end, actual.end);
        let same_value = expected.value.as_ref().zip(actual.value.as_ref()).is_none_or(|(a, b)| {
            a == b || self.judge.language.value_type(expected.kind.first()).same(a, b)
        });
        let checks = [
            (Class::Kind, expected.kind.agrees(&actual.kind)),
            (Class::Span, same_span && self.same_text(expected, actual)),
            (Class::Position, agree(line, actual.line) && agree(column, actual.column)),
            (Class::Value, same_value),
        ];
        checks.into_iter().filter(|(_, same)| !same).map(|(class, _)| class)
    }

    /// The difference of the given class, in words.
    pub fn explain(&mut self, class: Class, expected: &Piece, actual: &Piece) -> String {
        let token = self.name(expected);
        let value = |piece: &Piece| quote_value(piece.value.as_deref().unwrap_or_default());
        match class {
            Class::Position => {
                let wanted = show_position(self.position(expected, true));
                let given = show_position((actual.line, actual.column));
                format!("wrong position: {token} is at {wanted}, not {given}")
            }
            Class::Value => {
                format!(
                    "wrong value: {token} has the value {}, not {}",
                    value(expected),
                    value(actual)
                )
            }
            _ => {
                let aspect = if class == Class::Span { "span" } else { "kind" };
                let (wanted, given) = (self.placed(expected), self.placed(actual));
                format!("wrong {aspect}: expected {wanted}, got {given}")
            }
        }
    }

    /// Its kind and text.
    pub fn name(&self, token: &Piece) -> String {
        let text = token.lexeme(self.source).map(|text| format!(" {}", quote(text)));
        shorten(token.kind.to_string().as_bytes(), 80) + &text.unwrap_or_default()
    }

    fn placed(&self, token: &Piece) -> String {
        self.name(token) + &show_span(token.start, token.end)
    }

    /// All that is stated about it, for a line of a diff.
    pub fn describe(&self, token: &Piece, position: Position) -> String {
        let mut line = self.placed(token);
        if position != (None, None) {
            line += &format!(" ({})", show_position(position));
        }
        line + &token.value.as_ref().map(|it| format!(" = {}", quote_value(it))).unwrap_or_default()
    }
}

fn show(number: Option<usize>) -> String {
    number.map_or_else(|| "?".to_owned(), |number| number.to_string())
}

fn show_position((line, column): Position) -> String {
    format!("{}:{}", show(line), show(column))
}

/// ` at 2..5`, or nothing where neither end is known.
pub fn show_span(start: Option<usize>, end: Option<usize>) -> String {
    start.or(end).map(|_| format!(" at {}..{}", show(start), show(end))).unwrap_or_default()
}

/// Notes what comparing `actual` with `expected` can tell.
pub fn note_aspects(aspects: &mut Aspects, expected: &Piece, actual: &Piece, is_same_token: bool) {
    let is_named = !matches!(actual.kind, Name::Unmapped(_));
    aspects.note(Aspect::Kinds, is_named, matches!(actual.kind, Name::Ours(_)));
    let (start, end, text) = (actual.start.is_some(), actual.end.is_some(), actual.text.is_some());
    let (line, column) = (actual.line.is_some(), actual.column.is_some());
    let is_pinned = (start && end) || (text && (start || end || (line && column)));
    if expected.start.is_some() || expected.text.is_some() {
        aspects.note(Aspect::Spans, start || end || text, is_pinned);
    }
    if expected.start.or(expected.line).is_some() {
        aspects.note(Aspect::Positions, line || column, line && column);
    }
    if expected.value.is_some() && is_same_token {
        aspects.note(Aspect::Values, actual.value.is_some(), actual.value.is_some());
    }
}
