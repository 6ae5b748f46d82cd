//! Writes text as a YAML scalar that reads back unchanged.

use std::fmt::Write;

/// Writes `text` in double quotes, with an escape for every character that cannot be seen.
pub fn quoted(text: &str) -> String {
    let mut scalar = String::from('"');
    for character in text.chars() {
        let shown = lexcheck_reports::visible(character.encode_utf8(&mut [0; 4]));
        let _ = match u32::from(character) {
            _ if matches!(character, '"' | '\\') => write!(scalar, "\\{character}"),
            _ if !shown.starts_with("\\u") => write!(scalar, "{shown}"),
            code @ ..=0xffff => write!(scalar, "\\u{code:04X}"),
            code => write!(scalar, "\\U{code:08X}"),
        };
    }
    // GitHub would obey `##[` if the YAML were printed to a log.
    scalar.replace("##[", r"##\u005B") + "\""
}

/// Writes `name` without quotes where that is safe, and otherwise as [`quoted`] does.
pub fn word(name: &str) -> String {
    let is_bare = name.starts_with(|first: char| first.is_ascii_alphabetic())
        && name.chars().all(|it| it.is_ascii_alphanumeric() || "_-./".contains(it));
    if is_bare { name.to_owned() } else { quoted(name) }
}
