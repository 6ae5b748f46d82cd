//! A source as plain text, whatever its language: its pieces, patterns in those, smaller and longer
//! forms of it, and bits to make one from. Nothing here asks a lexer.

pub mod cut;
pub mod fragments;
pub mod repetitions;
pub mod shrink;
pub mod trigger;
