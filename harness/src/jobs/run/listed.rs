//! Applies the known-failure list to a run: to each verdict, and to the list itself afterwards.
//!
//! The list is only believed about the sort of failure that it records, and is only changed where
//! the run has evidence.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use lexcheck_reports::{self as reports, Results, Status};

use super::known::{Entry, Evidence, FailureSort};
use super::{Runner, Selected};
use crate::base::error::Result;
use crate::base::wording::count;
use crate::judge::{Difference, Expectation, Judge, Verdict};
use crate::model::Answer;

/// The most cases that a note names.
const MOST_NAMED: usize = 10;

/// The sort of each failure of a run, by the id of its case. Known failures are included.
pub type Failures = HashMap<String, FailureSort>;

impl Runner {
    /// The sort of failure that `verdict` is, if it fails the run. `fails_otherwise` tells whether the
    /// same answer fails when `--strict` is the other way round.
    pub(super) fn sort_of(
        &self,
        verdict: &Verdict,
        fails_otherwise: impl FnOnce() -> bool,
    ) -> Option<FailureSort> {
        match verdict.differences.first() {
            _ if !verdict.status.fails_run(self.strict) => None,
            Some(Difference::NoReply(fault)) => Some(FailureSort::NoReply(fault.kind)),
            _ if self.strict && !fails_otherwise() => Some(FailureSort::StrictOnly),
            _ => Some(FailureSort::WrongReply),
        }
    }

    /// Whether `answer` would fail the run if `--strict` were the other way round.
    pub(super) fn fails_otherwise(
        &self,
        (suite, case): Selected<'_>,
        source: &[u8],
        answer: Answer,
    ) -> bool {
        let judge = Judge { strict: !self.strict, ..self.judge(suite) };
        judge.verdict(Expectation::of(case, source), answer).status.fails_run(!self.strict)
    }

    /// Changes the status of a listed case. `fails_otherwise` is as for [`Self::sort_of`].
    pub(super) fn apply_entry(
        &self,
        entry: &Entry,
        record: &mut reports::Case,
        failure: Option<FailureSort>,
        fails_otherwise: impl FnOnce() -> bool,
    ) {
        match failure {
            Some(failure) if entry.excuses(failure) => record.status = Status::Known,
            Some(_) => {
                let listed: Vec<_> = entry.failures.iter().map(|it| it.name()).collect();
                record.known =
                    Some(format!("{} (but only for `{}`)", entry.reason, listed.join("`, `")));
            }
            None if record.status != Status::Pass => {}
            None if !self.strict && entry.may_be_strict() && fails_otherwise() => {}
            None => {
                record.status = Status::Fixed;
                record.cause = Some(
                    "it passes now; `--update-known` takes it off the known-failure list".into(),
                );
            }
        }
    }

    /// Notes on the listed cases whose state the counts do not show.
    pub(super) fn notes_on_list(
        &self,
        cases: &[reports::Case],
        failures: &Failures,
    ) -> Vec<String> {
        let mut notes = Vec::new();
        let is_hidden_fault = |case: &&reports::Case| {
            matches!(failures.get(&case.id), Some(FailureSort::NoReply(_)))
                && self.known.entry(&case.id).is_some_and(|entry| entry.failures.is_empty())
        };
        let hidden: Vec<_> = cases.iter().filter(is_hidden_fault).collect();
        if !hidden.is_empty() {
            let mut note = format!(
                "{} got no reply. An entry without `failure` excuses even that:",
                count(hidden.len(), "known failure")
            );
            for case in hidden.iter().take(MOST_NAMED) {
                note += &format!("\n{}: {}", case.id, case.cause.as_deref().unwrap_or_default());
            }
            if hidden.len() > MOST_NAMED {
                note += &format!("\nand {} more", hidden.len() - MOST_NAMED);
            }
            notes.push(note);
        }
        let kept =
            cases.iter().filter(|it| it.status == Status::Pass && it.known.is_some()).count();
        if kept > 0 {
            let kept = count(kept, "listed case");
            notes.push(format!(
                "{kept} passed, but would fail under `--strict`, so the list is still right"
            ));
        }
        notes
    }

    /// Brings the list up to date with `results`, and then `results` with the list. The `strays` are
    /// removed. `extra_suites` are the folders that were loaded beside the profile's own.
    pub fn update_list(
        &self,
        results: &mut Results,
        failures: &Failures,
        strays: &[&str],
        extra_suites: &[PathBuf],
    ) -> Result<()> {
        let mut evidence: Vec<_> = strays.iter().map(|&id| (id, Evidence::NoSuchCase)).collect();
        for case in &results.cases {
            if case.status == Status::Fixed {
                evidence.push((&case.id, Evidence::Fixed));
            } else if let Some(&failure) = failures.get(&case.id)
                && (case.status != Status::Known || self.known.entry(&case.id).is_none())
            {
                // An inherited case lies elsewhere, but exists only while its revision is loaded.
                let owner = self.suites.iter().find(|it| it.case(&case.id).is_some());
                let files =
                    [&case.file].into_iter().chain(owner.and_then(|it| it.language.file.as_ref()));
                let holds_it =
                    |folder: &&PathBuf| files.clone().any(|it| Path::new(it).starts_with(folder));
                let suite = extra_suites.iter().find(holds_it);
                let suite = suite.map(|folder| folder.to_string_lossy().into_owned());
                let cause = case.cause.as_deref().unwrap_or("fails");
                evidence.push((&case.id, Evidence::Fails { failure, cause, suite }));
            }
        }
        let note = self.known.update(evidence, self.strict)?;
        results.notes.push(note);
        for case in &mut results.cases {
            if case.status == Status::Fixed {
                (case.status, case.cause, case.known) = (Status::Pass, None, None);
            } else if case.status.fails_run(self.strict) {
                let reason = self.known.entry(&case.id).map(|entry| entry.reason.clone());
                (case.status, case.known) = (Status::Known, reason.or_else(|| case.cause.clone()));
            }
        }
        Ok(())
    }
}
