//! The check `positions`: lines and columns agree with the source under one way of counting.
//!
//! A token with offsets must have the position of its span. One with only text must have a position
//! at which that text stands. One with neither, if it is a word, must not point at whitespace. Tokens
//! that stand for no text are passed over, since lexers put them wherever is handy.

use std::ops::Range;

use super::conventions::Conventions;
use super::grid::{Grid, Position};
use super::spans::{Layout, Place};
use super::text::{
    end_of, is_blank, is_blank_character, is_in_word, is_line_break, may_be_inserted, occurrences,
    skip_blanks,
};
use super::violation::{Flaw, Violation};
use crate::model::counting::{Anchor, Question};
use crate::model::{Counting, Landing, Offsets, Reply, Token};

/// With more ways of counting than this still possible, a source is not judged.
const MOST_WAYS: usize = 200;

pub fn has_position(token: &Token) -> bool {
    token.line.or(token.column).or(token.end_line).or(token.end_column).is_some()
}

pub fn check(
    source: &str,
    reply: &Reply,
    layout: &Layout,
    conventions: &Conventions,
) -> Option<Violation> {
    let (ways, bytes) = (&conventions.habits.countings, source.as_bytes());
    if ways.count(Question::ABOUT_POSITIONS, bytes) > MOST_WAYS {
        return None;
    }
    let mut likeliest = None;
    for way in ways.each(Question::ABOUT_POSITIONS, bytes) {
        let reader = Reader::new(source, reply, &way, conventions);
        let wrong = reader
            .tokens(layout, &mut Cursor::default())
            .into_iter()
            .next()
            .or_else(|| reader.diagnostics());
        likeliest.get_or_insert(wrong?);
    }
    likeliest
}

/// Reads the positions of one reply under one way of counting.
pub struct Reader<'a> {
    source: &'a str,
    reply: &'a Reply,
    way: &'a Counting,
    conventions: &'a Conventions,
    grid: Grid,
}

impl<'a> Reader<'a> {
    pub fn new(
        source: &'a str,
        reply: &'a Reply,
        way: &'a Counting,
        conventions: &'a Conventions,
    ) -> Self {
        Self { source, reply, way, conventions, grid: Grid::new(source, way) }
    }

    /// How much speaks against this way of counting: the tokens whose positions are wrong or unsure.
    pub fn misfits(&self, layout: &Layout) -> usize {
        let mut cursor = Cursor::default();
        let wrong = self.tokens(layout, &mut cursor).len() + cursor.missed;
        // If a token has no end, any place inside it passes for its last. So that way loses a tie.
        let is_loose = self.way.anchor != Anchor::Start && layout.solid().any(|it| !it.1.has_end);
        2 * wrong + usize::from(is_loose)
    }

    /// What is wrong with the positions of the tokens, in their order.
    fn tokens(&self, layout: &Layout, cursor: &mut Cursor) -> Vec<Violation> {
        let mut wrong = Vec::new();
        cursor.may_go_back = self.conventions.may_move_heredoc(self.source);
        for (index, token) in self.reply.tokens.iter().enumerate() {
            let found = match (&layout.places[index], token.text.as_deref()) {
                _ if !has_position(token) => None,
                (Some(place), _) if place.is_inserted => None,
                (Some(place), _) if !place.has_end && self.way.anchor != Anchor::Start => {
                    let later =
                        layout.places[index..].iter().flatten().filter(|it| !it.is_inserted);
                    let next = later.map(|it| it.span.start).find(|it| *it > place.span.start);
                    let room = place.span.start..next.unwrap_or(self.source.len());
                    self.find_end(token, &room).map(|it| (it, Some(room.start)))
                }
                (Some(place), _) => {
                    self.compare(token, place).map(|it| (it, Some(place.span.start)))
                }
                (None, _) if token.start.is_some() => None,
                (None, Some(text)) => self.find_text(token, text, cursor),
                (None, None) => self.find_word(token, cursor),
            };
            wrong.extend(found.map(|(flaw, at)| Violation { flaw, token: Some(index), at }));
        }
        wrong
    }

