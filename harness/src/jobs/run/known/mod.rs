//! The known-failure list: a YAML map from case ids to the reasons why they fail.
//!
//! An entry excuses the sort of failure that it records, and no other. A case that is listed for a
//! wrong reply and now crashes is a new failure. An entry that is only a reason, as people and earlier
//! releases write it, records no sort and excuses any.
//!
//! ```yaml
//! sls/chars/empty: we accept it for now
//! sls/chars/long: {reason: "the buffer overflows", failure: crash}
//! ```

mod edit;
mod update;

use std::collections::HashMap;
use std::path::{Path, PathBuf};

pub use update::Evidence;

use crate::base::error::{Error, Result};
use crate::base::wording::{quote, unknown};
use crate::base::yaml::{Document, Node};
use crate::languages::{Language, Suite};
use crate::model::NoReplyKind;

/// The sort of a failure.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FailureSort {
    WrongReply,
    /// A reply that is only wrong under `--strict`.
    StrictOnly,
    NoReply(NoReplyKind),
}

impl FailureSort {
    const NAMES: &[(&str, Self)] = &[
        ("wrong-reply", Self::WrongReply),
        ("strict-only", Self::StrictOnly),
        ("crash", Self::NoReply(NoReplyKind::Crash)),
        ("hang", Self::NoReply(NoReplyKind::Hang)),
        ("protocol", Self::NoReply(NoReplyKind::Protocol)),
    ];

    /// Its name in the list.
    pub fn name(self) -> &'static str {
        Self::NAMES.iter().find(|(_, it)| *it == self).map_or("", |(name, _)| name)
    }
}

/// One listed case.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Entry {
    id: String,
    pub reason: String,
    /// The sorts of failure that it excuses. If there are none, it excuses any.
    pub failures: Vec<FailureSort>,
    /// Whether a run with `--strict` wrote it.
    strict: bool,
    /// The `--suite` folder that its case came from, if the profile alone does not load that case.
    suite: Option<String>,
}

impl Entry {
    fn read(id: Node<'_>, value: Node<'_>) -> Result<Self> {
        let mut entry = Self { id: id.string()?, ..Self::default() };
        if value.is_map() {
            let fields = value.fields(&["reason", "failure", "strict", "suite"])?;
            entry.reason = fields.or_default("reason", Node::string)?;
            entry.failures =
                fields.one_or_more("failure", |it| it.choice("failure", FailureSort::NAMES))?;
            entry.strict = fields.or_default("strict", Node::flag)?;
            entry.suite = fields.optional("suite", Node::string)?;
        } else {
            entry.reason = value.string()?;
        }
        if entry.reason.trim().is_empty() {
            return Err(id.error(format!("{} needs a reason", quote(&entry.id))));
        }
        Ok(entry)
    }

    pub fn excuses(&self, failure: FailureSort) -> bool {
        let is_milder =
            failure == FailureSort::StrictOnly && self.failures.contains(&FailureSort::WrongReply);
        self.failures.is_empty() || self.failures.contains(&failure) || is_milder
    }

    /// Whether the entry may be there for a run with `--strict`. If so, its case is only fixed once
    /// it passes under `--strict`. An entry that records nothing may have come from such a run.
    pub fn may_be_strict(&self) -> bool {
        self.strict || self.failures.is_empty() || self.failures.contains(&FailureSort::StrictOnly)
    }
}

/// The cases that a lexer is known to fail.
#[derive(Clone, Debug, Default)]
pub struct KnownFailures {
    path: PathBuf,
    text: String,
    entries: Vec<Entry>,
    /// The line on which each of the `entries` starts.
    lines: Vec<usize>,
    by_id: HashMap<String, usize>,
}

impl KnownFailures {
    /// Reads the list at `path`. A file that does not exist yet is an empty list.
    pub fn read(path: &Path) -> Result<Self> {
        let list = match path.try_exists() {
            Ok(false) => Self::default(),
            _ => Self::parse(&Document::read(path)?)?,
        };
        Ok(Self { path: path.to_owned(), ..list })
    }

    pub fn parse(document: &Document) -> Result<Self> {
        let (path, text) = (document.file.as_str().into(), document.text.clone());
        let mut list = Self { path, text, ..Self::default() };
        for (id, value) in document.root().entries()? {
            list.by_id.insert(id.string()?, list.entries.len());
            list.entries.push(Entry::read(id, value)?);
            list.lines.push(id.line());
        }
        Ok(list)
    }

    pub fn entry(&self, id: &str) -> Option<&Entry> {
        self.by_id.get(id).map(|&index| &self.entries[index])
    }

    /// The entries that name no case, each with an error that says so.
    ///
    /// Two sorts of entry cannot be checked, and are not reported: one whose language is `available`
    /// but not among the loaded `suites`, and one from a `--suite` folder that was not loaded.
    pub fn strays(&self, suites: &[Suite], available: &[String]) -> Vec<(&str, Error)> {
        let is_file_loaded = |id: &str| {
            let file = id.trim_end_matches(|character| character != '/');
            suites.iter().flat_map(|suite| &suite.cases).any(|case| case.id.starts_with(file))
        };
        let strays = self.entries.iter().zip(&self.lines).filter_map(|(entry, &line)| {
            let (id, language) = (&entry.id, Language::label_in_id(&entry.id));
            let cause = match suites.iter().find(|suite| suite.language.local_id(id).is_some()) {
                Some(suite) if suite.case(id).is_some() => return None,
                _ if entry.suite.is_some() && !is_file_loaded(id) => return None,
                Some(suite) => unknown("case", id, suite.cases.iter().map(|it| it.id.as_str())),
                None if available.iter().any(|name| name == language) => return None,
                None => format!("unknown case {}; no language has that name", quote(id)),
            };
            Some((id.as_str(), Error::at(&self.path.to_string_lossy(), line, cause)))
        });
        strays.collect()
    }
}
