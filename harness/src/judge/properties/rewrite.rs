//! The ways in which a lexer may rewrite a token's text on purpose.
//!
//! Each is lawful only in a lexer that was seen to use it. And each changes one sort of thing, so a
//! backslash in a string does not explain why its closing quote is missing.

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rewrite {
    /// Quotes or other marks are taken off: `"a"`, `$a` or `a:` is `a`.
    Marks,
    /// A number has another spelling.
    Numbers,
    /// Escapes are resolved or written out, or lines are joined at a backslash.
    Escapes,
    /// Characters beyond ASCII are replaced: `ﬁ` is `fi`.
    Letters,
    /// An operator has its other spelling: `<>` is `!=`.
    Operators,
}

/// The rewrite that would turn `slice` into `text`, of those that leave it the same sort of text.
pub fn in_place(slice: &str, text: &str) -> Option<Rewrite> {
    let (old, new) = differing_parts(slice, text);
    let is_marks = |it: &str| it.bytes().all(|it| it.is_ascii_punctuation());
    let is_replaced = !old.is_empty() && !new.is_empty();
    if old.contains('\\') || new.contains('\\') || (is_replaced && slice.contains('\\')) {
        Some(Rewrite::Escapes)
    } else if old.contains(|it: char| !it.is_ascii() || it == '\0') {
        Some(Rewrite::Letters)
    } else if is_replaced && slice.len() > 1 && is_marks(slice) && is_marks(text) {
        Some(Rewrite::Operators)
    } else {
        None
    }
}

/// What is left of two texts without the start and the end that they share.
fn differing_parts<'a>(mut a: &'a str, mut b: &'a str) -> (&'a str, &'a str) {
    while let Some(shared) = a.chars().next().filter(|it| b.starts_with(*it)) {
        (a, b) = (&a[shared.len_utf8()..], &b[shared.len_utf8()..]);
    }
    while let Some(shared) = a.chars().next_back().filter(|it| b.ends_with(*it)) {
        (a, b) = (&a[..a.len() - shared.len_utf8()], &b[..b.len() - shared.len_utf8()]);
    }
    (a, b)
}

/// Whether `text` is `slice` but for one character more or less at its end. Bugs give such texts, so
/// one of them is no evidence of a habit.
pub fn is_off_by_one(slice: &str, text: &str) -> bool {
    let rest = slice.strip_prefix(text).or(text.strip_prefix(slice));
    rest.is_some_and(|it| it.chars().count() == 1)
}

/// The value of a number in one of the usual spellings. Letters after it are taken for a type or a unit.
pub fn number_value(text: &str) -> Option<f64> {
    let text = text.replace(['_', '\''], "").to_ascii_lowercase();
    for (prefix, radix) in [("0x", 16), ("0o", 8), ("0b", 2)] {
        if let Some(rest) = text.strip_prefix(prefix) {
            let digits = rest.chars().map_while(|it| it.to_digit(radix)).map(f64::from);
            return digits.reduce(|value, digit| value * f64::from(radix) + digit);
        }
    }
    text.trim_end_matches(|it: char| it.is_ascii_alphabetic()).parse().ok()
}
