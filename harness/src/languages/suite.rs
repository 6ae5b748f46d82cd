//! A language together with its cases, which are added a file at a time.
//!
//! No two cases of a suite have the same id, and the suite's version changes whenever a file does.

use std::collections::HashMap;

use super::{Case, Language, case};
use crate::base::digest::Digest;
use crate::base::error::{Error, Place, Result};
use crate::base::wording::{quote, unknown};
use crate::base::yaml::Document;

/// Where a case file comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Bundled,
    /// It lies with a user's own declaration.
    Own,
    /// A user added it to a language that is declared elsewhere.
    Added,
}

/// A case file that has been given to a language.
pub struct CaseFile {
    pub document: Document,
    pub language: String,
    /// The middle part of its cases' ids.
    pub stem: String,
    pub origin: Origin,
}

/// The name of a YAML file without its extension; `None` for any other file.
pub fn stem_of(name: &str) -> Option<&str> {
    let (stem, extension) = name.rsplit_once('.')?;
    ["yaml", "yml"].contains(&extension.to_ascii_lowercase().as_str()).then_some(stem)
}

/// One language and all its cases.
#[derive(Clone, Debug)]
pub struct Suite {
    pub language: Language,
    pub cases: Vec<Case>,
    /// Sources and patterns that may have been read otherwise than their author meant.
    pub warnings: Vec<String>,
    /// The cases that were not inherited, by their ids without the language. With each is the place
    /// in the language's lineage of the revision that supersedes it.
    left_out: Vec<(usize, String)>,
    /// The index of each case by its id.
    ids: HashMap<String, usize>,
    digest: Digest,
}

impl Suite {
    /// A language with no cases yet.
    pub fn new(language: Language) -> Self {
        Self {
            digest: language.digest,
            warnings: language.grammar.iter().flat_map(|it| it.warnings.clone()).collect(),
            language,
            left_out: Vec::new(),
            cases: Vec::new(),
            ids: HashMap::new(),
        }
    }

    fn add_to_version(&mut self, text: &str) {
        self.digest.add(text.as_bytes());
        self.language.info.suite_version = self.digest.to_string();
    }

    /// Adds the cases of a file. `stem` is the middle part of their ids.
    #[cfg(any(test, feature = "own-fuzz-targets"))]
    pub fn add(&mut self, document: &Document, stem: &str, is_added: bool) -> Result<()> {
        self.add_from(0, document, stem, if is_added { Origin::Added } else { Origin::Own })
    }

    /// Adds the cases of a file that belongs to the language at `depth` in this one's lineage: 0 is
    /// the language itself, and 1 is its base. Cases that were superseded since are left out.
    pub(super) fn add_from(
        &mut self,
        depth: usize,
        document: &Document,
        stem: &str,
        origin: Origin,
    ) -> Result<()> {
        let lineage: Vec<_> = self.language.lineage().collect();
        // A case under `alone` is superseded together with its parent.
        let is_kept = |name: &str, parent: Option<&str>| {
            let [id, parent] = [name, parent.unwrap_or(name)].map(|it| format!("{stem}/{it}"));
            let heir = lineage[..depth].iter().rposition(|heir| {
                heir.revision.iter().any(|it| it.supersedes(&id) || it.supersedes(&parent))
            });
            self.left_out.extend(heir.map(|heir| (heir, id)));
            heir.is_none()
        };
        let cases = case::read_cases(document, &self.language, lineage[depth], stem, is_kept);
        let mut warnings = document.take_warnings();
        // A source that was misread is the likely reason why a text is not found in it.
        let cases = cases.map_err(|error| match warnings.pop() {
            Some(warning) => error.with_hint(warning),
            None => error,
        })?;
        self.warnings.extend(warnings.iter().map(Error::to_string));
        self.warnings.dedup();
        for case in cases {
            if let Some(first) = self.case(&case.id) {
                let place = Place::new(&first.file, first.line);
                let cause = format!("the name is repeated: {} is also at {place}", quote(&case.id));
                let cure = if first.is_inherited && !case.is_inherited {
                    "; to replace the inherited case, list it under `superseded`, or to keep both, rename this file"
                } else {
                    ""
                };
                return Err(Error::at(&case.file, case.line, cause + cure));
            }
            self.ids.insert(case.id.clone(), self.cases.len());
            let (is_added, is_bundled) = (origin == Origin::Added, origin == Origin::Bundled);
            self.cases.push(Case { is_added, is_bundled, ..case });
        }
        self.add_to_version(stem);
        self.add_to_version(&document.text);
        Ok(())
    }

    /// Fails on a pattern under `superseded` that matches no case. Every file must have been added.
    pub(super) fn check_superseded(&self) -> Result<()> {
        let revisions = self.language.lineage().filter_map(|it| it.revision.as_ref());
        for (depth, revision) in revisions.enumerate() {
            let mut patterns = revision.superseded.iter().flat_map(|entry| &entry.patterns);
            if let Some(idle) = patterns.find(|it| !self.left_out(depth).any(|id| it.matches(id))) {
                let inherited = self.cases.iter().filter(|case| case.is_inherited);
                let ids = inherited.filter_map(|case| self.language.local_id(&case.id));
                return Err(idle.place.clone().error(format!(
                    "no case of {} matches; write FILE/NAME, where `*` stands for any text ({})",
                    quote(&*revision.base.label()),
                    unknown("case", &idle.text, ids.chain(self.left_out(depth))),
                )));
            }
        }
        Ok(())
    }

    /// The ids, without their language, of the cases that the revision at `depth` in the lineage
    /// supersedes.
    pub fn left_out(&self, depth: usize) -> impl Iterator<Item = &str> {
        self.left_out.iter().filter(move |it| it.0 == depth).map(|it| it.1.as_str())
    }

    pub fn case(&self, id: &str) -> Option<&Case> {
        self.ids.get(id).map(|&index| &self.cases[index])
    }
}
