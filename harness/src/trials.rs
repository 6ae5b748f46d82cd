//! The suite as libtest-mimic trials.

use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::sync::{Arc, Mutex, PoisonError};

use lexcheck_reports::{Status, failure_text};
use libtest_mimic::{Arguments, Completion, Failed, Trial};

use crate::driver::{Driver, Lexer, children};
use crate::error::Result;
use crate::profile::Profile;
use crate::setup::{Remarks, Setup};
use crate::shell;
use crate::subject::Subject;
use crate::yaml::Document;

/// The `main` of a test target with `harness = false`: one trial for each case, named by its id.
///
/// ```no_run
/// use lexcheck::{Lexer, Reply, Token, Trials};
///
/// struct Words;
///
/// impl Lexer for Words {
///     fn lex(&self, _language: &str, source: &str) -> Reply {
///         let mut reply = Reply::default();
///         reply.tokens.extend(source.split_whitespace().map(|_| Token::new("identifier")));
///         reply
///     }
/// }
///
/// fn main() -> std::process::ExitCode {
///     Trials::new().language("sls").lexer(Words).run()
/// }
/// ```
///
/// With no lexer and no profile, the trials test the one that the environment variable
/// `LEXCHECK_PROFILE` names, or else the reference. A case that is skipped, known to fail or open to
/// a ruling shows as ignored, with the reason.
#[derive(Default)]
#[must_use]
pub struct Trials {
    languages: Vec<String>,
    suites: Vec<PathBuf>,
    profile: Option<PathBuf>,
    lexer: Option<(Arc<dyn Lexer>, &'static str)>,
    strict: bool,
}

impl Trials {
    /// Every bundled language, against the reference.
    pub fn new() -> Self {
        Self::default()
    }

    /// Runs only this language, and any others named the same way.
    pub fn language(mut self, name: impl Into<String>) -> Self {
        self.languages.push(name.into());
        self
    }

    /// Adds a folder of languages or cases, as `--suite` does.
    pub fn suite(mut self, folder: impl Into<PathBuf>) -> Self {
        self.suites.push(folder.into());
        self
    }

    /// Tests a Rust lexer.
    pub fn lexer<L: Lexer>(self, lexer: L) -> Self {
        Self { lexer: Some((Arc::new(lexer), std::any::type_name::<L>())), ..self }
    }

    /// Tests the external lexer in a profile. Beside [`lexer`](Self::lexer), the profile needs no
    /// command, and gives that lexer its maps, time-out and known failures.
    pub fn profile(self, file: impl Into<PathBuf>) -> Self {
        Self { profile: Some(file.into()), ..self }
    }

    /// Makes recovery, exact diagnostic spans, warnings and rulings binding, as `--strict` does.
    pub fn strict(self) -> Self {
        Self { strict: true, ..self }
    }

    /// Runs the trials that the command line selects.
    pub fn run(self) -> ExitCode {
        let arguments = Arguments::from_args();
        match self.open(&arguments) {
            Ok(bench) => libtest_mimic::run(&arguments, Arc::new(bench).trials()).exit_code(),
            Err(error) => crate::cli::fail(&error),
        }
    }

