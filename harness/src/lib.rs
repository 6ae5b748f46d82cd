//! A lexical conformance harness and differential fuzzer.
//!
//! Most people want the `lexcheck` command. This library is for a lexer written in Rust: implement
//! [`Lexer`], and [`Trials`] turns every case of the suite into a test of your own package.

mod diff;
mod driver;
mod error;
mod files;
mod judge;
mod outcome;
mod profile;
mod protocol;
mod render;
mod reply;
mod run;
mod setup;
mod shell;
mod subject;
mod suite;
mod text;
mod trials;
mod yaml;

// These two are reached by this package's own binary and fuzz targets. They are no API.
#[doc(hidden)]
pub mod cli;
#[doc(hidden)]
pub mod fuzzing;

pub use driver::Lexer;
pub use reply::{Diagnostic, Doc, Reply, Token};
pub use trials::Trials;

const VERSION: &str = env!("CARGO_PKG_VERSION");

/// The guide's Rust example must compile.
#[cfg(doctest)]
#[doc = include_str!("../../docs/guide.md")]
struct Guide;
