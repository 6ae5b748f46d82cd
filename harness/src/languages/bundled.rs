//! The languages that ship with lexcheck.
//!
//! This is the one place that ties a bundled language's name to its files, its reference lexer and
//! its generator. Everything else asks a [`Language`] for what it owns.

use std::sync::Arc;

use lexcheck_conformance::{FILES, File};

use super::language::{Language, bare_name, is_valid_label};
use super::reference::Reference;
use super::suite::{CaseFile, Origin, stem_of};
use crate::base::digest::Digest;
use crate::base::error::{Error, Result};
use crate::base::yaml::{Document, Node};

pub fn names() -> Vec<&'static str> {
    let mut names: Vec<_> = FILES.iter().map(|file| file.language).collect();
    names.dedup();
    names
}

/// Whether a lexer may be tested on a language called `label` that nothing declares. An unknown
/// revision of a bundled language is more likely a misspelling, and so is refused.
pub fn may_be_undeclared(label: &str) -> bool {
    let name = bare_name(label);
    is_valid_label(label) && (name == label || !names().contains(&name))
}

/// The reference lexer of the language that a user named, for commands that need no declarations.
pub fn reference(name: &str) -> Result<Reference> {
    let names = lexcheck_lexers::Language::with_revisions().map(|language| language.name());
    let found = lexcheck_lexers::Language::from_name(name);
    found.map(Reference).ok_or_else(|| Error::unknown_language(name, names))
}

/// Gives `language` the reference lexer and the generator that ship under its name, if any do and
/// if it has no grammar.
pub fn equip(language: &mut Language) {
    if let (Ok(reference), None) = (reference(&language.label()), &language.grammar) {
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
    if language.grammar.is_some() {
        return Ok(());
    }
    let Some(bundled) = self::language(&language.label())? else { return Ok(()) };
    let has_its_kinds = bundled.kinds().all(|kind| language.has_kind(kind));
    if !(has_its_kinds && language.info.spec.title == bundled.info.spec.title) {
        (language.oracle, language.generator) = (None, None);
    }
    Ok(())
}

fn parse(file: &File) -> Result<Document> {
    Document::parse(&format!("conformance/{}/{}", file.language, file.name), file.bytes)
}

/// The bundled language called `label`, if there is one.
pub fn language(label: &str) -> Result<Option<Language>> {
    let declaration = FILES.iter().find(|it| it.language == label && it.name == "language.yaml");
    let Some(declaration) = declaration else { return Ok(None) };
    let mut language = Language::read(&parse(declaration)?, label, base)?;
    language.is_bundled = true;
    equip(&mut language);
    Ok(Some(language))
}

/// The bundled language that the value of an `extends` names.
pub fn base(node: Node<'_>) -> Result<Language> {
    let label = node.text()?;
    language(label)?.ok_or_else(|| node.error(Error::unknown_language(label, names())))
}

/// Those case files in the folder of the bundled language `label` whose stem `is_needed`.
pub fn case_files(label: &str, is_needed: impl Fn(&str) -> bool) -> Result<Vec<CaseFile>> {
    let files = FILES.iter().filter(|it| it.language == label && it.name != "language.yaml");
    let named = files.map(|file| (file, stem_of(file.name).unwrap_or(file.name)));
    let read = named.filter(|(_, stem)| is_needed(stem)).map(|(file, stem)| {
        let (language, stem) = (label.to_owned(), stem.to_owned());
        Ok(CaseFile { document: parse(file)?, language, stem, origin: Origin::Bundled })
    });
    read.collect()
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
