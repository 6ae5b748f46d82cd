//! A whole run: chooses the cases, shares them among workers, and gathers the results.
//!
//! Each worker has a lexer of its own. The results are in the suite's order however many there are.

use std::collections::{HashMap, HashSet};
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};

use lexcheck_reports::{self as reports, Results, Shard, Status, Tally};

use super::recheck::recheck;
use super::{Failures, Remarks, Runner, Selected};
use crate::base::error::{Error, Result};
use crate::base::wording::{count, quote, unknown};
use crate::drivers::{Limit, Stop};
use crate::model::LARGE_SOURCE;

/// Which cases run.
#[derive(Clone, Debug, Default)]
pub struct Selection {
    /// Selects the cases whose ids contain this text. A whole id selects that case alone.
    pub filter: Option<String>,
    pub shard: Option<Shard>,
}

impl Selection {
    pub fn apply<'s>(&self, runner: &'s Runner) -> Result<Vec<Selected<'s>>> {
        let filter = self.filter.as_deref().unwrap_or_default();
        let is_id = runner.suites.iter().any(|suite| suite.case(filter).is_some());
        let matches = |id: &str| if is_id { id == filter } else { id.contains(filter) };
        // The filter `vibefun` names that language, although the ids of `vibefun@asi` contain it too.
        let is_label = runner.suites.iter().any(|suite| suite.language.label() == filter);
        let is_other_revision = |label: &str| {
            is_label && label.contains('@') && label != filter && label.starts_with(filter)
        };
        let matching: Vec<_> = (runner.cases())
            .filter(|(suite, case)| {
                matches(&case.id) && !is_other_revision(&suite.language.label())
            })
            .collect();
        let (skip, step) = self.shard.map_or((0, 1), |shard| (shard.index - 1, shard.count));
        let selected: Vec<_> = matching.iter().copied().skip(skip).step_by(step).collect();
        let cause = match (selected.len(), matching.len()) {
            (1.., _) => return Ok(selected),
            (0, 1..) => format!("{} cannot fill {step} shards", count(matching.len(), "case")),
            _ if filter.is_empty()
                && runner.suites.iter().any(|it| it.language.grammar.is_some()) =>
            {
                "the suite has none; `lexcheck generate` writes some from its grammar".to_owned()
            }
            _ if filter.is_empty() => "the suite has none".to_owned(),
            _ if filter.contains('/') => {
                unknown("id", filter, runner.cases().map(|it| it.1.id.as_str()))
            }
            _ => format!("no id contains {}", quote(filter)),
        };
        Err(Error::new(format!("no case selected: {cause}")))
    }
}

/// What one worker has found.
#[derive(Default)]
struct WorkerResults {
    records: Vec<(usize, reports::Case)>,
    remarks: Remarks,
    stop: Option<Stop>,
    stderr: Option<String>,
}

