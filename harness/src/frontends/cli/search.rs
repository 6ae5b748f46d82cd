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

use lexcheck_reports::{Finding, Findings, visible};

use super::console::{self, Console};
use super::findings::{CaseReplay, Writer, cause, text};
use super::lexer_args::{LexerArgs, supervise};
use super::outputs;
use super::overwrite::{Protected, Sort};
use super::rerun::{HexSource, Rerun, read_hex};
use super::stored::Stored;
use crate::base::error::Result;
use crate::base::files;
use crate::base::wording::{count, quote};
use crate::drivers::profile::{Profile, parse_seconds};
use crate::drivers::{LexerUnderTest, Stop, children};
use crate::jobs::search::{
    Accepted, Bounds, Check, Corpus, Found, Inputs, Progress, Search, StoredFile,
};
use crate::languages::Suite;

#[derive(clap::Args)]
pub struct SearchArgs {
    /// The same seed gives the same inputs
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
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
    out: Option<PathBuf>,
    /// Write the findings, which `report` can show; "-" is standard output
    #[arg(long, value_name = "FILE")]
    json: Option<PathBuf>,
    /// Do not search: check this source. If there are several, the others are sent before the last
    #[arg(long, value_name = "TEXT", conflicts_with_all = ["inputs", "time", "replay"])]
    source: Vec<String>,
    /// The same, in hexadecimal; 22,61x300,22 is 300 times "a" in quotes
    #[arg(long, value_name = "HEX", value_parser = read_hex, conflicts_with_all = ["inputs", "time", "replay", "source"])]
    source_hex: Vec<HexSource>,
    /// Do not search: check the findings in a file that --json wrote, or those that --out saved
    #[arg(long, value_name = "PATH", conflicts_with_all = ["inputs", "time"])]
    replay: Vec<PathBuf>,
}

/// What one command searches for, and how.
pub struct Plan<'a> {
    pub suite: &'a Suite,
    pub lexer: &'a LexerUnderTest,
    pub lexer_args: &'a LexerArgs,
    /// The command's name and its own arguments, with which a rerun command starts.
    pub words: Vec<String>,
    pub check: Box<dyn Check<'a> + 'a>,
    pub corpus: Corpus,
    /// The findings to check in place of searching, if there are any.
    pub replay: Vec<Finding>,
    /// The bounds when the user gives none. The user's files do not count towards these inputs.
    pub default_inputs: usize,
    pub default_time: Duration,
    /// How `run` replays a finding. `None` if there is no oracle to say what reply is right.
    pub cases: Option<CaseReplay<'a>>,
}

/// A command whose flags have been checked. It makes one search, or a replay for each stored language.
pub struct Job<'a> {
    args: &'a SearchArgs,
    console: Console,
    started: Instant,
    accepted: Vec<Stored>,
    /// What to check in place of searching, if the user has named anything.
    pub replays: Vec<Stored>,
    findings: Option<Findings>,
    notes: Vec<String>,
    is_interrupted: bool,
    /// Whether all that `--out` asks for could be saved.
    saved: Result<()>,
}

/// The lexer of `profile`, allowed the many restarts that shrinking a crash takes.
pub fn restartable(mut profile: Profile) -> LexerUnderTest {
    profile.max_restarts = profile.max_restarts.saturating_mul(10);
    LexerUnderTest::External(Arc::new(profile))
}

impl SearchArgs {
    /// Checks the outputs, and reads the stored findings. `read` is what else the command reads.
    pub fn start(&self, read: Protected) -> Result<Job<'_>> {
        let started = Instant::now();
        let mut replays =
            self.replay.iter().map(|it| Stored::read_all(it)).collect::<Result<Vec<_>>>()?.concat();
        let read = read
            .files(&self.accepted, "a file of accepted findings")
            .files(replays.iter().map(|it| &it.path), "a file of findings to replay")
            .files(&self.out, "the folder for `--out`")
            .folders(&self.corpus);
        let console = outputs::check(self.json.as_deref().map(|it| (it, Sort::Findings)), &read)?;
        let accepted =
            self.accepted.iter().map(|path| Stored::read(path)).collect::<Result<_>>()?;
        let sources = self
            .source
            .iter()
            .map(hex::encode)
            .chain(self.source_hex.iter().map(|it| hex::encode(&it.0)));
        if let Some((source, before)) = Vec::from_iter(sources).split_last() {
            let finding = replays.push_mut(Stored::default()).findings.push_mut(Finding::default());
            (finding.before, finding.before_hex) =
                (vec![String::new(); before.len()], before.to_vec());
            finding.source_hex = Some(source.clone());
        }
        let (findings, notes, is_interrupted) = Default::default();
        Ok(Job {
            args: self,
            console,
            started,
            accepted,
            replays,
            findings,
            notes,
            is_interrupted,
            saved: Ok(()),
        })
    }

    /// The files of `--corpus`. In a folder where some have `extension`, only those are taken.
    pub fn corpus(&self, extension: &str) -> Result<Corpus> {
        let mut corpus = Corpus::default();
        self.corpus.iter().try_for_each(|folder| corpus.add(folder, extension))?;
        Ok(corpus)
    }
}

