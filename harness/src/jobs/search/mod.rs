//! Searches for sources on which a [`Check`] fails, and makes one small finding of each bug.
//!
//! The search takes batches of sources from its `inputs`, and its `workers` check them. `triage` picks
//! the failures that may be new, and `investigate` shrinks each of those to an `example`. At the end,
//! `grouping` decides which examples are one bug, and `signature` names them.
//!
//! The same seed and number of workers give the same findings, unless a time limit ends the search. A
//! search that checked next to nothing is incomplete (see `counts`).

mod avoid;
mod binding;
mod check;
mod counts;
mod differential;
mod example;
mod features;
mod fuzz;
mod grouping;
mod inputs;
mod investigate;
mod shrink;
mod signature;
mod symptom;
mod triage;
mod unicode_tables;
mod workers;

use std::collections::HashSet;
use std::time::{Duration, Instant};

use lexcheck_reports::{Finding, Findings, Tally};

pub use self::check::{Check, Examined};
use self::counts::Counts;
pub use self::differential::Differential;
pub use self::example::{Example, Showing};
pub use self::fuzz::{Fuzz, Shared};
use self::grouping::Signatures;
pub use self::grouping::{Acceptance, Found};
pub use self::inputs::{Corpus, Inputs, LanguageInputs, LearningInputs};
use self::symptom::Symptom;
use self::triage::Triage;
pub use self::unicode_tables::UnicodeTables;
use self::workers::{Round, Worker};
use crate::base::wording::count;
use crate::drivers::Stop;
use crate::judge::{Aspects, Class, Unmapped};

/// The size of the first batch. It is small, so that a slow lexer meets its time limit and a faulty
/// one is soon understood. Each batch is twice the size of the last, up to a limit.
const FIRST_BATCH: usize = 32;
/// After this many inputs, what the lexer gets right is known well enough, and learning more of it
/// would only slow the search down.
const INPUTS_TO_LEARN_FROM: usize = 10_000;

/// When to stop: at whichever comes first. The suite's cases do not count towards `inputs`.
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

type Reporter<'a> = &'a (dyn Fn(Progress) + Sync);

/// Where a batch comes from.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Origin {
    Cases,
    Other,
}

/// A source to try again, and the sources that go to the same lexer before it.
pub struct Replay {
    pub before: Vec<Vec<u8>>,
    pub source: Vec<u8>,
}

/// A search in progress.
pub struct Search<'a> {
    workers: Vec<Worker<'a>>,
    inputs: Box<dyn Inputs + 'a>,
    triage: Triage,
    accepted_signatures: Signatures,
    accepted_findings: Vec<Finding>,
    /// The examples that `replay` has made, each of which is a finding as it is.
    replayed: Option<Vec<Example>>,
    counts: Counts,
    /// How long the search took, if it was the time limit that ended it.
    ran_out_after: Option<Duration>,
    aspects: Aspects,
    unmapped: Unmapped,
}

impl<'a> Search<'a> {
    /// A search with one worker for each of `checks`, of which there must be at least one.
    pub fn new(checks: Vec<Box<dyn Check + 'a>>, inputs: Box<dyn Inputs + 'a>) -> Self {
        Self {
            workers: checks.into_iter().map(Worker::new).collect(),
            inputs,
            triage: Triage::default(),
            accepted_signatures: Signatures::default(),
            accepted_findings: Vec::new(),
            replayed: None,
            counts: Counts::default(),
            ran_out_after: None,
            aspects: Aspects::default(),
            unmapped: Unmapped::default(),
        }
    }

    /// Accepts the findings with these signatures, and the bugs behind these stored findings.
    pub fn accept(&mut self, signatures: &[String], findings: Vec<Finding>) {
        let stored = findings.iter().map(|finding| &finding.signature);
        let exact = signatures.iter().chain(stored).cloned().collect();
        self.accepted_signatures = Signatures { exact, broad: signatures.to_vec() };
        self.accepted_findings = findings;
    }