impl WorkerResults {
    fn recheck(
        &mut self,
        runner: &Runner,
        cases: &[Selected<'_>],
        first: &[Selected<'_>],
    ) -> Result<(), Stop> {
        if self.remarks.failures.is_empty() {
            return Ok(());
        }
        // This is the order in which the cases were sent: the large ones go last.
        self.records.sort_by_key(|&(index, _)| (cases[index].1.source.len() > LARGE_SOURCE, index));
        let sent = self.records.iter().filter(|(_, record)| record.status != Status::Skipped);
        let sent: Vec<_> =
            first.iter().copied().chain(sent.map(|&(index, _)| cases[index])).collect();
        recheck(runner, &sent, self.records.iter_mut().map(|(_, record)| record), &mut self.remarks)
    }
}

/// A run that has ended.
pub struct Finished {
    pub results: Results,
    /// Why it stopped before its last case, if it did.
    pub stop: Option<Stop>,
    /// The ids of the cases that failed on an unmapped name. One problem of the run covers them all.
    pub unmapped_cases: HashSet<String>,
    pub failures: Failures,
    /// See [`Remarks::sent_first`].
    pub sent_first: HashMap<String, Vec<String>>,
}

impl Selection {
    /// Runs the `cases` that it selected on `jobs` lexers at once, and calls `progress` after each.
    /// Each lexer is sent the cases in `first` beforehand, and those are not judged.
    pub fn run(
        &self,
        runner: &Runner,
        cases: &[Selected<'_>],
        first: &[Selected<'_>],
        jobs: usize,
        progress: &(dyn Fn() + Sync),
    ) -> Finished {
        let size = if jobs == 1 { cases.len() } else { cases.len().div_ceil(jobs * 4).min(256) };
        let (taken, stopped) = (AtomicUsize::new(0), AtomicBool::new(false));
        let limit = Limit::default();
        let job = || {
            let (mut driver, mut done) = (runner.lexer.driver(), WorkerResults::default());
            driver.overlap_hangs();
            done.stop = runner
                .run_cases(&mut *driver, first, limit, &mut Remarks::default(), |_, _| {})
                .err();
            while !stopped.load(Ordering::SeqCst) && done.stop.is_none() {
                let start = taken.fetch_add(size, Ordering::SeqCst);
                let Some(batch) = cases.get(start..).and_then(|rest| rest.chunks(size).next())
                else {
                    break;
                };
                let outcome = runner.run_cases(
                    &mut *driver,
                    batch,
                    limit,
                    &mut done.remarks,
                    |index, record| {
                        done.records.push((start + index, record));
                        progress();
                    },
                );
                done.stop = outcome.err();
                stopped.fetch_or(done.stop.is_some(), Ordering::SeqCst);
            }
            done.stderr = driver.stray_stderr();
            drop(driver);
            if done.stop.is_none() && runner.lexer.shares_a_process() {
                done.stop = done.recheck(runner, cases, first).err();
            }
            done
        };
        let mut all = WorkerResults::default();
        std::thread::scope(|scope| {
            // If a thread cannot be started, the other workers take its share of the cases.
            let spawn = |_| std::thread::Builder::new().spawn_scoped(scope, job).ok();
            let others: Vec<_> = (1..jobs.min(cases.len())).filter_map(spawn).collect();
            all = job();
            for other in others {
                let done = other.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic));
                all.records.extend(done.records);
                all.remarks.unmapped_cases.extend(done.remarks.unmapped_cases);
                all.remarks.failures.extend(done.remarks.failures);
                all.remarks.sent_first.extend(done.remarks.sent_first);
                all.remarks.answers.extend(done.remarks.answers);
                all.remarks.problems.extend(done.remarks.problems);
                all.remarks.notes.extend(done.remarks.notes);
                (all.stop, all.stderr) =
                    (all.stop.take().or(done.stop), all.stderr.take().or(done.stderr));
            }
        });
        let stop = all.stop.clone();
        let unmapped_cases = all.remarks.unmapped_cases.iter().cloned().collect();
        let failures = std::mem::take(&mut all.remarks.failures);
        let sent_first = std::mem::take(&mut all.remarks.sent_first);
        let mut results = gather(runner, self, cases.len(), all);
        results.notes.extend(runner.notes_on_list(&results.cases, &failures));
        Finished { results, stop, unmapped_cases, failures, sent_first }
    }
}

/// Puts the workers' records in the suite's order, and adds the run's problems and notes.
fn gather(
    runner: &Runner,
    selection: &Selection,
    selected: usize,
    mut done: WorkerResults,
) -> Results {
    let mut results = Results::default();
    results.lexer = runner.lexer.info(runner.suites.iter().map(|suite| &suite.language));
    crate::VERSION.clone_into(&mut results.tool_version);
    (results.strict, results.complete) = (runner.strict, done.stop.is_none());
    (results.filter, results.shard) = (selection.filter.clone(), selection.shard);
    done.records.sort_by_key(|&(index, _)| index);
    results.cases = done.records.into_iter().map(|(_, record)| record).collect();
    let unmapped = runner.explain_slips(&done.remarks, &mut results.cases);
    results.better_revisions = runner.better_revisions(&done.remarks, &results.cases);
    let has_run = |name: &str| results.cases.iter().any(|case| case.language() == name);
    let suites = runner
        .suites
        .iter()
        .filter(|it| selection.filter.is_none() || has_run(&it.language.label()));
    results.languages = suites.map(|suite| suite.language.info.clone()).collect();

    done.remarks.problems.sort();
    done.remarks.notes.sort();
    (results.problems, results.notes) = (done.remarks.problems, done.remarks.notes);
    let inferred = runner.suites.iter().filter_map(|it| Some((it, runner.learnt(it)?)));
    let inferred = Vec::from_iter(inferred);
    results.dropped = inferred.first().map_or(runner.lexer.habits(), |it| &it.1.habits).dropped();
    let is_whole = selection.filter.is_none() && selection.shard.is_none() && done.stop.is_none();
    for (suite, learnt) in &inferred {
        let label = suite.language.label();
        let language = if inferred.len() > 1 { format!("{label}: ") } else { String::new() };
        results.notes.extend(learnt.summary.iter().map(|it| format!("{language}{it}")));
        // Otherwise a crash that does not come back would go unseen.
        let has_failed = |it: &reports::Case| matches!(it.status, Status::Fail | Status::Known);
        let is_unseen = is_whole && !results.cases.iter().any(has_failed);
        if is_unseen && let Some(crash) = &learnt.crash {
            results.problems.push(format!("{language}while its habits were inferred: {crash}"));
        }
    }
    // A language and its revisions share files, and with them their warnings.
    let mut seen = HashSet::new();
    let warnings = runner.suites.iter().flat_map(|suite| &suite.warnings);
    results.notes.extend(warnings.filter(|it| seen.insert(*it)).cloned());
    if selection.filter.is_none() {
        results.problems.extend(runner.suites.iter().flat_map(|suite| suite.gaps()));
        results.notes.extend(runner.suites.iter().filter_map(|suite| suite.note_on_faults()));
    }
    results.problems.extend(unmapped);
    results.problems.extend(unmet_requirement(runner, &results));
    if let Some(stop) = done.stop {
        let left = count(selected - results.cases.len(), "case");
        results.problems.push(format!("the run stopped with {left} to go: {stop}"));
    }
    let unsteady = results.cases.iter().filter(|case| case.passes_alone.is_some()).count();
    if unsteady > 0 {
        results.notes.push(format!("{} went away when asked alone in a fresh process, so the lexer may keep state between requests. The rerun commands send the earlier cases first", count(unsteady, "failure")));
    }
    let has_failures = results.cases.iter().any(|case| case.status == Status::Fail);
    if let Some(stderr) = done.stderr.filter(|_| has_failures) {
        results.notes.push(format!("the lexer's standard error ended with:\n{stderr}"));
    }
    results
}

/// Says so if `drop_both` left nothing to compare of an aspect that the profile requires.
fn unmet_requirement(runner: &Runner, results: &Results) -> Option<String> {
    let habits = runner.lexer.habits();
    let is_due =
        !habits.drop_both.is_empty() && results.filter.is_none() && results.shard.is_none();
    let aspect = Tally::of(&results.cases)
        .never_reported()
        .find(|it| is_due && habits.require.contains(it))?;
    Some(format!("the profile requires {aspect}, but none were compared; see its `drop_both`"))
}
