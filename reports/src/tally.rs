//! Counts verdicts and aspects.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use crate::{Aspect, Case, Status};

/// The verdicts of some cases, and what was checked to reach them.
#[derive(Clone, Debug, Default)]
pub struct Tally {
    statuses: BTreeMap<Status, usize>,
    checked: BTreeSet<Aspect>,
    unreported: BTreeSet<Aspect>,
    unmapped: BTreeSet<Aspect>,
}

impl Tally {
    /// Counts `cases`.
    pub fn of<'a>(cases: impl IntoIterator<Item = &'a Case>) -> Self {
        let mut tally = Self::default();
        for case in cases {
            tally.add(case);
        }
        tally
    }

    /// Counts one more case.
    pub fn add(&mut self, case: &Case) {
        *self.statuses.entry(case.status).or_default() += 1;
        self.checked.extend(&case.checked);
        self.unreported.extend(&case.unreported);
        self.unmapped.extend(&case.unmapped);
    }

    /// How many cases have `status`.
    pub fn count(&self, status: Status) -> usize {
        self.statuses.get(&status).copied().unwrap_or(0)
    }

    /// How many cases there are.
    pub fn total(&self) -> usize {
        self.statuses.values().sum()
    }

    /// The aspects that were compared, each with whether the lexer always reported it in full.
    pub fn checked(&self) -> impl Iterator<Item = (Aspect, bool)> {
        self.checked.iter().map(|aspect| (*aspect, !self.unreported.contains(aspect)))
    }

    /// The aspects that some case could have compared and no reply held.
    pub fn never_reported(&self) -> impl Iterator<Item = Aspect> {
        self.unreported.difference(&self.checked).copied().filter(|it| !self.unmapped.contains(it))
    }

    /// What could have been compared and was not: `values`, `spans (in part)`.
    pub(crate) fn left_out(&self) -> Vec<String> {
        self.unreported.iter().map(|&it| name(it, self.checked.contains(&it))).collect()
    }

    /// Both lists in words: `checked: kinds, spans (in part); never reported: values`. What
    /// was reported only under unmapped names follows as `not mapped`.
    pub fn aspects(&self) -> String {
        let list = |names: Vec<String>| {
            if names.is_empty() { "none".to_owned() } else { names.join(", ") }
        };
        // The places of errors are spans too, so they are named only when something is missing.
        let named = self.checked().filter(|&it| it != (Aspect::ErrorPlaces, true));
        let checked = named.map(|(aspect, is_whole)| name(aspect, !is_whole));
        let never = self.never_reported().map(|aspect| aspect.to_string());
        let mut words = format!(
            "checked: {}; never reported: {}",
            list(checked.collect()),
            list(never.collect())
        );
        let unmapped: Vec<_> =
            self.unmapped.difference(&self.checked).map(Aspect::to_string).collect();
        if !unmapped.is_empty() {
            words += &format!("; not mapped: {}", list(unmapped));
        }
        words
    }
}

fn name(aspect: Aspect, is_partial: bool) -> String {
    if is_partial { format!("{aspect} (in part)") } else { aspect.to_string() }
}

/// `12 passed, 1 failed`, then the rarer verdicts that occur.
impl fmt::Display for Tally {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} passed, {} failed", self.count(Status::Pass), self.count(Status::Fail))?;
        for (status, count) in &self.statuses {
            match status {
                Status::Pass | Status::Fail => {}
                Status::Differs => write!(f, ", {count} differing")?,
                _ => write!(f, ", {count} {status}")?,
            }
        }
        Ok(())
    }
}
