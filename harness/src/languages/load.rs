//! Finds the files of each language, in the bundled suite and in users' folders.
//!
//! A `language.yaml` in a user's folder declares a language, and takes the place of a bundled language
//! of the same name. Every other YAML file there is given to one language, or passed over if it is a
//! profile or a known-failure list. A case file that belongs to no language is an error, so that no
//! case is dropped unseen.

use std::path::{Path, PathBuf};

use super::{Language, Suite, bundled};
use crate::base::error::{Error, Result};
use crate::base::files;
use crate::base::wording::{quote, unknown};
use crate::base::yaml::Document;

/// What to load.
#[derive(Clone, Copy)]
pub struct Wanted<'a> {
    /// The languages. If none is named, those that `folders` declare or add cases to are loaded,
    /// and if there are no folders either, all the bundled ones.
    pub names: &'a [String],
    pub folders: &'a [PathBuf],
    /// The id of the only case that will run. Files and languages that cannot hold it are left out.
    pub only_case: Option<&'a str>,
}

impl<'a> Wanted<'a> {
    pub fn new(names: &'a [String], folders: &'a [PathBuf]) -> Self {
        Self { names, folders, only_case: None }
    }

    /// The same languages, without any of their cases.
    pub fn declarations_only(self) -> Self {
        // No case has the empty id.
        Self { only_case: Some(""), ..self }
    }

    /// Whether the case file `stem` of `language` must be read.
    pub fn needs_file(self, language: &Language, stem: &str) -> bool {
        self.only_case.is_none_or(|id| id.starts_with(&language.case_id(stem, "")))
    }
}

/// The suites that were asked for.
pub struct Loaded {
    pub suites: Vec<Suite>,
    /// The name of every language that could have been asked for.
    pub available: Vec<String>,
}

/// The name of a YAML file without its extension; `None` for any other file.
pub fn stem_of(name: &str) -> Option<&str> {
    let (stem, extension) = name.rsplit_once('.')?;
    ["yaml", "yml"].contains(&extension.to_ascii_lowercase().as_str()).then_some(stem)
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

/// A case file that has been given to a language.
struct CaseFile {
    document: Document,
    language: String,
    stem: String,
    is_added: bool,
}

pub fn load(wanted: Wanted<'_>) -> Result<Loaded> {
    let Wanted { names, folders, only_case } = wanted;
    let mut found = Vec::new();
    for folder in folders {
        found.extend(YamlFile::below(folder)?);
    }
    let mut seen = std::collections::HashSet::new();
    found
        .retain(|file| seen.insert(file.path.canonicalize().unwrap_or_else(|_| file.path.clone())));
    let (declarations, others): (Vec<_>, Vec<_>) =
        found.into_iter().partition(|file| file.stem == "language");

    let mut declared: Vec<(PathBuf, Suite)> = Vec::new();
    for mut file in declarations {
        let (folder, name) = file.folders.pop().unwrap_or_default();
        let mut suite = Suite::declared(&Document::read(&file.path)?, &name)?;
        bundled::equip(&mut suite.language);
        if let Some((first, _)) =
            declared.iter().find(|(_, it)| it.language.label() == suite.language.label())
        {
            let cause = format!(
                "{} is declared in {} too",
                quote(suite.language.label().into_owned()),
                first.display()
            );
            return Err(Error::in_file(&file.path, cause));
        }
        declared.push((folder, suite));
    }
    let mut available: Vec<String> = bundled::names().into_iter().map(String::from).collect();
    available.extend(declared.iter().map(|(_, suite)| suite.language.label().into_owned()));

    let mut placed = Vec::new();
    for file in &others {
        placed.extend(place(file, &declared, &available, names)?);
    }

    let mut chosen: Vec<String> = match (names, folders) {
        ([], []) => available.clone(),
        ([], _) => {
            let own = declared.iter().map(|(_, suite)| suite.language.label().into_owned());
            own.chain(placed.iter().map(|file| file.language.clone())).collect()
        }
        _ => names.to_vec(),
    };
    if let (Some(folder), true) = (folders.first(), declared.is_empty() && placed.is_empty()) {
        return Err(Error::in_file(folder, "it holds no language.yaml and no case files"));
    }
    let mut seen = std::collections::HashSet::new();
    chosen.retain(|name| seen.insert(name.clone()));
    if let Some(owner) =
        chosen.iter().find(|name| only_case.map(Language::label_in_id) == Some(name))
    {
        chosen = vec![owner.clone()];
    }

    let mut suites = Vec::new();
    for name in &chosen {
        let mut suite = match declared.iter().position(|(_, suite)| suite.language.label() == *name)
        {
            Some(index) => declared.swap_remove(index).1,
            None => bundled::suite(name, wanted)?.ok_or_else(|| {
                Error::unknown_language(name, available.iter().map(String::as_str))
            })?,
        };
        for file in placed.iter().filter(|file| file.language == *name) {
            if wanted.needs_file(&suite.language, &file.stem) {
                suite.add(&file.document, &file.stem, file.is_added)?;
            }
        }
        suites.push(suite);
    }
    Ok(Loaded { suites, available })
}

/// Works out whose cases a file holds. The first of these that applies decides:
///
/// 1. the language that is declared in the nearest folder above the file;
/// 2. the language that a folder above it is named after;
/// 3. the file's own `language` key;
/// 4. the only language that was asked for.
///
/// A profile or another YAML file that only lies beside a suite gives `None`.
fn place(
    file: &YamlFile,
    declared: &[(PathBuf, Suite)],
    available: &[String],
    names: &[String],
) -> Result<Option<CaseFile>> {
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
        declared
            .iter()
            .find(|(it, _)| it == folder)
            .map(|(_, suite)| (depth, suite.language.info.name.as_str()))
    });
    let by_folder = depths.find(|(_, (_, name))| available.contains(name));
    let by_folder = by_folder.map(|(depth, (_, name))| (depth, name.as_str()));
    let (depth, language) = match (by_declaration.or(by_folder), value("language"), names) {
        (Some(place), _, _) => place,
        (None, _, _) if value("cases").is_none() => return Ok(None),
        (None, Some(node), _) => {
            super::language::cite(node, "language", || available.iter().map(String::as_str))?;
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
    Ok(Some(CaseFile { document, language, stem, is_added: by_declaration.is_none() }))
}
