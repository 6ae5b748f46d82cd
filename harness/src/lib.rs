//! A lexical conformance harness and differential fuzzer.
//!
//! Most people want the `lexcheck` command. This library is for a lexer written in Rust: implement
//! [`Lexer`], and [`Trials`] turns every case of the suite into a test of your own package.
//! [`fuzz()`] makes a cargo-fuzz target of the same lexer, and [`serve()`] a program for the command.
//!
//! These need neither the command nor its reports, so `default-features = false` builds faster.

// The light build leaves out the command, which is the only user of some of the lower layers.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

// The layers, lowest first. Each imports only from those before it: see docs/architecture.md.
mod base;

mod model;

mod languages;

mod drivers;

mod judge;

mod jobs;

mod frontends;

pub use drivers::Lexer;
pub use frontends::fuzz_target::fuzz;
pub use frontends::serve::serve;
pub use frontends::trials::Trials;
// This package's own binary and fuzz targets reach these two. They are not part of the API.
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use frontends::cli;
#[cfg(feature = "own-fuzz-targets")]
#[doc(hidden)]
pub use frontends::internals;
pub use model::{Diagnostic, Doc, Reply, Token};

const VERSION: &str = env!("CARGO_PKG_VERSION");

/// The guide's Rust example must compile.
#[cfg(doctest)]
#[doc = include_str!("../../docs/guide.md")]
struct Guide;
