//! Takes inputs through the workers and their failures through triage, batch by batch.
//!
//! A replay takes the same way as a search. Only its inputs differ: they are the stored sources.

use std::collections::{BTreeMap, HashSet};
use std::time::{Duration, Instant};

use lexcheck_reports::Finding;

use super::checks::{Check, Input, Origin, Sort};
use super::evidence::Evidence;
use super::findings::{
    self, Accepted, Example, Right, Showing, Shown, Sorted, Triage, stored_examples,
};
use super::inputs::Inputs;
use super::thrift::Thrift;
use super::workers::{self, Orders, Round, Worker};
use crate::drivers::{Limit, Stop, is_past};
use crate::judge::properties::Property;

/// The sizes of the first batch and of the largest. The first is small, so that a faulty lexer is soon
/// understood and the next inputs can build on its replies. Each batch is twice the size of the last.
const BATCH: [usize; 2] = [32, 2048];
/// How long past its time a search may go on looking into what it has found, and again for near misses.
const GRACE: [Duration; 2] = [Duration::from_millis(1100), Duration::from_millis(400)];

/// When to stop: at whichever comes first. The suite's cases do not count towards `inputs`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Bounds {
    pub inputs: Option<usize>,
    pub finish_by: Option<Instant>,
}

/// What a search reports while it runs.
pub enum Progress<'e> {
    /// One more input has been checked.
    Input,
    /// This example is the first of a new finding, which makes so many.
    Finding(&'e Example, usize),
}

pub struct Search<'s, 'a> {
    pub(super) workers: Vec<Worker<'a>>,
    /// `None` in a replay.
    pub(super) inputs: Option<Inputs>,
    pub(super) triage: Triage,
    pub(super) accepted: &'s Accepted,
    /// `None` until the accepted findings have been tried. Then why some could not be, by file and place.
    pub(super) unchecked: Option<BTreeMap<(usize, usize), String>>,
    /// Why a replay that passes does not show that all its findings are gone.
    pub(super) blind_spots: Vec<String>,
    pub(super) evidence: Evidence,
    /// Whether it was the time limit that ended the search, and how many cases it left in its last batch.
    pub(super) ran_out: Option<usize>,
    bounds: Bounds,
    right: Right,
    thrift: Thrift,
    /// The sources of the examples in the findings that have been announced.
    announced: HashSet<Vec<u8>>,
    /// How many confirmed examples there were when the findings were last worked out.
    reviewed: usize,
    progress: &'s (dyn Fn(Progress<'_>) + Sync),
}

