//! Turns each case of the suite into a libtest-mimic trial, for `cargo test` and nextest.
//!
//! A trial fails exactly when its case would fail `lexcheck run`.

use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::sync::{Arc, Mutex, PoisonError};

use lexcheck_reports::{Status, failure_text};
use libtest_mimic::{Arguments, Completion, Failed, Trial};

use crate::base::error::Result;
use crate::base::yaml::Document;
use crate::base::{shell, terminal};
use crate::drivers::profile::Profile;
use crate::drivers::{Driver, Lexer, LexerUnderTest, children};
use crate::jobs::run::{Remarks, Runner};
use crate::languages::Wanted;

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
            Ok(shared) => libtest_mimic::run(&arguments, Arc::new(shared).trials()).exit_code(),
            Err(error) => terminal::fail(&error),
        }
    }

    fn open(self, arguments: &Arguments) -> Result<Shared> {
        let from_environment = std::env::var_os("LEXCHECK_PROFILE").filter(|it| !it.is_empty());
        let from_environment =
            from_environment.filter(|_| self.lexer.is_none() && self.profile.is_none());
        let prefix = from_environment
            .as_ref()
            .map(|it| format!("LEXCHECK_PROFILE={} ", shell::quote(&it.to_string_lossy())));
        let lexer =
            match (self.lexer, self.profile.or(from_environment.map(|it| locate(it.as_ref())))) {
                (Some((lexer, name)), file) => {
                    let profile = file.map(|file| Profile::parse(&Document::read(&file)?, &file));
                    LexerUnderTest::Rust {
                        lexer,
                        name: name.to_owned(),
                        profile: profile.transpose()?.map(Arc::new),
                    }
                }
                (None, Some(file)) => {
                    children::handle_interrupts(false);
                    LexerUnderTest::External(Arc::new(Profile::read(&file)?))
                }
                (None, None) => LexerUnderTest::Reference,
            };
        // nextest starts a process for each trial and names it in full, so only that case's file is read.
        // The trials that are no case have ids of fewer than three parts, and need everything.
        let only_case =
            arguments.filter.as_deref().filter(|id| arguments.exact && id.split('/').count() >= 3);
        let mut runner = Runner::open(
            lexer,
            Wanted { only_case, ..Wanted::new(&self.languages, &self.suites) },
        )?;
        runner.strict |= self.strict;
        let rerun = format!("{}cargo test {}-- --exact", prefix.unwrap_or_default(), target());
        Ok(Shared { runner, idle: Mutex::default(), rerun })
    }
}

/// Finds the profile that `LEXCHECK_PROFILE` names. The user typed that path in the shell's folder,
/// but Cargo runs a test in its package's folder. So the shell's folder is tried first, and then
/// the package's folder and those above it.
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
struct Shared {
    runner: Runner,
    /// Lexers that no trial is using.
    idle: Mutex<Vec<Box<dyn Driver>>>,
    rerun: String,
}

impl Shared {
    fn trials(self: Arc<Self>) -> Vec<Trial> {
        let mut trials = Vec::new();
        for (suite, cases) in self.runner.suites.iter().enumerate() {
            trials.extend(cases.cases.iter().enumerate().map(|(index, case)| {
                let shared = Arc::clone(&self);
                Trial::ignorable_test(&case.id, move || shared.trial(suite, index))
            }));
        }
        // A gap in a suite, or a mistake in the known-failure list, belongs to no case. It is
        // reported by an extra trial that always fails.
        let gaps = self
            .runner
            .suites
            .iter()
            .map(|it| (format!("{}/coverage", it.language.label()), it.gaps()));
        let strays = self.runner.strays().into_iter().map(|(_, error)| error.to_string()).collect();
        for (name, problems) in gaps.chain([("known-failures".to_owned(), strays)]) {
            if !problems.is_empty() {
                trials.push(Trial::test(name, move || Err(problems.join("\n").into())));
            }
        }
        trials
    }

    fn trial(&self, suite: usize, index: usize) -> Result<Completion, Failed> {
        let suite = &self.runner.suites[suite];
        let idle = || self.idle.lock().unwrap_or_else(PoisonError::into_inner);
        let spare = idle().pop();
        let mut driver = spare.unwrap_or_else(|| self.runner.lexer.driver());
        let (mut remarks, mut record) = (Remarks::default(), None);
        let cases = [(suite, &suite.cases[index])];
        let outcome =
            self.runner.run_cases(&mut *driver, &cases, &mut remarks, |_, it| record = Some(it));
        idle().push(driver);
        outcome?;
        let mut record = record.ok_or("the case got no verdict")?;
        if record.status.fails_run(self.runner.strict) {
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
