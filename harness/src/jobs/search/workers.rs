//! Shares a batch of sources among the checks, each of which has its own copy of the lexer.
//!
//! Sources are dealt out in turn, and the results are put together in a fixed order. So what a search
//! finds does not depend on which worker happens to be faster.

use std::ops::ControlFlow;
use std::time::{Duration, Instant};

use super::check::{Check, Examined, Input};

use crate::drivers::Stop;
use crate::judge::Class;

/// The most that is remembered of what one lexer has been sent, in sources and in bytes.
const LONGEST_HISTORY: (usize, usize) = (100_000, 32 << 20);

pub struct Worker<'a> {
    pub check: Box<dyn Check + 'a>,
    /// Its share of the batch, as far as that has not been sent yet.
    pub pending: Vec<Input>,
    /// The sources that its lexer has been sent since it started, oldest first.
    pub history: Vec<Vec<u8>>,
    history_bytes: usize,
}

impl<'a> Worker<'a> {
    pub fn new(check: Box<dyn Check + 'a>) -> Self {
        Self { check, pending: Vec::new(), history: Vec::new(), history_bytes: 0 }
    }

    /// Adds to the history, and gives the place of `source` in it.
    pub fn remember(&mut self, source: Vec<u8>) -> usize {
        self.history_bytes += source.len();
        self.history.push(source);
        self.history.len() - 1
    }

    /// Forgets the older half of the history if it has grown too long.
    pub fn limit_history(&mut self) {
        if self.history.len() > LONGEST_HISTORY.0 || self.history_bytes > LONGEST_HISTORY.1 {
            let forgotten = self.history.drain(..self.history.len() / 2);
            self.history_bytes -= forgotten.map(|source| source.len()).sum::<usize>();
        }
    }

    /// Starts again with a fresh lexer.
    pub fn restart(&mut self) {
        self.check.restart();
        (self.history, self.history_bytes) = (Vec::new(), 0);
    }
}

/// Calls `work` for each worker with its `share`, all at once, and gives the results in order.
fn on_each<'a, S: Send, T: Send>(
    workers: &mut [Worker<'a>],
    shares: impl IntoIterator<Item = S>,
    work: impl Fn(&mut Worker<'a>, S) -> T + Sync,
) -> Vec<T> {
    let mut jobs = workers.iter_mut().zip(shares);
    let first = jobs.next();
    std::thread::scope(|scope| {
        let work = &work;
        let others: Vec<_> = jobs.map(|(it, share)| scope.spawn(move || work(it, share))).collect();
        let first = first.map(|(it, share)| work(it, share));
        let others = others
            .into_iter()
            .map(|thread| thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
        first.into_iter().chain(others).collect()
    })
}

/// Deals `sources` out, and has each worker prepare its share.
pub fn deal(
    workers: &mut [Worker<'_>],
    sources: Vec<Vec<u8>>,
    deadline: Option<Instant>,
) -> Result<(), Stop> {
    let mut shares = vec![Vec::new(); workers.len()];
    for (index, source) in sources.into_iter().enumerate() {
        shares[index % workers.len()].push(source);
    }
    let outcomes = on_each(workers, shares, |worker, share| {
        worker.pending = worker.check.prepare(share, deadline)?;
        Ok(())
    });
    outcomes.into_iter().collect()
}

/// What one worker did with its pending inputs.
pub struct Round {
    /// In the order in which they were sent.
    pub examined: Vec<Examined>,
    /// How long it waited for a lexer that hung.
    pub hung_for: Duration,
    pub outcome: Result<(), Stop>,
}

/// Has each worker check its pending inputs up to its first crash or hang. The rest stay pending,
/// because once that fault is understood, some of them may be better left unsent.
pub fn run(
    workers: &mut [Worker<'_>],
    deadline: Option<Instant>,
    on_input: &(dyn Fn() + Sync),
) -> Vec<Round> {
    on_each(workers, std::iter::repeat(()), |worker, ()| {
        let inputs = std::mem::take(&mut worker.pending);
        let mut results: Vec<_> = inputs.iter().map(|_| None).collect();
        let (mut last, mut hung_for) = (Instant::now(), Duration::ZERO);
        let outcome = worker.check.run(&inputs, &mut |index, checked| {
            let previous = std::mem::replace(&mut last, Instant::now());
            if checked.verdict.differences.iter().any(|it| it.class() == Class::Hang) {
                hung_for += last - previous;
            }
            let has_died = checked.verdict.actual.is_none() && inputs[index].oracle_flaw.is_none();
            let must_stop = has_died || deadline.is_some_and(|it| last >= it);
            results[index] = Some(checked);
            on_input();
            if must_stop { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        });
        let mut examined = Vec::with_capacity(inputs.len());
        for (input, checked) in inputs.into_iter().zip(results) {
            match checked {
                Some(checked) => examined.push(Examined::new(input, checked)),
                None => worker.pending.push(input),
            }
        }
        Round { examined, hung_for, outcome }
    })
}
