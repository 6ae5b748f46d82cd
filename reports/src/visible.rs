//! Makes invisible characters visible, so that users' text can steer no terminal and hide nothing.

use std::fmt::Write;

/// `text` on one line, with controls, format characters, marks and odd spaces written as escapes.
///
/// ```
/// assert_eq!(lexcheck_reports::visible("é\r\n\u{202e}"), r"é\r\n\u{202e}");
/// ```
pub fn visible(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            '\\' | '"' | '\'' => shown.push(character),
            // Letters by category, but drawn as nothing.
            '\u{115f}' | '\u{1160}' | '\u{3164}' | '\u{ffa0}' => {
                shown.extend(character.escape_unicode());
            }
            _ => shown.extend(character.escape_debug()),
        }
    }
    shown
}

/// Like [`visible`], and a byte that is not UTF-8 is written as `\xNN`.
pub fn visible_bytes(bytes: &[u8]) -> String {
    let mut shown = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        shown.push_str(&visible(chunk.valid()));
        for byte in chunk.invalid() {
            let _ = write!(shown, "\\x{byte:02x}");
        }
    }
    shown
}
