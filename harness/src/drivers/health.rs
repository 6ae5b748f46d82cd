//! Decides how long to wait for an external lexer, and when to give up on it.
//!
//! A lexer that fails on some sources must get all the others. A lexer that fails on every source
//! must end the run soon, and not cost a time-out for each case.

use std::time::Duration;

use super::profile::Profile;
use super::{BRIEF, Limit, Request};
use crate::model::NoReplyKind;

/// After this many faults in a row, or hangs in a row, the lexer must show that it still works.
const FAULTS_BEFORE_PROBE: usize = 8;
const HANGS_BEFORE_PROBE: usize = 3;
/// The run ends once it has met this many hangs and also lost this much time to them.
const MOST_HANGS: usize = 20;
const MOST_TIME_LOST: Duration = Duration::from_secs(120);
/// What each byte of a source adds to a shortened time-out: a second for about 32 KiB.
const PATIENCE_PER_BYTE: Duration = Duration::from_micros(30);

/// A request is overdue after this many times the lexer's usual time, and never before the minimum.
const OVERDUE_FACTOR: u32 = 4;
const OVERDUE_MINIMUM: Duration = Duration::from_millis(100);

/// How one lexer has behaved so far in one run.
#[derive(Debug, Default)]
pub struct Health {
    /// How long its first reply took, start-up included.
    first_reply: Option<Duration>,
    /// The longest that any reply took when its request was asked alone.
    slowest_reply: Duration,
    /// A running average of how long those replies took.
    usual_reply: Duration,
    faults: usize,
    faults_in_a_row: usize,
    hangs: usize,
    hangs_in_a_row: usize,
    time_lost: Duration,
    /// Whether it has hung at all, even where it is not yet known on which request.
    pub has_hung: bool,
}

/// What to do after a fault.
#[derive(Debug, PartialEq, Eq)]
pub enum Next {
    GoOn,
    /// Go on only if the lexer can still answer something easy.
    Probe,
    GiveUp(String),
}

impl Health {
    pub fn has_answered(&self) -> bool {
        self.first_reply.is_some()
    }

    /// The shorter time-out of `limit`, if it has one. It is brief for a lexer that has already hung.
    pub fn patience(&self, limit: Limit) -> Option<Duration> {
        limit.patience.map(|it| if self.has_hung { it.min(BRIEF) } else { it })
    }

    /// How long the lexer may take over `request`. Each MiB adds a second, and a process that
    /// `is_starting` gets time for that as well.
    pub fn limit(&self, profile: &Profile, request: Request<'_>, is_starting: bool) -> Duration {
        let length = request.source.len();
        let shortened =
            self.patience(request.limit).map(|it| it + PATIENCE_PER_BYTE.mul_f64(length as f64));
        let timeout = shortened.map_or(profile.timeout, |it| it.min(profile.timeout));
        let time = Duration::from_secs(length as u64 >> 20)
            + match self.first_reply {
                // After one hang the wait for start-up is halved, so that a lexer that never
                // answers is given up on sooner.
                None if self.hangs > 0 => timeout.max(profile.startup_timeout / 2),
                None => timeout.max(profile.startup_timeout),
                Some(first) if is_starting => timeout + profile.startup_timeout.min(first * 3),
                Some(_) => timeout,
            };
        request.limit.cap(time)
    }

    /// The time after which a request is overdue. There is none until the lexer has both hung and replied.
    pub fn overdue_after(&self, is_starting: bool) -> Option<Duration> {
        let first_reply = self.first_reply.filter(|_| self.has_hung)?;
        let start_up = if is_starting { first_reply * 3 / 2 } else { Duration::ZERO };
        Some(start_up + OVERDUE_MINIMUM.max(self.usual_reply * OVERDUE_FACTOR))
    }

    /// How long to wait for a reply that the lexer has given before, to see whether a later fault of
    /// this `kind` makes it lose that reply. A crash ends the wait by itself, and a hang does not.
    pub fn limit_for_lost_reply(&self, profile: &Profile, kind: NoReplyKind) -> Duration {
        match kind {
            NoReplyKind::Hang => (self.slowest_reply * 2).max(profile.timeout / 5),
            _ => profile.timeout + self.slowest_reply,
        }
    }

    /// Notes a reply to a request that was asked alone.
    pub fn replied(&mut self, took: Duration) {
        self.usual_reply = (self.usual_reply * 7 + took) / 8;
        self.slowest_reply = self.slowest_reply.max(took);
        self.first_reply.get_or_insert(took);
        (self.faults_in_a_row, self.hangs_in_a_row) = (0, 0);
    }

    /// Notes a crash, a hang or a broken reply, and says what to do next.
    pub fn faulted(&mut self, profile: &Profile, kind: NoReplyKind, took: Duration) -> Next {
        self.faults += 1;
        self.faults_in_a_row += 1;
        if kind == NoReplyKind::Hang {
            self.has_hung = true;
            self.hangs += 1;
            self.hangs_in_a_row += 1;
            self.time_lost += took;
        }
        let most_hangs_in_a_row = if self.has_answered() { HANGS_BEFORE_PROBE } else { 1 };
        if self.faults > profile.max_restarts {
            let most = profile.max_restarts;
            Next::GiveUp(format!("the lexer needed more than {most} restarts (`max_restarts`)"))
        } else if self.hangs >= MOST_HANGS && self.time_lost >= MOST_TIME_LOST {
            let (hangs, lost) = (self.hangs, self.time_lost.as_secs());
            Next::GiveUp(format!(
                "the lexer hung {hangs} times, for {lost} s; try a shorter `timeout`"
            ))
        } else if self.faults_in_a_row >= FAULTS_BEFORE_PROBE
            || self.hangs_in_a_row >= most_hangs_in_a_row
        {
            Next::Probe
        } else {
            Next::GoOn
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_hang_makes_a_shorter_time_out_brief_and_leaves_the_whole_one_alone() {
        let (second, mut health) = (Some(Duration::from_secs(1)), Health::default());
        let limits = [Limit { patience: second, deadline: None }, Limit::default()];
        assert_eq!(limits.map(|it| health.patience(it)), [second, None]);
        health.faulted(&Profile::of_command(Vec::new()), NoReplyKind::Hang, Duration::ZERO);
        assert_eq!(limits.map(|it| health.patience(it)), [Some(BRIEF), None]);
    }

    #[test]
    fn hangs_end_the_run_only_when_both_many_and_costly() {
        let profile = Profile::of_command(Vec::new());
        let hangs_until_giving_up = |seconds| {
            let mut health = Health::default();
            let gives_up = |_: &usize| {
                health.replied(Duration::ZERO);
                health.faulted(&profile, NoReplyKind::Hang, Duration::from_secs(seconds))
                    != Next::GoOn
            };
            (1..).find(gives_up).unwrap()
        };
        assert_eq!([1, 5, 60].map(hangs_until_giving_up), [120, 24, 20]);
    }
}
