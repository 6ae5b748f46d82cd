//! Spans lead back to the source, valid or not.

use std::collections::BTreeMap;
use std::fmt::Debug;

use lexcheck_lexers::{Kind, Language};

use super::{Clause, Piece, Reading, Subject, Trial, Violation};

const BYTE_ORDER_MARK: &str = "\u{feff}";

/// Checks that the pieces tile `source`, lie on character boundaries, agree with a naive line and
/// column count, and lex to themselves alone.
///
/// # Errors
///
/// The first clause that fails.
pub fn spans_round_trip(
    subject: &dyn Subject,
    language: Language,
    source: &[u8],
) -> Result<Reading, Violation> {
    let trial = Trial { language, source };
    let reading = subject.read(language, source);
    let valid = source.utf8_chunks().next().map_or("", |chunk| chunk.valid());

    tiling(trial, &reading.pieces)?;
    diagnostics(trial, &reading.pieces)?;
    if valid.len() == source.len() {
        let faults = reading.faults().map(|fault| &fault.span);
        for span in reading.pieces.iter().map(|piece| &piece.span).chain(faults) {
            trial.require(Clause::Boundaries, valid.get(span.clone()).is_some(), span)?;
        }
    } else {
        let kinds = reading.pieces.iter().map(|piece| piece.kind);
        trial.require_same(Clause::Refusal, [Kind::Rejected, Kind::Eof], kinds)?;
    }
    for piece in &reading.pieces {
        trial.require(Clause::Text, piece.text == source[piece.span.clone()], piece)?;
    }
    // Past the first invalid byte there are no characters to count.
    for &(offset, found) in reading.positions.iter().filter(|(offset, _)| *offset <= valid.len()) {
        let expected = naive_position(language, valid, offset);
        trial.require_same(Clause::Positions, [(offset, expected)], [(offset, Some(found))])?;
    }
    skipping(trial, &reading)?;
    let mut lexed_alone = BTreeMap::new();
    for piece in reading.pieces.iter().filter(|piece| is_self_contained(language, piece)) {
        let alone =
            lexed_alone.entry(&piece.text).or_insert_with(|| subject.read(language, &piece.text));
        trial.require_same(Clause::Alone, [essence(piece)], alone.pieces.first().map(essence))?;
    }
    Ok(reading)
}

fn tiling(trial: Trial<'_>, pieces: &[Piece]) -> Result<(), Violation> {
    let mut end = 0;
    for (index, piece) in pieces.iter().enumerate() {
        let is_last = index + 1 == pieces.len();
        let fits = piece.span.start == end
            && (piece.kind == Kind::Eof) == is_last
            && if is_last { piece.span.end == end } else { piece.span.end > end };
        trial.require(Clause::Tiling, fits, piece)?;
        end = piece.span.end;
    }
    trial.require(Clause::Tiling, !pieces.is_empty() && end == trial.source.len(), &pieces.last())
}

fn diagnostics(trial: Trial<'_>, pieces: &[Piece]) -> Result<(), Violation> {
    for piece in pieces {
        // The end of input carries the error of a string whose interpolation is still open.
        let at_end = piece.kind == Kind::Eof;
        let mut earliest = if at_end { 0 } else { piece.span.start };
        for fault in &piece.faults {
            let bounds = [earliest, fault.span.start, fault.span.end, piece.span.end];
            trial.require(Clause::Diagnostics, bounds.is_sorted(), piece)?;
            earliest = fault.span.start;
        }
        let has_error = piece.faults.iter().any(|fault| fault.is_error);
        let as_its_kind = at_end || has_error == (piece.kind == Kind::Rejected);
        trial.require(Clause::Diagnostics, as_its_kind, piece)?;
    }
    Ok(())
}

fn skipping(trial: Trial<'_>, reading: &Reading) -> Result<(), Violation> {
    for (found, with_rejected) in [(&reading.tokens, false), (&reading.tokens_and_rejected, true)] {
        let expected = (reading.pieces.iter())
            .filter(|piece| {
                !piece.kind.is_trivia() || (with_rejected && piece.kind == Kind::Rejected)
            })
            .map(|piece| (piece.kind, piece.span.clone()));
        trial.require_same(Clause::Skipping, expected, found.iter().cloned())?;
    }
    Ok(())
}

/// Counts from the start of the text every time. `None` inside a character.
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

/// Whether a piece owes nothing to the text around it.
fn is_self_contained(language: Language, piece: &Piece) -> bool {
    match (language, piece.kind) {
        // Moved to the start, U+FEFF would become a byte-order mark.
        _ if piece.span.start > 0 && piece.text.starts_with(BYTE_ORDER_MARK.as_bytes()) => false,
        (_, Kind::Eof | Kind::StringStart | Kind::StringMiddle | Kind::StringEnd) => false,
        // The rest of a string after an interpolation.
        (Language::Concerto, Kind::Rejected) => !piece.text.starts_with(b"}"),
        // A keyword is rejected for the one before it.
        (Language::Cursive, Kind::Rejected) => piece.faults[0].code != "E-SRC-0305",
        // Newline tokens cut a block comment into several pieces.
        (Language::Cursive, Kind::Comment) => false,
        _ => true,
    }
}

/// What stays the same when a piece is moved.
fn essence(piece: &Piece) -> impl PartialEq + Debug {
    let faults: Vec<_> = (piece.faults.iter())
        .map(|fault| {
            (fault.code, fault.span.start.wrapping_sub(piece.span.start), fault.span.len())
        })
        .collect();
    (piece.name, String::from_utf8_lossy(&piece.text), &piece.value, faults)
}
