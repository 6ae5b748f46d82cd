//! The mode `stream`, in which one process reads a line of JSON for each request and prints a line
//! for each reply.
//!
//! Requests are numbered from 1, and the replies must come in the same order with the same ids.

use std::time::{Duration, Instant};

use super::process::{Event, Process, describe_exit, reply_limit, too_long};
use super::profile::Profile;
use super::{Request, Stop, Waited};
use crate::base::wording::quote;
use crate::model::wire::{parse_reply, write_request};
use crate::model::{NoReply, Reply};

/// How long a lexer gets to react once its input is closed or its output has ended.
const GRACE: Duration = Duration::from_millis(500);

/// A conversation with one process.
pub struct Stream {
    pub process: Process,
    /// The ids of the last request sent and of the last one answered.
    sent: u64,
    answered: u64,
    /// Two offsets into the output: where its unread part starts, and where the search for the next
    /// line break resumes.
    start: usize,
    searched: usize,
}

impl Stream {
    pub fn start(profile: &Profile) -> Result<Self, Stop> {
        let process = Process::start(profile, str::to_owned)?;
        Ok(Self { process, sent: 0, answered: 0, start: 0, searched: 0 })
    }

    /// Sends requests without waiting for their replies.
    pub fn send(&mut self, requests: &[Request<'_>]) {
        self.send_sources(requests.iter().map(|it| (it.language.label(), it.source)));
    }

    /// Like [`Self::send`], for pairs of a language's name and a source.
    pub fn send_sources<'a>(
        &mut self,
        requests: impl Iterator<Item = (impl AsRef<str>, &'a [u8])>,
    ) {
        // They are sent in parts, so that the lexer works on the first while the rest are encoded.
        let mut requests = requests.peekable();
        while requests.peek().is_some() {
            let mut lines = Vec::new();
            for (language, source) in requests.by_ref().take(128) {
                self.sent += 1;
                write_request(&mut lines, self.sent, language.as_ref(), source);
            }
            self.process.send(lines);
        }
    }

    /// Waits for the reply to the oldest request that is still unanswered.
    pub fn receive(
        &mut self,
        source_length: usize,
        limit: Duration,
    ) -> Result<Result<Reply, NoReply>, Stop> {
        Ok(self.wait(source_length, limit)?.unwrap_or_else(|| Err(self.hang(limit))))
    }

    /// Like [`Self::receive`], but gives `None` when the time is up. It can then be called again.
    pub fn wait(&mut self, source_length: usize, time: Duration) -> Waited {
        let (deadline, most) = (Instant::now() + time, reply_limit(source_length));
        let mut is_closed = false;
        let mut is_late = false;
        loop {
            let output = &mut self.process.output;
            while let Some(length) = memchr::memchr(b'\n', &output[self.searched..]) {
                let line = &output[self.start..self.searched + length];
                self.searched += length + 1;
                self.start = self.searched;
                if !line.trim_ascii().is_empty() {
                    self.answered += 1;
                    let reply = parse_reply(line, Some(self.answered));
                    let is_first = self.answered == 1 && !line.trim_ascii().starts_with(b"{");
                    let first_line = is_first.then(|| String::from_utf8_lossy(line).into_owned());
                    return Ok(Some(
                        reply.map_err(|it| NoReply { first_line, ..NoReply::protocol(it) }),
                    ));
                }
            }
            output.drain(..self.start);
            (self.start, self.searched) = (0, output.len());
            if output.len() > most {
                return Ok(Some(Err(too_long(output, most))));
            }
            if is_closed || is_late {
                return Ok(is_closed.then(|| Err(self.early_end())));
            }
            is_closed = matches!(self.process.read(deadline)?, Event::Closed);
            is_late = Instant::now() >= deadline;
        }
    }

    /// The fault of a lexer whose output ended before a whole reply had come.
    fn early_end(&mut self) -> NoReply {
        let fault = match self.process.wait(Instant::now() + GRACE) {
            Some(status) => NoReply::crash(describe_exit(status) + " before it replied"),
            None => NoReply::protocol("it closed its standard output".to_owned()),
        };
        self.with_partial_line(fault)
    }

    /// The fault of a lexer that gave no whole reply within `limit`.
    pub fn hang(&self, limit: Duration) -> NoReply {
        self.with_partial_line(NoReply::timed_out(limit))
    }

    fn with_partial_line(&self, mut fault: NoReply) -> NoReply {
        if !self.process.output.trim_ascii().is_empty() {
            fault.detail += &format!("; no line break came after {}", quote(&self.process.output));
        }
        fault
    }

    /// Closes the lexer's input, and tells whether it then prints something. If so, it did not
    /// hang: it only failed to flush its reply.
    pub fn replies_once_closed(&mut self) -> Result<bool, Stop> {
        self.process.close_input();
        let before = self.process.output.len();
        self.process.read(Instant::now() + GRACE)?;
        Ok(self.process.output.len() > before)
    }

    /// Lets the lexer end of its own accord, so that it can save its coverage or its log.
    pub fn close(mut self) {
        self.process.close_input();
        self.process.wait(Instant::now() + GRACE);
    }
}
