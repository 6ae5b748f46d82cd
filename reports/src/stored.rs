//! Reads a results or findings file.

use serde_json::Value;

use crate::words::shorten;
use crate::{Error, FORMAT, Findings, Results, visible};

/// What a file held.
pub(crate) enum Stored {
    Results(Box<Results>),
    Findings(Box<Findings>),
}

/// Tells the two formats apart by content.
pub(crate) fn read(label: &str, text: &str) -> Result<Stored, Error> {
    let file = visible(label);
    let text = text.strip_prefix('\u{feff}').unwrap_or(text);
    let value: Value = serde_json::from_str(text).map_err(|error| fault(&file, &error))?;
    let stored = match value["format"].as_u64() {
        Some(format) if format > FORMAT.into() => return Err(Error::NewerFormat { file, format }),
        // Parsed from the text again, so that an error has its line and column.
        Some(1..) if value.get("cases").is_some() => {
            serde_json::from_str(text).map(Stored::Results)
        }
        Some(1..) if value.get("findings").is_some() => {
            serde_json::from_str(text).map(Stored::Findings)
        }
        _ => return Err(Error::Unrecognised { file }),
    };
    stored.map_err(|error| fault(&file, &error))
}

fn fault(file: &str, error: &serde_json::Error) -> Error {
    let (file, line) = (file.to_owned(), error.line());
    if error.is_eof() {
        return Error::Truncated { file, line };
    }
    // The message may quote a value of any length, ahead of the place.
    let place = format!(" at line {line} column {}", error.column());
    let message = error.to_string();
    let message = visible(&shorten(message.strip_suffix(&place).unwrap_or(&message), 300));
    let sort = if error.is_syntax() { "not JSON: " } else { "" };
    Error::Malformed { file, cause: format!("{sort}{message}{place}") }
}