    pub fn run(&mut self, bounds: Bounds, progress: Reporter<'_>) -> Result<(), Stop> {
        let started = Instant::now();
        let deadline = bounds.time.map(|time| started + time);
        self.triage.deadline = deadline;
        for stored in &self.accepted_findings {
            if self.triage.take_accepted(stored, &mut *self.workers[0].check)? {
                self.accepted_signatures.broad.push(stored.signature.clone());
            }
        }
        self.settle(0);
        let mut size = FIRST_BATCH;
        loop {
            let cases = self.inputs.cases(size);
            let has_cases = !cases.is_empty();
            self.try_batch(cases, Origin::Cases, progress)?;
            let Counts { inputs, valid, .. } = self.counts;
            let wanted = bounds.inputs.map_or(size, |most| size.min(most.saturating_sub(inputs)));
            let is_short_of_valid = valid * 20 < inputs * 11;
            let sources = match wanted {
                0 => Vec::new(),
                // The cases matter most, so the other inputs hold back until those are done.
                _ if has_cases => self.inputs.batch(wanted.min(size / 4), is_short_of_valid),
                _ => self.inputs.batch(wanted, is_short_of_valid),
            };
            if sources.is_empty() && !has_cases {
                return Ok(());
            }
            self.try_batch(sources, Origin::Other, progress)?;
            if is_past(deadline) {
                self.ran_out_after = Some(started.elapsed());
                return Ok(());
            }
            self.triage.look_again(&mut *self.workers[0].check)?;
            self.settle(0);
            if self.counts.is_hopeless() {
                return Ok(());
            }
            size = self.inputs.largest_batch().min(size * 2);
        }
    }

    /// Checks just these sources, each on a fresh lexer, and makes a finding of each that fails.
    pub fn replay(&mut self, replays: Vec<Replay>) -> Result<(), Stop> {
        self.replayed = Some(Vec::new());
        for Replay { before, source } in replays {
            let Some(examined) = self.workers[0].check.examine_after(&before, &source)? else {
                self.counts.left_out += 1;
                continue;
            };
            self.count(&examined, Origin::Other);
            let showing = if before.is_empty() { Showing::Alone } else { Showing::After(before) };
            let check = &*self.workers[0].check;
            let example = Symptom::all(&examined)
                .next()
                .map(|it| Example::new(&examined, it, showing, check));
            self.replayed
                .get_or_insert_default()
                .extend(example.map(|it| Example { hits: 1, ..it }));
        }
        Ok(())
    }

    fn try_batch(
        &mut self,
        mut sources: Vec<Vec<u8>>,
        origin: Origin,
        progress: Reporter<'_>,
    ) -> Result<(), Stop> {
        let offered = sources.len();
        // A long case is sent whatever became of other long sources, because `run` would send it.
        let is_long_case = |source: &[u8]| origin == Origin::Cases && source.len() >= avoid::LONG;
        sources.retain(|source| is_long_case(source) || !self.triage.avoided.holds_source(source));
        self.counts.avoided += offered - sources.len();
        let (deadline, made, started) = (self.triage.deadline, sources.len(), Instant::now());
        if made == 0 || is_past(deadline) {
            return Ok(());
        }
        self.workers.iter_mut().for_each(|worker| worker.check.set_hurried(self.triage.is_hurried));
        workers::deal(&mut self.workers, sources, deadline)?;
        let (preparing, lost) = (started.elapsed(), self.counts.lost_to_hangs);
        if !is_past(deadline) {
            self.counts.left_out += made.saturating_sub(self.pending());
        }
        // An input that a check has added shows a fault, so it is tried even if the time has run out.
        let mut has_added = self.pending() > made;
        while self.pending() > 0 && (std::mem::take(&mut has_added) || !is_past(deadline)) {
            for Worker { pending, check, .. } in &mut self.workers {
                let before = pending.len();
                pending.retain(|input| !self.triage.avoided.holds(input));
                self.counts.avoided += before - pending.len();
                check.set_hurried(self.triage.is_hurried);
            }
            let on_input = || {
                if origin == Origin::Other {
                    progress(Progress::Input);
                }
            };
            let rounds = workers::run(&mut self.workers, deadline, &on_input);
            self.counts.lost_to_hangs +=
                rounds.iter().map(|it| it.hung_for).max().unwrap_or_default();
            let mut outcome = Ok(());
            for (worker, round) in rounds.into_iter().enumerate() {
                outcome = outcome.and(self.take_round(worker, round, origin));
            }
            outcome?;
        }
        if self.counts.lost_to_hangs > lost {
            // If it was the oracle that hung, it did so while the batch was being prepared.
            self.counts.lost_to_hangs += preparing;
        }
        let is_open =
            |it: &&Found| it.acceptance == Acceptance::NotAccepted && !it.example.symptom.on_ruling;
        progress(Progress::Findings(self.found().iter().filter(is_open).count()));
        Ok(())
    }

    fn pending(&self) -> usize {
        self.workers.iter().map(|worker| worker.pending.len()).sum()
    }

