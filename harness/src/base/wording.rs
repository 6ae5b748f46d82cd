//! Phrases that messages share.
//!
//! Text that comes from a user or a lexer passes through one of these functions before it is shown.
//! They make control characters visible and cut long text short, so no message can steer a terminal.

pub use lexcheck_reports::words::{counted as count, floor_boundary};
use lexcheck_reports::{visible, visible_bytes};

/// Users' text for a message: visible, in backticks, and cut when it is long.
pub fn quote(text: impl AsRef<[u8]>) -> String {
    format!("`{}`", shorten(text.as_ref(), 80))
}

/// A token's value, cut as [`shorten`] cuts. Its backslashes are doubled, so that a real line break
/// (`\n`) can be told from an escape that the lexer left as it was (`\\n`).
pub fn show_value(value: &str, limit: usize) -> String {
    let end = floor_boundary(value.as_bytes(), limit);
    visible(&value[..end].replace('\\', "\\\\")) + if end < value.len() { "…" } else { "" }
}

/// [`show_value`] in backticks.
pub fn quote_value(value: &str) -> String {
    format!("`{}`", show_value(value, 80))
}

/// About the first `limit` bytes of `text`, made visible.
pub fn shorten(text: &[u8], limit: usize) -> String {
    let end = floor_boundary(text, limit);
    visible_bytes(&text[..end]) + if end < text.len() { "…" } else { "" }
}

/// Says that `name` is not a known `what`, such as a key, and suggests the nearest of the `valid`
/// names.
pub fn unknown<'a>(what: &str, name: &str, valid: impl IntoIterator<Item = &'a str>) -> String {
    let valid: Vec<&str> = valid.into_iter().collect();
    let typed: String = name.chars().take(200).flat_map(char::to_lowercase).collect();
    let scored = valid.iter().map(|candidate| {
        let candidate_lower = candidate.to_lowercase();
        let by_edits = strsim::normalized_damerau_levenshtein(&typed, &candidate_lower);
        (by_edits + strsim::jaro_winkler(&typed, &candidate_lower), candidate)
    });
    let hint = match scored.max_by(|a, b| a.0.total_cmp(&b.0)) {
        Some((score, nearest)) if score > 1.1 || valid.len() > 16 => {
            format!("did you mean {}?", quote(nearest))
        }
        Some(_) => format!("expected one of: {}", visible(&valid.join(", "))),
        None => "none is declared".to_owned(),
    };
    format!("unknown {what} {}; {hint}", quote(name))
}
