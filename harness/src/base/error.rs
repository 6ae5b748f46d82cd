//! The error that stops a command.
//!
//! An error names the file and the line wherever there is one. Code that must tell errors apart
//! looks at their [`ErrorKind`], never at their words.

use std::fmt::{self, Display};
use std::path::Path;

use lexcheck_reports::visible;

use super::wording::{quote, unknown};

pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why a command could not run.
#[derive(Clone, Debug)]
pub struct Error {
    pub kind: ErrorKind,
    pub place: Option<Place>,
    cause: String,
}

/// The sorts of error that some caller treats in a way of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ErrorKind {
    UnknownLanguage,
    Other,
}

/// A file, and the line in it if that is known.
#[derive(Clone, Debug)]
pub struct Place {
    file: String,
    line: Option<usize>,
}

impl Place {
    pub fn new(file: &str, line: usize) -> Self {
        Self { file: file.to_owned(), line: Some(line) }
    }

    pub fn error(self, cause: impl Display) -> Error {
        Error { place: Some(self), ..Error::new(cause) }
    }
}

impl Error {
    pub fn new(cause: impl Display) -> Self {
        Self { kind: ErrorKind::Other, place: None, cause: cause.to_string() }
    }

    pub fn at(file: &str, line: usize, cause: impl Display) -> Self {
        Place::new(file, line).error(cause)
    }

    pub fn in_file(path: &Path, cause: impl Display) -> Self {
        Place { file: path.to_string_lossy().into_owned(), line: None }.error(cause)
    }

    /// This error, followed by something that may explain it.
    pub fn with_hint(self, hint: impl Display) -> Self {
        Self { cause: format!("{}; see also {hint}", self.cause), ..self }
    }

    /// This error, followed by a sentence that says why it arose or what to do.
    pub fn explained(self, sentence: impl Display) -> Self {
        Self { cause: format!("{}. {sentence}", self.cause), ..self }
    }

    /// Says that `name` is none of the `known` languages. If it only has a wrong revision after its
    /// `@`, the error lists the revisions that there are.
    pub fn unknown_language<'a>(name: &str, known: impl IntoIterator<Item = &'a str>) -> Self {
        let known: Vec<_> = known.into_iter().collect();
        let bare = name.split('@').next();
        let family: Vec<_> =
            known.iter().filter(|it| it.split('@').next() == bare).map(quote).collect();
        let cause = if name.contains('@') && !family.is_empty() {
            format!("unknown revision {}; expected one of: {}", quote(name), family.join(", "))
        } else {
            unknown("language", name, known)
        };
        Self { kind: ErrorKind::UnknownLanguage, ..Self::new(cause) }
    }
}

impl Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&visible(&self.file))?;
        self.line.map_or(Ok(()), |line| write!(f, ":{line}"))
    }
}

impl Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.place {
            Some(place) => write!(f, "{place}: {}", self.cause),
            None => f.write_str(&self.cause),
        }
    }
}

impl std::error::Error for Error {}
