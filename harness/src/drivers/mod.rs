//! The lexers under test: how each sort is described, started, asked and supervised.
//!
//! A [`Driver`] answers every request exactly once, whatever its lexer does: a crash, a hang or stray
//! output becomes an [`Answer`] with no reply. This layer knows nothing of cases or verdicts.

mod blame;
pub mod children;
mod clock;
mod exchange;
mod external;
mod health;
mod in_process;
mod once;
mod overdue;
mod process;
pub mod profile;
pub mod program;
mod stream;
mod under_test;
mod watchdog;

use std::ops::ControlFlow;

pub use in_process::{Lexer, reply_of};
pub use under_test::LexerUnderTest;

use crate::base::error::Error;
use crate::languages::Language;
use crate::model::{Answer, NoReply, Reply};

/// One source to lex.
#[derive(Clone, Copy)]
pub struct Request<'a> {
    pub language: &'a Language,
    pub source: &'a [u8],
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

/// Receives each answer, with the index of its request. Returning `Break` abandons the requests
/// that are still unanswered.
pub type Sink<'a> = dyn FnMut(usize, Answer) -> ControlFlow<()> + 'a;

/// What came of waiting for one reply. It holds `None` if the time ran out first.
type Waited = Result<Option<Result<Reply, NoReply>>, Stop>;

/// Gets answers from one running lexer.
pub trait Driver: Send {
    /// Answers each request once, though not always in order.
    fn ask(&mut self, requests: &[Request<'_>], sink: &mut Sink<'_>) -> Result<(), Stop>;

    /// Shortens the time-out to a fraction of a second, or restores it. Shrinking a hang asks about
    /// many sources that hang, and would take minutes at the full time-out.
    fn set_hurried(&mut self, _hurried: bool) {}

    /// From the first hang on, lets the driver go on in a new process while it waits for a request that
    /// is overdue. Requests that follow each other may then go to different processes.
    fn overlap_hangs(&mut self) {}

    /// Makes the next request go to a fresh process, if the lexer runs in one.
    fn restart(&mut self) {}

    /// The end of what the lexer wrote to standard error while it was replying normally. That text
    /// cannot be tied to any one request.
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

/// Implements [`Driver::ask`] for a lexer that answers one request at a time.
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
