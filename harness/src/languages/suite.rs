//! A language together with its cases.
//!
//! No two cases of a suite have the same id, and the suite's version changes whenever a file does.

use std::collections::HashMap;

use super::{Case, Language, Wanted, case, load};
use crate::base::digest::Digest;
use crate::base::error::{Error, Place, Result};
use crate::base::wording::quote;
use crate::base::yaml::Document;

/// One language and all its cases.
#[derive(Clone, Debug)]
pub struct Suite {
    pub language: Language,
    pub cases: Vec<Case>,
    /// Sources that YAML may have read otherwise than their author meant.
    pub warnings: Vec<String>,
    /// The index of each case by its id.
    ids: HashMap<String, usize>,
    digest: Digest,
}

impl Suite {
    /// A language with no cases yet.
    pub fn new(language: Language) -> Self {
        Self {
            language,
            cases: Vec::new(),
            warnings: Vec::new(),
            ids: HashMap::new(),
            digest: Digest::EMPTY,
        }
    }

    /// The language that `document` declares in the folder called `folder`.
    pub fn declared(document: &Document, folder: &str) -> Result<Self> {
        let mut suite = Self::new(Language::read(document, folder)?);
        suite.add_to_version(&document.text);
        Ok(suite)
    }

    fn add_to_version(&mut self, text: &str) {
        self.digest.add(text.as_bytes());
        self.language.info.suite_version = self.digest.to_string();
    }

    /// Adds the cases of a file. `stem` is the middle part of their ids.
    pub fn add(&mut self, document: &Document, stem: &str, is_added: bool) -> Result<()> {
        let (cases, mut warnings) =
            (case::read_cases(document, &self.language, stem), document.take_warnings());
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
                return Err(Error::at(&case.file, case.line, cause));
            }
            self.ids.insert(case.id.clone(), self.cases.len());
            self.cases.push(Case { is_added, ..case });
        }
        self.add_to_version(stem);
        self.add_to_version(&document.text);
        Ok(())
    }

    pub fn case(&self, id: &str) -> Option<&Case> {
        self.ids.get(id).map(|&index| &self.cases[index])
    }

    /// The suite of one language, with what `folders` hold for it.
    pub fn named(name: &str, folders: &[std::path::PathBuf]) -> Result<Self> {
        Ok(load(Wanted::new(&[name.to_owned()], folders))?.suites.remove(0))
    }
}
