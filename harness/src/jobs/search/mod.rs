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

use std::ops::ControlFlow;
use std::time::{Duration, Instant};

pub use check::Check;
use check::{Examined, Input};
pub use differential::Differential;
pub use inputs::Inputs;
use lexcheck_reports::{Findings, Status, Tally};

pub use triage::Found;
use triage::Triage;

use crate::base::wording::count;
use crate::drivers::Stop;
use crate::judge::{Aspects, Unmapped};

/// Inputs in the first batch and in the largest. Small at first, so that a slow lexer meets its
/// time limit and a faulty one is soon understood.
const FIRST_BATCH: usize = 32;
const LARGEST_BATCH: usize = 4096;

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
    check: Box<dyn Check + 'a>,
    inputs: Inputs,
    triage: Triage,
    deadline: Option<Instant>,
    compared: usize,
    valid: usize,
    avoided: usize,
    aspects: Aspects,
    unmapped: Unmapped,
}

impl<'a> Search<'a> {
    pub fn new(check: Box<dyn Check + 'a>, inputs: Inputs) -> Self {
        let (triage, aspects, unmapped) = Default::default();
        Self {
            check,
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

    pub fn run(&mut self, bounds: Bounds, progress: &dyn Fn(Progress)) -> Result<(), Stop> {
        self.deadline = bounds.time.map(|time| Instant::now() + time);
        self.triage.deadline = self.deadline;
        let wanted = bounds.inputs.unwrap_or(usize::MAX);
        let mut size = FIRST_BATCH;
        while self.compared < wanted && !is_past(self.deadline) {
            if self.avoided + self.check.left_out() > 20 * self.compared + 10 * LARGEST_BATCH {
                return Err(Stop::GaveUp(
                    "nearly every input meets a crash or hang that is already known".into(),
                ));
            }
            let is_short_of_valid = self.valid * 20 < self.compared * 11;
            let sources = self.inputs.batch(size.min(wanted - self.compared), is_short_of_valid);
            let mut pending = self.check.prepare(sources, self.deadline)?;
            while !pending.is_empty() && !is_past(self.deadline) {
                let before = pending.len();
                pending.retain(|input| !self.triage.avoids(input));
                self.avoided += before - pending.len();
                pending = self.compare(pending, progress)?;
                progress(Progress::Findings(self.triage.distinct().len()));
            }
            size = LARGEST_BATCH.min(size * 2);
        }
        Ok(())
    }

    /// Compares `inputs` up to the first crash or hang, which may tell against sending the rest.
    /// Gives that rest.
    fn compare(
        &mut self,
        inputs: Vec<Input>,
        progress: &dyn Fn(Progress),
    ) -> Result<Vec<Input>, Stop> {
        let mut is_done = vec![false; inputs.len()];
        let mut hits = Vec::new();
        let outcome = self.check.run(&inputs, &mut |index, verdict| {
            let input = &inputs[index];
            is_done[index] = true;
            self.compared += 1;
            self.valid += usize::from(input.expected.is_valid());
            self.aspects.merge(verdict.aspects);
            progress(Progress::Input);
            self.unmapped.learn(&input.source, &input.expected, &verdict);
            let is_fault = verdict.actual.is_none();
            if verdict.status != Status::Pass {
                hits.push(Examined { input: input.clone(), verdict });
            }
            if is_fault || is_past(self.deadline) {
                ControlFlow::Break(())
            } else {
                ControlFlow::Continue(())
            }
        });
        hits.sort_by_key(|hit| hit.input.source.len());
        let taken: Vec<_> =
            hits.iter().map(|hit| self.triage.take(hit, &mut *self.check)).collect();
        outcome.and(taken.into_iter().collect::<Result<(), _>>())?;
        Ok(inputs
            .into_iter()
            .zip(is_done)
            .filter(|(_, is_done)| !is_done)
            .map(|(it, _)| it)
            .collect())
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
        findings.notes.extend(self.inputs.note());
        self.check.describe(&mut findings);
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
    use super::*;
    use crate::judge::{Difference, Verdict};
    use crate::languages::{Language, Suite};
    use crate::model::NoReply;

    /// A check with no oracle and no lexer, which fails on two quotes in a row.
    struct NoDoubleQuotes;

    impl Check for NoDoubleQuotes {
        fn run(&mut self, inputs: &[Input], each: &mut check::Verdicts<'_>) -> Result<(), Stop> {
            for (index, input) in inputs.iter().enumerate() {
                let fails = input.source.windows(2).any(|pair| pair == b"''");
                let crash = Difference::NoReply(NoReply::crash("quotes".to_owned()));
                let status = if fails { Status::Fail } else { Status::Pass };
                let verdict = Verdict {
                    status,
                    differences: fails.then_some(crash).into_iter().collect(),
                    ..Verdict::default()
                };
                if each(index, verdict).is_break() {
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
    fn any_check_gets_inputs_shrinking_and_findings() {
        let inputs = Inputs::new(&Suite::new(Language::undeclared("mine")), 1, false);
        let mut search = Search::new(Box::new(NoDoubleQuotes), inputs);
        search.run(Bounds { inputs: Some(3000), time: None }, &|_| {}).unwrap();
        let sources: Vec<_> = search.found().into_iter().map(|it| it.input.source).collect();
        assert_eq!(sources, [b"''"]);
    }
}