impl Job<'_> {
    /// Leaves out the files of a replayed folder that are for another command or `language`, with a note.
    /// If all of them are, they are kept: a language may have been given another name.
    pub fn choose_replays(&mut self, has_oracle: bool, language: Option<&str>) {
        let is_wanted = |it: &Stored| !it.is_in_folder || it.is_from(has_oracle, language);
        if self.replays.iter().any(is_wanted) {
            for other in self.replays.extract_if(.., |it| !is_wanted(it)) {
                self.notes.push(format!(
                    "not replayed, because it is for another command or language: {}",
                    other.path.display()
                ));
            }
        }
    }

    /// Makes one search or replay, and saves what it finds for `--out`.
    pub fn run(&mut self, plan: Plan<'_>) -> Result<()> {
        let Plan { suite, lexer, lexer_args, words, check, corpus, replay, cases, .. } = plan;
        let (args, console, language) = (self.args, self.console, &suite.language);
        if let Some(folder) = &args.out {
            files::check_writable_folder(folder)?;
        }
        let file = |it: &Stored| StoredFile {
            findings: it.findings.clone(),
            is_comparable: it.is_from(cases.is_some(), Some(&language.label())),
        };
        let accepted = Accepted {
            signatures: args.accept.clone(),
            files: self.accepted.iter().map(file).collect(),
        };
        let (reaper, bar) = (supervise(lexer), console::progress(None, "inputs"));
        let progress = |progress: Progress<'_>| match progress {
            Progress::Input => bar.inc(1),
            Progress::Finding(example, so_far) => {
                bar.set_message(count(so_far, "finding"));
                let line =
                    format!("found on {}: {}\n", quote(example.source()), visible(&cause(example)));
                // An error comes back when the findings are printed in full.
                let _ = bar.suspend(|| console.print(&line));
            }
        };
        let (takes_bytes, is_strict) = (check.takes_bytes(), cases.is_some_and(|it| it.strict));
        let mut search = Search::new(check, &accepted, is_strict, &progress);
        let outcome = if replay.is_empty() {
            let is_default = args.inputs.is_none() && args.time.is_none();
            let time = if is_default { Some(plan.default_time) } else { args.time };
            let inputs = Inputs::new(
                suite,
                corpus,
                args.seed,
                cases.is_some(),
                takes_bytes,
                time.map(|it| self.started + it / 2),
            )?;
            let most = if is_default {
                Some(plan.default_inputs + inputs.given_left())
            } else {
                args.inputs.map(usize::from)
            };
            most.inspect(|&most| console::set_length(&bar, most, "inputs"));
            let bounds = Bounds { inputs: most, finish_by: time.map(|it| self.started + it) };
            search.search(
                inputs,
                bounds,
                args.jobs.into(),
                args.json.is_some() || args.out.is_some(),
            )
        } else {
            search.replay(&replay)
        };
        bar.finish_and_clear();

        let mut findings = search.summary(self.started.elapsed());
        findings.seed = args.seed;
        match outcome {
            Err(Stop::CannotStart(error)) => return Err(error),
            Err(stop) => {
                self.is_interrupted |= matches!(stop, Stop::Interrupted);
                findings.complete = false;
                findings.notes.push(format!("the search stopped early: {stop}"));
            }
            Ok(()) if search.cases_untried() > 0 => {
                // A user who sets a short time wants a quick look. The default promises all that `run` finds.
                findings.complete &= args.time.is_some();
                let cases = count(search.cases_untried(), "case");
                findings.notes.push(format!("the time ran out with {cases} of the suite untried; give a longer --time, or more --jobs"));
            }
            Ok(()) => {}
        }
        let json = args.json.as_deref().filter(|it| it.as_os_str() != "-" && !files::is_stream(it));
        let writer = Writer { language, rerun: Rerun { lexer_args, words, json }, cases };
        self.list(&search.sorted().found, &writer, is_strict, &mut findings);
        drop((search, reaper));
        self.add(findings);
        Ok(())
    }

    /// Lists what was found as findings that count, or as resting on rulings. Those that count are saved
    /// for `--out`; one that cannot be saved is still listed.
    fn list(
        &mut self,
        found: &[Found<'_>],
        writer: &Writer<'_>,
        is_strict: bool,
        findings: &mut Findings,
    ) {
        let mut saved = self.args.out.as_deref().map_or(Ok(()), files::make_folder);
        for found in found {
            let mut finding = writer.finding(found);
            if found.examples[0].failure().on_ruling && !is_strict {
                findings.on_rulings.push(finding);
                continue;
            }
            if let Some(folder) = &self.args.out {
                saved = saved.and(writer.save(folder, found, &mut finding, findings));
            }
            findings.findings.push(finding);
        }
        self.saved = self.saved.clone().and(saved);
    }

    fn add(&mut self, mut more: Findings) {
        let Some(all) = &mut self.findings else {
            self.findings = Some(more);
            return;
        };
        (all.inputs, all.valid_inputs) =
            (all.inputs + more.inputs, all.valid_inputs + more.valid_inputs);
        (all.accepted, all.complete) =
            (all.accepted + more.accepted, all.complete && more.complete);
        all.findings.append(&mut more.findings);
        more.notes.retain(|it| !all.notes.contains(it));
        all.notes.append(&mut more.notes);
    }

    /// Prints and stores what was found.
    pub fn finish(mut self) -> Result<ExitCode> {
        let mut findings = self.findings.unwrap_or_default();
        findings.notes.append(&mut self.notes);
        // The summary's last line must never read as a pass beside a failing exit status.
        findings.complete &= findings.inputs > 0 || !findings.findings.is_empty();
        let stored =
            self.args.json.as_deref().map_or(Ok(()), |path| outputs::write_json(path, &findings));
        self.console
            .print(&text(&findings, self.started.elapsed(), self.console))
            .and(stored)
            .and(self.saved)?;
        Ok(if self.is_interrupted {
            children::INTERRUPTED.into()
        } else {
            super::status(findings.passed())
        })
    }
}
