//! Cuts a source into pieces by a grammar's rules. Every byte after the byte-order mark is in one piece,
//! but for splices between two of them.

mod layout;
mod modes;
mod splices;

use std::borrow::Cow;
use std::collections::HashMap;
use std::ops::Range;

use layout::Layout;
use modes::Stack;
use splices::Splices;

use super::automaton::{Attempt, Matcher};
use super::closer::Form;
use super::rule::Rule;
use super::value::Cooked;
use super::{Grammar, Site};
use crate::model::BOM;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Piece {
    pub reading: Reading,
    pub span: Range<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reading {
    /// This rule won. If it inserts a token at the end of the source, the piece is empty.
    Rule(usize),
    /// The here-document that this rule opened.
    Body(usize),
    /// The line break between two here-documents, which is skipped.
    Gap,
    /// This rule's opener is never closed.
    Unclosed(usize),
    /// This rule won, but its text has a forbidden escape or number.
    BadValue(usize),
    /// No rule matches.
    Stray,
    /// The source ends while this mode is open. This piece is empty, and so are the following ones.
    OpenMode(usize),
    Indent,
    Dedent,
    UnmatchedIndent,
    MixedIndent,
}

impl Reading {
    /// The rule that took the text.
    pub fn rule(self) -> Option<usize> {
        match self {
            Self::Rule(it) | Self::Body(it) | Self::Unclosed(it) | Self::BadValue(it) => Some(it),
            _ => None,
        }
    }
}

pub struct Scanner<'a> {
    grammar: &'a Grammar,
    /// The source without its splices. All offsets but those of a [`Piece`] count in this.
    source: Cow<'a, str>,
    splices: Splices,
    at: usize,
    /// Where the last piece started.
    last_start: usize,
    /// Where the next token starts.
    pub site: Site,
    pub context: usize,
    stack: Stack,
    layout: Layout,
    /// The farthest place at which an attempt has failed.
    farthest: usize,
    pub matcher: Matcher<'a>,
    /// For each rule whose lookaheads have been needed: whether they hold at each byte.
    lookaheads: HashMap<usize, Vec<bool>>,
    /// For each rule with `until` that has been used: the matcher for the optional end of its closer.
    tails: HashMap<usize, Matcher<'a>>,
    /// What came of the last piece whose rule has a `value`.
    pub cooked: Cooked<'a>,
}

impl Grammar {
    pub(super) fn scan<'a>(&'a self, source: &'a str) -> Scanner<'a> {
        let mut scanner = self.scan_from(self.site(0, None), source);
        if source.starts_with('\u{feff}') && scanner.source.starts_with('\u{feff}') {
            scanner.at = BOM.len();
        }
        scanner.layout.line_start = Some(scanner.at);
        scanner
    }

    /// Scans a text as if it stood at `site`.
    pub(super) fn scan_from<'a>(&'a self, site: Site, source: &'a str) -> Scanner<'a> {
        let (source, splices) = Splices::remove(source, &self.splices);
        Scanner {
            grammar: self,
            source,
            splices,
            at: 0,
            last_start: 0,
            site,
            context: self.views.all[site.view].context,
            stack: Stack::default(),
            layout: Layout::default(),
            farthest: 0,
            matcher: Matcher::new(&self.automaton),
            lookaheads: HashMap::new(),
            tails: HashMap::new(),
            cooked: Cooked::default(),
        }
    }

    /// Where the written tokens of `source` lie.
    #[cfg(feature = "own-fuzz-targets")]
    pub fn token_spans<'a>(&'a self, source: &'a str) -> impl Iterator<Item = Range<usize>> {
        let is_token =
            |rule: usize| matches!(self.rules[rule].gives, super::rule::Gives::Token { .. });
        let pieces = self.scan(source);
        pieces
            .filter(move |it| matches!(it.reading, Reading::Rule(it) if is_token(it)))
            .map(|it| it.span)
    }

    pub(super) fn is_error(&self, reading: Reading) -> bool {
        match reading {
            Reading::Rule(rule) => self.rules[rule].rejects(),
            Reading::Body(_) | Reading::Gap | Reading::Indent | Reading::Dedent => false,
            _ => true,
        }
    }

    pub(super) fn accepts(&self, source: &str) -> bool {
        self.scan(source).all(|piece| !self.is_error(piece.reading))
    }
}

/// For each byte of `source`, and for its end: whether all the lookaheads of `rule` hold there.
fn places_to_end(rule: &Rule, source: &str) -> Vec<bool> {
    let mut holds = vec![true; source.len() + 1];
    rule.lookaheads.iter().for_each(|it| it.narrow(source, &mut holds));
    holds
}

