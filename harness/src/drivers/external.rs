//! Supervises an external lexer: sends it requests, restarts it after a fault, and gives up on it
//! if it no longer works.
//!
//! For speed, requests are *pipelined*: they are sent without waiting for the replies. After a fault
//! among them, the lexer gets the rest of that batch one at a time, so that each fault belongs to
//! one request.
//!
//! For example, `a`, `b` and `c` are sent together, and the lexer dies after replying to `a`. The
//! cause may be `b`, or it may be `c` if the reply to `b` was never flushed. So the answer for `b`
//! is held back while a new process is asked about `b` and then `c`, and [`blame`](super::blame)
//! decides. A lexer that turns out to have lost no reply is spared all that at its later faults.
//!
//! Where the caller allows it, requests that seem to hang are left to [`overdue`].

use std::collections::VecDeque;
use std::sync::Arc;
use std::time::{Duration, Instant};

use super::blame::{Replied, Suspect};
use super::exchange::Exchange;
use super::health::{Health, Next};
use super::overdue::{self, Overdue};
use super::profile::{Mode, Profile};
use super::stream::Stream;
use super::{BRIEF, Driver, Request, Sink, Stop, children};
use crate::languages::Language;
use crate::model::{Answer, NoReply, NoReplyKind, Reply};

const FLUSH_ADVICE: &str = "A lexer in the mode `stream` must print a line for each request and flush \
                     it; one that reads all its input first needs the mode `once`";

/// How many processes are started in advance, where the caller allows it.
const SPARES: usize = 2;

pub struct External {
    profile: Arc<Profile>,
    stream: Option<Stream>,
    /// Processes that have been sent nothing yet, if any are to be kept.
    spares: Option<VecDeque<Stream>>,
    /// Whether the lexer has been seen to give every reply up to the request that killed it.
    loses_no_replies: bool,
    overlaps_hangs: bool,
    /// What `stream` has replied to. It is only kept while the lexer may lose replies.
    history: Replied,
    health: Health,
    /// A request that the lexer has replied to. Asking it again shows whether the lexer still
    /// works.
    known_good: Option<(Language, Vec<u8>)>,
    /// Why the lexer gets no more requests, once that is so.
    given_up: Option<String>,
    stray_stderr: Option<String>,
}

/// The state of one call to [`Driver::ask`].
struct Batch<'a, 's> {
    requests: &'a [Request<'a>],
    sink: &'a mut Sink<'s>,
    /// The index of the first request that is still to be asked.
    next: usize,
    may_pipeline: bool,
    suspect: Option<Suspect>,
    overdue: Overdue,
    /// Whether the sink has said that it wants no more answers.
    is_abandoned: bool,
}

impl Batch<'_, '_> {
    fn give(&mut self, index: usize, answer: Answer) {
        self.is_abandoned = self.is_abandoned || (self.sink)(index, answer).is_break();
    }
}

impl External {
    pub fn new(profile: Arc<Profile>) -> Self {
        let (stream, known_good, given_up, stray_stderr) = Default::default();
        Self {
            profile,
            stream,
            spares: None,
            loses_no_replies: false,
            overlaps_hangs: false,
            history: Replied::default(),
            health: Health::default(),
            known_good,
            given_up,
            stray_stderr,
        }
    }

    /// Sends one request, starting a process if there is none.
    fn send(&mut self, request: Request<'_>) -> Result<Exchange, Stop> {
        let is_stream = self.profile.mode() == Mode::Stream;
        let is_first = request.limit.patience.is_some() && !self.health.has_answered();
        let is_brief = self.health.patience(request.limit) == Some(BRIEF);
        if is_stream && (is_brief || is_first) && self.stream.is_none() {
            // The time for starting would make each hang slow to see. So a new process first gets
            // an easy request, with the full time-out.
            self.probe(request)?;
        }
        let limit = self.health.limit(&self.profile, request, self.stream.is_none());
        self.stray_stderr = self.stray_stderr();
        if is_stream && self.stream.is_none() && self.health.has_answered() {
            self.stream = Some(self.fresh_stream()?);
        }
        Exchange::start(&self.profile, self.stream.take(), request, limit)
    }

    /// A process that has been sent nothing: the oldest spare, in whose place another is started.
    fn fresh_stream(&mut self) -> Result<Stream, Stop> {
        let Some(spares) = &mut self.spares else { return Stream::start(&self.profile) };
        let oldest = spares.pop_front().map_or_else(|| Stream::start(&self.profile), Ok)?;
        while spares.len() < SPARES {
            spares.push_back(Stream::start(&self.profile)?);
        }
        Ok(oldest)
    }

