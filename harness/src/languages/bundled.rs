//! The languages that ship with lexcheck.
//!
//! This is the one place that ties a bundled language's name to its files, its reference lexer and
//! its generator. Everything else asks a [`Language`] for what it owns.

use std::sync::Arc;

use lexcheck_conformance::{FILES, File};

use super::load::stem_of;
use super::reference::Reference;
use super::{Language, Suite, Wanted};
use crate::base::digest::Digest;
use crate::base::error::{Error, Result};
use crate::base::yaml::Document;

pub fn names() -> Vec<&'static str> {
    let mut names: Vec<_> = FILES.iter().map(|file| file.language).collect();
    names.dedup();
    names
}

/// The reference lexer of the language that a user named, for commands that need no declarations.
pub fn reference(name: &str) -> Result<Reference> {
    let names = lexcheck_lexers::Language::ALL.iter().map(|language| language.name());
    let found = lexcheck_lexers::Language::from_name(name);
    found.map(Reference).ok_or_else(|| Error::unknown_language(name, names))
}

/// Gives `language` the reference lexer and the generator that ship under its name, if any do.
pub fn equip(language: &mut Language) {
    if let Ok(reference) = reference(&language.label()) {
        language.oracle = Some(Arc::new(reference));
        language.generator = Some(Arc::new(reference));
    }
}

/// Takes the reference lexer and the generator away from a user's own language that only shares a
/// bundled one's name. A copy of the bundled declaration, which cites the same spec, keeps them.
///
/// Checking written cases against such a lexer is safe, since they fail if it is another language's.
/// Believing it as an oracle is not.
pub fn disown_unless_copy(language: &mut Language) -> Result<()> {
    let declaration_only = Wanted::new(&[], &[]).declarations_only();
    let Some(Suite { language: bundled, .. }) = suite(&language.label(), declaration_only)? else {
        return Ok(());
    };
    let has_its_kinds = bundled.kinds().all(|kind| language.has_kind(kind));
    if !(has_its_kinds && language.info.spec.title == bundled.info.spec.title) {
        (language.oracle, language.generator) = (None, None);
    }
    Ok(())
}

/// The bundled suite called `name`, if there is one.
pub fn suite(name: &str, wanted: Wanted<'_>) -> Result<Option<Suite>> {
    let files = FILES.iter().filter(|file| file.language == name);
    let parse =
        |file: &File| Document::parse(&format!("conformance/{name}/{}", file.name), file.bytes);
    let (declarations, cases): (Vec<_>, Vec<_>) = files.partition(|it| it.name == "language.yaml");
    let Some(declaration) = declarations.first() else { return Ok(None) };
    let mut suite = Suite::declared(&parse(declaration)?, name)?;
    equip(&mut suite.language);
    for file in cases {
        let stem = stem_of(file.name).unwrap_or(file.name);
        if wanted.needs_file(&suite.language, stem) {
            suite.add(&parse(file)?, stem, false)?;
        }
    }
    suite.cases.iter_mut().for_each(|case| case.is_bundled = true);
    Ok(Some(suite))
}

/// A digest of the whole bundled suite, whatever line endings it was checked out with.
pub fn version() -> String {
    let mut digest = Digest::EMPTY;
    for file in FILES {
        digest.add(file.name.as_bytes());
        digest.add(String::from_utf8_lossy(file.bytes).replace("\r\n", "\n").as_bytes());
    }
    digest.to_string()
}
