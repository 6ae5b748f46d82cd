//! Telling one fault from another by its shrunk source. This is a heuristic: two bugs that look
//! alike may share a finding until the first is fixed.

use crate::judge::Class;

/// The name of a class. Classes that one counting mistake moves between share a name.
pub fn family(class: Class) -> &'static str {
    match class {
        Class::Crash => "crash",
        Class::Hang => "hang",
        Class::Protocol => "protocol",
        Class::Unmapped => "unmapped",
        Class::Unreported => "unreported",
        Class::Eof => "eof",
        Class::Accepted => "accepted",
        Class::Rejected => "rejected",
        Class::Code => "code",
        Class::Tokens => "tokens",
        Class::Kind => "kind",
        Class::Span | Class::BrokenSpan | Class::ErrorPlace => "span",
        Class::Position => "position",
        Class::Value => "value",
        Class::Diagnostics => "diagnostics",
        Class::Docs => "docs",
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
pub fn signature(class: Class, detail: &str, source: &[u8]) -> String {
    let (family, shape) = (family(class), shape(source));
    // These have spans too, and a mistake in counting wide characters moves them all.
    let is_miscounted = matches!(family, "docs" | "diagnostics") && shape.contains(['A', 'U']);
    let family = if is_miscounted { "span" } else { family };
    let parts = match family {
        "unmapped" | "unreported" | "eof" | "docs" => vec![],
        "kind" | "tokens" | "code" | "value" | "diagnostics" => vec![detail],
        "span" | "position" => vec![oddity(&shape).unwrap_or(detail)],
        // Which single character it is says little; that it is one says much.
        _ if shape.len() == 1 && shape != "w" && !detail.is_empty() => vec![detail],
        _ => vec![detail, &shape],
    };
    [family].into_iter().chain(parts).filter(|part| !part.is_empty()).collect::<Vec<_>>().join(":")
}

/// Whether the fault called `name` on `source` is only the fault `known` on `small` again: it has
/// the same name, or its source is that one with more characters in between or around.
pub fn is_same((known, small): (&str, &[u8]), (name, source): (&str, &[u8])) -> bool {
    let family = |signature: &str| signature.split(':').next().map(str::to_owned);
    let is_alike = family(known) == family(name);
    let is_fault = |it: &str| matches!(family(it).as_deref(), Some("crash" | "hang" | "protocol"));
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
