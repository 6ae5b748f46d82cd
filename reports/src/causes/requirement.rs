//! Chooses the requirement that a cause breaks.
//!
//! A case cites the requirements that it was written to test. Most bugs break one of those. A wrong
//! column does not: it fails any case with an `é`, whatever that case is about.

use std::cmp::Reverse;

use super::effect::{Effect, Failure};
use crate::{Case, Results, SymptomSort as Sort};

/// Words to look for in the ids of requirements when columns are wrong, the best first.
const COLUMN_TOPICS: &[&str] = &["column", "position", "location"];

/// The id of the requirement. `cases` are those of the failure's cause, the smallest first.
pub(super) fn broken(failure: &Failure, cases: &[&Case], results: &Results) -> Option<String> {
    let topics: &[&str] = match failure.effect {
        Effect::Column => COLUMN_TOPICS,
        Effect::Plain(Sort::Slip, Some(slip)) if slip.starts_with("column") => COLUMN_TOPICS,
        Effect::Line | Effect::Plain(Sort::Slip, Some("line_base")) => &["position", "location"],
        Effect::Plain(Sort::Slip, Some(slip)) if slip.starts_with("offsets") => &["offset"],
        Effect::Plain(Sort::Eof, _) => &["eof"],
        // No spec has anything to say about these.
        Effect::Fixed
        | Effect::Stateful
        | Effect::Plain(Sort::Slip | Sort::Unmapped | Sort::Unreported | Sort::AmbiguousCase, _) => {
            return None;
        }
        _ => &[],
    };
    let declared = results.language(cases[0].language()).map_or(&[][..], |it| &it.requirements);
    let named = |topic: &&str| declared.iter().find(|it| it.id.contains(topic));
    if let Some(requirement) = topics.iter().find_map(named) {
        return Some(requirement.id.clone());
    }
    // Of the requirements that the smallest case cites, the one that most of the others cite too.
    let citing = |id: &&String| Reverse(cases.iter().filter(|it| it.covers.contains(id)).count());
    let is_slip = failure.symptom.sort == Sort::Slip;
    cases[0].covers.iter().min_by_key(citing).filter(|_| !is_slip).cloned()
}