    /// Learns from what one worker has checked, and looks into its failures, the shortest first.
    fn take_round(&mut self, index: usize, round: Round, origin: Origin) -> Result<(), Stop> {
        let mut hits = Vec::new();
        for examined in round.examined {
            self.count(&examined, origin);
            self.inputs.learn(&examined);
            if self.counts.inputs <= INPUTS_TO_LEARN_FROM {
                self.triage.cleared.learn(&examined);
            }
            if examined.has_passed() {
                self.workers[index].remember(examined.input.source);
            } else {
                hits.push((self.workers[index].remember(examined.input.source.clone()), examined));
            }
        }
        hits.sort_by_key(|(_, hit)| hit.input.source.len());
        let (worker, mut outcome) = (&mut self.workers[index], round.outcome);
        for (place, hit) in &hits {
            let started = Instant::now();
            let take = if self.inputs.is_only_long(&hit.input.source) {
                Triage::take_long
            } else {
                Triage::take
            };
            outcome = outcome.and(take(
                &mut self.triage,
                hit,
                &worker.history[..*place],
                &mut *worker.check,
            ));
            if hit.verdict.differences.iter().any(|it| it.class() == Class::Hang) {
                self.counts.lost_to_hangs += started.elapsed();
            }
        }
        self.settle(index);
        outcome
    }

    /// Restarts a worker's lexer if triage has used it, so that its history is all that it has seen.
    fn settle(&mut self, index: usize) {
        if std::mem::take(&mut self.triage.has_used_the_lexer) {
            self.workers[index].restart();
        }
        self.workers[index].limit_history();
    }

    fn count(&mut self, examined: &Examined, origin: Origin) {
        let (Examined { input, verdict, .. }, counts) = (examined, &mut self.counts);
        match origin {
            _ if input.oracle_flaw.is_some() => counts.left_out += 1,
            Origin::Cases => counts.cases += 1,
            Origin::Other => {
                counts.inputs += 1;
                counts.valid += usize::from(self.workers[0].check.is_valid(examined));
            }
        }
        counts.replied += usize::from(verdict.actual.is_some());
        counts.with_tokens += usize::from(self.workers[0].check.has_checked_a_token(examined));
        self.aspects.merge(verdict.aspects);
        self.unmapped.learn(&input.source, &input.expected, verdict);
    }

    /// One finding for each bug, the smallest source first.
    pub fn found(&self) -> Vec<Found> {
        match &self.replayed {
            Some(examples) => {
                examples.iter().map(|it| grouping::alone(it, &self.accepted_signatures)).collect()
            }
            None => self.triage.found(&self.accepted_signatures),
        }
    }

    /// How many of the suite's cases the search ended too soon to try.
    pub fn cases_untried(&self) -> usize {
        let is_cut_short = self.ran_out_after.is_some();
        if is_cut_short {
            self.inputs
                .case_count()
                .saturating_sub(self.counts.cases + self.counts.avoided + self.counts.left_out)
        } else {
            0
        }
    }

    /// The counts and notes, and whether enough was checked. The caller adds the findings.
    pub fn summary(&self) -> Findings {
        let (mut findings, counts) = (Findings::default(), &self.counts);
        crate::VERSION.clone_into(&mut findings.tool_version);
        (findings.inputs, findings.valid_inputs, findings.suite_cases) =
            (counts.inputs, counts.valid, counts.cases);
        if self.replayed.is_none() {
            findings.notes.extend(self.inputs.notes());
        }
        self.workers.iter().for_each(|worker| worker.check.describe(&mut findings));
        let mut seen = HashSet::new();
        findings.notes.retain(|note| seen.insert(note.clone()));
        findings.notes.extend(self.unmapped.problem());
        if let Some(length) = self.triage.avoided.too_long {
            findings.notes.push(format!("a source of {length} bytes was not answered in time, so none of that length was made again"));
        }
        if counts.avoided > 0 {
            let avoided = count(counts.avoided, "more input");
            findings
                .notes
                .push(format!("not sent, to keep clear of a known crash or hang: {avoided}"));
        }
        let mut all = lexcheck_reports::Case::default();
        self.aspects.record_in(&mut all);
        findings.notes.extend(findings.has_oracle().then(|| Tally::of([&all]).aspects()));
        let shortfall = match self.replayed {
            Some(_) => (counts.left_out > 0)
                .then(|| format!("{} could not be checked", count(counts.left_out, "source"))),
            None => counts.shortfall(self.ran_out_after),
        };
        findings.complete = shortfall.is_none();
        findings
            .notes
            .extend(shortfall.map(|reason| format!("the search is incomplete: {reason}")));
        findings
    }
}

fn is_past(deadline: Option<Instant>) -> bool {
    deadline.is_some_and(|deadline| Instant::now() >= deadline)
}

#[cfg(test)]
mod tests {
    use lexcheck_reports::Status;

    use super::check::{Checked, Identity, Input, Verdicts, Violation};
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
        search.run(Bounds { inputs: Some(20_000), time: None }, &|_| {}).unwrap();
        let [found] = &search.found()[..] else { panic!("expected one finding") };
        assert_eq!(found.example.source(), b"''");
        assert_eq!((found.example.check, &*found.signature), (Some("quotes"), "quotes:double"));
    }
}
