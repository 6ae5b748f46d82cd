//! Keeps the part of a lexer's standard error that says why it died.
//!
//! That is the end, unless the end is a long stack trace. Java, Go and others print their message before
//! the trace, so the middle of the trace is left out instead.

use std::ops::Range;

use crate::base::wording::{count, floor_boundary};

/// About how many bytes are given of it.
const SHOWN: usize = 2048;
/// How many bytes at its end are searched for the start of a trace. Java prints up to 1,024 frames.
const SEARCHED: usize = 256 << 10;
/// How many lines are kept before a trace, and at each of its ends. Each is cut to [`LONGEST_LINE`] bytes.
const LINES: usize = 6;
const LONGEST_LINE: usize = 200;
/// A trace may have this many other lines between two frames, such as the heading of a goroutine.
const MOST_BETWEEN: usize = 3;

#[derive(Default)]
pub struct Stderr(Vec<u8>);

impl Stderr {
    pub fn push(&mut self, chunk: &[u8]) {
        self.0.extend_from_slice(chunk);
        if self.0.len() > 2 * SEARCHED {
            self.0.drain(..self.0.len() - SEARCHED);
        }
    }

    /// What is worth showing, unless that is nothing.
    pub fn into_text(self) -> Option<String> {
        let text = String::from_utf8_lossy(&self.0);
        let text = text.trim_end();
        if text.is_empty() {
            return None;
        }
        if text.len() <= SHOWN {
            return Some(text.to_owned());
        }
        let lines: Vec<_> = text.lines().collect();
        Some(match last_trace(&lines) {
            Some(trace) => abridged(&lines, trace),
            None => format!("…{}", &text[text.ceil_char_boundary(text.len() - SHOWN)..]),
        })
    }
}

/// Every runtime indents its frames, or at least their files.
fn is_frame(line: &str) -> bool {
    line.starts_with([' ', '\t'])
}

/// The lines from the first to the last frame of the trace that ends the output, if it is a long one.
fn last_trace(lines: &[&str]) -> Option<Range<usize>> {
    let mut frames = (0..lines.len()).rev().filter(|&index| is_frame(lines[index]));
    let last = frames.next()?;
    let mut first = last;
    for frame in frames {
        if first - frame > MOST_BETWEEN + 1 {
            break;
        }
        first = frame;
    }
    if lines.len() - last > LINES || last - first < 2 * LINES {
        return None;
    }
    Some(first..last + 1)
}

/// The lines before the `trace`, its two ends, and the lines after it. Java names the deepest cause of an
/// exception in the middle, so that is kept too.
fn abridged(lines: &[&str], trace: Range<usize>) -> String {
    // A gap lies between two frames, so that what is left still reads as one trace.
    let frames = || trace.clone().filter(|&index| is_frame(lines[index]));
    let head_end = frames().take_while(|&index| index < trace.start + LINES).last();
    let tail_start = frames().find(|&index| index >= trace.end - LINES);
    let head = trace.start.saturating_sub(LINES)..head_end.unwrap_or(trace.start) + 1;
    let cause = trace.clone().rfind(|&index| lines[index].starts_with("Caused by"));
    let cause = cause.map_or(0..0, |index| index..trace.end.min(index + LINES));
    let tail = tail_start.unwrap_or(trace.end)..lines.len();

    let (mut text, mut next) = (Vec::new(), 0);
    for index in head.chain(cause).chain(tail) {
        if index < next {
            continue;
        }
        if index > next {
            let gap = format!("… {} left out", count(index - next, "line"));
            text.push(if next == 0 { "…".to_owned() } else { gap });
        }
        let (line, end) = (lines[index], floor_boundary(lines[index].as_bytes(), LONGEST_LINE));
        text.push(line[..end].to_owned() + if end < line.len() { "…" } else { "" });
        next = index + 1;
    }
    text.join("\n")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shown(output: &str) -> String {
        let mut stderr = Stderr::default();
        output.as_bytes().chunks(1000).for_each(|chunk| stderr.push(chunk));
        stderr.into_text().unwrap()
    }

    #[test]
    fn the_message_of_a_long_trace_is_kept() {
        let noise = "reading a request\n".repeat(50_000);
        let java = "\tat Lexer.next(Lexer.java:40)\n".repeat(1024);
        let go = "main.next(...)\n\t/a/lex.go:40 +0x1d\n".repeat(100);
        let idle = "\ngoroutine 2 [idle]:\nruntime.gopark()\n\t/go/proc.go:9\n".repeat(80);
        let python = "  File \"lex.py\", line 40, in next\n    next()\n".repeat(500);
        for (output, message) in [
            (format!("Exception in thread \"main\" Oops: é\n{java}"), "Oops: é\n\tat Lexer.next"),
            (format!("Wrapped\n{java}Caused by: Oops\n{java}"), "Caused by: Oops\n\tat Lexer.next"),
            (
                format!("panic: oops\n\ngoroutine 1 [running]:\n{go}{idle}exit status 2"),
                "panic: oops",
            ),
            (format!("Oops: {}\n{java}", "é".repeat(5000)), "Oops: éé"),
            (format!("Traceback:\n{python}ValueError: oops"), "next()\nValueError: oops"),
        ] {
            let text = shown(&format!("{noise}{output}"));
            assert!(text.contains(message) && text.contains(" lines left out\n"), "{text}");
            assert!(text.len() <= SHOWN, "{text}");
        }
    }

    #[test]
    fn of_other_output_the_end_is_kept() {
        assert_eq!(shown("a\n\tat b\n\n"), "a\n\tat b");
        let text = shown(&format!("{}{}!", "\tat b\n".repeat(99), "é\n".repeat(5000)));
        assert!(text.starts_with('…') && text.ends_with("é\n!") && text.len() <= SHOWN + 3);
        assert_eq!(Stderr(b" \n".into()).into_text(), None);
    }
}
