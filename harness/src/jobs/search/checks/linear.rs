//! The check `linear`: ten times the repeats take about ten times as long.
//!
//! A busy machine delays a long task more than a short one, so the two are never compared. One source
//! of 10,000 repeats is timed against *ten* of 1,000. For a linear lexer those are the same work, and
//! suffer the same delays; a quadratic one takes ten times as long over the first. Growth is reported
//! only if it is steep in each of three such trials, and, unless the source takes over a second, in
//! three more at twice the length. A linear lexer may also turn slower at one size, as when it outgrows
//! a cache. So the time for each repeat must rise from a quarter of the length to a half, and again from there.
//!
//! Which piece is repeated says little about the cause, and each trial is slow. So there is at most one
//! finding for each [`Shape`] of reply.

use std::collections::HashSet;
use std::ops::Range;
use std::time::{Duration, Instant};

use super::{Failure, Sort};
use crate::base::wording::count;
use crate::drivers::profile::Mode;
use crate::drivers::{Limit, Session, Stop, is_past};
use crate::model::source::repetitions::{COMMON, Repetition};

/// A source that takes less than this is never reported, however it grows.
const NOTICEABLE: Duration = Duration::from_millis(100);
/// After a source that takes this long, no longer one is sent, unless growth is suspected.
const LONG: Duration = Duration::from_millis(300);
/// Ten times the repeats may take up to this many times as long. Quadratic growth gives 100.
const STEEP: f64 = 40.0;
/// Twice the length must make each repeat at least this much slower. Quadratic growth gives 2.
const RISING: f64 = 1.35;
const TRIALS: usize = 3;
/// Each repetition gets a quick *first look*, at sources whose sizes in bytes are in this range. Some
/// also get a *second look*, which starts at the end of the range.
const FIRST_LOOK: Range<usize> = 330..2_970;
/// The size in bytes beyond which a second look stops.
const LONGEST: usize = 500_000;
/// `linear` may use one part in this many of a run's time.
const SHARE: u32 = 4;
/// The time that it may use at the start of a run, however little of the run has passed.
const HEAD_START: Duration = Duration::from_secs(3);
/// How many first looks and second looks it tries to fit into that head start.
const FEWEST: [usize; 2] = [30, 3];
/// The most repetitions that are timed.
const MOST: usize = 600;
/// The first inputs go before `linear`, which is slow. They also show it the lexer's own tokens.
const BATCHES_BEFORE: usize = 2;

/// What the reply to a repetition is made of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Shape {
    ManyTokens,
    Errors,
    FewTokens,
}

/// How the time grew from a tenth of `count` repeats to all of them.
struct Growth {
    count: usize,
    took: Duration,
    ratio: f64,
    /// What a request costs whatever its source.
    start_up: Duration,
}

impl Growth {
    fn is_steep(&self) -> bool {
        self.ratio >= STEEP && self.took >= NOTICEABLE
    }
}

/// Times one repetition on one lexer.
struct Timer<'t, 'a> {
    session: &'t mut Session<'a>,
    repetition: &'t Repetition,
    limit: Limit,
    /// The source that got no reply, once there is one.
    unanswered: Option<Vec<u8>>,
}

impl Timer<'_, '_> {
    /// How long the replies to `sources` take in all. `None` if one does not come.
    fn time(&mut self, sources: &[&[u8]]) -> Result<Option<Duration>, Stop> {
        let started = Instant::now();
        let answers = self.session.answers(sources, self.limit.patient())?;
        if answers.iter().any(|it| it.reply.is_err()) {
            self.unanswered = Some(sources[0].to_vec());
            return Ok(None);
        }
        Ok(Some(started.elapsed()))
    }

    /// This source is short, so it also shows cheaply whether the repetition meets a known hang.
    fn shape(&mut self) -> Result<Option<Shape>, Stop> {
        let source = self.repetition.source(100);
        let Some(Ok(reply)) =
            self.session.answers(&[&source], self.limit)?.pop().map(|it| it.reply)
        else {
            self.unanswered = Some(source);
            return Ok(None);
        };
        Ok(Some(match (reply.tokens.len(), reply.diagnostics.len()) {
            (10.., _) => Shape::ManyTokens,
            (_, 10..) => Shape::Errors,
            _ => Shape::FewTokens,
        }))
    }

