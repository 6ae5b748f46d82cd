//! Judges the source of a suite's case as `run` does, so that `diff` finds all that `run` finds.
//!
//! The oracle alone would not. It says that an answer rests on a ruling whenever one is involved, and
//! that excuses any answer. A case knows better: it may list the only answers that are lawful, or leave
//! the ruling out because every reading of the spec agrees on its source.

use std::collections::HashMap;

use lexcheck_reports::{self as reports, Status};

use crate::jobs::run::expectation;
use crate::judge::{Judge, Verdict};
use crate::languages::Case;
use crate::model::{Answer, LARGE_SOURCE};

/// The cases of a suite, by their sources.
#[derive(Default)]
pub struct BindingCases<'a>(HashMap<Vec<u8>, OnOneSource<'a>>);

#[derive(Default)]
struct OnOneSource<'a> {
    cases: Vec<&'a Case>,
    /// The one that the lexer's last answer to this source failed.
    failed: Option<&'a Case>,
}

impl<'a> BindingCases<'a> {
    pub fn new(cases: &'a [Case]) -> Self {
        let mut by_source: HashMap<_, OnOneSource<'_>> = HashMap::new();
        for case in cases.iter().filter(|case| case.source.len() <= LARGE_SOURCE) {
            by_source.entry(case.source.bytes().into_owned()).or_default().cases.push(case);
        }
        Self(by_source)
    }

    /// The verdict of a case on `source` that `answer` fails, if there is one.
    pub fn failure(
        &mut self,
        judge: &Judge<'_>,
        source: &[u8],
        answer: &Answer,
    ) -> Option<Verdict> {
        let OnOneSource { cases, failed } = self.0.get_mut(source)?;
        let verdicts = cases
            .iter()
            .map(|&case| (case, judge.verdict(expectation(case, source), answer.clone())));
        let (case, verdict) =
            verdicts.into_iter().find(|(_, it)| it.status == Status::Fail).unzip();
        *failed = case;
        verdict
    }

    /// The record of the last failure on `source`, if a case decided it. It has that case's id.
    pub fn record(
        &self,
        judge: &Judge<'_>,
        source: &[u8],
        verdict: &Verdict,
    ) -> Option<reports::Case> {
        let case = self.0.get(source)?.failed?;
        let mut record = judge.record(expectation(case, source), verdict);
        (record.id, record.covers, record.rulings) =
            (case.id.clone(), case.covers.clone(), case.rulings.clone());
        Some(record)
    }
}
