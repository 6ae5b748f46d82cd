//! Searches for sources on which a [`Check`] fails, and makes one small finding of each bug.
//!
//! `inputs` makes batches of sources, the check gives each a verdict, and `triage` decides whether a
//! failure is new. A new one is shrunk (`shrink`) and named (`signature`). The same seed gives the same
//! findings, unless a time limit ends the search.

mod check;
mod differential;
mod inputs;
mod shrink;
pub mod signature;
mod triage;
mod workers;

use std::time::{Duration, Instant};

use lexcheck_reports::{Findings, Tally};

pub use self::check::{Check, Examined};
#[allow(unused_imports, reason = "for checks outside this module")]
pub use self::check::{Checked, Identity, Input, Verdicts, Violation};
pub use self::differential::Differential;
pub use self::inputs::{Corpus, Inputs, LanguageInputs};
pub use self::triage::Found;
use self::triage::Triage;
use self::workers::Worker;
use crate::base::wording::count;
use crate::drivers::Stop;
use crate::judge::{Aspects, Unmapped};

/// The size of the first batch. It is small, so that a slow lexer meets its time limit and a faulty
/// one is soon understood. Each batch is twice the size of the last, up to a limit.
const FIRST_BATCH: usize = 32;

/// When to stop: at whichever comes first.
#[derive(Clone, Copy, Debug)]
pub struct Bounds {
    pub inputs: Option<usize>,
    pub time: Option<Duration>,
}

/// What a search reports while it runs.
pub enum Progress {
    /// One more input has been checked.
    Input,
    /// It has this many findings so far.
    Findings(usize),
}

/// A search in progress.
pub struct Search<'a> {
    workers: Vec<Worker<'a>>,
    inputs: Box<dyn Inputs + 'a>,
    triage: Triage,
    deadline: Option<Instant>,
    compared: usize,
    valid: usize,
    avoided: usize,
    aspects: Aspects,
    unmapped: Unmapped,
}

impl<'a> Search<'a> {
    /// A search with one worker for each of `checks`.
    pub fn new(checks: Vec<Box<dyn Check + 'a>>, inputs: Box<dyn Inputs + 'a>) -> Self {
        let (triage, aspects, unmapped) = Default::default();
        Self {
            workers: checks
                .into_iter()
                .map(|check| Worker { check, pending: Vec::new() })
                .collect(),
            inputs,
            triage,
            deadline: None,
            compared: 0,
            valid: 0,
            avoided: 0,
            aspects,
            unmapped,
        }
    }

    pub fn run(
        &mut self,
        bounds: Bounds,
        progress: &(dyn Fn(Progress) + Sync),
    ) -> Result<(), Stop> {
        self.deadline = bounds.time.map(|time| Instant::now() + time);
        self.triage.deadline = self.deadline;
        let wanted = bounds.inputs.unwrap_or(usize::MAX);
        let mut size = FIRST_BATCH;
        while self.compared < wanted && !is_past(self.deadline) {
            let left_out: usize = self.workers.iter().map(|it| it.check.left_out()).sum();
            if self.avoided + left_out > 20 * self.compared + 40_000 {
                return Err(Stop::GaveUp(
                    "nearly every input meets a crash or hang that is already known".into(),
                ));
            }
            let is_short_of_valid = self.valid * 20 < self.compared * 11;
            let sources = self.inputs.batch(size.min(wanted - self.compared), is_short_of_valid);
            if sources.is_empty() {
                break;
            }
            workers::deal(&mut self.workers, sources, self.deadline)?;
            while self.workers.iter().any(|it| !it.pending.is_empty()) && !is_past(self.deadline) {
                self.round(progress)?;
                progress(Progress::Findings(self.triage.distinct().len()));
            }
            size = self.inputs.largest_batch().min(size * 2);
        }
        Ok(())
    }

