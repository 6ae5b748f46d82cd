//! Checks that a source, text or value of a case reaches lexcheck as its author typed it.
//!
//! Much that is ordinary in source code means something to YAML: `source: &mut x` is the text
//! `x` with an anchor, and `source: a #b` is the text `a` with a comment. Such YAML is refused
//! where it is more likely a slip than a choice. What people write on purpose, and what programs
//! write, must stay readable. `docs/cases.md` tells users where the line lies.

use super::cursor::{Cursor, is_blank};
use super::problem::{Problem, Refusal};
use super::tree::{Layout, Style};

/// The column at which programs that write YAML wrap long text.
const WRAP_COLUMN: usize = 80;

/// Checks the scalar that was read as `value` from `layout` in `text`.
pub fn check(text: &str, layout: &Layout, value: &str) -> Result<(), Refusal> {
    if matches!(layout.style, Style::Empty | Style::Plain) && layout.has_unused_anchor {
        return Err(unused_anchor(text, layout));
    }
    if let Some(at) = swallowing_comment(text, layout) {
        let is_tail = at >= layout.span.end && !text[layout.span.end..at].contains('\n');
        let start = if is_tail && layout.style != Style::Empty { layout.span.start } else { at };
        return Err(Problem::Comment(typed_from(text, start, layout.indent)).at(at));
    }
    let (start, written) = (layout.span.start, &text[layout.span.clone()]);
    match layout.style {
        // Whoever writes `{text: ,}` means the comma as the text, but YAML reads an empty one.
        Style::Empty if is_last_comma(&text[start..]) => {
            Err(Problem::Punctuation(",".to_owned()).at(start))
        }
        // A lone `|` or `>` is likely an operator. `|-` and `|+` can only be meant as blocks.
        Style::Block if value.is_empty() && !matches!(written.get(..2), Some("|-" | "|+")) => {
            Err(Problem::EmptyBlock(written.trim_end().to_owned()).at(start))
        }
        Style::Plain | Style::SingleQuoted | Style::DoubleQuoted => {
            let mut breaks = memchr::memchr_iter(b'\n', written.as_bytes()).map(|at| start + at);
            let lost = breaks.find(|&at| !is_meant_to_fold(text, at, layout.style));
            lost.map_or(Ok(()), |at| Err(Problem::FoldedLines.at(at)))
        }
        _ => Ok(()),
    }
}

/// The refusal of a scalar whose anchor nothing uses.
pub fn unused_anchor(text: &str, layout: &Layout) -> Refusal {
    let mut cursor = Cursor::new(&text[layout.lead..]);
    cursor.skip_space();
    let at = layout.lead + cursor.at;
    Problem::UnusedAnchor(typed_from(text, at, layout.indent)).at(at)
}

/// What the user probably meant as one text, from the offset `at` on: the rest of the line, or
/// inside brackets, where there is no `indent`, the rest of the item.
pub fn typed_from(text: &str, at: usize, indent: Option<usize>) -> String {
    let is_end = |it: char| it == '\n' || indent.is_none() && matches!(it, ',' | ']' | '}');
    text[at..].split(is_end).next().unwrap_or_default().trim_end().to_owned()
}

/// Whether `rest` starts with a comma that has only the closing brace after it.
fn is_last_comma(rest: &str) -> bool {
    rest.bytes().filter(|&byte| byte != b' ').take(2).eq(*b",}")
}

/// The offset of a comment that was probably meant as part of the scalar.
fn swallowing_comment(text: &str, layout: &Layout) -> Option<usize> {
    let end = layout.span.end;
    // An ordinary comment has a blank after its `#`, and then says something.
    let is_odd = |&at: &usize| {
        let comment = text[at..].lines().next().unwrap_or_default().trim_end();
        comment.trim_start_matches('#').bytes().next().is_none_or(|byte| !is_blank(byte))
    };
    match layout.style {
        Style::Empty => comments_from(text, end, layout.indent).next(),
        Style::Plain => {
            let before = comments_from(text, layout.lead, layout.indent);
            before.chain(comments_from(text, end, layout.indent)).find(is_odd)
        }
        Style::Block => comments_from(text, end, layout.indent).find(is_odd),
        _ => text[end..].starts_with('#').then_some(end),
    }
}

/// The offsets of the comments that follow the offset `from` and could pass for part of a value:
/// one on the same line, and those on the next lines that are indented beyond `indent`.
fn comments_from(text: &str, from: usize, indent: Option<usize>) -> impl Iterator<Item = usize> {
    let mut cursor = Cursor::new(&text[from..]);
    std::iter::from_fn(move || {
        cursor.take_while(is_blank);
        let is_inside = cursor.line == 1 || indent.is_some_and(|it| cursor.column() > it);
        let at = (is_inside && cursor.peek() == Some(b'#')).then_some(from + cursor.at)?;
        cursor.skip_line();
        Some(at)
    })
}

/// Whether the line break at `at`, inside a plain or quoted scalar, was put there for YAML to
/// fold away.
fn is_meant_to_fold(text: &str, at: usize, style: Style) -> bool {
    let line = text[..at].rsplit('\n').next().unwrap_or_default();
    let next_line = text[at + 1..].lines().next().unwrap_or_default();
    let backslashes = line.len() - line.trim_end_matches('\\').len();
    if style == Style::DoubleQuoted && backslashes % 2 == 1 {
        return true;
    }
    match next_line.split_ascii_whitespace().next() {
        Some(word) if !line.is_empty() => {
            line.chars().count() + 1 + word.chars().count() >= WRAP_COLUMN
        }
        // Programs write a line break in single quotes as an empty line.
        _ => style == Style::SingleQuoted,
    }
}