    fn open(self, arguments: &Arguments) -> Result<Bench> {
        let from_environment = std::env::var_os("LEXCHECK_PROFILE").filter(|it| !it.is_empty());
        let from_environment =
            from_environment.filter(|_| self.lexer.is_none() && self.profile.is_none());
        let prefix = from_environment
            .as_ref()
            .map(|it| format!("LEXCHECK_PROFILE={} ", shell::quote(&it.to_string_lossy())));
        let subject =
            match (self.lexer, self.profile.or(from_environment.map(|it| locate(it.as_ref())))) {
                (Some((lexer, name)), file) => {
                    let profile = file.map(|file| Profile::parse(&Document::read(&file)?, &file));
                    Subject::Plugged {
                        lexer,
                        name: name.to_owned(),
                        profile: profile.transpose()?.map(Arc::new),
                    }
                }
                (None, Some(file)) => {
                    children::handle_interrupts(false);
                    Subject::External(Arc::new(Profile::read(&file)?))
                }
                (None, None) => Subject::Reference,
            };
        // nextest starts a process for each trial, which need not load every language.
        let is_everything =
            subject.is_reference() && self.languages.is_empty() && self.suites.is_empty();
        let only = arguments.filter.as_deref().filter(|_| arguments.exact && is_everything);
        let only = only.and_then(|id| lexcheck_lexers::Language::from_name(id.split('/').next()?));
        let languages = only.map_or(self.languages, |language| vec![language.name().to_owned()]);
        let mut setup = Setup::open(subject, &languages, &self.suites)?;
        setup.strict |= self.strict;
        let rerun = format!("{}cargo test {}-- --exact", prefix.unwrap_or_default(), target());
        Ok(Bench { setup, idle: Mutex::default(), rerun })
    }
}

/// Cargo runs a test in its package's folder; a path in the environment is meant from the shell's.
fn locate(path: &Path) -> PathBuf {
    let shell = std::env::var_os("PWD").map(PathBuf::from);
    let here = std::env::current_dir().unwrap_or_default();
    let mut places = shell.as_deref().into_iter().chain(here.ancestors()).map(|it| it.join(path));
    places.find(|place| place.is_file()).unwrap_or_else(|| path.to_owned())
}

/// `--test NAME ` for this executable, which Cargo names after its target and a hash.
fn target() -> String {
    let executable = std::env::current_exe().unwrap_or_default();
    let stem = executable.file_stem().unwrap_or_default().to_string_lossy();
    let name = stem.rsplit_once('-').map(|(name, _)| format!("--test {} ", shell::quote(name)));
    name.unwrap_or_default()
}

/// What the trials share.
struct Bench {
    setup: Setup,
    /// Lexers that no trial is using.
    idle: Mutex<Vec<Box<dyn Driver>>>,
    rerun: String,
}

impl Bench {
    fn trials(self: Arc<Self>) -> Vec<Trial> {
        let mut trials = Vec::new();
        for (suite, cases) in self.setup.suites.iter().enumerate() {
            trials.extend(cases.cases.iter().enumerate().map(|(index, case)| {
                let bench = Arc::clone(&self);
                Trial::ignorable_test(&case.id, move || bench.trial(suite, index))
            }));
        }
        // Faults of the suite or of the list are trials of their own, which exist only to fail.
        let gaps =
            self.setup.suites.iter().map(|it| (format!("{}/coverage", it.name()), it.gaps()));
        let strays = self.setup.strays().into_iter().map(|(_, message)| message).collect();
        for (name, problems) in gaps.chain([("known-failures".to_owned(), strays)]) {
            if !problems.is_empty() {
                trials.push(Trial::test(name, move || Err(problems.join("\n").into())));
            }
        }
        trials
    }

    fn trial(&self, suite: usize, index: usize) -> Result<Completion, Failed> {
        let suite = &self.setup.suites[suite];
        let idle = || self.idle.lock().unwrap_or_else(PoisonError::into_inner);
        let spare = idle().pop();
        let mut driver = spare.unwrap_or_else(|| self.setup.subject.driver());
        let (mut remarks, mut record) = (Remarks::default(), None);
        let cases = [(suite, &suite.cases[index])];
        let outcome = self.setup.run(&mut *driver, &cases, &mut remarks, |_, it| record = Some(it));
        idle().push(driver);
        outcome?;
        let mut record = record.ok_or("the case got no verdict")?;
        if record.status.fails_run(self.setup.strict) {
            record.rerun = Some(format!("{} {}", self.rerun, shell::quote(&record.id)));
            let advice = remarks.unmapped.problem().unwrap_or_default();
            return Err((failure_text(&record, Some(&suite.language.info), false) + &advice).into());
        }
        if let Some(problem) = remarks.problems.pop() {
            return Err(lexcheck_reports::visible(&problem).into());
        }
        let reason = lexcheck_reports::visible(&record.known.or(record.cause).unwrap_or_default());
        Ok(match record.status {
            Status::Pass => Completion::Completed,
            status => Completion::ignored_with(format!("{status}: {reason}")),
        })
    }
}
