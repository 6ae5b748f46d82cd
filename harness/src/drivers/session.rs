//! A conversation with one lexer that remembers what each of its processes was sent.
//!
//! A lexer that keeps state between requests can fail on a source because of an earlier one. A
//! [`Session`] knows those earlier sources, and [`find_culprits`] narrows them down.

use std::ops::ControlFlow;
use std::thread::JoinHandle;

use super::history::History;
use super::{Driver, LexerUnderTest, Limit, Request, Stop};
use crate::base::threads;
use crate::languages::Language;
use crate::model::Answer;

/// The most sources that a session remembers.
const MOST_SOURCES: usize = 100_000;

pub struct Session<'a> {
    pub language: &'a Language,
    pub lexer: &'a LexerUnderTest,
    driver: Box<dyn Driver>,
    /// Each source with whether it was the first of its process.
    sent: History<bool, MOST_SOURCES>,
    turn: usize,
    is_fresh: bool,
}

impl<'a> Session<'a> {
    pub fn new(language: &'a Language, lexer: &'a LexerUnderTest) -> Self {
        let (mut driver, sent) = (lexer.driver(), History::default());
        driver.keep_spares();
        Self { language, lexer, driver, sent, turn: 0, is_fresh: true }
    }

    /// The number of the next source, counting from 0.
    pub fn turn(&self) -> usize {
        self.turn
    }

    /// What the process that got the source at `turn` had been sent before, as far as is remembered.
    pub fn history(&self, turn: usize) -> Vec<Vec<u8>> {
        let sent = self.sent.entries();
        let Some(place) = sent.len().checked_sub(self.turn - turn) else { return Vec::new() };
        let first = sent.iter().take(place + 1).rposition(|(is_first, _)| *is_first);
        sent.range(first.unwrap_or(0)..place).map(|(_, source)| source.clone()).collect()
    }

    /// Makes the next source go to a process that has seen no other.
    pub fn restart(&mut self) {
        self.driver.restart();
        self.is_fresh = true;
    }

    /// Gives `each` the answers to `sources` in order, until one is no reply or `each` says to stop.
    pub fn ask(
        &mut self,
        sources: &[&[u8]],
        limit: Limit,
        mut each: impl FnMut(usize, Answer) -> ControlFlow<()>,
    ) -> Result<(), Stop> {
        limit.check_deadline()?;
        let language = self.language;
        let requests: Vec<_> =
            sources.iter().map(|source| Request { language, source, limit }).collect();
        // The driver holds an answer back while it is not sure which request caused a crash.
        let (mut early, mut next, mut has_died) = (Vec::new(), 0, false);
        let outcome = self.driver.ask(&requests, &mut |index, answer| {
            early.push((index, answer));
            while let Some(place) = early.iter().position(|(index, _)| *index == next) {
                let (index, answer) = early.swap_remove(place);
                (next, has_died) = (next + 1, answer.reply.is_err());
                if each(index, answer).is_break() || has_died {
                    return ControlFlow::Break(());
                }
            }
            ControlFlow::Continue(())
        });
        self.remember(&sources[..next]);
        if has_died || next < sources.len() {
            self.restart();
        }
        outcome
    }

    /// The answers to `sources`, up to and including the first that is no reply.
    pub fn answers(&mut self, sources: &[&[u8]], limit: Limit) -> Result<Vec<Answer>, Stop> {
        let mut answers = Vec::with_capacity(sources.len());
        self.ask(sources, limit, |_, answer| {
            answers.push(answer);
            ControlFlow::Continue(())
        })?;
        Ok(answers)
    }

    /// Starts a fresh process, and sends it the sources `before`.
    pub fn start_with(&mut self, before: &[Vec<u8>], limit: Limit) -> Result<(), Stop> {
        self.restart();
        let sources: Vec<_> = before.iter().map(Vec::as_slice).collect();
        self.ask(&sources, limit.patient(), |_, _| ControlFlow::Continue(()))
    }

    /// Asks another process about `source`, without waiting for its answer.
    pub fn ask_in_background(
        &self,
        source: &[u8],
        limit: Limit,
    ) -> Result<JoinHandle<Result<Answer, Stop>>, Stop> {
        let (mut driver, language, source) =
            (self.lexer.driver(), self.language.clone(), source.to_vec());
        Ok(threads::spawn(move || {
            // A first request gets extra time for starting, which would drag out the wait.
            driver.ask_one(Request { language: &language, source: b"", limit })?;
            driver.ask_one(Request { language: &language, source: &source, limit })
        })?)
    }

    fn remember(&mut self, sources: &[&[u8]]) {
        self.turn += sources.len();
        for source in sources.iter().take_while(|_| self.lexer.shares_a_process()) {
            self.sent.push(std::mem::take(&mut self.is_fresh), source);
        }
    }
}

/// A few of the `earlier` requests that bring a failure back, or `None` if not even all of them do.
///
/// `fails_after` sends some requests to a fresh process, and says whether the failure then shows. Each
/// call costs a process, so the list is only narrowed down for as long as `has_time`.
pub fn find_culprits<T: Clone>(
    earlier: &[T],
    has_time: impl Fn() -> bool,
    mut fails_after: impl FnMut(&[T]) -> Result<bool, Stop>,
) -> Result<Option<Vec<T>>, Stop> {
    // The last few are usually enough, and they are quicker to send.
    let mut length = 0;
    let mut kept = loop {
        if length == earlier.len() {
            return Ok(None);
        }
        length = earlier.len().min(1.max(length * 8));
        let last = &earlier[earlier.len() - length..];
        if fails_after(last)? {
            break last.to_vec();
        }
    };
    while length > 1 {
        length = length.min(kept.len()).div_ceil(2);
        // Where several stretches are all needed, the failure most likely needs a number of requests.
        let (mut start, mut needed) = (0, 0);
        while start < kept.len() && needed < 6 && has_time() {
            let rest = [&kept[..start], &kept[kept.len().min(start + length)..]].concat();
            if !rest.is_empty() && fails_after(&rest)? {
                kept = rest;
            } else {
                (start, needed) = (start + length, needed + 1);
            }
        }
    }
    Ok(Some(kept))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn culprits(fails_after: impl Fn(&[u32]) -> bool) -> Option<Vec<u32>> {
        find_culprits(&Vec::from_iter(0..1000), || true, |it| Ok(fails_after(it))).unwrap()
    }

    #[test]
    fn only_the_requests_that_a_failure_needs_are_kept() {
        assert_eq!(culprits(|it| it.contains(&7) && it.contains(&801)), Some(vec![7, 801]));
        assert_eq!(culprits(|it| it.len() >= 613).map(|it| it.len()), Some(613));
        assert_eq!(culprits(|_| false), None);
    }
}