impl Scanner<'_> {
    /// Where the outermost mode or here-document was opened that must still be closed.
    #[inline]
    pub fn opened_at(&self) -> Option<usize> {
        let document = self.layout.documents.front().map(|(_, opener)| opener.start);
        let at = self.stack.opened_at().or(document)?;
        Some(self.splices.as_written(at..at).start)
    }

    pub fn depth(&self) -> usize {
        self.stack.depth()
    }

    /// The text of the last piece, without its splices.
    #[inline]
    pub fn last_text(&self) -> &str {
        &self.source[self.last_start..self.at]
    }

    /// The next piece before the end of the source. Unlike `next`, it leaves everything open there.
    #[inline]
    pub fn next_text(&mut self) -> Option<Piece> {
        if self.layout.is_due() && self.at < self.source.len() {
            return self.due_piece();
        }
        let (grammar, source, start) = (self.grammar, &*self.source, self.at);
        let first = *source.as_bytes().get(start)?;
        let may_end = |rule: usize, at: usize| {
            let places = self.lookaheads.entry(rule);
            places.or_insert_with(|| places_to_end(&grammar.rules[rule], source))[at]
        };
        let Attempt { winner, mut end, failed_at } =
            self.matcher.attempt(source, (start, self.site.state), may_end);
        self.farthest = self.farthest.max(failed_at);
        let mut reading = winner.map_or(Reading::Stray, Reading::Rule);
        if grammar.views.all[self.site.view].opens_with[usize::from(first)] {
            (reading, end) = self.against_delimited(reading, end);
        }
        if !matches!(reading, Reading::Rule(rule) if grammar.is_plain[rule]) {
            return Some(self.take(reading, end));
        }
        self.site.state = grammar.automaton.start(self.site.view, Some(source.as_bytes()[end - 1]));
        (self.last_start, self.at) = (start, end);
        Some(Piece { reading, span: start..end })
    }

    /// What wins here when the rules with `between` and `nested` meet the automaton's match.
    #[inline(never)]
    fn against_delimited(&self, mut reading: Reading, mut end: usize) -> (Reading, usize) {
        let (rules, bytes) = (&self.grammar.rules, self.source.as_bytes());
        for &index in &self.grammar.views.all[self.site.view].delimited {
            let (rule, rival) = (&rules[index], reading.rule());
            let rival_wins = rival.is_some_and(|it| rules[it].wins);
            if let Some(delimited) = rule.delimited()
                && bytes[self.at..].starts_with(delimited.opener.as_bytes())
                && (rule.wins || !rival_wins)
            {
                let closed_at = delimited.end(bytes, self.at);
                let reach = closed_at.unwrap_or(bytes.len());
                if (rule.wins, reach, rival) > (rival_wins, end, Some(index)) {
                    end = reach;
                    reading = closed_at.map_or(Reading::Unclosed(index), |_| Reading::Rule(index));
                }
            }
        }
        (reading, end)
    }

    /// Does all that follows from `reading` the text from here to `end`.
    #[inline(never)]
    fn take(&mut self, mut reading: Reading, mut end: usize) -> Piece {
        let (grammar, start, mut mode) = (self.grammar, self.at, self.site.mode);
        // The text is read again after the indent or the dedents.
        if !matches!(reading, Reading::Rule(rule) if grammar.rules[rule].skips())
            && let Some(piece) = self.indentation(end)
        {
            return piece;
        }
        if let Reading::Rule(index) = reading {
            let rule = &grammar.rules[index];
            if grammar.has_layout {
                end = self.pass_line_breaks(end);
            }
            (reading, end) = self.finish(index, end);
            if rule.changes_mode() && reading != Reading::Unclosed(index) {
                mode = self.stack.change(rule, &grammar.modes, start);
            }
            self.context = grammar.views.context_after(self.context, index);
        } else if reading == Reading::Stray {
            end = self.end_of_stray();
        }
        self.move_to(end, mode);
        self.piece(reading, start..end)
    }

    /// Reads on to the closer of a rule that has matched up to `end`, and works out its value.
    fn finish(&mut self, index: usize, mut end: usize) -> (Reading, usize) {
        let (rule, mut inside) = (&self.grammar.rules[index], self.at..end);
        if rule.body().is_some() {
            self.layout.documents.push_back((index, inside));
            return (Reading::Rule(index), end);
        } else if let Some(closer) = &rule.until {
            let tag = &self.source[closer.tag(&self.source, inside)];
            let Some(found) = closer.find(&self.source, end, tag, &self.grammar.line_breaks) else {
                return (Reading::Unclosed(index), self.source.len());
            };
            (inside, end) = (end..found.start, found.end);
            if let Form::Texts(_, finder) = &closer.form {
                let automaton = &finder.automaton;
                let tail = self.tails.entry(index).or_insert_with(|| Matcher::new(automaton));
                let state = automaton.start(0, self.source[..end].bytes().next_back());
                end = tail.attempt(&self.source, (end, state), |_, _| true).end;
            }
        } else if let Some(delimited) = rule.delimited() {
            let start = self.at + delimited.opener.len();
            inside = start..start.max(end.saturating_sub(delimited.closer.len()));
        }
        (self.cook(Reading::Rule(index), index, inside), end)
    }

    /// Cooks the text at `inside` by the rule at `index`. Gives `reading`, unless its value has a fault.
    fn cook(&mut self, reading: Reading, index: usize, inside: Range<usize>) -> Reading {
        let Some(value) = &self.grammar.rules[index].value else { return reading };
        self.cooked = value.cook(&self.source[inside]);
        if self.cooked.faults.is_empty() { reading } else { Reading::BadValue(index) }
    }

    fn move_to(&mut self, at: usize, mode: usize) {
        let view = self.grammar.views.at(mode, self.context);
        (self.at, self.site) = (at, self.grammar.site(view, self.source[..at].bytes().next_back()));
    }

    fn piece(&mut self, reading: Reading, span: Range<usize>) -> Piece {
        self.last_start = span.start;
        Piece { reading, span: self.splices.as_written(span) }
    }

    /// Text that no rule matches runs to where the longest attempt failed. It takes in the character
    /// there too, as with the `q` of `"\q`, unless that is only a blank or a line break after it.
    fn end_of_stray(&self) -> usize {
        let is_culprit = |it: &char| self.farthest == self.at || !it.is_whitespace();
        let culprit = self.source[self.farthest..].chars().next().filter(is_culprit);
        self.farthest + culprit.map_or(0, char::len_utf8)
    }
}

impl Iterator for Scanner<'_> {
    type Item = Piece;

    #[inline]
    fn next(&mut self) -> Option<Piece> {
        if self.at < self.source.len() { self.next_text() } else { self.closing_piece() }
    }
}
