//! The check `linear`: ten times the repeats take about ten times as long.
//!
//! A busy machine delays a long task more than a short one, so the two are never compared. One source
//! of 10,000 repeats is timed against *ten* of 1,000. For a linear lexer those are the same work, and
//! suffer the same delays; a quadratic one takes ten times as long over the first. Growth is reported
//! only if it is steep in each of three such trials, and, unless the source takes over a second, in
//! three more at twice the length.

use std::collections::HashSet;
use std::ops::Range;
use std::time::{Duration, Instant};

use super::pumps::{COMMON, Pump};
use super::session::Session;
use crate::drivers::Stop;
use crate::drivers::profile::Mode;
use crate::jobs::search::check::{Identity, Violation};
use crate::jobs::search::is_past;
use crate::judge::properties::Property;

/// A source that takes less than this is never reported, however it grows.
pub const NOTICEABLE: Duration = Duration::from_millis(100);
/// After a source that takes this long, no longer one is sent, unless growth is suspected.
const LONG: Duration = Duration::from_millis(300);
/// Ten times the repeats may take up to this many times as long. Quadratic growth gives 100.
const STEEP: f64 = 40.0;
const TRIALS: usize = 3;
/// Each pump gets a quick *first look*, at sources whose sizes in bytes are in this range. Some
/// pumps also get a *second look*, which starts at the end of the range.
const FIRST_LOOK: Range<usize> = 330..2_970;
/// The size in bytes beyond which a second look stops.
const LONGEST: usize = 500_000;
/// `linear` may use one part in this many of a run's time.
const SHARE: u32 = 4;
/// The time that it may use at the start of a run, however little of the run has passed.
const HEAD_START: Duration = Duration::from_secs(3);
/// How many first looks and second looks it tries to fit into that head start.
const FEWEST: [usize; 2] = [30, 3];
const MOST_PUMPS: usize = 600;

/// How the time grew from a tenth of `count` repeats to all of them.
pub struct Growth {
    count: usize,
    took: Duration,
    ratio: f64,
}

impl Growth {
    pub fn is_steep(&self) -> bool {
        self.ratio >= STEEP && self.took >= NOTICEABLE
    }

    pub fn violation(&self, pump: &Pump) -> Violation {
        let Self { count, took, ratio } = self;
        let sentence = format!(
            "ten times the text should take about ten times as long, but {count} repeats of {} take \
             {ratio:.0} times as long as {} do ({:.2} s; the least of {TRIALS} trials)",
            pump.describe(),
            count / 10,
            took.as_secs_f64()
        );
        let identity =
            Identity { check: Property::Linear.name(), rule: "growth", detail: String::new() };
        Violation { identity, sentence, at: None, before: Vec::new(), is_smallest: true }
    }
}

/// The least growth in up to three trials, which stop at the first that is not steep.
pub fn measure(
    session: &mut Session<'_>,
    pump: &Pump,
    count: usize,
) -> Result<Option<Growth>, Stop> {
    let (long, short) = (pump.source(count), pump.source(count / 10));
    let mut least = Growth { count, took: Duration::MAX, ratio: f64::INFINITY };
    let starts_each_time = session.lexer.profile().is_some_and(|it| it.mode() == Mode::Once);
    let mut idle = Duration::MAX;
    for _ in 0..TRIALS {
        // Where each source gets a new process, the time to start one is measured on empty sources
        // and subtracted. A stream skips this: there an empty source takes almost no time of its
        // own, and subtracting its delays would make growth seem steeper than it is.
        let empty = &[&b""[..]; 10][..if starts_each_time { 10 } else { 0 }];
        let Some((took, _)) = session.time(empty)? else { return Ok(None) };
        idle = idle.min(took);
        let Some((ten, _)) = session.time(&[&short[..]; 10])? else { return Ok(None) };
        let Some((one, _)) = session.time(&[&long])? else { return Ok(None) };

        let (one, ten) = (one.saturating_sub(idle / 10), ten.saturating_sub(idle).max(ten / 3));
        least.ratio = least.ratio.min(10.0 * one.div_duration_f64(ten));
        least.took = least.took.min(one);
        if !least.is_steep() {
            break;
        }
    }
    Ok(Some(least))
}

/// What one look at a pump showed. A variant that holds a source holds the one that showed it.
pub enum Outcome {
    Linear,
    Steep(Vec<u8>, Violation),
    NoReply(Vec<u8>),
}

