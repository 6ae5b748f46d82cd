//! How a token's `text` can lawfully differ from the source.
//!
//! Many lexers have no raw text to give. They upper-case keywords, take the quotes off strings, or
//! turn CRLF into LF. Such a text is *cooked*, and says nothing against the span if the lexer is
//! known to rewrite texts in that way. A text that stands in the source next to its span does: `==`
//! with a span of one character has the wrong span.

use std::ops::Range;

use super::rewrite::{Rewrite, in_place, number_value};

/// How a token's text relates to the source at its span.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    Same,
    /// They differ in whitespace, case, escapes or the form of other characters than ASCII.
    Normalised,
    /// The text is a value: a string without its quotes, or a number in another spelling.
    Cooked,
    /// The token stands for no text of the source, as an indent or an inserted semicolon does.
    Inserted,
    /// The text and the span contradict each other, so one of them is wrong.
    Misplaced,
    Unrelated,
}

/// Whether the character is whitespace, or a mark that lexers pass over like it.
pub fn is_blank_character(character: char) -> bool {
    character.is_whitespace() || character == '\u{feff}'
}

/// Whether some lexers take the character for a line break.
pub fn is_line_break(character: char) -> bool {
    matches!(character, '\n'..='\r' | '\u{1c}'..='\u{1e}' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

pub fn is_blank(text: &str) -> bool {
    text.chars().all(is_blank_character)
}

/// Whether the offset `at` lies between two letters or digits.
pub fn is_in_word(source: &str, at: usize) -> bool {
    source[..at].ends_with(char::is_alphanumeric) && source[at..].starts_with(char::is_alphanumeric)
}

/// Whether lexers are known to insert tokens with this text, for the layout of the source.
pub fn may_be_inserted(text: &str) -> bool {
    is_blank(text) || text.chars().all(char::is_control) || matches!(text, ";" | "," | "{" | "}")
}

/// Where `text` ends if it stands at `start`. Case does not count, and an LF may be any line break.
pub fn end_of(source: &str, start: usize, text: &str) -> Option<usize> {
    let (bytes, mut at) = (source.as_bytes(), start);
    if !source.is_char_boundary(start) {
        return None;
    }
    for byte in text.bytes() {
        at += match (byte, bytes.get(at..)?) {
            (b'\n', [b'\r', b'\n', ..]) => 2,
            (b'\n', [b'\r' | 0x0b | 0x0c | 0x1c..=0x1e, ..]) => 1,
            (b'\n', [0xc2, 0x85, ..]) => 2,
            (b'\n', [0xe2, 0x80, 0xa8 | 0xa9, ..]) => 3,
            (_, [other, ..]) if other.eq_ignore_ascii_case(&byte) => 1,
            _ => return None,
        };
    }
    Some(at)
}

/// Each place where `text` stands that starts in `starts`.
pub fn occurrences<'a>(
    source: &'a str,
    starts: Range<usize>,
    text: &'a str,
) -> impl Iterator<Item = Range<usize>> + 'a {
    let starts = starts.start..starts.end.min(source.len());
    starts.filter_map(move |start| Some(start..end_of(source, start, text)?))
}

/// The offset of the first character from `from` on that is not blank, or of the end.
pub fn skip_blanks(source: &str, from: usize) -> usize {
    source.len() - source[from..].trim_start_matches(is_blank_character).len()
}

/// How `text` relates to the source at `span`. If that takes a rewrite which not every lexer may make,
/// it is given too.
pub fn relation(source: &str, span: Range<usize>, text: &str) -> (Relation, Option<Rewrite>) {
    use Relation::{Cooked, Inserted, Misplaced, Normalised, Same, Unrelated};
    let slice = &source[span.clone()];
    if slice == text {
        return (Same, None);
    }
    if end_of(source, span.start, text) == Some(span.end) {
        return (Normalised, None);
    }
    if is_blank(slice) && may_be_inserted(text) {
        return (Inserted, None);
    }
    if is_delimited(slice, text) {
        return (Cooked, Some(Rewrite::Marks));
    }
    if is_blank(text) {
        return (Inserted, None);
    }
    if slice.contains('\\') && !text.contains('\\') {
        return (Normalised, Some(Rewrite::Escapes));
    }
    // The value of `.5` may be `0.5`, but that of `0` is not `00`.
    let is_padded = text.starts_with("00") && text.len() > slice.len();
    let has_same_value = number_value(slice).is_some_and(|it| text.parse() == Ok(it));
    if is_number(slice) && !is_padded && has_same_value {
        return (Cooked, None);
    }
    if sticks_out(source, &span, text) {
        return (Misplaced, None);
    }
    if is_blank(slice) {
        // A token that was made up has a text of its own, and does not copy the whitespace under it.
        let is_copy = !slice.is_empty() && text.starts_with(slice);
        return (if is_copy { Misplaced } else { Inserted }, None);
    }
    if visible(slice).eq(visible(text)) {
        return (Normalised, None);
    }
    if let Some(rewrite) = in_place(slice, text) {
        return (Normalised, Some(rewrite));
    }
    // The value of `1e999` may be `Infinity`.
    if is_number(slice) && (is_number(text) || text.parse::<f64>().is_ok()) {
        return (Cooked, Some(Rewrite::Numbers));
    }
    match (slice.strip_prefix(text), slice.strip_suffix(text)) {
        // A name or a string that lacks its last characters was cut short.
        (Some(rest), _) if rest.chars().all(char::is_alphanumeric) || slice.starts_with(rest) => {
            (Misplaced, None)
        }
        // A word without its punctuation is the value of `name:`, `$name` or `# comment`.
        (Some(_), _) | (_, Some(_)) if text.contains(char::is_alphanumeric) => {
            (Cooked, Some(Rewrite::Marks))
        }
        _ => (Unrelated, None),
    }
}

