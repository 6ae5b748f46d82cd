//! Reads profiles, which say how to start an external lexer and how to read its replies.
//!
//! Paths in a profile are relative to its file, and its command runs in that folder. A mistake in a
//! profile is an error that names its line, before any lexer starts.

pub mod dump;
mod habits;
mod names;

use std::path::{Path, PathBuf};
use std::time::Duration;

use dump::Dump;
pub use habits::{DropInserted, Habits};
use names::flow_list;

use crate::base::error::{Error, Result};
use crate::base::files;
use crate::base::wording::{quote, shorten};
use crate::base::yaml::{Document, Node, word};
use crate::model::counting::Question;

#[rustfmt::skip]
const KEYS: &[&str] = &[
    "format", "name", "version", "command", "env", "languages", "suite", "mode", "timeout",
    "startup_timeout", "max_restarts", "bytes", "rejects", "dump", "known_failures",
    "infer", "raw_values", "cooked_texts",
    "kinds", "codes", "drop", "drop_both", "drop_inserted", "error_kinds", "require",
];

/// All the keys of a profile.
pub fn keys() -> Vec<&'static str> {
    [KEYS, &Question::all_keys()].concat()
}

/// How sources reach a lexer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    /// One process, a JSON line each way for each source
    Stream,
    /// A process for each source
    Once,
}

impl Mode {
    pub const NAMES: &[(&str, Self)] = &[("stream", Self::Stream), ("once", Self::Once)];
}

/// The description of an external lexer. A command given after `--` becomes a profile too, whose
/// habits are all to be inferred.
#[derive(Clone, Debug)]
pub struct Profile {
    /// The file that it was read from; `None` for the command line.
    pub file: Option<PathBuf>,
    pub name: String,
    pub version: Option<String>,
    pub command: Vec<String>,
    pub env: Vec<(String, String)>,
    pub languages: Vec<String>,
    pub suites: Vec<PathBuf>,
    /// The mode that was asked for. If there is none, [`Self::mode`] chooses one.
    pub mode: Option<Mode>,
    pub timeout: Duration,
    pub startup_timeout: Duration,
    pub max_restarts: usize,
    pub takes_bytes: Option<bool>,
    /// The exit codes that mean "rejected".
    pub rejects: Vec<i32>,
    pub dump: Option<Dump>,
    pub known_failures: Option<PathBuf>,
    pub habits: Habits,
}

/// Reads a time in seconds.
pub fn parse_seconds(text: &str) -> Result<Duration, String> {
    let seconds = text.parse().ok().filter(|seconds| (0.001..=1e6).contains(seconds));
    let cause = || format!("expected seconds from 0.001 to 1000000, found {}", quote(text));
    seconds.map(Duration::from_secs_f64).ok_or_else(cause)
}

impl Profile {
    /// The lexer that `command` starts, with every default.
    pub fn of_command(command: Vec<String>) -> Self {
        let words = command.iter().take(3).map(|word| {
            let last = word.rsplit(['/', '\\']).next().unwrap_or(word);
            shorten(last.as_bytes(), 30)
        });
        Self {
            file: None,
            name: words.collect::<Vec<_>>().join(" "),
            version: None,
            command,
            env: Vec::new(),
            languages: Vec::new(),
            suites: Vec::new(),
            mode: None,
            timeout: Duration::from_secs(5),
            startup_timeout: Duration::from_secs(10),
            max_restarts: 1000,
            takes_bytes: None,
            rejects: Vec::new(),
            dump: None,
            known_failures: None,
            habits: Habits::unknown(),
        }
    }

    /// Reads the profile of an external lexer, which must give a command.
    pub fn read(path: &Path) -> Result<Self> {
        let document = Document::read(path)?;
        let profile = Self::parse(&document, path)?;
        document.root().fields(&keys())?.require("command").map(|_| profile)
    }

