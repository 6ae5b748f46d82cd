//! Reads the declarations in users' folders, each after the one that it extends.
//!
//! A user's declaration takes the place of a bundled language of the same name, also as the base of
//! the user's own revisions. A bundled revision always extends the bundled language.

use std::path::{Path, PathBuf};

use super::{Language, bundled};
use crate::base::error::{Error, Result};
use crate::base::wording::quote;
use crate::base::yaml::{Document, Node};

/// The most languages that may extend one another in a row.
const LONGEST_LINEAGE: usize = 32;

/// A `language.yaml` in a user's folder.
pub struct Declaration {
    folder: PathBuf,
    label: String,
    document: Document,
}

impl Declaration {
    /// Opens the file at `path`, which lies in a `folder` called `folder_name`.
    pub fn open(path: &Path, folder: PathBuf, folder_name: &str) -> Result<Self> {
        let document = Document::read(path)?;
        Ok(Self { folder, label: Language::read_label(&document, folder_name)?, document })
    }
}

/// Every language that can be named.
pub struct Catalog {
    /// The users' languages, each with its folder. A base stands before its revisions.
    own: Vec<(PathBuf, Language)>,
    /// The labels of the bundled languages, and then those of the users'.
    pub available: Vec<String>,
}

impl Catalog {
    pub fn read(declarations: &[Declaration]) -> Result<Self> {
        let mut available: Vec<String> = bundled::names().into_iter().map(String::from).collect();
        for (index, Declaration { label, document, .. }) in declarations.iter().enumerate() {
            if let Some(first) = declarations[..index].iter().find(|it| it.label == *label) {
                let cause =
                    format!("{} is declared in {} too", quote(label), first.folder.display());
                return Err(Error::in_file(document.file.as_ref(), cause));
            }
            if !available.contains(label) {
                available.push(label.clone());
            }
        }
        let mut catalog = Self { own: Vec::new(), available };
        for declaration in declarations {
            catalog.declare(declaration, declarations, &[])?;
        }
        Ok(catalog)
    }

    /// Reads `declaration`, unless that has been done. `heirs` are the languages that wait for it.
    fn declare(
        &mut self,
        declaration: &Declaration,
        all: &[Declaration],
        heirs: &[&str],
    ) -> Result<()> {
        let Declaration { folder, label, document } = declaration;
        if self.own().any(|language| language.label() == *label) {
            return Ok(());
        }
        let chain = [heirs, &[label.as_str()]].concat();
        let mut language = Language::read(document, label, |node| {
            let name = node.text()?;
            refuse_circle(node, &chain)?;
            if let Some(base) = all.iter().find(|it| it.label == name) {
                self.declare(base, all, &chain)?;
            }
            let base = self.language(name).map_err(|error| node.error(error))?;
            if base.lineage().count() >= LONGEST_LINEAGE {
                return Err(too_long(node));
            }
            Ok(base)
        })?;
        bundled::equip(&mut language);
        self.own.push((folder.clone(), language));
        Ok(())
    }

    /// The languages that users' folders declare.
    pub fn own(&self) -> impl Iterator<Item = &Language> {
        self.own.iter().map(|(_, language)| language)
    }

    /// The language whose `language.yaml` lies in `folder`.
    pub fn declared_in(&self, folder: &Path) -> Option<&Language> {
        self.own.iter().find(|(it, _)| it == folder).map(|(_, language)| language)
    }

    /// The language that `label` names for this user.
    pub fn language(&self, label: &str) -> Result<Language> {
        if let Some(language) = self.own().find(|language| language.label() == label) {
            return Ok(language.clone());
        }
        let unknown = || Error::unknown_language(label, self.available.iter().map(String::as_str));
        bundled::language(label)?.ok_or_else(unknown)
    }
}

/// Fails if the base that `node` names is in `chain`, a list in which each language extends the next.
fn refuse_circle(node: Node<'_>, chain: &[&str]) -> Result<()> {
    let name = node.text()?;
    match chain.iter().position(|&label| label == name).map(|start| &chain[start..]) {
        None if chain.len() >= LONGEST_LINEAGE => Err(too_long(node)),
        None => Ok(()),
        Some([_]) => Err(node.error(format!(
            "{} cannot extend itself; give this folder a name of its own, such as {}",
            quote(name),
            quote(format!("{}@mine", super::bare_name(name))),
        ))),
        Some(circle) => {
            let circle: Vec<_> = circle.iter().chain([&name]).map(quote).collect();
            Err(node.error(format!(
                "these languages extend each other in a circle: {}; take `extends` out of one",
                circle.join(" extends ")
            )))
        }
    }
}

fn too_long(node: Node<'_>) -> Error {
    node.error(format!(
        "more than {LONGEST_LINEAGE} languages extend one another in a row; extend an earlier one"
    ))
}