    /// Ends an exchange with `reply`, and keeps its process if that can go on.
    fn finish(
        &mut self,
        exchange: Exchange,
        request: Request<'_>,
        reply: Result<Reply, NoReply>,
    ) -> Result<Answer, Stop> {
        let (took, answer);
        (took, (answer, self.stream)) = (exchange.started.elapsed(), exchange.finish(reply));
        // An interrupt kills the lexer, which is no crash of its own.
        children::check_interrupt()?;
        match &self.stream {
            Some(_) if !self.loses_no_replies => self.history.add(request),
            _ => self.history = Replied::default(),
        }
        if answer.reply.is_ok() {
            self.health.replied(took);
            self.known_good
                .get_or_insert_with(|| (request.language.clone(), request.source.to_vec()));
        }
        Ok(answer)
    }

    /// Sends one request, and waits for its reply until the time-out.
    fn ask_alone(&mut self, request: Request<'_>) -> Result<Answer, Stop> {
        let mut exchange = self.send(request)?;
        let reply = if self.overdue_after().is_some() {
            // Overdue requests may be using the processors. This way of waiting does not count the
            // time that the lexer spends waiting for one.
            overdue::wait_out(&mut exchange, |_| false)?
        } else if let Some(reply) = exchange.wait(exchange.limit)? {
            reply
        } else {
            request.limit.check_deadline()?;
            let hang = exchange.hang();
            if !self.health.has_answered() && exchange.replies_once_closed()? {
                self.given_up =
                    Some(format!("the lexer answered only when its input ended. {FLUSH_ADVICE}"));
            }
            Err(hang)
        };
        self.finish(exchange, request, reply)
    }

    /// How long the next request may take before it is set aside, if requests are set aside at all.
    fn overdue_after(&self) -> Option<Duration> {
        self.health.overdue_after(self.stream.is_none()).filter(|_| self.overlaps_hangs)
    }

    /// Asks the next request of the batch by itself, and sets it aside if it becomes overdue.
    fn ask_next(&mut self, batch: &mut Batch<'_, '_>) -> Result<(), Stop> {
        let (index, request, started) = (batch.next, batch.requests[batch.next], Instant::now());
        batch.next += 1;
        let answer = if let Some(patience) = self.overdue_after() {
            let mut exchange = self.send(request)?;
            let is_overdue = |it: &Exchange| {
                it.clock.counted >= patience.min(it.limit) || it.started.elapsed() >= it.limit
            };
            let Some(reply) = exchange.wait_until(is_overdue)? else {
                self.history = Replied::default();
                return batch.overdue.add(index, exchange);
            };
            self.finish(exchange, request, reply)?
        } else {
            self.ask_alone(request)?
        };
        self.deliver(batch, index, answer, started.elapsed())
    }

    /// Passes on the answers to the overdue requests that have ended. It waits for more of them for as
    /// long as `must_wait` holds.
    fn collect(
        &mut self,
        batch: &mut Batch<'_, '_>,
        must_wait: fn(&Overdue) -> bool,
    ) -> Result<(), Stop> {
        while !batch.is_abandoned {
            let started = Instant::now();
            let Some((index, answer)) = batch.overdue.take(must_wait(&batch.overdue))? else {
                break;
            };
            self.deliver(batch, index, answer, started.elapsed())?;
        }
        Ok(())
    }

    /// Checks that the lexer works at all, with a source that it has replied to before. If there is
    /// none yet, an empty source in the language of `request` is used.
    fn probe(&mut self, request: Request<'_>) -> Result<Answer, Stop> {
        let (language, source) =
            self.known_good.clone().unwrap_or_else(|| (request.language.clone(), Vec::new()));
        self.ask_alone(Request {
            language: &language,
            source: &source,
            limit: request.limit.patient(),
        })
    }

    /// Decides whether the lexer deserves another request after a fault.
    fn recover(
        &mut self,
        request: Request<'_>,
        kind: NoReplyKind,
        took: Duration,
    ) -> Result<(), Stop> {
        match self.health.faulted(&self.profile, kind, took) {
            _ if self.given_up.is_some() => {}
            Next::GoOn => {}
            Next::GiveUp(reason) => self.given_up = Some(reason),
            Next::Probe => {
                if let Err(fault) = self.probe(request)?.reply {
                    let state = if self.health.has_answered() {
                        "no longer answers"
                    } else {
                        "never answered"
                    };
                    let hint = match (self.profile.mode(), fault.kind) {
                        (Mode::Stream, NoReplyKind::Hang) => {
                            format!(". {FLUSH_ADVICE}. A slow start needs `startup_timeout`")
                        }
                        (Mode::Stream, _) => format!(". {FLUSH_ADVICE}"),
                        (Mode::Once, _) => String::new(),
                    };
                    self.given_up = Some(format!("the lexer {state} ({fault}){hint}"));
                }
            }
        }
        Ok(())
    }

