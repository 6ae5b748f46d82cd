//! Checks that a lexer's spans, lines and columns match the source, whether it is valid or not.
//!
//! The spans are checked to be in bounds first, because the later clauses slice the source by them.

use lexcheck_lexers::{Kind, Language};

use super::{BrokenClause, Checker, Clause, LexerOutput, Parts, Piece, PieceLexer};

const BYTE_ORDER_MARK: &str = "\u{feff}";

/// Checks that the pieces cover `source` without gaps, lie on character boundaries, agree with a
/// naive count of lines and columns, and are the same when each is lexed alone.
pub fn spans_round_trip(
    lexer: &dyn PieceLexer,
    language: Language,
    source: &[u8],
) -> Result<(), BrokenClause> {
    let check = Checker { language, source };
    let output = lexer.read(language, source, Parts { places: true, ..Parts::NONE });
    let valid = source.utf8_chunks().next().map_or("", |chunk| chunk.valid());

    tiling(check, &output)?;
    diagnostics(check, &output)?;
    if valid.len() == source.len() {
        boundaries(check, &output, valid)?;
    } else {
        let kinds = output.pieces.iter().map(|piece| piece.kind);
        check.require_same(Clause::Refusal, [Kind::Rejected, Kind::Eof], kinds)?;
    }
    for piece in &output.pieces {
        check.require_equal(Clause::Text, &source[piece.span.clone()], piece.text)?;
    }
    let counted = count_positions(language, valid);
    for &(offset, found) in &output.positions {
        // Past the first invalid byte there are no characters to count.
        if let Some(&expected) = counted.get(offset) {
            check.require_equal(Clause::Positions, (offset, expected), (offset, Some(found)))?;
        }
    }
    skipping(check, &output)?;
    alternatives(check, &output, valid)?;
    for piece in output.pieces.iter().filter(|piece| is_self_contained(language, piece)) {
        let alone = lexer.first_piece(language, piece.text);
        let is_same = alone.as_ref().is_some_and(|alone| is_same_but_for_place(piece, alone));
        check.require(Clause::Alone, is_same, &(piece, alone))?;
    }
    Ok(())
}

fn tiling(check: Checker<'_>, output: &LexerOutput<'_>) -> Result<(), BrokenClause> {
    let Some((last, others)) = output.pieces.split_last() else {
        return Err(check.broken(Clause::Tiling, "there are no pieces".to_owned()));
    };
    let mut end = 0;
    for piece in others {
        let advances = piece.span.end > end || is_inserted_semicolon(check.language, piece);
        let fits = piece.span.start == end && advances && piece.kind != Kind::Eof;
        check.require(Clause::Tiling, fits, piece)?;
        end = piece.span.end;
    }
    let fits = last.kind == Kind::Eof && last.span == (end..end) && end == check.source.len();
    check.require(Clause::Tiling, fits, last)
}

fn is_inserted_semicolon(language: Language, piece: &Piece<'_>) -> bool {
    (language, piece.kind) == (Language::VibefunAsi, Kind::Punctuation)
        && piece.span.start == piece.span.end
}

fn diagnostics(check: Checker<'_>, output: &LexerOutput<'_>) -> Result<(), BrokenClause> {
    for piece in &output.pieces {
        // The end of input carries the error of a string whose interpolation is still open.
        let at_end = piece.kind == Kind::Eof;
        let mut earliest = if at_end { 0 } else { piece.span.start };
        for diagnostic in &piece.diagnostics {
            let bounds = [earliest, diagnostic.span.start, diagnostic.span.end, piece.span.end];
            check.require(Clause::Diagnostics, bounds.is_sorted(), piece)?;
            earliest = diagnostic.span.start;
        }
        let has_error = piece.diagnostics.iter().any(|diagnostic| !diagnostic.warning);
        let fits_kind = at_end || has_error == (piece.kind == Kind::Rejected);
        check.require(Clause::Diagnostics, fits_kind, piece)?;
    }
    Ok(())
}

