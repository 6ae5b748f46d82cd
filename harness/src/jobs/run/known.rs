//! The known-failure list, which is a YAML map from case ids to reasons.
//!
//! People write in this file too. An update changes only the entries that the run has shown to be
//! out of date.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};

use lexcheck_reports::{Case, Status};

use crate::base::error::{Error, Result};
use crate::base::files;
use crate::base::wording::{quote, unknown};
use crate::base::yaml::{Document, quoted, word};
use crate::languages::{Language, Suite};

#[derive(Clone, Debug)]
struct Entry {
    id: String,
    reason: String,
    line: usize,
}

/// The cases that a lexer is known to fail.
#[derive(Clone, Debug, Default)]
pub struct KnownFailures {
    path: PathBuf,
    text: String,
    entries: Vec<Entry>,
    by_id: HashMap<String, usize>,
}

impl KnownFailures {
    /// Reads the list at `path`. A file that does not exist yet is an empty list.
    pub fn read(path: &Path) -> Result<Self> {
        match path.try_exists() {
            Ok(false) => Ok(Self { path: path.to_owned(), ..Self::default() }),
            _ => Self::parse(&Document::read(path)?),
        }
    }

    pub fn parse(document: &Document) -> Result<Self> {
        let mut entries = Vec::new();
        for (id, reason) in document.root().entries()? {
            if reason.text()?.trim().is_empty() {
                return Err(id.error(format!("{} needs a reason", quote(id.text()?))));
            }
            entries.push(Entry { id: id.string()?, reason: reason.string()?, line: id.line() });
        }
        let by_id = entries.iter().enumerate().map(|(index, it)| (it.id.clone(), index)).collect();
        Ok(Self {
            path: document.file.as_str().into(),
            text: document.text.clone(),
            entries,
            by_id,
        })
    }

    pub fn reason(&self, id: &str) -> Option<&str> {
        self.by_id.get(id).map(|&index| self.entries[index].reason.as_str())
    }

    /// The entries that name no case, each with an error that says so. An entry cannot be checked
    /// if its language is `available` but not among the loaded `suites`, so it is not reported.
    pub fn strays(&self, suites: &[Suite], available: &[String]) -> Vec<(&str, Error)> {
        let strays = self.entries.iter().filter_map(|Entry { id, line, .. }| {
            let language = Language::label_in_id(id);
            let cause = match suites.iter().find(|suite| suite.language.local_id(id).is_some()) {
                Some(suite) if suite.case(id).is_some() => return None,
                Some(suite) => unknown("case", id, suite.cases.iter().map(|it| it.id.as_str())),
                None if available.iter().any(|name| name == language) => return None,
                None => format!("unknown case {}; no language has that name", quote(id)),
            };
            Some((id.as_str(), Error::at(&self.path.to_string_lossy(), *line, cause)))
        });
        strays.collect()
    }

    /// Updates the file: removes the `strays` and the cases that are fixed, and adds the new
    /// failures. Every other entry and comment stays. Gives a note that says what changed.
    pub fn update(&self, cases: &[Case], strays: &[&str], strict: bool) -> Result<String> {
        let fixed = cases.iter().filter(|case| case.status == Status::Fixed);
        let gone: HashSet<&str> =
            fixed.map(|case| case.id.as_str()).chain(strays.iter().copied()).collect();
        let failing =
            cases.iter().filter(|it| it.status != Status::Fixed && it.status.fails_run(strict));
        let new: Vec<_> =
            failing.map(|it| (it.id.as_str(), it.cause.as_deref().unwrap_or("fails"))).collect();
        let kept = self.entries.iter().filter(|entry| !gone.contains(entry.id.as_str()));
        let wanted: Vec<_> =
            kept.map(|it| (&*it.id, &*it.reason)).chain(new.iter().copied()).collect();

        let lines = |entries: &[(&str, &str)]| -> String {
            entries
                .iter()
                .map(|(id, reason)| format!("{}: {}\n", word(id), quoted(reason)))
                .collect()
        };
        let holds_wanted = |text: &str| {
            let list = Document::parse("", text.as_bytes()).and_then(|it| Self::parse(&it));
            list.is_ok_and(|it| {
                it.entries.iter().map(|it| (&*it.id, &*it.reason)).eq(wanted.iter().copied())
            })
        };
        let mut text = self.text_without(&gone) + &lines(&new);
        if !holds_wanted(&text) {
            // The file uses flow style or anchors, so it cannot be edited line by line.
            let comments = self.text.lines().filter(|line| line.starts_with('#'));
            text = comments.map(|line| format!("{line}\n")).collect::<String>() + &lines(&wanted);
        }
        if !gone.is_empty() || !new.is_empty() || !self.path.exists() {
            files::write(&self.path, text.as_bytes())?;
        }
        let mut note =
            format!("{}: {} added, {} removed", self.path.display(), new.len(), gone.len());
        for id in strays {
            note += &format!(
                "\nremoved, since it names no case: {id}: {}",
                self.reason(id).unwrap_or_default()
            );
        }
        Ok(note)
    }

    fn text_without(&self, gone: &HashSet<&str>) -> String {
        let mut text = String::new();
        for (line, number) in self.text.lines().zip(1..) {
            let entries_so_far =
                &self.entries[..self.entries.partition_point(|it| it.line <= number)];
            let is_gone =
                entries_so_far.last().is_some_and(|entry| gone.contains(entry.id.as_str()));
            if !is_gone || line.is_empty() || line.starts_with('#') {
                text.push_str(line);
                text.push('\n');
            }
        }
        text
    }
}
