//! `lexcheck fuzz`: searches for bugs in a lexer, with no cases and no second lexer.
//!
//! This module picks the language, the samples and the inputs. All that `fuzz` shares with other
//! searches is in `search`. Nothing but the lexer has to be named.

use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::sync::Arc;
use std::time::Duration;

use super::lexer_args::{LexerArgs, one_of};
use super::overwrite::Protected;
use super::search::{Plan, SearchArgs, restartable};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::files;
use crate::drivers::LexerUnderTest;
use crate::jobs::load_for;
use crate::jobs::search::{Corpus, Fuzz, LanguageInputs, LearningInputs, Shared};
use crate::judge::properties::{MOST_SAMPLES, Property, sample_of};
use crate::languages::{Language, Suite, Wanted, may_be_undeclared};

const EXAMPLES: &str = "\
Examples:
  lexcheck fuzz --corpus examples/ -- python3 adapter.py        any lexer, for any language
  lexcheck fuzz --time 600 --corpus src --out found --profile my.yaml
  lexcheck fuzz --replay found --profile my.yaml                replay the findings
  lexcheck fuzz vibefun --without linear -- ./my-lexer          start from a language's cases";

const CHECK_HELP: &[&str] = &[
    "Every source gets a well-formed reply in time",
    "Tokens are in order, apart, inside the source, and where their text is",
    "No text is lost, and no token because the input ends after it",
    "Lines and columns agree with the source under one way of counting",
    "A source gets the same reply whatever was sent before it",
    "CRLF in place of LF changes neither acceptance nor the kinds",
    "In a string or comment, an accented or astral letter is as good as another",
    "Ten times the text takes about ten times as long",
];

/// The bounds when none is given.
const INPUTS: usize = 100_000;
const TIME: Duration = Duration::from_secs(30);
/// What requests call the language when none is named.
const NO_LANGUAGE: &str = "unknown";
/// The folder within `--out` that keeps the samples, so that a replay infers the same conventions.
const SAMPLES: &str = "fuzz-samples";

/// Find bugs in any lexer, with no cases and no second lexer
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
#[command(mut_arg("inputs", |it| it.help("Stop after this many inputs [default: the corpus and 100000 more, or 30 seconds]")))]
pub struct Args {
    /// The name that requests carry. If lexcheck has this language, its cases are a start
    language: Option<String>,
    /// A folder of your own languages or cases
    #[arg(long, value_name = "DIR")]
    suite: Vec<PathBuf>,
    /// Leave a check out
    #[arg(long, value_name = "CHECK", value_delimiter = ',', value_parser = one_of(Property::NAMES, CHECK_HELP))]
    without: Vec<Property>,
    #[command(flatten)]
    search: SearchArgs,
    #[command(flatten)]
    lexer: LexerArgs,
}

impl Args {
    /// The command and the flags that set up the same checks again.
    fn words(&self) -> Vec<String> {
        let mut words: Vec<_> =
            ["fuzz".to_owned()].into_iter().chain(self.language.clone()).collect();
        let suites = self.suite.iter().map(|path| ("--suite", path));
        for (flag, path) in suites.chain(self.search.corpus.iter().map(|path| ("--corpus", path))) {
            words.extend([flag.to_owned(), path.to_string_lossy().into_owned()]);
        }
        words
            .extend(self.without.iter().flat_map(|it| ["--without", it.name()]).map(str::to_owned));
        words
    }
}

/// The suite of the language that the command line or the profile names, if there is such a suite.
fn load(args: &Args, lexer: &LexerUnderTest) -> Result<Option<Suite>> {
    let names = Vec::from_iter(args.language.clone());
    let is_in_profile =
        lexer.profile().is_some_and(|it| !it.languages.is_empty() || !it.suites.is_empty());
    if names.is_empty() && args.suite.is_empty() && !is_in_profile {
        return Ok(None);
    }
    match load_for(lexer, Wanted::new(&names, &args.suite)) {
        Ok(loaded) => Ok(loaded.suites.into_iter().next()),
        // An external lexer may well be for a language that nobody has declared.
        Err(error)
            if error.kind == ErrorKind::UnknownLanguage
                && !lexer.is_reference()
                && args.suite.is_empty()
                && names.iter().all(|it| may_be_undeclared(it)) =>
        {
            Ok(None)
        }
        Err(error) => Err(error),
    }
}

