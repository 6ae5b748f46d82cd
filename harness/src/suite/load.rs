//! Finding the files of each language, in the bundled suite and in users' folders.

use std::path::{Path, PathBuf};

use lexcheck_conformance::FILES;

use super::Suite;
use crate::error::{Error, Result, quote, unknown};
use crate::files;
use crate::yaml::Document;

/// The suites that were asked for.
pub struct Loaded {
    pub suites: Vec<Suite>,
    /// The name of every language that could have been asked for.
    pub available: Vec<String>,
}

fn bundled_names() -> Vec<&'static str> {
    let mut names: Vec<_> = FILES.iter().map(|file| file.language).collect();
    names.dedup();
    names
}

fn stem_of(name: &str) -> Option<&str> {
    let (stem, extension) = name.rsplit_once('.')?;
    ["yaml", "yml"].contains(&extension.to_ascii_lowercase().as_str()).then_some(stem)
}

fn bundled(name: &str) -> Result<Option<Suite>> {
    let files = FILES.iter().filter(|file| file.language == name);
    let parse = |file: &lexcheck_conformance::File| {
        Document::parse(&format!("conformance/{name}/{}", file.name), file.bytes)
    };
    let (declarations, cases): (Vec<_>, Vec<_>) = files.partition(|it| it.name == "language.yaml");
    let Some(declaration) = declarations.first() else { return Ok(None) };
    let mut suite = Suite::declared(&parse(declaration)?, name)?;
    for file in cases {
        suite.add(&parse(file)?, stem_of(file.name).unwrap_or(file.name), false)?;
    }
    Ok(Some(suite))
}

/// A YAML file in a user's folder.
struct Found {
    path: PathBuf,
    /// The folders from the one that was given (itself included) down to the file.
    folders: Vec<(PathBuf, String)>,
    stem: String,
}

impl Found {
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
struct Placed {
    document: Document,
    language: String,
    stem: String,
    is_added: bool,
}

/// Loads the languages in `names`. With none named: those that `folders` declare or add cases to,
/// and with no folders either, all the bundled ones.
///
/// A declaration in a folder takes the place of a bundled language of the same name.
pub fn load(names: &[String], folders: &[PathBuf]) -> Result<Loaded> {
    let mut found = Vec::new();
    for folder in folders {
        found.extend(Found::below(folder)?);
    }
    let mut seen = std::collections::HashSet::new();
    found
        .retain(|file| seen.insert(file.path.canonicalize().unwrap_or_else(|_| file.path.clone())));
    let (declarations, others): (Vec<_>, Vec<_>) =
        found.into_iter().partition(|file| file.stem == "language");

    let mut declared: Vec<(PathBuf, Suite)> = Vec::new();
    for mut file in declarations {
        let (folder, name) = file.folders.pop().unwrap_or_default();
        let suite = Suite::declared(&Document::read(&file.path)?, &name)?;
        if let Some((first, _)) = declared.iter().find(|(_, it)| it.name() == suite.name()) {
            let cause = format!("{} is declared in {} too", quote(suite.name()), first.display());
            return Err(Error::in_file(&file.path, cause));
        }
        declared.push((folder, suite));
    }
    let mut available: Vec<String> = bundled_names().into_iter().map(String::from).collect();
    available.extend(declared.iter().map(|(_, suite)| suite.name().to_owned()));

    let mut placed = Vec::new();
    for file in &others {
        placed.extend(place(file, &declared, &available, names)?);
    }

    let mut wanted: Vec<String> = match (names, folders) {
        ([], []) => available.clone(),
        ([], _) => {
            let own = declared.iter().map(|(_, suite)| suite.name().to_owned());
            own.chain(placed.iter().map(|file| file.language.clone())).collect()
        }
        _ => names.to_vec(),
    };
    if let (Some(folder), true) = (folders.first(), declared.is_empty() && placed.is_empty()) {
        return Err(Error::in_file(folder, "it holds no language.yaml and no case files"));
    }
    let mut seen = std::collections::HashSet::new();
    wanted.retain(|name| seen.insert(name.clone()));

    let mut suites = Vec::new();
    for name in &wanted {
        let mut suite = match declared.iter().position(|(_, suite)| suite.name() == name) {
            Some(index) => declared.swap_remove(index).1,
            None => bundled(name)?.ok_or_else(|| {
                Error(unknown("language", name, available.iter().map(String::as_str)))
            })?,
        };
        for file in placed.iter().filter(|file| file.language == *name) {
            suite.add(&file.document, &file.stem, file.is_added)?;
        }
        suites.push(suite);
    }
    Ok(Loaded { suites, available })
}

/// Works out whose cases a file holds: the language declared in the nearest folder above it, or
/// the one that it names, or that a folder above it is named after, or the only one asked for.
/// Profiles and other YAML files beside a suite give `None`.
fn place(
    file: &Found,
    declared: &[(PathBuf, Suite)],
    available: &[String],
    names: &[String],
) -> Result<Option<Placed>> {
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
        declared.iter().find(|(it, _)| it == folder).map(|(_, suite)| (depth, suite.name()))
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
    Ok(Some(Placed { document, language, stem, is_added: by_declaration.is_none() }))
}
