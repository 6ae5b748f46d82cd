//! Runs a suite's cases against a lexer. The `run` command and the trials both use this.
//!
//! Every case that is asked for gets exactly one record, unless the run is stopped.

mod earlier;
pub mod known;
mod listed;
mod recheck;
mod revisions;
mod slips;
mod workers;

use std::collections::HashMap;
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use known::KnownFailures;
use lexcheck_reports::{self as reports, Status};
pub use listed::Failures;
pub use workers::{Finished, Selection};

use super::habits::{self, Learnt};
use super::load_for;
use crate::base::error::{Error, Result};
use crate::base::files;
use crate::drivers::{Driver, LexerUnderTest, Limit, Request, Stop};
use crate::judge::causes::symptoms;
use crate::judge::{Class, Expectation, Judge, audit, by_grammar};
use crate::languages::{Case, Revisions, Suite, Wanted};
use crate::model::{Answer, LARGE_SOURCE};

/// A lexer, the suites that it is to run, and its known failures.
pub struct Runner {
    pub lexer: LexerUnderTest,
    pub suites: Vec<Suite>,
    pub known: KnownFailures,
    pub strict: bool,
    pub large: bool,
    /// For each suite by its label: the lexer's habits, once they have been inferred.
    inferred: OnceLock<HashMap<String, Learnt>>,
    available: Vec<String>,
    /// The folders that the suites were loaded from.
    folders: Vec<PathBuf>,
}

/// A case and the suite that it belongs to.
pub type Selected<'a> = (&'a Suite, &'a Case);

/// What a run finds out apart from its verdicts.
#[derive(Default)]
pub struct Remarks {
    pub failures: Failures,
    /// For a failure that may depend on earlier cases: the `--after` arguments that send them again.
    pub sent_first: HashMap<String, Vec<String>>,
    /// Each case's id with the answer as the lexer gave it, to be judged again when looking for slips
    /// and for a revision that fits better.
    pub answers: Vec<(String, Answer)>,
    /// The ids of the cases that failed on an unmapped name.
    pub unmapped_cases: Vec<String>,
    /// The mistakes that [`audit`] finds in the cases of a language's own suite. They fail the run.
    pub problems: Vec<String>,
    /// The mistakes that it finds in cases that a user added. They fail nothing.
    pub notes: Vec<String>,
}

impl Runner {
    pub fn open(lexer: LexerUnderTest, wanted: Wanted<'_>) -> Result<Self> {
        // Only the reference is known to understand the name of every bundled revision.
        let revisions = if lexer.is_reference() { Revisions::All } else { wanted.revisions };
        let loaded = load_for(&lexer, Wanted { revisions, ..wanted })?;
        for suite in loaded.suites.iter().filter(|_| lexer.is_reference()) {
            suite.language.require_oracle("yours with `--profile FILE` or after `--`")?;
        }
        let list = lexer.profile().and_then(|profile| profile.known_failures.as_deref());
        Ok(Self {
            known: list.map(KnownFailures::read).transpose()?.unwrap_or_default(),
            strict: lexer.is_reference(),
            large: false,
            inferred: OnceLock::new(),
            suites: loaded.suites,
            available: loaded.available,
            folders: loaded.folders,
            lexer,
        })
    }

