//! Judges the source of a suite's case as `run` does, so that `diff` finds all that `run` finds.
//!
//! The oracle alone would not. It says that an answer rests on a ruling whenever one is involved, and
//! that excuses any answer. A case knows better: it may list the only answers that are lawful, or leave
//! the ruling out because every reading of the spec agrees on its source.

use foldhash::HashMap;
use lexcheck_reports::{self as reports, Status};

use crate::judge::{Expectation, Judge, Verdict};
use crate::languages::Case;
use crate::model::{Answer, LARGE_SOURCE};

/// The cases of a suite, by their sources.
pub struct BindingCases<'a>(HashMap<Vec<u8>, Vec<&'a Case>>);

impl<'a> BindingCases<'a> {
    pub fn new(cases: &'a [Case]) -> Self {
        let mut by_source: HashMap<_, Vec<_>> = HashMap::default();
        for case in cases.iter().filter(|case| case.source.len() <= LARGE_SOURCE) {
            by_source.entry(case.source.bytes().into_owned()).or_default().push(case);
        }
        Self(by_source)
    }

    /// A case on `source` that `answer` fails, with its verdict.
    pub fn failure(
        &self,
        judge: &Judge<'_>,
        source: &[u8],
        answer: &Answer,
    ) -> Option<(&'a Case, Verdict)> {
        let cases = self.0.get(source)?.iter();
        let mut verdicts =
            cases.map(|&case| (case, judge.verdict(Expectation::of(case, source), answer.clone())));
        verdicts.find(|(_, it)| it.status == Status::Fail)
    }
}

/// The record of a failure that `case` decided. It has that case's id.
pub fn record(judge: &Judge<'_>, case: &Case, source: &[u8], verdict: &Verdict) -> reports::Case {
    let mut record = judge.record(Expectation::of(case, source), verdict);
    (record.id, record.covers, record.rulings) =
        (case.id.clone(), case.covers.clone(), case.rulings.clone());
    record
}