    /// The least growth in up to three trials, which stop at the first that is not steep.
    fn measure(&mut self, count: usize) -> Result<Option<Growth>, Stop> {
        let (long, short) = (self.repetition.source(count), self.repetition.source(count / 10));
        let mut least =
            Growth { count, took: Duration::MAX, ratio: f64::INFINITY, start_up: Duration::MAX };
        let starts_each_time =
            self.session.lexer.profile().is_some_and(|it| it.mode() == Mode::Once);
        for _ in 0..TRIALS {
            // Where each source gets a new process, the time to start one is measured on empty sources
            // and subtracted. A stream skips this: there an empty source takes almost no time of its
            // own, and subtracting its delays would make growth seem steeper than it is.
            let empty = &[&b""[..]; 10][..if starts_each_time { 10 } else { 0 }];
            let Some(took) = self.time(empty)? else { return Ok(None) };
            least.start_up = least.start_up.min(took / 10);
            let Some(ten) = self.time(&[&short[..]; 10])? else { return Ok(None) };
            let Some(one) = self.time(&[&long])? else { return Ok(None) };

            let one = one.saturating_sub(least.start_up);
            let ten = ten.saturating_sub(least.start_up * 10).max(ten / 3);
            least.ratio = least.ratio.min(10.0 * one.div_duration_f64(ten));
            least.took = least.took.min(one);
            if !least.is_steep() {
                break;
            }
        }
        Ok(Some(least))
    }

    /// Whether the same text takes longer in two sources than in four, and longer still in one.
    fn keeps_rising(&mut self, growth: &Growth) -> Result<bool, Stop> {
        let mut least = [(1, growth.took), (2, Duration::MAX), (4, Duration::MAX)];
        for _ in 0..if growth.took < 4 * LONG { TRIALS } else { 1 } {
            for (parts, least) in &mut least[1..] {
                let part = self.repetition.source(growth.count / *parts);
                let Some(took) = self.time(&vec![&part[..]; *parts])? else { return Ok(false) };
                *least = took.saturating_sub(growth.start_up * *parts as u32).min(*least);
            }
        }
        Ok(least.windows(2).all(|it| it[0].1 >= it[1].1.mul_f64(RISING)))
    }

    /// Sends longer and longer sources, and measures the growth wherever the time jumps. A first look
    /// stops early if the replies are long, because a long reply takes time even from a fast lexer.
    fn look(
        &mut self,
        shape: Shape,
        is_deep: bool,
        finish_by: Option<Instant>,
    ) -> Result<Option<Growth>, Stop> {
        let (mut last, mut idle): (Option<Duration>, Option<Duration>) = (None, None);
        let mut size = if is_deep { FIRST_LOOK.end } else { FIRST_LOOK.start };
        let mut was_steep = false;
        while was_steep || (size <= LONGEST && !is_past(finish_by)) {
            let count = (size / self.repetition.piece.len()).next_multiple_of(10).max(100);
            let Some(took) = self.time(&[&self.repetition.source(count)])? else { break };
            // The time that even an empty source takes is subtracted. That matters where each request
            // starts a process.
            if took >= NOTICEABLE / 4 && idle.is_none() {
                idle = self.time(&[b""])?;
            }
            let took = took.saturating_sub(idle.unwrap_or_default());
            let has_jumped = took >= NOTICEABLE / 4 && last.is_some_and(|last| took > last * 5);
            let growth =
                if was_steep || has_jumped || took >= LONG { self.measure(count)? } else { None };
            let is_steep = growth.as_ref().is_some_and(Growth::is_steep);
            (last, size) = match growth {
                Some(growth) if is_steep && (was_steep || growth.took >= 4 * LONG) => {
                    return Ok(if self.keeps_rising(&growth)? { Some(growth) } else { None });
                }
                // The growth is close to steep. Try twice the length, where the linear part of the time
                // and any delays hide less of it.
                Some(growth) if growth.ratio >= STEEP / 2.0 && growth.took < 4 * LONG => {
                    (Some(Duration::ZERO), size * 2)
                }
                _ if took >= LONG
                    || (!is_deep && size >= FIRST_LOOK.end && shape != Shape::FewTokens) =>
                {
                    break;
                }
                _ if !is_deep && size >= 9 * FIRST_LOOK.end => break,
                _ => (Some(took), size * 3),
            };
            was_steep = is_steep;
        }
        Ok(None)
    }
}

/// Which repetitions are yet to be timed, how much time they have had, and what they have shown.
pub struct Linear {
    repetitions: Vec<Repetition>,
    known: HashSet<Repetition>,
    /// For first looks and for second looks: how many have been taken, and in what time.
    looks: [(usize, Duration); 2],
    started: Instant,
    batches: usize,
    steep: Vec<(Shape, Vec<u8>, Failure)>,
}

impl Default for Linear {
    fn default() -> Self {
        let repetitions: Vec<_> =
            COMMON.iter().map(|it| Repetition::new(it.0, it.1, it.2)).collect();
        let (known, looks) = (repetitions.iter().cloned().collect(), Default::default());
        Self { repetitions, known, looks, started: Instant::now(), batches: 0, steep: Vec::new() }
    }
}

