//! Finds the failures that go away when their case is asked alone, and the cases that bring them back.
//!
//! A lexer that keeps state between requests can fail a case because of an earlier one. Such a failure
//! still fails the run, but a command that ran the case alone would not show it. So after the run each
//! failure is asked again in a new process. If it goes away there, the cases that came before it are
//! shrunk to a few that bring it back, and the rerun command sends those first.
//!
//! A new process can be slow to start, so the work is bounded, and the likeliest failures go first.

use std::collections::{HashMap, HashSet};
use std::time::{Duration, Instant};

use lexcheck_reports::{self as reports, PassesAlone, Status};

use super::known::FailureSort;
use super::{Remarks, Runner, Selected};
use crate::drivers::{Driver, Limit, Stop, find_culprits};
use crate::model::NoReplyKind;

/// This many failures are asked again however long that takes. It is also the most hangs that are
/// asked again until some failure has gone away, since each costs a wait.
const ALWAYS_ASKED: usize = 3;
/// The bounds while every failure has come back alone.
const MOST_ASKED: usize = 30;
const TIME_TO_LOOK: Duration = Duration::from_secs(2);
/// The bound once a failure has gone away.
const TIME_TO_EXPLAIN: Duration = Duration::from_secs(10);

/// A failure to ask again.
struct Candidate<'a, 'r> {
    case: Selected<'a>,
    failure: FailureSort,
    /// The cases that its process had been sent before it.
    earlier: &'a [Selected<'a>],
    record: &'r mut reports::Case,
}

/// Checks the failures among one worker's `records`. `sent` has the cases that the worker sent, in order.
pub fn recheck<'a, 'r>(
    runner: &Runner,
    sent: &'a [Selected<'a>],
    records: impl Iterator<Item = &'r mut reports::Case>,
    remarks: &mut Remarks,
) -> Result<(), Stop> {
    let mut candidates = candidates(runner, sent, records, remarks);
    let checker = Checker { runner, started: Instant::now() };
    let changed = checker.changed_in_reverse(&candidates)?;
    candidates.sort_by_key(|it| {
        (!changed.contains(&it.case.1.id), it.failure == FailureSort::WrongReply)
    });

    let (mut asked, mut hangs, mut has_found) = (0, 0, false);
    let (mut culprits, mut unchecked) = (Vec::new(), Vec::new());
    for candidate in &mut candidates {
        let is_hang = candidate.is_hang();
        let may_ask = match has_found {
            true => checker.has_time(TIME_TO_EXPLAIN),
            false if is_hang => hangs < ALWAYS_ASKED,
            false => asked < ALWAYS_ASKED || (asked < MOST_ASKED && checker.has_time(TIME_TO_LOOK)),
        };
        if !may_ask {
            unchecked.push(&*candidate);
            continue;
        }
        *if is_hang { &mut hangs } else { &mut asked } += 1;
        if !checker.fails_after(&[], candidate)? {
            has_found = true;
            let found = checker.find_culprits(candidate, &culprits)?;
            candidate.mark(runner, found.as_deref());
            remarks.sent_first.insert(
                candidate.case.1.id.clone(),
                runner.abbreviate(found.as_deref().unwrap_or(candidate.earlier)),
            );
            culprits = found.unwrap_or(culprits);
        }
    }
    // This lexer keeps state, so a failure that there was no time for may need its earlier cases too.
    for candidate in unchecked.into_iter().filter(|_| has_found) {
        remarks
            .sent_first
            .insert(candidate.case.1.id.clone(), runner.abbreviate(candidate.earlier));
    }
    Ok(())
}

/// The failures that were not the first request of their process.
fn candidates<'a, 'r>(
    runner: &Runner,
    sent: &'a [Selected<'a>],
    records: impl Iterator<Item = &'r mut reports::Case>,
    remarks: &Remarks,
) -> Vec<Candidate<'a, 'r>> {
    let failing = records.filter(|record| record.status.fails_run(runner.strict));
    let mut failing: HashMap<_, _> = failing.map(|record| (record.id.clone(), record)).collect();
    for id in &remarks.unmapped_cases {
        failing.remove(id);
    }
    let (mut candidates, mut first_of_process) = (Vec::new(), 0);
    for (index, &case) in sent.iter().enumerate() {
        let Some(&failure) = remarks.failures.get(&case.1.id) else { continue };
        let earlier = &sent[first_of_process..index];
        if let Some(record) = failing.remove(&case.1.id).filter(|_| !earlier.is_empty()) {
            candidates.push(Candidate { case, failure, earlier, record });
        }
        if matches!(failure, FailureSort::NoReply(_)) {
            first_of_process = index + 1;
        }
    }
    candidates
}

