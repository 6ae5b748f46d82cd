//! `lexcheck lex`: shows what a lexer makes of some files.
//!
//! This module shows the reference lexers' answers, a token at a time, so that a huge file needs little
//! memory. `lex_grammar` shows a declared grammar's, and `lex_external` those of the user's own lexer.

use std::collections::HashMap;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::rc::Rc;
use std::sync::Arc;

use lexcheck_lexers::{Language, Lexer, MAX_SOURCE_BYTES, Severity, Value};
use lexcheck_reports::visible;

use super::console::{self, Console};
use super::lex_external::declared_language;
use super::lex_grammar;
use super::lexer_args::LexerArgs;
use crate::base::error::{Error, Result};
use crate::base::files;
use crate::base::terminal::InertWriter;
use crate::base::wording::{count, shorten, show_value};
use crate::drivers::LexerUnderTest;
use crate::languages::grammar::Grammar;
use crate::languages::reference::{self, Reference};
use crate::languages::{self, bundled, snippet};
use crate::model::Token;
use crate::model::wire::ReplyWriter;
use crate::model::wire::field::signed;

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
    yaml: bool,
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
pub fn language_of(path: &Path) -> Result<Language> {
    let extension = path.extension().unwrap_or_default().to_string_lossy().to_ascii_lowercase();
    Language::from_extension(&extension).ok_or_else(|| {
        let known: Vec<_> =
            Language::ALL.iter().map(|it| format!("{it} (.{})", it.extension())).collect();
        let cause = format!("its name shows no language; give `--language`: {}", known.join(", "));
        Error::in_file(name_of(path).as_ref(), cause)
    })
}

/// What lexes a file when the user gives no lexer.
#[derive(Clone)]
enum Oracle {
    Reference(Language),
    Grammar(Rc<languages::Language>, Arc<Grammar>),
}

fn oracle(args: &Args, path: &Path) -> Result<Oracle> {
    if args.suite.is_empty() {
        return language_of(path).map(Oracle::Reference);
    }
    let mut language = declared_language(args, &LexerUnderTest::Reference, path)?;
    if let Some(grammar) = language.grammar.clone() {
        return Ok(Oracle::Grammar(Rc::new(language), grammar));
    }
    bundled::disown_unless_copy(&mut language)?;
    language.require_oracle("your own lexer with `--profile FILE` or after `--`")?;
    bundled::reference(&language.label()).map(|it| Oracle::Reference(it.0))
}

pub fn main(args: &Args) -> Result<ExitCode> {
    if args.yaml {
        return super::draft::text(args).and_then(super::print);
    }
    let lexer = args.lexer.under_test()?;
    if !lexer.is_reference() {
        return super::lex_external::main(args, &lexer);
    }
    let named = args.language.as_deref().filter(|_| args.suite.is_empty());
    let named = named.map(bundled::reference).transpose()?.map(|it| it.0);
    let (mut out, mut by_extension) = (output(args), HashMap::new());
    let (mut unreadable, mut is_clean) = (None, true);
    for path in &args.files {
        let oracle = match named {
            Some(language) => Ok(Oracle::Reference(language)),
            None => {
                by_extension.get(&path.extension()).cloned().map_or_else(|| oracle(args, path), Ok)
            }
        };
        let (oracle, source) = match oracle.and_then(|oracle| Ok((oracle, read(path)?))) {
            Ok(found) => found,
            Err(error) => {
                unreadable = Some(super::fail(&error));
                continue;
            }
        };
        let name = name_of(path);
        let shown = match &oracle {
            Oracle::Reference(language) if args.json => {
                json(&mut out, args, &name, *language, &source)
            }
            Oracle::Reference(language) => table(&mut out, args, &name, *language, &source),
            Oracle::Grammar(language, grammar) => {
                lex_grammar::show(&mut out, args, &name, (language, grammar), &source)
            }
        };
        by_extension.insert(path.extension(), oracle);
        match shown.and_then(|it| out.flush().map(|()| it)) {
            Ok(has_errors) => is_clean &= !has_errors,
            Err(error) => return console::written(Err(error)).map(|()| super::status(is_clean)),
        }
    }
    Ok(unreadable.unwrap_or(super::status(is_clean)))
}

pub type Out = BufWriter<InertWriter<io::StdoutLock<'static>>>;