impl Linear {
    /// The failure of a source that has been seen to take too long.
    pub fn failure(&self, source: &[u8]) -> Option<&Failure> {
        self.steep.iter().find(|it| it.1 == source).map(|it| &it.2)
    }

    fn add_failure(&mut self, shape: Shape, repetition: &Repetition, growth: &Growth) -> Vec<u8> {
        let Growth { count, took, ratio, .. } = *growth;
        let sentence = format!(
            "ten times the text should take about ten times as long, but {count} repeats of {} take \
             {ratio:.0} times as long as {} do ({:.2} s; the least of {TRIALS} trials)",
            repetition.describe(),
            count / 10,
            took.as_secs_f64()
        );
        let mut failure = Failure::new(Sort::GROWTH, sentence, None);
        failure.way.manner = format!("{shape:?}");
        self.steep.push((shape, repetition.source(count), failure));
        repetition.source(count)
    }

    /// Times `source` as it was timed when it was found, if it is a repetition.
    pub fn revisit(
        &mut self,
        session: &mut Session<'_>,
        source: &[u8],
        limit: Limit,
    ) -> Result<(), Stop> {
        let Some((repetition, count)) = Repetition::of(source) else { return Ok(()) };
        let mut timer = Timer { session, repetition: &repetition, limit, unanswered: None };
        if let Some(shape) = timer.shape()?
            && timer.time(&[source])? >= Some(NOTICEABLE)
            && let Some(growth) = timer.measure(count)?.filter(Growth::is_steep)
            && timer.keeps_rising(&growth)?
        {
            self.add_failure(shape, &repetition, &growth);
        }
        Ok(())
    }

    /// Looks at more repetitions for as long as it has time, those made of the lexer's own `texts`
    /// included. It stops at a source that is slow or that gets no reply, and gives that.
    pub fn explore(
        &mut self,
        session: &mut Session<'_>,
        texts: &[&[u8]],
        finish_by: Option<Instant>,
        limit: Limit,
    ) -> Result<Option<Vec<u8>>, Stop> {
        for repetition in
            texts.iter().filter_map(|it| str::from_utf8(it).ok()).flat_map(Repetition::of_token)
        {
            if repetition.is_small()
                && self.repetitions.len() < MOST
                && self.known.insert(repetition.clone())
            {
                self.repetitions.push(repetition);
            }
        }
        self.batches += 1;
        let mut found = None;
        while found.is_none()
            && let Some(is_deep) = self.next_look(finish_by)
        {
            let (started, look) = (Instant::now(), &mut self.looks[usize::from(is_deep)]);
            let repetition = self.repetitions[look.0].clone();
            let mut timer = Timer { session, repetition: &repetition, limit, unanswered: None };
            let shape = timer.shape()?.filter(|shape| self.steep.iter().all(|it| it.0 != *shape));
            let growth = shape.map(|it| timer.look(it, is_deep, finish_by)).transpose()?.flatten();
            *look = (look.0 + 1, look.1 + started.elapsed());
            found = timer.unanswered;
            if let Some((shape, growth)) = shape.zip(growth) {
                found = Some(self.add_failure(shape, &repetition, &growth));
            }
            // After a crash, a driver may send all of its process's earlier requests again.
            if started.elapsed() > LONG {
                session.restart();
            }
        }
        Ok(found)
    }

    /// Whether the next look is a second one. `None` if there is no time or need for one now.
    fn next_look(&self, finish_by: Option<Instant>) -> Option<bool> {
        let [(shallow, shallow_time), (deep, deep_time)] = self.looks;
        let (spent, all) = (shallow_time + deep_time, self.repetitions.len());
        let head_start = finish_by.map_or(HEAD_START, |it| {
            HEAD_START.min(it.saturating_duration_since(self.started) / SHARE)
        });
        let is_starting = (shallow < FEWEST[0] || deep < FEWEST[1]) && spent < head_start;
        let has_time =
            (is_starting || spent * SHARE < self.started.elapsed()) && !is_past(finish_by);
        let is_deep = shallow >= FEWEST[0]
            && (shallow == all || deep < FEWEST[1] || deep_time < shallow_time);
        (has_time && self.batches > BATCHES_BEFORE && (!is_deep || deep < all)).then_some(is_deep)
    }

    /// How much was timed, as words to follow the check's name; or why nothing was.
    pub fn extent(&self) -> Result<String, &'static str> {
        match (self.batches, self.looks) {
            (0, _) => Ok(String::new()),
            (_, [(0, _), _]) => Err("there was no time for it"),
            (_, [(shallow, _), (deep, _)]) => {
                Ok(format!(" (on {}, {deep} of them at length)", count(shallow, "repetition")))
            }
        }
    }
}
