//! Small tools for text, which the formats share.

use std::borrow::Cow;

use crate::Lexer;

/// A number with its noun, such as `1 case` or `2 cases`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// The first `limit` characters of `text`, and `…` if it has more.
pub(crate) fn shorten(text: &str, limit: usize) -> Cow<'_, str> {
    match text.char_indices().nth(limit) {
        Some((end, _)) => format!("{}…", &text[..end]).into(),
        None => text.into(),
    }
}

/// A token's value in quotes. Its backslashes are doubled, so that a real line break can be told
/// from an escape that the lexer left as it was.
pub(crate) fn quoted_value(value: &str, limit: usize) -> String {
    format!("“{}”", shorten(value, limit).replace('\\', "\\\\"))
}

/// A name that is never empty and fits a heading.
pub(crate) fn name_of(lexer: &Lexer) -> Cow<'_, str> {
    if lexer.name.is_empty() { "unnamed lexer".into() } else { shorten(&lexer.name, 80) }
}

/// The start of the character that holds the byte `at`, or the end of `text` if that comes first.
pub fn floor_boundary(text: &[u8], at: usize) -> usize {
    let at = at.min(text.len());
    let starts = |&at: &usize| text.get(at).is_none_or(|&byte| byte & 0xc0 != 0x80);
    (at.saturating_sub(3)..=at).rev().find(starts).unwrap_or(at)
}

/// Escapes what a CI runner would obey as a workflow command if it met `text` in a log: `##[`
/// anywhere, and `::` at the start of a line, even after spaces.
pub fn inert(text: &str) -> String {
    let text = text.replace("##[", r"##\u{5b}");
    let line = |line: &str| match line.trim_start().starts_with("::") {
        true => line.replacen(':', r"\u{3a}", 1),
        false => line.to_owned(),
    };
    text.split_inclusive('\n').map(line).collect()
}

/// Appends each of `more` that `list` does not have yet.
pub(crate) fn add_new_lines(list: &mut Vec<String>, more: Vec<String>) {
    for line in more {
        if !list.contains(&line) {
            list.push(line);
        }
    }
}
