//! Tools that every layer may use. None of them knows anything about lexing.

pub mod digest;
pub mod error;
pub mod files;
pub mod seen;
pub mod shell;
pub mod terminal;
pub mod threads;
pub mod wording;
pub mod yaml;
