//! Checks that no input makes a lexer panic, run for ever, or send control codes to a terminal.

use std::panic::{self, AssertUnwindSafe};

use lexcheck_lexers::Language;

use super::{Checker, Clause, LexerOutput, LexerUnderTest, Violation};

/// Lexes `source`, works out every value, and renders every diagnostic with its message and help.
pub fn never_panics(
    lexer: &dyn LexerUnderTest,
    language: Language,
    source: &[u8],
) -> Result<LexerOutput, Violation> {
    let check = Checker { language, source };
    let output = catch_panic(check, Clause::Reads, || lexer.read(language, source))?;
    check.require(Clause::Ends, output.pieces.len() <= source.len() + 1, &output.pieces.last())?;
    let messages = output.diagnostics().map(|it| it.message.as_deref().unwrap_or_default());
    for text in messages.chain(output.helps.iter().map(String::as_str)) {
        let is_line = !text.is_empty() && !text.contains(acts_on_terminal);
        check.require(Clause::Wording, is_line, &text)?;
    }

    let rendered = catch_panic(check, Clause::Renders, || lexer.render(language, source))?;
    check.require_same(Clause::Rendering, [output.diagnostics().count()], [rendered.len()])?;
    for (diagnostic, text) in output.diagnostics().zip(&rendered) {
        let is_inert = !text.contains(|c| c != '\n' && acts_on_terminal(c));
        let has_code = diagnostic.code.as_deref().is_some_and(|code| text.contains(code));
        check.require(Clause::Rendering, is_inert && has_code, text)?;
    }
    Ok(output)
}

/// Whether `c` is a control character, or one that reorders the text around it.
fn acts_on_terminal(c: char) -> bool {
    c.is_control() || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

fn catch_panic<T>(
    check: Checker<'_>,
    clause: Clause,
    work: impl FnOnce() -> T,
) -> Result<T, Violation> {
    panic::catch_unwind(AssertUnwindSafe(work)).map_err(|payload| {
        let formatted = payload.downcast_ref::<String>().map(String::as_str);
        let message = formatted.or_else(|| payload.downcast_ref::<&str>().copied());
        check.violation(clause, format!("panic: {}", message.unwrap_or("no message")))
    })
}
