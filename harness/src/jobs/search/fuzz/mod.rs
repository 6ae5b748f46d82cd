//! The checks behind `fuzz`: a lexer is held to the properties of `judge::properties`, must always
//! reply, and must take linear time.
//!
//! This module does the asking. Requests go out in chunks, so that they are pipelined: first the
//! inputs, then the related sources that their checks want, then some of the inputs again. `leaks`
//! looks for state that a lexer carries from one source to the next, and `linear` times it.

mod leaks;
mod linear;
mod pumps;
mod record;
mod session;
mod shared;

use std::collections::HashMap;
use std::sync::Arc;
use std::time::{Duration, Instant};

use lexcheck_reports::{self as reports, Findings, Status};

pub use self::pumps::Pump;
use self::session::Session;
pub use self::shared::Shared;
use super::check::{Check, Checked, Examined, Identity, Input, Verdicts, Violation};
use crate::drivers::{LexerUnderTest, Stop};
use crate::judge::properties::{self, Properties, Property};
use crate::judge::{Class, Difference, Verdict};
use crate::languages::Language;
use crate::model::{Answer, Reply};

/// Chunks grow or shrink to take about this long, so that a time limit is soon noticed.
const CHUNK_TIME: Duration = Duration::from_millis(200);
const LARGEST_CHUNK: usize = 512;
/// `linear` is slow, so the first inputs go before it. They also show it the lexer's own tokens.
const BATCHES_BEFORE_LINEAR: usize = 2;

pub struct Fuzz<'a> {
    session: Session<'a>,
    shared: Arc<Shared>,
    chunk: usize,
    batches: usize,
}

/// An input that got a reply.
struct Replied<'s> {
    source: &'s [u8],
    reply: Reply,
    /// How many requests the session had sent before it.
    turn: usize,
}

impl<'a> Fuzz<'a> {
    pub fn new(language: &'a Language, lexer: &'a LexerUnderTest, shared: Arc<Shared>) -> Self {
        Self { session: Session::new(language, lexer), shared, chunk: 1, batches: 0 }
    }

