//! What `lexcheck lex` prints in the same way for every lexer: the table of tokens, and how many
//! errors were left out.

use std::io::{self, BufWriter, Write};

use lexcheck_reports::visible;

use super::console::Console;
use super::lex_args::Args;
use crate::base::terminal::InertWriter;
use crate::base::wording::{count, shorten, show_value};
use crate::model::Token;
use crate::model::wire::field::signed;

pub type Out = BufWriter<InertWriter<io::StdoutLock<'static>>>;

/// Standard output, on which no line can be taken for a command by a CI runner.
pub fn output(args: &Args) -> Out {
    let inert = if args.json { InertWriter::json } else { InertWriter::text };
    BufWriter::with_capacity(64 << 10, inert(io::stdout().lock()))
}

/// Bytes shown of a token's text, and of its value.
pub const TEXT: usize = 40;

/// Starts the table of the file called `name`.
pub fn heading(out: &mut Out, args: &Args, name: &str) -> io::Result<()> {
    if args.files.len() > 1 {
        writeln!(out, "==> {} <==", visible(name))?;
    }
    row(out, ["LINE:COL", "BYTES", "KIND", "TEXT", "VALUE"])
}

pub fn row(out: &mut Out, [place, span, kind, text, value]: [&str; 5]) -> io::Result<()> {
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

pub fn say_unshown(errors: usize) {
    if errors > 0 {
        let _ = Console::Stderr
            .print(&format!("\n{} not shown; see `--max-errors`\n", count(errors, "more error")));
    }
}