/// Whether `slice` opens with a quote or another mark, which `text` does not have.
fn is_delimited(slice: &str, text: &str) -> bool {
    let unprefixed = slice.trim_start_matches(|it: char| it.is_ascii_alphanumeric());
    let is_quoted = unprefixed.len() > 1 && unprefixed.starts_with(['"', '\'', '`']);
    let opens_with_mark = slice.starts_with(|it: char| it.is_ascii_punctuation());
    let is_bare = text.chars().next() != slice.chars().next();
    let inside = slice.get(1..).unwrap_or_default();
    let is_shorter = text.len() + 2 <= slice.len();
    (is_quoted && is_shorter && (!slice.starts_with(text) || inside.contains(text)))
        || (opens_with_mark && is_bare && (is_shorter || inside.contains(text)))
}

/// Whether `text` stands in the source on or beside `span`, and not within it.
fn sticks_out(source: &str, span: &Range<usize>, text: &str) -> bool {
    let starts = span.start.saturating_sub(text.len())..span.end + 1;
    let mut places = occurrences(source, starts, text).filter(|it| source[it.clone()] == *text);
    let overlaps = |it: &Range<usize>| it.start < span.end && span.start < it.end;
    // Text that only touches the span may be a neighbour's, unless the span has nothing of its own.
    let is_empty = is_blank(&source[span.clone()]);
    !source[span.clone()].contains(text) && places.any(|it| overlaps(&it) || is_empty)
}

/// The characters that show, in lower case.
fn visible(text: &str) -> impl Iterator<Item = char> {
    let kept = text.chars().filter(|&it| !is_blank_character(it) && !it.is_control());
    kept.flat_map(char::to_lowercase)
}

pub fn is_number(text: &str) -> bool {
    text.trim_start_matches(['-', '+', '.', '#', '$']).starts_with(|it: char| it.is_ascii_digit())
}

#[cfg(test)]
mod tests {
    use super::Relation::{Cooked, Inserted, Misplaced, Normalised, Same, Unrelated};
    use super::*;

    #[test]
    fn cooked_text_is_told_from_a_wrong_span() {
        for (source, span, text, expected) in [
            ("a == b", 2..4, "==", Same),
            ("select", 0..6, "SELECT", Normalised),
            ("group  by", 0..9, "GROUP BY", Normalised),
            ("/*\r\n*/", 0..6, "/*\n*/", Normalised),
            ("a\\\nb", 0..4, "ab", Normalised),
            ("ﬁ", 0..3, "fi", Normalised),
            (r#""a\n""#, 0..5, "a\n", Cooked),
            ("''''", 0..4, "'", Cooked),
            ("r''", 0..3, "", Cooked),
            ("0x10", 0..4, "16", Cooked),
            ("1e999", 0..5, "Infinity", Cooked),
            ("a0.5", 2..4, "0.5", Cooked),
            ("$a", 0..2, "a", Cooked),
            ("a:", 0..2, "a", Cooked),
            ("a\n;", 1..2, ";", Inserted),
            ("a", 1..1, "<EOF>", Inserted),
            ("a == b", 2..3, "==", Misplaced),
            ("000", 1..3, "000", Misplaced),
            ("é ab", 2..4, "ab", Misplaced),
            ("a b", 1..2, "b", Misplaced),
            ("\"ab\"", 0..4, "\"ab", Misplaced),
            ("\"ab\"", 1..3, "\"ab\"", Misplaced),
            ("abc", 0..3, "ab", Misplaced),
            ("#", 0..1, "x", Unrelated),
            (">=", 0..2, ">", Unrelated),
            ("<>", 0..2, "!=", Normalised),
            ("->", 0..2, "->?", Unrelated),
            (r#""a\n""#, 0..5, r#""a\n"#, Misplaced),
            ("\"é\"", 0..4, "\"é\"?", Unrelated),
            (" ", 0..1, " ?", Misplaced),
        ] {
            assert_eq!(relation(source, span, text).0, expected, "{source:?} {text:?}");
        }
    }
}
