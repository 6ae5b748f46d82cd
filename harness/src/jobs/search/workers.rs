//! Shares a batch of inputs among the checks, each of which has its own copy of the lexer.
//!
//! Inputs are dealt out in turn, and the results are put together in a fixed order. So what a search
//! finds does not depend on which worker happens to be faster.

use std::collections::VecDeque;
use std::time::{Duration, Instant};

use super::checks::{Check, Examined, Input, Origin, Sort};
use super::findings::Example;
use super::thrift::Thrift;
use crate::drivers::{Limit, Stop, is_past};

/// Inputs go out in chunks, which grow or shrink to take about this long. So a time limit is soon noticed.
const CHUNK_TIME: Duration = Duration::from_millis(200);
const LARGEST_CHUNK: usize = 2048;

pub struct Worker<'a> {
    pub check: Box<dyn Check<'a> + 'a>,
    /// Its share of the batch, as far as that has not been sent yet.
    pub pending: VecDeque<Input>,
    chunk: usize,
    has_died: bool,
}

/// What all the workers of one round go by.
#[derive(Clone, Copy)]
pub struct Orders<'o> {
    /// The examples so far, whose crashes and hangs are avoided.
    pub examples: &'o [Example],
    /// Given while crashes have had more than their share of the time.
    pub thrift: Option<&'o Thrift>,
    pub finish_by: Option<Instant>,
    pub limit: Limit,
    /// Hears of each input that counts, once it has been checked.
    pub on_input: &'o (dyn Fn() + Sync),
}

/// What one worker did with its pending inputs.
#[derive(Default)]
pub struct Round {
    /// In the order in which they were sent.
    pub examined: Vec<Examined>,
    /// To keep clear of a known crash or hang: how many inputs were changed, and how many not sent.
    pub changed: usize,
    pub dropped: usize,
    /// How long it waited for a lexer that hung, and for one that was started after a crash.
    pub hung_for: Duration,
    pub restarted_for: Duration,
    pub stop: Option<Stop>,
}

/// Has each worker check its pending inputs up to its first crash or hang. The rest stay pending,
/// because once that failure is understood, they can be kept clear of it.
pub fn run(workers: &mut [Worker<'_>], orders: Orders<'_>) -> Vec<Round> {
    let work = move |worker: &mut Worker<'_>| {
        let mut round = Round::default();
        round.stop = worker.work(orders, &mut round).err();
        round
    };
    let Some((first, others)) = workers.split_first_mut() else { return Vec::new() };
    std::thread::scope(|scope| {
        let threads: Vec<_> = others.iter_mut().map(|it| scope.spawn(move || work(it))).collect();
        let others = threads
            .into_iter()
            .map(|it| it.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
        [work(first)].into_iter().chain(others).collect()
    })
}

impl<'a> Worker<'a> {
    pub fn new(check: Box<dyn Check<'a> + 'a>) -> Self {
        Self { check, pending: VecDeque::new(), chunk: 1, has_died: false }
    }

    fn work(&mut self, orders: Orders<'_>, round: &mut Round) -> Result<(), Stop> {
        while !self.pending.is_empty() && !is_past(orders.finish_by) {
            let (started, size) = (Instant::now(), self.chunk.min(self.pending.len()));
            let mut chunk = self.prepare(size, orders, round)?;
            let mut has_died = false;
            while !chunk.is_empty() && !has_died {
                let first = round.examined.len();
                self.check.run(&mut chunk, &mut round.examined, orders.limit)?;
                for examined in &round.examined[first..] {
                    has_died |= examined.failures.iter().any(|it| it.way.sort.is_no_reply());
                    if examined.failures.iter().any(|it| it.way.sort == Sort::HANG) {
                        round.hung_for += started.elapsed();
                    }
                    if examined.input.origin.is_an_input() {
                        (orders.on_input)();
                    }
                }
            }
            if std::mem::replace(&mut self.has_died, has_died) {
                round.restarted_for += started.elapsed();
            }
            if started.elapsed() > CHUNK_TIME {
                self.chunk = self.chunk.div_ceil(2);
            } else if size == self.chunk {
                self.chunk = LARGEST_CHUNK.min(size * 2);
            }
            if has_died {
                chunk
                    .into_iter()
                    .rev()
                    .for_each(|it| self.pending.push_front(Input::new(it.source, it.origin)));
                break;
            }
        }
        Ok(())
    }

    /// Takes `size` pending inputs, takes the triggers of known crashes and hangs out of them, and
    /// prepares them. Each crash costs a restart, so a common one would use up the whole search.
    fn prepare(
        &mut self,
        size: usize,
        orders: Orders<'_>,
        round: &mut Round,
    ) -> Result<Vec<Input>, Stop> {
        let deadly = orders.examples.iter().filter(|it| it.is_deadly());
        let (to_oracle, to_lexer): (Vec<_>, Vec<_>) =
            deadly.partition(|it| it.failure().way.is_oracles);
        let mut chunk: Vec<_> = self.pending.drain(..size).collect();
        chunk.retain_mut(|input| {
            while avoid(input, &to_oracle, None) == Some(true) {}
            avoid(input, &to_oracle, None).is_none()
        });
        self.check.prepare(&mut chunk, orders.limit)?;
        let mut outcome = Ok(());
        chunk.retain_mut(|input| {
            while let (Some(is_left), Ok(())) = (avoid(input, &to_lexer, orders.thrift), &outcome) {
                if !is_left {
                    return false;
                }
                outcome = self.check.prepare(std::slice::from_mut(input), orders.limit);
            }
            true
        });
        round.changed += chunk.iter().filter(|it| it.is_changed).count();
        round.dropped += size - chunk.len();
        outcome.map(|()| chunk)
    }
}

/// Takes the trigger of one of the `deadly` examples out of `input`, if it holds one. Says whether
/// anything is left of it then.
fn avoid(input: &mut Input, deadly: &[&Example], thrift: Option<&Thrift>) -> Option<bool> {
    if deadly.is_empty() {
        return None;
    }
    let cut = input.cut();
    let mut known = deadly.iter().filter(|it| it.may_be_in(input.origin));
    let rest = match known.find_map(|it| it.take_out(&cut)) {
        None if matches!(input.origin, Origin::Made | Origin::Long | Origin::Question) => {
            thrift?.take_out(&cut)?
        }
        rest => rest?,
    };
    let is_left = rest != input.source && !rest.trim_ascii().is_empty();
    if is_left {
        let origin = if input.origin == Origin::Case { Origin::Question } else { input.origin };
        *input = Input { is_changed: true, ..Input::new(rest, origin) };
    }
    Some(is_left)
}
