//! Decides whether a lexer's error is a fair report of a fault in the source.
//!
//! A fault is one stretch of faulty text. It can have several errors: in `"a\q`, the unclosed string
//! and the bad escape inside it are one fault, and either code is right. An error may also list
//! alternatives. The place of an error is right anywhere from the end of the last good token to the
//! end of the faulty text, because lexers differ on whether to point at the start or at the culprit.

use super::positions::{Position, Positions, is_between};
use super::tokens::same_position;
use crate::model::{Diagnostic, Reply, Token};

/// Some expected errors that overlap, and the text that they cover.
pub struct Fault<'a> {
    pub errors: Vec<&'a Diagnostic>,
    pub start: Option<usize>,
    end: Option<usize>,
}

pub fn same_code(expected: &Diagnostic, actual: &Diagnostic) -> bool {
    expected.name().zip(actual.name()).is_none_or(|(a, b)| a.agrees(b))
}

pub fn position(diagnostic: &Diagnostic) -> Position {
    (diagnostic.line, diagnostic.column)
}

impl<'a> Fault<'a> {
    fn new(error: &'a Diagnostic) -> Self {
        Self { errors: vec![error], start: error.start, end: error.end }
    }

    /// The faults of a source, in order.
    pub fn all_in(expected: &'a Reply) -> Vec<Self> {
        let mut errors: Vec<_> = expected.errors().collect();
        if errors.iter().all(|error| error.start.is_some()) {
            errors.sort_by_key(|error| error.start);
        }
        let mut faults: Vec<Self> = Vec::new();
        for error in errors {
            let overlaps = |fault: &&mut Self| {
                error.start.zip(fault.end).is_some_and(|(start, end)| start < end)
            };
            match faults.last_mut().filter(overlaps) {
                Some(fault) => {
                    fault.errors.push(error);
                    fault.end = fault.end.max(error.end);
                }
                None => faults.push(Self::new(error)),
            }
        }
        faults
    }

    /// The other ways in which this fault may be reported.
    pub fn alternatives(&self) -> impl Iterator<Item = Self> {
        self.errors.iter().flat_map(|error| &error.alternatives).map(Self::new)
    }

    pub fn has_code_of(&self, error: &Diagnostic) -> bool {
        self.errors.iter().any(|expected| same_code(expected, error))
    }

    /// Whether `token` ends before the fault starts.
    pub fn is_after(&self, token: &Token) -> bool {
        let (Some(fault), Some(start), Some(end)) = (self.start, token.start, token.end) else {
            return false;
        };
        start < fault && end <= fault
    }

    /// How many of `tokens` come before the fault.
    pub fn good_tokens(&self, tokens: &[Token]) -> usize {
        tokens.iter().take_while(|token| self.is_after(token)).count()
    }

    /// Whether `error` is in a right place, by a case or a reference lexer that expects `tokens`.
    pub fn has_place_of(
        &self,
        error: &Diagnostic,
        tokens: &[Token],
        length: usize,
        positions: &mut Positions<'_>,
    ) -> bool {
        let first =
            tokens[..self.good_tokens(tokens)].last().and_then(|token| token.end).unwrap_or(0);
        let last = positions.last_of_place(self.end.unwrap_or(length));
        let mut locate = |offset| positions.locator.locate(offset);
        error.start.or(error.end).is_none_or(|at| (first..=last).contains(&at))
            && (position(error) == (None, None)
                || is_between(position(error), locate(first), locate(last)))
    }

    /// Whether `error` is in a right place, by an oracle that may have said little. The lexer's
    /// `own` tokens count too: the fault cannot lie in text that the lexer itself went past.
    pub fn has_place_by_oracle(
        &self,
        error: &Diagnostic,
        oracle: &Reply,
        own: &[Token],
        length: usize,
        positions: &mut Positions<'_>,
    ) -> bool {
        let first = self.errors[0];
        let said = positions.expected(first.start, position(first));
        match (first.start.or(first.end), error.start.or(error.end)) {
            (Some(fault), Some(at)) if fault == at => same_position(said, position(error)),
            (Some(fault), Some(at)) => {
                let (earliest, latest) = self.bounds(fault, oracle, own, length);
                (earliest..=positions.last_of_place(latest)).contains(&at)
            }
            (Some(fault), None) if said == (None, None) => {
                let (earliest, latest) = self.bounds(fault, oracle, own, length);
                let latest = positions.last_of_place(latest);
                !positions.is_plain()
                    || is_between(
                        position(error),
                        positions.locator.locate(earliest),
                        positions.locator.locate(latest),
                    )
            }
            _ => {
                let counted = error.start.filter(|_| error.line.is_none() && positions.is_plain());
                let given = counted
                    .map_or(position(error), |at| Some(positions.locator.locate(at)).unzip());
                same_position(said, given) || is_near(said, given, oracle, length, positions)
            }
        }
    }

    /// The first and the last byte at which the fault that an oracle puts at `fault` may be reported.
    fn bounds(&self, fault: usize, oracle: &Reply, own: &[Token], length: usize) -> (usize, usize) {
        // A token with no end takes at least its first byte, if another token follows it.
        let good =
            oracle.tokens.iter().filter(|token| token.start.is_some_and(|start| start < fault));
        let ends = good.clone().filter_map(|token| token.end).filter(|&end| end <= fault);
        let earliest =
            ends.chain(good.filter_map(|token| token.start)).chain(self.errors[0].not_before).max();
        let next_start = |tokens: &[Token]| {
            let apart = tokens
                .windows(2)
                .filter(|pair| pair[0].end.is_some() && pair[0].end < pair[1].start);
            apart.filter(|pair| pair[0].end > Some(fault)).find_map(|pair| pair[1].start)
        };
        let resumed =
            oracle.tokens.iter().filter_map(|token| token.start).find(|&start| start > fault);
        (earliest.unwrap_or(0), self.end.or(resumed).or_else(|| next_start(own)).unwrap_or(length))
    }
}

/// Whether `given` lies between the oracle's tokens on either side of the position that it `said`.
fn is_near(
    said: Position,
    given: Position,
    oracle: &Reply,
    length: usize,
    positions: &mut Positions<'_>,
) -> bool {
    let Some(line) = said.0 else { return true };
    let (from, to) = ((line, said.1.unwrap_or(0)), (line, said.1.unwrap_or(usize::MAX)));
    let starts = oracle.tokens.iter().filter_map(|token| {
        let (line, column) = positions.expected(token.start, (token.line, token.column));
        line.zip(column)
    });
    let starts: Vec<_> = starts.collect();
    let first = starts.iter().copied().rfind(|&start| start < from).unwrap_or((1, 0));
    let last_line =
        if positions.is_plain() { positions.locator.locate(length).0 + 1 } else { length + 1 };
    let last = starts.iter().copied().find(|&start| start > to).unwrap_or((last_line, usize::MAX));
    is_between(given, first, last)
}
