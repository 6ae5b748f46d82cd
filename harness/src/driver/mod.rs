//! Getting answers from a lexer, in process or external, behind one trait.

pub mod children;
mod external;
mod health;
mod once;
mod plugged;
mod process;
pub mod reference;
mod stream;

use std::ops::ControlFlow;

pub use external::External;
pub use plugged::{Lexer, Plugged};

use crate::error::Error;
use crate::reply::Reply;
use crate::suite::Language;

/// One source to lex.
#[derive(Clone, Copy)]
pub struct Request<'a> {
    pub language: &'a Language,
    pub source: &'a [u8],
}

/// What came of a request.
#[derive(Clone, Debug)]
pub struct Answer {
    pub reply: Result<Reply, Fault>,
    /// The tail of standard error, where it can be tied to this request.
    pub stderr: Option<String>,
}

impl From<Result<Reply, Fault>> for Answer {
    fn from(reply: Result<Reply, Fault>) -> Self {
        Self { reply, stderr: None }
    }
}

/// Why there is no reply.
#[derive(Clone, Debug)]
pub struct Fault {
    pub kind: FaultKind,
    pub cause: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FaultKind {
    Crash,
    Hang,
    Protocol,
}

impl Fault {
    fn new(kind: FaultKind, detail: impl std::fmt::Display) -> Self {
        let verb = match kind {
            FaultKind::Crash => "crashed",
            FaultKind::Hang => "hung",
            FaultKind::Protocol => "broke the protocol",
        };
        Self { kind, cause: format!("the lexer {verb}: {detail}") }
    }

    fn timed_out(limit: std::time::Duration) -> Self {
        Self::new(
            FaultKind::Hang,
            format!("timed out, with no reply in {:.1} s", limit.as_secs_f64()),
        )
    }
}

/// Why no more requests can be answered.
#[derive(Clone, Debug, thiserror::Error)]
pub enum Stop {
    #[error("{0}")]
    CannotStart(#[from] Error),
    #[error("{0}")]
    GaveUp(String),
    #[error("interrupted")]
    Interrupted,
}

/// Takes each answer with the index of its request; `Break` abandons the rest.
pub type Sink<'a> = dyn FnMut(usize, Answer) -> ControlFlow<()> + 'a;

/// A lexer at work.
pub trait Driver: Send {
    /// Answers each request once, though not always in order.
    fn ask(&mut self, requests: &[Request<'_>], sink: &mut Sink<'_>) -> Result<(), Stop>;

    /// Whether to wait only briefly for replies, as when a hang is being shrunk.
    fn set_hurried(&mut self, _hurried: bool) {}

    /// The tail of what the lexer wrote to standard error beside its replies.
    fn stray_stderr(&mut self) -> Option<String> {
        None
    }

    fn ask_one(&mut self, request: Request<'_>) -> Result<Answer, Stop> {
        let mut only = None;
        self.ask(&[request], &mut |_, answer| {
            only = Some(answer);
            ControlFlow::Continue(())
        })?;
        only.ok_or(Stop::Interrupted)
    }
}

/// [`Driver::ask`] for a lexer that answers one request at a time.
fn ask_in_turn(
    requests: &[Request<'_>],
    sink: &mut Sink<'_>,
    mut answer: impl FnMut(Request<'_>) -> Result<Answer, Stop>,
) -> Result<(), Stop> {
    for (index, &request) in requests.iter().enumerate() {
        children::check_interrupt()?;
        if sink(index, answer(request)?).is_break() {
            break;
        }
    }
    Ok(())
}
