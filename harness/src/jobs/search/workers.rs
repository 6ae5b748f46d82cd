//! Shares a batch of sources among the checks, each of which has its own copy of the lexer.
//!
//! Sources are dealt out in turn, and the results are put together in a fixed order. So what a search
//! finds does not depend on which worker happens to be faster.

use std::ops::ControlFlow;
use std::time::Instant;

use super::check::{Check, Examined, Input};
use super::is_past;
use crate::drivers::Stop;

pub struct Worker<'a> {
    pub check: Box<dyn Check + 'a>,
    /// Its share of the batch, as far as that has not been sent yet.
    pub pending: Vec<Input>,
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
        let outcome = worker.check.run(&inputs, &mut |index, checked| {
            let must_stop = checked.verdict.actual.is_none() || is_past(deadline);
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
        Round { examined, outcome }
    })
}
