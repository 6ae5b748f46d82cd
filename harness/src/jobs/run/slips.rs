//! Looks for slips and unmapped names once the cases have run, in the answers that were kept for that.

use std::collections::HashMap;

use lexcheck_reports as reports;

use super::{Remarks, Runner};
use crate::judge::Expectation;
use crate::judge::causes::{Judged, find_slips, unstated_habits};
use crate::judge::habits::missing_names;

impl Runner {
    /// Rewrites the symptoms of those `records` that a slip explains. No verdict changes. Gives a
    /// message for each language in which cases failed on unmapped names.
    pub fn explain_slips(&self, remarks: &Remarks, records: &mut [reports::Case]) -> Vec<String> {
        let fails = |record: &reports::Case| record.status.fails_run(self.strict);
        let answers: HashMap<_, _> = remarks.answers.iter().map(|(id, it)| (id, it)).collect();
        let mut messages = Vec::new();
        for suite in &self.suites {
            let kept = Vec::from_iter(records.iter().enumerate().filter_map(|(index, record)| {
                let (case, &answer) = suite.case(&record.id).zip(answers.get(&record.id))?;
                Some((index, case, case.source.bytes(), answer))
            }));
            let judged = Vec::from_iter(kept.iter().map(|(index, case, source, answer)| Judged {
                judge: self.judge(suite),
                expectation: Expectation::of(case, source),
                answer,
                fails: fails(&records[*index]),
            }));
            let unmapped =
                remarks.unmapped_cases.iter().filter(|it| suite.case(it).is_some()).count();
            if unmapped == 0 && !judged.iter().any(|it| it.fails) {
                continue;
            }
            let inferred = unstated_habits(&judged);
            if unmapped > 0 {
                messages.extend(missing_names(&inferred, unmapped, &suite.language));
            }
            for (place, symptoms) in find_slips(&judged, &inferred) {
                records[kept[place].0].symptoms = symptoms;
            }
        }
        messages
    }
}