    /// Checks each reply. Some checks also want the reply to a related source, such as the same
    /// source with LF for CRLF. Those sources are collected and sent together, and then those
    /// checks run again.
    fn judge(
        &mut self,
        properties: &Properties,
        replied: &[Replied<'_>],
    ) -> Result<Vec<Vec<properties::Violation>>, Stop> {
        let mut found = vec![Vec::new(); replied.len()];
        let mut related: HashMap<Vec<u8>, Option<Reply>> = HashMap::new();
        let mut open: Vec<usize> = (0..replied.len()).collect();
        while !open.is_empty() {
            let mut wanted = Vec::new();
            open.retain(|&index| {
                let (Replied { source, reply, .. }, so_far) = (&replied[index], wanted.len());
                found[index] = properties.check(source, reply, &mut |other| {
                    let known = related.get(other).cloned();
                    wanted.extend(known.is_none().then(|| other.to_vec()));
                    known.flatten()
                });
                wanted.len() > so_far
            });
            let mut answers = self.session.ask(&wanted)?.into_iter();
            for source in wanted {
                let reply = answers.next().map(|it| it.reply);
                if matches!(reply, Some(Err(_))) {
                    self.shared.keep_unanswered(&source);
                }
                related.insert(source, reply.and_then(Result::ok));
            }
        }
        Ok(found)
    }

    /// Checks one chunk from the start of `inputs`. The chunk has at least one input, and ends
    /// early at an input that gets no reply.
    fn run_chunk(
        &mut self,
        properties: &Properties,
        inputs: &[Input],
    ) -> Result<Vec<Checked>, Stop> {
        if let Some(slow) = self.shared.slow_violation(&inputs[0].source) {
            return Ok(vec![passed(Reply::unstated(), vec![slow])]);
        }
        let sources = inputs.iter().map(|it| &it.source[..]).take(self.chunk);
        let sources: Vec<_> =
            sources.take_while(|it| self.shared.slow_violation(it).is_none()).collect();
        let (started, first_turn) = (Instant::now(), self.session.turn());
        let (mut replied, mut fault) = (Vec::new(), None);
        for (index, answer) in self.session.ask(&sources)?.into_iter().enumerate() {
            match answer.reply {
                Ok(reply) => replied.push(Replied {
                    source: sources[index],
                    reply,
                    turn: first_turn + index,
                }),
                Err(_) => fault = Some(self.no_reply(properties, answer)),
            }
        }
        let found = self.judge(properties, &replied)?;
        // After a fault the process is gone, and a second reply would cost a new one.
        let mut leaks = self.repeat(properties, if fault.is_some() { &[] } else { &replied })?;
        self.chunk = match started.elapsed() < CHUNK_TIME {
            true => LARGEST_CHUNK.min(self.chunk * 2),
            false => self.chunk.div_ceil(2),
        };
        let mut checked = Vec::new();
        for (index, (replied, found)) in replied.into_iter().zip(found).enumerate() {
            let violations = match leaks.remove(&index) {
                Some(leak) => vec![leak],
                None => self.believe(properties, &replied, &found)?,
            };
            checked.push(passed(replied.reply, violations));
        }
        Ok(checked.into_iter().chain(fault).collect())
    }

    fn no_reply(&self, properties: &Properties, answer: Answer) -> Checked {
        let why = answer.reply.err().filter(|_| properties.applies(Property::Survives));
        let status = if why.is_some() { Status::Fail } else { Status::Pass };
        let differences = why.map(Difference::NoReply).into_iter().collect();
        Verdict { status, differences, stderr: answer.stderr, ..Verdict::default() }.into()
    }

    /// Checks one source in the process that is running. If there is an `earlier` reply to the same
    /// source, the new reply must equal it.
    fn check_one(
        &mut self,
        source: &[u8],
        earlier: Option<&Reply>,
    ) -> Result<Option<Examined>, Stop> {
        let properties = self.shared.properties(&mut self.session, None)?;
        let input = input(source.to_vec());
        if let Some(slow) = self.shared.slow_violation(source) {
            return Ok(Some(Examined::new(input, passed(Reply::unstated(), vec![slow]))));
        }
        let Some(answer) = self.session.ask(&[source])?.pop() else { return Ok(None) };
        let Ok(reply) = answer.reply.clone() else {
            return Ok(Some(Examined::new(input, self.no_reply(&properties, answer))));
        };
        let change = earlier.and_then(|earlier| properties.check_repeat(earlier, &reply));
        let replied = [Replied { source, reply, turn: 0 }];
        let found: Vec<_> =
            change.into_iter().chain(self.judge(&properties, &replied)?.concat()).collect();
        let [Replied { reply, .. }] = replied;
        let violations = found.iter().map(|it| violation(it, source, &reply)).collect();
        Ok(Some(Examined::new(input, passed(reply, violations))))
    }
}

fn input(source: Vec<u8>) -> Input {
    Input { source, expected: Reply::unstated(), oracle_flaw: None }
}

fn passed(reply: Reply, violations: Vec<Violation>) -> Checked {
    let verdict = Verdict { status: Status::Pass, actual: Some(reply), ..Verdict::default() };
    Checked { verdict, violations }
}

fn violation(found: &properties::Violation, source: &[u8], reply: &Reply) -> Violation {
    let (property, rule) = found.rule(reply);
    Violation {
        identity: Identity { check: property.name(), rule, detail: String::new() },
        sentence: found.describe(source, reply),
        at: found.at,
        before: Vec::new(),
        is_smallest: false,
    }
}

impl Check for Fuzz<'_> {
    /// Infers the lexer's conventions if that is yet to be done, and gives `linear` its turn. The
    /// sources on which either of them met a fault are added to the inputs.
    fn prepare(
        &mut self,
        sources: Vec<Vec<u8>>,
        deadline: Option<Instant>,
    ) -> Result<Vec<Input>, Stop> {
        let properties = self.shared.properties(&mut self.session, deadline)?;
        self.batches += 1;
        if properties.applies(Property::Linear) && self.batches > BATCHES_BEFORE_LINEAR {
            self.shared.time_some_pumps(&mut self.session, deadline)?;
        }
        let sources = self.shared.take_suspects().into_iter().chain(sources);
        Ok(sources.map(input).collect())
    }

