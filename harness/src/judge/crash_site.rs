//! Reads where a lexer crashed from the end of its standard error.
//!
//! Nearly every runtime prints a stack trace in which each frame has a file and a line. Python puts the
//! innermost frame last, and the others put it first.

use std::sync::LazyLock;

use regex::Regex;

/// A frame, as in `lexer.js:12`, `"lexer.py", line 12` or `Lexer.cs:line 12`.
static FRAME: LazyLock<Option<Regex>> = LazyLock::new(|| {
    Regex::new(r#"([A-Za-z0-9_.-]+\.[A-Za-z]+|node:[a-z_/]+)(?::|"?,? line |:line )([0-9]+)"#).ok()
});

/// The innermost frame may be a helper that many callers misuse, so its caller counts too.
const FRAMES: usize = 2;

pub struct CrashSite {
    /// The innermost frames, without their folders. It is empty if there is no stack trace.
    pub frames: String,
    /// The words of the error's message, without those that may have come from the source.
    message: String,
}

impl CrashSite {
    pub fn of(stderr: &str, source: &[u8]) -> Self {
        let lines: Vec<_> = stderr.lines().collect();
        let frame = |line: &&str| {
            let found = FRAME.as_ref()?.captures(line)?;
            Some(format!("{}:{}", &found[1], &found[2]))
        };
        let is_message = |line: &&&str| {
            frame(line).is_none()
                && ["Error", "Exception", "panic:"].iter().any(|it| line.contains(it))
        };
        let panic = lines.iter().rposition(|it| it.contains("panicked at"));
        let message = lines.iter().rfind(is_message).or(lines.last()).copied().unwrap_or_default();
        let is_overflow =
            ["ecursion", "call stack", "tackOverflow"].iter().any(|it| message.contains(it));
        let frames: Vec<_> = if is_overflow {
            // The stack runs out in whichever frame happens to be next.
            vec!["the stack".to_owned()]
        } else if let Some(panic) = panic {
            frame(&lines[panic]).into_iter().collect()
        } else if stderr.contains("\", line ") {
            lines.iter().rev().filter_map(frame).take(FRAMES).collect()
        } else {
            // Earlier output may have frames too. The last trace has at most one other line between two.
            let last = lines.iter().rposition(|it| frame(it).is_some()).map_or(0, |it| it + 1);
            let gap = lines[..last]
                .windows(2)
                .rposition(|pair| pair.iter().all(|it| frame(it).is_none()));
            lines[gap.unwrap_or(0)..].iter().filter_map(frame).take(FRAMES).collect()
        };
        let message = if panic.is_some() || is_overflow { "" } else { message };
        let unquoted = message.split(['"', '\'', '`']).next().unwrap_or_default();
        let source = String::from_utf8_lossy(source);
        let words = unquoted.split(|it: char| !it.is_ascii_alphabetic());
        let words: Vec<_> = words.filter(|it| it.len() > 1 && !source.contains(it)).collect();
        Self { frames: frames.join(" "), message: words.join(" ") }
    }

    /// What stays the same when the lexer's code is edited elsewhere.
    pub fn without_lines(&self) -> String {
        self.frames.replace(|it: char| it.is_ascii_digit(), "")
    }

    /// All that is known of the crash, unless that is nothing.
    pub fn with_message(&self) -> Option<String> {
        Some(format!("{} {}", self.frames, self.message)).filter(|it| it != " ")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_innermost_frames_are_read_from_the_traces_of_common_runtimes() {
        let python = "Traceback (most recent call last):\n  File \"/a/main.py\", line 9, in <module>\n    f()\n  \
            File \"/a/lex.py\", line 5, in f\n    g()\n  File \"/a/lex.py\", line 2, in g\n    int(x)\nValueError: bad: '0L'";
        let node = "file:///a/lex.mjs:3\n  throw e\n  ^\n\nError: stray @\n    at raise (file:///a/lex.mjs:3:9)\n    \
            at next (file:///a/lex.mjs:20:5)\n    at file:///a/main.mjs:8:1\n\nNode.js v20.1.0";
        let go = "panic: index out of range [4]\n\ngoroutine 1 [running]:\nmain.peek(...)\n\t/a/lex.go:7\nmain.main()\n\t/a/main.go:30 +0x1d";
        let rust = "thread 'main' (71) panicked at src/lex.rs:4:9:\nbad `0L`\nnote: run with `RUST_BACKTRACE=1`";
        for (stderr, site) in [
            (python, Some("lex.py:2 lex.py:5 ValueError bad")),
            (node, Some("lex.mjs:3 lex.mjs:20 Error stray")),
            (go, Some("lex.go:7 main.go:30 panic index out of range")),
            (rust, Some("lex.rs:4 ")),
            ("  File \"a.py\", line 7, in f\nRecursionError: too deep", Some("the stack ")),
            ("fatal: no token for xyz", Some(" fatal no token for")),
            ("", None),
        ] {
            assert_eq!(CrashSite::of(stderr, b"xyz").with_message().as_deref(), site);
        }
    }
}
