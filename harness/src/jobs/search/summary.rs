//! What a search says when it has ended: what it checked, what is accepted or fixed, and whether a
//! pass would rest on enough.

use std::collections::HashSet;
use std::time::Duration;

use lexcheck_reports::{Findings, Tally};

use super::Search;
use super::findings::stored_examples;
use crate::base::shell;
use crate::base::wording::{count, quote};

/// The most examples that are listed as silenced by wide signatures.
const MOST_LISTED: usize = 20;

impl Search<'_, '_> {
    /// How many of the suite's cases the search ended too soon to try.
    pub fn cases_untried(&self) -> usize {
        self.ran_out
            .zip(self.inputs.as_ref())
            .map_or(0, |(dealt, inputs)| dealt + inputs.cases_left())
    }

    /// The counts and notes of a search that `took` so long. The caller adds the findings.
    pub fn summary(&self, took: Duration) -> Findings {
        let (mut findings, evidence) = (Findings::default(), &self.evidence);
        crate::VERSION.clone_into(&mut findings.tool_version);
        (findings.inputs, findings.valid_inputs, findings.suite_cases) =
            (evidence.inputs, evidence.valid, evidence.cases);
        findings.notes.extend(self.inputs.iter().flat_map(|it| it.notes()));
        self.workers.iter().for_each(|worker| worker.check.describe(&mut findings));
        findings.notes.extend(evidence.adapter.notes());
        if let Some(length) = self.triage.hangs.too_long {
            findings.notes.push(format!("a source of {length} bytes was not answered in time, so none of that length was made again"));
        }
        findings.notes.extend(evidence.note());
        if self.triage.unexamined > 0 {
            let inputs = count(self.triage.unexamined, "failing input");
            findings.notes.push(format!("the time ran out before {inputs} had been looked into"));
        }
        let mut all = lexcheck_reports::Case::default();
        evidence.aspects.record_in(&mut all);
        if findings.has_oracle() {
            findings.notes.push(Tally::of([&all]).aspects());
        }
        self.describe_accepted(&mut findings);
        let shortfalls = match &self.inputs {
            _ if self.unchecked.is_none() && !self.accepted.files.is_empty() => {
                vec!["it ended before the accepted findings had all been tried".to_owned()]
            }
            Some(_) => Vec::from_iter(evidence.shortfall(self.ran_out.map(|_| took))),
            None => self
                .blind_spots
                .iter()
                .map(|it| format!("a finding could not be checked: {it}"))
                .collect(),
        };
        findings.complete = shortfalls.is_empty();
        let note = |reason| format!("the search is incomplete: {reason}");
        findings.notes.extend(shortfalls.iter().map(note));
        let mut seen = HashSet::new();
        findings.notes.retain(|note| seen.insert(note.clone()));
        findings
    }

    fn describe_accepted(&self, findings: &mut Findings) {
        let sorted = self.sorted();
        findings.accepted = sorted.accepted;
        for (by, example) in sorted.silenced.iter().take(MOST_LISTED) {
            let is_typed = self.accepted.signatures.contains(by);
            let is_broad = *by == example.broad_signature() || by.ends_with("...");
            let what =
                if is_broad { "every finding of its sort" } else { "what seems the same bug" };
            let (by, signature) = (shell::quote(by), shell::quote(&example.signature()));
            let (source, cause) = (quote(example.source()), &example.failure().sentence);
            findings.notes.push(if is_typed {
                format!("the accepted signature {by} silences {what}, here {signature} on {source}: {cause}")
            } else {
                format!("the finding {by} was stored by an earlier release, and is taken to cover {source}; write the file again with --json to be sure")
            });
        }
        if let Some(more @ 1..) = sorted.silenced.len().checked_sub(MOST_LISTED) {
            let more = count(more, "more source");
            findings.notes.push(format!("silenced in the same way: {more}"));
        }
        let Some(unchecked) = &self.unchecked else { return };
        for (file, stored) in self.accepted.files.iter().enumerate().filter(|it| it.1.is_comparable)
        {
            for (place, finding) in stored.findings.iter().enumerate() {
                let all = stored_examples(finding);
                let reproduced =
                    self.triage.examples.iter().filter(|it| it.stored == Some((file, place)));
                let reproduced: Vec<_> = reproduced.map(|it| it.source()).collect();
                let gone: Vec<_> = all
                    .iter()
                    .map(|it| it.source_bytes())
                    .filter(|it| !reproduced.contains(&&it[..]))
                    .collect();
                let (Some(first), signature) =
                    (gone.first().map(quote), shell::quote(&finding.signature))
                else {
                    continue;
                };
                findings.notes.push(match unchecked.get(&(file, place)) {
                    Some(reason) => format!("not checked: the accepted finding {signature}: {reason}"),
                    None if gone.len() == all.len() => {
                        findings.fixed.push(finding.signature.clone());
                        format!("fixed: the accepted finding {signature} no longer shows on {first}")
                    }
                    None => format!("partly fixed: the accepted finding {signature} no longer shows on {first}, but does on other sources"),
                });
            }
        }
    }
}
