//! What changed since an earlier run.

use std::collections::HashMap;

use crate::run::Run;
use crate::{Case, Status};

/// How one run compares with the baseline. Cases that either of them skipped prove no change.
pub(crate) struct Changes<'a> {
    pub run: &'a Run,
    /// Failing now, and not before.
    pub broken: Vec<&'a Case>,
    /// Failing before, and passing now.
    pub mended: Vec<&'a Case>,
    /// Failing now, and not run before.
    pub added: Vec<&'a Case>,
}

impl<'a> Changes<'a> {
    /// Compares the baseline with each run of the same lexer. If there is no such run, it compares
    /// the baseline with every run.
    pub fn since(baseline: &Run, runs: &'a [Run]) -> Vec<Self> {
        let same = |run: &Run| run.results.lexer.name == baseline.results.lexer.name;
        let all = !runs.iter().any(same);
        runs.iter().filter(|run| all || same(run)).map(|run| Self::of(baseline, run)).collect()
    }

    fn of(baseline: &Run, run: &'a Run) -> Self {
        let ran = baseline.results.cases.iter().filter(|case| case.status != Status::Skipped);
        let before: HashMap<&str, Status> = ran.map(|case| (&*case.id, case.status)).collect();
        // Both runs are judged as strictly as the new one, so that turning `--strict` on makes no
        // case look newly failing.
        let wrong = |status: Status| match status {
            Status::Fail | Status::Known => true,
            Status::Differs => run.results.strict,
            Status::Pass | Status::Fixed | Status::Skipped => false,
        };
        let mut changes = Self { run, broken: Vec::new(), mended: Vec::new(), added: Vec::new() };
        for case in &run.results.cases {
            let passes = matches!(case.status, Status::Pass | Status::Fixed);
            match before.get(&*case.id).copied().map(wrong) {
                Some(false) if wrong(case.status) => changes.broken.push(case),
                Some(true) if passes => changes.mended.push(case),
                None if wrong(case.status) => changes.added.push(case),
                _ => {}
            }
        }
        changes
    }

    /// Whether this very case, not another lexer's of the same id, newly fails.
    pub fn broke(&self, case: &Case) -> bool {
        holds(&self.broken, case)
    }

    /// Whether this very case was fixed.
    pub fn mended(&self, case: &Case) -> bool {
        holds(&self.mended, case)
    }

    /// Each list with its heading. The last is left out when empty.
    pub fn lists(&self) -> Vec<(&'static str, &[&'a Case])> {
        let mut lists = vec![("Newly failing", &*self.broken), ("Fixed", &*self.mended)];
        if !self.added.is_empty() {
            lists.push(("Failing, and not run in the baseline", &*self.added));
        }
        lists
    }
}

fn holds(cases: &[&Case], case: &Case) -> bool {
    cases.iter().any(|held| std::ptr::eq(*held, case))
}
