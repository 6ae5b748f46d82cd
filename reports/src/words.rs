//! Small phrases that the formats share.

use std::borrow::Cow;

use crate::Lexer;

/// `1 case`, `2 cases`.
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// The first `limit` characters of `text`, and `…` if it has more.
pub(crate) fn shorten(text: &str, limit: usize) -> Cow<'_, str> {
    match text.char_indices().nth(limit) {
        Some((end, _)) => format!("{}…", &text[..end]).into(),
        None => text.into(),
    }
}

/// A cooked value in quotes. Its backslashes are doubled, or a line break could not be told from
/// the escape that a lexer failed to cook.
pub(crate) fn quoted_value(value: &str, limit: usize) -> String {
    format!("“{}”", shorten(value, limit).replace('\\', "\\\\"))
}

/// A name that is never empty and fits a heading.
pub(crate) fn name_of(lexer: &Lexer) -> Cow<'_, str> {
    if lexer.name.is_empty() { "unnamed lexer".into() } else { shorten(&lexer.name, 80) }
}
