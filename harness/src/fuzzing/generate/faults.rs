//! Faulty text whose diagnostic is known, to plant between the tokens of a program.

use super::comments;
use super::writer::Writer;

/// Text that is rejected as a whole with one error.
#[derive(Clone, Copy)]
pub(super) struct Fault {
    pub code: &'static str,
    /// The spellings. `«` and `»` mark the error's span where it is not the whole.
    pub texts: &'static [&'static str],
    pub reach: Reach,
}

/// How much a fault swallows.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Reach {
    Itself,
    Line,
    /// The rest of the source, so it can only come last.
    Rest,
}

impl Fault {
    pub(super) const fn new(
        code: &'static str,
        reach: Reach,
        texts: &'static [&'static str],
    ) -> Self {
        Self { code, texts, reach }
    }
}

/// Malformed in every language that has numeric literals with bases.
pub(super) const NUMBERS: &[&str] = &["0x", "0b12", "0x_F", "12ab", "1.5x", "1e"];
/// Bad in every language that has escapes.
pub(super) const ESCAPES: &[&str] =
    &["\"«\\q»\"", "\"é«\\語»😀\"", "\"\\n«\\u{110000}»\"", "\"«\\u{}»a\"", "\"«\\u{12»\""];
pub(super) const OPEN_STRINGS: &[&str] = &["\"", "\"é😀 ", "\"a\\\"", "\"a\\"];
pub(super) const OPEN_COMMENTS: &[&str] = &["/*", "/*/", "/* /* é */\n*"];
pub(super) const CHARS: &[&str] = &["''", "'ab'", "'e\u{301}'", "'\\n\\n'"];

/// Writes one fault. Returns whether more may follow it.
pub(super) fn plant(w: &mut Writer<'_>) -> bool {
    let fault = w.dice.pick(w.syntax.faults);
    let text = w.dice.pick(fault.texts);
    let (before, rest) = text.split_once('«').unwrap_or(("", text));
    let (faulty, after) = rest.split_once('»').unwrap_or((rest, ""));
    w.raw(" ");
    w.raw(before);
    w.error(fault.code, faulty);
    w.raw(after);
    match fault.reach {
        Reach::Itself => w.raw(" "),
        Reach::Line => comments::end_line(w),
        Reach::Rest => return false,
    }
    true
}
