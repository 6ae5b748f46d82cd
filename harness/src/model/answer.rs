//! What comes of asking a lexer about a source: a reply, or the reason why there is none.
//!
//! A lexer that rejects a source has replied. Only a crash, a hang or unreadable output is no reply.

use std::fmt;
use std::time::Duration;

use super::Reply;

/// What came of a request.
#[derive(Clone, Debug)]
pub struct Answer {
    pub reply: Result<Reply, NoReply>,
    /// The end of the lexer's standard error, if that can be tied to this request.
    pub stderr: Option<String>,
}

impl From<Result<Reply, NoReply>> for Answer {
    fn from(reply: Result<Reply, NoReply>) -> Self {
        Self { reply, stderr: None }
    }
}

/// Why there is no reply.
#[derive(Clone, Debug)]
pub struct NoReply {
    pub kind: NoReplyKind,
    /// What was seen, such as `it exited with code 3`.
    pub detail: String,
    /// Whether the wait ended before the lexer had had its whole time-out, so it may only be slow.
    pub is_cut_short: bool,
    /// The first line that the process printed, if it broke the protocol with that line.
    pub first_line: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NoReplyKind {
    Crash,
    Hang,
    /// It printed something that is not a reply to the request.
    Protocol,
}

impl NoReply {
    fn new(kind: NoReplyKind, detail: String) -> Self {
        Self { kind, detail, is_cut_short: false, first_line: None }
    }

    pub fn crash(detail: String) -> Self {
        Self::new(NoReplyKind::Crash, detail)
    }

    pub fn protocol(detail: String) -> Self {
        Self::new(NoReplyKind::Protocol, detail)
    }

    pub fn cut_short(limit: Duration) -> Self {
        let detail = format!(
            "no reply in over {:.1} s, but it had to share the processors, so it may have hung or only be slow; the rerun command tells which",
            limit.as_secs_f64()
        );
        Self { is_cut_short: true, ..Self::new(NoReplyKind::Hang, detail) }
    }

    pub fn timed_out(limit: Duration) -> Self {
        let detail = format!("timed out, with no reply in {:.1} s", limit.as_secs_f64());
        Self::new(NoReplyKind::Hang, detail)
    }
}

impl fmt::Display for NoReply {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let verb = match self.kind {
            NoReplyKind::Crash => "crashed",
            NoReplyKind::Hang if self.is_cut_short => "timed out",
            NoReplyKind::Hang => "hung",
            NoReplyKind::Protocol => "broke the protocol",
        };
        write!(f, "the lexer {verb}: {}", self.detail)
    }
}
