//! Tokens and diagnostics as labels on a source.

use std::ops::Range;

use super::source::{Piece, pieces};
use crate::words::{quoted_value, shorten};
use crate::{Diagnostic, Excerpt, Outcome, Token};

/// The most tokens that are drawn on a whole source. A realistic program has fewer.
const WHOLE_TOKENS: usize = 2500;
/// The most tokens that are drawn on a source of which only a part is shown.
const CUT_TOKENS: usize = 60;
/// The most bytes that are shown of one token, or of the text between two.
const TEXT_BYTES: usize = 600;
/// The most labels that are listed without a place in the source.
const LOOSE: usize = 24;

/// A token or a diagnostic.
#[derive(Clone, Debug)]
pub(super) struct Mark {
    pub label: String,
    /// A value that the text does not show, or a span that cannot be drawn.
    pub detail: Option<String>,
    /// The class that colours it; one letter, since a report has thousands.
    pub hue: &'static str,
    pub differs: bool,
}

/// An answer, sorted by whether it can be drawn.
#[derive(Default)]
pub(super) struct Marks {
    /// The marks that can be drawn, in order of start. Their spans are offsets into the stored part
    /// of the source.
    pub placed: Vec<(Range<usize>, Mark)>,
    /// Those with no span, or an impossible one.
    pub loose: Vec<Mark>,
}

impl Marks {
    pub fn new(outcome: &Outcome, source: &Excerpt) -> Self {
        let mut marks = Self::default();
        for token in &outcome.tokens {
            let length = token.text.as_ref().map(String::len);
            let end = token.end.or_else(|| token.start?.checked_add(length?));
            marks.add(token_mark(token, source), token.start, end, source);
        }
        for diagnostic in &outcome.diagnostics {
            marks.add(diagnostic_mark(diagnostic), diagnostic.start, diagnostic.end, source);
        }
        marks.placed.sort_by_key(|(span, _)| (span.start, span.end));
        marks
    }

    fn add(&mut self, mark: Mark, start: Option<usize>, end: Option<usize>, source: &Excerpt) {
        let Some(start) = start else { return self.loose.push(mark) };
        let end = end.unwrap_or(start);
        let (first, last) = (source.offset, source.offset.saturating_add(source.bytes().len()));
        if end < start || end > source.length.max(last) {
            self.loose.push(Mark { detail: Some(format!("at {start}..{end}")), ..mark });
        } else if let Some(span) = overlap(&(start..end), &(first..last)) {
            self.placed.push((span.start - first..span.end - first, mark));
        }
    }
}

/// The part of `span` within `window`. An empty span counts at the window's edges too.
pub(super) fn overlap(span: &Range<usize>, window: &Range<usize>) -> Option<Range<usize>> {
    let (start, end) = (span.start.max(window.start), span.end.min(window.end));
    (start < end || (start == end && span.is_empty())).then_some(start..end)
}

/// Cuts a list of labels around the first that differs.
pub(super) fn abridge(mut marks: Vec<Mark>) -> Vec<Mark> {
    let more = |count: usize| Mark {
        label: format!("{count} more"),
        detail: None,
        hue: "o",
        differs: false,
    };
    let first = marks.iter().position(|mark| mark.differs).unwrap_or(0);
    let start = first.saturating_sub(LOOSE / 3).min(marks.len().saturating_sub(LOOSE));
    if marks.len() > start + LOOSE {
        marks.splice(start + LOOSE.., [more(marks.len() - start - LOOSE)]);
    }
    if start > 0 {
        marks.splice(..start, [more(start)]);
    }
    marks
}

fn token_mark(token: &Token, source: &Excerpt) -> Mark {
    let at = |offset: Option<usize>| offset?.checked_sub(source.offset);
    let text = at(token.start).zip(at(token.end)).and_then(|(s, e)| source.bytes().get(s..e));
    let value =
        token.value.as_ref().filter(|value| token.differs || Some(value.as_bytes()) != text);
    let unplaced_text = token.text.as_ref().filter(|_| text.is_none());
    let named = |words: &[&str]| words.iter().any(|word| token.kind.contains(word));
    let hue = if named(&["string", "char"]) {
        "s"
    } else if named(&["integer", "float", "number"]) {
        "n"
    } else if named(&["keyword", "boolean", "true", "false", "null"]) {
        "k"
    } else if named(&["identifier"]) {
        ""
    } else {
        "o"
    };
    Mark {
        label: shorten(&token.kind, 40).into_owned(),
        detail: (value.map(|value| quoted_value(value, 48)))
            .or_else(|| unplaced_text.map(|text| format!("“{}”", shorten(text, 48)))),
        hue,
        differs: token.differs,
    }
}

fn diagnostic_mark(diagnostic: &Diagnostic) -> Mark {
    let (label, hue) = (describe(diagnostic), if diagnostic.warning { "w" } else { "e" });
    Mark { label, detail: None, hue, differs: false }
}

/// A diagnostic's label, such as `error invalid-number`.
pub(super) fn describe(diagnostic: &Diagnostic) -> String {
    let severity = if diagnostic.warning { "warning" } else { "error" };
    match &diagnostic.code {
        Some(code) => format!("{severity} {}", shorten(code, 40)),
        None => severity.to_owned(),
    }
}

/// A source laid out as it was written, with a label under each token.
pub(super) struct Labelled {
    pub items: Vec<Item>,
    /// What overlaps something else, or has no place.
    pub loose: Vec<Mark>,
    /// The length of the whole source, if this is only part of it.
    pub part_of: Option<usize>,
}

/// A token, or the text between two.
pub(super) struct Item {
    pub text: Vec<Piece>,
    pub mark: Option<Mark>,
}

impl Item {
    pub fn ends_line(&self) -> bool {
        self.text.last() == Some(&Piece::Break)
    }
}

impl Labelled {
    pub fn new(outcome: &Outcome, source: &Excerpt) -> Self {
        let bytes = source.bytes();
        let Marks { placed, mut loose } = Marks::new(outcome, source);
        let is_cut = bytes.len() < source.length || placed.len() > WHOLE_TOKENS;
        let limit = if is_cut { CUT_TOKENS } else { WHOLE_TOKENS };
        let stops_early = placed.len() > limit || outcome.cut_after > 0;
        let item = |span: Range<usize>, mark| Item { text: pieces(&bytes[span], TEXT_BYTES), mark };
        // Text whose tokens were cut would read as if it had none.
        let first = placed.first().filter(|_| outcome.cut_before > 0);
        let start = first.map_or(0, |(span, _)| span.start);
        let (mut items, mut end) = (Vec::new(), start);
        for (span, mark) in placed.into_iter().take(limit) {
            if span.start < end {
                let (from, to) = (source.offset + span.start, source.offset + span.end);
                loose.push(Mark { detail: Some(format!("at {from}..{to}")), ..mark });
                continue;
            }
            if end < span.start {
                items.push(item(end..span.start, None));
            }
            end = span.end;
            items.push(item(span, Some(mark)));
        }
        if end < bytes.len() && !stops_early {
            items.push(item(end..bytes.len(), None));
            end = bytes.len();
        }
        let length = source.length.max(bytes.len());
        Self { items, loose: abridge(loose), part_of: (end - start < length).then_some(length) }
    }
}
