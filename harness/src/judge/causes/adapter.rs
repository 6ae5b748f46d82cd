//! Blames the adapter for the failures that one of its mistakes explains.

use lexcheck_reports::{Symptom, SymptomSort};

use super::Judged;
use crate::judge::{AdapterMistakes, Class};

/// The name of the symptom of kinds that hold places. No map can cure those.
pub const PLACES_IN_KINDS: &str = "places-in-kinds";

/// The symptom of each failing case that a mistake explains, with the index of the case.
pub(super) fn symptoms(cases: &[Judged<'_>]) -> Vec<(usize, Vec<Symptom>)> {
    let mut mistakes = AdapterMistakes::default();
    for Judged { judge, expectation, answer, .. } in cases {
        if let Ok(reply) = &answer.reply {
            let source = expectation.source;
            mistakes.learn(source, &judge.normalise(source, reply.clone(), None).reply);
        }
    }
    let (in_kinds, at_nul) = (mistakes.places_in_kinds(), mistakes.cut_at_nul());
    if in_kinds.is_none() && at_nul.is_none() {
        return Vec::new();
    }
    let failing = cases.iter().enumerate().filter(|(_, case)| case.fails);
    let explained = failing.filter_map(|(index, case)| {
        let source = case.expectation.source;
        let verdict = case.judge.verdict(case.expectation, case.answer.clone());
        let first = verdict.differences.first()?;
        let (name, summary) = match first.class() {
            Class::Unmapped => (PLACES_IN_KINDS, in_kinds.clone()?),
            class if source.contains(&0) && !class.is_no_reply() => ("cut-at-nul", at_nul.clone()?),
            _ => return None,
        };
        let mut symptom = Symptom::default();
        (symptom.sort, symptom.message) = (SymptomSort::Slip, first.describe(source));
        (symptom.name, symptom.summary) = (Some(name.to_owned()), Some(summary));
        Some((index, vec![symptom]))
    });
    explained.collect()
}