    /// Reads the profile in `document`, whose paths are relative to the file at `path`.
    pub fn parse(document: &Document, path: &Path) -> Result<Self> {
        let fields = document.root().versioned_fields(&keys())?;
        if let Some(command) = fields.get("command")
            && (command.is_text() || command.list()?.is_empty())
        {
            let cause = "`command` is a list of arguments, such as [python3, adapter.py]";
            return Err(command.error(format!("{cause}; no shell reads it")));
        }
        let defaults = Self::of_command(fields.each("command", Node::string)?);
        let beside = |node: Node<'_>| {
            let folder = path.parent().unwrap_or(Path::new(""));
            Ok(folder.join(node.text()?).components().collect::<PathBuf>())
        };
        let seconds =
            |node: Node<'_>| parse_seconds(node.text()?).map_err(|cause| node.error(cause));
        let variable = |(name, value): (Node<'_>, Node<'_>)| Ok((name.string()?, value.string()?));
        let exit_code = |node: Node<'_>| {
            let code = i32::try_from(node.number()?).ok().filter(|&code| code != 0);
            code.ok_or_else(|| node.error("expected an exit code other than 0"))
        };

        let profile = Self {
            file: Some(path.to_owned()),
            name: fields
                .optional("name", Node::string)?
                .filter(|it| !it.is_empty())
                .unwrap_or(defaults.name),
            version: fields.optional("version", Node::string)?,
            command: defaults.command,
            env: fields
                .or_default("env", |it| it.entries()?.into_iter().map(variable).collect())?,
            languages: fields.one_or_more("languages", Node::string)?,
            suites: fields.one_or_more("suite", beside)?,
            mode: fields.optional("mode", |it| it.choice("mode", Mode::NAMES))?,
            timeout: fields.optional("timeout", seconds)?.unwrap_or(defaults.timeout),
            startup_timeout: (fields.optional("startup_timeout", seconds)?)
                .unwrap_or(defaults.startup_timeout),
            max_restarts: (fields.optional("max_restarts", Node::number)?)
                .unwrap_or(defaults.max_restarts),
            takes_bytes: fields.optional("bytes", Node::flag)?,
            rejects: fields.one_or_more("rejects", exit_code)?,
            dump: fields.optional("dump", Dump::read)?,
            known_failures: fields.optional("known_failures", beside)?,
            habits: Habits::read(&fields)?,
        };
        profile
            .check_mode()
            .map_err(|cause| fields.get("mode").unwrap_or(document.root()).error(cause))?;
        Ok(profile)
    }

    /// The lines of a profile that start the same lexer, if it is saved in the folder that this one runs in.
    pub fn lines(&self) -> Vec<String> {
        let usual = Self::of_command(self.command.clone());
        let path = |it: &PathBuf| {
            let folder = self.file.as_deref().and_then(Path::parent).unwrap_or(Path::new(""));
            let own = it.strip_prefix(folder).unwrap_or(it);
            if own.as_os_str().is_empty() {
                ".".to_owned()
            } else {
                own.to_string_lossy().into_owned()
            }
        };
        let list = |items: Vec<String>| items.first().map(|_| flow_list(&items));
        let unless = |is_usual: bool, value: String| if is_usual { None } else { Some(value) };
        let seconds = |time: Duration, usual| unless(time == usual, time.as_secs_f64().to_string());
        let variables = Vec::from_iter(
            self.env.iter().map(|(name, value)| format!("{}: {}", word(name), word(value))),
        );
        let mode = Mode::NAMES.iter().find(|it| Some(it.1) == self.mode);
        let keys = [
            ("name", unless(self.name == usual.name, word(&self.name))),
            ("version", self.version.as_deref().map(word)),
            ("command", list(self.command.clone())),
            ("env", unless(variables.is_empty(), format!("{{{}}}", variables.join(", ")))),
            ("languages", list(self.languages.clone())),
            ("suite", list(self.suites.iter().map(path).collect())),
            ("mode", mode.map(|it| it.0.to_owned())),
            ("timeout", seconds(self.timeout, usual.timeout)),
            ("startup_timeout", seconds(self.startup_timeout, usual.startup_timeout)),
            (
                "max_restarts",
                unless(self.max_restarts == usual.max_restarts, self.max_restarts.to_string()),
            ),
            ("bytes", self.takes_bytes.map(|it| it.to_string())),
            ("rejects", unless(self.rejects.is_empty(), format!("{:?}", self.rejects))),
            ("dump", self.dump.as_ref().map(Dump::yaml)),
            ("known_failures", self.known_failures.as_ref().map(|it| word(&path(it)))),
        ];
        keys.into_iter().filter_map(|(key, value)| Some(format!("{key}: {}", value?))).collect()
    }

    /// Whether the source goes to the lexer as a file.
    pub(super) fn wants_file(&self) -> bool {
        self.command.iter().any(|word| word.contains("{file}"))
    }

    /// The name of a feature in this profile that works only in the mode `once`, if there is one.
    fn needs_once(&self) -> Option<&'static str> {
        let uses = [
            (self.wants_file(), "`{file}`"),
            (self.dump.is_some(), "`dump`"),
            (!self.rejects.is_empty(), "`rejects`"),
        ];
        uses.into_iter().find(|&(used, _)| used).map(|(_, name)| name)
    }

    pub fn mode(&self) -> Mode {
        self.mode.unwrap_or(if self.needs_once().is_some() { Mode::Once } else { Mode::Stream })
    }

    pub fn check_mode(&self) -> Result<(), String> {
        match (self.mode(), self.needs_once()) {
            (Mode::Stream, Some(feature)) => Err(format!("{feature} needs the mode `once`")),
            _ => Ok(()),
        }
    }

    pub fn takes_bytes(&self) -> bool {
        self.takes_bytes.unwrap_or(self.mode() == Mode::Once)
    }

    /// The folder that the command runs in, if not the current one.
    pub fn folder(&self) -> Option<&Path> {
        self.file.as_deref().map(files::folder_of)
    }

    /// An error about the lexer, which names the profile if there is one.
    pub fn error(&self, cause: String) -> Error {
        match &self.file {
            Some(file) => Error::in_file(file, cause),
            None => Error::new(cause),
        }
    }
}
