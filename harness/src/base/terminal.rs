//! Prints errors and warnings on standard error, in the same form for the command and the trials.
//!
//! A message may quote a user's text, so its control characters are printed as escapes.

use std::io::Write;
use std::process::ExitCode;

use lexcheck_reports::visible;

use super::error::Error;

/// Prints `label: message` to standard error.
pub fn complain(label: &str, message: &str) {
    let style = anstyle::AnsiColor::Red.on_default().bold();
    let lines: Vec<_> = message.lines().map(visible).collect();
    let _ = writeln!(anstream::stderr(), "{style}{label}:{style:#} {}", lines.join("\n  "));
}

/// Prints why the command could not run, and gives the exit status for that.
pub fn fail(error: &Error) -> ExitCode {
    complain("error", &error.to_string());
    ExitCode::from(2)
}