    /// Sends the rest of the batch at once, and passes on the replies until there is a fault.
    fn pipeline(&mut self, mut stream: Stream, batch: &mut Batch<'_, '_>) -> Result<(), Stop> {
        let (mut history, first, started) =
            (std::mem::take(&mut self.history), batch.next, Instant::now());
        stream.send(&batch.requests[batch.next..]);
        while let Some(&request) = batch.requests.get(batch.next) {
            let limit = self.health.limit(&self.profile, request, false);
            let reply = stream.receive(request.source.len(), limit)?;
            if let Err(NoReply { kind, .. }) = reply {
                request.limit.check_deadline()?;
                self.health.has_hung |= kind == NoReplyKind::Hang;
                let fault = Answer { reply, stderr: stream.process.finish() };
                if self.loses_no_replies {
                    batch.next += 1;
                    return self.deliver(
                        batch,
                        batch.next - 1,
                        fault,
                        limit.min(started.elapsed()),
                    );
                }
                batch.may_pipeline = false;
                let fresh = self.fresh_stream()?;
                self.stream = history.replay(fresh, &self.profile, request.limit)?;
                batch.suspect = Some(Suspect {
                    index: batch.next,
                    follows_a_reply: batch.next > first,
                    fault,
                    history,
                    retried: None,
                    replied: Default::default(),
                });
                return Ok(());
            }
            if !self.loses_no_replies {
                history.add(request);
            }
            batch.give(batch.next, reply.into());
            batch.next += 1;
            if batch.is_abandoned {
                // Dropping the stream kills the process, so its remaining replies are never read.
                return Ok(());
            }
        }
        (self.stream, self.history) = (Some(stream), history);
        Ok(())
    }

    /// Passes on the answer to a request that was asked alone, and decides about the suspect if it
    /// can. `took` is how long the run had to wait for this answer.
    fn deliver(
        &mut self,
        batch: &mut Batch<'_, '_>,
        index: usize,
        answer: Answer,
        took: Duration,
    ) -> Result<(), Stop> {
        let Some(kind) = answer.reply.as_ref().err().map(|fault| fault.kind) else {
            if let Some(suspect) = &mut batch.suspect {
                suspect.replied.insert(index);
            }
            match batch.suspect.as_mut().filter(|it| it.index == index) {
                Some(suspect) => suspect.retried = Some(answer),
                None => batch.give(index, answer),
            }
            return Ok(());
        };
        // If this request is the suspect, its fault has come back and nothing is left to decide.
        if let Some(suspect) = batch.suspect.take_if(|it| it.index == index) {
            self.loses_no_replies = suspect.follows_a_reply;
        }
        if let Some(mut suspect) = batch.suspect.take_if(|it| it.may_be_explained_by(index, kind)) {
            let (first, limit) =
                (suspect.index, self.health.limit_for_lost_reply(&self.profile, kind));
            let is_cleared =
                suspect.loses_replies(&self.profile, &batch.requests[first..=index], limit)?;
            let reply = suspect.retried.take_if(|_| is_cleared);
            batch.give(first, reply.unwrap_or_else(|| suspect.convict()));
        }
        batch.give(index, answer);
        self.recover(batch.requests[index], kind, took)
    }
}

impl Driver for External {
    fn ask(&mut self, requests: &[Request<'_>], sink: &mut Sink<'_>) -> Result<(), Stop> {
        let mut batch = Batch {
            requests,
            sink,
            next: 0,
            may_pipeline: true,
            suspect: None,
            overdue: Overdue::default(),
            is_abandoned: false,
        };
        while batch.next < requests.len() && !batch.is_abandoned && self.given_up.is_none() {
            // Only a request that is asked alone can be set aside.
            let may_pipeline = batch.may_pipeline && self.overdue_after().is_none();
            if let Some(stream) =
                self.stream.take_if(|_| may_pipeline && batch.next + 1 < requests.len())
            {
                self.pipeline(stream, &mut batch)?;
            } else {
                self.ask_next(&mut batch)?;
            }
            self.collect(&mut batch, Overdue::is_full)?;
        }
        self.collect(&mut batch, |_| true)?;
        if let Some(suspect) = batch.suspect.take() {
            batch.give(suspect.index, suspect.convict());
        }
        match &self.given_up {
            Some(reason) if batch.next < requests.len() && !batch.is_abandoned => {
                Err(Stop::GaveUp(reason.clone()))
            }
            _ => Ok(()),
        }
    }

    fn restart(&mut self) {
        self.history = Replied::default();
        if let Some(stream) = self.stream.take() {
            stream.close();
        }
    }

    fn keep_spares(&mut self) {
        self.spares = Some(VecDeque::new());
    }

    fn overlap_hangs(&mut self) {
        self.overlaps_hangs = true;
    }

    fn stray_stderr(&mut self) -> Option<String> {
        self.stream.as_ref().and_then(|it| it.process.take_stderr()).or(self.stray_stderr.take())
    }
}

impl Drop for External {
    fn drop(&mut self) {
        if let Some(stream) = self.stream.take() {
            stream.close();
        }
    }
}
