//! `lexcheck diff`: searches for sources on which a lexer and an oracle disagree.
//!
//! This module picks the language, the oracle and the inputs. All that `diff` shares with other searches
//! is in `search`.

use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Duration;

use super::findings::CaseReplay;
use super::lexer_args::LexerArgs;
use super::overwrite::Protected;
use super::search::{Plan, SearchArgs, restartable};
use crate::base::error::Result;
use crate::drivers::LexerUnderTest;
use crate::drivers::profile::Profile;
use crate::jobs::load_for;
use crate::jobs::search::Differential;
use crate::languages::{Language, Suite, Wanted, bundled, may_be_undeclared};

const EXAMPLES: &str = "\
Examples:
  lexcheck diff vibefun -- python3 adapter.py
  lexcheck diff vibefun --time 600 --corpus src --out found --profile my.yaml
  lexcheck diff vibefun --replay found --profile my.yaml        replay the findings
  lexcheck diff calc --suite calc -- ./my-lexer                 against the grammar that you declared
  lexcheck diff calc --oracle old.yaml --profile new.yaml       a rewrite against its original";

/// The bounds when none is given.
const INPUTS: usize = 20_000;
const TIME: Duration = Duration::from_secs(60);

/// Find where a lexer and the oracle part ways, and shrink each case
#[derive(clap::Args)]
#[command(after_help = EXAMPLES, mut_group("external", |group| group.required(true)))]
pub struct Args {
    language: String,
    /// A folder of your own languages or cases
    #[arg(long, value_name = "DIR")]
    suite: Vec<PathBuf>,
    /// An external lexer to take the reference's place
    #[arg(long, value_name = "PROFILE")]
    oracle: Option<PathBuf>,
    /// Also judge recovery, exact diagnostic spans, warnings and rulings
    #[arg(long)]
    strict: bool,
    #[command(flatten)]
    search: SearchArgs,
    #[command(flatten)]
    lexer: LexerArgs,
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
    if !is_declared && oracle.profile().is_some_and(serves_it) && may_be_undeclared(&args.language)
    {
        return Ok(Suite::new(Language::undeclared(&args.language)));
    }
    let mut suite = load_for(lexer, Wanted::new(std::slice::from_ref(&args.language), &folders))?
        .suites
        .remove(0);
    bundled::disown_unless_copy(&mut suite.language)?;
    if oracle.is_reference() {
        suite
            .language
            .require_oracle("another lexer with `--oracle PROFILE`, or declare its `grammar`")?;
    }
    Ok(suite)
}

impl Args {
    /// The command and the flags that set up the same comparison again.
    fn words(&self) -> Vec<String> {
        let mut words = vec!["diff".to_owned(), self.language.clone()];
        let suites = self.suite.iter().map(|path| ("--suite", path));
        for (flag, path) in suites.chain(self.oracle.iter().map(|path| ("--oracle", path))) {
            words.extend([flag.to_owned(), path.to_string_lossy().into_owned()]);
        }
        words.extend(self.strict.then(|| "--strict".to_owned()));
        words
    }
}

pub fn main(args: &Args) -> Result<ExitCode> {
    let lexer = args.lexer.profile()?.map_or(LexerUnderTest::Reference, restartable);
    let oracle = args.oracle.as_deref().map(Profile::read).transpose()?;
    let oracle = oracle.map_or(LexerUnderTest::Reference, restartable);
    let read =
        Protected::default().folders(&args.suite).lexer(lexer.profile()).lexer(oracle.profile());
    let mut job = args.search.start(read)?;
    let suite = load(args, &lexer, &oracle)?;
    // Another lexer that is named as the oracle has the last word, even on the source of a case.
    let binding = if oracle.is_reference() { &suite.cases[..] } else { &[] };
    job.choose_replays(true, Some(&suite.language.label()));
    job.run(Plan {
        suite: &suite,
        lexer: &lexer,
        lexer_args: &args.lexer,
        words: args.words(),
        check: Box::new(Differential::new(&suite, binding, [&oracle, &lexer], args.strict)),
        corpus: args.search.corpus(&suite.language.extension)?,
        replay: job.replays.iter().flat_map(|it| it.findings.clone()).collect(),
        default_inputs: INPUTS,
        default_time: TIME,
        cases: Some(CaseReplay { suites: &args.suite, strict: args.strict, binding }),
    })?;
    job.finish()
}
