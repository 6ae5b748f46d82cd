//! Writes commands for people to paste into a POSIX shell.
//!
//! The shell must read back exactly the words that were given, whatever characters they hold.

use std::fmt::Write;

use lexcheck_reports::visible;

/// `word` as one argument, with nothing in it expanded and nothing invisible.
pub fn quote(word: &str) -> String {
    let is_safe =
        |character: char| character.is_ascii_alphanumeric() || "_-./:,+@".contains(character);
    if !word.is_empty() && word.chars().all(is_safe) {
        return word.to_owned();
    }
    if visible(word) == word {
        // Printing would escape the mark of a workflow command, and so change the word.
        return format!("'{}'", word.replace('\'', r"'\''").replace("##[", "##''["));
    }
    let mut quoted = "$'".to_owned();
    for byte in word.bytes() {
        let _ = match byte {
            b'\n' => write!(quoted, "\\n"),
            b' '..=b'~' if !matches!(byte, b'\'' | b'\\' | b'!' | b'[') => {
                write!(quoted, "{}", char::from(byte))
            }
            _ => write!(quoted, "\\{byte:03o}"),
        };
    }
    quoted + "'"
}

pub fn join(words: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    words.into_iter().map(|word| quote(word.as_ref())).collect::<Vec<_>>().join(" ")
}

#[cfg(all(test, unix))]
mod tests {
    #[test]
    fn a_shell_reads_every_word_back() {
        let words = [
            "plain",
            "",
            "a b",
            "it's",
            "$(x) `y` *",
            "line\nbreak'\\",
            "\u{1b}[0m\u{202e}1",
            "~",
            "###[x",
            "\n##[",
        ];
        let script = format!("printf '%s\\0' {}", super::join(words));
        assert!(!script.contains(char::is_control) && !script.contains("##["));
        // `cargo test` needs only Rust: where there is no bash, there is nothing to compare with.
        let Ok(output) = std::process::Command::new("bash").args(["-c", &script]).output() else {
            return;
        };
        assert_eq!(String::from_utf8(output.stdout).unwrap(), words.join("\0") + "\0");
    }
}
