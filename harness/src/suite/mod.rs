//! Languages and their cases: the bundled ones, and those in users' folders.

mod case;
mod coverage;
pub mod draft;
pub mod export;
mod language;
mod load;
pub mod page;
mod parts;
#[cfg(test)]
mod schema_tests;

use std::collections::HashMap;

pub use case::Case;
pub use language::{Language, is_valid_name};
pub use load::{Loaded, load};

use crate::error::{Error, Result, quote};
use crate::text::Digest;
use crate::yaml::Document;

/// One language and all its cases.
#[derive(Clone, Debug)]
pub struct Suite {
    pub language: Language,
    pub cases: Vec<Case>,
    /// The index of each case by its id.
    ids: HashMap<String, usize>,
    digest: Digest,
}

impl Suite {
    /// A language with no cases yet.
    pub fn new(language: Language) -> Self {
        Self { language, cases: Vec::new(), ids: HashMap::new(), digest: Digest::EMPTY }
    }

    /// The language that `document` declares in the folder called `folder`.
    pub fn declared(document: &Document, folder: &str) -> Result<Self> {
        let mut suite = Self::new(Language::read(document, folder)?);
        suite.fingerprint(&document.text);
        Ok(suite)
    }

    fn fingerprint(&mut self, text: &str) {
        self.digest.add(text.as_bytes());
        self.language.info.suite_version = self.digest.to_string();
    }

    /// Adds the cases of a file. `stem` is the middle part of their ids.
    pub fn add(&mut self, document: &Document, stem: &str, is_added: bool) -> Result<()> {
        for case in case::read_cases(document, &self.language, stem)? {
            if let Some(first) = self.case(&case.id) {
                let place = Error::at(&first.file, first.line, "");
                let cause = format!("the name is repeated: {} is also at {place}", quote(&case.id));
                return Err(Error::at(&case.file, case.line, cause.trim_end_matches(": ")));
            }
            self.ids.insert(case.id.clone(), self.cases.len());
            self.cases.push(Case { is_added, ..case });
        }
        self.fingerprint(stem);
        self.fingerprint(&document.text);
        Ok(())
    }

    pub fn name(&self) -> &str {
        self.language.name()
    }

    pub fn case(&self, id: &str) -> Option<&Case> {
        self.ids.get(id).map(|&index| &self.cases[index])
    }

    /// The suite of one language, with what `folders` hold for it.
    pub fn named(name: &str, folders: &[std::path::PathBuf]) -> Result<Self> {
        Ok(load(&[name.to_owned()], folders)?.suites.remove(0))
    }
}

/// A digest of the whole bundled suite, whatever line endings it was checked out with.
pub fn bundled_version() -> String {
    let mut digest = Digest::EMPTY;
    for file in lexcheck_conformance::FILES {
        digest.add(file.name.as_bytes());
        digest.add(String::from_utf8_lossy(file.bytes).replace("\r\n", "\n").as_bytes());
    }
    digest.to_string()
}
