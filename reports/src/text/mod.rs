//! Failures and summaries as plain text, for a terminal, a test runner or a JUnit file.

mod causes;
mod failure;
mod summary;

use anstyle::{AnsiColor, Style};
pub use causes::causes_text;
pub use failure::failure_text;
pub use summary::summary_text;

use crate::words::inert;
use crate::{Status, visible};

/// Collects lines. Each is made visible on its way in, so no caller can forget to.
struct Page {
    text: String,
    colour: bool,
}

impl Page {
    fn styled(&mut self, style: Style, line: &str) {
        let style = if self.colour { style } else { Style::new() };
        self.text.push_str(&format!("{style}{}{style:#}\n", inert(&visible(line))));
    }

    fn line(&mut self, line: &str) {
        self.styled(Style::new(), line);
    }

    fn paragraph(&mut self, style: Style, label: &str, text: &str) {
        for (index, line) in text.lines().enumerate() {
            let label = if index == 0 { label } else { " " };
            self.styled(style, &format!("{label} {line}"));
        }
    }
}

fn style_of(status: Status) -> Style {
    let colour = match status {
        Status::Pass => AnsiColor::Green,
        Status::Fail | Status::Fixed => AnsiColor::Red,
        _ => AnsiColor::Yellow,
    };
    colour.on_default().bold()
}
