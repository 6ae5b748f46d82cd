//! Turns each case of the suite into a libtest-mimic trial, for `cargo test` and nextest.
//!
//! A trial fails exactly when its case would fail `lexcheck run`.
//!
//! nextest only knows that a test is ignored if the list of tests says so. Under nextest, the
//! skipped and the known cases are therefore ignored up front, and one more trial runs the known
//! ones, to see that each still fails as it is listed.

mod rerun;

use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::sync::{Arc, Mutex, OnceLock};

use lexcheck_reports::{Status, failure_text};
use libtest_mimic::{Arguments, Completion, Failed, Trial};

use crate::base::error::Result;
use crate::base::threads::lock;
use crate::base::yaml::Document;
use crate::base::{shell, terminal};
use crate::drivers::profile::Profile;
use crate::drivers::{Driver, Lexer, LexerUnderTest, Limit, children};
use crate::jobs::run::known::FailureSort;
use crate::jobs::run::{Remarks, Runner};
use crate::languages::Wanted;

/// The name of the trial that checks the known-failure list.
const LIST_TRIAL: &str = "known-failures";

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
    /// Every bundled language and revision, against the reference. Another lexer is tested on a
    /// bundled revision only if [`language`](Self::language) or its profile names it.
    pub fn new() -> Self {
        Self::default()
    }

    /// Runs only this language, such as `sls` or `vibefun@asi`, and any others named the same way.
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
        // nextest starts a process for each trial and gives the trial's full name, so only that
        // case's file needs to be read. A name of fewer than three parts is not a case's id. Such a
        // trial checks a whole suite or list, and needs every file.
        let only_case =
            arguments.filter.as_deref().filter(|id| arguments.exact && id.split('/').count() >= 3);
        let mut runner = Runner::open(
            lexer,
            Wanted { only_case, ..Wanted::new(&self.languages, &self.suites) },
        )?;
        runner.strict |= self.strict;
        let rerun = prefix.unwrap_or_default() + &rerun::command();
        let ignores_up_front = arguments.list
            || arguments.ignored
            || arguments.filter.as_deref() == Some(LIST_TRIAL)
            || std::env::var_os("NEXTEST").is_some();
        let (wanted, (idle, inferred)) = ((self.languages, self.suites), Default::default());
        Ok(Shared { runner, wanted, inferred, idle, rerun, ignores_up_front })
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

/// A line for each slip that would explain this one case. Only a whole run can confirm it.
fn slips_in(record: &lexcheck_reports::Case) -> String {
    let lines = record.symptoms.iter().filter_map(|symptom| {
        let cure = symptom.cure.as_ref().map(|line| format!(" (in the profile: `{line}`)"));
        let line = format!("  perhaps {}{}", symptom.summary.as_ref()?, cure.unwrap_or_default());
        Some(lexcheck_reports::visible(&line) + "\n")
    });
    lines.collect()
}

/// What the trials share.
struct Shared {
    runner: Runner,
    /// The languages and the folders that it was opened with.
    wanted: (Vec<String>, Vec<PathBuf>),
    /// The same with every case, and the lexer's habits inferred. Most lexers never need it.
    inferred: OnceLock<Result<Runner>>,
    /// Lexers that no trial is using.
    idle: Mutex<Vec<Box<dyn Driver>>>,
    rerun: String,
    /// Whether skipped and known cases are marked as ignored without being run.
    ignores_up_front: bool,
}

impl Shared {
    fn trials(self: Arc<Self>) -> Vec<Trial> {
        let (mut trials, mut listed) = (Vec::new(), Vec::new());
        for (suite, cases) in self.runner.suites.iter().enumerate() {
            for (index, case) in cases.cases.iter().enumerate() {
                let is_listed =
                    self.ignores_up_front && self.runner.known.entry(&case.id).is_some();
                let is_skipped =
                    self.ignores_up_front && self.runner.reason_to_skip(case).is_some();
                listed.extend(is_listed.then_some((suite, index)));
                let shared = Arc::clone(&self);
                let trial = Trial::ignorable_test(&case.id, move || shared.trial(suite, index));
                trials.push(trial.with_ignored_flag(is_listed || is_skipped));
            }
        }
        // A gap in a suite belongs to no case. It is reported by an extra trial that always fails.
        for suite in &self.runner.suites {
            let gaps = suite.gaps();
            if !gaps.is_empty() {
                let name = format!("{}/coverage", suite.language.label());
                trials.push(Trial::test(name, move || Err(gaps.join("\n").into())));
            }
        }
        if !listed.is_empty() || !self.runner.strays().is_empty() {
            trials.push(Trial::test(LIST_TRIAL, move || self.check_list(&listed)));
        }
        trials
    }

