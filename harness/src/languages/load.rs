//! Finds the files of each language, in the bundled suite and in users' folders.
//!
//! A `language.yaml` in a user's folder declares a language, and takes the place of a bundled language
//! of the same name. Every other YAML file there is given to one language, or passed over if it is a
//! profile or a known-failure list. A case file that belongs to no language is an error, so that no
//! case is dropped unseen.

use std::path::{Path, PathBuf};

use super::catalog::{Catalog, Declaration};
use super::suite::{CaseFile, Origin, stem_of};
use super::{Language, Suite, bare_name, bundled};
use crate::base::error::{Error, Result};
use crate::base::files;
use crate::base::wording::unknown;
use crate::base::yaml::Document;

/// What to load.
#[derive(Clone, Copy)]
pub struct Wanted<'a> {
    /// The languages. If none is named, those that `folders` declare or add cases to are loaded,
    /// and if there are no folders either, the bundled ones that `revisions` selects.
    pub names: &'a [String],
    pub folders: &'a [PathBuf],
    /// The id of the only case that will run. Files and languages that cannot hold it are left out.
    pub only_case: Option<&'a str>,
    pub revisions: Revisions<'a>,
}

/// Which of the bundled revisions are loaded beside the bare names when no language is named.
#[derive(Clone, Copy)]
pub enum Revisions<'a> {
    None,
    /// The one with this label, if there is one.
    Only(&'a str),
    All,
}

impl Revisions<'_> {
    fn include(self, label: &str) -> bool {
        match self {
            Self::None => false,
            Self::Only(only) => label == only,
            Self::All => true,
        }
    }
}

impl<'a> Wanted<'a> {
    pub fn new(names: &'a [String], folders: &'a [PathBuf]) -> Self {
        Self { names, folders, only_case: None, revisions: Revisions::None }
    }

    /// The same languages, without any of their cases.
    pub fn declarations_only(self) -> Self {
        // No case has the empty id.
        Self { only_case: Some(""), ..self }
    }

    /// Whether the case file `stem` of `language` must be read.
    fn needs_file(self, language: &Language, stem: &str) -> bool {
        self.only_case.is_none_or(|id| id.starts_with(&language.case_id(stem, "")))
    }
}

/// The suites that were asked for.
pub struct Loaded {
    pub suites: Vec<Suite>,
    /// The name of every language that could have been asked for.
    pub available: Vec<String>,
    /// The users' folders that were read.
    pub folders: Vec<PathBuf>,
}

/// A YAML file in a user's folder.
struct YamlFile {
    path: PathBuf,
    /// The folders from the one that was given (itself included) down to the file.
    folders: Vec<(PathBuf, String)>,
    stem: String,
}

impl YamlFile {
    fn below(root: &Path) -> Result<Vec<Self>> {
        let name_of = |folder: &Path| {
            let named =
                if folder.file_name().is_some() { None } else { folder.canonicalize().ok() };
            named
                .as_deref()
                .unwrap_or(folder)
                .file_name()
                .unwrap_or_default()
                .to_string_lossy()
                .into()
        };
        let found = files::walk(root)?.into_iter().filter_map(|path| {
            let stem = stem_of(&path.file_name()?.to_string_lossy())?.to_owned();
            let depth = path.strip_prefix(root).ok()?.components().count();
            let folders = path.ancestors().skip(1).take(depth);
            let mut folders: Vec<_> = folders.map(|it| (it.to_owned(), name_of(it))).collect();
            folders.reverse();
            Some(Self { path, folders, stem })
        });
        Ok(found.collect())
    }

    /// The middle part of its cases' ids: its path below the folder at `depth`.
    fn stem_below(&self, depth: usize) -> String {
        let folders = self.folders[depth + 1..].iter().map(|(_, name)| name.as_str());
        folders.chain([self.stem.as_str()]).collect::<Vec<_>>().join("/")
    }
}

/// The languages that can be named with these `folders`, and the other YAML files in them.
fn survey(folders: &[PathBuf]) -> Result<(Catalog, Vec<YamlFile>)> {
    let mut found = Vec::new();
    for folder in folders {
        found.extend(YamlFile::below(folder)?);
    }
    let mut seen = std::collections::HashSet::new();
    found
        .retain(|file| seen.insert(file.path.canonicalize().unwrap_or_else(|_| file.path.clone())));
    let (declarations, others): (Vec<_>, Vec<_>) =
        found.into_iter().partition(|file| file.stem == "language");

    let declarations = declarations.into_iter().map(|mut file| {
        let (folder, name) = file.folders.pop().unwrap_or_default();
        Declaration::open(&file.path, folder, &name)
    });
    Ok((Catalog::read(&declarations.collect::<Result<Vec<_>>>()?)?, others))
}

/// The labels of the other revisions of `language`: every language that goes back to the same one.
pub fn relatives(language: &Language, folders: &[PathBuf]) -> Result<Vec<String>> {
    let family = |language: &Language| {
        language.lineage().last().map(|it| (bare_name(&it.label()).to_owned(), it.is_bundled))
    };
    let (catalog, _) = survey(folders)?;
    let mut labels = Vec::new();
    for label in catalog.available.iter().filter(|it| **it != language.label()) {
        if family(&catalog.language(label)?) == family(language) {
            labels.push(label.clone());
        }
    }
    Ok(labels)
}

