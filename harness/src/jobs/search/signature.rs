//! Telling one fault from another by its shrunk source. This is a heuristic: two bugs that look
//! alike may share a finding until the first is fixed.

use std::fmt;

use crate::judge::{Class, Difference};
use crate::model::{Reply, Token};

/// The word that starts a signature, for each family of differences.
#[rustfmt::skip]
const FAMILIES: &[(Class, &str)] = &[
    (Class::Crash, "crash"), (Class::Hang, "hang"), (Class::Protocol, "protocol"),
    (Class::Unmapped, "unmapped"), (Class::Unreported, "unreported"), (Class::Eof, "eof"),
    (Class::Accepted, "accepted"), (Class::Rejected, "rejected"), (Class::Code, "code"),
    (Class::Split, "tokens"), (Class::Kind, "kind"), (Class::Span, "span"),
    (Class::Position, "position"), (Class::Value, "value"), (Class::Diagnostics, "diagnostics"),
    (Class::Docs, "docs"),
];

/// The family of a class. One mistake in counting can give any of three classes, so they are one family.
pub fn family(class: Class) -> Class {
    if matches!(class, Class::BrokenSpan | Class::ErrorPlace) { Class::Span } else { class }
}

/// The kinds or the code that a difference concerns, as they stand in a signature.
pub fn detail(difference: &Difference, expected: &Reply) -> String {
    let kind = |token: Option<&Token>| token.map_or("nothing", |it| &it.kind).to_owned();
    match (difference.class(), difference.tokens()) {
        _ if matches!(difference, Difference::Oracle(_)) => "oracle".to_owned(),
        (Class::Kind | Class::Split, Some((wanted, given))) => {
            format!("{} as {}", kind(wanted), kind(given))
        }
        (_, Some((wanted, _))) => kind(wanted),
        (Class::BrokenSpan | Class::Unmapped | Class::Unreported, _) => String::new(),
        _ => expected.first_code().unwrap_or_default().to_owned(),
    }
}

/// The name of a finding, such as `accepted:invalid-number:w__w`. Users store these to accept findings.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Signature {
    pub text: String,
    /// `None` for a finding that rests on a ruling.
    family: Option<Class>,
}

impl fmt::Display for Signature {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

impl Signature {
    /// Reads a signature that a user has stored.
    pub fn parse(text: &str) -> Self {
        let first = text.split(':').next();
        let family = FAMILIES.iter().find(|(_, name)| Some(*name) == first).map(|it| it.0);
        Self { text: text.to_owned(), family }
    }

    pub fn of_rulings(rulings: &[String]) -> Self {
        Self { text: format!("ruling:{}", rulings.join(",")), family: None }
    }
}

/// `source` with each run of ASCII letters and digits as `w`, and other characters by their sort.
pub fn shape(source: &[u8]) -> String {
    let mut shape = String::new();
    for character in String::from_utf8_lossy(source).chars() {
        match character {
            _ if character.is_ascii_alphanumeric() && shape.ends_with('w') => {}
            _ if character.is_ascii_alphanumeric() => shape.push('w'),
            '\n' => shape.push('N'),
            '\r' => shape.push('R'),
            '\t' => shape.push('T'),
            _ if character.is_control() => shape.push('C'),
            _ if character.is_ascii() => shape.push(character),
            _ => shape.push(if character.len_utf16() == 2 { 'A' } else { 'U' }),
        }
    }
    shape
}

/// The character that a counting mistake most likely turns on.
fn oddity(shape: &str) -> Option<&'static str> {
    let sorts =
        [('A', "astral"), ('U', "multi-byte"), ('R', "cr"), ('T', "tab"), ('N', "line-break")];
    sorts.into_iter().find(|&(mark, _)| shape.contains(mark)).map(|(_, name)| name)
}

/// The name of a fault on its shrunk `source`. `detail` is the kinds or the code concerned.
pub fn signature(class: Class, detail: &str, source: &[u8]) -> Signature {
    let (family, shape) = (family(class), shape(source));
    // These have spans too, and a mistake in counting wide characters moves them all.
    let is_miscounted =
        matches!(family, Class::Docs | Class::Diagnostics) && shape.contains(['A', 'U']);
    let family = if is_miscounted { Class::Span } else { family };
    let parts = match family {
        Class::Unmapped | Class::Unreported | Class::Eof | Class::Docs => vec![],
        Class::Kind | Class::Split | Class::Code | Class::Value | Class::Diagnostics => {
            vec![detail]
        }
        Class::Span | Class::Position => vec![oddity(&shape).unwrap_or(detail)],
        // Which single character it is says little; that it is one says much.
        _ if shape.len() == 1 && shape != "w" && !detail.is_empty() => vec![detail],
        _ => vec![detail, &shape],
    };
    let word = FAMILIES.iter().find(|it| it.0 == family).map(|it| it.1);
    let parts: Vec<_> = word.into_iter().chain(parts).filter(|part| !part.is_empty()).collect();
    Signature { text: parts.join(":"), family: Some(family) }
}

/// Whether the fault called `name` on `source` is only the fault `known` on `small` again: it has
/// the same name, or its source is that one with more characters in between or around.
pub fn is_same((known, small): (&Signature, &[u8]), (name, source): (&Signature, &[u8])) -> bool {
    let is_alike = known.family == name.family;
    let is_fault = |it: &Signature| it.family.is_some_and(Class::is_no_reply);
    // A source of a character or two is in almost any other.
    let says_enough = match String::from_utf8_lossy(small).chars().count() {
        0 | 1 => false,
        2 => is_alike,
        _ => is_alike || !(is_fault(known) || is_fault(name)),
    };
    let mut rest = source.iter();
    known == name || (says_enough && small.iter().all(|byte| rest.any(|other| other == byte)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_bug_keeps_its_name_on_other_sources() {
        let name = |class, detail, source: &str| signature(class, detail, source.as_bytes());
        assert_eq!(name(Class::Value, "float", "0.1"), name(Class::Value, "float", "5E-4"));
        assert_eq!(name(Class::Docs, "", "///😀"), name(Class::BrokenSpan, "", "𝒜"));
        assert_eq!(
            name(Class::Accepted, "reserved", "do"),
            name(Class::Accepted, "reserved", "async")
        );
        assert_ne!(
            name(Class::Accepted, "number", "0__0"),
            name(Class::Accepted, "number", "0.0.0")
        );
    }
}
