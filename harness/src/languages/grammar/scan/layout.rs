//! The pieces that depend on lines: indents, dedents, here-documents, and what the end of a source brings.

use std::collections::VecDeque;
use std::ops::Range;

use super::{Piece, Reading, Scanner};
use crate::languages::grammar::MAIN;
use crate::languages::grammar::lines::{Change, Levels};
use crate::languages::grammar::rule::Gives;

#[derive(Default)]
pub struct Layout {
    /// Where the current line starts, as long as it has had no token.
    pub line_start: Option<usize>,
    levels: Levels,
    /// How many dedents are still to be given here.
    dedents: usize,
    /// The here-documents whose bodies have not been read: each one's rule and opener.
    pub documents: VecDeque<(usize, Range<usize>)>,
    /// Whether the line with their openers has ended.
    bodies_are_due: bool,
    /// Where the next body starts, if only the end of a line lies before it.
    gap_end: Option<usize>,
    has_inserted_at_end: bool,
}

impl Layout {
    /// Whether the next piece is one of these, whatever the text ahead.
    #[inline]
    pub fn is_due(&self) -> bool {
        self.dedents > 0 || self.bodies_are_due
    }
}

impl Scanner<'_> {
    fn empty_piece(&mut self, reading: Reading) -> Piece {
        self.piece(reading, self.at..self.at)
    }

    /// The piece that is due.
    pub(super) fn due_piece(&mut self) -> Option<Piece> {
        if self.layout.dedents > 0 {
            self.layout.dedents -= 1;
            return Some(self.empty_piece(Reading::Dedent));
        }
        if let Some(end) = self.layout.gap_end.take() {
            let start = self.at;
            self.move_to(end, self.site.mode);
            return Some(self.piece(Reading::Gap, start..end));
        }
        let (index, opener) = self.layout.documents.pop_front()?;
        let (grammar, start) = (self.grammar, self.at);
        let closer = grammar.rules[index].until.as_ref()?;
        let tag = &self.source[closer.tag(&self.source, opener)];
        let found = closer.find(&self.source, start, tag, &grammar.line_breaks);
        let end = found.as_ref().map_or(self.source.len(), |it| it.end);
        let reading = match found {
            Some(closer) => self.cook(Reading::Body(index), index, start..closer.start),
            None => Reading::Unclosed(index),
        };
        // The next body starts on the line after this one's closer.
        let rest = if self.layout.documents.is_empty() { "" } else { &self.source[end..] };
        let line_break =
            grammar.line_breaks.first(rest).filter(|it| rest[..it.start].trim().is_empty());
        self.layout.gap_end = line_break.map(|it| end + it.end);
        (self.layout.bodies_are_due, self.layout.line_start) =
            (self.layout.gap_end.is_some(), None);
        self.move_to(end, self.site.mode);
        Some(self.piece(reading, start..end))
    }

    /// The indent, dedent or error that comes before a token which runs from here to `end`.
    pub(super) fn indentation(&mut self, end: usize) -> Option<Piece> {
        let (start, rules) = (self.layout.line_start?, self.grammar.indentation.as_ref()?);
        // A token for the line break does not make a blank line count.
        if end > self.at && self.source[self.at..end].chars().all(char::is_whitespace) {
            return None;
        }
        self.layout.line_start = None;
        if self.site.mode != MAIN {
            return None;
        }
        let reading = match self.layout.levels.change(rules, &self.source[start..]) {
            Change::Dedent(0) => return None,
            Change::Dedent(count) => {
                self.layout.dedents = count - 1;
                Reading::Dedent
            }
            Change::Indent => Reading::Indent,
            Change::Unmatched => Reading::UnmatchedIndent,
            Change::Mixed => Reading::MixedIndent,
        };
        Some(self.empty_piece(reading))
    }

    /// Notes whether the text from here to `end` ends a line. Gives where it ends, which is sooner if a
    /// here-document starts inside it.
    pub(super) fn pass_line_breaks(&mut self, mut end: usize) -> usize {
        let (text, breaks) = (&self.source[self.at..end], &self.grammar.line_breaks);
        if !text.chars().all(char::is_whitespace) {
            return end;
        }
        if let (false, Some(first)) = (self.layout.documents.is_empty(), breaks.first(text)) {
            (end, self.layout.bodies_are_due) = (self.at + first.end, true);
        } else if let Some(start) = breaks.last_line(text) {
            self.layout.line_start = Some(self.at + start);
        }
        end
    }

    /// The next of the empty pieces at the end of the source.
    pub(super) fn closing_piece(&mut self) -> Option<Piece> {
        let grammar = self.grammar;
        if !self.layout.documents.is_empty() {
            return self.due_piece();
        }
        let has_inserted = std::mem::replace(&mut self.layout.has_inserted_at_end, true);
        let inserts = |&&rule: &&usize| matches!(grammar.rules[rule].gives, Gives::Inserted(_));
        let reading = if let Some(mode) = self.stack.abandon() {
            Reading::OpenMode(mode)
        } else if !has_inserted
            && let Some(&rule) = grammar.views.all[self.site.view].rules.iter().find(inserts)
        {
            Reading::Rule(rule)
        } else if self.layout.levels.close() {
            Reading::Dedent
        } else {
            return None;
        };
        Some(self.empty_piece(reading))
    }
}
