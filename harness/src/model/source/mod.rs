//! A source as plain text, whatever its language: its pieces, patterns in those, and smaller and
//! longer forms of it. Nothing here asks a lexer.

pub mod cut;
pub mod repetitions;
pub mod shrink;
pub mod trigger;
