//! Waits in the background for requests that are taking much longer than the lexer usually needs.
//!
//! Waiting out each hang in turn makes a run slow, and a shorter time-out would fail a case that is
//! only slow. So after the first hang, a process that is overdue is set aside here with its request,
//! and the run goes on in a new process. The hangs then use up their time-outs side by side.
//!
//! A request is only called a hang once it has had its whole time-out by the [`Clock`], which does not
//! count its wait for the others. Processes that sleep or block cost nothing, but those that spin
//! need a processor each: 15 of them take 38 s on two, at a time-out of 5 s. So when very many spin,
//! each gets only a [`share`] of its time-out. Such a request fails as *cut short*, not as a hang.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU32, AtomicU64, Ordering};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use super::Stop;
use super::clock::Clock;
use super::exchange::Exchange;
use crate::base::threads;
use crate::model::{Answer, NoReply, Reply};

/// No further request is sent while this many are overdue, or while they hold this much memory. A
/// lexer that spins often collects tokens without end.
const MOST_OVERDUE: usize = 32;
const MOST_MEMORY: u64 = 2 << 30;
/// How many spinning requests for each processor get their whole time-out.
const WHOLE_SHARES_PER_PROCESSOR: u32 = 3;

// The next two are global, because all the workers of a run share the same processors.
/// How many overdue requests have been seen to spin.
static SPINNERS: AtomicU32 = AtomicU32::new(0);
/// Whether a request has computed for long and then replied. If so, the others may yet reply too.
static HAS_SLOW_CASES: AtomicBool = AtomicBool::new(false);

fn processors() -> u32 {
    thread::available_parallelism().map_or(1, |it| it.get().try_into().unwrap_or(1))
}

/// The processor time that each of `spinners` requests gets, out of a time-out of `limit`.
fn share(limit: Duration, spinners: u32, processors: u32) -> Duration {
    (limit * WHOLE_SHARES_PER_PROCESSOR * processors / spinners.max(1)).clamp(limit / 2, limit)
}

/// Waits until `exchange` has its reply or has used up its time. `on_update` sees each update of the
/// clock, and ends the wait by returning true.
pub fn wait_out(
    exchange: &mut Exchange,
    mut on_update: impl FnMut(&Clock) -> bool,
) -> Result<Result<Reply, NoReply>, Stop> {
    let (limit, processors, mut is_spinning) = (exchange.limit, processors(), false);
    let reply = exchange.wait_until(|Exchange { clock, started, .. }| {
        if !is_spinning && clock.busy > limit / 20 && clock.busy > clock.counted / 2 {
            is_spinning = true;
            SPINNERS.fetch_add(1, Ordering::Relaxed);
        }
        let elapsed = started.elapsed();
        let is_crowded = elapsed >= limit && clock.counted < elapsed * 4 / 5;
        let has_had_share =
            clock.busy >= share(limit, SPINNERS.load(Ordering::Relaxed), processors);
        let is_cut_short = is_crowded && has_had_share && !HAS_SLOW_CASES.load(Ordering::Relaxed);
        on_update(clock) || clock.counted >= limit || is_cut_short
    })?;
    Ok(match reply {
        Some(reply) => {
            let is_slow = reply.is_ok() && exchange.clock.busy > limit / 5;
            HAS_SLOW_CASES.fetch_or(is_slow, Ordering::Relaxed);
            reply
        }
        None if exchange.clock.counted >= limit => Err(exchange.hang()),
        None => Err(NoReply::cut_short(limit)),
    })
}

/// The requests of one batch that have been set aside. Dropping it kills their processes.
#[derive(Default)]
pub struct Overdue {
    waiting: Vec<Waiting>,
    is_dropped: Arc<AtomicBool>,
}

struct Waiting {
    index: usize,
    thread: JoinHandle<Result<Answer, Stop>>,
    memory: Arc<AtomicU64>,
}

impl Overdue {
    /// Goes on waiting for the request at `index`, on a thread of its own.
    pub fn add(&mut self, index: usize, mut exchange: Exchange) -> Result<(), Stop> {
        let memory = Arc::new(AtomicU64::new(exchange.clock.memory));
        let (reported, is_dropped) = (Arc::clone(&memory), Arc::clone(&self.is_dropped));
        let thread = threads::spawn(move || {
            let reply = wait_out(&mut exchange, |clock| {
                reported.store(clock.memory, Ordering::Relaxed);
                is_dropped.load(Ordering::Relaxed)
            })?;
            let (answer, stream) = exchange.finish(reply);
            stream.into_iter().for_each(|stream| stream.close());
            Ok(answer)
        })?;
        self.waiting.push(Waiting { index, thread, memory });
        Ok(())
    }

    pub fn is_empty(&self) -> bool {
        self.waiting.is_empty()
    }

    /// Whether one of the requests must end before another is sent.
    pub fn is_full(&self) -> bool {
        if self.is_empty() {
            return false;
        }
        // Without an exact clock, waiting for a processor would count against a lexer. So no more
        // processes are set aside than there are processors.
        let most = if Clock::is_exact() { MOST_OVERDUE } else { processors() as usize };
        let memory: u64 = self.waiting.iter().map(|it| it.memory.load(Ordering::Relaxed)).sum();
        self.waiting.len() >= most || memory >= MOST_MEMORY
    }

    /// Takes the index and answer of a request that has ended. With `block`, it waits for one.
    pub fn take(&mut self, block: bool) -> Result<Option<(usize, Answer)>, Stop> {
        loop {
            if let Some(at) = self.waiting.iter().position(|it| it.thread.is_finished()) {
                let Waiting { index, thread, .. } = self.waiting.remove(at);
                let answer =
                    thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))?;
                // An interrupt kills the lexer, which is no crash of its own.
                super::children::check_interrupt()?;
                return Ok(Some((index, answer)));
            }
            if !block || self.is_empty() {
                return Ok(None);
            }
            thread::sleep(Duration::from_millis(10));
        }
    }
}

impl Drop for Overdue {
    fn drop(&mut self) {
        self.is_dropped.store(true, Ordering::Relaxed);
        for waiting in self.waiting.drain(..) {
            let _ = waiting.thread.join();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_crowd_of_spinners_gets_less_than_the_time_out_and_never_less_than_half() {
        let seconds = |(spinners, processors)| {
            share(Duration::from_secs(5), spinners, processors).as_secs_f64()
        };
        assert_eq!(
            [(0, 2), (6, 2), (10, 2), (100, 2), (24, 8)].map(seconds),
            [5.0, 5.0, 3.0, 2.5, 5.0]
        );
    }
}
