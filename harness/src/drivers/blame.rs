//! Decides which request is to blame when a lexer crashes or hangs with several requests under way.
//!
//! A lexer that dies loses the replies that it had not flushed, so the first unanswered request, the
//! *suspect*, need not be the one that killed it. But a crash or hang is never forgiven because
//! another request also causes one. The suspect fails unless the lexer is seen to lose replies.
//!
//! For example, `a`, `b` and `c` are sent together, and the lexer dies after replying to `a`. A new
//! process is sent `a` again, to bring it to the same state, and then `b` and `c` one at a time.
//!
//! - If it dies on `b`, then `b` is to blame, even if it only does so after `a`.
//! - If it replies to both, `b` still fails, because the crash did happen.
//! - If it replies to `b` and dies on `c`, then `c` fails, and a third process gets `a`, and then `b`
//!   and `c` together. If the reply to `b` is lost again, that explains the first crash and `b` is
//!   cleared. If the reply comes, the first crash was a separate one, and `b` fails too.

use std::collections::{HashSet, VecDeque};
use std::time::Duration;

use super::profile::Profile;
use super::stream::Stream;
use super::{Limit, Request, Stop};
use crate::model::{Answer, NoReplyKind};

/// The limits of a [`History`]. Past either, its oldest requests are forgotten.
const MOST_REQUESTS: usize = 10_000;
const MOST_BYTES: usize = 16 << 20;

/// The requests that a process has replied to, as pairs of a language and a source.
#[derive(Default)]
pub struct History {
    requests: VecDeque<(String, Vec<u8>)>,
    bytes: usize,
}

impl History {
    pub fn push(&mut self, request: Request<'_>) {
        if request.source.len() > MOST_BYTES {
            return;
        }
        self.bytes += request.source.len();
        self.requests.push_back((request.language.label().into_owned(), request.source.to_vec()));
        while self.bytes > MOST_BYTES || self.requests.len() > MOST_REQUESTS {
            self.bytes -= self.requests.pop_front().map_or(0, |(_, source)| source.len());
        }
    }

    /// Starts a process and sends it the same requests. Gives `None` if it fails to reply to one.
    pub fn replay(&self, profile: &Profile, limit: Limit) -> Result<Option<Stream>, Stop> {
        let mut stream = Stream::start(profile)?;
        stream.send_sources(self.requests.iter().map(|(language, source)| (language, &source[..])));
        for (_, source) in &self.requests {
            limit.check_deadline()?;
            let time = limit.cap(profile.timeout + profile.startup_timeout);
            if stream.receive(source.len(), time)?.is_err() {
                return Ok(None);
            }
        }
        Ok(Some(stream))
    }
}

/// The first request that had no reply when a pipelined lexer crashed or hung.
pub struct Suspect {
    pub index: usize,
    /// Whether the request before it, which was sent together with it, got its reply.
    pub follows_a_reply: bool,
    pub fault: Answer,
    /// What the same process had replied to before.
    pub history: History,
    /// The reply that the request got when it was asked again.
    pub retried: Option<Answer>,
    /// The indices of the requests that have had a reply since the fault.
    pub replied: HashSet<usize>,
}

impl Suspect {
    /// Whether a fault of this `kind`, on the request at `index`, could be the suspect's fault again.
    pub fn may_be_explained_by(&self, index: usize, kind: NoReplyKind) -> bool {
        let is_same_kind = self.fault.reply.as_ref().is_err_and(|fault| fault.kind == kind);
        is_same_kind && index > self.index && self.retried.is_some()
    }

    /// Whether the lexer loses a reply when it is sent `requests` together. They run from the suspect
    /// to a later request that is known to cause a fault. A reply is lost if it takes over `limit`.
    pub fn loses_replies(
        &self,
        profile: &Profile,
        requests: &[Request<'_>],
        limit: Duration,
    ) -> Result<bool, Stop> {
        let Some(mut stream) = self.history.replay(profile, requests[0].limit)? else {
            return Ok(false);
        };
        stream.send(requests);
        // Only a reply that the lexer has been seen to give can count as lost.
        for (request, _) in
            requests.iter().zip(self.index..).take_while(|(_, index)| self.replied.contains(index))
        {
            if stream.receive(request.source.len(), request.limit.cap(limit))?.is_err() {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// The suspect's final answer when nothing else explains its fault.
    pub fn convict(mut self) -> Answer {
        if let (Err(fault), Some(_)) = (&mut self.fault.reply, &self.retried) {
            fault.detail += " (not when asked again, so other requests may have led to it)";
        }
        self.fault
    }
}
