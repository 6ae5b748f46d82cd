//! The flags of `lexcheck lex`, and the sources and languages that they name.

use std::io;
use std::path::{Path, PathBuf};

use lexcheck_lexers::{self as lexers, MAX_SOURCE_BYTES};

use super::lexer_args::LexerArgs;
use crate::base::error::{Error, Result};
use crate::base::files;
use crate::drivers::LexerUnderTest;
use crate::jobs::load_for;
use crate::languages::{Language, Wanted};

const EXAMPLES: &str = "\
Examples:
  lexcheck lex main.vf                              a table of tokens, and any errors
  echo '1_ 2' | lexcheck lex -l sls --json -        the protocol's reply
  lexcheck lex --suite calc sample.calc             the same table from your grammar
  lexcheck lex --profile my.yaml sample.calc        the same table from your own lexer
  lexcheck lex --yaml bug.vf > cases/vibefun/bug.yaml
  lexcheck lex --yaml --profile my.yaml sample.calc";

/// Show the tokens and errors of files, or draft cases from them
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The files; "-" is standard input
    #[arg(required = true, value_name = "FILE")]
    pub files: Vec<PathBuf>,
    /// Their language [default: from each file's extension]
    #[arg(short, long)]
    pub language: Option<String>,
    /// Print the protocol's reply, a line for each file
    #[arg(long)]
    pub json: bool,
    /// Print a case file to start from, through the reference or the lexer given
    #[arg(long, conflicts_with_all = ["json", "trivia"])]
    pub yaml: bool,
    /// Also list whitespace, comments and rejected text
    #[arg(long)]
    pub trivia: bool,
    /// How many errors to print for each file
    #[arg(long, value_name = "N", default_value_t = 20)]
    pub max_errors: usize,
    /// A folder that declares your own language
    #[arg(long, value_name = "DIR")]
    pub suite: Vec<PathBuf>,
    #[command(flatten)]
    pub lexer: LexerArgs,
}

/// The name to show for a file.
pub fn name_of(path: &Path) -> String {
    if path.as_os_str() == "-" { "<stdin>".to_owned() } else { path.to_string_lossy().into_owned() }
}

/// Reads a source. Of one that is too large for any lexer, it reads only enough to show that.
pub fn read(path: &Path) -> Result<Vec<u8>> {
    if path.as_os_str() != "-" {
        return files::read(path, MAX_SOURCE_BYTES);
    }
    let bytes = files::read_up_to(io::stdin().lock(), MAX_SOURCE_BYTES);
    bytes.map_err(|error| Error::new(format!("cannot read standard input: {error}")))
}

/// The language that a file's extension stands for.
pub fn language_of(path: &Path) -> Result<lexers::Language> {
    let extension = path.extension().unwrap_or_default().to_string_lossy().to_ascii_lowercase();
    lexers::Language::from_extension(&extension).ok_or_else(|| {
        let known: Vec<_> =
            lexers::Language::ALL.iter().map(|it| format!("{it} (.{})", it.extension())).collect();
        let cause = format!("its name shows no language; give `--language`: {}", known.join(", "));
        Error::in_file(name_of(path).as_ref(), cause)
    })
}

/// The language that is named, or the only one on offer, or the one with the file's extension.
pub fn declared_language(args: &Args, lexer: &LexerUnderTest, path: &Path) -> Result<Language> {
    // No case has the empty id, so this reads the declarations alone.
    let load = |names: &[String]| {
        load_for(lexer, Wanted { only_case: Some(""), ..Wanted::new(names, &args.suite) })
    };
    let mut suites = load(args.language.as_slice())?.suites;
    if suites.len() > 1 {
        suites.retain(|suite| {
            path.extension().is_some_and(|it| it.eq_ignore_ascii_case(&suite.language.extension))
        });
    }
    match suites.into_iter().next() {
        Some(suite) => Ok(suite.language),
        None => Ok(load(&[language_of(path)?.name().to_owned()])?.suites.remove(0).language),
    }
}