fn boundaries(
    check: Checker<'_>,
    output: &LexerOutput<'_>,
    text: &str,
) -> Result<(), BrokenClause> {
    for piece in &output.pieces {
        let holds = text.is_char_boundary(piece.span.end)
            && piece.diagnostics.iter().all(|it| text.get(it.span.clone()).is_some());
        check.require(Clause::Boundaries, holds, piece)?;
    }
    Ok(())
}

fn skipping(check: Checker<'_>, output: &LexerOutput<'_>) -> Result<(), BrokenClause> {
    for (found, with_rejected) in [(&output.tokens, false), (&output.tokens_and_rejected, true)] {
        let expected = (output.pieces.iter())
            .filter(|it| !it.kind.is_trivia() || (with_rejected && it.kind == Kind::Rejected))
            .map(|piece| (piece.kind, piece.span.clone()));
        check.require_same(Clause::Skipping, expected, found.iter().cloned())?;
    }
    Ok(())
}

/// `valid` is the source up to its first byte that is not UTF-8.
fn alternatives(
    check: Checker<'_>,
    output: &LexerOutput<'_>,
    valid: &str,
) -> Result<(), BrokenClause> {
    let is_boundary = |offset| offset > valid.len() || valid.is_char_boundary(offset);
    for alternative @ (_, span) in &output.alternatives {
        let holds = output.diagnostics().any(|it| !it.warning)
            && check.source.get(span.clone()).is_some()
            && is_boundary(span.start)
            && is_boundary(span.end);
        check.require(Clause::Alternatives, holds, alternative)?;
    }
    Ok(())
}

/// The line and column of every offset of `text`, up to its end. It is `None` inside a character.
fn count_positions(language: Language, text: &str) -> Vec<Option<(usize, usize)>> {
    let counts_bytes = matches!(language.base(), Language::Concerto | Language::Cursive);
    let mut positions = vec![None; text.len() + 1];
    let (mut line, mut column) = (1, 1);
    for (index, c) in text.char_indices() {
        positions[index] = Some((line, column));
        let lone_cr = c == '\r' && !text[index..].starts_with("\r\n");
        if c == '\n' || (lone_cr && language == Language::Cursive) {
            (line, column) = (line + 1, 1);
        } else if index > 0 || !text.starts_with(BYTE_ORDER_MARK) {
            column += if counts_bytes { c.len_utf8() } else { 1 };
        }
    }
    positions[text.len()] = Some((line, column));
    positions
}

/// Whether a piece is lexed the same way whatever text stands around it.
fn is_self_contained(language: Language, piece: &Piece<'_>) -> bool {
    // Moved to the start, U+FEFF would become a byte-order mark.
    if piece.span.start > 0 && piece.text.starts_with(BYTE_ORDER_MARK.as_bytes()) {
        return false;
    }
    match (language.base(), piece.kind) {
        _ if is_inserted_semicolon(language, piece) => false,
        (_, Kind::Eof | Kind::StringStart | Kind::StringMiddle | Kind::StringEnd) => false,
        // Rejected text that starts with `}` is the rest of a string after an interpolation.
        (Language::Concerto, Kind::Rejected) => !piece.text.starts_with(b"}"),
        // Without the line break that cuts it, this string would have the code for the end of input.
        (Language::Vibefun, Kind::Rejected) => piece.diagnostics[0].code != "VF1001",
        // This code rejects a keyword only because it follows one such as `let`.
        (Language::Cursive, Kind::Rejected) => piece.diagnostics[0].code != "E-SRC-0305",
        // Newline tokens cut a block comment into several pieces.
        (Language::Cursive, Kind::Comment) => false,
        _ => true,
    }
}

/// Whether `alone`, which starts a source, is `piece` moved there.
fn is_same_but_for_place(piece: &Piece<'_>, alone: &Piece<'_>) -> bool {
    let shift = piece.span.start;
    (piece.name, piece.text, &piece.value) == (alone.name, alone.text, &alone.value)
        && piece.diagnostics.len() == alone.diagnostics.len()
        && (piece.diagnostics.iter().zip(&alone.diagnostics)).all(|(placed, alone)| {
            placed.code == alone.code
                && placed.span == (alone.span.start + shift..alone.span.end + shift)
        })
}