impl<'s, 'a> Search<'s, 'a> {
    /// With `is_strict`, failures that rest on a ruling count as findings.
    pub fn new(
        check: Box<dyn Check<'a> + 'a>,
        accepted: &'s Accepted,
        is_strict: bool,
        progress: &'s (dyn Fn(Progress<'_>) + Sync),
    ) -> Self {
        let mut triage = Triage::default();
        triage.is_strict = is_strict;
        Self {
            workers: vec![Worker::new(check)],
            inputs: None,
            triage,
            accepted,
            unchecked: None,
            blind_spots: Vec::new(),
            evidence: Evidence::default(),
            ran_out: None,
            bounds: Bounds::default(),
            right: Right::default(),
            thrift: Thrift::new(),
            announced: HashSet::new(),
            reviewed: 0,
            progress,
        }
    }

    fn limit(&self) -> Limit {
        let deadline = self.bounds.finish_by.map(|it| it + GRACE[0]);
        Limit { patience: self.triage.hangs.patience, deadline }
    }

    fn is_thrifty(&self) -> bool {
        self.bounds.finish_by.is_some() && self.thrift.is_needed()
    }

    /// Gets the check and the accepted findings ready. Gives the sources on which the check met a failure.
    fn start(&mut self) -> Result<Vec<Vec<u8>>, Stop> {
        let (now, limit, check) = (Instant::now(), self.limit(), &mut *self.workers[0].check);
        let time = self.bounds.finish_by.map(|it| it.saturating_duration_since(now));
        // A lexer that needs more for one reply could not be learnt about in time anyway.
        let patience = time.map(|it| it / 10).zip(limit.patience).map(|(a, b)| a.max(b));
        let sources = check.start(time.map(|it| now + it * 2 / 3), Limit { patience, ..limit })?;
        self.unchecked =
            Some(self.triage.accept(self.accepted, self.inputs.is_some(), check, limit)?);
        if !sources.is_empty() || self.triage.examples.iter().any(Example::is_deadly) {
            self.thrift.lost += now.elapsed();
        }
        Ok(sources)
    }

    /// Searches with `jobs` copies of the lexer. With `will_store`, it also finds what a stored finding needs.
    pub fn search(
        &mut self,
        inputs: Inputs,
        bounds: Bounds,
        jobs: usize,
        will_store: bool,
    ) -> Result<(), Stop> {
        (self.inputs, self.bounds) = (Some(inputs), bounds);
        let outcome = self.start().and_then(|sources| {
            let others: Vec<_> =
                (1..jobs).map(|_| Worker::new(self.workers[0].check.fork())).collect();
            self.workers.extend(others);
            self.try_all(sources)
        });
        self.triage.hangs.settle(&mut self.triage.examples, true);
        if is_past(bounds.finish_by) {
            self.triage.unexamined += self.triage.questions.len();
            let pending = self.workers.iter().flat_map(|it| &it.pending);
            self.ran_out = Some(
                self.ran_out.unwrap_or(0) + pending.filter(|it| it.origin == Origin::Case).count(),
            );
        }
        let outcome = outcome
            .or_else(|stop| if matches!(stop, Stop::OutOfTime) { Ok(()) } else { Err(stop) });
        if let (Some(inputs), true) = (&self.inputs, will_store && outcome.is_ok()) {
            let limit =
                Limit { deadline: self.limit().deadline.map(|it| it + GRACE[1]), ..self.limit() };
            self.triage.find_near_misses(&inputs.pool, &mut *self.workers[0].check, limit);
        }
        self.review();
        outcome
    }

    fn try_all(&mut self, mut explored: Vec<Vec<u8>>) -> Result<(), Stop> {
        let mut size = BATCH[0];
        loop {
            // These show a failure, so they are tried even if the time has run out.
            self.triage.questions.extend(explored.into_iter().map(Input::question));
            self.send(Vec::new())?;
            let (tried, valid) = (self.evidence.inputs, self.evidence.valid);
            let most = self.bounds.inputs.map_or(usize::MAX, |most| most.saturating_sub(tried));
            let (Some(inputs), check) = (&mut self.inputs, &mut *self.workers[0].check) else {
                return Ok(());
            };
            let is_over = is_past(self.bounds.finish_by) || self.evidence.is_hopeless();
            let mut batch = if is_over {
                Vec::new()
            } else {
                inputs.batch(size, most, valid * 20 < tried * 11)
            };
            if batch.is_empty() {
                // A hang that turns out to be a slow reply lets the search go on.
                let again = self.triage.hangs.settle(&mut self.triage.examples, true);
                if again.is_empty() {
                    return Ok(());
                }
                self.evidence.dropped = 0;
                self.triage.questions.extend(again);
            }
            let too_long = self.triage.hangs.too_long.unwrap_or(usize::MAX);
            batch.retain(|it| it.origin != Origin::Long || it.source.len() < too_long);
            for input in batch.iter_mut().filter(|it| it.origin != Origin::Case) {
                check.adapt(&mut input.source);
            }
            self.send(batch)?;
            let kinds = self.inputs.iter().flat_map(|it| &it.pool.kinds);
            let texts: Vec<_> = kinds.map(|(_, samples)| samples[0].text()).collect();
            // A check's own sources do not keep clear of crashes, so they wait while those cost too much.
            let (limit, started) = (self.limit(), Instant::now());
            let finish_by = if self.is_thrifty() { Some(started) } else { self.bounds.finish_by };
            explored = self.workers[0].check.explore(&texts, finish_by, limit)?;
            size = BATCH[1].min(size * 2);
        }
    }

    /// Checks `batch`, and then the questions that its failures raise, until none is left.
    fn send(&mut self, mut batch: Vec<Input>) -> Result<(), Stop> {
        let mut finish_by = self.bounds.finish_by;
        loop {
            let jobs = self.workers.len();
            for (index, input) in batch.into_iter().enumerate() {
                self.workers[index % jobs].pending.push_back(input);
            }
            while self.workers.iter().any(|it| !it.pending.is_empty()) && !is_past(finish_by) {
                let (limit, on_input) = (self.limit(), || (self.progress)(Progress::Input));
                let orders = Orders {
                    examples: &self.triage.examples,
                    thrift: self.is_thrifty().then_some(&self.thrift),
                    finish_by,
                    limit,
                    on_input: &on_input,
                };
                let rounds = workers::run(&mut self.workers, orders);
                self.evidence.lost_to_hangs +=
                    rounds.iter().map(|it| it.hung_for).max().unwrap_or_default();
                self.thrift.lost +=
                    rounds.iter().map(|it| it.restarted_for).max().unwrap_or_default();
                // What the other workers have checked counts even if one of them had to stop.
                let mut outcome = Ok(());
                for (worker, round) in rounds.into_iter().enumerate() {
                    outcome = outcome.and(self.take(worker, round, limit));
                }
                outcome?;
            }
            let left = self.workers.iter_mut().flat_map(|it| it.pending.drain(..));
            let cases = left.filter(|it| it.origin == Origin::Case).count();
            self.ran_out = self.ran_out.or((cases > 0).then_some(cases));
            (batch, finish_by) = (std::mem::take(&mut self.triage.questions), None);
            if batch.is_empty() {
                return Ok(());
            }
        }
    }

    /// Learns from what one worker has checked under `limit`, and looks into its failures.
    fn take(&mut self, worker: usize, round: Round, limit: Limit) -> Result<(), Stop> {
        let Round { examined: mut hits, changed, dropped, stop, .. } = round;
        let (check, evidence) = (&*self.workers[worker].check, &mut self.evidence);
        (evidence.changed, evidence.dropped) =
            (evidence.changed + changed, evidence.dropped + dropped);
        hits.retain(|examined| {
            evidence.count(examined, check.count_tokens(examined));
            self.inputs.iter_mut().for_each(|it| it.learn(examined, check));
            if examined.verdict.actual.is_some() && self.bounds.finish_by.is_some() {
                self.thrift.learn(&examined.input);
            }
            !examined.failures.is_empty()
        });
        // Once a crash or a hang is known, looking into the others can keep clear of it.
        hits.sort_by_key(|it| (it.verdict.actual.is_some(), it.input.source.len()));
        let mut outcome = stop.map_or(Ok(()), Err);
        for hit in hits {
            let (started, known) = (Instant::now(), self.triage.examples.len());
            let sort = hit.failures[0].way.sort;
            outcome = outcome.and(self.triage.take(hit, &mut *self.workers[worker].check, limit));
            if sort == Sort::HANG {
                self.evidence.lost_to_hangs += started.elapsed();
            } else if sort.is_no_reply() {
                self.thrift.lost += started.elapsed();
            }
            if self.triage.examples.len() > known
                && (self.triage.examples.len() < 32 || !self.triage.has_failed)
            {
                self.review();
            }
        }
        let again = self.triage.hangs.settle(&mut self.triage.examples, false);
        self.triage.questions.extend(again);
        if self.confirmed() != self.reviewed {
            self.review();
        }
        outcome
    }

    fn confirmed(&self) -> usize {
        self.triage.examples.iter().filter(|it| !it.is_pending).count()
    }

    /// Works out whether the search has failed by now, and announces the findings that are new.
    fn review(&mut self) {
        if let (Some(inputs), [_, ..]) = (&self.inputs, &self.triage.examples[..]) {
            self.right.learn(&inputs.pool);
        }
        let mut found = self.sorted().found;
        found.retain(|it| {
            (self.triage.is_strict || !it.examples[0].failure().on_ruling)
                && !it.examples[0].is_pending
        });
        let is_new = |it: &&Example| !self.announced.contains(it.source());
        for finding in found.iter().filter(|it| it.examples.iter().all(is_new)) {
            (self.progress)(Progress::Finding(finding.examples[0], found.len()));
        }
        let sources =
            Vec::from_iter(found.iter().flat_map(|it| &it.examples).map(|it| it.source().to_vec()));
        (self.triage.has_failed, self.reviewed) = (!sources.is_empty(), self.confirmed());
        self.announced.extend(sources);
    }

    /// Checks the sources of `findings`, each on a fresh lexer. A failure that is not accepted is shown as it is.
    pub fn replay(&mut self, findings: &[Finding]) -> Result<(), Stop> {
        self.triage.hangs.patience = None;
        self.start()?;
        self.triage.questions.clear();
        for finding in findings {
            // One source that still fails is enough to show a finding.
            for example in stored_examples(finding) {
                if !self.replay_one(&example)? {
                    break;
                }
            }
        }
        self.triage.hangs.settle(&mut self.triage.examples, true);
        Ok(())
    }

    /// Says whether the source passes, or is accepted.
    fn replay_one(&mut self, finding: &Finding) -> Result<bool, Stop> {
        let (before, source, limit) =
            (finding.before_bytes(), finding.source_bytes(), Limit::default());
        let (check, known) = (&mut *self.workers[0].check, self.triage.examples.len());
        if finding.signature.is_empty() || finding.signature.starts_with("linear") {
            check.revisit(&source, limit)?;
        }
        let Some(mut examined) = check.examine_afresh(&before, &source, limit)? else {
            self.blind_spots
                .push("a source is not UTF-8, and is only sent with --bytes".to_owned());
            return Ok(true);
        };
        examined.input.origin = Origin::Made;
        self.evidence.count(&examined, check.count_tokens(&examined));
        let showing = if before.is_empty() { Showing::Alone } else { Showing::After(before) };
        let is_known = |it: &Example| {
            it.showing == showing && (it.stored.is_some() || !it.triggers.is_empty())
        };
        if examined.has_passed() && !finding.signature.is_empty() {
            self.blind_spots.extend(check.blind_spot(&finding.signature, &examined, limit)?);
        } else if showing != Showing::Alone
            && let Some(leak) = self.triage.examples.iter_mut().find(|it| is_known(it))
        {
            leak.hits += usize::from(!examined.has_passed());
        } else if self.triage.examples.iter().any(is_known) {
            self.triage.take(examined, check, limit)?;
            self.send(Vec::new())?;
        } else {
            let example =
                |failure| Example::new(Shown::new(&examined, failure, check), showing.clone());
            self.triage.examples.extend(examined.failures.iter().map(example));
        }
        Ok(self.triage.examples.len() == known)
    }

    /// The findings so far.
    pub fn sorted(&self) -> Sorted<'_> {
        let check = &self.workers[0].check;
        let is_wanted = |it: &&Example| {
            let is_excused = |property, applies: bool| applies && check.excuses(property);
            !is_excused(Property::Survives, it.failure().way.sort.is_no_reply())
                && !is_excused(
                    Property::Repeatable,
                    it.showing != Showing::Alone && !it.failure().way.sort.is_no_reply(),
                )
        };
        let wanted = self.triage.examples.iter().filter(is_wanted);
        findings::sort(wanted, &self.right, self.accepted, self.inputs.is_some())
    }
}
