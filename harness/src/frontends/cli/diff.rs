//! `lexcheck diff`.

use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::Arc;
use std::time::{Duration, Instant};

use lexcheck_reports::Finding;

use super::findings::{finding, save, text};
use super::lexer_args::{LexerArgs, supervise};
use super::{console, outputs};
use crate::base::error::{Error, Result};
use crate::base::files;
use crate::base::wording::count;
use crate::drivers::profile::{Profile, parse_seconds};
use crate::drivers::{LexerUnderTest, Stop, children};
use crate::jobs::load_for;
use crate::jobs::search::signature::{Signature, is_same};
use crate::jobs::search::{Bounds, Check, Differential, Inputs, Progress, Search};
use crate::languages::{Language, Suite, Wanted, bundled, is_valid_name};

const EXAMPLES: &str = "\
Examples:
  lexcheck diff vibefun -- python3 adapter.py
  lexcheck diff vibefun --time 600 --corpus src --out found --profile my.yaml
  lexcheck run --suite found --profile my.yaml                  replay the findings
  lexcheck diff calc --oracle old.yaml --profile new.yaml       a rewrite against its original";

/// The bounds when none is given.
const INPUTS: usize = 20_000;
const TIME: Duration = Duration::from_secs(60);

/// Find where a lexer and the oracle part ways, and shrink each case
#[derive(clap::Args)]
#[command(after_help = EXAMPLES, mut_group("external", |group| group.required(true)))]
pub struct Args {
    language: String,
    /// The same seed gives the same inputs
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
    /// Stop after this many inputs [default: the corpus and 20000 more, or 60 seconds]
    #[arg(long, value_name = "N")]
    inputs: Option<std::num::NonZeroUsize>,
    /// Stop after this long
    #[arg(long, value_name = "SECONDS", value_parser = parse_seconds)]
    time: Option<Duration>,
    /// A folder of real files, to try whole and to mutate
    #[arg(long, value_name = "DIR")]
    corpus: Vec<PathBuf>,
    /// A folder of your own languages or cases
    #[arg(long, value_name = "DIR")]
    pub suite: Vec<PathBuf>,
    /// An external lexer to take the reference's place
    #[arg(long, value_name = "PROFILE")]
    oracle: Option<PathBuf>,
    /// Also judge recovery, exact diagnostic spans, warnings and rulings
    #[arg(long)]
    pub strict: bool,
    /// Silence the finding with this signature
    #[arg(long, value_name = "SIGNATURE")]
    accept: Vec<String>,
    /// Silence the findings in a file that --json wrote
    #[arg(long, value_name = "FILE")]
    accepted: Vec<PathBuf>,
    /// Write each finding as a case that `run --suite DIR` replays
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Write the findings, which `report` can show; "-" is standard output
    #[arg(long, value_name = "FILE")]
    json: Option<PathBuf>,
    #[command(flatten)]
    pub lexer: LexerArgs,
}

fn external(mut profile: Profile) -> LexerUnderTest {
    // Shrinking a crash takes many restarts.
    profile.max_restarts = profile.max_restarts.saturating_mul(10);
    LexerUnderTest::External(Arc::new(profile))
}

/// The language's suite. Against an external oracle, a language needs none.
fn load(args: &Args, lexer: &LexerUnderTest, oracle: &LexerUnderTest) -> Result<Suite> {
    let suites_of =
        |lexer: &LexerUnderTest| lexer.profile().map(|it| it.suites.clone()).unwrap_or_default();
    let mut folders = args.suite.clone();
    // Each of the two may come with a copy of the suite, and one is enough.
    if suites_of(lexer).is_empty() {
        folders.extend(suites_of(oracle));
    }
    let is_declared = !folders.is_empty()
        || !suites_of(lexer).is_empty()
        || bundled::reference(&args.language).is_ok();
    let serves_it = |it: &Profile| it.languages.is_empty() || it.languages.contains(&args.language);
    if !is_declared && oracle.profile().is_some_and(serves_it) && is_valid_name(&args.language) {
        return Ok(Suite::new(Language::undeclared(&args.language)));
    }
    let suite = load_for(lexer, Wanted::new(std::slice::from_ref(&args.language), &folders))?
        .suites
        .remove(0);
    if oracle.is_reference() {
        suite.language.require_oracle("another lexer with `--oracle PROFILE`")?;
    }
    Ok(suite)
}

/// The signatures and sources of the findings that are to be silenced.
fn accepted(args: &Args) -> Result<Vec<(Signature, Vec<u8>)>> {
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

pub fn main(args: &Args) -> Result<ExitCode> {
    let console = outputs::check(args.json.as_deref(), &args.accepted)?;
    let accepted = accepted(args)?;
    let lexer = args.lexer.profile()?.map_or(LexerUnderTest::Reference, external);
    let oracle = args
        .oracle
        .as_deref()
        .map(Profile::read)
        .transpose()?
        .map_or(LexerUnderTest::Reference, external);
    let suite = load(args, &lexer, &oracle)?;
    if let Some(folder) = &args.out {
        files::make_folder(folder)?;
        files::check_writable(&folder.join("finding.yaml"))?;
    }

    let reaper = supervise(&lexer);
    let check = Differential::new(&suite.language, &oracle, &lexer, args.strict);
    let mut inputs = Inputs::new(&suite, args.seed, check.takes_bytes());
    for folder in &args.corpus {
        inputs.add_corpus(folder, &suite.language.extension)?;
    }
    let bounds = match (args.inputs, args.time) {
        (None, None) => Bounds { inputs: Some(INPUTS + inputs.files_left()), time: Some(TIME) },
        (inputs, time) => Bounds { inputs: inputs.map(usize::from), time },
    };
    let (mut search, started) = (Search::new(Box::new(check), inputs), Instant::now());
    let bar = console::progress(bounds.inputs, "inputs");
    let show = |progress| match progress {
        Progress::Input => bar.inc(1),
        Progress::Findings(number) => bar.set_message(count(number, "disagreement")),
    };
    let stop = search.run(bounds, &show).err();
    let (mut findings, found, took) = (search.summary(), search.found(), started.elapsed());
    drop((bar, search, reaper));
    if let Some(Stop::CannotStart(error)) = stop {
        return Err(error);
    }

    (findings.seed, findings.complete) = (args.seed, stop.is_none() && findings.inputs > 0);
    findings.notes.extend(stop.as_ref().map(|stop| format!("the search stopped early: {stop}")));
    let mut saved = Ok(());
    for found in found {
        let counts = args.strict || !found.on_ruling;
        if accepted.iter().any(|(signature, source)| is_same((signature, source), found.identity()))
        {
            findings.accepted += 1;
        } else if counts {
            let mut finding = finding(&found, &suite.language);
            if let Some(folder) = &args.out {
                saved = saved.and(save(
                    args,
                    folder,
                    &found,
                    &suite,
                    &mut finding,
                    &findings.oracle.name,
                ));
            }
            findings.findings.push(finding);
        } else {
            findings.on_rulings.push(finding(&found, &suite.language));
        }
    }
    let stored = args.json.as_deref().map_or(Ok(()), |path| outputs::write_json(path, &findings));
    console.print(&text(&findings, took, console)).and(stored).and(saved)?;
    Ok(match stop {
        Some(Stop::Interrupted) => children::INTERRUPTED.into(),
        _ => super::status(findings.complete && findings.findings.is_empty()),
    })
}