    pub fn cases(&self) -> impl Iterator<Item = Selected<'_>> {
        self.suites.iter().flat_map(|suite| suite.cases.iter().map(move |case| (suite, case)))
    }

    /// The known failures that name no case, each with the error that says so.
    pub fn strays(&self) -> Vec<(&str, Error)> {
        self.known.strays(&self.suites, &self.available)
    }

    fn judge<'a>(&'a self, suite: &'a Suite) -> Judge<'a> {
        if self.is_by_grammar(suite) {
            return by_grammar::judge(&suite.language);
        }
        let habits = self.learnt(suite).map_or(self.lexer.habits(), |it| &it.habits);
        Judge { language: &suite.language, habits, strict: self.strict }
    }

    /// Infers the habits that are not stated, in each language for which `is_wanted` holds.
    pub fn infer_habits(&self, is_wanted: impl Fn(&Suite) -> bool) {
        let suites = self.suites.iter().filter(|it| self.lexer.habits().infers && is_wanted(it));
        let learn = |it: &Suite| (it.language.label().into(), habits::learn(it, &self.lexer, None));
        self.inferred.get_or_init(|| suites.map(learn).collect());
    }

    fn learnt(&self, suite: &Suite) -> Option<&Learnt> {
        self.inferred.get()?.get(&*suite.language.label())
    }

    fn is_by_grammar(&self, suite: &Suite) -> bool {
        self.lexer.grammar(&suite.language).is_some()
    }

    /// Why `case` cannot be sent, if it cannot.
    pub fn reason_to_skip(&self, case: &Case) -> Option<&'static str> {
        if case.source.len() > LARGE_SOURCE && !self.large && !self.lexer.is_reference() {
            Some("the source is over 2 MiB; `--large` sends it")
        } else if !self.lexer.takes_bytes() && str::from_utf8(&case.source.bytes()).is_err() {
            Some("the source is not UTF-8; `--bytes`, or `bytes: true` in a profile, sends it")
        } else {
            None
        }
    }

    /// Runs `cases`, and gives `each` the index and record of every one that gets a verdict.
    pub fn run_cases(
        &self,
        driver: &mut dyn Driver,
        cases: &[Selected<'_>],
        limit: Limit,
        remarks: &mut Remarks,
        mut each: impl FnMut(usize, reports::Case),
    ) -> Result<(), Stop> {
        let mut sent = Vec::new();
        for (index, &(suite, case)) in cases.iter().enumerate() {
            match self.reason_to_skip(case) {
                Some(reason) => each(index, self.skipped(suite, case, reason)),
                None => sent.push(index),
            }
        }
        // Large sources go last and one at a time, so that only one is in memory. Cases that share
        // a large source are sent together, so that it is built once.
        let parts = |index: &usize| &cases[*index].1.source;
        let (small, mut large): (Vec<_>, Vec<_>) =
            sent.iter().partition(|it| parts(it).len() <= LARGE_SOURCE);
        large.sort_by_key(|index| parts(index).len());
        let sources: Vec<_> = small.iter().map(|index| parts(index).bytes()).collect();
        let mut ask = |batch: Vec<(usize, &[u8])>| {
            let requests = batch.iter().map(|&(index, source)| Request {
                language: &cases[index].0.language,
                source,
                limit,
            });
            driver.ask(&requests.collect::<Vec<_>>(), &mut |slot, answer| {
                let (index, source) = batch[slot];
                each(index, self.record(cases[index], source, answer, remarks));
                ControlFlow::Continue(())
            })
        };
        ask(small.iter().copied().zip(sources.iter().map(|source| &**source)).collect())?;
        for equal in large.chunk_by(|a, b| parts(a) == parts(b)) {
            let source = parts(&equal[0]).bytes();
            equal.iter().try_for_each(|&index| ask(vec![(index, &source)]))?;
        }
        Ok(())
    }

    fn record(
        &self,
        (suite, case): Selected<'_>,
        source: &[u8],
        mut answer: Answer,
        remarks: &mut Remarks,
    ) -> reports::Case {
        let judge = self.judge(suite);
        let expectation = Expectation::of(case, source);
        if let (true, Ok(reply)) = (self.is_by_grammar(suite), &mut answer.reply) {
            by_grammar::fit_error(reply, &case.outcomes[0]);
        }

        if !self.lexer.is_reference() && source.len() <= LARGE_SOURCE {
            remarks.answers.push((case.id.clone(), answer.clone()));
        }
        // The known-failure list may need to know how the answer fares with `--strict` reversed.
        let entry = self.known.entry(&case.id);
        let may_be_listed = self.lexer.profile().is_some_and(|it| it.known_failures.is_some());
        let copy = (entry.is_some() || (self.strict && may_be_listed)).then(|| answer.clone());
        let fails_otherwise =
            || copy.clone().is_none_or(|it| self.fails_otherwise((suite, case), source, it));

        let verdict = judge.verdict(expectation, answer);
        let failure = self.sort_of(&verdict, fails_otherwise);
        remarks.failures.extend(failure.map(|it| (case.id.clone(), it)));
        if verdict.differences.first().is_some_and(|it| it.class() == Class::Unmapped) {
            remarks.unmapped_cases.push(case.id.clone());
        }
        if self.lexer.is_reference() && !self.is_by_grammar(suite) {
            for objection in audit::audit(&suite.language, case, &verdict) {
                let list =
                    if objection.is_problem { &mut remarks.problems } else { &mut remarks.notes };
                list.push(objection.text);
            }
        }
        let mut record = self.label(case, judge.record(expectation, &verdict));
        if let Some(entry) = entry {
            self.apply_entry(entry, &mut record, failure, fails_otherwise);
        } else if let Some(entry) = case.parent.as_ref().and_then(|id| self.known.entry(id))
            && failure.is_some_and(|it| entry.excuses(it))
        {
            // The fault that this case tests is one of its parent's, which is known to fail.
            (record.status, record.known) = (Status::Known, Some(entry.reason.clone()));
        }
        if record.status.fails_run(self.strict) {
            record.symptoms = symptoms(&judge, expectation, &verdict);
        }
        record
    }

    fn skipped(&self, suite: &Suite, case: &Case, reason: &str) -> reports::Case {
        let judge = self.judge(suite);
        let mut record = judge.blank_record(Expectation::of(case, &case.source.start(1024)), 0);
        record.source.length = case.source.len();
        (record.status, record.cause) = (Status::Skipped, Some(reason.to_owned()));
        self.label(case, record)
    }

    /// Fills in the id and place of `case`, and the reason that the known-failure list gives for
    /// it.
    fn label(&self, case: &Case, mut record: reports::Case) -> reports::Case {
        (record.id, record.file, record.line) = (case.id.clone(), case.file.to_string(), case.line);
        (record.covers, record.rulings) = (case.covers.clone(), case.rulings.clone());
        if record.status != Status::Pass || self.known.entry(&case.id).is_some() {
            record.path = (!case.is_bundled).then(|| files::absolute_name(Path::new(&*case.file)));
        }
        record.known = self.known.entry(&case.id).map(|entry| entry.reason.clone());
        record
    }
}
