//! A lexer, its suites and its known failures: what `run` and the test trials share.

use std::ops::ControlFlow;
use std::path::PathBuf;

use lexcheck_reports::{self as reports, Status};

use crate::driver::{Answer, Driver, Request, Stop, reference};
use crate::error::{Result, quote};
use crate::judge::{Expectation, Unmapped, Verdict};
use crate::profile::known::KnownFailures;
use crate::subject::Subject;
use crate::suite::{Case, Suite};

/// Sources above this size go to a lexer other than the reference only on request.
pub const LARGE: usize = 2 << 20;

pub struct Setup {
    pub subject: Subject,
    pub suites: Vec<Suite>,
    pub known: KnownFailures,
    pub strict: bool,
    pub large: bool,
    available: Vec<String>,
}

/// A case and the suite that it belongs to.
pub type Selected<'a> = (&'a Suite, &'a Case);

/// What a run learns beside its verdicts.
#[derive(Default)]
pub struct Remarks {
    pub unmapped: Unmapped,
    /// Where the cases of a language's own suite misdescribe the reference.
    pub problems: Vec<String>,
    /// The same for the cases that a user added.
    pub notes: Vec<String>,
}

impl Setup {
    pub fn open(subject: Subject, names: &[String], folders: &[PathBuf]) -> Result<Self> {
        let loaded = subject.load(names, folders)?;
        for suite in loaded.suites.iter().filter(|_| subject.is_reference()) {
            reference::require(suite.name(), "yours with `--profile FILE` or after `--`")?;
        }
        let list = subject.profile().and_then(|profile| profile.known_failures.as_deref());
        Ok(Self {
            known: list.map(KnownFailures::read).transpose()?.unwrap_or_default(),
            strict: subject.is_reference(),
            large: false,
            suites: loaded.suites,
            available: loaded.available,
            subject,
        })
    }

    pub fn cases(&self) -> impl Iterator<Item = Selected<'_>> {
        self.suites.iter().flat_map(|suite| suite.cases.iter().map(move |case| (suite, case)))
    }

    /// The known failures that name no case, each with the message that says so.
    pub fn strays(&self) -> Vec<(&str, String)> {
        let strays = self.known.strays(&self.suites, &self.available);
        strays.into_iter().map(|(id, error)| (id, error.0)).collect()
    }

    /// Why `case` cannot be sent, if it cannot.
    fn refusal(&self, case: &Case) -> Option<&'static str> {
        if case.source.len() > LARGE && !self.large && !self.subject.is_reference() {
            Some("the source is over 2 MiB; `--large` sends it")
        } else if !self.subject.takes_bytes() && str::from_utf8(&case.source.bytes()).is_err() {
            Some("the source is not UTF-8; `--bytes`, or `bytes: true` in a profile, sends it")
        } else {
            None
        }
    }

    /// Runs `cases`, and gives `each` the index and record of every one that gets a verdict.
    pub fn run(
        &self,
        driver: &mut dyn Driver,
        cases: &[Selected<'_>],
        remarks: &mut Remarks,
        mut each: impl FnMut(usize, reports::Case),
    ) -> Result<(), Stop> {
        let mut sent = Vec::new();
        for (index, &(suite, case)) in cases.iter().enumerate() {
            match self.refusal(case) {
                Some(reason) => each(index, self.skipped(suite, case, reason)),
                None => sent.push(index),
            }
        }
        // Large sources go last, so that one at a time is in memory, and equal ones are built once.
        let parts = |index: &usize| &cases[*index].1.source;
        let (small, mut large): (Vec<_>, Vec<_>) =
            sent.iter().partition(|it| parts(it).len() <= LARGE);
        large.sort_by_key(|index| parts(index).len());
        let sources: Vec<_> = small.iter().map(|index| parts(index).bytes()).collect();
        let mut ask = |batch: Vec<(usize, &[u8])>| {
            let requests = batch
                .iter()
                .map(|&(index, source)| Request { language: &cases[index].0.language, source });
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
        answer: Answer,
        remarks: &mut Remarks,
    ) -> reports::Case {
        let judge = self.subject.judge(&suite.language, self.strict);
        let expectation = expectation(case, source);
        let rulings = answer.reply.as_ref().map(|it| it.rulings.clone()).unwrap_or_default();
        let verdict = judge.verdict(expectation, answer);
        remarks.unmapped.learn(source, &case.outcomes[0], &verdict);
        if self.subject.is_reference() {
            let list = if case.is_added { &mut remarks.notes } else { &mut remarks.problems };
            list.extend(audit(case, &verdict, rulings));
        }
        self.label(case, judge.record(expectation, &verdict))
    }

    fn skipped(&self, suite: &Suite, case: &Case, reason: &str) -> reports::Case {
        let judge = self.subject.judge(&suite.language, self.strict);
        let mut record = judge.blank_record(expectation(case, &case.source.start(1024)), 0);
        record.source.length = case.source.len();
        (record.status, record.cause) = (Status::Skipped, Some(reason.to_owned()));
        self.label(case, record)
    }

    /// Says which case a record is of, and applies the known-failure list.
    fn label(&self, case: &Case, mut record: reports::Case) -> reports::Case {
        (record.id, record.file, record.line) = (case.id.clone(), case.file.to_string(), case.line);
        (record.covers, record.rulings) = (case.covers.clone(), case.rulings.clone());
        record.known = self.known.reason(&case.id).map(str::to_owned);
        if record.known.is_some() && record.status.fails_run(self.strict) {
            record.status = Status::Known;
        } else if record.known.is_some() && record.status == Status::Pass {
            record.status = Status::Fixed;
            record.cause =
                Some("it passes now; `--update-known` takes it off the known-failure list".into());
        }
        record
    }
}

fn expectation<'a>(case: &'a Case, source: &'a [u8]) -> Expectation<'a> {
    Expectation { source, outcomes: &case.outcomes, rests_on_ruling: !case.rulings.is_empty() }
}

/// What holds a suite honest: a case lists exactly the rulings that the reference reports, and
/// states the reference's own outcome first.
fn audit(case: &Case, verdict: &Verdict, reported: Vec<String>) -> Option<String> {
    let mut listed = case.rulings.clone();
    listed.sort();
    let actual = verdict.actual.as_ref().filter(|_| verdict.status == Status::Pass);
    let mut pairs =
        case.outcomes[0].diagnostics.iter().zip(actual.into_iter().flat_map(|it| &it.diagnostics));
    let unsaid = pairs.find_map(|(wanted, given)| {
        let (words, message) =
            (wanted.message.as_ref()?, given.message.as_deref().unwrap_or_default());
        (!message.contains(words)).then_some((words, message))
    });
    let cause = if listed != reported {
        format!(
            "lists the rulings [{}], and the reference reports [{}]",
            listed.join(", "),
            reported.join(", ")
        )
    } else if verdict.took_also {
        "has the reference's outcome under `also`, not first".to_owned()
    } else {
        let (words, message) = unsaid?;
        format!("wants {} in the reference's message, which is: {message}", quote(words))
    };
    Some(format!("{}:{}: {} {cause}", case.file, case.line, case.id))
}
