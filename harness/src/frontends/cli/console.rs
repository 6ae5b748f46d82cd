//! Prints text for people, and shows progress.
//!
//! Colour and progress bars appear only on a terminal. A reader that closes the pipe early, as
//! `head` does, causes no error.

use std::io::{self, Write};

use anstream::{AutoStream, ColorChoice};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::base::error::{Error, Result};
use crate::base::terminal::inert;

/// Turns the outcome of writing to standard output into our error. A closed pipe is no error,
/// because it only means that the reader wants no more.
pub fn written(outcome: io::Result<()>) -> Result<()> {
    match outcome {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Error::new(format!("cannot write to standard output: {error}")))
        }
        _ => Ok(()),
    }
}

/// Where the text for people goes.
#[derive(Clone, Copy)]
pub enum Console {
    Stdout,
    /// Used when standard output carries a report or JSON.
    Stderr,
}

impl Console {
    /// Whether to use colour: on a terminal, unless `NO_COLOR` or the like says otherwise.
    pub fn colour(self) -> bool {
        ColorChoice::Never
            != match self {
                Self::Stdout => AutoStream::choice(&io::stdout()),
                Self::Stderr => AutoStream::choice(&io::stderr()),
            }
    }

    /// Prints `text` so that a CI runner finds no command in it.
    pub fn print(self, text: &str) -> Result<()> {
        let text = inert(text);
        written(match self {
            Self::Stdout => anstream::stdout().write_all(text.as_bytes()),
            Self::Stderr => anstream::stderr().write_all(text.as_bytes()),
        })
    }
}

/// A bar on standard error, drawn only on a terminal and cleared when it is dropped.
pub fn progress(length: Option<usize>, unit: &str) -> ProgressBar {
    let bar =
        ProgressBar::new(0).with_style(style("{pos}", unit)).with_finish(ProgressFinish::AndClear);
    if let Some(length) = length {
        set_length(&bar, length, unit);
    }
    if !bar.is_hidden() {
        bar.enable_steady_tick(std::time::Duration::from_millis(250));
    }
    bar
}

/// Makes `bar` show how much of `length` is done.
pub fn set_length(bar: &ProgressBar, length: usize, unit: &str) {
    bar.set_length(length as u64);
    bar.set_style(style("{bar:30} {pos}/{len}", unit));
}

fn style(count: &str, unit: &str) -> ProgressStyle {
    let template = format!("{count} {unit} {{elapsed}} {{msg}}");
    ProgressStyle::with_template(&template).unwrap_or_else(|_| ProgressStyle::default_bar())
}
