//! Groups the failures of a run into causes: the bugs that seem to explain them.
//!
//! Every case that fails the run is in at least one cause. Only stored results are read, so merged
//! shards and old files are grouped just as a fresh run is. No message is ever compared.
//!
//! Each symptom has an *effect*, which is what the lexer did, and *triggers*, which are the things
//! that the source has at that place. Take a lexer whose block comments do not nest. It gives extra
//! tokens for `/* /* */ */` and accepts `/* /* */`. Those are two effects, but they share a trigger
//! that no passing case has, so they are one cause.

mod effect;
mod grouping;
mod inferred;
mod requirement;
mod sentence;
mod trigger;

use std::borrow::Cow;
use std::cmp::Reverse;
use std::collections::{HashMap, HashSet};

use crate::words::counted;
use crate::{Case, Cause, Requirement, Results, SymptomSort};
use effect::Failure;
use trigger::Census;

impl Results {
    /// Groups the cases that fail the run by the bug that seems to explain them, largest group first.
    pub fn find_causes(&self) -> Vec<Cause> {
        let symptoms: Vec<_> =
            self.failing().map(|case| (case, inferred::symptoms(case))).collect();
        let failures: Vec<Failure> =
            symptoms.iter().flat_map(|(case, symptoms)| Failure::all_in(case, symptoms)).collect();
        let census = Census::of(self, &failures);
        let groups = grouping::group(&failures, &census);
        let mut causes: Vec<Cause> =
            groups.iter().map(|group| cause(group, &census, self)).collect();
        causes.sort_by_cached_key(|it| (Reverse(it.cases.len()), it.cases.first().cloned()));
        causes
    }

    /// The cases that fail the run.
    pub(crate) fn failing(&self) -> impl Iterator<Item = &Case> {
        self.cases.iter().filter(|case| case.status.fails_run(self.strict))
    }

    /// The stored causes if they hold exactly the failing cases, and otherwise fresh ones.
    pub(crate) fn current_causes(&self) -> Cow<'_, [Cause]> {
        let failing: HashSet<_> = self.failing().map(|case| &case.id).collect();
        let explained: HashSet<_> = self.causes.iter().flat_map(|cause| &cause.cases).collect();
        if failing == explained { (&self.causes).into() } else { self.find_causes().into() }
    }
}

fn cause(group: &[&Failure], census: &Census, results: &Results) -> Cause {
    let mut cases: Vec<&Case> = group.iter().map(|failure| failure.case).collect();
    cases.sort_by_key(|case| (case.source.length, &case.id));
    cases.dedup_by_key(|case| &case.id);
    let example = group.iter().find(|it| it.case.id == cases[0].id);
    Cause {
        summary: sentence::summary(group, census),
        requirement: requirement::broken(group[0], &cases, results),
        cure: group[0].symptom.cure.clone(),
        message: example.map(|it| it.symptom.message.clone()).filter(|it| !it.is_empty()),
        cases: cases.iter().map(|case| case.id.clone()).collect(),
    }
}

/// A cause with its cases and its requirement looked up, ready to be shown.
pub(crate) struct Explained<'a> {
    pub cause: &'a Cause,
    pub example: &'a Case,
    pub others: Vec<&'a Case>,
    pub requirement: Option<&'a Requirement>,
}

impl<'a> Explained<'a> {
    /// Looks up `causes` in `results`. An id that names no case is passed over.
    pub fn all(causes: &'a [Cause], results: &'a Results) -> Vec<Self> {
        let by_id: HashMap<&str, &Case> = results.cases.iter().map(|it| (&*it.id, it)).collect();
        let explain = |cause: &'a Cause| {
            let mut cases = cause.cases.iter().filter_map(|id| by_id.get(id.as_str()).copied());
            let example = cases.next()?;
            let requirement = results.language(example.language()).and_then(|language| {
                language.requirements.iter().find(|it| Some(&it.id) == cause.requirement.as_ref())
            });
            Some(Self { cause, example, others: cases.collect(), requirement })
        };
        causes.iter().filter_map(explain).collect()
    }

    /// What is wrong with the example, as far as this cause goes.
    pub fn message(&self) -> Option<&'a str> {
        self.cause.message.as_deref().or(self.example.cause.as_deref())
    }

    /// Whether the example failed on unmapped names. Its diff then shows every token as wrong.
    pub fn is_behind_names(&self) -> bool {
        self.example.symptoms.iter().any(|symptom| {
            symptom.sort == SymptomSort::Unmapped
                || matches!(
                    symptom.name.as_deref(),
                    Some("kinds" | "codes" | "drop" | "error_kinds" | "places-in-kinds")
                )
        })
    }

    /// Whether its cure is a map of kinds or of codes.
    pub fn is_cured_by_map(&self) -> bool {
        self.example.symptoms.iter().any(|symptom| {
            symptom.cure == self.cause.cure
                && matches!(symptom.name.as_deref(), Some("kinds" | "codes"))
        })
    }

    /// How many cases it has, such as `5 cases`.
    pub fn count(&self) -> String {
        counted(1 + self.others.len(), "case")
    }
}

/// The heading of a list of causes, such as `2 causes explain 85 failures`.
pub(crate) fn headline(causes: usize, results: &Results) -> String {
    let failures = results.failing().count();
    let verb = if causes == 1 { "explains" } else { "explain" };
    format!("{} {verb} {}", counted(causes, "cause"), counted(failures, "failure"))
}
