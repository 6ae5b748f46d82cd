//! Keeps a command's outputs from replacing a file that matters.
//!
//! An output may not be an input of the same command, however either path is spelt or linked. Nor may
//! it replace a file of another sort that lexcheck reads, even one that this command does not use:
//! `report --html *.json` names a results file as the output by mistake. An output may replace a file
//! of its own sort, such as last time's results or report.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};

use serde::de::IgnoredAny;

use crate::base::error::{Error, Result};
use crate::base::files;
use crate::base::yaml::Document;
use crate::drivers::profile::Profile;
use crate::drivers::program;

/// The extensions of the scripts and source files that a lexer is likely to be made of.
#[rustfmt::skip]
const PROGRAM_EXTENSIONS: &[&str] = &[
    "bat", "c", "cc", "cjs", "class", "cmd", "cpp", "cs", "dll", "exe", "go", "h", "hs", "jar", "java",
    "js", "kt", "lua", "mjs", "ml", "php", "pl", "ps1", "py", "rb", "rs", "sh", "swift", "ts", "wasm",
    "zig",
];

/// The sorts of file that lexcheck reads or writes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sort {
    Results,
    Findings,
    /// HTML, JUnit XML, Markdown or a badge.
    Report,
    Cases,
    Declaration,
    Profile,
    KnownFailures,
    Program,
    Source,
}

impl Sort {
    fn name(self) -> &'static str {
        match self {
            Self::Results => "a run's results",
            Self::Findings => "a search's findings",
            Self::Report => "a report",
            Self::Cases => "cases",
            Self::Declaration => "a language's declaration",
            Self::Profile => "a profile",
            Self::KnownFailures => "a known-failure list",
            Self::Program => "a program",
            Self::Source => "a source to lex",
        }
    }

    /// The sort of the file at `path`, if it is one that can be recognised.
    fn of_file(path: &Path) -> Option<Self> {
        let start = files::read(path, 4096).ok().filter(|it| !it.is_empty())?;
        if start.starts_with(b"#!") || start.starts_with(b"\x7fELF") {
            return Some(Self::Program);
        }
        let markup = ["<!doctype html", "<?xml", "<svg", "## lexcheck"];
        if markup.iter().any(|it| start.to_ascii_lowercase().starts_with(it.as_bytes())) {
            return Some(Self::Report);
        }
        Self::of_json(path).or_else(|| Self::of_yaml(path)).or_else(|| Self::of_name(path))
    }

    fn of_json(path: &Path) -> Option<Self> {
        #[derive(serde::Deserialize)]
        struct Keys {
            lexer: Option<IgnoredAny>,
            cases: Option<IgnoredAny>,
            findings: Option<IgnoredAny>,
        }
        match serde_json::from_str(&files::read_results(path).ok()?).ok()? {
            Keys { findings: Some(_), .. } => Some(Self::Findings),
            Keys { cases: Some(_), lexer: Some(_), .. } => Some(Self::Results),
            _ => None,
        }
    }

    fn of_yaml(path: &Path) -> Option<Self> {
        let document = Document::read(path).ok()?;
        let entries = document.root().entries().ok()?;
        let keys: Vec<&str> = entries.iter().filter_map(|(key, _)| key.text().ok()).collect();
        let is_id = |key: &&str| key.matches('/').count() >= 2;
        let is_profile_key = |key: &&str| crate::drivers::profile::keys().contains(key);
        match () {
            // What `export` prints has `languages` too, and nothing reads it back.
            () if keys.contains(&"cases") => (!keys.contains(&"languages")).then_some(Self::Cases),
            () if keys.contains(&"spec") || keys.contains(&"extends") => Some(Self::Declaration),
            () if keys.is_empty() => None,
            () if keys.contains(&"command") || keys.iter().all(is_profile_key) => {
                Some(Self::Profile)
            }
            () => keys.iter().all(is_id).then_some(Self::KnownFailures),
        }
    }

    fn of_name(path: &Path) -> Option<Self> {
        let extension = files::resolve(path).extension()?.to_str()?.to_ascii_lowercase();
        match PROGRAM_EXTENSIONS.contains(&&*extension) {
            true => Some(Self::Program),
            false => lexcheck_lexers::Language::from_extension(&extension).map(|_| Self::Source),
        }
    }
}

/// The files and folders that a command reads, which its outputs must leave alone.
#[derive(Default)]
pub struct Protected {
    /// Each file, with words that say what it is.
    files: Vec<(PathBuf, &'static str)>,
    /// Folders of cases or of sources.
    folders: Vec<PathBuf>,
}

impl Protected {
    /// Adds files that are all `what`, such as `the results to report on`.
    pub fn files(
        mut self,
        paths: impl IntoIterator<Item: Into<PathBuf>>,
        what: &'static str,
    ) -> Self {
        self.files.extend(paths.into_iter().map(|path| (path.into(), what)));
        self
    }

    /// Adds the folders of a suite or a corpus.
    pub fn folders(mut self, paths: &[PathBuf]) -> Self {
        self.folders.extend_from_slice(paths);
        self
    }

    /// Adds all that belongs to an external lexer: its profile, what the profile names, its program,
    /// and any file among the arguments of its command.
    pub fn lexer(self, profile: Option<&Profile>) -> Self {
        let Some(profile) = profile else { return self };
        let folder = profile.folder().unwrap_or(Path::new("."));
        let words = profile.command.iter().flat_map(|word| {
            [word.as_str()].into_iter().chain(word.split_once('=').map(|(_, value)| value))
        });
        let arguments = words.map(|word| folder.join(word)).filter(|path| path.is_file());
        let program = profile.command.first().and_then(|word| program::find(profile, word));
        self.files(&profile.file, "a lexer's profile")
            .files(&profile.known_failures, "a lexer's known-failure list")
            .files(arguments.chain(program), "part of a lexer's command")
            .folders(&profile.suites)
    }

    /// Fails if writing a file of this `sort` to `path` would replace something that it must not.
    pub fn check(&self, path: &Path, sort: Sort) -> Result<()> {
        let refuse = |cause: String| {
            let advice = format!("so {} cannot be written there; choose another file", sort.name());
            Err(Error::in_file(path, format!("{cause}, {advice}")))
        };
        if let Some((_, what)) = self.files.iter().find(|(input, _)| files::is_same(input, path)) {
            return refuse(format!("it is {what}"));
        }
        if files::is_stream(path) || !path.is_file() {
            return Ok(());
        }
        match Sort::of_file(path) {
            Some(found) if found == sort => Ok(()),
            Some(found) if found != Sort::Report => refuse(format!("it holds {}", found.name())),
            _ => match self.folders.iter().find(|folder| is_read_from(folder, path)) {
                Some(folder) => refuse(format!("it is one of the files in {}", folder.display())),
                None => Ok(()),
            },
        }
    }
}

/// Whether the file at `path` is one of those below `folder`. An empty file has nothing to lose,
/// unless it is YAML, which a suite loads whatever it holds.
fn is_read_from(folder: &Path, path: &Path) -> bool {
    let is_yaml =
        path.extension().and_then(OsStr::to_str).is_some_and(|it| ["yaml", "yml"].contains(&it));
    let has_content = path.metadata().is_ok_and(|found| found.len() > 0);
    (is_yaml || has_content)
        && files::walk(folder).unwrap_or_default().iter().any(|file| files::is_same(file, path))
}
