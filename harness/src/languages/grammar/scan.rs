//! Cuts a source into pieces by a grammar's rules. Every byte after the byte-order mark is in one piece.

use std::ops::Range;

use super::automaton::DEAD;
use super::dead_ends::DeadEnds;
use super::delimited::Delimited;
use super::{Grammar, MAIN, Site};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Piece {
    pub reading: Reading,
    pub span: Range<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reading {
    /// This rule won.
    Rule(usize),
    /// This rule's opener is never closed.
    Unclosed(usize),
    /// No rule matches.
    Stray,
    /// The source ends while this mode is open. The piece is empty.
    OpenMode(usize),
}

/// How far the automaton got from one place.
struct Attempt {
    /// The longest match: its rule, and where it ends.
    winner: Option<usize>,
    end: usize,
    /// The character that no pattern could take, or the end of the source.
    failed_at: usize,
}

pub struct Scanner<'a> {
    grammar: &'a Grammar,
    source: &'a str,
    at: usize,
    /// Where the next token starts.
    pub site: Site,
    /// The modes that have been pushed, the current one last.
    stack: Vec<u16>,
    /// The outermost open mode other than `main`: its index in the stack, and where it was opened.
    outermost: Option<(usize, usize)>,
    /// The farthest place at which an attempt has failed.
    farthest: usize,
    dead_ends: DeadEnds,
    /// How many characters the automaton has read, for the test that lexing is linear.
    #[cfg(test)]
    pub steps: usize,
}

impl Grammar {
    pub(super) fn scan<'a>(&'a self, source: &'a str) -> Scanner<'a> {
        let at = source.len() - source.strip_prefix('\u{feff}').unwrap_or(source).len();
        Scanner { at, ..self.scan_from(self.automaton.site(MAIN, None), source) }
    }

    /// Scans a text as if it stood at `site`.
    pub(super) fn scan_from<'a>(&'a self, site: Site, source: &'a str) -> Scanner<'a> {
        Scanner {
            grammar: self,
            source,
            at: 0,
            site,
            stack: Vec::new(),
            outermost: None,
            farthest: 0,
            dead_ends: DeadEnds::new(),
            #[cfg(test)]
            steps: 0,
        }
    }

    /// Where the tokens of `source` lie.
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
        !matches!(reading, Reading::Rule(rule) if !self.rules[rule].rejects())
    }

    pub(super) fn accepts(&self, source: &str) -> bool {
        self.scan(source).all(|piece| !self.is_error(piece.reading))
    }
}

impl Scanner<'_> {
    /// Where the outermost open mode other than `main` was opened, if one is open.
    pub fn opened_at(&self) -> Option<usize> {
        self.outermost.map(|(_, at)| at)
    }

    pub fn depth(&self) -> usize {
        self.stack.len()
    }

    /// The next piece that has text. Unlike `next`, it leaves the modes open at the end.
    #[inline]
    pub fn next_text(&mut self) -> Option<Piece> {
        let (grammar, bytes, start) = (self.grammar, self.source.as_bytes(), self.at);
        let first = *bytes.get(start)?;
        let Attempt { mut winner, mut end, failed_at } = self.attempt();
        self.farthest = self.farthest.max(failed_at);
        let (mode, mut is_closed) = (&grammar.modes[self.site.mode], true);
        if mode.opens_with[usize::from(first)] {
            for &rule in &mode.delimited {
                let opens = |it: &&Delimited| bytes[start..].starts_with(it.opener.as_bytes());
                let Some(delimited) = grammar.rules[rule].delimited().filter(opens) else {
                    continue;
                };
                let closed_at = delimited.end(bytes, start);
                let reach = closed_at.unwrap_or(bytes.len());
                if reach > end || (reach == end && Some(rule) < winner) {
                    (winner, end, is_closed) = (Some(rule), reach, closed_at.is_some());
                }
            }
        }
        let mut mode = self.site.mode;
        let reading = match winner {
            Some(rule) if is_closed => {
                if grammar.rules[rule].changes_mode() {
                    mode = self.change_mode(rule);
                }
                Reading::Rule(rule)
            }
            Some(rule) => Reading::Unclosed(rule),
            None => {
                end = self.end_of_stray();
                Reading::Stray
            }
        };
        (self.at, self.site) = (end, grammar.automaton.site(mode, Some(bytes[end - 1])));
        Some(Piece { reading, span: start..end })
    }

    #[inline]
    fn attempt(&mut self) -> Attempt {
        let (automaton, source) = (&self.grammar.automaton, self.source);
        let (mut state, mut at) = (self.site.state, self.at);
        let (mut winner, mut end) = (None, at);
        let mut checkpoint = self.dead_ends.noted_checkpoint_after(at);
        let failed_at = loop {
            if at >= checkpoint {
                if let Some(failed_at) = self.dead_ends.failure(at, state) {
                    break failed_at;
                }
                checkpoint = self.dead_ends.noted_checkpoint_after(at);
            }
            let (class, width) = automaton.alphabet.class_at(source, at);
            let step = automaton.step(state, class);
            if let Some(rule) = step.winner() {
                (winner, end) = (Some(rule), at);
            }
            if step.next == DEAD {
                break at;
            }
            (state, at) = (step.next, at + width);
            #[cfg(test)]
            (self.steps += 1);
        };
        if self.dead_ends.is_worth_noting(at - end) {
            self.note_dead_end(end..at, failed_at);
        }
        Attempt { winner, end, failed_at }
    }

    /// Goes over the last attempt again, and notes its states in the stretch that it read in vain.
    #[cold]
    fn note_dead_end(&mut self, wasted: Range<usize>, failed_at: usize) {
        let automaton = &self.grammar.automaton;
        let (mut state, mut at) = (self.site.state, self.at);
        let mut checkpoint = self.dead_ends.checkpoint_after(wasted.start);
        while at < wasted.end {
            if at >= checkpoint {
                self.dead_ends.note(self.at, (at, state), failed_at);
                checkpoint = self.dead_ends.checkpoint_after(at);
            }
            let (class, width) = automaton.alphabet.class_at(self.source, at);
            (state, at) = (automaton.step(state, class).next, at + width);
        }
    }

    /// Text that no rule matches runs to where the longest attempt failed. It takes in the character
    /// there too, as with the `q` of `"\q`, unless that is only a blank or a line break after it.
    fn end_of_stray(&self) -> usize {
        let is_culprit = |it: &char| self.farthest == self.at || !it.is_whitespace();
        let culprit = self.source[self.farthest..].chars().next().filter(is_culprit);
        self.farthest + culprit.map_or(0, char::len_utf8)
    }

    /// Pops and pushes as `rule` says, and gives the new mode. With nothing to pop, it stays `main`.
    fn change_mode(&mut self, rule: usize) -> usize {
        let rule = &self.grammar.rules[rule];
        let opened_at = self.opened_at().unwrap_or(self.at);
        if rule.pops {
            self.stack.pop();
            self.outermost.take_if(|(index, _)| *index == self.stack.len());
        }
        if let Some(mode) = rule.push {
            if mode != MAIN {
                self.outermost.get_or_insert((self.stack.len(), opened_at));
            }
            self.stack.push(mode as u16);
        }
        self.stack.last().map_or(MAIN, |&mode| mode.into())
    }
}

impl Iterator for Scanner<'_> {
    type Item = Piece;

    #[inline]
    fn next(&mut self) -> Option<Piece> {
        self.next_text().or_else(|| {
            let mode = self.stack[self.outermost.take()?.0].into();
            Some(Piece { reading: Reading::OpenMode(mode), span: self.at..self.at })
        })
    }
}
