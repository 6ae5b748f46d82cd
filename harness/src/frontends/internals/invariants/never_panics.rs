//! Checks that no input makes a lexer panic, run for ever, or send control codes to a terminal.
//!
//! Rendering a diagnostic costs far more than all the rest, so it is an invariant of its own.

use std::fmt::Write;
use std::panic::{self, AssertUnwindSafe};

use lexcheck_lexers::Language;

use super::lexer::most_pieces;
use super::{BrokenClause, Checker, Clause, Parts, PieceLexer};

/// Lexes `source`, works out and prints every value, and words every diagnostic and its help.
pub fn never_panics(
    lexer: &dyn PieceLexer,
    language: Language,
    source: &[u8],
) -> Result<(), BrokenClause> {
    let check = Checker { language, source };
    let output = catch_panic(check, Clause::Reads, || {
        let output = lexer.read(language, source, Parts::ALL);
        let mut printed = String::with_capacity(source.len());
        for value in output.pieces.iter().filter_map(|piece| piece.value.as_ref()) {
            write!(printed, "{value}").expect("a value can be printed");
        }
        output
    })?;
    check.require(
        Clause::Ends,
        output.pieces.len() <= most_pieces(language, source),
        &output.pieces.last(),
    )?;
    for text in output.wordings.as_flattened() {
        check.require(Clause::Wording, !text.is_empty() && is_inert(text), text)?;
    }
    Ok(())
}

/// Renders every diagnostic of `source` as `lexcheck lex` does.
pub fn renders(
    lexer: &dyn PieceLexer,
    language: Language,
    source: &[u8],
) -> Result<(), BrokenClause> {
    let check = Checker { language, source };
    let output = catch_panic(check, Clause::Reads, || lexer.read(language, source, Parts::NONE))?;
    let rendered = catch_panic(check, Clause::Renders, || lexer.render(language, source))?;
    check.require_same(Clause::Rendering, [output.diagnostics().count()], [rendered.len()])?;
    for (diagnostic, text) in output.diagnostics().zip(&rendered) {
        let holds = text.split('\n').all(is_inert) && text.contains(diagnostic.code);
        check.require(Clause::Rendering, holds, text)?;
    }
    Ok(())
}

/// Whether `text` has no control character, and none that reorders the text around it.
fn is_inert(text: &str) -> bool {
    /// The bytes that such a character can start with. A fuzzer traces comparisons but not
    /// look-ups, so this table clears most texts many times faster than reading their characters.
    static MAY_ACT: [bool; 256] = {
        let (mut table, mut byte) = ([false; 256], 0);
        while byte < table.len() {
            table[byte] = matches!(byte, ..0x20 | 0x7f | 0xc2 | 0xe2);
            byte += 1;
        }
        table
    };
    let acts =
        |c: char| c.is_control() || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    !text.bytes().fold(false, |any, byte| any | MAY_ACT[usize::from(byte)]) || !text.contains(acts)
}

fn catch_panic<T>(
    check: Checker<'_>,
    clause: Clause,
    work: impl FnOnce() -> T,
) -> Result<T, BrokenClause> {
    panic::catch_unwind(AssertUnwindSafe(work)).map_err(|payload| {
        let formatted = payload.downcast_ref::<String>().map(String::as_str);
        let message = formatted.or_else(|| payload.downcast_ref::<&str>().copied());
        check.broken(clause, format!("panic: {}", message.unwrap_or("no message")))
    })
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_table_lets_no_character_through_that_a_terminal_acts_on() {
        let acting = ('\0'..='\u{ffff}').filter(|c| !super::is_inert(c.encode_utf8(&mut [0; 4])));
        let expected =
            ['\0'..='\x1f', '\x7f'..='\u{9f}', '\u{202a}'..='\u{202e}', '\u{2066}'..='\u{2069}'];
        assert!(acting.eq(expected.into_iter().flatten()));
    }
}
