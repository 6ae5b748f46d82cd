//! Compares one token with another, in whatever both of them state.

use lexcheck_reports::Aspect;

use super::{Aspects, Class, Judge, agree};
use crate::model::{LineRules, Locator, Mapping, Token};

/// Compares the tokens of one source.
pub struct TokenComparer<'a> {
    judge: &'a Judge<'a>,
    source: &'a [u8],
    locator: Locator<'a>,
}

type Position = (Option<usize>, Option<usize>);

impl<'a> TokenComparer<'a> {
    pub fn new(judge: &'a Judge<'a>, source: &'a [u8]) -> Self {
        let rules = judge.language.line_rules;
        let rules = LineRules { columns: judge.dialect.columns.unwrap_or(rules.columns), ..rules };
        Self { judge, source, locator: Locator::new(source, rules) }
    }

    /// The line and column that the lexer should give, in its unit, if it gives any.
    fn position(&mut self, expected: &Token, is_reported: bool) -> Position {
        match expected.start {
            _ if !is_reported => (None, None),
            Some(start) => Some(self.locator.locate(start)).unzip(),
            None => (expected.line, expected.column),
        }
    }

    /// `expected` with the line and column that the lexer should give it.
    pub fn positioned(&mut self, expected: &Token, is_reported: bool) -> Token {
        let (line, column) = self.position(expected, is_reported);
        Token { line, column, ..expected.clone() }
    }

    fn same_text(&self, expected: &Token, actual: &Token) -> bool {
        let reported = actual.text.as_deref().map(str::as_bytes);
        let given = if expected.start.is_some() { reported } else { actual.lexeme(self.source) };
        let Some((wanted, given)) = expected.lexeme(self.source).zip(given) else { return true };
        let folded = || String::from_utf8_lossy(wanted).replace("\r\n", "\n");
        wanted == given || (self.judge.dialect.counting.folds_crlf && folded().as_bytes() == given)
    }

    /// Each way in which `actual` is not `expected`.
    pub fn differences(
        &mut self,
        expected: &Token,
        actual: &Token,
    ) -> impl Iterator<Item = Class> + use<> {
        let (line, column) = self.position(expected, actual.line.or(actual.column).is_some());
        let same_span = agree(expected.start, actual.start) && agree(expected.end, actual.end);
        let same_value = expected.value.as_ref().zip(actual.value.as_ref()).is_none_or(|(a, b)| {
            a == b || self.judge.language.value_type(&expected.kind).same(a, b)
        });
        let checks = [
            (Class::Kind, expected.name().agrees(actual.name())),
            (Class::Span, same_span && self.same_text(expected, actual)),
            (Class::Position, agree(line, actual.line) && agree(column, actual.column)),
            (Class::Value, same_value),
        ];
        checks.into_iter().filter(|(_, same)| !same).map(|(class, _)| class)
    }
}

/// Notes what comparing `actual` with `expected` can tell.
pub fn note_aspects(aspects: &mut Aspects, expected: &Token, actual: &Token, is_same_token: bool) {
    let is_named = !actual.name().is_unmapped();
    aspects.note(Aspect::Kinds, is_named, actual.mapping == Mapping::Exact);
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