    /// Checks the pending inputs up to the next crash or hang, and looks into the failures.
    fn round(&mut self, progress: &(dyn Fn(Progress) + Sync)) -> Result<(), Stop> {
        for Worker { pending, .. } in &mut self.workers {
            let before = pending.len();
            pending.retain(|input| !self.triage.avoids(input));
            self.avoided += before - pending.len();
        }
        let rounds = workers::run(&mut self.workers, self.deadline, &|| progress(Progress::Input));
        let mut outcome = Ok(());
        for (worker, mut round) in self.workers.iter_mut().zip(rounds) {
            outcome = outcome.and(round.outcome);
            for examined in &round.examined {
                let Examined { input, verdict, .. } = examined;
                self.compared += 1;
                self.valid += usize::from(input.expected.is_valid());
                self.aspects.merge(verdict.aspects);
                self.unmapped.learn(&input.source, &input.expected, verdict);
                self.inputs.learn(examined);
            }
            round.examined.retain(|it| !it.has_passed());
            round.examined.sort_by_key(|hit| hit.input.source.len());
            for hit in &round.examined {
                outcome = outcome.and(self.triage.take(hit, &mut *worker.check));
            }
        }
        outcome
    }

    /// One for each distinct fault, shortest source first.
    pub fn found(&self) -> Vec<Found> {
        self.triage.distinct()
    }

    /// The counts and notes; the caller adds the findings.
    pub fn summary(&self) -> Findings {
        let mut findings = Findings::default();
        crate::VERSION.clone_into(&mut findings.tool_version);
        (findings.inputs, findings.valid_inputs) = (self.compared, self.valid);
        let mut all = lexcheck_reports::Case::default();
        self.aspects.record_in(&mut all);
        findings.notes.extend(self.inputs.notes());
        self.workers.iter().for_each(|worker| worker.check.describe(&mut findings));
        let mut seen = std::collections::HashSet::new();
        findings.notes.retain(|note| seen.insert(note.clone()));
        findings.notes.extend(self.unmapped.problem());
        if self.avoided > 0 {
            let avoided = count(self.avoided, "more input");
            findings
                .notes
                .push(format!("not sent, to keep clear of a known crash or hang: {avoided}"));
        }
        findings.notes.push(Tally::of([&all]).aspects());
        findings
    }
}

fn is_past(deadline: Option<Instant>) -> bool {
    deadline.is_some_and(|deadline| Instant::now() >= deadline)
}

#[cfg(test)]
mod tests {
    use lexcheck_reports::Status;

    use super::*;
    use crate::judge::Verdict;
    use crate::languages::{Language, Suite};
    use crate::model::Reply;

    /// A check with no oracle and no lexer, which fails on two quotes in a row.
    struct NoDoubleQuotes;

    impl Check for NoDoubleQuotes {
        fn run(&mut self, inputs: &[Input], each: &mut Verdicts<'_>) -> Result<(), Stop> {
            for (index, input) in inputs.iter().enumerate() {
                let at = input.source.windows(2).position(|pair| pair == b"''");
                let violation = at.map(|at| Violation {
                    identity: Identity { check: "quotes", rule: "double", detail: String::new() },
                    sentence: "quotes must stand alone".to_owned(),
                    at: Some(at),
                    before: Vec::new(),
                    is_smallest: false,
                });
                let actual = Some(Reply::default());
                let verdict = Verdict { status: Status::Pass, actual, ..Verdict::default() };
                if each(index, Checked { verdict, violations: Vec::from_iter(violation) })
                    .is_break()
                {
                    break;
                }
            }
            Ok(())
        }

        fn record(&self, _: &Examined) -> lexcheck_reports::Case {
            lexcheck_reports::Case::default()
        }
    }

    #[test]
    fn any_check_gets_inputs_workers_shrinking_and_findings() {
        let suite = Suite::new(Language::undeclared("mine"));
        let inputs = LanguageInputs::new(&suite, 1, false, Corpus::default());
        let checks: Vec<Box<dyn Check>> = vec![Box::new(NoDoubleQuotes), Box::new(NoDoubleQuotes)];
        let mut search = Search::new(checks, Box::new(inputs));
        search.run(Bounds { inputs: Some(3000), time: None }, &|_| {}).unwrap();
        let [found] = &search.found()[..] else { panic!("expected one finding") };
        assert_eq!(found.input.source, b"''");
        assert_eq!((found.check, &*found.signature.text), (Some("quotes"), "quotes:double"));
    }
}
