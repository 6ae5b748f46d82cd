//! The arguments that name an external lexer.

use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use crate::driver::children::{self, Orphanage};
use crate::error::{Error, Result};
use crate::profile::{Mode, Profile, parse_seconds};
use crate::subject::Subject;
use crate::text::Unit;

#[derive(clap::Args)]
#[command(next_help_heading = "The lexer (a flag overrides the profile)")]
#[command(group(clap::ArgGroup::new("external").args(["profile", "command"])))]
pub struct LexerArgs {
    /// A profile that says how to start the lexer and how to read its replies
    #[arg(long, value_name = "FILE")]
    profile: Option<PathBuf>,
    /// What its offsets count [default: bytes]
    #[arg(long, value_name = "UNIT", requires = "external")]
    offsets: Option<Unit>,
    /// How sources reach it [default: stream; once if an argument holds {file}]
    #[arg(long, requires = "external")]
    mode: Option<Mode>,
    /// How long it may take over one source [default: 5]
    #[arg(long, value_name = "SECONDS", value_parser = parse_seconds, requires = "external")]
    timeout: Option<Duration>,
    /// How long its first reply may take [default: 10]
    #[arg(long, value_name = "SECONDS", value_parser = parse_seconds, requires = "external")]
    startup_timeout: Option<Duration>,
    /// It takes sources that are not UTF-8, as `source_hex`
    #[arg(long, requires = "external")]
    bytes: bool,
    /// An exit code that means "rejected", in the mode once; any other is a crash
    #[arg(long, value_name = "CODE", value_delimiter = ',', requires = "external")]
    rejects: Vec<i32>,
    /// Its command; no shell reads it
    #[arg(last = true)]
    command: Vec<String>,
}

impl LexerArgs {
    /// The external lexer, if one is named.
    pub fn profile(&self) -> Result<Option<Profile>> {
        let mut profile = match &self.profile {
            Some(path) => Profile::read(path)?,
            None if self.command.is_empty() => return Ok(None),
            None => Profile::of_command(self.command.clone()),
        };
        profile.dialect.counting.unit = self.offsets.unwrap_or(profile.dialect.counting.unit);
        profile.mode = self.mode.or(profile.mode);
        profile.timeout = self.timeout.unwrap_or(profile.timeout);
        profile.startup_timeout = self.startup_timeout.unwrap_or(profile.startup_timeout);
        profile.takes_bytes = self.bytes.then_some(true).or(profile.takes_bytes);
        profile.rejects.extend(&self.rejects);
        profile.check_mode().map_err(Error)?;
        Ok(Some(profile))
    }

    pub fn subject(&self) -> Result<Subject> {
        Ok(self.profile()?.map_or(Subject::Reference, |it| Subject::External(Arc::new(it))))
    }

    /// The arguments that name the same lexer again.
    pub fn words(&self) -> Vec<String> {
        let seconds = |time: Option<Duration>| time.map(|it| it.as_secs_f64().to_string());
        let mode =
            self.mode.map(|mode| if mode == Mode::Once { "once" } else { "stream" }.to_owned());
        let options = [
            ("--profile", self.profile.as_ref().map(|it| it.to_string_lossy().into_owned())),
            ("--offsets", self.offsets.map(|unit| unit.name().to_owned())),
            ("--mode", mode),
            ("--timeout", seconds(self.timeout)),
            ("--startup-timeout", seconds(self.startup_timeout)),
        ];
        let rejects = self.rejects.iter().map(|code| ("--rejects", Some(code.to_string())));
        let given = options
            .into_iter()
            .chain(rejects)
            .filter_map(|(flag, value)| Some([flag.to_owned(), value?]));
        let mut words: Vec<_> = given.flatten().collect();
        words.extend(self.bytes.then(|| "--bytes".to_owned()));
        words.extend((!self.command.is_empty()).then(|| "--".to_owned()));
        words.extend(self.command.iter().cloned());
        words
    }

    /// The `run` command for this lexer with `own` arguments and `suites`, as a shell takes it.
    pub fn run_command(&self, own: &[&str], suites: &[PathBuf]) -> String {
        let program = std::env::args_os().next().unwrap_or_else(|| "lexcheck".into());
        let mut words = vec![program.to_string_lossy().into_owned(), "run".to_owned()];
        words.extend(own.iter().map(|&word| word.to_owned()));
        words.extend(
            suites.iter().flat_map(|it| ["--suite".to_owned(), it.to_string_lossy().into_owned()]),
        );
        crate::shell::join(words.into_iter().chain(self.words()))
    }
}

/// Readies this process for starting lexers. None outlives the value that this gives.
pub fn supervise(subject: &Subject) -> Option<Orphanage> {
    children::handle_interrupts(true);
    (!subject.is_reference()).then(Orphanage::open)
}