/// A language of which only the name is known. Its files are named like most of the corpus.
fn undeclared(args: &Args, lexer: &LexerUnderTest) -> Result<Language> {
    let in_profile =
        lexer.profile().and_then(|it| it.languages.first()).filter(|it| may_be_undeclared(it));
    let name = args.language.as_ref().or(in_profile).map_or(NO_LANGUAGE, String::as_str);
    let mut extensions = Vec::new();
    for folder in &args.search.corpus {
        let paths = files::walk(folder)?;
        extensions.extend(paths.iter().filter_map(|it| Some(it.extension()?.to_str()?.to_owned())));
    }
    extensions.sort();
    let mut language = Language::undeclared(name);
    if let Some(commonest) = extensions.chunk_by(|a, b| a == b).max_by_key(|it| it.len()) {
        language.extension.clone_from(&commonest[0]);
    }
    Ok(language)
}

/// The samples that were saved beside the findings that are to be replayed.
fn saved_samples(args: &Args) -> Result<Vec<Vec<u8>>> {
    let mut corpus = Corpus::default();
    for path in &args.search.replay {
        // A saved finding lies in its language's folder, beside that of the samples.
        let folders = path.ancestors().take(3).map(|it| it.join(SAMPLES));
        if let Some(folder) = folders.into_iter().find(|it| it.is_dir()) {
            corpus.add(&folder, "")?;
        }
    }
    Ok(corpus.next_files(MOST_SAMPLES, false))
}

/// Saves the samples, unless an earlier search has: its findings rest on those.
fn save_samples(folder: &Path, samples: &[Vec<u8>]) -> Result<()> {
    if samples.is_empty() || folder.exists() {
        return Ok(());
    }
    files::make_folder(folder)?;
    let mut numbered = samples.iter().zip(1..);
    numbered.try_for_each(|(sample, number)| {
        files::write(&folder.join(format!("{number}.txt")), sample)
    })
}

/// The longest valid cases that are short enough to be ordinary.
fn case_samples(suite: &Suite) -> Vec<Vec<u8>> {
    let valid = suite.cases.iter().filter(|it| it.outcomes[0].is_valid() && it.rulings.is_empty());
    let mut sources: Vec<_> = valid
        .filter(|it| it.source.len() <= 200)
        .map(|it| it.source.bytes().into_owned())
        .collect();
    sources.sort_by_key(|it| std::cmp::Reverse(it.len()));
    sources.into_iter().take(MOST_SAMPLES).collect()
}

pub fn main(args: &Args) -> Result<ExitCode> {
    let profile = args.lexer.profile()?;
    if profile.is_none() && args.language.is_none() {
        return Err(Error::new("name the lexer, with `-- COMMAND` or `--profile FILE`".to_owned()));
    }
    // Sources that are not UTF-8 would mostly find the bugs of adapters, so they go only on request.
    let takes_bytes = profile.as_ref().is_none_or(|it| it.takes_bytes == Some(true));
    let lexer = profile.map_or(LexerUnderTest::Reference, restartable);
    let job =
        args.search.start(Protected::default().folders(&args.suite).lexer(lexer.profile()))?;
    let (suite, extension) = match load(args, &lexer)? {
        Some(suite) => {
            if lexer.is_reference() {
                suite.language.require_oracle("your lexer with `-- COMMAND`")?;
            }
            let extension = suite.language.extension.clone();
            (suite, extension)
        }
        None => (Suite::new(undeclared(args, &lexer)?), String::new()),
    };

    let mut corpus = args.search.corpus(&extension)?;
    let files = corpus.next_files(MOST_SAMPLES, takes_bytes);
    let own = match saved_samples(args)? {
        saved if saved.is_empty() => {
            files.iter().filter_map(|it| sample_of(it)).map(Vec::from).collect()
        }
        saved => saved,
    };
    let samples = if own.is_empty() { case_samples(&suite) } else { own.clone() };
    let shared = Shared::new(samples, &args.without, takes_bytes);
    let has_sources = !suite.cases.is_empty() || suite.language.generator.is_some();
    let (seed, language) = (args.search.seed, &suite.language);
    let from_language =
        has_sources.then(|| LanguageInputs::new(&suite, seed, takes_bytes, Corpus::default()));
    let status = job.run(Plan {
        language,
        lexer: &lexer,
        lexer_args: &args.lexer,
        words: args.words(),
        new_check: &|| Box::new(Fuzz::new(language, &lexer, Arc::clone(&shared))),
        inputs: Box::new(LearningInputs::new(
            seed,
            Arc::clone(&shared),
            (files, corpus),
            from_language,
        )),
        default_inputs: INPUTS,
        default_time: TIME,
        cases: None,
    })?;
    if let Some(folder) = args.search.out.as_ref().filter(|_| status != ExitCode::SUCCESS) {
        save_samples(&folder.join(SAMPLES), &own)?;
    }
    Ok(status)
}
