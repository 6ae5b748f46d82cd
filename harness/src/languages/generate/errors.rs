//! Writes invalid text between the tokens of a program.
//!
//! Each text must cause exactly one error, with a known code and span, and must leave the tokens
//! around it as they are.

use super::comments;
use super::writer::Writer;

/// An error code, how much is rejected, and texts that each cause one error with that code. In a
/// text, `«` and `»` mark the error's span where it is not the whole text.
pub(super) type InvalidTexts = (&'static str, Extent, &'static [&'static str]);

/// How much of the source a lexer rejects along with an invalid text.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Extent {
    Itself,
    RestOfLine,
    /// Such a text can only come last in a program.
    RestOfSource,
}

/// These are malformed in every language that has numeric literals with bases.
pub(super) const NUMBERS: &[&str] = &["0x", "0b12", "0x_F", "12ab", "1.5x", "1e"];
/// These are invalid in every language that has escapes.
pub(super) const ESCAPES: &[&str] =
    &["\"«\\q»\"", "\"é«\\語»😀\"", "\"\\n«\\u{110000}»\"", "\"«\\u{}»a\"", "\"«\\u{12»\""];
pub(super) const UNCLOSED_STRINGS: &[&str] = &["\"", "\"é😀 ", "\"a\\\"", "\"a\\"];
pub(super) const UNCLOSED_COMMENTS: &[&str] = &["/*", "/*/", "/* /* é */\n*"];
pub(super) const CHARS: &[&str] = &["''", "'ab'", "'e\u{301}'", "'\\n\\n'"];

/// Writes one invalid text. Returns whether more tokens may follow it.
pub(super) fn write_invalid_text(w: &mut Writer<'_>) -> bool {
    let (code, extent, texts) = w.choices.pick(w.syntax.errors);
    let text = w.choices.pick(texts);
    let (before, rest) = text.split_once('«').unwrap_or(("", text));
    let (faulty, after) = rest.split_once('»').unwrap_or((rest, ""));
    w.raw(" ");
    w.raw(before);
    w.error(code, faulty);
    w.raw(after);
    match extent {
        Extent::Itself => w.raw(" "),
        Extent::RestOfLine => comments::end_line(w),
        Extent::RestOfSource => return false,
    }
    true
}
