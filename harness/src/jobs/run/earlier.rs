//! Names the cases that are sent before a case, as `run --after` takes them.
//!
//! A name is a case's id, or `FIRST..LAST` for a stretch of one language's cases in the suite's order.
//! Reading back what is written here gives the same cases in the same order.

use super::{Runner, Selected};
use crate::base::error::{Error, Result};
use crate::base::wording::unknown;

impl Runner {
    /// The names for `cases`, with each stretch of three or more written as one.
    pub(super) fn abbreviate(&self, cases: &[Selected<'_>]) -> Vec<String> {
        let follows = |(suite, a): &Selected<'_>, (_, b): &Selected<'_>| {
            let mut after = suite.cases.iter().skip_while(|it| !std::ptr::eq(*it, *a)).skip(1);
            after.find(|it| self.reason_to_skip(it).is_none()).is_some_and(|it| it.id == b.id)
        };
        let names = cases.chunk_by(follows).flat_map(|stretch| match stretch {
            [(_, first), _, .., (_, last)] => vec![format!("{}..{}", first.id, last.id)],
            _ => stretch.iter().map(|(_, case)| case.id.clone()).collect(),
        });
        names.collect()
    }

    /// The cases that `names` stand for, without those that cannot be sent.
    pub fn expand(&self, names: &[String]) -> Result<Vec<Selected<'_>>> {
        let all: Vec<_> = self.cases().collect();
        let index_of = |id: &str| all.iter().position(|(_, case)| case.id == id);
        let mut cases = Vec::new();
        for name in names {
            // An id may have dots of its own.
            let mut splits = name
                .match_indices('.')
                .filter_map(|(at, _)| Some((&name[..at], name[at..].strip_prefix("..")?)));
            let single = index_of(name).map(|index| (index, index));
            let ends = single
                .or_else(|| splits.find_map(|(first, last)| index_of(first).zip(index_of(last))));
            let (first, last) = ends.filter(|(first, last)| first <= last).ok_or_else(|| {
                Error::new(format!(
                    "`--after`: {}",
                    unknown("case", name, all.iter().map(|it| it.1.id.as_str()))
                ))
            })?;
            cases.extend(all[first..=last].iter().filter(|it| self.reason_to_skip(it.1).is_none()));
        }
        Ok(cases)
    }
}
