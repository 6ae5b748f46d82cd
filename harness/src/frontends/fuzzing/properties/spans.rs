//! Checks that a lexer's spans, lines and columns match the source, whether it is valid or not.
//!
//! The spans are checked to be in bounds first, because the later clauses slice the source by them.

use std::collections::BTreeMap;
use std::fmt::Debug;
use std::ops::Range;

use lexcheck_lexers::{Kind, Language};

use super::{Checker, Clause, LexerOutput, LexerUnderTest, Violation};
use crate::model::{Diagnostic, Token};

const BYTE_ORDER_MARK: &str = "\u{feff}";

/// Checks that the pieces cover `source` without gaps, lie on character boundaries, agree with a
/// naive count of lines and columns, and are the same when each is lexed alone.
pub fn spans_round_trip(
    lexer: &dyn LexerUnderTest,
    language: Language,
    source: &[u8],
) -> Result<LexerOutput, Violation> {
    let check = Checker { language, source };
    let output = lexer.read(language, source);
    let valid = source.utf8_chunks().next().map_or("", |chunk| chunk.valid());

    tiling(check, &output)?;
    diagnostics(check, &output)?;
    if valid.len() == source.len() {
        let ends = output.pieces.iter().map(|(_, token, _)| token.end);
        for offset in ends.chain(output.diagnostics().flat_map(|it| [it.start, it.end])).flatten() {
            check.require(Clause::Boundaries, valid.is_char_boundary(offset), &offset)?;
        }
    } else {
        let kinds = output.pieces.iter().map(|(kind, ..)| *kind);
        check.require_same(Clause::Refusal, [Kind::Rejected, Kind::Eof], kinds)?;
    }
    let texts = output.pieces.iter().map(|(_, token, _)| &source[span(token)]);
    check.require_same(Clause::Text, texts, output.texts.iter().map(Vec::as_slice))?;
    // Past the first invalid byte there are no characters to count.
    for &(offset, found) in output.positions.iter().filter(|(offset, _)| *offset <= valid.len()) {
        let expected = naive_position(language, valid, offset);
        check.require_same(Clause::Positions, [(offset, expected)], [(offset, Some(found))])?;
    }
    skipping(check, &output)?;
    let mut lexed_alone = BTreeMap::new();
    for ((kind, token, diagnostics), text) in output.pieces.iter().zip(&output.texts) {
        // Moved to the start, U+FEFF would become a byte-order mark.
        let becomes_mark = token.start > Some(0) && text.starts_with(BYTE_ORDER_MARK.as_bytes());
        if becomes_mark || !is_self_contained(language, *kind, text, diagnostics) {
            continue;
        }
        let alone = lexed_alone.entry(text).or_insert_with(|| lexer.read(language, text));
        let found = (alone.pieces.iter().zip(&alone.texts).take(1))
            .map(|((_, token, diagnostics), text)| without_position(token, text, diagnostics));
        check.require_same(Clause::Alone, [without_position(token, text, diagnostics)], found)?;
    }
    Ok(output)
}

/// The span of a token. [`tiling`] fails a token that has none.
fn span(token: &Token) -> Range<usize> {
    token.start.unwrap_or(0)..token.end.unwrap_or(0)
}

fn tiling(check: Checker<'_>, output: &LexerOutput) -> Result<(), Violation> {
    let mut end = Some(0);
    for (index, (kind, token, _)) in output.pieces.iter().enumerate() {
        let is_last = index + 1 == output.pieces.len();
        let fits = token.start == end
            && (*kind == Kind::Eof) == is_last
            && if is_last { token.end == end } else { token.end > end };
        check.require(Clause::Tiling, fits, token)?;
        end = token.end;
    }
    let last = output.pieces.last();
    check.require(Clause::Tiling, last.is_some() && end == Some(check.source.len()), &last)
}

fn diagnostics(check: Checker<'_>, output: &LexerOutput) -> Result<(), Violation> {
    for piece @ (kind, token, diagnostics) in &output.pieces {
        // The end of input carries the error of a string whose interpolation is still open.
        let at_end = *kind == Kind::Eof;
        let mut earliest = if at_end { Some(0) } else { token.start };
        for diagnostic in diagnostics {
            let bounds = [earliest, diagnostic.start, diagnostic.end, token.end];
            check.require(Clause::Diagnostics, bounds.is_sorted(), piece)?;
            earliest = diagnostic.start;
        }
        let has_error = diagnostics.iter().any(|diagnostic| !diagnostic.warning);
        let fits_kind = at_end || has_error == (*kind == Kind::Rejected);
        check.require(Clause::Diagnostics, fits_kind, piece)?;
    }
    Ok(())
}

fn skipping(check: Checker<'_>, output: &LexerOutput) -> Result<(), Violation> {
    for (found, with_rejected) in [(&output.tokens, false), (&output.tokens_and_rejected, true)] {
        let expected = (output.pieces.iter())
            .filter(|(kind, ..)| !kind.is_trivia() || (with_rejected && *kind == Kind::Rejected))
            .map(|(kind, token, _)| (*kind, span(token)));
        check.require_same(Clause::Skipping, expected, found.iter().cloned())?;
    }
    Ok(())
}

/// The line and column of `offset`, counted from the start. It is `None` inside a character.
fn naive_position(language: Language, text: &str, offset: usize) -> Option<(usize, usize)> {
    let counts_bytes = matches!(language, Language::Concerto | Language::Cursive);
    let (mut line, mut column) = (1, 1);
    for (index, c) in text.get(..offset)?.char_indices() {
        let lone_cr = c == '\r' && !text[index..].starts_with("\r\n");
        if c == '\n' || (lone_cr && language == Language::Cursive) {
            (line, column) = (line + 1, 1);
        } else if index > 0 || !text.starts_with(BYTE_ORDER_MARK) {
            column += if counts_bytes { c.len_utf8() } else { 1 };
        }
    }
    Some((line, column))
}

/// Whether a piece is lexed the same way whatever text stands around it.
fn is_self_contained(language: Language, kind: Kind, text: &[u8], errors: &[Diagnostic]) -> bool {
    match (language, kind) {
        (_, Kind::Eof | Kind::StringStart | Kind::StringMiddle | Kind::StringEnd) => false,
        // Rejected text that starts with `}` is the rest of a string after an interpolation.
        (Language::Concerto, Kind::Rejected) => !text.starts_with(b"}"),
        // This code rejects a keyword only because it follows one such as `let`.
        (Language::Cursive, Kind::Rejected) => errors[0].code.as_deref() != Some("E-SRC-0305"),
        // Newline tokens cut a block comment into several pieces.
        (Language::Cursive, Kind::Comment) => false,
        _ => true,
    }
}

/// The parts of a piece that stay the same when it is moved to another offset.
fn without_position<'a>(
    token: &'a Token,
    text: &'a [u8],
    diagnostics: &'a [Diagnostic],
) -> impl PartialEq + Debug {
    let relative = |offset: Option<usize>| Some(offset?.wrapping_sub(token.start?));
    let diagnostics: Vec<_> =
        diagnostics.iter().map(|it| (&it.code, relative(it.start), relative(it.end))).collect();
    (&token.kind, String::from_utf8_lossy(text), &token.value, diagnostics)
}
