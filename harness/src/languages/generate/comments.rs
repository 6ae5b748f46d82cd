//! Writes trivia: the whitespace, line endings and comments between tokens.
//!
//! A comment must end exactly where the generator means it to, whatever text fills it.

use super::writer::Writer;

/// A language's trivia. Each `ruled_` list holds the forms that only a ruling allows.
pub(super) struct Trivia {
    pub blanks: &'static [&'static str],
    pub ruled_blanks: &'static [&'static str],
    pub line_endings: &'static [&'static str],
    pub newline_tokens: bool,
    pub line_comments: &'static [&'static str],
    pub ruled_line_comments: &'static [&'static str],
    pub docs: Docs,
    pub blocks: Blocks,
    /// The kinds of token after which a line break needs a ruling.
    pub ruled_breaks_after: &'static [&'static str],
}

/// A language's doc comments.
pub(super) struct Docs {
    /// The starts that make a line comment a doc comment.
    pub markers: &'static [&'static str],
    /// A keyword that always starts a declaration, so that `///` attaches to it without a ruling.
    pub declaration: &'static str,
    /// Whether the spec itself says that a blank line detaches a doc comment.
    pub blank_line_detaches: bool,
}

impl Docs {
    pub(super) const NONE: Self =
        Self { markers: &[], declaration: "", blank_line_detaches: false };
}

/// Whether there are nesting block comments, and what a line ending does inside one.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Blocks {
    None,
    /// A line ending in a comment is whitespace like any other.
    SpanLines,
    /// By a ruling, a line ending in a comment makes no token.
    HideNewlines,
    /// By a ruling, a line ending in a comment makes a `newline` token.
    KeepNewlines,
}

/// Text that would matter outside a comment, and characters of every encoded width.
const FILLER: &[&str] = &[
    "a", " ", "note", "\t", "\"", "'", "\\", "/", "*", "!", "#", "${", "}", "\"\"\"", "1_", "é",
    "語", "😀", "e\u{301}", "\u{2028}", "\u{a0}",
];

const MAX_NESTING: usize = 20;

/// Writes the trivia between two tokens. Often there is none, so that the tokens touch.
pub(super) fn trivia(w: &mut Writer<'_>) {
    let style = &w.syntax.trivia;
    // A line break inside an interpolation rests on a ruling.
    let needs_ruling = w.depth > 0 || style.ruled_breaks_after.contains(&w.last_kind());
    let may_break = !needs_ruling || w.choices.allows_rulings();
    loop {
        match w.choices.below(16) {
            0..=5 => return,
            6..=9 => return w.raw(" "),
            10 | 11 => {
                let blank = w.choices.pick_or_ruled(style.blanks, style.ruled_blanks);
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
    let ending = w.choices.pick(w.syntax.trivia.line_endings);
    w.end_line(ending);
}

fn line_comment(w: &mut Writer<'_>) {
    let style = &w.syntax.trivia;
    let opener = w.choices.pick_or_ruled(style.line_comments, style.ruled_line_comments);
    rest_of_line(w, opener);
}

/// Writes a comment or directive from `opener` to the end of its line, or of the source.
pub(super) fn rest_of_line(w: &mut Writer<'_>, opener: &str) {
    let style = &w.syntax.trivia;
    let mut text = String::from(opener);
    for _ in 0..w.choices.below(4) {
        text.push_str(w.choices.pick(FILLER));
    }
    if text.starts_with("////") && !w.choices.allows_rulings() {
        text.insert(3, ' ');
    }
    if !style.line_endings.contains(&"\r") && w.choices.ruled_one_in(8) {
        text.push_str("\rx");
    }
    if style.docs.markers.iter().any(|marker| text.starts_with(marker)) {
        w.doc_comment(&text);
    } else {
        w.comment(&text);
    }
    // The last comment of a program needs no line ending, unless a `}` has yet to follow it.
    if w.depth > 0 || !w.choices.is_exhausted() {
        end_line(w);
    }
}

fn block_comment(w: &mut Writer<'_>, may_break: bool) {
    let style = &w.syntax.trivia;
    let may_break = may_break && (style.blocks == Blocks::SpanLines || w.choices.allows_rulings());
    w.comment("/*");
    let mut depth = 1;
    // A lone `/` or `*` that was just written. It must not form `/*` or `*/` with what follows.
    let mut lone = "";
    while depth > 0 {
        let run;
        let piece = match w.choices.below(16) {
            0..=5 => "*/",
            6 | 7 if depth < MAX_NESTING => "/*",
            8 | 9 if may_break => w.choices.pick(style.line_endings),
            10 => {
                run = w.choices.long_run();
                &run
            }
            _ => w.choices.pick(FILLER),
        };
        if (lone == "/" && piece.starts_with('*')) || (lone == "*" && piece.starts_with('/')) {
            w.raw(" ");
        }
        lone = ["/", "*"].into_iter().find(|stray| *stray == piece).unwrap_or("");
        depth = depth + usize::from(piece == "/*") - usize::from(piece == "*/");
        if style.blocks == Blocks::KeepNewlines && style.line_endings.contains(&piece) {
            w.line_break(piece);
        } else {
            w.raw(piece);
        }
    }
}
