//! Supervises an external lexer: sends it requests, restarts it after a fault, and gives up on it
//! if it no longer works.
//!
//! For speed, requests are *pipelined*: they are sent without waiting for the replies. From the
//! first fault among them on, the lexer gets one request at a time, so that each fault belongs to
//! one request.
//!
//! For example, `a`, `b` and `c` are sent together, and the lexer dies after replying to `a`. The
//! cause may be `b`, or it may be `c` if the reply to `b` was never flushed. So the answer for `b`
//! is held back while a new process is asked about `b` and then `c`, and [`blame`](super::blame)
//! decides.

use std::sync::Arc;
use std::time::{Duration, Instant};

use super::blame::{History, Suspect};
use super::health::{Health, Next};
use super::profile::{Mode, Profile};
use super::stream::Stream;
use super::{Driver, Request, Sink, Stop, children, once};
use crate::languages::Language;
use crate::model::{Answer, NoReplyKind};

const FLUSH_ADVICE: &str = "A lexer in the mode `stream` must print a line for each request and flush \
                     it; one that reads all its input first needs the mode `once`";

pub struct External {
    profile: Arc<Profile>,
    stream: Option<Stream>,
    may_pipeline: bool,
    /// What `stream` has replied to. It is only kept while requests may be pipelined.
    history: History,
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
    suspect: Option<Suspect>,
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
            may_pipeline: true,
            history: History::default(),
            health: Health::default(),
            known_good,
            given_up,
            stray_stderr,
        }
    }

    /// Sends one request and waits for its reply, starting a process if there is none. Also gives
    /// the time that this took.
    fn ask_alone(&mut self, request: Request<'_>) -> Result<(Answer, Duration), Stop> {
        if self.health.is_hurried && self.stream.is_none() && self.profile.mode() == Mode::Stream {
            // The short time-out leaves no room for start-up, so another request goes first.
            self.probe(request)?;
        }
        let limit = self.health.limit(&self.profile, request.source.len(), self.stream.is_none());
        let started = Instant::now();
        let answer = if self.profile.mode() == Mode::Once {
            once::ask(&self.profile, request, limit)?
        } else {
            self.stray_stderr = self.stray_stderr();
            let mut stream = self.stream.take().map_or_else(|| Stream::start(&self.profile), Ok)?;
            stream.send(&[request]);
            let reply = stream.receive(request.source.len(), limit)?;
            let is_silent = reply.as_ref().is_err_and(|fault| fault.kind == NoReplyKind::Hang);
            if is_silent && !self.health.has_answered() && stream.replies_once_closed()? {
                self.given_up =
                    Some(format!("the lexer answered only when its input ended. {FLUSH_ADVICE}"));
            }
            let mut stderr = None;
            if reply.is_ok() {
                self.stream = Some(stream);
                if self.may_pipeline {
                    self.history.push(request);
                }
            } else {
                stderr = stream.process.finish();
                self.history = History::default();
            }
            Answer { reply, stderr }
        };
        // An interrupt kills the lexer, which is no crash of its own.
        children::check_interrupt()?;
        if answer.reply.is_ok() {
            self.health.replied(started.elapsed());
            self.known_good
                .get_or_insert_with(|| (request.language.clone(), request.source.to_vec()));
        }
        Ok((answer, started.elapsed()))
    }

    /// Checks that the lexer works at all, with a source that it has replied to before. If there is
    /// none yet, an empty source in the language of `request` is used.
    fn probe(&mut self, request: Request<'_>) -> Result<Answer, Stop> {
        let (language, source) =
            self.known_good.clone().unwrap_or_else(|| (request.language.clone(), Vec::new()));
        let was_hurried = std::mem::take(&mut self.health.is_hurried);
        let (answer, _) = self.ask_alone(Request { language: &language, source: &source })?;
        self.health.is_hurried = was_hurried;
        Ok(answer)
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
        let mut history = std::mem::take(&mut self.history);
        stream.send(&batch.requests[batch.next..]);
        while let Some(&request) = batch.requests.get(batch.next) {
            let length = request.source.len();
            let reply = stream.receive(length, self.health.limit(&self.profile, length, false))?;
            if reply.is_err() {
                let fault = Answer { reply, stderr: stream.process.finish() };
                self.may_pipeline = false;
                self.stream = history.replay(&self.profile)?;
                batch.suspect = Some(Suspect { index: batch.next, fault, history, retried: None });
                return Ok(());
            }
            history.push(request);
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

    /// Passes on the answer to a request that was asked alone, and settles the suspect if it can.
    fn deliver(
        &mut self,
        batch: &mut Batch<'_, '_>,
        index: usize,
        answer: Answer,
        took: Duration,
    ) -> Result<(), Stop> {
        let Some(kind) = answer.reply.as_ref().err().map(|fault| fault.kind) else {
            match batch.suspect.as_mut().filter(|it| it.index == index) {
                Some(suspect) => suspect.retried = Some(answer),
                None => batch.give(index, answer),
            }
            return Ok(());
        };
        // If this request is the suspect, its fault has come back and nothing is left to decide.
        batch.suspect.take_if(|it| it.index == index);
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
        let mut batch = Batch { requests, sink, next: 0, suspect: None, is_abandoned: false };
        while batch.next < requests.len() && !batch.is_abandoned && self.given_up.is_none() {
            let index = batch.next;
            if let Some(stream) =
                self.stream.take_if(|_| self.may_pipeline && index + 1 < requests.len())
            {
                self.pipeline(stream, &mut batch)?;
            } else {
                let (answer, took) = self.ask_alone(requests[index])?;
                batch.next += 1;
                self.deliver(&mut batch, index, answer, took)?;
            }
        }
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

    fn set_hurried(&mut self, hurried: bool) {
        self.health.is_hurried = hurried;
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
