//! One worker's connection to the lexer. It remembers the latest sources that it has sent.

use std::collections::VecDeque;
use std::ops::ControlFlow;
use std::time::{Duration, Instant};

use crate::drivers::{Driver, LexerUnderTest, Request, Stop};
use crate::languages::Language;
use crate::model::{Answer, NoReplyKind, Reply};

/// How many of the latest sources are remembered.
const MOST_REMEMBERED: usize = 4096;

pub struct Session<'a> {
    pub language: &'a Language,
    pub lexer: &'a LexerUnderTest,
    driver: Box<dyn Driver>,
    is_hurried: bool,
    /// The last source that outlasted the full time-out.
    hung: Option<(Vec<u8>, Answer)>,
    sent: VecDeque<Vec<u8>>,
    turn: usize,
    /// The last source that went to a fresh process, and its reply. Shrinking asks for it often.
    fresh: Option<(Vec<u8>, Reply)>,
}

impl<'a> Session<'a> {
    pub fn new(language: &'a Language, lexer: &'a LexerUnderTest) -> Self {
        let (driver, sent) = (lexer.driver(), VecDeque::new());
        Self { language, lexer, driver, is_hurried: false, hung: None, sent, turn: 0, fresh: None }
    }

    pub fn is_hurried(&self) -> bool {
        self.is_hurried
    }

    pub fn set_hurried(&mut self, hurried: bool) {
        self.is_hurried = hurried;
        self.driver.set_hurried(hurried);
    }

    /// Makes the next source go to a process that has seen no other.
    pub fn restart(&mut self) {
        self.driver.restart();
    }

    /// Restarts with a driver that knows nothing of earlier requests or faults.
    pub fn start_over(&mut self) {
        self.driver = self.lexer.driver();
        self.driver.set_hurried(self.is_hurried);
    }

    /// The answer to `source`, if that was a hang that outlasted the full time-out.
    pub fn full_hang(&self, source: &[u8]) -> Option<Answer> {
        self.hung.as_ref().filter(|it| it.0 == source).map(|it| it.1.clone())
    }

    /// Whether a fresh process also fails to reply to `source`, given only the short time-out.
    pub fn hangs_afresh(&mut self, source: &[u8]) -> Result<bool, Stop> {
        self.driver.restart();
        self.driver.set_hurried(true);
        let answers = ask(&mut *self.driver, self.language, &[source]);
        self.driver.set_hurried(self.is_hurried);
        Ok(answers?.iter().any(is_hang))
    }

    /// How many sources have been sent.
    pub fn turn(&self) -> usize {
        self.turn
    }

    /// The sources that were sent before the one at `turn`, as far as they are remembered.
    pub fn history(&self, turn: usize) -> Vec<Vec<u8>> {
        let count = self.sent.len().saturating_sub(self.turn - turn);
        self.sent.iter().take(count).cloned().collect()
    }

    /// The answers to `sources`, up to and including the first that is no reply.
    pub fn ask(&mut self, sources: &[impl AsRef<[u8]>]) -> Result<Vec<Answer>, Stop> {
        let answers = ask(&mut *self.driver, self.language, sources)?;

        if let Some(hang) = answers.last().filter(|it| is_hang(it) && !self.is_hurried) {
            self.hung = Some((sources[answers.len() - 1].as_ref().to_vec(), hang.clone()));
        }
        self.turn += answers.len();
        self.sent.extend(sources[..answers.len()].iter().map(|it| it.as_ref().to_vec()));
        self.sent.drain(..self.sent.len().saturating_sub(MOST_REMEMBERED));
        Ok(answers)
    }

    /// How long the replies to `sources` take in all, and how many tokens and diagnostics they hold.
    /// `None` if one does not come.
    pub fn time(&mut self, sources: &[&[u8]]) -> Result<Option<(Duration, usize)>, Stop> {
        let started = Instant::now();
        let answers = ask(&mut *self.driver, self.language, sources)?;
        let took = started.elapsed();
        let sizes = answers
            .iter()
            .map(|it| it.reply.as_ref().ok().map(|it| it.tokens.len() + it.diagnostics.len()));
        Ok(sizes.sum::<Option<usize>>().map(|size| (took, size)))
    }

    /// The reply to `source` from another process, which is sent only `before` first.
    pub fn ask_fresh(&mut self, before: &[Vec<u8>], source: &[u8]) -> Result<Option<Reply>, Stop> {
        if let Some((_, reply)) =
            self.fresh.as_ref().filter(|it| before.is_empty() && it.0 == source)
        {
            return Ok(Some(reply.clone()));
        }
        let sources: Vec<_> = before.iter().map(Vec::as_slice).chain([source]).collect();
        let mut driver = self.lexer.driver();
        driver.set_hurried(self.is_hurried);
        let answers = ask(&mut *driver, self.language, &sources)?;
        let reply = answers.into_iter().nth(before.len()).and_then(|it| it.reply.ok());
        if before.is_empty() {
            self.fresh = reply.clone().map(|reply| (source.to_vec(), reply));
        }
        Ok(reply)
    }
}

fn is_hang(answer: &Answer) -> bool {
    answer.reply.as_ref().is_err_and(|why| why.kind == NoReplyKind::Hang)
}

fn ask(
    driver: &mut dyn Driver,
    language: &Language,
    sources: &[impl AsRef<[u8]>],
) -> Result<Vec<Answer>, Stop> {
    let requests: Vec<_> =
        sources.iter().map(|it| Request { language, source: it.as_ref() }).collect();
    let mut slots = vec![None; sources.len()];
    driver.ask(&requests, &mut |index, answer| {
        let is_fault = answer.reply.is_err();
        slots[index] = Some(answer);
        if is_fault { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    })?;
    let mut answers: Vec<Answer> = slots.into_iter().map_while(|it| it).collect();
    answers
        .truncate(answers.iter().position(|it| it.reply.is_err()).map_or(usize::MAX, |it| it + 1));
    Ok(answers)
}
