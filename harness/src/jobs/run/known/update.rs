//! Brings a known-failure list up to date with what a run found.
//!
//! Only the entries that the run has evidence about may change. The file is read again first, because
//! a person or another run may have changed it in the meantime, and an entry that was changed is left
//! as it now stands.

use std::fs::File;

use super::{Entry, FailureSort, KnownFailures};
use crate::base::error::Result;
use crate::base::files;

/// What a run found out about one case.
pub enum Evidence<'a> {
    /// The case is listed, and passes.
    Fixed,
    /// The id is listed, and names no case.
    NoSuchCase,
    /// The case fails, and the list does not excuse that.
    Fails { failure: FailureSort, cause: &'a str, suite: Option<String> },
}

impl KnownFailures {
    /// Updates the file with the `evidence` for each id, and gives a note that says what changed.
    pub fn update(&self, evidence: Vec<(&str, Evidence<'_>)>, strict: bool) -> Result<String> {
        // Shards that share the list take turns. The lock is on the folder, since writing replaces the
        // file. Where a folder cannot be locked, the update goes ahead without.
        let folder = File::open(files::folder_of(&files::resolve(&self.path)));
        let _ = folder.as_ref().map(File::lock);

        let current = Self::read(&self.path)?;
        let mut wanted: Vec<Option<Entry>> = current.entries.iter().cloned().map(Some).collect();
        let (mut added, mut removed, mut details) = (Vec::new(), 0, String::new());
        for (id, evidence) in evidence {
            if current.entry(id) != self.entry(id) {
                details += &format!("\nleft as it is, since it was edited during the run: {id}");
                continue;
            }
            match (evidence, current.by_id.get(id).copied()) {
                (Evidence::Fails { failure, cause, suite }, None) => {
                    let (id, reason) = (id.to_owned(), cause.to_owned());
                    added.push(Entry { id, reason, failures: vec![failure], strict, suite });
                }
                (Evidence::Fails { failure, .. }, Some(index)) => {
                    let old = current.entries[index].clone();
                    details += &format!("\nnow listed for `{}`: {id}", failure.name());
                    let strict = strict || old.may_be_strict();
                    wanted[index] = Some(Entry { failures: vec![failure], strict, ..old });
                }
                (evidence, Some(index)) => {
                    if matches!(evidence, Evidence::NoSuchCase) {
                        let reason = &current.entries[index].reason;
                        details += &format!("\nremoved, since it names no case: {id}: {reason}");
                    }
                    (wanted[index], removed) = (None, removed + 1);
                }
                (_, None) => {}
            }
        }
        let text = current.edited(&wanted, &added);
        if text.trim_end() != current.text.trim_end() || !self.path.exists() {
            let had_crlf =
                std::fs::read(&self.path).is_ok_and(|old| old.windows(2).any(|it| it == b"\r\n"));
            let text = if had_crlf { text.replace('\n', "\r\n") } else { text };
            files::write(&self.path, text.as_bytes())?;
        }
        Ok(format!("{}: {} added, {removed} removed{details}", self.path.display(), added.len()))
    }
}
