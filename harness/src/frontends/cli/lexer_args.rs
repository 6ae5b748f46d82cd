//! The flags that name an external lexer, which several commands share.
//!
//! A flag overrides the profile. Each flag must also be in [`LexerArgs::words`], or a rerun command
//! would start a different lexer.

use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};

use crate::base::error::{Error, Result};
use crate::drivers::LexerUnderTest;
use crate::drivers::children::{self, OrphanReaper};
use crate::drivers::profile::{Mode, Profile, parse_seconds};
use crate::model::counting::Question;
use crate::model::{Counting, Unit};

const UNIT_HELP: &[&str] = &[
    "Bytes of UTF-8",
    "Unicode scalar values, as in Python",
    "UTF-16 code units, as in JavaScript, Java and C#",
];
const MODE_HELP: &[&str] =
    &["One process, a JSON line each way for each source", "A process for each source"];

/// Reads a flag whose value is one of `choices`, each of which has a line of `help`.
pub fn one_of<T: Copy + Send + Sync>(
    choices: &'static [(&str, T)],
    help: &[&'static str],
) -> impl TypedValueParser<Value = T> + use<T> {
    let values =
        choices.iter().zip(help).map(|((name, _), help)| PossibleValue::new(name).help(help));
    let choose = |name: String| {
        choices.iter().find(|it| it.0 == name).map(|it| it.1).ok_or("no such choice")
    };
    PossibleValuesParser::new(values).try_map(choose)
}

#[derive(clap::Args)]
#[command(next_help_heading = "The lexer (a flag overrides the profile)")]
#[command(group(clap::ArgGroup::new("external").args(["profile", "command"])))]
pub struct LexerArgs {
    /// A profile that says how to start the lexer and how to read its replies
    #[arg(long, value_name = "FILE")]
    profile: Option<PathBuf>,
    /// What its offsets count [default: inferred; bytes with a profile]
    #[arg(long, value_name = "UNIT", value_parser = one_of(Unit::NAMES, UNIT_HELP), requires = "external")]
    offsets: Option<Unit>,
    /// How sources reach it [default: stream; once if an argument holds {file}]
    #[arg(long, value_parser = one_of(Mode::NAMES, MODE_HELP), requires = "external")]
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
        if let Some(unit) = self.offsets {
            profile
                .habits
                .countings
                .state(Question::OffsetUnit, &Counting { unit, ..Counting::PLAIN });
        }
        profile.mode = self.mode.or(profile.mode);
        profile.timeout = self.timeout.unwrap_or(profile.timeout);
        profile.startup_timeout = self.startup_timeout.unwrap_or(profile.startup_timeout);
        profile.takes_bytes = self.bytes.then_some(true).or(profile.takes_bytes);
        profile.rejects.extend(&self.rejects);
        profile.check_mode().map_err(Error::new)?;
        Ok(Some(profile))
    }

    pub fn under_test(&self) -> Result<LexerUnderTest> {
        Ok(self
            .profile()?
            .map_or(LexerUnderTest::Reference, |it| LexerUnderTest::External(Arc::new(it))))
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

    /// A `lexcheck run` command for this lexer and these `suites`, quoted for a shell. The `own`
    /// arguments select the cases.
    pub fn run_command(&self, own: &[&str], suites: &[PathBuf]) -> String {
        let program = std::env::args_os().next().unwrap_or_else(|| "lexcheck".into());
        let mut words = vec![program.to_string_lossy().into_owned(), "run".to_owned()];
        words.extend(own.iter().map(|&word| word.to_owned()));
        words.extend(
            suites.iter().flat_map(|it| ["--suite".to_owned(), it.to_string_lossy().into_owned()]),
        );
        crate::base::shell::join(words.into_iter().chain(self.words()))
    }
}

/// Prepares this process to start lexers, and to stop them on Ctrl-C. Keep the result for as long
/// as they run: dropping it kills whatever they left behind.
pub fn supervise(lexer: &LexerUnderTest) -> Option<OrphanReaper> {
    children::handle_interrupts(true);
    (!lexer.is_reference()).then(OrphanReaper::open)
}
