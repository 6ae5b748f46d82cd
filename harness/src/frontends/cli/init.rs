//! `lexcheck init`: writes a small working suite, profile and adapter for users to build on.
//!
//! It never replaces a file.

use std::path::PathBuf;

use lexcheck_reports::visible;

use crate::base::error::{Error, Result};
use crate::base::{files, shell};

const EXAMPLES: &str = "\
Examples:
  lexcheck init mine                          with an adapter in Python
  lexcheck init mine --adapter node           with an adapter in JavaScript
  lexcheck run --profile mine/profile.yaml    then run it";

/// Write a small working suite, profile and adapter for a language of your own
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The folder to write to; nothing in it is overwritten
    dir: PathBuf,
    /// What runs the adapter and its toy lexer
    #[arg(long, value_enum, default_value_t = Runtime::Python, value_name = "RUNTIME")]
    adapter: Runtime,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Runtime {
    Python,
    Node,
}

pub const SCHEMAS: [(&str, &str); 4] = [
    ("cases", include_str!("../../../schemas/cases.json")),
    ("language", include_str!("../../../schemas/language.json")),
    ("profile", include_str!("../../../schemas/profile.json")),
    ("reply", include_str!("../../../schemas/reply.json")),
];

/// A file's name, and its text.
type File = (&'static str, &'static str);

/// The [`File`] of this name in the folder `template`.
macro_rules! template {
    ($name:literal) => {
        ($name, include_str!(concat!("../../../template/", $name)))
    };
}

const PROFILE: File = template!("profile.yaml");
const SUITE: &[File] = &[template!("calc/language.yaml"), template!("calc/tokens.yaml")];

/// All that differs from one [`Runtime`] to another.
struct Starter {
    program: &'static str,
    adapter: File,
    lexer: File,
    /// The unit in which the runtime indexes a string, as a profile names it.
    offsets: &'static str,
    /// The same in words, for a comment in the profile.
    offsets_explained: &'static str,
}

impl Starter {
    fn of(runtime: Runtime) -> Self {
        match runtime {
            Runtime::Python => Self {
                // Python's installer for Windows makes no `python3`.
                program: if cfg!(windows) { "python" } else { "python3" },
                adapter: template!("adapter.py"),
                lexer: template!("lexer.py"),
                offsets: "chars",
                offsets_explained: "Python counts characters",
            },
            Runtime::Node => Self {
                program: "node",
                adapter: template!("adapter.mjs"),
                lexer: template!("lexer.mjs"),
                offsets: "utf16",
                offsets_explained: "JavaScript counts UTF-16 units",
            },
        }
    }

    /// The template's profile, with the `command` and the `offsets` of this runtime.
    fn profile(&self) -> String {
        let Self { program, adapter: (adapter, _), offsets, offsets_explained, .. } = self;
        let adapt = |line: &str| match line.split_once(':') {
            Some(("command", _)) => format!("command: [{program}, {adapter}]\n"),
            Some(("offsets", _)) => {
                format!("offsets: {offsets:20} # bytes, chars or utf16: {offsets_explained}\n")
            }
            _ => format!("{line}\n"),
        };
        PROFILE.1.lines().map(adapt).collect()
    }
}

/// Writes all the files, or none if any of them exists. Gives the text to print.
pub fn write(args: &Args) -> Result<String> {
    let (folder, starter) = (&args.dir, Starter::of(args.adapter));
    let profile = starter.profile();
    let own = [(PROFILE.0, profile.as_str()), starter.adapter, starter.lexer];
    let template = own.iter().chain(SUITE).map(|(name, text)| (folder.join(name), *text));
    let schemas = SCHEMAS.map(|(name, text)| (folder.join(format!("schemas/{name}.json")), text));
    let all: Vec<_> = template.chain(schemas).collect();
    if let Some((path, _)) = all.iter().find(|(path, _)| path.symlink_metadata().is_ok()) {
        return Err(Error::in_file(path, "it exists already, so nothing was written"));
    }
    let mut text = String::new();
    for (path, content) in &all {
        files::make_folder(files::folder_of(path))?;
        files::write(path, content.as_bytes())?;
        text += &format!("wrote {}\n", visible(&path.to_string_lossy()));
    }
    let (program, profile) = (starter.program, shell::quote(&all[0].0.to_string_lossy()));
    Ok(format!(
        "{text}\nRun its cases (the adapter needs {program}):\n  lexcheck run --profile {profile}\n\
         Compare its lexer with its grammar:\n  lexcheck diff calc --profile {profile}\n"
    ))
}
