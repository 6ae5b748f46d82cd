//! `lexcheck lex` with a declared grammar, in the same table as the reference lexers have.

use std::io::{self, Write};

use lexcheck_reports::visible;

use super::console::Console;
use super::lex_args::Args;
use super::lex_output::{Out, heading, say_unshown, token_row};
use crate::languages::grammar::Grammar;
use crate::languages::{Language, snippet};
use crate::model::Locator;
use crate::model::wire::ReplyWriter;

/// Shows what `grammar` makes of the file called `name`. Returns whether the source has errors.
pub fn show(
    out: &mut Out,
    args: &Args,
    name: &str,
    (language, grammar): (&Language, &Grammar),
    source: &[u8],
) -> io::Result<bool> {
    let mut pass = grammar.pass(source, language.counting, args.trivia);
    if args.json {
        return pass.write_reply(ReplyWriter::start(out, "file", &name)?);
    }
    heading(out, args, name)?;
    pass.by_ref().try_for_each(|token| token_row(out, &token, source))?;
    if !pass.rulings.is_empty() {
        writeln!(out, "rulings: {}", visible(&pass.rulings.join(", ")))?;
    }
    out.flush()?;
    let mut locator = Locator::new(source, language.counting);
    for diagnostic in pass.diagnostics.iter().take(args.max_errors) {
        let (line, column) = locator.locate(diagnostic.start.unwrap_or(0));
        let place = (format!("{name}:{line}:{column}"), line);
        let shown = snippet::render(diagnostic, source, place, Console::Stderr.colour());
        let _ = Console::Stderr.print(&format!("\n{shown}\n"));
    }
    say_unshown(pass.diagnostics.len().saturating_sub(args.max_errors) + pass.left_out);
    Ok(pass.has_errors)
}