/// Sends longer and longer sources of one pump, and measures the growth wherever the time jumps. A
/// first look stops early if the replies grow long, because a long reply takes time even from a
/// fast lexer.
fn explore(
    session: &mut Session<'_>,
    pump: &Pump,
    is_deep: bool,
    deadline: Option<Instant>,
) -> Result<Outcome, Stop> {
    let (mut last, mut idle): (Option<Duration>, Option<Duration>) = (None, None);
    let mut size = if is_deep { FIRST_LOOK.end } else { FIRST_LOOK.start };
    let mut is_steep = false;
    // Growth that has once been steep is followed up even when the time has run out.
    while is_steep || (size <= LONGEST && !is_past(deadline)) {
        let count = (size / pump.piece.len()).next_multiple_of(10).max(100);
        let source = pump.source(count);
        let Some((took, items)) = session.time(&[&source])? else {
            return Ok(Outcome::NoReply(source));
        };
        // The first size has shown that this pump meets no known hang, so the rest get their time.
        session.set_hurried(false);
        // The time that even an empty source takes is subtracted. That matters where each request
        // starts a process.
        if took >= NOTICEABLE / 4 && idle.is_none() {
            idle = session.time(&[b""])?.map(|it| it.0);
        }
        let took = took.saturating_sub(idle.unwrap_or_default());
        let has_jumped = took >= NOTICEABLE / 4 && last.is_some_and(|last| took > last * 5);
        let is_measured = is_steep || ((has_jumped || took >= LONG) && !is_past(deadline));
        let growth = if is_measured { measure(session, pump, count)? } else { None };
        let was_steep =
            std::mem::replace(&mut is_steep, growth.as_ref().is_some_and(Growth::is_steep));
        (last, size) = match growth {
            Some(growth) if is_steep && (was_steep || growth.took >= 4 * LONG) => {
                return Ok(Outcome::Steep(source, growth.violation(pump)));
            }
            // The growth is close to steep. Try twice the length, where the linear part of the time
            // and any delays hide less of it.
            Some(growth) if growth.ratio >= STEEP / 2.0 && growth.took < 4 * LONG => {
                (Some(Duration::ZERO), size * 2)
            }
            _ if took >= LONG || (!is_deep && size >= FIRST_LOOK.end && items > count / 10) => {
                break;
            }
            _ if !is_deep && size >= 9 * FIRST_LOOK.end => break,
            _ => (Some(took), size * 3),
        };
    }
    Ok(Outcome::Linear)
}

/// Which pumps are yet to be timed, and how much time they have had.
pub struct Schedule {
    pumps: Vec<Pump>,
    known: HashSet<Pump>,
    /// For first looks and for second looks: how many have been taken, and in what time.
    looks: [(usize, Duration); 2],
    started: Instant,
}

impl Default for Schedule {
    fn default() -> Self {
        let pumps: Vec<_> = COMMON.iter().map(|it| Pump::new(it.0, it.1, it.2)).collect();
        let known = pumps.iter().cloned().collect();
        Self { pumps, known, looks: Default::default(), started: Instant::now() }
    }
}

impl Schedule {
    pub fn add(&mut self, pump: Pump) {
        if pump.is_small() && self.pumps.len() < MOST_PUMPS && self.known.insert(pump.clone()) {
            self.pumps.push(pump);
        }
    }

    /// How many pumps have had a first look, and how many a second.
    pub fn done(&self) -> (usize, usize) {
        (self.looks[0].0, self.looks[1].0)
    }

    /// Looks at one more pump, if there is time for that.
    pub fn step(
        &mut self,
        session: &mut Session<'_>,
        deadline: Option<Instant>,
    ) -> Result<Option<Outcome>, Stop> {
        let [(shallow, shallow_time), (deep, deep_time)] = self.looks;
        let spent = shallow_time + deep_time;
        let head_start = deadline.map_or(HEAD_START, |it| {
            HEAD_START.min(it.saturating_duration_since(self.started) / SHARE)
        });
        let is_starting = (shallow < FEWEST[0] || deep < FEWEST[1]) && spent < head_start;
        let is_deep = shallow >= FEWEST[0]
            && (shallow == self.pumps.len() || deep < FEWEST[1] || deep_time < shallow_time);
        let (done, time) = &mut self.looks[usize::from(is_deep)];
        let has_time = is_starting || spent * SHARE < self.started.elapsed();
        let Some(pump) = self.pumps.get(*done).filter(|_| has_time && !is_past(deadline)) else {
            return Ok(None);
        };
        let (started, was_hurried) = (Instant::now(), session.is_hurried());
        let outcome = explore(session, pump, is_deep, deadline);
        session.set_hurried(was_hurried);
        (*done, *time) = (*done + 1, *time + started.elapsed());
        outcome.map(Some)
    }
}
