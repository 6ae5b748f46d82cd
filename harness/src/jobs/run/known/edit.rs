//! Edits the text of a known-failure list.
//!
//! People write in this file, so the entries that do not change keep their lines as they were typed.
//! No comment is lost, except one at the end of a removed entry's own line. Each edit is checked by
//! reading the result back. If the file cannot be edited line by line, as in flow style, it is written
//! afresh with its comments at the top.

use super::{Entry, KnownFailures};
use crate::base::yaml::{Document, quoted, word};

impl Entry {
    /// The entry as one line of YAML.
    fn yaml(&self) -> String {
        let mut fields = Vec::new();
        match self.failures.iter().map(|it| it.name()).collect::<Vec<_>>()[..] {
            [] => {}
            [name] => fields.push(format!("failure: {name}")),
            ref names => fields.push(format!("failure: [{}]", names.join(", "))),
        }
        fields.extend(self.strict.then(|| "strict: true".to_owned()));
        fields.extend(self.suite.as_ref().map(|folder| format!("suite: {}", quoted(folder))));
        let (id, reason) = (word(&self.id), quoted(&self.reason));
        match fields.is_empty() {
            true => format!("{id}: {reason}\n"),
            false => format!("{id}: {{reason: {reason}, {}}}\n", fields.join(", ")),
        }
    }
}

/// Whether `text` is a list of exactly these entries.
fn holds<'a>(text: &str, entries: impl Iterator<Item = &'a Entry>) -> bool {
    let list = Document::parse("", text.as_bytes()).and_then(|it| KnownFailures::parse(&it));
    list.is_ok_and(|list| list.entries.iter().eq(entries))
}

impl KnownFailures {
    /// The text with each entry replaced by the one at the same index of `wanted`, or removed where
    /// that is `None`, and with the `added` entries at the end.
    pub(super) fn edited(&self, wanted: &[Option<Entry>], added: &[Entry]) -> String {
        let lines: Vec<&str> = self.text.lines().collect();
        let mut text = String::new();
        for (index, line) in lines.iter().enumerate() {
            // A line belongs to the last entry that starts on it or above it.
            let owner = self.lines.partition_point(|&start| start <= index + 1).checked_sub(1);
            let changed = owner.filter(|&it| wanted[it].as_ref() != Some(&self.entries[it]));
            let Some(owner) = changed.filter(|_| !line.is_empty() && !line.starts_with('#')) else {
                text += &format!("{line}\n");
                continue;
            };
            if wanted[owner].is_some() || line.trim_start().starts_with('#') {
                text.extend(self.comment_on(&lines, index));
            }
            if self.lines[owner] == index + 1 {
                text.extend(wanted[owner].as_ref().map(Entry::yaml));
            }
        }
        text.extend(added.iter().map(Entry::yaml));

        let all = || wanted.iter().flatten().chain(added);
        if holds(&text, all()) {
            return text;
        }
        let comments = (0..lines.len()).filter_map(|index| self.comment_on(&lines, index));
        comments.chain(all().map(Entry::yaml)).collect()
    }

    /// The comment on one of the file's `lines`, as a line of its own. A `#` may also stand inside a
    /// reason, so it only counts as a comment if the list means the same without what follows.
    fn comment_on(&self, lines: &[&str], index: usize) -> Option<String> {
        let line = lines[index];
        let starts_comment = |&at: &usize| {
            let without = [&lines[..index], &[&line[..at]], &lines[index + 1..], &[""]].concat();
            at == 0 || holds(&without.join("\n"), self.entries.iter())
        };
        let start = line.match_indices('#').map(|(at, _)| at).find(starts_comment)?;
        Some(format!("{}\n", &line[start..]))
    }
}