    /// The right position for `anchor`, if the lexer gave another.
    fn correct(
        &self,
        (line, column): (Option<usize>, Option<usize>),
        anchor: Anchor,
        span: &Range<usize>,
    ) -> Option<Position> {
        let bytes = self.source.as_bytes();
        let at = anchor.in_span(bytes, span);
        let right = self.grid.at(at);
        let is = |it: Position| line.is_none_or(|n| n == it.0) && column.is_none_or(|n| n == it.1);
        // Two things are excused. Lexers do not agree on the position between a CR and its LF. And
        // a wide character may be placed by its last unit as well as by its first.
        let is_in_crlf = at > 0 && bytes[at - 1..].starts_with(b"\r\n");
        let past = self.grid.at(span.end);
        let is_last_unit = anchor == Anchor::LastCharacter && is((past.0, past.1.wrapping_sub(1)));
        (!(is(right) || is_in_crlf || is_last_unit)).then_some(right)
    }

    fn compare(&self, token: &Token, place: &Place) -> Option<Flaw> {
        let (way, span) = (self.way, &place.span);
        if (place.has_end || way.anchor == Anchor::Start)
            && let Some(right) = self.correct((token.line, token.column), way.anchor, span)
        {
            return Some(Flaw::Position(right));
        }
        let given = (token.end_line, token.end_column);
        let right = self.correct(given, way.end_anchor, span).filter(|_| place.has_end)?;
        (!self.ends_on_its_line(token, span)).then_some(Flaw::EndPosition(right))
    }

    /// Looks for the position of a token whose end is not known in the `room` that it has before the next.
    fn find_end(&self, token: &Token, room: &Range<usize>) -> Option<Flaw> {
        let given = (token.line, token.column);
        let mut ends = (room.start..=room.end).filter(|it| self.source.is_char_boundary(*it));
        if ends.any(|end| self.correct(given, self.way.anchor, &(room.start..end)).is_none()) {
            return None;
        }
        let end = room.start + self.source[room.clone()].trim_end().len();
        self.correct(given, self.way.anchor, &(room.start..end)).map(Flaw::Position)
    }

    /// A lexer that works a line at a time, as Python's does, has the token for a line break end
    /// on the line that it closes. So does an error that runs to the end of a line.
    fn ends_on_its_line(&self, token: &Token, span: &Range<usize>) -> bool {
        let text = &self.source[span.clone()];
        let closes_one_line = self.conventions.blank_kinds.contains(&*token.kind)
            && text.find('\n') == text.len().checked_sub(1);
        let is_line_break = (closes_one_line || matches!(text, "\n" | "\r\n" | "\r"))
            && self.conventions.works_by_line;
        let is_error = text.ends_with('\n') && self.conventions.means_error(&token.kind);
        let line = self.grid.at(span.end.saturating_sub(1)).0;
        (is_line_break || is_error) && token.end_line.is_none_or(|it| it == line)
    }

    /// Looks for the token's text at the position that it gives.
    fn find_text(
        &self,
        token: &Token,
        text: &str,
        cursor: &mut Cursor,
    ) -> Option<(Flaw, Option<usize>)> {
        if text.is_empty() || !self.conventions.verbatim_kinds.contains(&*token.kind) {
            return None;
        }
        // If the text is a value, such as `1.5` for `1.50`, it is found where its token starts but
        // is shorter than the token. So it does not tell where the token ends.
        let may_be_value = text.starts_with(|it: char| it.is_ascii_digit() || "\"'`".contains(it));
        let has_end = !(self.conventions.cooks && may_be_value);
        let place = |span| Place { span, has_end, ..Place::default() };
        let line = token.line.or(token.end_line).map(|line| self.grid.line(line));
        let line = line.unwrap_or(cursor.at..self.source.len());
        // The token starts on that line, or ends on it.
        let first = line.start.saturating_sub(2 * text.len());
        let first = if cursor.may_go_back { first } else { first.max(cursor.at) };
        let mut places = occurrences(self.source, first..line.end, text);
        if let Some(span) = places.find(|it| self.compare(token, &place(it.clone())).is_none()) {
            // Whitespace further on may match by chance, so the cursor does not follow it.
            let is_next = span.start <= skip_blanks(self.source, cursor.at);
            cursor.at = if is_next || !is_blank(text) { span.end } else { cursor.at };
            return None;
        }
        cursor.missed += usize::from(!may_be_inserted(text));
        let next = skip_blanks(self.source, cursor.at);
        let span = if is_blank(text) {
            // A blank token is sure of its place only if no whitespace is left out before it.
            let is_sure = self.conventions.whitespace.is_some() || text.ends_with('\n');
            let end = end_of(self.source, cursor.at, text).filter(|_| is_sure)?;
            let starts_there = |it| self.correct((token.line, token.column), it, &(cursor.at..end));
            starts_there(self.way.anchor).is_none().then_some(cursor.at..end)?
        } else if may_be_inserted(text) {
            return None;
        } else if let Some(end) = end_of(self.source, next, text) {
            next..end
        } else if text.starts_with(char::is_alphabetic)
            && !text.contains(' ')
            && !self.is_delimited_at(token, text)
        {
            occurrences(self.source, next..self.source.len(), text).next()?
        } else {
            return None;
        };
        let (flaw, at) = (self.compare(token, &place(span.clone()))?, span.start);
        if span.start == next {
            cursor.at = span.end;
        }
        Some((flaw, Some(at)))
    }

