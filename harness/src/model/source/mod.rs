//! A source as plain text, whatever its language: its pieces, patterns in those, smaller and longer
//! forms of it, and bits to make one from. Nothing here asks a lexer.

pub mod cut;
pub mod fragments;
pub mod outline;
pub mod repetitions;
pub mod shrink;
pub mod trigger;

/// `source` with CRLF for each LF that is not part of one already.
pub fn with_crlf(source: &str) -> String {
    source.replace("\r\n", "\n").replace('\n', "\r\n")
}