impl Candidate<'_, '_> {
    fn is_hang(&self) -> bool {
        self.failure == FailureSort::NoReply(NoReplyKind::Hang)
    }

    /// Records that the failure goes away alone, and which `culprits` bring it back, if any do.
    fn mark(&mut self, runner: &Runner, culprits: Option<&[Selected<'_>]>) {
        let words = match culprits {
            Some([(_, only)]) => format!("only after {}", only.id),
            Some(several) => format!("only after {} earlier cases", several.len()),
            None => "not every time".to_owned(),
        };
        let cause = self.record.cause.get_or_insert_default();
        *cause += &format!("; it passes alone in a fresh process, and fails {words}");
        let mut passes_alone = PassesAlone::default();
        passes_alone.fails_after = runner.abbreviate(culprits.unwrap_or_default());
        self.record.passes_alone = Some(passes_alone);
    }
}

struct Checker<'a> {
    runner: &'a Runner,
    started: Instant,
}

impl Checker<'_> {
    fn has_time(&self, most: Duration) -> bool {
        self.started.elapsed() < most
    }

    /// Sends `cases` to `driver`, and gives the ids of those that do not fail.
    fn passing(
        &self,
        driver: &mut dyn Driver,
        cases: &[Selected<'_>],
        limit: Limit,
    ) -> Result<HashSet<String>, Stop> {
        let mut passing = HashSet::new();
        let outcome =
            self.runner.run_cases(driver, cases, limit, &mut Remarks::default(), |_, record| {
                if record.status == Status::Fixed || !record.status.fails_run(self.runner.strict) {
                    passing.insert(record.id);
                }
            });
        // Only an interrupt matters here. The run is over, and any other stop just shows nothing.
        if let Err(Stop::Interrupted) = outcome { Err(Stop::Interrupted) } else { Ok(passing) }
    }

    /// The wrong replies that turn right when they all go to one new process, in reverse order. At the
    /// cost of one process, this picks out the likeliest candidates from any number.
    fn changed_in_reverse(
        &self,
        candidates: &[Candidate<'_, '_>],
    ) -> Result<HashSet<String>, Stop> {
        let replied =
            candidates.iter().rev().filter(|it| !matches!(it.failure, FailureSort::NoReply(_)));
        let cases: Vec<_> = replied.map(|it| it.case).collect();
        if cases.len() <= ALWAYS_ASKED {
            return Ok(HashSet::new());
        }
        self.passing(&mut *self.runner.lexer.driver(), &cases, Limit::default())
    }

    /// Whether the candidate fails in a new process that is sent `earlier` first.
    fn fails_after(
        &self,
        earlier: &[Selected<'_>],
        candidate: &Candidate<'_, '_>,
    ) -> Result<bool, Stop> {
        let mut driver = self.runner.lexer.driver();
        let limit = Limit::default();
        self.passing(&mut *driver, earlier, limit)?;
        let limit = if candidate.is_hang() { limit.brief() } else { limit };
        Ok(self.passing(&mut *driver, &[candidate.case], limit)?.is_empty())
    }

    /// A few of the earlier cases that bring the failure back, or `None` if not even all of them do.
    /// `last_found` are the culprits of the previous failure, which often explain this one too.
    fn find_culprits<'a>(
        &self,
        candidate: &Candidate<'a, '_>,
        last_found: &[Selected<'a>],
    ) -> Result<Option<Vec<Selected<'a>>>, Stop> {
        let earlier = candidate.earlier;
        let is_usable =
            !last_found.is_empty() && !last_found.iter().any(|it| it.1.id == candidate.case.1.id);
        if is_usable && self.fails_after(last_found, candidate)? {
            return Ok(Some(last_found.to_vec()));
        }
        let has_time = || self.has_time(TIME_TO_EXPLAIN / 2);
        find_culprits(earlier, has_time, |cases| self.fails_after(cases, candidate))
    }
}
