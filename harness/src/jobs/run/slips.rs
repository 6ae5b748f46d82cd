//! Looks for slips once the cases have run, in the answers that were kept for that.

use std::collections::HashMap;

use lexcheck_reports as reports;

use super::{Remarks, Runner, expectation};
use crate::judge::causes::{Judged, find_slips};

impl Runner {
    /// Rewrites the symptoms of those `records` that a slip explains. No verdict changes.
    pub fn explain_slips(&self, remarks: &Remarks, records: &mut [reports::Case]) {
        let fails = |record: &reports::Case| record.status.fails_run(self.strict);
        if !records.iter().any(fails) {
            return;
        }
        let cases: HashMap<_, _> = self.cases().map(|it| (&it.1.id, it)).collect();
        let answers: HashMap<_, _> = remarks.answers.iter().map(|(id, it)| (id, it)).collect();
        let kept = records.iter().enumerate().filter_map(|(index, record)| {
            let (&(suite, case), &answer) = cases.get(&record.id).zip(answers.get(&record.id))?;
            Some((index, suite, case, case.source.bytes(), answer))
        });
        let kept: Vec<_> = kept.collect();
        let judged = kept.iter().map(|(index, suite, case, source, answer)| Judged {
            judge: self.judge(suite),
            expectation: expectation(case, source),
            answer,
            fails: fails(&records[*index]),
        });
        for (place, symptoms) in find_slips(&judged.collect::<Vec<_>>(), &remarks.unmapped) {
            records[kept[place].0].symptoms = symptoms;
        }
    }
}
