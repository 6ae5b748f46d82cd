//! Supervises an external lexer: sends it requests, restarts it, and decides which request is to
//! blame when it crashes or hangs.
//!
//! For speed, requests are *pipelined*: they are sent without waiting for the replies. A lexer that
//! dies loses the replies that it had not flushed, so the first unanswered request need not be the
//! one that killed it. From the first fault on, the lexer therefore gets one request at a time.
//!
//! For example, `a`, `b` and `c` are sent together, and the lexer dies after replying to `a`. That
//! makes `b` the suspect, and a new process is asked about `b` alone.
//!
//! - If it dies again, `b` is to blame.
//! - If it replies, and then dies on `c`, the reply to `b` was only lost: `c` is to blame.
//! - If it replies to everything, `b` still fails, because the crash did happen.

use std::sync::Arc;
use std::time::{Duration, Instant};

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
    health: Health,
    /// A request that the lexer has replied to. Asking it again shows whether the lexer still
    /// works.
    known_good: Option<(Language, Vec<u8>)>,
    /// Why the lexer gets no more requests, once that is so.
    given_up: Option<String>,
    stray_stderr: Option<String>,
}

/// The first request that had no reply when a pipelined lexer crashed or hung.
struct Suspect {
    index: usize,
    fault: Answer,
    /// The answer to the same request, asked alone.
    retried: Option<Answer>,
}

impl External {
    pub fn new(profile: Arc<Profile>) -> Self {
        let (stream, known_good, given_up, stray_stderr) = Default::default();
        Self {
            profile,
            stream,
            may_pipeline: true,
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
            let reply = stream.receive(request, limit)?;
            let is_silent = reply.as_ref().is_err_and(|fault| fault.kind == NoReplyKind::Hang);
            if is_silent && !self.health.has_answered() && stream.replies_once_closed()? {
                self.given_up =
                    Some(format!("the lexer answered only when its input ended. {FLUSH_ADVICE}"));
            }
            let mut stderr = None;
            match reply {
                Ok(_) => self.stream = Some(stream),
                Err(_) => stderr = stream.process.finish(),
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

    /// Sends all of `requests[*next..]` at once, and advances `next` past each one that gets a
    /// reply. If a crash or hang stops that, it gives the suspect.
    fn pipeline(
        &mut self,
        mut stream: Stream,
        requests: &[Request<'_>],
        next: &mut usize,
        sink: &mut Sink<'_>,
    ) -> Result<Option<Suspect>, Stop> {
        stream.send(&requests[*next..]);
        while let Some(&request) = requests.get(*next) {
            let reply = stream
                .receive(request, self.health.limit(&self.profile, request.source.len(), false))?;
            if reply.is_err() {
                self.may_pipeline = false;
                let fault = Answer { reply, stderr: stream.process.finish() };
                return Ok(Some(Suspect { index: *next, fault, retried: None }));
            }
            if sink(*next, reply.into()).is_break() {
                // Dropping the stream kills the process, so its remaining replies are never read.
                *next = requests.len();
                return Ok(None);
            }
            *next += 1;
        }
        self.stream = Some(stream);
        Ok(None)
    }
}

impl Driver for External {
    fn ask(&mut self, requests: &[Request<'_>], sink: &mut Sink<'_>) -> Result<(), Stop> {
        let mut suspect: Option<Suspect> = None;
        let mut next = 0;
        while let Some(&request) = requests.get(next) {
            if let Some(reason) = &self.given_up {
                return Err(Stop::GaveUp(reason.clone()));
            }
            if let Some(stream) =
                self.stream.take_if(|_| self.may_pipeline && next + 1 < requests.len())
            {
                suspect = self.pipeline(stream, requests, &mut next, sink)?;
                continue;
            }
            let (answer, took) = self.ask_alone(request)?;
            let (index, fault) = (next, answer.reply.as_ref().err().map(|fault| fault.kind));
            next += 1;
            if let Some(suspect) =
                suspect.as_mut().filter(|it| it.index == index && fault.is_none())
            {
                suspect.retried = Some(answer);
                continue;
            }
            if let Some(Suspect { index, retried: Some(cleared), .. }) =
                suspect.take_if(|_| fault.is_some())
                && sink(index, cleared).is_break()
            {
                return Ok(());
            }
            let flow = sink(index, answer);
            if let Some(kind) = fault {
                self.recover(request, kind, took)?;
            }
            if flow.is_break() {
                return Ok(());
            }
        }
        if let Some(Suspect { index, mut fault, .. }) = suspect {
            if let Err(fault) = &mut fault.reply {
                fault.detail += " (not when asked again, so other requests may have led to it)";
            }
            let _ = sink(index, fault);
        }
        Ok(())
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