    fn run(&mut self, inputs: &[Input], each: &mut Verdicts<'_>) -> Result<(), Stop> {
        let properties = self.shared.properties(&mut self.session, None)?;
        let mut next = 0;
        while next < inputs.len() {
            // The whole chunk is passed on even after a `Break`. Its last input may be a hang,
            // which would be slow to find again.
            let mut must_stop = false;
            for checked in self.run_chunk(&properties, &inputs[next..])? {
                must_stop |= each(next, checked).is_break();
                next += 1;
            }
            if must_stop {
                break;
            }
        }
        Ok(())
    }

    fn is_valid(&self, examined: &Examined) -> bool {
        let judged = examined.verdict.actual.as_ref().zip(self.shared.learnt());
        judged.is_some_and(|(reply, properties)| properties.accepts(reply))
    }

    fn restart(&mut self) {
        self.session.restart();
    }

    fn takes_bytes(&self) -> bool {
        self.shared.takes_bytes
    }

    fn set_hurried(&mut self, hurried: bool) {
        self.session.set_hurried(hurried);
    }

    fn name(&self, _: Class) -> Option<&'static str> {
        Some(Property::Survives.name())
    }

    fn record(&self, examined: &Examined) -> reports::Case {
        record::record(examined, self.shared.learnt().as_deref())
    }

    fn describe(&self, findings: &mut Findings) {
        findings.lexer = self.session.lexer.info([self.session.language]);
        findings.language = self.session.language.info.clone();
        findings.notes.extend(self.shared.notes());
    }

    fn examine(&mut self, source: &[u8]) -> Result<Option<Examined>, Stop> {
        if !self.takes_bytes() && str::from_utf8(source).is_err() {
            return Ok(None);
        }
        // If the lexer leaks state, the source is sent twice beforehand. What was left by another
        // source spoils the first reply, but seldom the second.
        let is_twice = self.shared.has_leaked();
        let first = self.session.ask(&[source, source][..2 * usize::from(is_twice)])?.pop();
        self.check_one(source, first.and_then(|it| it.reply.ok()).as_ref())
    }

    fn examine_after(
        &mut self,
        before: &[Vec<u8>],
        source: &[u8],
    ) -> Result<Option<Examined>, Stop> {
        let properties = self.shared.properties(&mut self.session, None)?;
        // This source has already hung for the whole time-out. A short wait is then enough to
        // confirm that it also hangs in a fresh process.
        if let Some(hang) = self.session.full_hang(source).filter(|_| before.is_empty())
            && self.session.hangs_afresh(source)?
        {
            return Ok(Some(Examined::new(
                input(source.to_vec()),
                self.no_reply(&properties, hang),
            )));
        }
        // A reply to compare with costs a second process. During a search, that is only worth it if
        // other sources go first, or if the lexer has been seen to leak state.
        let compares = properties.applies(Property::Repeatable)
            && (!before.is_empty() || self.shared.has_leaked() || !self.shared.has_searched());
        let fresh = if compares { self.session.ask_fresh(&[], source)? } else { None };
        self.session.restart();
        self.session.ask(before)?;
        let started = Instant::now();
        let mut examined = self.check_one(source, fresh.as_ref())?;
        let is_timed = properties.applies(Property::Linear) && !self.shared.has_searched();
        if let Some(examined) = examined.as_mut().filter(|it| is_timed && it.has_passed())
            && started.elapsed() >= linear::NOTICEABLE
            && let Some((pump, count)) = Pump::of(source)
        {
            let growth = linear::measure(&mut self.session, &pump, count)?;
            examined
                .violations
                .extend(growth.filter(linear::Growth::is_steep).map(|it| it.violation(&pump)));
        }
        Ok(examined)
    }
}
