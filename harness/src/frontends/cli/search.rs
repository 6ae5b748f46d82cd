//! What the commands that search have in common: their flags, their progress line, and what becomes
//! of their findings.
//!
//! A command says what to check and where inputs come from in a [`Plan`]. Everything after that is
//! the same for all of them. The exit status is 0 only if the search is complete and every finding
//! has been accepted.

use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::sync::Arc;
use std::time::{Duration, Instant};

use lexcheck_reports::{Finding, Findings};

use super::console::{self, Console};
use super::findings::{CaseReplay, Writer, text};
use super::lexer_args::{LexerArgs, supervise};
use super::outputs;
use super::overwrite::{Protected, Sort};
use crate::base::error::{Error, Result};
use crate::base::wording::count;
use crate::base::{files, shell};
use crate::drivers::profile::{Profile, parse_seconds};
use crate::drivers::{LexerUnderTest, Stop, children};

use crate::jobs::search::{
    Acceptance, Bounds, Check, Corpus, Found, Inputs, Progress, Replay, Search,
};
use crate::languages::Language;

#[derive(clap::Args)]
pub struct SearchArgs {
    /// The same seed gives the same inputs
    #[arg(long, value_name = "N", default_value_t = 1)]
    pub seed: u64,
    /// Stop after this many inputs [default: the corpus and 20000 more, within a minute]
    #[arg(long, value_name = "N")]
    inputs: Option<NonZeroUsize>,
    /// Stop after this long
    #[arg(long, value_name = "SECONDS", value_parser = parse_seconds)]
    time: Option<Duration>,
    /// How many copies of the lexer work at once
    #[arg(short, long, value_name = "N", default_value_t = 1, value_parser = clap::value_parser!(u16).range(1..=256))]
    jobs: u16,
    /// A folder of real files, to try whole and to mutate
    #[arg(long, value_name = "DIR")]
    pub corpus: Vec<PathBuf>,
    /// Silence the finding with this signature
    #[arg(long, value_name = "SIGNATURE")]
    accept: Vec<String>,
    /// Silence the findings in a file that --json wrote
    #[arg(long, value_name = "FILE")]
    accepted: Vec<PathBuf>,
    /// Save each finding in this folder, to be replayed as a regression test
    #[arg(long, value_name = "DIR")]
    pub out: Option<PathBuf>,
    /// Write the findings, which `report` can show; "-" is standard output
    #[arg(long, value_name = "FILE")]
    json: Option<PathBuf>,
    /// Do not search: check this source. If there are several, the others are sent before the last
    #[arg(long, value_name = "TEXT", conflicts_with_all = ["inputs", "time", "replay"])]
    source: Vec<String>,
    /// Do not search: check the findings in a file that --json wrote, or in a folder of such files
    #[arg(long, value_name = "PATH", conflicts_with_all = ["inputs", "time"])]
    pub replay: Vec<PathBuf>,
}

/// What one command searches for, and how.
pub struct Plan<'a> {
    pub language: &'a Language,
    pub lexer: &'a LexerUnderTest,
    pub lexer_args: &'a LexerArgs,
    /// The command's name and its own arguments, with which a rerun command starts.
    pub words: Vec<String>,
    /// Makes the check of one worker.
    pub new_check: &'a dyn Fn() -> Box<dyn Check + 'a>,
    pub inputs: Box<dyn Inputs + 'a>,
    /// The bounds when the user gives none. The user's files do not count towards these inputs.
    pub default_inputs: usize,
    pub default_time: Duration,
    /// How `run` replays a finding. `None` if the check cannot say what reply is right.
    pub cases: Option<CaseReplay<'a>>,
}

/// A search whose flags have been checked.
pub struct Job<'a> {
    args: &'a SearchArgs,
    console: Console,
    accepted: Vec<Finding>,
    /// What to check in place of searching, if the user has named anything.
    replays: Option<Vec<Replay>>,
}

/// The lexer of `profile`, allowed the many restarts that shrinking a crash takes.
pub fn restartable(mut profile: Profile) -> LexerUnderTest {
    profile.max_restarts = profile.max_restarts.saturating_mul(10);
    LexerUnderTest::External(Arc::new(profile))
}

impl SearchArgs {
    /// Checks the outputs, and reads the accepted findings. `read` is what else the command reads.
    pub fn start(&self, read: Protected) -> Result<Job<'_>> {
        let read = read
            .files(&self.accepted, "a file of accepted findings")
            .files(&self.replay, "a file of findings to replay")
            .files(&self.out, "the folder for `--out`")
            .folders(&self.corpus);
        let console = outputs::check(self.json.as_deref().map(|it| (it, Sort::Findings)), &read)?;
        let accepted =
            self.accepted.iter().map(|path| read_findings(path)).collect::<Result<Vec<_>>>()?;
        Ok(Job { args: self, console, accepted: accepted.concat(), replays: self.replays()? })
    }

    fn replays(&self) -> Result<Option<Vec<Replay>>> {
        if let Some((source, before)) = self.source.split_last() {
            let before = before.iter().map(|it| it.as_bytes().to_vec()).collect();
            return Ok(Some(vec![Replay { before, source: source.as_bytes().to_vec() }]));
        }
        let mut replays = Vec::new();
        for path in &self.replay {
            let mut paths = vec![path.clone()];
            if path.is_dir() {
                paths = files::walk(path)?;
                paths.retain(|it| it.extension().is_some_and(|it| it == "json"));
            }
            let findings =
                paths.iter().map(|path| read_findings(path)).collect::<Result<Vec<_>>>()?.concat();
            if findings.is_empty() {
                let cause = "it holds no findings to replay; findings that were saved as cases are replayed by `run --suite`";
                return Err(Error::in_file(path, cause));
            }
            replays.extend(
                findings
                    .iter()
                    .map(|it| Replay { before: it.before_bytes(), source: it.source_bytes() }),
            );
        }
        Ok((!self.replay.is_empty()).then_some(replays))
    }

    fn bounds(&self, plan: &Plan<'_>) -> Bounds {
        match (self.inputs, self.time) {
            (None, None) => Bounds {
                inputs: Some(plan.default_inputs + plan.inputs.given_left()),
                time: Some(plan.default_time),
            },
            (inputs, time) => Bounds { inputs: inputs.map(usize::from), time },
        }
    }

    /// The files of `--corpus`. In a folder where some have `extension`, only those are taken.
    pub fn corpus(&self, extension: &str) -> Result<Corpus> {
        let mut corpus = Corpus::default();
        self.corpus.iter().try_for_each(|folder| corpus.add(folder, extension))?;
        Ok(corpus)
    }
}

