//! One request that has been sent to a process, in either mode, and is waiting for its reply.
//!
//! Waiting can be broken off and taken up again, on another thread too, without losing any output.

use std::sync::Arc;
use std::time::{Duration, Instant};

use super::clock::Clock;
use super::profile::{Mode, Profile};
use super::stream::Stream;
use super::{Request, Stop, Waited, once};
use crate::model::{Answer, NoReply, Reply};

/// The time between updates of the clock, which grows as the wait goes on.
const SHORTEST_STEP: Duration = Duration::from_millis(40);
const LONGEST_STEP: Duration = Duration::from_millis(200);

pub struct Exchange {
    lexer: Running,
    source_length: usize,
    pub started: Instant,
    /// The full time-out for this request.
    pub limit: Duration,
    pub clock: Clock,
}

enum Running {
    Stream(Stream),
    Once(once::Run),
}

impl Exchange {
    /// Sends `request` to `stream`, or to a new process if there is none.
    pub fn start(
        profile: &Arc<Profile>,
        stream: Option<Stream>,
        request: Request<'_>,
        limit: Duration,
    ) -> Result<Self, Stop> {
        let started = Instant::now();
        let (process, lexer) = if profile.mode() == Mode::Once {
            let run = once::Run::start(profile, request)?;
            (run.process.id(), Running::Once(run))
        } else {
            let mut stream = stream.map_or_else(|| Stream::start(profile), Ok)?;
            stream.send(&[request]);
            (stream.process.id(), Running::Stream(stream))
        };
        Ok(Self {
            lexer,
            source_length: request.source.len(),
            started,
            limit,
            clock: Clock::start(process),
        })
    }

    /// Waits up to `time` for the reply, or for a fault other than a hang.
    pub fn wait(&mut self, time: Duration) -> Waited {
        match &mut self.lexer {
            Running::Stream(stream) => stream.wait(self.source_length, time),
            Running::Once(run) => run.wait(self.source_length, time),
        }
    }

    /// Like [`Self::wait`], but keeps the clock up to date and waits until `is_over` says to stop.
    pub fn wait_until(&mut self, mut is_over: impl FnMut(&Self) -> bool) -> Waited {
        loop {
            let reply =
                self.wait((self.started.elapsed() / 10).clamp(SHORTEST_STEP, LONGEST_STEP))?;
            if reply.is_some() {
                return Ok(reply);
            }
            self.clock.update();
            if is_over(self) {
                return Ok(None);
            }
        }
    }

    /// Why there is no reply from a lexer that has used up its time.
    pub fn hang(&self) -> NoReply {
        match &self.lexer {
            Running::Stream(stream) => stream.hang(self.limit),
            Running::Once(_) => NoReply::timed_out(self.limit),
        }
    }

    /// See [`Stream::replies_once_closed`].
    pub fn replies_once_closed(&mut self) -> Result<bool, Stop> {
        match &mut self.lexer {
            Running::Stream(stream) => stream.replies_once_closed(),
            Running::Once(_) => Ok(false),
        }
    }

    /// Ends the exchange with `reply`. Gives back a stream that can take further requests, and kills
    /// any other process.
    pub fn finish(self, reply: Result<Reply, NoReply>) -> (Answer, Option<Stream>) {
        match self.lexer {
            Running::Stream(stream) if reply.is_ok() => (reply.into(), Some(stream)),
            Running::Stream(mut stream) => {
                (Answer { reply, stderr: stream.process.finish() }, None)
            }
            Running::Once(run) => (Answer { reply, stderr: run.finish() }, None),
        }
    }
}