/// Standard output, on which no line can be taken for a command by a CI runner.
pub fn output(args: &Args) -> Out {
    let inert = if args.json { InertWriter::json } else { InertWriter::text };
    BufWriter::with_capacity(64 << 10, inert(io::stdout().lock()))
}

/// Writes the reply as JSON. Returns whether the source has errors.
fn json(
    out: &mut Out,
    args: &Args,
    name: &str,
    language: Language,
    source: &[u8],
) -> io::Result<bool> {
    Reference(language).write_reply(ReplyWriter::start(out, "file", &name)?, source, args.trivia)
}

/// Bytes shown of a token's text, and of its value.
const TEXT: usize = 40;

/// Starts the table of the file called `name`.
pub fn heading(out: &mut Out, args: &Args, name: &str) -> io::Result<()> {
    if args.files.len() > 1 {
        writeln!(out, "==> {} <==", visible(name))?;
    }
    row(out, ["LINE:COL", "BYTES", "KIND", "TEXT", "VALUE"])
}

fn row(out: &mut Out, [place, span, kind, text, value]: [&str; 5]) -> io::Result<()> {
    let row = format!("{place:<9} {span:<13} {kind:<19} {text:<24} {value}");
    writeln!(out, "{}", row.trim_end())
}

/// Two numbers around `separator`. One that was not reported is `?`, and both are a dash.
fn pair(first: Option<usize>, separator: &str, second: Option<usize>) -> String {
    let show = |it: Option<usize>| it.map_or_else(|| "?".to_owned(), |it| signed(it).to_string());
    first.or(second).map_or_else(|| "-".to_owned(), |_| show(first) + separator + &show(second))
}

pub fn token_row(out: &mut Out, token: &Token, source: &[u8]) -> io::Result<()> {
    let (place, span) = (pair(token.line, ":", token.column), pair(token.start, "..", token.end));
    let kind = shorten(token.kind.as_bytes(), TEXT);
    let text = shorten(token.lexeme(source).unwrap_or_default(), TEXT);
    let value = show_value(token.value.as_deref().unwrap_or_default(), TEXT);
    row(out, [&place, &span, &kind, &text, &value])
}

/// Writes the table, and the errors to standard error. Returns whether the source has errors.
fn table(
    out: &mut Out,
    args: &Args,
    name: &str,
    language: Language,
    source: &[u8],
) -> io::Result<bool> {
    heading(out, args, name)?;
    let mut lexer = Lexer::new(language, source);
    while let Some(token) = lexer.next() {
        if !reference::is_listed(&lexer, token, args.trivia) {
            continue;
        }
        let at = lexer.position(token.start());
        let (place, span) = (format!("{}:{}", at.line, at.column), format!("{:?}", token.span()));
        let value = lexer.value(token).map(|value| match value {
            Value::Text(text) => show_value(&text, TEXT),
            other => show_value(&other.to_string(), TEXT),
        });
        let (kind, text) = (lexer.kind_name(token), shorten(lexer.text(token), TEXT));
        row(out, [&place, &span, kind, &text, &value.unwrap_or_default()])?;
    }
    let rulings: Vec<_> = lexer.rulings().iter().map(|ruling| ruling.id()).collect();
    if !rulings.is_empty() {
        writeln!(out, "rulings: {} (see `lexcheck explain {language} ID`)", rulings.join(", "))?;
    }
    out.flush()?;
    Ok(errors(args.max_errors, Lexer::new(language, source).with_file_name(name), language, source))
}

/// Prints the first `most` diagnostics to standard error. Returns whether any is an error.
fn errors(most: usize, mut lexer: Lexer<'_>, language: Language, source: &[u8]) -> bool {
    let (colour, mut has_errors, mut unshown) = (Console::Stderr.colour(), false, 0);
    for (index, diagnostic) in reference::diagnostics(language, source).enumerate() {
        has_errors |= diagnostic.severity() == Severity::Error;
        if index < most {
            let at = lexer.position(diagnostic.span().start);
            let _ = Console::Stderr
                .print(&format!("\n{}\n", snippet::diagnostic(&diagnostic, source, at, colour)));
        } else {
            unshown += 1;
        }
    }
    say_unshown(unshown);
    has_errors
}

pub fn say_unshown(errors: usize) {
    if errors > 0 {
        let _ = Console::Stderr
            .print(&format!("\n{} not shown; see `--max-errors`\n", count(errors, "more error")));
    }
}
