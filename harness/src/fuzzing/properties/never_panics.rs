//! No bytes make the lexer panic, run for ever, or write to a terminal what it should not.

use std::panic::{self, AssertUnwindSafe};

use lexcheck_lexers::Language;

use super::{Clause, Reading, Subject, Trial, Violation};

/// Lexes `source`, cooks every value, and words and renders every diagnostic.
///
/// # Errors
///
/// The first clause that fails.
pub fn never_panics(
    subject: &dyn Subject,
    language: Language,
    source: &[u8],
) -> Result<Reading, Violation> {
    let trial = Trial { language, source };
    let reading = survive(trial, Clause::Reads, || subject.read(language, source))?;
    trial.require(
        Clause::Ends,
        reading.pieces.len() <= source.len() + 1,
        &reading.pieces.last(),
    )?;
    for fault in reading.faults() {
        let is_line = |text: &str| !text.is_empty() && !text.contains(acts_on_terminal);
        trial.require(Clause::Wording, is_line(&fault.message) && is_line(&fault.help), fault)?;
    }

    let rendered = survive(trial, Clause::Renders, || subject.render(language, source))?;
    trial.require_same(Clause::Rendering, [reading.faults().count()], [rendered.len()])?;
    for (fault, text) in reading.faults().zip(&rendered) {
        let is_inert = !text.contains(|c| c != '\n' && acts_on_terminal(c));
        trial.require(Clause::Rendering, is_inert && text.contains(fault.code), text)?;
    }
    Ok(reading)
}

/// Control characters, and those that reorder the text around them.
fn acts_on_terminal(c: char) -> bool {
    c.is_control() || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

fn survive<T>(trial: Trial<'_>, clause: Clause, work: impl FnOnce() -> T) -> Result<T, Violation> {
    panic::catch_unwind(AssertUnwindSafe(work)).map_err(|payload| {
        let formatted = payload.downcast_ref::<String>().map(String::as_str);
        let message = formatted.or_else(|| payload.downcast_ref::<&str>().copied());
        trial.violation(clause, format!("panic: {}", message.unwrap_or("no message")))
    })
}
