//! Whitespace, line endings and comments.

use super::writer::Writer;

/// A language's trivia. Each `ruled_` list holds further forms that rest on a ruling.
pub(super) struct Trivia {
    pub blanks: &'static [&'static str],
    pub ruled_blanks: &'static [&'static str],
    pub line_endings: &'static [&'static str],
    pub newline_tokens: bool,
    pub line_comments: &'static [&'static str],
    pub ruled_line_comments: &'static [&'static str],
    /// The starts that make a line comment a doc comment.
    pub doc_markers: &'static [&'static str],
    pub blocks: Blocks,
}

/// Whether there are nesting block comments, and what a line ending does inside one.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Blocks {
    None,
    /// It is whitespace like any other.
    SpanLines,
    /// By a ruling, it makes no token.
    HideNewlines,
    /// By a ruling, it makes a token.
    KeepNewlines,
}

/// Text that would matter outside a comment, and characters of every encoded width.
const FILLER: &[&str] = &[
    "a", " ", "note", "\t", "\"", "'", "\\", "/", "*", "!", "#", "${", "}", "\"\"\"", "1_", "é",
    "語", "😀", "e\u{301}", "\u{2028}", "\u{a0}",
];

const MAX_NESTING: usize = 20;

/// Writes the trivia between two tokens: often none, so that tokens touch.
pub(super) fn trivia(w: &mut Writer<'_>) {
    let style = &w.syntax.trivia;
    // A line break inside an interpolation rests on a ruling.
    let may_break = w.depth == 0 || w.dice.is_bold();
    loop {
        match w.dice.below(16) {
            0..=5 => return,
            6..=9 => return w.raw(" "),
            10 | 11 => {
                let blank = w.dice.pick_or_dare(style.blanks, style.ruled_blanks);
                w.raw(blank);
            }
            12 | 13 if may_break => end_line(w),
            14 if style.blocks != Blocks::None => block_comment(w, may_break),
            _ if may_break => line_comment(w),
            _ => return,
        }
    }
}

pub(super) fn end_line(w: &mut Writer<'_>) {
    let ending = w.dice.pick(w.syntax.trivia.line_endings);
    w.end_line(ending);
}

fn line_comment(w: &mut Writer<'_>) {
    let style = &w.syntax.trivia;
    let opener = w.dice.pick_or_dare(style.line_comments, style.ruled_line_comments);
    rest_of_line(w, opener);
}

/// Writes a comment or directive from `opener` to the end of its line, or of the source.
pub(super) fn rest_of_line(w: &mut Writer<'_>, opener: &str) {
    let style = &w.syntax.trivia;
    let mut text = String::from(opener);
    for _ in 0..w.dice.below(4) {
        text.push_str(w.dice.pick(FILLER));
    }
    if text.starts_with("////") && !w.dice.is_bold() {
        text.insert(3, ' ');
    }
    if !style.line_endings.contains(&"\r") && w.dice.dares(8) {
        text.push_str("\rx");
    }
    if style.doc_markers.iter().any(|marker| text.starts_with(marker)) {
        w.doc_comment(&text);
    } else {
        w.comment(&text);
    }
    // With no data left, nothing follows outside an interpolation.
    if w.depth > 0 || !w.dice.is_spent() {
        end_line(w);
    }
}

fn block_comment(w: &mut Writer<'_>, may_break: bool) {
    let style = &w.syntax.trivia;
    let may_break = may_break && (style.blocks == Blocks::SpanLines || w.dice.is_bold());
    w.comment("/*");
    let mut depth = 1;
    // The latest filler: a stray `/` or `*` must not make a delimiter with what follows.
    let mut loose = "";
    while depth > 0 {
        let run;
        let piece = match w.dice.below(16) {
            0..=5 => "*/",
            6 | 7 if depth < MAX_NESTING => "/*",
            8 | 9 if may_break => w.dice.pick(style.line_endings),
            10 => {
                run = w.dice.long_run();
                &run
            }
            _ => w.dice.pick(FILLER),
        };
        if (loose == "/" && piece.starts_with('*')) || (loose == "*" && piece.starts_with('/')) {
            w.raw(" ");
        }
        loose = ["/", "*"].into_iter().find(|stray| *stray == piece).unwrap_or("");
        depth = depth + usize::from(piece == "/*") - usize::from(piece == "*/");
        if style.blocks == Blocks::KeepNewlines && style.line_endings.contains(&piece) {
            w.line_break(piece);
        } else {
            w.raw(piece);
        }
    }
}
