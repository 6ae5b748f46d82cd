//! Draws both answers against one copy of the source.
//!
//! The source is split wherever a token of either answer starts or ends, and each part is a column
//! of a table. So the rows line up in any font, whatever the width of a character or a label.

use std::collections::BTreeSet;
use std::ops::Range;

use super::marks::{Mark, Marks, abridge, overlap};
use super::source::{Piece, focus, padded_pieces};
use crate::Case;
use crate::words::floor_boundary;

/// How many columns come before the first difference, when not all of them fit.
const BEFORE: usize = 6;
/// The most columns that are drawn.
const COLUMNS: usize = 18;
/// The most bytes that are shown in one column.
const COLUMN_BYTES: usize = 24;
/// The most rows that one answer takes. It needs more than one if its spans overlap.
const LANES: usize = 3;

pub(super) struct Strip {
    pub columns: Vec<Vec<Piece>>,
    /// The column at which the answers first part.
    pub focus: Option<usize>,
    pub expected: Answer,
    /// Whether no answer is expected, as in a finding of `fuzz`. The expected row is then left out.
    pub expects_nothing: bool,
    /// The lexer's answer, if it gave one.
    pub actual: Option<Answer>,
    /// Whether it shows the source well enough to need no listing.
    pub suffices: bool,
}

/// One side's rows.
pub(super) struct Answer {
    pub lanes: Vec<Vec<Cell>>,
    pub loose: Vec<Mark>,
}

/// A label, or the gap before one.
pub(super) struct Cell {
    pub width: usize,
    pub mark: Option<Mark>,
}

impl Strip {
    pub fn new(case: &Case) -> Self {
        let bytes = case.source.bytes();
        let mut expected = Marks::new(&case.expected, &case.source);
        let mut actual = case.actual.as_ref().map(|actual| Marks::new(actual, &case.source));
        if let Some(actual) = &mut actual {
            flag_lone_diagnostics(&mut expected, actual);
        }
        let placed = expected.placed.iter().chain(actual.iter().flat_map(|marks| &marks.placed));
        let at = focus(case);
        let all = split(bytes.len(), placed.map(|(span, _)| span), at);
        let centre = at.and_then(|at| all.iter().position(|column| column.start == at));
        let first = centre.unwrap_or(0).saturating_sub(BEFORE);
        let first = if all.len() <= COLUMNS { 0 } else { first };
        let spans = &all[first..all.len().min(first + COLUMNS)];
        let columns: Vec<_> =
            spans.iter().map(|span| padded_pieces(&bytes[span.clone()], COLUMN_BYTES)).collect();
        let whole = spans.len() == all.len() && bytes.len() >= case.source.length;
        let splits_character =
            spans.iter().any(|span| floor_boundary(bytes, span.start) != span.start);
        let text = || columns.iter().flatten();
        let reshaped = text().any(|piece| matches!(piece, Piece::Cut(_)))
            || text().filter(|piece| **piece == Piece::Break).count() > 2;
        Self {
            suffices: whole && !splits_character && !reshaped,
            focus: centre.map(|centre| centre - first),
            expects_nothing: case.expects_nothing,
            expected: Answer::new(expected, spans),
            actual: actual.map(|marks| Answer::new(marks, spans)),
            columns,
        }
    }

    pub fn is_focus(&self, column: usize) -> bool {
        self.focus == Some(column)
    }
}

/// Results flag the tokens that differ, but not the diagnostics. Here an error differs when the
/// other answer has none, or has only errors with other codes.
fn flag_lone_diagnostics(expected: &mut Marks, actual: &mut Marks) {
    fn errors(marks: &mut Marks) -> Vec<&mut Mark> {
        let all = marks.placed.iter_mut().map(|(_, mark)| mark).chain(&mut marks.loose);
        all.filter(|mark| mark.hue == "e").collect()
    }
    fn flag(ours: &mut [&mut Mark], theirs: &[&mut Mark]) {
        let labels: BTreeSet<&str> = theirs.iter().map(|mark| &*mark.label).collect();
        for mark in ours {
            let uncoded = mark.label == "error" || labels.contains("error");
            mark.differs = labels.is_empty() || !(uncoded || labels.contains(&*mark.label));
        }
    }
    let (mut expected, mut actual) = (errors(expected), errors(actual));
    flag(&mut expected, &actual);
    flag(&mut actual, &expected);
}

/// The columns of a source of `length` bytes: at least one. An empty span gets an empty column.
fn split<'a>(
    length: usize,
    spans: impl Iterator<Item = &'a Range<usize>>,
    focus: Option<usize>,
) -> Vec<Range<usize>> {
    let mut cuts: BTreeSet<usize> = [0, length].into_iter().chain(focus).collect();
    let mut empty = BTreeSet::new();
    if length == 0 || focus == Some(length) {
        empty.insert(length);
    }
    for span in spans {
        cuts.extend([span.start, span.end]);
        if span.is_empty() {
            empty.insert(span.start);
        }
    }
    let filled = cuts.iter().zip(cuts.iter().skip(1)).map(|(start, end)| *start..*end);
    let mut columns: Vec<_> = filled.chain(empty.into_iter().map(|at| at..at)).collect();
    columns.sort_by_key(|column| (column.start, column.end));
    columns
}

impl Answer {
    fn new(marks: Marks, columns: &[Range<usize>]) -> Self {
        let Marks { placed, mut loose } = marks;
        let mut lanes: Vec<Vec<Cell>> = Vec::new();
        let filled = |lane: &[Cell]| lane.iter().map(|cell| cell.width).sum::<usize>();
        for (span, mark) in placed {
            let covers = |column: &Range<usize>| match span.is_empty() {
                true => *column == span,
                false => !column.is_empty() && overlap(column, &span).is_some(),
            };
            let (Some(first), Some(last)) =
                (columns.iter().position(covers), columns.iter().rposition(covers))
            else {
                continue;
            };
            let free = lanes.iter().position(|lane| filled(lane) <= first).unwrap_or(lanes.len());
            if free == LANES {
                loose.push(mark);
                continue;
            }
            lanes.resize_with(lanes.len().max(free + 1), Vec::new);
            let gap = first - filled(&lanes[free]);
            if gap > 0 {
                lanes[free].push(Cell { width: gap, mark: None });
            }
            // Values that agree would only widen the row.
            let detail = mark.detail.filter(|_| mark.differs);
            lanes[free].push(Cell { width: last + 1 - first, mark: Some(Mark { detail, ..mark }) });
        }
        Self { lanes, loose: abridge(loose) }
    }
}
