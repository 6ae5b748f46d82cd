//! Differential testing: where a lexer and an oracle part ways, beyond the written cases.

mod inputs;
mod pair;
mod shrink;
pub mod signature;
mod triage;

use std::ops::ControlFlow;
use std::time::{Duration, Instant};

use indicatif::ProgressBar;
pub use inputs::Inputs;
use lexcheck_reports::{Findings, Status, Tally};
pub use pair::Pair;
use pair::{Examined, Expected};
pub use triage::Found;
use triage::Triage;

use crate::driver::Stop;
use crate::error::count;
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

/// A search in progress.
pub struct Search<'a> {
    pair: Pair<'a>,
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
    pub fn new(pair: Pair<'a>, inputs: Inputs) -> Self {
        let (triage, aspects, unmapped) = Default::default();
        Self {
            pair,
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

    pub fn run(&mut self, bounds: Bounds, progress: &ProgressBar) -> Result<(), Stop> {
        self.deadline = bounds.time.map(|time| Instant::now() + time);
        self.triage.deadline = self.deadline;
        let wanted = bounds.inputs.unwrap_or(usize::MAX);
        let mut size = FIRST_BATCH;
        while self.compared < wanted && !is_past(self.deadline) {
            if self.avoided + self.pair.oracle_faults > 20 * self.compared + 10 * LARGEST_BATCH {
                return Err(Stop::GaveUp(
                    "nearly every input meets a crash or hang that is already known".into(),
                ));
            }
            let is_short_of_valid = self.valid * 20 < self.compared * 11;
            let sources = self.inputs.batch(size.min(wanted - self.compared), is_short_of_valid);
            let mut pending = self.pair.expect(sources, self.deadline)?;
            while !pending.is_empty() && !is_past(self.deadline) {
                let before = pending.len();
                pending.retain(|input| !self.triage.avoids(input));
                self.avoided += before - pending.len();
                pending = self.compare(pending, progress)?;
                progress.set_message(count(self.triage.distinct().len(), "disagreement"));
            }
            size = LARGEST_BATCH.min(size * 2);
        }
        Ok(())
    }

    /// Compares `inputs` up to the first crash or hang, which may tell against sending the rest.
    /// Gives that rest.
    fn compare(
        &mut self,
        inputs: Vec<Expected>,
        progress: &ProgressBar,
    ) -> Result<Vec<Expected>, Stop> {
        let mut is_done = vec![false; inputs.len()];
        let mut hits = Vec::new();
        let outcome = self.pair.judge(&inputs, &mut |index, verdict| {
            let input = &inputs[index];
            is_done[index] = true;
            self.compared += 1;
            self.valid += usize::from(input.outcome.is_valid());
            self.aspects.merge(verdict.aspects);
            progress.inc(1);
            self.unmapped.learn(&input.source, &input.outcome, &verdict);
            let is_fault = verdict.actual.is_none();
            if verdict.status != Status::Pass {
                hits.push(Examined { expected: input.clone(), verdict });
            }
            if is_fault || is_past(self.deadline) {
                ControlFlow::Break(())
            } else {
                ControlFlow::Continue(())
            }
        });
        hits.sort_by_key(|hit| hit.expected.source.len());
        let taken: Vec<_> = hits.iter().map(|hit| self.triage.take(hit, &mut self.pair)).collect();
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
        let mut findings = self.pair.blank_findings();
        (findings.inputs, findings.valid_inputs) = (self.compared, self.valid);
        let mut all = lexcheck_reports::Case::default();
        self.aspects.record_in(&mut all);
        findings.notes.extend(self.inputs.note());
        findings.notes.extend(self.pair.oracle_note());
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
