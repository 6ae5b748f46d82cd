//! `lexcheck fuzz`: searches for bugs in a lexer, with no cases and no second lexer.
//!
//! This module picks the language, the samples and the inputs. All that `fuzz` shares with other
//! searches is in `search`. Nothing but the lexer has to be named.

use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Duration;

use super::lexer_args::{LexerArgs, one_of};
use super::overwrite::Protected;
use super::search::{Job, Plan, SearchArgs, restartable};
use super::stored::Stored;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::files;
use crate::drivers::LexerUnderTest;
use crate::jobs::load_for;
use crate::jobs::search::{Corpus, PropertyCheck};
use crate::judge::properties::{MOST_SAMPLES, Property, sample_of};
use crate::languages::{Language, Suite, Wanted, is_valid_name, may_be_undeclared};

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
    fn words(&self, language: Option<&str>) -> Vec<String> {
        let mut words: Vec<_> =
            ["fuzz".to_owned()].into_iter().chain(language.map(str::to_owned)).collect();
        let suites = self.suite.iter().map(|path| ("--suite", path));
        for (flag, path) in suites.chain(self.search.corpus.iter().map(|path| ("--corpus", path))) {
            words.extend([flag.to_owned(), path.to_string_lossy().into_owned()]);
        }
        words
            .extend(self.without.iter().flat_map(|it| ["--without", it.name()]).map(str::to_owned));
        words
    }
}

/// The suite of the language of this `name`, or else of the one that the profile names, if there is such a suite.
pub fn load(
    folders: &[PathBuf],
    name: Option<&str>,
    lexer: &LexerUnderTest,
) -> Result<Option<Suite>> {
    let names = Vec::from_iter(name.map(str::to_owned));
    let is_in_profile =
        lexer.profile().is_some_and(|it| !it.languages.is_empty() || !it.suites.is_empty());
    if names.is_empty() && folders.is_empty() && !is_in_profile {
        return Ok(None);
    }
    match load_for(lexer, Wanted::new(&names, folders)) {
        Ok(loaded) => Ok(loaded.suites.into_iter().next()),
        // An external lexer may well be for a language that nobody has declared.
        Err(error)
            if error.kind == ErrorKind::UnknownLanguage
                && !lexer.is_reference()
                && folders.is_empty()
                && names.iter().all(|it| may_be_undeclared(it)) =>
        {
            Ok(None)
        }
        Err(error) => Err(error),
    }
}

