//! Words the hint that a lexer may be written for another revision of its language.

use std::collections::HashSet;

use crate::words::{counted, shorten};
use crate::{BetterRevision, Results};

impl Results {
    /// A hint of a few lines for each better revision. Failures that have been put on the
    /// known-failure list since the revision was found are not counted.
    pub(crate) fn revision_hints(&self) -> Vec<String> {
        self.better_revisions.iter().filter_map(|better| self.hint(better)).collect()
    }

    fn hint(&self, better: &BetterRevision) -> Option<String> {
        let cases = self.cases.iter().filter(|case| case.language() == better.language);
        let failing: HashSet<_> =
            cases.filter(|case| case.status.fails_run(self.strict)).map(|case| &case.id).collect();
        let among_failing = |ids: &[String]| ids.iter().filter(|id| failing.contains(id)).count();
        let share = match (among_failing(&better.vanishing), failing.len()) {
            (0, _) => return None,
            (_, 1) => "the only failure".to_owned(),
            (some, all) if some == all => format!("all {all} failures"),
            (some, all) => format!("{some} of the {all} failures"),
        };
        let (language, revision) = (shorten(&better.language, 80), shorten(&better.revision, 80));
        let mut hint = format!("{share} in {language} would vanish under {revision}");
        if let newly @ 1.. = better.newly_failing.len() {
            hint += &format!(", though at least {} would newly fail", counted(newly, "case"));
        }
        if let unjudged @ 1.. = among_failing(&better.unjudged) {
            hint += &format!(
                ".\nFor {unjudged} of them, that is only because {revision} has no such case, \
                 and no oracle to judge the reply"
            );
        }
        hint += &format!(
            ".\nIf the lexer is written for {revision}, name that language in its profile or on the \
             command line:\n"
        );
        let plain = format!("lexcheck run {revision} …");
        Some(hint + better.command.as_ref().unwrap_or(&plain))
    }

    /// Takes in a better revision that another shard of the same run has found.
    pub(crate) fn merge_better_revision(&mut self, theirs: BetterRevision) {
        let is_same = |it: &&mut BetterRevision| {
            (&it.language, &it.revision) == (&theirs.language, &theirs.revision)
        };
        let Some(ours) = self.better_revisions.iter_mut().find(is_same) else {
            return self.better_revisions.push(theirs);
        };
        for (ids, more) in [
            (&mut ours.vanishing, theirs.vanishing),
            (&mut ours.unjudged, theirs.unjudged),
            (&mut ours.newly_failing, theirs.newly_failing),
        ] {
            ids.extend(more);
            ids.sort();
            ids.dedup();
        }
    }
}