    /// Whether the token may be a name in quotes or with an escape, of which `text` is the value.
    fn is_delimited_at(&self, token: &Token, text: &str) -> bool {
        let Some(line) = token.line.map(|it| self.grid.line(it)) else { return true };
        let rest = match token.column {
            Some(column) => line.clone().find(|&at| self.grid.at(at).1 == column),
            None => Some(line.start),
        };
        let rest = rest.and_then(|at| self.source.get(at..line.end.min(self.source.len())));
        rest.is_some_and(|rest| {
            let is_quoted = rest.starts_with(|it: char| it.is_ascii_punctuation())
                && occurrences(rest, 1..4, text).next().is_some();
            let has_marks = rest.contains(['"', '\'', '`', '[']) && self.conventions.cooks;
            is_quoted || has_marks || rest.contains('\\') || !rest.is_ascii()
        })
    }

    /// Looks for a word at the position of a token that has no text and no offsets.
    fn find_word(&self, token: &Token, cursor: &mut Cursor) -> Option<(Flaw, Option<usize>)> {
        if !self.conventions.solid_kinds.contains(&*token.kind) {
            return None;
        }
        if self.way.anchor != Anchor::Start {
            // Nothing can be checked under this way of counting. That is noted as a miss, or it
            // would win the vote for having no flaws.
            cursor.missed += usize::from(token.column.is_some());
            return None;
        }
        let line = self.grid.line(token.line?);
        let is_word = |at: usize| {
            let first = self.source.get(at..).and_then(|rest| rest.chars().next());
            first.is_some_and(|it| !self.conventions.blanks.contains(&it))
                && token.column.is_none_or(|column| self.grid.at(at).1 == column)
        };
        let Some(at) = line.into_iter().find(|it| is_word(*it)) else {
            return Some((Flaw::NoTextThere, None));
        };
        // A token can start in the middle of a word, as in `1a`, but seldom does.
        cursor.missed += usize::from(is_in_word(self.source, at));
        None
    }

    /// What is wrong with the first diagnostic whose position is wrong.
    fn diagnostics(&self) -> Option<Violation> {
        let (source, conventions) = (self.source, self.conventions);
        let last_line = self.grid.at(source.len()).0;
        let ways = conventions.habits.countings.each(Question::ABOUT_OFFSETS, source.as_bytes());
        self.reply.diagnostics.iter().enumerate().find_map(|(index, it)| {
            let is_outside = it.line?.cast_signed() > last_line.cast_signed() + 2;
            let mut wrong = is_outside.then_some((Flaw::DiagnosticLine(index), None));
            let is_placed = conventions.places_diagnostics;
            for way in ways.iter().filter(|_| is_placed && it.start.is_some()) {
                let offsets = Offsets::new(source.as_bytes(), way);
                let Landing::At(at) = offsets.landing(it.start?) else { return None };
                let (line, column) = self.grid.at(at);
                // An error beside a line break may be put on either line.
                let is_at_break = source[at..].chars().next().is_none_or(is_blank_character)
                    || source[..at].ends_with(is_line_break);
                // A lexer often counts its errors' columns with other code than its tokens', so
                // columns from 0 and from 1 are both accepted.
                let columns = [column, column + 1 - 2 * self.way.column_base];
                let is_right =
                    it.line == Some(line) && it.column.is_none_or(|it| columns.contains(&it));
                if is_right || is_at_break {
                    return None;
                }
                wrong = Some((Flaw::DiagnosticPosition(index, (line, column)), Some(at)));
            }
            wrong.map(|(flaw, at)| Violation { flaw, token: None, at })
        })
    }

    /// Whether the diagnostics have the positions of their starts.
    pub fn has_right_diagnostics(&self) -> bool {
        self.diagnostics().is_none()
    }
}

/// How far the tokens of a lexer with no offsets have come.
#[derive(Default)]
struct Cursor {
    /// No later token starts before this byte.
    at: usize,
    may_go_back: bool,
    /// How many tokens were not found where they said that they are.
    missed: usize,
}