/// A language of which only the name is known. Its files are named like most of the corpus.
pub fn undeclared(
    corpus: &[PathBuf],
    name: Option<&str>,
    lexer: &LexerUnderTest,
) -> Result<Language> {
    let in_profile =
        lexer.profile().and_then(|it| it.languages.first()).filter(|it| may_be_undeclared(it));
    let name = name.or(in_profile.map(String::as_str)).unwrap_or(NO_LANGUAGE);
    let mut extensions = Vec::new();
    for folder in corpus {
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

/// The starts of the first files, from which habits are inferred.
pub fn samples(corpus: &Corpus) -> Vec<Vec<u8>> {
    corpus.starts(4096).filter_map(|it| sample_of(&it)).take(MOST_SAMPLES).map(Vec::from).collect()
}

/// The longest valid cases that are short enough to be ordinary. With none, some generated programs.
fn case_samples(suite: &Suite) -> Vec<Vec<u8>> {
    let valid = suite.cases.iter().filter(|it| it.outcomes[0].is_valid() && it.rulings.is_empty());
    let mut sources: Vec<_> = valid
        .filter(|it| it.source.len() <= 200)
        .map(|it| it.source.bytes().into_owned())
        .collect();
    if let (true, Some(generator)) = (sources.is_empty(), &suite.language.generator) {
        sources.extend(generator.programs().take(16));
    }
    sources.sort_by_key(|it| std::cmp::Reverse(it.len()));
    sources.into_iter().take(MOST_SAMPLES).collect()
}

pub fn main(args: &Args) -> Result<ExitCode> {
    let profile = args.lexer.profile()?;
    if profile.is_none() && args.language.is_none() {
        return Err(Error::new("name the lexer, with `-- COMMAND` or `--profile FILE`".to_owned()));
    }
    let lexer = profile.map_or(LexerUnderTest::Reference, restartable);
    let mut job =
        args.search.start(Protected::default().folders(&args.suite).lexer(lexer.profile()))?;
    job.choose_replays(false, args.language.as_deref());
    let mut replays = std::mem::take(&mut job.replays);
    if replays.is_empty() {
        run(args, &lexer, &mut job, &Stored::default())?;
    }
    // The findings of one search are replayed together, with its language and its samples.
    while let Some(mut first) = (!replays.is_empty()).then(|| replays.remove(0)) {
        let same: Vec<_> = replays
            .extract_if(.., |it| (it.language(), &it.samples) == (first.language(), &first.samples))
            .collect();
        first.findings.extend(same.into_iter().flat_map(|it| it.findings));
        if !first.findings.is_empty() {
            run(args, &lexer, &mut job, &first)?;
        }
    }
    job.finish()
}

/// Replays the findings of `stored`, or searches if it has none.
fn run(args: &Args, lexer: &LexerUnderTest, job: &mut Job<'_>, stored: &Stored) -> Result<()> {
    let name = args
        .language
        .as_deref()
        .or(stored.language().filter(|&it| it != NO_LANGUAGE && is_label(it)));
    let loaded = match load(&args.suite, name, lexer) {
        // A replay needs only the name of its language, and not the folder that declared it.
        Err(error)
            if error.kind == ErrorKind::UnknownLanguage
                && args.language.is_none()
                && name.is_some() =>
        {
            None
        }
        loaded => loaded?,
    };
    let corpus = args.search.corpus(loaded.as_ref().map_or("", |it| &it.language.extension))?;
    let mut suite =
        loaded.map_or_else(|| undeclared(&args.search.corpus, name, lexer).map(Suite::new), Ok)?;
    if lexer.is_reference() {
        suite.language.require_oracle("your lexer with `-- COMMAND`")?;
    }
    if let Some(extension) = stored.extension.as_ref().filter(|it| is_valid_name(it)) {
        suite.language.extension.clone_from(extension);
    }
    let stored_sources = || {
        stored
            .findings
            .iter()
            .filter_map(|it| sample_of(&it.source_bytes()))
            .map(Vec::from)
            .collect()
    };
    let choices: [Vec<_>; 5] = [
        stored.samples.iter().cloned().map(Vec::from).collect(),
        if stored.findings.iter().all(|it| it.given.is_some()) {
            Vec::new()
        } else {
            stored.samples_beside()?
        },
        samples(&corpus),
        case_samples(&suite),
        // An earlier release kept no samples in its file, and its sources are then the best there are.
        if stored.findings.iter().all(|it| it.given.is_some() || it.signature.is_empty()) {
            Vec::new()
        } else {
            stored_sources()
        },
    ];
    let samples = choices.into_iter().find(|it| !it.is_empty()).unwrap_or_default();
    // Sources that are not UTF-8 would mostly find the bugs of adapters, so they go only on request.
    let takes_bytes = lexer.profile().is_none_or(|it| it.takes_bytes == Some(true));
    job.run(Plan {
        suite: &suite,
        lexer,
        lexer_args: &args.lexer,
        words: args.words(name),
        check: Box::new(PropertyCheck::new(
            &suite.language,
            lexer,
            samples,
            &args.without,
            takes_bytes,
        )),
        corpus,
        replay: stored.findings.clone(),
        default_inputs: INPUTS,
        default_time: TIME,
        cases: None,
    })
}

/// Whether `name` can be a language's, with or without a revision.
fn is_label(name: &str) -> bool {
    name.splitn(2, '@').all(is_valid_name)
}