    /// Fails if an entry of the list names no case, or if the trial of a `listed` case would fail.
    fn check_list(&self, listed: &[(usize, usize)]) -> Result<(), Failed> {
        let mut problems: Vec<_> =
            self.runner.strays().into_iter().map(|(_, error)| error.to_string()).collect();
        let failed = listed.iter().filter_map(|&(suite, index)| self.trial(suite, index).err());
        problems.extend(failed.map(|failed| failed.message().unwrap_or_default().to_owned()));
        if problems.is_empty() { Ok(()) } else { Err(problems.join("\n").into()) }
    }

    fn run(&self, runner: &Runner, id: &str) -> Result<(lexcheck_reports::Case, Remarks), Failed> {
        let cases = Vec::from_iter(runner.suites.iter().find_map(|it| Some((it, it.case(id)?))));
        let spare = lock(&self.idle).pop();
        let mut driver = spare.unwrap_or_else(|| runner.lexer.driver());
        let (mut remarks, mut record) = (Remarks::default(), None);
        let outcome =
            runner.run_cases(&mut *driver, &cases, Limit::default(), &mut remarks, |_, it| {
                record = Some(it)
            });
        lock(&self.idle).push(driver);
        outcome?;
        Ok((record.ok_or("the case got no verdict")?, remarks))
    }

    fn with_habits(&self) -> Result<&Runner, Failed> {
        let open = || {
            let mut runner = Runner::open(
                self.runner.lexer.clone(),
                Wanted::new(&self.wanted.0, &self.wanted.1),
            )?;
            runner.strict = self.runner.strict;
            runner.infer_habits(|_| true);
            Ok(runner)
        };
        Ok(self.inferred.get_or_init(open).as_ref()?)
    }

    fn trial(&self, suite: usize, index: usize) -> Result<Completion, Failed> {
        let (mut runner, suite) = (&self.runner, &self.runner.suites[suite]);
        let (mut record, mut remarks) = self.run(runner, &suite.cases[index].id)?;
        // A reply that is right as it stands needs no habits, and nor does a crash.
        let has_reply = remarks.answers.iter().any(|it| it.1.reply.is_ok());
        if runner.lexer.habits().infers && has_reply && record.status != Status::Pass {
            runner = self.with_habits()?;
            (record, remarks) = self.run(runner, &record.id)?;
        }
        if record.status.fails_run(self.runner.strict) {
            record.rerun = Some(format!("{} {}", self.rerun, shell::quote(&record.id)));
            let mut unmapped = runner.explain_slips(&remarks, std::slice::from_mut(&mut record));
            let advice = unmapped.pop().unwrap_or_else(|| slips_in(&record));
            return Err((failure_text(&record, Some(&suite.language.info), false) + &advice).into());
        }
        if let Some(problem) = remarks.problems.pop() {
            return Err(lexcheck_reports::visible(&problem).into());
        }
        let has_no_reply =
            matches!(remarks.failures.get(&record.id), Some(FailureSort::NoReply(_)));
        let reason = match (record.known, record.cause) {
            // An entry may excuse any failure, so a crash or hang is shown beside its reason.
            (Some(known), Some(cause)) if has_no_reply && known != cause => {
                format!("{known} ({cause})")
            }
            (known, cause) => known.or(cause).unwrap_or_default(),
        };
        let reason = terminal::inert(&lexcheck_reports::visible(&reason));
        Ok(match record.status {
            Status::Pass => Completion::Completed,
            status => Completion::ignored_with(format!("{status}: {reason}")),
        })
    }
}
