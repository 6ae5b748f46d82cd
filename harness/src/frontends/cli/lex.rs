//! `lexcheck lex`.

use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use lexcheck_lexers::{Language, Lexer, MAX_SOURCE_BYTES, Severity, Value};
use lexcheck_reports::visible;

use super::console::{self, Console};
use super::lexer_args::LexerArgs;
use crate::base::error::{Error, Result};
use crate::base::files;
use crate::base::terminal::InertWriter;
use crate::base::wording::{count, shorten, show_value};
use crate::languages::reference::{self, Reference};
use crate::languages::{bundled, snippet};
use crate::model::wire::ReplyWriter;

const EXAMPLES: &str = "\
Examples:
  lexcheck lex main.vf                              a table of tokens, and any errors
  echo '1_ 2' | lexcheck lex -l sls --json -        the protocol's reply
  lexcheck lex --yaml bug.vf > cases/vibefun/bug.yaml
  lexcheck lex --yaml --profile my.yaml sample.calc";

/// Show the tokens and errors of files, or draft cases from them
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
#[command(mut_arg("profile", |it| it.requires("yaml")), mut_arg("command", |it| it.requires("yaml")))]
pub struct Args {
    /// The files; "-" is standard input
    #[arg(required = true, value_name = "FILE")]
    pub files: Vec<PathBuf>,
    /// Their language [default: from each file's extension]
    #[arg(short, long)]
    pub language: Option<String>,
    /// Print the protocol's reply, a line for each file
    #[arg(long)]
    json: bool,
    /// Print a case file to start from, through the reference or the lexer given
    #[arg(long, conflicts_with_all = ["json", "trivia"])]
    yaml: bool,
    /// Also list whitespace, comments and rejected text
    #[arg(long)]
    trivia: bool,
    /// How many errors to print for each file
    #[arg(long, value_name = "N", default_value_t = 20)]
    max_errors: usize,
    /// With --yaml: a folder that declares your own language
    #[arg(long, value_name = "DIR", requires = "yaml")]
    pub suite: Vec<PathBuf>,
    #[command(flatten)]
    pub lexer: LexerArgs,
}

/// The name to show for a file.
pub fn name_of(path: &Path) -> String {
    if path.as_os_str() == "-" { "<stdin>".to_owned() } else { path.to_string_lossy().into_owned() }
}

/// A source, cut just past the size that any lexer would refuse.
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

pub fn main(args: &Args) -> Result<ExitCode> {
    if args.yaml {
        return super::draft::text(args).and_then(super::print);
    }
    let named = args.language.as_deref().map(bundled::reference).transpose()?.map(|it| it.0);
    let inert = if args.json { InertWriter::json } else { InertWriter::text };
    let mut out = BufWriter::with_capacity(64 << 10, inert(io::stdout().lock()));
    let (mut unreadable, mut is_clean) = (None, true);
    for path in &args.files {
        let language = named.map_or_else(|| language_of(path), Ok);
        let (language, source) = match language.and_then(|language| Ok((language, read(path)?))) {
            Ok(found) => found,
            Err(error) => {
                unreadable = Some(super::fail(&error));
                continue;
            }
        };
        let name = name_of(path);
        let show = if args.json { json } else { table };
        match show(&mut out, args, &name, language, &source).and_then(|it| out.flush().map(|()| it))
        {
            Ok(has_errors) => is_clean &= !has_errors,
            Err(error) => return console::written(Err(error)).map(|()| super::status(is_clean)),
        }
    }
    Ok(unreadable.unwrap_or(super::status(is_clean)))
}

type Out = BufWriter<InertWriter<io::StdoutLock<'static>>>;

/// Gives whether the source has errors, as does [`table`].
fn json(
    out: &mut Out,
    args: &Args,
    name: &str,
    language: Language,
    source: &[u8],
) -> io::Result<bool> {
    Reference(language).write_reply(ReplyWriter::start(out, "file", &name)?, source, args.trivia)
}

fn table(
    out: &mut Out,
    args: &Args,
    name: &str,
    language: Language,
    source: &[u8],
) -> io::Result<bool> {
    const TEXT: usize = 40;
    if args.files.len() > 1 {
        writeln!(out, "==> {} <==", visible(name))?;
    }
    writeln!(out, "{:<9} {:<13} {:<19} {:<24} VALUE", "LINE:COL", "BYTES", "KIND", "TEXT")?;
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
        let row =
            format!("{place:<9} {span:<13} {kind:<19} {text:<24} {}", value.unwrap_or_default());
        writeln!(out, "{}", row.trim_end())?;
    }
    let rulings: Vec<_> = lexer.rulings().iter().map(|ruling| ruling.id()).collect();
    if !rulings.is_empty() {
        writeln!(out, "rulings: {} (see `lexcheck explain {language} ID`)", rulings.join(", "))?;
    }
    out.flush()?;
    Ok(errors(args.max_errors, Lexer::new(language, source).with_file_name(name), language, source))
}

/// Prints the first `most` diagnostics to standard error. Gives whether any is an error.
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
    if unshown > 0 {
        let _ = Console::Stderr
            .print(&format!("\n{} not shown; see `--max-errors`\n", count(unshown, "more error")));
    }
    has_errors
}
