//! A whole run: choosing the cases, sharing them among jobs, gathering the results.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};

use indicatif::ProgressBar;
use lexcheck_reports::{self as reports, Results, Shard, Status};

use crate::driver::Stop;
use crate::error::{Error, Result, count, quote, unknown};
use crate::setup::{Remarks, Selected, Setup};

/// Which cases run.
#[derive(Clone, Debug, Default)]
pub struct Selection {
    /// Text that their ids contain; a whole id selects that case alone.
    pub filter: Option<String>,
    pub shard: Option<Shard>,
}

impl Selection {
    pub fn apply<'s>(&self, setup: &'s Setup) -> Result<Vec<Selected<'s>>> {
        let filter = self.filter.as_deref().unwrap_or_default();
        let is_id = setup.suites.iter().any(|suite| suite.case(filter).is_some());
        let matches = |id: &str| if is_id { id == filter } else { id.contains(filter) };
        let matching: Vec<_> = setup.cases().filter(|(_, case)| matches(&case.id)).collect();
        let (skip, step) = self.shard.map_or((0, 1), |shard| (shard.index - 1, shard.count));
        let selected: Vec<_> = matching.iter().copied().skip(skip).step_by(step).collect();
        let cause = match (selected.len(), matching.len()) {
            (1.., _) => return Ok(selected),
            (0, 1..) => format!("{} cannot fill {step} shards", count(matching.len(), "case")),
            _ if filter.is_empty() => "the suite has none".to_owned(),
            _ if filter.contains('/') => {
                unknown("id", filter, setup.cases().map(|it| it.1.id.as_str()))
            }
            _ => format!("no id contains {}", quote(filter)),
        };
        Err(Error(format!("no case selected: {cause}")))
    }
}

/// What one job brings back.
#[derive(Default)]
struct Haul {
    records: Vec<(usize, reports::Case)>,
    remarks: Remarks,
    stop: Option<Stop>,
    stderr: Option<String>,
}

/// Runs `cases` on `jobs` lexers at once. Gives the results, in the order of `cases`, and why the
/// run stopped short if it did.
pub fn run(
    setup: &Setup,
    selection: &Selection,
    cases: &[Selected<'_>],
    jobs: usize,
    progress: &ProgressBar,
) -> (Results, Option<Stop>) {
    let size = if jobs == 1 { cases.len() } else { cases.len().div_ceil(jobs * 4).min(256) };
    let (taken, stopped) = (AtomicUsize::new(0), AtomicBool::new(false));
    let job = || {
        let (mut driver, mut haul) = (setup.subject.driver(), Haul::default());
        while !stopped.load(Ordering::SeqCst) {
            let first = taken.fetch_add(size, Ordering::SeqCst);
            let Some(batch) = cases.get(first..).and_then(|rest| rest.chunks(size).next()) else {
                break;
            };
            let outcome = setup.run(&mut *driver, batch, &mut haul.remarks, |index, record| {
                haul.records.push((first + index, record));
                progress.inc(1);
            });
            haul.stop = outcome.err();
            stopped.fetch_or(haul.stop.is_some(), Ordering::SeqCst);
        }
        haul.stderr = driver.stray_stderr();
        haul
    };
    let mut all = Haul::default();
    std::thread::scope(|scope| {
        // A job that the system has no thread for leaves its share to the others.
        let spawn = |_| std::thread::Builder::new().spawn_scoped(scope, job).ok();
        let others: Vec<_> = (1..jobs.min(cases.len())).filter_map(spawn).collect();
        all = job();
        for other in others {
            let haul = other.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic));
            all.records.extend(haul.records);
            all.remarks.unmapped.merge(haul.remarks.unmapped);
            all.remarks.problems.extend(haul.remarks.problems);
            all.remarks.notes.extend(haul.remarks.notes);
            (all.stop, all.stderr) =
                (all.stop.take().or(haul.stop), all.stderr.take().or(haul.stderr));
        }
    });
    let stop = all.stop.clone();
    (gather(setup, selection, cases.len(), all), stop)
}

fn gather(setup: &Setup, selection: &Selection, selected: usize, mut haul: Haul) -> Results {
    let mut results = Results::default();
    results.lexer = setup.subject.info();
    crate::VERSION.clone_into(&mut results.tool_version);
    (results.strict, results.complete) = (setup.strict, haul.stop.is_none());
    (results.filter, results.shard) = (selection.filter.clone(), selection.shard);
    haul.records.sort_by_key(|&(index, _)| index);
    results.cases = haul.records.into_iter().map(|(_, record)| record).collect();
    let has_run = |name: &str| results.cases.iter().any(|case| case.language() == name);
    let suites = setup.suites.iter().filter(|it| selection.filter.is_none() || has_run(it.name()));
    results.languages = suites.map(|suite| suite.language.info.clone()).collect();

    haul.remarks.problems.sort();
    haul.remarks.notes.sort();
    (results.problems, results.notes) = (haul.remarks.problems, haul.remarks.notes);
    if selection.filter.is_none() {
        results.problems.extend(setup.suites.iter().flat_map(|suite| suite.gaps()));
    }
    results.problems.extend(haul.remarks.unmapped.problem());
    if let Some(stop) = haul.stop {
        let left = count(selected - results.cases.len(), "case");
        results.problems.push(format!("the run stopped with {left} to go: {stop}"));
    }
    let has_failures = results.cases.iter().any(|case| case.status == Status::Fail);
    if let Some(stderr) = haul.stderr.filter(|_| has_failures) {
        results.notes.push(format!("the lexer's standard error ended with:\n{stderr}"));
    }
    results
}
