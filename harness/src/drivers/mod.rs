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
mod history;
mod in_process;
mod once;
mod overdue;
mod process;
pub mod profile;
pub mod program;
mod session;
mod stderr;
mod stream;
mod under_test;
mod watchdog;

use std::ops::ControlFlow;
use std::time::{Duration, Instant};

pub use in_process::{Lexer, reply_of};
pub use session::{Session, find_culprits};
pub use under_test::LexerUnderTest;

use crate::base::error::Error;
use crate::languages::Language;
use crate::model::{Answer, NoReply, Reply};

/// One source to lex.
#[derive(Clone, Copy)]
pub struct Request<'a> {
    pub language: &'a Language,
    pub source: &'a [u8],
    pub limit: Limit,
}

impl<'a> Request<'a> {
    /// A request for which the lexer gets its whole time-out.
    pub fn new(language: &'a Language, source: &'a [u8]) -> Self {
        Self { language, source, limit: Limit::default() }
    }
}

const BRIEF: Duration = Duration::from_millis(150);

/// How long to wait for one reply. The default is the lexer's whole time-out.
#[derive(Clone, Copy, Debug, Default)]
pub struct Limit {
    /// A shorter time-out. A long source, and a process that is starting, get some more.
    pub patience: Option<Duration>,
    /// When to stop waiting in any case, with [`Stop::OutOfTime`].
    pub deadline: Option<Instant>,
}

impl Limit {
    /// The same deadline, and the whole time-out.
    pub fn patient(self) -> Self {
        Self { patience: None, ..self }
    }

    /// The same deadline, and a time-out for sources that are likely to hang. Shrinking a hang asks
    /// about many of those, and would take minutes at the whole time-out.
    pub fn brief(self) -> Self {
        Self { patience: Some(BRIEF), ..self }
    }

    fn check_deadline(self) -> Result<(), Stop> {
        if is_past(self.deadline) { Err(Stop::OutOfTime) } else { Ok(()) }
    }

    /// `time`, or what is left until the deadline if that is less.
    fn cap(self, time: Duration) -> Duration {
        self.deadline.map_or(time, |it| time.min(it.saturating_duration_since(Instant::now())))
    }
}

pub fn is_past(deadline: Option<Instant>) -> bool {
    deadline.is_some_and(|deadline| Instant::now() >= deadline)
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
    #[error("the time ran out")]
    OutOfTime,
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

    /// Once the lexer has been restarted, lets the driver keep a few processes started in advance, so
    /// that further restarts cost little.
    fn keep_spares(&mut self) {}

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
