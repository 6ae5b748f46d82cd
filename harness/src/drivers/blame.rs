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

use std::collections::HashSet;
use std::time::Duration;

use super::history::{History, MOST_BYTES};
use super::profile::Profile;
use super::stream::Stream;
use super::{Limit, Request, Stop};
use crate::model::{Answer, NoReplyKind};

/// The latest requests that a process has replied to: each source with the name of its language.
pub type Replied = History<String, 10_000>;

impl Replied {
    pub fn add(&mut self, request: Request<'_>) {
        // A longer source would only push all the others out.
        if request.source.len() <= MOST_BYTES {
            self.push(request.language.label().into_owned(), request.source);
        }
    }

    /// Sends the same requests to a fresh `stream`. Gives `None` if it fails to reply to one.
    pub fn replay(
        &self,
        mut stream: Stream,
        profile: &Profile,
        limit: Limit,
    ) -> Result<Option<Stream>, Stop> {
        stream
            .send_sources(self.entries().iter().map(|(language, source)| (language, &source[..])));
        for (_, source) in self.entries() {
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
    pub history: Replied,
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
        let fresh = Stream::start(profile)?;
        let Some(mut stream) = self.history.replay(fresh, profile, requests[0].limit)? else {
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
