//! Why a report could not be made.

/// A stored file could not be read, or a report could not be written out.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The JSON stops short.
    #[error("{file}: the file ends before its JSON does (line {line}); was it cut short?")]
    #[non_exhaustive]
    Truncated {
        /// The file's label.
        file: String,
        /// Its last line.
        line: usize,
    },
    /// The text is not JSON, or a field holds the wrong thing.
    #[error("{file}: {cause}")]
    #[non_exhaustive]
    Malformed {
        /// The file's label.
        file: String,
        /// What is wrong, and where.
        cause: String,
    },
    /// The JSON is of some other sort.
    #[error(
        "{file}: neither results nor findings: expected an object with `format` and either \
         `cases` (from `lexcheck run --json`) or `findings` (from `lexcheck diff --json`)"
    )]
    #[non_exhaustive]
    Unrecognised {
        /// The file's label.
        file: String,
    },
    /// A later release wrote the file.
    #[error(
        "{file}: format {format} is newer than format {}, which this release reads; \
         upgrade lexcheck",
        crate::FORMAT
    )]
    #[non_exhaustive]
    NewerFormat {
        /// The file's label.
        file: String,
        /// Its format.
        format: u64,
    },
    /// Findings were given as a baseline.
    #[error("{file}: a baseline must be results of `lexcheck run --json`, not findings")]
    #[non_exhaustive]
    FindingsAsBaseline {
        /// The file's label.
        file: String,
    },
    /// The template engine or the XML writer failed.
    #[error("could not render the report: {0}")]
    Render(String),
}

impl Error {
    pub(crate) fn render(cause: impl ToString) -> Self {
        Self::Render(cause.to_string())
    }
}
