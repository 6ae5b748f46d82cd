//! Turns source bytes into text that can be shown.

use std::ops::Range;

use crate::words::floor_boundary;
use crate::{Case, visible, visible_bytes};

/// The most lines that a listing shows on each side of the first difference.
const CONTEXT_LINES: usize = 3;
/// The most bytes that it shows on each side.
const CONTEXT_BYTES: usize = 300;

/// A stretch of source that is drawn one way.
#[derive(Debug, PartialEq, Eq)]
pub(super) enum Piece {
    /// Text that is shown as it is.
    Plain(String),
    /// An escape for something invisible, set apart from a backslash in the source.
    Escape(String),
    /// This many spaces, where they would go unseen.
    Spaces(usize),
    /// A line feed.
    Break,
    /// This many bytes were left out.
    Cut(usize),
}

/// `bytes` as pieces, without their middle if there are well over `limit`.
pub(super) fn pieces(bytes: &[u8], limit: usize) -> Vec<Piece> {
    // The note that says what was left out takes room too, so a small excess is not cut.
    if bytes.len() <= limit + 20 {
        return all_pieces(bytes);
    }
    let (head, tail) =
        (floor_boundary(bytes, limit / 2), floor_boundary(bytes, bytes.len() - limit / 2));
    let mut pieces = all_pieces(&bytes[..head]);
    pieces.push(Piece::Cut(tail - head));
    pieces.extend(all_pieces(&bytes[tail..]));
    pieces
}

/// Like [`pieces`], with the spaces at either end spelt out.
pub(super) fn padded_pieces(bytes: &[u8], limit: usize) -> Vec<Piece> {
    let leading = bytes.iter().take_while(|byte| **byte == b' ').count();
    let trailing = bytes[leading..].iter().rev().take_while(|byte| **byte == b' ').count();
    let spaces = |count: usize| (count > 0).then_some(Piece::Spaces(count));
    let inner = pieces(&bytes[leading..bytes.len() - trailing], limit);
    spaces(leading).into_iter().chain(inner).chain(spaces(trailing)).collect()
}

fn all_pieces(bytes: &[u8]) -> Vec<Piece> {
    let mut pieces = Vec::new();
    for chunk in bytes.utf8_chunks() {
        for character in chunk.valid().chars() {
            let mut buffer = [0; 4];
            let raw = &*character.encode_utf8(&mut buffer);
            match (visible(raw), pieces.last_mut()) {
                _ if character == '\n' => pieces.push(Piece::Break),
                (shown, _) if shown != raw => pieces.push(Piece::Escape(shown)),
                (_, Some(Piece::Plain(text))) => text.push(character),
                (shown, _) => pieces.push(Piece::Plain(shown)),
            }
        }
        if !chunk.invalid().is_empty() {
            pieces.push(Piece::Escape(visible_bytes(chunk.invalid())));
        }
    }
    pieces
}

/// The start of a source, for a case's heading.
pub(super) fn preview(bytes: &[u8]) -> String {
    let end = floor_boundary(bytes, 36);
    visible_bytes(&bytes[..end]) + if end < bytes.len() { "…" } else { "" }
}

/// Where the answers first differ, as an offset into the stored part of the source.
pub(super) fn focus(case: &Case) -> Option<usize> {
    let tokens = [&case.expected].into_iter().chain(&case.actual).flat_map(|side| &side.tokens);
    let starts = tokens.filter(|token| token.differs).filter_map(|token| token.start);
    let at = case.first_difference.or_else(|| starts.min())?.checked_sub(case.source.offset)?;
    Some(at.min(case.source.bytes().len()))
}

/// The lines around the first difference.
pub(super) struct Listing {
    pub lines: Vec<Line>,
    /// The length of the whole source, if this is only part of it.
    pub part_of: Option<usize>,
}

pub(super) struct Line {
    /// Unknown when the start of the source was not stored.
    pub number: Option<usize>,
    pub before: Vec<Piece>,
    /// The character at the first difference, on the line that has it.
    pub marked: Option<Vec<Piece>>,
    pub after: Vec<Piece>,
}

impl Listing {
    pub fn new(case: &Case) -> Self {
        let bytes = case.source.bytes();
        let marked = focus(case).map(|at| floor_boundary(bytes, at));
        let shown = window(bytes, marked.unwrap_or(0));
        let skipped = bytes[..shown.start].iter().filter(|byte| **byte == b'\n').count();
        let mut lines = Vec::new();
        let mut start = shown.start;
        for (index, line) in bytes[shown.clone()].split_inclusive(|byte| *byte == b'\n').enumerate()
        {
            let end = start + line.len();
            let holds = |at: &usize| (start..end).contains(at) || (*at == end && end == shown.end);
            let mark = marked.filter(holds).map(|at| {
                let next = (at + 1..end).find(|next| floor_boundary(bytes, *next) == *next);
                at..next.unwrap_or(end)
            });
            let rest = mark.clone().unwrap_or(end..end);
            lines.push(Line {
                number: (case.source.offset == 0).then_some(skipped + index + 1),
                before: all_pieces(&bytes[start..rest.start]),
                marked: mark.map(|mark| all_pieces(&bytes[mark])),
                after: all_pieces(&bytes[rest.end..end]),
            });
            start = end;
        }
        let length = case.source.length.max(bytes.len());
        Self { lines, part_of: (shown.len() < length).then_some(length) }
    }
}

fn window(bytes: &[u8], around: usize) -> Range<usize> {
    let start = floor_boundary(bytes, around.saturating_sub(CONTEXT_BYTES));
    let end = floor_boundary(bytes, around + CONTEXT_BYTES);
    let is_break = |at: &usize| bytes[*at] == b'\n';
    let first = (start..around).rev().filter(is_break).nth(CONTEXT_LINES);
    let last = (around..end).filter(is_break).nth(CONTEXT_LINES);
    first.map_or(start, |at| at + 1)..last.map_or(end, |at| at + 1)
}
