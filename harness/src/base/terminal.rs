//! Prints errors and warnings on standard error, and keeps printed text from giving orders to a CI
//! runner.
//!
//! Any text may quote a user's source. So its control characters are printed as escapes, and so are
//! the marks of a workflow command, which GitHub would obey if it found them in a log.

use std::io::{self, Write};
use std::process::ExitCode;

use lexcheck_reports::visible;
pub use lexcheck_reports::words::inert;

use super::error::Error;

/// Prints `label: message` to standard error.
pub fn complain(label: &str, message: &str) {
    let style = anstyle::AnsiColor::Red.on_default().bold();
    let lines: Vec<_> = message.lines().map(visible).collect();
    let _ = writeln!(anstream::stderr(), "{style}{label}:{style:#} {}", inert(&lines.join("\n  ")));
}

/// Prints why the command could not run, and gives the exit status for that.
pub fn fail(error: &Error) -> ExitCode {
    complain("error", &error.to_string());
    ExitCode::from(2)
}

/// A writer that escapes the bracket of each `##[`. It is for output that is too long to hold in
/// memory, and in which no line starts with a user's text.
pub struct InertWriter<W> {
    out: W,
    escape: &'static [u8],
    /// The last two bytes so far, since a mark may be split between two writes.
    last: [u8; 2],
}

impl<W: Write> InertWriter<W> {
    /// For text that people read.
    pub fn text(out: W) -> Self {
        Self { out, escape: br"\u{5b}", last: [0; 2] }
    }

    /// For JSON. The mark can only stand in a string there, so the escape changes no value.
    pub fn json(out: W) -> Self {
        Self { escape: br"\u005b", ..Self::text(out) }
    }
}

impl<W: Write> Write for InertWriter<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let last = self.last;
        let two_before =
            |at: usize| [at, at + 1].map(|it| if it < 2 { last[it] } else { bytes[it - 2] });
        let mut written = 0;
        for at in memchr::memchr_iter(b'[', bytes).filter(|&at| two_before(at) == *b"##") {
            self.out.write_all(&bytes[written..at])?;
            self.out.write_all(self.escape)?;
            written = at + 1;
        }
        self.out.write_all(&bytes[written..])?;
        self.last = two_before(bytes.len());
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_mark_is_escaped_wherever_the_writes_split_it() {
        for size in 1..6 {
            let mut writer = InertWriter::json(Vec::new());
            b"[a###[b#[##[".chunks(size).for_each(|chunk| writer.write_all(chunk).unwrap());
            assert_eq!(writer.out, br"[a###\u005bb#[##\u005b");
        }
    }
}
