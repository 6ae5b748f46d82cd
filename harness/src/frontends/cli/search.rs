//! What the commands that search have in common: their flags, their progress line, and what becomes
//! of their findings.
//!
//! A command says what to check and where inputs come from in a [`Plan`]. Everything after that is
//! the same for all of them. The exit status is 0 only if the search is complete and every finding
//! has been accepted.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::Arc;
use std::time::{Duration, Instant};

use lexcheck_reports::Finding;

use super::console::{self, Console};
use super::findings::{CaseReplay, Writer, text};
use super::lexer_args::{LexerArgs, supervise};
use super::outputs;
use super::overwrite::{Protected, Sort};
use crate::base::error::{Error, Result};
use crate::base::files;
use crate::base::wording::count;
use crate::drivers::profile::{Profile, parse_seconds};
use crate::drivers::{LexerUnderTest, Stop, children};
use crate::jobs::search::signature::{Signature, is_same};
use crate::jobs::search::{Bounds, Check, Corpus, Inputs, Progress, Search};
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
    corpus: Vec<PathBuf>,
    /// Silence the finding with this signature
    #[arg(long, value_name = "SIGNATURE")]
    accept: Vec<String>,
    /// Silence the findings in a file that --json wrote
    #[arg(long, value_name = "FILE")]
    accepted: Vec<PathBuf>,
    /// Save each finding in this folder, to be replayed as a regression test
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Write the findings, which `report` can show; "-" is standard output
    #[arg(long, value_name = "FILE")]
    json: Option<PathBuf>,
}

/// What one command searches for, and how.
pub struct Plan<'a> {
    pub language: &'a Language,
    pub lexer: &'a LexerUnderTest,
    pub lexer_args: &'a LexerArgs,
    /// The command's name and its own arguments, with which a rerun command starts.
    #[allow(dead_code)]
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
    accepted: Vec<(Signature, Vec<u8>)>,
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
            .files(&self.out, "the folder for `--out`")
            .folders(&self.corpus);
        let console = outputs::check(self.json.as_deref().map(|it| (it, Sort::Findings)), &read)?;
        Ok(Job { args: self, console, accepted: accepted(self)? })
    }

    /// The files of `--corpus`. In a folder where some have `extension`, only those are taken.
    pub fn corpus(&self, extension: &str) -> Result<Corpus> {
        let mut corpus = Corpus::default();
        self.corpus.iter().try_for_each(|folder| corpus.add(folder, extension))?;
        Ok(corpus)
    }
}

/// The signatures and sources of the findings that are to be silenced.
fn accepted(args: &SearchArgs) -> Result<Vec<(Signature, Vec<u8>)>> {
    #[derive(serde::Deserialize)]
    struct Stored {
        findings: Vec<Finding>,
    }
    let mut all: Vec<_> =
        args.accept.iter().map(|signature| (Signature::parse(signature), Vec::new())).collect();
    for path in &args.accepted {
        let stored = serde_json::from_str::<Stored>(&files::read_results(path)?);
        let stored = stored.map_err(|error| {
            Error::in_file(path, format!("not what `diff --json` writes: {error}"))
        })?;
        all.extend(stored.findings.into_iter().map(|it| {
            let bytes = it.source_hex.and_then(|digits| hex::decode(digits).ok());
            (Signature::parse(&it.signature), bytes.unwrap_or(it.source.into_bytes()))
        }));
    }
    Ok(all)
}

impl Job<'_> {
    /// Searches, then saves and prints what was found.
    pub fn run(self, plan: Plan<'_>) -> Result<ExitCode> {
        let Self { args, console, accepted } = self;
        if let Some(folder) = &args.out {
            files::check_writable_folder(folder)?;
        }
        let bounds = match (args.inputs, args.time) {
            (None, None) => Bounds {
                inputs: Some(plan.default_inputs + plan.inputs.given_left()),
                time: Some(plan.default_time),
            },
            (inputs, time) => Bounds { inputs: inputs.map(usize::from), time },
        };
        let reaper = supervise(plan.lexer);
        let checks = (0..args.jobs).map(|_| (plan.new_check)()).collect();
        let (mut search, started) = (Search::new(checks, plan.inputs), Instant::now());
        let bar = console::progress(bounds.inputs, "inputs");
        let show = |progress| match progress {
            Progress::Input => bar.inc(1),
            Progress::Findings(number) => {
                let rate = bar.position() as f64 / started.elapsed().as_secs_f64();
                bar.set_message(format!("{rate:.0} a second, {}", count(number, "finding")));
            }
        };
        let stop = search.run(bounds, &show).err();
        let (mut findings, found, took) = (search.summary(), search.found(), started.elapsed());
        drop((bar, search, reaper));
        if let Some(Stop::CannotStart(error)) = stop {
            return Err(error);
        }

        (findings.seed, findings.complete) = (args.seed, stop.is_none() && findings.inputs > 0);
        findings
            .notes
            .extend(stop.as_ref().map(|stop| format!("the search stopped early: {stop}")));
        let strict = plan.cases.is_some_and(|it| it.strict);
        let writer =
            Writer { language: plan.language, lexer_args: plan.lexer_args, cases: plan.cases };
        let mut saved = args.out.as_deref().map_or(Ok(()), files::make_folder);
        for found in found {
            if accepted
                .iter()
                .any(|(signature, source)| is_same((signature, source), found.identity()))
            {
                findings.accepted += 1;
            } else if strict || !found.on_ruling {
                let mut finding = writer.finding(&found);
                if let Some(folder) = &args.out {
                    saved =
                        saved.and(writer.save(folder, &found, &mut finding, &findings.oracle.name));
                }
                findings.findings.push(finding);
            } else {
                findings.on_rulings.push(writer.finding(&found));
            }
        }
        let stored =
            args.json.as_deref().map_or(Ok(()), |path| outputs::write_json(path, &findings));
        console.print(&text(&findings, took, console)).and(stored).and(saved)?;
        Ok(match stop {
            Some(Stop::Interrupted) => children::INTERRUPTED.into(),
            _ => super::status(findings.complete && findings.findings.is_empty()),
        })
    }
}
