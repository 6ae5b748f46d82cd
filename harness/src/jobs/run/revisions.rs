//! Finds out whether a lexer's failures would vanish under another revision of their language.
//!
//! The answers that the run has kept are judged again, and the lexer is sent nothing more. The other
//! revision's cases decide where one has the same source, and its oracle decides elsewhere.

use std::collections::HashMap;

use lexcheck_reports::{self as reports, BetterRevision, Status};

use super::{Remarks, Runner};
use crate::drivers::LexerUnderTest;
use crate::drivers::profile::Habits;
use crate::judge::{Authority, Expectation, Judge};
use crate::languages::{Case, Suite, bundled, relatives};
use crate::model::{Answer, LARGE_SOURCE};

/// A case of the run that got a reply.
struct Answered<'a> {
    case: &'a Case,
    answer: &'a Answer,
    fails: bool,
}

impl Runner {
    /// For each language with failures, the revision that would leave the fewest, if that is another.
    pub(super) fn better_revisions(
        &self,
        remarks: &Remarks,
        records: &[reports::Case],
    ) -> Vec<BetterRevision> {
        let answers: HashMap<_, _> = remarks.answers.iter().map(|(id, it)| (id, it)).collect();
        let better = self.suites.iter().filter_map(|suite| {
            // The known failures are left out, since they are no failures of the run.
            let judged =
                records.iter().filter(|it| !matches!(it.status, Status::Known | Status::Fixed));
            let judged: Vec<_> = judged
                .filter_map(|it| Some((suite.case(&it.id)?, it.status.fails_run(self.strict))))
                .collect();
            let answered = judged.iter().filter_map(|&(case, fails)| {
                let answer = answers.get(&case.id).filter(|answer| answer.reply.is_ok())?;
                Some(Answered { case, answer, fails })
            });
            let failures = judged.iter().filter(|&&(_, fails)| fails).count();
            self.best_revision(suite, &answered.collect::<Vec<_>>(), failures)
        });
        better.collect()
    }

    fn best_revision(
        &self,
        suite: &Suite,
        answered: &[Answered<'_>],
        failures: usize,
    ) -> Option<BetterRevision> {
        if !answered.iter().any(|it| it.fails) {
            return None;
        }
        // A revision that cannot be loaded gives no hint. It was not asked for, so it fails nothing.
        let labels = relatives(&suite.language, &self.folders).ok()?;
        let candidates = labels.iter().filter_map(|label| {
            let mut other = Suite::named(label, &self.folders).ok()?;
            bundled::disown_unless_copy(&mut other.language).ok()?;
            let mut better = self.judge_again(self.judge(suite).habits, &other, answered);
            better.language = suite.language.label().into_owned();
            // Cases that are merely absent are weak evidence, and count only if no failure is left.
            if better.vanishing.len() < failures {
                let unjudged = std::mem::take(&mut better.unjudged);
                better.vanishing.retain(|id| !unjudged.contains(id));
            }
            let gain = better.vanishing.len().checked_sub(better.newly_failing.len())?;
            (gain > 0).then_some((gain, better))
        });
        // Of equally good revisions, the first is taken.
        candidates.rev().max_by_key(|&(gain, _)| gain).map(|(_, better)| better)
    }

    /// How the `answered` cases fare under the language of `other`.
    fn judge_again(
        &self,
        habits: &Habits,
        other: &Suite,
        answered: &[Answered<'_>],
    ) -> BetterRevision {
        let mut by_source: HashMap<_, Vec<&Case>> = HashMap::new();
        for case in other.cases.iter().filter(|case| case.source.len() <= LARGE_SOURCE) {
            by_source.entry(case.source.bytes()).or_default().push(case);
        }
        let mut better = BetterRevision::default();
        better.revision = other.language.label().into_owned();
        for &Answered { case, answer, fails } in answered {
            let source = case.source.bytes();
            let cases = by_source.get(&source).map_or(&[][..], Vec::as_slice);
            match (
                fails,
                self.fails_under(Judge { habits, ..self.judge(other) }, cases, &source, answer),
            ) {
                (true, Some(false)) => better.vanishing.push(case.id.clone()),
                (true, None) => {
                    better.vanishing.push(case.id.clone());
                    better.unjudged.push(case.id.clone());
                }
                (false, Some(true)) => better.newly_failing.push(case.id.clone()),
                _ => {}
            }
        }
        better
    }

    /// Whether `answer` fails under the language of `judge`, whose `cases` have this `source`.
    /// `None` if it has no such case and no oracle.
    fn fails_under(
        &self,
        judge: Judge<'_>,
        cases: &[&Case],
        source: &[u8],
        answer: &Answer,
    ) -> Option<bool> {
        let fails = |expected: Expectation<'_>| {
            judge.verdict(expected, answer.clone()).status.fails_run(self.strict)
        };
        if !cases.is_empty() {
            return Some(cases.iter().any(|case| fails(Expectation::of(case, source))));
        }
        let oracle = judge.language.oracle.as_ref()?;
        let reference = Judge { habits: LexerUnderTest::Reference.habits(), ..judge };
        let mut expected = reference.as_oracle(source, Ok(oracle.lex(source)).into()).ok()?;
        oracle.loosen(source, &mut expected);
        Some(fails(Expectation::of_oracle(source, &expected, Authority::Reference)))
    }
}