fn read_findings(path: &Path) -> Result<Vec<Finding>> {
    #[derive(serde::Deserialize)]
    struct Stored {
        findings: Vec<Finding>,
    }
    let stored = serde_json::from_str::<Stored>(&files::read_results(path)?);
    let stored = stored
        .map_err(|error| Error::in_file(path, format!("not what `diff --json` writes: {error}")))?;
    Ok(stored.findings)
}

/// Runs `search` with a progress line.
fn run_in_view(search: &mut Search<'_>, bounds: Bounds) -> std::result::Result<(), Stop> {
    let (bar, started) = (console::progress(bounds.inputs, "inputs"), Instant::now());
    search.run(bounds, &|progress| match progress {
        Progress::Input => bar.inc(1),
        Progress::Findings(number) => {
            let rate = bar.position() as f64 / started.elapsed().as_secs_f64();
            bar.set_message(format!("{rate:.0} a second, {}", count(number, "finding")));
        }
    })
}

/// Sorts what was found into the findings that count, those on rulings and those that are accepted.
/// With `out`, those that count are saved there; one that cannot be saved is still listed.
fn list(
    found: &[Found],
    writer: &Writer<'_>,
    out: Option<&Path>,
    findings: &mut Findings,
) -> Result<()> {
    let is_strict = writer.cases.is_some_and(|it| it.strict);
    let mut saved = out.map_or(Ok(()), files::make_folder);
    for found in found {
        match &found.acceptance {
            Acceptance::NotAccepted if found.example.symptom.on_ruling && !is_strict => {
                findings.on_rulings.push(writer.finding(found));
            }
            Acceptance::NotAccepted => {
                let mut finding = writer.finding(found);
                if let Some(folder) = out {
                    saved = saved.and(writer.save(folder, found, &mut finding, findings));
                }
                findings.findings.push(finding);
            }
            Acceptance::Accepted => findings.accepted += 1,
            Acceptance::Broadly(broad) => {
                findings.accepted += 1;
                findings.notes.push(format!(
                    "the accepted signature {} silences every finding of its sort; to silence only the one found here: --accept {}",
                    shell::quote(broad), shell::quote(&found.signature)));
            }
        }
    }
    saved
}

impl Job<'_> {
    /// Searches, then saves and prints what was found.
    pub fn run(self, plan: Plan<'_>) -> Result<ExitCode> {
        let Self { args, console, accepted, replays } = self;
        if let Some(folder) = &args.out {
            files::check_writable_folder(folder)?;
        }
        let (bounds, reaper) = (args.bounds(&plan), supervise(plan.lexer));
        let checks = (0..args.jobs).map(|_| (plan.new_check)()).collect();
        let (mut search, started) = (Search::new(checks, plan.inputs), Instant::now());
        search.accept(&args.accept, accepted);
        let stop = match replays {
            Some(replays) => search.replay(replays).err(),
            None => run_in_view(&mut search, bounds).err(),
        };
        let (mut findings, found, took) = (search.summary(), search.found(), started.elapsed());
        let cases_untried = search.cases_untried();
        drop((search, reaper));
        if let Some(Stop::CannotStart(error)) = stop {
            return Err(error);
        }

        findings.seed = args.seed;
        if let Some(stop) = &stop {
            findings.complete = false;
            findings.notes.push(format!("the search stopped early: {stop}"));
        } else if cases_untried > 0 {
            // A user who sets a short time wants a quick look. The default promises all that `run` finds.
            findings.complete &= args.time.is_some();
            findings.notes.push(format!("the time ran out with {} of the suite untried; give a longer --time, or more --jobs", count(cases_untried, "case")));
        }
        let Plan { language, lexer_args, words, cases, .. } = plan;
        let writer = Writer { language, lexer_args, words, cases };
        let saved = list(&found, &writer, args.out.as_deref(), &mut findings);
        let stored =
            args.json.as_deref().map_or(Ok(()), |path| outputs::write_json(path, &findings));
        console.print(&text(&findings, took, console)).and(stored).and(saved)?;
        Ok(match stop {
            Some(Stop::Interrupted) => children::INTERRUPTED.into(),
            _ => super::status(findings.passed()),
        })
    }
}