pub fn load(wanted: Wanted<'_>) -> Result<Loaded> {
    let Wanted { names, folders, only_case, revisions } = wanted;
    let (catalog, others) = survey(folders)?;
    let mut placed = Vec::new();
    for file in &others {
        placed.extend(place(file, &catalog, names)?);
    }

    let own = catalog.own().map(|language| language.label().into_owned());
    let in_folders: Vec<_> = own.chain(placed.iter().map(|file| file.language.clone())).collect();
    if let (Some(folder), true) = (folders.first(), in_folders.is_empty()) {
        return Err(Error::in_file(folder, "it holds no language.yaml and no case files"));
    }
    let mut chosen: Vec<String> = match (names, folders) {
        ([], []) => {
            let is_wanted =
                |label: &&String| bare_name(label) == *label || revisions.include(label);
            catalog.available.iter().filter(is_wanted).cloned().collect()
        }
        ([], _) => in_folders,
        _ => names.to_vec(),
    };
    let mut seen = std::collections::HashSet::new();
    chosen.retain(|name| seen.insert(name.clone()));
    if let Some(owner) =
        chosen.iter().find(|name| only_case.map(Language::label_in_id) == Some(name))
    {
        chosen = vec![owner.clone()];
    }

    let suites = chosen.iter().map(|name| gather(catalog.language(name)?, &placed, wanted));
    let suites = suites.collect::<Result<_>>()?;
    Ok(Loaded { suites, available: catalog.available, folders: folders.to_vec() })
}

impl Suite {
    /// The suite of one language, with what `folders` hold for it.
    pub fn named(name: &str, folders: &[PathBuf]) -> Result<Self> {
        Ok(load(Wanted::new(&[name.to_owned()], folders))?.suites.remove(0))
    }

    /// The language that `document` declares in the folder called `folder`, with no cases yet.
    #[cfg(any(test, feature = "own-fuzz-targets"))]
    pub fn declared(document: &Document, folder: &str) -> Result<Self> {
        Language::read(document, folder, bundled::base).map(Self::new)
    }
}

/// Gives `language` the cases that it inherits, and then its own.
fn gather(language: Language, placed: &[CaseFile], wanted: Wanted<'_>) -> Result<Suite> {
    let mut suite = Suite::new(language.clone());
    let lineage: Vec<_> = language.lineage().collect();
    let is_needed = |stem: &str| wanted.needs_file(&language, stem);
    for (depth, owner) in lineage.iter().enumerate().rev() {
        let label = owner.label();
        let shipped =
            if owner.is_bundled { bundled::case_files(&label, is_needed)? } else { Vec::new() };
        // A bundled revision inherits none of a user's cases, since it could not supersede them.
        let takes_users = depth == 0 || !lineage[depth - 1].is_bundled;
        let users =
            placed.iter().filter(|it| takes_users && it.language == label && is_needed(&it.stem));
        for file in shipped.iter().chain(users) {
            suite.add_from(depth, &file.document, &file.stem, file.origin)?;
        }
    }
    if wanted.only_case.is_none() {
        suite.check_superseded()?;
    }
    Ok(suite)
}

/// Works out whose cases a file holds. The first of these that applies decides:
///
/// 1. the language that is declared in the nearest folder above the file;
/// 2. the language that a folder above it is named after;
/// 3. the file's own `language` key;
/// 4. the only language that was asked for.
///
/// A profile or another YAML file that only lies beside a suite gives `None`.
fn place(file: &YamlFile, catalog: &Catalog, names: &[String]) -> Result<Option<CaseFile>> {
    let available = &catalog.available;
    let document = Document::read(&file.path)?;
    let root = document.root();
    let entries = if root.is_map() { root.entries()? } else { Vec::new() };
    let value = |key| entries.iter().find(|(it, _)| it.text().ok() == Some(key)).map(|it| it.1);
    let is_id = |key: &str| key.contains('/');
    let is_known_list = entries.iter().all(|(key, _)| key.text().is_ok_and(is_id))
        && (root.is_map() || root.text().is_ok_and(str::is_empty));
    if value("cases").is_none() && (value("command").is_some() || is_known_list) {
        return Ok(None);
    }
    let mut depths = file.folders.iter().enumerate().rev();
    let by_declaration = depths.clone().find_map(|(depth, (folder, _))| {
        catalog.declared_in(folder).map(|language| (depth, language.info.name.as_str()))
    });
    let by_folder = depths.find(|(_, (_, name))| available.contains(name));
    let by_folder = by_folder.map(|(depth, (_, name))| (depth, name.as_str()));
    let (depth, language) = match (by_declaration.or(by_folder), value("language"), names) {
        (Some(place), _, _) => place,
        (None, _, _) if value("cases").is_none() => return Ok(None),
        (None, Some(node), _) => {
            node.cite("language", || available.iter().map(String::as_str))?;
            (0, node.text()?)
        }
        (None, None, [only]) => (0, only.as_str()),
        (None, None, _) => {
            let folder = file.folders.last().map_or("", |(_, name)| name);
            let folder = unknown("language", folder, available.iter().map(String::as_str));
            let advice = "put it in a folder named after its language or beside a language.yaml";
            return Err(root.error(format!("whose cases are these? Please {advice} ({folder})")));
        }
    };
    let (language, stem) = (language.to_owned(), file.stem_below(depth));
    let origin = if by_declaration.is_some() { Origin::Own } else { Origin::Added };
    Ok(Some(CaseFile { document, language, stem, origin }))
}
